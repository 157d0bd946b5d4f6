//! What evaluating a quantity gives.

use crate::as4100::Class;
use crate::section::PropertyChoice;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub reading: Reading,
    pub mark: Option<Mark>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    Number(f64),
    Class(Class),
    /// Words in place of a number. Tables show them; `values.csv` has no row for them.
    Remark(&'static str),
}

impl Value {
    pub fn remark(words: &'static str) -> Self {
        Self { reading: Reading::Remark(words), mark: None }
    }

    pub fn marked(number: f64, mark: Mark, applies: bool) -> Self {
        Self { reading: Reading::Number(number), mark: applies.then_some(mark) }
    }

    pub fn number(self) -> Option<f64> {
        match self.reading {
            Reading::Number(number) => Some(number),
            Reading::Class(_) | Reading::Remark(_) => None,
        }
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self { reading: Reading::Number(number), mark: None }
    }
}

/// Something that a reader should know of a value or a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Mark {
    Shear,
    FirstYield,
    Joint,
    BearingYield,
    Fracture,
    DoesNotBuckle,
    SlenderWall,
    SuppliedProperties,
    ComputedProperties,
    Warning,
}

impl From<PropertyChoice> for Mark {
    fn from(settled: PropertyChoice) -> Self {
        match settled {
            PropertyChoice::Supplied => Self::SuppliedProperties,
            PropertyChoice::Computed => Self::ComputedProperties,
        }
    }
}

impl Mark {
    const fn facts(self) -> (&'static str, &'static str) {
        match self {
            Self::Shear => ("*", "Shear governs: the load is W_L2."),
            Self::FirstYield => (
                "†",
                "First yield governs: the load is W_YL, and the deflection is within the limit.",
            ),
            Self::Joint => {
                ("‡", "The flange-to-web joint limits the shear capacity, to d_1 times φv_wj.")
            }
            Self::BearingYield => ("†", "Bearing yield governs; elsewhere, buckling does."),
            Self::Fracture => ("*", "Fracture governs; elsewhere, yield does."),
            Self::DoesNotBuckle => ("*", "Does not buckle laterally: φM_b = φM_sx at any length."),
            Self::SlenderWall => (
                "‡",
                "A slender wall may buckle in torsion before this yield capacity. That is not checked.",
            ),
            Self::SuppliedProperties => (
                "§",
                "A supplied property contradicts the dimensions. The supplied value was used.",
            ),
            Self::ComputedProperties => (
                "¶",
                "A supplied property contradicts the dimensions. The computed value was used.",
            ),
            Self::Warning => ("!", "The section was read with a warning. Settle it before use."),
        }
    }

    pub const fn sign(self) -> &'static str {
        self.facts().0
    }

    /// As markup.
    pub const fn meaning(self) -> &'static str {
        self.facts().1
    }
}
