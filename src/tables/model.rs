//! The one table model that every writer takes.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::Range;

use crate::expression::Caveats;
use crate::job::Series;
use crate::notation::{Markup, Rounded};
use crate::quantity::{Mark, Quantity};

/// More curves than this on one chart cannot be told apart.
const MOST_CURVES: usize = 10;

#[derive(Clone, Debug, Default)]
pub struct Table {
    /// Such as `UB-5.1-300`. Unique, at most 31 characters, and fit to name a file or a sheet.
    pub number: String,
    /// The number without its grade, which the same table in other grades shares.
    pub stem: String,
    pub series: Option<Series>,
    /// Where every row has the same one.
    pub grade: Option<String>,
    pub title: Markup,
    /// A few plain words that tell it from the others of its series, such as `Buckling about x`.
    pub short_name: String,
    /// Such as `Universal beams, Grade 300`.
    pub subject: String,
    /// The edition and the clauses.
    pub basis: String,
    /// The heads of the columns that name a row.
    pub keys: Vec<&'static str>,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    pub notes: Vec<Markup>,
    /// What its values rest on. The notes end with them.
    pub caveats: Caveats,
    /// What `Mark::Warning` stands for in these rows. Users' text.
    pub warnings: Vec<String>,
    /// Whether a row's values against length are worth drawing.
    pub has_curves: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Column {
    /// Neighbours with the same group share a head above their own.
    pub group: Markup,
    pub head: Markup,
    /// As printed. Empty where the group head gives it.
    pub unit: &'static str,
    pub quantity: Option<&'static Quantity>,
    pub at: Option<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// The designation first. Users' text.
    pub keys: Vec<String>,
    /// Whether it is the first of a serial size or a category.
    pub starts_group: bool,
    pub mark: Option<Mark>,
    /// One for each column.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Cell {
    /// The quantity does not apply.
    #[default]
    Empty,
    Number(Rounded, Option<Mark>),
    /// Plain text, never markup.
    Text(Cow<'static, str>),
}

impl Cell {
    pub fn mark(&self) -> Option<Mark> {
        if let Self::Number(_, mark) = self { *mark } else { None }
    }

    pub fn number(&self) -> Option<Rounded> {
        match *self {
            Self::Number(number, _) => Some(number),
            Self::Empty | Self::Text(_) => None,
        }
    }
}

impl Table {
    /// The marks that its rows and cells carry.
    pub fn marks(&self) -> BTreeSet<Mark> {
        self.rows
            .iter()
            .flat_map(|row| row.cells.iter().filter_map(Cell::mark).chain(row.mark))
            .collect()
    }

    /// The columns under each group head, with those that have none one by one.
    pub fn groups(&self) -> impl Iterator<Item = Range<usize>> {
        let mut end = 0;
        self.columns.chunk_by(|a, b| !a.group.is_empty() && a.group == b.group).map(move |run| {
            end += run.len();
            end - run.len()..end
        })
    }

    /// The columns that a curve on log scales passes through; empty for a table without curves.
    pub fn curve_columns(&self) -> Range<usize> {
        let on_curve = |column: &Column| self.has_curves && column.at.is_some_and(|at| at > 0.0);
        let first = self.columns.iter().position(on_curve).unwrap_or(0);
        first..first + self.columns.iter().filter(|column| on_curve(column)).count()
    }

    /// The rows of each chart: neighbours, few enough to read, and in lots of like size.
    pub fn curve_rows(&self) -> Vec<Vec<usize>> {
        let columns = self.curve_columns();
        let is_drawn = |row: &Row| {
            columns.len() > 1
                && row.cells[columns.clone()]
                    .iter()
                    .all(|cell| matches!(cell, Cell::Number(_, None)))
        };
        let drawn: Vec<usize> =
            (0..self.rows.len()).filter(|&index| is_drawn(&self.rows[index])).collect();
        let charts = drawn.len().div_ceil(MOST_CURVES);
        (0..charts)
            .map(|chart| {
                drawn[chart * drawn.len() / charts..(chart + 1) * drawn.len() / charts].to_vec()
            })
            .collect()
    }
}
