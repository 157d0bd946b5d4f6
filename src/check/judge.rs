//! Gives each published value its verdict.

use std::collections::HashMap;
use std::sync::Arc;

use super::figure::{Figure, USUAL_FIGURES};
use super::finder::{Case, Finder, Item};
use super::finding::{Difference, Finding, Outcome, Side, Verdict};
use super::read::{Entry, Page, Stated, WrittenUnit};
use super::units::{infer_base_units, restore_zeros, scale};
use super::{Request, cause};
use crate::as4100::welds::{Weld, weld_metals};
use crate::as4100::{Class, Edition};
use crate::input::text::{quoted, without_footnote, words};
use crate::notation::Unit;
use crate::quantity::{Assumptions, Kind, Reading, Subject};

/// The more of these a member has, the less it carries.
const SLENDERNESS: [&str; 2] = ["alpha_b", "lambda_"];

type Items<'a> = Result<Vec<Arc<Item<'a>>>, String>;

pub struct Judge<'a, 'r> {
    finder: &'a Finder<'a>,
    request: &'r Request<'r>,
    /// By designation, grade and edition. With no grade, there is one for each that is likely.
    items: HashMap<(Arc<str>, Arc<str>, Edition), Items<'a>>,
    pub left_out: usize,
}

impl<'a, 'r> Judge<'a, 'r> {
    pub fn new(finder: &'a Finder<'a>, request: &'r Request<'r>) -> Self {
        Self { finder, request, items: HashMap::new(), left_out: 0 }
    }

