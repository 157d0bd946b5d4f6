//! File formats, encodings, damage and limits.

use std::io::{Cursor, Write};

use super::*;

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let content =
        format!("<document><table:table table:name=\"UB\">{rows}</table:table></document>");
    zipped(&[("content.xml", content.as_bytes())])
}

#[test]
fn formats_are_told_by_content() {
    let names = ["catalogue_page.xlsx", "catalogue_page.xls", "catalogue_page.ods"];
    for name in names.into_iter().chain(["office_calculator.ods"]) {
        assert_three_beams(&read(std::fs::read(fixture(name)).unwrap()));
    }
    let dated = read(std::fs::read(fixture("bad_thickness_became_a_date.ods")).unwrap());
    assert_refused(&dated, &["cell D4", "is a date"]);
}

/// The least xlsb that holds the clean list, by the record numbers of [MS-XLSB].
#[test]
fn xlsb_is_read() {
    let record = |number: u16, body: &[u8]| {
        let number = if number < 128 {
            vec![number as u8]
        } else {
            vec![number as u8 | 128, (number >> 7) as u8]
        };
        [&number, &[body.len() as u8][..], body].concat()
    };
    let wide = |text: &str| -> Vec<u8> {
        let units = text.encode_utf16().flat_map(u16::to_le_bytes);
        (text.len() as u32).to_le_bytes().into_iter().chain(units).collect()
    };
    let mut sheet = [record(129, &[]), record(148, &[0; 16]), record(145, &[])].concat();
    for (row, line) in (0_u32..).zip(CLEAN.lines()) {
        sheet.extend(record(0, &[&row.to_le_bytes()[..], &[0; 21]].concat()));
        for (column, cell) in (0_u64..).zip(line.split(',')) {
            let (number, value) = match cell.parse::<f64>() {
                Ok(value) => (5, value.to_le_bytes().to_vec()),
                Err(_) => (6, wide(cell)),
            };
            sheet.extend(record(number, &[&column.to_le_bytes()[..], &value].concat()));
        }
    }
    sheet.extend([record(146, &[]), record(130, &[])].concat());
    let listed = record(156, &[vec![0; 8], wide("rId1"), wide("Beams")].concat());
    let book =
        [record(131, &[]), listed, record(144, &[]), record(157, &[0; 26]), record(132, &[])];
    let link = |kind: &str, target: &str| {
        let kind =
            format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(
            "<Relationships><Relationship Id=\"rId1\" Type=\"{kind}\" \
             Target=\"{target}\"/></Relationships>"
        )
    };
    assert_three_beams(&read(zipped(&[
        ("_rels/.rels", link("officeDocument", "xl/workbook.bin").as_bytes()),
        ("xl/workbook.bin", &book.concat()),
        ("xl/_rels/workbook.bin.rels", link("worksheet", "worksheets/sheet1.bin").as_bytes()),
        ("xl/worksheets/sheet1.bin", &sheet),
    ])));
}

#[test]
fn text_is_read_in_each_encoding_with_each_separator() {
    let european = |separator| CLEAN.replace(',', separator).replace('.', ",");
    let quoted =
        european(";").lines().map(|l| format!("\"{}\"\n", l.replace(';', "\", \""))).collect();
    for text in [
        CLEAN.into(),
        CLEAN.replace(',', "\t").replace('\n', "\r\n"),
        CLEAN.replace(',', " | ").replace('\n', "\r"),
        format!("sep=;\n{}", CLEAN.replace(',', ";")),
        european(";"),
        european("\t"),
        quoted,
    ] {
        let marked = format!("\u{feff}{text}");
        assert_three_beams(&read(&text));
        assert_three_beams(&read(&marked));
        for text in [text, marked] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_three_beams(&read(text.encode_utf16().flat_map(order).collect::<Vec<_>>()));
            }
        }
    }
    let legacy = read(b"name;d;t;A (mm\xb2)\n100 \xd7 5 SHS;100;5;1810");
    assert_eq!(sections(&legacy)[0].properties.ag, 1810.0);
}

#[test]
fn rows_are_numbered_as_a_spreadsheet_numbers_them() {
    let text = "\r\n\"A title\r\non two lines\"\r\n\r\nname,d,t\r\n\r\n100x5SHS,100,x\r\n";
    assert_refused(&read(text), &["cell C6"]);
}

