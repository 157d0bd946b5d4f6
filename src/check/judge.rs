//! Gives each published value its verdict.

use std::sync::Arc;

use super::bench::{Bench, Graded, Meaning};
use super::evidence::fit::scaled;
use super::figure::USUAL_FIGURES;
use super::finder::{Case, Item};
use super::finding::{Difference, Finding, Outcome, Side, Verdict};
use super::page::{Column, Entry};
use crate::as4100::welds::{Weld, weld_metals};
use crate::fault::Place;
use crate::input::text::{quoted, without_footnote, words};
use crate::notation::Unit;
use crate::quantity::{Kind, Reading, Subject};

/// The more of these a member has, the less it carries.
const SLENDERNESS: [&str; 3] = ["alpha_b", "lambda_", "ksm"];

/// Where a section has none of these, or we neglect it, a table may print 0.
const ZERO_FOR_NONE: [&str; 3] = ["r1", "r2", "Iw"];

const NO_GRADE: &str = "the value depends on the grade, which is not given: give one with --grade";

pub struct Judge<'a, 'b, 'p> {
    pub bench: &'b Bench<'a, 'p>,
    /// In per cent.
    pub tolerance: f64,
}

impl<'a> Judge<'a, '_, '_> {
    /// `pick` chooses among the grades of a value that the page gives none for.
    pub fn finding(
        &self,
        column: &Column,
        entry: &Entry,
        meaning: &Result<Meaning, Arc<str>>,
        pick: impl FnOnce(&[Graded<'a>]) -> Option<Graded<'a>>,
    ) -> Finding<'a> {
        let bench = self.bench;
        let mut finding = Finding {
            place: Place { cell: Some(entry.cell), ..bench.page.place.clone() },
            designation: bench.key(entry).designation,
            grade: bench.grade(column, entry),
            percent: None,
            case: None,
            shared: None,
            basis: None,
            column: (0, 0),
            entry: entry.clone(),
            head: (column.heading.written.clone(), column.heading.at.map(|(at, _)| at)),
            graded: None,
            meaning: meaning.clone().ok(),
            figure: entry.figure.as_ref().ok().copied(),
            ours: None,
            has_few_digits: false,
            outcome: Outcome::Agrees,
        };
        let judge = || {
            let is_stray =
                !bench.page.is_grid || finding.designation.is_empty() && meaning.is_err();
            let items = bench.items(column, entry).map_err(|cause| {
                meaning.clone().err().filter(|_| is_stray).unwrap_or(cause).to_string()
            })?;
            let only = if let [only] = &*items { Some(only.clone()) } else { pick(&items) };
            let is_decided = only.is_some();
            let graded = only.or(items.first().cloned()).ok_or(NO_GRADE)?;
            let names_grade = is_decided
                && (items.len() > 1
                    || !finding.grade.is_empty()
                    || !bench.finder.loaded.job.grades.is_empty());
            finding.name_as(&graded.item, names_grade);
            finding.graded = is_decided.then(|| graded.clone());
            let meaning = meaning.as_ref().map_err(|doubt| doubt.to_string())?;
            let case = bench.case(&graded, meaning, entry);
            let mut usual = items.iter().filter(|other| other.is_usual && !is_decided);
            if usual.any(|other| bench.case(other, meaning, entry).reading() != case.reading()) {
                return Err(NO_GRADE.into());
            }
            finding.graded = Some(graded);
            self.in_its_edition(&mut finding, &case, meaning)
        };
        if let Err(reason) = { judge }() {
            finding.leave_unchecked(reason);
        }
        finding
    }

    /// A grade that only the other edition has is worked to that one, or else a weld in the metal
    /// that took its place.
    fn in_its_edition(
        &self,
        finding: &mut Finding<'a>,
        case: &Case<'a>,
        meaning: &Meaning,
    ) -> Result<(), String> {
        let is_zero = finding.figure.is_some_and(|figure| figure.value == 0.0);
        let is_none =
            is_zero && case.member().is_some() && ZERO_FOR_NONE.contains(&&*case.quantity.name);
        let ours = match case.value() {
            Err(_) if is_none => Reading::Number(0.0),
            value => value?.reading,
        };
        self.compare(finding, case, meaning, ours)?;
        if case.edition == self.bench.edition {
            return Ok(());
        }
        let only = format!("only {} has the grade {}", case.edition.title(), finding.grade);
        if let Outcome::Differs(difference) = &mut finding.outcome {
            difference.cause = format!("{only}, and the value is wrong for that edition too");
            return Ok(());
        }
        let cause = format!("the other edition: {only}, and the value is right for it");
        let successor = counterpart(case)
            .ok_or_else(|| format!("{cause}; check with --edition {}", case.edition))?;
        self.compare(finding, &successor, meaning, successor.value()?.reading)?;
        if let Outcome::Differs(difference) = &mut finding.outcome {
            difference.cause = format!("{cause}; ours is for {}", successor.subject().grade());
        }
        Ok(())
    }

    /// Fills in our value and the outcome, or says why the two cannot be compared. `ours` is in the
    /// quantity's own unit.
    pub fn compare(
        &self,
        finding: &mut Finding<'a>,
        case: &Case<'a>,
        meaning: &Meaning,
        ours: Reading,
    ) -> Result<(), String> {
        let (quantity, stated) = (case.quantity, self.bench.page.stated);
        let at = case.at.or_else(|| quantity.usual_at(&case.subject()));
        let meaning = Meaning { at, ..meaning.in_unit(finding.entry.unit.as_ref())? };
        let reading = scaled(ours, meaning.scale);
        (finding.case, finding.meaning) = (Some(case.clone()), Some(meaning));
        (finding.ours, finding.percent) = (Some(reading), None);
        let Reading::Number(ours) = reading else {
            finding.outcome = in_words(&finding.entry, reading)?;
            return Ok(());
        };

        let figures = stated.figures.filter(|_| quantity.kind != Kind::Given);
        let rounding = quantity.kind.rounding(stated.rounding);
        let figure = finding.entry.figure.clone()?.of_figures(figures.unwrap_or(USUAL_FIGURES));
        finding.figure = Some(figure);
        let excess = figure.value - ours;
        finding.percent = Some(100.0 * excess / ours.abs()).filter(|percent| percent.is_finite());
        // A constant that is looked up, such as α_b, is never rounded: 0 is not near 0.5.
        let is_exact = quantity.kind == Kind::Given && quantity.unit == Unit::Ratio;
        let is_tolerated = 100.0 * excess.abs() <= self.tolerance * ours.abs() * (1.0 + 1e-9);
        finding.outcome = if excess == 0.0 || !is_exact && figure.is_rounding_of(ours, rounding) {
            Outcome::Agrees
        } else if is_tolerated || !is_exact && figure.is_within_one_unit_of(ours) {
            Outcome::Close
        } else {
            let low_is_unsafe = quantity.kind == Kind::Demand
                || SLENDERNESS.iter().any(|name| quantity.name.starts_with(name));
            differs((excess > 0.0) != low_is_unsafe)
        };
        // Our own books say how few figures their job asked for.
        let is_as_stated = stated.figures.is_some() && finding.verdict() == Verdict::Agrees;
        finding.has_few_digits = figure.figures() < USUAL_FIGURES.into() && !is_as_stated;
        Ok(())
    }
}

impl Finding<'_> {
    /// Takes our own spelling of its designation, and of its grade if that is known.
    pub(super) fn name_as(&mut self, item: &Item, with_grade: bool) {
        let subject = item.subject();
        if *self.designation != *subject.designation() {
            self.designation = subject.designation().into();
        }
        if with_grade && *self.grade != *subject.grade() {
            self.grade = subject.grade().into();
        }
    }

