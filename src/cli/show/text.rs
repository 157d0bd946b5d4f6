//! A report as tables for a terminal.

use std::collections::{BTreeMap, BTreeSet};

use super::report::{Line, Report};
use crate::quantity::{ANY_GRADE, Kind, Subject};
use crate::render::terminal::{self, Left, Right};
use crate::select::Assessment;
use crate::tables::{self, Cell, NOTICE};

pub fn write(report: &Report) -> String {
    let family = report.family.map(|family| format!(" ({})", family.title())).unwrap_or_default();
    let title = format!("{}{family}, to {}", report.designation(), report.job.edition.title());
    let mut groups: BTreeMap<Group, Vec<&Line>> = BTreeMap::new();
    for line in report.distinct_lines() {
        groups.entry(Group::of(line, report)).or_default().push(line);
    }
    let tables = groups.iter().map(|(&group, lines)| quantities(report, group, lines));
    let cautions = report.cautions.iter().map(|caution| ("!", caution.meaning()));
    let assumptions = report.assumptions.iter().map(|line| ("-", line.as_str()));
    terminal::page([title].into_iter().chain(tables).chain([
        marks(report),
        checks(report),
        terminal::notes("Warnings", cautions),
        terminal::notes("Assumed", assumptions),
        NOTICE.into(),
    ]))
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    /// The same in every grade.
    Geometry,
    ByGrade,
    ByArgument,
}

impl Group {
    fn of(line: &Line, report: &Report) -> Self {
        let is_alike = line.values.iter().all(|value| Some(value) == line.values.first());
        let is_property = matches!(line.quantity.kind, Kind::Given | Kind::Property);
        if line.at.is_some() {
            Self::ByArgument
        } else if is_alike
            && is_property
            && line.quantity.clause.is_empty()
            && report.family.is_some()
        {
            Self::Geometry
        } else {
            Self::ByGrade
        }
    }
}

fn grade_head(subject: &Subject) -> String {
    match (subject, subject.grade()) {
        (Subject::Member(_), grade) => format!("Grade {grade}"),
        (_, grade) if grade == ANY_GRADE => "Value".into(),
        (_, grade) => grade.into(),
    }
}

fn quantities(report: &Report, group: Group, lines: &[&Line]) -> String {
    let (title, grades): (_, Vec<String>) = match group {
        Group::Geometry => ("Dimensions and properties", vec!["Value".into()]),
        Group::ByGrade => {
            ("Strengths and capacities", report.subjects.iter().map(grade_head).collect())
        }
        Group::ByArgument => {
            ("At the given values", report.subjects.iter().map(grade_head).collect())
        }
    };
    let mut heads = vec![(title, Left), ("Symbol", Left), ("At", Left)];
    heads.extend(grades.iter().map(|grade| (grade.as_str(), Right)));
    heads.extend([("Unit", Left), ("Clause", Left)]);
    let row = |&&Line { quantity, at, .. }: &&Line| {
        let argument = quantity.argument.zip(at).map(|(argument, at)| argument.stated(at));
        let mut row = vec![
            quantity.title.to_string(),
            quantity.symbol.to_string(),
            argument.unwrap_or_default(),
        ];
        row.extend(report.subjects.iter().take(grades.len()).map(|subject| {
            match tables::printed(quantity, subject, at, report.job) {
                Cell::Empty => "–".into(),
                Cell::Number(number, mark) => format!("{}{number}", mark.map_or("", |m| m.sign())),
                // A remark takes two lines, so that its column stays narrow.
                Cell::Text(words) => match words.rsplit_once(' ') {
                    Some((most, last)) => format!("{most}\n{last}"),
                    None => words.into(),
                },
            }
        }));
        row.extend([quantity.unit.printed().into(), report.job.edition.clause(quantity.clause)]);
        row
    };
    terminal::table(&heads, lines.iter().map(row).collect())
}

/// Two marks may share a sign, so each names the quantities that carry it.
fn marks(report: &Report) -> String {
    let mut symbols: BTreeMap<_, BTreeSet<&str>> = BTreeMap::new();
    for line in report.distinct_lines() {
        for mark in line.values.iter().filter_map(|value| value.as_ref()?.mark) {
            symbols.entry(mark).or_default().insert(line.quantity.symbol.as_str());
        }
    }
    let notes: Vec<(&str, String)> = (symbols.into_iter())
        .map(|(mark, symbols)| {
            (mark.sign(), format!("{}: {}", Vec::from_iter(symbols).join(", "), mark.meaning()))
        })
        .collect();
    terminal::notes("Marks", notes.iter().map(|(sign, words)| (*sign, words.as_str())))
}

/// A table and a verdict for each grade, since the checks that are called for may differ.
fn checks(report: &Report) -> String {
    terminal::page(report.assessments.iter().filter_map(checks_in_grade))
}

fn checks_in_grade(found: &Assessment) -> Option<String> {
    let (governing, grade) = (found.governing()?, &found.member.grade.name);
    let title = format!("Checks in Grade {grade}");
    let heads = [(title.as_str(), Left), ("Utilisation", Right), ("Clause", Left), ("", Left)];
    let rows = found.checks.iter().map(|check| {
        let fails = check.utilisation.is_some_and(|utilisation| utilisation > 1.0);
        let utilisation = terminal::utilisation(check.utilisation);
        let flag = if fails { "fails" } else { "" };
        vec![check.name.into(), utilisation, check.clause.into(), flag.into()]
    });
    let (name, utilisation) = (governing.name, terminal::utilisation(governing.utilisation));
    let (colour, verdict, reason) = match governing.utilisation {
        None => {
            (anstyle::AnsiColor::Yellow, "NOT COVERED", "cannot be checked for this shape".into())
        }
        Some(_) if found.passes() => {
            (anstyle::AnsiColor::Green, "PASS", format!("governs ({utilisation})"))
        }
        Some(_) => (anstyle::AnsiColor::Red, "FAIL", format!("governs ({utilisation})")),
    };
    let (table, style) = (terminal::table(&heads, rows.collect()), colour.on_default().bold());
    Some(format!("{table}\n{style}{verdict}{style:#} in Grade {grade}: {name} {reason}"))
}
