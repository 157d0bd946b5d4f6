//! A traced number: a node in the graph of all that it was worked out from.
//!
//! The nodes live in a list that belongs to the thread, so that a traced number is `Copy`, as the
//! rules need it to be.

use std::cell::RefCell;
use std::fmt::Display;
use std::marker::PhantomData;
use std::rc::Rc;

use super::caveat::Caveats;
use super::noted::Noted;
use super::number::Number;
use super::operation::{Binary, Unary, operators};
use crate::notation::Unit;

/// A number or a truth. Two are equal if they are the same node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Expr(usize, PhantomData<*const ()>);

#[derive(Clone, Debug)]
pub enum Node {
    /// A truth is 1 or 0.
    Literal(f64),
    Pi,
    /// What a spreadsheet or a script supplies, by its name there.
    Input(Rc<str>),
    /// A value that the working starts from. `Expr::E`, `Expr::G` and `Expr::PHI` are among them.
    Given(Rc<Label>),
    Step(Rc<Label>, Expr),
    Unary(Unary, Expr),
    Binary(Binary, Expr, Expr),
    /// A truth, the number if it holds, and the number if it does not.
    Choose(Expr, Expr, Expr),
    /// The first number, unchanged, with something that only its working shows.
    Aside(Expr, Aside),
}

#[derive(Clone, Debug)]
pub enum Aside {
    Case(Rc<str>),
    Reason(Expr),
    Caveats(Caveats),
}

#[derive(Debug)]
pub struct Label {
    /// As markup.
    pub symbol: String,
    /// The unit to show it in. Its value is in N and mm.
    pub unit: Unit,
    /// Of a step, by its 2020 number; may be empty.
    pub clause: &'static str,
    /// Of a given value.
    pub title: String,
}

fn given(symbol: impl Display, unit: Unit, title: impl Display) -> Node {
    let (symbol, title) = (symbol.to_string(), title.to_string());
    Node::Given(Rc::new(Label { symbol, unit, clause: "", title }))
}

thread_local! {
    /// Each node, its value, and whether it depends on an input.
    static NODES: RefCell<Vec<(Node, Noted, bool)>> = RefCell::new(vec![
        (Node::Pi, Noted::PI, false),
        (given("E", Unit::MPa, "Young's modulus"), Noted::E, false),
        (given("G", Unit::MPa, "shear modulus"), Noted::G, false),
        (given("φ", Unit::Ratio, "capacity factor, Table 3.4"), Noted::PHI, false),
    ]);
}

/// Frees the nodes that `trace` makes, which otherwise last as long as the thread. An `Expr` is
/// not `Send`, so the bounds keep any from outliving its node.
pub fn scoped<R: Send>(trace: impl FnOnce() -> R + Send) -> R {
    let before = NODES.with_borrow(Vec::len);
    let result = trace();
    NODES.with_borrow_mut(|nodes| nodes.truncate(before));
    result
}

impl Expr {
    fn new(node: Node, noted: Noted) -> Self {
        let has_input = match node {
            Node::Literal(_) | Node::Pi | Node::Given(_) => false,
            Node::Input(_) => true,
            Node::Step(_, a) | Node::Unary(_, a) | Node::Aside(a, _) => a.has_input(),
            Node::Binary(_, a, b) => a.has_input() || b.has_input(),
            Node::Choose(truth, a, b) => [truth, a, b].into_iter().any(Self::has_input),
        };
        NODES.with_borrow_mut(|nodes| {
            nodes.push((node, noted, has_input));
            Self(nodes.len() - 1, PhantomData)
        })
    }

    /// A number in N and mm, or a truth, that has a name and no value.
    pub fn input(name: &str) -> Self {
        Self::new(Node::Input(name.into()), f64::NAN.into())
    }

    /// Greater than that of any node that it is made of.
    pub fn order(self) -> usize {
        self.0
    }

    pub fn node(self) -> Node {
        NODES.with_borrow(|nodes| nodes[self.0].0.clone())
    }

    /// What it stands for, past any asides and on the side that each branch takes.
    pub fn taken(self) -> Self {
        match self.node() {
            Node::Choose(truth, a, b) => if Self::holds(truth) { a } else { b }.taken(),
            Node::Aside(inner, _) => inner.taken(),
            _ => self,
        }
    }

    fn has_input(self) -> bool {
        NODES.with_borrow(|nodes| nodes[self.0].2)
    }

    fn noted(self) -> Noted {
        NODES.with_borrow(|nodes| nodes[self.0].1)
    }
}

impl From<f64> for Expr {
    fn from(value: f64) -> Self {
        Self::new(Node::Literal(value), value.into())
    }
}

operators!(Expr);

impl Number for Expr {
    type Truth = Self;

    const PI: Self = Self(0, PhantomData);
    const E: Self = Self(1, PhantomData);
    const G: Self = Self(2, PhantomData);
    const PHI: Self = Self(3, PhantomData);

    fn value(self) -> f64 {
        self.noted().value()
    }

    fn holds(truth: Self) -> bool {
        Noted::holds(truth.noted())
    }

    fn may_hold(truth: Self) -> bool {
        truth.has_input() || Self::holds(truth)
    }

    fn unary(self, operation: Unary) -> Self {
        Self::new(Node::Unary(operation, self), self.noted().unary(operation))
    }

    fn binary(self, operation: Binary, other: Self) -> Self {
        let noted = self.noted().binary(operation, other.noted());
        Self::new(Node::Binary(operation, self, other), noted)
    }

    fn compare(self, comparison: Binary, other: Self) -> Self {
        self.binary(comparison, other)
    }

    fn choose(truth: Self, then: impl Into<Self>, otherwise: impl Into<Self>) -> Self {
        let (then, otherwise) = (then.into(), otherwise.into());
        let noted = Noted::choose(truth.noted(), then.noted(), otherwise.noted());
        Self::new(Node::Choose(truth, then, otherwise), noted)
    }

    fn given(symbol: impl Display, unit: Unit, value: f64, title: impl Display) -> Self {
        Self::new(given(symbol, unit, title), value.into())
    }

    fn named(self, clause: &'static str, symbol: impl Display, unit: Unit) -> Self {
        let label = Label { symbol: symbol.to_string(), unit, clause, title: String::new() };
        Self::new(Node::Step(Rc::new(label), self), self.noted())
    }

    fn case(self, words: impl Display) -> Self {
        Self::new(Node::Aside(self, Aside::Case(words.to_string().into())), self.noted())
    }

    fn in_view_of(self, reason: Self) -> Self {
        Self::new(Node::Aside(self, Aside::Reason(reason)), self.noted().in_view_of(reason.noted()))
    }

    fn resting_on(self, caveats: impl Into<Caveats>) -> Self {
        match caveats.into() {
            Caveats::NONE => self,
            some => {
                Self::new(Node::Aside(self, Aside::Caveats(some)), self.noted().resting_on(some))
            }
        }
    }

    fn caveats(self) -> Caveats {
        self.noted().caveats()
    }

    fn root_with(self, b: Self) -> Self {
        let root = (self + b.squared()).sqrt();
        Self::new(Node::Binary(Binary::Add, root, b), self.noted().root_with(b.noted()))
    }
}
