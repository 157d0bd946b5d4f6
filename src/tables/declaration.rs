//! A table declared over quantities, and its filling-in for a list of subjects.

use std::collections::BTreeSet;

use super::model::{Cell, Column, Row, Table};
use super::warnings;
use crate::expression::Caveats;
use crate::job::{Job, Series};
use crate::notation::{Markup, Rounded};
use crate::quantity::{self, Assumptions, Kind, Quantity, Reading, Subject};
use crate::section::Section;

/// The figures that a dimension keeps.
const GIVEN_FIGURES: u8 = 5;

#[derive(Clone, Debug)]
pub struct Declaration {
    pub series: Series,
    /// What follows the series in its number, such as `1` or `1F`.
    pub part: String,
    pub title: Markup,
    short_name: String,
    /// Whether no grade changes it, so that it is printed once.
    pub is_for_any_grade: bool,
    pub columns: Vec<Column>,
    /// In `values.csv`, but not printed.
    pub unprinted: Vec<Column>,
    pub notes: Vec<Markup>,
    clauses: BTreeSet<&'static str>,
    has_curves: bool,
    /// The quantity that a row must have, where its other columns apply more widely.
    only_with: Option<&'static str>,
}

fn named(name: &str) -> Option<&'static Quantity> {
    let found = quantity::find(name);
    debug_assert!(found.is_some(), "a table names the unknown quantity {name}");
    found
}

fn column(group: &str, quantity: &'static Quantity, at: Option<f64>) -> Column {
    let (head, unit) = (quantity.symbol.clone(), quantity.unit.printed());
    Column { group: group.into(), head, unit, quantity: Some(quantity), at }
}

impl Declaration {
    pub fn new(series: Series, part: impl ToString, title: impl Into<Markup>) -> Self {
        let (part, title) = (part.to_string(), title.into());
        let (columns, unprinted, notes) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            series,
            part,
            title,
            short_name: series.title().into(),
            is_for_any_grade: false,
            columns,
            unprinted,
            notes,
            clauses: BTreeSet::new(),
            has_curves: false,
            only_with: None,
        }
    }

    /// Its name in an index, under its series.
    pub fn short(self, words: impl Into<String>) -> Self {
        Self { short_name: words.into(), ..self }
    }

    pub fn only_with(self, name: &'static str) -> Self {
        Self { only_with: Some(name), ..self }
    }

    pub fn in_any_grade(self) -> Self {
        Self { is_for_any_grade: true, ..self }
    }

    /// Its number, but for a grade.
    pub fn stem(&self, code: &str) -> String {
        format!("{code}-{}.{}", self.series.number(), self.part)
    }

    /// A column for each of the quantities in `names`, under one group head.
    pub fn group(mut self, group: &str, names: &str) -> Self {
        self.columns.extend(
            names
                .split_whitespace()
                .filter_map(named)
                .map(|quantity| column(group, quantity, None)),
        );
        self
    }

    pub fn columns(self, names: &str) -> Self {
        self.group("", names)
    }

    /// One column with a head of its own.
    pub fn column(mut self, group: &str, head: &str, name: &str, at: Option<f64>) -> Self {
        self.columns.extend(
            named(name).map(|quantity| Column { head: head.into(), ..column(group, quantity, at) }),
        );
        self
    }

    /// A column for each of `values` that the quantity's argument admits.
    pub fn across(self, name: &str, values: &[f64]) -> Self {
        self.across_as("", name, values)
    }

    /// As `across`, with words of its own in the group head.
    pub fn across_as(mut self, words: &str, name: &str, values: &[f64]) -> Self {
        let Some((quantity, argument)) =
            named(name).and_then(|quantity| Some((quantity, quantity.argument?)))
        else {
            return self;
        };
        let value = quantity.unit.behind(&quantity.symbol);
        let group = match words {
            "" => format!("{value} by {}", argument.heading()),
            _ => format!("{words}: {value} by {}", argument.unit.behind(argument.symbol)),
        };
        self.columns.extend(values.iter().filter(|&&at| argument.admits(at)).map(|&at| Column {
            head: Rounded::exact(at).to_string().into(),
            unit: "",
            ..column(&group, quantity, Some(at))
        }));
        self
    }

    /// Adds a quantity to `values.csv` alone, at each of `values` if it has an argument.
    pub fn also(mut self, name: &str, values: &[f64]) -> Self {
        if let Some(quantity) = named(name) {
            let ats = values
                .iter()
                .map(|&at| Some(at))
                .chain(quantity.argument.is_none().then_some(None));
            self.unprinted.extend(ats.map(|at| column("", quantity, at)));
        }
        self
    }

    pub fn note(mut self, note: impl Into<Markup>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn note_if(self, applies: bool, note: impl Into<Markup>) -> Self {
        if applies { self.note(note) } else { self }
    }

    /// A clause beyond those of its quantities.
    pub fn clause(mut self, clause: &'static str) -> Self {
        self.clauses.insert(clause);
        self
    }

    pub fn with_curves(self) -> Self {
        Self { has_curves: true, ..self }
    }

    /// The table, without the rows and columns that are empty. `None` if no number is left.
    /// `code` starts its number.
    pub fn fill(
        &self,
        code: &str,
        subjects: &[Subject],
        job: &Job,
        shows_grade: bool,
    ) -> Option<Table> {
        // A row is worth printing for what the table is about, not for its mass.
        let has_argument = self.columns.iter().any(|column| column.at.is_some());
        let is_main = |column: &Column| {
            column.at.is_some() == has_argument
                && column
                    .quantity
                    .is_some_and(|q| self.only_with.map_or(q.name != "mass", |name| q.name == name))
        };
        let main: Vec<usize> =
            (0..self.columns.len()).filter(|&index| is_main(&self.columns[index])).collect();

        let (mut rows, mut sections, mut last_group) = (Vec::new(), Vec::new(), None);
        let mut caveats = Caveats::NONE;
        for subject in subjects {
            let mut of_row = Caveats::NONE;
            let cell = |column: &Column| match column.quantity {
                Some(quantity) => printed_noting(quantity, subject, column.at, job, &mut of_row),
                None => Cell::Empty,
            };
            let cells: Vec<Cell> = self.columns.iter().map(cell).collect();
            if main.iter().any(|&index| cells[index] != Cell::Empty) {
                let mut keys = vec![subject.designation().into_owned()];
                keys.extend(shows_grade.then(|| subject.grade().into_owned()));
                let group = Some(group_of(subject));
                rows.push(Row {
                    keys,
                    starts_group: group != last_group,
                    mark: section_of(subject).and_then(warnings::mark_of),
                    cells,
                });
                sections.extend(section_of(subject));
                last_group = group;
                caveats |= of_row;
            }
        }
        rows.iter().find(|row| main.iter().any(|&index| row.cells[index].number().is_some()))?;

        let mut columns = self.columns.clone();
        for index in (0..columns.len()).rev() {
            if rows.iter().all(|row| row.cells[index] == Cell::Empty) {
                columns.remove(index);
                rows.iter_mut().for_each(|row| drop(row.cells.remove(index)));
            } else if columns[index].quantity.is_some_and(|quantity| quantity.kind == Kind::Given) {
                pad_alike(&mut rows, index);
            }
        }
        let clauses = columns.iter().filter_map(|column| Some(column.quantity?.clause));
        Some(Table {
            number: self.stem(code),
            stem: self.stem(code),
            short_name: self.short_name.clone(),
            series: Some(self.series),
            title: self.title.clone(),
            basis: basis(job, clauses.chain(self.clauses.iter().copied()).collect()),
            columns,
            rows,
            notes: with_caveats(&self.notes, caveats),
            caveats,
            warnings: warnings::lines(sections.into_iter()),
            has_curves: self.has_curves,
            ..Table::default()
        })
    }
}

