//! Each test writes a list as some office keeps it, and holds the result against the clean form.

mod arbitrary;
mod catalogue;
mod cells;
mod checks;
mod disguise;
mod evidence;
mod formats;
mod hints;
mod layouts;
mod mills;
mod offices;

use std::path::{Path, PathBuf};

use super::{Loaded, Source};
use crate::as4100::{Edition, Grades};
use crate::engine::Rules;
use crate::job::Job;
use crate::section::Dimension::{self, *};
use crate::section::{Family, PropertyChoice, Section};

const CLEAN: &str = "designation,d,b,tf,tw,r1
360UB56.7,358.6,172,13,8,11.4
360UB50.7,355.6,171,11.5,7.3,11.4
310UB40.4,304,165,10.2,6.1,11.4
";

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/inputs").join(name)
}

/// The options of a run.
#[derive(Clone, Copy, Default)]
struct Options {
    properties: Option<PropertyChoice>,
    family: Option<Family>,
}

impl Options {
    fn run<T>(self, read: impl FnOnce(super::Options) -> T) -> T {
        let Self { properties, family } = self;
        let engine = &Rules { grades: &Grades::new(Edition::Y2020), chosen: &[] };
        read(super::Options { properties, family, sheets: &[], has_grades: false, engine })
    }
}

fn load(sources: &[Source], options: Options) -> Loaded {
    options.run(|options| super::load(sources, options))
}

/// Loads the bytes as a file, with the job's hints for it in TOML. Whatever reads without a fault
/// must read the same through the job that spells its reading out.
#[track_caller]
fn load_with(bytes: impl AsRef<[u8]>, hints: &str, options: Options) -> Loaded {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("list.dat");
    std::fs::write(&path, bytes).unwrap();
    let source: Source = toml::from_str(&format!("path = ''\n{hints}")).unwrap();
    let loaded = load(&[Source { path: path.clone(), ..source }], options);
    if hints.is_empty() && loaded.faults.is_empty() {
        let text = loaded.readings[0].as_job(path.to_str().unwrap());
        let again = load(&toml::from_str::<Job>(&text).unwrap().workbooks, options);
        let describe = |loaded: &Loaded| {
            let each = sections(loaded).iter();
            format!(
                "{:?}",
                Vec::from_iter(each.map(|s| (
                    &s.designation,
                    s.family,
                    s.shape,
                    &s.grades,
                    &s.properties,
                    s.warnings.len()
                )))
            )
        };
        assert_eq!(faults(&again), "", "{text}");
        assert!(describe(&again) == describe(&loaded), "another reading through:\n{text}");
    }
    loaded
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Loaded {
    load_with(bytes, "", Options::default())
}

#[track_caller]
fn sections(loaded: &Loaded) -> &[Section] {
    assert_eq!(faults(loaded), "");
    &loaded.sections
}

fn faults(loaded: &Loaded) -> String {
    let each = |fault: &crate::fault::Fault| {
        format!("{fault}\n{}", fault.remedy.as_deref().unwrap_or_default())
    };
    loaded.faults.iter().map(each).collect()
}

fn sizes(section: &Section, which: &[Dimension]) -> Vec<f64> {
    which.iter().map(|&dimension| section.shape.dimensions().get(dimension).unwrap()).collect()
}

#[track_caller]
fn assert_three_beams(loaded: &Loaded) {
    let describe = |s: &Section| (s.designation.clone(), s.family, sizes(s, &[D, B, Tf, Tw, R1]));
    let expected = [
        ("360UB56.7", [358.6, 172.0, 13.0, 8.0, 11.4]),
        ("360UB50.7", [355.6, 171.0, 11.5, 7.3, 11.4]),
        ("310UB40.4", [304.0, 165.0, 10.2, 6.1, 11.4]),
    ];
    assert_eq!(
        sections(loaded).iter().map(describe).collect::<Vec<_>>(),
        expected.map(|(name, sizes)| (name.to_owned(), Family::UB, sizes.to_vec()))
    );
}

#[track_caller]
fn assert_refused(loaded: &Loaded, parts: &[&str]) {
    assert_says(&faults(loaded), parts);
}

#[track_caller]
fn assert_noticed(loaded: &Loaded, parts: &[&str]) {
    let warnings = loaded.warnings.iter().map(|w| format!("{}: warning: {}", w.place, w.cause));
    let readings = loaded.readings.iter().map(|reading| reading.as_job(""));
    assert_says(
        &[loaded.notices.clone(), warnings.chain(readings).collect()].concat().join("\n"),
        parts,
    );
}

#[track_caller]
fn assert_says(message: &str, parts: &[&str]) {
    for part in parts {
        assert!(message.contains(part), "no {part:?} in:\n{message}");
    }
}

/// An xlsx with a sheet for each named CSV text. Numbers are stored as numbers.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(text.lines()) {
            for (column, cell) in (0..).zip(line.split(',')) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number),
                    Err(_) if cell.starts_with('=') => sheet.write_formula(row, column, cell),
                    Err(_) => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
    }
    book.save_to_buffer().unwrap()
}
