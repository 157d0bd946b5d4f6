//! The one registry: each quantity's name, symbol, unit and clause, and how to evaluate it.

mod argument;
mod capacities;
mod fasteners;
mod properties;
mod registry;
mod subject;
#[cfg(test)]
mod tests;
mod value;

use std::ops::RangeInclusive;

use crate::as4100::lateral::MOST_ALPHA_M;
use crate::as4100::loads::DEFLECTION_LIMIT;
use crate::as4100::{Member, Step, Working};
use crate::notation::{Markup, Rounding, Unit};

pub use argument::Argument;
pub use registry::{all, find};
pub use subject::{ANY_GRADE, Subject};
pub use value::{Mark, Reading, Value};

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

/// What an evaluator is given. `at` is in N and mm.
#[derive(Clone, Copy)]
struct Case {
    at: f64,
    assumptions: Assumptions,
}

/// Gives a value in N and mm, or `None` where the quantity does not apply.
type Evaluator = Box<dyn Fn(&Subject, Case, &mut Working) -> Option<Value> + Send + Sync>;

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
    /// The symbol of its step in the working.
    worked_as: String,
    evaluate: Evaluator,
}

impl std::fmt::Debug for Quantity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.name)
    }
}

impl Quantity {
    /// The value in `self.unit`, with `at` in the argument's unit. `None` where the quantity
    /// does not apply to the subject, or `at` is missing or out of range.
    pub fn value(
        &self,
        subject: &Subject,
        at: Option<f64>,
        assumptions: Assumptions,
    ) -> Option<Value> {
        self.value_with(subject, at, assumptions, &mut Working::off())
    }

    /// As `value`, adding its steps to a working that already has the member's.
    pub fn value_with(
        &self,
        subject: &Subject,
        at: Option<f64>,
        assumptions: Assumptions,
        w: &mut Working,
    ) -> Option<Value> {
        let at = match self.argument {
            Some(argument) => at.filter(|&at| argument.admits(at))? * argument.unit.size(),
            None => 0.0,
        };
        let mut value = (self.evaluate)(subject, Case { at, assumptions }, w)?;
        if let Reading::Number(number) = &mut value.reading {
            *number = Some(*number / self.unit.size()).filter(|number| number.is_finite())?;
        }
        Some(value)
    }

    /// The calculation of a number, from the given values to the result, which is the last step.
    /// A value that is only integrated or looked up has that one step.
    pub fn working(
        &self,
        subject: &Subject,
        at: Option<f64>,
        assumptions: Assumptions,
    ) -> Option<Vec<Step>> {
        let mut w = Working::on();
        if let Subject::Member(member) = subject {
            Member::with_working(member.section, member.grade, &mut w).ok()?;
        }
        self.value_with(subject, at, assumptions, &mut w)?.number()?;
        w.leading_to(&self.worked_as)
    }
}
