//! A formula as a tree, and its text.

use std::fmt;
use std::rc::Rc;

use super::value::Value;

/// Where a formula is wanted, a string is a defined name; words go through [`text`].
#[derive(Clone, Debug)]
pub enum Formula {
    Constant(Value),
    Name(Rc<str>),
    Infix(&'static str, Rc<[Formula; 2]>),
    Call(&'static str, Rc<[Formula]>),
}

pub fn text(words: impl AsRef<str>) -> Formula {
    Formula::Constant(words.as_ref().into())
}

pub fn name(name: impl AsRef<str>) -> Formula {
    Formula::Name(name.as_ref().into())
}

/// `call!(IF, "ready", 1.0, text(""))`
macro_rules! call {
    ($function:ident $(, $argument:expr)* $(,)?) => {
        $crate::render::formula::Formula::Call(stringify!($function), [$($argument.into()),*].into())
    };
}
pub(crate) use call;

/// Empty unless `holds`.
pub fn when(holds: impl Into<Formula>, then: impl Into<Formula>) -> Formula {
    call!(IF, holds, then, text(""))
}

macro_rules! conversions {
    ($($from:ty => $make:expr),*) => {$(impl From<$from> for Formula {
        fn from(value: $from) -> Self {
            $make(value)
        }
    })*};
}
conversions!(&str => name, String => name, &Formula => Formula::clone, f64 => constant, bool => constant);

fn constant(value: impl Into<Value>) -> Formula {
    Formula::Constant(value.into())
}

macro_rules! operators {
    ($($trait:ident $method:ident $sign:literal),*) => {$(
        impl<R: Into<Formula>> std::ops::$trait<R> for Formula {
            type Output = Self;

            fn $method(self, other: R) -> Self {
                self.is($sign, other)
            }
        }
    )*};
}
operators!(Add add "+", Sub sub "-", Mul mul "*", Div div "/", BitAnd bitand "&");

impl Formula {
    /// Any operator, by its sign.
    pub fn is(&self, sign: &'static str, other: impl Into<Self>) -> Self {
        Self::Infix(sign, Rc::new([self.clone(), other.into()]))
    }

    /// If it is a plain number.
    pub fn number(&self) -> Option<f64> {
        if let Self::Constant(Value::Number(number)) = self { Some(*number) } else { None }
    }

    /// How many functions are nested in it.
    pub fn depth(&self) -> usize {
        let deepest = |parts: &[Self]| parts.iter().map(Self::depth).max().unwrap_or(0);
        match self {
            Self::Infix(_, sides) => deepest(&**sides),
            Self::Call(_, arguments) => 1 + deepest(arguments),
            Self::Constant(_) | Self::Name(_) => 0,
        }
    }

    /// How tightly it holds together. All operators group to the left.
    fn binding(&self) -> u8 {
        match self {
            Self::Infix("^", _) => 5,
            Self::Infix("*" | "/", _) => 4,
            Self::Infix("+" | "-", _) => 3,
            Self::Constant(Value::Number(number)) if *number < 0.0 => 3,
            Self::Infix("&", _) => 2,
            Self::Infix(..) => 1,
            _ => 6,
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Constant(Value::Number(number)) => write!(f, "{number}"),
            Self::Constant(Value::Truth(truth)) => {
                f.write_str(if *truth { "TRUE" } else { "FALSE" })
            }
            Self::Constant(Value::Text(words)) => write!(f, "\"{}\"", words.replace('"', "\"\"")),
            Self::Constant(Value::Blank) => Ok(()),
            Self::Name(name) => f.write_str(name),
            Self::Infix(sign, sides) => {
                let side = |side: &Self, least| match side.binding() < least {
                    true => format!("({side})"),
                    false => side.to_string(),
                };
                let own = self.binding();
                write!(f, "{}{sign}{}", side(&sides[0], own), side(&sides[1], own + 1))
            }
            Self::Call(function, arguments) => {
                let arguments: Vec<String> = arguments.iter().map(Self::to_string).collect();
                write!(f, "{function}({})", arguments.join(","))
            }
        }
    }
}

/// A named formula.
#[derive(Clone, Debug)]
pub struct Step {
    pub name: String,
    /// As markup, with its unit.
    pub title: String,
    pub formula: Formula,
}

impl Step {
    pub fn new(
        name: impl Into<String>,
        title: impl Into<String>,
        formula: impl Into<Formula>,
    ) -> Self {
        Self { name: name.into(), title: title.into(), formula: formula.into() }
    }
}
