//! The long form of `values.csv`: one value to a line.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Heading, Key, Page, WrittenUnit, grade_in, strays, symbol, unreadable_at};
use crate::input::grid::{Cell, Row, Sheet, Value};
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

    fn heading(&self, sheet: &Sheet, row: &Row) -> Heading {
        let [quantity, at, unit] = self.heading_cells(row);
        let written = quantity.map(Value::shown).unwrap_or_default();
        let read = || {
            let named = symbol::typed(&written)?;
            let at = at.map_or(Ok(None), |at| at.number(sheet.mark));
            let at = at.map_err(|fault| unreadable_at(&fault))?;
            let at_unit = at.and_then(|(_, unit)| Unit::parse(unit)).or(self.at_unit);
            let unit = unit.map(Value::shown).map(|text| {
                WrittenUnit::parse(&text).ok_or_else(|| format!("{} is not a unit", quoted(&text)))
            });
            let heading = Heading::of(&written, named, at.map(|(at, _)| at.value));
            Ok(Heading { unit: unit.transpose()?, ..heading.with_at_in(at_unit) })
        };
        read().unwrap_or_else(|reason: String| Heading::unknown(&written, reason))
    }
}

/// `None` if the sheet is not in this form.
pub fn read(sheet: &Sheet) -> Option<Page> {
    let mut candidates = sheet.rows.iter().take(MOST_ROWS_ABOVE).enumerate();
    let (start, mut columns) = candidates.find_map(|(at, row)| Some((at, Columns::of(row)?)))?;
    let mut page =
        Page { entries: strays(sheet, sheet.rows.iter().take(start)), ..Page::default() };
    let (mut headings, mut key, mut last_name) = (HashMap::new(), Key::default(), None);
    for row in sheet.rows.iter().skip(start + 1) {
        let value = row.get(columns.value);
        let has_number = value.is_some_and(Value::is_numeric);
        if let Some(again) = (!has_number).then(|| Columns::of(row)).flatten() {
            (columns, headings) = (again, HashMap::new());
            continue;
        }
        let is_note = row.get(columns.quantity).is_none() && row.cells.len() < 3;
        if is_note && !has_number {
            continue;
        }
        let name = row.get(columns.designation);
        if name != last_name {
            key.designation = name.map(|name| tidy(&name.shown())).unwrap_or_default().into();
            last_name = name;
        }
        key.grade = columns.grade.and_then(|at| row.get(at)).map(grade_in).unwrap_or_default();

        let heading = if row.fields.is_some() && row.cells.last()?.column > columns.last {
            let reason = "the line has more fields than the header; is a comma out of place?";
            Arc::new(Heading::unknown("", reason))
        } else {
            let texts = columns.heading_cells(row).map(|cell| cell.map(Value::shown));
            headings.entry(texts).or_insert_with(|| Arc::new(columns.heading(sheet, row))).clone()
        };
        let value = value.cloned().unwrap_or_else(|| Value::Text("-".into()));
        page.entries.push(key.entry(sheet, row, &Cell { column: columns.value, value }, &heading));
    }
    Some(page)
}
