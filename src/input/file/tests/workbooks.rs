use rust_xlsxwriter::Format;

use super::*;

const EXCEL_2003: &str = r#"<?xml version="1.0"?>
<Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="s1"><Font ss:StrikeThrough="1"/></Style></Styles>
<Worksheet ss:Name="Girders"><Table><Column ss:Index="2" ss:Hidden="1"/>
<Row><Cell><Data ss:Type="String">name</Data></Cell><Cell><Data ss:Type="String">d</Data></Cell>
 <Cell><Data ss:Type="String">tw</Data><Comment><Data>web</Data></Comment></Cell>
 <Cell><Data ss:Type="String">r1</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">G1</Data></Cell><Cell><Data ss:Type="Number">600</Data></Cell>
 <Cell><ss:Data ss:Type="String"><S>6</S>8</ss:Data></Cell>
 <Cell ss:Index="4"><ss:Data ss:Type="String">8<Sup>1</Sup></ss:Data></Cell></Row>
<Row ss:StyleID="s1"><Cell><Data ss:Type="String">G2</Data></Cell></Row>
<Row ss:Hidden="1"><Cell><Data ss:Type="String">G3</Data></Cell>
 <Cell><Data ss:Type="Number">800</Data></Cell><Cell><Data ss:Type="Number">12</Data></Cell>
 <Cell><Data ss:Type="Number">0</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">G4</Data></Cell><Cell><Data ss:Type="Number">900</Data></Cell>
 <Cell><Data ss:Type="Number">14</Data></Cell>
 <Cell ss:StyleID="s1"><Data ss:Type="Number">5</Data></Cell></Row>
</Table></Worksheet>
<Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>
</Worksheet></Workbook>"#;

#[test]
fn what_is_struck_out_raised_or_hidden_is_seen_in_each_kind_of_workbook() {
    let files = ["marked.xlsx", "marked.xls", "marked.ods", "marked.fods"];
    let files = files.map(|name| (name, std::fs::read(fixture(name)).unwrap()));
    for (name, bytes) in files.into_iter().chain([("XML", EXCEL_2003.into())]) {
        let Workbook { sheets, unread, .. } = book(bytes);
        assert!(unread.is_empty(), "{name}");
        let expected = ["name|d|tw|r1", "G1|600|8|8¹", "G3|800|12|0", "G4|900|14|struck out"];
        assert_eq!(lines(&sheets[0]), expected, "{name}");
        let marks = &sheets[0].marks;
        let struck: Vec<u32> = marks.struck_rows.iter().map(|row| row.index).collect();
        assert_eq!((struck, &marks.struck_cells[..]), (vec![2], &[(1, 2), (4, 3)][..]), "{name}");
        assert_eq!([2, 3, 4].map(|row| marks.hides_row(row)), [false, true, false], "{name}");
        assert_eq!([0, 1, 2].map(|at| marks.hides_column(at)), [false, true, false], "{name}");
        assert_eq!([marks.is_hidden, sheets[1].marks.is_hidden], [false, true], "{name}");
    }
}

#[test]
fn a_struck_out_column_is_dropped_and_a_run_may_stand_in_a_struck_out_cell() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let (sheet, struck) = (workbook.add_worksheet(), Format::new().set_font_strikethrough());
    sheet.write_column_with_format(0, 0, ["Old", "A1"], &struck).unwrap();
    sheet.write_column(0, 1, ["name", "G1"]).unwrap().write(0, 2, "tw").unwrap();
    let runs = [(&Format::default(), "6"), (&Format::new().set_bold(), "8")];
    sheet.write_rich_string_with_format(1, 2, &runs, &struck).unwrap();
    assert_eq!(grid(workbook.save_to_buffer().unwrap()), ["|name|tw", "|G1|8"]);
}

#[test]
fn sheets_are_picked_by_name_and_a_wrong_name_lists_them() {
    let pick = |name: &str| {
        read_only(&fixture("marked.xlsx"), &Selection { sheets: vec![name.into()], pages: None })
    };
    assert_eq!(pick(" old").unwrap().sheets.iter().flat_map(lines).collect::<Vec<_>>(), ["old"]);
    assert_eq!(
        pick("New").unwrap_err().cause,
        r#"has no sheet "New"; its sheets are "Girders", "Old""#
    );
}

#[test]
fn a_lock_file_is_named_for_what_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("~$beams.xlsx");
    std::fs::write(&path, [b' '; 165]).unwrap();
    let cause = read_only(&path, &Selection::default()).unwrap_err().cause;
    assert!(cause.contains(r#"lock file that Excel keeps while "beams.xlsx" is open"#), "{cause}");
}

#[test]
fn a_type_catalogues_heads_give_their_units() {
    let heads = ",d##LENGTH##MILLIMETERS,A##SECTION_AREA##SQUARE_INCHES,\
                 Ix##MOMENT_OF_INERTIA##CENTIMETERS_TO_THE_FOURTH_POWER,Type##OTHER##,b##LENGTH##CUBITS";
    assert_eq!(grid(heads), ["|d (mm)|A (in2)|Ix (cm4)|Type|b (cubits)"]);
}

#[test]
fn pages_are_given_as_numbers_and_ranges() {
    let pages: Pages = "2, 5-6,9-".parse().unwrap();
    assert_eq!((1..=10).filter(|&page| pages.contains(page)).collect::<Vec<_>>(), [2, 5, 6, 9, 10]);
    assert!(["", "0", "7-3", "a", "3-5-7"].iter().all(|text| text.parse::<Pages>().is_err()));
}

#[test]
fn cells_that_come_out_of_order_are_sorted_and_the_later_of_two_stands() {
    let mut cells = gather::Gatherer::default();
    for (at, text) in [((1, 1), "old"), ((0, 1), "b"), ((0, 0), "a"), ((1, 1), "d"), ((1, 0), "c")]
    {
        cells.add_text(at, text).unwrap();
    }
    assert_eq!(lines(&cells.sheet(&Place::default(), None, Default::default())), ["a|b", "c|d"]);
}

#[test]
fn a_cell_of_excel_xml_that_states_no_type_is_still_read() {
    let row = "<Row><Cell><Data>G1</Data></Cell><Cell><Data>68</Data></Cell></Row>";
    let xml = format!("<Workbook><Worksheet><Table>{row}</Table></Worksheet></Workbook>");
    assert_eq!(grid(xml), ["G1|68"]);
}
