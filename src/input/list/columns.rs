//! What each column of a table is taken for.

use super::meaning::WEAK;
use crate::input::field::Field;
use crate::input::grid::Row;
use crate::input::head::Head;
use crate::input::number::{DecimalMark, Printed};
use crate::input::text;
use crate::input::unit::Unit;
use crate::section::{Dimension, Family};

/// The rank of a column that the job names.
pub const NAMED: u8 = u8::MAX;

/// A unit's name, and its size in powers of mm or in kg/m.
pub type NamedUnit = (&'static str, f64);
pub type Applies = fn(Family) -> bool;

/// A column that is read.
#[derive(Clone, Debug)]
pub struct Column {
    pub head: Head,
    pub field: Field,
    /// The families whose rows it is read for.
    pub applies: Applies,
    /// The factor to mm or kg/m, once it is known.
    pub factor: Option<f64>,
    /// The unit's name; empty where only the factor is known.
    pub unit: String,
    pub is_unit_inferred: bool,
    /// Whether its head leaves it to the values to say which axis it is about.
    pub is_axis_open: bool,
    pub rank: u8,
}

impl Column {
    pub fn new(head: &Head, field: Field, rank: u8, applies: Applies) -> Self {
        let (head, unit) = (head.clone(), String::new());
        Self {
            head,
            field,
            applies,
            factor: None,
            unit,
            is_unit_inferred: false,
            is_axis_open: false,
            rank,
        }
    }

    pub fn index(&self) -> u32 {
        self.head.column
    }

    /// Takes the job's unit, or else the head's if that measures the right thing.
    pub fn take_stated_unit(&mut self, from_job: Option<Unit>) {
        let own = self.head.unit.filter(|unit| Some(unit.kind) == self.field.kind());
        self.factor = from_job.or(own).map(|unit| unit.factor);
        if own.is_some() && from_job.is_none() {
            self.unit = self.head.unit_text.clone();
        }
    }

    pub fn infer_unit(&mut self, (name, factor): NamedUnit) {
        (self.unit, self.factor, self.is_unit_inferred) = (name.to_owned(), Some(factor), true);
    }

    /// An American table's k_des is the root radius plus the flange thickness.
    pub fn is_to_fillet_toe(&self) -> bool {
        text::words(self.head.label()).concat() == "kdes"
    }

    /// Whether its head calls it nominal, and the job has not chosen it in spite of that.
    pub fn is_nominal(&self) -> bool {
        let mut words = self.head.lines.iter().flat_map(|line| text::words(line));
        self.rank == WEAK && words.any(|word| text::among("nominal tnom", &word))
    }

    /// Whether a family's rows have any use for it.
    pub fn serves(&self, family: Family) -> bool {
        use Dimension::*;
        let Field::Dimension(dimension) = self.field else { return (self.applies)(family) };
        let (needed, optional) = Dimension::of(family);
        let is_used = needed.contains(&dimension)
            || optional.contains(&dimension)
            || matches!(dimension, B2 | Tf2)
            || (matches!(dimension, Tf | Tw) && !family.is_flanged())
            || (matches!(dimension, B | T) && family.is_bar());
        is_used && (self.applies)(family)
    }
}

#[derive(Clone)]
pub struct Columns {
    /// The parts of the designation, from left to right.
    pub name: Vec<u32>,
    pub others: Vec<Column>,
    /// Those that nothing has claimed yet.
    pub spare: Vec<Head>,
    /// Those that the job leaves out.
    pub ignored: Vec<Head>,
    pub mark: DecimalMark,
    /// Whether a head such as `d x b x t` says that the designations give the dimensions.
    pub spells_sizes: bool,
    /// Whether a row with some dimensions may take the rest from the built-in section of its name.
    pub may_borrow: bool,
}

impl Columns {
    pub fn has(&self, dimension: Dimension) -> bool {
        self.giving(Field::Dimension(dimension)).next().is_some()
    }

    pub fn giving(&self, field: Field) -> impl Iterator<Item = &Column> {
        self.others.iter().filter(move |column| column.field == field)
    }

    /// How many give a size of the section.
    pub fn lengths(&self) -> usize {
        self.others.iter().filter(|column| column.field.is_length()).count()
    }

    /// Whether the designations are all that there is to go by.
    pub fn are_bare(&self) -> bool {
        self.lengths() == 0 && !self.spells_sizes
    }

    /// The plain number in a row's cell.
    pub fn number(&self, row: &Row, column: u32) -> Option<Printed> {
        let (printed, unit) = row.get(column)?.number(self.mark).ok()??;
        let factor = if unit.is_empty() { 1.0 } else { Unit::parse(unit)?.factor };
        (factor == 1.0).then_some(printed)
    }

    /// Reads a spare column as a dimension. `unit` serves if its head states none.
    pub fn adopt(&mut self, index: u32, dimension: Dimension, unit: NamedUnit) {
        for head in self.spare.extract_if(.., |head| head.column == index) {
            let mut column = Column::new(&head, Field::Dimension(dimension), NAMED - 1, |_| true);
            column.take_stated_unit(None);
            if column.factor.is_none() {
                column.infer_unit(unit);
            }
            self.others.push(column);
        }
    }
}
