//! The effective length and the moment modification factor of a segment. Their results are to be
//! typed in above, so that a page never hides where an input came from.

use crate::lookup::book::{Look, Rule, Step};
use crate::lookup::form::{Form, Line};
use crate::notation::Unit::{KNm, M, Ratio};
use crate::select::MOST_ACTION;

/// The restraints at the two ends, with how many are partial (Clause 5.4.2).
const ENDS: [(&str, f64); 8] = [
    ("FF", 0.0),
    ("FP", 1.0),
    ("PP", 2.0),
    ("FL", 0.0),
    ("PL", 1.0),
    ("LL", 0.0),
    ("FU", 0.0),
    ("PU", 1.0),
];
const LOAD_PLACES: [&str; 3] =
    ["At the shear centre", "Top flange, within the segment", "Top flange, at a segment end"];

/// Says what a helper is waiting for.
fn advice(form: &mut Form, name: &str, formula: &str) {
    let columns = form.pane.first..=form.pane.last;
    form.formula(columns, Look::Aside, Step::new(name, "", formula));
    form.row += 1;
}

pub fn effective_length(form: &mut Form) {
    form.book.list("end_restraints", ENDS.map(|(ends, _)| ends));
    form.book.list("partial_ends", ENDS.map(|(_, partial)| partial));
    form.book.list("load_places", LOAD_PLACES);
    form.heading("Helper: l_e = k_t k_l k_r l");
    let line = Line("Segment length", "l", M, "");
    form.number(line, "segment_length", None, Rule::Number(0.01..=1000.0), "TRUE");
    let line = Line("End restraints", "", Ratio, "");
    form.choice(line, "segment_ends", ENDS[0].0, "end_restraints", "TRUE");
    let line = Line("Height of the load", "", Ratio, "");
    form.choice(line, "segment_load", LOAD_PLACES[1], "load_places", "TRUE");
    let line = Line("Ends held against plan rotation", "", Ratio, "");
    form.number(line, "segment_held", Some(0.0), Rule::Whole(0..=2), "TRUE");
    form.finish_inputs(
        "segment_",
        &[
            ("member_row=0", "Choose a section first."),
            (
                "IF(INDEX(partial_ends,segment_ends_at)>0,INDEX(all_twist_length,member_row)=\"\
                 not covered\",FALSE)",
                "Partial restraint is not covered for this shape.",
            ),
        ],
    );
    for (title, symbol, name, formula) in [
        (
            "Twist restraint",
            "k_t",
            "k_t",
            "IF(INDEX(partial_ends,segment_ends_at)>0,1+INDEX(partial_ends,segment_ends_at)*\
             INDEX(all_twist_length,member_row)/(1000*segment_length),1)",
        ),
        (
            "Load height",
            "k_l",
            "k_l",
            r#"IF(segment_load_at=1,1,IF(ISNUMBER(FIND("U",segment_ends)),2,IF(segment_load_at=2,1.4,1)))"#,
        ),
        (
            "Lateral rotation",
            "k_r",
            "k_r",
            r#"IF(OR(segment_ends="FF",segment_ends="FP",segment_ends="PP"),1-0.15*segment_held,1)"#,
        ),
    ] {
        let line = Line(title, symbol, Ratio, "5.6.3");
        form.result(line, Look::Factor, "segment_ready", name, formula);
    }
    let (line, product) =
        (Line("Effective length", "l_e", M, "5.6.3"), "k_t*k_l*k_r*segment_length");
    form.result(line, Look::Capacity, "segment_ready", "segment_l_e", product);
    advice(
        form,
        "segment_message",
        concat!(
            r#"IF(segment_ready,IF(ISNUMBER(FIND("U",segment_ends)),"#,
            r#""Type this in above, with αm from Table 5.6.2: it can be under 1.","#,
            r#""Type this length in above."),segment_problem)"#
        ),
    );
}

pub fn moment_factor(form: &mut Form) {
    form.heading("Helper: α_m, with both ends restrained");
    for (title, symbol, name) in [
        ("Greatest moment", "M*_m", "M_greatest"),
        ("Moment at the first quarter", "M*_2", "M_2"),
        ("Moment at the middle", "M*_3", "M_3"),
        ("Moment at the third quarter", "M*_4", "M_4"),
    ] {
        form.number(
            Line(title, symbol, KNm, ""),
            name,
            None,
            Rule::Number(-MOST_ACTION..=MOST_ACTION),
            "TRUE",
        );
    }
    form.finish_inputs(
        "quarter_",
        &[
            ("M_greatest=0", "The greatest moment cannot be zero."),
            (
                "MAX(ABS(M_2),ABS(M_3),ABS(M_4))>ABS(M_greatest)",
                "No moment can be larger than the greatest.",
            ),
        ],
    );
    form.result(
        Line("Moment modification factor", "α_m", Ratio, "5.6.1.1"),
        Look::Capacity,
        "quarter_ready",
        "quarter_alpha_m",
        "IF(M_2^2+M_3^2+M_4^2>0,MIN(2.5,1.7*ABS(M_greatest)/SQRT(M_2^2+M_3^2+M_4^2)),2.5)",
    );
    advice(
        form,
        "quarter_message",
        r#"IF(quarter_ready,"Type this factor in above.",quarter_problem)"#,
    );
}
