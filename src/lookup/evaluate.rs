//! The operators and functions, as Excel 2016 and LibreOffice both have them. A cell's text and
//! its stored result come from one tree, so the two cannot disagree.

use std::cmp::Ordering;
use std::rc::Rc;

use crate::render::formula::{Formula, Value};

/// Any of a spreadsheet's error values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Undefined;

pub type Outcome<T = Value> = Result<T, Undefined>;

/// What the names stand for, at the cell being worked out.
pub trait Scope {
    /// Undefined for a range: no formula may rely on an implicit array or intersection.
    fn value(&self, name: &str) -> Outcome;
    /// `None` for a single cell.
    fn range(&self, name: &str) -> Option<Rc<[Outcome]>>;
    /// One cell of a range, counted from zero.
    fn item(&self, name: &str, index: usize) -> Outcome;
}

impl Value {
    fn number(&self) -> Outcome<f64> {
        match *self {
            Self::Blank => Ok(0.0),
            Self::Number(number) => Ok(number),
            // The two programs differ on text that looks like a number.
            Self::Text(_) | Self::Truth(_) => Err(Undefined),
        }
    }

    fn text(&self) -> Outcome<Rc<str>> {
        match self {
            Self::Blank => Ok("".into()),
            Self::Number(number) => Ok(number.to_string().into()),
            Self::Text(text) => Ok(text.clone()),
            Self::Truth(_) => Err(Undefined),
        }
    }

    /// A blank is zero or empty, case is ignored, and any text is above any number.
    fn compare(&self, other: &Self) -> Outcome<Ordering> {
        Ok(match (self, other) {
            (Self::Number(_), Self::Text(_)) => Ordering::Less,
            (Self::Text(_), Self::Number(_)) => Ordering::Greater,
            (Self::Text(_), _) | (_, Self::Text(_)) => {
                self.text()?.to_lowercase().cmp(&other.text()?.to_lowercase())
            }
            _ => self.number()?.partial_cmp(&other.number()?).ok_or(Undefined)?,
        })
    }
}

fn finite(number: f64) -> Outcome {
    if number.is_finite() { Ok(number.into()) } else { Err(Undefined) }
}