    pub(super) fn leave_unchecked(&mut self, reason: String) {
        (self.outcome, self.percent, self.case) = (Outcome::Unchecked(reason), None, None);
        self.ours = self.ours.filter(|_| self.entry.figure.is_err());
    }
}

fn differs(is_unsafe: bool) -> Outcome {
    let side = if is_unsafe { Side::Unsafe } else { Side::Safe };
    Outcome::Differs(Difference { side, cause: String::new() })
}

/// Compares a class or a remark.
fn in_words(entry: &Entry, ours: Reading) -> Result<Outcome, String> {
    let written = words(without_footnote(&entry.text)).concat();
    match ours {
        Reading::Class(ours) => {
            let class = entry
                .class
                .ok_or_else(|| format!("{} is not a class: C, N or S", quoted(&entry.text)))?;
            Ok(if class == ours { Outcome::Agrees } else { differs(class < ours) })
        }
        Reading::Remark(remark) if words(remark).concat() != written => {
            Err(format!("steeltab gives no number here, but \"{remark}\""))
        }
        Reading::Remark(_) | Reading::Number(_) => Ok(Outcome::Agrees),
    }
}

/// The same weld in the metal that the other edition has in its place.
fn counterpart<'a>(case: &Case<'a>) -> Option<Case<'a>> {
    let Subject::Weld(weld) = case.subject() else { return None };
    let edition = case.edition.other();
    let mut pairs = weld_metals(case.edition).iter().zip(weld_metals(edition));
    let (_, &(f_uw, _)) = pairs.find(|((f_uw, _), _)| *f_uw == weld.f_uw)?;
    let item = Arc::new(Item::Fastener(Subject::Weld(Weld { f_uw, ..weld })));
    Some(Case { item, edition, ..case.clone() })
}
