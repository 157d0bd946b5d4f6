//! What introduces a series: its tables, their notes, and a few of their cells worked in full.
//! It is drawn from the tables themselves, so a new series gets one with no edit here.

use super::chapter::Chapter;
use super::declaration::{assumptions, printed};
use super::model::{Cell, Column, Row, Table};
use crate::job::{Job, Series};
use crate::notation::{Formula, Markup, Piece, Rounded};
use crate::quantity::{ANY_GRADE, Kind, Line, Quantity, Subject};

/// Further examples are given while their steps stay within this.
const MOST_STEPS: usize = 13;
const MOST_EXAMPLES: usize = 4;

/// A series as one chapter has it.
pub struct Introduction<'a> {
    pub series: Series,
    pub chapter: &'static str,
    /// The stem and the title of each.
    pub tables: Vec<(String, Markup)>,
    pub assumptions: Vec<Markup>,
    samples: Vec<Sample<'a>>,
    /// The symbols that earlier series tabulate, each with its table's stem.
    tabulated: Vec<(&'static str, String)>,
}

/// A cell, and what it is the value of.
struct Sample<'a> {
    table: String,
    subject: Subject<'a>,
    quantity: &'static Quantity,
    at: Option<f64>,
    printed: Rounded,
}

/// Cells of one row, worked from the values that they start from.
#[derive(Default)]
pub struct Worked {
    /// Such as `310UB40.4, Grade 300`. Users' text.
    pub subject: String,
    pub givens: Vec<Line>,
    pub examples: Vec<Example>,
}

pub struct Example {
    /// What is found, and what the table prints for it.
    pub heading: Markup,
    pub outcome: Markup,
    pub steps: Vec<Line>,
}

impl<'a> Introduction<'a> {
    pub fn all_of(chapter: &Chapter<'a>, job: &Job) -> Vec<Self> {
        let in_one_grade: Vec<&Table> =
            chapter.tables.chunk_by(|a, b| a.stem == b.stem).map(|grades| &grades[0]).collect();
        let (mut all, mut tabulated) = (Vec::new(), Vec::new());
        for tables in in_one_grade.chunk_by(|a, b| a.series == b.series) {
            all.extend(tables[0].series.map(|series| Self {
                series,
                chapter: chapter.title,
                tables:
                    tables.iter().map(|table| (table.stem.clone(), table.title.clone())).collect(),
                assumptions: notes(tables),
                samples: samples(tables, chapter, job),
                tabulated: tabulated.clone(),
            }));
            for table in tables {
                let plain = table.columns.iter().filter(|column| column.at.is_none());
                let symbols = plain.filter_map(|column| Some(column.quantity?.symbol.as_str()));
                tabulated.extend(symbols.map(|symbol| (symbol, table.stem.clone())));
            }
        }
        all
    }

    pub fn has_examples(&self) -> bool {
        !self.samples.is_empty()
    }

    pub fn worked(&self, job: &Job) -> Worked {
        let (mut worked, mut shown) = (Worked::default(), Vec::<Line>::new());
        for sample in &self.samples {
            let Sample { table, subject, quantity, at, printed } = sample;
            let steps = quantity.working(subject, *at, assumptions(job)).unwrap_or_default();
            let mut lines = self
                .shortened(steps.into_iter().map(|step| Line::new(step, job.edition)).collect());
            let is_new = |line: &Line| {
                let facts = (&line.symbol, line.value, &line.substituted);
                shown.iter().all(|old| (&old.symbol, old.value, &old.substituted) != facts)
            };
            if !lines.last().is_some_and(is_new) {
                continue;
            }
            lines.retain(is_new);
            let (givens, steps): (Vec<Line>, Vec<Line>) =
                lines.into_iter().partition(|line| line.given);
            let so_far: usize = worked.examples.iter().map(|example| example.steps.len()).sum();
            let has_room = so_far == 0
                || (so_far + steps.len() <= MOST_STEPS && worked.examples.len() < MOST_EXAMPLES);
            if !has_room || steps.last().is_none_or(|last| last.formula.is_none()) {
                continue;
            }
            let stated = quantity
                .argument
                .zip(*at)
                .map(|(argument, at)| format!(", at {}", argument.stated(at)));
            shown.extend(givens.iter().chain(&steps).cloned());
            worked.subject = named(subject);
            worked.givens.extend(givens);
            worked.examples.push(Example {
                heading: format!("{}{}", quantity.title, stated.unwrap_or_default()).into(),
                outcome: format!(
                    "Table {table} prints {} = {}.",
                    quantity.symbol,
                    quantity.unit.after(printed)
                )
                .into(),
                steps,
            });
        }
        worked
    }

