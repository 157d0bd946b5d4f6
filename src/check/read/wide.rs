//! Pages as they are printed: sections down, and quantities or lengths across.

use super::rows::{self, numbers_in};
use super::table::Table;
use super::{Page, Reader, strays};
use crate::input::grid::{Row, Sheet};
use crate::input::head::is_units_row;

/// A table's heads and title reach no further above it than this.
const MOST_LINES: usize = 16;

pub fn read(sheet: &Sheet, reader: &mut Reader) {
    let (mut open, mut outside): (Option<Table>, Vec<&Row>) = (None, Vec::new());
    // The first row since the last row of values.
    let mut first_line = 0;
    for (at, row) in sheet.rows.iter().enumerate() {
        let lines = sheet.rows.get(first_line..at).unwrap_or_default();
        let (far, lines) = lines.split_at(lines.len().saturating_sub(MOST_LINES));
        if !holds_values(row, lines, open.as_ref(), reader) {
            continue;
        }
        outside.extend(far);
        match Table::under(sheet, lines, row, open.as_ref(), reader) {
            Some((table, not_heads)) => {
                outside.extend(not_heads);
                reader.pages.extend(open.replace(table).map(|table| table.page));
            }
            None => {
                outside.extend(lines);
                open.iter_mut().for_each(|table| table.take_captions(lines, reader));
            }
        }
        match &mut open {
            Some(table) => table.add(sheet, row),
            None => outside.push(row),
        }
        first_line = at + 1;
    }
    outside.extend(sheet.rows.iter().skip(first_line));
    reader.pages.extend(open.map(|table| table.page));
    let entries = strays(sheet, outside.into_iter().filter(|row| !row.counts_columns()));
    reader.pages.push(Page { entries, is_grid: true, ..Page::default() });
}

/// `lines` are the rows between this one and the last row of values.
fn holds_values(row: &Row, lines: &[Row], open: Option<&Table>, reader: &Reader) -> bool {
    let (numbers, is_alone) = (numbers_in(row), row.cells.len() < 2);
    let has_key_head = rows::has_key_head(row);
    if let Some(table) = open.filter(|_| lines.is_empty() && numbers > 0 && !has_key_head) {
        return if table.has_key_in(row) { !is_alone } else { !rows::rises(row) };
    } else if is_alone {
        return false;
    }
    // Without its family's code, a row of lengths could pass for a designation.
    let family = reader.hints.family.filter(|_| !has_key_head);
    if rows::designation_in(row, reader.hints.finder, family).is_some() {
        let is_class = |text: &str| matches!(text, "C" | "N" | "S");
        let has_class = row.cells.iter().filter_map(|cell| cell.value.as_text()).any(is_class);
        return numbers > 0 || has_class || open.is_some() && lines.is_empty();
    } else if has_key_head || numbers == 0 || row.counts_columns() || is_units_row(row) {
        return false;
    }
    // The row is not known by its designation. It may be the lengths, unless they have been given.
    if lines.iter().any(|line| rows::rises(line) && !line.counts_columns()) {
        return true;
    }
    let leftmost = lines.iter().filter_map(|line| line.cells.first()).map(|cell| cell.column).min();
    match (open, row.cells.first()) {
        (Some(table), Some(first)) => {
            table.has_key_in(row) && (first.value.is_numeric() || !rows::rises(row))
        }
        (None, Some(first)) => {
            Some(first.column) <= leftmost && lines.iter().any(|line| line.cells.len() > 1)
        }
        (_, None) => false,
    }
}
