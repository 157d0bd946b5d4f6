//! Pages as people print and transcribe them. The numbers are from the published fixtures.

use rust_xlsxwriter::{Format, Workbook};

use super::{Desk, check, fields};

#[test]
fn symbols_and_units_are_read_as_they_are_printed() {
    let page = "Universal beams, Grade 300PLUS
Section,Gross area,Zex 10³mm³,φMsx,phi Msy,ϕN_s (kN),ØVv,I x,Form factor,Compactness x
,mm2,,kNm,kN.m,,kN,x10^6 mm4,-,
310 UB 40.4,5210,633,182,40.0,1430,320,86.4,0.952,C
32.0,4080,467,134*,25.0,\"1,070\",283,63.2,0.915,N
";
    check(page, "").assert_passes(18);
}

#[test]
fn a_split_designation_and_axes_in_group_heads() {
    let page = "RECTANGULAR HOLLOW SECTIONS;;;;;;;;;;
Grade C450L0;;;;;;;;;;
Designation;;;;;Mass per m;About x-axis;;;About y-axis;
d;;b;;t;;I;Z;r;I;Z
mm;;mm;;mm;kg/m;106mm4;103mm3;mm;106mm4;103mm3
100;x;50;x;6,0;12,0;1,71;34,2;33,4;0,567;22,7
;;;;5,0;10,3;1,53;30,6;34,1;0,511;20,4
";
    let run = check(page, "");
    run.assert_passes(12);
    assert_eq!(fields(&run.lines[10], "designation grade quantity"), "100x50x5.0RHS C450 Iy");
}

#[test]
fn a_symbol_with_no_axis_serves_a_section_with_one_and_otherwise_needs_its_values_to_fit() {
    let page = "Size,I,Z,S,r\n101.6x3.2CHS,1.20,23.6,31.0,43.8\n";
    assert_eq!(check(page, "").column("verdict"), "agrees agrees agrees differs");
    let run = check("Size,I,Z\n310UB40.4,7.65,777\n310UB46.2,9.01,888\n", "");
    assert_eq!(run.column("quantity"), "Iy Z Iy Z");
    assert_eq!(run.column("verdict"), "agrees unchecked agrees unchecked");
}

#[test]
fn the_title_says_in_words_what_the_lengths_hold() {
    for (title, row, quantity) in [
        (
            "Design capacities for members subject to axial compression, buckling about y-axis",
            "310UB40.4,1170,638,194",
            "phiNcy",
        ),
        (
            "Design member capacities in axial compression (x-axis)",
            "310UB40.4,1410,1320,1080",
            "phiNcx",
        ),
        (
            "Design moment capacities for members without full lateral restraint",
            "200UB29.8,73.2,47.6,25.4",
            "phiMb",
        ),
        (
            "Table 5.3-9: φMb (kNm) with the stem in compression",
            "305BT62.5,63.1,60.4,54.4",
            "phiMbS",
        ),
        ("Values of phi Mb in Nm", "200UB29.8,73200,47600,25400", "phiMb"),
    ] {
        let run = check(&format!("\"{title}\"\nGrade 300\nDesignation,2,4,8\n{row}\n"), "");
        run.assert_passes(3);
        assert_eq!(run.lines[0]["quantity"], quantity);
    }
}

#[test]
fn lengths_are_read_in_any_of_their_usual_forms() {
    for heads in [
        "Section,2 m,4 m,8 m",
        "Section,Le = 2.0,Le = 4.0,Le = 8.0",
        "Section,phiMb@2,phiMb@4,phiMb@8",
        "Le (mm),2000,4000,8000",
        ",2,4,8",
        "Section,,Effective length (mm),\n,2000,4000,8000",
        "Section,2,4,8\n,m,m,m",
        "Section,2,4,8\n,kNm,kNm,kNm",
    ] {
        let run =
            check(&format!("{heads}\n200UB29.8,73.2,47.6,25.4\n"), "--quantity phiMb --grade 300");
        assert_eq!(
            run.lines.iter().map(|line| &line["at"]).collect::<Vec<_>>(),
            ["2", "4", "8"],
            "{heads}"
        );
        run.assert_passes(3);
    }
}

