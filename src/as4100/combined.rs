//! Combined actions (Section 8).

use super::axis::{Axis, Way};
use super::bending::{Bending, Class};
use super::compression::{ROLLED_WEB, TUBE_WALL, WELDED_WEB};
use super::member::Member;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step, when};
use crate::notation::Unit::{KNm, Ratio};
use crate::section::Shape;

static REDUCED_GAIN: Caveat = Caveat::new(Unconfirmed, "the higher tier of φM_rx where k_f < 1");
static MEMBER_TIER: Caveat = Caveat::new(Unconfirmed, "the higher tier for members in Clause 8.4");
static TUBE_BEARING: Caveat = Caveat::new(Unconfirmed, "bearing with bending in an RHS or SHS");

/// What the higher tier gains, at most.
pub const GAIN: f64 = 1.18;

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
        Axial::Tension => N::from(GAIN).case("in tension"),
        Axial::Compression => N::choose(k_f.below(1.0), reduced.resting_on(&REDUCED_GAIN), GAIN),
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
    let (way, phi_ms) = (bending.way, bending.phi_ms);
    let higher = is_higher_tier(member, way.axis()).into();
    let is_tube = matches!(member.section.shape, Shape::Rectangular { .. });
    match way.axis() {
        Axis::X => reduced_about_x(way, phi_ms, n, higher, major_axis_gain(member, axial)),
        Axis::Y => reduced_about_y(way, phi_ms, n, higher, is_tube.into()),
    }
}

/// Clause 8.3.2.
pub fn reduced_about_x<N: Number>(way: Way, phi_ms: N, n: N, higher: N::Truth, gain: N) -> N {
    step("8.3.2", way.fill("φM_r@#"), KNm, phi_ms * by_tier(higher, gain * (1.0 - n), n))
}

/// Clause 8.3.3.
pub fn reduced_about_y<N: Number>(
    way: Way,
    phi_ms: N,
    n: N,
    higher: N::Truth,
    tube: N::Truth,
) -> N {
    let factor = N::choose(tube, GAIN * (1.0 - n), 1.19 * (1.0 - n.squared()));
    step("8.3.3", way.fill("φM_r@#"), KNm, phi_ms * by_tier(higher, factor, n))
}

fn by_tier<N: Number>(higher: N::Truth, factor: N, n: N) -> N {
    let higher_tier = factor.min(1.0).max(0.0).case("higher tier: compact and doubly symmetric");
    when(higher, || higher_tier, || (1.0 - n).max(0.0).case("general tier"))
}

/// Clause 4.4.2.2: δ_b of a braced member, whose compression is `n` times N_om.
pub fn amplification<N: Number>(axis: Axis, n: N, beta_m: N) -> N {
    let c_m = step("4.4.2.2", format_args!("c_m{axis}"), Ratio, (0.6 - 0.4 * beta_m).min(1.0));
    step("4.4.2.2", format_args!("δ_b{axis}"), Ratio, (c_m / (1.0 - n)).max(1.0))
}

/// Clauses 8.4.2.2 and 8.4.4.1 in the general tier: what is left of a moment capacity where the
/// compression is `n` times the member's capacity.
pub fn left_by_compression<N: Number>(phi_m: N, n: N) -> N {
    phi_m * (1.0 - n).max(0.0)
}

fn reversal<N: Number>(beta_m: N) -> N {
    step("8.4.2.2", "c", Ratio, ((1.0 + beta_m) / 2.0).cubed())
}

/// Clause 8.4.2.2 in the higher tier, where `n` is N*/φN_c about the axis of bending.
pub fn higher_in_plane<N: Number>(phi_ms: N, phi_mr: N, n: N, beta_m: N) -> N {
    let (c, left) = (reversal(beta_m), (1.0 - n).max(0.0));
    let phi_mi = phi_ms * ((1.0 - c) * left + GAIN * c * left.sqrt());
    phi_mi.min(phi_mr).resting_on(&MEMBER_TIER).case("higher tier")
}

/// Clause 8.4.4.1 in the higher tier, from φM_b with α_m = 1, N*/φN_cy and N*/φN_oz.
pub fn higher_out_of_plane<N: Number>(phi_mbo: N, phi_mrx: N, [n_y, n_z]: [N; 2], beta_m: N) -> N {
    let alpha_bc = 1.0 / ((1.0 - beta_m) / 2.0 + reversal(beta_m) * (0.4 - 0.23 * n_y.min(1.0)));
    let alpha_bc = step("8.4.4.1", "α_bc", Ratio, alpha_bc);
    let phi_mox = alpha_bc * phi_mbo * ((1.0 - n_y).max(0.0) * (1.0 - n_z).max(0.0)).sqrt();
    phi_mox.min(phi_mrx).resting_on(&MEMBER_TIER).case("higher tier")
}

/// Clause 8.4.4.2, where `n` is N*/φN_t.
pub fn out_of_plane_in_tension<N: Number>(phi_mb: N, phi_mrx: N, n: N) -> N {
    step("8.4.4.2", "φM_ox", KNm, (phi_mb * (1.0 + n)).min(phi_mrx))
}

/// Clause 8.3.4 in the general tier, from each action over its section capacity.
pub fn general_biaxial<N: Number>(n: N, m_x: N, m_y: N) -> N {
    n + m_x + m_y
}

/// Clause 8.3.4 in the higher tier, from each moment over its reduced capacity.
pub fn higher_biaxial<N: Number>(n: N, m_x: N, m_y: N) -> N {
    let gamma = step("8.3.4", "γ", Ratio, (1.4 + n).min(2.0));
    m_x.pow(gamma) + m_y.pow(gamma)
}

/// Clause 8.4.5, from each moment over the member's capacity for it alone.
pub fn biaxial_member<N: Number>(m_x: N, m_y: N) -> N {
    m_x.pow(1.4) + m_y.pow(1.4)
}

/// Clause 5.13.5, for an RHS or SHS whose force and moment are `r` and `m` times their capacities.
pub fn tube_bearing_with_bending<N: Number>(r: N, m: N, is_wide_and_stocky: N::Truth) -> N {
    let together = N::choose(is_wide_and_stocky, (1.2 * r + m) / 1.5, 0.8 * r + m);
    together.max(r).max(m).resting_on(&TUBE_BEARING)
}
