//! Excel's XML Spreadsheet 2003, which many programs export under the ending `.xls`.

use std::collections::HashSet;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::gather::Gatherer;
use super::refusal::damaged;
use super::styled::Style;
use super::xml;
use crate::fault::Place;
use crate::input::grid::{Sheet, Value};
use crate::input::number::DecimalMark;
use crate::input::text;

pub fn read(text: &str, file: &Place) -> Result<Vec<Sheet>, String> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut book, mut sheets) = (Book::default(), Vec::new());
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) if tag.local_name().as_ref() == "Comment" => {
                reader.read_to_end(tag.name()).map_err(damaged)?;
            }
            Event::Start(tag) => book.open(&tag),
            Event::Text(text) => book.write(&text.xml10_content()),
            Event::CData(text) => book.write(&text.xml10_content()),
            Event::GeneralRef(name) => book.write(&xml::entity(&name)?),
            Event::End(tag) => match tag.local_name().as_ref() {
                "S" => book.style.is_struck = false,
                "Sup" => book.style.is_raised = false,
                "Cell" => book.close_cell()?,
                "Visible" => book.cells.marks.is_hidden = book.text.contains("Hidden"),
                "Worksheet" => {
                    sheets.push(book.cells.sheet(file, Some(&book.name), DecimalMark::LikelyPoint));
                }
                "Workbook" => return Ok(sheets),
                _ => {}
            },
            Event::Eof => return Err(damaged("it ends inside the workbook")),
            _ => {}
        }
    }
}

#[derive(Default)]
struct Book {
    cells: Gatherer,
    name: String,
    /// The style that is being defined, and those that strike out.
    style_id: String,
    struck_styles: HashSet<String>,
    /// The current row and column, counted from 1.
    row: u32,
    column: u32,
    /// The rows that the current one stands for, beyond itself.
    row_span: u32,
    is_row_struck: bool,
    cell: Option<BytesStart<'static>>,
    kind: Option<String>,
    text: String,
    style: Style,
}

impl Book {
    fn strikes(&self, tag: &BytesStart) -> Option<bool> {
        Some(self.struck_styles.contains(&attribute(tag, "StyleID")?))
    }

    fn open(&mut self, tag: &BytesStart) {
        let next = |last: u32| number(tag, "Index").unwrap_or(last.saturating_add(1)).max(1);
        let span = number(tag, "Span").unwrap_or(0);
        let hidden =
            |at: u32| (number(tag, "Hidden") == Some(1)).then(|| at - 1..at.saturating_add(span));
        match tag.local_name().as_ref() {
            // A conditional format, in the words of CSS.
            "Format" => {
                let css = attribute(tag, "Style").unwrap_or_default().replace(' ', "");
                self.cells.marks.has_striking_rule |= css.contains("text-line-through:single");
            }
            "Style" => self.style_id = attribute(tag, "ID").unwrap_or_default(),
            "Font" if number(tag, "StrikeThrough") == Some(1) => {
                self.struck_styles.insert(self.style_id.clone());
            }
            "Worksheet" => {
                self.name = attribute(tag, "Name").unwrap_or_default();
                (self.row, self.column, self.row_span) = (0, 0, 0);
            }
            "Column" => {
                self.cells.marks.hidden_columns.extend(hidden(next(self.column)));
                self.column = next(self.column).saturating_add(span);
            }
            "Row" => {
                self.row = next(self.row.saturating_add(self.row_span));
                (self.column, self.row_span) = (0, span);
                self.is_row_struck = self.strikes(tag) == Some(true);
                self.cells.marks.hidden_rows.extend(hidden(self.row));
            }
            "Cell" => {
                (self.column, self.cell, self.kind) =
                    (next(self.column), Some(tag.to_owned()), None)
            }
            "Data" => {
                self.kind = Some(attribute(tag, "Type").unwrap_or_default());
                self.text.clear();
            }
            "Visible" => self.text.clear(),
            "S" => self.style.is_struck = true,
            "Sup" => self.style.is_raised = true,
            _ => {}
        }
    }

    fn write(&mut self, more: &str) {
        if self.text.len() < 4096 {
            self.text.push_str(&self.style.apply(more));
        }
    }

    fn close_cell(&mut self) -> Result<(), String> {
        let Some(tag) = self.cell.take() else { return Ok(()) };
        let at = (self.row.saturating_sub(1), self.column.saturating_sub(1));
        let [down, across] = ["MergeDown", "MergeAcross"].map(|way| number(&tag, way).unwrap_or(0));
        self.cells.merge(at, (at.0.saturating_add(down), at.1.saturating_add(across)));
        self.column = self.column.saturating_add(across);
        let value = match (self.kind.as_deref(), self.text.trim().parse()) {
            (None, _) => attribute(&tag, "Formula").map(|_| Value::Uncalculated),
            (Some("Number"), Ok(number)) => Some(Value::Number(number, None)),
            (Some("DateTime"), _) => Some(Value::Date),
            (Some("Error"), _) => Some(Value::Error(text::clean(&self.text).into())),
            _ => Value::from_text(&self.text),
        };
        let is_struck = self.strikes(&tag).unwrap_or(self.is_row_struck);
        value.map_or(Ok(()), |value| self.cells.add_styled(at, value, is_struck))
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    xml::attribute(tag, &format!("ss:{name}")).or_else(|| xml::attribute(tag, name))
}

fn number(tag: &BytesStart, name: &str) -> Option<u32> {
    attribute(tag, name)?.parse().ok()
}
