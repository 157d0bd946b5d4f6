//! A section's dimensions and properties, as the named numbers that the rules start from.

use super::axis::Axis;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{self, BillionMm6, MillionMm4, Mm, Mm2, ThousandMm3, ThousandMm4};
use crate::section::{Dimension, Property, Section, Shape};

static NO_JUNCTION: Caveat =
    Caveat::new(Unconfirmed, "J without its junctions, where t_w > t_f or r_1 > 2t_f");

/// A dimension that the shape does not have is not a number. `b` and `t_f` are the top flange's;
/// `b_2` and `t_f2` are the bottom one's, where it differs.
#[derive(Clone, Copy, Debug)]
pub struct Sizes<'a, N = f64> {
    pub section: &'a Section,
    pub d: N,
    pub b: N,
    pub t_f: N,
    pub t_w: N,
    pub t: N,
    pub r_o: N,
    pub b_2: N,
    pub t_f2: N,
    pub a_g: N,
    pub x: About<N>,
    pub y: About<N>,
    pub j: N,
    /// Zero where the method neglects it.
    pub i_w: N,
    /// From the top to the centroid.
    pub y_c: N,
    /// `None` for an angle, a CHS or a bar.
    pub web: Option<Web<N>>,
}

/// The properties about one axis. `z` is the least elastic modulus.
#[derive(Clone, Copy, Debug)]
pub struct About<N> {
    pub i: N,
    pub z: N,
    pub s: N,
    pub r: N,
}

/// A web's clear depth and thickness.
#[derive(Clone, Copy, Debug)]
pub struct Web<N = f64> {
    pub d1: N,
    pub t: N,
}

impl<'a, N: Number> Sizes<'a, N> {
    pub fn of(section: &'a Section) -> Self {
        use {Dimension::*, Property::*};
        let dimensions = section.shape.dimensions();
        let [d, b, t_f, t_w, t, r_o, b_2, t_f2] = [D, B, Tf, Tw, T, R1, B2, Tf2].map(|each| {
            let mm = dimensions.get(each).unwrap_or(f64::NAN);
            N::given(each.symbol(section.family), Mm, mm, each.in_words())
        });
        let given = |property, symbol: &str, unit: Unit, title: &str| {
            let (value, source) = match section.properties.get(property) {
                None => (0.0, "neglected"),
                Some(value) if section.supplied.contains(&property) => (value, "as supplied"),
                Some(value) => (value, "from the dimensions"),
            };
            N::given(symbol, unit, value, format_args!("{title}, {source}"))
        };
        let a_g = given(Ag, "A_g", Mm2, "gross area");
        let about = |[i, z, s]: [Property; 3], symbols: [&str; 4]| {
            let i = given(i, symbols[0], MillionMm4, "second moment of area");
            let z = given(z, symbols[1], ThousandMm3, "least elastic modulus");
            let s = given(s, symbols[2], ThousandMm3, "plastic modulus");
            About { i, z, s, r: step("", symbols[3], Mm, (i / a_g).sqrt()) }
        };
        let x = about([Ix, Zx, Sx], ["I_x", "Z_x", "S_x", "r_x"]);
        let y = about([Iy, Zy, Sy], ["I_y", "Z_y", "S_y", "r_y"]);
        let j = given(J, "J", ThousandMm4, "torsion constant");
        let lacks_junction = section.shape.lacks_junction() && !section.supplied.contains(&J);
        let j = j.resting_on(lacks_junction.then_some(&NO_JUNCTION));
        let i_w = given(Iw, "I_w", BillionMm6, "warping constant");
        let y_c = N::given("y_c", Mm, section.properties.x.near, "from the top to the centroid");
        let web = match section.shape {
            Shape::WeldedI(girder) if !girder.has_equal_flanges() => Some((d - t_f - t_f2, t_w)),
            Shape::RolledI(_) | Shape::TaperI { .. } | Shape::WeldedI(_) | Shape::Channel(_) => {
                Some((d - 2.0 * t_f, t_w))
            }
            Shape::Tee(_) => Some((d - t_f, t_w)),
            Shape::Rectangular { .. } => Some((d - 2.0 * t, t)),
            Shape::Angle { .. } | Shape::Circular { .. } | Shape::Bar(_) => None,
        };
        let web = web.map(|(d1, t)| Web { d1: step("", "d_1", Mm, d1), t });
        Self { section, d, b, t_f, t_w, t, r_o, b_2, t_f2, a_g, x, y, j, i_w, y_c, web }
    }

    pub fn about(&self, axis: Axis) -> About<N> {
        if axis == Axis::X { self.x } else { self.y }
    }

    /// Of a tube that is bent about `axis`.
    pub fn depth_and_width(&self, axis: Axis) -> (N, N) {
        if axis == Axis::X { (self.d, self.b) } else { (self.b, self.d) }
    }

    /// The web's clear depth; not a number where there is no web.
    pub fn d_1(&self) -> N {
        self.web.map_or_else(|| f64::NAN.into(), |web| web.d1)
    }
}
