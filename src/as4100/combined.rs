//! Section moment capacity reduced by axial force (Clause 8.3).

use super::compression::{ROLLED_WEB, TUBE_WALL, WELDED_WEB};
use super::member::Web;
use super::{Axis, Bending, Class, Member, Working};
use crate::notation::Unit::{KNm, Ratio};
use crate::section::Shape;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axial {
    Compression,
    Tension,
}

/// Whether the higher-tier rules apply: a doubly symmetric I, RHS or SHS, compact about `axis`.
pub fn is_higher_tier(member: &Member, axis: Axis) -> bool {
    let shape = &member.section.shape;
    shape.is_doubly_symmetric()
        && !matches!(shape, Shape::Circular { .. } | Shape::Bar(_))
        && member.ways_about(axis).all(|bending| bending.class == Class::Compact)
}

/// What the higher tier multiplies M_sx(1 − n) by (Clause 8.3.2). It is 1 in the general tier.
pub fn major_axis_gain(member: &Member, axial: Axial, w: &mut Working) -> f64 {
    let shape = &member.section.shape;
    let Some(web) = Web::of(shape).filter(|_| is_higher_tier(member, Axis::X)) else { return 1.0 };
    if axial == Axial::Tension || member.squash.k_f >= 1.0 {
        w.step("8.3.2", "g", Ratio, 1.18);
        w.case(if axial == Axial::Tension { "in tension" } else { "k_f = 1" });
        return 1.18;
    }
    let (t, limit) = match shape {
        Shape::Rectangular { .. } => ("t", TUBE_WALL),
        Shape::WeldedI(_) => ("t_w", WELDED_WEB),
        _ => ("t_w", ROLLED_WEB),
    };
    let lambda_w =
        w.step("6.2.3", format_args!("λ_w = d_1/{t}·k"), Ratio, web.d1 / web.t * member.steel.k);
    let gain = 1.0 + 0.18 * ((82.0 - lambda_w) / (82.0 - limit)).clamp(0.0, 1.0);
    w.step(
        "8.3.2",
        format_args!("g = 1 + 0.18·max(0, min(1, (82 − λ_w)/(82 − {limit})))"),
        Ratio,
        gain,
    );
    w.case("k_f < 1");
    gain
}

/// φM_rx or φM_ry, where the axial force is `n` times φN_s or φN_t. Zero from n = 1.
pub fn reduced_moment(
    member: &Member,
    bending: &Bending,
    axial: Axial,
    n: f64,
    w: &mut Working,
) -> f64 {
    let axis = bending.way.axis();
    w.bending(bending.way);
    w.given("n", Ratio, n, if axial == Axial::Tension { "N*/φN_t" } else { "N*/φN_s" });
    let higher = is_higher_tier(member, axis);
    let (formula, factor) = match (axis, &member.section.shape) {
        _ if !higher => ("(1 − n)", 1.0 - n),
        (Axis::X, _) => ("min(1, g·(1 − n))", major_axis_gain(member, axial, w) * (1.0 - n)),
        (Axis::Y, Shape::Rectangular { .. }) => ("min(1, 1.18·(1 − n))", 1.18 * (1.0 - n)),
        (Axis::Y, _) => ("min(1, 1.19·(1 − n²))", 1.19 * (1.0 - n * n)),
    };
    let clause = if axis == Axis::X { "8.3.2" } else { "8.3.3" };
    let phi_mr = bending.phi_ms * factor.clamp(0.0, 1.0);
    w.step(clause, format_args!("φM_r@# = φM_s@#·{formula}"), KNm, phi_mr);
    w.case(if higher { "higher tier: compact and doubly symmetric" } else { "general tier" });
    phi_mr
}
