//! The long form of `values.csv`: one value to a line.

use std::collections::HashMap;

use super::cells::{entry, strays};
use super::{grades, symbol};
use crate::check::finder::Finder;
use crate::check::page::{Claim, Column, Heading, Key, Page};
use crate::check::units::WrittenUnit;
use crate::input::grade::split_name;
use crate::input::grid::{Row, Sheet, Value};
use crate::input::name::tidy;
use crate::input::text::{quoted, words};
use crate::input::unit::Unit;

/// The header is looked for this far down.
const MOST_ROWS_ABOVE: usize = 100;

struct Columns {
    designation: u32,
    grade: Option<u32>,
    quantity: u32,
    at: Option<u32>,
    /// As in a head of `at (mm)`.
    at_unit: Option<Unit>,
    value: u32,
    unit: Option<u32>,
    last: u32,
}

impl Columns {
    fn of(header: &Row) -> Option<Self> {
        let heads: Vec<(u32, String, Option<Unit>)> = (header.cells.iter())
            .filter_map(|cell| {
                let (name, unit) = Unit::split_from(cell.value.as_text()?);
                Some((cell.column, words(name).concat(), unit))
            })
            .collect();
        let head = |names: &str| {
            names.split(' ').find_map(|name| heads.iter().find(|(_, head, _)| head == name))
        };
        let column = |names: &str| head(names).map(|&(column, ..)| column);
        let at = head("at length le span");
        Some(Self {
            designation: column("designation section name size member")?,
            grade: column("grade steelgrade category"),
            quantity: column("quantity property symbol")?,
            at: at.map(|&(column, ..)| column),
            at_unit: at.and_then(|&(.., unit)| unit),
            value: column("value published printed")?,
            unit: column("unit units"),
            last: header.cells.last()?.column.max(header.fields.unwrap_or(0).saturating_sub(1)),
        })
    }

    /// The cells that a heading is made from.
    fn heading_cells<'a>(&self, row: &'a Row) -> [Option<&'a Value>; 3] {
        [Some(self.quantity), self.at, self.unit]
            .map(|column| row.get(column?).filter(|value| !value.is_placeholder()))
    }

    fn heading(&self, sheet: &Sheet, row: &Row, has_one_axis: bool) -> Heading {
        let [quantity, at, unit] = self.heading_cells(row);
        let written = quantity.map(Value::shown).unwrap_or_default();
        let read = || {
            let typed = symbol::typed(&written)?;
            if typed.lacks_axis && !has_one_axis {
                return Err(format!("{} does not say which axis it is for", quoted(&written)));
            }
            let at = at.map_or(Ok(None), |at| at.number(sheet.mark));
            let at = at.map_err(|fault| format!("`at` {fault}"))?;
            let at = at.map(|(at, unit)| (at.value, Unit::parse(unit).or(self.at_unit)));
            let unit = unit.map(Value::shown).filter(|text| text != typed.quantity.unit.name());
            let unit = unit.map(|text| {
                WrittenUnit::parse(&text).ok_or_else(|| format!("{} is not a unit", quoted(&text)))
            });
            Ok((Claim::exactly(typed.quantity), at, unit.transpose()?))
        };
        let (claim, at, unit) = read().unwrap_or_else(|doubt| (Claim::unknown(doubt), None, None));
        Heading { written: (*written).into(), claim, at, unit }
    }
}

/// Its values, and the numbers above them. `None` if the sheet is not in this form.
pub fn read(sheet: &Sheet, finder: &Finder) -> Option<Vec<Page>> {
    let mut candidates = sheet.rows.iter().take(MOST_ROWS_ABOVE).enumerate();
    let (start, mut columns) = candidates.find_map(|(at, row)| Some((at, Columns::of(row)?)))?;
    let mut page = Page { place: sheet.place.clone(), ..Page::default() };
    let (mut known, mut last_key, mut has_one_axis) = (HashMap::new(), None, false);
    for row in sheet.rows.iter().skip(start + 1) {
        let value = row.get(columns.value);
        let has_number = value.is_some_and(Value::is_numeric);
        if let Some(again) = (!has_number).then(|| Columns::of(row)).flatten() {
            (columns, known) = (again, HashMap::new());
            continue;
        }
        let is_note = row.get(columns.quantity).is_none() && row.cells.len() < 3;
        if is_note && !has_number {
            continue;
        }
        let (name, grade) =
            (row.get(columns.designation), columns.grade.and_then(|at| row.get(at)));
        if last_key.replace((name, grade)) != Some((name, grade)) {
            let name = name.map(Value::shown).unwrap_or_default();
            let (name, named_grades) = split_name(&name);
            let grade = grade.map(grades::in_cell).unwrap_or_else(|| named_grades.join(" "));
            let section = finder.section(&tidy(name)).ok().flatten();
            has_one_axis = section.is_some_and(|section| section.family.has_one_axis());
            page.keys.push(Key { designation: tidy(name).into(), grade: grade.into(), at: None });
        }
        let is_too_long = row.fields.is_some() && row.cells.last()?.column > columns.last;
        let texts = columns.heading_cells(row).map(|cell| cell.map(Value::shown));
        let at = *known.entry((texts, has_one_axis, is_too_long)).or_insert_with(|| {
            let mut heading = columns.heading(sheet, row, has_one_axis);
            if is_too_long {
                let doubt = "the line has more fields than the header; is a comma out of place?";
                heading.claim = Claim::unknown(doubt);
            }
            page.columns.push(Column { heading, ..Column::default() });
            page.columns.len() - 1
        });
        let (cell, dash) = ((row.index, columns.value), Value::Text("-".into()));
        let entry = entry(sheet, page.keys.len() - 1, cell, value.unwrap_or(&dash));
        page.columns.get_mut(at)?.entries.push(entry);
    }
    Some(vec![strays(sheet, sheet.rows.iter().take(start), |_| false), page])
}
