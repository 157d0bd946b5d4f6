//! Puts each doubt about a table's columns to its numbers, in turn.

use super::checks::{self, Check};
use super::yardstick::with_likely_radius;
use super::{dimensions, properties, sample};
use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::list::columns::{Column, Columns, NamedUnit};
use crate::input::list::context::Context;
use crate::input::list::entry::Entry;
use crate::input::list::meaning::is_beside_the_section;
use crate::input::list::rows::Rows;
use crate::input::list::units::{self, LENGTHS, MM};
use crate::input::reading::Remark;
use crate::section::Dimension::{B, D, R1, R2, T, Tf, Tw};

const MIXED_UNITS: &str =
    "the rows are in different units: list the rows of each unit under heads of their own";

pub struct Evidence {
    pub checks: Vec<Check>,
    /// The unit of the dimensions, in mm.
    pub length: f64,
    pub remarks: Vec<Remark>,
}

/// Leaves every column that is read with its field and its unit.
pub fn weigh(cx: Context, rows: &Rows, columns: &mut Columns) -> Result<Evidence, Fault> {
    let entries = rows.entries.as_slice();
    let mut remarks = Vec::new();
    let mut remark = |text: &str, found: Vec<(u32, &str)>| {
        let each = found.into_iter().map(|(column, what)| {
            match cx.table.heads.iter().find(|h| h.column == column) {
                Some(head) => format!("{} as {what}", cx.column_name(head)),
                None => format!("{} as {what}", cx.sheet.place.column_label(column)),
            }
        });
        Remark::add(&mut remarks, text, each);
    };
    let named = |found: Vec<dimensions::Found>| {
        found.into_iter().map(|(own, at)| (at, own.name())).collect()
    };
    // A tube's bare r is its radius of gyration, unless its values show otherwise.
    let is_idle = |column: &mut Column| {
        column.field == Field::Dimension(R1)
            && entries.iter().all(|entry| {
                entry.shown.family.is_hollow() && !(column.applies)(entry.shown.family)
            })
    };
    columns.spare.extend(columns.others.extract_if(.., is_idle).map(|column| column.head));
    let mut by_names =
        dimensions::by_names(entries, columns, cx.source, &[D, B, Tf, Tw, T], &LENGTHS);
    let (unit, is_inferred) = length(cx, rows, columns)?;
    release_rivals(entries, columns, unit.1);
    by_names.extend(dimensions::by_names(entries, columns, cx.source, &[R1, R2], &[unit]));
    remark("read, since the values are those of the named sections:", named(by_names));
    let by_properties = dimensions::by_properties(entries, columns, cx.source, unit);
    let inside =
        dimensions::inside_radius(entries, columns).map(|at| (at, "a tube's inside radius"));
    columns.may_borrow = !has_unread_lengths(entries, columns);
    let axes =
        properties::settle_axes(entries, columns).into_iter().map(|(at, own)| (at, own.name()));
    let mut by_values: Vec<(u32, &str)> = named(by_properties);
    by_values.extend(inside.into_iter().chain(axes));
    for at in properties::settle_moduli(entries, columns) {
        let column = columns.others.iter().find(|column| column.index() == at);
        by_values.extend(column.map(|column| (at, column.field.name())));
    }
    remark("read, since the values fit:", by_values);
    properties::settle_units(entries, columns, unit.1);
    if is_inferred && unit != MM {
        Remark::add(&mut remarks, "dimensions with no unit are in", [unit.0.to_owned()]);
    }

    let checks = find_checks(entries, columns, unit.1);
    Ok(Evidence { checks, length: unit.1, remarks })
}

fn find_checks(entries: &[Entry], columns: &Columns, length: f64) -> Vec<Check> {
    if columns.spare.is_empty() {
        return Vec::new();
    }
    let sound = sample::sound(entries, columns);
    let yardsticks = sound.iter().map(|(numbers, section)| {
        let rounded = with_likely_radius(numbers, &numbers.measure(1.0), section);
        (numbers.entry.row, rounded.unwrap_or_else(|| section.clone()))
    });
    checks::find(columns, &yardsticks.collect::<Vec<_>>(), length)
}

/// Of two columns whose heads give one dimension, lets go the one that holds something else, such
/// as a ratio or the depth between fillets.
fn release_rivals(entries: &[Entry], columns: &mut Columns, length: f64) {
    for at in (0..columns.others.len()).rev() {
        let Some(own) = columns.others.get(at).filter(|own| own.field.is_length()) else {
            continue;
        };
        if columns.giving(own.field).filter(|other| other.rank == own.rank).count() < 2 {
            continue;
        }
        let mut trial = columns.clone();
        trial.spare = vec![trial.others.remove(at).head];
        let is_other =
            |check: &Check| check.rows == check.tried && !check.candidate.name.ends_with("again");
        if find_checks(entries, &trial, length).iter().any(is_other) {
            columns.spare.push(columns.others.remove(at).head);
        }
    }
}

/// The unit of the dimensions, and whether it had to be inferred. Those that state none get it.
fn length(cx: Context, rows: &Rows, columns: &mut Columns) -> Result<(NamedUnit, bool), Fault> {
    let lengths = || columns.others.iter().filter(|column| column.field.is_length());
    let Some(first) = lengths().find(|column| column.factor.is_none()) else {
        let stated = lengths()
            .find_map(|column| LENGTHS.into_iter().find(|unit| Some(unit.1) == column.factor));
        return Ok((stated.unwrap_or(MM), false));
    };
    let in_column = units::in_own_column(cx.table)
        .map_err(|(row, column)| Fault::new(cx.sheet.place_of(row, column), MIXED_UNITS))?;
    let mut notes = cx.table.titles().chain(rows.passed_over.iter().take(50).map(|row| row.text()));
    let noted = in_column.or_else(|| notes.find_map(|line| units::stated_in(&line)));
    let unit =
        units::of_dimensions(&sample::of(&rows.entries, columns), noted).map_err(|fitting| {
            let names: Vec<&str> = fitting.iter().map(|unit| unit.0).collect();
            let cause = format!(
                "the dimensions have no unit; they are too small for mm, and could be in {}",
                names.join(" or ")
            );
            let line = format!("units.dimensions = \"{}\"", names.first().unwrap_or(&MM.0));
            let remedy = cx.remedy(
                "Put the unit in each head, as in \"d (cm)\". Or, with the right unit",
                &[line],
            );
            Fault::new(cx.sheet.place_of(first.head.row, first.index()), cause).remedied(remedy)
        })?;
    let unstated = columns.others.iter_mut().filter(|c| c.field.is_length() && c.factor.is_none());
    unstated.for_each(|column| column.infer_unit(unit));
    Ok((unit, true))
}

/// Whether a spare column has numbers that may be a dimension, and then a different one from the
/// built-in section's.
fn has_unread_lengths(entries: &[Entry], columns: &Columns) -> bool {
    let mut spare = columns.spare.iter().filter(|head| !is_beside_the_section(head));
    spare.any(|head| {
        entries.iter().take(50).any(|entry| columns.number(entry.row, head.column).is_some())
    })
}
