//! What evaluating a quantity gives.

use crate::as4100::Class;
use crate::expression::{Caveats, Lesser, Number};
use crate::notation::Unit;
use crate::section::PropertyChoice;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value<N = f64> {
    pub reading: Reading<N>,
    pub mark: Option<Mark>,
    /// The rules behind it that are not confirmed by print.
    pub caveats: Caveats,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading<N = f64> {
    Number(N),
    Class(Class),
    /// Words in place of a number. Tables show them; `values.csv` has no row for them.
    Remark(&'static str),
}

impl<N: Number> Value<N> {
    pub fn remark(words: &'static str) -> Self {
        Self { reading: Reading::Remark(words), mark: None, caveats: Caveats::NONE }
    }

    pub fn marked(number: N, mark: Mark, applies: bool) -> Self {
        Self { mark: applies.then_some(mark), ..number.into() }
    }

    /// With `mark` where the second limit governs.
    pub fn lesser(found: Lesser<N>, mark: Mark) -> Self {
        Self::marked(found.value, mark, found.second_governs())
    }

    pub fn number(self) -> Option<N> {
        match self.reading {
            Reading::Number(number) => Some(number),
            Reading::Class(_) | Reading::Remark(_) => None,
        }
    }

    /// As a plain number of `unit`. `None` if that is not finite.
    pub(super) fn in_unit(self, unit: Unit) -> Option<Value> {
        let reading = match self.reading {
            Reading::Number(number) if !number.value().is_finite() => return None,
            Reading::Number(number) => Reading::Number(number.value() / unit.size()),
            Reading::Class(class) => Reading::Class(class),
            Reading::Remark(words) => Reading::Remark(words),
        };
        Some(Value { reading, mark: self.mark, caveats: self.caveats })
    }
}

impl<N: Number> From<N> for Value<N> {
    fn from(number: N) -> Self {
        Self { reading: Reading::Number(number), mark: None, caveats: number.caveats() }
    }
}

/// Something that a reader should know of a value or a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Mark {
    Shear,
    ShearAtSupport,
    FirstYield,
    Joint,
    BearingYield,
    Fracture,
    DoesNotBuckle,
    SlenderWall,
    NeedsStiffeners,
    HolesIgnored,
    SecondOrder,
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
            Self::ShearAtSupport => ("*", "Shear at a support governs, alone or with bending."),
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
            Self::NeedsStiffeners => (
                "#",
                "The web is too slender to go without stiffeners. This value holds only if it has them, at a spacing for which Table 20.1 gives a φV_v.",
            ),
            Self::SlenderWall => (
                "‡",
                "A slender wall may buckle in torsion before this yield capacity. That is not checked.",
            ),
            Self::SecondOrder => ("*", "Above 1.4: a second-order analysis is needed."),
            Self::HolesIgnored => (
                "*",
                "The holes take no more than 1 − f_yf/(0.85f_u) of a flange, so the section counts as whole.",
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
