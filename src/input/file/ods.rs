//! OpenDocument sheets. They are streamed here because calamine holds each as a full rectangle,
//! and gives neither its merged ranges nor its errors.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Cursor, Read};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::gather::{Gatherer, MOST_COLUMNS};
use super::refusal::{PASSWORD, damaged};
use super::styled::Style;
use super::xml::{self, attribute};
use crate::fault::Place;
use crate::input::grid::{Sheet, Value};
use crate::input::number::{self, DecimalMark};
use crate::input::text;

pub fn read(bytes: &[u8], file: &Place) -> Result<Vec<Sheet>, String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut manifest = String::new();
    if let Ok(part) = archive.by_name("META-INF/manifest.xml") {
        part.take(1 << 20).read_to_string(&mut manifest).map_err(damaged)?;
    }
    if manifest.contains("encryption-data") {
        return Err(PASSWORD.into());
    }
    let mut table = Table::default();
    // The named styles are in a part of their own.
    if let Ok(styles) = archive.by_name("styles.xml") {
        walk(BufReader::new(styles), &mut table, file)?;
    }
    walk(BufReader::new(archive.by_name("content.xml").map_err(damaged)?), &mut table, file)
}

/// The form that is one XML file.
pub fn read_flat(text: &str, file: &Place) -> Result<Vec<Sheet>, String> {
    walk(text.as_bytes(), &mut Table::default(), file)
}

fn walk(content: impl BufRead, table: &mut Table, file: &Place) -> Result<Vec<Sheet>, String> {
    let mut xml = Reader::from_reader(content);
    xml.config_mut().expand_empty_elements = true;
    let (mut sheets, mut buffer) = (Vec::new(), Vec::new());
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) if matches!(tag.local_name().as_ref(), "annotation" | "frame") => {
                xml.read_to_end_into(tag.name(), &mut Vec::new()).map_err(damaged)?;
            }
            Event::Start(tag) => table.open(&tag),
            Event::Text(text) => table.write(&text.xml10_content()),
            Event::GeneralRef(name) => table.write(&xml::entity(&name)?),
            Event::End(tag) => match tag.local_name().as_ref() {
                "table-cell" | "covered-table-cell" => table.close_cell()?,
                "table-row" => table.close_row()?,
                "span" => drop(table.spans.pop()),
                "table" => sheets.extend(table.close(file)),
                _ => {}
            },
            Event::Eof => return Ok(sheets),
            _ => {}
        }
    }
}

/// The reader's position, and what it has gathered of the current table.
#[derive(Default)]
struct Table {
    name: String,
    cells: Gatherer,
    row: u32,
    row_repeats: u32,
    column: u32,
    /// With whether each is struck out.
    in_row: Vec<(u32, Value, bool)>,
    cell: Option<(BytesStart<'static>, String)>,
    /// The style that is being defined, and those that bear on what is read.
    style: String,
    styles: HashMap<String, Declared>,
    /// The style of the cell, and of each span that is open in it.
    spans: Vec<Style>,
    /// Where each run of columns ends, with the style of its cells.
    columns: Vec<(u32, Option<String>)>,
    has_striking_rule: bool,
}

#[derive(Clone, Copy, Default)]
struct Declared {
    is_raised: bool,
    is_struck: Option<bool>,
    is_hidden: bool,
}

impl Table {
    fn declared(&self, name: Option<String>) -> Declared {
        name.and_then(|name| self.styles.get(&name).copied()).unwrap_or_default()
    }

    fn declare(&mut self, change: impl FnOnce(&mut Declared)) {
        if self.style.len() < 100 && self.styles.len() < 100_000 {
            change(self.styles.entry(self.style.clone()).or_default());
        }
    }

    fn open(&mut self, tag: &BytesStart) {
        let is_hidden =
            || attribute(tag, "table:visibility").is_some_and(|shown| shown != "visible");
        match tag.local_name().as_ref() {
            "table" => {
                (self.name, self.row) = (attribute(tag, "table:name").unwrap_or_default(), 0);
                self.cells.marks.is_hidden =
                    self.declared(attribute(tag, "table:style-name")).is_hidden;
                self.columns.clear();
            }
            "table-column" if self.columns.len() < MOST_COLUMNS as usize => {
                let start = self.columns.last().map_or(0, |(end, _)| *end);
                let end = start.saturating_add(count(tag, "table:number-columns-repeated"));
                self.cells.marks.hidden_columns.extend(is_hidden().then_some(start..end));
                self.columns.push((end, attribute(tag, "table:default-cell-style-name")));
            }
            "table-row" => {
                (self.row_repeats, self.column) = (count(tag, "table:number-rows-repeated"), 0);
                let rows = self.row..self.row.saturating_add(self.row_repeats);
                self.cells.marks.hidden_rows.extend(is_hidden().then_some(rows));
            }
            "table-cell" | "covered-table-cell" => {
                self.spans =
                    vec![Style { is_raised: false, is_struck: self.strikes(tag, self.column) }];
                self.cell = Some((tag.to_owned(), String::new()));
            }
            "style" | "default-style" => {
                self.style = attribute(tag, "style:name").unwrap_or_default();
                let parent = self.declared(attribute(tag, "style:parent-style-name"));
                self.declare(|style| *style = parent);
            }
            "text-properties" => {
                // "super 58%", or the rise as a percentage.
                let position = attribute(tag, "style:text-position").unwrap_or_default();
                let line = attribute(tag, "style:text-line-through-style")
                    .or_else(|| attribute(tag, "style:text-line-through-type"));
                self.declare(|style| {
                    style.is_raised = position.starts_with(|c| matches!(c, '1'..='9'))
                        || position.starts_with("super");
                    style.is_struck = line.map(|line| line != "none").or(style.is_struck);
                });
            }
            "table-properties" => {
                let is_hidden = attribute(tag, "table:display").as_deref() == Some("false");
                self.declare(|style| style.is_hidden = is_hidden);
            }
            "map" | "condition" => {
                let name = attribute(tag, "style:apply-style-name").or_else(|| {
                    Some(attribute(tag, "calcext:apply-style-name")?.replace(' ', "_20_"))
                });
                self.has_striking_rule |= self.declared(name).is_struck == Some(true);
            }
            "span" => {
                let own = self.declared(attribute(tag, "text:style-name"));
                let outer = self.spans.last().copied().unwrap_or_default();
                let is_struck = own.is_struck.unwrap_or(outer.is_struck);
                self.spans.push(Style { is_raised: own.is_raised || outer.is_raised, is_struck });
            }
            "p" | "s" | "tab" | "line-break" => self.write(" "),
            _ => {}
        }
    }

