//! `steeltab show`, run as a user runs it.

use std::process::Output;

use serde_json::Value;

fn show(options: &str) -> Output {
    let mut command = assert_cmd::cargo::cargo_bin_cmd!("steeltab");
    command.arg("show").args(options.split_whitespace()).output().unwrap()
}

fn text(options: &str) -> String {
    String::from_utf8(show(options).stdout).unwrap()
}

fn in_first_grade(options: &str) -> Value {
    serde_json::from_str::<Value>(&text(&format!("{options} --json"))).unwrap()["grades"][0].take()
}

fn check<'a>(grade: &'a Value, name: &str) -> &'a Value {
    grade["checks"].as_array().unwrap().iter().find(|check| check["name"] == name).unwrap()
}

#[track_caller]
fn assert_near(value: &Value, printed: f64, tolerance: f64) {
    assert!((value.as_f64().unwrap() / printed - 1.0).abs() <= tolerance, "{value} for {printed}");
}

#[test]
fn a_published_beam_column_is_reproduced() {
    let grade = in_first_grade(
        "250UC89.5 --grade 300 --compression 791 --moment 119 --moment-y 14.7 --le 4.5 --lex 7.65 \
         --alpha-m 1.75",
    );
    // The example works from rounded capacities.
    assert_near(&check(&grade, "biaxial section")["utilisation"], 0.283, 0.015);
    assert_near(&check(&grade, "biaxial member")["utilisation"], 0.589, 0.015);
    assert_eq!(grade["values"]["phiNcx"]["at"], 7.65);
    assert_eq!(grade["values"]["phiNcy"]["at"], 4.5);
    assert_eq!(grade["passes"], true);
}

#[test]
fn a_published_end_bearing_is_reproduced() {
    let grade = in_first_grade("360UB50.7 --grade 300 --bearing-length 50 --reaction 200");
    assert_near(&grade["values"]["phiRb_end"]["value"], 178.0, 0.005);
    assert_near(&grade["utilisation"], 200.0 / 178.0, 0.005);
    assert_eq!(grade["passes"], false);
}

#[test]
fn a_hair_over_capacity_prints_as_a_failure() {
    let beam = "310UB40.4 --grade 300 --full-restraint";
    let capacity = in_first_grade(beam)["values"]["phiMsx"]["value"].as_f64().unwrap();
    let page = text(&format!("{beam} --moment {}", capacity * 1.000_01));
    assert!(page.contains("FAIL in Grade 300: section moment x governs (1.001)"), "{page}");
}

#[test]
fn an_exhausted_or_uncovered_check_is_no_pass() {
    let crushed = in_first_grade("100UC14.8 --compression 5000 --moment 1 --le 3");
    assert!(crushed["utilisation"].as_f64().unwrap() > 1.0);
    assert_eq!(crushed["passes"], false);
    let angle = in_first_grade("100x100x10EA --shear 1");
    assert_eq!(check(&angle, "shear")["status"], "not covered");
    assert_eq!(angle["passes"], false);
    assert_eq!(in_first_grade("100UC14.8")["passes"], Value::Null);
}

#[test]
fn a_number_is_not_repeated_under_a_second_name() {
    let has = |page: &str, symbol: &str| page.contains(&format!("  {symbol}  "));
    let channel = text("200PFC");
    assert!(has(&channel, "φM_syL") && has(&channel, "φM_syR") && !has(&channel, "φM_sy"));
    assert!(channel.contains("twisting"));
    let tube = text("100x100x5SHS --le 3");
    assert!(has(&tube, "φN_cx") && !has(&tube, "φN_cy") && !has(&tube, "I_y"));
    assert!(has(&text("100x100x5SHS --lex 3 --ley 2"), "φN_cy"));
}

#[test]
fn a_bolt_has_its_printed_capacities() {
    let bolt = in_first_grade("M20 --grade 8.8/S");
    assert_near(&bolt["values"]["phiNtf"]["value"], 163.0, 0.005);
    assert_near(&bolt["values"]["phiVfn"]["value"], 92.6, 0.005);
}

#[test]
fn what_is_unknown_or_incomplete_is_refused() {
    for (options, cause) in [
        ("310UB41.9", "did you mean"),
        ("310UB40.4 --grade 300,C450", "unknown grade"),
        ("310UB40.4 --moment 10", "--le"),
        ("M20 --grade 8.8/S --shear 10", "only for a section"),
        ("M21", "no M21 bolt"),
    ] {
        let output = show(options);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{options}");
        assert!(output.stdout.is_empty() && message.contains(cause), "{options}: {message}");
    }
}
