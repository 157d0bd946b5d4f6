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

/// The values that differ, and the share that agree in every digit.
fn compare(folder: Folder, options: &str, files: &[&str]) -> (BTreeSet<Key>, f64) {
    folder.build(&format!("--format csv {options}"));
    let catalogue = steeltab::Sections::catalogue(steeltab::Edition::Y2020).unwrap();
    let ours = folder.values("output");
    let (mut differing, mut counted, mut exact, mut all) = (BTreeSet::new(), 0, 0, 0);
    for (key, text, unit) in files.iter().flat_map(|file| printed(file)) {
        // One source leaves the decimal off a tube's wall.
        let as_listed = || {
            let member = catalogue.member(&key[0], &key[1]).ok()?;
            ours.get(&crate::key([member.designation(), &key[1], &key[2], &key[3]]))
        };
        let (value, our_unit) =
            ours.get(&key).or_else(as_listed).unwrap_or_else(|| panic!("no row for {key:?}"));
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
    println!("{options}: {all} values, {} differ; {exact} of {counted} are exact", differing.len());
    (differing, f64::from(exact) / f64::from(counted))
}

fn matches_the_main_tables(edition: &str, files: &[&str]) {
    let (differing, exact) = compare(Folder::new(), &format!("--edition {edition}"), files);
    assert_eq!(differing, printed("known_differences").into_iter().map(|row| row.0).collect());
    assert!(exact >= 0.98, "only {exact} are exact");
}

#[test]
fn the_2020_tables_match_print() {
    matches_the_main_tables("2020", &["handbook", "dct"]);
}

#[test]
fn the_1998_tables_match_print_with_their_bolts_and_welds() {
    matches_the_main_tables("1998", &["handbook", "dct", "connections"]);
}

#[test]
fn the_further_tables_match_print() {
    let is_by_length =
        |name: &str| ["W", "Nom", "phiMb"].iter().any(|start| name.starts_with(start));
    let rows = printed("further").into_iter().filter(|(key, ..)| is_by_length(&key[2]));
    let mut lengths: Vec<f64> = rows.filter_map(|(key, ..)| key[3].parse().ok()).collect();
    lengths.sort_by(f64::total_cmp);
    lengths.dedup();
    let lengths: Vec<String> = lengths.iter().map(f64::to_string).collect();
    // One maker's walls are not those of the catalogue.
    let thin = "100,2.8 100,2.3 75,2.8 75,2.3 50,2.8 40,2.3".split(' ').map(|sizes| {
        let (d, t) = sizes.split_once(',').unwrap();
        format!("{d}x{d}x{t}SHS,{sizes}\n")
    });
    let folder = Folder::with(&[
        ("thin.csv", &format!("designation,d,t\n{}", thin.collect::<String>())),
        ("job.toml", "workbooks = ['thin.csv']\ncatalogue = true"),
    ]);
    let options = format!("job.toml --lengths {}", lengths.join(","));
    let (differing, exact) = compare(folder, &options, &["further"]);
    assert_eq!(differing, BTreeSet::new());
    assert!(exact >= 0.97, "only {exact} are exact");
}
