//! The lines above a printed table: which are its title, and which its heads.

use super::rows::{has_key_head, numbers_in};
use super::title::Title;
use crate::input::grid::{Row, Sheet};
use crate::input::head::{self, Head, is_units_row};

pub struct Above<'a> {
    title: &'a [Row],
    heads: &'a [Row],
    /// Such as `610UB`, between the heads and the first row.
    pub captions: &'a [Row],
    name_column: u32,
}

impl<'a> Above<'a> {
    /// `name_column` is where the rows beneath start.
    pub fn new(lines: &'a [Row], name_column: u32) -> Self {
        let is_indented = |row: &Row| row.cells.first().is_some_and(|c| c.column > name_column);
        let is_head = |row: &Row| {
            let is_prose =
                row.cells.first().is_some_and(|c| c.value.shown().split(' ').count() > 3);
            has_key_head(row)
                || is_units_row(row)
                || is_indented(row)
                || row.cells.len() > 1 && !is_prose
        };
        let is_last_head = |row: &Row| is_head(row) && (row.cells.len() > 1 || is_indented(row));
        let after = |found: Option<usize>| found.map_or(0, |at| at + 1);
        let (above, captions) = lines.split_at(after(lines.iter().rposition(is_last_head)));
        let (title, heads) = above.split_at(after(above.iter().rposition(|row| !is_head(row))));
        Self { title, heads, captions, name_column }
    }

    pub fn heads(&self, sheet: &Sheet) -> Vec<Head> {
        let numbers_columns =
            |row: &Row| row.counts_columns() && row.get(self.name_column).is_some();
        let mut rows: Vec<Row> =
            self.heads.iter().filter(|row| !numbers_columns(row)).cloned().collect();
        rows.iter_mut().for_each(|row| row.cells.retain(|cell| !cell.value.is_placeholder()));
        head::stack(sheet, &rows)
    }

    pub fn has_key_head(&self) -> bool {
        self.heads.iter().any(has_key_head)
    }

    pub fn title(&self) -> Title {
        // A title that is centred, or that a CSV file cuts at its commas, is stacked with the heads.
        let key_row = self.heads.iter().position(has_key_head).unwrap_or(0);
        let stacked = self.heads.iter().enumerate().rev().filter(|(at, row)| {
            let is_cut = *at < key_row && row.get(self.name_column).is_some();
            is_cut || row.cells.len() == 1 && numbers_in(row) == 0
        });
        let lines = self.captions.iter().chain(stacked.map(|(_, row)| row));
        Title::new(lines.chain(self.title.iter().rev()).map(Row::text))
    }

    /// The rows that are not heads, and whose numbers would otherwise go unseen.
    pub fn not_heads(&self) -> Vec<&'a Row> {
        self.title.iter().chain(self.captions).collect()
    }
}
