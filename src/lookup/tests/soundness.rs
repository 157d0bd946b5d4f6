//! The saved file: what Excel would refuse or repair, and what a preview would show.

use std::collections::HashSet;

use regex::Regex;

use super::libreoffice::{Opened, parts, saved};
use super::{AWKWARD_NAMES, Case, assert_none, book, catalogue, sample};
use crate::as4100::Edition;
use crate::lookup::model::Model;
use crate::render::formula::Value;

#[test]
fn names_and_formulas_are_within_the_rules_of_excel() {
    let parts = parts(&saved(&sample(Edition::Y2020)));
    let like_a_cell =
        Regex::new(r"(?i)^([a-z]{1,3}\d+|[rc]\d*|r\d*c\d*|[rc]\d.*|true|false)$").unwrap();
    let a_name = Regex::new(r"\b[A-Za-z]\w*\(?").unwrap();
    let (mut names, mut used, mut formulas) = (HashSet::new(), HashSet::new(), 0);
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
                    let code = text.split('"').step_by(2).collect::<Vec<_>>().join(" ");
                    let depths = code.chars().scan(0, |depth, c| {
                        *depth += i32::from(c == '(') - i32::from(c == ')');
                        Some(*depth)
                    });
                    assert!(depths.max() < Some(40), "{text}");
                    used.extend(a_name.find_iter(&code).map(|it| it.as_str().to_lowercase()));
                    formulas += 1;
                }
                _ => {}
            }
        }
    }
    let is_known =
        |it: &String| it.ends_with('(') || it == "true" || it == "false" || names.contains(it);
    assert_none(used.into_iter().filter(|it| !is_known(it)));
    assert!(names.len() > 100 && formulas > 1000);
}

#[test]
fn every_sheet_is_locked_without_a_password() {
    let parts = parts(&saved(&sample(Edition::Y1998)));
    let sheets: Vec<_> =
        parts.iter().filter(|(name, _)| name.starts_with("xl/worksheets/sheet")).collect();
    assert_eq!(sheets.len(), 11);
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
    for name in AWKWARD_NAMES.into_iter().skip(5) {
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

/// The fixture has each name of release 0.1.0, and what its cell held if that was a section's
/// number under `release_inputs`.
#[test]
fn the_names_of_the_first_release_keep_their_meanings() {
    let (loaded, mut case) = (catalogue(Edition::Y2020), Case::default());
    let members = loaded.members().unwrap();
    let mut book = book(&members, &loaded);
    let model = Model::new(&book).unwrap();
    let defined = model.references();
    for line in include_str!("../../../tests/fixtures/lookup_names.csv").lines().skip(1) {
        let [name, typed, held] = line.split(',').collect::<Vec<_>>()[..] else { panic!("{line}") };
        assert!(defined.contains_key(name) || book.choices.iter().any(|it| it.0 == name), "{name}");
        if !typed.is_empty() {
            case.set(name, typed.parse().map_or(typed.into(), Value::Number));
        } else if let Ok(number) = held.parse::<f64>() {
            case.expect(name, number);
        }
    }
    drop(model);
    assert_none(case.differences_in(&mut book, 1e-7));
}
