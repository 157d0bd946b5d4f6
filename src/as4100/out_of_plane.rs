//! Bolt and weld groups under a moment out of their plane (Clauses 9.3.2 and 9.7.2).

use super::groups::{BoltGroup, Pattern, WeldGroup};
use super::sizes::Sizes;
use crate::expression::{Number, step};
use crate::notation::Unit::{Mm, Mm2, Ratio, ThousandMm3};
use crate::section::Shape;

/// More rows than any end plate has.
const MOST_ROWS: u32 = 50;

/// The moment over the tension in the furthest bolt, where the joint turns about its compression
/// flange and each bolt stretches with its distance from it. The furthest row is the last.
pub fn elastic_lever<N: Number>(per_row: N, rows: &[N]) -> Option<N> {
    let sum = rows.iter().map(|y| y.squared()).reduce(|a, b| a + b)?;
    Some(step("9.3.2", "z_e", Mm, per_row * sum / *rows.last()?))
}

impl BoltGroup {
    /// With its nearest row `y_1` from the compression flange.
    pub fn elastic_lever<N: Number>(self, y_1: N) -> Option<N> {
        let [n_c, _, s_p, _] = (self.rows <= MOST_ROWS).then(|| self.given::<N>())?;
        let row = |n: u32| step("", format_args!("y_{}", n + 1), Mm, y_1 + f64::from(n) * s_p);
        elastic_lever(n_c, &[y_1].into_iter().chain((1..self.rows).map(row)).collect::<Vec<_>>())
    }

    /// The moment over the tension in a bolt, where all those beyond the centroid share it equally.
    pub fn plastic_lever<N: Number>(self) -> N {
        let [n_c, n_r, s_p, _] = self.given::<N>();
        let half = if self.rows.is_multiple_of(2) { n_r / 2.0 } else { (n_r - 1.0) / 2.0 };
        let n_t = step("9.3.2", "n_t", Ratio, (n_c * half).case("bolts in tension"));
        let y_m = step("9.3.2", "y_m", Mm, (s_p * (n_r - half)).case("between the two halves"));
        step("9.3.2", "z_p", Mm, n_t * y_m)
    }
}

/// Welds as lines. All of them resist the moment, and only the upright ones the shear.
#[derive(Clone, Copy, Debug)]
pub struct WeldLines<N> {
    /// The moment over the greatest force that it puts on a mm of weld.
    pub z_w: N,
    /// The length that carries the shear.
    pub l_v: N,
}

impl<N: Number> WeldLines<N> {
    fn new(i_w: N, d: N, l_v: N) -> Self {
        let i_w = step("9.7.2", "I_wx", ThousandMm3, i_w);
        Self { z_w: step("9.7.2", "Z_w", Mm2, 2.0 * i_w / d), l_v: step("9.7.2", "l_v", Mm, l_v) }
    }

    pub fn of(group: WeldGroup) -> Self {
        let (d, b) = group.sizes::<N>();
        match group.pattern {
            Pattern::Lines => Self::new(d.cubed() / 6.0, d, 2.0 * d),
            Pattern::C => Self::new(d.cubed() / 12.0 + b * d.squared() / 2.0, d, d),
            Pattern::Box => Self::new(d.cubed() / 6.0 + b * d.squared() / 2.0, d, 2.0 * d),
        }
    }

    /// All round an I with equal, parallel flanges. The lines inside the flanges are taken across
    /// the web, in place of the welds round the four tips, which are longer and further out.
    pub fn round(sizes: &Sizes<N>) -> Option<Self> {
        let (&Sizes { d, b, t_f, t_w, .. }, d_1, shape) = (sizes, sizes.d_1(), sizes.section.shape);
        let is_i = matches!(shape, Shape::RolledI(_) | Shape::WeldedI(_));
        (is_i && shape.is_doubly_symmetric() && t_w.value() <= 2.0 * t_f.value()).then(|| {
            Self::new(b * (d.squared() + d_1.squared()) / 2.0 + d_1.cubed() / 6.0, d, 2.0 * d_1)
        })
    }

    /// A shear at `e` from the plane of the welds, over the greatest force on a mm of them.
    pub fn coefficient(self, e: N) -> N {
        let share = ((1.0 / self.l_v).squared() + (e / self.z_w).squared()).sqrt();
        step("9.7.2", "C_wo", Mm, 1.0 / share)
    }
}
