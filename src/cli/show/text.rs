//! A report as tables for a terminal.

use std::collections::{BTreeMap, BTreeSet};

use super::checks;
use super::report::{Line, Report};
use crate::as4100::spans::Supports;
use crate::quantity::{ANY_GRADE, Argument, Kind, Quantity, Subject};
use crate::render::terminal::{self, Left, Right};
use crate::tables::{self, Cell, NOTICE};

pub fn write(report: &Report) -> String {
    let family = report.family.map(|family| format!(" ({})", family.title())).unwrap_or_default();
    let title = format!("{}{family}, to {}", report.designation(), report.job.edition.title());
    let mut groups: BTreeMap<Group, Vec<&Line>> = BTreeMap::new();
    for line in report.distinct_lines() {
        groups.entry(Group::of(line, report)).or_default().push(line);
    }
    let tables = groups
        .iter()
        .map(|(&group, lines)| quantities(report, group, lines) + &marks(lines) + &standing(lines));
    // With actions, the warnings stand beside each verdict.
    let of_section = report.section_warnings.iter().filter(|_| report.outcomes.is_empty());
    let cautions = report.cautions.iter().map(|caution| caution.meaning());
    let cautions = of_section.map(String::as_str).chain(cautions).map(|words| ("!", words));
    let assumptions = report.assumptions.iter().map(|line| ("-", line.as_str()));
    terminal::page([title].into_iter().chain(tables).chain([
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
    /// These reuse the symbols of the plain section on a simple span, so they stand apart.
    Holed,
    OtherSupports,
    Connections,
}

impl Group {
    fn of(line: &Line, report: &Report) -> Self {
        let is_alike = line.values.iter().all(|value| Some(value) == line.values.first());
        let is_property = matches!(line.quantity.kind, Kind::Given | Kind::Property);
        let Quantity { name, argument, clause, .. } = line.quantity;
        if matches!(*argument, Some(Argument::TWO_HOLES | Argument::FOUR_HOLES)) {
            Self::Holed
        } else if Supports::ALL.iter().any(|supports| name.ends_with(supports.ending)) {
            Self::OtherSupports
        } else if clause.starts_with("9.") && report.family.is_some() {
            Self::Connections
        } else if line.at.is_some() {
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
    let title = match group {
        Group::Geometry => "Dimensions and properties",
        Group::ByGrade => "Strengths and capacities",
        Group::ByArgument => "At the given values",
        Group::Holed => "With holes in a flange",
        Group::OtherSupports => "On other supports",
        Group::Connections => "For its connections",
    };
    let grades: Vec<String> = match group {
        Group::Geometry => vec!["Value".into()],
        _ => report.subjects.iter().map(grade_head).collect(),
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
fn marks(lines: &[&Line]) -> String {
    let mut symbols: BTreeMap<_, BTreeSet<&str>> = BTreeMap::new();
    for line in lines {
        for mark in line.values.iter().filter_map(|value| value.as_ref()?.mark) {
            symbols.entry(mark).or_default().insert(line.quantity.symbol.as_str());
        }
    }
    let notes: Vec<(&str, String)> = (symbols.into_iter())
        .map(|(mark, symbols)| {
            (mark.sign(), format!("{}: {}", Vec::from_iter(symbols).join(", "), mark.meaning()))
        })
        .collect();
    terminal::notes("", notes.iter().map(|(sign, words)| (*sign, words.as_str())))
}

/// The standing of the rules behind the quantities, each with those that rest on it.
fn standing(lines: &[&Line]) -> String {
    let mut symbols: BTreeMap<String, BTreeSet<&str>> = BTreeMap::new();
    for line in lines {
        for note in line.values.iter().flatten().flat_map(|value| value.caveats.notes()) {
            symbols.entry(note).or_default().insert(line.quantity.symbol.as_str());
        }
    }
    let with_symbols = |(note, symbols): (String, BTreeSet<&str>)| {
        format!("{}: {note}", Vec::from_iter(symbols).join(", "))
    };
    let notes: Vec<String> = symbols.into_iter().map(with_symbols).collect();
    terminal::notes("", notes.iter().map(|note| ("-", note.as_str())))
}

/// All the working, and then a table and a verdict for each grade, so that those end the page.
fn checks(report: &Report) -> String {
    let each = || report.outcomes.iter().zip(report.subjects.iter().map(Subject::grade));
    let workings = each().map(|(outcome, grade)| checks::working(outcome, &grade));
    terminal::page(workings.chain(each().map(|(outcome, grade)| checks::verdict(outcome, &grade))))
}
