//! What probably made a difference. A cause is given only where it reproduces the printed digits.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::Arc;

use super::figure::Figure;
use super::finder::{Case, Finder, Item};
use super::finding::{Finding, Outcome, Verdict};
use super::kin::turned;
use super::method::METHODS;
use super::slips::{self, Slip, is_near};
use crate::notation::Rounding;
use crate::quantity::Kind;
use crate::section::Section;

/// From the most telling to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
enum Cause {
    PowerOfTen,
    Edition,
    Phi,
    Axis,
    Grade,
    Row,
    Column,
    Digits,
}

type Found = (Cause, String);

/// The findings above, below, to the left and to the right of one, where it has them.
type Around = [Option<usize>; 4];

/// Names the differences that are known ones of method. Nothing else is then blamed for them.
pub fn name_methods<'a>(findings: &mut [Finding<'a>], finder: &'a Finder<'a>) {
    for finding in findings.iter_mut().filter(|finding| finding.verdict() == Verdict::Differs) {
        let method = METHODS.iter().find(|method| method.accounts_for(finding, finder));
        if let (Some(method), Outcome::Differs(difference)) = (method, &mut finding.outcome) {
            difference.cause = method.words();
        }
    }
}

/// Gives causes to the other differences of one page, whose findings are in the order of its rows.
pub fn diagnose<'a>(findings: &mut [Finding<'a>], is_grid: bool, finder: &'a Finder<'a>) {
    if findings.iter().all(|finding| finding.verdict() != Verdict::Differs) {
        return;
    }
    let (down, across) = if is_grid {
        let (column, row) =
            (|finding: &Finding| finding.column, |finding: &Finding| finding.entry.row);
        (neighbours(findings, column), neighbours(findings, row))
    } else {
        // The long form has the rows and columns of the page that it was copied from.
        let column = |finding: &Finding| (finding.grade.clone(), finding.quantity_at());
        let row = |finding: &Finding| (finding.designation.clone(), finding.grade.clone());
        (neighbours(findings, column), neighbours(findings, row))
    };
    let around: Vec<Around> =
        down.iter().zip(across).map(|(a, b)| [a[0], a[1], b[0], b[1]]).collect();
    let fitting: Vec<Vec<Found>> = (findings.iter().zip(&around))
        .map(|(finding, around)| {
            let around = around.map(|index| findings.get(index?));
            Evidence::of(finding, around, finder)
                .map(|evidence| evidence.causes())
                .unwrap_or_default()
        })
        .collect();

    for ((finding, own), around) in findings.iter_mut().zip(&fitting).zip(&around) {
        let Outcome::Differs(difference) = &mut finding.outcome else { continue };
        // A cause that a neighbour shares is no coincidence, so a slip of copying gives way to it.
        let beside = || around.iter().flatten().filter_map(|&index| fitting.get(index)).flatten();
        let is_shared =
            |cause: Cause| cause != Cause::Digits && beside().any(|(other, _)| *other == cause);
        let any_shared = own.iter().any(|&(cause, _)| is_shared(cause));
        let kept =
            own.iter().filter(|&&(cause, _)| cause < Cause::Row || !any_shared || is_shared(cause));
        if !own.is_empty() {
            difference.cause =
                kept.map(|(_, words)| words.as_str()).collect::<Vec<_>>().join("; or ");
        }
    }
}

/// For each finding, the one before it and the one after it that have the same key.
fn neighbours<K: Hash + Eq>(
    findings: &[Finding],
    key: impl Fn(&Finding) -> K,
) -> Vec<[Option<usize>; 2]> {
    let (mut latest, mut all) = (HashMap::new(), Vec::<[Option<usize>; 2]>::new());
    for (index, finding) in findings.iter().enumerate() {
        let before = latest.insert(key(finding), index);
        if let Some([_, after]) = before.and_then(|before| all.get_mut(before)) {
            *after = Some(index);
        }
        all.push([before, None]);
    }
    all
}

struct Evidence<'f, 'a> {
    finding: &'f Finding<'a>,
    case: &'f Case<'a>,
    figure: Figure,
    ours: f64,
    around: [Option<&'f Finding<'a>>; 4],
    finder: &'a Finder<'a>,
}

impl<'f, 'a> Evidence<'f, 'a> {
    /// `None` unless it is a difference between numbers that has no cause yet.
    fn of(
        finding: &'f Finding<'a>,
        around: [Option<&'f Finding<'a>>; 4],
        finder: &'a Finder<'a>,
    ) -> Option<Self> {
        let (case, figure, ours) = (finding.case.as_ref()?, finding.figure?, finding.our_number()?);
        (finding.verdict() == Verdict::Differs && finding.cause().is_empty()).then_some(Self {
            finding,
            case,
            figure,
            ours,
            around,
            finder,
        })
    }

    fn causes(&self) -> Vec<Found> {
        let each = [
            (Cause::PowerOfTen, self.power_of_ten()),
            (Cause::Edition, self.other_edition()),
            (Cause::Phi, self.phi_left_out()),
            (Cause::Axis, self.other_axis()),
            (Cause::Grade, self.another_grade()),
            (Cause::Row, self.neighbouring_row()),
            (Cause::Column, self.neighbouring_column()),
            (Cause::Digits, self.digits()),
        ];
        each.into_iter().filter_map(|(cause, words)| Some((cause, words?))).collect()
    }

