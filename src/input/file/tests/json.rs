use super::*;

const TWO: [&str; 3] = ["designation|d|tw", "310UB40.4|304|6.1", "G1|600|8"];

#[test]
fn a_list_is_found_in_any_of_its_usual_shapes() {
    let a = r#"{"designation": "310UB40.4", "d": 304, "tw": 6.1}"#;
    let b = r#"{"tw": 8, "designation": "G1", "d": 600, "note": null}"#;
    let rows = r#"["310UB40.4", 304, 6.1], ["G1", 600, 8]"#;
    for text in [
        format!("[{a}, {b}]"),
        format!("{a}\n{b}\n"),
        format!("```json\n// Our beams\n[{a}, // the first\n{b},\n]\n```"),
        format!(r#"{{"E": 200000, "G": 80000, "version": 2, "data": {{"sections": [{a}, {b}]}}}}"#),
        format!(r#"[{{"family": "UB", "sections": [{a}, {b}]}}]"#),
        format!(r#"[["designation", "d", "tw"], {rows}]"#),
        format!(r#"{{"columns": ["designation", "d", "tw"], "index": [0, 1], "data": [{rows}]}}"#),
        r#"{"310UB40.4": {"d": 304, "tw": 6.1}, "G1": {"d": 600, "tw": 8, "r": NaN}}"#.into(),
        r#"{"UB": {"310UB40.4": {"dimensions": {"d": 304, "tw": 6.1}}, "G1": {"dimensions": {"d": 600, "tw": 8}}}}"#.into(),
        r#"{"designation": ["310UB40.4", "G1"], "d": [304, 600], "tw": [6.1, 8]}"#.into(),
        r#"{"designation": {"0": "310UB40.4", "1": "G1"}, "d": {"0": 304, "1": 600}, "tw": {"0": 6.1, "1": 8}}"#.into(),
    ] {
        assert_eq!(grid(&text), TWO, "{text}");
    }
    assert_eq!(grid(a), TWO[..2]);
    assert_eq!(grid(r#"["310UB40.4", "200PFC"]"#), ["310UB40.4", "200PFC"]);
}

#[test]
fn nested_keys_units_and_grades_stay_with_their_values() {
    let text = r#"[{"name": "G1", "d": {"value": 0.9, "unit": "m"}, "bottom": {"b": 300, "t": 20},
                    "grades": [300, 350], "tw": 8, "tw": 10}]"#;
    assert_eq!(
        grid(text),
        ["name|d|bottom b|bottom t|grades|tw|tw", "G1|0.9 m|300|20|300, 350|8|10"]
    );
}

#[test]
fn each_list_is_a_sheet_under_the_plain_members_around_it() {
    let text = r#"{"grade": 350, "units": {"length": "mm"}, "UB": [{"d": 1}], "PFC": [{"d": 2}]}"#;
    let sheets = book(text).sheets;
    let list = sheets.iter().find(|sheet| sheet.name() == "PFC").unwrap();
    let titles: Vec<String> = list.titles.iter().map(|row| row.text()).collect();
    assert_eq!(
        (titles, lines(list)),
        (vec!["grade: 350".into(), "units length: mm".into()], vec!["d".into(), "2".into()])
    );
}

#[test]
fn broken_json_is_refused_with_its_line() {
    assert!(refusal("[{\"d\": 304},\n{\"d\": 30").contains("line 2"));
    assert!(refusal("[".repeat(100_000)).contains("recursion limit"));
}
