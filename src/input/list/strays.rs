//! Sections that a sheet names, but that none of its lists gave: struck out, or outside them.

use std::collections::HashSet;

use super::account::row_name;
use super::designations;
use super::numbers::spelt_sizes;
use crate::fault::{Fault, Place};
use crate::input::catalogue;
use crate::input::grid::{Cell, Row, Sheet};
use crate::input::table::{has_designation, is_data};
use crate::section::Dimension;
use crate::section::designation::{self, Standard};

/// A designation that stands outside the designation columns of the lists.
pub struct Stray {
    key: String,
    name: String,
    place: Place,
    /// Whether its depth and two more of its sizes follow it.
    has_dimensions: bool,
}

/// Those in a row. A row that a list has read may name other sections, such as the one that it
/// replaces, so only their dimensions count there. In a list of bare names, every name counts.
pub fn in_row(sheet: &Sheet, row: &Row, is_read: bool, among_bare_names: bool) -> Vec<Stray> {
    let stray = |(at, cell): (usize, &Cell)| {
        let name = designations::whole(&cell.value)?;
        let has_dimensions = has_dimensions(&name, row.cells.get(at + 1..)?, sheet);
        (has_dimensions || among_bare_names || !is_read).then(|| Stray {
            key: designation::key(&name.to_string(), None),
            name: name.to_string(),
            place: sheet.place_of(row.index, cell.column),
            has_dimensions,
        })
    };
    let cells = row.cells.iter().enumerate().skip(usize::from(is_read && !among_bare_names));
    if among_bare_names || is_data(row) { cells.filter_map(stray).collect() } else { Vec::new() }
}

fn has_dimensions(name: &Standard, after: &[Cell], sheet: &Sheet) -> bool {
    let Some(family) = name.family else { return false };
    let values = after.iter().filter_map(|cell| Some(cell.value.number(sheet.mark).ok()??.0.value));
    let values: Vec<f64> = values.collect();
    let is_there = |mm: f64| values.iter().any(|value| (value / mm - 1.0).abs() < 0.01);
    let sizes: Vec<f64> = match catalogue::named(name, family) {
        Some(own) => {
            Dimension::ALL.into_iter().filter_map(|size| own.shape.dimensions().get(size)).collect()
        }
        None => spelt_sizes(name, family).into_iter().map(|(_, mm)| mm).collect(),
    };
    sizes.first().is_some_and(|&depth| is_there(depth))
        && sizes.iter().filter(|&&mm| is_there(mm)).count() >= 3
}

/// The faults and the warnings for the strays that are not among the sections with these keys.
pub fn unaccounted(strays: Vec<Stray>, built: &HashSet<String>) -> (Vec<Fault>, Vec<Fault>) {
    let (mut faults, mut warnings) = (Vec::new(), Vec::new());
    for Stray { key, name, place, has_dimensions } in strays {
        let rounded = || Standard::parse(&name).and_then(|own| catalogue::named(&own, own.family?));
        if built.contains(&key)
            || rounded()
                .is_some_and(|own| built.contains(&designation::key(&own.designation, None)))
        {
            continue;
        }
        if has_dimensions {
            let cause =
                format!("{name} has its dimensions here, but under no heads that could be read");
            let remedy = "Put a row of heads above it, such as designation, d, b, tf and tw, with \
                          a blank row or column round the table.";
            faults.push(Fault::new(place, cause).remedied(remedy));
        } else {
            let cause =
                format!("{name} is named here, but is in no list of sections, so it is not built");
            warnings.push(Fault::new(place, cause));
        }
    }
    (faults, warnings)
}

/// A warning for each struck-out row that may have been a section.
pub fn struck_out(sheet: &Sheet, has_list: bool) -> impl Iterator<Item = Fault> {
    let was_section = move |row: &&Row| has_list && (is_data(row) || has_designation(row));
    sheet.marks.struck_rows.iter().filter(was_section).map(|row| {
        let place = sheet.place_of(row.index, row.cells.first().map_or(0, |cell| cell.column));
        let cause = format!("{} is struck out, so it is not built", row_name(&sheet.place, row));
        Fault::new(place, cause).of_kind("struck out")
    })
}
