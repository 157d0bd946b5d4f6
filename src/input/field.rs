//! What a column of a section list can give.

use super::unit::Kind;
use crate::section::{Dimension, Property};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Deserialize)]
#[serde(try_from = "String")]
pub enum Field {
    Designation,
    Family,
    Grades,
    Dimension(Dimension),
    /// Of a tube's corner. With the wall, it gives the outside radius.
    InsideRadius,
    /// Of a welded section, between its flanges. With them, it gives the depth.
    WebDepth,
    Mass,
    Property(Property),
    /// Only ever held against the grades.
    Strength(Strength),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Strength {
    /// The yield stress of the flange, or of the whole section.
    Yield,
    WebYield,
    Tensile,
}

impl Field {
    fn all() -> impl Iterator<Item = Self> {
        [Self::Designation, Self::Family, Self::Grades]
            .into_iter()
            .chain(Dimension::ALL.map(Self::Dimension))
            .chain([Self::InsideRadius, Self::WebDepth, Self::Mass])
            .chain(Property::ALL.map(Self::Property))
            .chain([Strength::Yield, Strength::WebYield, Strength::Tensile].map(Self::Strength))
    }

    /// The column's head in the clean form.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Designation => "designation",
            Self::Family => "family",
            Self::Grades => "grades",
            Self::Dimension(dimension) => dimension.name(),
            Self::InsideRadius => "ri",
            Self::WebDepth => "d1",
            Self::Mass => "mass",
            Self::Strength(Strength::Yield) => "fy",
            Self::Strength(Strength::WebYield) => "fyw",
            Self::Strength(Strength::Tensile) => "fu",
            Self::Property(property) => property.name(),
        }
    }

    /// Whether it is a size of the section.
    pub const fn is_length(self) -> bool {
        matches!(self, Self::Dimension(_) | Self::InsideRadius | Self::WebDepth)
    }

    /// What its unit must measure; `None` for text.
    pub const fn kind(self) -> Option<Kind> {
        match self {
            Self::Designation | Self::Family | Self::Grades => None,
            Self::Dimension(_) | Self::InsideRadius | Self::WebDepth => Some(Kind::Length(1)),
            Self::Strength(_) => Some(Kind::Stress),
            Self::Mass => Some(Kind::MassPerLength),
            Self::Property(property) => Some(Kind::Length(property.power())),
        }
    }
}

impl TryFrom<String> for Field {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        Self::all().find(|field| field.name().eq_ignore_ascii_case(&name)).ok_or_else(|| {
            let names: Vec<&str> = Self::all().map(Self::name).collect();
            format!("unknown column `{name}`; the columns are {}", names.join(", "))
        })
    }
}