    /// Whether the published value is that of another case.
    fn is_value_of(&self, other: &Case) -> bool {
        let mut sources =
            other.number().into_iter().flat_map(|n| slips::sources(n * self.finding.scale()));
        sources.any(|source| is_near(self.figure, source))
    }

    /// As `is_value_of`, to the last digit: one of many candidates needs the better fit.
    fn is_exactly(&self, number: f64) -> bool {
        slips::sources(number).into_iter().any(|n| self.figure.is_rounding_of(n, Rounding::Nearest))
    }

    fn with(&self, item: Result<Item<'a>, String>) -> Option<Case<'a>> {
        Some(Case { item: Arc::new(item.ok()?), ..self.case.clone() })
    }

    fn power_of_ten(&self) -> Option<String> {
        let power = slips::power_of_ten(self.figure, self.ours)?;
        Some(format!("a power of ten: decimal point misplaced, {}", slips::times_too(power)))
    }

    fn other_edition(&self) -> Option<String> {
        let (subject, edition) = (self.case.item.subject(), self.case.edition.other());
        let other =
            self.with(self.finder.item(&subject.designation(), &subject.grade(), edition))?;
        (other.number() != self.case.number() && self.is_value_of(&other))
            .then(|| format!("the other edition: right for {}", edition.title()))
    }

    fn phi_left_out(&self) -> Option<String> {
        if self.case.quantity.kind != Kind::Capacity || self.figure.value < self.ours {
            return None;
        }
        let phi = self.case.phi()?;
        let fits =
            slips::sources(self.ours).into_iter().any(|ours| is_near(self.figure, ours / phi));
        fits.then(|| format!("φ left out: the nominal capacity, without phi = {phi}"))
    }

    fn other_axis(&self) -> Option<String> {
        turned(self.case.quantity).find_map(|(other, is_other_axis)| {
            let what = if is_other_axis { "the other axis" } else { "the other way of bending" };
            self.is_value_of(&Case { quantity: other, ..self.case.clone() })
                .then(|| format!("{what}: the value of {}", other.name))
        })
    }

    fn another_grade(&self) -> Option<String> {
        let (subject, edition) = (self.case.item.subject(), self.case.edition);
        let designation = subject.designation();
        let is_right = |grade: &String| {
            self.with(self.finder.item(&designation, grade, edition))
                .is_some_and(|other| self.is_value_of(&other))
        };
        let grade = self.finder.grades_of(&designation, edition).into_iter().find(is_right)?;
        Some(format!("another grade: right for {grade}"))
    }

    /// Whether the published value belongs to a neighbour on the page.
    fn is_copy_of(&self, other: &Finding) -> bool {
        let is_same_print =
            other.passes() && other.figure.is_some_and(|f| f.value == self.figure.value);
        is_same_print || other.our_number().is_some_and(|ours| self.is_exactly(ours))
    }

    fn neighbouring_row(&self) -> Option<String> {
        let [above, below, ..] = self.around;
        let words = |way: &str, name: &str| {
            format!("the neighbouring row: the value of the row {way}, {name}")
        };
        let mut on_page = [("above", above), ("below", below)].into_iter();
        let on_page = on_page
            .find_map(|(way, other)| Some((way, other.filter(|other| self.is_copy_of(other))?)));
        if let Some((way, other)) = on_page {
            return Some(words(way, &other.designation));
        }
        // The file may be an extract, without the row that the value came from.
        let member = self.case.member()?;
        let grades = self.finder.grades(self.case.edition);
        let sections = &self.finder.loaded.sections;
        let (before, after) =
            sections.split_at(sections.iter().position(|s| std::ptr::eq(s, member.section))?);
        let is_alike = |other: &&Section| {
            let lists_grade =
                |section| grades.listed(section).is_ok_and(|all| all.contains(&member.grade));
            other.family == member.section.family
                && (lists_grade(other) || !lists_grade(member.section))
        };
        let listed = [
            ("above", before.iter().rfind(is_alike)),
            ("below", after.iter().skip(1).find(is_alike)),
        ];
        listed.into_iter().find_map(|(way, section)| {
            let other =
                self.with(self.finder.member(section?, &member.grade.name, self.case.edition))?;
            self.is_exactly(other.number()? * self.finding.scale())
                .then_some(words(way, &section?.designation))
        })
    }

    fn neighbouring_column(&self) -> Option<String> {
        let [.., left, right] = self.around;
        let other = [left, right].into_iter().flatten().find(|other| self.is_copy_of(other))?;
        Some(format!("the neighbouring column: the value of {}", other.quantity_at()))
    }

    fn digits(&self) -> Option<String> {
        let is_alone = self.around.iter().flatten().all(|other| {
            other.verdict() != Verdict::Differs || other.quantity() != self.finding.quantity()
        });
        match slips::in_digits(self.figure, self.ours)? {
            Slip::Transposed => Some("transposed digits".into()),
            Slip::WrongLastDigit if !is_alone => None,
            Slip::WrongDigit | Slip::WrongLastDigit => Some("one wrong digit".into()),
        }
    }
}
