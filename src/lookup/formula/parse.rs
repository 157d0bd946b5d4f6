//! From a formula's text to its expression.

use std::cmp::Ordering;
use std::iter::Peekable;

use super::Operator::{self, Arithmetic, Compare, Join};
use super::{Expression, Id, Value, evaluate};

/// Each operator and how tightly it binds. All group to the left.
const OPERATORS: [(&str, u8, Operator); 12] = [
    ("=", 1, Compare(Ordering::is_eq)),
    ("<>", 1, Compare(Ordering::is_ne)),
    ("<", 1, Compare(Ordering::is_lt)),
    ("<=", 1, Compare(Ordering::is_le)),
    (">", 1, Compare(Ordering::is_gt)),
    (">=", 1, Compare(Ordering::is_ge)),
    ("&", 2, Join),
    ("+", 3, Arithmetic(|a, b| a + b)),
    ("-", 3, Arithmetic(|a, b| a - b)),
    ("*", 4, Arithmetic(|a, b| a * b)),
    ("/", 4, Arithmetic(|a, b| a / b)),
    ("^", 5, Arithmetic(f64::powf)),
];

/// Words and numbers, quoted texts with their quotes, and signs. Joined, they are the formula.
fn tokens(mut rest: &str) -> impl Iterator<Item = &str> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let mut in_quotes = false;
        let length = match first {
            '"' => rest.find(|c| {
                in_quotes ^= c == '"';
                !in_quotes && c != '"'
            }),
            '<' | '>' => rest.find(|c| !"<>=".contains(c)),
            _ if is_word(first) => rest.find(|c| !is_word(c)),
            _ => Some(first.len_utf8()),
        };
        let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
        rest = after;
        Some(token)
    })
}

/// The formula with each name that `new_name` knows replaced.
pub fn rename(formula: &str, new_name: impl Fn(&str) -> Option<String>) -> String {
    tokens(formula).map(|token| new_name(token).unwrap_or_else(|| token.into())).collect()
}

pub fn parse(formula: &str, find: &dyn Fn(&str) -> Option<Id>) -> Result<Expression, String> {
    let mut parser = Parser { tokens: tokens(formula).peekable(), find };
    let parsed = parser.expression(0).and_then(|expression| match parser.tokens.next() {
        None => Ok(expression),
        Some(extra) => Err(format!("`{extra}` is out of place")),
    });
    parsed.map_err(|cause| format!("{cause} in the formula {formula}"))
}

struct Parser<'a, T: Iterator<Item = &'a str>> {
    tokens: Peekable<T>,
    find: &'a dyn Fn(&str) -> Option<Id>,
}

impl<'a, T: Iterator<Item = &'a str>> Parser<'a, T> {
    fn take(&mut self, sign: &str) -> bool {
        self.tokens.next_if_eq(&sign).is_some()
    }

    /// Takes in the operators that bind more tightly than `outer`.
    fn expression(&mut self, outer: u8) -> Result<Expression, String> {
        let mut left = self.operand()?;
        while let Some(&(_, binding, operator)) =
            OPERATORS.iter().find(|(sign, binding, _)| *binding > outer && self.take(sign))
        {
            left = Expression::Binary(operator, Box::new([left, self.expression(binding)?]));
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expression, String> {
        let token = self.tokens.next().ok_or("a value is missing")?;
        if let Some(text) = token.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
            return Ok(Expression::Constant(text.replace("\"\"", "\"").as_str().into()));
        }
        Ok(match token {
            "TRUE" | "FALSE" => Expression::Constant((token == "TRUE").into()),
            // In a spreadsheet a leading minus binds more tightly than a power.
            "-" => {
                let operands = [Expression::Constant(Value::Number(-1.0)), self.operand()?];
                Expression::Binary(Arithmetic(|a, b| a * b), Box::new(operands))
            }
            "(" => {
                let inner = self.expression(0)?;
                self.take(")").then_some(inner).ok_or("a bracket is not closed")?
            }
            _ if self.take("(") => {
                let function = evaluate::function(token).ok_or(format!("`{token}` is unknown"))?;
                Expression::Call(function, self.arguments()?)
            }
            _ => match ((self.find)(token), token.parse()) {
                (Some(id), _) => Expression::Name(id),
                (None, Ok(number)) => Expression::Constant(Value::Number(number)),
                (None, Err(_)) => return Err(format!("`{token}` is not defined")),
            },
        })
    }

    fn arguments(&mut self) -> Result<Vec<Expression>, String> {
        let mut arguments = Vec::new();
        while !self.take(")") {
            if !arguments.is_empty() && !self.take(",") {
                return Err("a comma or bracket is missing".into());
            }
            arguments.push(self.expression(0)?);
        }
        Ok(arguments)
    }
}
