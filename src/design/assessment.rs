//! The verdict on one member, in plain numbers. It is quick, and keeps no working.

use super::case::Case;
use super::caution::Caution;
use super::checks::Check;
use super::inputs::Design;
use super::section_data::SectionData;
use crate::as4100::Member;
use crate::expression::{Noted, Number};

/// A member with its data at hand. Make it once, to try it against any number of designs.
pub struct Candidate<'a> {
    pub member: &'a Member<'a>,
    data: SectionData,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Pass,
    Fail,
    NotCovered,
}

impl Verdict {
    pub fn of(utilisation: Option<f64>) -> Self {
        match utilisation {
            None => Self::NotCovered,
            Some(utilisation) if utilisation <= 1.0 => Self::Pass,
            Some(_) => Self::Fail,
        }
    }

    pub const fn in_words(self) -> &'static str {
        ["pass", "fail", "not covered"][self as usize]
    }
}

impl<N: Number> Check<N> {
    /// `None` where it is not covered.
    pub fn value(&self) -> Option<f64> {
        Some(self.utilisation.value()).filter(|value| N::holds(self.covered) && !value.is_nan())
    }

    pub fn is_exceeded_advice(&self) -> bool {
        self.is_advice && self.value().is_none_or(|utilisation| utilisation > 1.0)
    }
}

/// The place of the utilisation that decides: one that is not covered, or else the greatest.
pub fn worst(utilisations: impl Iterator<Item = (usize, Option<f64>)>) -> Option<usize> {
    let ranks = utilisations.map(|(place, value)| (place, (value.is_none(), value.unwrap_or(0.0))));
    // Of equals the first is named, and the simpler checks come first.
    ranks.reduce(|worst, next| if next.1 > worst.1 { next } else { worst }).map(|(place, _)| place)
}

/// The place of the check that decides. Advice never does.
pub fn governing<N: Number>(checks: &[Check<N>]) -> Option<usize> {
    let deciding = checks.iter().enumerate().filter(|(_, check)| !check.is_advice);
    worst(deciding.map(|(place, check)| (place, check.value())))
}

/// The warning that goes with a verdict, for the advice of this name.
pub fn advice_is_exceeded(name: &str) -> String {
    format!("The advice on {name} is exceeded, though AS 4100 does not ask for that check.")
}

/// A member's data, with capacities for the holes that the design has in its flanges.
pub fn data_for<N: Number>(member: &Member<N>, design: &Design) -> SectionData<N> {
    let data = SectionData::of(member);
    let diameter = Some(design.hole_diameter).filter(|&diameter| diameter > 0.0);
    if design.flange_holes > 0.0 { data.with_holes(member, diameter) } else { data }
}

impl<'a> Candidate<'a> {
    pub fn new(member: &'a Member<'a>) -> Self {
        Self { member, data: SectionData::of(member) }
    }

    fn with_case<R>(&self, design: &Design, read: impl FnOnce(Case) -> R) -> R {
        match design.flange_holes > 0.0 {
            true => read(Case::new(&data_for(self.member, design), design)),
            false => read(Case::new(&self.data, design)),
        }
    }

    pub fn assess(&self, design: &Design) -> Assessment<'a> {
        Assessment { member: self.member, checks: self.with_case(design, |case| case.checks()) }
    }

    pub fn cautions(&self, design: &Design) -> Vec<Caution> {
        that_hold(self.with_case(design, |case| case.cautions()))
    }

    /// Both from one working of the case.
    pub fn assess_with_cautions(&self, design: &Design) -> (Assessment<'a>, Vec<Caution>) {
        self.with_case(design, |case| {
            (Assessment { member: self.member, checks: case.checks() }, that_hold(case.cautions()))
        })
    }

    /// Those that bear on its capacities, whatever the design.
    pub fn own_cautions(&self) -> Vec<Caution> {
        that_hold(Caution::of_section(&self.data))
    }
}

fn that_hold(cautions: impl IntoIterator<Item = (Caution, bool)>) -> Vec<Caution> {
    cautions.into_iter().filter_map(|(caution, holds)| holds.then_some(caution)).collect()
}

/// The checks, each with the standing of the rules that it rests on.
pub fn noted_checks(member: &Member, design: &Design) -> Vec<Check<Noted>> {
    let (numbers, truths) = (design.numbers(), design.truths());
    let noted = Design::from_fn(|at, _| numbers[at].into(), |at, _| truths[at].into());
    Case::new(&data_for(member.noted(), design), &noted).checks()
}

pub struct Assessment<'a> {
    pub member: &'a Member<'a>,
    /// Advice included. Empty if the design has no actions.
    pub checks: Vec<Check>,
}

impl Assessment<'_> {
    pub fn governing(&self) -> Option<&Check> {
        self.checks.get(governing(&self.checks)?)
    }

    /// `None` if nothing was checked, or a check is not covered.
    pub fn utilisation(&self) -> Option<f64> {
        self.governing()?.value()
    }

    pub fn passes(&self) -> bool {
        Verdict::of(self.utilisation()) == Verdict::Pass
    }

    pub fn exceeded_advice(&self) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(|check| check.is_exceeded_advice())
    }
}
