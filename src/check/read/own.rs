//! A sheet that `build` wrote, whose hidden row names each column and the job's assumptions.

use std::collections::{BTreeMap, HashMap};

use super::cells::{entry, is_value, strays};
use super::grades;
use super::grid::HEADLESS;
use super::symbol::not_a_quantity;
use crate::check::page::{Claim, Column, Heading, Key, Page, Stated};
use crate::check::units::WrittenUnit;
use crate::input::grid::{Cell, Row, Sheet, Value};
use crate::input::name::tidy;
use crate::notation::Rounding;
use crate::quantity;

/// The hidden row is looked for this far down.
const MOST_ROWS_ABOVE: usize = 10;

/// Its table, and any numbers beneath. `None` if the sheet has no such row.
pub fn read(sheet: &Sheet) -> Option<Vec<Page>> {
    let (start, settings) = (sheet.rows.iter().take(MOST_ROWS_ABOVE).enumerate())
        .find_map(|(at, row)| Some((at, settings(row)?)))?;
    let (names, below) = sheet.rows.get(start..)?.split_first()?;
    let (first, names) = names.cells.split_first()?;
    if names.is_empty() {
        // A table of formulas, such as the equivalent loads.
        return Some(Vec::new());
    }
    let mut rows = below.iter().skip_while(|row| row.get(first.column).is_none()).peekable();
    let heads = rows.next()?;
    let units = rows.next_if(|row| row.get(first.column).is_none());
    let column = |index: u32, heading| Column { index, heading, ..Column::default() };
    let headed = |name: &Cell| (name.column, column(name.column, heading(name, heads, units)));
    let mut columns: BTreeMap<u32, Column> = names.iter().map(headed).collect();
    let grade_column = (first.column.checked_add(1))
        .filter(|column| !columns.contains_key(column) && !settings.contains_key("grade"));

    let (named, unnamed): (Vec<&Row>, _) = rows.partition(|row| row.get(first.column).is_some());
    let mut keys = Vec::new();
    for row in &named {
        let grade = match grade_column {
            Some(column) => row.get(column).map(grades::in_cell),
            None => settings.get("grade").map(|&grade| grade.into()),
        };
        let is_key = |column: u32| column == first.column || Some(column) == grade_column;
        for cell in row.cells.iter().filter(|c| !is_key(c.column) && !c.value.is_placeholder()) {
            let Column { heading, entries, .. } = columns.entry(cell.column).or_insert_with(|| {
                column(
                    cell.column,
                    Heading { claim: Claim::unknown(HEADLESS), ..Heading::default() },
                )
            });
            if heading.claim.first.is_some() || is_value(&cell.value) {
                entries.push(entry(sheet, keys.len(), (row.index, cell.column), &cell.value));
            }
        }
        let designation = tidy(&row.get(first.column)?.shown()).into();
        keys.push(Key { designation, grade: grade.unwrap_or_default().into(), at: None });
    }
    let place = sheet.place_of(named.first().map_or(0, |row| row.index), 0);
    let (stated, columns) = (stated(&settings), columns.into_values().collect());
    let page = Page { place, stated, is_grid: true, is_ours: true, keys, columns };
    Some(vec![page, strays(sheet, unnamed, |_| false)])
}

/// The pairs of `steeltab grade=300 edition=2020 …`.
fn settings(row: &Row) -> Option<HashMap<&str, &str>> {
    let pairs = row.cells.first()?.value.as_text()?.strip_prefix("steeltab ")?;
    pairs.split(' ').map(|pair| pair.split_once('=')).collect()
}

fn stated(settings: &HashMap<&str, &str>) -> Stated {
    let factor =
        |name| settings.get(name)?.parse().ok().filter(|&n: &f64| n.is_normal() && n > 0.0);
    Stated {
        edition: settings.get("edition").and_then(|year| year.parse().ok()),
        alpha_m: factor("alpha_m"),
        deflection_limit: factor("deflection_limit"),
        figures: settings.get("figures").and_then(|figures| figures.parse().ok()),
        rounding: match settings.get("rounding") {
            Some(&"down") => Rounding::Down,
            _ => Rounding::Nearest,
        },
    }
}

/// A reader sees the printed length and unit, so they count for more than the hidden name.
fn heading(name: &Cell, heads: &Row, units: Option<&Row>) -> Heading {
    let written = name.value.shown();
    let (name_alone, at) = written.split_once('@').unwrap_or((&written, ""));
    let Some(quantity) = quantity::find(name_alone) else {
        let claim = Claim::unknown(not_a_quantity(name_alone));
        return Heading { written: (*written).into(), claim, ..Heading::default() };
    };
    let at = match (at.parse().ok(), heads.get(name.column)) {
        (Some(_), Some(&Value::Number(printed, _))) => Some(printed),
        (hidden, _) => hidden,
    };
    let unit = units.and_then(|row| row.get(name.column)?.as_text());
    Heading {
        unit: WrittenUnit::parse(unit.unwrap_or(quantity.unit.printed())),
        written: name_alone.into(),
        claim: Claim::exactly(quantity),
        at: at.map(|at| (at, None)),
    }
}
