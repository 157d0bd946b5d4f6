//! Where a table's designations stand, and the heads that name its rows.

use std::ops::RangeInclusive;

use crate::check::finder::Finder;
use crate::input::grade::split_name;
use crate::input::grid::{Cell, Row, Value};
use crate::input::name::{Names, tidy};
use crate::input::text::{among, words};
use crate::input::unit::Unit;
use crate::section::Family;
use crate::section::designation::Standard;

/// `100 | x | 50 | x | 6.0 | RHS` and a footnote mark.
const MOST_PARTS: usize = 7;

fn is_made_of(text: &str, needed: &str, allowed: &str) -> bool {
    if text.len() > 48 || !text.contains(char::is_alphabetic) {
        return false;
    }
    let words = words(Unit::split_from(text).0);
    words.iter().any(|word| among(needed, word))
        && words.iter().all(|word| among(needed, word) || among(allowed, word))
}

/// Whether the text heads the designations.
pub fn is_name_head(text: &str) -> bool {
    let needed =
        "designation section sections size name member profile bolt weld beam column shape";
    is_made_of(text, needed, "serial nominal steel le l length effective span m leg diameter")
}

pub fn is_grade_head(text: &str) -> bool {
    is_made_of(text, "grade category steel spacing", "metal bolt bolting weld of")
}

/// Whether the text heads lengths or holes: a row of them beside it, or a column beneath.
pub fn is_argument_head(text: &str) -> bool {
    is_made_of(text, "length lengths span le l lex ley bs", "effective stiff bearing e b s in")
        || is_made_of(text, "hole", "bolt diameter dia size d h") && text.len() > 5
}

/// Whether the text heads a count of holes.
pub fn is_holes_head(text: &str) -> bool {
    is_made_of(text, "holes", "no number of bolt in tension flange per")
}

/// Whether the text is a designation that needs no help from a title.
pub fn is_whole(name: &str, finder: &Finder) -> bool {
    if !name.contains(char::is_alphabetic) {
        return false;
    }
    let name = split_name(name).0;
    let is_standard = |standard: Standard| standard.family.is_some() && standard.is_complete();
    Standard::parse(name).is_some_and(is_standard) || finder.lists(name)
}

/// The designations that start at the first of `cells`, each with its last column.
fn names_from(row: &Row, cells: &[Cell]) -> impl Iterator<Item = (u32, String)> {
    let first = cells.first().map_or(0, |cell| cell.column);
    let near = cells.iter().take_while(move |cell| ((cell.column - first) as usize) < MOST_PARTS);
    near.filter_map(move |cell| {
        Some((cell.column, Names::new((first..=cell.column).collect()).read(row).ok()??))
    })
}

/// The columns of each designation in the cells that `is_name` accepts, from left to right.
pub fn all_in(
    row: &Row,
    mut cells: &[Cell],
    is_name: impl Fn(&str) -> bool,
) -> Vec<RangeInclusive<u32>> {
    let is_wordy = |cell: &Cell| !cell.value.is_numeric() && !cell.value.is_placeholder();
    let mut all = Vec::new();
    while let Some((first, rest)) = cells.split_first() {
        // Every designation has letters, within a few cells of its start.
        let found = (cells.iter().take(MOST_PARTS).any(is_wordy))
            .then(|| names_from(row, cells).find(|(_, name)| is_name(name)))
            .flatten();
        cells = match found {
            Some((last, _)) => {
                all.push(first.column..=last);
                cells.split_at(cells.partition_point(|cell| cell.column <= last)).1
            }
            None => rest,
        };
    }
    all
}

/// The columns at the start of the row whose sizes name a section, though they have no family's code.
pub fn sizes_in(
    row: &Row,
    cells: &[Cell],
    finder: &Finder,
    family: Option<Family>,
) -> Option<RangeInclusive<u32>> {
    let is_known = |name: &str| {
        let named = with_family(name, family);
        Standard::parse(&named).is_some_and(|standard| standard.is_complete())
            && finder.knows(&named)
    };
    // A number after the first cell is a value or a grade, even if a 300PFC exists.
    let is_start = |at: usize| at == 0 || cells.get(at).is_some_and(|c| !c.value.is_numeric());
    (0..cells.len().min(3)).filter(|&at| is_start(at)).find_map(|at| {
        let cells = cells.get(at..)?;
        let (last, _) = names_from(row, cells).find(|(_, name)| is_known(name))?;
        Some(cells.first()?.column..=last)
    })
}

/// `100x50x6` on a page of RHS is a `100x50x6RHS`.
pub fn with_family(name: &str, family: Option<Family>) -> String {
    use Family::*;
    match (Standard::parse(name), family) {
        (Some(mut standard), Some(family)) if standard.family.is_none() => {
            let by_mass = matches!(family, UB | UC | WB | WC | BT | CT);
            standard.code_at = if by_mass { 1 } else { standard.sizes.len() };
            standard.family = Some(family);
            standard.to_string()
        }
        _ => name.to_owned(),
    }
}

/// Whether the cell names a section by itself, or holds the code of one that is split.
pub fn shows_name(value: &Value, finder: &Finder) -> bool {
    let is_sizes = |text: &str| Standard::parse(text).is_some_and(|name| name.sizes.len() == 3);
    value.as_text().is_some_and(|text| {
        text.contains(char::is_alphabetic)
            && text.len() <= 80
            && (is_whole(&tidy(text), finder) || text.parse::<Family>().is_ok() || is_sizes(text))
    })
}
