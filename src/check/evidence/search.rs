//! Tries meanings on a column. Each is tried on a few rows, and only one that fits those is tried
//! on the rest.

use std::sync::{Arc, LazyLock};

use super::fit::{Fit, Tally, fit, scaled};
use crate::check::bench::{Bench, Graded, Meaning};
use crate::check::finder::Case;
use crate::check::page::{Column, Entry, Heading, at_for};
use crate::check::units::WrittenUnit;
use crate::notation::Unit;
use crate::quantity::{Argument, Quantity, Reading};

/// The rows that every meaning is tried on.
const SAMPLED: usize = 4;
/// So few, such as the six cases of k_sm, are all tried, since they may be in no order.
const FEW_LENGTHS: usize = 16;

/// The lengths that a table might be for, by the step up to each limit.
static METRES: LazyLock<Vec<f64>> =
    LazyLock::new(|| steps(&[(0.1, 10.0), (0.25, 10.0), (0.5, 20.0), (1.0, 50.0)]));
static MILLIMETRES: LazyLock<Vec<f64>> =
    LazyLock::new(|| steps(&[(1.0, 40.0), (5.0, 200.0), (25.0, 1000.0), (100.0, 5000.0)]));
static RATIOS: LazyLock<Vec<f64>> =
    LazyLock::new(|| steps(&[(0.05, 1.0), (0.25, 3.0), (1.0, 20.0)]));

fn steps(runs: &[(f64, f64)]) -> Vec<f64> {
    let run = |&(step, last): &(f64, f64)| {
        (0..=(last / step).round() as u32)
            .map(move |n| (f64::from(n) * step * 100.0).round() / 100.0)
    };
    let mut all: Vec<f64> = runs.iter().flat_map(run).collect();
    all.sort_by(f64::total_cmp);
    all.dedup();
    all
}

fn round_values(argument: Argument) -> &'static [f64] {
    let all: &[f64] = match argument.unit {
        Unit::M => &METRES,
        Unit::Mm => &MILLIMETRES,
        _ => &RATIOS,
    };
    let all = all.split_at(all.partition_point(|&at| at <= argument.most)).0;
    all.split_at(all.partition_point(|&at| at < argument.least)).1
}

#[derive(Clone)]
struct Probe<'a, 'p> {
    entry: &'p Entry,
    heading: &'p Heading,
    /// A value fits if it does so in any of these.
    items: Arc<[Graded<'a>]>,
}

/// The values of one column, or of several that differ only in their lengths.
pub struct Probes<'a, 'b, 'p> {
    bench: &'b Bench<'a, 'p>,
    all: Vec<Probe<'a, 'p>>,
}

/// The meaning that fits best. Its `at` is only one that the search found.
#[derive(Clone)]
pub struct Found {
    pub meaning: Meaning,
    /// The power of ten that the values are of those in the head's unit.
    pub power: i32,
    pub tally: Tally,
    /// How many meanings it is the best of.
    pub guesses: usize,
}

/// What a search may suppose.
#[derive(Clone, Copy)]
pub struct Freedom {
    /// A length other than the head's.
    pub any_length: bool,
    /// A power of ten that is no customary unit.
    pub any_power: bool,
}

