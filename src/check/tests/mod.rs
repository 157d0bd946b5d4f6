//! The working against the tables.

mod arbitrary;

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use super::finder::Item;
use super::{Case, Finder};
use crate::as4100::Edition;
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::quantity::{self, Assumptions, Calculation, Kind, Quantity};
use crate::section::{Dimension, Dimensions, Family, Section};
use crate::tables::{self, Chapter};

/// The catalogue, with girders and a thin tube that reach the rules which it does not.
fn loaded() -> LoadedJob {
    use Dimension::*;
    type Sizes = &'static [(Dimension, f64)];
    let own: [(&str, Family, Sizes); 4] = [
        ("Equal", Family::PG, &[(D, 1200.0), (B, 420.0), (Tf, 12.0), (Tw, 8.0)]),
        (
            "Top heavy",
            Family::PG,
            &[(D, 900.0), (B, 400.0), (Tf, 25.0), (Tw, 8.0), (B2, 200.0), (Tf2, 12.0)],
        ),
        ("Thin box", Family::RHS, &[(D, 300.0), (B, 200.0), (T, 2.5)]),
        ("Thin pipe", Family::CHS, &[(D, 900.0), (T, 3.0)]),
    ];
    let mut loaded = LoadedJob::load(Job::default(), drop).unwrap();
    for (name, family, sizes) in own {
        let mut dimensions = Dimensions::default();
        sizes.iter().for_each(|&(dimension, mm)| dimensions.set(dimension, Some(mm)));
        loaded.sections.push(Section::new(name, family, &dimensions).unwrap());
    }
    loaded
}

fn calculation(item: &Arc<Item>, quantity: &'static Quantity, at: Option<f64>) -> Calculation {
    let (item, assumptions) = (item.clone(), Assumptions::default());
    Calculation::of(&Case { item, quantity, at, assumptions, edition: Edition::Y2020 }).unwrap()
}

/// Visits a spread of each table's cells, with the printed number and its calculation: the
/// first, middle and last of its rows, and of each quantity's columns.
fn each_tabulated(mut visit: impl FnMut(&'static str, f64, &Calculation)) {
    let loaded = loaded();
    let (finder, members) = (Finder::new(&loaded), loaded.members().unwrap());
    let job = Job { significant_figures: 6, ..Job::default() };
    let is_sampled = |index: usize, count: usize| [0, count / 2, count - 1].contains(&index);
    for chapter in tables::outline(&members).into_iter().map(|part| Chapter::new(part, &job)) {
        for table in chapter.tables.iter().filter(|table| table.columns[0].quantity.is_some()) {
            let rows =
                table.rows.iter().enumerate().filter(|(at, _)| is_sampled(*at, table.rows.len()));
            for (_, row) in rows {
                let grade = table.grade.as_ref().or(row.keys.get(1)).cloned().unwrap_or_default();
                let item = Arc::new(match grade.as_str() {
                    "" => finder.in_usual_grades(&row.keys[0], job.edition).unwrap().remove(0),
                    grade => finder.item(&row.keys[0], grade, job.edition).unwrap(),
                });
                for group in table.groups() {
                    for (at, index) in group.clone().enumerate() {
                        let column = &table.columns[index];
                        if let (Some(quantity), Some(printed)) =
                            (column.quantity, row.cells[index].number())
                            && (column.at.is_none()
                                || !column.unit.is_empty()
                                || is_sampled(at, group.len()))
                        {
                            visit(
                                chapter.name,
                                printed.value(),
                                &calculation(&item, quantity, column.at),
                            );
                        }
                    }
                }
            }
        }
    }
}

#[test]
fn the_formulas_lead_to_the_value_in_the_table() {
    let mut chapters = BTreeSet::new();
    each_tabulated(|chapter, printed, calculation| {
        let what = format!("{} of {}", calculation.heading, calculation.subject);
        let last = calculation.steps.last().unwrap_or_else(|| panic!("{what} has no working"));
        assert!(
            (last.value - printed).abs() <= 5.1e-5 * printed.abs(),
            "{what}: {} for {printed}",
            last.value
        );
        assert_eq!(last.unit, calculation.unit, "{what}");
        assert_is_in_order(calculation);
        chapters.insert(chapter);
    });
    let expected = Family::ALL.map(Family::code).into_iter().chain(["connections"]);
    assert_eq!(expected.filter(|name| !chapters.contains(name)).collect::<Vec<_>>(), [""; 0]);
}

/// A checker can follow it: each symbol of a formula has had a step of its own.
fn assert_is_in_order(calculation: &Calculation) {
    for (index, step) in calculation.steps.iter().enumerate() {
        let formula = step.formula.as_ref().map(ToString::to_string).unwrap_or_default();
        let words = formula.split(|c: char| "+−·/(), ²³^√".contains(c));
        for word in words.filter(|word| word.starts_with(char::is_alphabetic)) {
            let is_known = ["π", "min", "max", "abs", "sin", "cos", "acos"].contains(&word)
                || calculation.steps[..index]
                    .iter()
                    .any(|earlier| earlier.symbol.split([' ', '/']).any(|symbol| symbol == word));
            assert!(is_known, "{word} in {} of {}", calculation.heading, calculation.subject);
        }
    }
}

/// The tables leave out some quantities, such as the lesser way of bending.
#[test]
fn every_capacity_in_the_registry_is_worked_to_its_value() {
    let loaded = loaded();
    let finder = Finder::new(&loaded);
    let mut families = HashSet::new();
    let sections =
        loaded.sections.iter().rev().filter(|s| families.insert(s.family) || s.grades.is_empty());
    let members = sections.map(|section| (section.designation.as_str(), ""));
    let fasteners = [
        ("M20", "10.9/TF"),
        ("PL10", "ply/440"),
        ("FW6", "SP/490"),
        ("CPBW12", "GP/300"),
        ("PL10", "300"),
        ("BS2x3", "M20/300/p70/g70/e35"),
        ("PIN30", "300"),
        ("PLUG20", "SP/490"),
    ];
    let mut unseen: BTreeSet<&str> =
        quantity::all().iter().filter(|q| q.kind == Kind::Capacity).map(|q| &*q.name).collect();
    for (designation, grade) in members.chain([("200x200x13EA", ""), ("24RB", "")]).chain(fasteners)
    {
        let item = Arc::new(match grade {
            "" => finder.in_usual_grades(designation, Edition::Y2020).unwrap().remove(0),
            grade => finder.item(designation, grade, Edition::Y2020).unwrap(),
        });
        for quantity in quantity::all() {
            let at = quantity
                .argument
                .map(|argument| 3.5_f64.max(3.0 * argument.least).min(0.85 * argument.most));
            let value = quantity.value(&item.subject(), at, Assumptions::default());
            let Some(number) = value.and_then(|value| value.number()) else { continue };
            let calculation = calculation(&item, quantity, at);
            let last = calculation.steps.last().map(|step| step.value);
            assert_eq!(last, Some(number), "{} of {designation}", quantity.name);
            assert_is_in_order(&calculation);
            unseen.remove(&*quantity.name);
        }
    }
    // An angle has no shear capacity, and so no uniform load.
    unseen.retain(|name| !(name.starts_with("WL") && name.ends_with(['A', 'C'])));
    assert_eq!(unseen, BTreeSet::new());
}
