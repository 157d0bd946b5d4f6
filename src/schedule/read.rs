//! From files to lines, with every row accounted for.

use rayon::prelude::*;

use super::line::Line;
use super::recognise::Schedules;
use super::remarks::Remarks;
use super::request::Request;
use super::rows::{self, MemberRow, start_of};
use super::{columns, titles};
use crate::fault::{Fault, Place};
use crate::input::grid::{Row, Sheet};
use crate::input::table::{self, Table, has_designation, is_data};
use crate::input::text::{listed, quoted};
use crate::input::{InputFile, file};

pub const MOST_ROWS: usize = 500_000;

const LAYOUT: &str = "A schedule has a row of heads, such as: mark, designation, grade, moment, le.\n\
                      Name any other head with --column, as in --column \"BM=moment\".";

/// With the files that they came from.
pub fn lines(request: &Request, remarks: &mut Remarks) -> (Vec<Line>, Vec<InputFile>) {
    let mut sources = Vec::new();
    let mut reader =
        Reader { request, remarks, lines: Vec::new(), stated: vec![false; request.columns.len()] };
    for path in request.files {
        match file::read_only(path, &request.selection) {
            Ok(workbook) => {
                sources.push(InputFile::new(path, &workbook.sha256));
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
    (reader.lines, sources)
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
                    .any(|head| titles::stated(head, &sheet.place, stated).is_some());
        }
        let members = rows::of_members(sheet, table, &columns, self.remarks);
        let request = self.request;
        let read = |member: MemberRow| {
            let (mut faults, last) =
                (Vec::new(), member.row.cells.last().map_or(0, |it| it.column));
            let line = Line::read(sheet, member, &columns, request, &mut faults);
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
    }
}
