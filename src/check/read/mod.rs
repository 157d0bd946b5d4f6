//! From the sheets of a published file to its values, each with what it claims to be.

mod columns;
mod heads;
mod long;
mod own;
mod rows;
pub mod symbol;
mod table;
mod title;
mod wide;

use std::collections::HashSet;
use std::sync::Arc;

use super::Finder;
use super::figure::Figure;
use crate::as4100::Edition;
use crate::fault::Place;
use crate::input::grid::{Cell, Row, Sheet, Value};
use crate::input::number::NotANumber;
use crate::input::text::quoted;
use crate::input::unit::{Kind, Unit};
use crate::notation::Rounding;
use crate::quantity::Quantity;
use crate::section::Family;

/// One table of a published file.
#[derive(Default)]
pub struct Page {
    pub stated: Stated,
    /// Whether its values stand in rows and columns, and not one to a line.
    pub is_grid: bool,
    pub entries: Vec<Entry>,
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

/// What a column's head, or a line of the long form, says that a value is.
#[derive(Clone)]
pub struct Heading {
    pub written: String,
    pub quantity: Result<&'static Quantity, String>,
    /// In the unit of the quantity's argument.
    pub at: Option<f64>,
    pub unit: Option<WrittenUnit>,
    /// Whether x was supplied for a symbol such as `I`, which is sound only for a CHS or SHS.
    pub lacks_axis: bool,
}

#[derive(Clone)]
pub struct WrittenUnit {
    pub unit: Unit,
    pub text: Arc<str>,
}

/// One published value.
pub struct Entry {
    pub place: Place,
    pub designation: Arc<str>,
    /// Empty where the page gives none.
    pub grade: Arc<str>,
    pub heading: Arc<Heading>,
    pub text: String,
    pub figure: Result<Figure, String>,
    /// The cell's own, or else its heading's.
    pub unit: Option<WrittenUnit>,
}

/// What the options say of a file's tables.
#[derive(Clone, Copy)]
pub struct Hints<'a> {
    pub finder: &'a Finder<'a>,
    pub quantity: Option<symbol::Named>,
    pub grades: &'a [String],
    pub family: Option<Family>,
}

/// The reading of one file.
struct Reader<'a> {
    hints: Hints<'a>,
    overrules_quantity: bool,
    overrules_grade: bool,
    titled_quantities: HashSet<&'static str>,
    titled_grades: HashSet<String>,
    pages: Vec<Page>,
    notices: Vec<String>,
}

/// A file's pages, and what was inferred or passed over in reading them.
pub fn pages(sheets: &[Sheet], hints: Hints) -> (Vec<Page>, Vec<String>) {
    let first = Reader::of(sheets, hints, false, false);
    // An option overrules a title, unless the titles differ and so it cannot mean all of them.
    let quantity = hints.quantity.is_some() && first.titled_quantities.len() == 1;
    let grade = hints.grades.len() == 1 && first.titled_grades.len() == 1;
    let last = if quantity || grade { Reader::of(sheets, hints, quantity, grade) } else { first };
    (last.pages, last.notices)
}

impl<'a> Reader<'a> {
    fn of(sheets: &[Sheet], hints: Hints<'a>, quantity: bool, grade: bool) -> Self {
        let mut reader = Self {
            hints,
            overrules_quantity: quantity,
            overrules_grade: grade,
            titled_quantities: HashSet::new(),
            titled_grades: HashSet::new(),
            pages: Vec::new(),
            notices: Vec::new(),
        };
        for sheet in sheets {
            match own::read(sheet).or_else(|| long::read(sheet)) {
                Some(page) => reader.pages.push(page),
                None => wide::read(sheet, &mut reader),
            }
        }
        reader.pages.retain(|page| !page.entries.is_empty());
        reader
    }
}

impl Heading {
    fn unknown(written: &str, reason: impl Into<String>) -> Self {
        let (written, quantity) = (written.to_owned(), Err(reason.into()));
        Self { written, quantity, at: None, unit: None, lacks_axis: false }
    }

