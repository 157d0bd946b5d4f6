//! The built-in catalogue, and finding sections in it.

use super::*;
use crate::input::catalogue::WORKBOOKS as CATALOGUE;
use crate::input::{catalogue, file};
use crate::section::designation::{Index, NoMatch};

fn find<'a>(typed: &str, sections: &'a [Section]) -> Result<&'a Section, NoMatch> {
    Index::new(sections).find(typed)
}

#[test]
fn the_workbooks_hold_what_the_snapshot_shows() {
    let mut text = String::new();
    for (name, bytes) in CATALOGUE {
        for sheet in file::from_bytes(bytes, &Default::default()).unwrap().sheets {
            text += &format!("# {name}, {}\n", sheet.name());
            for row in &sheet.rows {
                let last = row.cells.last().unwrap().column;
                let cells = (0..=last).map(|c| row.get(c).map(|v| v.shown()).unwrap_or_default());
                text += &(cells.collect::<Vec<_>>().join(",") + "\n");
            }
        }
    }
    insta::assert_snapshot!("catalogue", text);
}

#[test]
fn the_workbooks_pass_every_check_that_a_users_would() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("input_tables");
    let loaded = load(&CATALOGUE.map(|(name, _)| folder.join(name).into()), Options::default());
    assert_eq!(sections(&loaded).len(), 570);
    assert!(loaded.notices.iter().all(|n| !n.contains("warning") && !n.contains("passed over")));
    assert_eq!(sections(&catalogue()).len(), 570);
    assert_eq!(loaded.files, catalogue().files);
}

#[test]
fn designations_are_found_as_people_type_them() {
    let all = catalogue().sections;
    for (typed, expected) in [
        ("310 UB 40.4", "310UB40.4"),
        ("310ub40", "310UB40.4"),
        ("310UB40,4", "310UB40.4"),
        ("310-UB-40.4 kg/m", "310UB40.4"),
        ("UB310x40.4", "310UB40.4"),
        ("310UB32", "310UB32.0"),
        ("310UC97", "310UC96.8"),
        ("460UB74", "460UB74.6"),
        ("100UC", "100UC14.8"),
        ("100x5 SHS", "100x100x5.0SHS"),
        ("100 × 100 × 5.0 SHS", "100x100x5.0SHS"),
        ("SHS 100X100X5", "100x100x5.0SHS"),
        ("100x100x5 RHS", "100x100x5.0SHS"),
        ("50x100x3RHS", "100x50x3.0RHS"),
        ("150x50x3", "150x50x3.0RHS"),
        ("114x4.5 CHS", "114.3x4.5CHS"),
        ("165x3CHS", "165.0x3.0CHS"),
        ("200x75PFC", "200PFC"),
        ("200 PFC 22.9", "200PFC"),
        ("PFC200", "200PFC"),
        ("75x6 EA", "75x75x6EA"),
    ] {
        assert_eq!(find(typed, &all).map(|s| s.designation.as_str()), Ok(expected), "{typed}");
    }
    let index = Index::new(&all);
    assert!(all.iter().all(|s| std::ptr::eq(index.find(&s.designation).unwrap(), s)));
}

#[test]
fn a_near_miss_is_never_taken_for_a_match() {
    let all = catalogue().sections;
    for (typed, parts) in [
        ("310UB", ["ambiguous", "310UB46.2, 310UB40.4 or 310UB32.0"]),
        ("100x100x6", ["ambiguous", "100x100x6EA or 100x100x6.0SHS"]),
        ("310UB41", ["unknown", "did you mean 310UB40.4"]),
        ("310UB40.9", ["unknown", "did you mean 310UB40.4"]),
        ("310BU40.4", ["unknown", "310UB40.4"]),
        ("76x38x2RHS", ["unknown", "76x38x2.5RHS"]),
        ("200x90PFC", ["unknown", "200PFC"]),
        ("", ["unknown", "``"]),
    ] {
        assert_says(&find(typed, &all).unwrap_err().to_string(), &parts);
    }
}

#[test]
fn the_users_section_wins_however_it_is_spelt() {
    let mut all = read("designation,family,d,t\n100x5 SHS,,100,5\nPost A,SHS,90,4").sections;
    all.extend(catalogue().sections);
    assert_eq!(find("100x100x5.0SHS", &all).unwrap().designation, "100x5SHS");
    assert_eq!(find("post a", &all).unwrap().designation, "Post A");
}
