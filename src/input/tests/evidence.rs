//! What the numbers, the names and the words around a list settle, and what they cast doubt on.

use super::*;
use crate::section::Property;

const GIRDER: &str = "name,family,d,b,tf,tw\nG1,PG,900,350,25,12";

fn girder_with(heads: &str, values: &str) -> String {
    GIRDER.replace("tw\n", &format!("tw,{heads}\n")) + "," + values
}

#[track_caller]
fn sound(list: impl AsRef<[u8]>) -> Vec<Section> {
    let loaded = read(list);
    assert_eq!(loaded.warnings, []);
    sections(&loaded).to_vec()
}

#[track_caller]
fn assert_warned(list: impl AsRef<[u8]>, words: &str) {
    let loaded = read(list);
    assert_says(
        &sections(&loaded).iter().flat_map(|s| s.warnings.clone()).collect::<String>(),
        &[words],
    );
    assert!(!loaded.warnings.is_empty());
}

fn grades(list: impl AsRef<[u8]>) -> Vec<String> {
    sound(list).iter().map(|section| section.grades.join("+")).collect()
}

#[test]
fn a_list_with_no_heads_is_read_by_its_names() {
    assert_three_beams(&read(CLEAN.split_once('\n').unwrap().1));
}

#[test]
fn unknown_heads_are_read_by_the_properties_beside_them() {
    // A and I are those of three plates, worked by hand.
    let list = "Plate girders\nName,Höhe,Breite,Steg,Flansch,A,Ix,Iy
G1,900,350,12,25,27700,3964700000,178770000\nG2,800,300,10,20,19600,2191400000,90060000";
    assert_eq!(sizes(&sound(list)[1], &[D, B, Tf, Tw]), [800.0, 300.0, 20.0, 10.0]);
}

#[test]
fn the_values_tell_which_axis_is_major() {
    for (heads, values) in
        [("Iy,Iz", "8640,765"), ("Iz,Iy", "8640,765"), ("Iz,Iy,Ix", "8640,765,15.7")]
    {
        let beam =
            &sound(format!("name,d,b,tf,tw,r1,{heads}\n310UB40.4,304,165,10.2,6.1,11.4,{values}"))
                [0];
        assert_eq!(
            ((beam.properties.x.i / 1e5).round(), beam.properties.y.i),
            (864.0, 7.65e6),
            "{heads}"
        );
    }
}

#[test]
fn a_column_that_fits_a_property_checks_each_row_whatever_its_head() {
    let rows = "G1,PG,900,350,25,12,27700\nG2,PG,800,300,20,10,19600\nG3,PG,700,250,20,10,16600\nG4,PG,600,250,20,10,15600";
    let list = format!("name,family,d,b,tf,tw,Querschnitt\n{rows}");
    assert!(sound(&list).iter().all(|section| section.supplied.is_empty()));
    assert_noticed(&read(&list), &["G \"Querschnitt\" fits Ag in 4 of the 4 rows"]);
    assert_warned(
        list.replace("600,250,20", "600,250,28"),
        "which is Ag in other rows, is 15600 for G4",
    );
}

#[test]
fn a_head_that_repeats_a_dimensions_may_hold_a_ratio() {
    let beam = &sound("name,d,bf,tf,tw,tw__1\n310UB40.4,304,165,10.2,6.1,46.5")[0];
    assert_eq!(sizes(beam, &[Tw]), [6.1]);
}

#[test]
fn a_tubes_radius_is_inside_or_outside_as_its_head_or_values_show() {
    for (heads, values) in [
        ("Inside radius", "9"),
        ("Corner radius", "9"),
        ("Corner radius", "15"),
        ("Rr,A", "9,2130"),
    ] {
        let tube = &sound(format!("name,family,d,t,{heads}\nP1,SHS,100,6,{values}"))[0];
        assert_eq!(sizes(tube, &[R1]), [15.0], "{heads} {values}");
    }
    assert_refused(&read("name,family,d,t,r1,A\nP1,SHS,50,5,7.5,814"), &["the inside radius"]);
    assert_warned("name,d,t,Rr,A,I (cm4)\n89x5SHS,89,5,5,1590,182", "12.5 mm, which is used");
}

#[test]
fn a_built_in_name_allows_for_rounding_and_no_more() {
    let beam = |sizes| format!("name,d,b,tf,tw,r1\n360UB50.7,{sizes}");
    sound(beam("356,171,11.5,7.3,11"));
    assert_warned(
        beam("356,171,11.7,7.3,11.4"),
        "has tf = 11.7 mm, where the built-in 360UB50.7 has 11.5",
    );
    assert_warned(beam("356,171,10.5,7.3,11.4"), "has tf = 10.5 mm");
    // 12 is 11.5 rounded, but it adds more than 5% to φM_b.
    assert_refused(&read(beam("356,171,12,7.3,11.4")), &["cell D2", "raises phi", "--properties"]);
    assert_refused(&read(beam("356,171,12.5,7.3,11.4").replace("50.7", "51")), &["360UB50.7"]);
    assert_warned(beam("356,171,15,7.3,11.4").replace("50.7", "50.7 plated"), "raises phi");
}

