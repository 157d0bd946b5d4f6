//! A sheet that `build` wrote, whose hidden row names each column and the job's assumptions.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Heading, Key, Page, Stated, WrittenUnit, grade_in, not_a_quantity, strays, symbol};
use crate::input::grid::{Cell, Row, Sheet, Value};
use crate::input::name::tidy;
use crate::notation::Rounding;
use crate::quantity;

/// The hidden row is looked for this far down.
const MOST_ROWS_ABOVE: usize = 10;

/// `None` if the sheet has no such row.
pub fn read(sheet: &Sheet) -> Option<Page> {
    let (start, settings) = (sheet.rows.iter().take(MOST_ROWS_ABOVE).enumerate())
        .find_map(|(at, row)| Some((at, settings(row)?)))?;
    let (names, below) = sheet.rows.get(start..)?.split_first()?;
    let (first, names) = names.cells.split_first()?;
    if names.is_empty() {
        // A table of formulas, such as the equivalent loads.
        return Some(Page::default());
    }
    let mut rows = below.iter().skip_while(|row| row.get(first.column).is_none()).peekable();
    let heads = rows.next()?;
    let units = rows.next_if(|row| row.get(first.column).is_none());
    let headings: HashMap<u32, Arc<Heading>> =
        names.iter().map(|name| (name.column, Arc::new(heading(name, heads, units)))).collect();
    let grade_column = (first.column.checked_add(1))
        .filter(|column| !headings.contains_key(column) && !settings.contains_key("grade"));

    let mut page = Page { stated: stated(&settings), is_grid: true, entries: Vec::new() };
    let headless = Heading::headless();
    for row in rows {
        let Some(name) = row.get(first.column) else {
            page.entries.extend(strays(sheet, [row]));
            continue;
        };
        let grade = match grade_column {
            Some(column) => row.get(column).map(grade_in),
            None => settings.get("grade").map(|&grade| grade.into()),
        };
        let key = Key { designation: tidy(&name.shown()).into(), grade: grade.unwrap_or_default() };
        let is_value =
            |cell: &&Cell| cell.column != first.column && Some(cell.column) != grade_column;
        page.entries.extend(row.cells.iter().filter(is_value).filter_map(|cell| {
            key.in_grid(sheet, row, cell, headings.get(&cell.column).unwrap_or(&headless))
        }));
    }
    Some(page)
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
        return Heading::unknown(&written, not_a_quantity(name_alone));
    };
    let at = match (at.parse().ok(), heads.get(name.column)) {
        (Some(_), Some(&Value::Number(printed, _))) => Some(printed),
        (hidden, _) => hidden,
    };
    let unit = units.and_then(|row| row.get(name.column)?.as_text());
    Heading {
        unit: WrittenUnit::parse(unit.unwrap_or(quantity.unit.printed())),
        ..Heading::of(name_alone, symbol::Named::from(quantity), at)
    }
}
