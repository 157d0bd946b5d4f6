//! A formula as it is laid out, for any writer to typeset. Its `Display` is one line of markup.

use std::fmt;

/// Pieces from left to right, with every bracket that they need when fractions are stacked.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Formula(pub Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    /// Such as `0.9`, `-12` or `86.4×10⁶`.
    Number(String),
    /// As markup, such as `φM_sx`.
    Symbol(String),
    /// `+`, `−`, `·`, `×`, `,` or a comparison.
    Operator(&'static str),
    /// An upright name, such as `min`. Its brackets follow.
    Function(&'static str),
    Brackets(Formula),
    /// The numerator and the denominator.
    Fraction(Formula, Formula),
    /// The base and the exponent.
    Power(Formula, Formula),
    Root(Formula),
}

impl From<Piece> for Formula {
    fn from(piece: Piece) -> Self {
        Self(vec![piece])
    }
}

impl Piece {
    /// Whether a factor that holds it needs brackets: it joins terms, or has a sign.
    pub fn is_of_sum(&self) -> bool {
        match self {
            Self::Operator(sign) => matches!(*sign, "+" | "−"),
            Self::Number(digits) => digits.starts_with('-'),
            _ => false,
        }
    }
}

impl Formula {
    /// Whether it can be raised to a power without brackets.
    pub fn is_atom(&self) -> bool {
        match self.0.as_slice() {
            [Piece::Number(digits)] => !digits.contains(['-', '×']),
            [Piece::Symbol(_) | Piece::Brackets(_)] => true,
            _ => false,
        }
    }

    /// Whether it is a number and nothing more.
    pub fn is_number(&self) -> bool {
        matches!(self.0.as_slice(), [Piece::Number(_)])
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, is_bare: bool) -> fmt::Result {
        if is_bare { write!(f, "{self}") } else { write!(f, "({self})") }
    }
}

impl serde::Serialize for Formula {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(index, piece)| match piece {
            Piece::Number(text) | Piece::Symbol(text) => f.write_str(text),
            Piece::Function(name) => f.write_str(name),
            Piece::Operator(",") => f.write_str(", "),
            Piece::Operator(sign) if index == 0 || *sign == "·" => f.write_str(sign),
            Piece::Operator(sign) => write!(f, " {sign} "),
            Piece::Brackets(inner) => inner.write(f, false),
            Piece::Fraction(over, under) => {
                let is_tight = matches!(under.0.as_slice(), [Piece::Power(..) | Piece::Root(_)]);
                over.write(f, !over.0.iter().any(Piece::is_of_sum))?;
                f.write_str("/")?;
                under.write(f, is_tight || under.is_atom())
            }
            Piece::Power(base, exponent) => match exponent.0.as_slice() {
                [Piece::Number(digit)] if digit == "2" => write!(f, "{base}²"),
                [Piece::Number(digit)] if digit == "3" => write!(f, "{base}³"),
                _ => write!(f, "{base}^").and_then(|()| exponent.write(f, exponent.is_atom())),
            },
            Piece::Root(inner) => f.write_str("√").and_then(|()| inner.write(f, inner.is_atom())),
        })
    }
}
