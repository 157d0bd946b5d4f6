//! From the graph of a traced rule to cells and their formulas.
//!
//! Where the engine has NaN on a side that it does not take, a cell has `NONE`. Whatever then
//! uses that cell fails, and so can never pass.

use std::collections::HashMap;

use super::term::{NONE, Term, joined, scale_of};
use super::tree::{Formula, Step, call, name, text, when};
use crate::expression::{Expr, Shared};
use crate::notation::Unit;

/// In characters. A longer part has a cell, which keeps formulas far within Excel's limits.
const LONGEST: usize = 900;
const DEEPEST: usize = 16;
const SHORTEST: usize = 50;
/// A row repeats this much of a formula sooner than gain a column.
const MOST_REPEATED: usize = 500;

/// Cells whose names share a prefix. They are empty unless `ready` holds.
struct Place {
    prefix: String,
    ready: String,
    steps: Vec<Step>,
}

/// A cell that is asked for by name, by which other formulas then know its number.
#[derive(Clone)]
pub struct Output {
    pub name: String,
    /// As markup, without its unit.
    pub title: String,
    pub unit: Unit,
    pub value: Expr,
    /// Each truth that it needs, and the words that stand for it otherwise.
    pub needs: Vec<(Expr, &'static str)>,
}

pub fn output(
    name: impl Into<String>,
    title: impl Into<String>,
    unit: Unit,
    value: Expr,
) -> Output {
    Output { name: name.into(), title: title.into(), unit, value, needs: Vec::new() }
}

impl Output {
    pub fn needing(mut self, truth: Expr, otherwise: &'static str) -> Self {
        self.needs.push((truth, otherwise));
        self
    }
}

pub struct Emitter {
    graph: Shared,
    terms: HashMap<Expr, Term>,
    outputs: HashMap<Expr, Output>,
    /// For what is worked out once, and for what differs from row to row of a table.
    places: [Place; 2],
}

impl Emitter {
    /// The prefix and the guard of each place.
    pub fn new(places: [(&str, &str); 2]) -> Self {
        let place = |(prefix, ready): (&str, &str)| Place {
            prefix: prefix.into(),
            ready: ready.into(),
            steps: Vec::new(),
        };
        let (graph, terms, outputs) = Default::default();
        Self { graph, terms, outputs, places: places.map(place) }
    }

    /// A number in `unit`, or a truth, that the workbook has already.
    pub fn known(&mut self, formula: impl Into<Formula>, unit: Unit, in_row: bool) -> Expr {
        let (expr, formula, scale) = (Expr::input(""), formula.into(), scale_of(unit));
        self.terms.insert(expr, Term { formula, scale, in_row, can_fail: false, is_bare: false });
        expr
    }

    /// As `known`, for a cell that may be blank.
    pub fn typed(&mut self, cell: &str, unit: Unit, in_row: bool) -> Expr {
        let expr = self.known(cell, unit, in_row);
        self.terms.entry(expr).and_modify(|term| term.is_bare = true);
        expr
    }

    /// Makes the cells of `outputs`, in a table's rows or not. `later` is all that `formula` or
    /// `truth` will be asked for, so that what they share can be seen.
    pub fn emit(
        &mut self,
        outputs: &[Output],
        in_row: bool,
        later: impl IntoIterator<Item = Expr>,
    ) {
        let needs = outputs.iter().flat_map(|output| &output.needs).map(|need| need.0);
        later.into_iter().chain(needs).for_each(|root| _ = self.graph.used(root));
        for output in outputs {
            self.outputs.entry(self.graph.used(output.value)).or_insert_with(|| output.clone());
        }
        for output in outputs {
            let (term, place) = (self.term(output.value), &self.places[usize::from(in_row)]);
            if !place.steps.iter().any(|step| step.name == place.prefix.clone() + &output.name) {
                self.cell(Term { in_row, ..term }, output);
            }
        }
    }

    /// The cells of each place.
    pub fn steps(self) -> [Vec<Step>; 2] {
        self.places.map(|place| place.steps)
    }

    /// Gives a number, or else an error: never text.
    pub fn formula(&mut self, expr: Expr) -> Formula {
        self.term(expr).as_number_at(0)
    }

    pub fn truth(&mut self, expr: Expr) -> Formula {
        let formula = self.term(expr).formula;
        formula.number().map_or(formula, |one| (one == 1.0).into())
    }

    pub fn choose(&mut self, truth: Expr, then: Formula, otherwise: Formula) -> Formula {
        match self.graph.plain(truth).literal() {
            Some(settled) => {
                if settled == 1.0 {
                    then
                } else {
                    otherwise
                }
            }
            None => call!(IF, self.truth(truth), then, otherwise),
        }
    }

    fn term(&mut self, expr: Expr) -> Term {
        let plain = self.graph.plain(expr);
        if let Some(term) = self.terms.get(&plain) {
            return term.clone();
        }
        let parts: Vec<Term> = plain.parts().into_iter().map(|part| self.term(part)).collect();
        let mut term = joined(plain, &parts);
        let (length, label) = (term.formula.to_string().len(), self.graph.label(plain));
        let repeated = length * self.graph.uses(plain).saturating_sub(1);
        let is_shared = length > SHORTEST && repeated > if term.in_row { MOST_REPEATED } else { 0 };
        let is_step = !term.in_row && label.is_some() && !parts.is_empty();
        if let Some(output) = self.outputs.remove(&plain).filter(|_| !parts.is_empty()) {
            term = self.cell(term, &output);
        } else if is_step || is_shared || length > LONGEST || term.formula.depth() > DEEPEST {
            let Place { prefix, ready, steps } = &self.places[usize::from(term.in_row)];
            let stem = ready.trim_start_matches(&**prefix).trim_end_matches("ready");
            let own = format!("{stem}step_{}", steps.len() + 1);
            term = match label {
                Some(label) => self.cell(term, &output(own, &label.symbol, label.unit, plain)),
                None => {
                    self.cell(term, &output(own, "A part of other formulas", Unit::Ratio, plain))
                }
            };
        }
        self.terms.insert(plain, term.clone());
        term
    }

    fn cell(&mut self, term: Term, Output { name: own, title, unit, needs, .. }: &Output) -> Term {
        let may_lack = needs.iter().any(|need| self.graph.plain(need.0).literal() != Some(1.0));
        let (scale, can_fail) = (scale_of(*unit), term.can_fail || may_lack);
        let mut formula = term.at(scale);
        for &(truth, otherwise) in needs.iter().rev() {
            formula = self.choose(truth, formula, text(otherwise));
        }
        let formula = if term.can_fail { call!(IFERROR, formula, text(NONE)) } else { formula };
        let place = &mut self.places[usize::from(term.in_row)];
        let own = place.prefix.clone() + own;
        place.steps.push(Step::new(&own, unit.behind(title), when(&*place.ready, formula)));
        Term { formula: name(own), scale, in_row: term.in_row, can_fail, is_bare: can_fail }
    }
}
