//! Our own workbooks: clean as they are built, and with errors planted in them.

use std::collections::HashMap;
use std::io::{Cursor, Read, Write};

use calamine::{Data, Range, Reader, Xlsx};
use regex::{Captures, Regex};

use super::{Desk, Run};

const TWO_SECTIONS: &str = "designation,family,d,b,tf,tw,b2,tf2,t,grades
G1,PG,900,400,25,8,200,12,,300 S500
Box,RHS,150,50,,,,,3,C450
";

#[track_caller]
fn assert_all_agree(run: &Run, least: usize) {
    assert_eq!(run.with_verdict("agrees").len(), run.lines.len(), "{}", run.out);
    assert!(run.status == 0 && run.lines.len() > least, "{}", run.out);
}

#[test]
fn the_book_checks_clean() {
    let desk = Desk::new();
    let families = "WC,TFB,CT,UA";
    assert_eq!(
        desk.run(&format!("build --family {families} --lengths 1,4.5 --format xlsx,csv")).status,
        0
    );
    let books =
        families.split(',').chain(["connections"]).map(|name| format!("output/xlsx/{name}.xlsx"));
    assert_all_agree(&desk.check(&books.collect::<Vec<_>>().join(" ")), 20_000);
    assert_all_agree(&desk.check("output/values.csv"), 20_000);
}

#[test]
fn the_pdf_and_the_site_check_clean() {
    let desk = Desk::new();
    assert_eq!(desk.run("build --family TFB --lengths 1,4.5 --format pdf,html").status, 0);
    for file in ["output/book.pdf", "output/html/book.html"] {
        let run = desk.check(file);
        assert_eq!(run.status, 0, "{}", run.out);
        assert!(50 * run.with_verdict("unchecked").len() < run.lines.len(), "{}", run.out);
    }
    let run = desk.check("output/book.pdf --pages 30-34");
    let pages = 30..=34;
    let is_chosen = |cell: &str| pages.clone().any(|page| cell.contains(&format!("page {page},")));
    assert!(!run.lines.is_empty() && run.lines.iter().all(|line| is_chosen(&line["cell"])));
}

#[test]
fn a_jobs_book_checks_clean_whatever_its_rounding_and_assumptions() {
    let job = |settings: &str| {
        format!(
            "workbooks = ['ours.csv']\n{settings}\n[custom_grades.S500]\nfu = 600\nsteps = [{{ \
             up_to = 40, fy = 440 }}]\n"
        )
    };
    for settings in [
        "significant_figures = 2",
        "significant_figures = 2\nrounding = 'down'\nedition = 1998",
        "significant_figures = 6\nrounding = 'down'\nalpha_m = 1.35\ndeflection_limit = 500",
    ] {
        let desk = Desk::new()
            .with("ours.csv", TWO_SECTIONS)
            .with("job.toml", job(settings))
            .with("plain.toml", job(""));
        let built = desk.run("build job.toml --format xlsx --out out");
        assert_eq!(built.status, 0, "{}", built.messages);
        let books = "out/xlsx/PG.xlsx out/xlsx/RHS.xlsx out/xlsx/connections.xlsx";
        assert_all_agree(&desk.check(&format!("{books} --sections plain.toml")), 3000);
    }
}

/// The table of φN_cy in Grade 300, and those that a wrong value might be copied from.
struct Tables {
    own: Range<Data>,
    about_x: Range<Data>,
    grade_350: Range<Data>,
}

type Cell = (u32, u32);

fn number(range: &Range<Data>, cell: Cell) -> Option<f64> {
    if let Some(&Data::Float(number)) = range.get_value(cell) { Some(number) } else { None }
}

/// The value with its three figures changed.
fn with_digits(value: f64, change: impl FnOnce(&mut [u8])) -> Option<f64> {
    let scientific = format!("{value:.2e}").replace('.', "");
    let (digits, exponent) = scientific.split_once('e')?;
    let mut digits = digits.as_bytes().to_vec();
    change(&mut digits);
    let exponent = exponent.parse::<i32>().ok()? - 2;
    format!("{}e{exponent}", String::from_utf8(digits).ok().filter(|d| !d.starts_with('0'))?)
        .parse()
        .ok()
}

impl Tables {
    fn wrong(&self, cause: &str, (row, column): Cell, random: &mut fastrand::Rng) -> Option<f64> {
        let right = number(&self.own, (row, column))?;
        match cause {
            "one wrong digit" => {
                with_digits(right, |digits| digits[random.usize(0..2)] = random.u8(b'1'..=b'9'))
            }
            "transposed digits" => {
                with_digits(right, |digits| digits.swap(1, 2 * random.usize(0..2)))
            }
            "a power of ten" => Some(right * [0.1, 10.0, 1000.0][random.usize(0..3)]),
            "neighbouring row" => number(&self.own, (row - 1 + 2 * random.u32(0..2), column)),
            "neighbouring column" => number(&self.own, (row, column - 1 + 2 * random.u32(0..2))),
            "another grade" => number(&self.grade_350, (row, column)),
            "other axis" => number(&self.about_x, (row, column)),
            _ => Some(right / 0.9),
        }
    }
}

