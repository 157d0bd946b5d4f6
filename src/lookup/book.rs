//! What the workbook holds, before anything is worked out or written.

use std::ops::RangeInclusive;
use std::rc::Rc;

use crate::render::formula::{Formula, Step, Value};

/// The row, from zero, at which a table's or a list's values start.
pub const FIRST_ROW: u32 = 4;

#[derive(Default)]
pub struct Book<'a> {
    /// The sheets that people use.
    pub pages: Vec<Page>,
    pub grid: Option<Grid<'a>>,
    /// Named cells that no page shows.
    pub working: Vec<Step>,
    pub tables: Vec<Table<'a>>,
    pub lists: Vec<List>,
    /// Names for runs of neighbouring cells, each with the names of those cells.
    pub runs: Vec<(String, Vec<String>)>,
    /// Names for the choices of drop-downs that depend on other inputs, with their formulas.
    pub choices: Vec<(&'static str, &'static str)>,
}

pub struct Page {
    pub name: &'static str,
    pub cells: Vec<Cell>,
    /// The row at which its charts stand.
    pub charts: Option<u32>,
    /// The row at which it goes on to a second page in print.
    pub second_page: Option<u32>,
}

pub struct Cell {
    pub row: u32,
    pub columns: RangeInclusive<u16>,
    /// The lines of text that it needs room for.
    pub lines: u32,
    pub look: Look,
    pub name: Option<String>,
    pub content: Content,
}

pub enum Content {
    Markup(String),
    /// Users' text, which is never markup.
    Plain(String),
    Input(Value, Rule),
    Formula(Formula),
}

/// What an input admits.
#[derive(Clone, Debug)]
pub enum Rule {
    Number(RangeInclusive<f64>),
    Whole(RangeInclusive<i32>),
    /// One from the range of this name.
    Choice(String),
    AnyText,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Look {
    Title,
    Heading,
    ColumnHead,
    Label,
    Aside,
    NumberInput,
    TextInput,
    /// To three figures.
    Figure,
    Capacity,
    Factor,
    /// With the digits that it has.
    Given,
    Utilisation,
    Governing,
    Verdict,
    Message,
    Warning,
    Legend,
    Sign,
    Summary,
    RowVerdict,
    Wrapped,
    Note,
}

/// A sheet whose rows all have the same formulas. A column `x` is named `{prefix}x` in the row
/// that refers to it, and `{whole}x` as a whole.
pub struct Table<'a> {
    pub sheet: &'static str,
    pub about: &'static str,
    pub prefix: &'static str,
    pub whole: Option<&'static str>,
    pub rows: usize,
    pub columns: Vec<Column<'a>>,
}

impl Table<'_> {
    pub fn new(
        sheet: &'static str,
        about: &'static str,
        (prefix, whole): (&'static str, Option<&'static str>),
        rows: usize,
    ) -> Self {
        Self { sheet, about, prefix, whole, rows, columns: Vec::new() }
    }

    /// With a column for each step, whose name has the table's prefix.
    pub fn with(mut self, steps: impl IntoIterator<Item = Step>) -> Self {
        for Step { name, title, formula } in steps {
            let name = name.strip_prefix(self.prefix).unwrap_or(&name).into();
            self.columns.push(Column { name, title, source: Source::Formula(formula) });
        }
        self
    }

    /// The name that each column has within a row.
    pub fn names(&self) -> Vec<String> {
        self.columns.iter().map(|column| format!("{}{}", self.prefix, column.name)).collect()
    }
}

pub struct Column<'a> {
    pub name: String,
    pub title: String,
    pub source: Source<'a>,
}

pub enum Source<'a> {
    /// By the row, from zero.
    Given(Box<dyn Fn(usize) -> Value + 'a>),
    /// An input in each row, which is blank past these.
    Typed(Rule, Vec<Value>),
    Formula(Formula),
}

impl Column<'_> {
    /// Numbers the rows from `first`.
    pub fn counter(title: &str, first: usize) -> Self {
        let source = Source::Given(Box::new(move |row| ((row + first) as f64).into()));
        Self { name: "number".into(), title: title.into(), source }
    }
}

/// A table that people type in, under a line that sums it up.
pub struct Grid<'a> {
    pub table: Table<'a>,
    pub heads: Vec<Head>,
    pub summary: Formula,
}

pub struct Head {
    /// As markup, with its unit.
    pub symbol: String,
    pub look: Look,
    /// In pixels.
    pub width: u32,
}

impl<'a> Grid<'a> {
    pub fn push(&mut self, column: Column<'a>, head: Head) {
        self.table.columns.push(column);
        self.heads.push(head);
    }
}

pub struct List {
    pub name: String,
    pub values: Rc<[Value]>,
}

impl Book<'_> {
    pub fn list<V: Into<Value>>(&mut self, name: &str, values: impl IntoIterator<Item = V>) {
        let values = values.into_iter().map(Into::into).collect();
        self.lists.retain(|list| list.name != name);
        self.lists.push(List { name: name.into(), values });
    }

    pub fn work(&mut self, name: &str, title: &str, formula: impl Into<Formula>) {
        self.working.push(Step::new(name, title, formula));
    }
}
