//! Axial compression, by flexural buckling only (Section 6).

use super::axis::Axis;
use super::material::Steel;
use super::sizes::Sizes;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{KN, Mm, Mm2, Ratio};
use crate::section::{Family, Section, Shape};

static GIRDER_CURVE: Caveat =
    Caveat::new(Unconfirmed, "α_b of a user's own girder, or one with flanges over 40 mm");

/// Yield slenderness limits (Table 6.2.4).
const ROLLED_OUTSTAND: f64 = 16.0;
const WELDED_OUTSTAND: f64 = 14.0;
pub const ROLLED_WEB: f64 = 45.0;
pub const WELDED_WEB: f64 = 35.0;
pub const TUBE_WALL: f64 = 40.0;

/// A section's capacity in compression, and the column curve that it follows.
#[derive(Clone, Copy, Debug)]
pub struct Squash<N = f64> {
    pub k_f: N,
    pub alpha_b: N,
    pub phi_ns: N,
}

impl<N: Number> Squash<N> {
    pub fn new(sizes: &Sizes<N>, steel: Steel<N>) -> Self {
        let k_f = form_factor(sizes, steel);
        let alpha_b = section_constant(sizes.section, k_f);
        Self {
            k_f,
            alpha_b,
            phi_ns: step("6.2.1", "φN_s", KN, N::PHI * k_f * sizes.a_g * steel.fy),
        }
    }
}

/// Like flat plates: how many, their clear width and thickness, and λ_y.
pub struct Plates<N>(pub f64, pub N, pub N, pub f64);

/// Empty for a CHS or a bar.
pub fn plates<N: Number>(sizes: &Sizes<N>) -> Vec<Plates<N>> {
    let (&Sizes { d, b, t_f, t_w, t, b_2, t_f2, .. }, d_1) = (sizes, sizes.d_1());
    let outstands = |count, b: N, t_f, limit| Plates(count, (b - t_w) / 2.0, t_f, limit);
    let web = |limit| Plates(1.0, d_1, t_w, limit);
    match sizes.section.shape {
        Shape::RolledI(_) | Shape::TaperI { .. } => {
            vec![outstands(4.0, b, t_f, ROLLED_OUTSTAND), web(ROLLED_WEB)]
        }
        Shape::WeldedI(girder) if girder.has_equal_flanges() => {
            vec![outstands(4.0, b, t_f, WELDED_OUTSTAND), web(WELDED_WEB)]
        }
        Shape::WeldedI(_) => vec![
            outstands(2.0, b, t_f, WELDED_OUTSTAND),
            outstands(2.0, b_2, t_f2, WELDED_OUTSTAND),
            web(WELDED_WEB),
        ],
        Shape::Channel(_) => vec![Plates(2.0, b - t_w, t_f, ROLLED_OUTSTAND), web(ROLLED_WEB)],
        Shape::Tee(_) => vec![outstands(2.0, b, t_f, ROLLED_OUTSTAND), web(ROLLED_OUTSTAND)],
        Shape::Angle { .. } => [d, b].map(|leg| Plates(1.0, leg - t, t, ROLLED_OUTSTAND)).into(),
        Shape::Rectangular { .. } => {
            [d_1, b - 2.0 * t].map(|w| Plates(2.0, w, t, TUBE_WALL)).into()
        }
        Shape::Circular { .. } | Shape::Bar(_) => Vec::new(),
    }
}

/// Clauses 6.2.2 to 6.2.4.
fn form_factor<N: Number>(sizes: &Sizes<N>, steel: Steel<N>) -> N {
    let &Sizes { d, t, a_g, .. } = sizes;
    if let Shape::Circular { .. } = sizes.section.shape {
        let lambda = step("6.2.3", "λ_e", Ratio, d / t * steel.fy / 250.0);
        let share = (82.0 / lambda).sqrt().min((246.0 / lambda).squared()).min(1.0);
        let d_e = step("6.2.4", "d_e", Mm, d * share);
        return step("6.2.2", "k_f", Ratio, (d_e - t) / (d - t));
    }
    let lost = plates(sizes).into_iter().zip(1..).map(|(Plates(count, w, t, lambda_y), n)| {
        let area = count * t * (w - lambda_y * t / steel.k).max(0.0);
        step("6.2.4", format_args!("A_l{n}"), Mm2, area.case("area beyond the effective width"))
    });
    step(
        "6.2.2",
        "k_f",
        Ratio,
        lost.reduce(|a, b| a + b).map_or(1.0.into(), |lost| 1.0 - lost / a_g),
    )
}

