//! What offices put in and around their lists.

use super::*;

const HEADS: &str = "name,d,b,tf,tw,r1";
const PLATES: &str = "300,150,12,8,10";

fn families(loaded: &Loaded) -> Vec<&'static str> {
    sections(loaded).iter().map(|section| section.family.code()).collect()
}

/// The clean list with a line of another block, and a blank column, on one side of each row.
fn beside(block: [&str; 4], join: fn(&str, &str) -> String) -> String {
    CLEAN.lines().zip(block).map(|(list, other)| join(list, other) + "\n").collect()
}

#[test]
fn a_list_may_stand_beside_a_calculation() {
    let block = ["Selected,310UB40.4", "Span,6", "Load,10", "M*,45"];
    assert_three_beams(&read(beside(block, |list, other| format!("{list},,{other}"))));
    assert_three_beams(&read(beside(block, |list, other| format!("{other},,{list}"))));
}

#[test]
fn lists_side_by_side_need_not_be_level() {
    let block = ["", "name,do,t", "114.3x4.5CHS,114.3,4.5", "88.9x4.0CHS,88.9,4"];
    let loaded = read(beside(block, |list, other| format!("{list},,{other}")));
    assert_eq!(families(&loaded), ["UB", "UB", "UB", "CHS", "CHS"]);
}

#[test]
fn lists_side_by_side_have_their_own_titles_or_share_one() {
    let under = |titles| read(format!("{titles}\n{HEADS},,{HEADS}\nA,{PLATES},,B,{PLATES}"));
    assert_eq!(families(&under("Universal beams,,,,,,,Channels")), ["UB", "PFC"]);
    assert_eq!(families(&under("Channels")), ["PFC", "PFC"]);
}

#[test]
fn numbers_under_no_head_are_accounted_for() {
    let loaded = read(workbook(&[("UB", &CLEAN.replace("11.4\n", "11.4,42\n"))]));
    assert_noticed(&loaded, &["G with no head"]);
}

#[test]
fn a_remark_does_not_change_the_family() {
    let remark = "Use in place of UB";
    assert_eq!(families(&read(format!("Channels\n{remark}\n{HEADS}\nA,{PLATES}"))), ["PFC"]);
    for line in [remark, "Purlins"] {
        let list = format!("Channels\n{HEADS}\nA,{PLATES}\n{line}\nB,{PLATES}");
        assert_refused(&read(list), &["cell A5", "nothing shows the family"]);
    }
}

#[test]
fn a_family_is_carried_down_only_where_it_heads_groups() {
    let list = |cells: [&str; 4]| {
        let rows = cells.iter().enumerate().map(|(n, cell)| format!("{cell},B{n},{PLATES}\n"));
        read(format!("family,{HEADS}\n{}", rows.collect::<String>()))
    };
    assert_eq!(families(&list(["UB", "", "PFC", ""])), ["UB", "UB", "PFC", "PFC"]);
    assert_refused(&list(["UB", "UB", "PFC", ""]), &["cell B5", "nothing shows the family"]);
}

#[test]
fn a_title_block_and_filled_down_zeros_are_no_sections() {
    let list = format!("{CLEAN}0,0,0,0,0,0\nRev,2,Date,June");
    let loaded = read(workbook(&[("UB", &list)]));
    assert_three_beams(&loaded);
    assert_noticed(&loaded, &["5 \"0\"", "6 \"Rev\""]);
}

#[test]
fn more_heads_are_understood() {
    for heads in [
        "SECTION,DEPTH,BREADTH,FLANGE,WEB,FILLET",
        "sectionName,depthMm,bf,tf or t,tw / t,Root fillet",
        "=\"name\",=\"d\",=\"b\",=\"tf\",=\"tw\",=\"r1\"",
    ] {
        assert_three_beams(&read(CLEAN.replace("designation,d,b,tf,tw,r1", heads)));
    }
}

#[test]
fn a_depth_in_metres_is_not_the_unit_dm() {
    let loaded = read("name,family,d (m),b (cm),tf,tw\nB1,UB,0.304,16.5,10.2,6.1");
    assert_eq!(sizes(&sections(&loaded)[0], &[D, B, Tf]), [304.0, 165.0, 10.2]);
}

