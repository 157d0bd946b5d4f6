//! The steps that lead to a traced number, as a checker writes them.

use std::collections::HashSet;

use super::graph::{Aside, Expr, Node};
use super::number::Number;
use super::operation::Binary;
use super::typeset::{In, formula, outcome};
use crate::notation::{Formula, Unit};

/// One line of working.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// By its 2020 number; empty where no clause gives the step.
    pub clause: &'static str,
    /// As markup.
    pub symbol: String,
    /// `None` for a value that is given or looked up.
    pub formula: Option<Formula>,
    /// The formula with its numbers, in N and mm.
    pub substituted: Option<Formula>,
    /// In `unit`.
    pub value: f64,
    pub unit: Unit,
    /// What a given value is, or the case that governed, as markup.
    pub note: Option<String>,
}

impl Step {
    /// Whether the calculation starts from this value.
    pub fn is_given(&self) -> bool {
        self.formula.is_none() && self.clause.is_empty()
    }

    fn of(expr: Expr) -> Option<Self> {
        let (label, body) = match expr.node() {
            Node::Given(label) => (label, None),
            Node::Step(label, body) => (label, Some(body)),
            _ => return None,
        };
        let mut words = Vec::new();
        body.into_iter().for_each(|body| cases(body, &mut words));
        let note = if body.is_some() { words.join("; ") } else { label.title.clone() };
        let body = body.filter(|body| !matches!(body.taken().node(), Node::Literal(_)));
        Some(Self {
            clause: label.clause,
            symbol: label.symbol.clone(),
            formula: body.map(|body| formula(body, In::Symbols)),
            substituted: body.map(|body| formula(body, In::Numbers)),
            value: expr.value() / label.unit.size(),
            unit: label.unit,
            note: (!note.is_empty()).then_some(note),
        })
    }

    fn repeats(&self, other: &Self) -> bool {
        self.value == other.value && self.symbol == other.symbol && self.formula == other.formula
    }
}

/// The steps to the results: the given values, and then the rest as they were worked out.
pub fn working(results: &[Expr]) -> Vec<Step> {
    Working::default().to(results)
}

/// A calculation in parts, none of which repeats a step of an earlier one.
#[derive(Default)]
pub struct Working {
    seen: HashSet<Expr>,
}

impl Working {
    /// As [`working`].
    pub fn to(&mut self, results: &[Expr]) -> Vec<Step> {
        let (mut found, mut left) = (Vec::new(), results.to_vec());
        while let Some(expr) = left.pop() {
            match expr.node() {
                Node::Literal(_) | Node::Pi | Node::Input(_) => {}
                Node::Given(_) | Node::Step(..) if !self.seen.insert(expr) => {}
                Node::Given(_) => found.push((false, expr)),
                Node::Step(_, body) => {
                    found.push((true, expr));
                    left.push(body);
                }
                Node::Binary(_, a, b) | Node::Aside(a, Aside::Reason(b)) => left.extend([a, b]),
                Node::Unary(_, a) | Node::Aside(a, _) => left.push(a),
                Node::Choose(truth, a, b) => {
                    left.extend([truth, if Expr::holds(truth) { a } else { b }]);
                }
            }
        }
        found.sort_unstable_by_key(|&(is_worked, expr)| (is_worked, expr.order()));
        let mut steps: Vec<Step> = Vec::with_capacity(found.len());
        for step in found.into_iter().filter_map(|(_, expr)| Step::of(expr)) {
            if !steps.iter().any(|earlier| step.repeats(earlier)) {
                steps.push(step);
            }
        }
        steps
    }
}

/// The words on the parts of one formula that govern, each with the comparison that chose it.
fn cases(expr: Expr, words: &mut Vec<String>) {
    match expr.node() {
        Node::Aside(inner, aside) => {
            if let Aside::Case(case) = aside {
                words.push(case.to_string());
            }
            cases(inner, words);
        }
        Node::Choose(truth, a, b) => {
            let (side, first) = (if Expr::holds(truth) { a } else { b }, words.len());
            cases(side, words);
            if let Node::Aside(_, Aside::Case(_)) = side.node()
                && let Some(comparison) = outcome(truth)
            {
                words[first] += &format!(": {comparison}");
            }
        }
        Node::Binary(Binary::Min | Binary::Max, a, b) => {
            cases(if a.value() == expr.value() { a } else { b }, words);
        }
        Node::Binary(_, a, b) => [a, b].into_iter().for_each(|part| cases(part, words)),
        Node::Unary(_, inner) => cases(inner, words),
        Node::Literal(_) | Node::Pi | Node::Input(_) | Node::Given(_) | Node::Step(..) => {}
    }
}
