//! The values that a cell holds.

use crate::as4100::Class;
use crate::check::figure::{Figure, USUAL_FIGURES};
use crate::check::page::{Claim, Column, Entry, Heading, Key, Page};
use crate::check::units::WrittenUnit;
use crate::input::grid::{Row, Sheet, Value};
use crate::input::number::NotANumber;
use crate::input::text::{without_footnote, words};

/// A cell holds no more values than this.
const MOST_PARTS: usize = 3;

pub fn class_of(text: &str) -> Option<Class> {
    if text.len() > 16 || !text.starts_with(['C', 'N', 'S', 'c', 'n', 's']) {
        return None;
    }
    match words(without_footnote(text)).concat().as_str() {
        "c" | "compact" => Some(Class::Compact),
        "n" | "nc" | "noncompact" => Some(Class::NonCompact),
        "s" | "slender" => Some(Class::Slender),
        _ => None,
    }
}

/// A sign before a number, as in `†123`, points to a note.
fn unmarked(text: &str) -> &str {
    text.trim_start_matches(['†', '‡', '§', '#', '¶', '!', ' '])
}

/// Whether it is a value under any head: a number, a class, or a number that is spoilt.
pub fn is_value(value: &Value) -> bool {
    let is_like = |text: &str| {
        let start = unmarked(text).trim_start_matches(['(', '[', '<', '>', '≤', '≥', '~', ' ']);
        start.starts_with(|c: char| c.is_ascii_digit()) || class_of(text).is_some()
    };
    value.as_text().is_none_or(is_like) || value.is_numeric()
}

/// The cell as one value. `row` is among the page's keys.
pub fn entry(sheet: &Sheet, row: usize, cell: (u32, u32), value: &Value) -> Entry {
    let bare = value.as_text().filter(|text| unmarked(text) != *text);
    let bare = bare.and_then(|text| Value::from_text(unmarked(text)));
    let value = bare.as_ref().unwrap_or(value);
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
    let class = figure.is_err().then(|| class_of(&text)).flatten();
    Entry { row, cell, text, figure, class, unit }
}

/// The one value of a cell, or the several of `59.3 [82.7]`, `59.3/82.7` or `633 C`. A dash keeps
/// its place among them, as `None`.
pub fn entries(sheet: &Sheet, row: usize, cell: (u32, u32), value: &Value) -> Vec<Option<Entry>> {
    let whole = entry(sheet, row, cell, value);
    if whole.figure.is_err()
        && let Err(NotANumber::Text(text)) = value.number(sheet.mark)
    {
        let parts = text.split(['[', ']', '(', ')', '/', ';', ' ']).filter_map(Value::from_text);
        let read = |part: Value| (!part.is_placeholder()).then(|| entry(sheet, row, cell, &part));
        let parts: Vec<Option<Entry>> = parts.take(MOST_PARTS + 1).map(read).collect();
        let is_read = |part: &Entry| part.figure.is_ok() || part.class.is_some();
        if parts.len() <= MOST_PARTS
            && parts.iter().flatten().any(|part| part.figure.is_ok())
            && parts.iter().flatten().all(is_read)
        {
            return parts;
        }
    }
    vec![Some(whole)]
}

/// The numbers of rows that belong to no table, so that they are counted as unchecked.
/// A lone number is taken for a page number or a date, unless it `counts_alone`.
pub fn strays<'a>(
    sheet: &Sheet,
    rows: impl IntoIterator<Item = &'a Row>,
    counts_alone: impl Fn(&Row) -> bool,
) -> Page {
    let mut entries = Vec::new();
    for row in rows.into_iter().filter(|row| !row.counts_columns()) {
        let numbers = || row.cells.iter().filter(|cell| cell.value.is_numeric());
        if numbers().nth(1).is_some() || counts_alone(row) {
            entries.extend(numbers().map(|c| entry(sheet, 0, (row.index, c.column), &c.value)));
        }
    }
    let claim = Claim::unknown("the value is outside any table that was found");
    let column =
        Column { heading: Heading { claim, ..Heading::default() }, entries, ..Column::default() };
    let (place, keys) = (sheet.place.clone(), vec![Key::default()]);
    Page { place, keys, columns: vec![column], ..Page::default() }
}

/// A spreadsheet shows 1.00 as 1, which would pass for 0.6. The other values of the column, and of
/// those with the same quantity, show how many decimals were printed.
pub fn restore_zeros(page: &mut Page) {
    let figures = |column: &Column| {
        column.entries.iter().filter_map(|entry| entry.figure.clone().ok()).collect::<Vec<_>>()
    };
    if !page.columns.iter().flat_map(figures).any(|figure| figure.is_unformatted) {
        return;
    }
    let kind = |column: &Column| match (column.heading.claim.first, column.heading.at) {
        (Some(named), _) => (named.0.name.as_str(), None),
        (None, at) => ("", at.is_none().then_some(column.index)),
    };
    let mut decimals = std::collections::HashMap::new();
    for column in &page.columns {
        let most = decimals.entry(kind(column)).or_insert(0);
        *most = figures(column).iter().map(|figure| figure.decimals).fold(*most, i32::max);
    }
    for column in &mut page.columns {
        let most = decimals.get(&kind(column)).copied().unwrap_or(0);
        for entry in &mut column.entries {
            if let Some(figure) = entry.figure.as_mut().ok().filter(|f| f.is_unformatted) {
                *figure = figure.padded(most, page.stated.figures.unwrap_or(USUAL_FIGURES));
                entry.text = figure.to_string();
            }
        }
    }
}
