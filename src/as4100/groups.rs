//! Bolt and weld groups under an eccentric vertical force in their plane, by the elastic
//! method (Clauses 9.3.1 and 9.7.1).

use crate::expression::{Number, step};
use crate::notation::Unit::{Mm, Mm2, Ratio, ThousandMm3};

/// One or two columns of bolts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoltGroup {
    /// At least 2.
    pub rows: u32,
    pub pitch: f64,
    /// `None` for a single column.
    pub gauge: Option<f64>,
}

impl BoltGroup {
    pub(super) fn given<N: Number>(self) -> [N; 4] {
        let n_c = N::given("n_c", Ratio, self.gauge.map_or(1.0, |_| 2.0), "columns of bolts");
        let n_r = N::given("n_r", Ratio, self.rows.into(), "rows of bolts");
        let s_p = N::given("s_p", Mm, self.pitch, "pitch");
        let s_g = N::given("s_g", Mm, self.gauge.unwrap_or(0.0), "gauge");
        [n_c, n_r, s_p, s_g]
    }

    /// The force on the group, at `e` from its centroid, over the force on its worst bolt.
    pub fn coefficient<N: Number>(self, e: N) -> N {
        let [n_c, n_r, s_p, s_g] = self.given::<N>();
        let n = step("", "n", Ratio, n_c * n_r);
        let i_p = n * (s_p.squared() * (n_r.squared() - 1.0) / 12.0 + s_g.squared() / 4.0);
        let i_p = step("9.3.1", "I_p", Mm2, i_p);
        let corner = (step("", "x", Mm, s_g / 2.0), step("", "y", Mm, s_p * (n_r - 1.0) / 2.0));
        step("9.3.1", "C_b", Ratio, at_corner(n, i_p, corner, e))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// Two vertical lines.
    Lines,
    /// One vertical line, and a horizontal line from each of its ends.
    C,
    Box,
}

/// Welds, taken as lines, `d` deep and `b` wide overall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WeldGroup {
    pub pattern: Pattern,
    pub d: f64,
    pub b: f64,
}

impl WeldGroup {
    pub(super) fn sizes<N: Number>(self) -> (N, N) {
        let d = N::given("d", Mm, self.d, "depth of the group");
        (d, N::given("b", Mm, self.b, "width of the group"))
    }

    /// From a C's vertical line to its centroid; half the width of the other patterns.
    pub fn centroid<N: Number>(self) -> N {
        let (d, b) = self.sizes::<N>();
        match self.pattern {
            Pattern::C => step("", "x_L", Mm, b.squared() / (2.0 * b + d)),
            Pattern::Lines | Pattern::Box => step("", "x_L", Mm, b / 2.0),
        }
    }

    /// The force on the group, at `e` from its centroid, over the greatest force on a mm of weld.
    /// A C takes the force on the side of its toes, which is the worse side.
    pub fn coefficient<N: Number>(self, e: N) -> N {
        let ((d, b), x_l) = (self.sizes::<N>(), self.centroid::<N>());
        let (l, i_p) = match self.pattern {
            Pattern::Lines => (2.0 * d, d.cubed() / 6.0 + d * b.squared() / 2.0),
            Pattern::Box => (2.0 * (b + d), (b + d).cubed() / 6.0),
            Pattern::C => {
                let about_web = (8.0 * b.cubed() + 6.0 * b * d.squared() + d.cubed()) / 12.0;
                (2.0 * b + d, about_web - b.squared() * x_l)
            }
        };
        let (l, i_p) = (step("", "l", Mm, l), step("9.7.1", "I_p", ThousandMm3, i_p));
        let corner = (step("", "x", Mm, b - x_l), step("", "y", Mm, d / 2.0));
        step("9.7.1", "C_w", Mm, at_corner(l, i_p, corner, e))
    }
}

/// The reciprocal of a corner's share of a unit force: its direct and twisting parts as vectors.
fn at_corner<N: Number>(amount: N, i_p: N, (x, y): (N, N), e: N) -> N {
    1.0 / ((1.0 / amount + e * x / i_p).squared() + (e * y / i_p).squared()).sqrt()
}
