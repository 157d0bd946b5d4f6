//! The terminal, and each kind of report.

use std::fs;

use calamine::{Data, Reader, Xlsx, open_workbook};

use crate::Folder;

const MARK: &str = "=1+1<b>_x</b>";

fn folder() -> Folder {
    Folder::with(&format!(
        "mark,case,section,family,length,qty,moment\n\
         {MARK},@<i>up</i>,310UB40.4,,6,,200\nB2,,310UB40.4,,5,2,300\nB3,,,UB,10,,20\nB4,,310UB40.4,,,,20"
    ))
}

const OPTIONS: &str = "--grade 300 --full-restraint";

#[test]
fn the_terminal_has_the_failures_worst_first_and_the_tonnes() {
    let (lines, run) = folder().check(1, OPTIONS);
    assert!(run.results.find("B2").unwrap() < run.results.find(MARK).unwrap());
    // Printed φM_sx: 360UB44.7 222, 410UB53.7 304 and 150UB14.0 29.3 kNm.
    let lightest: Vec<&str> = lines.iter().map(|line| line["lightest"].as_str()).collect();
    assert_eq!(lightest, ["360UB44.7", "410UB53.7", "150UB14.0", "150UB14.0"]);
    assert_eq!(lines[2]["designation"], "150UB14.0");
    // 16 × 40.4 + 10 × 14.0, and 6 × 44.7 + 10 × 53.7 + 10 × 14.0.
    assert!(run.results.contains("0.79 t as scheduled, and 0.95 t as resized"), "{}", run.results);
    assert!(run.results.contains("leaves out 1 member"));
}

#[test]
fn a_users_text_stays_text_in_every_report() {
    let folder = folder();
    let (lines, _) = folder.check(1, OPTIONS);
    assert_eq!([&lines[0]["mark"], &lines[0]["case"]], [&format!("'{MARK}"), "'@<i>up</i>"]);
    let text = fs::read_to_string(folder.path("r.csv")).unwrap();
    assert!(
        text.is_ascii()
            && text.starts_with(
                "mark,designation,grade,case,utilisation,governs,clause,verdict,lightest\n"
            )
    );

    for name in ["r.xlsx", "r.html"] {
        assert_eq!(folder.run(&format!("schedule s.csv --report {name} {OPTIONS}")).status, 1);
    }
    let mut workbook: Xlsx<_> = open_workbook(folder.path("r.xlsx")).unwrap();
    assert_eq!(workbook.worksheet_range("Members").unwrap()[(1, 0)], Data::String(MARK.into()));
    assert!(workbook.worksheet_formula("Members").unwrap().is_empty());

    let page = fs::read_to_string(folder.path("r.html")).unwrap();
    assert!(page.contains("=1+1&lt;b&gt;_x") && !page.contains("<b>_x") && !page.contains("<i>up"));
    assert!(page.contains("<svg") && page.contains("<mfrac>") && !page.contains("<script"));
    assert_eq!(page.matches("<article id=\"sheet-").count(), 4);
}

#[test]
#[ignore = "needs pdftotext"]
fn the_calculations_have_a_sheet_for_each_member() {
    let folder = folder();
    let run =
        folder.run(&format!("schedule s.csv --report job.pdf --project Depot --by AB {OPTIONS}"));
    assert_eq!(run.status, 1, "{}", run.messages);
    let mut reader = std::process::Command::new("pdftotext");
    let text = reader.arg("-layout").arg(folder.path("job.pdf")).arg("-").output().unwrap().stdout;
    let text = String::from_utf8(text).unwrap();
    assert_eq!(text.matches("The lightest of its family").count(), 4);
    assert!(
        text.contains(MARK) && text.split_terminator('\u{c}').all(|page| page.contains("Depot"))
    );
}

#[test]
fn a_report_never_replaces_its_schedule() {
    let folder = folder();
    assert_eq!(folder.run(&format!("schedule s.csv --report s.csv {OPTIONS}")).status, 2);
    assert!(fs::read_to_string(folder.path("s.csv")).unwrap().starts_with("mark,case,"));
}

#[test]
fn a_report_names_its_schedule_and_leads_from_each_member_to_its_warnings() {
    let mut schedule = String::from("mark,section,family,tension\nB_1,,UB,10\n");
    schedule.extend((1..=8).map(|number| format!("T_{number},75x75x6EA,,10\n")));
    let folder = Folder::with(&schedule);
    for name in ["r.xlsx", "r.html"] {
        assert_eq!(folder.run(&format!("schedule s.csv --grade 300 --report {name}")).status, 0);
    }
    let page = fs::read_to_string(folder.path("r.html")).unwrap();
    let summary = page.split_once("</article>").unwrap().0;
    assert!(summary.contains("<ol><li>T_1, T_2") && summary.contains("No k<sub>t</sub> is given"));
    assert!(summary.contains("<td>150UB14.0 *</td>") && summary.contains("from s.csv (SHA-256 "));

    let mut workbook: Xlsx<_> = open_workbook(folder.path("r.xlsx")).unwrap();
    let [summary, members] = ["Summary", "Members"].map(|it| workbook.worksheet_range(it).unwrap());
    let warning = summary.rows().find(|row| row[0] == "Warning 1").unwrap();
    assert!(warning[2].to_string().contains("No kt is given"));
    assert!(summary.rows().any(|row| row[2].to_string().contains("from s.csv (SHA-256 ")));
    let column = |head: &str| members.rows().next().unwrap().iter().position(|it| it == head);
    let [sized, warnings] = ["Sized", "Warnings"].map(|head| column(head).unwrap());
    assert_eq!([&members[(1, sized)], &members[(9, warnings)]], ["yes", "1"]);
}
