//! The sample section lists, and `init`, through the command.

mod lists;

use std::fs;
use std::path::Path;

use tempfile::TempDir;

/// A finished run, and the folder that it ran in.
struct Run {
    folder: TempDir,
    status: Option<i32>,
    messages: String,
}

impl Run {
    fn new(arguments: &[&str]) -> Self {
        Self { folder: tempfile::tempdir().unwrap(), status: None, messages: String::new() }
            .then(arguments)
    }

    fn then(self, arguments: &[&str]) -> Self {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_steeltab"));
        let output = command.args(arguments).current_dir(&self.folder).output().unwrap();
        let messages = String::from_utf8(output.stderr).unwrap();
        Self { status: output.status.code(), messages, ..self }
    }

    fn of_sample(name: &str, options: &[&str]) -> Self {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/inputs").join(name);
        Self::new(&[&["build", path.to_str().unwrap(), "--format", "csv"], options].concat())
    }

    fn read(&self, path: &str) -> String {
        assert_eq!(self.status, Some(0), "{}", self.messages);
        fs::read_to_string(self.folder.path().join(path)).unwrap()
    }

    fn values(&self) -> Vec<csv::StringRecord> {
        let text = self.read("output/values.csv");
        csv::Reader::from_reader(text.as_bytes()).records().map(Result::unwrap).collect()
    }

    fn designations(&self) -> Vec<String> {
        let values = self.values();
        let areas = values.iter().filter(|row| &row[2] == "Ag");
        let mut names: Vec<String> = areas.map(|row| row[0].to_owned()).collect();
        names.sort();
        names.dedup();
        names
    }
}

#[test]
fn untidy_lists_give_exactly_the_clean_values() {
    let clean = Run::of_sample("clean.csv", &[]);
    assert_eq!(clean.designations(), ["310UB40.4", "360UB50.7", "360UB56.7"]);
    for name in [
        "semicolons_cp1252.csv",
        "unicode_text_utf16.txt",
        "office_calculator.xlsx",
        "stray_far_cell.xlsx",
    ] {
        assert!(Run::of_sample(name, &[]).values() == clean.values(), "{name}");
    }
}

#[test]
fn rounded_properties_give_values_within_half_a_percent() {
    let clean = Run::of_sample("clean.csv", &[]).values();
    for name in ["catalogue_page.xlsx", "metres_no_units.xlsx"] {
        let values = Run::of_sample(name, &[]).values();
        assert_eq!(values.len(), clean.len(), "{name}");
        for (ours, clean) in values.iter().zip(&clean) {
            assert!(ours.iter().take(4).eq(clean.iter().take(4)), "{name}: {ours:?}");
            let apart = || ours[4].parse::<f64>().unwrap() / clean[4].parse::<f64>().unwrap() - 1.0;
            assert!(ours[4] == clean[4] || apart().abs() < 0.005, "{name}: {ours:?} {clean:?}");
        }
    }
}

#[test]
fn bad_lists_name_the_cell_and_the_cause_and_write_nothing() {
    let cases: [(&str, &[&str]); 5] = [
        (
            "bad_formula_never_calculated.xlsx",
            &["sheet \"Sheet\", cell B3", "no stored result", "save"],
        ),
        ("bad_thickness_became_a_date.xlsx", &["cell D4: the flange thickness tf is a date"]),
        (
            "bad_flange_and_web_swapped.csv",
            &["cell G3: Ix", "is 142", "give 116.9", "with tf and tw swapped"],
        ),
        ("bad_cm4_labelled_mm4.csv", &["cell G2: Ix", "10⁴ times too small", "--properties"]),
        (
            "bad_several_faults.csv",
            &[
                "cell A3: 360UB56.7 is used twice",
                "cell D4: the flange thickness tf is missing",
                "cell D5: the flanges are thicker than half the depth",
                "cell B6: the depth d is \"NaN\"",
                "cell E6: the web thickness tw is negative",
            ],
        ),
    ];
    for (name, parts) in cases {
        let run = Run::of_sample(name, &[]);
        assert_eq!(
            (run.status, fs::read_dir(&run.folder).unwrap().count()),
            (Some(2), 0),
            "{name}"
        );
        let error = run.messages.split_once("error:").unwrap().1;
        assert!(error.contains(name) && parts.iter().all(|part| error.contains(part)), "{error}");
    }
}

