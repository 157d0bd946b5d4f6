//! The whole check of a member under its design actions (Sections 5 to 8).

use super::axis::Axis;
use super::bearing::{Held, Position};
use super::combined::{Axial, is_higher_tier, reduced_moment};
use super::compression::member_compression;
use super::lateral::member_moment;
use super::member::Member;
use super::shear;
use crate::section::Shape;

/// The sizes of the design actions, in N and Nmm, with second-order effects included.
/// Compression and tension are separate load cases, each with the moments.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Actions {
    pub moment_x: f64,
    pub moment_y: f64,
    pub shear: f64,
    pub compression: f64,
    pub tension: f64,
}

/// Effective lengths in mm; zero is full restraint.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    /// For lateral buckling.
    pub l_e: f64,
    pub l_ex: f64,
    pub l_ey: f64,
    pub alpha_m: f64,
}

/// One inequality of the standard.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Check {
    pub name: &'static str,
    pub clause: &'static str,
    /// Its left-hand side over its right, so 1 or less passes. Infinite where the axial force
    /// leaves no capacity for the moment; `None` where the method does not cover the shape.
    pub utilisation: Option<f64>,
}

/// The check that decides: one that is not covered, or else the most utilised.
pub fn governing(checks: &[Check]) -> Option<&Check> {
    let rank = |check: &Check| (check.utilisation.is_none(), check.utilisation.unwrap_or(0.0));
    // Of equals the first is named, and the simpler checks come first.
    checks.iter().reduce(|worst, check| if rank(check) > rank(worst) { check } else { worst })
}

/// Whether every check is covered and holds.
pub fn passes(checks: &[Check]) -> bool {
    checks.iter().all(|check| check.utilisation.is_some_and(|utilisation| utilisation <= 1.0))
}

/// φM_b about x in the weaker way of bending; φM_sx for a member that does not buckle laterally.
pub fn least_member_moment(member: &Member, l_e: f64, alpha_m: f64) -> f64 {
    let capacities = member
        .ways_about(Axis::X)
        .map(|bending| member_moment(member.beam(bending), l_e, alpha_m).phi_mb);
    capacities.fold(f64::INFINITY, f64::min)
}

/// Every check that the actions call for. Where the two sides of a section differ, the weaker
/// is taken as compressed.
pub fn check_member(member: &Member, actions: Actions, segment: Segment) -> Vec<Check> {
    let Actions { moment_x, moment_y, shear, compression, tension } = actions;
    let mut case = Case::new(member, actions, segment);
    if moment_x > 0.0 {
        case.add("section moment x", "5.2", moment_x / case.phi_msx);
        case.add("member moment x", "5.6", moment_x / case.phi_mb);
    }
    if moment_y > 0.0 {
        case.add("section moment y", "5.2", moment_y / case.phi_msy);
        // Such a tee bends about its major axis, and can buckle laterally by no rule given here.
        if member.section.is_wide_tee() && segment.l_e > 0.0 {
            case.checks.push(Check { name: "member moment y", clause: "5.6", utilisation: None });
        }
    }
    if shear > 0.0 {
        case.in_shear();
    }
    if compression > 0.0 {
        case.in_compression(segment);
    }
    if tension > 0.0 {
        case.in_tension();
    }
    if compression <= 0.0 && tension <= 0.0 && moment_x > 0.0 && moment_y > 0.0 {
        case.section_with(Axial::Tension, 0.0);
        case.biaxial_member("8.4.5.1", case.phi_mb, case.phi_msy);
    }
    case.checks
}

struct Case<'a> {
    member: &'a Member<'a>,
    actions: Actions,
    phi_msx: f64,
    phi_msy: f64,
    phi_mb: f64,
    checks: Vec<Check>,
}

/// Infinite where no capacity is left.
fn ratio(action: f64, capacity: f64) -> f64 {
    if capacity > 0.0 { action / capacity } else { f64::INFINITY }
}

impl<'a> Case<'a> {
    fn new(member: &'a Member<'a>, actions: Actions, segment: Segment) -> Self {
        let phi_mb = least_member_moment(member, segment.l_e, segment.alpha_m);
        let (phi_msx, phi_msy) = (member.phi_ms(Axis::X), member.phi_ms(Axis::Y));
        Self { member, actions, phi_msx, phi_msy, phi_mb, checks: Vec::new() }
    }

    fn add(&mut self, name: &'static str, clause: &'static str, utilisation: f64) {
        self.checks.push(Check { name, clause, utilisation: Some(utilisation) });
    }

    fn in_shear(&mut self) {
        let Actions { shear, moment_x, .. } = self.actions;
        let Some(capacity) = self.member.shear_x else {
            return self.checks.push(Check { name: "shear", clause: "5.11", utilisation: None });
        };
        self.add("shear", "5.11", shear / capacity.phi_vv);
        // Beyond φM_s the moment check fails, so the shear keeps its least factor.
        let m = (moment_x / self.phi_msx).min(1.0);
        if m > 0.0 {
            let phi_vvm = shear::with_bending(capacity.phi_vv, m);
            self.add("shear with bending", "5.12.3", shear / phi_vvm);
        }
    }

