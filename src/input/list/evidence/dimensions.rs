//! Finds the dimensions that no head gives: by the sections' names, or by their properties.

use super::sample;
use super::yardstick::{CLOSE, misfits, worst};
use crate::input::field::Field;
use crate::input::head::Head;
use crate::input::list::columns::{Column, Columns, NAMED, NamedUnit};
use crate::input::list::entry::Entry;
use crate::input::list::family::has_corners;
use crate::input::list::meaning::is_beside_the_section;
use crate::input::list::measure::Measured;
use crate::input::list::numbers::{Numbers, spelt_sizes};

use crate::input::source::Source;
use crate::input::text::{self, among};
use crate::section::Dimension::{self, *};
use crate::section::Section;

/// So many columns are tried for the dimensions that only properties can show.
const MOST_TRIED: usize = 10;
/// So many rows are rebuilt for each trial that the first of them passes.
const MOST_ROWS: usize = 6;

/// A dimension, and the column that was found to give it.
pub type Found = (Dimension, u32);

fn candidates(columns: &Columns) -> impl Iterator<Item = &Head> {
    columns.spare.iter().filter(|head| !is_beside_the_section(head))
}

fn is_open(dimension: Dimension, columns: &Columns, source: &Source) -> bool {
    !columns.has(dimension) && !source.columns.contains_key(&Field::Dimension(dimension))
}

/// Reads each spare column that holds what the names say one of these dimensions is, in one of
/// these units, in half the rows or more.
pub fn by_names(
    entries: &[Entry],
    columns: &mut Columns,
    source: &Source,
    wanted: &[Dimension],
    units: &[NamedUnit],
) -> Vec<Found> {
    let (mut trial, mut found, mut agreements) = (columns.clone(), Vec::new(), 0);
    for &dimension in wanted {
        let best = || best_by_names(entries, &trial, dimension, units);
        if let Some((fits, column, unit)) = is_open(dimension, &trial, source).then(best).flatten()
        {
            trial.adopt(column, dimension, unit);
            found.push((dimension, column));
            agreements += fits;
        }
    }
    // One number may agree by chance, and two hardly can, unless the heads have shown the rest.
    if agreements + columns.lengths() < 2 {
        return Vec::new();
    }
    *columns = trial;
    found
}

fn best_by_names(
    entries: &[Entry],
    columns: &Columns,
    dimension: Dimension,
    units: &[NamedUnit],
) -> Option<(usize, u32, NamedUnit)> {
    candidates(columns).next()?;
    let sample = sample::of(entries, columns);
    let expected = sample.iter().filter_map(|numbers| {
        let (entry, family) = (numbers.entry, numbers.entry.shown.family);
        let is_given = numbers.measure(1.0).columns.iter().any(|(own, _)| *own == dimension);
        let is_default = dimension == R1 && has_corners(family);
        let built_in = || entry.namesake?.section.shape.dimensions().get(dimension);
        let spelt =
            || spelt_sizes(entry.standard.as_ref()?, family).into_iter().find(|s| s.0 == dimension);
        let mm = built_in().or_else(|| Some(spelt()?.1))?;
        (!is_given && !is_default && mm > 0.0).then_some((entry.row, mm))
    });
    let expected: Vec<_> = expected.collect();
    let trials = candidates(columns).flat_map(|head| units.iter().map(move |&unit| (head, unit)));
    let scored = trials.map(|(head, unit)| {
        let factor = head.unit.map_or(unit.1, |own| own.factor);
        let fits = expected.iter().filter(|(row, mm)| {
            columns.number(row, head.column).is_some_and(|printed| {
                let rounding = (printed.last_digit() * factor / 2.0).min(0.02 * mm);
                (printed.value * factor - mm).abs() <= rounding.max(0.005 * mm)
            })
        });
        (fits.count(), head.column, unit)
    });
    // Of equals, the leftmost.
    let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best });
    best.filter(|(fits, ..)| *fits > 0 && 2 * fits >= expected.len())
}

/// Reads the spare columns that make the rows' own properties come out right, if only one choice
/// of columns does. `unit` is that of the other dimensions.
pub fn by_properties(
    entries: &[Entry],
    columns: &mut Columns,
    source: &Source,
    unit: NamedUnit,
) -> Vec<Found> {
    let mut all = Vec::new();
    // With the others known, the same values may go on to show the radius.
    while let Some(found) = search(entries, columns, source, unit.1).filter(|own| !own.is_empty()) {
        found.iter().for_each(|&(dimension, column)| columns.adopt(column, dimension, unit));
        all.extend(found);
    }
    all
}

