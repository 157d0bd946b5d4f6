//! Each test writes a list as some office keeps it, and holds the result against the clean form.

mod arbitrary;
mod catalogue;
mod cells;
mod checks;
mod formats;
mod hints;
mod layouts;
mod mills;
mod offices;

use std::path::{Path, PathBuf};

use super::{Loaded, Options, Source, load};
use crate::section::Dimension::{self, *};
use crate::section::{Family, Section};

const CLEAN: &str = "designation,d,b,tf,tw,r1
360UB56.7,358.6,172,13,8,11.4
360UB50.7,355.6,171,11.5,7.3,11.4
310UB40.4,304,165,10.2,6.1,11.4
";

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/inputs").join(name)
}

/// Loads the bytes as a file, with the job's hints for it in TOML.
fn load_with(bytes: impl AsRef<[u8]>, hints: &str, options: Options) -> Loaded {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("list.dat");
    std::fs::write(&path, bytes).unwrap();
    let source: Source = toml::from_str(&format!("path = ''\n{hints}")).unwrap();
    load(&[Source { path, ..source }], options)
}

fn read(bytes: impl AsRef<[u8]>) -> Loaded {
    load_with(bytes, "", Options::default())
}

#[track_caller]
fn sections(loaded: &Loaded) -> &[Section] {
    assert_eq!(faults(loaded), "");
    &loaded.sections
}

fn faults(loaded: &Loaded) -> String {
    loaded.faults.iter().map(|fault| format!("{fault}\n")).collect()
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
    assert_says(&[loaded.notices.clone(), warnings.collect()].concat().join("\n"), parts);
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
