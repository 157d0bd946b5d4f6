//! The rows that evidence is taken from.

use crate::input::list::columns::Columns;
use crate::input::list::entry::Entry;
use crate::input::list::numbers::Numbers;
use crate::section::Section;

/// So many rows, spread over the table, vote on each column.
const SIZE: usize = 40;

pub fn of<'a>(entries: &'a [Entry], columns: &'a Columns) -> Vec<Numbers<'a>> {
    let spread = entries.iter().step_by(entries.len() / SIZE + 1);
    spread.map(|entry| Numbers::read(entry, columns)).collect()
}

/// Those that make a section.
pub fn sound<'a>(entries: &'a [Entry], columns: &'a Columns) -> Vec<(Numbers<'a>, Section)> {
    let with_section = |numbers: Numbers<'a>| {
        let section = numbers.section(&numbers.measure(1.0)).ok()?;
        Some((numbers, section))
    };
    of(entries, columns).into_iter().filter_map(with_section).collect()
}
