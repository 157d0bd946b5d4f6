//! Holds the strengths that a list gives against the grades that its rows are tabulated in.

use crate::fault::Fault;
use crate::input::engine::{Engine, Steel};
use crate::input::field::{Field, Strength};
use crate::input::list::findings::rounded;
use crate::input::list::numbers::Numbers;
use crate::input::text::{self, among};
use crate::section::Section;

const KSI: f64 = 6.894_757;
/// Editions and products differ by this much in the tensile strength of one grade.
const TENSILE_SLACK: f64 = 0.03;

pub enum Finding {
    /// Below every grade.
    Low(Fault),
    /// Below only the stronger grades, which are named.
    SuitsOnlyTheWeaker(Vec<String>),
}

/// The yield stress in a line such as "Girders, fy = 250 MPa".
pub fn in_title(line: &str) -> Option<f64> {
    let words = text::words(&line.replace('_', ""));
    let after = words.iter().skip_while(|word| !among("fy fyf yield", word)).skip(1).take(3);
    after
        .filter_map(|word| word.trim_end_matches("mpa").parse().ok())
        .find(|mpa| (150.0..=700.0).contains(mpa))
}

/// A strength with no unit is in the one that makes it that of steel.
fn in_mpa(value: f64) -> Option<f64> {
    [1.0, KSI, 1e-3, 1e-6]
        .into_iter()
        .map(|factor| value * factor)
        .find(|mpa| (150.0..1000.0).contains(mpa))
}

/// `titled` is the yield stress that the table's title gives.
pub fn check(
    numbers: &Numbers,
    titled: Option<f64>,
    section: &Section,
    engine: &dyn Engine,
) -> Option<Finding> {
    // A list may give the strengths of several grades, so the highest of each kind counts.
    let highest = |strength| {
        let given =
            numbers.given.iter().filter(|given| given.column.field == Field::Strength(strength));
        let each = given.filter_map(|given| {
            Some((
                in_mpa(given.printed.value * given.factor.unwrap_or(1.0))?,
                Some(given.column.index()),
            ))
        });
        each.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(mpa, column)| (strength, mpa, column))
    };
    let fy = highest(Strength::Yield).or(titled.map(|mpa| (Strength::Yield, mpa, None)));
    let listed: Vec<_> = [fy, highest(Strength::WebYield), highest(Strength::Tensile)]
        .into_iter()
        .flatten()
        .collect();
    listed.first()?;
    let shortfall = |steel: &Steel| {
        // A list may give 300 for all of Grade 300, whose thin plates are stronger.
        let nominal =
            steel.grade.trim_start_matches(char::is_alphabetic).parse().unwrap_or(f64::INFINITY);
        listed.iter().find_map(|&(strength, mpa, column)| {
            let (ours, least) = match strength {
                Strength::Yield => (steel.fyf, steel.fyf.min(steel.fyw).min(nominal)),
                Strength::WebYield => (steel.fyw, steel.fyw.min(nominal)),
                Strength::Tensile => (steel.fu, steel.fu * (1.0 - TENSILE_SLACK)),
            };
            (mpa < 0.98 * least).then_some((strength, mpa, column, ours))
        })
    };
    let steels = engine.steels(section);
    let short: Vec<_> =
        steels.iter().filter_map(|steel| Some((steel, shortfall(steel)?))).collect();
    let &(weakest, (strength, mpa, column, ours)) =
        short.iter().min_by(|a, b| a.0.fyf.total_cmp(&b.0.fyf))?;
    if short.len() < steels.len() {
        return Some(Finding::SuitsOnlyTheWeaker(
            short.iter().map(|(steel, _)| steel.grade.clone()).collect(),
        ));
    }
    let what = if strength == Strength::Tensile { "tensile strength" } else { "yield stress" };
    let cause = format!(
        "the list gives {} a {what} {} of {} MPa, below the {ours} MPa of Grade {}: the capacities \
         are too high for that steel",
        section.designation,
        Field::Strength(strength).name(),
        rounded(mpa, 3),
        weakest.grade
    );
    let remedy = "Give the rows their true grade. One that this edition lacks can be defined under \
                  `[custom_grades]` in a job.";
    Some(Finding::Low(
        Fault::new(section.origin.place.in_column(column), cause).of_kind(what).remedied(remedy),
    ))
}
