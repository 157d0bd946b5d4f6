//! Designations that are split over columns, or carried down from the row above.

use super::grid::{Row, Value};
use super::text::{quoted, without_footnote};
use crate::section::designation::Standard;

/// No designation is longer than this, in characters.
pub const LONGEST_NAME: usize = 80;

/// Reads the designation of each row of one table, from the top down.
#[derive(Clone, Debug)]
pub struct Names {
    columns: Vec<u32>,
    /// What each column last held.
    carried: Vec<Option<Value>>,
    /// The last designation up to its final number, such as `610UB`.
    serial_size: Option<String>,
    last: Option<Standard>,
}

impl Names {
    /// `columns` hold the parts of the designation, from left to right.
    pub fn new(columns: Vec<u32>) -> Self {
        Self { carried: vec![None; columns.len()], columns, serial_size: None, last: None }
    }

    /// The row's designation, tidied if it is of a standard form; `None` if the row has none.
    /// The error is a whole sentence. Pass only rows of data, since each may be carried down.
    pub fn read(&mut self, row: &Row) -> Result<Option<String>, String> {
        let is_ditto = |value: &Value| matches!(value.as_text(), Some("\"" | "〃" | "”" | "''"));
        let own: Vec<Option<&Value>> =
            self.columns.iter().map(|&column| row.get(column).filter(|v| !is_ditto(v))).collect();
        let Some(first) = own.iter().position(Option::is_some) else { return Ok(None) };
        for (at, (carried, own)) in self.carried.iter_mut().zip(own).enumerate() {
            // A family's code at the end, as in `100 x 50 x 6.0 RHS`, is often printed once.
            let is_code = || carried.as_ref().is_some_and(|value| is_family_code(&value.shown()));
            if own.is_some() || (at > first && !is_code()) {
                *carried = own.cloned();
            }
        }
        let mut parts = Vec::new();
        for value in self.carried.iter().flatten() {
            if let (
                Value::Date | Value::Error(_) | Value::Uncalculated | Value::Struck,
                Err(cause),
            ) = (value, value.number(Default::default()))
            {
                return Err(format!("the designation {cause}").replace("a number", "text"));
            }
            parts.push(value.shown());
        }
        let name = match parts.as_slice() {
            [whole] => self.complete(whole),
            parts => join(parts.iter().map(AsRef::as_ref)),
        };
        let is_size = |c: char| c.is_ascii_digit() || c == '.';
        self.last = Standard::parse(&name);
        self.serial_size = (self.last.as_ref())
            .filter(|standard| standard.sizes.len() > 1 && name.ends_with(is_size))
            .map(|_| name.trim_end_matches(is_size).to_owned());
        if name.chars().count() > LONGEST_NAME {
            let name = quoted(&name);
            return Err(format!("the designation {name} is longer than {LONGEST_NAME} characters"));
        }
        Ok(Some(name))
    }

    /// What a column of the designation holds in the last row read, or carries down to it.
    pub fn part(&self, column: u32) -> Option<&Value> {
        self.carried.get(self.columns.iter().position(|&own| own == column)?)?.as_ref()
    }

    /// Takes a line such as `610UB`, which stands above rows that give only their masses.
    pub fn start_group(&mut self, line: &str) {
        let standard = Standard::parse(line).filter(|standard| !standard.is_complete());
        if let Some(standard) = standard.filter(|standard| standard.family.is_some()) {
            self.serial_size = Some(standard.to_string());
            if let Some(first) = self.carried.first_mut() {
                *first = Value::from_text(line);
            }
        }
    }

    /// A bare `101` under `610UB 113` is a 610UB101.
    fn complete(&self, text: &str) -> String {
        let bare = without_footnote(text).trim_start_matches(['x', '×', ' ']);
        match &self.serial_size {
            Some(serial) if bare.replace(',', ".").parse::<f64>().is_ok() => join([serial, bare]),
            _ => self.with_other_wall(bare).unwrap_or_else(|| tidy(text)),
        }
    }

    /// `10 EA` under `150 x 150 x 12 EA` is a 150x150x10EA.
    fn with_other_wall(&self, text: &str) -> Option<String> {
        let mut name = self.last.clone().filter(|last| last.code_at > 1)?;
        let own = Standard::parse(text).filter(|own| own.family == name.family)?;
        let ([wall], Some(above)) = (own.sizes.as_slice(), name.sizes.last_mut()) else {
            return None;
        };
        *above = *wall;
        (!own.is_complete()).then(|| name.to_string())
    }
}

fn is_family_code(text: &str) -> bool {
    text.parse::<crate::section::Family>().is_ok()
}

/// `360 ub 56,7 *` becomes `360UB56.7`. A name of the user's own stays as it is.
pub fn tidy(name: &str) -> String {
    let standard =
        Standard::parse(without_footnote(name).trim_start_matches(['*', '†', '‡', '#', '^', '•']));
    match standard.filter(|standard| standard.family.is_some() || standard.sizes.len() > 1) {
        Some(standard) => standard.to_string(),
        // The apostrophe that keeps a spreadsheet from running a CSV cell is no part of the name.
        None => match name.strip_prefix('\'') {
            Some(guarded) if guarded.starts_with(['=', '+', '-', '@']) => guarded.to_owned(),
            _ => name.to_owned(),
        },
    }
}

fn join<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    let parts = parts.into_iter().map(without_footnote).filter(|part| !part.is_empty());
    let joined = parts.collect::<Vec<_>>().join(" ");
    // A spreadsheet drops the zero of `32.0` when the mass has a cell to itself.
    Standard::parse(&joined).map_or(joined, |standard| standard.in_catalogue_form().to_string())
}
