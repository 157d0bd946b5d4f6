//! The lightest sections that pass every check.

use std::collections::BTreeSet;

use super::design::{self, Example};
use crate::as4100::Member;
use crate::job::Job;
use crate::lookup::book::{Book, Content, Look, Rule, Step};
use crate::lookup::fields::NONE;
use crate::lookup::form::{Form, Line, WHOLE_WIDTH};
use crate::notation::Unit::{Mm, Ratio};
use crate::quantity::Mark;
use crate::select::Caution;

const LISTED: usize = 10;
/// No grade can have this name.
const ANY: &str = "(any)";

pub fn add(book: &mut Book, members: &[Member], example: &Example, job: &Job, provenance: &str) {
    let families: BTreeSet<_> = members.iter().map(|member| member.section.family).collect();
    let grades: BTreeSet<&str> = members.iter().map(|member| member.grade.name.as_str()).collect();
    book.list("any_family", [ANY].into_iter().chain(families.iter().map(|family| family.code())));
    book.list("any_grade", [ANY].into_iter().chain(grades));
    book.work("sel_passing", "How many pass", "COUNT(all_outcome)");
    book.work("sel_uncovered", "How many are not covered", r#"COUNTIF(all_outcome,"not covered")"#);

    let mut form = Form::new(book, job, "Selector", "Lightest sections");
    form.banner(
        "sel_",
        r#"IF(sel_passing>0,sel_passing&" PASS","NONE PASSES")"#,
        "IF(sel_passing>0,\"The lightest are listed below, each grade on its own line.\",\"No \
         section passes every check.\")&IF(sel_uncovered>0,\" Left out, as a check is not \
         covered: \"&sel_uncovered&\".\",\"\")",
        None,
    );
    form.row += 1;
    form.side_by_side(
        |form| {
            design::actions(form, "sel_", example);
            limits(form, example.member);
        },
        |form| design::lengths(form, "sel_", example, false),
    );
    let actions = "sel_moment+sel_moment_y+sel_shear+sel_compression+sel_tension+sel_reaction";
    form.finish_inputs(
        "sel_",
        &[
            (&format!("{actions}+sel_service_load=0"), "Type an action to carry."),
            ("AND(sel_compression>0,sel_tension>0)", design::ONE_AXIAL_FORCE),
        ],
    );
    form.row += 1;
    ranking(&mut form);
    form.row += 1;
    for caution in members.iter().flat_map(Caution::of).collect::<BTreeSet<_>>() {
        form.note(Content::Plain(format!("{}  {}", caution.sign(), caution.meaning())));
    }
    form.note(Content::Markup(design::ASSUMED.into()));
    if members.iter().any(|member| !member.section.warnings.is_empty()) {
        read_warnings(&mut form);
    }
    form.finish(provenance);
}

/// What the mark stands for, on each line of the ranking that carries it.
fn read_warnings(form: &mut Form) {
    let sign = Mark::Warning.sign();
    for place in 1..=LISTED {
        let text = format!("INDEX(all_read_warnings,pick_row_{place})");
        let line = format!(r#""{sign}  "&pick_section_{place}&": "&{text}"#);
        let formula = format!(r#"IF(pick_row_{place}>0,IF({text}="{NONE}","",{line}),"")"#);
        let step = Step::new(format!("pick_read_warnings_{place}"), "", formula);
        form.formula(WHOLE_WIDTH, Look::Warning, step).lines = 2;
        form.row += 1;
    }
}

fn limits(form: &mut Form, member: &Member) {
    form.heading("Limits on the search, each optional");
    let family = member.section.family.code();
    form.choice(Line("Family", "", Ratio, ""), "sel_family", family, "any_family", "FALSE");
    form.choice(Line("Grade", "", Ratio, ""), "sel_grade", ANY, "any_grade", "FALSE");
    let line = Line("Greatest depth", "d", Mm, "");
    form.number(line, "sel_max_depth", None, Rule::Number(10.0..=100_000.0), "FALSE");
}

fn ranking(form: &mut Form) {
    // `#` is the member's row of the data.
    let columns = [
        (0..=0, "Section", "section", Look::Label, "INDEX(all_designation,#)"),
        (1..=1, "Grade", "grade", Look::Label, "INDEX(all_grade_name,#)"),
        (2..=2, "kg/m", "mass", Look::Figure, "INDEX(all_mass,#)"),
        (3..=3, "Depth (mm)", "depth", Look::Given, "INDEX(all_depth,#)"),
        (4..=5, "Utilisation", "utilisation", Look::Utilisation, "INDEX(all_utilisation,#)"),
        (7..=8, "Governs", "governs", Look::Label, "INDEX(check_names,INDEX(all_worst,#))"),
        (9..=9, "Clause", "clause", Look::Label, "INDEX(check_clauses,INDEX(all_worst,#))"),
        (10..=11, "Warnings", "warnings", Look::Label, "INDEX(all_warning_signs,#)"),
    ];
    for (at, head, _, look, _) in &columns {
        let look = if *look == Look::Label { Look::Heading } else { Look::ColumnHead };
        form.markup(at.clone(), look, head);
    }
    form.markup(6..=6, Look::Heading, "");
    form.row += 1;
    for place in 1..=LISTED {
        let row = format!("pick_row_{place}");
        let formula = format!("IF(sel_passing>={place},SMALL(all_outcome,{place}),0)");
        form.book.work(&row, &format!("The row of Data in place {place}"), formula);
        for (at, _, name, look, formula) in &columns {
            let formula = format!(r#"IF({row}>0,{},"")"#, formula.replace('#', &row));
            form.formula(at.clone(), *look, Step::new(format!("pick_{name}_{place}"), "", formula));
        }
        form.markup(6..=6, Look::Label, "");
        form.row += 1;
    }
}
