//! Telling a printed page's rows of values from its heads and titles.

use std::ops::RangeInclusive;

use super::super::Finder;
use crate::input::grid::{Cell, Row, Value};
use crate::input::name::Names;
use crate::input::number::DecimalMark;
use crate::input::text::{among, words};
use crate::input::unit::Unit;
use crate::section::Family;
use crate::section::designation::Standard;

/// `100 | x | 50 | x | 6.0 | RHS` and a footnote mark.
const MOST_PARTS: usize = 7;

pub fn numbers_in(row: &Row) -> usize {
    row.cells.iter().filter(|cell| cell.value.is_numeric()).count()
}

fn is_made_of(text: &str, needed: &str, allowed: &str) -> bool {
    let words = words(Unit::split_from(text).0);
    words.iter().any(|word| among(needed, word))
        && words.iter().all(|word| among(needed, word) || among(allowed, word))
}

/// Whether the text heads the designations.
pub fn is_name_head(text: &str) -> bool {
    let needed =
        "designation section sections size name member profile bolt weld beam column shape";
    is_made_of(text, needed, "serial nominal steel le l length effective span m")
}

pub fn is_grade_head(text: &str) -> bool {
    is_made_of(text, "grade category steel spacing", "metal bolt bolting weld of")
}

/// Whether the text stands before a row of lengths, as `l_e (m)` does.
fn is_argument_head(text: &str) -> bool {
    is_made_of(text, "length lengths span le l lex ley bs", "effective stiff bearing e b s in")
}

/// The columns of a designation that starts at the first of `cells`.
pub fn designation_from(
    row: &Row,
    cells: &[Cell],
    finder: &Finder,
    family: Option<Family>,
) -> Option<RangeInclusive<u32>> {
    let first = cells.first()?.column;
    let near = cells.iter().take_while(|cell| ((cell.column - first) as usize) < MOST_PARTS);
    let names: Vec<(u32, String)> = near
        .filter_map(|cell| {
            Some((cell.column, Names::new((first..=cell.column).collect()).read(row).ok()??))
        })
        .collect();
    let is_whole = |name: &str| match Standard::parse(name) {
        Some(standard) => standard.family.is_some() && standard.is_complete(),
        None => finder.knows(name),
    };
    // Sizes with no family's code are a designation only if they name a section.
    let is_known = |name: &str| {
        let named = with_family(name, family);
        // A number after the first cell is a value or a grade, even if a 300PFC exists.
        let follows_name =
            cells.len() < row.cells.len() && row.get(first).is_some_and(Value::is_numeric);
        let is_complete = Standard::parse(&named).is_some_and(|standard| standard.is_complete());
        is_complete && !follows_name && finder.knows(&named)
    };
    let found = names.iter().find(|(_, name)| is_whole(name));
    found.or_else(|| names.iter().find(|(_, name)| is_known(name))).map(|&(last, _)| first..=last)
}

/// The columns of the first designation in the row.
pub fn designation_in(
    row: &Row,
    finder: &Finder,
    family: Option<Family>,
) -> Option<RangeInclusive<u32>> {
    let starts =
        row.cells.iter().enumerate().filter(|(at, cell)| *at < 2 || !cell.value.is_numeric());
    starts.take(8).find_map(|(at, _)| designation_from(row, row.cells.get(at..)?, finder, family))
}

/// `100x50x6` on a page of RHS is a `100x50x6RHS`.
pub fn with_family(name: &str, family: Option<Family>) -> String {
    match (Standard::parse(name), family) {
        (Some(mut standard), Some(family)) if standard.family.is_none() => {
            let by_mass = matches!(family, Family::UB | Family::UC | Family::WB | Family::WC)
                || matches!(family, Family::BT | Family::CT);
            standard.code_at = if by_mass { 1 } else { standard.sizes.len() };
            standard.family = Some(family);
            standard.to_string()
        }
        _ => name.to_owned(),
    }
}

/// Whether any of the row's cells says that it is a row of heads.
pub fn has_key_head(row: &Row) -> bool {
    let mut texts = row.cells.iter().filter_map(|cell| cell.value.as_text());
    texts.any(|text| is_name_head(text) || is_argument_head(text))
}

/// Whether the row's numbers rise from left to right, as lengths do.
pub fn rises(row: &Row) -> bool {
    let number = |value: &Value| Some(value.number(DecimalMark::Point).ok()??.0.value);
    let numbers: Vec<f64> = row.cells.iter().filter_map(|cell| number(&cell.value)).collect();
    numbers.len() >= 2 && numbers.is_sorted_by(|a, b| a < b)
}
