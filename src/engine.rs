//! Answers the reader of section lists from the rules, through the registry of quantities.

use crate::as4100::{Grades, Member};
use crate::input::engine::{Engine, Rise, Steel};
use crate::notation::{Rounded, Unit};
use crate::quantity::{self, Argument, Assumptions, Kind, Subject};
use crate::section::{Family, Section};

pub struct Rules<'a> {
    pub grades: &'a Grades,
    /// The job's grades; empty for those that each section lists.
    pub chosen: &'a [String],
}

impl Rules<'_> {
    fn members<'a>(
        &'a self,
        section: &'a Section,
        chosen: &[String],
    ) -> impl Iterator<Item = Member<'a>> + use<'a> {
        let grades = self.grades.chosen(section, chosen).unwrap_or_default();
        grades.into_iter().filter_map(|grade| Member::new(section, grade).ok())
    }
}

impl Engine for Rules<'_> {
    fn has_grade(&self, family: Family, name: &str) -> bool {
        self.grades.find(family.product(), name).is_some()
    }

    fn steels(&self, section: &Section) -> Vec<Steel> {
        let steel = |Member { grade, steel, .. }: Member| Steel {
            grade: grade.name.clone(),
            fyf: steel.fyf,
            fyw: steel.fyw,
            fu: steel.fu,
        };
        self.members(section, self.chosen).map(steel).collect()
    }

    fn greatest_rise(&self, section: &Section, reference: &Section) -> Option<Rise> {
        // The job's grades may be those of other products.
        let is_made = self.chosen.iter().any(|name| self.has_grade(section.family, name));
        let rises =
            self.members(section, if is_made { self.chosen } else { &[] }).filter_map(|member| {
                rise(
                    &Subject::Member(&member),
                    &Subject::Member(&Member::new(reference, member.grade).ok()?),
                )
            });
        rises.max_by(|a, b| a.share.total_cmp(&b.share))
    }
}

fn rise(subject: &Subject, reference: &Subject) -> Option<Rise> {
    let capacities = quantity::all().iter().filter(|quantity| quantity.kind == Kind::Capacity);
    let cases = capacities.flat_map(|q| trials(q.argument).iter().map(move |&at| (q, at)));
    let ratios = cases.filter_map(|(quantity, at)| {
        let value = |of| quantity.value(of, at, Assumptions::default())?.number();
        Some((value(subject)? / value(reference).filter(|&value| value > 0.0)?, quantity, at))
    });
    // Of equal rises the first is named, since the registry has the common capacities first.
    let (ratio, quantity, at) = ratios.reduce(|a, b| if b.0 > a.0 + 1e-9 { b } else { a })?;
    let at = at.zip(quantity.argument);
    let at = at.map(|(at, argument)| format!(" at {}", argument.unit.after(Rounded::exact(at))));
    Some(Rise { share: ratio - 1.0, capacity: quantity.name.clone() + &at.unwrap_or_default() })
}

/// The lengths, or other arguments, that a capacity is compared at.
fn trials(argument: Option<Argument>) -> &'static [Option<f64>] {
    match argument.map(|argument| argument.unit) {
        None => &[None],
        Some(Unit::M) => &[Some(1.0), Some(3.0), Some(6.0), Some(12.0)],
        Some(Unit::Mm) => &[None, Some(100.0), Some(1500.0)],
        Some(_) => &[Some(0.5)],
    }
}
