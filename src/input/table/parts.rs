//! The parts of a sheet that are searched for tables one at a time.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::Range;

use super::caller::Caller;
use super::found::Table;
use super::rows::{is_figure, looks_like_section};
use super::{search, turn};
use crate::input::grid::{Cell, Row, Sheet};

/// Each block is searched for heads, so their number is bounded.
const MOST_BLOCKS: usize = 32;
/// A table with its sections across has no more quantities than this.
const MOST_TURNED_ROWS: usize = 200;

/// The sheet itself, unless tables stand on it side by side and out of step, or sections run
/// across it.
pub fn parts<'a>(sheet: &'a Sheet, caller: &impl Caller) -> Vec<Cow<'a, Sheet>> {
    let mut parts = turn::at_names(sheet, caller);
    if parts.is_empty()
        && sheet.rows.len() <= MOST_TURNED_ROWS
        && !sheet.rows.iter().any(looks_like_section)
    {
        parts = turned_with(sheet, caller, 2);
        // Marks such as `B1` and `B2` across the top may pass for two heads.
        let is_better =
            |turned: &Sheet| known_pairs(sheet, caller) <= 1 && known_pairs(turned, caller) > 1;
        parts.retain(|turned| lists(sheet, caller).is_empty() || is_better(turned));
    }
    if parts.is_empty() {
        parts = side_by_side(sheet, caller);
    }
    if parts.is_empty() {
        vec![Cow::Borrowed(sheet)]
    } else {
        parts.into_iter().map(Cow::Owned).collect()
    }
}

/// The sheet turned, if that gives a table that the caller knows, even of one section.
pub fn turned(sheet: &Sheet, caller: &impl Caller) -> Vec<Sheet> {
    if sheet.rows.len() > MOST_TURNED_ROWS { Vec::new() } else { turned_with(sheet, caller, 1) }
}

fn turned_with(sheet: &Sheet, caller: &impl Caller, least: usize) -> Vec<Sheet> {
    let titles = sheet.rows.iter().take_while(|row| row.cells.len() == 1).count();
    let (titles, rows) = sheet.rows.split_at(titles);
    let turned = turn::turn(sheet, titles, rows);
    let is_list = |table: &Table| {
        let Some(names) = table.heads.iter().find(|head| caller.is_name(head)) else {
            return false;
        };
        let is_named = |row: &&Row| row.get(names.column).is_some_and(|name| !is_figure(name));
        table.is_known && table.body.len() >= least && table.body.iter().all(is_named)
    };
    let has_list = search::find(&turned, caller).tables.iter().any(is_list);
    if has_list { vec![turned] } else { Vec::new() }
}

/// How many neighbouring heads the caller knows two by two, as a measure of how well it knows them.
fn known_pairs(sheet: &Sheet, caller: &impl Caller) -> usize {
    let pairs = |table: &Table| table.heads.windows(2).filter(|pair| caller.knows(pair)).count();
    search::find(sheet, caller).tables.iter().map(pairs).sum()
}

/// The cell that heads the names of each table that the caller knows.
fn lists(sheet: &Sheet, caller: &impl Caller) -> Vec<(u32, u32)> {
    let name_head = |table: &Table| {
        let head = table.heads.iter().find(|head| caller.is_name(head))?;
        (table.is_known && table.has_data()).then_some((head.row, head.column))
    };
    search::find(sheet, caller).tables.iter().filter_map(name_head).collect()
}

/// The sheet cut down its blank columns, or nothing if it is to be read whole. Tables that stand
/// side by side need not start on one row, and each may have its own titles and captions.
fn side_by_side(sheet: &Sheet, caller: &impl Caller) -> Vec<Sheet> {
    let cells = sheet.rows.iter().flat_map(|row| &row.cells);
    // Collecting would first sort every cell.
    let mut filled = BTreeSet::new();
    filled.extend(cells.map(|cell| cell.column));
    let follows_gap = |column: &u32| !filled.contains(&column.wrapping_sub(1));
    let blocks: Vec<u32> = filled.iter().copied().filter(follows_gap).take(MOST_BLOCKS).collect();
    if blocks.len() < 2 {
        return Vec::new();
    }
    let seen_whole = lists(sheet, caller);
    let (mut cuts, mut rows_to_left) = (vec![0], None);
    let ends = blocks.iter().copied().skip(1).chain([u32::MAX]);
    for (start, end) in blocks.iter().copied().zip(ends) {
        let own = lists(&within(sheet, start..end), caller);
        let Some(first) = own.first() else { continue };
        let rows: Vec<u32> = own.iter().map(|&(row, _)| row).collect();
        // A block beside a list may be more columns of it, and lists whose heads are level may
        // share a title. So the sheet is cut only where a list would be lost or cut short.
        let is_lost = !seen_whole.contains(first);
        if is_lost || rows_to_left.as_ref().is_some_and(|left| *left != rows) {
            cuts.extend([start].into_iter().chain(is_lost.then_some(end)));
        }
        rows_to_left = Some(rows);
    }
    cuts.dedup();
    if cuts.len() < 2 {
        return Vec::new();
    }
    let ends = cuts.iter().copied().skip(1).chain([u32::MAX]);
    cuts.iter().zip(ends).map(|(&start, end)| within(sheet, start..end)).collect()
}

fn within(sheet: &Sheet, columns: Range<u32>) -> Sheet {
    let cut = |row: &Row| {
        let cells = row.cells.iter().filter(|cell| columns.contains(&cell.column));
        let cells: Vec<Cell> = cells.cloned().collect();
        (!cells.is_empty()).then_some(Row { cells, ..*row })
    };
    sheet.with_rows(sheet.rows.iter().filter_map(cut).collect())
}