#[test]
fn a_table_of_loads_has_other_columns_beside_its_spans() {
    let page = "Parallel flange channels: maximum design loads. Grade 300
Designation,W*L1 (kN),,,W*L2,FLR
,Span of beams L (metres),,,kN,m
,1,4,10,,
380PFC,1910,477,191,1310,0.803
200PFC,477,119,47.7,415,0.609
";
    let run = check(page, "");
    run.assert_passes(10);
    assert_eq!(run.lines[4]["quantity"], "FLR_udl");
}

#[test]
fn the_title_gives_alpha_m_and_the_deflection_limit() {
    // 1.5 × 47.6 and 1.5 × 25.4; half of 93.2.
    check("φMb for αm = 1.5 (Grade 300)\nSection,4,8\n200UB29.8,71.4,38.1\n", "").assert_passes(2);
    check("Serviceability loads for span/500\nSpan (m),10\n380PFC,46.6\n", "--grade 300")
        .assert_passes(1);
}

#[test]
fn tables_follow_one_another_or_stand_side_by_side() {
    let page = "φNcy for Grade 300
Designation,2,4
310UB40.4,1170,638
Note: for Grade 350 see φNcx overleaf.
Designation,2,4
380PFC,1210,543

φMb for Grade 300
Designation,2,4
380PFC,192,127

Section,Ag,Ix,Section,Ag,Ix
610UB113,14500,875,310UB40.4,5210,86.4
101,13000,761,32.0,4080,63.2
";
    check(page, "").assert_passes(14);
}

#[test]
fn a_grade_comes_from_a_column_a_group_head_or_a_caption() {
    // Grade 350 has f_y = 360 up to 11 mm.
    for page in [
        "Designation,Grade,fyf,fyw\n310UB40.4,300,320,320\n,350,360,360\n",
        "Designation,Grade 300,,Grade 350,\n,fyf,fyw,fyf,fyw\n310UB40.4,320,320,360,360\n",
        "Designation,fyf,fyw\nGrade 300\n310UB40.4,320,320\nGrade 350\n310UB40.4,360,360\n",
    ] {
        let run = check(page, "");
        run.assert_passes(4);
        assert_eq!(
            run.lines.iter().map(|line| &line["grade"]).collect::<Vec<_>>(),
            ["300", "300", "350", "350"]
        );
    }
}

#[test]
fn one_section_may_have_its_lengths_down_the_page() {
    let page = "310UB40.4 in Grade 300\nLe (m),φNcx,φNcy\n2,1410,1170\n4,1320,638\n8,1080,194\n";
    check(page, "").assert_passes(6);
}

#[test]
fn a_split_designation_may_stand_on_the_right() {
    check("Ag,Ix,Designation,,\n14500,875,610,UB,113\n13000,761,,,101\n", "").assert_passes(4);
    check("φMb in Grade 300\n2 m,4 m,Designation\n73.2,47.6,200UB29.8\n", "").assert_passes(2);
}

#[test]
fn a_yield_stress_is_that_of_the_part_named_over_it() {
    let run = check("Grade 300\nDesignation,Flange,Web\n,fy,fy\n610UB113,280,280\n", "");
    assert_eq!([run.column("quantity"), run.column("verdict")], ["fyf fyw", "agrees differs"]);
}

#[test]
fn bolts_are_read_like_sections() {
    let page = "Bolting category 8.8/S
Bolt size,Axial tension φNtf,Threads included φVfn,Threads excluded φVfx
M16,104,59.3,82.7
M20,163,92.6,129
";
    check(page, "").assert_passes(6);
}

