//! What a rule may do with a number, and what that means for a plain `f64`.

use std::fmt::{Debug, Display};
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::caveat::Caveats;
use crate::notation::Unit;

/// Angles are in radians.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Neg,
    Abs,
    Sqrt,
    Sin,
    Cos,
    Acos,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
    Below,
    AtMost,
    Above,
    AtLeast,
    Equal,
    And,
    Or,
}

impl Unary {
    pub const fn name(self) -> &'static str {
        ["−", "abs", "√", "sin", "cos", "acos", "not"][self as usize]
    }

    /// A truth is 1 or 0.
    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Neg => -x,
            Self::Abs => x.abs(),
            Self::Sqrt => x.sqrt(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Acos => x.acos(),
            Self::Not => (x != 1.0).into(),
        }
    }
}

impl Binary {
    /// A truth is 1 or 0. Unlike `f64::min`, the lesser of NaN and a number is NaN, so that a
    /// limit which could not be worked out is never passed over.
    #[inline(always)]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
            Self::Pow if b == 2.0 => a * a,
            Self::Pow if b == 3.0 => a * a * a,
            Self::Pow => a.powf(b),
            Self::Min if a <= b || a.is_nan() => a,
            Self::Max if a >= b || a.is_nan() => a,
            Self::Min | Self::Max => b,
            Self::Below => (a < b).into(),
            Self::AtMost => (a <= b).into(),
            Self::Above => (a > b).into(),
            Self::AtLeast => (a >= b).into(),
            Self::Equal => (a == b).into(),
            Self::And => (a == 1.0 && b == 1.0).into(),
            Self::Or => (a == 1.0 || b == 1.0).into(),
        }
    }
}

/// The four operations with an `R` on the right, which give an `N`.
pub trait Arithmetic<R, N>:
    Add<R, Output = N> + Sub<R, Output = N> + Mul<R, Output = N> + Div<R, Output = N>
{
}

impl<L, R, N> Arithmetic<R, N> for L where
    L: Add<R, Output = N> + Sub<R, Output = N> + Mul<R, Output = N> + Div<R, Output = N>
{
}

/// Lets `Number` say what an `f64` can do, so that `2.0 * x` needs no `where` clause in each rule.
/// It must say so of `f64` with `f64` too, or the compiler takes every right-hand side for an `N`.
pub trait Literal {
    type Is;
}

impl<N> Literal for N {
    type Is = f64;
}

macro_rules! methods {
    ($($unary:ident $u:ident),*; $($binary:ident $b:ident),*; $($test:ident $t:ident),*) => {
        $(#[inline(always)]
        fn $unary(self) -> Self {
            self.unary(Unary::$u)
        })*
        $(#[inline(always)]
        fn $binary(self, other: impl Into<Self>) -> Self {
            self.binary(Binary::$b, other.into())
        })*
        $(#[inline(always)]
        fn $test(self, other: impl Into<Self>) -> Self::Truth {
            self.compare(Binary::$t, other.into())
        })*
    };
}

/// A number in N and mm. Symbols and words are markup, and cost nothing unless they are traced.
pub trait Number:
    Copy
    + Debug
    + From<f64>
    + Arithmetic<Self, Self>
    + Arithmetic<f64, Self>
    + Neg<Output = Self>
    + Literal<Is = f64>
    + Literal<Is: Arithmetic<Self, Self> + Arithmetic<f64, f64>>
    + 'static
{
    /// The outcome of a comparison, or a fact about a section. Combine with `&`, `|` and `!`.
    type Truth: Copy
        + Debug
        + From<bool>
        + BitAnd<Output = Self::Truth>
        + BitOr<Output = Self::Truth>
        + Not<Output = Self::Truth>;

    const PI: Self;
    /// Young's modulus (Clause 1.4).
    const E: Self;
    /// The shear modulus (Clause 1.4).
    const G: Self;
    /// The capacity factor of a member (Table 3.4).
    const PHI: Self;

    /// Branch on this only for what depends on the section alone: a spreadsheet's input has none.
    fn value(self) -> f64;
    /// As `value`, for a truth.
    fn holds(truth: Self::Truth) -> bool;
    fn unary(self, operation: Unary) -> Self;
    fn binary(self, operation: Binary, other: Self) -> Self;
    fn compare(self, comparison: Binary, other: Self) -> Self::Truth;

    /// A branch on a length or an action. The side that is not taken may be infinite or NaN.
    fn choose(truth: Self::Truth, then: impl Into<Self>, otherwise: impl Into<Self>) -> Self;

    /// False only where the truth is known not to hold, so that idle work can be skipped.
    #[inline(always)]
    fn may_hold(truth: Self::Truth) -> bool {
        Self::holds(truth)
    }

    /// A value that the working starts from.
    #[inline(always)]
    fn given(_symbol: impl Display, _unit: Unit, value: f64, _title: impl Display) -> Self {
        value.into()
    }

    /// See [`step`].
    #[inline(always)]
    fn named(self, _clause: &'static str, _symbol: impl Display, _unit: Unit) -> Self {
        self
    }

    /// Words for the step that this is part of. On a side of `choose`, `min` or `max`, they
    /// appear only if that side governs.
    #[inline(always)]
    fn case(self, _words: impl Display) -> Self {
        self
    }

    /// The same number, which `reason` picked out: it gains that one's steps and caveats.
    #[inline(always)]
    fn in_view_of(self, _reason: Self) -> Self {
        self
    }

    /// Passes a rule's standing to all that is worked out from this. Takes a `&Caveat`, or an
    /// `Option` of one.
    #[inline(always)]
    fn resting_on(self, _caveats: impl Into<Caveats>) -> Self {
        self
    }

    /// Always empty for an `f64`.
    fn caveats(self) -> Caveats {
        Caveats::NONE
    }

    methods!(
        abs Abs, sqrt Sqrt, sin Sin, cos Cos, acos Acos;
        pow Pow, min Min, max Max;
        below Below, at_most AtMost, above Above, at_least AtLeast, equals Equal
    );

    #[inline(always)]
    fn squared(self) -> Self {
        self.pow(2.0)
    }

    #[inline(always)]
    fn cubed(self) -> Self {
        self.pow(3.0)
    }

    /// √(self + b²) + b, which keeps its figures where b is large and negative.
    #[inline(always)]
    fn root_with(self, b: Self) -> Self {
        let root = (self + b.squared()).sqrt();
        if b.value() < 0.0 { self / (root - b) } else { root + b }
    }
}

