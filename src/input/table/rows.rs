//! What a row looks like, whoever reads it.

use crate::input::grid::{Cell, Row, Value};
use crate::input::head::is_units_row;
use crate::input::name::tidy;
use crate::input::number::{self, DecimalMark};
use crate::input::text;
use crate::section::designation::Standard;

/// Whether the cell holds a number, or several as in `59.3 [82.7]`.
pub fn is_figure(value: &Value) -> bool {
    value.as_text().map_or(value.is_numeric(), number::is_figure)
}

pub fn figures_in(row: &Row) -> impl Iterator<Item = u32> {
    row.cells.iter().filter(|cell| is_figure(&cell.value)).map(|cell| cell.column)
}

pub fn first_column(row: &Row) -> u32 {
    row.cells.first().map_or(0, |cell| cell.column)
}

/// Whether the row has two numbers, and does not merely count its columns.
pub fn is_data(row: &Row) -> bool {
    figures_in(row).nth(1).is_some() && !row.counts_columns()
}

/// Whether a row has a designation of a standard form, and numbers to go with it.
pub fn looks_like_section(row: &Row) -> bool {
    has_designation(row) && is_data(row)
}

pub fn has_designation(row: &Row) -> bool {
    row.cells.iter().any(|cell| designation_in(&cell.value).is_some())
}

/// A designation with its family's code, or the start of one.
pub fn designation_in(value: &Value) -> Option<Standard> {
    let has_both = |text: &&str| {
        text.contains(|c: char| c.is_ascii_digit()) && text.contains(char::is_alphabetic)
    };
    Standard::parse(&tidy(value.as_text().filter(has_both)?)).filter(|name| name.family.is_some())
}

/// Whether the row has nothing that a section's row would have.
pub fn is_wordy(row: &Row) -> bool {
    row.cells.iter().all(|cell| cell.value.as_text().is_some() && !is_figure(&cell.value))
        && !has_designation(row)
}

pub fn is_only_units(row: &Row) -> bool {
    row.cells.len() >= 2 && is_wordy(row) && is_units_row(row)
}

/// Whether the row's numbers rise from left to right, as lengths do.
pub fn rises(row: &Row) -> bool {
    let number = |value: &Value| Some(value.number(DecimalMark::Point).ok()??.0.value);
    let numbers: Vec<f64> = row.cells.iter().filter_map(|cell| number(&cell.value)).collect();
    number::rise(&numbers)
}

/// A first cell of just `#` or `Note` may be the first of several heads.
pub fn is_note(row: &Row) -> bool {
    let is_head = |first: &Cell| matches!(first.value.as_text(), Some("#" | "Note" | "Notes"));
    text::is_note(&row.text()) && !(row.cells.len() > 2 && row.cells.first().is_some_and(is_head))
}

/// Whether two rows cannot be of one table, since one has a number where the other has its name.
pub fn are_unlike(upper: &Row, lower: &Row) -> bool {
    let name = |row: &Row| {
        row.cells.iter().find(|cell| designation_in(&cell.value).is_some()).map(|cell| cell.column)
    };
    name(upper).zip(name(lower)).is_some_and(|(own, other)| {
        own != other
            && lower.get(own).is_some_and(is_figure)
            && upper.get(other).is_none_or(is_figure)
    })
}

/// Whether a blank row stands between the two.
pub fn are_apart(upper: &Row, lower: &Row) -> bool {
    lower.index.saturating_sub(upper.index) > 1
}
