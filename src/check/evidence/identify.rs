//! Settles what each column holds, from its head and its values together.
//!
//! | The head | The values | The column is |
//! |---|---|---|
//! | Known | Fit it | Read as headed |
//! | Unknown or ambiguous | Clearly fit one meaning | Read as that, with a note |
//! | Known | Fit another meaning | Read as headed, with the other kept for a finding |
//! | Unknown | Fit nothing | Unchecked |

use std::collections::HashSet;
use std::sync::Arc;

use super::fit::{SUGGESTED, Tally, UNPROMPTED};
use super::search::{Found, Freedom, Probes};
use crate::check::bench::{Bench, Meaning};
use crate::check::page::{Claim, Column, Heading, Named, at_for};
use crate::check::units::WrittenUnit;
use crate::notation::Unit;
use crate::quantity::{self, Quantity};

/// After this many columns running fit nothing, the dearer searches are not worth their time.
const MOST_MISSES: usize = 3;

pub struct Identity {
    /// What the values are compared with, or why they are not.
    pub meaning: Result<Meaning, Arc<str>>,
    /// What they fit instead.
    pub alternative: Option<Meaning>,
    /// Where the values settled the meaning: how many fit, and of how many.
    pub by_values: Option<(usize, usize)>,
}

impl Identity {
    fn as_headed(heading: &Heading) -> Self {
        let first = heading.claim.first.map(|named| Meaning::under(heading, named.0));
        let meaning = first.ok_or_else(|| heading.claim.doubt.as_str().into());
        Self { meaning, alternative: None, by_values: None }
    }

    /// The meaning that fits, whatever the head says.
    pub fn fitting(&self) -> Option<&Meaning> {
        self.alternative.as_ref().or(self.meaning.as_ref().ok())
    }

    /// Takes what a search found. It contradicts a head that `stands`, unless the head allows it.
    fn take(&mut self, heading: &Heading, found: &Found, stands: bool) {
        let Found { meaning, power, tally, .. } = found;
        let (quantity, plain) = (meaning.quantity, Meaning::under(heading, meaning.quantity));
        let fitting = Meaning { at: meaning.at.or(plain.at), ..meaning.clone() };
        let has_unit = heading.unit.as_ref().is_some_and(|unit| unit.scale(quantity).is_ok());
        // One value that is ten or a hundred times out is more likely a slip than in centimetres.
        let is_unit = !has_unit && (tally.fits > 1 || power.abs() > 2);
        let unit = WrittenUnit::customary(quantity, *power).filter(|_| *power != 0 && is_unit);
        let is_allowed =
            heading.claim.allows(quantity) && (plain.at.is_none() || plain.at == fitting.at);
        if stands && !is_allowed {
            self.alternative = Some(Meaning { unit: unit.map(|unit| unit.text), ..fitting });
            return;
        }
        let read = Meaning { at: fitting.at, ..plain };
        let is_as_headed = heading.claim.first == Some(Named(quantity)) && meaning.at.is_none();
        self.by_values = (!is_as_headed || unit.is_some()).then_some((tally.fits, tally.tried));
        self.alternative = (*power != 0 && unit.is_none()).then_some(fitting);
        self.meaning = read.in_unit(unit.as_ref()).map_err(Into::into);
    }
}

/// One for each of the page's columns.
pub fn identify(bench: &Bench) -> Vec<Identity> {
    let columns = &bench.page.columns;
    let mut all: Vec<Identity> = columns.iter().map(|c| Identity::as_headed(&c.heading)).collect();
    if !bench.page.is_grid {
        // Each line is a claim of its own, to be taken at its word.
        for (Identity { meaning, .. }, Column { heading, .. }) in all.iter_mut().zip(columns) {
            if let Ok(plain) = meaning {
                plain.at = plain.at.or(heading.at.map(|(at, _)| at));
                *meaning = plain.in_unit(heading.unit.as_ref()).map_err(Into::into);
            }
        }
        return all;
    }
    let named = columns.iter().filter_map(|column| column.heading.claim.first);
    let mut search =
        Search { bench, misses: 0, taken: named.map(|named| &*named.0.name).collect() };
    let mut rest = all.as_mut_slice();
    for band in columns.chunk_by(is_one_band) {
        let Some(identities) = rest.split_off_mut(..band.len()) else { break };
        search.band(band, identities);
    }
    // A column takes a hint from the one before it, and then from the one after.
    let (mut hint, mut open) = (None, Vec::new());
    for (column, identity) in columns.iter().zip(&mut all) {
        let (fitting, is_settled) = search.column(column, identity, hint, true);
        open.push(!is_settled);
        hint = fitting;
    }
    hint = None;
    for ((column, identity), is_open) in columns.iter().zip(&mut all).zip(open).rev() {
        if is_open {
            search.column(column, identity, hint, false);
        }
        hint = identity.fitting().map(|meaning| meaning.quantity);
    }
    all
}

