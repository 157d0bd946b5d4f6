//! The numbers that each input of a design may take.

use super::inputs::MOST_ACTION;
use crate::quantity::{Argument, Assumptions};

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub least: f64,
    pub most: f64,
    /// As it is printed; empty for a ratio or a count.
    pub unit: &'static str,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A size, whose direction is said another way.
    Action,
    Count,
    Other,
}

const fn action(unit: &'static str) -> Limits {
    Limits { least: 0.0, most: MOST_ACTION, unit, kind: Kind::Action }
}

const fn count(most: f64) -> Limits {
    Limits { least: 0.0, most, unit: "", kind: Kind::Count }
}

pub const fn between(least: f64, most: f64, unit: &'static str) -> Limits {
    Limits { least, most, unit, kind: Kind::Other }
}

const fn like(argument: Argument) -> Limits {
    between(argument.least, argument.most, argument.unit.printed())
}

pub const MOMENT: Limits = action("kNm");
pub const FORCE: Limits = action("kN");
pub const LINE_LOAD: Limits = action("kN/m");
pub const SIGNED_MOMENT: Limits = between(-MOST_ACTION, MOST_ACTION, "kNm");
pub const LENGTH: Limits = like(Argument::EFFECTIVE_LENGTH);
pub const SPAN: Limits = like(Argument::SPAN);
pub const BEARING: Limits = like(Argument::BEARING_LENGTH);
pub const CONNECTION: Limits = like(Argument::CONNECTION);
pub const ALPHA_M: Limits = between(*Assumptions::ALPHA_M.start(), *Assumptions::ALPHA_M.end(), "");
pub const DEFLECTION: Limits =
    between(*Assumptions::DEFLECTION_LIMITS.start(), *Assumptions::DEFLECTION_LIMITS.end(), "");
pub const SIGNED_RATIO: Limits = between(-1.0, 1.0, "");
/// The least of these is there to refuse a size that was given in metres.
pub const SPACING: Limits = between(50.0, 100_000.0, "mm");
pub const SIZE: Limits = between(3.0, 200.0, "mm");
pub const ALLOWANCE: Limits = between(0.0, 1000.0, "mm");
pub const COUNT: Limits = count(100.0);
pub const ENDS: Limits = count(2.0);

impl Limits {
    pub fn value_name(self) -> &'static str {
        if self.unit.is_empty() { "N" } else { self.unit }
    }

    pub fn admit(self, number: f64) -> Result<f64, String> {
        let Self { least, most, unit, kind } = self;
        if (least..=most).contains(&number) && (kind != Kind::Count || number.fract() == 0.0) {
            // Adding zero turns −0 into 0.
            return Ok(number + 0.0);
        }
        Err(match kind {
            Kind::Action if number < 0.0 => "give the action's size, with no sign; an axial force \
                                             is either --compression or --tension"
                .into(),
            Kind::Count => format!("give a whole number from {least} to {most}"),
            _ => format!("give a number from {least} to {most} {unit}").trim_end().into(),
        })
    }

    pub fn parse(self, text: &str) -> Result<f64, String> {
        self.admit(text.trim().parse().unwrap_or(f64::NAN))
    }
}
