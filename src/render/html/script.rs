//! From the graph of a traced rule to JavaScript, whose arithmetic is the engine's own.

use std::collections::HashMap;

use crate::expression::{Binary, Expr, Node, Number, Shared, Unary};
use crate::render::text::put;

/// The body of a function: a constant for each part that is used twice. An input's name is its code.
#[derive(Default)]
pub struct Script {
    graph: Shared,
    codes: HashMap<Expr, String>,
    pub lines: String,
}

impl Script {
    /// `roots` are all that `code` will be asked for.
    pub fn of(roots: impl IntoIterator<Item = Expr>) -> Self {
        let mut script = Self::default();
        roots.into_iter().for_each(|root| _ = script.graph.used(root));
        script
    }

    pub fn code(&mut self, expr: Expr) -> String {
        let plain = self.graph.plain(expr);
        if let Some(code) = self.codes.get(&plain) {
            return code.clone();
        }
        let parts: Vec<String> = plain.parts().into_iter().map(|part| self.code(part)).collect();
        let mut code = match (plain.node(), parts.as_slice()) {
            (Node::Input(code), _) => code.to_string(),
            (Node::Unary(operation, _), [a]) => unary(operation, a),
            (Node::Binary(operation, ..), [a, b]) => binary(operation, a, b),
            (Node::Choose(..), [truth, a, b]) => format!("({truth} ? {a} : {b})"),
            _ => format!("({})", plain.value()).replace("inf", "Infinity"),
        };
        let label = self.graph.label(plain);
        if !parts.is_empty() && (self.graph.uses(plain) > 1 || label.is_some()) {
            let name = format!("n{}", self.codes.len());
            let symbol = label.map(|label| format!(" // {}", label.symbol)).unwrap_or_default();
            put!(self.lines, "  const {name} = {code};{symbol}\n");
            code = name;
        }
        self.codes.insert(plain, code.clone());
        code
    }
}

fn unary(operation: Unary, a: &str) -> String {
    let before = match operation {
        Unary::Neg => "-",
        Unary::Not => "!",
        Unary::Abs => "Math.abs",
        Unary::Sqrt => "Math.sqrt",
        Unary::Sin => "Math.sin",
        Unary::Cos => "Math.cos",
        Unary::Acos => "Math.acos",
    };
    format!("({before}({a}))")
}

fn binary(operation: Binary, a: &str, b: &str) -> String {
    let sign = match operation {
        Binary::Min => return format!("Math.min({a}, {b})"),
        Binary::Max => return format!("Math.max({a}, {b})"),
        Binary::Add => "+",
        Binary::Sub => "-",
        Binary::Mul => "*",
        Binary::Div => "/",
        Binary::Pow => "**",
        Binary::Below => "<",
        Binary::AtMost => "<=",
        Binary::Above => ">",
        Binary::AtLeast => ">=",
        Binary::Equal => "===",
        Binary::And => "&&",
        Binary::Or => "||",
    };
    format!("({a} {sign} {b})")
}
