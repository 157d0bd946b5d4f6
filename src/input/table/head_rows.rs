//! Which of the lines between two rows of values are heads.

use std::ops::Range;

use super::caller::{Caller, Role};
use super::rows::{are_apart, figures_in, first_column, is_figure, is_note};
use crate::input::grid::{Row, Sheet, Value};
use crate::input::head::{self, Head, is_units_row};

/// Heads reach no more rows than this above or below the row that is first recognised.
const REACH: usize = 6;

/// A run of rows that hold no values.
pub struct Lines<'a, 'r> {
    pub rows: &'a [Row],
    pub roles: &'r [Option<Role>],
    /// The column where the rows of values nearby start.
    pub margin: u32,
}

impl Lines<'_, '_> {
    fn is_sure(&self, at: usize) -> bool {
        self.roles.get(at) == Some(&Some(Role::Heads))
    }

    /// Alone in its row, a line is a title or a caption, unless it stands over the values.
    fn looks_like_heads(&self, at: usize) -> bool {
        let Some(row) = self.rows.get(at) else { return false };
        let is_prose = row.cells.len() < 3
            && row.cells.first().is_some_and(|cell| cell.value.shown().split(' ').count() > 3);
        self.is_sure(at)
            || is_units_row(row)
            || first_column(row) > self.margin
            || (row.cells.len() > 1 && !is_prose && !is_note(row))
    }

    /// The heads that row `at` is one of, starting no earlier than `from`.
    fn around(&self, at: usize, from: usize, allows: impl Fn(usize) -> bool) -> Range<usize> {
        let is_near = |upper: usize, most: u32| match self.rows.get(upper..upper + 2) {
            Some([upper, lower]) => lower.index - upper.index <= most,
            _ => false,
        };
        let joins = |at: usize| self.looks_like_heads(at) && allows(at);
        let above = (from..at).rev().take(REACH).take_while(|&at| is_near(at, 1) && joins(at));
        let below = (at + 1..).take(REACH).take_while(|&at| is_near(at - 1, 2) && joins(at));
        at - above.count()..at + 1 + below.count()
    }

    /// The heads around row `at`, if the caller is sure of that row.
    pub fn recognised(&self, at: usize, from: usize, caller: &impl Caller) -> Option<Range<usize>> {
        let is_allowed = |at: usize| self.rows.get(at).is_some_and(|row| caller.may_be_heads(row));
        // The last line of one tall head may have a row to itself, between other heads.
        let is_between = |line: usize| {
            let is_alone = |row: &Row| row.cells.len() == 1 && first_column(row) > self.margin;
            let beyond = if line > at { Some(line + 1) } else { line.checked_sub(1) };
            self.rows.get(line).is_some_and(is_alone) && beyond.is_some_and(is_allowed)
        };
        let allows = |line: usize| is_allowed(line) || is_between(line);
        self.is_sure(at).then(|| self.around(at, from, allows))
    }

    /// The last lines from `from` on that are laid out as heads, whatever they say.
    pub fn by_shape(&self, from: usize) -> Option<Range<usize>> {
        let is_spread = |at: usize| self.rows.get(at).is_some_and(|row| row.cells.len() > 1);
        let all = || (from..self.rows.len()).rev().filter(|&at| self.looks_like_heads(at));
        let is_indented = |&at: &usize| self.rows.get(at).map(first_column) > Some(self.margin);
        let last = all().find(|&at| is_spread(at)).or_else(|| all().find(is_indented))?;
        let lowest = self.around(last, from, |_| true);
        // A blank row may part the heads from their units.
        let is_units = self.rows.get(lowest.start).is_some_and(is_units_row);
        let above =
            lowest.start.checked_sub(1).filter(|&at| at >= from && is_units && is_spread(at));
        let start = above.map_or(lowest.start, |at| self.around(at, from, |_| true).start);
        Some(start..lowest.end)
    }

    /// Leaves out dashes, and a row that only numbers the columns.
    pub fn stack(&self, sheet: &Sheet, range: Range<usize>) -> Vec<Head> {
        let numbers_columns = |row: &Row| row.counts_columns() && row.get(self.margin).is_some();
        let rows = self.rows.get(range).unwrap_or_default().iter();
        let mut rows: Vec<Row> = rows.filter(|row| !numbers_columns(row)).cloned().collect();
        rows.iter_mut().for_each(|row| row.cells.retain(|cell| !cell.value.is_placeholder()));
        head::stack(sheet, &rows)
    }
}

/// Whether lines that nobody recognises head a new table, where `last` ended the values of one
/// and `next` may start those of another. They must have different words where numbers stand.
pub fn interrupt(heads: &[Row], last: &Row, next: Option<&Row>) -> bool {
    let is_apart = heads.first().is_some_and(|first| are_apart(last, first));
    let are_over = |values: &Row| {
        let over = |column: u32| heads.iter().rev().find_map(|row| row.get(column));
        let columns: Vec<u32> = figures_in(values).collect();
        let mut words: Vec<&Value> = columns.iter().filter_map(|&column| over(column)).collect();
        words.retain(|value| {
            !value.is_placeholder() && (value.as_text().is_some() || is_figure(value))
        });
        words.dedup();
        let are_all = !columns.is_empty() && words.len() == columns.len();
        if is_apart { are_all || words.len() >= 2 } else { are_all && words.len() >= 3 }
    };
    next.is_some_and(are_over) || (is_apart && figures_in(last).nth(1).is_some() && are_over(last))
}
