//! A segment's effective length and moment modification factor (Clauses 5.6.3 and 5.6.1.1).

use super::lateral::MOST_ALPHA_M;
use super::member::Web;
use crate::section::Shape;

/// The twist restraint factor k_t of a segment of length `l`. `None` for a shape that
/// Table 5.6.3(1) does not cover, unless no end is partially restrained.
pub fn twist_factor(shape: &Shape, l: f64, partial_ends: u8) -> Option<f64> {
    if partial_ends == 0 {
        return Some(1.0);
    }
    let (tf, webs) = match *shape {
        Shape::RolledI(s) | Shape::TaperI { plates: s, .. } | Shape::Channel(s) | Shape::Tee(s) => {
            (s.tf, 1.0)
        }
        Shape::WeldedI(g) => (g.top.t.max(g.bottom.t), 1.0),
        Shape::Rectangular { t, .. } => (t, 2.0),
        Shape::Angle { .. } | Shape::Circular { .. } => return None,
    };
    let web = Web::of(shape)?;
    Some(1.0 + f64::from(partial_ends) * web.d1 / l * (tf / (2.0 * web.t)).powi(3) / webs)
}

/// α_m from the greatest moment in a segment and those at its quarter points and middle.
pub fn alpha_m(greatest: f64, [m2, m3, m4]: [f64; 3]) -> f64 {
    (1.7 * greatest.abs() / (m2 * m2 + m3 * m3 + m4 * m4).sqrt()).min(MOST_ALPHA_M)
}
