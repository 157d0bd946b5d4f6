//! The sheets that repeat the clause formulas: for every member, and for every point of the charts.

use std::collections::HashSet;
use std::rc::Rc;

use super::design;
use crate::as4100::Member;
use crate::lookup::book::{Column, Source, Step, Table};
use crate::lookup::fields::{self, Field};
use crate::lookup::formula::rename;
use crate::lookup::{clauses, verdict};

pub const CURVES: &str = "Curves";
const INTERVALS: usize = 40;

/// Numbers the rows from `first`.
fn counter<'a>(title: &str, first: usize) -> Column<'a> {
    let source = Source::Given(Box::new(move |row| ((row + first) as f64).into()));
    Column { name: "number".into(), title: title.into(), source }
}

/// `members` are lightest first, so the first rows that pass are the selector's answer.
pub fn data<'a>(members: Vec<&'a Member<'a>>) -> Table<'a> {
    let members: Rc<[&Member]> = members.into();
    let mut columns = vec![counter("Row", 1)];
    columns.extend(fields::all().into_iter().map(|Field { name, title, read }| {
        let members = members.clone();
        Column { name, title, source: Source::Given(Box::new(move |row| read(members[row]))) }
    }));
    let mut steps = vec![
        Step::new(
            "is_named",
            "1 if it is the section chosen",
            "IF(IFERROR(AND(EXACT(designation,section),EXACT(family_code,family)),FALSE),1,0)",
        ),
        Step::new(
            "is_chosen",
            "1 if it is also the grade chosen",
            "IF(IFERROR(EXACT(grade_name,grade),FALSE),is_named,0)",
        ),
        Step::new(
            "ready",
            "The selector searches it",
            "IF(sel_ready,AND(OR(sel_family_at<=1,EXACT(family_code,sel_family)),\
             OR(sel_grade_at<=1,EXACT(grade_name,sel_grade)),OR(ISBLANK(sel_max_depth),\
             depth<=sel_max_depth)),FALSE)",
        ),
    ];
    steps.extend(clauses::all());
    steps.extend(clauses::CHECKS.iter().map(|check| check.step("")));
    steps.extend(verdict::steps(""));
    steps.push(Step::new(
        "outcome",
        "Its row, if it passes",
        r#"IF(passes,number,IF(utilisation="not covered",utilisation,""))"#,
    ));

    let mut own: HashSet<String> = steps.iter().map(|step| step.name.clone()).collect();
    own.extend(columns.iter().map(|column| column.name.clone()).chain(["checks".into()]));
    let in_row = |name: &str| match name {
        _ if own.contains(name) => Some(format!("row_{name}")),
        _ => design::NAMES.contains(&name).then(|| format!("sel_{name}")),
    };
    columns.extend(steps.into_iter().map(|step| renamed(step, in_row)));
    Table {
        sheet: "Data",
        about: "Each section in each grade, lightest first, and its checks under the selector's \
                actions.",
        prefix: "row_",
        whole: Some("all_"),
        rows: members.len(),
        columns,
    }
}

pub fn checks_of_a_row() -> (String, Vec<String>) {
    ("row_checks".into(), clauses::CHECKS.iter().map(|check| check.step("row_").name).collect())
}

pub fn curves<'a>() -> Table<'a> {
    let steps = clauses::by_length();
    let at_point = |name: &str| match name {
        "l_e" | "l_ex" | "l_ey" => Some("curve_length".into()),
        _ => steps.iter().any(|step| step.name == name).then(|| format!("curve_{name}")),
    };
    let length = format!("chart_length*curve_number/{INTERVALS}");
    let mut columns =
        vec![counter("Point", 0), Step::new("length", "Effective length (m)", length).into()];
    columns.extend(steps.iter().map(|step| renamed(step.clone(), at_point)));
    Table {
        sheet: CURVES,
        about: "The chosen section at each length of its charts.",
        prefix: "curve_",
        whole: None,
        rows: INTERVALS + 1,
        columns,
    }
}

fn renamed<'a>(step: Step, new_name: impl Fn(&str) -> Option<String>) -> Column<'a> {
    Step { formula: rename(&step.formula, new_name), ..step }.into()
}
