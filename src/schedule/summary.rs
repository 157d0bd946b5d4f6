//! What a checked schedule comes to: its order, its counts and its tonnes.

use super::assess::Assessed;
use crate::design::Verdict;
use crate::input::text::counted;

/// The places of those that fail, from the worst; then of those not covered; then of the rest.
pub fn worst_first(members: &[Assessed]) -> Vec<usize> {
    let class = [Verdict::Pass, Verdict::NotCovered, Verdict::Fail];
    let rank = |member: &Assessed| {
        let verdict = member.verdict();
        (class.iter().position(|&it| it == verdict), member.utilisation().unwrap_or(0.0))
    };
    let mut ranked: Vec<_> = members.iter().map(rank).enumerate().collect();
    ranked.sort_by(|(_, a), (_, b)| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
    ranked.into_iter().map(|(at, _)| at).collect()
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
