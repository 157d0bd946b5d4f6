//! `steeltab select`, run as a user runs it.

use std::process::Output;

use serde_json::Value;

fn select(options: &str) -> Output {
    let mut command = assert_cmd::cargo::cargo_bin_cmd!("steeltab");
    command.arg("select").args(options.split_whitespace()).output().unwrap()
}

fn passing(options: &str) -> Vec<Value> {
    serde_json::from_slice(&select(&format!("{options} --json")).stdout).unwrap()
}

fn lightest(options: &str) -> Value {
    passing(options).swap_remove(0)
}

#[test]
fn the_published_beams_are_chosen() {
    for (options, designation) in [
        ("--family UB --grade 300 --moment 125 --le 6.16", "410UB59.7"),
        ("--family UB --grade 300 --moment 125 --le 6.16 --alpha-m 1.41", "360UB50.7"),
        ("--family WB --grade 400 --moment 806 --le 16 --alpha-m 1.35", "900WB218"),
    ] {
        let found = lightest(options);
        assert_eq!(found["designation"], designation);
        assert_eq!(found["governs"], "member moment x");
    }
}

#[test]
fn the_list_is_lightest_first_and_within_the_depth() {
    let found = passing("--moment 60 --compression 200 --shear 50 --le 3 --max-depth 260");
    let numbers = |key: &'static str| found.iter().map(move |entry| entry[key].as_f64().unwrap());
    assert!(found.len() > 10 && numbers("mass").is_sorted());
    assert!(numbers("depth").all(|depth| depth <= 260.0));
    assert!(numbers("utilisation").all(|utilisation| utilisation <= 1.0));
    assert_eq!(passing("--tension 100 --top 3").len(), 3);
}

#[test]
fn deflection_can_govern() {
    // 5WL³/(384EI) ≤ L/250 needs I_x ≥ 125 × 10⁶ mm⁴: a 360UB44.7 has 121, a 360UB50.7 has 142.
    for load in ["--service-load 120", "--service-udl 15"] {
        let found = lightest(&format!("--family UB --grade 300 --span 8 {load}"));
        assert_eq!(found["designation"], "360UB50.7");
        assert_eq!(found["governs"], "deflection");
        assert!((found["utilisation"].as_f64().unwrap() - 125.0 / 142.0).abs() < 0.005);
    }
}

#[test]
fn nothing_passes_on_a_check_that_is_not_covered() {
    let output = select("--family EA --reaction 1 --bearing-length 50 --json");
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(String::from_utf8_lossy(&output.stdout).trim(), "[]");
    assert!(String::from_utf8_lossy(&output.stderr).contains("not covered"));
}

#[test]
fn a_shape_that_can_twist_is_flagged_in_compression() {
    let warnings = |options| lightest(options)["warnings"].to_string();
    assert!(warnings("--family PFC --compression 100 --le 2").contains("twisting"));
    assert_eq!(warnings("--family UC --compression 100 --le 2"), "[]");
}

#[test]
fn the_options_of_show_change_what_is_chosen() {
    let listed = |options: &str, name: &str| {
        passing(&format!("--grade 300 {options}")).iter().any(|entry| entry["designation"] == name)
    };
    for (name, passes, fails) in [
        ("380PFC", "--family PFC --lex 5 --ley 1 --compression 950", "--lez 9"),
        ("305BT50.5", "--family BT --le 2 --compression 900", "--twisting"),
        ("125x125x8EA", "--family EA --tension 520 --kt 0.85", "--holes 1 --hole-diameter 22"),
        ("530UB92.4", "--family UB --le 0 --moment 620", "--flange-holes 2"),
        ("360UB50.7", "--family UB --reaction 99 --bearing-length 50", "--one-flange-held"),
        ("200UC46.2", "--family UC --le 1 --compression 800", "--span 10"),
        ("100x100x8EA", "--family EA --le 2 --compression 150", "--through-leg long"),
    ] {
        assert!(listed(passes, name) && !listed(&format!("{passes} {fails}"), name), "{name}");
    }
}

#[test]
fn a_row_shows_its_nominal_mass_and_any_advice_that_it_exceeds() {
    let beam = lightest("--family UB --grade 300 --le 0 --moment 180");
    assert_eq!((&beam["designation"], &beam["mass"]), (&"310UB40.4".into(), &40.4.into()));
    let page = select("--family BT --grade 300 --le 2 --compression 900 --top 30").stdout;
    let page = String::from_utf8(page).unwrap();
    let row = page.lines().find(|line| line.starts_with("305BT50.5")).unwrap();
    assert!(row.ends_with("twisting 1.153") && page.contains("secondary source"), "{page}");
}

#[test]
fn a_doubt_about_a_section_goes_with_its_row() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("nominal.csv");
    std::fs::write(&path, "designation,d,t,r1,r2\n100x100x10EA,100,10,8,5").unwrap();
    let options =
        format!("--sections {} --properties supplied --family EA --tension 500", path.display());
    let found = passing(&options);
    let angle = found.iter().find(|entry| entry["designation"] == "100x100x10EA").unwrap();
    assert!(angle["warnings"].to_string().contains("nominal thickness"));
    assert!(String::from_utf8(select(&options).stdout).unwrap().contains(" ! 100x100x10EA has t"));
}

#[test]
fn bars_are_searched_unasked_only_for_a_tie() {
    let has_bars = |options| passing(options).iter().any(|entry| entry["family"] == "FL");
    assert!(has_bars("--tension 900") && !has_bars("--moment 40 --le 0 --max-depth 200"));
    assert!(has_bars("--moment 40 --le 0 --family FL"));
}

#[test]
fn what_is_missing_or_senseless_is_refused() {
    for (options, cause) in [
        ("--le 3", "give an action"),
        ("--moment 10", "--full-restraint"),
        ("--moment-y 10", "--full-restraint"),
        ("--moment 10 --lex 3 --ley 3", "give --le"),
        ("--compression 10 --lex 3", "both --lex and --ley"),
        ("--moment -10 --le 3", "no sign"),
        ("--moment NaN --le 3", "give a number"),
        ("--moment 10 --le -3", "give a number"),
        ("--moment 10 --le 3 --alpha-m 3", "0.1 to 2.5"),
        ("--moment 10 --le 3 --full-restraint", "cannot be used with"),
        ("--moment 10 --le 3 --span 3", "--service-load"),
        ("--service-load 10", "--span"),
        ("--moment 10 --le 3 --one-flange-held", "give --reaction"),
        ("--moment 10 --le 3 --holes 2 --hole-diameter 22", "--flange-holes"),
    ] {
        let output = select(options);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{options}");
        assert!(output.stdout.is_empty() && message.contains(cause), "{options}: {message}");
    }
}
