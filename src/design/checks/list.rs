//! A check, and the list that collects those which may apply.

use crate::expression::{Number, step};
use crate::notation::Unit::Ratio;

/// One inequality.
#[derive(Clone, Copy, Debug)]
pub struct Check<N: Number = f64> {
    pub name: &'static str,
    /// By its 2020 number; empty where AS 4100 has none.
    pub clause: &'static str,
    pub applies: N::Truth,
    pub covered: N::Truth,
    /// Why it may not be covered.
    pub gap: &'static str,
    /// AS 4100 does not ask for it, so it has no part in the verdict.
    pub is_advice: bool,
    /// Its left-hand side over its right. Infinite where no capacity is left.
    pub utilisation: N,
    /// What the action is divided by, where there is one action.
    pub capacity: Option<N>,
}

/// An action and its capacity, or the left-hand side of an inequality whose right is 1.
pub enum Demand<N> {
    Of(N, N),
    Sum(N),
}

/// Infinite where no capacity is left.
pub fn ratio<N: Number>(action: N, capacity: N) -> N {
    unless_exhausted(capacity, action / capacity)
}

pub fn unless_exhausted<N: Number>(capacity: N, utilisation: N) -> N {
    N::choose(capacity.above(0.0), utilisation, N::from(f64::INFINITY).case("no capacity is left"))
}

pub struct List<N: Number>(pub Vec<Check<N>>);

/// The check that was just added, if it may apply.
pub struct Added<'a, N: Number>(Option<&'a mut Check<N>>);

impl<N: Number> List<N> {
    #[inline]
    pub fn add(
        &mut self,
        (name, clause): (&'static str, &'static str),
        applies: N::Truth,
        demand: impl FnOnce() -> Demand<N>,
    ) -> Added<'_, N> {
        if !N::may_hold(applies) {
            return Added(None);
        }
        let (utilisation, capacity) = match demand() {
            Demand::Of(action, capacity) => (ratio(action, capacity), Some(capacity)),
            Demand::Sum(sum) => (sum, None),
        };
        let (utilisation, covered) = (step(clause, "u", Ratio, utilisation), true.into());
        let (gap, is_advice) = ("", false);
        self.0.push(Check {
            name,
            clause,
            applies,
            covered,
            gap,
            is_advice,
            utilisation,
            capacity,
        });
        Added(self.0.last_mut())
    }

    /// A check that the method cannot make.
    #[inline]
    pub fn add_gap(
        &mut self,
        rule: (&'static str, &'static str),
        applies: N::Truth,
        gap: &'static str,
    ) {
        self.add(rule, applies, || Demand::Sum(0.0.into())).covered_if(false.into(), gap);
    }
}

impl<N: Number> Added<'_, N> {
    #[inline]
    pub fn covered_if(self, covered: N::Truth, gap: &'static str) {
        if let Some(check) = self.0 {
            (check.covered, check.gap) = (covered, gap);
        }
    }

    #[inline]
    pub fn advice(self) {
        if let Some(check) = self.0 {
            check.is_advice = true;
        }
    }
}
