//! The lightest sections that pass every check.

use std::collections::BTreeSet;

use super::design::{self, Example};
use super::rows::{self, Common};
use crate::as4100::Member;
use crate::design::Design;
use crate::design::entries::{
    ACTIONS, ANGLES, DIAGRAM, FURTHER, Group, HOLES, LENGTHS, SEGMENT, WEB,
};
use crate::expression::Expr;
use crate::lookup::book::{Book, Column, Content, Look, Rule, Table};
use crate::lookup::form::{Form, Line, WHOLE_WIDTH};
use crate::lookup::key::{self, Key};
use crate::lookup::verdict::NOT_COVERED;
use crate::notation::Unit::Mm;
use crate::quantity::Mark;
use crate::render::formula::{NONE, Step, Value, call, name, text, when};

const LISTED: usize = 10;
/// No grade can have this name.
const ANY: &str = "(any)";

pub fn add(book: &mut Book, members: &[Member], example: &Example, common: Common, key: &Key) {
    let Common { job, provenance, .. } = common;
    listed_rows(book, common, key);
    let families: BTreeSet<_> = members.iter().map(|member| member.section.family).collect();
    let grades: BTreeSet<&str> = members.iter().map(|member| member.grade.name.as_str()).collect();
    book.list("any_family", [ANY].into_iter().chain(families.iter().map(|family| family.code())));
    book.list("any_grade", [ANY].into_iter().chain(grades));
    book.work("sel_passing", "How many pass", call!(COUNT, "all_outcome"));
    book.work(
        "sel_uncovered",
        "How many are not covered",
        call!(COUNTIF, "all_outcome", text(NOT_COVERED)),
    );

    let mut form = Form::new(book, job, "Selector", "Lightest sections");
    let any_pass = name("sel_passing").is(">", 0.0);
    let verdict = call!(IF, &any_pass, name("sel_passing") & text(" PASS"), text("NONE PASSES"));
    let listed = text("The lightest are listed below, each grade on its own line.");
    let left_out = text(" Left out, as a check is not covered: ") & "sel_uncovered" & text(".");
    let message = call!(IF, any_pass, listed, text("No section passes every check."))
        & when(name("sel_uncovered").is(">", 0.0), left_out)
        & when(
            "sel_leaves_out_bars",
            text(" Bars and flats are searched only by family, or as ties."),
        );
    form.banner("sel_", [verdict, message], text(""));
    form.row += 1;
    // It opens with no span and no bearing length, which its example does not use.
    let opening: Vec<_> =
        example.inputs.iter().filter(|it| !["span", "b_s"].contains(&it.0)).cloned().collect();
    let ask = |form: &mut Form, groups: &[Group]| {
        groups.iter().for_each(|group| design::ask(form, "sel_", group, &opening));
    };
    form.side_by_side(
        |form| {
            ask(form, &[ACTIONS]);
            limits(form, example.member);
        },
        |form| ask(form, &[LENGTHS, WEB]),
    );
    form.row += 1;
    ranking(&mut form);
    key::legend(&mut form, "on_selector", 9);
    form.side_by_side(
        |form| ask(form, &[SEGMENT, DIAGRAM, ANGLES]),
        |form| ask(form, &[HOLES, FURTHER]),
    );
    let idle = |d: &Design<Expr>| (!d.has_actions(), "Type an action to carry.");
    let (conflicts, steps) = design::conflicts("sel_", false, job, idle);
    form.book.working.extend(steps);
    form.finish_inputs("sel_", conflicts);
    form.note(Content::Markup(design::ASSUMED.into()));
    if members.iter().any(|member| !member.section.warnings.is_empty()) {
        read_warnings(&mut form);
    }
    form.finish(provenance);
}

