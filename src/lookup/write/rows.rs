//! A table's rows as sheet XML, one at a time, so that memory does not grow with the table.

use std::io::Write;

use quick_xml::escape::partial_escape;

use crate::fault::column_name;
use crate::lookup::Failure;
use crate::lookup::book::{FIRST_ROW, Source, Table};
use crate::lookup::formula::{Id, Scope, Value};
use crate::lookup::model::Model;

/// The name that each column has within a row.
pub fn ids(table: &Table, model: &Model) -> Result<Vec<Id>, String> {
    table
        .columns
        .iter()
        .map(|column| model.id(&format!("{}{}", table.prefix, column.name)))
        .collect()
}

pub fn values(
    table: &Table,
    model: &Model,
    ids: &[Id],
    index: usize,
) -> Result<Vec<Value>, String> {
    let row = model.row(table, index);
    let values: Result<_, _> = ids.iter().map(|&id| row.value(id)).collect();
    values.map_err(|_| format!("a formula gives an error in row {} of {}", index + 1, table.sheet))
}

/// A column's formula is written once, in its first row, and shared by the rest.
pub fn write(table: &Table, model: &Model, out: &mut impl Write) -> Result<(), Failure> {
    let ids = ids(table, model)?;
    let letters: Vec<String> = (0..ids.len() as u32).map(column_name).collect();
    let shared: Vec<String> =
        (0..ids.len()).map(|n| format!(r#"<f t="shared" si="{n}"/>"#)).collect();
    let last = FIRST_ROW as usize + table.rows;
    for index in 0..table.rows {
        let row = (FIRST_ROW as usize + index + 1).to_string();
        write!(out, r#"<row r="{row}">"#)?;
        for (n, value) in values(table, model, &ids, index)?.iter().enumerate() {
            let (letter, first);
            letter = &letters[n];
            let formula = match &table.columns[n].source {
                Source::Given(_) => "",
                Source::Formula(_) if index > 0 => &shared[n],
                Source::Formula(text) => {
                    let (cells, text) =
                        (format!("{letter}{row}:{letter}{last}"), partial_escape(text));
                    first = format!(r#"<f t="shared" ref="{cells}" si="{n}">{text}</f>"#);
                    &first
                }
            };
            write!(out, r#"<c r="{letter}{row}""#)?;
            match value {
                Value::Blank => write!(out, ">{formula}</c>"),
                Value::Number(number) => write!(out, ">{formula}<v>{number}</v></c>"),
                Value::Truth(truth) => {
                    write!(out, r#" t="b">{formula}<v>{}</v></c>"#, u8::from(*truth))
                }
                Value::Text(text) if formula.is_empty() => {
                    write!(out, r#" t="inlineStr"><is><t>{}</t></is></c>"#, escaped(text))
                }
                Value::Text(text) => {
                    write!(out, r#" t="str">{formula}<v>{}</v></c>"#, escaped(text))
                }
            }?;
        }
        write!(out, "</row>")?;
    }
    Ok(())
}

/// A spreadsheet reads `_x0041_` as a character, unless its first underscore is itself escaped.
fn escaped(text: &str) -> String {
    let mut plain = partial_escape(text).into_owned();
    let is_code = |rest: &[u8]| matches!(rest.get(2..7), Some([hex @ .., b'_']) if hex.iter().all(u8::is_ascii_hexdigit));
    let places: Vec<usize> = plain
        .rmatch_indices("_x")
        .map(|(at, _)| at)
        .filter(|&at| is_code(&plain.as_bytes()[at..]))
        .collect();
    for at in places {
        plain.insert_str(at, "_x005F");
    }
    plain
}
