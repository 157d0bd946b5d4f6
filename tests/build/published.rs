//! `values.csv` against the printed tables.

use std::collections::BTreeSet;

use crate::{Folder, Key, key};

fn printed(file: &str) -> Vec<(Key, String, String)> {
    let path = format!("{}/tests/fixtures/published/{file}.csv", env!("CARGO_MANIFEST_DIR"));
    let rows = csv::Reader::from_path(path).unwrap().into_records().map(Result::unwrap);
    rows.map(|row| {
        (key([&row[0], &row[1], &row[2], &row[3]]), row[4].to_owned(), row[5].to_owned())
    })
    .collect()
}

/// One unit of the last printed digit. A whole number's trailing zeros are not digits beyond the third.
fn last_digit(text: &str) -> f64 {
    let zeros = text.len() - text.trim_end_matches('0').len();
    match text.split_once('.') {
        Some((_, decimals)) => 10f64.powi(-(decimals.len() as i32)),
        None => 10f64.powi(zeros.min(text.len().saturating_sub(3)) as i32),
    }
}

fn compare(edition: &str, files: &[&str]) {
    let folder = Folder::new();
    folder.build(&format!("--format csv --edition {edition}"));
    let ours = folder.values("output");
    let (mut differing, mut counted, mut exact, mut all) = (BTreeSet::new(), 0, 0, 0);
    for (key, text, unit) in files.iter().flat_map(|file| printed(file)) {
        let (value, our_unit) = ours.get(&key).unwrap_or_else(|| panic!("no row for {key:?}"));
        let (units_apart, is_near) = match text.parse::<f64>() {
            Ok(number) => {
                assert!(unit == *our_unit || (unit == "10^6 mm^4" && our_unit == "10^3 mm^4"));
                let value =
                    value.parse::<f64>().unwrap() / if unit == *our_unit { 1.0 } else { 1e3 };
                let rounded = (value / last_digit(&text) * (1.0 + 1e-12)).round();
                (
                    (rounded - number / last_digit(&text)).abs().round(),
                    (value / number - 1.0).abs() <= 0.01,
                )
            }
            Err(_) => (if text == *value { 0.0 } else { f64::INFINITY }, false),
        };
        // α_s was printed from rounded figures.
        if key[2] != "alpha_s" {
            counted += 1;
            exact += i32::from(units_apart == 0.0);
        }
        if units_apart > 1.0 && !is_near {
            differing.insert(key);
        }
        all += 1;
    }
    println!("{edition}: {all} values, {} differ; {exact} of {counted} are exact", differing.len());
    assert_eq!(differing, printed("known_differences").into_iter().map(|row| row.0).collect());
    assert!(f64::from(exact) >= 0.98 * f64::from(counted), "only {exact} of {counted} are exact");
}

#[test]
fn the_2020_tables_match_print() {
    compare("2020", &["handbook", "dct"]);
}

#[test]
fn the_1998_tables_match_print_with_their_bolts_and_welds() {
    compare("1998", &["handbook", "dct", "connections"]);
}
