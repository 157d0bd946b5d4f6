//! A table's rows as sheet XML, one at a time, so that memory does not grow with the table.

use std::io::Write;

use quick_xml::escape::partial_escape;

use crate::fault::column_name;
use crate::lookup::Failure;
use crate::lookup::book::{Column, FIRST_ROW, Source, Table};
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

/// Each column's `<f>` in the first row, which holds the formula, and in the rows that share it.
fn formulas(table: &Table, letters: &[String]) -> Vec<[String; 2]> {
    let (first, last, mut count) = (FIRST_ROW + 1, FIRST_ROW as usize + table.rows, 0);
    let of_column = |(column, letter): (&Column, &String)| {
        let Source::Formula(text) = &column.source else { return Default::default() };
        let (shared, text) = (format!(r#"<f t="shared" si="{count}""#), partial_escape(text));
        count += 1;
        [format!(r#"{shared} ref="{letter}{first}:{letter}{last}">{text}</f>"#), shared + "/>"]
    };
    table.columns.iter().zip(letters).map(of_column).collect()
}

pub fn write(table: &Table, model: &Model, out: &mut impl Write) -> Result<(), Failure> {
    let ids = ids(table, model)?;
    let letters: Vec<String> = (0..ids.len() as u32).map(column_name).collect();
    let formulas = formulas(table, &letters);
    for index in 0..table.rows {
        let row = (FIRST_ROW as usize + index + 1).to_string();
        write!(out, r#"<row r="{row}">"#)?;
        let values = values(table, model, &ids, index)?;
        for ((value, letter), [own, shared]) in values.iter().zip(&letters).zip(&formulas) {
            let formula = if index == 0 { own } else { shared };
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
