//! A segment's effective length (Clause 5.6.3).

use super::sizes::Sizes;
use crate::section::Shape;

/// The twist restraint factor k_t of a segment of length `l`. `None` for a shape that
/// Table 5.6.3(1) does not cover, unless no end is partially restrained.
pub fn twist_factor(sizes: &Sizes, l: f64, partial_ends: u8) -> Option<f64> {
    if partial_ends == 0 {
        return Some(1.0);
    }
    let (tf, webs) = match sizes.section.shape {
        Shape::RolledI(s) | Shape::TaperI { plates: s, .. } | Shape::Channel(s) | Shape::Tee(s) => {
            (s.tf, 1.0)
        }
        Shape::WeldedI(g) => (g.top.t.max(g.bottom.t), 1.0),
        Shape::Rectangular { t, .. } => (t, 2.0),
        Shape::Angle { .. } | Shape::Circular { .. } | Shape::Bar(_) => return None,
    };
    let web = sizes.web?;
    Some(1.0 + f64::from(partial_ends) * web.d1 / l * (tf / (2.0 * web.t)).powi(3) / webs)
}
