//! Job files, options and bad input.

use std::collections::BTreeSet;

use crate::{Folder, key};

const OWN: &str = "designation,family,grades,d,b,tf,tw,r1\nB1,UB,S355,400,180,20,10,12\n";
const S355: &str = "[custom_grades.S355]\nfu = 470\nsteps = [{ up_to = 16, fy = 355 }, { up_to = \
                    40, fy = 345 }]\n";

#[track_caller]
fn assert_refused(folder: &Folder, arguments: &str, parts: &[&str]) {
    let message = folder.ends_with(2, arguments);
    parts.iter().for_each(|part| assert!(message.contains(part), "no `{part}` in: {message}"));
    assert!(!folder.path("output").exists());
}

fn ats(folder: &Folder, out: &str, quantity: &str) -> Vec<String> {
    let all: BTreeSet<String> = folder
        .values(out)
        .into_keys()
        .filter(|key| key[2] == quantity)
        .map(|[.., at]| at)
        .collect();
    all.into_iter().collect()
}

#[test]
fn a_job_finds_its_workbook_beside_itself_and_defines_a_grade() {
    let folder = Folder::with(&[
        ("jobs/own.csv", OWN),
        ("jobs/a.toml", &format!("workbooks = ['own.csv']\nout = 'book'\n{S355}")),
    ]);
    folder.build("jobs/a.toml --format csv");
    let values = folder.values("jobs/book");
    assert_eq!(
        ["fyf", "fyw", "fu"].map(|name| values[&key(["B1", "S355", name, ""])].0.as_str()),
        ["345", "355", "470"]
    );
    assert!(!values.contains_key(&key(["310UB40.4", "300", "mass", ""])));
}

#[test]
fn options_override_the_job() {
    let job = "edition = 1998\nfamilies = ['UC']\ngrades = [350]\nlengths = { from = 0, to = 0.3, \
               step = 0.1 }\nformats = ['csv']";
    let folder = Folder::with(&[("a.toml", job)]);
    folder.build("a.toml");
    assert_eq!(ats(&folder, "output", "phiMb"), ["0", "0.1", "0.2", "0.3"]);
    assert_eq!(ats(&folder, "output", "WL"), ["0.1", "0.2", "0.3"]);
    folder.build("a.toml --family UB --grade 400 --lengths 4,2.5,4 --out other");
    assert_eq!(ats(&folder, "other", "phiNcy"), ["2.5", "4"]);
    let members: Vec<_> =
        folder.values("other").into_keys().filter(|key| key[2] == "mass").collect();
    assert!(
        members.len() == 28 && members.iter().all(|key| key[0].contains("UB") && key[1] == "400")
    );
}

#[test]
fn alpha_m_and_the_deflection_limit_scale_their_tables() {
    let folder =
        Folder::with(&[("a.toml", ""), ("b.toml", "alpha_m = 1.5\ndeflection_limit = 500")]);
    folder.build("a.toml b.toml --family UB --lengths 12 --format csv");
    let (plain, set) = (folder.values("output/a"), folder.values("output/b"));
    for (quantity, ratio) in [("phiMb", 1.5), ("alpha_s", 1.0), ("WS", 0.5)] {
        let [plain, set] = [&plain, &set].map(|values| {
            values[&key(["310UB40.4", "300", quantity, "12"])].0.parse::<f64>().unwrap()
        });
        assert!((set / plain - ratio).abs() < 1e-7, "{quantity}");
    }
}

#[test]
fn a_job_chooses_its_series_and_lays_out_its_groups() {
    let folder = Folder::with(&[(
        "a.toml",
        "series = ['groups']\n[groups]\npitch = 90\ngauge = 160\neccentricities = [300]",
    )]);
    folder.build("a.toml --format xlsx,csv");
    assert_eq!(
        folder.files("output").into_keys().collect::<Vec<_>>(),
        ["notes.csv", "values.csv", "xlsx/connections.xlsx"]
    );
    let coefficient: f64 =
        folder.values("output")[&key(["BG2x3", "p90/g160", "Cb", "300"])].0.parse().unwrap();
    assert!((120.0 / coefficient - 76.0).abs() < 0.05);
}

#[test]
fn equal_flanges_given_twice_make_the_plain_girder() {
    let folder = Folder::with(&[
        ("plain.csv", "designation,family,d,b,tf,tw\nG,PG,1200,400,16,8"),
        ("twice.csv", "designation,family,d,b,tf,tw,b2,tf2\nG,PG,1200,400,16,8,400,16"),
    ]);
    folder.build("plain.csv --format csv --out plain");
    folder.build("twice.csv --format csv --out twice");
    assert!(folder.values("plain").contains_key(&key(["G", "300", "phiMb", "8"])));
    assert_eq!(folder.values("plain"), folder.values("twice"));
}

#[test]
fn a_fault_in_a_job_shows_its_line() {
    for (job, parts) in [
        (
            "title = 'T'\nlenghts = [1]",
            &["a.toml", "line 2", "lenghts = [1]", "did you mean `lengths`"][..],
        ),
        ("lengths = { from = 1, to = 2, stpe = 1 }", &["line 1", "did you mean `step`"]),
        ("[groups]\npich = 70", &["line 2", "did you mean `pitch`"]),
        ("series = ['momnet']", &["did you mean `moment`"]),
        ("\nalpha_m = 3", &["line 2", "2.5"]),
        ("alpha_m = nan", &["line 1"]),
        ("lengths = [1, -2]", &["not -2"]),
        ("lengths = { from = 0, to = 100, step = 1e-9 }", &["at most 500"]),
        ("edition = 2012", &["2020 and 1998"]),
        ("grades = ['355']", &["unknown grade `355`"]),
        (
            "[custom_grades.X]\nfu = 900\nsteps = [{ up_to = 9, fy = 800 }]",
            &["`X`", "outside the scope"],
        ),
    ] {
        assert_refused(&Folder::with(&[("a.toml", job)]), "a.toml", parts);
    }
}

#[test]
fn every_bad_row_is_named_by_its_cell_in_one_run() {
    let rows = "designation,family,grades,d,b,tf,tw,r1
Good,UB,300,400,180,12,8,10
Thick,UB,300,400,180,210,8,10
Missing,UB,300,400,180,12,,10
Graded,UB,355,400,180,12,8,10
Thin,UB,300,100,50,4,2.5,5";
    let parts = ["own.csv", "F3", "G4", "C5", "unknown grade `355`", "G6", "under 3 mm"];
    assert_refused(&Folder::with(&[("own.csv", rows)]), "own.csv", &parts);
}

#[test]
fn one_bad_job_stops_a_whole_batch() {
    let folder = Folder::with(&[
        ("a.toml", ""),
        ("b.toml", "workbooks = ['own.csv']"),
        ("own.csv", OWN),
        ("x/a.toml", ""),
    ]);
    assert_refused(&folder, "a.toml b.toml", &["S355"]);
    folder.write("c.toml", "logo = 'missing.png'");
    assert_refused(&folder, "a.toml c.toml", &["missing.png"]);
    assert_refused(&folder, "a.toml x/a.toml", &["another job"]);
}
