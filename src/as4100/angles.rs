//! An angle's legs, and the axes that run along them.

use super::sizes::Sizes;
use crate::expression::{Number, step};
use crate::notation::Unit::{MillionMm4, Ratio};
use crate::section::Shape;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leg {
    Long,
    Short,
}

impl Leg {
    pub const BOTH: [Self; 2] = [Self::Long, Self::Short];

    /// What it adds to a quantity's name.
    pub const fn ending(self) -> &'static str {
        ["", "_short"][self as usize]
    }

    pub const fn in_words(self) -> &'static str {
        ["long leg", "short leg"][self as usize]
    }

    pub const fn other(self) -> Self {
        [Self::Short, Self::Long][self as usize]
    }
}

/// How bending stresses the toe of the upright leg.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Toe {
    Compressed,
    InTension,
}

impl Toe {
    pub const BOTH: [Self; 2] = [Self::Compressed, Self::InTension];

    /// What it adds to a quantity's name: the part that is compressed.
    pub const fn ending(self) -> &'static str {
        ["_toe", "_heel"][self as usize]
    }

    pub const fn in_words(self) -> &'static str {
        ["toe compressed", "toe in tension"][self as usize]
    }
}

/// The centroidal axis h that is parallel to a leg, at θ to the x axis.
#[derive(Clone, Copy, Debug)]
pub struct LegAxis<N> {
    pub cos: N,
    pub sin: N,
    pub i_h: N,
}

impl<N: Number> LegAxis<N> {
    /// `None` but for an angle.
    pub fn along(leg: Leg, sizes: &Sizes<N>) -> Option<Self> {
        let Shape::Angle { .. } = sizes.section.shape else { return None };
        let alpha = sizes.section.properties.alpha;
        let alpha = N::given("α", Ratio, alpha, "from the short leg to the x axis, in radians");
        let theta =
            step("", "θ", Ratio, if leg == Leg::Short { alpha } else { N::PI / 2.0 - alpha });
        let (cos, sin) = (theta.cos(), theta.sin());
        let i_h =
            step("", "I_h", MillionMm4, sizes.x.i * cos.squared() + sizes.y.i * sin.squared());
        Some(Self { cos, sin, i_h })
    }
}