    fn of(written: &str, named: symbol::Named, at: Option<f64>) -> Self {
        let symbol::Named { quantity, lacks_axis } = named;
        Self { written: written.to_owned(), quantity: Ok(quantity), at, unit: None, lacks_axis }
    }

    fn headless() -> Arc<Self> {
        Arc::new(Self::unknown("", "the value has no head that says what it is"))
    }

    /// With `at` brought from the unit that it is written in to the argument's own.
    fn with_at_in(mut self, unit: Option<Unit>) -> Self {
        use crate::notation::Unit::{M, Mm};
        let argument = self.quantity.as_ref().ok().and_then(|quantity| quantity.argument);
        if let (Some(unit), Some(argument), Some(at)) = (unit, argument, &mut self.at)
            && unit.kind == Kind::Length(1)
            && matches!(argument.unit, M | Mm)
        {
            *at = *at * unit.factor / argument.unit.size();
        }
        self
    }
}

impl WrittenUnit {
    fn parse(text: &str) -> Option<Self> {
        Some(Self { unit: Unit::parse(text)?, text: text.into() })
    }
}

/// The designation and grade of a row.
#[derive(Clone, Default)]
struct Key {
    designation: Arc<str>,
    grade: Arc<str>,
}

impl Key {
    fn entry(&self, sheet: &Sheet, row: &Row, cell: &Cell, heading: &Arc<Heading>) -> Entry {
        // A sign before a number, as in `†123`, points to a note.
        let unmarked =
            cell.value.as_text().and_then(|text| text.strip_prefix(['†', '‡', '§', '#']));
        let unmarked = unmarked.and_then(Value::from_text);
        let value = unmarked.as_ref().unwrap_or(&cell.value);
        let (figure, unit) = match value.number(sheet.mark) {
            Ok(Some((printed, unit))) => {
                let is_unformatted = matches!(value, Value::Number(_, None));
                (Ok(Figure::new(printed, is_unformatted)), WrittenUnit::parse(unit))
            }
            Ok(None) => (Err("no value is given".to_owned()), None),
            Err(fault) => (Err(format!("the value {fault}")), None),
        };
        let text = match (value, &figure) {
            (Value::Number(..), Ok(figure)) => figure.to_string(),
            _ => value.shown().into_owned(),
        };
        Entry {
            place: sheet.place_of(row.index, cell.column),
            designation: self.designation.clone(),
            grade: self.grade.clone(),
            heading: heading.clone(),
            text,
            figure,
            unit: unit.or_else(|| heading.unit.clone()),
        }
    }

    /// The cell's entry, if it holds something to check: under a head that is not understood,
    /// only a number does.
    fn in_grid(
        &self,
        sheet: &Sheet,
        row: &Row,
        cell: &Cell,
        heading: &Arc<Heading>,
    ) -> Option<Entry> {
        let counts = heading.quantity.is_ok() || cell.value.is_numeric();
        (counts && !cell.value.is_placeholder()).then(|| self.entry(sheet, row, cell, heading))
    }
}

/// The numbers of rows that belong to no table, so that they are counted as unchecked.
/// A lone number is taken for a page number or a date.
fn strays<'a>(sheet: &Sheet, rows: impl IntoIterator<Item = &'a Row>) -> Vec<Entry> {
    let heading = Arc::new(Heading::unknown("", "the value is outside any table that was found"));
    let mut entries = Vec::new();
    for row in rows.into_iter().filter(|row| rows::numbers_in(row) >= 2) {
        let each = row.cells.iter().filter_map(|c| Key::default().in_grid(sheet, row, c, &heading));
        entries.extend(each);
    }
    entries
}

/// A grade as its cell gives it. A program may have written 300 as `300.0`.
fn grade_in(value: &Value) -> Arc<str> {
    let text = value.shown();
    match text.replace(',', ".").parse::<f64>() {
        Ok(number) if number.fract() == 0.0 => number.to_string().into(),
        _ if value.is_placeholder() => "".into(),
        _ => text.into(),
    }
}

fn not_a_quantity(written: &str) -> String {
    format!("{} is not a quantity that steeltab knows", quoted(written))
}

fn unreadable_at(fault: &NotANumber) -> String {
    format!("`at` {fault}")
}
