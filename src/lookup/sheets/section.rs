//! One section's capacities at any lengths, and its checks under any actions.

use super::design::{self, Example};
use super::results::Results;
use super::rows::Common;
use super::segment;
use crate::as4100::{Member, by_section};
use crate::design::choices::{Choice, Ends};
use crate::design::entries::{ACTIONS, ANGLES, FURTHER, Group, HOLES, LENGTHS, WEB};
use crate::expression::Number;
use crate::lookup::book::{Book, Content, Look, Rule, Source};
use crate::lookup::form::{Form, Line, WHOLE_WIDTH};
use crate::lookup::input;
use crate::lookup::key::{self, Key, UNCONFIRMED};
use crate::lookup::verdict::NOT_COVERED;
use crate::notation::Unit::{KN, KNm, KgPerM, M, MPa, Mm, Ratio};
use crate::render::formula::{Step, call, name, text, when};

/// The rows that the charts stand on.
pub const CHART_ROWS: u32 = 12;

/// Gives the key to every sign, since this sheet can show them all.
pub fn add(book: &mut Book, members: &[Member], example: &Example, common: Common) -> Key {
    let Common { job, provenance, .. } = common;
    look_up(book, members);
    let (results, key) = Results::traced(book, common);
    let mut form = Form::new(book, job, "Section", "Member check");
    let gap = call!(INDEX, "check_gaps", "worst");
    let why = when(name("utilisation").is("=", text(NOT_COVERED)), text(": ") & gap);
    form.verdict("", why & key.on_advice(""));
    let warnings = Step::new("warnings", "", key.in_words("", &name("read_warnings")));
    form.formula(WHOLE_WIDTH, Look::Warning, warnings).lines = 5;
    form.row += 1;
    let ask = |form: &mut Form, groups: &[Group]| {
        groups.iter().for_each(|group| design::ask(form, "", group, &example.inputs));
    };
    form.side_by_side(
        |form| {
            choose(form, example.member);
            ask(form, &[ACTIONS, LENGTHS, WEB]);
            segment::add(form, &example.inputs);
            ask(form, &[HOLES, ANGLES, FURTHER]);
        },
        |form| results.show(form),
    );
    form.page.second_page = Some(form.row);
    let (conflicts, steps) = design::conflicts("", false, job, |d| {
        let has_any = d.has_l_e | d.segment_length.above(0.0) | (d.has_l_ex & d.has_l_ey);
        (!has_any, "Type an effective length, or a segment. 0 is full restraint.")
    });
    form.book.working.extend(steps);
    form.finish_inputs("", conflicts);
    form.side_by_side(bending_and_compression, properties);
    form.page.charts = Some(form.row);
    form.row += CHART_ROWS;
    form.note(Content::Markup(format!(
        "{} The greatest loads need full lateral restraint, and self-weight is not deducted. FLR \
         is the longest segment that counts as fully restrained. An end is fully (F), partially \
         (P) or laterally (L) restrained, or unrestrained (U). Advice has no part in the verdict. A \
         result marked {UNCONFIRMED} rests on a rule that print has not confirmed.",
        design::ASSUMED
    )));
    key::legend(&mut form, "on_section", 12);
    form.finish(provenance);
    key
}

/// The lists behind the drop-downs, and the working for the member that they choose.
fn look_up(book: &mut Book, members: &[Member]) {
    let sections = by_section(members).into_iter();
    let sections: Vec<_> = sections.filter_map(|grades| Some(grades.first()?.section)).collect();
    let families: Vec<_> = sections.chunk_by(|a, b| a.family == b.family).collect();
    let counts = || families.iter().map(|family| family.len() as f64);
    book.list("families", families.iter().filter_map(|all| Some(all.first()?.family.code())));
    book.list("family_sizes", counts());
    book.list(
        "family_offsets",
        counts().scan(0.0, |sum, n| Some(std::mem::replace(sum, *sum + n))),
    );
    book.list("sections", sections.iter().map(|section| section.designation.as_str()));
    book.choices.extend([
        (
            "section_choices",
            "=OFFSET(sections,INDEX(family_offsets,MAX(1,family_at)),0,INDEX(family_sizes,MAX(1,\
             family_at)),1)",
        ),
        ("grade_choices", "=OFFSET(all_grade_name,MAX(1,section_row)-1,0,MAX(1,grade_count),1)"),
    ]);
    book.list("partial_ends", Ends::ALL.iter().map(|ends| ends.name().matches('P').count() as f64));
    let first = |column: &str| call!(IFERROR, call!(MATCH, 1.0, column, 0.0), 0.0);
    book.work("section_row", "The section's first row of Data", first("all_is_named"));
    book.work("grade_count", "How many grades it has", call!(SUM, "all_is_named"));
    book.work("member_row", "Its row in the chosen grade", first("all_is_chosen"));
    let data = book
        .tables
        .iter()
        .filter(|table| table.whole == Some("all_"))
        .flat_map(|table| &table.columns[1..]);
    for column in data.filter(|column| matches!(column.source, Source::Given(_))) {
        let formula = when("ready", call!(INDEX, format!("all_{}", column.name), "member_row"));
        book.working.push(Step::new(&column.name, &column.title, formula));
    }
    let longest = call!(MAX, "l_e_used", "l_ex_used", "l_ey_used", call!(MIN, "r_x", "r_y") * 0.2);
    let length = call!(IF, "ready", call!(INT, longest * 0.6 + 1.0) * 2.0, 10.0);
    book.work("chart_length", "The longest length charted (m)", length);
}