#[test]
fn a_list_without_radii_is_not_contradicted_by_its_fillets() {
    // The printed properties of a 200UB18.2, whose fillets are a third of its J.
    for name in ["200UB18.2,UB", "B1,UB"] {
        let list =
            format!("name,family,d,b,tf,tw,Ag,Ix,Sx,J\n{name},198,99,7,4.5,2320,15.8,180,38.6");
        assert_eq!(sound(list)[0].properties.j, 38.6e3);
    }
}

#[test]
fn an_unread_column_is_a_warning_only_where_it_could_matter() {
    assert_warned(girder_with("X1", "260"), "could be a dimension of G1");
    assert_warned("name,family,D,B,T,b,t,tw\nG1,PG,900,350,25,250,16,12", "a further size");
    // 10 is the girder's S_x in 10⁶ mm³, but only by chance.
    assert_warned(girder_with("X1,Span", "260,10"), "could be a dimension of G1");
    sound(girder_with("X1,A", "260,27700"));
    sound(girder_with("Span,Qty,Weld size,Steel,Clear depth,Cost", "12,4,6,300,850,900"));
    assert_refused(&read(girder_with("Bottom flange", "250x16")), &["cell G2", "b2", "tf2"]);
    assert_eq!(
        load_with(girder_with("X1", "260"), "ignore = ['X1']", Options::default()).warnings,
        []
    );
}

#[test]
fn programs_and_fabricators_have_their_own_symbols() {
    for list in [
        "SectionName,t3,t2,tf,tw,t2b,tfb\nPG1,0.9,0.35,0.025,0.012,0.25,0.016",
        "Mark,D,Bt,Tt,Bb,Tb,Tw\nPG1,900,350,25,250,16,12",
        "Mark,Web depth,tw,b1,t1,b2,t2\nPG1,859,12,350,25,250,16",
    ] {
        assert_eq!(
            sizes(&sound(list)[0], &[D, B, Tf, B2, Tf2, Tw]),
            [900.0, 350.0, 25.0, 250.0, 16.0, 12.0]
        );
    }
    assert_eq!(sizes(&sound("Pipe\nName,OD,ID,WT\nP1,114.3,105.3,4.5")[0], &[D, T]), [114.3, 4.5]);
    assert_eq!(sizes(&sound("Flats\nName,Width,Thickness\nF1,100,10")[0], &[D, T]), [100.0, 10.0]);
    assert_eq!(sound("Round bars\nName,Diameter\nR1,24")[0].family, Family::RB);
}

#[test]
fn what_is_said_of_a_list_does_not_change_the_shape_of_a_row() {
    let as_beams =
        |list| load_with(list, "", Options { family: Some(Family::UB), properties: None });
    let foreign = as_beams("name,h,b,tw,tf,r\nIPE 300,300,150,7.1,10.7,15\nUPE 200,200,80,6,11,13");
    let lettered = as_beams("Mark,Shape,d,b,tf,tw\nB1,I,304,165,10.2,6.1\nB2,C,200,75,12,6");
    for loaded in [foreign, lettered] {
        assert_eq!(
            Vec::from_iter(sections(&loaded).iter().map(|s| s.family)),
            [Family::UB, Family::PFC]
        );
    }
    assert_refused(&as_beams("name,h,b,tw,tf\nUPN 200,200,75,8.5,11.5"), &["taper"]);
    assert_warned("Channels\nname,d,b,tf,tw\nHP101,200,75,12,6", "in a list of family PFC");
    assert_warned("Aluminium RHS\nname,d,b,t\nP1,100,50,3", "described as aluminium");
    assert_warned(
        girder_with("Fabrication", "Welded").replace("PG", "UB"),
        "its row says \"Welded\"",
    );
}

#[test]
fn a_grade_is_read_wherever_it_is_put() {
    for list in [
        format!("Girders, G250\n{GIRDER}"),
        format!("Steel grade,250\n\n{GIRDER}"),
        format!("{GIRDER}\n\nNote: all plate is AS/NZS 3678-250"),
        GIRDER.replace("G1", "Grade 250\nG1"),
        GIRDER.replace("G1", "G1 (Grade 250)"),
        girder_with("Steel", "250"),
        girder_with("Group", "Girders (Grade 250)"),
    ] {
        assert_eq!(grades(&list), ["250"], "{list}");
    }
    assert_eq!(grades(workbook(&[("Grade 350", GIRDER)])), ["350"]);
    let tube = "name,d,t\n100x5SHS,100,5";
    assert_eq!(grades(workbook(&[("SHS 450", tube)])), ["450"]);
    assert_eq!(
        grades(workbook(&[(
            "SHS 250",
            &tube.replace("100", "250").replace("5S", "6S").replace(",5", ",6")
        )])),
        [""]
    );
    for title in ["Grade 350 is available on request", "Cleats: Grade 250", "Tubes are C350"] {
        assert_eq!(grades(format!("{title}\n{GIRDER}")), [""], "{title}");
    }
    assert_noticed(&read(GIRDER), &["no grade is given, so took the default grades: 300"]);
}

