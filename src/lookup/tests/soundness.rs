//! The saved file: what Excel would refuse or repair, and what a preview would show.

use std::collections::HashSet;

use regex::Regex;

use super::libreoffice::{Opened, parts, saved};
use super::{AWKWARD_NAMES, assert_none, book, sample};
use crate::as4100::Edition;
use crate::lookup::formula::Value;
use crate::lookup::model::Model;

#[test]
fn names_and_formulas_are_within_the_rules_of_excel() {
    let parts = parts(&saved(&sample(Edition::Y2020)));
    let like_a_cell =
        Regex::new(r"(?i)^([a-z]{1,3}\d+|[rc]\d*|r\d*c\d*|[rc]\d.*|true|false)$").unwrap();
    let (mut names, mut formulas) = (HashSet::new(), 0);
    for (part, xml) in parts.iter().filter(|(name, _)| name.ends_with(".xml")) {
        assert!(!part.contains("external") && !xml.contains('\u{feff}'), "{part}");
        for node in roxmltree::Document::parse(xml).unwrap().descendants() {
            let text = node.text().unwrap_or_default();
            match (node.tag_name().name(), node.attribute("name")) {
                ("definedName", Some(name)) if !name.starts_with("_xlnm") => {
                    assert!(!like_a_cell.is_match(name), "{name} looks like a cell");
                    assert!(names.insert(name.to_lowercase()), "{name} differs only in case");
                }
                ("formula1" | "formula2", _) => assert!(text.len() <= 255),
                ("f", _) if part.contains("worksheets") => {
                    assert!(text.len() <= 8192 && !text.contains("_xlfn"), "{text}");
                    assert!(text.split('"').skip(1).step_by(2).all(|words| words.len() <= 255));
                    assert!(node.next_sibling().is_some_and(|stored| stored.has_tag_name("v")));
                    formulas += 1;
                }
                _ => {}
            }
        }
    }
    assert!(names.len() > 100 && formulas > 1000);
}

#[test]
fn every_sheet_is_locked_without_a_password() {
    let parts = parts(&saved(&sample(Edition::Y1998)));
    let sheets: Vec<_> =
        parts.iter().filter(|(name, _)| name.starts_with("xl/worksheets/sheet")).collect();
    assert_eq!(sheets.len(), 7);
    assert!(
        sheets.iter().all(|(_, xml)| xml.contains("<sheetProtection") && !xml.contains("password"))
    );
}

#[test]
fn the_same_job_gives_the_same_bytes() {
    assert!(saved(&sample(Edition::Y2020)) == saved(&sample(Edition::Y2020)));
}

#[test]
fn a_stored_name_stays_text() {
    for name in AWKWARD_NAMES {
        let mut loaded = sample(Edition::Y2020);
        loaded.sections.retain(|section| section.designation == name);
        let opened = Opened::new(&saved(&loaded));
        assert_none(opened.errors());
        for cell in ["section", "designation", "pick_section_1"] {
            assert_eq!(opened.named(cell), name.into());
        }
        assert_eq!(opened.named("pick_grade_1"), "300".into());
        assert_eq!(opened.named("verdict"), "PASS".into());
    }
}

#[test]
fn a_warning_goes_with_its_section() {
    let mut loaded = sample(Edition::Y2020);
    loaded.sections.retain(|section| section.designation == "B1");
    loaded.sections[0].warnings = vec!["Column <K> was not read.".into(), "Nor was L.".into()];
    let (opened, text) = (Opened::new(&saved(&loaded)), "Column <K> was not read. Nor was L.");
    let starts = |name, start: &str| matches!(opened.named(name), Value::Text(all) if all.starts_with(start));
    assert!(starts("warnings", &format!("! {text}")) && starts("pick_warnings_1", "!"));
    assert_eq!(opened.named("pick_read_warnings_1"), format!("!  B1: {text}").as_str().into());
    assert_eq!(opened.named("pick_read_warnings_2"), "".into());
}

#[test]
fn the_evaluator_follows_a_spreadsheet_and_refuses_what_it_does_not_know() {
    let loaded = sample(Edition::Y2020);
    let members = loaded.members().unwrap();
    let book = book(&members, &loaded);
    let model = Model::new(&book).unwrap();
    for (formula, result) in [
        ("-2^2", Value::from(4.0)),
        ("2^3^2", 64.0.into()),
        ("8-2-1*3", 3.0.into()),
        (r#"1+2&"""x""#, "3\"x".into()),
        (r#""">1000"#, true.into()),
        ("shear=0", true.into()),
        ("IFERROR(1/0,7)", 7.0.into()),
    ] {
        assert_eq!(model.result(formula), Ok(result), "{formula}");
    }
    for formula in ["SQRT(-1)", "XLOOKUP(1)", "no_such_name", "all_mass*2", "(1", "1)", "MIN(1 2)"]
    {
        assert!(model.result(formula).is_err(), "{formula}");
    }
}