fn choose(form: &mut Form, member: &Member) {
    form.heading("Section");
    form.choice("Family", "family", member.section.family.code(), "families", true);
    for (title, own, value, row, advice) in [
        ("Section", "section", &member.section.designation, "section_row", "this family"),
        ("Grade", "grade", &member.grade.name, "member_row", "this section's grades"),
    ] {
        let test = (name(row).is(">", 0.0), format!("choose one of {advice} from the list"));
        let content = Content::Input(value.as_str().into(), Rule::Choice(format!("{own}_choices")));
        form.tested_input(
            Line(title, "", Ratio, ""),
            own,
            content,
            input::problem(own, title, test, true),
        );
    }
}

fn bending_and_compression(form: &mut Form) {
    let of_side_2 = |formula| when("ready", when("has_side_2", formula));
    form.heading_over(
        "Bending about x",
        [name("side_1"), name("side_2"), text("  compressed")].map(of_side_2),
    );
    for (own, from) in
        [("alpha_s", "alpha_s_uncapped"), ("FLR", "restraint"), ("FLR_udl", "restraint_udl")]
    {
        let of = |side| {
            if own == "alpha_s" {
                call!(MIN, 1.0, format!("{from}_{side}"))
            } else {
                name(format!("{from}_{side}"))
            }
        };
        form.book.work(&format!("{own}_1"), "", when("ready", of(1)));
        form.book.work(&format!("{own}_2"), "", of_side_2(of(2)));
    }
    for (line, look, own) in [
        (Line("Section capacity", "φM_sx", KNm, "5.2"), Look::Capacity, "phi_Msx"),
        (Line("Elastic buckling moment", "M_o", KNm, "5.6.1"), Look::Figure, "M_o"),
        (Line("Slenderness reduction", "α_s", Ratio, "5.6.1.1"), Look::Factor, "alpha_s"),
        (Line("Member capacity", "φM_b", KNm, "5.6.1"), Look::Capacity, "phi_Mb"),
        (Line("Uniform moment, β_m = −1", "FLR", M, "5.3.2.4"), Look::Figure, "FLR"),
        (Line("Transverse load, β_m = −0.8", "FLR", M, "5.3.2.4"), Look::Figure, "FLR_udl"),
    ] {
        form.show(line, look, &[&format!("{own}_1"), &format!("{own}_2")]);
    }
    form.heading_over("Compression", ["about x", "about y", ""].map(text));
    for (line, look, names) in [
        (Line("Effective length", "l_e", M, "6.3.2"), Look::Figure, ["l_ex_used", "l_ey_used"]),
        (Line("Radius of gyration", "r", Mm, ""), Look::Figure, ["r_x", "r_y"]),
        (
            Line("Modified slenderness", "λ_n", Ratio, "6.3.3"),
            Look::Figure,
            ["lambda_nx", "lambda_ny"],
        ),
        (
            Line("Slenderness reduction", "α_c", Ratio, "6.3.3"),
            Look::Factor,
            ["alpha_cx", "alpha_cy"],
        ),
    ] {
        form.show(line, look, &names);
    }
}

fn properties(form: &mut Form) {
    form.heading("The section");
    for (line, look, name) in [
        (Line("Mass", "", KgPerM, ""), Look::Figure, "mass"),
        (Line("Yield stress", "f_y", MPa, "2.1"), Look::Given, "f_y"),
        (Line("Tensile strength", "f_u", MPa, "2.1"), Look::Given, "f_u"),
        (Line("Form factor", "k_f", Ratio, "6.2.2"), Look::Factor, "k_f"),
        (Line("Compression", "φN_s", KN, "6.2"), Look::Capacity, "phi_Ns"),
    ] {
        form.show(line, look, &[name]);
    }
}
