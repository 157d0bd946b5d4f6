//! From a table's entries to its sections: units, shapes, then the cross-check.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::Rules;
use super::columns::{Column, Columns};
use super::crosscheck::{self, Supplied};
use super::entry::{Entry, Given};
use super::units::{self, Length, MM, is_dimension, other_modulus};
use crate::fault::{Fault, Place};
use crate::input::field::Field;
use crate::input::text::{counted, listed};
use crate::input::unit::INCH;
use crate::section::{Dimension, Section};

/// Finding a cause is slow, and no message lists this many.
const MOST_DIAGNOSED: usize = 100;

#[derive(Default)]
pub struct Built {
    pub sections: Vec<Section>,
    pub faults: Vec<Fault>,
    pub contradictions: Vec<Fault>,
    pub warnings: Vec<Fault>,
    /// What was inferred, each as the rest of a sentence about the table.
    pub remarks: Vec<String>,
    /// The columns that gave a number to some section.
    pub used: BTreeSet<u32>,
}

pub fn build(
    place: &Place,
    entries: &[Entry],
    columns: &Columns,
    noted: Option<Length>,
    rules: Rules,
) -> Built {
    let mut built = Built::default();
    let Some((_, length)) = built.length(place, entries, noted) else { return built };
    let shape = |entry: &Entry| entry.section(length, &columns.others);
    let shapes: Vec<_> = entries.par_iter().with_min_len(4).map(shape).collect();
    let mut sound = Vec::new();
    for (entry, shape) in entries.iter().zip(shapes) {
        match shape {
            Ok(section) => sound.push((entry, section)),
            Err(faults) => built.faults.extend(faults),
        }
    }
    let inferred = built.infer_units(columns, &sound, length);
    let is_american = is_american(&sound, length);
    if is_american {
        built.remarks.push("read S as the elastic modulus and Z as the plastic".into());
    }

    let (mut without_radius, mut coarse) = (Vec::new(), Vec::new());
    for (entry, mut section) in sound {
        let supplied =
            entry.given.iter().filter_map(|given| supplied(given, &inferred, is_american));
        let supplied: Vec<Supplied> = supplied.collect();
        let lacks_radius = lacks_radius(entry, &section);
        let found = crosscheck::apply(
            &mut section,
            &supplied,
            lacks_radius,
            rules,
            built.contradictions.len() < MOST_DIAGNOSED,
        );
        built.contradictions.extend(found.contradictions);
        built.faults.extend(found.faults);
        section.warnings.extend(found.warnings.iter().map(|w| format!("{}.", w.cause)));
        built.warnings.extend(found.warnings);
        coarse.extend(
            found.coarse.iter().filter_map(|&c| entry.place.in_column(Some(c)).cell_name()),
        );
        without_radius.extend(lacks_radius.then(|| entry.name.clone()));
        let read = section.origin.dimension_columns.iter().map(|(_, column)| *column);
        built
            .used
            .extend(read.filter(|&column| entry.given.iter().any(|g| g.column.index() == column)));
        let is_used = |given: &&Supplied| units::computed(&section, given.field).is_some();
        built.used.extend(supplied.iter().filter(is_used).map(|given| given.column));
        built.sections.push(section);
    }
    if !without_radius.is_empty() {
        let (count, names) = (counted(without_radius.len(), "section"), listed(&without_radius, 3));
        built.remarks.push(format!("took the missing root radius r1 as 0 for {count}: {names}"));
    }
    if !coarse.is_empty() {
        let cells = listed(&coarse, 5);
        built
            .remarks
            .push(format!("computed the properties that are 0 or have too few digits: {cells}"));
    }
    built
}

