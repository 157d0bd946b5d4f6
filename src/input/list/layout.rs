//! Finds the tables on a sheet: where their heads are, and which rows belong to each.

use std::ops::Range;

use super::meaning::{self, Meaning};
use crate::input::Source;
use crate::input::field::Field;
use crate::input::grid::{Row, Sheet, Value};
use crate::input::head::{self, Head, is_units_row};
use crate::input::name::tidy;
use crate::input::unit::Unit;
use crate::section::Dimension;
use crate::section::designation::Standard;

/// Heads reach no more rows than this above or below the row that is first recognised.
const REACH: usize = 6;

/// The heads of a section list, and the rows beneath.
pub struct Table<'a> {
    pub heads: Vec<Head>,
    /// The columns that are this table's, where another stands beside it.
    pub span: Range<u32>,
    titles: Vec<&'a Row>,
    /// How many fields the heads have, in a text file.
    pub fields: Option<u32>,
    pub rows: Vec<&'a Row>,
}

#[derive(Default)]
pub struct Layout<'a> {
    pub tables: Vec<Table<'a>>,
    /// The rows that are in no table and are no heads of one.
    pub outside: Vec<&'a Row>,
}

pub fn of<'a>(sheet: &'a Sheet, source: &Source) -> Layout<'a> {
    let rows = sheet.rows.as_slice();
    if let Some(stated) = source.header_row {
        let (first, last) = stated.first_and_last();
        let start = rows.partition_point(|row| row.index.saturating_add(1) < first);
        let end = rows.partition_point(|row| row.index < last);
        let units = rows.iter().skip(end).take(1).filter(|row| is_only_units(row)).count();
        return under(sheet, start..end + units);
    }
    let found = search(sheet, source);
    if found.tables.is_empty() && !source.columns.is_empty() {
        // The job names the columns, so the heads need not be understood.
        let end = rows.iter().position(is_data).unwrap_or(rows.len());
        return under(sheet, end.saturating_sub(1)..end);
    }
    found
}

/// The one table beneath the given rows.
fn under(sheet: &Sheet, heads: Range<usize>) -> Layout<'_> {
    let head_rows = sheet.rows.get(heads.clone()).unwrap_or_default();
    let is_repeat =
        |row: &Row| head_rows.iter().take(2 * REACH).any(|head| head.cells == row.cells);
    let mut table = Table::new(sheet, heads.clone(), head::stack(sheet, head_rows));
    table.rows = sheet.rows.iter().skip(heads.end).filter(|row| !is_repeat(row)).collect();
    Layout { tables: vec![table], outside: sheet.rows.iter().take(heads.start).collect() }
}

fn search<'a>(sheet: &'a Sheet, source: &Source) -> Layout<'a> {
    let rows = sheet.rows.as_slice();
    let mut layout = Layout::default();
    // The table that rows are being added to, and the first row that no heads have claimed.
    let (mut open, mut unclaimed): (Option<Table>, usize) = (None, 0);
    let mut at = 0;
    while let Some(row) = rows.get(at) {
        if is_head_row(row, source) {
            let range = extent(rows, at, unclaimed);
            let head_rows = rows.get(range.clone()).unwrap_or_default();
            let heads = head::stack(sheet, head_rows);
            if are_of_sections(&heads, source) {
                let earlier = open.as_mut().map_or(&mut layout.outside, |table| &mut table.rows);
                earlier.truncate(earlier.len().saturating_sub(at - range.start));
                if !open.as_ref().is_some_and(|table| table.is_continued_by(&heads)) {
                    layout.close(open.replace(Table::new(sheet, range.clone(), heads)));
                }
                (at, unclaimed) = (range.end, range.end);
                continue;
            }
        }
        if let Some(table) = &open {
            let after_gap = table.rows.last().is_some_and(|last| last.index + 1 < row.index);
            if is_only_units(row) {
                let next = table.with_units(&head::stack(sheet, std::slice::from_ref(row)));
                layout.close(open.replace(next));
                (at, unclaimed) = (at + 1, at + 1);
                continue;
            } else if after_gap && table.is_ended_by(row) {
                layout.close(open.take());
            }
        }
        open.as_mut().map_or(&mut layout.outside, |table| &mut table.rows).push(row);
        at += 1;
    }
    layout.close(open);
    layout
}

