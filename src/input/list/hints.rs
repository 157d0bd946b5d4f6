//! The columns that a job names, by head or by letter.

use super::columns::{Column, NAMED};
use crate::fault::{Fault, Place};
use crate::input::field::Field;
use crate::input::grid::Sheet;
use crate::input::head::Head;
use crate::input::source::Source;
use crate::input::table::Table;
use crate::input::text::{self, quoted};
use crate::input::unit::Unit;

/// A letter may name a column up to ZZ, or any further one that is filled.
const LETTERED: u32 = 26 * 27;

/// Whether a job's text for a column is this head, with or without its unit.
pub fn is_titled(head: &Head, hint: &str) -> bool {
    let words = text::words(Unit::split_from(hint).0);
    !words.is_empty()
        && !hint.starts_with('$')
        && [head.label(), &head.lines.join(" ")].iter().any(|title| text::words(title) == words)
}

/// The text that names a column in a job: its head, or else `$` and its letter.
pub fn key(place: &Place, table: &Table, head: &Head) -> String {
    let label = head.label();
    let is_unique = table.heads.iter().filter(|other| other.label() == label).count() == 1;
    match is_unique && table.is_known && is_titled(head, label) {
        true => label.to_owned(),
        false => format!("${}", place.column_label(head.column)),
    }
}

pub fn columns(sheet: &Sheet, table: &Table, source: &Source) -> Result<Vec<Column>, Fault> {
    let column = |(&field, hint): (&Field, &String)| {
        let head = find(sheet, table, hint, &format!("gives {} as", field.name()))?;
        Ok(Column::new(&head, field, NAMED, |_| true))
    };
    source.columns.iter().filter(|(_, hint)| !hint.is_empty()).map(column).collect()
}

pub fn ignored(sheet: &Sheet, table: &Table, source: &Source) -> Result<Vec<Head>, Fault> {
    let found = source.ignore.iter().map(|hint| find(sheet, table, hint, "ignores"));
    // Of several tables, only some may have the column.
    found.filter(|head| head.is_ok() || source.table.is_some()).collect()
}

fn find(sheet: &Sheet, table: &Table, hint: &str, verb: &str) -> Result<Head, Fault> {
    let refusal = |cause: &str| {
        Fault::new(sheet.place.clone(), format!("the job {verb} column {}, {cause}", quoted(hint)))
    };
    let titled: Vec<&Head> = table.heads.iter().filter(|head| is_titled(head, hint)).collect();
    let exact: Vec<&Head> = titled.iter().copied().filter(|head| head.label() == hint).collect();
    let letter = hint.strip_prefix('$').unwrap_or(hint);
    let mut all = (0..LETTERED).chain(table.heads.iter().map(|head| head.column));
    let lettered = all.find(|&column| sheet.place.column_label(column) == letter);
    match (exact.as_slice(), lettered, titled.as_slice()) {
        ([head], ..) | ([], None, [head]) => Ok((*head).clone()),
        ([], Some(column), _) => {
            let head = table.heads.iter().find(|head| head.column == column);
            Ok(head.cloned().unwrap_or(Head { column, ..Head::default() }))
        }
        (_, _, []) => {
            let heads: Vec<String> = table.heads.iter().map(|head| quoted(head.label())).collect();
            Err(refusal(&format!("but the heads are {}", text::listed(&heads, 12))))
        }
        _ => Err(refusal("but several columns have that head: give its letter, as in \"$C\"")),
    }
}
