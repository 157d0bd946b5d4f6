//! Calculation sheets, from `show --report`.

use std::fs;

use super::Project;

const BEAM: &str = "show 410UB59.7 --grade 300 --moment 150 --shear 120 --le 4";

fn show(project: &Project, line: &str, more: &[&str], status: i32) -> String {
    project.run(&[&line.split(' ').collect::<Vec<_>>(), more].concat(), status)
}

fn page(project: &Project, line: &str, more: &[&str]) -> String {
    show(project, &format!("{line} --report sheet.html"), more, 0);
    fs::read_to_string(project.path("sheet.html")).unwrap()
}

#[test]
fn a_sheet_has_its_title_block_its_working_and_its_verdict() {
    let project = Project::with("project = 'From the job'\nby = 'AB'\ndate = 2026-03-04");
    let html = page(&project, BEAM, &["--sections", "job.toml", "--by", "<i>a_b", "--mark", "B&1"]);
    // Printed tables give φM_sx = 324 kNm, φM_b = 193 kNm at 4 m, and φV_v = 548 kN.
    for wanted in [
        "Project</small>From the job<",
        "By</small>&lt;i&gt;a_b<",
        "Checked</small><",
        "Date</small>2026-03-04<",
        "<h1>B&amp;1: 410UB59.7, Grade 300</h1>",
        "class=\"drawing\"",
        "φM<sub>sx</sub> = 324 kNm",
        "φM<sub>b</sub> = 193 kNm",
        "φV<sub>v</sub> = 548 kN",
        "<msqrt>",
        "<mfrac>",
        "<td>5.6.1.1</td>",
        "<b>PASS</b>: member moment x governs (0.777)",
    ] {
        assert!(html.contains(wanted), "{wanted}");
    }
    assert!(!html.contains("<script") && !html.contains("http"));
}

#[test]
fn a_failure_a_gap_advice_and_standing_all_reach_the_sheet() {
    let project = Project::with("");
    for (line, wanted) in [
        ("show 310UB40.4 --grade 300 --moment 150 --le 4", "<b>FAIL</b>"),
        ("show 310UB40.4 --grade 300 --torsion 1", "<b>NOT COVERED</b>"),
        (
            "show 305BT50.5 --grade 300 --compression 900 --le 2",
            "the advice on twisting is exceeded",
        ),
        ("show 125x125x8EA --grade 300 --tension 100", "<h2>Warnings</h2>"),
        (
            "show 360UB50.7 --grade 300 --reaction 40 --bearing-length 50 --one-flange-held",
            "confirmed by no printed value",
        ),
    ] {
        assert!(page(&project, line, &[]).contains(wanted), "{line}");
    }
    assert_eq!(page(&project, "show 310UB40.4 --shear 10", &[]).matches("<article").count(), 2);
}

#[test]
fn a_sheet_needs_an_action_and_a_fit_name() {
    let project = Project::with("");
    for (line, wanted) in [
        ("show 310UB40.4 --report a.html", "needs a section and an action"),
        ("show M20 --report a.html", "needs a section and an action"),
        ("show 310UB40.4 --shear 1 --report a.csv", "must end in .pdf or .html"),
        ("show 310UB40.4 --shear 1 --by AB", "--report"),
    ] {
        assert!(show(&project, line, &[], 2).contains(wanted), "{line}");
    }
    assert!(!project.path("a.html").exists());
}

#[cfg(feature = "pdf")]
#[test]
#[ignore = "needs poppler and qpdf"]
fn a_plain_beam_fits_on_two_pages_and_nothing_overlaps() {
    let (project, long) = (Project::with(""), "Wide words ".repeat(30));
    let paper = super::paper::Paper(project.path("sheet.pdf"));
    show(&project, BEAM, &["--report", "sheet.pdf", "--mark", "a_b", "--checked", "CD"], 0);
    paper.assert_is_sound();
    let texts = paper.texts();
    assert_eq!(texts.len(), 2);
    assert!(texts[0].contains("PASS") && texts[0].contains("= 193 kNm"));
    assert!(texts.iter().all(|page| page.contains("a_b: 410UB59.7") && page.contains("CD")));

    for line in [
        "show 250UC89.5 --compression 791 --moment 119 --moment-y 20 --shear 50 --le 4.5 --lex 7.65",
        "show 380PFC --lex 5 --ley 1 --compression 1300 --reaction 90 --bearing-length 50",
        "show 150x90x8UA --compression 100 --moment 3 --le 2",
    ] {
        show(
            &project,
            line,
            &["--report", "sheet.pdf", "--project", &long, "--by", &long, "--mark", &long],
            0,
        );
        paper.assert_is_sound();
    }
}
