//! The report files, and the refusals that guard them.

use std::io::Read;

use calamine::{Data, Reader, Xlsx};

use super::Desk;

const PAGE: &str = "alpha_s_as_printed.tsv";

fn text_of(desk: &Desk, name: &str) -> String {
    std::fs::read_to_string(desk.path(name)).unwrap()
}

#[test]
fn the_csv_has_its_columns_and_a_line_for_each_value() {
    let desk = Desk::new().with_published(PAGE);
    assert_eq!(desk.check(PAGE).lines.len(), 273);
    let report = text_of(&desk, "found.csv");
    assert!(report.starts_with(
        "designation,grade,quantity,at,published,computed,difference,verdict,side,cause,cell\n"
    ));
    let line = report
        .lines()
        .find(|line| line.starts_with("410UB59.7,300,alpha_s,4,0.695,0.595"))
        .unwrap();
    assert!(
        line.ends_with(
            ",16.75,differs,unsafe,one wrong digit,\"alpha_s_as_printed.tsv, cell D10\""
        ),
        "{line}"
    );
}

#[test]
fn our_own_words_in_the_csv_are_ascii() {
    let page = "designation,grade,quantity,value\nM20,8.8/S,phiNtf,203\n310UB40.4,300,phiMb,1\n";
    let desk = Desk::new().with("page.csv", page);
    assert!(desk.check("page.csv").lines[0]["cause"].starts_with("phi left out"));
    assert!(text_of(&desk, "found.csv").is_ascii());
}

#[test]
fn the_web_page_highlights_each_difference_and_shows_its_working() {
    let desk = Desk::new().with_published(PAGE);
    assert_eq!(desk.run(&format!("check {PAGE} --report new/report.HTML")).status, 1);
    let page = text_of(&desk, "new/report.HTML");
    assert_eq!(page.matches("<td class=\"unsafe\" title=").count(), 2);
    assert_eq!(page.matches("<svg class=\"ratios\"").count(), 13);
    let workings: Vec<&str> = page.split("<article").skip(1).collect();
    assert_eq!(workings.len(), 2);
    for words in [
        "410UB59.7",
        "5.6.1.1",
        "<msub><mi>M</mi><mi>o</mi></msub><mo>=</mo><msqrt>",
        "<msup><mn>4000</mn><mn>2</mn></msup></mfrac>",
        "α<sub>s</sub> = 0.595",
    ] {
        assert!(workings[0].contains(words), "{words}");
    }
    assert!(!page.contains("src=") && !page.contains("<link"));
}

#[test]
fn a_files_own_text_is_never_run() {
    let page = "<b>Title</b>\nSection,Ag,<i>\n310UB40.4,9999,1\n=1+1<script>,\"\"\"><img>\",2\n";
    let desk = Desk::new().with("page.csv", page);
    assert_eq!(desk.check("page.csv").lines[2]["designation"], "'=1+1<script>");
    desk.run("check page.csv --report report.html");
    let report = text_of(&desk, "report.html");
    assert!(report.contains("&lt;script&gt;"));
    assert!(["<b>", "<i>", "<script>", "<img>"].iter().all(|tag| !report.contains(tag)));
}

#[test]
fn the_workbook_lists_the_differences_first_and_marks_them_in_their_own_cells() {
    let desk = Desk::new().with_published(PAGE);
    assert_eq!(desk.run(&format!("check {PAGE} --report report.xlsx")).status, 1);
    let mut book: Xlsx<_> = calamine::open_workbook(desk.path("report.xlsx")).unwrap();
    assert_eq!(book.sheet_names(), ["Summary", "Values", "Reading", "alpha_s_as_printed"]);
    let values = book.worksheet_range("Values").unwrap();
    assert_eq!((values.height(), &values[(1, 4)]), (274, &Data::Float(0.695)));

    let mut parts =
        zip::ZipArchive::new(std::fs::File::open(desk.path("report.xlsx")).unwrap()).unwrap();
    let [sheet, styles] = ["xl/worksheets/sheet4.xml", "xl/styles.xml"].map(|name| {
        let mut xml = String::new();
        parts.by_name(name).unwrap().read_to_string(&mut xml).unwrap();
        xml
    });
    let [sheet, styles] = [&sheet, &styles].map(|xml| roxmltree::Document::parse(xml).unwrap());
    let nth = |list: &str, index: Option<&str>| {
        let list = styles.descendants().find(|node| node.has_tag_name(list)).unwrap();
        list.children().nth(index.unwrap().parse().unwrap()).unwrap()
    };
    let red = sheet
        .descendants()
        .filter(|node| node.has_tag_name("c") && node.has_attribute("s"))
        .filter(|cell| {
            let fill = nth("fills", nth("cellXfs", cell.attribute("s")).attribute("fillId"));
            fill.descendants().any(|node| node.attribute("rgb") == Some("FFF8C9C4"))
        });
    assert_eq!(red.filter_map(|cell| cell.attribute("r")).collect::<Vec<_>>(), ["D10", "L15"]);
}

#[test]
fn a_report_never_overwrites_an_input() {
    let (page, ours) = ("Section,Ag\n310UB40.4,5210\n", "designation,family,d,t\nPipe,CHS,100,5\n");
    let desk = Desk::new()
        .with("page.csv", page)
        .with("ours.csv", ours)
        .with("job.toml", "workbooks = ['ours.csv']");
    for report in ["page.csv", "./page.csv", "new/../page.csv", "ours.csv"] {
        let run = desk.run(&format!("check page.csv --sections job.toml --report {report}"));
        assert!(run.status == 2 && run.messages.contains("would overwrite an input"), "{report}");
    }
    assert_eq!([text_of(&desk, "page.csv"), text_of(&desk, "ours.csv")], [page, ours]);
}

#[test]
fn a_failed_run_leaves_no_part_of_a_report() {
    let desk = Desk::new()
        .with_published(PAGE)
        .with("old.csv", "kept")
        .with("words.csv", "Dear reader,\nNo table.\n");
    std::fs::create_dir(desk.path("folder.csv")).unwrap();
    for (arguments, cause) in [
        (format!("{PAGE} missing.csv --report old.csv"), "no such file"),
        ("words.csv --report old.csv".into(), "no table of values"),
        (format!("{PAGE} --report report.pdf"), "must end in .csv, .xlsx or .html"),
        (format!("{PAGE} --report folder.csv"), "cannot be written"),
        (format!("{PAGE} --tolerance -1"), "give a percentage"),
        (format!("{PAGE} --quantity phiMbq"), "did you mean"),
        (format!("{PAGE} --quantity Ag"), "does not vary with length"),
    ] {
        let run = desk.run(&format!("check {arguments}"));
        assert!(run.status == 2 && run.messages.contains(cause), "{arguments}: {}", run.messages);
    }
    assert_eq!(text_of(&desk, "old.csv"), "kept");
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 4);
}
