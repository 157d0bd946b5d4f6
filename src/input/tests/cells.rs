//! Numbers, units and names, one cell at a time.

use super::*;
use crate::input::file;
use crate::input::name::Names;
use crate::input::number::{self, DecimalMark::*, NotANumber};
use crate::input::unit::{Kind, Unit};

#[test]
fn numbers_keep_their_printed_digits() {
    for (text, value, decimals, rest) in [
        ("0.230", 0.23, 3, ""),
        ("358,6", 358.6, 1, ""),
        ("1,234.50", 1234.5, 2, ""),
        ("1.234,5", 1234.5, 1, ""),
        ("1 234 567", 1_234_567.0, 0, ""),
        ("1'234.5", 1234.5, 1, ""),
        ("1.61E+08", 1.61e8, -6, ""),
        ("1.61 × 10⁸", 1.61e8, -6, ""),
        ("1.61x10^8 mm4", 1.61e8, -6, "mm4"),
        ("−5.8", -5.8, 1, ""),
        (".5\"", 0.5, 1, "\""),
        ("40.4 *", 40.4, 1, ""),
        ("13²", 13.0, 0, ""),
        ("13 (1)", 13.0, 0, ""),
        ("7240 mm²", 7240.0, 0, "mm²"),
        ("13 mm *", 13.0, 0, "mm"),
    ] {
        let (printed, after) = number::read(text, Unknown).unwrap();
        assert_eq!((printed.value, printed.decimals, after), (value, decimals, rest), "{text}");
    }
}

#[test]
fn what_is_not_plainly_one_number_is_refused() {
    let texts =
        ["NaN", "inf", "1e999", "10-12", "1/2", "13 8", "1,23,4", "1O.2", "13x8", "<5", "5%"];
    for text in texts {
        assert_eq!(number::read(text, Point), Err(NotANumber::Text(text.into())));
    }
    for text in ["10-Feb", "10.02.2026", "2026-02-10"] {
        assert_eq!(number::read(text, Point), Err(NotANumber::Date));
    }
    let value = |text, mark| number::read(text, mark).map(|(printed, _)| printed.value).ok();
    let marks = [Point, Comma, LikelyPoint, Unknown];
    assert_eq!(marks.map(|mark| value("1,200", mark)), [Some(1200.0), Some(1.2), None, None]);
    assert_eq!(marks.map(|mark| value("1.200", mark)), [Some(1.2), Some(1200.0), Some(1.2), None]);
}

#[test]
fn units_carry_their_scale() {
    for (text, power, factor) in [
        ("mm", 1, 1.0),
        ("[cm]", 1, 10.0),
        ("in.", 1, 25.4),
        ("cm4", 4, 1e4),
        ("dm6", 6, 1e12),
        ("m^2", 2, 1e6),
        ("10⁶mm⁴", 4, 1e6),
        ("106mm4", 4, 1e6),
        ("x10^3 mm^3", 3, 1e3),
        ("mm4 × 10^6", 4, 1e6),
        ("1000 mm3", 3, 1e3),
        ("1e9 mm6", 6, 1e9),
        ("10-6 m4", 4, 1e6),
    ] {
        let unit = Unit::parse(text).unwrap();
        assert_eq!(unit.kind, Kind::Length(power), "{text}");
        assert!((unit.factor / factor - 1.0).abs() < 1e-12, "{text}");
    }
    assert_eq!(Unit::parse("kN.m"), Some(Unit { kind: Kind::Moment, factor: 1e6 }));
    assert_eq!(Unit::parse("m2/m").unwrap().kind, Kind::AreaPerLength);
    for text in ["mm5", "10 mm", "1.06 mm", "d"] {
        assert_eq!(Unit::parse(text), None, "{text}");
    }
}

#[test]
fn a_serial_size_is_carried_down_one_column() {
    let text = b"610UB 113\t1\n101\t1\n530UB 92.4\t1\n82.0 *\t1\nG1\t1\n7\t1";
    let sheet = &file::from_bytes(text, &Default::default()).unwrap().sheets[0];
    let mut names = Names::new(vec![0]);
    let read: Vec<String> =
        sheet.rows.iter().map(|row| names.read(row).unwrap().unwrap()).collect();
    assert_eq!(read, ["610UB113", "610UB101", "530UB92.4", "530UB82.0", "G1", "7"]);
}

#[test]
fn an_xlsx_cell_has_the_decimals_that_it_shows() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    for (column, format) in (0..).zip(["0.000", "#,##0", "0.00", "General", "0.0#"]) {
        let format = rust_xlsxwriter::Format::new().set_num_format(format);
        sheet.write_with_format(0, column, 0.1 + 0.13, &format).unwrap();
    }
    let book = file::from_bytes(&book.save_to_buffer().unwrap(), &Default::default()).unwrap();
    let cells = book.sheets[0].rows[0].cells.iter();
    let decimals: Vec<i32> =
        cells.map(|c| c.value.number(Point).unwrap().unwrap().0.decimals).collect();
    assert_eq!(decimals, [3, 0, 2, 2, 2]);
}

#[test]
fn names_lose_control_characters_and_are_bounded() {
    let list = |name: &str| read(format!("designation,family,d,t\n\"{name}\",CHS,100,5"));
    assert_eq!(sections(&list("Post\u{1b}\n\u{202e}A"))[0].designation, "Post A");
    assert_eq!(sections(&list("UB 1 *"))[0].designation, "UB 1 *");
    assert_refused(&list(&"x".repeat(81)), &["cell A2", "longer than 80 characters"]);
}

#[test]
fn a_mark_or_a_suffix_makes_a_name_the_users_own() {
    for name in ["310UB40.4-2", "310UB40.4 350", "200PFC_1", "PFC007", "100x5SHS 2", "1-2", "UB 12"]
    {
        let loaded = read(format!("name,family,d,b,tf,tw\n{name},UB,304,165,10.2,6.1"));
        assert_eq!(sections(&loaded)[0].designation, name);
    }
}
