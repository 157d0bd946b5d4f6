//! A report as a workbook: a summary, a sheet to a listing, and the inputs marked up.

use std::collections::{HashMap, HashSet};
use std::io;

use rust_xlsxwriter::{Format, FormatAlign, Note, Worksheet, XlsxError};

use super::model::{Column, Field, Holds, Line, MarkedSheet, Report, Tone};
use crate::input::grid::Value;
use crate::job::Job;
use crate::notation::Sentence;
use crate::render::xlsx::style::{Style, TextStyle};
use crate::render::xlsx::{new_workbook, page, to_bytes};

/// A sheet holds a little over this many rows, and this many columns.
const MOST_ROWS: usize = 1_000_000;
const MOST_COLUMNS: u32 = 16_384;
/// More notes than this on a sheet make it slow to open. The listings say as much.
const MOST_NOTES: usize = 1000;

type Written<T = ()> = Result<T, XlsxError>;

/// `job` gives the house style.
pub fn write(report: &Report, job: &Job) -> io::Result<Vec<u8>> {
    workbook(report, &Job { title: report.title.clone(), ..job.clone() }).map_err(io::Error::other)
}

fn workbook(report: &Report, job: &Job) -> Written<Vec<u8>> {
    let style = Style::new(job.accent);
    let mut sheets = vec![("Summary", summary(report, &style)?)];
    for listing in &report.listings {
        for lines in listing.lines.chunks(MOST_ROWS) {
            let mut page = Page::default();
            page.listing(0, &listing.columns, lines, &style)?;
            let last_column = listing.columns.len().saturating_sub(1) as u16;
            page.sheet.autofilter(0, 0, lines.len() as u32, last_column)?;
            page.sheet.set_freeze_panes(1, 1)?.set_repeat_rows(0, 0)?;
            sheets.push((&listing.title, page.sheet));
        }
    }
    for marked in &report.sheets {
        sheets.push((&marked.names[0], as_given(marked)?));
    }

    let (mut workbook, mut taken) = (new_workbook(job, &report.basis)?, HashSet::new());
    for (name, mut sheet) in sheets {
        sheet.set_name(free_name(name, &mut taken))?;
        page::set_up(&mut sheet, job);
        sheet.set_print_fit_to_pages(1, 0);
        workbook.push_worksheet(sheet);
    }
    to_bytes(workbook)
}

