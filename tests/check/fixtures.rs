//! Tables cut down from printed ones, each in a layout of its own.

use super::{Desk, Run, fields};

fn check(name: &str, options: &str) -> Run {
    let path = format!("{}/tests/fixtures/tables/{name}", env!("CARGO_MANIFEST_DIR"));
    Desk::new().with(name, std::fs::read(path).unwrap()).check(&format!("{name} {options}"))
}

#[test]
fn those_that_are_right_raise_no_alarm() {
    for (name, options, expected) in [
        ("tee_moments.csv", "", "phiMsxF phiMbF phiMbF phiMbF"),
        ("two_rows_a_section.csv", "", "WL1 WL1 WL1 WS WS WS"),
        ("two_names_one_grade.csv", "", "phiNcx phiNcx"),
        ("grade_in_designation.csv", "", "phiMsx phiMsx"),
        ("heads.csv", "", "phiMsx phiNs Ag kf phiMsxF ZeyB In"),
        ("unlisted_tube.csv", "", "phiMsx"),
        ("pasted.txt", "", "phiMsx phiVv phiMsx phiVv"),
        ("welds.csv", "--edition 1998", &["phivw"; 12].join(" ")),
        ("friction_bolts.csv", "", "phiNti phiVsf phiVfn"),
        ("holed.csv", "", "Zex_2h"),
    ] {
        let run = check(name, options);
        assert_eq!(run.column("quantity"), expected, "{name}");
        run.assert_passes(run.lines.len());
    }
}

#[test]
fn both_values_of_a_cell_are_checked() {
    let run = check("bracketed_cells.csv", "");
    let wrong = run.with_verdict("differs").into_iter().map(|l| fields(l, "quantity published"));
    assert_eq!(wrong.collect::<Vec<_>>(), ["phiVfn 99.9", "phiVfn 992.6", "phiVfn 13.3"]);
    assert_eq!((run.status, run.lines.len(), run.with_verdict("unchecked").len()), (1, 9, 0));
}

#[test]
fn a_fault_of_the_whole_table_is_one_finding() {
    for (name, options, values, words) in [
        ("mostly_unchecked.csv", "", 5, "10 times too large"),
        ("tee_axes.csv", "", 3, "the table's x is our y"),
        ("shifted_heads.csv", "", 12, "the heads stand 1 column to the right"),
        ("welds.csv", "", 12, "the other edition"),
    ] {
        check(name, options).assert_one_fault(values, words);
    }
    assert_eq!(check("mostly_unchecked.csv", "").lines[1]["quantity"], "WL1");
}

#[test]
fn a_table_above_does_not_hide_the_one_beneath() {
    let run = check("table_above.tsv", "");
    let wrong = run.with_verdict("differs").into_iter().map(|line| fields(line, "at published"));
    assert_eq!(wrong.collect::<Vec<_>>(), ["4 0.695"]);
    assert_eq!(run.with_verdict("agrees").len() + run.with_verdict("close").len(), 12);
}

#[test]
fn known_differences_of_method_are_named() {
    let run = check("other_methods.csv", "--edition 1998");
    assert_eq!(run.column("verdict"), "agrees differs differs differs differs");
    let words = ["channel's J", "unequal angle", "exactly 11 mm", "the 1999 tables"];
    for (line, words) in run.lines[1..].iter().zip(words) {
        let cause = &line["cause"];
        assert!(
            cause.starts_with("a known difference of method") && cause.contains(words),
            "{cause}"
        );
    }
}
