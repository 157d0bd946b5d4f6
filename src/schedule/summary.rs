//! What a checked schedule comes to: its counts, its tonnes, and what must be known of it.

use super::assess::Assessed;
use crate::design::{Verdict, advice_is_exceeded};
use crate::input::text::{counted, listed};

const MOST_NAMED: usize = 6;

/// The places of those that fail, from the worst; then of those not covered; then of the rest.
pub fn worst_first(members: &[Assessed]) -> Vec<usize> {
    let rank = |at: usize| {
        let class = [Verdict::Pass, Verdict::NotCovered, Verdict::Fail];
        let verdict = members[at].verdict();
        (class.iter().position(|&it| it == verdict), members[at].utilisation().unwrap_or(0.0))
    };
    let mut order: Vec<usize> = (0..members.len()).collect();
    order.sort_by(|&a, &b| rank(b).0.cmp(&rank(a).0).then(rank(b).1.total_cmp(&rank(a).1)));
    order
}

pub fn count(members: &[Assessed], verdict: Verdict) -> usize {
    members.iter().filter(|member| member.verdict() == verdict).count()
}

/// Such as `12 members under 30 load cases`.
pub fn extent(members: &[Assessed]) -> String {
    let cases = members.iter().map(|member| member.scheduled.cases.len()).sum();
    format!("{} under {}", counted(members.len(), "member"), counted(cases, "load case"))
}

/// `None` where no member has a length.
pub fn tonnes(members: &[Assessed]) -> Option<String> {
    let masses: Vec<[f64; 2]> = members.iter().filter_map(Assessed::masses).collect();
    let [scheduled, resized] = masses.iter().copied().reduce(|a, b| [a[0] + b[0], a[1] + b[1]])?;
    let lacking = match members.len() - masses.len() {
        0 => String::new(),
        count => {
            format!(" This leaves out {} with no length or no section.", counted(count, "member"))
        }
    };
    Some(format!("Steel: {scheduled:.2} t as scheduled, and {resized:.2} t as resized.{lacking}"))
}

/// What must be known of one member's verdict, a sentence to each.
pub fn warnings(member: &Assessed) -> Vec<String> {
    let Some(trial) = &member.trial else { return Vec::new() };
    let gap = trial.check().filter(|check| check.value().is_none()).map(|check| check.gap);
    let advice = trial.advice.iter().map(|name| advice_is_exceeded(name));
    let ours = gap.into_iter().chain(trial.cautions.iter().map(|caution| caution.meaning()));
    let ours = advice.chain(ours.map(String::from)).chain(trial.caveats.notes());
    trial.member.section.warnings.iter().cloned().chain(ours).collect()
}

/// Each warning once, after the marks of the members that carry it.
pub fn all_warnings(members: &[Assessed]) -> Vec<String> {
    let (mut places, mut found) =
        (std::collections::HashMap::new(), Vec::<(String, Vec<String>)>::new());
    for member in members {
        for warning in warnings(member) {
            let at = *places.entry(warning.clone()).or_insert(found.len());
            if at == found.len() {
                found.push((warning, Vec::new()));
            }
            found[at].1.push(member.scheduled.mark.clone());
        }
    }
    found
        .iter()
        .map(|(warning, marks)| format!("{}: {warning}", listed(marks, MOST_NAMED)))
        .collect()
}
