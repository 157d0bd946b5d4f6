//! Pages drawn by hand in the standard fonts: `/H` is Helvetica and `/S` is Symbol.

use std::io::Write;

use super::*;

fn deflated(data: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(data).unwrap();
    packer.finish().unwrap()
}

/// `more` is added to the dictionary of each page.
fn pdf_with(more: &str, pages: &[String]) -> Vec<u8> {
    let font = |name| format!("<</Type/Font/Subtype/Type1/BaseFont/{name}>>");
    let kids: String = (0..pages.len()).map(|at| format!("{} 0 R ", 3 + 2 * at)).collect();
    let mut objects = vec![
        b"<</Type/Catalog/Pages 2 0 R>>".to_vec(),
        format!(
            "<</Type/Pages/Kids[{kids}]/Count {}/MediaBox[0 0 800 800]/Resources<</Font<</H{}/S{}>>>>>>",
            pages.len(), font("Helvetica"), font("Symbol"),
        ).into(),
    ];
    for content in pages {
        let (packed, next) = (deflated(content.as_bytes()), objects.len() + 2);
        objects.push(format!("<</Type/Page/Parent 2 0 R/Contents {next} 0 R{more}>>").into());
        let start = format!("<</Length {}/Filter/FlateDecode>>\nstream\n", packed.len());
        objects.push([start.as_bytes(), &packed, b"\nendstream"].concat());
    }
    let (mut file, mut offsets) = (b"%PDF-1.4\n".to_vec(), String::new());
    for (number, object) in (1..).zip(&objects) {
        offsets += &format!("{:010} 00000 n \n", file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
    }
    let (count, at) = (objects.len() + 1, file.len());
    let end = format!(
        "xref\n0 {count}\n0000000000 65535 f \n{offsets}trailer\n<</Size {count}/Root 1 0 R>>\nstartxref\n{at}\n%%EOF\n"
    );
    [file, end.into()].concat()
}

fn pdf(pages: &[String]) -> Vec<u8> {
    pdf_with("", pages)
}

/// Text in 10 point on a line counted from the top. `shown` is in PDF's own operators.
fn at(x: usize, line: usize, shown: &str) -> String {
    format!("BT /H 10 Tf 0 Ts {x} {} Td {shown} ET\n", 750 - 14 * line)
}

/// Rows with bars between their cells, in columns 80 points apart.
fn table(left: usize, first_line: usize, rows: &[&str]) -> String {
    let row = |(line, row): (usize, &&str)| -> String {
        row.split('|')
            .enumerate()
            .map(|(column, cell)| at(left + 80 * column, line, &format!("({cell}) Tj")))
            .collect()
    };
    (first_line..).zip(rows).map(row).collect()
}

const BEAMS: [&str; 3] =
    ["Designation|d|Root radius|tw", "310 UB 40.4|304||6.1", "310 UB 46.2|307|11.4|6.7"];

#[test]
fn a_page_is_read_however_it_is_turned_or_drawn() {
    let page = table(50, 0, &BEAMS);
    let backwards: String = page.lines().rev().map(|line| format!("{line}\n")).collect();
    for (more, content) in [
        ("", page.clone()),
        ("", backwards),
        ("", format!("2 Tr {page}")),
        ("", format!("{page} 1 0 0 1 0.3 0 cm {page}")),
        ("", format!("0 1 -1 0 800 0 cm {page}")),
        ("/Rotate 90", format!("0 1 -1 0 800 0 cm {page}")),
        ("/Rotate 180", page.clone()),
        ("", format!("{page} BT /H 60 Tf .7 .7 -.7 .7 100 650 Tm (DRAFT 2) Tj ET")),
    ] {
        assert_eq!(grid(pdf_with(more, std::slice::from_ref(&content))), BEAMS, "{more} {content}");
    }
}

#[test]
fn subscripts_superscripts_and_strokes_are_kept_apart_from_digits() {
    let heads = at(130, 0, "/S 10 Tf (f) Tj /H 10 Tf (M) Tj /H 7 Tf -2 Ts (sx) Tj")
        + &at(210, 0, "(10) Tj /H 7 Tf 4 Ts (6) Tj /H 10 Tf 0 Ts ( mm) Tj /H 7 Tf 4 Ts (4) Tj");
    let values =
        table(50, 0, &["Section|||tw", "G1|182||68"]) + &at(210, 1, "(8) Tj /H 7 Tf 4 Ts (1) Tj");
    let stroke = "290 739 m 295.5 739 l S";
    assert_eq!(grid(pdf(&[heads + &values + stroke])), ["Section|φM_sx|10⁶ mm⁴|tw", "G1|182|8¹|8"]);
}

#[test]
fn a_head_spans_the_columns_that_it_is_centred_on_or_ruled_over() {
    let rows = table(50, 1, &["Section|I|Z|r|I|Z", "G1|86.4|569|129|7.65|92.7"]);
    let centred = at(190, 0, "(About x-axis) Tj") + &at(392, 0, "(About y-axis) Tj");
    let ruled = at(130, 0, "(Major) Tj")
        + &at(370, 0, "(Minor) Tj")
        + "128 746 m 320 746 l 368 746 m 480 746 l S";
    assert_eq!(grid(pdf(&[centred + &rows]))[0], "|About x-axis|>|>|About y-axis|>");
    assert_eq!(grid(pdf(&[ruled + "\n" + &rows]))[0], "|Major|>|>|Minor|>");
}

#[test]
fn a_table_runs_on_past_page_numbers_and_running_heads_with_other_margins() {
    let furniture =
        |page: u32| at(50, 0, "(Steel products) Tj") + &at(400, 50, &format!("({page}) Tj"));
    let first = furniture(1) + &table(50, 3, &BEAMS);
    let second = furniture(2) + &table(90, 3, &["360 UB 50.7|356||7.3"]);
    let sheet = &book(pdf(&[first, second])).sheets[0];
    assert_eq!(lines(sheet), [&["Steel products"][..], &BEAMS, &["360 UB 50.7|356||7.3"]].concat());
    let place = sheet.place_of(sheet.rows[4].index, 3);
    assert_eq!(
        (place.page(), place.cell_name().unwrap()),
        (Some(2), "page 2, line 3, column 4".into())
    );
}

#[test]
fn tables_on_one_page_have_their_own_columns_and_a_chart_is_no_table() {
    let bolts = ["Table 2 Bolts", "Bolt|Tension", "M20|163"];
    let chart =
        "100 300 m 100 500 l 100 300 m 400 300 l 100 480 m 200 400 l 300 350 l 400 330 l S\n";
    let scales =
        table(100, 33, &["1|2|4|8"]) + &at(80, 22, "(200) Tj") + &at(410, 22, "(310UB40.4) Tj");
    let page = table(50, 0, &BEAMS) + &table(95, 5, &bolts) + chart + &scales;
    assert_eq!(grid(pdf(&[page])), [BEAMS, bolts].concat());
}

#[test]
fn wrapped_words_make_one_cell_and_an_underline_strikes_nothing_out() {
    let rows = ["|Place|Depth of", "Mark|of use|Section", "B1|Roof over the|304"];
    let symbol = at(290, 1, "(t) Tj /H 7 Tf -2 Ts (w) Tj")
        + "289 735.5 m 300 735.5 l S\n"
        + &at(290, 2, "(6.1) Tj");
    let page = table(50, 0, &rows) + &symbol + "BT /H 10 Tf 130 710 Td (main entry) Tj ET";
    let expected =
        ["|Place|Depth of Section", "Mark|of use||t_w", "B1|Roof over the main entry|304|6.1"];
    assert_eq!(grid(pdf(&[page])), expected);
}

#[test]
fn an_index_has_no_values_but_a_page_with_a_link_to_one_has() {
    let page =
        |rows: &[&str]| grid(pdf(&[at(50, 0, "(Contents   Index) Tj") + &table(50, 3, rows)]));
    assert_eq!(page(&["Section|Loads|Bending", "310UB40.4|12|31"])[2], "310UB40.4 12 31");
    assert_eq!(page(&BEAMS)[1..], BEAMS);
}

#[test]
fn a_worked_example_is_text_beside_a_table() {
    let working = table(50, 6, &["5.2|k|= 320|= 1.28", "||250", "5.1|M|= 182"]);
    let found = grid(pdf(&[table(50, 0, &BEAMS) + &working]));
    assert_eq!(found, [BEAMS, ["5.2 k = 320 = 1.28", "250", "5.1 M = 182"]].concat());
    let bolts = ["Bolt|Tension", "M20|163", "M24|234", "k|= 0.8", "f|= 830"];
    assert_eq!(grid(pdf(&[table(50, 0, &bolts)]))[..3], bolts[..3]);
}

#[test]
fn heads_may_be_set_on_end() {
    let on_end = |x: usize, text: &str| format!("BT /H 10 Tf 0 1 -1 0 {x} 708 Tm ({text}) Tj ET\n");
    let page = table(50, 3, &["Designation", "310UB40.4|304|165"])
        + &on_end(142, "Depth")
        + &on_end(222, "Flange width");
    assert_eq!(grid(pdf(&[page])), ["Designation|Depth|Flange width", "310UB40.4|304|165"]);
}

#[test]
fn pages_are_picked_and_a_scanned_one_is_named() {
    let scan = "q 800 0 0 800 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q".to_owned();
    let file = pdf(&[scan, table(50, 0, &BEAMS), String::new()]);
    let pick = |pages: &str| {
        selected(&file, &Place::default(), &Selection { sheets: vec![], pages: pages.parse().ok() })
    };
    assert!(book(&file).unread[0].cause.starts_with("page 1 has no text"));
    assert!(pick("1").unwrap_err().cause.starts_with("page 1 has no text"));
    assert_eq!(pick("2-4").unwrap_err().cause, "has no page 4: it has 3 pages");
    let picked = pick("2-").unwrap();
    assert_eq!(
        (lines(&picked.sheets[0]), picked.unread.len()),
        (BEAMS.map(String::from).to_vec(), 0)
    );
}

#[test]
fn a_page_with_mark_ups_is_read_and_named() {
    let with = |kind: &str| {
        let annotations = format!("/Annots[<</Type/Annot/Subtype/{kind}/Rect[50 730 90 745]>>]");
        book(pdf_with(&annotations, &[table(50, 0, &BEAMS)]))
    };
    let struck = with("StrikeOut");
    assert_eq!(lines(&struck.sheets[0]), BEAMS);
    assert!(struck.unread[0].cause.starts_with("page 1 has mark-ups"));
    assert!(with("Link").unread.is_empty() && with("Highlight").unread.is_empty());
}

#[test]
fn a_password_or_a_part_that_unpacks_too_far_is_refused() {
    let key = "0".repeat(64);
    let lock = format!(
        "/Root 1 0 R/ID[(a)(a)]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{key}>/U<{key}>>>"
    );
    let mut locked = pdf(&[table(50, 0, &BEAMS)]);
    let root = locked.windows(11).rposition(|window| window == b"/Root 1 0 R").unwrap();
    locked.splice(root..root + 11, lock.bytes());
    assert!(refusal(locked).contains("password"));
    assert!(refusal(pdf(&[" ".repeat(64_000_001)])).contains("limit of 64 MB"));
    assert!(refusal(pdf(&vec![String::new(); 5001])).contains("limit of 5,000 pages"));
}

#[test]
fn a_file_that_is_cut_short_or_has_a_damaged_page_is_refused() {
    let sound = pdf(&[table(50, 0, &BEAMS)]);
    for length in (10..sound.len() - 3).step_by(7) {
        assert!(refusal(&sound[..length]).contains("damaged"), "{length}");
    }
    let find = |word: &[u8]| sound.windows(word.len()).position(|window| window == word).unwrap();
    let content = find(b"stream\n") + 7..find(b"\nendstream");
    for at in 0..sound.len() {
        let mut bytes = sound.clone();
        bytes[at] ^= 0x10;
        let read = from_bytes(&bytes, &Place::default());
        assert!(!content.contains(&at) || read.is_err() || grid(&bytes) == BEAMS, "{at}");
    }
}

/// A panic would be caught, and show as a refusal.
#[test]
fn text_at_any_place_size_and_angle_is_read() {
    let mut random = fastrand::Rng::with_seed(18);
    let words =
        ["310UB40.4", "1", "2.5", "16 000", "About x-axis", "mm", "-", "Table 1", "Contents", " "];
    for _ in 0..200 {
        let mut page = at(10, 50, "(Title) Tj");
        for _ in 0..random.usize(..80) {
            let [x, y, to] = [(); 3].map(|()| 100 + random.u32(..40) * 5);
            let turn = ["1 0 0 1", "1 0 0 1", "1 0 0 1", "0 1 -1 0", "0 0 0 0", "-1 0 0 -1"]
                [random.usize(..6)];
            let (size, word) =
                ([10.0, 10.0, 7.0, 0.001, 900.0][random.usize(..5)], words[random.usize(..10)]);
            page += &match random.u8(..8) {
                0 => format!("{x} {y} m {to} {y} l {to} {x} l S\n"),
                _ => format!("BT /H {size} Tf {turn} {x} {y} Tm ({word}) Tj ET\n"),
            };
        }
        let sheet = &book(pdf(&[page.clone(), page])).sheets[0];
        assert!(sheet.rows.is_sorted_by(|a, b| a.index < b.index));
    }
}
