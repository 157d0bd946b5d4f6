//! What a job can say about a workbook.

use super::*;

fn hinted(bytes: impl AsRef<[u8]>, hints: &str) -> Loaded {
    load_with(bytes, hints, Options::default())
}

#[test]
fn columns_are_named_by_head_or_by_letter() {
    let german =
        CLEAN.replace("designation,d,b,tf,tw,r1", "Liste\nTräger,Höhe,Breite,Flansch,Steg,Rad.");
    let by_head = "columns = { designation = 'Träger', d = 'höhe', b = 'Breite', tf = 'Flansch', \
                   tw = 'Steg' }";
    let by_letter =
        "columns = { designation = 'A', d = 'B', b = 'C', tf = 'D', tw = 'E', r1 = 'F' }";
    assert_three_beams(&read(&german));
    assert_refused(&read(german.replace("UB", "-")), &["found no section list"]);
    for hints in [by_head, by_letter] {
        assert_three_beams(&hinted(&german, hints));
        assert_three_beams(&hinted(&german, &format!("header_row = 2\n{hints}")));
    }
    let headless = CLEAN.split_once('\n').unwrap().1;
    assert_three_beams(&hinted(headless, &format!("header_row = 0\n{by_letter}")));
    assert_refused(&hinted(CLEAN, "columns = { d = 'Tiefe' }"), &["\"Tiefe\"", "the heads are"]);
}

#[test]
fn hints_overrule_the_heads() {
    let crossed = CLEAN.replace("d,b,tf,tw,r1", "d (cm),b,tw,tf,r1");
    assert_three_beams(&hinted(crossed, "units = 'mm'\ncolumns = { tf = 'tw', tw = 'tf' }"));
    let wrong = std::fs::read(fixture("bad_cm4_labelled_mm4.csv")).unwrap();
    assert_eq!(sections(&hinted(&wrong, "units = { Ix = 'cm4' }"))[0].properties.x.i, 161e6);
    assert_eq!(sections(&hinted(&wrong, "columns = { Ix = '' }"))[0].supplied, []);
}

#[test]
fn one_sheet_and_its_family_can_be_named() {
    let book = workbook(&[("Old", CLEAN), ("New", "name,h,b,tf,tw,r\nHEA100,96,100,8,5,12")]);
    let loaded = hinted(&book, "sheet = 'new'\nfamily = 'UC'");
    assert_eq!(sections(&loaded).iter().map(|s| s.family).collect::<Vec<_>>(), [Family::UC]);
    assert_refused(&hinted(&book, "sheet = 'Nwe'"), &["no sheet \"Nwe\"", "\"Old\", \"New\""]);
}

#[test]
fn a_mistyped_hint_is_refused() {
    for (hint, cause) in [
        ("shet = 'UB'", "unknown field `shet`"),
        ("columns = { depth = 'B' }", "unknown column `depth`"),
        ("units = { Ix = 'cm3' }", "`cm3` is not a unit for `Ix`"),
        ("header_row = 'top'", "a row number"),
    ] {
        let error = toml::from_str::<Source>(&format!("path = 'a'\n{hint}")).unwrap_err();
        assert_says(&error.to_string(), &[cause]);
    }
}