impl<'a> Layout<'a> {
    /// Adds a table, or the several that stand side by side under its heads.
    fn close(&mut self, table: Option<Table<'a>>) {
        let Some(mut table) = table else { return };
        let meanings: Vec<Option<Meaning>> =
            table.heads.iter().map(|head| Some(meaning::read(head)?.meaning)).collect();
        let name = Some(Meaning::Field(Field::Designation));
        let depth = Some(meaning::dimension(Dimension::D));
        let mut beside = Vec::new();
        for at in (1..meanings.len()).rev().take(256) {
            let Some((left, right)) = meanings.get(..table.heads.len()).map(|all| all.split_at(at))
            else {
                continue;
            };
            let starts_table = right.first() == Some(&name) && left.last() != Some(&name);
            if starts_table
                && left.contains(&name)
                && left.contains(&depth)
                && right.contains(&depth)
            {
                let heads = table.heads.split_off(at);
                let start = heads.first().map_or(0, |head| head.column);
                let (titles, rows) = (table.titles.clone(), table.rows.clone());
                let span = start..std::mem::replace(&mut table.span.end, start);
                beside.push(Table { heads, span, titles, fields: table.fields, rows });
            }
        }
        self.tables.extend([table].into_iter().chain(beside.into_iter().rev()));
    }
}

impl<'a> Table<'a> {
    fn new(sheet: &'a Sheet, head_rows: Range<usize>, heads: Vec<Head>) -> Self {
        let above = sheet.rows.get(..head_rows.start).unwrap_or_default().iter().rev();
        let titles = above.take(REACH).take_while(|row| !is_data(row)).collect();
        let fields = sheet.rows.get(head_rows).unwrap_or_default().iter().filter_map(|r| r.fields);
        Self { heads, span: 0..u32::MAX, titles, fields: fields.max(), rows: Vec::new() }
    }

    /// The lines above the heads, nearest first.
    pub fn titles(&self) -> impl Iterator<Item = String> {
        let (own, shared): (Vec<&Row>, _) = self.titles.iter().partition(|row| self.is_in(row));
        own.into_iter().chain(shared).map(|row| self.text_of(row))
    }

    pub fn is_in(&self, row: &Row) -> bool {
        row.cells.iter().any(|cell| self.span.contains(&cell.column))
    }

    /// A row's text in this table's columns, or all of it if it has none there.
    pub fn text_of(&self, row: &Row) -> String {
        let own = row.cells.iter().filter(|cell| self.span.contains(&cell.column));
        let own: Vec<_> = own.map(|cell| cell.value.shown()).collect();
        if own.is_empty() { row.text() } else { own.join(" ") }
    }

    pub fn has_data(&self) -> bool {
        self.rows.iter().any(|row| is_data(row))
    }

    /// Whether these are its own heads again, as at the top of each printed page.
    fn is_continued_by(&self, heads: &[Head]) -> bool {
        let repeats = |(own, new): (&Head, &Head)| {
            (own.column, own.label()) == (new.column, new.label())
                && (new.unit.is_none() || new.unit == own.unit)
        };
        self.heads.len() == heads.len() && self.heads.iter().zip(heads).all(repeats)
    }

    /// Whether the row heads some other table: it has different words where numbers were.
    fn is_ended_by(&self, row: &Row) -> bool {
        let numbers = self.rows.iter().rev().take(REACH).find(|row| is_data(row));
        let numbers = numbers.iter().flat_map(|row| &row.cells).filter(|c| c.value.is_numeric());
        let mut words: Vec<&str> = (numbers.filter_map(|cell| row.get(cell.column)))
            .filter(|value| !value.is_placeholder())
            .filter_map(Value::as_text)
            .collect();
        words.dedup();
        words.len() >= 2 && is_wordy(row)
    }

    /// An empty table with the same heads in other units.
    fn with_units(&self, units: &[Head]) -> Self {
        let mut heads = self.heads.clone();
        for head in &mut heads {
            if let Some(new) = units.iter().find(|new| new.column == head.column) {
                (head.unit, head.unit_text) = (new.unit, new.unit_text.clone());
            }
        }
        let (span, titles) = (self.span.clone(), self.titles.clone());
        Self { heads, span, titles, fields: self.fields, rows: Vec::new() }
    }
}