impl Formula {
    pub fn evaluate(&self, scope: &dyn Scope) -> Outcome {
        match self {
            Self::Constant(value) => Ok(value.clone()),
            Self::Name(name) => scope.value(name),
            Self::Call(function, arguments) => apply(function, Call { arguments, scope }),
            Self::Infix(sign, sides) => {
                let (a, b) = (sides[0].evaluate(scope)?, sides[1].evaluate(scope)?);
                match *sign {
                    "&" => Ok([a.text()?, b.text()?].concat().as_str().into()),
                    "+" => finite(a.number()? + b.number()?),
                    "-" => finite(a.number()? - b.number()?),
                    "*" => finite(a.number()? * b.number()?),
                    "/" => finite(a.number()? / b.number()?),
                    "^" => finite(a.number()?.powf(b.number()?)),
                    _ => Ok(sign
                        .contains(['<', '=', '>'][(a.compare(&b)? as i8 + 1) as usize])
                        .into()),
                }
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Call<'a> {
    arguments: &'a [Formula],
    scope: &'a dyn Scope,
}

fn apply(function: &str, call: Call) -> Outcome {
    match function {
        "IF" => call.value(if call.truth(0)? { 1 } else { 2 }),
        "IFERROR" => call.value(0).or_else(|_| call.value(1)),
        "AND" => call.count_true().map(|count| (count == call.arguments.len()).into()),
        "OR" => call.count_true().map(|count| (count > 0).into()),
        "NOT" => Ok((!call.truth(0)?).into()),
        "ISBLANK" => Ok((call.value(0) == Ok(Value::Blank)).into()),
        "ISNUMBER" => Ok(matches!(call.value(0), Ok(Value::Number(_))).into()),
        "PI" => finite(std::f64::consts::PI),
        "ABS" => finite(call.number(0)?.abs()),
        "INT" => finite(call.number(0)?.floor()),
        "SQRT" => finite(call.number(0)?.sqrt()),
        "SIN" => finite(call.number(0)?.sin()),
        "COS" => finite(call.number(0)?.cos()),
        "ACOS" => finite(call.number(0)?.acos()),
        "MIN" => finite(call.numbers()?.into_iter().reduce(f64::min).unwrap_or(0.0)),
        "MAX" => finite(call.numbers()?.into_iter().reduce(f64::max).unwrap_or(0.0)),
        "SUM" => finite(call.numbers()?.into_iter().fold(0.0, |sum, number| sum + number)),
        "COUNT" => finite(call.numbers()?.len() as f64),
        "EXACT" => Ok((call.value(0)?.text()? == call.value(1)?.text()?).into()),
        "UPPER" => Ok(call.value(0)?.text()?.to_uppercase().into()),
        "TRIM" => Ok(call.value(0)?.text()?.trim_matches(' ').into()),
        "SUBSTITUTE" => {
            let (old, new) = (call.value(1)?.text()?, call.value(2)?.text()?);
            Ok(call.value(0)?.text()?.replace(&*old, &new).into())
        }
        "COUNTA" => {
            let cells = call.scope.range(call.name(0)?).ok_or(Undefined)?;
            finite(cells.iter().filter(|cell| **cell != Ok(Value::Blank)).count() as f64)
        }
        "FIND" => {
            let (part, whole) = (call.value(0)?.text()?, call.value(1)?.text()?);
            let (before, _) = whole.split_once(&*part).ok_or(Undefined)?;
            finite(before.chars().count() as f64 + 1.0)
        }
        "INDEX" => call.scope.item(call.name(0)?, call.place(1)?),
        // Only the exact form, and without wildcards.
        "MATCH" => {
            let place = call.equals(1, 0)?.next().filter(|_| call.number(2) == Ok(0.0));
            finite(place.ok_or(Undefined)? as f64 + 1.0)
        }
        "COUNTIF" => finite(call.equals(0, 1)?.count() as f64),
        "SMALL" => {
            let range = call.arguments.get(..1).ok_or(Undefined)?;
            let mut numbers = Call { arguments: range, ..call }.numbers()?;
            numbers.sort_by(f64::total_cmp);
            finite(*numbers.get(call.place(1)?).ok_or(Undefined)?)
        }
        _ => Err(Undefined),
    }
}

impl<'a> Call<'a> {
    fn value(self, index: usize) -> Outcome {
        self.arguments.get(index).ok_or(Undefined)?.evaluate(self.scope)
    }

    fn number(self, index: usize) -> Outcome<f64> {
        self.value(index)?.number()
    }

    /// A place that the formula counts from one, counted from zero.
    fn place(self, index: usize) -> Outcome<usize> {
        (self.number(index)? as usize).checked_sub(1).ok_or(Undefined)
    }

    fn truth(self, index: usize) -> Outcome<bool> {
        if let Value::Truth(truth) = self.value(index)? { Ok(truth) } else { Err(Undefined) }
    }

    /// Every argument is worked out, so an error in any of them spreads.
    fn count_true(self) -> Outcome<usize> {
        (0..self.arguments.len()).map(|index| self.truth(index).map(usize::from)).sum()
    }

    fn name(self, index: usize) -> Outcome<&'a str> {
        match self.arguments.get(index) {
            Some(Formula::Name(name)) => Ok(name),
            _ => Err(Undefined),
        }
    }

    /// The numbers among the arguments. A named cell or range may hold text, which is passed over.
    fn numbers(self) -> Outcome<Vec<f64>> {
        let mut numbers = Vec::new();
        for index in 0..self.arguments.len() {
            let Ok(name) = self.name(index) else {
                numbers.push(self.number(index)?);
                continue;
            };
            let cells = self.scope.range(name).unwrap_or_else(|| [self.scope.value(name)].into());
            for cell in cells.iter() {
                if let Value::Number(number) = cell.clone()? {
                    numbers.push(number);
                }
            }
        }
        Ok(numbers)
    }

    /// The places in one argument, a range, that equal another.
    fn equals(self, range: usize, sought: usize) -> Outcome<impl Iterator<Item = usize>> {
        let cells = self.scope.range(self.name(range)?).ok_or(Undefined)?;
        let sought = self.value(sought)?;
        let is_sought = move |cell: &Value| cell.compare(&sought) == Ok(Ordering::Equal);
        Ok((0..cells.len()).filter(move |&place| cells[place].as_ref().is_ok_and(&is_sought)))
    }
}
