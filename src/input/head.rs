//! Column heads, stacked from the rows that they are spread over.

use std::collections::BTreeMap;

use super::grid::{Row, Sheet};
use super::unit::{Kind, Unit};

/// A head merged over more columns than this is cut short.
const WIDEST_MERGE: u32 = 256;

/// All that stands above one column.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Head {
    pub column: u32,
    /// The row of its lowest line.
    pub row: u32,
    /// From the top down, without units. A merged cell is a line of each column that it covers.
    pub lines: Vec<String>,
    /// Lines to the left that seem to cover this column too, though they are not merged over it.
    pub borrowed: Vec<String>,
    pub unit: Option<Unit>,
    /// The unit as it is written.
    pub unit_text: String,
}

impl Head {
    /// The lowest line, which is the symbol where there is one.
    pub fn label(&self) -> &str {
        self.lines.last().unwrap_or(&self.unit_text)
    }

    /// Takes the unit of the same head on an earlier page, if it gives none itself.
    pub fn take_unit(&mut self, earlier: &Self) {
        if self.unit.is_none() {
            (self.unit, self.unit_text) = (earlier.unit, earlier.unit_text.clone());
        }
    }

    fn add(&mut self, text: &str, row: u32, in_units_row: bool) {
        // Among symbols, `m` is a mass, `N` a notch and `In` a second moment of area.
        let may_be_symbol = ["m", "n", "in", "mn"].iter().any(|s| s.eq_ignore_ascii_case(text));
        let is_number = text.bytes().all(|byte| byte.is_ascii_digit());
        let (name, unit) = match Unit::parse(text) {
            Some(unit) if in_units_row || !(may_be_symbol || is_number) => ("", Some(unit)),
            _ => Unit::split_from(text),
        };
        let says_nothing = in_units_row && super::text::is_placeholder(name);
        if !name.is_empty() && !says_nothing && self.lines.last().is_none_or(|last| last != name) {
            self.lines.push(name.to_owned());
            self.row = row;
        }
        let Some(unit) = unit else { return };
        let written = text.get(name.len()..).unwrap_or_default();
        let written = written.trim_matches([' ', '(', ')', '[', ']', ',', '_', '/']);
        match self.unit {
            // A scale factor and its unit may be on two lines.
            Some(above) if (above.kind == Kind::Scale) != (unit.kind == Kind::Scale) => {
                let kind = if unit.kind == Kind::Scale { above.kind } else { unit.kind };
                self.unit = Some(Unit { kind, factor: above.factor * unit.factor });
                self.unit_text = format!("{} {written}", self.unit_text);
            }
            _ => (self.unit, self.unit_text) = (Some(unit), written.to_owned()),
        }
    }
}

/// Whether at least half of the row's cells are units.
pub fn is_units_row(row: &Row) -> bool {
    let is_unit = |text: &&str| Unit::parse(text).is_some() && text.parse::<u32>().is_err();
    let units = row.cells.iter().filter_map(|cell| cell.value.as_text()).filter(is_unit).count();
    let filled = row.cells.iter().filter(|cell| !cell.value.is_placeholder()).count();
    units > 0 && 2 * units >= filled
}

/// One head for each column that has anything in `rows`, from left to right.
pub fn stack(sheet: &Sheet, rows: &[Row]) -> Vec<Head> {
    let mut heads: BTreeMap<u32, Head> = BTreeMap::new();
    for (level, row) in rows.iter().enumerate() {
        let in_units_row = is_units_row(row);
        let (above, below) = rows.split_at(level);
        let below: Vec<&Row> = below.iter().skip(1).filter(|row| !is_units_row(row)).collect();
        let has_subhead = |column: u32| below.iter().any(|row| row.get(column).is_some());
        for cell in &row.cells {
            let text = cell.value.shown();
            let merged_to = sheet.merged_to(row.index, cell.column);
            let reach = cell.column.saturating_add(WIDEST_MERGE);
            let new = |column| Head { column, row: row.index, ..Head::default() };
            let covered = (cell.column..=merged_to.unwrap_or(cell.column).min(reach))
                .take_while(|&column| column == cell.column || row.get(column).is_none());
            for column in covered {
                heads.entry(column).or_insert(new(column)).add(&text, row.index, in_units_row);
            }
            if merged_to.is_some() || in_units_row || !has_subhead(cell.column) {
                continue;
            }
            let is_open = |&column: &u32| {
                has_subhead(column) && above.iter().chain([row]).all(|r| r.get(column).is_none())
            };
            for column in (cell.column..reach).skip(1).take_while(is_open) {
                heads.entry(column).or_insert(new(column)).borrowed.push(text.to_string());
            }
        }
    }
    heads.into_values().collect()
}
