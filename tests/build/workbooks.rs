//! The written workbooks, read back.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Read;

use calamine::{Data, Reader, Xlsx, open_workbook};

use crate::{Folder, Key, key};

/// Every number under a named column.
fn numbers(folder: &Folder, name: &str) -> Vec<(Key, f64)> {
    let mut workbook: Xlsx<_> = open_workbook(folder.path("output").join(name)).unwrap();
    let mut found = Vec::new();
    for (_, sheet) in workbook.worksheets() {
        let rows: Vec<&[Data]> = sheet.rows().collect();
        let Some(names) = rows.get(3).filter(|row| row[0].to_string().starts_with("steeltab "))
        else {
            continue;
        };
        let basis = names[0].to_string();
        for row in &rows[7..] {
            let listed = if names[1] == Data::Empty { row[1].to_string() } else { "any".into() };
            let grade =
                basis.split(' ').find_map(|word| word.strip_prefix("grade=")).unwrap_or(&listed);
            for (name, cell) in names.iter().zip(*row) {
                if let (Data::String(name), &Data::Float(number)) = (name, cell) {
                    let (quantity, at) = name.split_once('@').unwrap_or((name, ""));
                    found.push((key([&row[0].to_string(), grade, quantity, at]), number));
                }
            }
        }
    }
    found
}

/// The rows of `values.csv` behind a cell. A table that no grade changes stands for every grade,
/// and a holed flange's column for each section's own hole.
fn rows_behind<'a>(values: &'a BTreeMap<Key, (String, String)>, cell: &Key) -> Vec<(&'a Key, f64)> {
    let [designation, grade, quantity, at] = cell;
    let is_holed = quantity.ends_with("_2h") || quantity.ends_with("_4h");
    let from = |grade: &str| {
        let rows = values.range(key([designation, grade, quantity, at])..);
        rows.take(1).filter(|(row, _)| {
            [&row[0], &row[2]] == [designation, quantity] && (row[3] == *at || is_holed)
        })
    };
    let grades = if grade == "any" { "any 300 350 400 C250 C350 C450" } else { grade };
    let rows =
        grades.split(' ').flat_map(|grade| from(grade).filter(move |(row, _)| row[1] == grade));
    let rows: Vec<_> = rows.map(|(row, (value, _))| (row, value.parse().unwrap())).collect();
    assert!(!rows.is_empty(), "{cell:?} is not in values.csv");
    rows
}

