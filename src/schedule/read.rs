//! From files to lines, with every row accounted for.

use std::sync::Arc;

use rayon::prelude::*;

use super::columns::{self, Column};
use super::heads::{self, Axes, Meaning, Unknown};
use super::line::{Line, Origin};
use super::remarks::Remarks;
use super::request::Request;
use crate::fault::{Fault, Place};
use crate::input::grid::{Row, Sheet};
use crate::input::head::Head;
use crate::input::table::{self, Caller, Role, Table, has_designation, is_data};
use crate::input::text::{among, counted, listed, quoted};
use crate::input::{file, grade};

pub const MOST_ROWS: usize = 500_000;

const LAYOUT: &str = "A schedule has a row of heads, such as: mark, designation, grade, moment, le.\n\
                      Name any other head with --column, as in --column \"BM=moment\".";

pub fn lines(request: &Request, remarks: &mut Remarks) -> Vec<Line> {
    let mut reader =
        Reader { request, remarks, lines: Vec::new(), stated: vec![false; request.columns.len()] };
    for path in request.files {
        match file::read_only(path, &request.selection) {
            Ok(workbook) => {
                reader.remarks.notices.extend(workbook.notices);
                reader.remarks.warnings.extend(workbook.unread);
                reader.read_file(&workbook.sheets, Place::file(path));
            }
            Err(fault) => reader.remarks.faults.push(fault),
        }
    }
    let unused = request.columns.iter().zip(&reader.stated).filter(|(_, was_used)| !**was_used);
    for (stated, _) in unused {
        let cause = format!("--column names {}, which heads no column", quoted(&stated.head));
        let remedy = "Give a head as it is written, or a colon and a letter, as in :F=moment.";
        reader.remarks.faults.push(Fault::new(Place::default(), cause).remedied(remedy));
    }
    reader.lines
}

/// Recognises schedules.
struct Schedules<'a> {
    request: &'a Request<'a>,
    place: &'a Place,
}

impl Schedules<'_> {
    fn meaning(&self, head: &Head) -> Option<Meaning> {
        columns::stated(head, self.place, self.request.columns)
            .or_else(|| Some(heads::meaning(head, Axes::Standard)?.0))
    }
}

impl Caller for Schedules<'_> {
    fn role(&self, row: &Row) -> Option<Role> {
        if row.cells.len() < 2 {
            return None;
        }
        if row.cells.iter().rev().any(|cell| cell.value.is_numeric()) {
            return (!row.counts_columns()).then_some(Role::Values);
        }
        let is_stated =
            |text: &str| self.request.columns.iter().any(|it| it.head.eq_ignore_ascii_case(text));
        let texts = row.cells.iter().filter_map(|cell| cell.value.as_text());
        match texts.filter(|text| heads::of_cell(text).is_some() || is_stated(text)).count() {
            _ if has_designation(row) => Some(Role::Values),
            0 | 1 => None,
            _ => Some(Role::Heads),
        }
    }

    fn knows(&self, heads: &[Head]) -> bool {
        let is_action = |head: &Head| match self.meaning(head) {
            Some(meaning) => meaning.is_action(),
            None => heads::unknown(head) == Unknown::Action,
        };
        heads.iter().filter_map(|head| self.meaning(head)).count() >= 2
            && (self.request.options.states_action() || heads.iter().any(is_action))
    }

    fn is_name(&self, head: &Head) -> bool {
        heads::meaning(head, Axes::Standard) == Some((Meaning::Mark, 0))
    }
}

struct Reader<'a> {
    request: &'a Request<'a>,
    remarks: &'a mut Remarks,
    lines: Vec<Line>,
    /// Which of the user's columns have been found.
    stated: Vec<bool>,
}

