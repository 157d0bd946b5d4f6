//! The things that a head can mean.

use crate::input::field::Field;
use crate::section::{Dimension, Property};

/// Words that set a girder's bottom flange apart from its top one.
pub const BOTTOM: &str = "bottom lower bot btm 2";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Inertia,
    Elastic,
    Plastic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Field(Field),
    /// With its axis as lettered, since only the whole table shows whether y is the major axis.
    /// `1` and `2` stand for the major and the minor axis.
    Bending(Measure, Option<char>),
    /// The words name one dimension and the symbol another.
    Conflict(Dimension, Dimension),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sense {
    pub meaning: Meaning,
    /// Of several columns for one field, only those of the highest rank are read.
    pub rank: u8,
    /// As it is written, where it alone gave the meaning; otherwise empty.
    pub symbol: String,
}

pub const GUESS: u8 = 0;
pub const WEAK: u8 = 1;
pub const USUAL: u8 = 2;
/// An actual thickness, which a row prefers to a plain one if it has both.
pub const ACTUAL: u8 = 3;

pub const fn dimension(dimension: Dimension) -> Meaning {
    Meaning::Field(Field::Dimension(dimension))
}

pub const fn property(property: Property) -> Meaning {
    Meaning::Field(Field::Property(property))
}
