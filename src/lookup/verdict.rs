//! From a list of checks to the one that governs. The names of each list carry its own prefix.

use super::book::Book;
use crate::expression::{Expr, Number};
use crate::render::formula::{
    Emitter, Formula, NO_CAPACITY, NONE, Output, Step, call, name, text, when,
};

pub const NOT_COVERED: &str = "not covered";

/// A name and a clause; and whether the check applies, whether it is covered, and its utilisation.
#[derive(Clone, Copy)]
pub struct Traced(pub &'static str, pub &'static str, pub [Expr; 3]);

/// The same, as a formula that gives a number, `NOT_COVERED`, `NO_CAPACITY`, or nothing where the
/// check is not called for.
pub struct Check(pub &'static str, pub &'static str, Formula);

impl Traced {
    /// The worse of two checks of one name, under the clause that holds them both.
    fn or(self, Self(_, clause, [b, is_b_covered, u_b]): Self) -> Self {
        let Self(title, own, [a, is_a_covered, u_a]) = self;
        let shared = own.rsplit_once('.').filter(|_| own != clause).map_or(own, |it| it.0);
        let covered = (is_a_covered | !a) & (is_b_covered | !b);
        let used = Expr::choose(a, u_a, 0.0).max(Expr::choose(b, u_b, 0.0));
        Self(title, if clause.starts_with(shared) { shared } else { own }, [a | b, covered, used])
    }
}

/// Emits `outputs`, in a table's rows or not, and a check for each name. A utilisation that
/// cannot be worked out has failed.
pub fn checks(
    emitter: &mut Emitter,
    (outputs, in_row): (&[Output], bool),
    traced: &[Traced],
) -> Vec<Check> {
    let mut merged: Vec<Traced> = Vec::new();
    for &check in traced {
        match merged.iter_mut().find(|first| first.0 == check.0) {
            Some(first) => *first = first.or(check),
            None => merged.push(check),
        }
    }
    emitter.emit(outputs, in_row, merged.iter().flat_map(|check| check.2));
    let in_a_cell = |Traced(title, clause, [applies, covered, used])| {
        let used = call!(IFERROR, emitter.formula(used), text(NO_CAPACITY));
        let used = emitter.choose(covered, used, text(NOT_COVERED));
        Check(title, clause, emitter.choose(applies, used, text("")))
    };
    merged.into_iter().map(in_a_cell).collect()
}

impl Check {
    pub fn step(&self, p: &str) -> Step {
        Step::new(
            name_of(p, self.0),
            format!("Utilisation: {}", self.0),
            when(format!("{p}ready"), &self.2),
        )
    }
}

pub fn name_of(p: &str, check: &str) -> String {
    format!("{p}u_{}", check.replace(|c: char| !c.is_ascii_alphanumeric(), "_"))
}

/// Each check; then the place of the one that governs, its utilisation, and whether all pass. A
/// pass needs a number.
pub fn steps(book: &mut Book, p: &str, all: &[Check]) -> Vec<Step> {
    let mut steps: Vec<Step> = all.iter().map(|check| check.step(p)).collect();
    book.runs.push((format!("{p}checks"), steps.iter().map(|step| step.name.clone()).collect()));
    let [checks, worst, utilisation] =
        ["checks", "worst", "utilisation"].map(|own| name(format!("{p}{own}")));
    let place = |sought: Formula| call!(MATCH, sought, &checks, 0.0);
    let greatest = call!(IF, call!(COUNT, &checks).is("=", 0.0), 0.0, place(call!(MAX, &checks)));
    let failing = call!(IFERROR, place(text(NO_CAPACITY)), greatest);
    let outcome = [
        ("worst", "Which check governs", call!(IFERROR, place(text(NOT_COVERED)), failing)),
        ("utilisation", "Governing utilisation", of_worst(&worst, &checks)),
        (
            "passes",
            "Every check passes",
            call!(IF, call!(ISNUMBER, &utilisation), utilisation.is("<=", 1.0), false),
        ),
    ];
    steps.extend(
        outcome.map(|(own, title, formula)| Step::new(format!("{p}{own}"), title, formula)),
    );
    steps
}

/// What a list holds for the check that governs.
pub fn of_worst(worst: &Formula, list: impl Into<Formula>) -> Formula {
    when(worst.is(">", 0.0), call!(INDEX, list, worst))
}

/// The verdict, and the words that go with it. `lists` is the prefix of the checks' names and clauses.
pub fn in_words(p: &str, lists: &str) -> [Formula; 2] {
    let worst = name(format!("{p}worst"));
    let is_uncovered = name(format!("{p}utilisation")).is("=", text(NOT_COVERED));
    let failure = call!(IF, &is_uncovered, text("NOT COVERED"), text("FAIL"));
    let listed = |list| call!(INDEX, format!("{lists}check_{list}"), &worst);
    let lead =
        call!(IF, is_uncovered, text("This workbook cannot make the check: "), text("Governs: "));
    [
        ("NOT CHECKED", call!(IF, format!("{p}passes"), text("PASS"), failure)),
        (
            "Type design actions to check them.",
            lead & listed("names")
                & when(
                    listed("clauses").is("<>", text(NONE)),
                    text(", Clause ") & listed("clauses"),
                ),
        ),
    ]
    .map(|(idle, checked)| call!(IF, worst.is("=", 0.0), text(idle), checked))
}
