//! Formulas as MathML, which a browser typesets with no script.

use std::fmt::{self, Display};

use super::text::Escaped;
use crate::notation::{Formula, Piece};

/// A formula in a `math` element, after a symbol, which may be empty, and an equals sign.
pub struct Math<'a>(pub &'a str, pub &'a Formula);

impl Display for Math<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("<math>")?;
        symbol(f, self.0)?;
        f.write_str("<mo>=</mo>")?;
        pieces(f, self.1)?;
        f.write_str("</math>")
    }
}

fn token(f: &mut fmt::Formatter<'_>, [open, close]: [&str; 2], text: &str) -> fmt::Result {
    f.write_str(open)?;
    Escaped(text).fmt(f)?;
    f.write_str(close)
}

fn symbol(f: &mut fmt::Formatter<'_>, markup: &str) -> fmt::Result {
    let Some((base, lowered)) = markup.split_once('_') else {
        return token(f, ["<mi>", "</mi>"], markup);
    };
    // The star of a design action stays on the line.
    let (lowered, star) = lowered.strip_suffix('*').map_or((lowered, ""), |rest| (rest, "*"));
    token(f, ["<msub><mi>", star], base)?;
    token(f, ["</mi><mi>", "</mi></msub>"], lowered)
}

fn pieces(f: &mut fmt::Formatter<'_>, formula: &Formula) -> fmt::Result {
    formula.0.iter().try_for_each(|piece| match piece {
        Piece::Number(digits) => match digits.strip_prefix('-') {
            Some(size) => token(f, ["<mn>−", "</mn>"], size),
            None => token(f, ["<mn>", "</mn>"], digits),
        },
        Piece::Symbol(name) => symbol(f, name),
        Piece::Operator(sign) => token(f, ["<mo>", "</mo>"], sign),
        Piece::Function(name) => token(f, ["<mi>", "</mi>"], name),
        Piece::Brackets(inner) => within(f, ["<mrow><mo>(</mo>", "<mo>)</mo></mrow>"], inner),
        Piece::Root(inner) => within(f, ["<msqrt>", "</msqrt>"], inner),
        Piece::Fraction(over, under) => pair(f, ["<mfrac>", "</mfrac>"], [over, under]),
        Piece::Power(base, exponent) => pair(f, ["<msup>", "</msup>"], [base, exponent]),
    })
}

fn within(f: &mut fmt::Formatter<'_>, [open, close]: [&str; 2], inner: &Formula) -> fmt::Result {
    f.write_str(open)?;
    pieces(f, inner)?;
    f.write_str(close)
}

/// An element that takes exactly two children.
fn pair(f: &mut fmt::Formatter<'_>, [open, close]: [&str; 2], parts: [&Formula; 2]) -> fmt::Result {
    f.write_str(open)?;
    for part in parts {
        within(f, if part.0.len() == 1 { ["", ""] } else { ["<mrow>", "</mrow>"] }, part)?;
    }
    f.write_str(close)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::expression::{Expr, Number, working};
    use crate::notation::Unit::Mm;

    #[test]
    fn fractions_roots_and_subscripts_are_elements() {
        let [m, l] = ["M_x*", "<l>"].map(|symbol| Expr::given(symbol, Mm, 2.0, ""));
        let step = working(&[((m + 1.0).squared() / l).sqrt().named("", "r_y", Mm)]).pop().unwrap();
        assert_eq!(
            Math(&step.symbol, &step.formula.unwrap()).to_string(),
            "<math><msub><mi>r</mi><mi>y</mi></msub><mo>=</mo><msqrt><mfrac><msup><mrow><mo>(</mo>\
             <msub><mi>M*</mi><mi>x</mi></msub><mo>+</mo><mn>1</mn><mo>)</mo></mrow><mn>2</mn>\
             </msup><mi>&lt;l&gt;</mi></mfrac></msqrt></math>"
        );
    }
}
