//! The curves of a table. They follow the rule itself, and not a fit through the rounded cells.

use std::collections::HashMap;

use super::chapter::Chapter;
use super::declaration::assumptions;
use super::model::Table;
use crate::as4100::Member;
use crate::job::Job;
use crate::notation::Markup;
use crate::quantity::{Quantity, Subject};

/// Enough straight pieces for a curve to look smooth on paper.
const PIECES: u32 = 36;
const MOST_PLOTS: usize = 60;

/// Curves of one quantity against length.
pub struct Plot {
    /// Users' text, such as the first and last designations.
    pub caption: String,
    /// The titles of the axes, with their units.
    pub across: Markup,
    pub up: Markup,
    /// Evenly spaced on a log scale.
    pub lengths: Vec<f64>,
    pub curves: Vec<Curve>,
}

pub struct Curve {
    /// Users' text, and the symbol to put before it where a plot mixes quantities.
    pub label: String,
    pub symbol: Markup,
    /// One for each length, and all above zero.
    pub values: Vec<f64>,
}

#[derive(Default)]
pub struct Plots {
    pub plots: Vec<Plot>,
    /// Says so if some were left out.
    pub note: Option<Markup>,
}

impl Plot {
    /// Empty axes for a quantity, over the range of `lengths` above zero. `None` if that is no range.
    pub(super) fn over(quantity: &Quantity, lengths: impl Iterator<Item = f64>) -> Option<Self> {
        let widen = |(least, most): (f64, f64), at: f64| (least.min(at), most.max(at));
        let (least, most) = lengths.filter(|&at| at > 0.0).fold((f64::INFINITY, 0.0), widen);
        let step =
            |piece| (least * (most / least).powf(f64::from(piece) / f64::from(PIECES))).min(most);
        let argument = quantity.argument.filter(|_| most > least)?;
        let heading = argument.heading();
        Some(Self {
            caption: String::new(),
            across: (heading[..1].to_uppercase() + &heading[1..]).into(),
            up: quantity.unit.behind(&quantity.symbol).into(),
            lengths: (0..=PIECES).map(step).collect(),
            curves: Vec::new(),
        })
    }

    /// `None` if the quantity does not apply all along.
    pub(super) fn curve(&self, quantity: &Quantity, member: &Member, job: &Job) -> Option<Curve> {
        let value = |&at: &f64| {
            let value = quantity.value(&Subject::Member(member), Some(at), assumptions(job))?;
            value.number().filter(|&number| number > 0.0)
        };
        let values = self.lengths.iter().map(value).collect::<Option<_>>()?;
        Some(Curve { label: member.section.designation.clone(), symbol: Markup::default(), values })
    }
}

impl Plots {
    pub fn of(table: &Table, chapter: &Chapter, job: &Job) -> Self {
        let columns = &table.columns[table.curve_columns()];
        let Some(quantity) = columns.first().and_then(|column| column.quantity) else {
            return Self::default();
        };
        let in_grade =
            chapter.members.iter().filter(|m| Some(&m.grade.name) == table.grade.as_ref());
        let members: HashMap<&str, &Member> =
            in_grade.map(|m| (m.section.designation.as_str(), m)).collect();
        let plot = |rows: &Vec<usize>| {
            let axes = Plot::over(quantity, columns.iter().filter_map(|column| column.at))?;
            let curve = |&row: &usize| {
                axes.curve(quantity, members.get(table.rows[row].keys.first()?.as_str())?, job)
            };
            let curves: Vec<Curve> = rows.iter().filter_map(curve).collect();
            let caption = match curves.as_slice() {
                [] => return None,
                [only] => only.label.clone(),
                [first, .., last] => format!("{} to {}", first.label, last.label),
            };
            Some(Plot { caption, curves, ..axes })
        };
        let lots = table.curve_rows();
        let note = format!(
            "Only the first {MOST_PLOTS} charts are drawn. Each section's page has its own curves."
        );
        Self {
            plots: lots.iter().take(MOST_PLOTS).filter_map(plot).collect(),
            note: (lots.len() > MOST_PLOTS).then(|| note.into()),
        }
    }
}
