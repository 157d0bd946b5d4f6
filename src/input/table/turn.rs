//! Tables whose sections run across the page, turned so that each section has a row.

use std::collections::BTreeMap;

use super::caller::Caller;
use super::rows::{are_apart, designation_in, figures_in, is_data, is_figure, looks_like_section};
use crate::input::grid::{Cell, Marks, Merge, Row, Sheet};
use crate::input::head::Head;

/// How far under a row of names its first values may be.
const REACH: usize = 4;

/// The sheet cut above each row that names sections, with those parts turned and the others as
/// they are. Nothing, if no row does.
pub fn at_names(sheet: &Sheet, caller: &impl Caller) -> Vec<Sheet> {
    let rows = sheet.rows.as_slice();
    let (mut parts, mut done, mut at) = (Vec::new(), 0, 0);
    while let Some((names, below)) = rows.get(at..).and_then(<[Row]>::split_first) {
        if !names_columns(names, below) {
            at += 1;
            continue;
        }
        let above = rows.get(done..at).unwrap_or_default();
        let titles = above.iter().rev().take_while(|row| !is_data(row)).count();
        let (upright, titles) = above.split_at(above.len() - titles);
        parts.extend((!upright.is_empty()).then(|| sheet.with_rows(upright.to_vec())));
        done = at + 1 + length(names, below, caller);
        parts.push(turn(sheet, titles, rows.get(at..done).unwrap_or_default()));
        at = done;
    }
    let rest = rows.get(done..).filter(|rest| done > 0 && !rest.is_empty());
    parts.extend(rest.map(|rest| sheet.with_rows(rest.to_vec())));
    parts
}

/// Whether the row has two or more designations, with numbers beneath them and none beside.
fn names_columns(row: &Row, below: &[Row]) -> bool {
    // From the right, since a number is told sooner than a name.
    if row.cells.len() < 2 || row.cells.iter().rev().any(|cell| is_figure(&cell.value)) {
        return false;
    }
    let is_name = |cell: &&Cell| designation_in(&cell.value).is_some_and(|name| name.is_complete());
    let names: Vec<u32> = row.cells.iter().filter(is_name).map(|cell| cell.column).collect();
    let has_values = |row: &Row| {
        let under_names = figures_in(row).filter(|column| names.binary_search(column).is_ok());
        2 * under_names.count() > names.len() && !looks_like_section(row)
    };
    names.len() >= 2 && below.iter().take(REACH).any(has_values)
}

/// How many of the rows below its names belong to a table: up to its last values before other
/// names or heads.
fn length(names: &Row, below: &[Row], caller: &impl Caller) -> usize {
    let is_name = |cell: &Cell| {
        caller.is_name(&Head { lines: vec![cell.value.shown().into()], ..Head::default() })
    };
    let mut length = 0;
    for (at, row) in below.iter().enumerate() {
        let upper = at.checked_sub(1).and_then(|at| below.get(at)).unwrap_or(names);
        let is_other_heads =
            are_apart(upper, row) && row.cells.len() > 1 && row.cells.iter().take(1).any(is_name);
        let rest = below.get(at + 1..).unwrap_or_default();
        if is_other_heads || looks_like_section(row) || names_columns(row, rest) {
            break;
        }
        if row.cells.len() > 1 {
            length = at + 1;
        }
    }
    length
}

/// A sheet of these rows turned. Its places still name the cells of the file.
pub fn turn(sheet: &Sheet, titles: &[Row], rows: &[Row]) -> Sheet {
    let swap = |(row, column): (u32, u32)| (column, row);
    let within = rows.first().map_or(0, |row| row.index)..=rows.last().map_or(0, |row| row.index);
    let mut cells: BTreeMap<u32, Vec<Cell>> = BTreeMap::new();
    for row in rows {
        for Cell { column, value } in &row.cells {
            cells
                .entry(*column)
                .or_default()
                .push(Cell { column: row.index, value: value.clone() });
        }
    }
    let rows = cells.into_iter().map(|(index, cells)| Row { index, fields: None, cells }).collect();
    let merges = sheet.merges.iter().filter(|merge| within.contains(&merge.first.0));
    let merges = merges.map(|merge| Merge { first: swap(merge.first), last: swap(merge.last) });
    let mut turned = Sheet::new(sheet.place.clone(), rows, merges.collect(), sheet.mark);
    (turned.place.is_turned, turned.mark) = (true, sheet.mark);
    turned.titles = titles.to_vec();
    turned.marks = Marks {
        is_hidden: sheet.marks.is_hidden,
        hidden_rows: sheet.marks.hidden_columns.clone(),
        hidden_columns: sheet.marks.hidden_rows.clone(),
        struck_rows: Vec::new(),
        struck_cells: sheet.marks.struck_cells.iter().copied().map(swap).collect(),
        has_striking_rule: sheet.marks.has_striking_rule,
    };
    turned
}