#[test]
fn a_weaker_steel_than_the_grades_is_a_warning() {
    assert_warned(format!("Beams, Grade 250\n{CLEAN}"), "which this edition does not have");
    assert_warned(format!("S275 girders\n{GIRDER}"), "Grade S275");
    assert_warned(format!("Girders, fy = 250 MPa\n{GIRDER}"), "below the 280 MPa of Grade 300");
    assert_warned(girder_with("Güte,A", "250,27700"), "mentions Grade 250");
    assert_warned(girder_with("Fy (ksi)", "36"), "248 MPa");
    assert_warned(girder_with("Flange grade,Web grade", "350,250"), "the weaker");
    assert_warned(girder_with("grade", "250\nG2,PG,800,350,25,12,"), "row above");
    // The 25 mm flange of Grade 300 has 280 MPa, and the web has 310.
    for (heads, values) in [("fy", "300"), ("fyf,fyw,fu", "280,310,430")] {
        sound(girder_with(heads, values));
    }
}

#[test]
fn bare_designations_build_the_built_in_sections() {
    assert_three_beams(&read("360UB56.7\n360 UB 50.7\n310ub40"));
    assert_three_beams(&read(
        "Stock\nSection,Qty\n360UB56.7,4\n360UB50.7,2\n310UB40.4,1\n360UB50.7,2",
    ));
    assert_three_beams(&read(CLEAN.replace(",304,165,10.2,6.1,11.4", "")));
    assert_three_beams(&read("Size,Mass\n360UB,56.7\n,50.7\n310UB,40.4"));
    assert_eq!(grades("508x16CHS\n24RB\n200PFC (G350)"), ["C350", "300+350", "350"]);
    assert_eq!(sound("125TFB")[0].supplied, [Property::J]);
    assert_warned("120x120x7SHS", "not a listed size");
    assert_refused(&read("Section\n310UB40.4\n310UB41.4"), &["cell A3", "did you mean 310UB40.4"]);
    assert_refused(&read("Section,Ix (cm4)\n310UB40.4,9640"), &["cell B2", "8642"]);
}

#[test]
fn no_section_outside_the_lists_is_lost_in_silence() {
    let beside = CLEAN.replace("11.4\n310", "11.4,,410UB53.7,403,178,10.9,7.6\n310");
    assert_refused(
        &read(workbook(&[("UB", &beside)])),
        &["cell H3", "410UB53.7 has its dimensions"],
    );
    let second = read(format!("{GIRDER}\n\nName,Ddd,Bbb,Fff,Www\nG2,800,300,20,10"));
    assert_noticed(&second, &["warning: passed over a table"]);
    let partial = workbook(&[("UB", CLEAN), ("More", "Section,d,b\n305x165x40UB,303.4,165")]);
    assert_refused(&read(partial), &["sheet \"More\"", "`--sheet UB`"]);
    assert_refused(&read(format!("{CLEAN}410UB53.7 403 178 10.9 7.6")), &["cell B5"]);
    let checks = "Mark,Section,Span,M*\nB1,310UB40.4,6,80";
    assert_eq!(sound(workbook(&[("UB", CLEAN), ("Checks", checks)])).len(), 3);
    let other = "Q,W,E,R,Y\n410UB53.7,403,178,10.9,7.6";
    assert_eq!(sections(&read(workbook(&[("UB", CLEAN), ("More", other)]))).len(), 4);
}

#[test]
fn hidden_rows_are_built_and_named() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet().set_row_hidden(2).unwrap();
    for (row, line) in (0..).zip(CLEAN.lines()) {
        sheet.write_row(row, 0, line.split(',')).unwrap();
    }
    let loaded = read(book.save_to_buffer().unwrap());
    assert_three_beams(&loaded);
    assert_says(&loaded.notices.concat(), &["read hidden rows too: row 3 \"360UB50.7\""]);
}

#[test]
fn a_mass_column_gives_the_nominal_mass() {
    assert_eq!(sound(girder_with("Mass (kg/m)", "218"))[0].nominal_mass, Some(218.0));
    assert_warned(girder_with("Mass", "110"), "mass is 110 for G1");
}

#[test]
fn a_mark_that_looks_like_a_designation_is_kept_as_typed() {
    for name in ["PG-1-2", "PG 12 3", "UB-101-2", "2 UB 3", "1 2"] {
        let loaded = read(format!(
            "name,family,d,b,tf,tw\n{name},{},304,165,10.2,6.1",
            if name.contains("UB") { "UB" } else { "PG" }
        ));
        assert_eq!(sections(&loaded)[0].designation, name);
    }
}
