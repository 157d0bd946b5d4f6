//! The total uniform load on a simple span with full lateral restraint.

use super::{Bending, E, Member, Working};
use crate::notation::Unit::{KN, M, Ratio};

/// The usual limit on deflection is the span over this.
pub const DEFLECTION_LIMIT: f64 = 250.0;

/// The lesser of two loads, and whether it was the second.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub total: f64,
    pub second_governs: bool,
}

/// W_L1: the load that brings midspan to φM_sx.
pub fn for_moment(bending: &Bending, span: f64, w: &mut Working) -> f64 {
    w.bending(bending.way);
    w.given("L", M, span, "span");
    w.step("5.1", "W_L1# = 8·φM_sx#/L", KN, 8.0 * bending.phi_ms / span)
}

/// W_L2: the load that brings the ends to φV_v.
pub fn for_shear(member: &Member, w: &mut Working) -> Option<f64> {
    Some(w.step("5.11.1", "W_L2 = 2·φV_v", KN, 2.0 * member.shear_x?.phi_vv))
}

/// W_L, by moment or else shear.
pub fn for_strength(
    member: &Member,
    bending: &Bending,
    span: f64,
    w: &mut Working,
) -> Option<Load> {
    let (moment, shear) = (for_moment(bending, span, w), for_shear(member, w)?);
    let total = w.step("3.4", "W_L# = min(W_L1#, W_L2)", KN, moment.min(shear));
    w.case(if shear < moment { "shear governs" } else { "moment governs" });
    Some(Load { total, second_governs: shear < moment })
}

/// W_S, by a deflection of the span over `limit` or else first yield.
pub fn for_service(member: &Member, span: f64, limit: f64, w: &mut Working) -> Load {
    let x = &member.section.properties.x;
    w.given("L", M, span, "span");
    w.given("n", Ratio, limit, "the span over the greatest deflection");
    let deflects = w.step(
        "3.5.3",
        "W_S1 = 384·E·I_x/(5·n·L²)",
        KN,
        384.0 * E * x.i / (5.0 * limit * span * span),
    );
    let yields = w.step("", "W_YL = 8·Z_x·f_y/L", KN, 8.0 * x.z * member.steel.fy / span);
    let total = w.step("3.5", "W_S = min(W_S1, W_YL)", KN, deflects.min(yields));
    w.case(if yields < deflects { "first yield governs" } else { "deflection governs" });
    Load { total, second_governs: yields < deflects }
}
