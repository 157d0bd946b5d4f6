//! A graph as a spreadsheet or a script wants it: arithmetic alone, each part of it once.

use std::collections::{HashMap, HashSet, VecDeque};
use std::rc::Rc;

use super::graph::{Expr, Label, Node};
use super::number::Number;
use super::operation::{Binary, Unary};

/// Gives one node for all that are worked out alike. Its nodes have no steps or asides, and of
/// given values only E, G and φ.
#[derive(Default)]
pub struct Shared {
    plain: HashMap<Expr, Expr>,
    alike: HashMap<Form, Expr>,
    labels: HashMap<Expr, Rc<Label>>,
    uses: HashMap<Expr, usize>,
}

#[derive(PartialEq, Eq, Hash)]
enum Form {
    Literal(u64),
    Unary(Unary, Expr),
    Binary(Binary, Expr, Expr),
    Choose(Expr, Expr, Expr),
}

impl Expr {
    pub fn literal(self) -> Option<f64> {
        if let Node::Literal(value) = self.node() { Some(value) } else { None }
    }

    /// The first step behind it whose symbol is this, or this with a further subscript. NaN if
    /// there is none.
    pub fn step(self, symbol: &str) -> Self {
        let (mut waiting, mut seen) = (VecDeque::from([self]), HashSet::new());
        while let Some(next) = waiting.pop_front() {
            if let Node::Step(label, _) = next.node()
                && (label.symbol == symbol
                    || symbol.contains('_') && label.symbol.starts_with(symbol))
            {
                return next;
            }
            waiting.extend(next.parts().into_iter().filter(|&part| seen.insert(part)));
        }
        f64::NAN.into()
    }

    /// What it is worked out from.
    pub fn parts(self) -> Vec<Self> {
        match self.node() {
            Node::Step(_, a) | Node::Aside(a, _) | Node::Unary(_, a) => vec![a],
            Node::Binary(_, a, b) => vec![a, b],
            Node::Choose(truth, a, b) => vec![truth, a, b],
            Node::Literal(_) | Node::Pi | Node::Input(_) | Node::Given(_) => Vec::new(),
        }
    }
}

impl Shared {
    /// As `plain`, and counts a use of it.
    pub fn used(&mut self, expr: Expr) -> Expr {
        let plain = self.plain(expr);
        let mut waiting = vec![plain];
        while let Some(next) = waiting.pop() {
            let uses = self.uses.entry(next).or_default();
            *uses += 1;
            if *uses == 1 {
                waiting.extend(next.parts());
            }
        }
        plain
    }

    pub fn uses(&self, plain: Expr) -> usize {
        self.uses.get(&plain).copied().unwrap_or(0)
    }

    /// That of the first step to give this node.
    pub fn label(&self, plain: Expr) -> Option<Rc<Label>> {
        self.labels.get(&plain).cloned()
    }

    pub fn plain(&mut self, expr: Expr) -> Expr {
        if let Some(&plain) = self.plain.get(&expr) {
            return plain;
        }
        let plain = match expr.node() {
            Node::Pi | Node::Input(_) => expr,
            Node::Given(_) if [Expr::E, Expr::G, Expr::PHI].contains(&expr) => expr,
            Node::Given(_) | Node::Literal(_) => self.constant(expr.value()),
            Node::Aside(inner, _) => self.plain(inner),
            Node::Step(label, inner) => {
                let plain = self.plain(inner);
                self.labels.entry(plain).or_insert(label);
                plain
            }
            Node::Unary(operation, a) => {
                let a = self.plain(a);
                match a.literal() {
                    Some(a) if operation != Unary::Sqrt => self.constant(operation.apply(a)),
                    _ => self.once(Form::Unary(operation, a), || a.unary(operation)),
                }
            }
            Node::Binary(operation, a, b) => {
                let (a, b) = (self.plain(a), self.plain(b));
                self.binary(operation, a, b)
            }
            Node::Choose(truth, a, b) => {
                let (truth, a, b) = (self.plain(truth), self.plain(a), self.plain(b));
                match truth.literal() {
                    Some(1.0) => a,
                    _ if a == b => a,
                    Some(_) => b,
                    None => self.once(Form::Choose(truth, a, b), || Expr::choose(truth, a, b)),
                }
            }
        };
        self.plain.extend([(expr, plain), (plain, plain)]);
        plain
    }

    /// What is settled drops out, but a product such as 0.8 × 0.62 stays as its clause has it.
    fn binary(&mut self, operation: Binary, a: Expr, b: Expr) -> Expr {
        use Binary::*;
        match (operation, a.literal(), b.literal()) {
            (And | Or | Min | Max, ..) if a == b => a,
            (And, Some(1.0), _) | (Or | Add, Some(0.0), _) | (Mul, Some(1.0), _) => b,
            (And | Mul | Div, _, Some(1.0)) | (Or | Add | Sub, _, Some(0.0)) => a,
            (And | Or, Some(_), _) | (Min, _, Some(f64::INFINITY)) => a,
            (And | Or, _, Some(_)) | (Min, Some(f64::INFINITY), _) => b,
            (Below | AtMost | Above | AtLeast | Equal, Some(a), Some(b)) => {
                self.constant(operation.apply(a, b))
            }
            _ => self.once(Form::Binary(operation, a, b), || a.binary(operation, b)),
        }
    }

    fn constant(&mut self, value: f64) -> Expr {
        self.once(Form::Literal(value.to_bits()), || value.into())
    }

    fn once(&mut self, form: Form, make: impl FnOnce() -> Expr) -> Expr {
        *self.alike.entry(form).or_insert_with(make)
    }
}
