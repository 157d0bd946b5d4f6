//! What goes beside a verdict, for a spreadsheet or a script that must work out when it does.

use std::collections::BTreeMap;

use super::assessment::advice_is_exceeded;
use super::case::Case;
use super::caution::Caution;
use super::checks::Check;
use super::section_data::SectionData;
use crate::as4100::Member;
use crate::expression::{Caveat, Expr, Number, Resting};

pub struct Remark {
    pub about: About,
    /// As markup.
    pub words: String,
    pub holds: Expr,
}

#[derive(Clone, Copy, PartialEq)]
pub enum About {
    Caution(Caution),
    /// The advice of this name is exceeded.
    Advice(&'static str),
    /// A result rests on a rule that print has not confirmed.
    Standing,
}

/// A caveat, and the places of the numbers in a section's data that rest on it.
type Pattern = (&'static Caveat, Vec<usize>);

/// The few patterns in which the data of a job's sections carry caveats.
#[derive(Default)]
pub struct Carried(Vec<Pattern>);

fn patterns(member: &Member) -> Vec<Pattern> {
    let (noted, mut found) = (member.noted(), BTreeMap::new());
    for (place, number) in
        SectionData::of(noted).with_holes(noted, None).numbers().iter().enumerate()
    {
        for caveat in number.caveats().list() {
            found.entry(caveat.rule).or_insert((caveat, Vec::new())).1.push(place);
        }
    }
    found.into_values().collect()
}

fn are_alike(a: &Pattern, b: &Pattern) -> bool {
    std::ptr::eq(a.0, b.0) && a.1 == b.1
}

impl Carried {
    pub fn among(members: &[Member]) -> Self {
        let mut all = Vec::new();
        for pattern in members.iter().flat_map(patterns) {
            if !all.iter().any(|known| are_alike(known, &pattern)) {
                all.push(pattern);
            }
        }
        Self(all)
    }

    /// Whether the member has each pattern.
    pub fn by(&self, member: &Member) -> Vec<bool> {
        let own = patterns(member);
        self.0.iter().map(|known| own.iter().any(|it| are_alike(known, it))).collect()
    }

    /// `has` says whether the section has the pattern at a place.
    pub fn resting(
        &self,
        section: &SectionData<Expr>,
        mut has: impl FnMut(usize) -> Expr,
    ) -> Resting {
        let (mut resting, numbers) = (Resting::default(), section.numbers());
        for (pattern, (caveat, places)) in self.0.iter().enumerate() {
            let has = has(pattern);
            places.iter().for_each(|&place| resting.suppose(numbers[place], caveat, has));
        }
        resting
    }
}

impl Check<Expr> {
    /// Whether it gives a number, and that number.
    pub fn result(&self) -> (Expr, Expr) {
        (self.applies & self.covered, self.utilisation)
    }
}

impl Case<'_, Expr> {
    /// On the checks, and on the `capacities` that are shown with them, each where its truth holds.
    pub fn remarks(&self, resting: &mut Resting, capacities: &[(Expr, Expr)]) -> Vec<Remark> {
        let (own, is_idle) = (Caution::of_section(self.section), !self.design.has_actions());
        let (checks, mut all) = (self.checks(), Vec::new());
        for check in checks.iter().filter(|check| check.is_advice) {
            let holds = check.applies & !check.utilisation.at_most(1.0);
            all.push(Remark {
                about: About::Advice(check.name),
                words: advice_is_exceeded(check.name),
                holds,
            });
        }
        let mut cautions: BTreeMap<_, _> = self.cautions().into_iter().collect();
        for (caution, holds) in own {
            let under_actions = cautions.entry(caution).or_insert(holds);
            *under_actions = *under_actions | (is_idle & holds);
        }
        all.extend(cautions.into_iter().map(|(caution, holds)| Remark {
            about: About::Caution(caution),
            words: caution.meaning().into(),
            holds,
        }));
        let results = checks.iter().map(Check::result).chain(capacities.iter().copied());
        all.extend(resting.any_of(results).into_iter().map(|(caveat, holds)| Remark {
            about: About::Standing,
            words: caveat.to_string(),
            holds,
        }));
        all
    }
}
