//! The operators and functions, as Excel 2016 and LibreOffice both have them.

use std::cmp::Ordering;
use std::rc::Rc;

use super::{Expression, Id, Operator, Outcome, Undefined, Value};

/// What the names stand for, at the cell being worked out.
pub trait Scope {
    /// Undefined for a range: no formula may rely on an implicit array or intersection.
    fn value(&self, name: Id) -> Outcome;
    /// `None` for a single cell.
    fn range(&self, name: Id) -> Option<Rc<[Outcome]>>;
    /// One cell of a range, counted from zero.
    fn item(&self, name: Id, index: usize) -> Outcome;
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

impl Expression {
    pub fn evaluate(&self, scope: &dyn Scope) -> Outcome {
        match self {
            Self::Constant(value) => Ok(value.clone()),
            Self::Name(name) => scope.value(*name),
            Self::Call(function, arguments) => function(Call { arguments, scope }),
            Self::Binary(operator, operands) => {
                let (a, b) = (operands[0].evaluate(scope)?, operands[1].evaluate(scope)?);
                match operator {
                    Operator::Compare(holds) => Ok(holds(a.compare(&b)?).into()),
                    Operator::Join => Ok([a.text()?, b.text()?].concat().as_str().into()),
                    Operator::Arithmetic(apply) => finite(apply(a.number()?, b.number()?)),
                }
            }
        }
    }
}

pub type Function = for<'a> fn(Call<'a>) -> Outcome;

#[derive(Clone, Copy)]
pub struct Call<'a> {
    arguments: &'a [Expression],
    scope: &'a dyn Scope,
}

pub fn function(name: &str) -> Option<Function> {
    Some(match name {
        "IF" => |call| call.value(if call.truth(0)? { 1 } else { 2 }),
        "IFERROR" => |call| call.value(0).or_else(|_| call.value(1)),
        "AND" => |call| call.count_true().map(|count| (count == call.arguments.len()).into()),
        "OR" => |call| call.count_true().map(|count| (count > 0).into()),
        "ISBLANK" => |call| Ok((call.value(0) == Ok(Value::Blank)).into()),
        "ISNUMBER" => |call| Ok(matches!(call.value(0), Ok(Value::Number(_))).into()),
        "PI" => |_| finite(std::f64::consts::PI),
        "ABS" => |call| finite(call.number(0)?.abs()),
        "INT" => |call| finite(call.number(0)?.floor()),
        "SQRT" => |call| finite(call.number(0)?.sqrt()),
        "MIN" => |call| finite(call.numbers()?.into_iter().reduce(f64::min).unwrap_or(0.0)),
        "MAX" => |call| finite(call.numbers()?.into_iter().reduce(f64::max).unwrap_or(0.0)),
        "SUM" => |call| finite(call.numbers()?.into_iter().fold(0.0, |sum, number| sum + number)),
        "COUNT" => |call| finite(call.numbers()?.len() as f64),
        "EXACT" => |call| Ok((call.value(0)?.text()? == call.value(1)?.text()?).into()),
        "FIND" => |call| {
            let (part, whole) = (call.value(0)?.text()?, call.value(1)?.text()?);
            let (before, _) = whole.split_once(&*part).ok_or(Undefined)?;
            finite(before.chars().count() as f64 + 1.0)
        },
        "INDEX" => |call| call.scope.item(call.name(0)?, call.place(1)?),
        // Only the exact form, and without wildcards.
        "MATCH" => |call| {
            let place = call.equals(1, 0)?.next().filter(|_| call.number(2) == Ok(0.0));
            finite(place.ok_or(Undefined)? as f64 + 1.0)
        },
        "COUNTIF" => |call| finite(call.equals(0, 1)?.count() as f64),
        "SMALL" => |call| {
            let range = call.arguments.get(..1).ok_or(Undefined)?;
            let mut numbers = Call { arguments: range, ..call }.numbers()?;
            numbers.sort_by(f64::total_cmp);
            finite(*numbers.get(call.place(1)?).ok_or(Undefined)?)
        },
        _ => return None,
    })
}

impl Call<'_> {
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

    fn name(self, index: usize) -> Outcome<Id> {
        match self.arguments.get(index) {
            Some(Expression::Name(name)) => Ok(*name),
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
