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
    /// Only ever checked against the dimensions.
    Mass,
    Property(Property),
}

impl Field {
    fn all() -> impl Iterator<Item = Self> {
        [Self::Designation, Self::Family, Self::Grades]
            .into_iter()
            .chain(Dimension::ALL.map(Self::Dimension))
            .chain([Self::Mass])
            .chain(Property::ALL.map(Self::Property))
    }

    /// The column's head in the clean form.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Designation => "designation",
            Self::Family => "family",
            Self::Grades => "grades",
            Self::Dimension(dimension) => dimension.name(),
            Self::Mass => "mass",
            Self::Property(property) => property.name(),
        }
    }

    /// What its unit must measure; `None` for text.
    pub const fn kind(self) -> Option<Kind> {
        match self {
            Self::Designation | Self::Family | Self::Grades => None,
            Self::Dimension(_) => Some(Kind::Length(1)),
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
