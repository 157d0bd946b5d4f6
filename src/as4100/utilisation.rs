//! The actions on a member, and the outcome of its checks.

use super::{axis::Axis, lateral::member_moment, member::Member};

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