#[test]
fn a_title_or_a_column_may_give_the_unit() {
    // This row would be a sound section in mm too.
    let depth = |list: String| sizes(&sections(&read(list))[0], &[D])[0];
    let (heads, row) = ("name,family,d,b,tf,tw", "C1,WC,48,50,4,4");
    assert_eq!(depth(format!("Columns (cm)\n{heads}\n{row}")), 480.0);
    assert_eq!(depth(format!("Units:,in\n\n{heads}\n{row}")), 1219.2);
    assert_eq!(depth(format!("{heads},Units\n{row},cm")), 480.0);
    let mixed = format!("{heads},Units\n{row},mm\nC2,WC,48,50,4,4,cm");
    assert_refused(&read(mixed), &["cell G3", "different units"]);
}

#[test]
fn a_zero_corner_radius_is_a_filler() {
    let loaded = read("name,d,b,t,r1\n100x50x5RHS,100,50,5,0");
    assert_eq!(sizes(&sections(&loaded)[0], &[R1]), [12.5]);
}

#[test]
fn a_second_flange_under_strange_heads_is_refused() {
    for heads in ["bl,tl", "bfc,tfc", "Tension flange width,Tension flange thickness"] {
        let girder = format!("name,family,d,tw,bf,tf,{heads}\nG1,PG,900,12,400,25,300,20");
        assert_refused(&read(girder), &["cell G2", "bottom flange"]);
    }
}

#[test]
fn a_name_of_the_users_own_promises_no_size() {
    for name in ["400UB7", "2UB3", "100x50", "305UB999"] {
        let loaded = read(format!("family,{HEADS}\nUB,{name},{PLATES}"));
        assert_eq!(sections(&loaded)[0].designation, name);
        assert_noticed(&loaded, &["warning"]);
    }
    let swapped = read(format!("{HEADS}\n300UB45,150,300,12,8,10"));
    assert_refused(&swapped, &["cell B2", "does not suit"]);
}

#[test]
fn a_radius_of_gyration_under_r_is_pointed_out() {
    let loaded = read("name,family,d,b,tf,tw,r\nB1,UB,304,165,10.2,6.1,38.3");
    assert_noticed(&loaded, &["cell G2: warning", "radius of gyration"]);
}

#[test]
fn few_digits_do_not_hide_a_contradiction() {
    // The printed values are 86.4 and 7.65, in 10⁶ mm⁴.
    let beam =
        |head, value| format!("name,d,b,tf,tw,r1,{head}\n310UB40.4,304,165,10.2,6.1,11.4,{value}");
    assert_refused(&read(beam("Ix (m4)", "0.0001")), &["cell G2", "too few digits"]);
    // 207.6 is right in in⁴, but nothing else in the row is in inches.
    assert_refused(&read(beam("Ix", "207.6")), &["cell G2", "86.4"]);

    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    for (row, line) in (0..).zip(beam("Iy (10^6 mm4)", "").lines()) {
        sheet.write_row(row, 0, line.split(',')).unwrap();
    }
    let whole = rust_xlsxwriter::Format::new().set_num_format("0");
    sheet.write_with_format(1, 6, 7.95, &whole).unwrap();
    assert_refused(&read(book.save_to_buffer().unwrap()), &["cell G2", "is 7.95"]);

    let options = Options { properties: Some(PropertyChoice::Supplied), family: None };
    let unitless = load_with(beam("Ix", "60"), "", options);
    assert_eq!(sections(&unitless)[0].properties.x.i, 60e6);
}

#[test]
fn a_list_may_run_across() {
    let marked = read("Mark,B1,B2\nFamily,PG,PG\nd,900,1000\nb,300,350\ntf,20,25\ntw,12,12");
    assert_eq!(sizes(&sections(&marked)[1], &[D, B, Tf, Tw]), [1000.0, 350.0, 25.0, 12.0]);
    assert_three_beams(&read(
        "Section,360UB56.7,360UB50.7,310UB40.4\nd,358.6,355.6,304\nb,172,171,165\n\
         tf,13,11.5,10.2\ntw,8,7.3,6.1\nr1,11.4,11.4,11.4",
    ));
}