    /// Whether a cell is struck out, by its own style or else by its column's.
    fn strikes(&self, cell: &BytesStart, column: u32) -> bool {
        let of_column =
            || self.columns.get(self.columns.partition_point(|(end, _)| *end <= column))?.1.clone();
        self.declared(attribute(cell, "table:style-name").or_else(of_column)).is_struck
            == Some(true)
    }

    fn write(&mut self, more: &str) {
        if let Some((_, text)) = self.cell.as_mut().filter(|(_, text)| text.len() < 4096) {
            text.push_str(&self.spans.last().copied().unwrap_or_default().apply(more));
        }
    }

    fn close_cell(&mut self) -> Result<(), String> {
        let Some((tag, shown)) = self.cell.take() else { return Ok(()) };
        let first = (self.row, self.column);
        self.column = self.column.saturating_add(count(&tag, "table:number-columns-repeated"));
        // What lies under a merged cell is out of sight.
        let is_covered = tag.local_name().as_ref() == "covered-table-cell";
        let Some(value) = value(&tag, &shown).filter(|_| !is_covered) else { return Ok(()) };
        if self.column > MOST_COLUMNS {
            return Err(damaged("a row is wider than a sheet"));
        }
        for column in first.1..self.column {
            // A text has had its strokes already, run by run.
            let is_struck = value.as_text().is_none() && self.strikes(&tag, column);
            self.in_row.push((column, value.clone(), is_struck));
        }
        let last = (
            first.0.saturating_add(count(&tag, "table:number-rows-spanned") - 1),
            first.1.saturating_add(count(&tag, "table:number-columns-spanned") - 1),
        );
        self.cells.merge(first, last);
        Ok(())
    }

    fn close_row(&mut self) -> Result<(), String> {
        let rows = self.row..self.row.saturating_add(self.row_repeats);
        self.row = rows.end;
        for (column, value, is_struck) in self.in_row.drain(..) {
            rows.clone().try_for_each(|row| {
                self.cells.add_styled((row, column), value.clone(), is_struck)
            })?;
        }
        Ok(())
    }

    fn close(&mut self, file: &Place) -> Option<Sheet> {
        self.cells.marks.has_striking_rule = self.has_striking_rule;
        let sheet = self.cells.sheet(file, Some(&self.name), DecimalMark::LikelyPoint);
        (!sheet.rows.is_empty()).then_some(sheet)
    }
}

fn value(tag: &BytesStart, shown: &str) -> Option<Value> {
    // A formula whose result is empty text still has a paragraph.
    let has_paragraph = !shown.is_empty();
    let shown = text::clean(shown);
    if attribute(tag, "calcext:value-type").as_deref() == Some("error") {
        return Some(Value::Error(shown.into()));
    }
    let stored = attribute(tag, "office:value").and_then(|value| value.parse::<f64>().ok());
    match (attribute(tag, "office:value-type").as_deref(), stored) {
        (Some("date" | "time"), _) => Some(Value::Date),
        (Some("float" | "percentage" | "currency"), Some(stored)) => {
            let printed = [DecimalMark::Point, DecimalMark::Comma]
                .into_iter()
                .filter_map(|mark| Some(number::read(&shown, mark).ok()?.0))
                .find(|printed| (printed.value - stored).abs() <= printed.last_digit());
            Some(Value::Number(stored, printed.and_then(|p| p.decimals.try_into().ok())))
        }
        (Some("string"), _) if shown.is_empty() => {
            Value::from_text(&attribute(tag, "office:string-value")?)
        }
        (None | Some("float"), _) if !has_paragraph => {
            attribute(tag, "table:formula").map(|_| Value::Uncalculated)
        }
        _ => Value::from_text(&shown),
    }
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
}
