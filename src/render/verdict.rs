//! A member's verdict in words, as markup, for the terminal and the calculation sheet alike.

use super::terminal::utilisation;
use crate::design::{Outcome, Verdict, WorkedCheck};

/// What follows PASS or FAIL: the check that governs, and any advice that is exceeded.
pub fn reason(outcome: &Outcome, governing: &WorkedCheck) -> String {
    let name = governing.name;
    let reason = match governing.gap {
        Some(gap) => unchecked(name, gap),
        None => format!("{name} governs ({})", utilisation(governing.utilisation)),
    };
    outcome.exceeded_advice().fold(reason, |reason, check| format!("{reason}; {}", exceeded(check)))
}

pub fn unchecked(check: &str, gap: &str) -> String {
    format!("{check} cannot be checked: {gap}")
}

/// Such as `the advice on twisting is exceeded (1.154, with φN_cz = 780 kN)`.
pub fn exceeded(check: &WorkedCheck) -> String {
    let capacity = check.capacity.as_ref().map(|capacity| format!(", with {capacity}"));
    let (name, utilisation) = (check.name, utilisation(check.utilisation));
    format!("the advice on {name} is exceeded ({utilisation}{})", capacity.unwrap_or_default())
}

/// What stands beside a check in a list. Nothing, for one that simply passes.
pub fn flag(check: &WorkedCheck) -> &'static str {
    match (check.is_advice, check.verdict()) {
        (true, Verdict::Pass) => "advice",
        (true, _) => "advice: exceeded",
        (false, Verdict::Fail) => "fails",
        (false, _) => "",
    }
}
