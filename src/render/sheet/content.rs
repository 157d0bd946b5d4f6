//! What one member's sheet says, apart from how it is printed.

use crate::as4100::Member;
use crate::design::{Outcome, Verdict, WorkedCheck};
use crate::job::Job;
use crate::notation::Markup;
use crate::quantity::{self, Line, Subject};
use crate::render::picture::Colour;
use crate::render::terminal::utilisation;
use crate::render::typeset::Rich;
use crate::render::verdict;
use crate::section::Section;
use crate::tables;

pub const CHECK_HEADS: [&str; 5] = ["Check", "Clause", "Capacity", "Utilisation", "Result"];
pub const INPUTS: &str = "Actions and restraints";
pub const GIVENS: &str = "Section and material";
const GREEN: Colour = 0x1b6e34;
const AMBER: Colour = 0x9a5b00;
const RED: Colour = 0xb3261e;

pub struct Sheet<'a> {
    /// The member's mark and its load case, and further lines under the verdict. Users' text.
    pub mark: String,
    pub case: String,
    pub remarks: Vec<String>,
    pub(super) section: &'a Section,
    grade: &'a str,
    pub(super) verdict: (Rich, Colour),
    /// What each is, and its value.
    pub(super) inputs: Vec<[Rich; 2]>,
    /// Under `CHECK_HEADS`.
    pub(super) checks: Vec<[Rich; 5]>,
    pub(super) warnings: Vec<Rich>,
    pub(super) assumptions: Vec<Rich>,
    pub(super) standing: Vec<Rich>,
    /// What the working starts from, besides the inputs.
    pub(super) givens: Vec<Line>,
    pub(super) working: Vec<(Rich, Vec<Line>)>,
}

fn ours(markup: &str) -> Rich {
    Rich::from(&Markup::from(markup))
}

fn capitalised(words: &str) -> Rich {
    let mut letters = words.chars();
    ours(
        &letters
            .next()
            .map(|first| first.to_ascii_uppercase())
            .into_iter()
            .chain(letters)
            .collect::<String>(),
    )
}

impl<'a> Sheet<'a> {
    pub fn of(member: &'a Member<'a>, outcome: &Outcome, job: &Job) -> Self {
        let input = |title, symbol: &str, value: &str| match symbol {
            "" => [capitalised(title), ours(value)],
            _ => [capitalised(title), ours(&format!("{symbol} = {value}"))],
        };
        let cautions = outcome.cautions.iter().map(|caution| ours(caution.meaning()));
        let mut standing: Vec<Rich> = outcome.notes().into_iter().map(ours).collect();
        if standing.is_empty() {
            standing.push(
                "No rule used here is marked as unconfirmed, or as from a secondary source.".into(),
            );
        }
        let (givens, working) = working(member, outcome, job);
        Self {
            mark: String::new(),
            case: String::new(),
            remarks: Vec::new(),
            section: member.section,
            grade: &member.grade.name,
            verdict: conclusion(outcome),
            inputs: outcome.inputs.iter().map(|it| input(it.title, it.symbol, &it.value)).collect(),
            checks: outcome.checks.iter().map(listed).collect(),
            warnings: outcome.section_warnings.iter().map(Rich::from).chain(cautions).collect(),
            assumptions: outcome
                .assumptions
                .iter()
                .map(|line| ours(line))
                .chain(job.notes.iter().map(Rich::from))
                .collect(),
            standing,
            givens,
            working,
        }
    }

    /// Such as `B1: 310UB40.4, Grade 300`.
    pub(super) fn name(&self) -> String {
        let colon = if self.mark.is_empty() { "" } else { ": " };
        format!("{}{colon}{}, Grade {}", self.mark, self.section.designation, self.grade)
    }

