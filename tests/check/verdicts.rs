//! Verdicts, sides and causes in the long form. The right values are from the published
//! fixtures, or are worked in the comments.

use super::{Desk, Run, check, fields};

fn long(lines: &[&str], options: &str) -> Run {
    check(&format!("designation,grade,quantity,at,value,unit\n{}\n", lines.join("\n")), options)
}

/// That each line's columns start with the words beside it.
#[track_caller]
fn assert_each(cases: &[(&str, &str)], columns: &str, options: &str) -> Run {
    let run = long(&cases.iter().map(|case| case.0).collect::<Vec<_>>(), options);
    assert_eq!(run.lines.len(), cases.len());
    for (line, (given, expected)) in run.lines.iter().zip(cases) {
        let found = fields(line, columns);
        assert!(found.starts_with(expected), "{given} gave: {found}");
    }
    run
}

#[test]
fn a_verdict_goes_by_the_printed_digits_and_the_tolerance() {
    // φN_tf = 0.8 × 245 × 830 = 162.68 kN
    let of = |value: &str, options: &str| {
        fields(&long(&[&format!("M20,8.8/S,phiNtf,,{value},kN")], options).lines[0], "verdict side")
    };
    for (value, options, verdict) in [
        ("163", "", "agrees"),
        ("162.7", "", "agrees"),
        ("163.0", "", "close"),
        ("164", "--tolerance 0", "close"),
        ("163.0", "--tolerance 0", "differs unsafe"),
        ("165", "", "differs unsafe"),
        ("165", "--tolerance 2", "close"),
        ("160", "", "differs safe"),
    ] {
        assert_eq!(of(value, options), verdict, "{value} {options}");
    }
}

#[test]
fn units_are_honoured() {
    let cases = [
        ("M20,8.8/S,phiNtf,,162680,N", "agrees 162680"),
        ("1200WB423,300,Ix,,1390000,cm4", "agrees"),
        ("1200WB423,300,Ag,,0.0539,m^2", "agrees"),
        ("1200WB423,300,Ag,,53900,", "agrees"),
        ("410UB59.7,300,α_s,4000 mm,0.595,-", "agrees 0.595"),
    ];
    assert_each(&cases, "verdict computed", "");
}

#[test]
fn the_side_follows_what_the_value_is_for() {
    let cases = [
        // The least pitch is 2.5 × 20 = 50 mm, and less is unsafe.
        ("M20,any,pitch,,45.0,mm", "differs unsafe"),
        ("310UB32.0,300,class_x,,C,", "differs unsafe"),
        ("310UB40.4,300,class_x,,slender,", "differs safe"),
        ("380PFC,300,alpha_b,,0,", "differs unsafe"),
    ];
    assert_each(&cases, "verdict side", "");
}

#[test]
fn each_cause_is_named_where_it_fits() {
    let cases = [
        // 0.8 × 84.3 × 830 = 56.0 in 1998, and 54.0 at 800 MPa.
        ("M12,8.8/S,phiNtf,,56.0,kN", "the other edition"),
        // 245 × 830 = 203, and 0.8 × 353 × 400 = 113.
        ("M20,8.8/S,phiNtf,,203,kN", "phi left out"),
        ("M24,8.8/S,phiNtf,,113,kN", "another grade: right for 4.6/S"),
        ("1200WB423,300,Zx,,3000,10^3 mm^3", "the other axis: the value of Zy"),
        ("1200WB423,300,rx,,5080,mm", "a power of ten"),
        (
            "FW6,SP/410,phivw,,0.935,kN/mm",
            "only AS 4100-1998 has the grade SP/410, and the value is wrong",
        ),
    ];
    assert_each(&cases, "cause", "");
    assert_eq!(
        fields(&long(&["1200WB423,300,rx,,777,mm"], "").lines[0], "verdict cause"),
        "differs"
    );
}

#[test]
fn whatever_cannot_be_compared_is_unchecked_with_its_reason() {
    let cases = [
        ("310UB41.9,300,phiMsx,,182,kNm", "unchecked unknown section `310UB41.9`; did you mean"),
        ("310UB40.4,301,phiMsx,,182,kNm", "unchecked unknown grade"),
        ("310UB40.4,,phiMsx,,182,kNm", "unchecked the value depends on the grade"),
        ("310UB40.4,300,phiMsz,,182,kNm", "unchecked \"phiMsz\" is not a quantity"),
        ("310UB40.4,300,phiMs,,182,kNm", "unchecked \"phiMs\" does not say which axis"),
        ("310UB40.4,300,phiMz,,182,kNm", "unchecked phiMz does not apply"),
        ("310UB40.4,300,phiMb,,182,kNm", "unchecked phiMb needs `at`"),
        ("310UB40.4,300,phiMb,-4,182,kNm", "unchecked the effective length"),
        ("310UB40.4,300,phiMsx,4,182,kNm", "unchecked phiMsx does not vary"),
        ("310UB40.4,300,phiMsx,,182,kN", "unchecked \"kN\" is not a unit of phiMsx"),
        ("310UB40.4,300,phiMsx,,l82,kNm", "unchecked the value is \"l82\""),
        ("310UB40.4,300,phiMsx,,,kNm", "unchecked no value"),
        ("310UB40.4,300,phiMsx,,182,4,kNm", "unchecked the line has more fields"),
        ("310UB40.4,250,fyf,,260,MPa", "unchecked the other edition"),
        (",300,phiMsx,,182,kNm", "unchecked the row has no designation"),
    ];
    let run = assert_each(&cases, "verdict cause", "");
    assert_eq!(run.status, 2);
    assert!(run.out.contains("unchecked  15") && run.messages.contains("nothing could be checked"));
}

#[test]
fn a_value_that_passes_only_for_its_few_digits_is_pointed_out() {
    let run = long(&["410UB59.7,300,alpha_s,4,0.7,", "410UB59.7,300,alpha_s,4,0.6,"], "");
    run.assert_passes(2);
    assert!(
        run.out.contains("1 value passed only for having few digits") && run.out.contains("E2.")
    );
}

#[test]
fn a_family_or_grade_narrows_the_check_and_says_so() {
    let lines =
        ["1200WB423,300,fyf,,280,MPa", "1200WB423,400,fyf,,1,MPa", "380PFC,300,Ag,,703.0,mm^2"];
    let run = long(&lines, "--family WB --grade 300");
    run.assert_passes(1);
    assert!(run.out.contains("left out 2 values"));
}

#[test]
fn the_users_own_sections_are_checked_through_their_workbook() {
    // A_g = 2 × 300 × 20 + 760 × 10, and φN_t = 0.9 × 19600 × 300.
    let desk = Desk::new()
        .with("ours.csv", "designation,family,d,b,tf,tw\n=G1,PG,800,300,20,10\n")
        .with("page.csv", "designation,grade,quantity,at,value,unit\n'=G1,300,phiNt,,5290,kN\n")
        .with("wide.csv", "Section,Ag,φNt\n,mm²,kN\n=G1,19600,5290\n");
    assert_eq!(desk.check("page.csv wide.csv").status, 2);
    let run = desk.check("page.csv wide.csv --sections ours.csv");
    run.assert_passes(3);
    assert_eq!(run.lines[0]["designation"], "'=G1");
}
