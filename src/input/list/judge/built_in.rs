//! Compares a row with the built-in section that it is named as, in every dimension.

use crate::fault::Fault;
use crate::input::engine::Engine;
use crate::input::list::designations::Namesake;
use crate::input::list::evidence::misfits;
use crate::input::list::findings::{Doubt, rounded};
use crate::input::list::measure::Measured;
use crate::input::list::numbers::Numbers;
use crate::section::{Dimension, Family, Section};

/// A size printed to three figures is within this of the true one.
const SAME: f64 = 0.005;
/// A size that is rounded more coarsely passes if it adds no more than this to any capacity.
const ROUNDING_MAY_ADD: f64 = 0.01;
/// Mills allow for the cut of a tee in different ways, by up to this many mm.
const CUT: f64 = 1.5;

struct Difference {
    dimension: Dimension,
    own: f64,
    built_in: f64,
    is_rounding: bool,
}

/// `None` if the row is that section.
pub fn compare(
    numbers: &Numbers,
    measured: &Measured,
    section: &Section,
    namesake: Namesake,
    engine: &dyn Engine,
) -> Option<Doubt> {
    let differences = differences(numbers, measured, namesake.section);
    let first = differences.first()?;
    // Both are built alike, so that a radius which the row leaves out counts for nothing.
    let (mut changed, family) = (namesake.section.shape.dimensions(), namesake.section.family);
    let reference = Section::new("", family, &changed).ok()?;
    differences.iter().for_each(|one| changed.set(one.dimension, Some(one.own)));
    let changed = Section::new("", family, &changed).ok().or_else(|| measured.with(&[]))?;
    let rise =
        engine.greatest_rise(&Section { grades: section.grades.clone(), ..changed }, &reference);
    let share = rise.as_ref().map_or(0.0, |rise| rise.share);
    if share <= ROUNDING_MAY_ADD && differences.iter().all(|one| one.is_rounding) {
        return None;
    }
    let own =
        differences.iter().map(|one| format!("{} = {}", one.dimension.name(), rounded(one.own, 5)));
    let theirs = differences.iter().map(|one| rounded(one.built_in, 5));
    let (own, theirs) =
        (own.collect::<Vec<_>>().join(" and "), theirs.collect::<Vec<_>>().join(" and "));
    let effect = match &rise {
        Some(rise) if share >= 0.0005 => format!("that raises {rise}"),
        Some(_) => "that raises no capacity".to_owned(),
        None => "its capacities cannot be compared".to_owned(),
    };
    let is_nominal = family.is_angle()
        && numbers
            .entry
            .standard
            .as_ref()
            .and_then(|name| name.sizes.last())
            .is_some_and(|t| t.value == first.own);
    let (kind, hint) = match differences.as_slice() {
        [a, b] if (a.own, b.own) == (b.built_in, a.built_in) => (
            "swapped",
            format!("; {} and {} may be swapped", a.dimension.name(), b.dimension.name()),
        ),
        [_] if is_nominal => {
            ("nominal", "; t is the nominal thickness, and not the actual one".into())
        }
        _ => ("", String::new()),
    };
    let cause = format!(
        "{} has {own} mm, where the built-in {} has {theirs}: {effect}{hint}",
        section.designation, namesake.section.designation
    );
    let names: Vec<&str> = differences.iter().map(|one| one.dimension.name()).collect();
    let fault = Fault::new(section.origin.of_dimension(first.dimension), cause);
    let stops = namesake.is_promised && rise.is_some_and(|rise| rise.is_serious());
    Some(Doubt { fault: fault.of_kind(format!("built in {names:?} {kind}")), stops })
}

/// Gives a tube the built-in section's corner where its own is sharper, and its own properties
/// side with the built-in one. That can only lower its capacities.
pub fn restore_corner(numbers: &Numbers, measured: &mut Measured) -> Option<Fault> {
    let radius = numbers.entry.promised()?.shape.dimensions().get(Dimension::R1)?;
    let own = measured.dimensions.get(Dimension::R1).filter(|&own| own < (1.0 - SAME) * radius)?;
    let at = measured
        .columns
        .iter()
        .position(|(own, _)| *own == Dimension::R1)
        .filter(|_| measured.family.is_hollow())?;
    let apart = |mm: f64| {
        Some(misfits(numbers, &measured.with(&[(Dimension::R1, mm)])?).iter().sum::<f64>())
    };
    if 2.0 * apart(radius)? >= apart(own)? {
        return None;
    }
    measured.dimensions.set(Dimension::R1, Some(radius));
    let cause = format!(
        "the list gives {} an outside corner radius of {own} mm, but its own properties are those \
         of the built-in section's {radius} mm, which is used",
        numbers.entry.name
    );
    Some(Fault::new(numbers.entry.place.in_column(Some(measured.columns.remove(at).1)), cause))
}

fn differences(numbers: &Numbers, measured: &Measured, built_in: &Section) -> Vec<Difference> {
    let theirs = built_in.shape.dimensions();
    let difference = |&(dimension, column): &(Dimension, u32)| {
        let top = match dimension {
            Dimension::B2 => theirs.get(Dimension::B),
            Dimension::Tf2 => theirs.get(Dimension::Tf),
            _ => None,
        };
        let (own, mm) = (measured.dimensions.get(dimension)?, theirs.get(dimension).or(top)?);
        let apart = (own - mm).abs();
        let is_cut = dimension == Dimension::D
            && matches!(built_in.family, Family::BT | Family::CT)
            && apart <= CUT;
        // A radius of 0 is one that the list leaves out.
        if apart <= SAME * mm || is_cut || own == 0.0 {
            return None;
        }
        let given = numbers.given.iter().find(|given| given.column.index() == column)?;
        let is_rounding = apart <= given.printed.last_digit() * given.factor? * 0.500_001;
        Some(Difference { dimension, own, built_in: mm, is_rounding })
    };
    measured.columns.iter().filter_map(difference).collect()
}