#[test]
fn a_number_that_reads_two_ways_needs_evidence_or_a_hint() {
    let list = |tw: &str| format!("name;family;d;b;tf;tw\nG1;PG;1.200;400;25;{tw}");
    assert_refused(&read(list("16")), &["cell C2", "could be 1.2 or 1200"]);
    assert_eq!(sizes(&sections(&read(list("16,5")))[0], &[D, Tw]), [1200.0, 16.5]);
    let hinted = load_with(list("16"), "decimal = ','", Options::default());
    assert_eq!(sizes(&sections(&hinted)[0], &[D]), [1200.0]);
}

#[test]
fn broken_csv_is_refused() {
    assert_refused(&read(CLEAN.replace("355.6", "355,6")), &["cell G3", "more values than"]);
    assert_refused(&read(CLEAN.replace("360UB50", "\"360UB50")), &["row 3", "quotation mark"]);
    assert_refused(&read(CLEAN.replace("171,11.5,", "171,")), &["row", "fewer values than"]);
}

#[test]
fn each_unreadable_file_has_its_own_message() {
    let mut container = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    container.create_stream("/EncryptedPackage").unwrap();
    let sound = workbook(&[("UB", CLEAN)]);
    let locked_ods = [("content.xml", &b"?"[..]), ("META-INF/manifest.xml", b"<encryption-data/>")];
    for (bytes, cause) in [
        (container.into_inner().into_inner(), "password"),
        (zipped(&locked_ods), "password"),
        (sound[..sound.len() / 2].to_vec(), "damaged"),
        (zipped(&[("word/document.xml", b"")]), "not a workbook"),
        (b"%PDF-1.7".to_vec(), "damaged"),
        (b"<html><p>".to_vec(), "a web page"),
        (Vec::new(), "empty"),
        (b"designation,d,b,tf,tw\n".to_vec(), "found no section list"),
    ] {
        assert_refused(&read(bytes), &["list.dat", cause]);
    }
    assert_refused(&load(&[fixture("absent.csv").into()], Options::default()), &["no such file"]);
}

#[test]
fn a_formula_stored_as_zero_was_never_calculated() {
    let loaded = read(workbook(&[("UB", &CLEAN.replace("6.1,11.4", "6.1,=F3"))]));
    assert_refused(&loaded, &["cell F4", "no stored result"]);
}

#[test]
fn limits_are_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("large.csv");
    std::fs::File::create(&path).unwrap().set_len(100_000_001).unwrap();
    assert_refused(&load(&[path.into()], Options::default()), &["limit of 100 MB"]);

    let rows: String = (0..=50_000).map(|n| format!("P{n},CHS,100,5\n")).collect();
    assert_refused(&read(format!("name,family,d,t\n{rows}")), &["limit of 50,000 sections"]);

    let repeated = "<table:table-row table:number-rows-repeated=\"1000000\"><table:table-cell \
                    table:number-columns-repeated=\"1000\" office:value-type=\"float\" \
                    office:value=\"1\"/></table:table-row>";
    assert_refused(&read(ods(repeated)), &["limit of 5,000,000 filled cells"]);
}

#[test]
fn a_zip_bomb_is_refused_whatever_size_it_states() {
    let bomb = zipped(&[("xl/workbook.xml", b""), ("xl/worksheets/sheet1.xml", &[b' '; 100_000])]);
    let stating = |size: u32| {
        let mut bytes = bomb.clone();
        let entry = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        read(bytes)
    };
    assert_refused(&stating(2_000_000_000), &["limit of 1 GB unpacked"]);
    assert_refused(&stating(900_000_000), &["unpacks to 900 MB"]);
    assert_refused(&stating(100), &["damaged"]);
}

#[test]
fn a_raised_footnote_mark_in_an_ods_is_no_digit() {
    let style = "<style:style style:name=\"T1\"><style:text-properties \
                 style:text-position=\"super 58%\"/></style:style>";
    let mark = "<text:span text:style-name=\"T1\">2</text:span>";
    let cell = |text| format!("<table:table-cell><text:p>{text}{mark}</text:p></table:table-cell>");
    let row = |line: &'static str| {
        let cells: String = line.split(',').map(cell).collect();
        format!("<table:table-row>{cells}</table:table-row>")
    };
    assert_three_beams(&read(ods(
        &(style.to_owned() + &CLEAN.lines().map(row).collect::<String>())
    )));
}