/// The nearest name that Excel allows and that no other sheet has.
fn free_name(wanted: &str, taken: &mut HashSet<String>) -> String {
    let allowed = wanted.chars().filter(|&c| c.len_utf16() == 1 && !"[]:*?/\\'".contains(c));
    let stem = Some(allowed.take(25).collect::<String>())
        .filter(|stem| !stem.is_empty() && !stem.eq_ignore_ascii_case("History"))
        .unwrap_or_else(|| "Sheet".into());
    let mut names = (1..).map(|n| if n == 1 { stem.clone() } else { format!("{stem} {n}") });
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

fn aligned(format: Format, holds: Holds) -> Format {
    match holds {
        Holds::Names => format.set_align(FormatAlign::Left).set_indent(1),
        Holds::Numbers => format.set_align(FormatAlign::Right),
        Holds::Sentences => format.set_text_wrap().set_align(FormatAlign::Left).set_indent(1),
    }
}

/// A sheet, and the formats that it has used.
#[derive(Default)]
struct Page {
    sheet: Worksheet,
    formats: HashMap<(Option<Tone>, u8, String), Format>,
}

impl Page {
    fn put(
        &mut self,
        cell: (u32, u16),
        field: &Field,
        holds: Holds,
        tone: Option<Tone>,
    ) -> Written {
        let digits = match *field {
            Field::Text(_) => String::new(),
            Field::Number(_, decimals) => format!("{:.*}", decimals.min(15), 0.0),
            Field::Change(_) => "+0.0%;-0.0%;0.0%".into(),
        };
        let format = self.formats.entry((tone, holds as u8, digits)).or_insert_with_key(|key| {
            let format = aligned(Format::new().set_align(FormatAlign::Top), holds);
            let format = format.set_num_format(&key.2);
            tone.iter().fold(format, |format, tone| format.set_background_color(tone.colour()))
        });
        let (sheet, (row, column)) = (&mut self.sheet, cell);
        match *field {
            Field::Text(ref text) => sheet.write_string_with_format(row, column, text, format),
            Field::Number(number, _) => sheet.write_number_with_format(row, column, number, format),
            Field::Change(percent) => {
                sheet.write_number_with_format(row, column, percent / 100.0, format)
            }
        }
        .map(drop)
    }

    /// Not every program fits a row to its wrapped text.
    fn fit_row(&mut self, row: u32, lines: f64) -> Written {
        if lines > 1.0 {
            self.sheet.set_row_height(row, 15.0 * lines.min(27.0))?;
        }
        Ok(())
    }

    fn listing(&mut self, top: u32, columns: &[Column], lines: &[Line], style: &Style) -> Written {
        for (column, &Column(head, width, holds)) in (0..).zip(columns) {
            let format = aligned(style.key_head.clone(), holds);
            self.sheet.write_string_with_format(top, column, head, &format)?;
            self.sheet.set_column_width(column, width)?;
        }
        for (row, line) in (top + 1..).zip(lines) {
            for ((column, field), &Column(.., holds)) in (0..).zip(&line.fields).zip(columns) {
                self.put((row, column), field, holds, line.tone)?;
            }
            let each =
                line.fields.iter().zip(columns).filter(|(_, column)| column.2 == Holds::Sentences);
            let lines = each.map(|(field, column)| lines_of(&field.shown(), column.1));
            self.fit_row(row, lines.fold(1.0, f64::max))?;
        }
        Ok(())
    }
}

/// About how many lines a text takes in a column so many characters wide.
fn lines_of(text: &str, width: f64) -> f64 {
    (text.chars().count() as f64 / width).ceil()
}

fn summary(report: &Report, style: &Style) -> Written<Worksheet> {
    let (mut page, counts) = (Page::default(), &report.summary);
    page.sheet.write_string_with_format(0, 0, &report.title, &style.title.cell)?;
    let made = format!("{}, by steeltab {}", report.basis, env!("CARGO_PKG_VERSION"));
    page.sheet.write_string_with_format(1, 0, made, &style.subtitle)?;
    page.listing(3, &counts.columns, &counts.lines, style)?;
    // The last column is the wide one.
    let last = counts.columns.len().max(2) as u16 - 1;
    let width = counts.columns.last().map_or(100.0, |column| column.1);
    let notes: Vec<Sentence> = report.cautions.iter().cloned().map(Sentence::from).collect();
    let notes = notes.iter().map(|note| ("Note".to_owned(), note));
    let warnings = (1..).zip(report.warnings).map(|(number, it)| (format!("Warning {number}"), it));
    let wrapped = TextStyle::new(Format::new(), |format| {
        aligned(format.set_align(FormatAlign::Top), Holds::Sentences)
    });
    let rows = counts.lines.len() as u32 + 5..MOST_ROWS as u32;
    for (row, (label, sentence)) in rows.zip(notes.chain(warnings)) {
        page.put((row, 0), &label.into(), Holds::Names, None)?;
        wrapped.write(&mut page.sheet, (row, last), &sentence.plain, &sentence.ours)?;
        page.fit_row(row, lines_of(&sentence.to_string(), width))?;
    }
    Ok(page.sheet)
}

/// Each value keeps its cell, and one that is highlighted has a note.
fn as_given(marked: &MarkedSheet) -> Written<Worksheet> {
    let (mut page, mut notes) = (Page::default(), 0);
    // A title, which is alone in its row, may run on over its neighbours.
    let mut widths: HashMap<u32, usize> = HashMap::new();
    for cell in marked.rows.iter().filter(|row| row.cells.len() > 1).flat_map(|row| &row.cells) {
        let width = widths.entry(cell.column).or_insert(8);
        *width = cell.value.shown().chars().count().clamp(*width, 24);
    }
    for (column, width) in widths.into_iter().filter(|&(column, _)| column < MOST_COLUMNS) {
        page.sheet.set_column_width(column as u16, width as f64 + 2.0)?;
    }
    for row in marked.rows.iter().filter(|row| ((row.index - marked.top) as usize) < MOST_ROWS) {
        for cell in row.cells.iter().filter(|cell| cell.column < MOST_COLUMNS) {
            let (at, column) = (row.index - marked.top, cell.column as u16);
            let mark = marked.marks.get(&(row.index, cell.column));
            let text = cell.value.shown().into_owned();
            let is_short = column > 0 && text.chars().count() < 10;
            let field = match (mark.and_then(|mark| mark.shown.clone()), &cell.value) {
                (Some(shown), _) => shown,
                (None, Value::Number(..)) => Field::parsed(text),
                (None, _) => text.into(),
            };
            let is_number = is_short || matches!(field, Field::Number(..));
            let holds = if is_number { Holds::Numbers } else { Holds::Names };
            page.put((at, column), &field, holds, mark.and_then(|mark| mark.tone))?;
            if let Some(mark) = mark.filter(|mark| !mark.remark.is_empty() && notes < MOST_NOTES) {
                let note = Note::new(&mark.remark).set_author("steeltab").add_author_prefix(false);
                page.sheet.insert_note(at, column, &note.set_width(260))?;
                notes += 1;
            }
        }
    }
    Ok(page.sheet)
}
