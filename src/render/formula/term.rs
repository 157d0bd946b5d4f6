//! One operation of a traced rule, as a spreadsheet must write it to mean the same.

use super::tree::{Formula, call, name, text};
use crate::expression::{Binary, Expr, Node, Number, Unary};
use crate::notation::Unit;

/// Stands where a value does not apply. An empty cell would be looked up as zero.
pub const NONE: &str = "–";
pub const NO_CAPACITY: &str = "no capacity";
pub const CONSTANTS: [(&str, &str, Expr); 3] = [
    ("E_steel", "Young's modulus (MPa)", Expr::E),
    ("G_steel", "Shear modulus (MPa)", Expr::G),
    ("phi_steel", "Capacity factor of a member or ply", Expr::PHI),
];

#[derive(Clone)]
pub struct Term {
    pub formula: Formula,
    /// One of its unit in N and mm, as a power of ten.
    pub scale: i32,
    pub in_row: bool,
    pub can_fail: bool,
    /// It may be a cell with no number, which MIN and MAX would pass over.
    pub is_bare: bool,
}

pub fn scale_of(unit: Unit) -> i32 {
    unit.size().log10().round() as i32
}

impl Term {
    pub fn at(&self, scale: i32) -> Formula {
        let (formula, power) = (self.formula.clone(), self.scale - scale);
        let factor = 10f64.powi(power.abs());
        match (formula.number(), power.signum()) {
            (Some(number), -1) => (number / factor).into(),
            (_, -1) => formula / factor,
            (_, 1) => formula * factor,
            _ => formula,
        }
    }

    pub fn as_number_at(&self, scale: i32) -> Formula {
        if self.is_bare && self.scale == scale { self.at(scale) + 0.0 } else { self.at(scale) }
    }
}

/// One operation on its parts. Units are converted only where the parts differ in them.
pub fn joined(plain: Expr, parts: &[Term]) -> Term {
    use Binary::*;
    let any = |has: fn(&Term) -> bool| parts.iter().any(has);
    let (mut can_fail, mut is_bare) = (any(|part| part.can_fail), false);
    let common = |a: &Term, b: &Term| if a.formula.number().is_some() { b.scale } else { a.scale };
    let (formula, scale) = match (plain.node(), parts) {
        (Node::Unary(operation, _), [a]) => {
            can_fail |=
                matches!(operation, Unary::Sqrt | Unary::Acos) && a.formula.number().is_none();
            match operation {
                Unary::Neg => (Formula::from(0.0) - &a.formula, a.scale),
                Unary::Abs => (call!(ABS, &a.formula), a.scale),
                Unary::Not => (call!(NOT, &a.formula), 0),
                Unary::Sqrt if a.scale % 2 == 0 => (call!(SQRT, &a.formula), a.scale / 2),
                Unary::Sqrt => (call!(SQRT, a.at(0)), 0),
                Unary::Sin => (call!(SIN, a.at(0)), 0),
                Unary::Cos => (call!(COS, a.at(0)), 0),
                Unary::Acos => (call!(ACOS, a.at(0)), 0),
            }
        }
        (Node::Binary(operation, ..), [a, b]) => {
            let (x, y, scale) = (&a.formula, &b.formula, common(a, b));
            let whole = y.number().filter(|power| power.fract() == 0.0 && *power > 0.0);
            can_fail |=
                operation == Div && y.number().is_none() || operation == Pow && whole.is_none();
            // A spreadsheet holds any text to be above any number.
            let side =
                |side: &Term| if side.can_fail { side.as_number_at(scale) } else { side.at(scale) };
            let compared = |sign| (side(a).is(sign, side(b)), 0);
            match (operation, whole) {
                (Add, _) => (a.at(scale) + b.at(scale), scale),
                (Sub, _) => (a.at(scale) - b.at(scale), scale),
                (Mul, _) => (x.is("*", y), a.scale + b.scale),
                (Div, _) => (x.is("/", y), a.scale - b.scale),
                (Pow, Some(power)) => (x.is("^", y), a.scale * power as i32),
                (Pow, None) => (a.at(0).is("^", b.at(0)), 0),
                (Min, _) => (call!(MIN, a.as_number_at(scale), b.as_number_at(scale)), scale),
                (Max, _) => (call!(MAX, a.as_number_at(scale), b.as_number_at(scale)), scale),
                (Below, _) => compared("<"),
                (AtMost, _) => compared("<="),
                (Above, _) => compared(">"),
                (AtLeast, _) => compared(">="),
                (Equal, _) => compared("="),
                // AND and OR work out both sides, and pass over text.
                (And, _) if can_fail => (call!(IF, x, y, false), 0),
                (Or, _) if can_fail => (call!(IF, x, true, y), 0),
                (And, _) => (call!(AND, x, y), 0),
                (Or, _) => (call!(OR, x, y), 0),
            }
        }
        (Node::Choose(..), [truth, a, b]) => {
            let is_text = matches!(a.formula, Formula::Constant(_));
            let scale = if is_text { b.scale } else { a.scale };
            is_bare = [a, b].iter().any(|side| side.is_bare && side.scale == scale);
            (call!(IF, &truth.formula, a.at(scale), b.at(scale)), scale)
        }
        (Node::Literal(value), _) if value.is_finite() => (value.into(), 0),
        (Node::Literal(value), _) => {
            (can_fail, is_bare) = (true, true);
            (text(if value > 0.0 { NO_CAPACITY } else { NONE }), 0)
        }
        _ => (CONSTANTS.iter().find(|it| it.2 == plain).map_or(call!(PI), |it| name(it.0)), 0),
    };
    Term { formula, scale, in_row: any(|part| part.in_row), can_fail, is_bare }
}