/// Whether two columns are of one quantity, at rising lengths.
fn is_one_band(left: &Column, right: &Column) -> bool {
    let (at, next) = (left.heading.at.map(|at| at.0), right.heading.at.map(|at| at.0));
    at.is_some()
        && at < next
        && (left.layer, &left.grade, &left.heading.claim)
            == (right.layer, &right.grade, &right.heading.claim)
}

struct Search<'a, 'b, 'p> {
    bench: &'b Bench<'a, 'p>,
    /// The quantities that some column has, and that another is the less likely to have.
    taken: HashSet<&'static str>,
    /// How many columns running have fitted nothing.
    misses: usize,
}

impl<'p> Search<'_, '_, 'p> {
    /// Every quantity, with those that no column has first.
    fn all(&self, has_argument: Option<bool>) -> Vec<&'static Quantity> {
        let suits = |q: &&Quantity| has_argument.is_none_or(|has| has == q.argument.is_some());
        let mut all: Vec<&Quantity> = quantity::all().iter().filter(suits).collect();
        all.sort_by_key(|quantity| {
            quantity.argument.is_none() && self.taken.contains(&*quantity.name)
        });
        all
    }

    /// Chooses among what the heads allow, and for several columns together among all else.
    fn band(&mut self, band: &'p [Column], identities: &mut [Identity]) {
        let Some(Heading { claim, .. }) = band.first().map(|column| &column.heading) else {
            return;
        };
        if claim.others.is_empty() && band.len() == 1 {
            return;
        }
        let probes = Probes::new(self.bench, band, false);
        let first = claim.first.and_then(|named| probes.plain(named.0));
        let first = first.filter(|first| probes.applies(first));
        let tally = first.as_ref().map(|first| probes.tally(first));
        if probes.is_empty() || tally.as_ref().is_some_and(Tally::is_whole) {
            return;
        }
        let freedom = Freedom { any_length: false, any_power: true };
        let free = |q: &&'static Quantity| {
            first.is_none() || claim.first == Some(Named(q)) || !self.taken.contains(&*q.name)
        };
        let allowed = probes.best(claim.each().filter(free), freedom);
        let allowed = allowed.filter(|found| match first.as_ref().zip(tally.as_ref()) {
            Some((first, tally)) => {
                found.tally.fits > tally.fits
                    && probes.gain(first, &found.meaning).beats_chance(found.guesses, SUGGESTED)
            }
            // The head says that it is one of these, so the only question is which.
            None => {
                claim.is_sure && found.power == 0
                    || found.tally.beats_chance(found.guesses, SUGGESTED)
            }
        });
        let fails = tally.is_none_or(|tally| !tally.is_most());
        let any = || {
            let quantities = || claim.each().chain(self.all(Some(true)));
            let in_any_grade = || Probes::new(self.bench, band, true).best(quantities(), freedom);
            let found = probes
                .best(quantities(), freedom)
                .or_else(|| first.is_none().then(in_any_grade)?);
            found.filter(is_clear)
        };
        let found = allowed.or_else(|| (fails && band.len() > 1).then(any)?);
        let nearest =
            (found.is_none() && first.is_none()).then(|| nearest(claim, &probes)).flatten();
        for (Column { heading, .. }, identity) in band.iter().zip(identities) {
            found.iter().for_each(|found| identity.take(heading, found, first.is_some()));
            nearest.iter().for_each(|&q| identity.meaning = Ok(Meaning::under(heading, q)));
        }
        self.taken.extend(found.map(|found| &*found.meaning.quantity.name));
    }

    /// Searches for what one column holds, if it does not fit what it has. Returns the quantity that
    /// fits best, even on too little evidence, and whether there is no more to try.
    fn column(
        &mut self,
        column: &'p Column,
        identity: &mut Identity,
        hint: Option<&'static Quantity>,
        is_first_try: bool,
    ) -> (Option<&'static Quantity>, bool) {
        let (heading, alone) = (&column.heading, std::slice::from_ref(column));
        let (probes, own) = (Probes::new(self.bench, alone, false), identity.fitting().cloned());
        let own = own.filter(|own| probes.applies(own));
        if probes.is_empty() || own.as_ref().is_some_and(|own| probes.tally(own).is_most()) {
            return (own.map(|own| own.quantity), true);
        }
        let stands =
            own.is_some() && (heading.claim.first.is_some() || identity.by_values.is_some());
        let any_power = heading.unit.is_some() || own.is_some();
        let search = |quantities: &[&'static Quantity], any_length: bool| {
            probes.best(quantities.iter().copied(), Freedom { any_length, any_power })
        };
        let named: Vec<&Quantity> =
            own.iter().map(|own| own.quantity).chain(heading.claim.each()).collect();
        let hint = Vec::from_iter(hint.filter(|hint| hint.argument.is_some() && !stands));
        let mut found = (search(&named, false).filter(is_likely))
            .or_else(|| search(&named, true).filter(is_likely))
            .or_else(|| search(&hint, true).filter(is_clear));
        let (mut weak, is_hopeful) = (None, self.misses < MOST_MISSES);
        let is_best = |found: &Found| found.tally.exact == found.tally.tried;
        for (any_length, in_any_grade) in [(false, false), (true, false), (false, true)] {
            let is_needless = in_any_grade && found.is_some()
                || (any_length || in_any_grade) && (stands || !is_hopeful);
            if found.as_ref().is_some_and(is_best) || !is_first_try || is_needless {
                break;
            }
            let in_any = in_any_grade.then(|| Probes::new(self.bench, alone, true));
            let (quantities, freedom) =
                (self.all(any_length.then_some(true)), Freedom { any_length, any_power });
            let Some(best) = in_any.as_ref().unwrap_or(&probes).best(quantities, freedom) else {
                continue;
            };
            // A load over some span is any multiple of φM_s, so it would pass for a column that is
            // too high. A length counts only if a neighbour has the same quantity at another.
            let argument = best.meaning.at.and(best.meaning.quantity.argument);
            let needs_neighbour = argument.is_some_and(|argument| argument.unit != Unit::Ratio);
            let is_better =
                found.as_ref().is_none_or(|found| best.tally.rank() > found.tally.rank());
            if is_better {
                weak = Some(best.meaning.quantity);
                // A neighbour that was merely alike gives way to one that fits better.
                if is_clear(&best) && (!needs_neighbour || found.is_some()) {
                    found = Some(best);
                }
            }
        }
        if is_first_try {
            self.misses = if found.is_some() || weak.is_some() { 0 } else { self.misses + 1 };
        }
        let Some(found) = found else { return (weak, false) };
        // A length that the values give is no fault of a head that has none.
        let at = at_for(found.meaning.quantity, heading.at);
        let is_same = own.is_some_and(|own| Named(own.quantity) == Named(found.meaning.quantity));
        identity.take(heading, &found, stands && !(is_same && found.meaning.at.or(at) == at));
        self.taken.insert(&found.meaning.quantity.name);
        (Some(found.meaning.quantity), true)
    }
}

/// A length that is fitted to the values takes up one of them.
fn has_values_to_spare(found: &Found) -> bool {
    found.meaning.at.is_none() || found.tally.fits > 1 + usize::from(!found.tally.is_whole())
}

/// Whether a meaning that the head suggests fits better than chance.
fn is_likely(found: &Found) -> bool {
    has_values_to_spare(found) && found.tally.beats_chance(found.guesses, SUGGESTED)
}

/// Whether a meaning that nothing suggested fits too well to doubt. One that is merely like what
/// the column holds fits loosely, and misses some rows.
fn is_clear(found: &Found) -> bool {
    let Tally { tried, fits, exact, .. } = found.tally;
    has_values_to_spare(found)
        && found.tally.beats_chance(found.guesses, UNPROMPTED)
        && (20 * fits >= 17 * tried || 10 * exact >= 9 * fits)
}

/// Of the meanings that share a head's symbol, the one that is least wrong.
fn nearest(claim: &Claim, probes: &Probes) -> Option<&'static Quantity> {
    let others = claim.others.iter().filter(|_| claim.is_sure && claim.first.is_none());
    let each =
        others.filter_map(|named| Some((probes.distance(&probes.plain(named.0)?)?, named.0)));
    each.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, quantity)| quantity)
}
