//! Section properties, integrated over the true outline. All are in powers of mm.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use super::outline::{Outline, Point};
use super::shape::Shape;
use super::torsion::{channel_warping, torsion_constants};

/// Steel's density, in kg/m for each mm² of area.
const MASS_PER_AREA: f64 = 7850e-6;

/// A property that a workbook may supply in place of the computed one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Property {
    Ag,
    Ix,
    Iy,
    Zx,
    Zy,
    Sx,
    Sy,
    J,
    Iw,
}

impl Property {
    pub const ALL: [Self; 9] = {
        use Property::*;
        [Ag, Ix, Iy, Zx, Zy, Sx, Sy, J, Iw]
    };

    /// The column's head in the clean form.
    pub const fn name(self) -> &'static str {
        ["Ag", "Ix", "Iy", "Zx", "Zy", "Sx", "Sy", "J", "Iw"][self as usize]
    }

    /// The power of length in its unit.
    pub const fn power(self) -> i32 {
        match self {
            Self::Ag => 2,
            Self::Zx | Self::Zy | Self::Sx | Self::Sy => 3,
            Self::Ix | Self::Iy | Self::J => 4,
            Self::Iw => 6,
        }
    }
}

/// Bending properties about one axis through the centroid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AxisProperties {
    pub i: f64,
    /// The least elastic modulus.
    pub z: f64,
    pub s: f64,
    /// From the axis to the top fibre (about x) or to the left one (about y).
    pub near: f64,
    /// From the axis to the bottom fibre (about x) or to the right one (about y).
    pub far: f64,
    /// From the `near` fibre to the plastic neutral axis.
    pub plastic_depth: f64,
}

impl AxisProperties {
    /// About the axis through `centroid` at `angle` to the horizontal.
    pub(super) fn new(outline: &Outline, centroid: Point, angle: f64, area: f64) -> Self {
        let outline = outline.in_axes(centroid, angle);
        let i = outline.integrate(|p| p.x * p.y * p.y);
        let (low, near) = outline.y_range();
        let level = outline.plastic_axis(area);
        let s = outline.plastic_modulus(level);
        Self { i, z: i / near.max(-low), s, near, far: -low, plastic_depth: near - level }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Properties {
    pub ag: f64,
    /// The length of the outside of the outline.
    pub perimeter: f64,
    /// In the coordinates of the shape's outline.
    pub centroid: Point,
    /// The angle from the horizontal, anticlockwise, to the x axis: zero but for angles.
    pub alpha: f64,
    /// About the horizontal axis, or an angle's major principal axis.
    pub x: AxisProperties,
    pub y: AxisProperties,
    /// An angle's axes n, along the short leg, and p, along the long leg.
    pub legs: Option<(AxisProperties, AxisProperties)>,
    /// A square tube's elastic modulus about its diagonal.
    pub z_diagonal: Option<f64>,
    pub j: f64,
    /// A hollow section's torsion modulus.
    pub c: Option<f64>,
    /// `None` where the method neglects warping: tees, angles and hollow sections.
    pub iw: Option<f64>,
    /// From a channel's centroid to its shear centre.
    pub xo: Option<f64>,
    /// A tee's monosymmetry constant, with its flange compressed.
    pub beta_x: Option<f64>,
}

impl Properties {
    pub fn of(shape: &Shape) -> Self {
        let outline = shape.outline();
        let ag = outline.area();
        let centroid = outline.centroid(ag);
        let about = |angle: f64| AxisProperties::new(&outline, centroid, angle, ag);
        let integrate = |f: fn(Point) -> f64| outline.in_axes(centroid, 0.0).integrate(f);

        let legs = matches!(shape, Shape::Angle { .. }).then(|| (about(0.0), about(FRAC_PI_2)));
        let alpha = legs.map_or(0.0, |(n, p)| {
            let product = integrate(|p| p.x * p.x * p.y / 2.0);
            (-2.0 * product).atan2(n.i - p.i) / 2.0
        });
        let (x, y) = (about(alpha), about(alpha + FRAC_PI_2));
        let (j, c) = torsion_constants(shape);
        let mut all = Self {
            ag,
            perimeter: outline.perimeter(),
            centroid,
            alpha,
            x,
            y,
            legs,
            j,
            c,
            z_diagonal: None,
            iw: None,
            xo: None,
            beta_x: None,
        };
        match *shape {
            Shape::RolledI(s) | Shape::TaperI { plates: s, .. } => {
                all.iw = Some(y.i * (s.d - s.tf).powi(2) / 4.0)
            }
            Shape::WeldedI(g) if g.has_equal_flanges() => all.iw = Some(y.i * g.df().powi(2) / 4.0),
            Shape::WeldedI(g) => all.iw = Some(g.warping_constant(g.top, y.i)),
            Shape::Channel(s) => {
                let (iw, xo) = channel_warping(s, ag, x.i, y.i, y.near);
                (all.iw, all.xo) = (Some(iw), Some(xo));
            }
            Shape::Tee(s) => {
                // The standard measures y away from the compressed flange; here it points at it.
                let moment = integrate(|p| p.y * (p.x.powi(3) / 3.0 + p.x * p.y * p.y));
                all.beta_x = Some(2.0 * (x.near - s.tf / 2.0) - moment / x.i);
            }
            Shape::Rectangular { d, b, .. } if d == b => all.z_diagonal = Some(about(FRAC_PI_4).z),
            Shape::Rectangular { .. }
            | Shape::Circular { .. }
            | Shape::Angle { .. }
            | Shape::Bar(_) => {}
        }
        all
    }

    /// In kg/m, from the area.
    pub fn mass(&self) -> f64 {
        self.ag * MASS_PER_AREA
    }

    /// `None` for an I_w that the method neglects.
    pub fn get(&self, property: Property) -> Option<f64> {
        Some(match property {
            Property::Ag => self.ag,
            Property::Ix => self.x.i,
            Property::Iy => self.y.i,
            Property::Zx => self.x.z,
            Property::Zy => self.y.z,
            Property::Sx => self.x.s,
            Property::Sy => self.y.s,
            Property::J => self.j,
            Property::Iw => self.iw?,
        })
    }

    pub(super) fn set(&mut self, property: Property, value: f64) {
        match property {
            Property::Ag => self.ag = value,
            Property::Ix => self.x.i = value,
            Property::Iy => self.y.i = value,
            Property::Zx => self.x.z = value,
            Property::Zy => self.y.z = value,
            Property::Sx => self.x.s = value,
            Property::Sy => self.y.s = value,
            Property::J => self.j = value,
            Property::Iw => self.iw = Some(value),
        }
    }
}
