//! Spare columns whose values fit something computed. Each is a cross-check, whatever its head.

use super::candidates::{CANDIDATES, Candidate, FEW_ROWS_SHOW};
use crate::input::grid::Row;
use crate::input::head::Head;
use crate::input::list::columns::Columns;
use crate::input::list::units::customary;
use crate::input::text::{self, among};
use crate::input::unit::Kind;
use crate::section::Section;

/// The mass in kg/m that weighs 1 kN/m.
const PER_KILONEWTON: f64 = 1000.0 / 9.81;
/// One number fits some candidate by chance about once in ten tries. So many agreements do not.
const BEYOND_CHANCE: usize = 3;
/// Where there are too few rows, each of those agreements must be within this.
const CLOSE: f64 = 0.01;

#[derive(Clone, Debug)]
pub struct Check {
    pub head: Head,
    pub candidate: &'static Candidate,
    pub factor: f64,
    /// In how many of the rows tried it fits, and how many were tried.
    pub rows: usize,
    pub tried: usize,
}

impl Check {
    /// Whether agreement shows that a row's dimensions are right.
    pub fn confirms(&self) -> bool {
        !self.candidate.initials.is_empty() && self.candidate.tolerance < 0.1
    }

    /// The row's value and the section's, in the column's unit, and whether they agree.
    pub fn compare(
        &self,
        columns: &Columns,
        row: &Row,
        section: &Section,
    ) -> Option<(f64, f64, bool)> {
        let printed =
            columns.number(row, self.head.column).filter(|printed| printed.value != 0.0)?;
        let ours = (self.candidate.of)(section)? / self.factor;
        let rounding =
            (printed.last_digit() / 2.0).min((2.0 * self.candidate.tolerance).min(0.03) * ours);
        Some((
            printed.value,
            ours,
            (printed.value - ours).abs() <= self.candidate.tolerance * ours + rounding,
        ))
    }
}

/// `length` is the unit of the dimensions.
pub fn find(columns: &Columns, rows: &[(&Row, Section)], length: f64) -> Vec<Check> {
    let mut areas: Vec<f64> = rows.iter().map(|(_, section)| section.properties.ag).collect();
    areas.dedup();
    let has_many = areas.len() >= BEYOND_CHANCE;
    let candidates = CANDIDATES.iter().take(if has_many { usize::MAX } else { FEW_ROWS_SHOW });
    let best = |head: &Head| {
        let trials = candidates.clone().flat_map(|candidate| {
            let trial =
                move |factor| Check { head: head.clone(), candidate, factor, rows: 0, tried: 0 };
            factors(head, candidate, length).into_iter().map(trial)
        });
        let scored = trials.filter_map(|check| scored(check, columns, rows));
        scored.min_by(|(a, a_apart), (b, b_apart)| {
            b.rows.cmp(&a.rows).then(a_apart.total_cmp(b_apart))
        })
    };
    // An effective modulus is the plastic one in most rows, and rightly less in others.
    let is_effective = |head: &&Head| {
        let words = text::words(&head.lines.join(" "));
        among("zex zey zen ze ae an aeff weff", &words.concat())
            || words.iter().any(|w| among("effective net", w))
    };
    let spare = columns.spare.iter().filter(|head| !is_effective(head));
    let mut found: Vec<(Check, f64)> = spare.filter_map(best).collect();
    let is_close = |(check, apart): &(Check, f64)| {
        check.confirms()
            && check.candidate.kind != Kind::Length(1)
            && *apart <= CLOSE * check.rows as f64
    };
    let together = found.iter().filter(|one| is_close(one)).count();
    found.retain(|one @ (check, _)| {
        has_many && check.rows >= BEYOND_CHANCE
            || check.candidate.initials.is_empty()
            || is_hinted(check)
            || is_close(one) && together >= BEYOND_CHANCE
    });
    found.into_iter().map(|(check, _)| check).collect()
}

/// Whether the head's unit, or a symbol such as `Izp` or `S33`, suits the candidate.
fn is_hinted(check: &Check) -> bool {
    let symbol = text::words(check.head.label()).concat();
    let subscript = symbol.strip_prefix(|initial| check.candidate.initials.contains(initial));
    subscript
        .is_some_and(|rest| rest.len() <= 4 && rest.chars().all(|c| "xyzuvnpelgtw123".contains(c)))
        || check.head.unit.is_some_and(|unit| unit.kind != Kind::Length(1))
}

/// The check with its counts, and its total misfit, if it fits two rows in three.
fn scored(check: Check, columns: &Columns, rows: &[(&Row, Section)]) -> Option<(Check, f64)> {
    let filled = rows
        .iter()
        .filter(|(row, _)| columns.number(row, check.head.column).is_some_and(|n| n.value != 0.0));
    let (mut fits, mut tried, mut apart) = (0, 0, 0.0);
    for (row, section) in filled {
        tried += 1;
        if let Some((value, ours, true)) = check.compare(columns, row, section) {
            (fits, apart) = (fits + 1, apart + (value / ours).ln().abs());
        }
    }
    (fits > 0 && 3 * fits >= 2 * tried).then_some((Check { rows: fits, tried, ..check }, apart))
}

/// The factors that a column's values might need to be those of a candidate.
fn factors(head: &Head, candidate: &Candidate, length: f64) -> Vec<f64> {
    let kind = candidate.kind;
    match (head.unit, kind) {
        (Some(unit), Kind::MassPerLength) if unit.kind == Kind::ForcePerLength => {
            vec![unit.factor * PER_KILONEWTON]
        }
        (Some(unit), _)
            if unit.kind == kind
                || unit.kind == Kind::Scale && matches!(kind, Kind::Length(2..)) =>
        {
            vec![unit.factor]
        }
        (Some(_), _) => Vec::new(),
        (None, Kind::Scale) => vec![1.0],
        (None, Kind::Length(1)) if candidate.initials.is_empty() => vec![length],
        // European tables give dimensions in mm, and radii of gyration in cm.
        (None, Kind::Length(1)) => vec![length, 10.0 * length],
        (None, _) => {
            let is_metric = |name: &str| !name.starts_with("in") && !name.starts_with("lb");
            let units = customary(kind)
                .filter(|(name, _)| is_metric(name) || length == crate::input::unit::INCH);
            units
                .map(|(_, factor)| factor)
                .chain((kind == Kind::MassPerLength).then_some(PER_KILONEWTON))
                .collect()
        }
    }
}