pub fn assumptions(job: &Job) -> Assumptions {
    Assumptions { alpha_m: job.alpha_m, deflection_limit: job.deflection_limit }
}

/// A value as the job prints it.
pub fn printed(quantity: &Quantity, subject: &Subject, at: Option<f64>, job: &Job) -> Cell {
    printed_noting(quantity, subject, at, job, &mut Caveats::default())
}

/// As `printed`, adding the value's caveats to those of its table.
pub fn printed_noting(
    quantity: &Quantity,
    subject: &Subject,
    at: Option<f64>,
    job: &Job,
    caveats: &mut Caveats,
) -> Cell {
    let Some(value) = quantity.value(subject, at, assumptions(job)) else { return Cell::Empty };
    *caveats |= value.caveats;
    let number = match value.reading {
        Reading::Number(number) => number,
        Reading::Class(class) => return Cell::Text(class.letter().into()),
        Reading::Remark(words) => return Cell::Text(words.into()),
    };
    let rounded = match quantity.kind {
        Kind::Given => Rounded::trimmed(number, GIVEN_FIGURES),
        kind => Rounded::new(number, job.significant_figures, kind.rounding(job.rounding)),
    };
    Cell::Number(rounded, value.mark)
}

pub fn with_caveats(notes: &[Markup], caveats: Caveats) -> Vec<Markup> {
    notes.iter().cloned().chain(caveats.notes().into_iter().map(Markup::from)).collect()
}

/// Shows 16 as 16.0 in a column that also has 10.2.
fn pad_alike(rows: &mut [Row], column: usize) {
    let most =
        rows.iter().filter_map(|row| row.cells[column].number()).map(Rounded::decimals).max();
    for row in rows {
        if let Cell::Number(number, _) = &mut row.cells[column] {
            *number = number.padded(most.unwrap_or(0).min(1));
        }
    }
}

fn group_of<'a>(subject: &'a Subject) -> std::borrow::Cow<'a, str> {
    match subject {
        Subject::Member(member) => member.section.serial_size().into(),
        Subject::WeldGroup(group) => group.d.to_string().into(),
        _ => subject.grade(),
    }
}

fn section_of<'a>(subject: &'a Subject) -> Option<&'a Section> {
    if let Subject::Member(member) = subject { Some(member.section) } else { None }
}

/// The edition, and the clauses in order, without those that lie within another.
fn basis(job: &Job, clauses: BTreeSet<&str>) -> String {
    let is_within = |clause: &str| {
        clauses
            .iter()
            .any(|outer| clause.strip_prefix(outer).is_some_and(|rest| rest.starts_with('.')))
    };
    let mut listed: Vec<&str> =
        clauses.iter().copied().filter(|clause| !clause.is_empty() && !is_within(clause)).collect();
    listed.sort_by_key(|clause| {
        clause.split('.').map(|part| part.parse().unwrap_or(0)).collect::<Vec<u32>>()
    });
    let listed: Vec<String> = listed.into_iter().map(|clause| job.edition.clause(clause)).collect();
    match listed.as_slice() {
        [] => job.edition.title().to_owned(),
        [only] => format!("{}, Clause {only}", job.edition.title()),
        _ => format!("{}, Clauses {}", job.edition.title(), listed.join(", ")),
    }
}