#[test]
fn no_number_on_a_page_passes_in_silence() {
    let page = "Grade 300
Designation,Ag,Price,Paint,
,,$,litres,
31OUB4O.4,5210,46.5,1.24,
310UB32.0,4O80,15.3,1.61,7
,13000,,,
";
    let run = check(page, "");
    let cells: Vec<&str> =
        run.lines.iter().map(|line| line["cell"].rsplit(' ').next().unwrap()).collect();
    assert_eq!(cells, ["B4", "C4", "D4", "B5", "C5", "D5", "E5", "B6"]);
    assert_eq!((run.status, run.with_verdict("unchecked").len()), (2, 8));
}

#[test]
fn a_column_with_no_unit_may_be_in_plain_millimetres() {
    let run = check("name,Ix\n610UB113,8.75E+08\n610UB101,7.61E+08\n310UB40.4,8.64E+06\n", "");
    assert!(run.messages.contains("read by its values as Ix in mm⁴"));
    assert_eq!(run.with_verdict("agrees").len(), 2);
    assert!(run.lines[2]["cause"].starts_with("a power of ten"));
}

#[test]
fn a_spreadsheet_keeps_the_digits_that_it_shows_or_dropped() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("UB Grade 300").unwrap();
    sheet.merge_range(0, 1, 0, 2, "Compression", &Format::new()).unwrap();
    sheet.write_row(1, 0, ["Designation", "kf", "φNs"]).unwrap();
    sheet.write_column(2, 0, ["310UB40.4", "310UB32.0"]).unwrap();
    // 1 is a 1.00 that lost its zeros, where 0.915 is right; 1431.2345 shows as 1431.
    sheet.write_column(2, 1, [0.952, 1.0]).unwrap();
    sheet.write_with_format(2, 2, 1431.2345, &Format::new().set_num_format("0")).unwrap();
    let run = Desk::new().with("page.xlsx", book.save_to_buffer().unwrap()).check("page.xlsx");
    let found: Vec<String> = run.lines.iter().map(|line| fields(line, "published side")).collect();
    assert_eq!(found, ["0.952", "1431", "1.00 unsafe"]);
}

#[test]
fn a_table_runs_on_under_repeated_heads_but_a_new_title_takes_nothing_from_the_last() {
    let page = "Table 5, αs, Grade 300
Designation,2,3
,-,-
610UB113,0.937,0.831
Table 5 (continued)
Designation,2,3
101,0.927,0.810
φNcy (kN)
310UB40.4,1170,907
Natural frequencies
Designation,2,3
310UB40.4,71.3,31.7
";
    let found: Vec<String> = check(page, "")
        .lines
        .iter()
        .step_by(2)
        .map(|line| fields(line, "designation grade quantity"))
        .collect();
    assert_eq!(
        found,
        ["610UB113 300 alpha_s", "610UB101 300 alpha_s", "310UB40.4 300 phiNcy", "310UB40.4"]
    );
}

#[test]
fn a_first_row_that_is_not_known_spoils_no_other() {
    for first in ["Our own,300,1,2", ",300,9,8"] {
        let page = format!("φMb\nDesignation,Grade,2,4\n{first}\n200UB29.8,300,73.2,47.6\n");
        let run = check(&page, "");
        let verdicts: Vec<&String> = run.lines.iter().map(|line| &line["verdict"]).collect();
        assert_eq!(verdicts, ["unchecked", "unchecked", "agrees", "agrees"], "{first}");
    }
}

#[test]
fn the_title_or_the_option_gives_the_family_of_bare_sizes() {
    check("Parallel flange channels\nDepth,xL,xo\n380,27.5,56.7\n", "").assert_passes(2);
    check("Size,Type,Ag\n100x50x6,Beam,1530\n", "--family RHS").assert_passes(1);
}

#[test]
fn units_may_share_the_row_of_lengths() {
    let page = "GRADE 300
Designation,,,Design Moment Capacities φMb (kNm) for Effective Length (Le) in metres,,FLR
,,kg/m,2,4,m
380,PFC,55.2,192,127,0.574
";
    check(page, "").assert_passes(4);
}
