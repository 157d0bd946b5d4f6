//! Which columns hold the designation.

use super::columns::Column;
use super::meaning;
use crate::input::field::Field;
use crate::input::grid::{Row, Value};
use crate::input::name::{Names, tidy};
use crate::input::table::Table;
use crate::section::designation::{Standard, family_code};
use crate::section::{Dimension, Family};

/// `100 | x | 50 | x | 6.0 | RHS` and a footnote mark.
const MOST_PARTS: u32 = 7;

/// The designation's columns from left to right; none if the table has no designations.
pub fn find(table: &Table, headed: &[Column], others: &[Column], sample: &[&Row]) -> Vec<u32> {
    let Some(first) = first(table, headed, others, sample) else { return Vec::new() };
    let head = |column| table.heads.iter().find(|head| head.column == column);
    let following = || (1..MOST_PARTS).filter_map(|step| first.checked_add(step));
    let is_merged = |column: &u32| {
        let lines = |column| head(column).map(|head| &head.lines).filter(|lines| !lines.is_empty());
        lines(*column).is_some() && lines(*column) == lines(first)
    };
    let merged: Vec<u32> = [first].into_iter().chain(following().take_while(is_merged)).collect();

    let Some(row) = sample.iter().find(|row| row.get(first).is_some()) else { return merged };
    let standard = |columns: &[u32]| {
        let name = Names::new(columns.to_vec()).read(row).ok()??;
        Standard::parse(&name)
    };
    let is_complete = |columns: &[u32]| standard(columns).is_some_and(|s| s.is_complete());
    if is_complete(&[first]) && standard(&[first]).is_some_and(|name| name.family.is_some()) {
        return vec![first];
    }
    // The rest of a designation may stand under no head, or under that of the mass, the wall or
    // the family. Only a flanged section has its mass in its name, and only another its wall.
    let has_flanges = others.iter().any(|column| column.field == Field::Dimension(Dimension::Tf))
        || standard(&[first]).and_then(|name| name.family).is_some_and(Family::is_flanged);
    let last_size = if has_flanges { Field::Mass } else { Field::Dimension(Dimension::T) };
    let (mut grown, mut best) = (merged.clone(), merged);
    for column in following().skip(grown.len() - 1) {
        let gives = |field| others.iter().any(|c| c.index() == column && c.field == field);
        let is_titled = head(column).is_some_and(meaning::is_under_name);
        let may_join = if gives(Field::Mass) || gives(Field::Family) || gives(last_size) {
            let is_wanted = !is_complete(&grown) && (gives(last_size) || gives(Field::Family));
            is_wanted || (is_titled && !gives(Field::Mass))
        } else {
            let follows_x =
                matches!(row.get(column - 1).and_then(Value::as_text), Some("x" | "X" | "×"));
            follows_x || is_titled || head(column).is_none_or(|head| head.lines.is_empty())
        };
        if !may_join {
            break;
        }
        grown.push(column);
        let is_whole = |name: Standard| {
            let is_serial_size = name.sizes.first().is_some_and(|size| size.value >= 20.0);
            is_serial_size && (name.is_complete() || (is_titled && gives(last_size)))
        };
        if standard(&grown).is_some_and(is_whole) {
            best = grown.clone();
        }
    }
    best
}

fn first(table: &Table, headed: &[Column], others: &[Column], sample: &[&Row]) -> Option<u32> {
    let texts = |column: u32| sample.iter().filter_map(move |row| row.get(column)?.as_text());
    let has_standard_names = |column: u32| {
        texts(column).filter_map(|text| Standard::parse(&tidy(text))).any(|s| s.family.is_some())
    };
    let is_filled = |column: u32| sample.iter().any(|row| row.get(column).is_some());
    // `max_by_key` takes the last of equals, and the leftmost is wanted.
    let best = (headed.iter().rev())
        .max_by_key(|c| (is_filled(c.index()), c.rank, has_standard_names(c.index())));
    let under_name = || table.heads.iter().find(|head| meaning::is_under_name(head));
    let unheaded = || {
        let is_free = |column: &u32| {
            table.span.contains(column) && others.iter().all(|other| other.index() != *column)
        };
        let row = sample.first()?;
        let worded = row.cells.iter().filter(|cell| !cell.value.is_numeric());
        let free: Vec<u32> = worded.map(|cell| cell.column).filter(is_free).collect();
        let first_read =
            others.iter().filter(|c| c.field.kind().is_some()).map(Column::index).min();
        let leading = free.first().filter(|&&column| first_read.is_none_or(|read| column < read));
        free.iter().find(|&&column| has_standard_names(column)).or(leading).copied()
    };
    // Of `508.0 | x | 16.0 | CHS` under one head, only the x and the code have no symbol.
    let start = |column: u32| {
        let is_link = |text: &str| matches!(text, "x" | "X" | "×") || family_code(text).is_some();
        if !texts(column).next().is_some_and(is_link) {
            return column;
        }
        let is_titled = |left: &u32| {
            table.heads.iter().any(|head| head.column == *left && meaning::is_under_name(head))
        };
        (0..column).rev().take(MOST_PARTS as usize).take_while(is_titled).last().unwrap_or(column)
    };
    best.map(|column| start(column.index()))
        .or_else(unheaded)
        .or_else(|| Some(under_name()?.column))
}
