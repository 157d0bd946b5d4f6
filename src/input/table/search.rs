//! Goes down a sheet, and gives each row to a table as a title, a head, values or a note.

use std::ops::Range;

use super::beside;
use super::caller::{Caller, Role};
use super::found::{Layout, Table};
use super::head_rows::{self, Lines};
use super::rows::{self, are_apart, figures_in, first_column, is_data, is_only_units, rises};
use crate::input::grid::{Row, Sheet};
use crate::input::head::{self, Head, is_units_row};

/// A table's title reaches no further above its heads than this.
const MOST_TITLES: usize = 12;
/// A title block has up to this many lines with numbers, such as `Job 1234, Revision 2`.
const TITLE_BLOCK: usize = 3;

pub fn find<'a>(sheet: &'a Sheet, caller: &impl Caller) -> Layout<'a> {
    let all = sheet.rows.as_slice();
    let roles: Vec<Option<Role>> = all.iter().map(|row| caller.role(row)).collect();
    let mut search = Search { sheet, caller, layout: Layout::default(), open: None };
    // The first row since the last row of values.
    let mut start = 0;
    let lines = |range: Range<usize>, values: Option<&Row>| Lines {
        rows: all.get(range.clone()).unwrap_or_default(),
        roles: roles.get(range).unwrap_or_default(),
        margin: values.map_or(0, first_column),
    };
    for (at, (row, role)) in all.iter().zip(&roles).enumerate() {
        let above = lines(start..at, Some(row));
        let next = all.get(at + 1).zip(roles.get(at + 1).copied());
        if role.map_or_else(|| search.holds_values(row, &above, next), |role| role == Role::Values)
        {
            search.take_lines(above, Some(row));
            let table = search.open.get_or_insert_with(|| Table::new(Vec::new(), &[], Vec::new()));
            table.rows.push(row);
            table.body.push(row);
            start = at + 1;
        }
    }
    let last = start.checked_sub(1).and_then(|at| all.get(at));
    search.take_lines(lines(start..all.len(), last.or(all.first())), None);
    search.close();
    let mut layout = search.layout;
    for table in &mut layout.tables {
        table.title_rows.splice(0..0, &sheet.titles);
    }
    layout
}

/// The one table beneath the rows that the user says are its heads, given by their places among
/// the sheet's filled rows. A row of units may follow them.
pub fn under(sheet: &Sheet, heads: Range<usize>) -> Layout<'_> {
    let end = heads.end + usize::from(sheet.rows.get(heads.end).is_some_and(is_only_units));
    let head_rows = sheet.rows.get(heads.start..end).unwrap_or_default();
    let is_repeat = |row: &Row| head_rows.iter().take(MOST_TITLES).any(|h| h.cells == row.cells);
    let mut outside: Vec<&Row> = sheet.rows.iter().take(heads.start).collect();
    let titles = outside.iter().rev().take(MOST_TITLES).take_while(|row| !is_data(row)).count();
    let titles = outside.split_off(outside.len() - titles);
    let mut table = Table::new(titles, head_rows, head::stack(sheet, head_rows));
    table.is_known = true;
    table.rows = sheet.rows.iter().skip(end).filter(|row| !is_repeat(row)).collect();
    let has_values = |row: &&Row| row.cells.len() > 1 && figures_in(row).next().is_some();
    table.body = table.rows.iter().copied().filter(has_values).collect();
    Layout { tables: vec![table], outside }
}

struct Search<'a, 'c, C> {
    sheet: &'a Sheet,
    caller: &'c C,
    layout: Layout<'a>,
    /// The table that rows are being added to.
    open: Option<Table<'a>>,
}

