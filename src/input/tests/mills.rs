//! The heads and split designations of mill catalogues and handbooks.

use super::*;

/// The designation and some dimensions of a list's last section.
#[track_caller]
fn last(list: &str, which: &[Dimension]) -> (String, Vec<f64>) {
    let loaded = read(list);
    let section = sections(&loaded).last().unwrap();
    (section.designation.clone(), sizes(section, which))
}

#[test]
fn a_stacked_ratio_is_no_thickness() {
    let rhs = "Designation,,,,,,b-2t,(d-2t)\nd,,b,,t,,t,t\n100,x,50,x,5,RHS,8.0,18.0";
    assert_eq!(last(rhs, &[T]), ("100x50x5.0RHS".into(), vec![5.0]));
    let chs = "Designation,,,,do\ndo,,t,,t\n114.3,x,4.5,CHS,25.4";
    assert_eq!(last(chs, &[T]), ("114.3x4.5CHS".into(), vec![4.5]));
}

#[test]
fn a_tube_is_named_from_its_pieces() {
    for list in [
        "Designation,Designation,Designation,Designation\nd,b,t,\n100,50,6,RHS\n100,50,5,RHS",
        "RHS\nDesignation,Designation,Designation\nd,b,t\n100,50,5",
        "Designation,t\n100 x 50 x 6.0 RHS,6\n5.0 RHS,5",
        "Designation,Mass per m,Ag\nd x b x t,kg/m,mm2\n100 x 50 x 5.0 RHS,10.3,1310",
    ] {
        assert_eq!(last(list, &[D, B, T]), ("100x50x5.0RHS".into(), vec![100.0, 50.0, 5.0]));
    }
}

#[test]
fn a_beam_is_named_from_its_type_size_and_mass() {
    assert_three_beams(&read(
        "Type,Size,Mass,d,b,tf,tw,r1
UB,360,56.7,358.6,172,13,8,11.4
UB,360,50.7,355.6,171,11.5,7.3,11.4
UB,310,40.4,304,165,10.2,6.1,11.4",
    ));
}

#[test]
fn an_angle_has_its_actual_thickness() {
    for list in [
        "Designation,,,Actual thickness\nLeg size,Nominal thickness,,t\n150 x 90 x,10,UA,9.5",
        "Designation,b1,b2,t,t actual\n150x90x10UA,150,90,10,9.5",
        "Designation,A,B,Thickness,ta,Area\n150x90x10UA,150,90,10,9.5,",
        "Designation,Actual thickness\n150 x 90 x 12 UA,12\n10 UA,9.5",
    ] {
        assert_eq!(last(list, &[D, B, T]), ("150x90x10UA".into(), vec![150.0, 90.0, 9.5]));
    }
}

#[test]
fn a_nominal_thickness_never_passes_in_silence() {
    let list = |name, head| format!("name,d,b,{head}\n{name},150,90,10");
    assert_eq!(last(&list("150x90x10UA", "Nominal thickness"), &[T]).1, [9.5]);
    assert_refused(
        &read(list("150x90x10UA", "t")),
        &["cell D2", "has 9.5", "the nominal thickness"],
    );
    // With no code, the name may be that of a British angle, which is 10 mm thick.
    let british = read(format!("Angles\n{}", list("150x90x10", "t")));
    assert_eq!(sections(&british)[0].warnings.len(), 1);

    let unlisted = list("150x95x10UA", "Nominal thickness").replace(",90", ",95");
    assert_refused(&read(&unlisted), &["cell D2", "the nominal thickness", "columns.t ="]);
    assert_eq!(sections(&load_with(unlisted, "columns.t = 'D'", Options::default())).len(), 1);
}

#[test]
fn the_root_radius_is_found_from_an_american_k() {
    let (_, r1) = last("Shape,Type,d,bf,tw,tf,kdes\nW12X26,UB,12.2,6.49,0.23,0.38,0.68", &[R1]);
    assert!((r1[0] - 0.3 * 25.4).abs() < 1e-6);
}

#[test]
fn a_designations_only_head_may_be_the_unit_of_its_mass() {
    let list = CLEAN.replace("designation,d,b,tf,tw,r1", ",d,b,tf,tw,r1\nkg/m,mm,mm,mm,mm,mm");
    assert_three_beams(&read(list.replace("360UB50.7", "50.7")));
}

#[test]
fn a_hot_finished_tube_is_not_contradicted_by_its_sharper_corners() {
    let heads = "Size,t,A (cm2),I (cm4),Wpl (cm3),Wt (cm3)";
    let loaded = read(format!("SHS\n{heads}\n120 x 120,8,35.2,726,146,176"));
    assert_eq!(sections(&loaded)[0].properties.ag, 3520.0);
}

#[test]
fn a_bolt_diameter_is_no_depth() {
    let beam = "name,h,b,tf,tw,Ø\n310UB40.4,304,165,10.2,6.1,M20";
    assert_eq!(last(beam, &[D]).1, [304.0]);
    assert_eq!(last("name,Ø (mm),WT (mm)\n114.3x4.5CHS,114.3,4.5", &[D, T]).1, [114.3, 4.5]);
}

#[test]
fn grades_may_name_their_standard() {
    let grades = |cell| read(format!("name,d,t,grade\n100x5SHS,100,5,{cell}")).sections.remove(0);
    for (cell, grade) in [
        ("AS/NZS 1163-C350L0", "C350L0"),
        ("AS1163 - C450", "C450"),
        ("GR350", "GR350"),
        ("AS 1163", "AS 1163"),
    ] {
        assert_eq!(grades(cell).grades, [grade]);
    }
}

#[test]
fn a_raised_footnote_mark_is_no_digit() {
    use rust_xlsxwriter::{Format, FormatScript, Workbook};
    let (plain, raised) = (Format::new(), Format::new().set_font_script(FormatScript::Superscript));
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for (row, line) in (0..).zip(CLEAN.lines()) {
        for (column, cell) in (0..).zip(line.split(',')) {
            sheet.write_rich_string(row, column, &[(&plain, cell), (&raised, "1")]).unwrap();
        }
    }
    assert_three_beams(&read(book.save_to_buffer().unwrap()));
}
