//! Lists that are cut down from faults seen in offices' files, and the remedies for those refused.

use std::fs;

use super::Run;

const QUICK: [&str; 4] = ["--format", "csv", "--lengths", "4,6"];

fn build(name: &str, options: &[&str]) -> Run {
    Run::of_sample(&format!("lists/{name}"), &[&QUICK[2..], options].concat())
}

impl Run {
    #[track_caller]
    fn assert_gives(&self, case: [&str; 4], expected: f64) {
        let values = self.values();
        let row = values.iter().find(|row| row.iter().take(4).eq(case)).unwrap();
        let value: f64 = row[4].parse().unwrap();
        assert!((value / expected - 1.0).abs() < 0.0025, "{case:?} is {value}");
    }

    #[track_caller]
    fn assert_says(&self, status: i32, parts: &[&str]) {
        assert_eq!(self.status, Some(status), "{}", self.messages);
        assert!(parts.iter().all(|part| self.messages.contains(part)), "{}", self.messages);
    }

    fn grades(&self) -> Vec<String> {
        let values = self.values();
        values.iter().filter(|row| &row[2] == "phiNs").map(|row| row[1].to_owned()).collect()
    }

    /// Builds a list in the run's own folder.
    fn of_text(list: &str) -> Self {
        let run = Self::new(&["--version"]);
        fs::write(run.folder.path().join("list.csv"), list).unwrap();
        run.build(&["list.csv"])
    }

    fn build(self, arguments: &[&str]) -> Self {
        self.then(&[&["build"], arguments, &QUICK].concat())
    }

    /// The lines for a job that its first remedy gives.
    fn job_lines(&self) -> String {
        let lines = self.messages.lines().skip_while(|line| !line.starts_with("      "));
        lines.take_while(|line| line.starts_with("      ")).collect::<Vec<_>>().join("\n")
    }
}

#[test]
fn what_was_passed_over_is_read() {
    for (name, case, expected) in [
        ("bottom_flange.csv", ["PG1", "300", "phiMsx", ""], 862.0),
        ("bottom_flange.csv", ["PG1", "300", "phiMb", "6"], 355.0),
        ("inside_radius.csv", ["100x6SHS", "C350", "phiMsx", ""], 23.2),
        ("inside_radius.csv", ["150x9SHS", "C350", "phiMsx", ""], 78.1),
        ("tee_two_moduli.csv", ["T1", "300", "phiMsxS", ""], 66.2),
        ("struck_digit.xlsx", ["G1", "300", "phiVv", ""], 774.0),
        ("grade_in_title.xlsx", ["G1", "250", "phiMsx", ""], 829.0),
    ] {
        build(name, &["--strict"]).assert_gives(case, expected);
    }
    let supplied = build("tee_two_moduli.csv", &["--properties", "supplied"]);
    supplied.assert_gives(["T1", "300", "phiMsxS", ""], 66.2);
    for (name, grade) in [
        ("grade_in_title.xlsx", "250"),
        ("grade_in_name.csv", "C350"),
        ("grade_with_standard.csv", "C250"),
    ] {
        assert_eq!(build(name, &[]).grades(), [grade]);
    }
}

#[test]
fn every_section_is_built_with_no_warning_and_in_few_lines() {
    let cases: [(&str, &[&str], &[&str]); 8] = [
        ("two_tables.csv", &[], &["100x6SHS", "310UB40.4", "360UB50.7"]),
        ("marks.csv", &[], &["PG-1-2", "PG-2.1", "PG-3"]),
        ("inside_diameter_column.csv", &["--family", "UB"], &["W310X39", "W360X51"]),
        ("bearing_pile.csv", &[], &["310UB40.4", "310UBP78.8"]),
        ("size_and_thickness.xlsx", &[], &["100x50x3.0RHS", "100x50x4.0RHS"]),
        ("type_catalogue.txt", &[], &["310UB40.4"]),
        ("list.json", &[], &["310UB40.4"]),
        ("unit_row.csv", &[], &["150PFC", "200PFC"]),
    ];
    for (name, options, expected) in cases {
        let run = build(name, &[options, &["--strict"]].concat());
        assert_eq!(run.designations(), expected, "{name}");
        assert!(run.messages.lines().count() <= 6, "{}", run.messages);
    }
}

#[test]
fn a_changed_dimension_stops_the_run_until_it_is_confirmed() {
    for (name, words) in [
        ("digits_swapped.csv", "cell D2: 200PFC has tf = 21 mm, where the built-in 200PFC has 12"),
        ("flange_typo.csv", "tf = 16.5 mm, where the built-in 530UB92.4 has 15.6"),
    ] {
        build(name, &[]).assert_says(2, &[words, "`--properties supplied`"]);
    }
    let confirmed = build("digits_swapped.csv", &["--properties", "supplied"]);
    confirmed.assert_gives(["200PFC", "300", "phiMb", "4"], 51.5);
    assert!(confirmed.read("output/notes.csv").contains("the built-in 200PFC has 12"));
}

#[test]
fn a_warning_marks_its_section_and_strict_makes_it_an_error() {
    for (name, words, is_of_a_section) in [
        ("all_slightly_high.csv", "together they raise phiMb", true),
        ("yield_column.csv", "a yield stress fy of 250 MPa", true),
        ("struck_row.xlsx", "row 4 \"310UB32.0\" is struck out", false),
    ] {
        let run = build(name, &[]);
        run.assert_says(0, &["warning: ", words]);
        assert_eq!(run.read("output/notes.csv").contains(words), is_of_a_section);
        let strict = build(name, &["--strict"]);
        strict.assert_says(2, &["error: ", words]);
        assert_eq!(fs::read_dir(&strict.folder).unwrap().count(), 0);
    }
    assert_eq!(build("struck_row.xlsx", &[]).designations(), ["310UB40.4", "310UB46.2"]);
}