/// The workbook with some cells of one sheet changed, in their own formats.
fn edited(book: &[u8], sheet: usize, changes: &HashMap<String, f64>) -> Vec<u8> {
    let mut from = zip::ZipArchive::new(Cursor::new(book)).unwrap();
    let mut to = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let cell = Regex::new(r#"(<c r="(\w+)"[^>]*><v>)([^<]*)"#).unwrap();
    for index in 0..from.len() {
        let (mut part, mut xml) = (from.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        let name = part.name().unwrap().to_string();
        if name == format!("xl/worksheets/sheet{}.xml", sheet + 1) {
            let changed = |found: &Captures| {
                let value = changes.get(&found[2]).map_or(found[3].to_owned(), f64::to_string);
                format!("{}{value}", &found[1])
            };
            xml = cell.replace_all(&xml, changed).into_owned();
        }
        to.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        to.write_all(xml.as_bytes()).unwrap();
    }
    to.finish().unwrap().into_inner()
}

#[test]
fn planted_errors_of_each_kind_are_all_found_and_diagnosed() {
    const SHEET: &str = "UB-6.2-300";
    const CAUSES: [&str; 8] = [
        "one wrong digit",
        "transposed digits",
        "a power of ten",
        "neighbouring row",
        "neighbouring column",
        "another grade",
        "other axis",
        "phi left out",
    ];
    let mut desk = Desk::new().with("job.toml", "series = ['compression']\n");
    let built = desk
        .run("build job.toml --family UB --lengths 1,1.5,2,3,4,5,6,7,8,10 --format xlsx --out out");
    assert_eq!(built.status, 0, "{}", built.messages);
    let bytes = std::fs::read(desk.path("out/xlsx/UB.xlsx")).unwrap();
    let mut book = Xlsx::new(Cursor::new(&bytes)).unwrap();
    let sheet = book.sheet_names().iter().position(|name| name == SHEET).unwrap();
    let [own, about_x, grade_350] =
        [SHEET, "UB-6.1-300", "UB-6.2-350"].map(|name| book.worksheet_range(name).unwrap());
    let tables = Tables { own, about_x, grade_350 };

    for seed in 0..8 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut changes, mut expected) = (HashMap::new(), HashMap::new());
        // Errors on the black squares of a chessboard are not each other's neighbours.
        for cause in CAUSES.repeat(4) {
            let planted = std::iter::repeat_with(|| {
                let cell = (random.u32(7..35), random.u32(3..13));
                let name = format!("{}{}", char::from(b'A' + cell.1 as u8), cell.0 + 1);
                let (right, wrong) =
                    (number(&tables.own, cell)?, tables.wrong(cause, cell, &mut random)?);
                let is_free = (cell.0 + cell.1).is_multiple_of(2) && !changes.contains_key(&name);
                (is_free && (wrong / right - 1.0).abs() > 0.025).then_some((
                    name,
                    wrong,
                    wrong > right,
                ))
            });
            let (name, wrong, is_high) = planted.take(10_000).flatten().next().unwrap();
            expected
                .insert(format!("planted.xlsx, sheet \"{SHEET}\", cell {name}"), (cause, is_high));
            changes.insert(name, wrong);
        }
        desk = desk.with("planted.xlsx", edited(&bytes, sheet, &changes));
        let run = desk.check("planted.xlsx");
        let found = run.with_verdict("differs");
        assert_eq!((run.status, found.len()), (1, expected.len()), "seed {seed}: {}", run.out);
        for line in found {
            let (cause, is_high) = expected[&line["cell"]];
            assert!(line["cause"].contains(cause), "seed {seed}: {cause} in {line:?}");
            assert_eq!(line["side"] == "unsafe", is_high);
        }
    }
}

#[test]
fn a_book_of_one_edition_checked_to_the_other_is_put_down_to_that() {
    let desk = Desk::new();
    assert_eq!(desk.run("build --family TFB --edition 1998 --format xlsx").status, 0);
    let run = desk.check("output/xlsx/connections.xlsx --edition 2020");
    let found = run.with_verdict("differs");
    let mut of_m12 = run.lines.iter().filter(|line| line["designation"] == "M12");
    assert!(of_m12.any(|line| line["cause"].contains("the other edition")));
    assert!(found.iter().all(|line| line["cause"].contains("the other edition")), "{}", run.out);
}

#[test]
#[ignore = "slow: it builds and reads the whole book"]
fn every_table_of_the_whole_book_is_known_and_agrees() {
    let desk = Desk::new();
    assert_eq!(desk.run("build --format pdf").status, 0);
    let run = desk.run("check output/book.pdf --strict");
    assert!(run.status == 0 && run.out.contains("(100%)"), "{}", run.out);
    assert!(!run.messages.contains("by its values"), "{}", run.messages);
}
