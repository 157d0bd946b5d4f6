//! A row that holds a section: who it is, before any number is read.

use super::designations::Namesake;
use super::family::Shown;
use crate::fault::{Fault, Place};
use crate::input::grid::{Row, Value};
use crate::section::designation::Standard;

#[derive(Clone, Debug)]
pub struct Entry<'a> {
    pub row: &'a Row,
    /// What the designation's columns carry down to it from the rows above.
    pub carried: Vec<(u32, Value)>,
    /// The designation's cell.
    pub place: Place,
    pub name: String,
    pub standard: Option<Standard>,
    pub namesake: Option<Namesake>,
    pub shown: Shown,
    /// What gave its family, if the row did not.
    pub family_by: Option<&'static str>,
    /// Empty where nothing gives any.
    pub grades: Vec<String>,
    pub grades_by: Option<&'static str>,
    pub grades_column: Option<u32>,
    pub warnings: Vec<Fault>,
}

impl Entry<'_> {
    pub fn cell(&self, column: u32) -> Option<&Value> {
        let carried = || self.carried.iter().find(|(own, _)| *own == column);
        self.row.get(column).or_else(|| carried().map(|(_, value)| value))
    }

    /// The built-in section whose name it has, just as the catalogue does.
    pub fn promised(&self) -> Option<&'static crate::section::Section> {
        self.namesake.filter(|namesake| namesake.is_promised).map(|namesake| namesake.section)
    }
}