impl Reader<'_> {
    fn read_file(&mut self, sheets: &[Sheet], file: Place) {
        let (before, mut strays) = (self.lines.len(), Vec::new());
        for sheet in sheets {
            let (caller, at_start) =
                (Schedules { request: self.request, place: &sheet.place }, self.lines.len());
            for part in table::parts(sheet, &caller) {
                let mut layout = table::find(&part, &caller).joined();
                layout.retain(|table| table.is_known);
                layout.tables.iter().for_each(|table| self.read_table(&part, table));
                let titles = layout.tables.iter().flat_map(|table| &table.title_rows);
                let is_member =
                    |row: &&&Row| row.cells.len() > 2 && (has_designation(row) || is_data(row));
                strays.extend(layout.outside.iter().chain(titles).filter(is_member).map(|row| {
                    let cause =
                        format!("{} is in no table of members, and is not checked", start_of(row));
                    Fault::new(part.place_of(row.index, 0), cause)
                        .of_kind("stray")
                        .remedied("If these are not members, pick the sheets to read with --sheet.")
                }));
            }
            if self.lines.len() > at_start {
                self.name_the_struck_and_hidden(sheet);
            }
        }
        if self.lines.len() == before {
            self.remarks.faults.push(
                Fault::new(file, "holds no table of members and their actions").remedied(LAYOUT),
            );
        } else {
            self.remarks.warnings.append(&mut strays);
        }
    }

    fn name_the_struck_and_hidden(&mut self, sheet: &Sheet) {
        let marks = &sheet.marks;
        self.remarks.warnings.extend(marks.struck_rows.iter().map(|row| {
            let cause = format!("{} is struck out, and is not checked", start_of(row));
            Fault::new(sheet.place_of(row.index, 0), cause)
        }));
        self.remarks.warnings.extend(marks.struck_cells.iter().map(|&(row, column)| {
            Fault::new(sheet.place_of(row, column), "has struck-out text, which is left out")
        }));
        let hidden = sheet.rows.iter().filter(|row| marks.is_hidden || marks.hides_row(row.index));
        let hidden: Vec<String> = hidden.map(|row| sheet.place.row_name(row.index)).collect();
        if !hidden.is_empty() {
            self.remarks.notices.push(format!(
                "{}: read, though hidden: {}",
                sheet.place,
                listed(&hidden, 6)
            ));
        }
    }

    fn read_table(&mut self, sheet: &Sheet, table: &Table) {
        if self.lines.len() + table.body.len() > MOST_ROWS {
            let cause = format!("a schedule holds at most {MOST_ROWS} rows: split it");
            return self.remarks.faults.push(Fault::new(sheet.place.clone(), cause));
        }
        let columns = columns::of(sheet, table, self.request, self.remarks);
        for (stated, was_used) in self.request.columns.chunks(1).zip(&mut self.stated) {
            *was_used |= stated[0].head.starts_with(':')
                || table
                    .heads
                    .iter()
                    .any(|head| columns::stated(head, &sheet.place, stated).is_some());
        }
        let in_titles =
            table.titles().chain([sheet.name().to_owned()]).map(|line| grade::in_text(&line));
        let under = |grades| Arc::new(Origin { sheet: sheet.place.clone(), grades });
        let mut origin =
            under(in_titles.into_iter().find(|grades| !grades.is_empty()).unwrap_or_default());
        let (mut members, mut passed_over) = (Vec::new(), Vec::new());
        for &row in table.rows.iter().filter(|row| table.is_in(row)) {
            if is_member(row, &columns) {
                members.push((row, origin.clone()));
                continue;
            }
            let in_caption = grade::in_text(&table.text_of(row));
            origin = if in_caption.is_empty() { origin } else { under(in_caption) };
            passed_over.push(format!("{} {}", sheet.place.row_name(row.index), start_of(row)));
        }
        let request = self.request;
        let read = |(row, origin): (&Row, _)| {
            let mut faults = Vec::new();
            let line = Line::read(sheet, (row, origin), &columns, request, &mut faults);
            let last = row.cells.last().map_or(0, |cell| cell.column);
            if table.fields.is_some_and(|fields| last >= fields) {
                let cause =
                    "the line has more fields than the heads, so its values may have slipped";
                faults.push(Fault::new(line.place(), cause));
            }
            (line, faults)
        };
        let mut found = (std::mem::take(&mut self.lines), Vec::<Vec<Fault>>::new());
        found.par_extend(members.into_par_iter().with_min_len(1024).map(read));
        self.lines = found.0;
        self.remarks.faults.extend(found.1.into_iter().flatten());
        if !passed_over.is_empty() {
            let count = counted(passed_over.len(), "row");
            let notice = format!("passed over {count} with no member: {}", listed(&passed_over, 4));
            self.remarks.notices.push(format!("{}: {notice}", sheet.place));
        }
    }
}

/// Whether it is more than a caption, a note or a total.
fn is_member(row: &Row, columns: &[Column]) -> bool {
    let mut filled = columns.iter().filter_map(|column| Some((column, row.get(column.index)?)));
    if let [only] = row.cells.as_slice() {
        return filled.any(|(column, _)| match column.meaning {
            Meaning::Designation => has_designation(row),
            meaning => meaning.is_action() && only.value.is_numeric(),
        });
    }
    let first = row.cells.first().and_then(|cell| cell.value.as_text()).unwrap_or_default();
    let is_sum = || match heads::words(first).as_slice() {
        [only] if only == "sum" => true,
        [word, ..] => among("total totals subtotal grand note notes", word),
        [] => false,
    };
    let is_named = filled
        .clone()
        .any(|(column, _)| matches!(column.meaning, Meaning::Designation | Meaning::Family));
    filled.next().is_some() && (is_named || !is_sum())
}

fn start_of(row: &Row) -> String {
    quoted(&row.cells.first().map(|cell| cell.value.shown()).unwrap_or_default())
}
