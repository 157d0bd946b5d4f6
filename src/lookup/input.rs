//! An input, and the formula that says what is wrong with it. Validation alone is not enough: it
//! does not stop a paste, a deletion, or a choice that has gone stale.

use super::book::Rule;
use crate::design::MOST_ACTION;
use crate::notation::Unit;
use crate::render::formula::{Formula, Step, call, name, text};

/// Whether what `input` holds is sound, and what to say if not. A choice's place is `{input}_at`.
pub fn test(input: &str, rule: &Rule, unit: Unit) -> (Formula, String) {
    let cell = name(input);
    let (kind, least, most, mut tests) = match rule {
        Rule::Number(range) => ("number", *range.start(), *range.end(), Vec::new()),
        Rule::Whole(range) => {
            let is_whole = call!(INT, &cell).is("=", &cell);
            ("whole number", (*range.start()).into(), (*range.end()).into(), vec![is_whole])
        }
        _ => return (name(format!("{input}_at")).is(">", 0.0), "choose one from the list".into()),
    };
    tests.extend([cell.is(">=", least), cell.is("<=", most)]);
    let advice = match (least < 0.0, most < MOST_ACTION) {
        (_, true) => format!("type a {kind} from {least} to {}", unit.after(most)),
        (true, _) => format!("type it in {}", unit.printed()),
        (false, _) => format!("type its size in {}, with no sign", unit.printed()),
    };
    (call!(IF, call!(ISNUMBER, cell), Formula::Call("AND", tests.into()), false), advice)
}

/// When an input is unsound, and what to say then.
pub fn problem(
    input: &str,
    title: &str,
    (is_sound, advice): (Formula, String),
    is_needed: bool,
) -> (Formula, Formula) {
    let is_unsound = call!(IFERROR, call!(NOT, is_sound), true);
    let holds =
        if is_needed { is_unsound } else { call!(IF, call!(ISBLANK, input), false, is_unsound) };
    (holds, text(format!("{title}: {advice}.")))
}

/// The place of a choice in its list, or zero. MATCH takes * and ? as wildcards, so what it finds
/// is compared again.
pub fn place(input: &str, list: &str) -> Formula {
    let found = call!(MATCH, name(input) & text(""), list, 0.0);
    call!(IFERROR, call!(IF, call!(EXACT, call!(INDEX, list, &found), input), found, 0.0), 0.0)
}

/// `{p}problem` has the words of the first problem that holds, and `{p}ready` says that none does.
/// They are taken a few to a cell, since formulas nest only so deep.
pub fn first_problem(p: &str, problems: Vec<(Formula, Formula)>) -> Vec<Step> {
    let (mut steps, mut rest) = (Vec::new(), text(""));
    for (place, some) in problems.chunks(16).enumerate().rev() {
        let own =
            if place == 0 { format!("{p}problem") } else { format!("{p}later_problem_{place}") };
        let first = some.iter().rfold(rest, |rest, (holds, words)| call!(IF, holds, words, rest));
        rest = name(&own);
        steps.push(Step::new(own, "The first thing that is wrong", first));
    }
    steps.push(Step::new(format!("{p}ready"), "Nothing is wrong", rest.is("=", text(""))));
    steps
}

/// Each input is sound at `{p}inputs_ready`; at `{p}ready` none of the `conflicts` between them holds.
pub fn readiness(
    p: &str,
    own: Vec<(Formula, Formula)>,
    conflicts: Vec<(Formula, String)>,
) -> Vec<Step> {
    let are_sound = name(format!("{p}inputs_ready"));
    let unsound = (call!(NOT, &are_sound), name(format!("{p}inputs_problem")));
    let conflicts = conflicts
        .into_iter()
        .map(|(holds, words)| (call!(IF, &are_sound, holds, false), text(words)));
    [
        first_problem(&format!("{p}inputs_"), own),
        first_problem(p, [unsound].into_iter().chain(conflicts).collect()),
    ]
    .concat()
}

/// The name of the cell that says what is wrong with an input.
pub fn problem_of(input: &str) -> String {
    format!("problem_{input}")
}
