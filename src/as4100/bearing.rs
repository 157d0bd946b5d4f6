//! Web bearing (Clause 5.13).

use super::axis::Axis;
use super::compression::slenderness_factor;
use super::material::Steel;
use super::sizes::Sizes;
use crate::expression::{Caveat, Lesser, Number, Standing::UnconfirmedSecondary, step};
use crate::notation::Unit::{KN, KNPerMm, Mm, Ratio};
use crate::section::{Family, Shape};

static ONE_FLANGE: Caveat =
    Caveat::new(UnconfirmedSecondary, "the buckling of a web with only one flange held");

/// Where along the member the force bears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    End,
    Interior,
}

/// The flanges that are held sideways at a bearing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Held {
    Both,
    One,
}

/// A web's capacities for each mm of bearing width, and how far a force spreads in it.
#[derive(Clone, Copy, Debug)]
pub struct Bearing<N = f64> {
    pub yield_per_mm: N,
    pub buckling_per_mm: N,
    /// b_bf − b_s. For a tube, which has one bearing width, the same as `buckling_spread`.
    pub yield_spread: N,
    /// b_b − b_s
    pub buckling_spread: N,
}

impl<N: Number> Bearing<N> {
    /// The method has no rule for a tube with one flange held.
    pub fn new(
        sizes: &Sizes<N>,
        steel: Steel<N>,
        axis: Axis,
        position: Position,
        held: Held,
    ) -> Option<Self> {
        let (&Sizes { t_f, t_f2, t_w, .. }, d_1, f_yw) = (sizes, sizes.d_1(), steel.fyw);
        let t_f = match sizes.section.shape {
            _ if axis == Axis::Y && sizes.section.family != Family::RHS => return None,
            Shape::WeldedI(girder) if !girder.has_equal_flanges() => t_f.min(t_f2),
            Shape::RolledI(_) | Shape::TaperI { .. } | Shape::WeldedI(_) | Shape::Channel(_) => t_f,
            Shape::Rectangular { .. } => {
                return Self::of_tube(sizes, steel, axis, position).filter(|_| held == Held::Both);
            }
            Shape::Tee(_) | Shape::Angle { .. } | Shape::Circular { .. } | Shape::Bar(_) => {
                return None;
            }
        };
        let yield_spread = step("5.13.1", "s_y", Mm, position.spread(2.5 * t_f));
        let buckling_spread = step("5.13.4", "s_b", Mm, yield_spread + position.spread(d_1 / 2.0));
        let length = match held {
            Held::Both => (2.5 * d_1).case("both flanges held sideways"),
            Held::One => (5.0 * d_1).case("one flange held sideways").resting_on(&ONE_FLANGE),
        };
        let alpha_c = web_factor(length / t_w * (f_yw / 250.0).sqrt());
        Some(Self {
            yield_per_mm: step("5.13.3", "φr_by", KNPerMm, N::PHI * 1.25 * t_w * f_yw),
            buckling_per_mm: step("5.13.4", "φr_bb", KNPerMm, N::PHI * alpha_c * t_w * f_yw),
            yield_spread,
            buckling_spread,
        })
    }

    /// `None` for a tube with so little flat wall that the formula for α_p has no meaning.
    fn of_tube(sizes: &Sizes<N>, steel: Steel<N>, axis: Axis, position: Position) -> Option<Self> {
        let ((d, _), &Sizes { t, r_o, .. }) = (sizes.depth_and_width(axis), sizes);
        let d_5 = step("5.13.1", "d_5", Mm, d - 2.0 * r_o);
        let k_s = step("5.13.3", "k_s", Ratio, 2.0 * r_o / t - 1.0);
        let k_v = step("5.13.3", "k_v", Ratio, d_5 / t);
        let (alpha_p, l_e_over_r) = match position {
            Position::End => ((2.0 + k_s.squared()).sqrt() - k_s, 3.8 * k_v),
            Position::Interior => {
                let q = step("5.13.3", "q", Ratio, 1.0 - (1.0 / k_s + 0.5 / k_v).squared());
                (0.5 / k_s * (1.0 + q * (1.0 + k_s / k_v - 0.25 * q / k_v.squared())), 3.5 * k_v)
            }
        };
        let alpha_p = step("5.13.3", "α_p", Ratio, alpha_p);
        let spread = step("5.13.1", "s_b", Mm, position.spread(2.5 * r_o + d_5 / 2.0));
        let (alpha_c, squash) = (web_factor(l_e_over_r * steel.k), N::PHI * 2.0 * t * steel.fy);
        (k_v.value() >= 1.0 && alpha_p.value() > 0.0 && alpha_p.value() <= 1.0).then(|| Self {
            yield_per_mm: step("5.13.3", "φr_by", KNPerMm, squash * alpha_p),
            buckling_per_mm: step("5.13.4", "φr_bb", KNPerMm, squash * alpha_c),
            yield_spread: spread,
            buckling_spread: spread,
        })
    }

    /// Clause 5.13.2: φR_b on a stiff bearing length `b_s`, by yield or else buckling.
    pub fn capacity(self, b_s: N) -> Lesser<N> {
        let b_bf = step("5.13.1", "b_bf", Mm, b_s + self.yield_spread);
        let b_b = step("5.13.4", "b_b", Mm, b_s + self.buckling_spread);
        let yields = step("5.13.3", "φR_by", KN, self.yield_per_mm * b_bf);
        let buckles = step("5.13.4", "φR_bb", KN, self.buckling_per_mm * b_b);
        Lesser::step(
            "5.13.2",
            "φR_b",
            KN,
            [(yields, "yield governs"), (buckles, "buckling governs")],
        )
    }
}

impl Position {
    fn spread<N: Number>(self, to_one_side: N) -> N {
        match self {
            Self::End => to_one_side.case("at an end, the force spreads to one side"),
            Self::Interior => 2.0 * to_one_side.case("in the interior, it spreads to both sides"),
        }
    }
}

/// α_c of a web, taken as a column with k_f = 1 and α_b = 0.5.
pub fn web_factor<N: Number>(lambda_n: N) -> N {
    slenderness_factor(step("5.13.4", "λ_n", Ratio, lambda_n), 0.5.into())
}
