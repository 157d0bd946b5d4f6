//! One section in all its grades: the values, curves and working of its own page.
//! It is drawn from the declarations of its family's tables, so it learns a new column by itself.

use std::collections::{BTreeSet, HashSet};

use super::chapter::Chapter;
use super::declaration::{Declaration, assumptions, printed_noting, with_caveats};
use super::family::declare;
use super::model::{Cell, Column, Row, Table};
use super::plots::{Curve, Plot};
use super::scope::Scope;
use crate::as4100::{Axis, Member};
use crate::expression::{Caveats, Step, Working, scoped};
use crate::job::{Job, Series};
use crate::notation::{Markup, Rounded};
use crate::quantity::{self, Mark, Quantity, Subject};

/// The factors that lead to a capacity, by the start of each name. The endings are shared.
const FACTORS: [(&str, [&str; 2]); 2] =
    [("phiMb", ["Mo", "alpha_s"]), ("phiNc", ["lambda_n", "alpha_c"])];

/// What the pages of a family's sections show, whichever series the job prints.
pub struct ProfilePlan<'a> {
    job: &'a Job,
    geometry: Group,
    design: Group,
    sweeps: Vec<Sweep>,
    /// Each is worked in full, at one value of its argument.
    examples: Vec<(&'static Quantity, Option<f64>)>,
}

#[derive(Default)]
struct Group {
    quantities: Vec<&'static Quantity>,
    notes: Vec<Markup>,
}

/// A capacity against length, after the factors that lead to it.
struct Sweep {
    series: Series,
    capacity: &'static Quantity,
    factors: Vec<&'static Quantity>,
    lengths: Vec<f64>,
    title: Markup,
    notes: Vec<Markup>,
}

/// Quantities with no argument, each with a cell for every grade.
pub struct Listing {
    pub rows: Vec<(&'static Quantity, Vec<Cell>)>,
    pub marks: BTreeSet<Mark>,
    pub notes: Vec<Markup>,
}

/// The steps to one result.
pub struct Calculation {
    pub title: Markup,
    pub steps: Vec<Step>,
}

impl Group {
    fn add(&mut self, table: &Declaration, seen: &mut HashSet<&'static str>) {
        let plain = table
            .columns
            .iter()
            .filter(|column| column.at.is_none())
            .filter_map(|column| column.quantity);
        self.quantities.extend(plain.filter(|quantity| seen.insert(&quantity.name)));
        for note in table
            .notes
            .iter()
            .filter(|_| matches!(table.series, Series::Properties | Series::Section))
        {
            if !self.notes.contains(note) {
                self.notes.push(note.clone());
            }
        }
    }
}

/// The quantity that a table gives against an argument, and the argument's values.
fn across(table: &Declaration) -> Option<(&'static Quantity, Vec<f64>)> {
    let quantity = table.columns.iter().find(|column| column.at.is_some())?.quantity?;
    Some((quantity, table.columns.iter().filter_map(|column| column.at).collect()))
}

impl Sweep {
    fn of(table: &Declaration, scope: &Scope) -> Option<Self> {
        let (capacity, lengths) = across(table).filter(|_| table.series != Series::AngleStruts)?;
        let (ending, starts) = FACTORS
            .iter()
            .find_map(|(start, factors)| Some((capacity.name.strip_prefix(start)?, factors)))?;
        // An angle's table gives the lesser of two ways, and the lesser α_s may not be that way's.
        let named = |start: &&str| match *start {
            "alpha_s" if scope.family.is_angle() => scope.names("alpha_s#", Axis::X),
            _ => format!("{start}{ending}"),
        };
        let names: Vec<String> = starts.iter().map(named).collect();
        let factors =
            names.iter().flat_map(|names| names.split(' ')).filter_map(quantity::find).collect();
        let (title, notes) = (table.title.clone(), table.notes.clone());
        Some(Self { series: table.series, capacity, factors, lengths, title, notes })
    }

    /// A girder with equal flanges has no top and bottom values, and one with unequal flanges
    /// needs no others.
    fn applies_to(&self, member: &Member, job: &Job) -> bool {
        let is_superseded =
            self.capacity.name == "phiMb" && member.section.shape.unequal_girder().is_some();
        !is_superseded
            && self
                .capacity
                .value(&Subject::Member(member), self.lengths.first().copied(), assumptions(job))
                .is_some()
    }

