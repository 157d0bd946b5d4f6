//! Section moment capacity reduced by axial force (Clause 8.3).

use super::axis::Axis;
use super::bending::{Bending, Class};
use super::compression::{ROLLED_WEB, TUBE_WALL, WELDED_WEB};
use super::member::Member;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{KNm, Ratio};
use crate::section::Shape;

static REDUCED_GAIN: Caveat = Caveat::new(Unconfirmed, "the higher tier of φM_rx where k_f < 1");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axial {
    Compression,
    Tension,
}

/// Whether the higher-tier rules apply: a doubly symmetric I, RHS or SHS, compact about `axis`.
pub fn is_higher_tier<N: Number>(member: &Member<N>, axis: Axis) -> bool {
    let shape = &member.section.shape;
    shape.is_doubly_symmetric()
        && !matches!(shape, Shape::Circular { .. } | Shape::Bar(_))
        && member.ways_about(axis).all(|bending| bending.class == Class::Compact)
}

/// What the higher tier multiplies M_sx(1 − n) by (Clause 8.3.2). It is 1 in the general tier.
pub fn major_axis_gain<N: Number>(member: &Member<N>, axial: Axial) -> N {
    let Some(web) = member.sizes.web.filter(|_| is_higher_tier(member, Axis::X)) else {
        return 1.0.into();
    };
    let k_f = member.squash.k_f;
    let limit = match member.section.shape {
        Shape::Rectangular { .. } => TUBE_WALL,
        Shape::WeldedI(_) => WELDED_WEB,
        _ => ROLLED_WEB,
    };
    let lambda_w = step("6.2.3", "λ_w", Ratio, web.d1 / web.t * member.steel.k);
    let reduced = 1.0 + 0.18 * ((82.0 - lambda_w) / (N::from(82.0) - limit)).min(1.0).max(0.0);
    let gain = match axial {
        Axial::Tension => N::from(1.18).case("in tension"),
        Axial::Compression => N::choose(k_f.below(1.0), reduced.resting_on(&REDUCED_GAIN), 1.18),
    };
    step("8.3.2", "g", Ratio, gain)
}

/// φM_rx or φM_ry, where the axial force is `n` times φN_s or φN_t. Zero from n = 1.
pub fn reduced_moment<N: Number>(
    member: &Member<N>,
    bending: &Bending<N>,
    axial: Axial,
    n: N,
) -> N {
    let axis = bending.way.axis();
    let higher = is_higher_tier(member, axis);
    let factor = match (axis, &member.section.shape) {
        _ if !higher => 1.0 - n,
        (Axis::X, _) => (major_axis_gain(member, axial) * (1.0 - n)).min(1.0),
        (Axis::Y, Shape::Rectangular { .. }) => (1.18 * (1.0 - n)).min(1.0),
        (Axis::Y, _) => (1.19 * (1.0 - n.squared())).min(1.0),
    };
    let tier = if higher { "higher tier: compact and doubly symmetric" } else { "general tier" };
    let clause = if axis == Axis::X { "8.3.2" } else { "8.3.3" };
    step(clause, bending.way.fill("φM_r@#"), KNm, bending.phi_ms * factor.max(0.0).case(tier))
}
