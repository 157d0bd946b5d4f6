//! Seeded damage to a page: it never panics, and no number in a row of values goes unreported.

use std::collections::HashSet;

use super::super::{Finder, Request, check, report};
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::render::report::Format;

const PAGES: [&str; 3] = [
    "φMb, Grade \
     300\nDesignation\tMass\t2\t4\n\tkg/m\tm\tm\n200UB29.8\t29.8\t73.2\t47.6\n25.4\t25.4\t61.0\
     \t37.0",
    "designation\tgrade\tquantity\tat\tvalue\tunit\nM20\t8.8/S\tphiNtf\t\t163\tkN\n380PFC\t300\
     \tphiMb\t2\t192\tkNm",
    "steeltab grade=300 figures=0\tIx\tphiMb@2\nDesignation\tIx\t2\n\t10⁶ mm⁴\n380PFC\t152\t192",
];
const PIECES: &str = "|0|-0|-5|1e308|1e-320|0e9999|1,234|99999999999999999999|UB|x|100|310UB40.\
                      4|FW6|SP/410|Grade 350|Section|φ|Ix|r|class_x|N|@|=|at \
                      |m|10^18|×10³|(|)|–|†|梁|İ|value";

#[test]
fn a_damaged_page_is_reported_without_a_panic() {
    let loaded = LoadedJob::load(Job::default(), drop).unwrap();
    let (finder, folder) = (Finder::new(&loaded), tempfile::tempdir().unwrap());
    let (files, pieces) = ([folder.path().join("page.tsv")], PIECES.split('|').collect::<Vec<_>>());
    let request = Request { files: &files, tolerance: 1.0, ..Request::default() };
    let mut random = fastrand::Rng::with_seed(4100);
    for page in PAGES.iter().cycle().take(240) {
        let mut rows: Vec<Vec<String>> =
            page.lines().map(|line| line.split('\t').map(String::from).collect()).collect();
        for _ in 0..random.usize(1..5) {
            let text = (0..random.usize(1..3)).map(|_| *random.choice(&pieces).unwrap()).collect();
            let row = random.choice(&mut rows).unwrap();
            *random.choice(row).unwrap() = text;
        }
        let text = rows.iter().map(|row| row.join("\t") + "\n").collect::<String>();
        std::fs::write(&files[0], &text).unwrap();
        let Ok(checked) = check(&finder, &request, drop) else { continue };

        let cells: HashSet<_> =
            checked.findings.iter().filter_map(|finding| finding.place.cell).collect();
        // A cell's second value is in a column of its own.
        let values: HashSet<_> =
            checked.findings.iter().map(|f| (f.place.cell, f.column.1)).collect();
        assert_eq!(values.len(), checked.findings.len(), "{text}");
        if *page == PAGES[0] && rows[3] == ["200UB29.8", "29.8", "73.2", "47.6"] {
            assert!(cells.contains(&(3, 2)) && cells.contains(&(3, 3)), "{text}");
        }
        let format = *random.choice(&[Format::Csv, Format::Html, Format::Xlsx]).unwrap();
        assert_eq!(
            report::write(&checked, format, &loaded.job).err().map(|e| e.to_string()),
            None,
            "{text}"
        );
    }
}
