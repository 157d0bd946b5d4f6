//! What must be known of the members' verdicts, each thing said once.

use std::collections::HashMap;

use super::assess::Assessed;
use crate::design::advice_is_exceeded;
use crate::input::text::listed;
use crate::notation::Sentence;
use crate::render::verdict;

const MOST_NAMED: usize = 6;

pub struct Warnings {
    /// Those of the members, each after the first few of its marks, and then those of the reading.
    pub all: Vec<Sentence>,
    /// For each member, the places of its own.
    of_members: Vec<Vec<usize>>,
}

impl Warnings {
    pub fn of(members: &[Assessed], doubts: &[String]) -> Self {
        let (mut places, mut found) = (HashMap::new(), Vec::<(Sentence, Vec<String>)>::new());
        let mut place = |warning: Sentence, mark: &str| {
            let at = *places.entry(warning).or_insert_with_key(|warning| {
                found.push((warning.clone(), Vec::new()));
                found.len() - 1
            });
            found[at].1.push(mark.to_owned());
            at
        };
        let mut own_places = |member: &Assessed| {
            let own = of_member(member).into_iter().map(|it| place(it, &member.scheduled.mark));
            let mut own: Vec<usize> = own.collect();
            own.sort_unstable();
            own
        };
        let of_members = members.iter().map(&mut own_places).collect();
        let named = found.into_iter().map(|(Sentence { plain, ours }, marks)| Sentence {
            plain: format!("{}: {plain}", listed(&marks, MOST_NAMED)),
            ours,
        });
        Self { all: named.chain(doubts.iter().cloned().map(Sentence::from)).collect(), of_members }
    }

    /// Such as `1, 3`, for the member at this place.
    pub fn numbers(&self, member: usize) -> String {
        let own = self.of_members.get(member).into_iter().flatten();
        own.map(|at| (at + 1).to_string()).collect::<Vec<_>>().join(", ")
    }
}

fn of_member(member: &Assessed) -> Vec<Sentence> {
    let Some(trial) = &member.trial else { return Vec::new() };
    let gap = trial.check().filter(|check| check.value().is_none());
    let gap = gap.map(|check| format!("{}.", verdict::unchecked(check.name, check.gap)));
    let advice = trial.advice.iter().map(|name| advice_is_exceeded(name));
    let cautions = trial.cautions.iter().map(|caution| caution.meaning().to_owned());
    let ours = advice.chain(gap).chain(cautions).chain(trial.caveats.notes());
    let ours = ours.map(|words| Sentence { plain: String::new(), ours: words.into() });
    trial.member.section.warnings.iter().cloned().map(Sentence::from).chain(ours).collect()
}