    pub fn page(&mut self, mut page: Page, notice: &mut impl FnMut(String)) -> Vec<Finding<'a>> {
        restore_zeros(&mut page.entries, page.stated.figures.unwrap_or(USUAL_FIGURES));
        let edition =
            self.request.edition.or(page.stated.edition).unwrap_or(self.finder.loaded.job.edition);
        let mut paired = Vec::new();
        for entry in page.entries {
            if self.is_asked_for(&entry, edition) {
                let case = self.case(&entry, page.stated, edition);
                paired.push((entry, case));
            } else {
                self.left_out += 1;
            }
        }
        if page.is_grid {
            infer_base_units(&mut paired, notice);
        }
        let judged =
            paired.into_iter().map(|(entry, case)| self.finding(entry, case, page.stated, edition));
        let mut findings: Vec<Finding> = judged.collect();
        cause::diagnose(&mut findings, page.is_grid, self.finder);
        findings
    }

    fn items(&mut self, entry: &Entry, edition: Edition) -> &Items<'a> {
        let (finder, Entry { designation, grade, .. }) = (self.finder, entry);
        self.items.entry((designation.clone(), grade.clone(), edition)).or_insert_with(|| {
            let items = match &**grade {
                "" => finder.in_usual_grades(designation, edition)?,
                grade => vec![finder.item(designation, grade, edition)?],
            };
            Ok(items.into_iter().map(Arc::new).collect())
        })
    }

    /// A value that cannot be placed in a family or grade stays in, to be counted as unchecked.
    fn is_asked_for(&mut self, entry: &Entry, edition: Edition) -> bool {
        let (Request { families, grades, .. }, known) = (self.request, self.finder.grades(edition));
        if families.is_empty() && grades.is_empty() {
            return true;
        }
        let Some(item) = self.items(entry, edition).iter().flatten().next() else { return true };
        let is_its_grade = |typed: &String| match item.subject() {
            Subject::Member(member) => {
                known.find(member.grade.product, typed) == Some(member.grade)
            }
            fastener => fastener.grade().eq_ignore_ascii_case(typed),
        };
        let is_of_family =
            matches!(&**item, Item::Member(m) if families.contains(&m.section.family));
        (families.is_empty() || is_of_family)
            && (grades.is_empty() || entry.grade.is_empty() || grades.iter().any(is_its_grade))
    }

    /// What to compare an entry with. A grade that only the other edition has is worked to that one.
    fn case(
        &mut self,
        entry: &Entry,
        stated: Stated,
        edition: Edition,
    ) -> Result<Case<'a>, String> {
        let quantity = entry.heading.quantity.clone()?;
        let (items, edition) = match self.items(entry, edition).clone() {
            Ok(items) => (items, edition),
            Err(cause) => {
                (self.items(entry, edition.other()).clone().map_err(|_| cause)?, edition.other())
            }
        };
        let job = &self.finder.loaded.job;
        let assumptions = Assumptions {
            alpha_m: stated.alpha_m.unwrap_or(job.alpha_m),
            deflection_limit: stated.deflection_limit.unwrap_or(job.deflection_limit),
        };
        let at = entry.heading.at;
        let mut cases =
            items.into_iter().map(|item| Case { item, quantity, at, assumptions, edition });
        let case = cases.next().ok_or("no grade is given")?;
        if cases.any(|other| other.value() != case.value()) {
            return Err("the value depends on the grade, which is not given: give one with \
                        --grade"
                .into());
        }
        let has_one_axis =
            matches!(&*case.item, Item::Member(m) if m.section.family.has_one_axis());
        if entry.heading.lacks_axis && !has_one_axis {
            let written =
                if at.is_some() { "the title".into() } else { quoted(&entry.heading.written) };
            return Err(format!("{written} does not say which axis it is for"));
        }
        Ok(case)
    }

    fn finding(
        &self,
        entry: Entry,
        case: Result<Case<'a>, String>,
        stated: Stated,
        edition: Edition,
    ) -> Finding<'a> {
        let Entry { place, designation, grade, heading, text, figure, unit } = entry;
        let mut finding = Finding {
            place,
            designation,
            grade,
            published: text,
            percent: None,
            case: None,
            heading,
            figure: figure.as_ref().ok().copied(),
            ours: None,
            scale: 1.0,
            unit: None,
            has_few_digits: false,
            outcome: Outcome::Agrees,
        };
        let judged = case.and_then(|case| {
            finding.name_as(&case, self.finder.loaded.job.grades.is_empty());
            self.compare(&mut finding, &case, &figure, unit.as_ref(), stated)?;
            if case.edition == edition {
                return Ok(());
            }
            let only = format!("only {} has the grade {}", case.edition.title(), finding.grade);
            if let Outcome::Differs(difference) = &mut finding.outcome {
                difference.cause = format!("{only}, and the value is wrong for that edition too");
                return Ok(());
            }
            let cause = format!("the other edition: {only}, and the value is right for it");
            let successor = counterpart(&case)
                .ok_or_else(|| format!("{cause}; check with --edition {}", case.edition))?;
            self.compare(&mut finding, &successor, &figure, unit.as_ref(), stated)?;
            if let Outcome::Differs(difference) = &mut finding.outcome {
                difference.cause = format!("{cause}; ours is for {}", successor.subject().grade());
            }
            Ok(())
        });
        if let Err(reason) = judged {
            (finding.outcome, finding.percent, finding.case) =
                (Outcome::Unchecked(reason), None, None);
            finding.ours = finding.ours.filter(|_| figure.is_err());
        }
        finding
    }

    /// Fills in our value and the outcome, or says why the two cannot be compared.
    fn compare(
        &self,
        finding: &mut Finding<'a>,
        case: &Case<'a>,
        figure: &Result<Figure, String>,
        unit: Option<&WrittenUnit>,
        stated: Stated,
    ) -> Result<(), String> {
        let (reading, quantity) = (case.value()?.reading, case.quantity);
        finding.case = Some(case.clone());
        let Reading::Number(number) = reading else {
            finding.ours = Some(reading);
            finding.outcome = in_words(&finding.published, reading)?;
            return Ok(());
        };
        finding.scale = unit.map_or(Ok(1.0), |unit| scale(quantity, unit))?;
        finding.unit = unit.filter(|_| finding.scale != 1.0).map(|unit| unit.text.clone());
        let ours = number * finding.scale;
        finding.ours = Some(Reading::Number(ours));

        let figures = stated.figures.filter(|_| quantity.kind != Kind::Given);
        let rounding = quantity.kind.rounding(stated.rounding);
        let figure = figure.clone()?.of_figures(figures.unwrap_or(USUAL_FIGURES));
        finding.figure = Some(figure);
        let excess = figure.value - ours;
        finding.percent = Some(100.0 * excess / ours.abs()).filter(|percent| percent.is_finite());
        // A constant that is looked up, such as α_b, is never rounded: 0 is not near 0.5.
        let is_exact = quantity.kind == Kind::Given && quantity.unit == Unit::Ratio;
        let is_tolerated =
            100.0 * excess.abs() <= self.request.tolerance * ours.abs() * (1.0 + 1e-9);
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
    /// Takes our own spelling of its designation and grade.
    fn name_as(&mut self, case: &Case, grade_may_be_any: bool) {
        let subject = case.item.subject();
        if *self.designation != *subject.designation() {
            self.designation = subject.designation().into();
        }
        let stays_empty = self.grade.is_empty() && grade_may_be_any;
        if !stays_empty && *self.grade != *subject.grade() {
            self.grade = subject.grade().into();
        }
    }
}

fn differs(is_unsafe: bool) -> Outcome {
    let side = if is_unsafe { Side::Unsafe } else { Side::Safe };
    Outcome::Differs(Difference { side, cause: String::new() })
}

/// Compares a class or a remark.
fn in_words(published: &str, ours: Reading) -> Result<Outcome, String> {
    let written = words(without_footnote(published)).concat();
    match ours {
        Reading::Class(ours) => {
            let class = match written.as_str() {
                "c" | "compact" => Class::Compact,
                "n" | "nc" | "noncompact" => Class::NonCompact,
                "s" | "slender" => Class::Slender,
                _ => return Err(format!("{} is not a class: C, N or S", quoted(published))),
            };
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
