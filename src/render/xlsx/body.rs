//! A table's rows. rust_xlsxwriter is given one blank cell of each format, and the rows then take
//! the place of those in the saved XML, with the style numbers that it chose.

use std::io::{self, Write};

use rust_xlsxwriter::{Worksheet, XlsxError};

use super::package::escaped;
use super::style::{Content, Rules, body_format};
use crate::fault::column_name;
use crate::tables::{Cell, Row, Table};

pub const FIRST_ROW: u32 = 7;

type Look = (Content, Rules);

pub struct Body<'a> {
    table: &'a Table,
    looks: Vec<Look>,
}

impl<'a> Body<'a> {
    pub fn of(table: &'a Table) -> Self {
        let mut body = Self { table, looks: Vec::new() };
        for (index, row) in table.rows.iter().enumerate() {
            for look in looks(row, body.rules(index, row)) {
                if !body.looks.contains(&look) {
                    body.looks.push(look);
                }
            }
        }
        body
    }

    fn rules(&self, index: usize, row: &Row) -> Rules {
        Rules { above: row.starts_group && index > 0, below: index + 1 == self.table.rows.len() }
    }

    /// The row and column of a look's blank cell. No table has more looks than cells.
    fn place(&self, look: usize) -> (u32, u32) {
        let width = (self.table.keys.len() + self.table.columns.len()).max(1);
        (FIRST_ROW + (look / width) as u32, (look % width) as u32)
    }

    pub fn write_blanks(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        for (index, &(content, rules)) in self.looks.iter().enumerate() {
            let (row, column) = self.place(index);
            sheet.write_blank(row, column as u16, &body_format(content, rules))?;
        }
        Ok(())
    }

    /// Writes the saved `sheet` with the rows in it. The row after them must be there.
    pub fn splice(&self, sheet: &str, out: &mut dyn Write) -> io::Result<()> {
        let start_of = |row: usize| sheet.find(&format!(r#"<row r="{}""#, row + 1));
        let end = start_of(FIRST_ROW as usize + self.table.rows.len())
            .ok_or_else(|| io::Error::other("a table's sheet has no end"))?;
        let (heads, blanks) = sheet[..end].split_at(start_of(FIRST_ROW as usize).unwrap_or(end));
        let styles: Vec<String> =
            (0..self.looks.len()).map(|look| self.style(look, blanks)).collect();
        let width = (self.table.keys.len() + self.table.columns.len()) as u32;
        let starts: Vec<String> =
            (0..width).map(|c| format!(r#"<c r="{}"#, column_name(c))).collect();

        out.write_all(heads.as_bytes())?;
        let (mut xml, mut digits) = (String::new(), itoa::Buffer::new());
        for (index, row) in self.table.rows.iter().enumerate() {
            let number = digits.format(FIRST_ROW as usize + index + 1);
            xml.clear();
            xml.extend([r#"<row r=""#, number, r#"">"#]);
            let cells = looks(row, self.rules(index, row)).zip(&starts).enumerate();
            for (column, (look, start)) in cells {
                let style = self.looks.iter().position(|known| *known == look).unwrap_or(0);
                xml.extend([start, number, &styles[style]]);
                match column.checked_sub(row.keys.len()).map(|at| &row.cells[at]) {
                    Some(Cell::Number(value, _)) => {
                        xml.push_str("><v>");
                        value.push_to(&mut xml);
                        xml.push_str("</v></c>");
                    }
                    Some(Cell::Text(text)) => push_text(&mut xml, text),
                    Some(Cell::Empty) => push_text(&mut xml, "–"),
                    None => push_text(&mut xml, &row.keys[column]),
                }
            }
            xml.push_str("</row>");
            out.write_all(xml.as_bytes())?;
        }
        out.write_all(&sheet.as_bytes()[end..])
    }

    /// What follows a cell's name, such as `" s="12"`. A plain blank is not saved, and needs none.
    fn style(&self, look: usize, blanks: &str) -> String {
        let (row, column) = self.place(look);
        let blank = blanks.split_once(&format!(r#"<c r="{}{}""#, column_name(column), row + 1));
        format!("\"{}", blank.and_then(|(_, rest)| rest.split('/').next()).unwrap_or_default())
    }
}

fn looks(row: &Row, rules: Rules) -> impl Iterator<Item = Look> {
    let keys = (0..row.keys.len()).map(|column| Content::Key(row.mark.filter(|_| column == 0)));
    let cells = row.cells.iter().map(|cell| match *cell {
        Cell::Number(number, mark) => Content::Number { decimals: number.decimals(), mark },
        Cell::Text(_) | Cell::Empty => Content::Text,
    });
    keys.chain(cells).map(move |content| (content, rules))
}

fn push_text(xml: &mut String, text: &str) {
    xml.extend([r#" t="inlineStr"><is><t>"#, &*escaped(text), "</t></is></c>"]);
}
