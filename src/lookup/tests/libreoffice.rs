//! The saved file, with its inputs changed and its stored results removed, in LibreOffice.

use std::collections::{BTreeMap, HashMap};
use std::io::{Cursor, Write};
use std::process::Command;

use calamine::{Data, Range, Reader, Xlsx};
use quick_xml::escape::escape;
use regex::Regex;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::{Case, agree, assert_none, cases, catalogue, examples, sample};
use crate::as4100::Edition;
use crate::loaded_job::LoadedJob;
use crate::render::formula::Value;

const TOLERANCE: f64 = 0.001;

pub fn saved(loaded: &LoadedJob) -> Vec<u8> {
    crate::lookup::workbook(&loaded.members().unwrap(), &loaded.job, "a test").unwrap()
}

/// The text of each part of a workbook.
pub fn parts(bytes: &[u8]) -> BTreeMap<String, String> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).unwrap();
    let part = |index| {
        let file = zip.by_index(index).unwrap();
        (file.name().unwrap().into_owned(), std::io::read_to_string(file).unwrap())
    };
    (0..ZipArchive::new(Cursor::new(bytes)).unwrap().len()).map(part).collect()
}

/// A workbook's values, as another program reads them.
pub struct Opened {
    pub sheets: Vec<(String, Range<Data>)>,
    /// Each name's sheet, and its first cell's column letters and row number.
    names: HashMap<String, (usize, String, u32)>,
}

impl Opened {
    pub fn new(bytes: &[u8]) -> Self {
        let mut workbook = Xlsx::new(Cursor::new(bytes)).unwrap();
        let sheets = workbook.worksheets();
        let place = |(name, reference): &(String, String)| {
            let (sheet, cell) = reference.split_once("!$")?;
            let (column, row) = cell.split_once('$')?;
            let sheet = sheets.iter().position(|(name, _)| name == sheet.trim_matches('\''))?;
            Some((name.clone(), (sheet, column.to_owned(), row.parse().ok()?)))
        };
        Self { names: workbook.defined_names().iter().filter_map(place).collect(), sheets }
    }

    pub fn named(&self, name: &str) -> Value {
        let (sheet, column, row) = &self.names[name];
        let column = u32::from(column.as_bytes()[0] - b'A');
        value(self.sheets[*sheet].1.get_value((row - 1, column)))
    }

    pub fn errors(&self) -> impl Iterator<Item = String> {
        self.sheets.iter().flat_map(|(name, cells)| {
            let errors = cells.used_cells().filter(|(.., cell)| matches!(cell, Data::Error(_)));
            errors.map(move |cell| format!("{name} holds {cell:?}"))
        })
    }
}

pub fn value(cell: Option<&Data>) -> Value {
    match cell {
        Some(Data::Float(number)) => (*number).into(),
        // LibreOffice saves a truth as a number, unless its cell is formatted as a truth.
        Some(Data::Bool(truth)) => f64::from(*truth).into(),
        other => other.map(Data::to_string).unwrap_or_default().as_str().into(),
    }
}

/// A workbook with no stored results, so that whatever opens it has to calculate.
struct Stripped {
    parts: BTreeMap<String, String>,
    original: Opened,
}

