//! The calculator of a section's page, against `show`.

use std::process::Command;

use serde_json::{Value, json};

use super::Project;
use super::chromium::Browser;

/// Each input's name on the page, its option, and the most to type as a share of the section's size.
const NUMBERS: [(&str, &str, f64); 7] = [
    ("moment", "--moment", 1.0),
    ("moment_y", "--moment-y", 0.1),
    ("shear", "--shear", 2.0),
    ("service_load", "--service-load", 0.5),
    ("reaction", "--reaction", 0.5),
    ("compression", "--compression", 4.0),
    ("tension", "--tension", 8.0),
];

/// A page, its section, and a moment of about its capacity in kNm.
const SECTIONS: [(&str, &str, f64); 6] = [
    ("TFB", "125TFB", 15.0),
    ("PFC", "380PFC", 150.0),
    ("CT", "125CT44.8", 20.0),
    ("UA", "150x90x8UA", 8.0),
    ("CHS", "168.3x4.8CHS", 35.0),
    ("FL", "100x10FL", 4.0),
];

fn open(browser: &mut Browser, project: &Project, family: &str, section: &str) {
    browser.open(&project.path(&format!("output/html/{family}/index.html")));
    let link = format!("[...document.links].find(link => link.textContent == {section:?}).click()");
    browser.follow(|browser| drop(browser.evaluate(&link)));
}

/// Clears the form, and types in it.
fn enter(browser: &mut Browser, inputs: &[(&str, String)]) {
    browser.evaluate(
        "{ const form = document.querySelector('#calculator form'); form.reset();
           form.querySelectorAll('details').forEach(group => group.open = true); }",
    );
    inputs.iter().for_each(|(name, text)| browser.fill(name, text));
}

fn shown_by_the_engine(section: &str, grade: &str, options: &[String]) -> Value {
    let mut show = Command::new(env!("CARGO_BIN_EXE_steeltab"));
    let run = show.args(["show", section, "--grade", grade, "--json"]).args(options).output();
    serde_json::from_slice::<Value>(&run.unwrap().stdout).unwrap()["grades"][0].take()
}

/// Each row's first two cells, and its unrounded value.
fn rows(browser: &mut Browser, table: &str) -> Vec<(String, String, String)> {
    let script = format!(
        "[...document.querySelectorAll('#calculator .{table} tbody tr')].map(row => \
         [row.cells[0].textContent.replace(' †', ''), row.cells[1].textContent, row.dataset.value])"
    );
    serde_json::from_value(browser.evaluate(&script)).unwrap()
}

#[track_caller]
fn assert_close(found: &str, expected: &Value, what: &str) {
    let (found, expected) =
        (found.parse::<f64>().ok().map(|it| it.min(f64::MAX)), expected.as_f64());
    let is_close = |(a, b): (f64, f64)| (a - b).abs() <= 0.001 * b;
    assert!(
        found.zip(expected).map_or(found == expected, is_close),
        "{what}: {found:?}, not {expected:?}"
    );
}

#[test]
#[ignore = "needs Chromium"]
fn the_calculator_agrees_with_the_engine_and_refuses_bad_input() {
    let families = SECTIONS.map(|it| it.0);
    let project = Project::built(&format!(
        "formats = ['html']\nseries = ['section']\nfamilies = {families:?}"
    ));
    let (mut browser, mut rng) = (Browser::start(), fastrand::Rng::with_seed(17));
    for (family, section, size) in SECTIONS {
        open(&mut browser, &project, family, section);
        let grade = browser.evaluate("document.querySelector('[name=grade] option').text");
        for turn in 0..4 {
            let mut typed = vec![
                ("l_e", "--le", 4.0 * rng.f64()),
                ("l_ex", "--lex", 5.0 * rng.f64()),
                ("alpha_m", "--alpha-m", 1.0 + rng.f64()),
                ("span", "--span", 1.0 + 3.0 * rng.f64()),
                ("b_s", "--bearing-length", 100.0 * rng.f64()),
            ];
            for (place, (name, option, share)) in NUMBERS.into_iter().enumerate() {
                if place == 0 || place == 5 + turn % 2 || place < 5 && rng.u8(..3) == 0 {
                    typed.push((name, option, 0.01 + size * share * rng.f64() / 2.0));
                }
            }
            let inputs = Vec::from_iter(typed.iter().map(|it| (it.0, format!("{:.3}", it.2))));
            let options = Vec::from_iter(typed.iter().map(|it| format!("{}={:.3}", it.1, it.2)));
            enter(&mut browser, &inputs);
            let (engine, what) = (
                shown_by_the_engine(section, grade.as_str().unwrap(), &options),
                format!("{section} {options:?}"),
            );

            let mut found = rows(&mut browser, "checks");
            found.retain(|row| !row.0.ends_with("(advice)"));
            let checks = engine["checks"].as_array().unwrap();
            assert_eq!(found.len(), checks.len(), "{what}");
            for ((name, _, used), check) in found.iter().zip(checks) {
                assert_eq!(name, &check["name"], "{what}");
                assert_close(used, &check["utilisation"], &what);
            }
            let verdict = match (engine["passes"] == true, engine["utilisation"].is_null()) {
                (true, _) => "PASS",
                (_, true) => "NOT COVERED",
                _ => "FAIL",
            };
            assert_eq!(browser.texts("#calculator .verdict"), [verdict], "{what}");
            let capacities = rows(&mut browser, "capacities");
            let phi_ncx = capacities.iter().find(|row| row.1 == "φNcx").unwrap();
            assert_close(&phi_ncx.2, &engine["values"]["phiNcx"]["value"], &what);
        }
    }

    let phone = json!({ "width": 360, "height": 740, "deviceScaleFactor": 1, "mobile": true });
    browser.call("Emulation.setDeviceMetricsOverride", phone);
    open(&mut browser, &project, "PFC", "380PFC");
    for (l_e, tension) in
        [("", "50"), ("4 m", "50"), ("4,5", "50"), ("-4", "50"), ("4", "-50"), ("4", "1e99")]
    {
        enter(
            &mut browser,
            &[("moment", "10".into()), ("l_e", l_e.into()), ("tension", tension.into())],
        );
        assert_eq!(browser.texts("#calculator .verdict"), ["NO RESULT"], "{l_e} {tension}");
        assert_eq!(browser.texts("#calculator tbody tr"), [""; 0]);
    }
    enter(&mut browser, &[("tension", "50".into())]);
    assert_eq!(browser.texts("#calculator .verdict"), ["PASS"]);
    assert!(browser.texts("#calculator .cautions li")[0].starts_with("No kt is given"));
    assert_eq!(browser.evaluate("document.documentElement.scrollWidth <= 360"), true);
    assert_eq!(browser.complaints, [""; 0]);
}
