//! Section moment capacity (Clause 5.2).

use super::axis::{Axis, Way};
use super::lateral::Lateral;
use super::material::Steel;
use super::sizes::{About, Sizes};
use super::slenderness::{Element, Reduction, elements};
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{KNm, MillionMm4, Mm, Mm2, ThousandMm3};

static SLENDER_TUBE: Caveat = Caveat::new(Unconfirmed, "Z_e of a tube with all its walls slender");

/// Best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Compact,
    NonCompact,
    Slender,
}

impl Class {
    pub const fn letter(self) -> &'static str {
        ["C", "N", "S"][self as usize]
    }
}

/// A member's section capacity in one way of bending.
#[derive(Clone, Copy, Debug)]
pub struct Bending<N = f64> {
    pub way: Way,
    pub class: Class,
    pub z_e: N,
    pub m_s: N,
    pub phi_ms: N,
    /// `None` where the member does not buckle laterally.
    pub lateral: Option<Lateral<N>>,
}

impl<N: Number> Bending<N> {
    pub fn new(sizes: &Sizes<N>, steel: Steel<N>, way: Way) -> Self {
        let (class, z_e) = effective_modulus(sizes, steel, way);
        let (m_s, phi_ms) = section_moment(way, steel.fy, z_e);
        Self { way, class, z_e, m_s, phi_ms, lateral: Lateral::new(sizes, way) }
    }
}

/// M_s and φM_s.
pub fn section_moment<N: Number>(way: Way, f_y: N, z_e: N) -> (N, N) {
    let m_s = step("5.2.1", way.fill("M_s@#"), KNm, f_y * z_e);
    (m_s, step("5.1", way.fill("φM_s@#"), KNm, N::PHI * m_s))
}

/// Clauses 5.2.3 to 5.2.5.
fn effective_modulus<N: Number>(sizes: &Sizes<N>, steel: Steel<N>, way: Way) -> (Class, N) {
    let (About { z, s, .. }, symbol) = (sizes.about(way.axis()), way.fill("Z_e@#"));
    let elements = elements(sizes, steel, way);
    let z_c = step("5.2.3", way.fill("Z_c@"), ThousandMm3, s.min(1.5 * z));
    // The web of an unequal girder has a notional width, which must not hide a worse flange.
    let takes_the_lesser = sizes.section.shape.unequal_girder().is_some();
    let nearness = |e: &Element<N>| match takes_the_lesser && !e.is_slender() {
        true => (e.lambda.value() - e.lambda_p) / (e.lambda_y - e.lambda_p),
        false => e.lambda.value() / e.lambda_y,
    };
    let Some(governing) = elements.iter().max_by(|a, b| nearness(a).total_cmp(&nearness(b))) else {
        let z_e = z_c.case("compact: no plate is compressed that can buckle locally");
        return (Class::Compact, step("5.2.3", symbol, ThousandMm3, z_e));
    };
    let &Element { name, lambda, lambda_p, lambda_y, .. } = governing;
    let (class, words, clause, z_e) = if lambda.value() <= lambda_p {
        (Class::Compact, "compact", "5.2.3", z_c)
    } else if !governing.is_slender() {
        let z_e = z + (z_c - z) * (lambda_y - lambda) / (N::from(lambda_y) - lambda_p);
        (Class::NonCompact, "non-compact", "5.2.4", z_e)
    } else {
        let reduced = |element| slender_modulus(sizes, steel, way.axis(), element);
        let named = |symbol, element| step("5.2.5", symbol, ThousandMm3, reduced(element));
        let z_e = match elements.as_slice() {
            // A tube's effective section takes its webs as whole, so they set a second limit.
            [flange, web] if flange.is_tube_wall() && flange.is_slender() && web.is_slender() => {
                named("Z_ef", flange).min(named("Z_ew", web)).resting_on(&SLENDER_TUBE)
            }
            _ => reduced(governing),
        };
        (Class::Slender, "slender", "5.2.5", z_e)
    };
    let z_e = elements.iter().fold(z_e, |z_e, element| z_e.in_view_of(element.lambda));
    let z_e = z_e.case(format_args!("{words}: the {name} governs"));
    (class, step(clause, symbol, ThousandMm3, z_e))
}

/// Clause 5.2.5.
fn slender_modulus<N: Number>(sizes: &Sizes<N>, steel: Steel<N>, axis: Axis, e: &Element<N>) -> N {
    let (About { i, z, .. }, &Element { lambda, lambda_y, .. }) = (sizes.about(axis), e);
    match e.reduction {
        Reduction::Linear => z * lambda_y / lambda,
        Reduction::Squared => z * (lambda_y / lambda).squared(),
        Reduction::Circular => {
            z * (lambda_y / lambda).sqrt().min((2.0 * N::from(lambda_y) / lambda).squared())
        }
        Reduction::EffectiveWidth => {
            let ((d, b), &Sizes { t, a_g, .. }) = (sizes.depth_and_width(axis), sizes);
            let lost = t * (b - 2.0 * t - lambda_y * t / steel.k);
            let lost = lost.case("the part of the compression flange beyond its effective width");
            let a_l = step("5.2.5", "A_l", Mm2, lost);
            let y_l = step("5.2.5", "y_l", Mm, (d - t) / 2.0);
            let y_e = step("5.2.5", "y_e", Mm, a_l * y_l / (a_g - a_l));
            let i_e = i - a_l * (t.squared() / 12.0 + y_l.squared()) - (a_g - a_l) * y_e.squared();
            z.min(step("5.2.5", "I_e", MillionMm4, i_e) / (d / 2.0 + y_e))
        }
    }
}