/// α_b, from Tables 6.3.3(1) and 6.3.3(2).
fn section_constant<N: Number>(section: &Section, k_f: N) -> N {
    let (family, is_own) = (section.family, section.family == Family::PG);
    let (whole, reduced) = match section.shape {
        Shape::RolledI(s) | Shape::TaperI { plates: s, .. } if s.tf > 40.0 => (1.0, 1.0),
        Shape::RolledI(_) | Shape::TaperI { .. } => (0.0, 0.0),
        Shape::WeldedI(g) => {
            let as_rolled_plate = if g.top.t.max(g.bottom.t) > 40.0 { 1.0 } else { 0.5 };
            // A WB or WC is made from flame-cut plates; a user's girder may not be.
            (if is_own { as_rolled_plate } else { 0.0 }, as_rolled_plate)
        }
        Shape::Channel(_) | Shape::Tee(_) | Shape::Angle { .. } | Shape::Bar(_) => (0.5, 1.0),
        Shape::Circular { .. } | Shape::Rectangular { .. } => (-0.5, -0.5),
    };
    let is_untested =
        is_own || matches!(section.shape, Shape::WeldedI(_)) && reduced == 1.0 && k_f.value() < 1.0;
    let of_family = |alpha_b: f64| N::from(alpha_b).case(format_args!("family {family}"));
    let alpha_b = N::choose(k_f.equals(1.0), of_family(whole), of_family(reduced));
    step("Table 6.3.3", "α_b", Ratio, alpha_b.resting_on(is_untested.then_some(&GIRDER_CURVE)))
}

/// Clause 6.3.3: α_c.
#[inline]
pub fn slenderness_factor<N: Number>(lambda_n: N, alpha_b: N) -> N {
    let alpha_a = 2100.0 * (lambda_n - 13.5) / (lambda_n.squared() - 15.3 * lambda_n + 2050.0);
    let alpha_a = step("6.3.3", "α_a", Ratio, alpha_a);
    let lambda = step("6.3.3", "λ", Ratio, lambda_n + alpha_a * alpha_b);
    let eta = step("6.3.3", "η", Ratio, 0.00326 * (lambda - 13.5));
    let square = (lambda / 90.0).squared();
    let xi = step("6.3.3", "ξ", Ratio, (square + 1.0 + eta) / (2.0 * square));
    let curve = xi * (1.0 - (1.0 - (90.0 / (xi * lambda)).squared()).sqrt());
    let stocky = N::from(1.0).case("too stocky to buckle");
    step("6.3.3", "α_c", Ratio, N::choose(lambda.at_most(13.5), stocky, curve.min(1.0)))
}

/// What buckling about one axis depends on, but for the length.
#[derive(Clone, Copy, Debug)]
pub struct Column<N = f64> {
    pub axis: Axis,
    pub r: N,
    /// √(f_y/250)
    pub k: N,
    pub squash: Squash<N>,
}

#[derive(Clone, Copy, Debug)]
pub struct MemberCompression<N = f64> {
    pub lambda_n: N,
    pub alpha_c: N,
    pub phi_nc: N,
}

/// Clause 6.3.3: buckling over an effective length `l_e`.
#[inline]
pub fn member_compression<N: Number>(column: Column<N>, l_e: N) -> MemberCompression<N> {
    let Column { axis, r, k, squash: Squash { k_f, alpha_b, phi_ns } } = column;
    let lambda_n = step("6.3.3", "λ_n", Ratio, l_e / r * k * k_f.sqrt());
    let alpha_c = slenderness_factor(lambda_n, alpha_b);
    let phi_nc = step("6.3.3", format_args!("φN_c{axis}"), KN, alpha_c * phi_ns);
    MemberCompression { lambda_n, alpha_c, phi_nc }
}

/// Clause 4.6.2: the elastic buckling load N_om, with no φ.
pub fn buckling_load<N: Number>(axis: Axis, i: N, l_e: N) -> N {
    step("4.6.2", format_args!("N_om{axis}"), KN, N::PI.squared() * N::E * i / l_e.squared())
}