#[test]
fn computed_properties_settle_a_wrong_unit() {
    let settled = Run::of_sample("bad_cm4_labelled_mm4.csv", &["--properties", "computed"]);
    assert!(settled.values() == Run::of_sample("clean.csv", &[]).values());
}

#[test]
fn names_stay_text() {
    let names = Run::of_sample("names_stay_text.csv", &[]).designations();
    assert_eq!(names, ["'=1+1", "../A/B:C*?", "<b>R&D</b>", "Träger 梁", "a&P&[Page]"]);
}

#[test]
fn what_init_writes_builds_as_it_is() {
    let mut run = Run::new(&["init", "new/job"]);
    for file in ["new/job/job.toml", "new/job/sections.xlsx"] {
        run = run.then(&["build", file, "--format", "csv"]);
        assert_eq!(run.designations().len(), 9);
        assert!(!run.messages.contains("passed over") && !run.messages.contains("warning"));
    }
}

#[test]
fn init_never_overwrites() {
    let run = Run::new(&["--version"]);
    let own = run.folder.path().join("sections.xlsx");
    fs::write(&own, "ours").unwrap();
    let run = run.then(&["init"]);
    assert_eq!(run.status, Some(2));
    assert!(run.messages.contains("sections.xlsx"), "{}", run.messages);
    assert_eq!(fs::read_to_string(own).unwrap(), "ours");
    assert!(!run.folder.path().join("job.toml").exists());
}

#[test]
fn the_commented_job_shows_every_key_and_each_works() {
    let run = Run::new(&["init"]);
    let job = run.read("job.toml");
    let write = |name: &str, text: &str| fs::write(run.folder.path().join(name), text).unwrap();
    let settings = job.lines().map(str::trim).filter(|line| !line.starts_with("# "));
    let settings: Vec<&str> = settings.map(|line| line.trim_start_matches('#')).collect();

    let source = include_str!("../../src/job/mod.rs");
    let fields = source.split_once("pub struct Job {").unwrap().1.split_once("\n}").unwrap().0;
    let keys =
        fields.lines().filter_map(|line| line.trim().strip_prefix("pub ")?.split(':').next());
    for key in keys.filter(|&key| key != "path") {
        let is_shown =
            |line: &&str| line.trim_start_matches('[').split([' ', '.', ']']).next() == Some(key);
        assert!(settings.iter().any(is_shown), "{key}");
    }

    let needs_no_file = |line: &&str| !line.starts_with("logo") && !line.starts_with("templates");
    write("job.toml", &settings.into_iter().filter(needs_no_file).collect::<Vec<_>>().join("\n"));
    write("profile.csv", "Liste\n\nName;Höhe;b;tw;Flansch\nB1;30,4;16,5;0,61;1,02");
    let run = run.then(&["build", "job.toml", "--format", "csv"]);
    assert!(run.designations().contains(&"B1".to_owned()));
}

#[test]
fn a_damaged_xls_gets_one_plain_line() {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/inputs");
    let mut bytes = fs::read(sample.join("catalogue_page.xls")).unwrap();
    // A run of numbers (record 0x00BD) whose first column is past its last overflows in calamine.
    let is_run = |record: &[u8]| matches!(record, [0xbd, 0, _, 0, _, 0, _, 0]);
    let run = bytes.windows(8).position(is_run).unwrap();
    bytes[run + 7] = 0x7f;
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("list.xls"), bytes).unwrap();
    let run = Run { folder, status: None, messages: String::new() }.then(&["build", "list.xls"]);
    assert_eq!((run.status, run.messages.lines().count()), (Some(2), 1), "{}", run.messages);
    assert!(run.messages.contains("list.xls: the file is damaged"), "{}", run.messages);
}
