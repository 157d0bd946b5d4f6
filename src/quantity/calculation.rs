//! The working behind one value, in the words and numbers that every writer shows.

use serde::Serialize;

use super::definition::{Assumptions, Kind, Quantity};
use super::list::{all, find};
use super::subject::{ANY_GRADE, Subject};
use super::value::{Mark, Reading, Value};
use crate::as4100::Edition;
use crate::expression::Step;
use crate::notation::{Formula, Rounded, Rounding, Unit};

/// The figures of a step's result, as many as its number has when it is substituted.
const FIGURES: u8 = 5;

/// Its fields are those of `explain --json`. Symbols, formulas and titles are markup.
#[derive(Serialize)]
pub struct Calculation {
    pub designation: String,
    pub grade: String,
    pub edition: String,
    pub quantity: &'static str,
    pub symbol: &'static str,
    pub title: &'static str,
    pub at: Option<f64>,
    /// A number, a class or a remark.
    pub value: serde_json::Value,
    pub unit: &'static str,
    pub steps: Vec<Line>,
    /// As markup.
    pub notes: Vec<String>,
    /// Such as `410UB59.7, Grade 300, to AS 4100:2020`.
    #[serde(skip)]
    pub subject: String,
    /// The title and symbol, with the argument.
    #[serde(skip)]
    pub heading: String,
    /// Such as `φM_b = 193 kNm`.
    #[serde(skip)]
    pub conclusion: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct Line {
    pub clause: Option<String>,
    pub symbol: String,
    pub formula: Option<Formula>,
    /// In N and mm.
    pub substituted: Option<Formula>,
    pub value: f64,
    pub unit: &'static str,
    /// What a given value is, or the case that governed.
    pub note: Option<String>,
    pub given: bool,
    /// The value and its unit, as they are printed.
    #[serde(skip)]
    pub result: String,
}

impl Calculation {
    /// The working behind `value`, which is the quantity's for this subject and argument.
    pub fn new(
        quantity: &'static Quantity,
        subject: &Subject,
        at: Option<f64>,
        assumptions: Assumptions,
        edition: Edition,
        value: Value,
    ) -> Self {
        let at = at.or_else(|| quantity.usual_at(subject));
        // A class is settled on the way to the effective section modulus.
        let modulus =
            quantity.name.strip_prefix("class_").and_then(|axis| find(&format!("Ze{axis}")));
        let steps = modulus.unwrap_or(quantity).working(subject, at, assumptions);
        let mut steps = steps.unwrap_or_default();
        if let (Subject::Member(member), [only]) = (subject, steps.as_mut_slice())
            && quantity.kind == Kind::Property
        {
            let is_supplied = member.section.supplied.iter().any(|p| p.name() == quantity.name);
            let source =
                if is_supplied { "as supplied" } else { "from the dimensions, with their radii" };
            only.note = Some(source.into());
            steps.splice(..0, dimensions(subject));
        }
        let as_tabulated = |number: f64| Rounded::new(number, 3, Rounding::Nearest);
        let (json, result) = match value.reading {
            Reading::Number(number) if quantity.kind == Kind::Given => {
                (number.into(), quantity.unit.after(Rounded::trimmed(number, FIGURES)))
            }
            Reading::Number(number) => (number.into(), quantity.unit.after(as_tabulated(number))),
            Reading::Class(class) => (class.letter().into(), class.letter().into()),
            Reading::Remark(words) => (words.into(), words.into()),
        };
        let stated =
            quantity.argument.zip(at).map(|(argument, at)| format!(", at {}", argument.stated(at)));
        let (designation, grade) =
            (subject.designation().into_owned(), subject.grade().into_owned());
        let in_grade = match subject {
            Subject::Member(_) => format!(", Grade {grade}"),
            _ if grade == ANY_GRADE => String::new(),
            _ => format!(", {grade}"),
        };
        let symbol = quantity.symbol.as_str();
        Self {
            subject: format!("{designation}{in_grade}, to {}", edition.title()),
            heading: format!("{}: {symbol}{}", quantity.title, stated.unwrap_or_default()),
            conclusion: format!("{symbol} = {result}"),
            designation,
            grade,
            edition: edition.to_string(),
            quantity: &quantity.name,
            symbol,
            title: quantity.title.as_str(),
            at,
            value: json,
            unit: quantity.unit.name(),
            steps: steps.into_iter().map(|step| Line::new(step, edition)).collect(),
            notes: notes(quantity, subject, value),
        }
    }
}

/// What a property that has no formula of its own is found from.
fn dimensions(subject: &Subject) -> Vec<Step> {
    let given = all().iter().filter(|q| q.kind == Kind::Given && q.unit == Unit::Mm);
    let workings = given.filter_map(|q| q.working(subject, None, Assumptions::default()));
    workings.filter(|steps| steps.len() == 1).flatten().collect()
}

/// The limits of the method that a checker of this value should know.
fn notes(quantity: &Quantity, subject: &Subject, value: Value) -> Vec<String> {
    let Subject::Member(member) = subject else { return value.caveats.notes() };
    let is_column = matches!(quantity.name.as_str(), "phiNcx" | "phiNcy");
    let twisting = "Only flexural buckling is checked. This shape can also buckle by twisting, \
                    which can govern: see φN_cz.";
    let contradicted =
        "A supplied property contradicts the dimensions; each given value says which was used.";
    [
        (is_column && member.can_twist(), twisting),
        (member.section.settled.is_some(), contradicted),
        (member.needs_stiffeners(), Mark::NeedsStiffeners.meaning()),
        // The other marks say which case governed, as the steps do.
        (value.mark == Some(Mark::SlenderWall), Mark::SlenderWall.meaning()),
    ]
    .into_iter()
    .filter(|&(applies, _)| applies)
    .map(|(_, note)| note.to_owned())
    .chain(value.caveats.notes())
    .collect()
}

impl Line {
    pub fn new(step: Step, edition: Edition) -> Self {
        let given = step.is_given();
        let Step { clause, symbol, formula, substituted, value, unit, note, .. } = step;
        Self {
            clause: (!clause.is_empty()).then(|| edition.clause(clause)),
            symbol,
            formula,
            substituted,
            value,
            unit: unit.name(),
            note,
            given,
            result: unit.after(Rounded::trimmed(value, FIGURES)),
        }
    }

    /// The right-hand sides of its equation that come before the result.
    pub fn sides(&self) -> impl Iterator<Item = &Formula> {
        // A formula that is one symbol has nothing to substitute.
        self.formula.iter().chain(self.substituted.iter().filter(|numbers| !numbers.is_number()))
    }
}
