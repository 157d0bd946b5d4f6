//! Our own tables with errors planted in them, printed to PDF by other programs.

use std::io::{Cursor, Read, Write};
use std::process::Command;

use regex::{Captures, Regex};

use super::Desk;

/// Makes about one value in fifty wrong, and perhaps every head meaningless.
struct Planter {
    random: fastrand::Rng,
    garbles_heads: bool,
    planted: Vec<f64>,
}

impl Planter {
    fn new(garbles_heads: bool) -> Self {
        Self { random: fastrand::Rng::with_seed(15), garbles_heads, planted: Vec::new() }
    }

    /// `value` finds what comes before a value, and the value.
    fn plant(&mut self, row: &str, value: &Regex) -> String {
        let change = |found: &Captures| {
            let right: f64 = found[2].parse().unwrap();
            // Raising the first digit keeps the decimals that a format shows.
            let wrong = right + 2.0 * 10_f64.powf(right.log10().floor());
            if right < 1.0 || self.random.u8(..50) > 0 {
                return found[0].to_owned();
            }
            let decimals = found[2].split_once('.').map_or(0, |(_, part)| part.len());
            let printed = format!("{wrong:.decimals$}");
            self.planted.push(printed.parse().unwrap());
            format!("{}{printed}<", &found[1])
        };
        value.replace_all(row, change).into_owned()
    }

    fn nonsense(&mut self) -> String {
        let mut letter = |_| self.random.choice(['b', 'g', 'h', 'j', 'k', 'q', 'v']).unwrap();
        format!("Qu{}", (0..3).map(&mut letter).collect::<String>())
    }

    fn page(&mut self, html: &str) -> String {
        let row = Regex::new(r#"<tr[^>]*><th scope="row">.*"#).unwrap();
        let value = Regex::new(r"(<td[^>]*>)([\d.]+)<").unwrap();
        let html = row.replace_all(html, |row: &Captures| self.plant(&row[0], &value));
        let head = Regex::new(r#"(<th (?:scope="col"|class="over")[^>]*>)(.*?)</th>"#).unwrap();
        let garble = |head: &Captures| match self.garbles_heads && head[2].parse::<f64>().is_err() {
            true => format!("{}{}</th>", &head[1], self.nonsense()),
            false => head[0].to_owned(),
        };
        head.replace_all(&html, garble).into_owned()
    }

    fn sheet(&mut self, xml: &str) -> String {
        let row = Regex::new(r#"<row r="\d+"><c [^>]*inlineStr.*?</row>"#).unwrap();
        let value = Regex::new(r#"(<c r="\w+" s="\d+"><v>)([\d.]+)<"#).unwrap();
        let xml = row.replace_all(xml, |row: &Captures| self.plant(&row[0], &value));
        let head = Regex::new(r#"(<c r="[A-Z]+[567]" s="\d+") t="s"><v>\d+</v>"#).unwrap();
        let garble = |head: &Captures| match self.garbles_heads && xml.contains(r#"hidden="1""#) {
            true => format!(r#"{} t="inlineStr"><is><t>{}</t></is>"#, &head[1], self.nonsense()),
            false => head[0].to_owned(),
        };
        head.replace_all(&xml, garble).into_owned()
    }

    fn workbook(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut from = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
        let mut to = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for index in 0..from.len() {
            let (mut part, mut xml) = (from.by_index(index).unwrap(), String::new());
            part.read_to_string(&mut xml).unwrap();
            let name = part.name().unwrap().to_string();
            let xml = if name.starts_with("xl/worksheets/sheet") { self.sheet(&xml) } else { xml };
            to.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            to.write_all(xml.as_bytes()).unwrap();
        }
        to.finish().unwrap().into_inner()
    }

    /// That every planted error is found, that nothing else is, and that 98% is checked.
    fn assert_found(mut self, desk: &Desk, pdf: &str) {
        let run = desk.check(pdf);
        let differing = run.with_verdict("differs");
        let mut found: Vec<f64> = differing
            .iter()
            .map(|line| line["published"].trim_matches(['*', '†', '‡', ' ']).parse().unwrap())
            .collect();
        found.sort_by(f64::total_cmp);
        self.planted.sort_by(f64::total_cmp);
        assert!(self.planted.len() > 20);
        assert_eq!((found, run.status), (self.planted, 1), "{}", run.out);
        assert!(50 * run.with_verdict("unchecked").len() <= run.lines.len(), "{}", run.out);
    }
}

fn built(format: &str) -> Desk {
    let desk = Desk::new();
    let run = desk.run(&format!("build --family PFC --grade 300 --format {format}"));
    assert_eq!(run.status, 0, "{}", run.messages);
    desk
}

fn print(desk: &Desk, command: &mut Command) {
    let output = command.current_dir(desk.path("")).output().expect("the program is on the path");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

fn by_chromium(garbles_heads: bool) {
    let (desk, mut planter) = (built("html"), Planter::new(garbles_heads));
    let book = desk.path("output/html/book.html");
    std::fs::write(&book, planter.page(&std::fs::read_to_string(&book).unwrap())).unwrap();
    let options = "--headless --disable-gpu --disable-background-networking \
                   --no-pdf-header-footer --user-data-dir=profile --print-to-pdf=book.pdf";
    // The sandbox will not start for root, nor in many containers.
    let trial = Command::new("chromium")
        .args([
            "--headless",
            "--disable-background-networking",
            "--user-data-dir=profile",
            "--dump-dom",
            "about:blank",
        ])
        .current_dir(desk.path(""))
        .output();
    let unsandboxed = (!trial.unwrap().status.success()).then_some("--no-sandbox");
    print(&desk, Command::new("chromium").args(options.split(' ')).args(unsandboxed).arg(book));
    planter.assert_found(&desk, "book.pdf");
}

fn by_libreoffice(garbles_heads: bool) {
    let (desk, mut planter) = (built("xlsx"), Planter::new(garbles_heads));
    let edited = planter.workbook(&std::fs::read(desk.path("output/xlsx/PFC.xlsx")).unwrap());
    let desk = desk.with("PFC.xlsx", edited);
    let profile = desk.path("profile").display().to_string().replace('\\', "/");
    let profile = format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/'));
    print(
        &desk,
        Command::new("soffice").args([&profile, "--headless", "--convert-to", "pdf", "PFC.xlsx"]),
    );
    planter.assert_found(&desk, "PFC.pdf");
}

#[test]
#[ignore = "needs Chromium"]
fn errors_are_found_in_chromiums_print() {
    by_chromium(false);
}

#[test]
#[ignore = "needs Chromium"]
fn errors_are_found_in_chromiums_print_under_meaningless_heads() {
    by_chromium(true);
}

#[test]
#[ignore = "needs LibreOffice"]
fn errors_are_found_in_libreoffices_print() {
    by_libreoffice(false);
}

#[test]
#[ignore = "needs LibreOffice"]
fn errors_are_found_in_libreoffices_print_under_meaningless_heads() {
    by_libreoffice(true);
}