type Inferred<'a> = Vec<(&'a Column, (&'static str, f64))>;

impl Built {
    /// The unit of the dimensions that state none.
    fn length(
        &mut self,
        place: &Place,
        entries: &[Entry],
        noted: Option<Length>,
    ) -> Option<Length> {
        let given = entries.iter().flat_map(|entry| &entry.given);
        let mut unstated =
            given.filter(|g| is_dimension(g) && g.factor.is_none() && !g.printed.value.is_nan());
        let Some(first) = unstated.next() else { return Some(MM) };
        match units::of_dimensions(entries, noted) {
            Ok(unit) => {
                self.remarks.push(format!("read dimensions with no unit as {}", unit.0));
                Some(unit)
            }
            Err(fitting) => {
                let names: Vec<&str> = fitting.iter().map(|unit| unit.0).collect();
                let cause = format!(
                    "the dimensions have no unit; they are too small for mm, and could be in {}: \
                     put the unit in each head, as in \"d (mm)\", or give `units` in the job",
                    names.join(" or ")
                );
                let cell = Some((first.column.head.row, first.column.index()));
                self.faults.push(Fault::new(Place { cell, ..place.clone() }, cause));
                None
            }
        }
    }

    fn infer_units<'a>(
        &mut self,
        columns: &'a Columns,
        sound: &[(&Entry, Section)],
        length: f64,
    ) -> Inferred<'a> {
        let unstated = columns.others.iter().filter(|column| {
            column.factor.is_none() && matches!(column.field, Field::Mass | Field::Property(_))
        });
        let given = sound.iter().take(1).flat_map(|(entry, _)| &entry.given);
        let stated = given.filter(|given| is_dimension(given)).find_map(|given| given.factor);
        let length = stated.unwrap_or(length);
        let inferred: Inferred =
            unstated.filter_map(|c| Some((c, units::of_column(c, sound, length)?))).collect();
        if !inferred.is_empty() {
            let each =
                inferred.iter().map(|(c, (unit, _))| format!("{} in {unit}", c.field.name()));
            let each = each.collect::<Vec<_>>().join(", ");
            self.remarks.push(format!("inferred from the dimensions: {each}"));
        }
        inferred
    }
}

fn supplied<'a>(given: &Given<'a>, inferred: &Inferred, is_american: bool) -> Option<Supplied<'a>> {
    let column = given.column;
    let field = match column.field {
        Field::Property(own) if is_american => Field::Property(other_modulus(own).unwrap_or(own)),
        Field::Mass | Field::Property(_) => column.field,
        _ => return None,
    };
    let (unit, factor) = match given.factor {
        Some(factor) if given.factor == column.factor => (column.head.unit_text.as_str(), factor),
        Some(factor) => ("", factor),
        None => inferred.iter().find(|(own, _)| std::ptr::eq(*own, column))?.1,
    };
    Some(Supplied { field, column: column.index(), printed: given.printed, factor, unit })
}

fn lacks_radius(entry: &Entry, section: &Section) -> bool {
    let has_root =
        !section.family.is_hollow() && Dimension::of(section.family).1.contains(&Dimension::R1);
    has_root && entry.given.iter().all(|g| g.column.field != Field::Dimension(Dimension::R1))
}

/// Whether the table is American by its inches, its `Cw` or its names, and has S and Z to match.
fn is_american(sound: &[(&Entry, Section)], length: f64) -> bool {
    let Some((first, _)) = sound.first() else { return false };
    let shows = |given: &Given| {
        let is_inches = is_dimension(given) && given.factor.unwrap_or(length) == INCH;
        is_inches || given.column.head.label().replace('_', "") == "Cw"
    };
    let is_w_shape = units::w_shape_depth(&first.name).is_some();
    if !is_w_shape && !first.given.iter().any(shows) {
        return false;
    }
    let is_reversed = |given: &Given, section: &Section| {
        let Field::Property(own) = given.column.field else { return None };
        let factors = units::customary(given.column.field).map(|(_, factor)| factor);
        let factors: Vec<f64> = given.factor.map_or_else(|| factors.collect(), |own| vec![own]);
        let apart = |property| {
            let ours = section.properties.get(property)?;
            factors.iter().map(|f| (given.printed.value * f / ours).ln().abs()).reduce(f64::min)
        };
        Some(apart(other_modulus(own)?)? < apart(own)?)
    };
    let votes: Vec<bool> = (sound.iter().take(50))
        .flat_map(|(entry, section)| entry.given.iter().filter_map(|g| is_reversed(g, section)))
        .collect();
    10 * votes.iter().filter(|&&vote| vote).count() > 9 * votes.len()
}
