//! Marks and warnings, from the reader and the rules to `notes.csv` and the workbooks.

use calamine::{Reader, Xlsx, open_workbook};

use crate::Folder;

/// The notes of a designation in Grade 300, each with its quantity and argument.
fn notes(folder: &Folder, designation: &str) -> Vec<[String; 3]> {
    let text = std::fs::read_to_string(folder.path("output/notes.csv")).unwrap();
    assert!(text.is_ascii() && text.starts_with("designation,grade,quantity,at,note\n"));
    let rows = csv::Reader::from_reader(text.as_bytes()).into_records().map(Result::unwrap);
    let rows = rows.filter(|row| &row[0] == designation && &row[1] == "300");
    rows.map(|row| [2, 3, 4].map(|field| row[field].to_owned())).collect()
}

#[test]
fn a_marked_value_and_an_unconfirmed_rule_have_their_rows() {
    let folder = Folder::new();
    folder.build("--family TFB,UA --grade 300 --lengths 0.25,4 --format csv");
    let on = |designation: &str, quantity: &str| -> Vec<[String; 3]> {
        notes(&folder, designation).into_iter().filter(|[of, ..]| of == quantity).collect()
    };
    // 8φM_sx/L is 740 kN at 0.25 m and 46 kN at 4 m, where 2φV_v is 216 kN.
    assert_eq!(on("125TFB", "WL"), [["WL", "0.25", "Shear governs: the load is W_L2."]]);
    assert!(on("125TFB", "phiMsx").is_empty());
    let twisting = on("150x90x8UA", "phiNcz");
    assert!(
        twisting.iter().any(|[_, at, note]| at.is_empty() && note.contains("no printed value"))
    );
}

#[test]
fn a_warning_travels_with_its_section() {
    // The built-in 310UB40.4 has a flange of 10.2.
    let list = "designation,grades,d,b,tf,tw,r1\n\
                310UB40.4,300,304,165,10.4,6.1,11.4\n410UB59.7,300,406,178,12.8,7.8,11.4\n";
    let folder = Folder::with(&[("list.csv", list)]);
    assert!(folder.build("list.csv --format csv,xlsx").contains("warning"));
    let warnings = |name| -> Vec<String> {
        notes(&folder, name)
            .into_iter()
            .filter(|[of, ..]| of.is_empty())
            .map(|[.., note]| note)
            .collect()
    };
    assert!(warnings("310UB40.4").concat().contains("10.2") && warnings("410UB59.7").is_empty());

    let mut workbook: Xlsx<_> = open_workbook(folder.path("output/xlsx/UB.xlsx")).unwrap();
    let sheet = workbook.worksheet_range("UB-5.1-300").unwrap();
    let mut texts = sheet.used_cells().map(|cell| cell.2.to_string());
    assert!(texts.any(|text| text.starts_with("310UB40.4: ") && text.contains("10.2")));
    folder.ends_with(2, "list.csv --format csv --strict --out strict");
    assert!(!folder.path("strict").exists());
}
