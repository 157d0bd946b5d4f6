//! The numbers in a row's cells, and the sizes that its name supplies in place of others.

use super::columns::{Column, Columns};
use super::entry::Entry;
use crate::fault::{Fault, Place};
use crate::input::field::Field;
use crate::input::number::{NotANumber, Printed, inch_fraction};
use crate::input::text::quoted;
use crate::input::unit::{INCH, Unit};
use crate::section::designation::Standard;
use crate::section::{Dimension, Family};

/// A number in a row.
#[derive(Clone, Copy, Debug)]
pub struct Given<'a> {
    pub column: &'a Column,
    /// NaN for a cell that could not be read, which is a fault already.
    pub printed: Printed,
    /// The factor to mm or kg/m, where the cell or its column has one.
    pub factor: Option<f64>,
}

pub struct Numbers<'a> {
    pub entry: &'a Entry<'a>,
    pub columns: &'a Columns,
    pub given: Vec<Given<'a>>,
    /// The dimensions that no cell gives and the designation does, in mm.
    pub named: Vec<(Dimension, f64)>,
    /// Whether those are the built-in section's.
    pub is_borrowed: bool,
    pub faults: Vec<Fault>,
    /// Cells of supplied properties that hold an error or an uncalculated formula.
    pub unreadable: Vec<Place>,
}

impl<'a> Numbers<'a> {
    pub fn read(entry: &'a Entry, columns: &'a Columns) -> Self {
        let family = entry.shown.family;
        let named = entry.standard.as_ref().map(|name| named_sizes(name, family, columns));
        let (given, faults, unreadable) = Default::default();
        let named = named.unwrap_or_default();
        let mut numbers =
            Self { entry, columns, given, named, is_borrowed: false, faults, unreadable };
        let read = |column: &&Column| column.field.kind().is_some() && column.serves(family);
        for column in columns.others.iter().filter(read) {
            let given = numbers.number(column);
            numbers.given.extend(given);
        }
        numbers.borrow();
        numbers
    }

    pub fn has(&self, field: Field) -> bool {
        self.given.iter().any(|given| given.column.field == field)
    }

    pub fn has_lengths(&self) -> bool {
        self.given.iter().any(|given| given.column.field.is_length())
    }

    /// Takes from the built-in section of its name the dimensions that the row leaves to it.
    fn borrow(&mut self) {
        use Dimension::*;
        let Some(built_in) = self.entry.promised() else { return };
        let thickness = Field::Dimension(T);
        let is_nominal =
            |given: &Given| given.column.field == thickness && given.column.is_nominal();
        let has_only_nominal = built_in.family.is_angle()
            && self.given.iter().filter(|given| given.column.field == thickness).all(is_nominal)
            && self.given.iter().any(is_nominal);
        self.given.retain(|given| !(has_only_nominal && is_nominal(given)));
        let has_column = |dimension| match dimension {
            T if has_only_nominal => false,
            T => [T, Tf, Tw].into_iter().any(|own| self.columns.has(own)),
            D if !built_in.family.is_flanged() => self.columns.has(D) || self.columns.has(B),
            D => self.columns.has(D) || self.has(Field::WebDepth),
            _ => self.columns.has(dimension),
        };
        let is_named = |dimension| self.named.iter().any(|(own, _)| *own == dimension);
        let is_blank = !self.has_lengths();
        let is_lacking =
            |dimension: Dimension| !is_named(dimension) && (is_blank || !has_column(dimension));
        let needs = Dimension::of(built_in.family).0.iter().copied().any(is_lacking);
        if self.columns.are_bare()
            || needs && (is_blank || has_only_nominal || self.columns.may_borrow)
        {
            let dimensions = built_in.shape.dimensions();
            let lacking = Dimension::ALL.into_iter().filter(|&dimension| is_lacking(dimension));
            let borrowed: Vec<_> =
                lacking.filter_map(|own| Some((own, dimensions.get(own)?))).collect();
            self.named.extend(borrowed);
            self.is_borrowed = true;
        }
    }

    fn number(&mut self, column: &'a Column) -> Option<Given<'a>> {
        let (value, field) = (self.entry.cell(column.index())?, column.field);
        let is_inches = column.factor == Some(INCH);
        let fraction = value.as_text().and_then(|text| inch_fraction(text, is_inches));
        if let Some(inches) = fraction.filter(|_| field.is_length()) {
            return Some(Given {
                column,
                printed: Printed::stored(inches, None),
                factor: Some(INCH),
            });
        }
        let place = || self.entry.place.in_column(Some(column.index()));
        let cause = match value.number(self.columns.mark) {
            Ok(None) => return None,
            Ok(Some((printed, ""))) => {
                return Some(Given { column, printed, factor: column.factor });
            }
            Ok(Some((printed, unit))) => match Unit::parse(unit) {
                Some(unit) if Some(unit.kind) == field.kind() => {
                    return Some(Given { column, printed, factor: Some(unit.factor) });
                }
                _ => format!("cannot be in {}", quoted(unit)),
            },
            Err(NotANumber::Error(_) | NotANumber::Uncalculated)
                if matches!(field, Field::Property(_)) =>
            {
                self.unreadable.push(place());
                return None;
            }
            Err(cause) => cause.to_string(),
        };
        let subject = match field {
            Field::Dimension(own) => format!("the {} {}", own.in_words(), own.name()),
            Field::Property(_) | Field::WebDepth => field.name().to_owned(),
            _ => return None,
        };
        self.faults.push(Fault::new(place(), format!("{subject} {cause}")));
        let printed = Printed { value: f64::NAN, decimals: 0 };
        field.is_length().then_some(Given { column, printed, factor: None })
    }
}

/// The sizes that a tube's, an angle's or a bar's designation spells out. An angle's thickness is
/// only nominal.
pub fn spelt_sizes(name: &Standard, family: Family) -> Vec<(Dimension, f64)> {
    use {Dimension::*, Family::*};
    let sizes: Vec<f64> = name.sizes.iter().map(|size| size.value).collect();
    let mut spelt = match (family, sizes.as_slice()) {
        (RHS | SHS | EA | UA, &[d, b, t]) => vec![(D, d.max(b)), (B, d.min(b)), (T, t)],
        (RHS | SHS | EA | UA, &[d, b]) if b > d / 3.0 => vec![(D, d), (B, b)],
        (CHS | SHS | EA, &[d, t]) => vec![(D, d), (T, t)],
        (FL, &[d, t]) => vec![(D, d.max(t)), (T, d.min(t))],
        (RB | SB, &[d]) => vec![(D, d)],
        (SB, &[d, b]) if d == b => vec![(D, d)],
        _ => Vec::new(),
    };
    spelt.retain(|(dimension, _)| *dimension != T || !family.is_angle());
    spelt
}

/// Those for which the table has no column.
fn named_sizes(name: &Standard, family: Family, columns: &Columns) -> Vec<(Dimension, f64)> {
    use Dimension::*;
    let lacks = |any: &[Dimension]| any.iter().all(|&own| !columns.has(own));
    let mut named = spelt_sizes(name, family);
    named.retain(|(dimension, _)| match dimension {
        T => lacks(&[T, Tf, Tw]) && (family != Family::FL || lacks(&[D]) || lacks(&[B])),
        _ => lacks(&[D, B]),
    });
    named
}
