//! How a rule names its results.

use std::fmt::Display;

use super::number::Number;
use crate::notation::Unit;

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
