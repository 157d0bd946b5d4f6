//! The book's names, each with where it is and what it works out to.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::book::{Book, Content, FIRST_ROW, Source, Table};
use super::evaluate::{Outcome, Scope, Undefined};
use crate::fault::column_name;
use crate::render::formula::{Formula, Value};

pub const WORKING: &str = "Working";
pub const WORKING_COLUMN: u16 = 2;
pub const LISTS: &str = "Lists";

pub struct Model<'a> {
    names: HashMap<String, Name<'a>>,
}

struct Name<'a> {
    area: Area,
    meaning: Meaning<'a>,
    value: OnceCell<Outcome>,
    cells: OnceCell<Rc<[Outcome]>>,
}

enum Meaning<'a> {
    Formula(&'a Formula),
    Input(&'a Value),
    Given(&'a dyn Fn(usize) -> Value),
    Typed(&'a [Value]),
    List(&'a [Value]),
    Run(&'a [String]),
    /// Every row of the column that has this name in a row.
    Column(String, usize),
}

/// Columns, and rows from zero. With no rows it is in the row that refers to it.
#[derive(Clone, Copy)]
struct Area {
    sheet: &'static str,
    columns: (usize, usize),
    rows: Option<(u32, u32)>,
}

impl Area {
    fn down(sheet: &'static str, column: usize, first: u32, count: usize) -> Self {
        let last = first + count.saturating_sub(1) as u32;
        Self { sheet, columns: (column, column), rows: Some((first, last)) }
    }

    fn reference(self) -> String {
        // A file holds a relative name as it is seen from the first row.
        let corner = |column: usize, row: Option<u32>| match row {
            Some(row) => format!("${}${}", column_name(column as u32), row + 1),
            None => format!("${}1", column_name(column as u32)),
        };
        let first = corner(self.columns.0, self.rows.map(|rows| rows.0));
        let last = corner(self.columns.1, self.rows.map(|rows| rows.1));
        let quote = if self.sheet.contains(' ') { "'" } else { "" };
        let cells = if first == last { first } else { format!("{first}:{last}") };
        format!("={quote}{}{quote}!{cells}", self.sheet)
    }
}

impl<'a> Model<'a> {
    pub fn new(book: &'a Book<'a>) -> Result<Self, String> {
        let mut model = Self { names: HashMap::new() };
        for page in &book.pages {
            for cell in &page.cells {
                let area = Area::down(page.name, (*cell.columns.start()).into(), cell.row, 1);
                let (Some(name), content) = (&cell.name, &cell.content) else { continue };
                match content {
                    Content::Input(value, _) => model.define(name, area, Meaning::Input(value))?,
                    Content::Formula(formula) => {
                        model.define(name, area, Meaning::Formula(formula))?
                    }
                    Content::Markup(_) | Content::Plain(_) => continue,
                };
            }
        }
        for (step, row) in book.working.iter().zip(FIRST_ROW..) {
            let area = Area::down(WORKING, WORKING_COLUMN.into(), row, 1);
            model.define(&step.name, area, Meaning::Formula(&step.formula))?;
        }
        for (column, list) in book.lists.iter().enumerate() {
            let area = Area::down(LISTS, column, FIRST_ROW, list.values.len());
            model.define(&list.name, area, Meaning::List(&list.values))?;
        }
        book.tables
            .iter()
            .chain(book.grid.iter().map(|grid| &grid.table))
            .try_for_each(|table| model.define_columns(table))?;
        book.runs.iter().try_for_each(|(name, cells)| model.define_run(name, cells))?;
        Ok(model)
    }

    fn define(&mut self, name: &str, area: Area, meaning: Meaning<'a>) -> Result<(), String> {
        let (value, cells) = Default::default();
        let old = self.names.insert(name.into(), Name { area, meaning, value, cells });
        old.map_or(Ok(()), |_| Err(format!("`{name}` is defined twice")))
    }

    fn define_columns(&mut self, table: &'a Table<'a>) -> Result<(), String> {
        for (index, column) in table.columns.iter().enumerate() {
            let whole = Area::down(table.sheet, index, FIRST_ROW, table.rows);
            let meaning = match &column.source {
                Source::Given(read) => Meaning::Given(read),
                Source::Typed(_, values) => Meaning::Typed(values),
                Source::Formula(formula) => Meaning::Formula(formula),
            };
            let name = |prefix: &str| format!("{prefix}{}", column.name);
            self.define(&name(table.prefix), Area { rows: None, ..whole }, meaning)?;
            if let Some(prefix) = table.whole {
                self.define(&name(prefix), whole, Meaning::Column(name(table.prefix), table.rows))?;
            }
        }
        Ok(())
    }

    fn define_run(&mut self, name: &str, cells: &'a [String]) -> Result<(), String> {
        let area = |cell: Option<&String>| Some(self.names.get(cell?)?.area);
        let (first, last) = area(cells.first()).zip(area(cells.last())).ok_or("a run is empty")?;
        let columns = (first.columns.0, last.columns.1);
        let rows = first.rows.zip(last.rows).map(|(first, last)| (first.0, last.1));
        self.define(name, Area { columns, rows, ..first }, Meaning::Run(cells))
    }

    /// Each name, and the reference that defines it.
    pub fn references(&self) -> BTreeMap<&str, String> {
        self.names.iter().map(|(name, it)| (name.as_str(), it.area.reference())).collect()
    }

    /// What a formula outside the tables gives.
    pub fn result(&self, formula: &Formula) -> Result<Value, String> {
        let outcome = formula.evaluate(&self.row(0));
        outcome.map_err(|Undefined| format!("the formula {formula} gives an error"))
    }

    /// The same row of every table.
    pub fn row(&self, index: usize) -> Row<'_> {
        Row { model: self, index, values: RefCell::default() }
    }
}

/// The model as one row of a table sees it. Each cell is worked out at most once.
pub struct Row<'a> {
    model: &'a Model<'a>,
    index: usize,
    values: RefCell<HashMap<&'a str, Outcome>>,
}

impl Scope for Row<'_> {
    fn value(&self, name: &str) -> Outcome {
        let (key, name) = self.model.names.get_key_value(name).ok_or(Undefined)?;
        let work_out = || match &name.meaning {
            Meaning::Formula(formula) => formula.evaluate(self),
            Meaning::Input(value) => Ok((*value).clone()),
            Meaning::Given(read) => Ok(read(self.index)),
            Meaning::Typed(values) => Ok(values.get(self.index).cloned().unwrap_or(Value::Blank)),
            _ => Err(Undefined),
        };
        if name.area.rows.is_some() {
            return name.value.get_or_init(work_out).clone();
        }
        if let Some(known) = self.values.borrow().get(key.as_str()) {
            return known.clone();
        }
        let found = work_out();
        self.values.borrow_mut().insert(key, found.clone());
        found
    }

    fn range(&self, key: &str) -> Option<Rc<[Outcome]>> {
        let name = self.model.names.get(key)?;
        let cells = |count: usize| (0..count).map(|index| self.item(key, index)).collect();
        match &name.meaning {
            Meaning::Run(run) => Some(cells(run.len())),
            Meaning::List(values) => Some(name.cells.get_or_init(|| cells(values.len())).clone()),
            Meaning::Column(_, rows) => Some(name.cells.get_or_init(|| cells(*rows)).clone()),
            _ => None,
        }
    }

    fn item(&self, name: &str, index: usize) -> Outcome {
        match &self.model.names.get(name).ok_or(Undefined)?.meaning {
            Meaning::Run(run) => self.value(run.get(index).ok_or(Undefined)?),
            Meaning::List(values) => values.get(index).cloned().ok_or(Undefined),
            Meaning::Column(cell, rows) if index < *rows => self.model.row(index).value(cell),
            _ => Err(Undefined),
        }
    }
}