    /// The family, the standard and the load case.
    pub(super) fn basis(&self, job: &Job) -> String {
        let case = if self.case.is_empty() {
            String::new()
        } else {
            format!(" Load case: {}.", self.case)
        };
        format!("{}. Checked to {}.{case}", self.section.family.title(), job.edition.title())
    }
}

fn conclusion(outcome: &Outcome) -> (Rich, Colour) {
    let Some(governing) = outcome.governing() else {
        return (Rich::bold("NOT CHECKED").then(": no action is given."), AMBER);
    };
    let colour = match governing.verdict() {
        Verdict::Pass if outcome.exceeded_advice().next().is_none() => GREEN,
        Verdict::Fail => RED,
        Verdict::Pass | Verdict::NotCovered => AMBER,
    };
    let warned = match outcome.cautions.len() + outcome.section_warnings.len() {
        0 => "",
        1 => " See the warning.",
        _ => " See the warnings.",
    };
    let reason = ours(&format!(": {}.{warned}", verdict::reason(outcome, governing)));
    (Rich::bold(governing.verdict().in_words().to_uppercase()).then(reason), colour)
}

fn listed(check: &WorkedCheck) -> [Rich; 5] {
    let result = match (verdict::flag(check), check.verdict()) {
        ("", Verdict::Pass) => Rich::from("passes"),
        ("", _) => Rich::bold("not covered"),
        (flag, Verdict::Pass) => Rich::from(flag),
        (flag, _) => Rich::bold(flag),
    };
    let capacity = ours(check.capacity.as_deref().or(check.gap).unwrap_or_default());
    let share = check.utilisation.map_or("–".into(), |share| utilisation(Some(share)));
    [capitalised(check.name), (&check.clause).into(), capacity, share.into(), result]
}

/// The checks start from the section's capacities, so those are worked out first.
fn working(member: &Member, outcome: &Outcome, job: &Job) -> (Vec<Line>, Vec<(Rich, Vec<Line>)>) {
    let (subject, mut shown) = (Subject::Member(member), Vec::<Line>::new());
    let is_same = |a: &Line, b: &Line| {
        a.symbol == b.symbol && (a.value - b.value).abs() <= 1e-9 * a.value.abs()
    };
    // With holes, say, a check may start from another value than the tables' of that symbol.
    let derivation = |given: &Line| {
        let named = quantity::all()
            .iter()
            .filter(|it| it.symbol.as_str() == given.symbol && !it.clause.is_empty());
        let workings = named.filter_map(|it| it.working(&subject, None, tables::assumptions(job)));
        let lines = |steps: Vec<_>| {
            steps.into_iter().map(|step| Line::new(step, job.edition)).collect::<Vec<_>>()
        };
        workings.map(lines).find(|lines| lines.last().is_some_and(|last| is_same(last, given)))
    };
    let starts =
        outcome.checks.iter().flat_map(|check| &check.further_working).filter(|line| line.given);
    for given in
        starts.filter(|line| outcome.inputs.iter().all(|input| input.symbol != line.symbol))
    {
        for line in derivation(given).unwrap_or_else(|| vec![given.clone()]) {
            if !shown.iter().any(|old| is_same(old, &line)) {
                shown.push(line);
            }
        }
    }
    let (givens, capacities): (Vec<Line>, Vec<Line>) =
        shown.into_iter().partition(|line| line.given);

    let of_check = |check: &WorkedCheck| {
        let [name, _, _, share, result] = listed(check);
        let heading = Rich::bold(name).then(format!(" (Clause {}): ", check.clause));
        let heading = match check.gap {
            Some(gap) => heading.then(result).then(", ").then(ours(gap)),
            None => heading.then("utilisation ").then(share).then(", ").then(result),
        };
        (heading, check.further_working.iter().filter(|line| !line.given).cloned().collect())
    };
    let first = (!capacities.is_empty()).then(|| (Rich::bold("Section capacities"), capacities));
    (givens, first.into_iter().chain(outcome.checks.iter().map(of_check)).collect())
}
