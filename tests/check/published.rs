//! Real printed tables, with their real errors.

use std::collections::BTreeSet;

use super::{Desk, fields, lines_of, published};

const KEY: &str = "designation grade quantity at";

#[test]
fn the_differences_are_the_known_ones_and_have_their_causes() {
    let desk = Desk::new().with_published("handbook.csv").with_published("dct.csv");
    let run = desk.check("handbook.csv dct.csv");
    let (known, found) =
        (lines_of(&published("known_differences.csv")), run.with_verdict("differs"));
    let given = lines_of(&published("handbook.csv")).len() + lines_of(&published("dct.csv")).len();
    assert_eq!((run.status, run.lines.len(), run.with_verdict("unchecked").len()), (1, given, 0));
    assert_eq!(
        found.iter().map(|line| fields(line, KEY)).collect::<BTreeSet<_>>(),
        known.iter().map(|line| fields(line, KEY)).collect::<BTreeSet<_>>()
    );
    for line in found {
        let known = known.iter().find(|known| fields(known, KEY) == fields(line, KEY)).unwrap();
        let cause = line["cause"].as_str();
        let fits = match (known["cause"].as_str(), known["value"].as_str()) {
            ("decimal point misplaced", _) => cause.starts_with("a power of ten"),
            ("value belongs to the row above", _) => cause.contains("the row above"),
            (_, "0.230") => cause == "transposed digits",
            (_, "0.695" | "0.997") => cause == "one wrong digit",
            ("published constant comes from another formula", _) => cause.contains("of method"),
            // Two wrong digits leave no evidence.
            _ => cause.is_empty(),
        };
        assert!(fits, "{line:?}");
        let is_high = known["value"].parse::<f64>().unwrap() > known["recomputed"].parse().unwrap();
        assert_eq!(line["side"], if is_high { "unsafe" } else { "safe" });
    }
}

#[test]
fn the_connections_hold_for_1998_and_their_welds_are_put_down_to_it() {
    let desk = Desk::new().with_published("connections.csv");
    desk.check("connections.csv --edition 1998").assert_passes(96);

    let run = desk.check("connections.csv");
    assert_eq!((run.status, run.with_verdict("differs").len()), (1, 28));
    for line in &run.lines {
        let is_weld = line["designation"].starts_with("FW");
        assert_eq!(line["verdict"] == "differs", is_weld, "{line:?}");
        assert_eq!(line["cause"].starts_with("the other edition"), is_weld, "{line:?}");
    }
}

#[test]
fn a_page_as_printed_needs_no_options() {
    let run =
        Desk::new().with_published("alpha_s_as_printed.tsv").run("check alpha_s_as_printed.tsv");
    assert_eq!(run.status, 1);
    let lines: Vec<String> =
        run.out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert!(lines[0].starts_with("alpha_s_as_printed.tsv: 273 values"), "{}", run.out);
    assert_eq!(lines[3..5], ["differs 2 (2 unsafe, 0 safe)", "unchecked 0"]);
    assert_eq!(
        lines[8..10],
        [
            "unsafe +16.7% 410UB59.7 300 alpha_s at 4 m 0.695 0.5953 D10 one wrong digit",
            "unsafe +13.2% 310UB46.2 300 alpha_s at 12 m 0.230 0.2031 L15 transposed digits",
        ]
    );
}

#[test]
fn a_page_with_no_title_is_read_by_its_values_or_as_the_options_say() {
    let page = std::fs::read_to_string(published("alpha_s_as_printed.tsv")).unwrap();
    let desk = Desk::new().with("page.tsv", page.split_once('\n').unwrap().1);
    for (options, is_by_values) in [("", true), ("--quantity α_s --grade 300", false)] {
        let run = desk.check(&format!("page.tsv {options}"));
        assert_eq!(
            (run.with_verdict("differs").len(), run.with_verdict("unchecked").len()),
            (2, 0)
        );
        for words in ["by its values as alpha_s", "by its values it is in 300"] {
            assert_eq!(run.messages.contains(words), is_by_values, "{}", run.messages);
        }
    }
}

#[test]
fn a_page_checked_in_the_wrong_grade_has_one_fault_and_its_two_misprints() {
    let desk = Desk::new().with_published("alpha_s_as_printed.tsv");
    let run = desk.check("alpha_s_as_printed.tsv --grade 350");
    let found: Vec<String> =
        run.with_verdict("differs").iter().map(|line| fields(line, "published side")).collect();
    assert_eq!(found, ["0.695 unsafe", "0.230 unsafe", "unsafe"], "{}", run.out);
    assert!(run.out.contains("another grade: right for 300, and not for 350"));
}