/// A line of working, `symbol = formula`. The clause has its 2020 number, or is empty.
#[inline(always)]
pub fn step<N: Number>(clause: &'static str, symbol: impl Display, unit: Unit, formula: N) -> N {
    formula.named(clause, symbol, unit)
}

/// `None` if there are none.
#[inline]
pub fn least<N: Number>(numbers: impl IntoIterator<Item = N>) -> Option<N> {
    numbers.into_iter().reduce(|a, b| a.min(b))
}

/// A result that is the lesser of two limits.
#[derive(Clone, Copy, Debug)]
pub struct Lesser<N = f64> {
    pub value: N,
    pub first: N,
    pub second: N,
}

impl<N: Number> Lesser<N> {
    /// Each limit comes with the words for its governing.
    #[inline(always)]
    pub fn step(
        clause: &'static str,
        symbol: impl Display,
        unit: Unit,
        [(first, if_first), (second, if_second)]: [(N, &str); 2],
    ) -> Self {
        let value = step(clause, symbol, unit, first.case(if_first).min(second.case(if_second)));
        Self { value, first, second }
    }

    pub fn second_governs(self) -> bool {
        self.second.value() < self.first.value()
    }
}

impl Number for f64 {
    type Truth = bool;

    const PI: Self = std::f64::consts::PI;
    const E: Self = 200_000.0;
    const G: Self = 80_000.0;
    const PHI: Self = 0.9;

    #[inline(always)]
    fn value(self) -> f64 {
        self
    }

    #[inline(always)]
    fn holds(truth: bool) -> bool {
        truth
    }

    #[inline(always)]
    fn unary(self, operation: Unary) -> Self {
        operation.apply(self)
    }

    #[inline(always)]
    fn binary(self, operation: Binary, other: Self) -> Self {
        operation.apply(self, other)
    }

    #[inline(always)]
    fn compare(self, comparison: Binary, other: Self) -> bool {
        comparison.apply(self, other) == 1.0
    }

    #[inline(always)]
    fn choose(truth: bool, then: impl Into<Self>, otherwise: impl Into<Self>) -> Self {
        if truth { then.into() } else { otherwise.into() }
    }
}

/// The operators of a number that is also its own truth.
macro_rules! operators {
    ($number:ty) => {
        operators!($number: Add add Add, Sub sub Sub, Mul mul Mul, Div div Div);
        operators!($number, BitAnd bitand And);
        operators!($number, BitOr bitor Or);
        operators!($number, Neg neg);
        operators!($number, Not not);

        impl From<bool> for $number {
            fn from(truth: bool) -> Self {
                f64::from(truth).into()
            }
        }
    };
    ($number:ty: $($trait:ident $method:ident $operation:ident),*) => {$(
        operators!($number, $trait $method $operation);

        impl std::ops::$trait<f64> for $number {
            type Output = Self;

            #[inline]
            fn $method(self, other: f64) -> Self {
                self.binary(Binary::$operation, other.into())
            }
        }

        impl std::ops::$trait<$number> for f64 {
            type Output = $number;

            #[inline]
            fn $method(self, other: $number) -> $number {
                <$number>::from(self).binary(Binary::$operation, other)
            }
        }
    )*};
    ($number:ty, $trait:ident $method:ident $operation:ident) => {
        impl std::ops::$trait for $number {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                self.binary(Binary::$operation, other)
            }
        }
    };
    ($number:ty, $trait:ident $method:ident) => {
        impl std::ops::$trait for $number {
            type Output = Self;

            #[inline]
            fn $method(self) -> Self {
                self.unary(Unary::$trait)
            }
        }
    };
}

pub(super) use operators;
