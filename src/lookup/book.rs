//! What the workbook holds, before anything is worked out or written.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::formula::Value;

/// The row, from zero, at which a table's or a list's values start.
pub const FIRST_ROW: u32 = 4;

#[derive(Default)]
pub struct Book<'a> {
    /// The sheets that people use.
    pub pages: Vec<Page>,
    /// Named cells that no page shows.
    pub working: Vec<Step>,
    pub tables: Vec<Table<'a>>,
    pub lists: Vec<List>,
    /// Names for runs of neighbouring cells, each with the names of those cells.
    pub runs: Vec<(String, Vec<String>)>,
    /// Names for the choices of drop-downs that depend on other inputs, with their formulas.
    pub choices: Vec<(&'static str, &'static str)>,
}

/// A named formula.
#[derive(Clone, Debug)]
pub struct Step {
    pub name: String,
    /// As markup, with its unit.
    pub title: String,
    pub formula: String,
}

impl Step {
    pub fn new(
        name: impl Into<String>,
        title: impl Into<String>,
        formula: impl Into<String>,
    ) -> Self {
        Self { name: name.into(), title: title.into(), formula: formula.into() }
    }
}

pub struct Page {
    pub name: &'static str,
    pub cells: Vec<Cell>,
    /// The row at which its charts stand.
    pub charts: Option<u32>,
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
    Formula(String),
}

/// What an input admits.
#[derive(Clone, Debug)]
pub enum Rule {
    Number(RangeInclusive<f64>),
    Whole(RangeInclusive<i32>),
    /// One from the range of this name.
    Choice(&'static str),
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

pub struct Column<'a> {
    pub name: String,
    pub title: String,
    pub source: Source<'a>,
}

pub enum Source<'a> {
    /// By the row, from zero.
    Given(Box<dyn Fn(usize) -> Value + 'a>),
    Formula(String),
}

impl From<Step> for Column<'_> {
    fn from(Step { name, title, formula }: Step) -> Self {
        Self { name, title, source: Source::Formula(formula) }
    }
}

pub struct List {
    pub name: String,
    pub values: Rc<[Value]>,
}

impl Book<'_> {
    pub fn list<V: Into<Value>>(&mut self, name: &str, values: impl IntoIterator<Item = V>) {
        let values = values.into_iter().map(Into::into).collect();
        self.lists.push(List { name: name.into(), values });
    }

    pub fn work(&mut self, name: &str, title: &str, formula: impl Into<String>) {
        self.working.push(Step::new(name, title, formula));
    }
}