impl<'a, 'b, 'p> Probes<'a, 'b, 'p> {
    /// `in_any_grade` sets aside the grade that the page gives.
    pub fn new(bench: &'b Bench<'a, 'p>, columns: &'p [Column], in_any_grade: bool) -> Self {
        let each = columns.iter().flat_map(|column| {
            let read = column.entries.iter().filter(|e| e.figure.is_ok() || e.class.is_some());
            read.filter_map(move |entry| {
                let items = match in_any_grade {
                    true => bench.named(&bench.key(entry).designation, &"".into(), bench.edition),
                    false => bench.items(column, entry),
                };
                Some(Probe { entry, heading: &column.heading, items: items.ok()? })
            })
        });
        Self { bench, all: each.collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// The quantity in the unit of the heads, at their own lengths.
    pub fn plain(&self, quantity: &'static Quantity) -> Option<Meaning> {
        Some(Meaning { at: None, ..Meaning::under(self.all.first()?.heading, quantity) })
    }

    /// Our value in each grade, in the published unit.
    fn ours(&self, probe: &Probe<'a, 'p>, meaning: &Meaning) -> impl Iterator<Item = Reading> {
        let at = meaning.at.or_else(|| at_for(meaning.quantity, probe.heading.at));
        let own = probe.entry.unit.as_ref().map(|unit| unit.scale(meaning.quantity).ok());
        probe.items.iter().filter_map(move |graded| {
            let case = self.bench.case(graded, meaning, probe.entry);
            let reading = Case { at: at.or(case.at), ..case }.reading()?;
            Some(scaled(reading, own.unwrap_or(Some(meaning.scale))?))
        })
    }

    fn fit(&self, probe: &Probe<'a, 'p>, meaning: &Meaning) -> Option<Fit> {
        let fits = self.ours(probe, meaning).filter_map(|ours| fit(probe.entry, ours));
        fits.max_by_key(|fit| fit.is_exact)
    }

    pub fn tally(&self, meaning: &Meaning) -> Tally {
        let mut tally = Tally::default();
        self.all.iter().for_each(|probe| tally.add(probe.entry, self.fit(probe, meaning)));
        tally
    }

    /// The fits of the values that `first` does not fit.
    pub fn gain(&self, first: &Meaning, other: &Meaning) -> Tally {
        let mut tally = Tally::default();
        let missed = self.all.iter().filter(|probe| self.fit(probe, first).is_none());
        let fits = missed.filter_map(|probe| Some((probe.entry, self.fit(probe, other)?)));
        fits.for_each(|(entry, fit)| tally.add(entry, Some(fit)));
        tally
    }

    fn sample(&self) -> impl Iterator<Item = &Probe<'a, 'p>> {
        let (count, taken) = (self.all.len(), self.all.len().min(SAMPLED));
        (0..taken).filter_map(move |at| self.all.get((2 * at + 1) * count / (2 * taken)))
    }

    /// Whether we have a value of it for any of the rows.
    pub fn applies(&self, meaning: &Meaning) -> bool {
        let mut all = self.sample().flat_map(|probe| self.ours(probe, meaning));
        all.any(|ours| !matches!(ours, Reading::Remark(_)))
    }

    /// A value over ours.
    fn ratio(&self, probe: &Probe<'a, 'p>, meaning: &Meaning) -> Option<f64> {
        match (self.ours(probe, meaning).next()?, &probe.entry.figure) {
            (Reading::Number(ours), Ok(figure)) => Some(figure.value / ours),
            _ => None,
        }
    }

    /// How far the values are from ours on the whole, where there are any to compare.
    pub fn distance(&self, meaning: &Meaning) -> Option<f64> {
        let each =
            self.sample().filter_map(|probe| Some(self.ratio(probe, meaning)?.abs().ln().abs()));
        each.reduce(|a, b| a + b)
    }

    /// The round lengths either side of where each sampled value falls. A quantity moves one way
    /// with its length.
    fn lengths(&self, plain: &Meaning, argument: Argument) -> Vec<f64> {
        let (all, mut found) = (round_values(argument), Vec::new());
        if all.len() <= FEW_LENGTHS {
            return all.to_vec();
        }
        for (turn, probe) in self.sample().enumerate() {
            // Where the grade is open, the rows take turns with the usual ones.
            let usual: Vec<&Graded> = probe.items.iter().filter(|graded| graded.is_usual).collect();
            let items =
                usual.get(turn % usual.len().max(1)).into_iter().map(|&graded| graded.clone());
            let probe = &Probe { items: items.collect(), ..*probe };
            let ratio = |at: f64| self.ratio(probe, &Meaning { at: Some(at), ..plain.clone() });
            let mut coarse = all.iter().enumerate().skip(1).step_by(all.len() / 4 + 1);
            let Some((start, first)) = coarse.find_map(|(index, &at)| Some((index, ratio(at)?)))
            else {
                continue;
            };
            let later = [all.len() - 1, start + all.len() / 8].into_iter();
            let falls = later
                .filter_map(|index| ratio(*all.get(index)?))
                .next()
                .is_none_or(|last| last >= first);
            let is_before = |&at: &f64| {
                ratio(at).map_or(all.get(start) > Some(&at), |ratio| (ratio < 1.0) == falls)
            };
            let crossing = all.partition_point(is_before);
            found.extend(all.iter().skip(crossing.saturating_sub(1)).take(2));
        }
        // Of lengths that fit alike, the roundest is the likeliest.
        let oddness =
            |at: &f64| [1.0, 2.0, 4.0].iter().filter(|&parts| (at * parts).fract() != 0.0).count();
        found.sort_by(|a: &f64, b| oddness(a).cmp(&oddness(b)).then(a.total_cmp(b)));
        found.dedup();
        found
    }

    /// The powers of ten at which any sampled value fits.
    fn powers(&self, meaning: &Meaning) -> Vec<i32> {
        let power = |probe: &Probe<'a, 'p>| {
            let power = self.ratio(probe, meaning)?.log10().round();
            let scale = meaning.scale * 10_f64.powf(power);
            let is_other = power != 0.0 && power.abs() <= 18.0;
            is_other.then(|| self.fit(probe, &Meaning { scale, ..meaning.clone() }))??;
            Some(power as i32)
        };
        self.sample().take(2).find_map(power).into_iter().chain([0]).rev().collect()
    }

    fn fits_sample(&self, meaning: &Meaning) -> bool {
        let needed = self.all.len().min(SAMPLED).div_ceil(2);
        self.sample().filter(|probe| self.fit(probe, meaning).is_some()).take(needed).count()
            == needed
    }

    /// Of meanings that fit alike, the first is taken.
    pub fn best(
        &self,
        quantities: impl IntoIterator<Item = &'static Quantity>,
        freedom: Freedom,
    ) -> Option<Found> {
        let (mut best, mut guesses): (Option<Found>, _) = (None, 0);
        for plain in quantities.into_iter().filter_map(|quantity| self.plain(quantity)) {
            let mut meanings = Vec::new();
            if self.applies(&plain) {
                guesses += 1;
                meanings.extend(self.powers(&plain).into_iter().map(|power| (power, None)));
            }
            // What has a usual argument, as a hole has, is taken at that.
            let needs_length =
                || !self.applies(&plain) || self.all.iter().take(1).any(|p| p.heading.at.is_some());
            if let Some(argument) =
                plain.quantity.argument.filter(|_| freedom.any_length && needs_length())
            {
                let lengths = self.lengths(&plain, argument);
                guesses += if lengths.is_empty() { 0 } else { round_values(argument).len() };
                meanings.extend(lengths.into_iter().map(|at| (0, Some(at))));
            }
            for (power, at) in meanings {
                let meaning =
                    Meaning { at, scale: plain.scale * 10_f64.powi(power), ..plain.clone() };
                let is_allowed = || {
                    power == 0
                        || freedom.any_power
                        || WrittenUnit::customary(plain.quantity, power).is_some()
                };
                if self.fits_sample(&meaning) && is_allowed() {
                    let tally = self.tally(&meaning);
                    if best.as_ref().is_none_or(|best| tally.rank() > best.tally.rank()) {
                        best = Some(Found { meaning, power, tally, guesses });
                    }
                }
            }
        }
        let best = best.map(|best| self.refined(best)).filter(|best| best.tally.is_most());
        best.map(|best| Found { guesses, ..best })
    }

    /// The sampled rows may be the same at several lengths, which the other rows tell apart.
    fn refined(&self, found: Found) -> Found {
        let fitted = found.meaning.at.and(found.meaning.quantity.argument);
        let Some(argument) = fitted.filter(|_| !found.tally.is_whole()) else { return found };
        let missed = self.all.iter().filter(|probe| self.fit(probe, &found.meaning).is_none());
        let missed = Probes { bench: self.bench, all: missed.cloned().collect() };
        missed.lengths(&found.meaning, argument).into_iter().fold(found, |best, at| {
            let meaning = Meaning { at: Some(at), ..best.meaning.clone() };
            let tally = self.tally(&meaning);
            if tally.rank() > best.tally.rank() { Found { meaning, tally, ..best } } else { best }
        })
    }
}