    fn in_compression(&mut self, segment: Segment) {
        let Actions { compression, moment_x, moment_y, .. } = self.actions;
        let buckling =
            |axis, l_e| compression / member_compression(self.member.column(axis), l_e).phi_nc;
        let (n_x, n_y) = (buckling(Axis::X, segment.l_ex), buckling(Axis::Y, segment.l_ey));
        let n = compression / self.member.squash.phi_ns;
        self.add("section compression", "6.2", n);
        self.add("member compression x", "6.3", n_x);
        self.add("member compression y", "6.3", n_y);
        self.section_with(Axial::Compression, n);
        let (phi_mix, phi_miy) = (self.phi_msx * (1.0 - n_x), self.phi_msy * (1.0 - n_y));
        let phi_mox = self.phi_mb * (1.0 - n_y);
        if moment_x > 0.0 {
            self.add("combined in-plane x", "8.4.2.2", ratio(moment_x, phi_mix));
            self.add("combined out-of-plane", "8.4.4.1", ratio(moment_x, phi_mox));
        }
        if moment_y > 0.0 {
            self.add("combined in-plane y", "8.4.2.2", ratio(moment_y, phi_miy));
        }
        self.biaxial_member("8.4.5.1", phi_mix.min(phi_mox), phi_miy);
    }

    fn in_tension(&mut self) {
        let n = self.actions.tension / self.member.phi_nt;
        self.add("tension", "7.2", n);
        let (phi_mrx, phi_mry) = self.section_with(Axial::Tension, n);
        let phi_mox = (self.phi_mb * (1.0 + n)).min(phi_mrx);
        if self.actions.moment_x > 0.0 {
            self.add("combined out-of-plane", "8.4.4.2", ratio(self.actions.moment_x, phi_mox));
        }
        self.biaxial_member("8.4.5.2", phi_mox, phi_mry);
    }

    /// Adds the checks of Clause 8.3, and returns φM_rx and φM_ry.
    fn section_with(&mut self, axial: Axial, n: f64) -> (f64, f64) {
        let (member, Actions { moment_x, moment_y, .. }) = (self.member, self.actions);
        let [phi_mrx, phi_mry] = [Axis::X, Axis::Y].map(|axis| {
            let each = member.ways_about(axis).map(|way| reduced_moment(member, way, axial, n));
            each.fold(f64::INFINITY, f64::min)
        });
        let (m_x, m_y) = (ratio(moment_x, phi_mrx), ratio(moment_y, phi_mry));
        if n > 0.0 && moment_x > 0.0 {
            self.add("combined section x", "8.3.2", m_x);
        }
        if n > 0.0 && moment_y > 0.0 {
            self.add("combined section y", "8.3.3", m_y);
        }
        if moment_x > 0.0 && moment_y > 0.0 {
            let sum = if is_higher_tier(member, Axis::X) && is_higher_tier(member, Axis::Y) {
                let gamma = (1.4 + n).min(2.0);
                m_x.powf(gamma) + m_y.powf(gamma)
            } else {
                general_biaxial(n, moment_x / self.phi_msx, moment_y / self.phi_msy)
            };
            self.add("biaxial section", "8.3.4", sum);
        }
        (phi_mrx, phi_mry)
    }

    fn biaxial_member(&mut self, clause: &'static str, phi_mx: f64, phi_my: f64) {
        let Actions { moment_x, moment_y, .. } = self.actions;
        if moment_x > 0.0 && moment_y > 0.0 {
            self.add(
                "biaxial member",
                clause,
                ratio(moment_x, phi_mx).powf(1.4) + ratio(moment_y, phi_my).powf(1.4),
            );
        }
    }
}

/// Clause 8.3.4 in the general tier, from each action over its section capacity.
pub fn general_biaxial(n: f64, m_x: f64, m_y: f64) -> f64 {
    n + m_x + m_y
}

/// Clause 5.13.5: the utilisation of an RHS or SHS under a force `r` and a moment `m` about x.
pub fn tube_with_bending(
    member: &Member,
    position: Position,
    b_s: f64,
    r: f64,
    m: f64,
) -> Option<f64> {
    let Shape::Rectangular { d, b, t, .. } = member.section.shape else { return None };
    let phi_rb = member.bearing(Axis::X, position, Held::Both)?.capacity(b_s).value;
    let (r, m) = (r / phi_rb, m / member.phi_ms(Axis::X));
    let wide_and_stocky = b_s >= b && (d - 2.0 * t) / t <= 30.0;
    let together = if wide_and_stocky { (1.2 * r + m) / 1.5 } else { 0.8 * r + m };
    Some(together.max(r).max(m))
}
