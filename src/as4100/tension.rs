//! Axial tension (Section 7).

use super::bolts::BoltSize;
use super::material::Steel;
use super::{Member, PHI, Working};
use crate::notation::Unit::{KN, Mm, Mm2, Ratio};
use crate::section::{Family, Shape};

/// k_t of an unequal angle that is connected by its short leg.
const BY_SHORT_LEG: f64 = 0.75;

/// The eccentric ways of connecting a family, each with its k_t (Clause 7.3.2).
pub fn eccentric_connections(family: Family) -> &'static [(f64, &'static str)] {
    use Family::*;
    match family {
        UB | UC | WB | WC | PG | TFB => &[(0.85, "By both flanges")],
        PFC => &[(0.85, "By the web or both flanges")],
        BT | CT => &[(0.90, "By the flange")],
        EA => &[(0.85, "By one leg")],
        UA => &[(0.85, "By the long leg"), (BY_SHORT_LEG, "By the short leg")],
        CHS | RHS | SHS | RB | SB | FL => &[],
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Tension {
    pub yields: f64,
    pub fractures: f64,
    pub phi_nt: f64,
}

/// Clause 7.2, once k_t and A_n are in the working.
fn capacity(a_g: f64, a_n: f64, k_t: f64, steel: Steel, w: &mut Working) -> Tension {
    let yields = w.step("7.2", "φN_ty = φ·A_g·f_y", KN, PHI * a_g * steel.fy);
    let fractures =
        w.step("7.2", "φN_tu = φ·0.85·k_t·A_n·f_u", KN, PHI * 0.85 * k_t * a_n * steel.fu);
    let phi_nt = w.step("7.2", "φN_t = min(φN_ty, φN_tu)", KN, yields.min(fractures));
    w.case(if fractures < yields { "fracture governs" } else { "yield governs" });
    Tension { yields, fractures, phi_nt }
}

fn of_whole_section(a_g: f64, k_t: f64, steel: Steel, w: &mut Working) -> Tension {
    w.given("k_t", Ratio, k_t, "correction factor for the connection");
    w.step("7.2", "A_n = A_g", Mm2, a_g);
    w.case("no holes");
    capacity(a_g, a_g, k_t, steel, w)
}

/// φN_t with no holes and k_t = 1.
pub fn concentric(a_g: f64, steel: Steel, w: &mut Working) -> f64 {
    of_whole_section(a_g, 1.0, steel, w).phi_nt
}

pub fn without_holes(member: &Member, k_t: f64, w: &mut Working) -> Tension {
    of_whole_section(member.section.properties.ag, k_t, member.steel, w)
}

/// An angle with one bolt hole in its connected leg. `None` if the leg has no room for the bolt.
pub fn with_one_hole(
    member: &Member,
    bolt: BoltSize,
    k_t: f64,
    w: &mut Working,
) -> Option<Tension> {
    let Shape::Angle { d, b, t, .. } = member.section.shape else { return None };
    let leg = if k_t <= BY_SHORT_LEG { b } else { d };
    // The least distance to a rolled edge, and one diameter to clear the other leg.
    if leg - t < 2.25 * bolt.d_f {
        return None;
    }
    let a_g = member.section.properties.ag;
    w.given("k_t", Ratio, k_t, "correction factor for the connection");
    let hole = w.given("d_h", Mm, bolt.hole(), format_args!("hole for an {bolt} bolt"));
    let a_n = w.step("7.2", "A_n = A_g − d_h·t", Mm2, a_g - hole * t);
    (a_n > 0.0).then(|| capacity(a_g, a_n, k_t, member.steel, w))
}
