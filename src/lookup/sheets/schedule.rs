//! Many members, a row to each, with the working of each row on a sheet behind.

use super::design;
use super::rows::{self, Common};
use crate::design::entries::{self, Entry};
use crate::lookup::book::{Book, Column, Grid, Head, Look, Rule, Source, Table};
use crate::lookup::key::Key;
use crate::lookup::{input, verdict};
use crate::notation::Unit::Ratio;
use crate::render::formula::{Formula, Step, call, name, text, when};

const P: &str = "schedule_";
const ROWS: usize = 200;
/// These come before the results, and the other inputs after.
const USUAL: [&str; 9] =
    ["moment", "moment_y", "shear", "compression", "tension", "l_e", "alpha_m", "l_ex", "l_ey"];

fn own(key: &str) -> String {
    format!("{P}{key}")
}

/// What a section in a grade is looked up by: the same however it is spaced or cased, and with
/// nothing that MATCH would take for a wildcard.
pub fn search_key(section: &str, grade: &str) -> Formula {
    let typed = call!(UPPER, text("K") & section & text("|") & grade);
    let spelt = [(" ", ""), ("\u{a0}", ""), ("×", "X"), ("*", "X"), ("?", "¿"), ("~", "¬")];
    let whole = [(".0|", "|"), (".0S", "S"), (".0R", "R"), (".0C", "C")];
    spelt
        .into_iter()
        .chain(whole)
        .fold(typed, |key, (old, new)| call!(SUBSTITUTE, key, text(old), text(new)))
}

pub fn add(book: &mut Book, common: Common, key: &Key) {
    let mut working = readiness(common);
    working.extend(rows::steps(book, common, key, P, true));
    working.retain(|step| step.name != own("utilisation"));
    let words = key.in_words(P, &rows::read_warnings(P));
    working.push(Step::new(own("all_warnings"), "Its warnings, in words", words));

    let about = "A member to a row: type it, or paste its values. Further inputs lie right of the \
                 results, and the Key sheet explains each sign.";
    let table = Table::new("Schedule", about, (P, Some("all_schedule_")), ROWS);
    let mut grid = Grid { table, heads: Vec::new(), summary: summary() };
    for (key, title, width) in
        [("mark", "Mark", 70), ("section", "Section", 124), ("grade", "Grade", 52)]
    {
        let column = Column {
            name: key.into(),
            title: title.into(),
            source: Source::Typed(Rule::AnyText, Vec::new()),
        };
        grid.push(column, Head { symbol: String::new(), look: Look::TextInput, width });
    }
    let usual = USUAL.iter().filter_map(|key| entries::all().find(|entry| entry.key == *key));
    usual.for_each(|entry| ask(&mut grid, entry));
    results(&mut grid, key);
    let further = Vec::from_iter(entries::all().filter(|entry| !USUAL.contains(&entry.key)));
    further.iter().for_each(|entry| ask(&mut grid, entry));

    book.runs.extend([
        (
            own("first_inputs"),
            ["mark", "section", "grade"].into_iter().chain(USUAL).map(own).collect(),
        ),
        (own("further_inputs"), further.iter().map(|entry| own(entry.key)).collect()),
    ]);
    book.grid = Some(grid);
    let mut behind =
        Table::new("Schedule working", "The working of each row of the schedule.", (P, None), ROWS);
    behind.columns.push(Column::counter("Member", 1));
    book.tables.push(behind.with(working));
}

fn ask(grid: &mut Grid, entry: &Entry) {
    let rule = Rule::from(entry.takes);
    let (look, width) = if matches!(rule, Rule::Choice(_)) {
        (Look::TextInput, 130)
    } else {
        (Look::NumberInput, 80)
    };
    let symbol =
        if entry.unit == Ratio { entry.symbol.into() } else { entry.unit.behind(entry.symbol) };
    let column = Column {
        name: entry.key.into(),
        title: entry.title.into(),
        source: Source::Typed(rule, Vec::new()),
    };
    grid.push(column, Head { symbol, look, width });
}

fn results(grid: &mut Grid, key: &Key) {
    let [verdict, _] = verdict::in_words(P, "");
    let (worst, ready) = (name(own("worst")), own("ready"));
    let listed = |list: &str| verdict::of_worst(&worst, list);
    let or_else =
        |sound: Formula, unsound: Formula| when(own("is_used"), call!(IF, &*ready, sound, unsound));
    for (own_name, title, look, width, formula) in [
        ("utilisation", "Utilisation", Look::Utilisation, 76, listed(&own("checks"))),
        ("verdict", "Verdict", Look::RowVerdict, 100, or_else(verdict, text("NO RESULT"))),
        (
            "governs",
            "Governs, or what is wrong",
            Look::Wrapped,
            230,
            or_else(listed("check_names") & key.on_advice(P), name(own("problem"))),
        ),
        ("clause", "Clause", Look::Label, 56, listed("check_clauses")),
        ("warning_signs", "Signs", Look::Wrapped, 90, name(own("signs"))),
        ("warnings", "Warnings", Look::Wrapped, 620, name(own("all_warnings"))),
    ] {
        let column =
            Column { name: own_name.into(), title: title.into(), source: Source::Formula(formula) };
        grid.push(column, Head { symbol: String::new(), look, width });
    }
}

fn summary() -> Formula {
    let count = |verdict: &str| call!(COUNTIF, "all_schedule_verdict", text(verdict));
    let counts =
        [("FAIL", " fail, "), ("NOT COVERED", " not covered, "), ("NO RESULT", " with no result")];
    counts.into_iter().fold(count("PASS") & text(" pass, "), |all, (verdict, words)| {
        all & count(verdict) & text(words)
    })
}

/// From a row's inputs to its member's row of Data, and to whether it can be checked.
fn readiness(common: Common) -> Vec<Step> {
    let (is_used, sought) = (name(own("is_used")), name(own("search_key")));
    let typed = call!(COUNTA, own("first_inputs")) + call!(COUNTA, own("further_inputs"));
    let if_used = |formula: Formula| call!(IF, &is_used, call!(IFERROR, formula, 0.0), 0.0);
    let mut steps = vec![
        Step::new(own("is_used"), "Anything is typed", typed.is(">", 0.0)),
        Step::new(
            own("search_key"),
            "What it is looked up by",
            if_used(search_key(&own("section"), &own("grade"))),
        ),
        Step::new(
            own("member_row"),
            "Its row of Data",
            if_used(call!(MATCH, &sought, "all_search_key", 0.0)),
        ),
    ];
    let is_twice = call!(COUNTIF, "all_search_key", &sought).is(">", 1.0);
    let mut problems = vec![
        (call!(NOT, &is_used), text("Empty.")),
        (
            name(own("member_row")).is("=", 0.0),
            text("This workbook has no such section in that grade."),
        ),
        (is_twice, text("Two sections have names like this: use the Section sheet.")),
    ];
    for entry in entries::all() {
        let (cell, rule) = (own(entry.key), Rule::from(entry.takes));
        if let Rule::Choice(list) = &rule {
            let title = format!("Place in its list: {}", entry.title);
            steps.push(Step::new(format!("{cell}_at"), title, if_used(input::place(&cell, list))));
        }
        problems.push(input::problem(
            &cell,
            entry.title,
            input::test(&cell, &rule, entry.unit),
            false,
        ));
    }
    let (conflicts, shared) =
        design::conflicts(P, true, common.job, |d| (!d.has_actions(), "Type an action to check."));
    [steps, shared, input::readiness(P, problems, conflicts)].concat()
}
