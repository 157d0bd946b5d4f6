//! What the page of one table receives.

use std::collections::HashMap;

use serde::Serialize;

use super::figures;
use super::index::{Contents, Link};
use crate::quantity::Kind;
use crate::render::grid::{self, Grid, RowLink};
use crate::render::text::{Escaped, Subscripted, flattened, put};
use crate::tables::{Column, Plots, Row, Table};

/// The file and the mass of each designation in a chapter.
pub type Sections<'a> = HashMap<&'a str, (&'a str, f64)>;

#[derive(Serialize)]
pub struct TablePage<'a> {
    number: &'a str,
    title: String,
    subject: &'a str,
    basis: &'a str,
    grade: Option<&'a str>,
    grades: &'a [Link],
    /// An `<option>` for each column that a requirement can be held against.
    options: String,
    grid: String,
    notes: Vec<String>,
    charts: Vec<String>,
}

impl<'a> TablePage<'a> {
    pub fn new(
        table: &'a Table,
        plots: &Plots,
        contents: &'a Contents,
        sections: &Sections,
    ) -> Self {
        let entry = contents.tables.iter().find(|entry| entry.number == table.stem);
        let link = |row: &Row| {
            let &(file, mass) = sections.get(row.keys.first()?.as_str())?;
            Some(RowLink { file, mass })
        };
        let notes: Vec<_> = table.notes.iter().chain(&plots.note).cloned().collect();
        Self {
            number: &table.number,
            title: Subscripted(&table.title).to_string(),
            subject: &table.subject,
            basis: &table.basis,
            grade: table.grade.as_deref(),
            grades: entry.map_or(&[], |entry| &entry.grades),
            options: options(table),
            grid: Grid::new(table).whole(link),
            notes: grid::notes(table.marks(), &table.warnings, &notes),
            charts: figures::charts(&plots.plots),
        }
    }
}

/// The value of each is its place among a row's `<td>` cells.
fn options(table: &Table) -> String {
    let mut out = String::new();
    for (index, column) in table.columns.iter().enumerate() {
        let has_numbers = table.rows.iter().any(|row| row.cells[index].number().is_some());
        if let Some((label, unit)) = requirement(column).filter(|_| has_numbers) {
            put!(
                out,
                "<option value=\"{index}\" data-unit=\"{unit}\">{}</option>",
                Escaped(&label)
            );
        }
    }
    out
}

/// The name and unit of a column in which more is better.
fn requirement(column: &Column) -> Option<(String, &'static str)> {
    const STIFFNESS_AND_SIZE: [&str; 9] = ["Ag", "I", "Z", "S", "r", "J", "C", "FLR", "WS"];
    let quantity = column.quantity?;
    let is_wanted = STIFFNESS_AND_SIZE.iter().any(|start| quantity.name.starts_with(start));
    if !(quantity.kind == Kind::Capacity || quantity.kind == Kind::Property && is_wanted) {
        return None;
    }
    let (group, head) = (flattened(&column.group), flattened(&column.head));
    let label = match quantity.argument.filter(|_| column.unit.is_empty()) {
        Some(argument) => {
            let words =
                group.split_once(": ").map_or(String::new(), |(words, _)| format!("{words}: "));
            let (symbol, against) =
                (flattened(&quantity.symbol), flattened(&argument.symbol.into()));
            format!("{words}{symbol} at {against} = {}", argument.unit.after(head))
        }
        None if group.is_empty() => head,
        None => format!("{group}: {head}"),
    };
    Some((label, quantity.unit.printed()))
}