#[test]
fn a_refusal_names_its_cause() {
    build("axes_swapped.csv", &[]).assert_says(2, &["cell G2", "Ix and Iy may be swapped"]);
    build("one_cause_many_rows.csv", &[])
        .assert_says(2, &["cell E23: the flange thickness tf is \"x\""]);
    let rows: String = (1..=60).map(|n| format!("P{n},ZZ,299,306,11.1,11.1\n")).collect();
    let run = Run::of_text(&format!("name,family,d,b,tf,tw\n{rows}B1,UB,304,165,x,6.1"));
    run.assert_says(2, &["61 faults, of 2 causes", "60 in all: B3, B4", "cell E62"]);
}

#[test]
fn sheets_can_be_picked() {
    build("purlin_sheet.xlsx", &[]).assert_says(2, &["out of scope", "`--sheet Beams`"]);
    assert_eq!(build("purlin_sheet.xlsx", &["--sheet", "Beams"]).designations(), ["310UB40.4"]);
    build("purlin_sheet.xlsx", &["--sheet", "Beems"])
        .assert_says(2, &["no sheet \"Beems\"", "\"Purlins\""]);
}

#[test]
fn the_job_in_a_remedy_builds_the_list() {
    for (list, count) in [
        ("Träger,Höhe,Breite,Steg,Flansch\nG1,900,350,12,25\nG2,800,300,10,20", 2),
        ("name,family,d,b,Fl,tw\nG1,PG,900,350,25,12", 1),
        ("name,family,d,b,tf,tw,bl,tl\nG1,PG,900,350,25,12,250,16", 1),
        ("name,family,d,b,tf,tw,X1,X2\nG1,PG,900,350,25,12,250,16", 1),
        ("name,family,d,b,tf,tw\nB1,UB,30.4,16.5,1.02,0.61", 1),
        ("name,family,d,b,tf,tw\nB1,Joist,304,165,10.2,6.1", 1),
        ("name,d,b,tf,tw\n310UB40.4,304,165,10.2,6.1\nB2,304,165,10.2,6.1", 2),
        (
            "name,d,b,tf,tw\n310UB40.4,304,165,10.2,6.1\nZ20015,203,79,1.5,1.5\nZ20019,203,79,1.9,1.9",
            1,
        ),
        ("name,d,b,Nominal thickness\n150x95x10UA,150,95,10", 1),
    ] {
        let run = Run::of_text(list);
        assert!(run.job_lines().contains("[[workbooks]]"), "{}", run.messages);
        fs::write(run.folder.path().join("job.toml"), run.job_lines()).unwrap();
        assert_eq!(run.build(&["job.toml", "--strict"]).designations().len(), count, "{list}");
    }
}

#[test]
fn the_option_in_a_remedy_builds_the_list() {
    for (list, option) in [
        ("name,d,b,tf,tw\nB1,304,165,10.2,6.1", "--family UB"),
        (
            "name,grade,d,b,tf,tw,t\n310UB40.4,S355,304,165,10.2,6.1,\n100x5SHS,S355,100,100,,,5",
            "--grade 300,C350",
        ),
        ("name,d,b,tf,tw,r1,Ag\n310UB40.4,304,165,10.2,6.1,11.4,6210", "--properties computed"),
    ] {
        let run = Run::of_text(list);
        run.assert_says(2, &[&format!("`{option}`")]);
        let arguments: Vec<&str> = ["list.csv"].into_iter().chain(option.split(' ')).collect();
        assert_eq!(run.build(&arguments).designations().len(), list.lines().count() - 1);
    }
}

#[test]
fn marks_may_run_across_beside_a_column_of_units() {
    let list = "Property,Unit,B1,B2\nd,mm,400,500\nbf,mm,180,200\ntf,mm,13,16\ntw,mm,8,10";
    let run = Run::of_text(list);
    run.assert_says(2, &["nothing shows the family of B1", "`--family UB`"]);
    assert_eq!(run.build(&["list.csv", "--family", "UB"]).designations(), ["B1", "B2"]);
}

#[test]
fn init_from_writes_a_job_that_builds_the_same_and_can_be_mended() {
    let first =
        "name,d,b,tf,tw\n310UB40.4,304,165,10.2,6.1\n\nMark,family,d,b,Fl,tw\nG1,PG,900,350,25,12";
    let run = Run::of_text(first);
    run.assert_says(2, &["`steeltab init --from list.csv`"]);
    let line = run.job_lines();
    let run = run.then(&["init", "ours", "--from", "list.csv"]);
    let job = run.read("ours/job.toml");
    assert!(job.contains("# fault: ") && job.contains("path = \"../list.csv\""), "{job}");
    fs::write(run.folder.path().join("ours/job.toml"), job + &line).unwrap();
    assert_eq!(run.build(&["ours/job.toml"]).designations(), ["310UB40.4", "G1"]);

    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/inputs/catalogue_page.xlsx");
    let through_job = Run::new(&["init", "--from", sample]).build(&["job.toml"]);
    assert!(through_job.values() == Run::new(&["--version"]).build(&[sample]).values());
}
