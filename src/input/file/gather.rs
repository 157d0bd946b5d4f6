//! Gathers the cells of a file's sheets, one sheet after another, within the limits on memory.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

use super::refusal::{TOO_MANY_CELLS, TOO_WIDE};
use super::styled::{self, Style};
use super::type_catalogue;
use crate::fault::Place;
use crate::input::grid::{Cell, Marks, Merge, Row, Sheet, Value};
use crate::input::name::tidy;
use crate::input::number::DecimalMark;
use crate::input::text;
use crate::section::designation::Standard;

pub const MOST_CELLS: usize = 5_000_000;
pub const MOST_COLUMNS: u32 = 16_384;
const MOST_TEXT: usize = 200_000_000;

#[derive(Default)]
pub struct Gatherer {
    /// In the order of the file, so a row may come again.
    rows: Vec<Row>,
    /// The cells of which nothing stands.
    struck: HashSet<(u32, u32)>,
    merges: Vec<Merge>,
    pub marks: Marks,
    count: usize,
    text: usize,
}

impl Gatherer {
    pub fn add(&mut self, (row, column): (u32, u32), mut value: Value) -> Result<(), String> {
        if let Some((standing, whole)) = value.as_text().and_then(styled::unstruck) {
            self.marks.struck_cells.push((row, column));
            let standing = Value::from_text(&standing);
            if standing.is_none() {
                self.struck.insert((row, column));
            }
            let Some(kept) = standing.or_else(|| Value::from_text(&whole)) else { return Ok(()) };
            value = kept;
        }
        if let Some(head) = value.as_text().and_then(type_catalogue::head) {
            value = head;
        }
        self.count += 1;
        self.text += match &value {
            Value::Text(text) => text.len(),
            Value::Error(text) => text.len(),
            _ => 0,
        };
        if self.count > MOST_CELLS {
            return Err(TOO_MANY_CELLS.into());
        }
        if column >= MOST_COLUMNS {
            return Err(TOO_WIDE.into());
        }
        if self.text > MOST_TEXT {
            return Err("the file is over the limit of 200 MB of text".into());
        }
        self.push(row, Cell { column, value });
        Ok(())
    }

    fn push(&mut self, index: u32, cell: Cell) {
        match self.rows.last_mut() {
            Some(row) if row.index == index => row.cells.push(cell),
            above => {
                // Most rows are as long as the one above.
                let mut cells = Vec::with_capacity(above.map_or(1, |row| row.cells.len()));
                cells.push(cell);
                self.rows.push(Row { index, fields: None, cells });
            }
        }
    }

    /// Adds nothing if the text is blank.
    pub fn add_text(&mut self, at: (u32, u32), text: &str) -> Result<(), String> {
        Value::from_text(text).map_or(Ok(()), |value| self.add(at, value))
    }

    pub fn add_styled(
        &mut self,
        at: (u32, u32),
        value: Value,
        is_struck: bool,
    ) -> Result<(), String> {
        if is_struck {
            self.add_text(at, &Style::STRUCK.apply(&value.shown()))
        } else {
            self.add(at, value)
        }
    }

    pub fn merge(&mut self, first: (u32, u32), last: (u32, u32)) {
        if first != last && self.merges.len() < MOST_CELLS {
            self.merges.push(Merge { first, last });
        }
    }

    /// What was gathered since the last call, as a sheet of `file`, or as the whole of it.
    pub fn sheet(&mut self, file: &Place, name: Option<&str>, usual: DecimalMark) -> Sheet {
        let place = Place { sheet: name.map(|name| text::clean(name).into()), ..file.clone() };
        let mut rows = self.take_rows();
        if !self.struck.is_empty() {
            self.take_out_struck(&mut rows);
        }
        let mut sheet = Sheet::new(place, rows, std::mem::take(&mut self.merges), usual);
        sheet.marks = std::mem::take(&mut self.marks);
        join(&mut sheet.marks.hidden_rows);
        join(&mut sheet.marks.hidden_columns);
        sheet
    }

    /// Of two values for one cell, the later stands.
    fn take_rows(&mut self) -> Vec<Row> {
        let mut rows = std::mem::take(&mut self.rows);
        rows.sort_by_key(|row| row.index);
        rows.dedup_by(|later, row| {
            let is_same = later.index == row.index;
            if is_same {
                row.cells.append(&mut later.cells);
            }
            is_same
        });
        for Row { cells, .. } in &mut rows {
            if !cells.is_sorted_by(|left, right| left.column < right.column) {
                cells.reverse();
                cells.sort_by_key(|cell| cell.column);
                cells.dedup_by_key(|cell| cell.column);
            }
        }
        rows
    }

    /// A struck-out column or word is dropped, and so is a row that is mostly struck out or
    /// whose name is. Any other number leaves a cell that cannot be read, since a blank one
    /// might be given a default.
    fn take_out_struck(&mut self, rows: &mut Vec<Row>) {
        let struck = std::mem::take(&mut self.struck);
        let is_struck = |row: u32, cell: &Cell| struck.contains(&(row, cell.column));
        let mut is_dropped: BTreeMap<u32, (bool, usize)> = BTreeMap::new();
        for row in rows.iter().filter(|row| row.cells.len() > 1) {
            for cell in &row.cells {
                let (is_all, count) = is_dropped.entry(cell.column).or_insert((true, 0));
                (*is_all, *count) = (*is_all && is_struck(row.index, cell), *count + 1);
            }
        }
        let is_dropped = |cell: &Cell| matches!(is_dropped.get(&cell.column), Some((true, 2..)));
        for mut row in std::mem::take(rows) {
            let index = row.index;
            row.cells.retain(|cell| !(is_dropped(cell) && is_struck(index, cell)));
            let own = || row.cells.iter().enumerate().filter(|(_, cell)| is_struck(index, cell));
            let is_name = |(at, cell): (usize, &Cell)| {
                !cell.value.is_numeric()
                    && (at == 0 || Standard::parse(&tidy(&cell.value.shown())).is_some())
            };
            let has_numbers = row.cells.iter().any(|cell| cell.value.is_numeric());
            if 2 * own().count() > row.cells.len() || (has_numbers && own().any(is_name)) {
                self.marks.struck_rows.push(row);
                continue;
            }
            row.cells.retain(|cell| !is_struck(index, cell) || cell.value.is_numeric());
            for cell in row.cells.iter_mut().filter(|cell| is_struck(index, cell)) {
                cell.value = Value::Struck;
            }
            rows.extend((!row.cells.is_empty()).then_some(row));
        }
        let gone: HashSet<u32> = self.marks.struck_rows.iter().map(|row| row.index).collect();
        self.marks.struck_cells.retain(|(row, _)| !gone.contains(row));
    }
}

/// Sorts ranges, and joins those that touch.
fn join(ranges: &mut Vec<Range<u32>>) {
    ranges.sort_by_key(|range| range.start);
    ranges.dedup_by(|next, last| {
        let touches = next.start <= last.end;
        if touches {
            last.end = last.end.max(next.end);
        }
        touches
    });
}
