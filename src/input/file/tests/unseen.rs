//! Styles that cannot be traced to their cells. The binary records follow [MS-XLSB] and [MS-XLS].

use std::io::Write;

use rust_xlsxwriter::{ConditionalFormatFormula, Format};

use super::*;

/// The first words of each warning.
fn warnings(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let start = |fault: &Fault| fault.cause.split(' ').take(3).collect::<Vec<_>>().join(" ");
    book(bytes).unread.iter().map(start).collect()
}

const STRUCK: &str = "has a struck-out";
const RAISED: &str = "has a raised";
const RULE: &str = "has conditional formatting";

fn words(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

fn wide(text: &str) -> Vec<u8> {
    words(&[&[text.len() as u16, 0], &text.encode_utf16().collect::<Vec<_>>()[..]].concat())
}

/// One cell of text, and one font with these flags and this script.
fn xlsb(text: &str, [flags, script]: [u16; 2], format: &[u8]) -> Vec<u8> {
    let part = |records: &[(u16, &[u8])]| -> Vec<u8> {
        let record = |&(kind, body): &(u16, &[u8])| match kind {
            ..0x80 => [&[kind as u8, body.len() as u8], body].concat(),
            _ => [&[kind as u8 | 0x80, (kind >> 7) as u8, body.len() as u8], body].concat(),
        };
        records.iter().flat_map(record).collect()
    };
    let listed = [words(&[0, 0, 1, 0]), wide("rId1"), wide("List")].concat();
    let cell = [vec![0; 8], wide(text)].concat();
    let font = words(&[220, flags, 400, script, 0]);
    let links = r#"<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>"#;
    let sheet =
        [(148, &[0; 16][..]), (145, &[]), (0, &[0; 17]), (6, &cell), (146, &[]), (130, &[])];
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in [
        (
            "xl/workbook.bin",
            part(&[(131, &[]), (156, &listed), (144, &[]), (157, &[]), (132, &[])]),
        ),
        ("xl/_rels/workbook.bin.rels", links.into()),
        ("xl/styles.bin", part(&[(43, &font), (617, &[0; 4]), (507, format)])),
        ("xl/worksheets/sheet1.bin", part(&sheet)),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(&bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn an_xlsb_is_warned_of_only_where_a_style_could_change_a_value() {
    assert_eq!(grid(xlsb("68", [0, 0], &[])), ["68"]);
    assert_eq!(warnings(xlsb("68", [8, 0], &[])), [STRUCK]);
    assert_eq!(warnings(xlsb("81", [0, 1], &[])), [RAISED]);
    assert_eq!(warnings(xlsb("68", [0, 0], &[0, 0, 0, 0, 1, 0, 0x1d, 0, 5, 0, 1])), [RULE]);
    // Italic, a subscript, and the power of a unit.
    for (text, font) in [("68", [2, 0]), ("68", [0, 2]), ("mm4", [0, 1])] {
        assert!(warnings(xlsb(text, font, &[0, 0, 0, 0, 1, 0, 0x1d, 0, 5, 0, 0])).is_empty());
    }
}

#[test]
fn an_xls_from_before_excel_97_is_warned_of_if_it_has_a_struck_out_font() {
    let xls = |flags: u16| {
        let record = |kind, body: &[u8]| [&words(&[kind, body.len() as u16]), body].concat();
        let start = |kind| record(0x809, &words(&[0x500, kind, 0, 0]));
        let globals = |sheet_at: u16| {
            let font = [words(&[200, flags, 0x7fff, 400, 0, 0, 0]), b"\x05Arial".into()].concat();
            let listed = [words(&[sheet_at, 0, 0]), b"\x04List".into()].concat();
            [start(5), record(0x31, &font), record(0x85, &listed), record(0x0a, &[])].concat()
        };
        let number = record(0x203, &[&[0; 6][..], &68_f64.to_le_bytes()].concat());
        let stream = [globals(globals(0).len() as u16), start(0x10), number, record(0x0a, &[])];
        let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
        container.create_stream("/Book").unwrap().write_all(&stream.concat()).unwrap();
        container.into_inner().into_inner()
    };
    assert_eq!(grid(xls(0)), ["68"]);
    assert!(warnings(xls(0)).is_empty());
    assert_eq!(warnings(xls(8)), [STRUCK]);
}

#[test]
fn a_conditional_format_that_strikes_out_is_warned_of_in_each_kind_of_workbook() {
    for name in ["ruled.xlsx", "ruled.xls", "ruled.ods"] {
        assert_eq!(warnings(std::fs::read(fixture(name)).unwrap()), [RULE], "{name}");
    }
    let xml = r#"<Workbook><Worksheet><Table><Row><Cell><Data>G1</Data></Cell></Row></Table>
        <ConditionalFormatting><Condition><Format Style='text-line-through:single'/></Condition>
        </ConditionalFormatting></Worksheet></Workbook>"#;
    assert_eq!(warnings(xml), [RULE]);
    assert!(warnings(xml.replace("single", "none")).is_empty());
}

#[test]
fn a_rule_is_of_no_concern_if_it_only_colours_or_its_sheet_is_not_read() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let [red, struck] =
        [Format::new().set_font_color("C00000"), Format::new().set_font_strikethrough()];
    for (name, format) in [("Red", red.clone()), ("Struck", struck), ("Bold", red.set_bold())] {
        let rule = ConditionalFormatFormula::new().set_rule("=$B1=1").set_format(format);
        let sheet = workbook.add_worksheet().set_name(name).unwrap().write(0, 0, "G1").unwrap();
        sheet.add_conditional_format(0, 0, 9, 0, &rule).unwrap();
    }
    let bytes = workbook.save_to_buffer().unwrap();
    let count = |name: &str| {
        let selection = Selection { sheets: vec![name.into()], pages: None };
        selected(&bytes, &Place::default(), &selection).unwrap().unread.len()
    };
    assert_eq!(["Red", "Struck", "Bold"].map(count), [0, 1, 0]);
}