fn numbers_in(row: &Row) -> impl Iterator<Item = &Value> {
    row.cells.iter().map(|cell| &cell.value).filter(|value| value.is_numeric())
}

pub fn is_data(row: &Row) -> bool {
    numbers_in(row).nth(1).is_some() && !row.counts_columns()
}

/// Whether a row has a designation of a standard form, and numbers to go with it.
pub fn looks_like_section(row: &Row) -> bool {
    has_designation(row) && is_data(row)
}

fn has_designation(row: &Row) -> bool {
    let texts = row.cells.iter().filter_map(|cell| cell.value.as_text());
    texts.filter_map(|text| Standard::parse(&tidy(text))).any(|standard| standard.family.is_some())
}

/// Whether the row has nothing that a section's row would have.
fn is_wordy(row: &Row) -> bool {
    row.cells.iter().all(|cell| cell.value.as_text().is_some() && !cell.value.is_numeric())
        && !has_designation(row)
}

fn is_only_units(row: &Row) -> bool {
    row.cells.len() >= 2 && is_wordy(row) && is_units_row(row)
}

fn is_hinted(head: &Head, source: &Source) -> bool {
    source.columns.values().any(|hint| super::columns::is_titled(head, hint))
}

fn is_dimension(head: &Head, source: &Source) -> bool {
    let meaning = meaning::read(head).map(|reading| reading.meaning);
    matches!(meaning, Some(Meaning::Field(Field::Dimension(_)) | Meaning::Conflict(..)))
        || is_hinted(head, source)
}

/// Two dimensions make a section list. So does one thickness beside a designation, which gives a
/// tube's or an angle's other sizes.
fn are_of_sections(heads: &[Head], source: &Source) -> bool {
    let is_thickness =
        |head| meaning::read(head).is_some_and(|r| r.meaning == meaning::dimension(Dimension::T));
    heads.iter().filter(|head| is_dimension(head, source)).count() >= 2
        || heads.iter().any(meaning::spells_sizes)
        || (heads.iter().any(is_thickness) && heads.iter().any(meaning::is_under_name))
}

/// Whether two or more of the row's cells, each taken alone, are heads of ours.
fn is_head_row(row: &Row, source: &Source) -> bool {
    // Heads may include numbers, such as grades, but a section's row has stray letters too.
    let has_numbers = is_data(row);
    let texts = row.cells.iter().filter(|cell| !cell.value.is_numeric());
    let texts: Vec<&str> = texts.filter_map(|cell| cell.value.as_text()).collect();
    let needed = if has_numbers { 3 } else { 2 };
    let is_ours = |text: &&&str| {
        let head = Head { lines: vec![Unit::split_from(text).0.to_owned()], ..Head::default() };
        is_dimension(&head, source) || (!has_numbers && meaning::read(&head).is_some())
    };
    texts.len() > needed - usize::from(!has_numbers)
        && texts.iter().filter(is_ours).nth(needed - 1).is_some()
        && !has_designation(row)
}

/// The rows of the heads that row `at` is one of.
fn extent(rows: &[Row], at: usize, unclaimed: usize) -> Range<usize> {
    let is_line = |row: &Row| {
        let mut lines = row.cells.iter().filter_map(|cell| cell.value.as_text());
        is_wordy(row)
            && (is_units_row(row) || lines.any(|l| meaning::could_be_head(Unit::split_from(l).0)))
    };
    // Alone in its row, a line is a title or a caption unless it is one word or an axis.
    let is_group = |row: &Row| {
        let words = crate::input::text::words(&row.text());
        let is_part =
            |word: &String| ["flange", "web", "thickness", "axis"].contains(&word.as_str());
        row.cells.len() > 1 || is_units_row(row) || (words.len() <= 3 && words.iter().any(is_part))
    };
    let pairs = |range: Range<usize>| rows.get(range).unwrap_or_default().windows(2);
    let joins = |pair: &[Row], which: usize, most_apart: u32| match (pair, pair.get(which)) {
        ([upper, lower], Some(row)) => {
            lower.index - upper.index <= most_apart && is_line(row) && is_group(row)
        }
        _ => false,
    };
    let above = pairs(unclaimed..at + 1).rev().take(REACH).take_while(|p| joins(p, 0, 1)).count();
    let below = pairs(at..rows.len()).take(REACH).take_while(|p| joins(p, 1, 2)).count();
    at - above..at + 1 + below
}
