//! One section's capacities at any lengths, and its checks under any actions.

use super::design::{self, Example};
use super::helpers;
use crate::as4100::{Member, by_section};
use crate::job::Job;
use crate::lookup::book::{Book, Content, Look, Step};
use crate::lookup::form::{Form, Line, WHOLE_WIDTH};
use crate::lookup::formula::quoted;
use crate::lookup::{clauses, fields};
use crate::notation::Unit::{KN, KNm, KgPerM, M, MPa, Mm, Ratio};
use crate::quantity::Mark;
use crate::select::Caution;

/// The rows that the charts stand on.
pub const CHART_ROWS: u32 = 12;

pub fn add(book: &mut Book, members: &[Member], example: &Example, job: &Job, provenance: &str) {
    look_up(book, members);
    let mut form = Form::new(book, job, "Section", "Member check");
    form.verdict("");
    form.formula(WHOLE_WIDTH, Look::Warning, warnings()).lines = 3;
    form.row += 1;
    form.side_by_side(
        |form| {
            choose(form, example.member);
            design::lengths(form, "", example, true);
            design::actions(form, "", example);
            form.finish_inputs("", &[("AND(compression>0,tension>0)", design::ONE_AXIAL_FORCE)]);
        },
        |form| {
            form.heading("Utilisation of each check that the actions call for");
            form.checks("", clauses::CHECKS);
        },
    );
    form.side_by_side(bending_and_compression, other_capacities);
    form.page.charts = Some(form.row);
    form.row += CHART_ROWS;
    form.side_by_side(helpers::effective_length, helpers::moment_factor);
    form.note(Content::Markup(format!(
        "{} The greatest loads need full lateral restraint, and self-weight is not deducted. FLR \
         is the longest segment that counts as fully restrained. An end is fully (F), partially \
         (P) or laterally (L) restrained, or unrestrained (U).",
        design::ASSUMED
    )));
    form.finish(provenance);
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
    book.work(
        "section_row",
        "The section's first row of Data",
        "IFERROR(MATCH(1,all_is_named,0),0)",
    );
    book.work("grade_count", "How many grades it has", "SUM(all_is_named)");
    book.work("member_row", "Its row in the chosen grade", "IFERROR(MATCH(1,all_is_chosen,0),0)");
    for field in fields::all() {
        let formula = format!(r#"IF(ready,INDEX(all_{},member_row),"")"#, field.name);
        book.work(&field.name, &field.title, formula);
    }
    book.working.extend(clauses::all());
    book.work(
        "chart_length",
        "The longest length charted (m)",
        "IF(ready,2*INT(MAX(l_e,l_ex,l_ey,0.2*MIN(r_x,r_y))*0.6+1),10)",
    );
}

fn choose(form: &mut Form, member: &Member) {
    let line = |title| Line(title, "", Ratio, "");
    form.heading("Section");
    form.choice(line("Family"), "family", member.section.family.code(), "families", "TRUE");
    form.dependent_choice(
        line("Section"),
        "section",
        &member.section.designation,
        "section_choices",
        "section_row>0",
        "choose one of this family from the list",
    );
    form.dependent_choice(
        line("Grade"),
        "grade",
        &member.grade.name,
        "grade_choices",
        "member_row>0",
        "choose one of this section's grades from the list",
    );
}

fn warnings() -> Step {
    let each = Caution::ALL.map(|caution| {
        let (sign, words) = (quoted(caution.sign()), quoted(&format!("{} ", caution.meaning())));
        format!(r#"IF(ISNUMBER(FIND({sign},warning_signs)),{words},"")"#)
    });
    let (sign, none) = (Mark::Warning.sign(), fields::NONE);
    let read = format!(r#"IF(ready,IF(read_warnings="{none}","","{sign} "&read_warnings&" "),"")"#);
    Step::new("warnings", "", format!("{read}&{}", each.join("&")))
}

/// A step for each side, from a pattern in which `#` is the side.
fn by_side(name: &str, formula: &str) -> [Step; 2] {
    [("1", "ready"), ("2", "has_side_2")].map(|(side, guard)| {
        let formula = format!(r#"IF({guard},{},"")"#, formula.replace('#', side));
        Step::new(name.replace('#', side), "", formula)
    })
}

fn bending_and_compression(form: &mut Form) {
    let heads = ["side_1", "side_2", r#""  compressed""#];
    form.heading_over("Bending about x", heads.map(|head| format!(r#"IF(has_side_2,{head},"")"#)));
    let line = Line("Section capacity", "φM_sx", KNm, "5.2");
    form.show(line, Look::Capacity, &["phi_Msx_1", "phi_Msx_2"]);
    form.show(
        Line("Elastic buckling moment", "M_o", KNm, "5.6.1"),
        Look::Figure,
        &["M_o_1", "M_o_2"],
    );
    let alpha_s = by_side("alpha_s_#", "MIN(1,alpha_s_uncapped_#)");
    form.results(Line("Slenderness reduction", "α_s", Ratio, "5.6.1.1"), Look::Factor, alpha_s);
    let line = Line("Member capacity", "φM_b", KNm, "5.6.1");
    form.show(line, Look::Capacity, &["phi_Mb_1", "phi_Mb_2"]);
    let line = Line("Uniform moment, β_m = −1", "FLR", M, "5.3.2.4");
    form.results(line, Look::Figure, by_side("FLR_#", "restraint_#"));
    let line = Line("Transverse load, β_m = −0.8", "FLR", M, "5.3.2.4");
    form.results(line, Look::Figure, by_side("FLR_udl_#", "restraint_udl_#"));

    form.heading_over("Compression", ["about x", "about y", ""].map(quoted));
    form.show(Line("Radius of gyration", "r", Mm, ""), Look::Figure, &["r_x", "r_y"]);
    let line = Line("Modified slenderness", "λ_n", Ratio, "6.3.3");
    form.show(line, Look::Figure, &["lambda_nx", "lambda_ny"]);
    let line = Line("Slenderness reduction", "α_c", Ratio, "6.3.3");
    form.show(line, Look::Factor, &["alpha_cx", "alpha_cy"]);
    form.show(
        Line("Member capacity", "φN_c", KN, "6.3.3"),
        Look::Capacity,
        &["phi_Ncx", "phi_Ncy"],
    );
}

fn other_capacities(form: &mut Form) {
    form.heading("Section and loads");
    for (line, look, name) in [
        (Line("Mass", "", KgPerM, ""), Look::Figure, "mass"),
        (Line("Yield stress", "f_y", MPa, "2.1"), Look::Given, "f_y"),
        (Line("Form factor", "k_f", Ratio, "6.2.2"), Look::Factor, "k_f"),
        (Line("Compression", "φN_s", KN, "6.2"), Look::Capacity, "phi_Ns"),
        (Line("Tension", "φN_t", KN, "7.2"), Look::Capacity, "phi_Nt"),
        (Line("Moment about y", "φM_sy", KNm, "5.2"), Look::Capacity, "phi_Msy"),
        (Line("Shear", "φV_v", KN, "5.11"), Look::Capacity, "phi_Vv"),
        (Line("Bearing at an end", "φR_b", KN, "5.13"), Look::Capacity, "phi_Rb_end"),
        (Line("Bearing in the interior", "φR_b", KN, "5.13"), Look::Capacity, "phi_Rb_int"),
    ] {
        form.show(line, look, &[name]);
    }
    for (line, name, load) in [
        (Line("Greatest design load", "W_L", KN, "5.1"), "W_L", "MIN(8*phi_Msx/span,2*phi_Vv)"),
        (Line("Greatest service load", "W_S", KN, "3.5.3"), "W_S", "MIN(W_deflection,W_yield)"),
    ] {
        let formula = format!(r#"IF(ISNUMBER(phi_Vv),{load},"not covered")"#);
        form.result(line, Look::Capacity, "ready", name, &formula);
    }
}
