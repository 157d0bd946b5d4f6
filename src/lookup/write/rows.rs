//! A table's rows as sheet XML, one at a time, so that memory does not grow with the table.

use std::io::{self, Write};

use quick_xml::escape::partial_escape;

use crate::fault::column_name;
use crate::lookup::book::{Column, FIRST_ROW, Source, Table};
use crate::lookup::evaluate::Scope;
use crate::lookup::model::Model;
use crate::render::formula::Value;
use crate::render::xlsx::escaped;

pub fn values(
    table: &Table,
    model: &Model,
    names: &[String],
    index: usize,
) -> Result<Vec<Value>, String> {
    let row = model.row(index);
    let values: Result<_, _> = names.iter().map(|name| row.value(name)).collect();
    values.map_err(|_| format!("a formula gives an error in row {} of {}", index + 1, table.sheet))
}

/// Each column's `<f>` in the first row, which holds the formula, and in the rows that share it.
fn formulas(table: &Table, letters: &[String]) -> Vec<[String; 2]> {
    let (first, last, mut count) = (FIRST_ROW + 1, FIRST_ROW as usize + table.rows, 0);
    let of_column = |(column, letter): (&Column, &String)| {
        let Source::Formula(formula) = &column.source else { return Default::default() };
        let (shared, text) =
            (format!(r#"<f t="shared" si="{count}""#), partial_escape(formula.to_string()));
        count += 1;
        [format!(r#"{shared} ref="{letter}{first}:{letter}{last}">{text}</f>"#), shared + "/>"]
    };
    table.columns.iter().zip(letters).map(of_column).collect()
}

pub fn write(table: &Table, model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let names = table.names();
    let letters: Vec<String> = (0..names.len() as u32).map(column_name).collect();
    let formulas = formulas(table, &letters);
    for index in 0..table.rows {
        let row = (FIRST_ROW as usize + index + 1).to_string();
        write!(out, r#"<row r="{row}">"#)?;
        let values = values(table, model, &names, index).map_err(io::Error::other)?;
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
