//! Settles the property columns: the axis of each, which modulus it is, and its unit.

use super::sample;
use crate::input::field::Field;
use crate::input::list::columns::{Column, Columns};
use crate::input::list::entry::Entry;
use crate::input::list::numbers::{Given, Numbers};
use crate::input::list::supplied::{is_supplied, other_modulus, tolerance};
use crate::input::list::units::{self, customary};
use crate::input::unit::INCH;
use crate::section::{Property, Section};

type Sound<'a> = [(Numbers<'a>, Section)];

/// How far each of a column's values is from a property, in the unit that suits it best.
fn distances(column: &Column, property: Property, sound: &Sound) -> Vec<f64> {
    let distance = |(numbers, section): &(Numbers, Section)| {
        let is_own =
            |given: &&Given| std::ptr::eq(given.column, column) && given.printed.value > 0.0;
        let (given, ours) = (numbers.given.iter().find(is_own)?, section.properties.get(property)?);
        let usual = customary(column.field.kind()?).map(|(_, factor)| factor);
        let factors: Vec<f64> = given.factor.map_or_else(|| usual.collect(), |own| vec![own]);
        factors
            .iter()
            .map(|factor| (given.printed.value * factor / ours).ln().abs())
            .reduce(f64::min)
    };
    sound.iter().filter_map(distance).collect()
}

/// Gives each column whose axis is open the property that its values fit. Returns those changed.
pub fn settle_axes(entries: &[Entry], columns: &mut Columns) -> Vec<(u32, Property)> {
    use Property::*;
    let sound = sample::sound(entries, columns);
    let better = |column: &Column| {
        let Field::Property(own) = column.field else { return None };
        let others: &[Property] = match own {
            // Some programs call the torsion constant I_x.
            Ix => &[Iy, J],
            Iy => &[Ix],
            Zx | Zy => &[Zx, Zy, Sx, Sy],
            Sx | Sy => &[Sx, Sy, Zx, Zy],
            Ag | J | Iw => &[],
        };
        let fits = |property| {
            let is_near = |apart: &&f64| **apart <= tolerance(Field::Property(property));
            distances(column, property, &sound).iter().filter(is_near).count()
        };
        let best = others.iter().copied().rev().max_by_key(|&other| fits(other))?;
        let is_clear =
            fits(best) > fits(own) && 3 * fits(best) >= 2 * distances(column, own, &sound).len();
        (column.is_axis_open && is_clear).then_some(best)
    };
    let changes: Vec<Option<Property>> = columns.others.iter().map(better).collect();
    let changed = columns.others.iter_mut().zip(changes).filter_map(|(column, better)| {
        column.field = Field::Property(better?);
        Some((column.index(), better?))
    });
    changed.collect()
}

/// Exchanges S and Z where the table is American by its inches, its `Cw` or its names, and its
/// values bear that out. Returns those columns.
pub fn settle_moduli(entries: &[Entry], columns: &mut Columns) -> Vec<u32> {
    let shows = |column: &Column| {
        column.field.is_length() && column.factor == Some(INCH)
            || column.head.label().replace('_', "") == "Cw"
    };
    let is_named_so =
        entries.first().is_some_and(|entry| units::american_depth(&entry.name).is_some());
    if !is_named_so && !columns.others.iter().any(shows) {
        return Vec::new();
    }
    let sound = sample::sound(entries, columns);
    let moduli = |column: &Column| match column.field {
        Field::Property(own) if !column.is_axis_open => Some((own, other_modulus(own)?)),
        _ => None,
    };
    let mut votes = Vec::new();
    for (column, (own, other)) in columns.others.iter().filter_map(|c| Some((c, moduli(c)?))) {
        let pairs =
            distances(column, other, &sound).into_iter().zip(distances(column, own, &sound));
        votes.extend(pairs.map(|(other, own)| other < own));
    }
    if 4 * votes.iter().filter(|&&vote| vote).count() <= 3 * votes.len() {
        return Vec::new();
    }
    let changed = columns.others.iter_mut().filter_map(|column| {
        column.field = Field::Property(moduli(column)?.1);
        Some(column.index())
    });
    changed.collect()
}

/// Infers the unit of each mass or property that states none. `length` is that of the dimensions.
pub fn settle_units(entries: &[Entry], columns: &mut Columns, length: f64) {
    let sound = sample::sound(entries, columns);
    let unit = |column: &Column| {
        let is_open = column.factor.is_none() && is_supplied(column.field);
        is_open.then(|| units::of_column(column, &sound, length)).flatten()
    };
    let inferred: Vec<_> = columns.others.iter().map(unit).collect();
    for (column, unit) in columns.others.iter_mut().zip(inferred) {
        unit.into_iter().for_each(|unit| column.infer_unit(unit));
    }
}
