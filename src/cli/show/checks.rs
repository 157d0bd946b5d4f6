//! A member's checks for a terminal: their working, their utilisations and the verdict.

use anstyle::AnsiColor::{Green, Red, Yellow};

use crate::design::{Outcome, Verdict, WorkedCheck};
use crate::quantity::Line;
use crate::render::terminal::{self, Left, Right};
use crate::render::verdict::{flag, reason};
use crate::render::working::text_lines;

/// The given values first, and then each check with the steps that are new to it.
pub fn working(outcome: &Outcome, grade: &str) -> String {
    let bold = anstyle::Style::new().bold();
    let steps = outcome.checks.iter().flat_map(|check| &check.further_working);
    let mut given: Vec<Line> = Vec::new();
    for step in steps.filter(|step| step.given) {
        if !given.iter().any(|seen| (&seen.symbol, seen.value) == (&step.symbol, step.value)) {
            given.push(step.clone());
        }
    }
    if given.is_empty() {
        return String::new();
    }
    let title = format!("{bold}Working in Grade {grade}{bold:#}, with formulas in N and mm");
    // The first of the lines is a heading, and each block has its own.
    let block = |title: String, steps: &[Line]| {
        [title]
            .into_iter()
            .chain(text_lines(steps).into_iter().skip(1))
            .collect::<Vec<_>>()
            .join("\n")
    };
    let mut blocks = vec![block(title, &given)];
    for check in outcome.checks.iter().filter(|check| check.gap.is_none()) {
        let steps: Vec<Line> =
            check.further_working.iter().filter(|step| !step.given).cloned().collect();
        let advice = if check.is_advice { " (advice)" } else { "" };
        let title = format!("{bold}{}{bold:#}{advice}", check.name);
        blocks.push(block(title, &steps));
    }
    terminal::page(blocks)
}

/// The table, and the verdict with its warnings beneath it.
pub fn verdict(outcome: &Outcome, grade: &str) -> String {
    let Some(governing) = outcome.governing() else { return String::new() };
    let (title, notes) = (format!("Checks in Grade {grade}"), outcome.notes());
    let heads = [
        (title.as_str(), Left),
        ("Capacity", Left),
        ("Utilisation", Right),
        ("Clause", Left),
        ("Notes", Left),
        ("", Left),
    ];
    let number =
        |note: &String| notes.iter().position(|each| each == note).map(|at| (at + 1).to_string());
    let row = |check: &WorkedCheck| {
        vec![
            check.name.into(),
            check.capacity.clone().unwrap_or_default(),
            terminal::utilisation(check.utilisation),
            check.clause.clone(),
            check.notes.iter().filter_map(number).collect::<Vec<_>>().join(" "),
            flag(check).into(),
        ]
    };
    let numbers: Vec<String> = (1..=notes.len()).map(|number| number.to_string()).collect();
    let notes = terminal::notes("", numbers.iter().map(String::as_str).zip(notes.iter().copied()));
    let cautions = outcome.cautions.iter().map(|caution| caution.meaning());
    let warnings = outcome.section_warnings.iter().map(String::as_str).chain(cautions);
    let warnings = terminal::notes("", warnings.map(|words| ("!", words)));
    let table = terminal::table(&heads, outcome.checks.iter().map(row).collect());
    format!("{table}{notes}\n{}{warnings}", line(outcome, governing, grade))
}

fn line(outcome: &Outcome, governing: &WorkedCheck, grade: &str) -> String {
    let (verdict, reason) = (governing.verdict(), reason(outcome, governing));
    let colour = match verdict {
        Verdict::Pass if outcome.exceeded_advice().next().is_none() => Green,
        Verdict::Fail => Red,
        Verdict::Pass | Verdict::NotCovered => Yellow,
    };
    let (style, word) = (colour.on_default().bold(), verdict.in_words().to_uppercase());
    format!("{style}{word}{style:#} in Grade {grade}: {reason}")
}
