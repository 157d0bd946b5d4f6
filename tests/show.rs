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
fn members_that_the_standard_fails_do_not_pass() {
    for (options, governs, utilisation) in [
        ("380PFC --lex 5 --ley 1 --compression 1300", "twisting", 1300.0 / 974.0),
        ("305BT50.5 --le 2 --compression 900 --twisting", "twisting", 900.0 / 780.0),
        (
            "125x125x8EA --tension 520 --kt 0.85 --holes 1 --hole-diameter 22",
            "tension",
            520.0 / 492.0,
        ),
        ("530UB92.4 --le 0 --moment 620 --flange-holes 2", "section moment x", 620.0 / 589.0),
        ("360UB50.7 --reaction 99 --bearing-length 50 --one-flange-held", "web bearing", 1.8),
        ("310UB40.4 --reaction 380 --bearing-length 600", "shear", 380.0 / 320.0),
        ("168.3x4.8CHS --grade C350 --le 0 --shear 270 --moment-y 39", "shear with bending", 1.47),
    ] {
        let grade = in_first_grade(options);
        assert_eq!(
            (&grade["passes"], &grade["governs"]),
            (&false.into(), &governs.into()),
            "{options}"
        );
        assert_near(&grade["utilisation"], utilisation, 0.01);
    }
    let long = in_first_grade("200UC46.2 --le 1 --span 10 --compression 800");
    assert_eq!((&long["passes"], &long["values"]["phiNcx"]["at"]), (&false.into(), &10.0.into()));
}

#[test]
fn advice_and_warnings_stand_beside_the_verdict() {
    let after_verdict = |options| text(options).split_once("PASS in").unwrap().1.to_owned();
    let tee = after_verdict("305BT50.5 --grade 300 --le 2 --compression 900");
    assert!(
        tee.lines().next().unwrap().contains("twisting is exceeded (1.153, with φN_cz = 780 kN)")
    );
    for (options, warning) in [
        ("125x125x8EA --grade 300 --tension 100", " ! No k_t is given"),
        ("200UC46.2 --grade 300 --le 1 --compression 9 --moment 9", " ! l_ex is not given"),
        ("90x90x2.7SHS --grade C350 --tension 9", "listed"),
    ] {
        assert!(after_verdict(options).lines().nth(1).unwrap().contains(warning), "{options}");
    }
    let page = text("305BT50.5 --grade 300 --le 2 --compression 900 --json");
    let json: Value = serde_json::from_str(&page).unwrap();
    assert!(json["warnings"].to_string().contains("exceeded"));
    assert_eq!(json["grades"][0]["advice"][0]["status"], "fail");
    assert!(
        json["grades"][0]["advice"][0]["notes"][0].as_str().unwrap().contains("secondary source")
    );
}

#[test]
fn every_check_has_its_working_from_an_action_to_its_utilisation() {
    let options = "380PFC --grade 300 --moment 40 --moment-y 2 --shear 50 --shear-y 5 --compression 90 \
                   --tension 90 --reaction 20 --bearing-length 60 --span 4 --service-load 9 \
                   --segment 4 --ends FP --quarter-moments -10,40,30 --ley 1";
    let (grade, page) = (in_first_grade(options), text(options));
    let checks = grade["checks"].as_array().unwrap();
    assert!(checks.len() > 20);
    for check in checks {
        let steps = check["working"].as_array().unwrap();
        let is_action = |symbol: &str| symbol.contains('*') || symbol == "W";
        assert!(
            steps
                .iter()
                .any(|step| step["given"] == true && is_action(step["symbol"].as_str().unwrap()))
        );
        let last = steps.last().unwrap();
        assert_eq!(last["value"], check["utilisation"], "{}", check["name"]);
        assert!(page.contains(&format!("u = {}", last["formula"].as_str().unwrap())), "{last}");
    }
    let steps = check(&grade, "member moment x")["working"].as_array().unwrap();
    let step = |symbol: &str| &steps.iter().find(|step| step["symbol"] == symbol).unwrap()["value"];
    // k_t = 1 + (345/4000)(17.5/20)³, and α_m = 1.7 × 40/√2600.
    assert_near(step("l_e"), 1.057_78 * 1.4 * 4.0, 1e-5);
    assert_near(step("α_m"), 1.3336, 1e-4);
    assert_eq!(&grade["values"]["phiMb"]["at"], step("l_e"));
}

#[test]
fn a_grade_may_follow_the_name() {
    assert_eq!(in_first_grade("310UB40.4(G350)")["grade"], "350");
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
    let angle = in_first_grade("100x100x10EA --reaction 1 --bearing-length 50");
    assert_eq!(check(&angle, "web bearing")["status"], "not covered");
    assert!(check(&angle, "web bearing")["reason"].as_str().unwrap().contains("RHS"));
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
        ("100x100x5SHS --family UB", "--family leaves out"),
        ("M21", "no M21 bolt"),
    ] {
        let output = show(options);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{options}");
        assert!(output.stdout.is_empty() && message.contains(cause), "{options}: {message}");
    }
}