fn search(entries: &[Entry], columns: &Columns, source: &Source, unit: f64) -> Option<Vec<Found>> {
    let sample = sample::of(entries, columns);
    let wanted = |measured: &Measured| -> Vec<Dimension> {
        let all = measured.lacking().chain(measured.lacks_radius().then_some(R1));
        all.filter(|&dimension| is_open(dimension, columns, source)).collect()
    };
    let rows = sample.iter().map(|numbers| (numbers, numbers.measure(unit)));
    let rows: Vec<(&Numbers, Measured)> = rows.filter(|(_, own)| !wanted(own).is_empty()).collect();
    let missing = wanted(&rows.first()?.1);
    let rows: Vec<_> =
        rows.iter().filter(|(_, own)| wanted(own) == missing).take(MOST_ROWS).collect();
    let mm = |numbers: &Numbers, column: u32| {
        let head = columns.spare.iter().find(|head| head.column == column)?;
        Some(
            columns.number(numbers.entry.row, column)?.value
                * head.unit.map_or(unit, |own| own.factor),
        )
    };
    let (first, measured) = rows.first()?;
    let sizes = candidates(columns).filter_map(|head| Some((head.column, mm(first, head.column)?)));
    let sizes: Vec<(u32, f64)> =
        sizes.filter(|(_, mm)| (1.0..4000.0).contains(mm)).take(MOST_TRIED).collect();
    let misfit = |choice: &[Found]| {
        let each = rows.iter().map(|(numbers, measured)| {
            let changes = choice.iter().map(|&(own, column)| Some((own, mm(numbers, column)?)));
            let all = misfits(numbers, &measured.with(&changes.collect::<Option<Vec<_>>>()?)?);
            let is_evidence = all.len() > 1 && all.len() * rows.len() > choice.len();
            (is_evidence && worst(&all) <= CLOSE).then(|| all.iter().sum::<f64>())
        });
        each.sum::<Option<f64>>()
    };
    let mut passed: Vec<(f64, Vec<Found>)> = (choices(&missing, &sizes, measured).into_iter())
        .filter_map(|choice| Some((misfit(&choice)?, choice)))
        .collect();
    passed.sort_by(|a, b| a.0.total_cmp(&b.0));
    let ((least, best), others) = passed.split_first()?;
    let values = |choice: &[Found]| -> Vec<Option<f64>> {
        rows.iter()
            .flat_map(|(numbers, _)| choice.iter().map(|&(_, column)| mm(numbers, column)))
            .collect()
    };
    let is_rival = |(misfit, other): &(f64, Vec<Found>)| {
        *misfit < 2.0 * least && values(other) != values(best)
    };
    (!others.iter().any(is_rival)).then(|| best.clone())
}

/// Each way to give the missing dimensions columns of their own that suits a steel section. The
/// radius may go without one.
fn choices(missing: &[Dimension], sizes: &[(u32, f64)], measured: &Measured) -> Vec<Vec<Found>> {
    let mut all = vec![(Vec::new(), measured.dimensions)];
    for &dimension in missing {
        let mut longer = if dimension == R1 { all.clone() } else { Vec::new() };
        for ((choice, dimensions), &(column, mm)) in
            all.iter().flat_map(|a| sizes.iter().map(move |s| (a, s)))
        {
            let within = |own, least: f64, most: f64| {
                dimensions.get(own).is_none_or(|own| (least * own..=most * own).contains(&mm))
            };
            let is_likely = match dimension {
                D => mm >= 10.0,
                B => within(D, 0.1, 2.5),
                Tw => within(Tf, 0.1, 1.05),
                _ => within(D, 0.002, 0.25) && within(B, 0.0, 0.35),
            };
            if is_likely && choice.iter().all(|(_, taken): &Found| *taken != column) {
                let mut dimensions = *dimensions;
                dimensions.set(dimension, Some(mm));
                longer.push(([choice.as_slice(), &[(dimension, column)]].concat(), dimensions));
            }
        }
        all = longer;
    }
    all.into_iter().map(|(choice, _)| choice).collect()
}

/// Takes a tube's radius for the inside one, where its head could mean either and the values show
/// it. Returns that column.
pub fn inside_radius(entries: &[Entry], columns: &mut Columns) -> Option<u32> {
    let is_open = |column: &&Column| {
        let mut words = column.head.lines.iter().flat_map(|line| text::words(line));
        let is_said = words.any(|word| among("outside outer external", &word))
            || among("r1 ro rout rext", &text::words(column.head.label()).concat());
        column.field == Field::Dimension(R1) && column.rank < NAMED && !is_said
    };
    let column = columns.others.iter().find(is_open)?.clone();
    let vote = |numbers: &Numbers| {
        let measured = numbers.measure(1.0);
        let is_read =
            has_corners(measured.family) && measured.columns.contains(&(R1, column.index()));
        let (radius, t) =
            (measured.dimensions.get(R1).filter(|_| is_read)?, measured.dimensions.get(T)?);
        let inside = measured.with(&[(R1, radius + t)])?;
        let apart = |section: &Section| misfits(numbers, section).iter().sum::<f64>();
        let mut standard = Measured { faults: Vec::new(), columns: Vec::new(), ..measured };
        Some(match standard.with(&[]) {
            None => true,
            Some(outside) if !misfits(numbers, &outside).is_empty() => {
                apart(&inside) < apart(&outside)
            }
            Some(_) => {
                standard.dimensions.set(R1, None);
                (standard.with(&[])?.shape.dimensions().get(R1)? - radius - t).abs() < 0.06
            }
        })
    };
    let tubes: Vec<Entry> =
        entries.iter().filter(|entry| has_corners(entry.shown.family)).take(400).cloned().collect();
    let votes: Vec<bool> = sample::of(&tubes, columns).iter().filter_map(vote).collect();
    if 2 * votes.iter().filter(|&&vote| vote).count() <= votes.len() {
        return None;
    }
    let index = column.index();
    let is_same = |own: &&mut Column| own.index() == index && own.field == column.field;
    columns
        .others
        .iter_mut()
        .filter(is_same)
        .for_each(|own| own.applies = |family| !family.is_hollow());
    columns.others.push(Column { field: Field::InsideRadius, applies: has_corners, ..column });
    Some(index)
}