fn part(folder: &Folder, workbook: &str, name: &str) -> String {
    let mut archive =
        zip::ZipArchive::new(std::fs::File::open(folder.path(workbook)).unwrap()).unwrap();
    let mut text = String::new();
    archive.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

#[test]
fn the_workbooks_hold_every_value_as_rounded() {
    let folder = Folder::new();
    folder.build("--format xlsx,csv");
    let values = folder.values("output");
    let mut printed = BTreeSet::new();
    for name in folder.files("output").keys().filter(|name| name.ends_with(".xlsx")) {
        let cells = numbers(&folder, name).into_iter();
        for ((key, exact), number) in cells.flat_map(|(cell, number)| {
            rows_behind(&values, &cell).into_iter().zip(std::iter::repeat(number))
        }) {
            let half_a_unit = 10f64.powf(exact.abs().log10().floor() - 2.0) / 2.0;
            assert!(
                (number - exact).abs() <= half_a_unit * (1.0 + 1e-6),
                "{key:?}: {number} for {exact}"
            );
            assert!(
                number == exact || format!("{number:.2e}").parse() == Ok(number),
                "{key:?}: {number} is not rounded"
            );
            printed.insert(key);
        }
    }
    // The parts of a load are unprinted under every kind of support.
    let unprinted = values.keys().filter(|key| !printed.contains(*key)).map(|key| key[2].as_str());
    let unprinted: BTreeSet<&str> =
        unprinted.filter(|name| !name.starts_with("WL1") && !name.starts_with("WS1")).collect();
    assert_eq!(unprinted, ["Zy", "alpha_s", "class_x", "class_y", "fyf", "fyw"].into());
    assert_eq!(
        printed
            .iter()
            .filter(|key| key[2] == "mass")
            .map(|key| &key[0])
            .collect::<BTreeSet<_>>()
            .len(),
        570
    );
}

#[test]
fn a_workbook_of_many_lengths_holds_the_same() {
    let (small, large, again) = (Folder::new(), Folder::new(), Folder::new());
    small.build("--family UC --format xlsx --lengths 2,50");
    let job = format!("--family UC --format xlsx --lengths {}", crate::many_lengths());
    large.build(&job);
    again.build(&format!("{job} --jobs 1"));
    let [few, many] = [&small, &large].map(|folder| numbers(folder, "xlsx/UC.xlsx"));
    assert!(many.len() > 80_000);
    let many: BTreeMap<Key, f64> = many.into_iter().collect();
    assert!(few.iter().all(|(key, number)| many[key] == *number));
    assert!(large.files("output") == again.files("output"));
}

#[test]
fn a_job_can_round_down_to_other_figures() {
    let folder = Folder::with(&[(
        "job.toml",
        "families = ['PFC']\nrounding = 'down'\nsignificant_figures = 4",
    )]);
    folder.build("job.toml --format xlsx,csv");
    let (values, numbers) = (folder.values("output"), numbers(&folder, "xlsx/PFC.xlsx"));
    assert!(numbers.len() > 1000);
    for (key, number) in numbers {
        let (_, exact) = rows_behind(&values, &key)[0];
        // What must be provided for, such as a least design action, rounds up.
        let is_demand = key[2] == "ksm" || key[2].contains("min");
        let (number, exact) = if is_demand { (exact, number) } else { (number, exact) };
        assert!(number <= exact && number > exact * (1.0 - 1e-3), "{key:?}: {number} for {exact}");
    }
}

#[test]
fn a_sheet_is_ready_to_read_and_print() {
    let folder = Folder::with(&[("job.toml", "title = '1 R&D <tables>'\nfamilies = ['UB']")]);
    folder.build("job.toml --format xlsx");
    let read = |name: &str| part(&folder, "output/xlsx/UB.xlsx", name);
    let sheet = read("xl/worksheets/sheet2.xml");
    for needed in [
        "state=\"frozen\"",
        "paperSize=\"9\"",
        "landscape",
        "<mergeCell ",
        " 1 R&amp;&amp;D &lt;tables&gt;",
        "&amp;P of",
    ] {
        assert!(sheet.contains(needed), "no {needed}");
    }
    assert!(read("xl/worksheets/sheet1.xml").contains("UB-5.1-300'!A1"));
    assert!(read("xl/sharedStrings.xml").contains("\"subscript\""));
    assert!(read("xl/styles.xml").contains("formatCode=\"0.000\""));
    assert!(read("xl/workbook.xml").contains("Print_Titles"));
    assert!(read("xl/charts/chart1.xml").contains("logBase"));
}

#[test]
fn a_chart_holds_a_copy_of_its_curves_for_a_preview() {
    let folder =
        Folder::with(&[("own.csv", "designation,family,grades,d,t\nA&B_x0041_,CHS,C350,100,5")]);
    folder.build("own.csv --format xlsx --lengths 1,2,4");
    let chart = part(&folder, "output/xlsx/CHS.xlsx", "xl/charts/chart1.xml");
    let chart = roxmltree::Document::parse(&chart).unwrap();
    let copies = chart.descendants().filter(|node| node.tag_name().name() == "v");
    let copies: Vec<&str> = copies.filter_map(|node| node.text()).collect();
    assert_eq!(copies[..4], ["A&B_x005F_x0041_", "1", "2", "4"]);
    let cells: BTreeMap<Key, f64> = numbers(&folder, "xlsx/CHS.xlsx").into_iter().collect();
    for (at, copy) in copies[1..4].iter().zip(&copies[4..]) {
        assert_eq!(copy.parse(), Ok(cells[&key(["A&B_x0041_", "C350", "phiNcx", at])]));
    }
    assert_eq!(copies.len(), 7);
}

#[test]
fn a_tee_says_in_words_why_it_has_no_flr() {
    let folder = Folder::new();
    folder.build("--family BT --format xlsx,csv");
    let mut workbook: Xlsx<_> = open_workbook(folder.path("output/xlsx/BT.xlsx")).unwrap();
    let sheets = workbook.worksheets();
    for words in ["continuous restraint needed", "does not buckle laterally"] {
        assert!(
            sheets.iter().flat_map(|(_, sheet)| sheet.used_cells()).any(|cell| cell.2 == words)
        );
    }
    let values = folder.values("output");
    assert!(values.contains_key(&key(["305BT62.5", "300", "FLR", ""])));
    assert!(!values.contains_key(&key(["100BT12.7", "300", "FLR", ""])));
}

#[test]
fn a_name_like_a_formula_stays_text() {
    let folder = Folder::with(&[("own.csv", "designation,family,d,t\n\"=SUM(1,2)\",CHS,100,5")]);
    folder.build("own.csv --format xlsx,csv");
    assert!(folder.values("output").contains_key(&key(["'=SUM(1,2)", "C350", "Ag", ""])));
    assert!(numbers(&folder, "xlsx/CHS.xlsx").iter().all(|(key, _)| key[0] == "=SUM(1,2)"));
    assert!(!part(&folder, "output/xlsx/CHS.xlsx", "xl/worksheets/sheet2.xml").contains("<f>"));
}

#[test]
#[ignore = "needs LibreOffice and pdftotext"]
fn printed_workbooks_hide_no_number_and_number_every_page() {
    let job = "families = ['UB', 'RHS']\nsignificant_figures = 6\nspans = { from = 1, to = 40, \
               step = 1 }";
    let folder = Folder::with(&[("job.toml", job)]);
    folder.build("job.toml --format xlsx");
    let profile = format!("-env:UserInstallation=file://{}", folder.path("profile").display());
    let run = |program: &str, arguments: &[&str]| {
        let mut command = std::process::Command::new(program);
        let output =
            command.args(arguments).current_dir(folder.path("output/xlsx")).output().unwrap();
        assert!(output.status.success(), "{program} failed");
        String::from_utf8(output.stdout).unwrap()
    };
    for name in ["UB", "RHS", "connections"] {
        run("soffice", &[&profile, "--headless", "--convert-to", "pdf", &format!("{name}.xlsx")]);
        let text = run("pdftotext", &["-layout", &format!("{name}.pdf"), "-"]);
        let pages: Vec<&str> = text.split_terminator('\u{c}').collect();
        for (page, number) in pages.iter().zip(1..) {
            assert!(page.contains(&format!("Page {number} of {}", pages.len())), "{name} {number}");
            assert!(!page.contains("##"), "{name} page {number} hides a number");
        }
        // A table of 40 spans runs on to a further page, which names its rows again.
        let last_spans = pages.iter().filter(|page| {
            page.split_whitespace()
                .collect::<Vec<_>>()
                .windows(3)
                .any(|words| words == ["38", "39", "40"])
        });
        let named: Vec<bool> = last_spans.map(|page| page.contains("Designation")).collect();
        assert!(named.iter().all(|&named| named) && named.is_empty() == (name == "connections"));
    }
}
