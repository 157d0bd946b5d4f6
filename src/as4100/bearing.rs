//! Web bearing (Clause 5.13).

use super::compression::slenderness_factor;
use super::material::Steel;
use super::member::Web;
use super::{Axis, Member, PHI, Working};
use crate::notation::Unit::{KN, KNPerMm, Mm, Ratio};
use crate::section::{Family, Section, Shape};

/// Where along the member the force bears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    End,
    Interior,
}

/// A web's capacities for each mm of bearing width, and how far a force spreads in it.
#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    pub yield_per_mm: f64,
    pub buckling_per_mm: f64,
    /// b_bf − b_s. For a tube, which has one bearing width, the same as `buckling_spread`.
    pub yield_spread: f64,
    /// b_b − b_s
    pub buckling_spread: f64,
}

/// The bearing capacities that a member has, by axis and position.
#[derive(Clone, Debug)]
pub struct Bearings([[Option<Bearing>; 2]; 2]);

impl Bearings {
    pub fn new(section: &Section, steel: Steel) -> Self {
        let (positions, w) = ([Position::End, Position::Interior], &mut Working::off());
        Self(
            [Axis::X, Axis::Y]
                .map(|axis| positions.map(|at| Bearing::new(section, steel, axis, at, w))),
        )
    }

    /// `None` for tees, angles and CHS, and about y for all but an RHS.
    pub fn get(&self, axis: Axis, position: Position) -> Option<Bearing> {
        self.0[axis as usize][position as usize]
    }
}

impl Bearing {
    fn new(
        section: &Section,
        steel: Steel,
        axis: Axis,
        position: Position,
        w: &mut Working,
    ) -> Option<Self> {
        if axis == Axis::Y && section.family != Family::RHS {
            return None;
        }
        let tf = match section.shape {
            Shape::RolledI(s) | Shape::TaperI { plates: s, .. } | Shape::Channel(s) => s.tf,
            Shape::WeldedI(g) => g.top.t.min(g.bottom.t),
            Shape::Rectangular { d, b, t, ro } => {
                let (side, depth) = if axis == Axis::X { ("d", d) } else { ("b", b) };
                let d5 =
                    w.step("5.13.1", format_args!("d_5 = {side} − 2·r_o"), Mm, depth - 2.0 * ro);
                return Self::of_tube(d5, t, ro, steel, position, w);
            }
            Shape::Tee(_) | Shape::Angle { .. } | Shape::Circular { .. } | Shape::Bar(_) => {
                return None;
            }
        };
        let Web { d1, t: tw } = Web::of(&section.shape)?;
        let flange =
            if section.shape.unequal_girder().is_some() { "min(t_f, t_f2)" } else { "t_f" };
        let sides = position.sides();
        let yield_spread =
            w.step("5.13.1", format_args!("s_y = {}·{flange}", 2.5 * sides), Mm, 2.5 * sides * tf);
        w.case(position.spread_in_words());
        let equation = format_args!("s_b = s_y + {}·d_1", sides / 2.0);
        let buckling_spread = w.step("5.13.4", equation, Mm, yield_spread + sides / 2.0 * d1);
        let lambda_n = 2.5 * d1 / tw * (steel.fyw / 250.0).sqrt();
        let alpha_c = web_factor("2.5·d_1/t_w·√(f_yw/250)", lambda_n, w);
        Some(Self {
            yield_per_mm: w.step(
                "5.13.3",
                "φr_by = φ·1.25·t_w·f_yw",
                KNPerMm,
                PHI * 1.25 * tw * steel.fyw,
            ),
            buckling_per_mm: w.step(
                "5.13.4",
                "φr_bb = φ·α_c·t_w·f_yw",
                KNPerMm,
                PHI * alpha_c * tw * steel.fyw,
            ),
            yield_spread,
            buckling_spread,
        })
    }

