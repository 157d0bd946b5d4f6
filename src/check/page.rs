//! One published table, as it was read: its values, and what its heads claim them to be.

use std::sync::Arc;

use super::figure::Figure;
use super::units::WrittenUnit;
use crate::as4100::{Class, Edition};
use crate::fault::Place;
use crate::input::unit::{Kind, Unit};
use crate::notation::{self, Rounding};
use crate::quantity::Quantity;

#[derive(Default)]
pub struct Page {
    /// Its first row of values.
    pub place: Place,
    pub stated: Stated,
    /// Whether its values stand in rows and columns, and not one to a line.
    pub is_grid: bool,
    /// Whether steeltab made it, so that nothing in it is guessed.
    pub is_ours: bool,
    /// One for each row, from the top down.
    pub keys: Vec<Key>,
    /// Layer by layer, and from left to right. A head with no values has one too.
    pub columns: Vec<Column>,
}

/// What a page says of how its values were made.
#[derive(Clone, Copy, Default)]
pub struct Stated {
    pub edition: Option<Edition>,
    pub alpha_m: Option<f64>,
    pub deflection_limit: Option<f64>,
    pub figures: Option<u8>,
    pub rounding: Rounding,
}

/// What a row is of.
#[derive(Clone, Default)]
pub struct Key {
    pub designation: Arc<str>,
    /// Empty where the page gives none. `8.8/` and `/480` are parts of a fastener's.
    pub grade: Arc<str>,
    /// A length or a hole that the row gives for its own values, and its unit.
    pub at: Option<(f64, Option<Unit>)>,
}

/// The `near` grade, with what it lacks taken from the `far` one.
pub fn completed(near: &str, far: &str) -> String {
    match (near.split_once('/'), far.split_once('/')) {
        _ if near.is_empty() => far.to_owned(),
        (Some(("", metal)), Some((category, _))) => format!("{category}/{metal}"),
        (Some((start, "")), Some((same, rest))) if same.is_empty() || same == start => {
            format!("{start}/{rest}")
        }
        _ => near.to_owned(),
    }
}

/// Values that have one meaning. A column of the file gives several where a cell holds two
/// values, or a section has two rows.
#[derive(Default)]
pub struct Column {
    /// The file's own.
    pub index: u32,
    /// Which of a section's rows, and which of a cell's values.
    pub layer: (usize, usize),
    pub heading: Heading,
    /// Where its head gives one.
    pub grade: Option<Arc<str>>,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Default)]
pub struct Heading {
    pub written: Arc<str>,
    pub claim: Claim,
    /// A length or the like, and its unit.
    pub at: Option<(f64, Option<Unit>)>,
    pub unit: Option<WrittenUnit>,
}

/// What a head is taken to say.
#[derive(Clone, Default, PartialEq)]
pub struct Claim {
    /// What the values are compared with, unless they show otherwise.
    pub first: Option<Named>,
    /// What the head may also mean.
    pub others: Vec<Named>,
    /// Whether it is a fault of the table if the values are none of these.
    pub is_sure: bool,
    /// Whether the symbol has no φ, so that it may be the nominal capacity.
    pub may_be_nominal: bool,
    /// Why the values go unchecked if they do not settle the matter.
    pub doubt: String,
}

/// A quantity, known by its name.
#[derive(Clone, Copy, Debug)]
pub struct Named(pub &'static Quantity);

impl PartialEq for Named {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Claim {
    pub fn exactly(quantity: &'static Quantity) -> Self {
        Self { first: Some(Named(quantity)), is_sure: true, ..Self::default() }
    }

    pub fn unknown(doubt: impl Into<String>) -> Self {
        Self { doubt: doubt.into(), ..Self::default() }
    }

    /// As one that needs the values to bear it out.
    pub fn doubted(mut self, doubt: impl Into<String>) -> Self {
        self.others.splice(..0, self.first.take());
        Self { is_sure: false, doubt: doubt.into(), ..self }
    }

    pub fn each(&self) -> impl Iterator<Item = &'static Quantity> {
        self.first.iter().chain(&self.others).map(|named| named.0)
    }

    pub fn allows(&self, quantity: &'static Quantity) -> bool {
        self.each().any(|own| Named(own) == Named(quantity))
    }
}

/// A written length or the like, in the unit of the quantity's argument.
pub fn at_for(quantity: &Quantity, written: Option<(f64, Option<Unit>)>) -> Option<f64> {
    use notation::Unit::{M, Mm};
    let (argument, (at, unit)) = (quantity.argument?, written?);
    Some(match unit {
        Some(unit) if unit.kind == Kind::Length(1) && matches!(argument.unit, M | Mm) => {
            at * unit.factor / argument.unit.size()
        }
        _ => at,
    })
}

/// One published value.
#[derive(Clone)]
pub struct Entry {
    /// Among the page's keys.
    pub row: usize,
    /// The sheet's row and column.
    pub cell: (u32, u32),
    pub text: String,
    pub figure: Result<Figure, String>,
    pub class: Option<Class>,
    /// The cell's own.
    pub unit: Option<WrittenUnit>,
}
