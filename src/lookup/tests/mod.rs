//! The workbook against the engine: quickly through our own evaluator, and through LibreOffice.

mod cases;
mod designs;
mod examples;
mod fastener_cases;
mod libreoffice;
mod schedule;
mod soundness;

use std::collections::HashMap;

use super::book::{Book, Content};
use super::model::Model;
use super::sheets;
use crate::as4100::{Edition, Member};
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::render::formula::{Value, name};
use crate::section::{Dimension, Dimensions, Family, Section};

/// Names that a spreadsheet would take for a wildcard, a number, a formula or markup. Each
/// pattern stands after a name that it would match.
const AWKWARD_NAMES: [&str; 10] =
    ["B1", "B*", "B?", "b1", "B~1", "007", "7", "TRUE", "=1+1", "<a_x0041_ & \"b\">"];

fn catalogue(edition: Edition) -> LoadedJob {
    LoadedJob::load(Job { edition, ..Job::default() }, drop).unwrap()
}

/// Every ninth section of each family, which recalculates quickly, and some girders of a user's.
fn sample(edition: Edition) -> LoadedJob {
    use Dimension::*;
    let mut loaded = catalogue(edition);
    let families = loaded.sections.chunk_by(|a, b| a.family == b.family);
    loaded.sections = families.flat_map(|family| family.iter().step_by(9)).cloned().collect();
    for (name, n) in AWKWARD_NAMES.into_iter().zip(0..) {
        let mut dimensions = Dimensions::default();
        let d = 500.0 + 60.0 * f64::from(n);
        let bottom = [(B2, 220.0), (Tf2, 16.0)].into_iter().filter(|_| n % 2 == 1);
        for (dimension, mm) in
            [(D, d), (B, 300.0), (Tf, 20.0), (Tw, 10.0)].into_iter().chain(bottom)
        {
            dimensions.set(dimension, Some(mm));
        }
        loaded.sections.push(Section::new(name, Family::PG, &dimensions).unwrap());
    }
    let mut slender = Dimensions::default();
    for (dimension, mm) in [(D, 1560.0), (B, 500.0), (Tf, 30.0), (Tw, 8.0)] {
        slender.set(dimension, Some(mm));
    }
    loaded.sections.push(Section::new("Slender", Family::PG, &slender).unwrap());
    loaded
}

fn book<'a>(members: &'a [Member<'a>], loaded: &LoadedJob) -> Book<'a> {
    sheets::book(members, &loaded.job, "a test").unwrap()
}

/// Inputs to type, and what named cells must then hold.
#[derive(Default)]
struct Case {
    inputs: Vec<(String, Value)>,
    /// Each name, with the values of which it must hold one.
    expected: Vec<(String, Vec<Value>)>,
    /// The only checks of the Section sheet that may show anything.
    made_checks: Option<Vec<String>>,
}

impl Case {
    fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.inputs.retain(|(other, _)| other != name);
        self.inputs.push((name.into(), value.into()));
    }

    fn expect(&mut self, name: &str, value: impl Into<Value>) {
        self.expected.push((name.into(), vec![value.into()]));
    }

    /// Numbers must agree within `tolerance`, as a share of the expected one.
    fn differences(&self, read: impl Fn(&str) -> Value, tolerance: f64) -> Vec<String> {
        let describe = |(name, any): &(String, Vec<Value>)| {
            let found = read(name);
            let differs = !any.iter().any(|expected| agree(&found, expected, tolerance));
            differs.then(|| format!("{name} is {found:?}, not {any:?}, with {:?}", self.inputs))
        };
        self.expected.iter().filter_map(describe).collect()
    }

    fn differences_in(&self, book: &mut Book, tolerance: f64) -> Vec<String> {
        let mut typed: HashMap<String, Value> = self.inputs.iter().cloned().collect();
        let mut exchange = |book: &mut Book| {
            let cells = book.pages.iter_mut().flat_map(|page| &mut page.cells);
            let mut exchanged = 0;
            for cell in cells {
                let other = cell.name.as_ref().and_then(|name| typed.get_mut(name));
                if let (Some(other), Content::Input(value, _)) = (other, &mut cell.content) {
                    std::mem::swap(value, other);
                    exchanged += 1;
                }
            }
            assert_eq!(exchanged, self.inputs.len());
        };
        exchange(book);
        let model = Model::new(book).unwrap();
        let read = |cell: &str| model.result(&name(cell)).unwrap();
        let mut found = self.differences(read, tolerance);
        let (_, checks) = book.runs.iter().find(|run| run.0 == "checks").unwrap();
        let is_idle =
            |check: &&String| self.made_checks.as_ref().is_some_and(|made| !made.contains(check));
        found.extend(checks.iter().filter(is_idle).filter(|it| read(it) != "".into()).cloned());
        drop(model);
        exchange(book);
        found
    }
}

fn assert_agree(loaded: &LoadedJob, tolerance: f64, cases: impl FnOnce(&[Member]) -> Vec<Case>) {
    let members = loaded.members().unwrap();
    let mut book = book(&members, loaded);
    assert_none(cases(&members).iter().flat_map(|case| case.differences_in(&mut book, tolerance)));
}

fn agree(found: &Value, expected: &Value, tolerance: f64) -> bool {
    match (found, expected) {
        (Value::Number(a), Value::Number(b)) => (a - b).abs() <= tolerance * b.abs(),
        _ => found == expected,
    }
}

#[track_caller]
fn assert_none(differences: impl IntoIterator<Item = String>) {
    let differences: Vec<String> = differences.into_iter().collect();
    assert!(
        differences.is_empty(),
        "{} differ: {:#?}",
        differences.len(),
        &differences[..differences.len().min(5)]
    );
}

#[test]
fn the_formulas_agree_with_the_engine() {
    for (edition, count) in [(Edition::Y2020, 255), (Edition::Y1998, 17)] {
        assert_agree(&sample(edition), 1e-7, |members| cases::seeded(members, edition, count));
    }
}

#[test]
fn the_selector_chooses_the_published_beams() {
    assert_agree(&catalogue(Edition::Y2020), 1e-7, |_| cases::published());
}

#[test]
fn unsound_inputs_give_a_message_and_no_number() {
    assert_agree(&sample(Edition::Y2020), 1e-7, |_| cases::unsound());
}

#[test]
fn the_worked_examples_hold() {
    let mut loaded = catalogue(Edition::Y2020);
    let cases = examples::cases();
    let is_used = |name: &str| {
        cases.iter().any(|case| case.inputs.contains(&("section".into(), name.into())))
    };
    loaded.sections.retain(|section| is_used(&section.designation));
    assert_agree(&loaded, 0.01, |_| cases);
}

#[test]
fn a_girder_that_needs_stiffeners_passes_only_at_a_legal_spacing() {
    assert_agree(&sample(Edition::Y2020), 0.0, |_| examples::of_a_slender_girder());
}