    /// `None` for a tube with so little flat wall that the formula for α_p has no meaning.
    fn of_tube(
        d5: f64,
        t: f64,
        ro: f64,
        steel: Steel,
        position: Position,
        w: &mut Working,
    ) -> Option<Self> {
        let k_s = w.step("5.13.3", "k_s = 2·r_o/t − 1", Ratio, 2.0 * ro / t - 1.0);
        let k_v = w.step("5.13.3", "k_v = d_5/t", Ratio, d5 / t);
        let (alpha_p, factor) = match position {
            Position::End => (
                w.step("5.13.3", "α_p = √(2 + k_s²) − k_s", Ratio, (2.0 + k_s * k_s).sqrt() - k_s),
                3.8,
            ),
            Position::Interior => {
                let q = w.step(
                    "5.13.3",
                    "q = 1 − (1/k_s + 0.5/k_v)²",
                    Ratio,
                    1.0 - (1.0 / k_s + 0.5 / k_v).powi(2),
                );
                let alpha_p = 0.5 / k_s * (1.0 + q * (1.0 + k_s / k_v - 0.25 * q / (k_v * k_v)));
                (
                    w.step(
                        "5.13.3",
                        "α_p = 0.5/k_s·(1 + q·(1 + k_s/k_v − 0.25·q/k_v²))",
                        Ratio,
                        alpha_p,
                    ),
                    3.5,
                )
            }
        };
        if !(k_v >= 1.0 && alpha_p > 0.0 && alpha_p <= 1.0) {
            return None;
        }
        let sides = position.sides();
        let equation = format_args!("s_b = {}·r_o + {}·d_5", 2.5 * sides, sides / 2.0);
        let spread = w.step("5.13.1", equation, Mm, sides * (2.5 * ro + d5 / 2.0));
        w.case(position.spread_in_words());
        let alpha_c = web_factor(format_args!("{factor}·k_v·k"), factor * k_v * steel.k, w);
        let squash = PHI * 2.0 * t * steel.fy;
        Some(Self {
            yield_per_mm: w.step("5.13.3", "φr_by = φ·2·t·f_y·α_p", KNPerMm, squash * alpha_p),
            buckling_per_mm: w.step("5.13.4", "φr_bb = φ·2·t·f_y·α_c", KNPerMm, squash * alpha_c),
            yield_spread: spread,
            buckling_spread: spread,
        })
    }

    /// The member's bearing, worked again if the working is wanted: all four share their symbols.
    pub fn of(member: &Member, axis: Axis, position: Position, w: &mut Working) -> Option<Self> {
        if w.is_on() {
            Self::new(member.section, member.steel, axis, position, w)
        } else {
            member.bearings.get(axis, position)
        }
    }

    /// Clause 5.13.2: φR_b on a stiff bearing length `b_s`, and whether buckling governs.
    pub fn capacity(self, b_s: f64, w: &mut Working) -> (f64, bool) {
        w.given("b_s", Mm, b_s, "stiff bearing length");
        let b_b = w.step("5.13.4", "b_b = b_s + s_b", Mm, b_s + self.buckling_spread);
        let yields = if self.yield_spread == self.buckling_spread {
            w.step("5.13.3", "φR_by = φr_by·b_b", KN, self.yield_per_mm * b_b)
        } else {
            let b_bf = w.step("5.13.1", "b_bf = b_s + s_y", Mm, b_s + self.yield_spread);
            w.step("5.13.3", "φR_by = φr_by·b_bf", KN, self.yield_per_mm * b_bf)
        };
        let buckles = w.step("5.13.4", "φR_bb = φr_bb·b_b", KN, self.buckling_per_mm * b_b);
        let phi_rb = w.step("5.13.2", "φR_b = min(φR_by, φR_bb)", KN, yields.min(buckles));
        w.case(if buckles < yields { "buckling governs" } else { "yield governs" });
        (phi_rb, buckles < yields)
    }
}

impl Position {
    /// The sides to which a force spreads.
    fn sides(self) -> f64 {
        match self {
            Self::End => 1.0,
            Self::Interior => 2.0,
        }
    }

    fn spread_in_words(self) -> &'static str {
        match self {
            Self::End => "at an end, the force spreads to one side",
            Self::Interior => "in the interior, the force spreads to both sides",
        }
    }
}

/// α_c of a web, taken as a column with k_f = 1.
fn web_factor(formula: impl std::fmt::Display, lambda_n: f64, w: &mut Working) -> f64 {
    w.step("5.13.4", format_args!("λ_n = {formula}"), Ratio, lambda_n);
    slenderness_factor(lambda_n, 0.5, "0.5", w)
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
    let (phi_rb, _) = member.bearings.get(Axis::X, position)?.capacity(b_s, &mut Working::off());
    let (r, m) = (r / phi_rb, m / member.phi_ms(Axis::X));
    let wide_and_stocky = b_s >= b && (d - 2.0 * t) / t <= 30.0;
    let together = if wide_and_stocky { (1.2 * r + m) / 1.5 } else { 0.8 * r + m };
    Some(together.max(r).max(m))
}
