//! Bolt and weld groups under an eccentric vertical force in their plane, by the elastic
//! method (Clauses 9.3.1 and 9.7.1).

use super::Working;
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
    /// The force on the group, at `e` from its centroid, over the force on its worst bolt.
    pub fn coefficient(self, e: f64, w: &mut Working) -> f64 {
        let columns =
            w.given("n_c", Ratio, if self.gauge.is_some() { 2.0 } else { 1.0 }, "columns of bolts");
        let rows = w.given("n_r", Ratio, self.rows.into(), "rows of bolts");
        let pitch = w.given("s_p", Mm, self.pitch, "pitch");
        let gauge = w.given("s_g", Mm, self.gauge.unwrap_or(0.0), "gauge");
        w.given("e", Mm, e, "eccentricity from the centroid");
        let n = w.step("", "n = n_c·n_r", Ratio, columns * rows);
        let i_p = n * (pitch * pitch * (rows * rows - 1.0) / 12.0 + gauge * gauge / 4.0);
        w.step("9.3.1", "I_p = n·(s_p²·(n_r² − 1)/12 + s_g²/4)", Mm2, i_p);
        let x = w.step("", "x = s_g/2", Mm, gauge / 2.0);
        let y = w.step("", "y = s_p·(n_r − 1)/2", Mm, pitch * (rows - 1.0) / 2.0);
        w.step(
            "9.3.1",
            "C_b = 1/√((1/n + e·x/I_p)² + (e·y/I_p)²)",
            Ratio,
            at_corner(n, i_p, (x, y), e),
        )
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
    /// From a C's vertical line to its centroid; half the width of the other patterns.
    pub fn centroid(self, w: &mut Working) -> f64 {
        let (d, b) = (
            w.given("d", Mm, self.d, "depth of the group"),
            w.given("b", Mm, self.b, "width of the group"),
        );
        match self.pattern {
            Pattern::C => w.step("", "x_L = b²/(2·b + d)", Mm, b * b / (2.0 * b + d)),
            Pattern::Lines | Pattern::Box => w.step("", "x_L = b/2", Mm, b / 2.0),
        }
    }

    /// The force on the group, at `e` from its centroid, over the greatest force on a mm of weld.
    /// A C takes the force on the side of its toes, which is the worse side.
    pub fn coefficient(self, e: f64, w: &mut Working) -> f64 {
        let (x_l, Self { d, b, .. }) = (self.centroid(w), self);
        w.given("e", Mm, e, "eccentricity from the centroid");
        let ((length, l), (polar, i_p)) = match self.pattern {
            Pattern::Lines => {
                (("2·d", 2.0 * d), ("d³/6 + d·b²/2", d.powi(3) / 6.0 + d * b * b / 2.0))
            }
            Pattern::Box => (("2·(b + d)", 2.0 * (b + d)), ("(b + d)³/6", (b + d).powi(3) / 6.0)),
            Pattern::C => {
                let i_p = (8.0 * b.powi(3) + 6.0 * b * d * d + d.powi(3)) / 12.0 - b * b * x_l;
                (("2·b + d", 2.0 * b + d), ("(8·b³ + 6·b·d² + d³)/12 − b²·x_L", i_p))
            }
        };
        w.step("", format_args!("l = {length}"), Mm, l);
        w.step("9.7.1", format_args!("I_p = {polar}"), ThousandMm3, i_p);
        let equation = "C_w = 1/√((1/l + e·(b − x_L)/I_p)² + (e·d/(2·I_p))²)";
        w.step("9.7.1", equation, Mm, at_corner(l, i_p, (b - x_l, d / 2.0), e))
    }
}

/// The reciprocal of a corner's share of a unit force: its direct and twisting parts as vectors.
fn at_corner(amount: f64, i_p: f64, (x, y): (f64, f64), e: f64) -> f64 {
    1.0 / (1.0 / amount + e * x / i_p).hypot(e * y / i_p)
}
