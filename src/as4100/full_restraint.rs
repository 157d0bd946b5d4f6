//! The longest segment that counts as fully restrained (Clause 5.3.2).

use super::axis::Way;
use super::bending::Bending;
use super::lateral::unequal_flanges;
use super::material::Steel;
use super::member::Member;
use super::sizes::{About, Sizes};
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{KN, KNm, M, Ratio};
use crate::section::Shape;

static OF_ANGLE: Caveat = Caveat::new(Unconfirmed, "FLR of an angle");
static OF_UNEQUAL: Caveat = Caveat::new(Unconfirmed, "FLR of a girder with unequal flanges");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FullRestraint<N = f64> {
    Within(N),
    NeedsContinuous,
    DoesNotBuckle,
}

/// Clause 5.3.2.4, for the ratio of end moments `beta_m`.
pub fn full_restraint<N: Number>(
    member: &Member<N>,
    bending: &Bending<N>,
    beta_m: f64,
) -> FullRestraint<N> {
    let &Bending { way, z_e, m_s, lateral: Some(lateral), .. } = bending else {
        return FullRestraint::DoesNotBuckle;
    };
    let Sizes { d, b, t, a_g, j, y: About { i: i_y, r: r_y, .. }, .. } = member.sizes;
    let Steel { fy, k, .. } = member.steel;
    let beta_m = N::given("β_m", Ratio, beta_m, "ratio of end moments");
    let of_an_i = r_y * (80.0 + 50.0 * beta_m) / k;
    let length = match member.section.shape {
        Shape::WeldedI(girder) if !girder.has_equal_flanges() => {
            let (i_cy, d_f) = unequal_flanges(&member.sizes, way);
            of_an_i.resting_on(&OF_UNEQUAL) * (2.0 * i_cy / i_y * a_g * d_f / (2.5 * z_e)).sqrt()
        }
        Shape::RolledI(_) | Shape::TaperI { .. } | Shape::WeldedI(_) => of_an_i,
        Shape::Channel(_) => r_y * (60.0 + 40.0 * beta_m) / k,
        Shape::Rectangular { .. } => r_y * (1800.0 + 1500.0 * beta_m) * (b / d) * (250.0 / fy),
        Shape::Angle { .. } => {
            (t * (210.0 + 175.0 * beta_m) * (b / d).sqrt() * (250.0 / fy)).resting_on(&OF_ANGLE)
        }
        // The clause has no rule for a tee or a flat, so this is the length at which α_s falls to 1.
        Shape::Tee(_) | Shape::Bar(_) => {
            let m_o = step("5.6.1.1", "M_o", KNm, (15.0 * m_s).case("at which α_s = 1"));
            let p_y = step("5.6.1.2", "P_y", KN, m_o.squared() / (N::G * j + m_o * lateral.beta_x));
            if way == Way::Stem || p_y.value() <= 0.0 {
                return FullRestraint::NeedsContinuous;
            }
            let length = N::PI * (N::E * i_y / p_y).sqrt();
            return FullRestraint::Within(step("5.3.2.1", way.fill("FLR_#"), M, length));
        }
        Shape::Circular { .. } => return FullRestraint::DoesNotBuckle,
    };
    FullRestraint::Within(step("5.3.2.4", way.fill("FLR_#"), M, length))
}