impl<'a, C: Caller> Search<'a, '_, C> {
    /// For a row that the caller does not recognise, with the lines `above` it since the last values.
    fn holds_values(&self, row: &Row, above: &Lines, next: Option<(&Row, Option<Role>)>) -> bool {
        let figures = figures_in(row).count();
        if row.cells.len() < 2 || figures == 0 {
            return false;
        }
        let open = self.open.as_ref();
        let last = open.and_then(|table| table.body.last()).filter(|_| above.rows.is_empty());
        let near = || above.rows.iter().rev().take(MOST_TITLES);
        let first_figure = figures_in(row).next();
        let starts_left = |other: &Row| Some(first_column(other)) < first_figure;
        // Lengths rise, and leave the margin to the names beneath them.
        let may_be_lengths = rises(row)
            && !near().any(|line| rises(line) && !line.counts_columns())
            && next
                .is_some_and(|(next, _)| figures_in(next).next().is_some() || is_units_row(next));
        let is_indented = next.is_some_and(|(next, _)| first_column(next) < first_column(row))
            || near().any(|line| line.cells.len() > 1 && first_column(line) < first_column(row));
        if let Some(last) = last.filter(|last| !are_apart(last, row)) {
            // Rows that leave out a repeated name are indented too, but not to the same values.
            let is_under_values = figures_in(last).next() >= first_figure;
            return !(may_be_lengths
                && is_indented
                && figures >= 4
                && is_under_values
                && is_round(row));
        }
        if row.counts_columns() || is_units_row(row) {
            return false;
        }
        let is_named = row.cells.first().is_some_and(|cell| !cell.value.is_numeric());
        let has_heads = near().any(|line| figures_in(row).all(|column| line.get(column).is_some()));
        let is_corner = is_named && !has_heads && is_round(row) && !rows::has_designation(row);
        if may_be_lengths && (is_corner || is_indented && next.is_some_and(|(n, _)| starts_left(n)))
        {
            return false;
        }
        let is_headed = near().any(|line| line.cells.len() > 1 && !rows::is_note(line));
        let has_column = |table: &Table| table.heads.iter().any(|h| Some(h.column) == first_figure);
        figures >= 2 || (is_headed || open.is_some_and(has_column)) && !rows::is_note(row)
    }

    /// Takes the lines that stand above the row of values `next`, or at the end of the sheet.
    fn take_lines(&mut self, mut lines: Lines<'a, '_>, next: Option<&Row>) {
        if lines.rows.is_empty() {
            return;
        }
        // A first row of values may leave out its name.
        let spread = lines.rows.iter().rev().take(MOST_TITLES).filter(|row| row.cells.len() > 1);
        let leftmost = spread.map(first_column).min();
        lines.margin = lines.margin.min(leftmost.unwrap_or(u32::MAX));
        let (mut from, mut at) = (0, 0);
        while at < lines.rows.len() {
            let range = lines.recognised(at, from, self.caller);
            let heads = range.map(|range| (lines.stack(self.sheet, range.clone()), range));
            at += 1;
            if let Some((heads, range)) = heads.filter(|(heads, _)| self.caller.knows(heads)) {
                self.start(lines.rows, from, range.clone(), heads, true);
                (from, at) = (range.end, range.end);
            }
        }
        if from == 0 {
            from = self.start_by_shape(&lines, next);
        }
        for row in lines.rows.iter().skip(from) {
            match &mut self.open {
                Some(table) if is_only_units(row) && !table.heads.is_empty() => {
                    let next = with_units(table, self.sheet, row);
                    self.close();
                    self.open = Some(next);
                }
                Some(table) => table.rows.push(row),
                None => self.layout.outside.push(row),
            }
        }
    }

    /// Starts a table whose heads show only by their layout, or that has none. Returns how many
    /// of the lines that took.
    fn start_by_shape(&mut self, lines: &Lines<'a, '_>, next: Option<&Row>) -> usize {
        let end = lines.rows.len();
        let open = self.open.as_ref().filter(|table| !table.heads.is_empty());
        let last = open.and_then(|table| table.body.last());
        if let Some(range) = lines.by_shape(0) {
            let rows = lines.rows.get(range.clone()).unwrap_or_default();
            let heads = lines.stack(self.sheet, range.clone());
            let is_known = self.caller.knows(&heads) && next.is_some();
            let starts = match last {
                Some(_) if rows.iter().all(is_only_units) => false,
                Some(last) => is_known || head_rows::interrupt(rows, last, next),
                None => next.is_some(),
            };
            if starts {
                self.start(lines.rows, 0, range.clone(), heads, is_known);
                return range.end;
            }
        }
        let first = self.open.as_ref().and_then(|table| table.body.first());
        let is_other = first.zip(next).is_some_and(|(first, next)| rows::are_unlike(first, next));
        if next.is_none() || self.open.is_some() && !is_other {
            return 0;
        }
        self.start(lines.rows, 0, end..end, Vec::new(), false);
        end
    }

    /// Opens a table under the lines in `range`. Those above it, back to `from`, are shared out.
    fn start(
        &mut self,
        lines: &'a [Row],
        from: usize,
        range: Range<usize>,
        heads: Vec<Head>,
        is_known: bool,
    ) {
        let above = lines.get(from..range.start).unwrap_or_default();
        let head_rows = lines.get(range).unwrap_or_default();
        let mut titles: Vec<&Row> = Vec::new();
        match self.open.take() {
            Some(table) if is_known && is_title_block(&table) => {
                titles.extend(table.all_rows().chain(above));
            }
            Some(mut table) => {
                let (notes, rest) = above.split_at(notes_among(above, &table, head_rows));
                table.rows.extend(notes);
                titles.extend(rest);
                self.open = Some(table);
            }
            None => titles.extend(above),
        }
        let far = titles.drain(..titles.len().saturating_sub(MOST_TITLES));
        self.open.as_mut().map_or(&mut self.layout.outside, |table| &mut table.rows).extend(far);
        let mut table = Table::new(titles, head_rows, heads);
        table.is_known = is_known;
        if let Some(before) = self.open.as_ref().filter(|before| repeats(before, &table.heads)) {
            table.heads.iter_mut().zip(&before.heads).for_each(|(own, old)| own.take_unit(old));
            table.repeats_heads = true;
        }
        self.close();
        self.open = Some(table);
    }

    fn close(&mut self) {
        let tables = self.open.take().map(|table| beside::split(table, self.caller));
        self.layout.tables.extend(tables.into_iter().flatten());
    }
}