    fn table(&self, members: &[Member], job: &Job) -> Table {
        let (mut columns, mut caveats) = (Vec::new(), Caveats::NONE);
        let mut rows: Vec<Row> = (self.lengths.iter())
            .map(|&at| Row { keys: vec![Rounded::exact(at).to_string()], ..Row::default() })
            .collect();
        for member in members {
            for &quantity in self.factors.iter().chain([&self.capacity]) {
                columns.push(Column {
                    group: format!("Grade {}", member.grade.name).into(),
                    head: quantity.symbol.clone(),
                    unit: quantity.unit.printed(),
                    ..Column::default()
                });
                for (row, &at) in rows.iter_mut().zip(&self.lengths) {
                    let subject = Subject::Member(member);
                    row.cells.push(printed_noting(quantity, &subject, Some(at), job, &mut caveats));
                }
            }
        }
        let (title, notes) = (self.title.clone(), with_caveats(&self.notes, caveats));
        Table { title, keys: vec!["l_e (m)"], columns, rows, notes, caveats, ..Table::default() }
    }
}

impl<'a> ProfilePlan<'a> {
    /// `None` for the connections, which have no sections.
    pub fn new(chapter: &Chapter, job: &'a Job) -> Option<Self> {
        let scope = Scope::new(chapter.family?, chapter.members, job);
        let tables = declare(&scope);
        let (mut geometry, mut design, mut seen) =
            (Group::default(), Group::default(), HashSet::new());
        let (mut sweeps, mut examples) = (Vec::new(), Vec::new());
        let mut in_order: Vec<&Declaration> = tables.iter().collect();
        in_order.sort_by_key(|table| {
            (table.series != Series::Properties, table.series != Series::Section)
        });
        for table in in_order {
            let needs_grade = !table.is_for_any_grade
                && table
                    .columns
                    .iter()
                    .filter_map(|column| column.quantity)
                    .any(|q| !q.clause.is_empty());
            if needs_grade { &mut design } else { &mut geometry }.add(table, &mut seen);
            let sweep = Sweep::of(table, &scope);
            if sweep.is_some()
                || matches!(table.series, Series::Loads | Series::Bearing | Series::AngleStruts)
            {
                examples.extend(
                    across(table).map(|(quantity, at)| (quantity, at.get(at.len() / 3).copied())),
                );
            }
            sweeps.extend(sweep);
        }
        let restraint = design
            .quantities
            .iter()
            .filter(|q| q.name.starts_with("FLR") && !q.name.contains("udl"));
        examples.splice(0..0, restraint.map(|&quantity| (quantity, None)));
        Some(Self { job, geometry, design, sweeps, examples })
    }

    /// The dimensions and properties, which are alike in every grade.
    pub fn geometry(&self, member: &Member) -> Listing {
        self.listing(&self.geometry, std::slice::from_ref(member))
    }

    pub fn capacities(&self, members: &[Member]) -> Listing {
        self.listing(&self.design, members)
    }

    fn listing(&self, group: &Group, members: &[Member]) -> Listing {
        let mut caveats = Caveats::NONE;
        let row = |&quantity: &&'static Quantity| {
            let cell = |member| {
                printed_noting(quantity, &Subject::Member(member), None, self.job, &mut caveats)
            };
            let cells: Vec<Cell> = members.iter().map(cell).collect();
            cells.iter().any(|cell| *cell != Cell::Empty).then_some((quantity, cells))
        };
        let rows: Vec<_> = group.quantities.iter().filter_map(row).collect();

        let marks = rows.iter().flat_map(|(_, cells)| cells).filter_map(Cell::mark).collect();
        Listing { rows, marks, notes: with_caveats(&group.notes, caveats) }
    }

    fn sweeps_of(&self, members: &[Member]) -> impl Iterator<Item = &Sweep> {
        self.sweeps
            .iter()
            .filter(|sweep| members.iter().any(|member| sweep.applies_to(member, self.job)))
    }

    /// Each capacity at each length of the tables, with its factors.
    pub fn by_length(&self, members: &[Member]) -> Vec<Table> {
        self.sweeps_of(members).map(|sweep| sweep.table(members, self.job)).collect()
    }

    /// One plot for bending and one for compression.
    pub fn plots(&self, members: &[Member]) -> Vec<Plot> {
        let plot = |(series, symbol): (Series, &str)| {
            let sweeps: Vec<&Sweep> =
                self.sweeps_of(members).filter(|sweep| sweep.series == series).collect();
            let first = sweeps.first()?.capacity;
            let axes =
                Plot::over(first, sweeps.iter().flat_map(|sweep| sweep.lengths.iter().copied()))?;
            let mut curves = Vec::new();
            for sweep in &sweeps {
                curves.extend(members.iter().filter_map(|member| {
                    let (label, symbol) =
                        (member.grade.name.clone(), sweep.capacity.symbol.clone());
                    Some(Curve { label, symbol, ..axes.curve(sweep.capacity, member, self.job)? })
                }));
            }
            let caption = format!("{}, by grade", series.title());
            Some(Plot { caption, up: first.unit.behind(symbol).into(), curves, ..axes })
        };
        [(Series::Moment, "φM_b"), (Series::Compression, "φN_c")]
            .into_iter()
            .filter_map(plot)
            .collect()
    }

    /// The steps to the section's own capacities, and then, if wanted, one cell of each table.
    pub fn calculations(&self, member: &Member, with_examples: bool) -> Vec<Calculation> {
        let (subject, assumptions) = (Subject::Member(member), assumptions(self.job));
        scoped(|| {
            let (traced, mut working) = (member.traced(), Working::default());
            let steps = working.to(&traced.capacities().collect::<Vec<_>>());
            let mut parts = vec![Calculation { title: "Section capacities".into(), steps }];
            for &(quantity, at) in self.examples.iter().filter(|_| with_examples) {
                if let Some(result) = quantity.traced(&subject, Some(&traced), at, assumptions) {
                    let steps = working.to(&[result]);
                    parts.push(Calculation { title: quantity.title.clone(), steps });
                }
            }
            parts
        })
    }

    /// The factors that only these pages show, for the notation.
    pub fn factors(&self) -> impl Iterator<Item = &'static Quantity> {
        self.sweeps.iter().flat_map(|sweep| sweep.factors.iter().copied())
    }
}
