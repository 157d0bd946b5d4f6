//! Where a section's shear centre lies.

use super::cross_section::Section;
use super::shape::Shape;

impl Section {
    /// x_o and y_o: how far the shear centre is from the centroid, along the principal axes.
    /// Each is exactly zero where symmetry makes it so.
    pub fn shear_centre(&self) -> (f64, f64) {
        let p = &self.properties;
        match self.shape {
            Shape::Channel(_) => (p.xo.unwrap_or(0.0), 0.0),
            Shape::Tee(tee) => (0.0, p.x.near - tee.tf / 2.0),
            Shape::Angle { d, b, t, .. } => {
                let (u, v) = (p.centroid.x - t / 2.0, p.centroid.y - t / 2.0);
                let (sin, cos) = p.alpha.sin_cos();
                (u * cos + v * sin, if d == b { 0.0 } else { v * cos - u * sin })
            }
            Shape::WeldedI(g) if !g.has_equal_flanges() => {
                let from_top_flange = g.df() * g.bottom.iy() / (g.top.iy() + g.bottom.iy());
                (0.0, p.x.near - g.top.t / 2.0 - from_top_flange)
            }
            Shape::RolledI(_)
            | Shape::TaperI { .. }
            | Shape::WeldedI(_)
            | Shape::Circular { .. }
            | Shape::Rectangular { .. }
            | Shape::Bar(_) => (0.0, 0.0),
        }
    }
}