/// Whether the numbers have the few digits of lengths that someone chose.
fn is_round(row: &Row) -> bool {
    let numbers = row.cells.iter().filter_map(|cell| cell.value.number(Default::default()).ok()?);
    let mut values = numbers.map(|(printed, _)| printed.value);
    values.all(|value| (value * if value < 100.0 { 4.0 } else { 0.2 }).fract() == 0.0)
}

fn is_title_block(table: &Table) -> bool {
    table.heads.is_empty()
        && table.body.len() <= TITLE_BLOCK
        && !table.body.iter().any(|row| rows::looks_like_section(row))
}

/// How many of the lines between a table and the next heads are the notes of that table: those
/// that start as notes do, and those that follow it closely and have a blank row after them.
fn notes_among(lines: &[Row], table: &Table, next_heads: &[Row]) -> usize {
    let mut upper = table.rows.last().copied().or(table.head_rows.last());
    let mut follows = |row| upper.replace(row).is_some_and(|upper| !are_apart(upper, row));
    let close = lines.iter().take_while(|row| follows(row)).count();
    let has_blank_after = close < lines.len()
        || lines.last().zip(next_heads.first()).is_some_and(|(last, heads)| are_apart(last, heads));
    let is_rows = |row: &&Row| row.cells.len() > 2;
    let attached = match has_blank_after && !table.body.is_empty() {
        true => close,
        false => lines.iter().take(close).take_while(is_rows).count(),
    };
    // A title may have a note of its own beneath it.
    let rest = lines.iter().skip(attached).take_while(|row| rows::is_note(row));
    attached + rest.count()
}

/// Whether these are the table's heads again, as at the top of each printed page.
fn repeats(table: &Table, heads: &[Head]) -> bool {
    let is_same = |(own, new): (&Head, &Head)| {
        (own.column, own.label()) == (new.column, new.label())
            && (new.unit.is_none() || new.unit == own.unit)
            && (new.lines.len() == 1 || new.lines.last_chunk::<2>() == own.lines.last_chunk())
    };
    !heads.is_empty()
        && table.heads.len() == heads.len()
        && table.heads.iter().zip(heads).all(is_same)
}

/// An empty table with the same heads in other units.
fn with_units<'a>(table: &Table<'a>, sheet: &Sheet, row: &'a Row) -> Table<'a> {
    let (row, mut heads) = (std::slice::from_ref(row), table.heads.clone());
    for new in head::stack(sheet, row) {
        heads.iter_mut().filter(|head| head.column == new.column).for_each(|head| {
            (head.unit, head.unit_text) = (new.unit, new.unit_text.clone());
        });
    }
    let next = Table::new(table.title_rows.clone(), row, heads);
    Table { is_known: table.is_known, fields: table.fields, ..next }
}
