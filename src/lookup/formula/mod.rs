//! The part of the spreadsheet formula language that the workbook uses. Each stored result comes
//! from evaluating the cell's own text here, so the two cannot disagree; and a function that is
//! not known here cannot be used.

mod evaluate;
mod parse;

use std::rc::Rc;

pub use evaluate::Scope;
pub use parse::{parse, rename};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Blank,
    Number(f64),
    Text(Rc<str>),
    Truth(bool),
}

/// Any of a spreadsheet's error values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Undefined;

pub type Outcome<T = Value> = Result<T, Undefined>;

/// A defined name, by its place among them.
pub type Id = usize;

#[derive(Debug)]
pub enum Expression {
    Constant(Value),
    Name(Id),
    Binary(Operator, Box<[Expression; 2]>),
    Call(evaluate::Function, Vec<Expression>),
}

#[derive(Clone, Copy, Debug)]
pub enum Operator {
    Compare(fn(std::cmp::Ordering) -> bool),
    Join,
    Arithmetic(fn(f64, f64) -> f64),
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Truth(truth)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

/// Our own words as a constant of a formula.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}
