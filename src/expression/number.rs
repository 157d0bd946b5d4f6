//! What a rule may do with a number, and what that means for a plain `f64`.

use std::fmt::{Debug, Display};
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::caveat::Caveats;
use super::operation::{Binary, Unary};
use crate::notation::Unit;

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

    /// See [`step`](super::step).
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
