//! Torsion and warping constants, which the outline alone does not give.

use std::f64::consts::PI;

use super::shape::{Bar, Flange, Flanged, Girder, Shape};

/// El Darwish and Johnston's curve fit for the extra stiffness of a junction: αD⁴.
fn junction(fit: [f64; 5], diameter: f64, tf: f64, tw: f64, r1: f64) -> f64 {
    let (u, v) = (tw / tf, r1 / tf);
    if is_beyond_fit(tf, tw, r1) {
        return 0.0;
    }
    let alpha = fit[0] + fit[1] * u + fit[2] * v + fit[3] * u * v + fit[4] * u * u;
    alpha * diameter.powi(4)
}

fn is_beyond_fit(tf: f64, tw: f64, r1: f64) -> bool {
    tw / tf > 1.0 || r1 / tf > 2.0
}

impl Shape {
    /// Whether its J leaves out a junction that the curve fits do not reach.
    pub fn lacks_junction(&self) -> bool {
        match *self {
            Self::RolledI(s) | Self::TaperI { plates: s, .. } | Self::Channel(s) | Self::Tee(s) => {
                is_beyond_fit(s.tf, s.tw, s.r1)
            }
            Self::WeldedI(g) => is_beyond_fit(g.top.t.min(g.bottom.t), g.tw, 0.0),
            Self::Angle { t, r1, .. } => is_beyond_fit(t, t, r1),
            Self::Circular { .. } | Self::Rectangular { .. } | Self::Bar(_) => false,
        }
    }
}

fn t_junction(tf: f64, tw: f64, r1: f64) -> f64 {
    let diameter = ((tf + r1).powi(2) + tw * (r1 + tw / 4.0)) / (2.0 * r1 + tf);
    junction([-0.042, 0.2204, 0.1355, -0.0865, -0.0725], diameter, tf, tw, r1)
}

fn l_junction(tf: f64, tw: f64, r1: f64) -> f64 {
    let diameter = 2.0 * (3.0 * r1 + tw + tf - (2.0 * (2.0 * r1 + tw) * (2.0 * r1 + tf)).sqrt());
    junction([-0.0908, 0.2621, 0.1231, -0.0752, -0.0945], diameter, tf, tw, r1)
}

/// A thin plate's share of J.
fn plate(width: f64, t: f64) -> f64 {
    width * t.powi(3) / 3.0
}

/// A flange's share of J, less the loss at its two free ends.
fn flange(b: f64, tf: f64) -> f64 {
    plate(b, tf) - 0.21 * tf.powi(4)
}

/// The torsion constant J, and for a hollow section the torsion modulus C.
pub fn torsion_constants(shape: &Shape) -> (f64, Option<f64>) {
    let j = match *shape {
        Shape::RolledI(s) | Shape::TaperI { plates: s, .. } => {
            2.0 * (flange(s.b, s.tf) + t_junction(s.tf, s.tw, s.r1)) + plate(s.d - 2.0 * s.tf, s.tw)
        }
        Shape::WeldedI(g) => {
            let share = |f: Flange| flange(f.b, f.t) + t_junction(f.t, g.tw, 0.0);
            share(g.top) + share(g.bottom) + plate(g.d1(), g.tw)
        }
        Shape::Channel(Flanged { d, b, tf, tw, r1 }) => {
            2.0 * (flange(b, tf) + l_junction(tf, tw, r1)) + plate(d - 2.0 * tf, tw)
        }
        Shape::Tee(Flanged { d, b, tf, tw, r1 }) => {
            flange(b, tf) + t_junction(tf, tw, r1) + plate(d - tf, tw) - 0.105 * tw.powi(4)
        }
        Shape::Angle { d, b, t, r1, .. } => {
            plate(d + b - t, t) + l_junction(t, t, r1) - 0.315 * t.powi(4)
        }
        Shape::Bar(Bar::Round { d }) => PI / 32.0 * d.powi(4),
        Shape::Bar(bar) => {
            let (d, t) = bar.size();
            plate(d, t) - 0.21 * t.powi(4) * (1.0 - (t / d).powi(4) / 12.0)
        }
        Shape::Circular { d, t } => {
            let j = PI / 32.0 * (d.powi(4) - (d - 2.0 * t).powi(4));
            return (j, Some(2.0 * j / d));
        }
        Shape::Rectangular { d, b, t, ro } => {
            let mid_radius = ro - t / 2.0;
            let perimeter = 2.0 * (d + b - 2.0 * t) - 2.0 * mid_radius * (4.0 - PI);
            let enclosed = (d - t) * (b - t) - mid_radius.powi(2) * (4.0 - PI);
            let k = 2.0 * enclosed * t / perimeter;
            let j = plate(perimeter, t) + 2.0 * k * enclosed;
            return (j, Some(j / (t + k / t)));
        }
    };
    (j, None)
}

impl Flange {
    /// The flange's own second moment of area about the web.
    pub fn iy(&self) -> f64 {
        self.t * self.b.powi(3) / 12.0
    }
}

impl Girder {
    /// I_w with unequal flanges, written for the flange that is compressed.
    pub fn warping_constant(&self, compressed: Flange, iy: f64) -> f64 {
        compressed.iy() * self.df().powi(2) * (1.0 - compressed.iy() / iy)
    }
}

/// A channel's I_w, and the distance from its centroid to its shear centre.
pub fn channel_warping(s: Flanged, ag: f64, ix: f64, iy: f64, xl: f64) -> (f64, f64) {
    let (h, e) = (s.d - s.tf, xl - s.tw / 2.0);
    let ratio = h * h * ag / (4.0 * ix);
    (h * h / 4.0 * (iy - ag * e * e * (ratio - 1.0)), e * (1.0 + ratio))
}