/// The warnings are worked out only for the sections that are listed.
fn listed_rows(book: &mut Book, common: Common, key: &Key) {
    let is_listed = name("sel_passing").is(">=", "listed_number");
    let mut steps = vec![
        Step::new("listed_ready", "This many pass", &is_listed),
        Step::new(
            "listed_member_row",
            "Its row of Data",
            when(is_listed, call!(SMALL, "all_outcome", "listed_number")),
        ),
    ];
    steps.extend(rows::steps(book, common, key, "listed_", false));
    let shown = call!(IF, name("listed_signs").is("=", text("")), text(NONE), "listed_signs");
    steps.push(Step::new("listed_shown_signs", "As the selector shows them", shown));
    let about = "The warnings of each section that the selector lists.";
    let mut table = Table::new("Selector working", about, ("listed_", Some("all_listed_")), LISTED);
    table.columns.push(Column::counter("Place", 1));
    book.tables.push(table.with(steps));
    let each = (1..=LISTED).map(|place| call!(INDEX, "all_listed_signs", place as f64));
    book.work(
        "sel_signs",
        "The signs of them all",
        each.fold(text(""), |all, next| all & text(" ") & next),
    );
}

/// What the mark stands for, on each line of the ranking that carries it.
fn read_warnings(form: &mut Form) {
    let sign = Mark::Warning.sign();
    for place in 1..=LISTED {
        let row = name(format!("pick_row_{place}"));
        let words = call!(INDEX, "all_read_warnings", &row);
        let line =
            text(format!("{sign}  ")) & format!("pick_section_{place}") & text(": ") & &words;
        let formula = when(row.is(">", 0.0), when(words.is("<>", text(NONE)), line));
        let step = Step::new(format!("pick_read_warnings_{place}"), "", formula);
        form.formula(WHOLE_WIDTH, Look::Warning, step).lines = 2;
        form.row += 1;
    }
}

fn limits(form: &mut Form, member: &Member) {
    form.heading("Limits on the search, each optional");
    let family = member.section.family.code();
    form.choice("Family", "sel_family", family, "any_family", false);
    form.choice("Grade", "sel_grade", ANY, "any_grade", false);
    let line = Line("Greatest depth", "d", Mm, "");
    form.input(line, "sel_max_depth", Value::Blank, Rule::Number(10.0..=100_000.0), false);
}

fn ranking(form: &mut Form) {
    let columns = [
        (0..=0, "Section", "section", Look::Label, "all_designation"),
        (1..=1, "Grade", "grade", Look::Label, "all_grade_name"),
        (2..=2, "kg/m", "mass", Look::Figure, "all_mass"),
        (3..=3, "Depth (mm)", "depth", Look::Given, "all_depth"),
        (4..=5, "Utilisation", "utilisation", Look::Utilisation, "all_utilisation"),
        (7..=7, "Governs", "governs", Look::Label, "check_names"),
        (8..=8, "Clause", "clause", Look::Label, "check_clauses"),
        (9..=11, "Warnings", "warnings", Look::Label, "all_listed_shown_signs"),
    ];
    for (at, head, _, look, _) in &columns {
        let look = if *look == Look::Label { Look::Heading } else { Look::ColumnHead };
        form.markup(at.clone(), look, head);
    }
    form.markup(6..=6, Look::Heading, "");
    form.row += 1;
    for place in 1..=LISTED {
        let row = format!("pick_row_{place}");
        let found = call!(
            IF,
            name("sel_passing").is(">=", place as f64),
            call!(SMALL, "all_outcome", place as f64),
            0.0
        );
        form.book.work(&row, &format!("The row of Data in place {place}"), found);
        for (at, _, own, look, list) in &columns {
            let within = if list.starts_with("all_listed_") {
                (place as f64).into()
            } else if list.starts_with("all_") {
                name(&row)
            } else {
                call!(INDEX, "all_worst", &*row)
            };
            let formula = when(name(&row).is(">", 0.0), call!(INDEX, *list, within));
            form.formula(at.clone(), *look, Step::new(format!("pick_{own}_{place}"), "", formula));
        }
        form.markup(6..=6, Look::Label, "");
        form.row += 1;
    }
}