    /// The steps that the last one needs, once what an earlier series tabulates is taken from there.
    fn shortened(&self, lines: Vec<Line>) -> Vec<Line> {
        let mut kept: Vec<Line> = Vec::new();
        for mut line in lines.into_iter().rev() {
            let uses = |later: &Line| {
                later.formula.as_ref().is_some_and(|formula| holds(formula, &line.symbol))
                    || !later.given
                        && later
                            .note
                            .iter()
                            .flat_map(|note| note.split(' '))
                            .any(|word| word == line.symbol)
            };
            if !kept.is_empty() && !kept.iter().any(uses) {
                continue;
            }
            let source = self.tabulated.iter().find(|(symbol, _)| *symbol == line.symbol);
            if let Some((_, table)) = source.filter(|_| !kept.is_empty() && !line.given) {
                let note = Some(format!("as in Table {table}"));
                line = Line {
                    given: true,
                    clause: None,
                    formula: None,
                    substituted: None,
                    note,
                    ..line
                };
            }
            kept.push(line);
        }
        kept.reverse();
        kept
    }
}

/// Each note once. One that holds for only some of the tables names them.
fn notes(tables: &[&Table]) -> Vec<Markup> {
    let mut notes: Vec<Markup> = Vec::new();
    for note in tables.iter().flat_map(|table| &table.notes) {
        let under = tables.iter().filter(|table| table.notes.contains(note));
        let parts: Vec<&str> = under.filter_map(|table| table.stem.split('-').nth(1)).collect();
        let scope = match parts[..] {
            _ if parts.len() == tables.len() => String::new(),
            [part] => format!("Table {part}: "),
            _ => format!("Tables {}: ", parts.join(", ")),
        };
        let note = Markup::from(format!("{scope}{note}"));
        notes.extend((!notes.contains(&note)).then_some(note));
    }
    notes
}

fn holds(formula: &Formula, symbol: &str) -> bool {
    formula.0.iter().any(|piece| match piece {
        Piece::Symbol(own) => own == symbol,
        Piece::Brackets(inner) | Piece::Root(inner) => holds(inner, symbol),
        Piece::Fraction(a, b) | Piece::Power(a, b) => holds(a, symbol) || holds(b, symbol),
        Piece::Number(_) | Piece::Operator(_) | Piece::Function(_) => false,
    })
}

fn named(subject: &Subject) -> String {
    match (subject, subject.designation(), subject.grade()) {
        (Subject::Member(_), name, grade) => format!("{name}, Grade {grade}"),
        (_, name, grade) if grade == ANY_GRADE => name.into_owned(),
        (_, name, grade) => format!("{name}, {grade}"),
    }
}

/// The cells worth working in the middle row of the first table that has any, and in the same
/// row of the tables after it.
fn samples<'a>(tables: &[&Table], chapter: &Chapter<'a>, job: &Job) -> Vec<Sample<'a>> {
    let is_row = |subject: &Subject, table: &Table, row: &Row| {
        let grade = table.grade.as_ref().or(row.keys.get(1));
        row.keys.first().is_some_and(|key| *key == subject.designation())
            && grade.is_none_or(|grade| *grade == subject.grade())
    };
    let middle = |table: &&Table| {
        let row =
            table.rows.get(table.rows.len() / 2).filter(|_| !main_columns(table).is_empty())?;
        chapter.subjects().find(|subject| is_row(subject, table, row))
    };
    let Some(subject) = tables.iter().find_map(middle) else { return Vec::new() };
    let mut samples = Vec::new();
    for table in
        tables.iter().filter(|table| table.rows.iter().any(|row| is_row(subject, table, row)))
    {
        for (quantity, at) in main_columns(table) {
            let is_new = samples.iter().all(|old: &Sample| old.quantity.name != quantity.name);
            if let (Cell::Number(printed, _), true) = (printed(quantity, subject, at, job), is_new)
            {
                samples.push(Sample {
                    table: table.number.clone(),
                    subject: subject.clone(),
                    quantity,
                    at,
                    printed,
                });
            }
        }
    }
    samples
}

/// Of a table against an argument, a column partway along each quantity. Of any other, those
/// that a clause gives, or failing that all that are worked out.
fn main_columns(table: &Table) -> Vec<(&'static Quantity, Option<f64>)> {
    let source =
        |column: &Column| Some((column.quantity.filter(|it| it.kind != Kind::Given)?, column.at));
    let all: Vec<_> = table.columns.iter().filter_map(source).collect();
    let runs = all.chunk_by(|a, b| a.0.name == b.0.name).map(|run| run[run.len() / 3]);
    let rank =
        |(quantity, at): &(&Quantity, Option<f64>)| (at.is_some(), !quantity.clause.is_empty());
    let best = all.iter().map(rank).max();
    runs.filter(|source| Some(rank(source)) == best).collect()
}
