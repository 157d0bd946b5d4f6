//! Cuts a sheet down its blank columns, where lists stand beside other things.

use std::collections::BTreeSet;
use std::ops::Range;

use super::layout::{self, Table};
use super::meaning;
use crate::input::Source;
use crate::input::grid::{Cell, Row, Sheet};

/// Each block is searched for heads, so their number is bounded.
const MOST_BLOCKS: usize = 32;

/// The sheet's parts from left to right, or none if it is to be read whole. Lists that stand
/// side by side need not start on one row, and each may have its own titles and captions.
pub fn side_by_side(sheet: &Sheet, source: &Source) -> Vec<Sheet> {
    let cells = sheet.rows.iter().flat_map(|row| &row.cells);
    let filled: BTreeSet<u32> = cells.map(|cell| cell.column).collect();
    let follows_gap = |column: &u32| !filled.contains(&column.wrapping_sub(1));
    let blocks: Vec<u32> = filled.iter().copied().filter(follows_gap).take(MOST_BLOCKS).collect();
    if blocks.len() < 2 || source.header_row.is_some() || !source.columns.is_empty() {
        return Vec::new();
    }
    let lists = |sheet: &Sheet| -> Vec<(u32, u32)> {
        layout::of(sheet, source).tables.iter().filter_map(designation_head).collect()
    };
    let seen_whole = lists(sheet);
    let (mut cuts, mut rows_to_left) = (vec![0], None);
    let ends = blocks.iter().copied().skip(1).chain([u32::MAX]);
    for (start, end) in blocks.iter().copied().zip(ends) {
        let own = lists(&within(sheet, start..end));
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

fn designation_head(table: &Table) -> Option<(u32, u32)> {
    let head = table.heads.iter().find(|head| meaning::is_under_name(head))?;
    table.has_data().then_some((head.row, head.column))
}

fn within(sheet: &Sheet, columns: Range<u32>) -> Sheet {
    let cut = |row: &Row| {
        let cells = row.cells.iter().filter(|cell| columns.contains(&cell.column));
        let cells: Vec<Cell> = cells.cloned().collect();
        (!cells.is_empty()).then_some(Row { cells, ..*row })
    };
    let rows = sheet.rows.iter().filter_map(cut).collect();
    Sheet { rows, place: sheet.place.clone(), merges: sheet.merges.clone(), mark: sheet.mark }
}

/// Whether the sheet would hold a list if its rows were its columns.
pub fn runs_across(sheet: &Sheet, source: &Source) -> bool {
    let mut turned: Vec<Row> = Vec::new();
    for index in 0..MOST_BLOCKS as u32 {
        let turn = |row: &Row| Some(Cell { column: row.index, value: row.get(index)?.clone() });
        let cells: Vec<Cell> = sheet.rows.iter().take(200).filter_map(turn).collect();
        turned.extend((!cells.is_empty()).then_some(Row { index, fields: None, cells }));
    }
    let turned = Sheet { rows: turned, ..Sheet::default() };
    layout::of(&turned, source).tables.iter().any(|table| designation_head(table).is_some())
}
