//! The formula of one step, in symbols or in numbers. Of a branch, it shows the side taken.

use super::graph::{Expr, Node};
use super::number::Number;
use super::operation::{Binary, Unary};
use crate::notation::{Formula, Piece, Rounded};

#[derive(Clone, Copy, PartialEq)]
pub enum In {
    Symbols,
    Numbers,
}

pub fn formula(expr: Expr, form: In) -> Formula {
    let mut row = Formula::default();
    append(&mut row, expr, form);
    row
}

/// A comparison as it came out, such as `λ ≤ 13.5` where `λ > 13.5` does not hold.
pub fn outcome(truth: Expr) -> Option<Formula> {
    match truth.node() {
        Node::Unary(Unary::Not, inner) => outcome(inner),
        Node::Binary(Binary::And | Binary::Or, ..) => None,
        Node::Binary(..) => Some(formula(truth, In::Symbols)),
        _ => None,
    }
}

fn append(row: &mut Formula, expr: Expr, form: In) {
    let of = |part| formula(part, form);
    let factor = |row: &mut Formula, part| {
        append_guarded(row, part, form, |pieces| pieces.iter().any(Piece::is_of_sum))
    };
    let pieces = &mut row.0;
    match expr.taken().node() {
        Node::Literal(value) if value.is_infinite() => pieces.push(Piece::Symbol("∞".into())),
        Node::Literal(value) => pieces.push(Piece::Number(Rounded::exact(value).to_string())),
        Node::Pi => pieces.push(Piece::Symbol("π".into())),
        Node::Input(name) => pieces.push(Piece::Symbol(name.to_string())),
        Node::Given(label) | Node::Step(label, _) => pieces.push(match form {
            In::Symbols => Piece::Symbol(label.symbol.clone()),
            In::Numbers => Piece::Number(in_newtons_and_mm(expr.value())),
        }),
        Node::Unary(Unary::Sqrt, x) => pieces.push(Piece::Root(of(x))),
        Node::Unary(Unary::Neg, x) => {
            pieces.push(Piece::Operator("−"));
            factor(row, x);
        }
        Node::Unary(function, x) => {
            pieces.extend([Piece::Function(function.name()), Piece::Brackets(of(x))]);
        }
        Node::Binary(Binary::Div, a, b) => pieces.push(Piece::Fraction(of(a), of(b))),
        Node::Binary(Binary::Pow, a, b) => {
            let base = of(a);
            let base = if base.is_atom() { base } else { Piece::Brackets(base).into() };
            pieces.push(Piece::Power(base, of(b)));
        }
        Node::Binary(Binary::Mul, a, b) => {
            factor(row, a);
            row.0.push(Piece::Operator(if form == In::Symbols { "·" } else { "×" }));
            factor(row, b);
        }
        Node::Binary(function @ (Binary::Min | Binary::Max), ..) => {
            let mut list = Formula::default();
            arguments(&mut list, expr, function, form);
            let name = if function == Binary::Min { "min" } else { "max" };
            pieces.extend([Piece::Function(name), Piece::Brackets(list)]);
        }
        Node::Binary(operation, a, b) => {
            append(row, a, form);
            row.0.push(Piece::Operator(sign(operation, Expr::holds(expr))));
            match operation {
                Binary::Sub => factor(row, b),
                _ => append_guarded(row, b, form, starts_with_sign),
            }
        }
        Node::Choose(..) | Node::Aside(..) => {}
    }
}

/// Those of `min(min(a, b), c)` are a, b and c.
fn arguments(list: &mut Formula, expr: Expr, function: Binary, form: In) {
    match expr.taken().node() {
        Node::Binary(inner, a, b) if inner == function => {
            [a, b].into_iter().for_each(|part| arguments(list, part, function, form));
        }
        _ => {
            list.0.extend((!list.0.is_empty()).then_some(Piece::Operator(",")));
            append(list, expr, form);
        }
    }
}

fn sign(operation: Binary, holds: bool) -> &'static str {
    match (operation, holds) {
        (Binary::Add, _) => "+",
        (Binary::Sub, _) => "−",
        (Binary::Below, true) | (Binary::AtLeast, false) => "<",
        (Binary::Below, false) | (Binary::AtLeast, true) => "≥",
        (Binary::Above, true) | (Binary::AtMost, false) => ">",
        (Binary::Above, false) | (Binary::AtMost, true) => "≤",
        (Binary::Equal, true) => "=",
        (Binary::Equal, false) => "≠",
        (Binary::And, _) => "and",
        _ => "or",
    }
}

/// Such pieces may not follow another operator.
fn starts_with_sign(pieces: &[Piece]) -> bool {
    pieces.first().is_some_and(Piece::is_of_sum)
}

/// Appends a part, in brackets if its pieces need them.
fn append_guarded(row: &mut Formula, part: Expr, form: In, needs_brackets: fn(&[Piece]) -> bool) {
    let start = row.0.len();
    append(row, part, form);
    if needs_brackets(&row.0[start..]) {
        let inner = Formula(row.0.split_off(start));
        row.0.push(Piece::Brackets(inner));
    }
}

/// To five figures, with a power of a thousand where it is large.
fn in_newtons_and_mm(value: f64) -> String {
    const POWERS: [(f64, &str); 5] =
        [(1e15, "10¹⁵"), (1e12, "10¹²"), (1e9, "10⁹"), (1e6, "10⁶"), (1e3, "10³")];
    match POWERS.iter().find(|(size, _)| value.abs() >= size.max(1e5)) {
        _ if value.is_infinite() => "∞".into(),
        Some((size, power)) => format!("{}×{power}", Rounded::trimmed(value / size, 5)),
        None => Rounded::trimmed(value, 5).to_string(),
    }
}
