//! What a quantity is, and its value and working for a subject.

use std::ops::RangeInclusive;

use super::argument::Argument;
use super::subject::Subject;
use super::value::{Mark, Value};
use crate::as4100::Member;
use crate::as4100::lateral::MOST_ALPHA_M;
use crate::as4100::loads::DEFLECTION_LIMIT;
use crate::expression::{Expr, Node, Noted, Number, Step, scoped, working};
use crate::notation::{Markup, Rounding, Unit};

/// What a job may set that changes a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Assumptions {
    pub alpha_m: f64,
    /// The span over the greatest deflection.
    pub deflection_limit: f64,
}

impl Assumptions {
    /// What a job, an option or a cell of the lookup workbook may give.
    pub const ALPHA_M: RangeInclusive<f64> = 0.1..=MOST_ALPHA_M;
    pub const DEFLECTION_LIMITS: RangeInclusive<f64> = 10.0..=10_000.0;
}

impl Default for Assumptions {
    fn default() -> Self {
        Self { alpha_m: 1.0, deflection_limit: DEFLECTION_LIMIT }
    }
}

/// How a quantity is rounded, and which way an error in it is unsafe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A design capacity, which includes φ.
    Capacity,
    /// A worked-out property or factor.
    Property,
    /// A dimension or a looked-up value, printed with the digits that it has.
    Given,
    /// What something else must provide, so that too low is unsafe.
    Demand,
}

impl Kind {
    /// How it is rounded in a book that rounds this way.
    pub fn rounding(self, of_book: Rounding) -> Rounding {
        match (self, of_book) {
            (Self::Given, _) => Rounding::Nearest,
            (Self::Demand, Rounding::Down) => Rounding::Up,
            _ => of_book,
        }
    }
}

/// What an evaluator is given.
#[derive(Clone, Copy)]
pub(super) struct Case<N> {
    /// In N and mm, and named as its argument. Zero where there is none.
    pub at: N,
    pub assumptions: Assumptions,
}

impl<N: Number> Case<N> {
    pub fn alpha_m(self) -> N {
        N::given("α_m", Unit::Ratio, self.assumptions.alpha_m, "moment modification factor")
    }

    pub fn deflection_limit(self) -> N {
        let limit = self.assumptions.deflection_limit;
        N::given("n", Unit::Ratio, limit, "the span over the greatest deflection")
    }
}

/// Gives a value in N and mm, or `None` where the quantity does not apply. If the subject is a
/// member, that comes with it in numbers of the same kind.
pub(super) type Evaluator<N> =
    Box<dyn Fn(&Subject, Option<&Member<N>>, Case<N>) -> Option<Value<N>> + Send + Sync>;

pub struct Quantity {
    /// As in `values.csv`.
    pub name: String,
    pub symbol: Markup,
    pub title: Markup,
    pub unit: Unit,
    /// By its 2020 number; empty where there is none.
    pub clause: &'static str,
    pub argument: Option<Argument>,
    pub kind: Kind,
    pub(super) evaluate: Evaluator<Noted>,
    pub(super) trace: Evaluator<Expr>,
}

impl std::fmt::Debug for Quantity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.name)
    }
}

impl Quantity {
    /// The argument that is taken where none is given: a section's standard hole.
    pub fn usual_at(&self, subject: &Subject) -> Option<f64> {
        self.argument?.usual(subject.member()?.section)
    }

    fn case<N: Number>(
        &self,
        subject: &Subject,
        at: Option<f64>,
        assumptions: Assumptions,
    ) -> Option<Case<N>> {
        let at = at.or_else(|| self.usual_at(subject));
        let at = match self.argument {
            Some(argument) => argument.given(at.filter(|&at| argument.admits(at))?),
            None => 0.0.into(),
        };
        Some(Case { at, assumptions })
    }

    /// The value in `self.unit`, with `at` in the argument's unit. `None` where the quantity
    /// does not apply to the subject, or `at` is missing or out of range.
    pub fn value(
        &self,
        subject: &Subject,
        at: Option<f64>,
        assumptions: Assumptions,
    ) -> Option<Value> {
        let member = subject.member().map(Member::noted);
        let mut value = (self.evaluate)(subject, member, self.case(subject, at, assumptions)?)?;
        if self.kind == Kind::Capacity
            && subject.member().is_some_and(Member::needs_stiffeners)
            && self.argument != Some(Argument::STIFFENER_SPACING)
        {
            value.mark = Some(Mark::NeedsStiffeners);
        }
        value.in_unit(self.unit)
    }

    /// The traced number, in N and mm. `member` is the subject's own, traced.
    pub fn traced(
        &self,
        subject: &Subject,
        member: Option<&Member<Expr>>,
        at: Option<f64>,
        assumptions: Assumptions,
    ) -> Option<Expr> {
        let number =
            (self.trace)(subject, member, self.case(subject, at, assumptions)?)?.number()?;
        Some(match number.taken().node() {
            _ if !number.value().is_finite() => return None,
            Node::Given(_) | Node::Step(..) => number,
            _ => number.named(self.clause, &self.symbol, self.unit),
        })
    }

    /// The calculation of a number, from the given values to the result, which is the last step.
    /// A value that is only integrated or looked up has that one step.
    pub fn working(
        &self,
        subject: &Subject,
        at: Option<f64>,
        assumptions: Assumptions,
    ) -> Option<Vec<Step>> {
        scoped(|| {
            let member = subject.member().map(Member::traced);
            Some(working(&[self.traced(subject, member.as_ref(), at, assumptions)?]))
        })
    }
}
