//! Rows that share a designation.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::fault::{Fault, Place};
use crate::input::loaded::Loaded;
use crate::input::text::listed;
use crate::section::{Section, designation};

/// Keeps one section for each designation. Rows that differ only in their grades are joined;
/// any other difference is a fault. A bare designation yields to a row that has dimensions.
pub fn join_repeats(loaded: &mut Loaded) {
    let mut first_with: HashMap<String, usize> = HashMap::new();
    let mut first_named: HashMap<String, usize> = HashMap::new();
    let (mut kept, mut repeated): (Vec<Section>, Vec<String>) = (Vec::new(), Vec::new());
    for section in std::mem::take(&mut loaded.sections) {
        // `100x5` may be a CHS on one sheet and an SHS on another, but the tables show one name.
        let by_name = *first_named.entry(section.designation.clone()).or_insert(kept.len());
        let key = designation::key(&section.designation, Some(section.family));
        let earlier = match first_with.entry(key) {
            Entry::Occupied(found) => *found.get(),
            Entry::Vacant(free) => *free.insert(by_name),
        };
        first_named.insert(section.designation.clone(), earlier);
        let Some(first) = kept.get_mut(earlier) else {
            kept.push(section);
            continue;
        };
        let is_bare = |section: &Section| section.origin.dimension_columns.is_empty();
        if is_bare(first) != is_bare(&section) {
            if is_bare(first) {
                *first = section;
            }
            continue;
        }
        let (here, there) = (&section.origin.place, &first.origin.place);
        let difference = if (first.family, first.shape) != (section.family, section.shape) {
            "dimensions"
        } else if first.properties != section.properties {
            "properties"
        } else {
            repeated.push(format!("{} ({here})", section.designation));
            join_grades(first, &section);
            let is_new = |warning: &String| !first.warnings.contains(warning);
            let new: Vec<String> = section.warnings.into_iter().filter(is_new).collect();
            first.warnings.extend(new);
            continue;
        };
        let spelt = if first.designation == section.designation {
            String::new()
        } else {
            format!(", spelt {}", first.designation)
        };
        let cause = format!(
            "{} is used twice, with different {difference}: it is also in {}{spelt}",
            section.designation,
            seen_from(there, here)
        );
        let fault = Fault::new(here.clone(), cause).of_kind(difference);
        loaded.faults.push(fault.remedied("Rename one of the rows, or delete it."));
    }
    loaded.sections = kept;
    if !repeated.is_empty() {
        let rows = listed(&repeated, 2);
        loaded.notices.push(format!("read each repeated section once, in all its grades: {rows}"));
    }
}

fn join_grades(first: &mut Section, repeat: &Section) {
    if first.grades == repeat.grades {
        return;
    }
    let listed = |section: &Section| match section.grades.as_slice() {
        [] => section.family.default_grades().iter().map(|&grade| grade.to_owned()).collect(),
        own => own.to_vec(),
    };
    first.grades = listed(first);
    for grade in listed(repeat) {
        if !first.grades.contains(&grade) {
            first.grades.push(grade);
        }
    }
}

fn seen_from(there: &Place, here: &Place) -> String {
    let is_same_sheet = (&there.file, &there.sheet) == (&here.file, &here.sheet);
    match there.cell_name().filter(|_| is_same_sheet && there != here) {
        Some(cell) => format!("cell {cell}"),
        None => there.to_string(),
    }
}
