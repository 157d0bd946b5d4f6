//! Lateral buckling: member moment capacity (Clause 5.6).

use super::axis::{Axis, Way};
use super::sizes::Sizes;
use crate::expression::{Number, step};
use crate::notation::Unit::{BillionMm6, KN, KNm, MillionMm4, Mm, Ratio};
use crate::section::{Bar, Property, Shape};

/// The greatest moment modification factor (Clause 5.6.1.1).
pub const MOST_ALPHA_M: f64 = 2.5;

/// What M_o needs beyond I_y and J, for one way of bending. Zero where it is neglected.
#[derive(Clone, Copy, Debug)]
pub struct Lateral<N = f64> {
    pub i_w: N,
    pub beta_x: N,
}

impl<N: Number> Lateral<N> {
    /// `None` for a CHS or SHS, and about a minor axis.
    pub fn new(sizes: &Sizes<N>, way: Way) -> Option<Self> {
        match sizes.section.shape {
            _ if way.axis() == Axis::Y || sizes.section.is_wide_tee() => None,
            Shape::Circular { .. } | Shape::Bar(Bar::Round { .. } | Bar::Square { .. }) => None,
            Shape::Rectangular { d, b, .. } if d == b => None,
            Shape::Tee(_) => {
                let beta_x = sizes.section.properties.beta_x?;
                let beta_x = if way == Way::Stem { -beta_x } else { beta_x };
                let title = "monosymmetry constant, integrated over the outline";
                Some(Self {
                    i_w: sizes.i_w, beta_x: N::given(way.fill("β_x#"), Mm, beta_x, title)
                })
            }
            Shape::WeldedI(g) if !g.has_equal_flanges() => Some(Self::of_unequal(sizes, way)),
            Shape::RolledI(_)
            | Shape::TaperI { .. }
            | Shape::WeldedI(_)
            | Shape::Channel(_)
            | Shape::Angle { .. }
            | Shape::Bar(Bar::Flat { .. })
            | Shape::Rectangular { .. } => Some(Self::symmetric(sizes)),
        }
    }

    pub fn symmetric(sizes: &Sizes<N>) -> Self {
        Self { i_w: sizes.i_w, beta_x: 0.0.into() }
    }

    /// Clause 5.6.1.2 and Appendix H.
    fn of_unequal(sizes: &Sizes<N>, way: Way) -> Self {
        let ((i_cy, d_f), i_y) = (unequal_flanges(sizes, way), sizes.y.i);
        let i_w = i_cy * d_f.squared() * (1.0 - i_cy / i_y).max(0.0);
        let i_w = match sizes.section.supplied.contains(&Property::Iw) {
            true => sizes.i_w,
            false => step("H4", way.fill("I_w#"), BillionMm6, i_w),
        };
        let beta_x = 0.8 * d_f * (2.0 * (i_cy / i_y).min(1.0) - 1.0);
        Self { i_w, beta_x: step("5.6.1.2", way.fill("β_x#"), Mm, beta_x) }
    }
}

/// I_cy of a girder's compression flange, and d_f between the centroids of its flanges.
pub fn unequal_flanges<N: Number>(sizes: &Sizes<N>, way: Way) -> (N, N) {
    let &Sizes { d, b, t_f, b_2, t_f2, .. } = sizes;
    let (b, t) = if way == Way::Bottom { (b_2, t_f2) } else { (b, t_f) };
    let i_cy = step("5.6.1.2", way.fill("I_cy#"), MillionMm4, t * b.cubed() / 12.0);
    (i_cy, step("5.6.1.2", "d_f", Mm, d - (t_f + t_f2) / 2.0))
}

/// What lateral buckling in one way of bending depends on, but for the segment.
#[derive(Clone, Copy, Debug)]
pub struct Beam<N: Number = f64> {
    pub way: Way,
    pub m_s: N,
    pub phi_ms: N,
    pub buckles: N::Truth,
    pub i_y: N,
    pub j: N,
    pub i_w: N,
    pub beta_x: N,
}

#[derive(Clone, Copy, Debug)]
pub struct MemberMoment<N: Number = f64> {
    /// Whether the member buckles laterally, and has 1 mm or more to buckle over.
    pub buckles: N::Truth,
    /// Has no meaning unless it `buckles`.
    pub m_o: N,
    /// Capped at 1, as tables print it.
    pub alpha_s: N,
    pub phi_mb: N,
}

/// Clause 5.6.1: a segment restrained at both ends.
#[inline]
pub fn member_moment<N: Number>(beam: Beam<N>, l_e: N, alpha_m: N) -> MemberMoment<N> {
    let Beam { way, m_s, phi_ms, .. } = beam;
    let (buckles, m_o) = (beam.buckles & l_e.at_least(1.0), buckling_moment(beam, l_e));
    let alpha_s = step("5.6.1.1", way.fill("α_s#"), Ratio, slenderness_reduction(m_s, m_o));
    let whole = N::from(1.0).case("the section capacity governs");
    let factor = whole.min((alpha_m * alpha_s).case("lateral buckling governs"));
    let phi_mb = N::choose(buckles, factor * phi_ms, phi_ms.case("no lateral buckling"));
    let capped = N::choose(buckles, alpha_s.min(1.0), N::from(1.0).case("no lateral buckling"));
    let alpha_s = step("5.6.1.1", way.fill("α_s#"), Ratio, capped);
    MemberMoment { buckles, m_o, alpha_s, phi_mb: step("5.6.1.1", way.fill("φM_b#"), KNm, phi_mb) }
}

/// Clause 5.6.1.1: α_s, before it is capped.
#[inline]
pub fn slenderness_reduction<N: Number>(m_s: N, m_o: N) -> N {
    0.6 * (((m_s / m_o).squared() + 3.0).sqrt() - m_s / m_o)
}

/// Clauses 5.6.1.1 and 5.6.1.2: the elastic buckling moment.
#[inline]
fn buckling_moment<N: Number>(Beam { way, i_y, j, i_w, beta_x, .. }: Beam<N>, l_e: N) -> N {
    let p_y = step("5.6.1.1", "P_y", KN, N::PI.squared() * N::E * i_y / l_e.squared());
    let twist = N::G * j + N::PI.squared() * N::E * i_w / l_e.squared();
    let symmetric = (p_y * twist).sqrt();
    let m_os = step("5.6.1.1", way.fill("M_os#"), KNm, symmetric.case("as if symmetric"));
    let m_w = step(
        "5.6.1.2",
        way.fill("M_w#"),
        KNm,
        (beta_x * p_y / 2.0).case("Wagner's term, for monosymmetry"),
    );
    let m_o = N::choose(beta_x.equals(0.0), symmetric, m_os.squared().root_with(m_w));
    step("5.6.1.1", way.fill("M_o#"), KNm, m_o)
}
