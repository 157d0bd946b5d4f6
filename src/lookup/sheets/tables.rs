//! The sheets that repeat the rules: for every member, and for every point of the charts.

use super::rows::Common;
use super::schedule::search_key;
use crate::as4100::Member;
use crate::design::{ANY_WAYS, Capacity, Case, Columns, Diagram, Flexure, Lengths};
use crate::expression::Expr;
use crate::job::Job;
use crate::lookup::book::{Book, Column, Table};
use crate::lookup::verdict::{self, NOT_COVERED};
use crate::lookup::{fields, member};
use crate::notation::Unit::{KN, KNm, M, Ratio};
use crate::render::formula::{Emitter, Step, call, name, output, text, when};
use crate::tables::assumptions;

pub const CURVES: &str = "Curves";
const INTERVALS: usize = 40;

/// `members` are lightest first, so the first rows that pass are the selector's answer.
pub fn data<'a>(book: &mut Book<'a>, members: &[&'a Member<'a>], common: Common) -> Table<'a> {
    let job = common.job;
    let mut emitter = Emitter::new([("sel_", "sel_ready"), ("row_", "row_ready")]);
    let s = member::section(&mut emitter, ("row_", None), true);
    let d = member::entered(&mut emitter, "sel_", false, assumptions(job)).design;
    let case = Case::new(&s, &d);
    let mut summary = case.summary();
    summary.retain(|it| it.key.starts_with("phi_") && !it.key.ends_with("_used"));
    let in_row = |it: &Capacity<Expr>| match it.key.starts_with("phi_Rb") {
        true => output(it.key, it.symbol, it.unit, it.value).needing(it.is_covered, NOT_COVERED),
        false => output(it.key, it.symbol, it.unit, it.value),
    };
    let (traced, mut outputs) = (member::checks(&case), Vec::from_iter(summary.iter().map(in_row)));
    outputs.extend(member::outputs(&case, &traced));
    let checks = verdict::checks(&mut emitter, (&outputs, true), &traced);

    let is_named = call!(
        AND,
        call!(EXACT, "row_designation", "section"),
        call!(EXACT, "row_family_code", "family")
    );
    let is_chosen = call!(IFERROR, call!(EXACT, "row_grade_name", "grade"), false);
    let fits = |own: &str, limit: &str| {
        call!(OR, name(format!("{limit}_at")).is("<=", 1.0), call!(EXACT, own, limit))
    };
    let is_shallow =
        call!(OR, call!(ISBLANK, "sel_max_depth"), name("row_depth").is("<=", "sel_max_depth"));
    let has_others = members.iter().any(|member| !member.section.family.is_bar());
    let is_unasked =
        call!(AND, has_others, name("sel_family_at").is("<=", 1.0), emitter.truth(!d.suits_bars()));
    book.work(
        "sel_leaves_out_bars",
        "Bars are searched only when asked for, or as ties",
        call!(IF, "sel_ready", is_unasked, false),
    );
    let is_searched = call!(
        AND,
        fits("row_family_code", "sel_family"),
        fits("row_grade_name", "sel_grade"),
        is_shallow,
        call!(NOT, call!(AND, "sel_leaves_out_bars", "row_is_solid"))
    );
    let mut steps = vec![
        Step::new(
            "row_search_key",
            "What the schedule finds it by",
            search_key("row_designation", "row_grade_name"),
        ),
        Step::new(
            "row_is_named",
            "1 if it is the section chosen",
            call!(IF, call!(IFERROR, is_named, false), 1.0, 0.0),
        ),
        Step::new(
            "row_is_chosen",
            "1 if it is also the grade chosen",
            call!(IF, is_chosen, "row_is_named", 0.0),
        ),
        Step::new(
            "row_ready",
            "The selector searches it",
            call!(IF, "sel_ready", is_searched, false),
        ),
    ];
    let [once, in_row] = emitter.steps();
    book.working.extend(once);
    steps.extend(in_row);
    steps.extend(verdict::steps(book, "row_", &checks));
    let uncovered = when(name("row_utilisation").is("=", text(NOT_COVERED)), "row_utilisation");
    steps.push(Step::new(
        "row_outcome",
        "Its row, if it passes",
        call!(IF, "row_passes", "row_number", uncovered),
    ));

    let about =
        "Each section in each grade, lightest first, and its checks under the selector's actions.";
    let mut table = Table::new("Data", about, ("row_", Some("all_")), members.len());
    table.columns.push(Column::counter("Row", 1));
    table.columns.extend(fields::columns(members, common.carried));
    table.with(steps)
}

pub fn curves<'a>(book: &mut Book<'a>, job: &Job) -> Table<'a> {
    book.work("chart_ready", "There is something to chart", "ready");
    let mut emitter = Emitter::new([("", "chart_ready"), ("curve_", "chart_ready")]);
    let s = member::section(&mut emitter, ("", None), false);
    let d = member::entered(&mut emitter, "", false, assumptions(job)).design;
    let (l, alpha_m) =
        (emitter.known("curve_length", M, true), emitter.known("alpha_m_used", Ratio, false));
    let diagram = Diagram::of(&d);
    let lengths =
        Lengths { l_e: l, l_ex: l, l_ey: l, l_ez: l, alpha_m, ..Lengths::of(&d, &diagram, l) };
    let (bending, columns) =
        (Flexure::of(&s, &d, &diagram, &lengths, ANY_WAYS), Columns::of(&s, &d, &lengths));
    let mut outputs = member::by_length(&s, &bending, &columns);
    outputs.extend([
        output("phi_Mb", "φM_b", KNm, bending.phi_mb),
        output("phi_Ncx", "φN_cx", KN, columns.x.phi_nc),
        output("phi_Ncy", "φN_cy", KN, columns.y.phi_nc),
    ]);
    emitter.emit(&outputs, true, []);
    let [once, in_row] = emitter.steps();
    book.working.extend(once);

    let about = "The chosen section at each length of its charts.";
    let mut table = Table::new(CURVES, about, ("curve_", None), INTERVALS + 1);
    table.columns.push(Column::counter("Point", 0));
    let length = name("chart_length") * "curve_number" / INTERVALS as f64;
    table.with([Step::new("curve_length", "Effective length (m)", length)]).with(in_row)
}
