//! A number that knows the caveats it rests on, at a cost that whole tables can bear.

use super::caveat::Caveats;
use super::number::Number;
use super::operation::{Binary, Unary, operators};

/// A limit that does not govern still passes on its caveats: were it wrong, it might govern.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Noted {
    value: f64,
    caveats: Caveats,
}

impl Noted {
    const fn sure(value: f64) -> Self {
        Self { value, caveats: Caveats::NONE }
    }
}

impl From<f64> for Noted {
    #[inline]
    fn from(value: f64) -> Self {
        Self::sure(value)
    }
}

operators!(Noted);

impl Number for Noted {
    type Truth = Self;

    const PI: Self = Self::sure(<f64 as Number>::PI);
    const E: Self = Self::sure(<f64 as Number>::E);
    const G: Self = Self::sure(f64::G);
    const PHI: Self = Self::sure(<f64 as Number>::PHI);

    #[inline]
    fn value(self) -> f64 {
        self.value
    }

    #[inline]
    fn holds(truth: Self) -> bool {
        truth.value == 1.0
    }

    #[inline]
    fn unary(self, operation: Unary) -> Self {
        Self { value: operation.apply(self.value), ..self }
    }

    #[inline]
    fn binary(self, operation: Binary, other: Self) -> Self {
        Self { value: operation.apply(self.value, other.value), ..self.in_view_of(other) }
    }

    #[inline]
    fn compare(self, comparison: Binary, other: Self) -> Self {
        self.binary(comparison, other)
    }

    #[inline]
    fn choose(truth: Self, then: impl Into<Self>, otherwise: impl Into<Self>) -> Self {
        if Self::holds(truth) { then.into() } else { otherwise.into() }.in_view_of(truth)
    }

    #[inline]
    fn in_view_of(self, reason: Self) -> Self {
        self.resting_on(reason.caveats)
    }

    #[inline]
    fn resting_on(self, caveats: impl Into<Caveats>) -> Self {
        Self { caveats: self.caveats | caveats.into(), ..self }
    }

    #[inline]
    fn caveats(self) -> Caveats {
        self.caveats
    }
}
