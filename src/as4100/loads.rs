//! The total uniform load on a simple span with full lateral restraint.

use super::axis::Way;
use crate::expression::{Lesser, Number, step};
use crate::notation::Unit::KN;

/// The usual limit on deflection is the span over this.
pub const DEFLECTION_LIMIT: f64 = 250.0;

/// W_L1: the load that brings midspan to φM_sx.
pub fn for_moment<N: Number>(way: Way, phi_ms: N, span: N) -> N {
    step("5.1", way.fill("W_L1#"), KN, 8.0 * phi_ms / span)
}

/// W_L2: the load that brings the ends to φV_v.
pub fn for_shear<N: Number>(phi_vv: N) -> N {
    step("5.11.1", "W_L2", KN, 2.0 * phi_vv)
}

/// W_L, by moment or else shear.
pub fn for_strength<N: Number>(way: Way, phi_ms: N, phi_vv: N, span: N) -> Lesser<N> {
    let (moment, shear) = (for_moment(way, phi_ms, span), for_shear(phi_vv));
    Lesser::step(
        "3.4",
        way.fill("W_L#"),
        KN,
        [(moment, "moment governs"), (shear, "shear governs")],
    )
}

/// W_S, by a deflection of the span over `limit` or else first yield.
pub fn for_service<N: Number>(i_x: N, z_x: N, f_y: N, span: N, limit: N) -> Lesser<N> {
    let deflects = step("3.5.3", "W_S1", KN, 384.0 * N::E * i_x / (5.0 * limit * span.squared()));
    let yields = step("", "W_YL", KN, 8.0 * z_x * f_y / span);
    let limits = [(deflects, "deflection governs"), (yields, "first yield governs")];
    Lesser::step("3.5", "W_S", KN, limits)
}
