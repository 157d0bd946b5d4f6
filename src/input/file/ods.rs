//! OpenDocument sheets. They are streamed here because calamine holds each as a full rectangle,
//! and gives neither its merged ranges nor its errors.

use std::collections::HashSet;
use std::io::{BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::{Gatherer, PASSWORD, damaged, raised, sheet_place};
use crate::fault::Place;
use crate::input::grid::{Merge, Sheet, Value};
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
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let mut xml = Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut table, mut sheets, mut buffer) = (Table::default(), Vec::new(), Vec::new());
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) if matches!(tag.local_name().as_ref(), "annotation" | "frame") => {
                xml.read_to_end_into(tag.name(), &mut Vec::new()).map_err(damaged)?;
            }
            Event::Start(tag) => table.open(&tag),
            Event::Text(text) => table.write(&text.xml10_content()),
            Event::GeneralRef(name) => {
                let entity = format!("&{};", name.xml10_content());
                table.write(&quick_xml::escape::unescape(&entity).map_err(damaged)?);
            }
            Event::End(tag) => match tag.local_name().as_ref() {
                "table-cell" | "covered-table-cell" => table.close_cell()?,
                "table-row" => table.close_row()?,
                "span" => table.is_raised = false,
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
    merges: Vec<Merge>,
    row: u32,
    row_repeats: u32,
    column: u32,
    in_row: Vec<(u32, Value)>,
    cell: Option<(BytesStart<'static>, String)>,
    /// The style that is being defined, and those that make superscripts.
    style: String,
    raised_styles: HashSet<String>,
    is_raised: bool,
}

impl Table {
    fn open(&mut self, tag: &BytesStart) {
        match tag.local_name().as_ref() {
            "table" => {
                (self.name, self.row) = (attribute(tag, "table:name").unwrap_or_default(), 0)
            }
            "table-row" => {
                (self.row_repeats, self.column) = (count(tag, "table:number-rows-repeated"), 0);
            }
            "table-cell" | "covered-table-cell" => {
                self.cell = Some((tag.to_owned(), String::new()))
            }
            "style" => self.style = attribute(tag, "style:name").unwrap_or_default(),
            "text-properties" => {
                // "super 58%", or the rise as a percentage.
                let position = attribute(tag, "style:text-position").unwrap_or_default();
                let is_raised = position.starts_with(|c| matches!(c, '1'..='9'))
                    || position.starts_with("super");
                if is_raised && self.style.len() < 100 && self.raised_styles.len() < 10_000 {
                    self.raised_styles.insert(self.style.clone());
                }
            }
            "span" => {
                let style = attribute(tag, "text:style-name");
                self.is_raised = style.is_some_and(|style| self.raised_styles.contains(&style));
            }
            "p" | "s" | "tab" | "line-break" => self.write(" "),
            _ => {}
        }
    }

    fn write(&mut self, more: &str) {
        if let Some((_, text)) = self.cell.as_mut().filter(|(_, text)| text.len() < 4096) {
            if self.is_raised { text.push_str(&raised::raise(more)) } else { text.push_str(more) }
        }
    }

    fn close_cell(&mut self) -> Result<(), String> {
        let Some((tag, shown)) = self.cell.take() else { return Ok(()) };
        let first = (self.row, self.column);
        self.column = self.column.saturating_add(count(&tag, "table:number-columns-repeated"));
        // What lies under a merged cell is out of sight.
        let is_covered = tag.local_name().as_ref() == "covered-table-cell";
        let Some(value) = value(&tag, &shown).filter(|_| !is_covered) else { return Ok(()) };
        if self.column > 1 << 14 {
            return Err(damaged("a row is wider than a sheet"));
        }
        self.in_row.extend((first.1..self.column).map(|column| (column, value.clone())));
        let last = (
            first.0.saturating_add(count(&tag, "table:number-rows-spanned") - 1),
            first.1.saturating_add(count(&tag, "table:number-columns-spanned") - 1),
        );
        if last != first {
            self.merges.push(Merge { first, last });
        }
        Ok(())
    }

    fn close_row(&mut self) -> Result<(), String> {
        let rows = self.row..self.row.saturating_add(self.row_repeats);
        self.row = rows.end;
        for (column, value) in self.in_row.drain(..) {
            rows.clone().try_for_each(|row| self.cells.add((row, column), value.clone()))?;
        }
        Ok(())
    }

    fn close(&mut self, file: &Place) -> Option<Sheet> {
        let (rows, merges) = (self.cells.take_rows(), std::mem::take(&mut self.merges));
        let place = sheet_place(file, &self.name);
        (!rows.is_empty()).then(|| Sheet::new(place, rows, merges, DecimalMark::LikelyPoint))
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

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.try_get_attribute(name).ok()??;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
}