impl Stripped {
    fn new(bytes: &[u8]) -> Self {
        let stored =
            Regex::new(r#"( t="\w+")?>(<f[^>]*/>|<f[^>]*>[^<]*</f>)<v>[^<]*</v>"#).unwrap();
        let mut parts = parts(bytes);
        for (_, xml) in parts.iter_mut().filter(|(name, _)| name.starts_with("xl/worksheets/sheet"))
        {
            *xml = stored.replace_all(xml, ">$2").into_owned();
            assert!(!xml.contains("</f><v>") && !xml.contains("/><v>"));
        }
        Self { parts, original: Opened::new(bytes) }
    }

    fn with_inputs(&self, case: &Case) -> Vec<u8> {
        let mut parts = self.parts.clone();
        for (name, value) in &case.inputs {
            let (sheet, column, row) = &self.original.names[name];
            let xml = parts.get_mut(&format!("xl/worksheets/sheet{}.xml", sheet + 1)).unwrap();
            let start = xml.find(&format!(r#"<c r="{column}{row}" "#)).unwrap();
            let tag = start + xml[start..].find('>').unwrap();
            let is_empty = xml[..tag].ends_with('/');
            let end =
                if is_empty { tag + 1 } else { start + xml[start..].find("</c>").unwrap() + 4 };
            let content = match value {
                Value::Number(number) => format!("><v>{number}</v></c>"),
                Value::Text(text) => format!(
                    r#" t="inlineStr"><is><t xml:space="preserve">{}</t></is></c>"#,
                    escape(&**text).replace("_x", "_x005F_x")
                ),
                Value::Blank | Value::Truth(_) => "/>".into(),
            };
            xml.replace_range(start..end, &format!(r#"<c r="{column}{row}"{content}"#));
        }
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, xml) in parts {
            zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
            zip.write_all(xml.as_bytes()).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }

    /// Each case's workbook, as LibreOffice saves it again.
    fn recalculated(&self, cases: &[Case]) -> impl Iterator<Item = Opened> {
        let folder = tempfile::tempdir().unwrap();
        let names: Vec<String> = (0..cases.len()).map(|number| format!("{number}.xlsx")).collect();
        for (name, case) in names.iter().zip(cases) {
            std::fs::write(folder.path().join(name), self.with_inputs(case)).unwrap();
        }
        let profile = folder.path().join("profile").display().to_string().replace('\\', "/");
        // One run of LibreOffice leaves out the files of a very long list.
        for batch in names.chunks(100) {
            let run = Command::new("soffice")
                .arg(format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/')))
                .args(["--headless", "--convert-to", "xlsx", "--outdir", "done"])
                .args(batch)
                .current_dir(&folder)
                .output();
            assert!(run.expect("soffice is on the path").status.success());
        }
        let open =
            move |name| Opened::new(&std::fs::read(folder.path().join("done").join(name)).unwrap());
        names.into_iter().map(open)
    }

    fn differences(&self, cases: &[Case]) -> Vec<String> {
        let of_case = |(case, opened): (&Case, Opened)| {
            let mut found = case.differences(|name| opened.named(name), TOLERANCE);
            found.extend(opened.errors().take(1));
            found
        };
        cases.iter().zip(self.recalculated(cases)).flat_map(of_case).collect()
    }
}

/// As LibreOffice works it out afresh.
pub fn recalculated(bytes: &[u8]) -> Opened {
    Stripped::new(bytes).recalculated(&[Case::default()]).next().unwrap()
}

#[test]
#[ignore = "needs LibreOffice"]
fn recalculated_cases_agree_with_the_engine() {
    let loaded = sample(Edition::Y2020);
    let mut cases = cases::seeded(&loaded.members().unwrap(), Edition::Y2020, 68);
    cases.extend(cases::unsound().into_iter().chain(examples::of_a_slender_girder()));
    assert_none(Stripped::new(&saved(&loaded)).differences(&cases));
}

#[test]
#[ignore = "needs LibreOffice"]
fn the_whole_catalogue_recalculates_to_its_stored_results_and_the_published_beams() {
    let workbook = Stripped::new(&saved(&catalogue(Edition::Y2020)));
    assert_none(workbook.differences(&cases::published()));
    let again = workbook.recalculated(&[Case::default()]).next().unwrap();
    for ((name, stored), (_, found)) in workbook.original.sheets.iter().zip(&again.sheets) {
        assert_none(stored.cells().filter_map(|(row, column, cell)| {
            let (stored, found) = (value(Some(cell)), value(found.get((row, column))));
            (!agree(&found, &stored, 1e-9))
                .then(|| format!("{name} ({row}, {column}) stores {stored:?} for {found:?}"))
        }));
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_broken_formula_is_caught() {
    let loaded = sample(Edition::Y2020);
    let cases = cases::seeded(&loaded.members().unwrap(), Edition::Y2020, 6);
    // A slip of under 1%: once on the section's sheet, and once in the selector's rows.
    for (right, wrong, result) in [
        ("0.6*(SQRT((step_", "0.605*(SQRT((step_", "alpha_s_1 is"),
        ("phi_steel*(row_f_y*", "0.905*(row_f_y*", "pick_"),
    ] {
        let mut workbook = Stripped::new(&saved(&loaded));
        workbook.parts.values_mut().for_each(|xml| *xml = xml.replace(right, wrong));
        let differences = workbook.differences(&cases);
        assert!(differences.iter().any(|line| line.starts_with(result)), "{differences:?}");
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn the_drop_downs_follow_the_family_and_the_section() {
    let mut workbook = Stripped::new(&saved(&catalogue(Edition::Y2020)));
    // A message makes way for a formula that describes the two lists.
    let message = r#"IF(quarter_ready,IF(ready,"The check uses this.",problem),quarter_problem)"#;
    let probe = r#"CONCATENATE(ROWS(section_choices)," from ",INDEX(section_choices,1)," in ",
        ROWS(grade_choices)," grades to ",INDEX(grade_choices,2))"#;
    workbook.parts.values_mut().for_each(|xml| *xml = xml.replace(message, probe));
    let mut case = Case::default();
    case.set("family", "WB");
    case.set("section", "900WB218");
    case.expect("quarter_message", "23 from 1200WB455 in 2 grades to 400");
    assert_none(workbook.differences(&[case]));
}
