//! Seeded property tests: no text or grid makes a reader panic or yield an unusable value.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::input::number::{self, DecimalMark};
use crate::input::unit::Unit;
use crate::input::{file, head, name};
use crate::section::Property;
use crate::section::designation::{self, Standard};

const PIECES: &str = "designation|d|b|tf|tw|t|r1|h|Ix|I_y|W_pl,y|J|mass|family|grade|Flange|Width|Axis \
     z-z|mm|cm4|10⁶|x10^|kg/m|in|UB|SHS|EA|310|40.4|1,200|0|-|e|308|.|,|x|×|(|)|*|²|梁|İ| |\"";

fn text() -> impl Strategy<Value = String> {
    let piece = proptest::sample::select(PIECES.split('|').collect::<Vec<_>>());
    prop_oneof![4 => prop::collection::vec(piece, 0..5).prop_map(|p| p.concat()), 1 => "(?s).{0,12}"]
}

/// The clean list with some cells overwritten or added, as tab-separated text.
fn grid() -> impl Strategy<Value = String> {
    prop::collection::vec((0..7_usize, 0..9_usize, text()), 0..16).prop_map(|changes| {
        let lines = ["", ""].into_iter().chain(CLEAN.lines()).chain([""]);
        let row = |line: &str| line.split(',').chain([""; 9]).take(9).map(Into::into).collect();
        let mut rows: Vec<Vec<String>> = lines.map(row).collect();
        changes.into_iter().for_each(|(row, column, text)| rows[row][column] = text);
        rows.iter().map(|row| row.join("\t") + "\n").collect()
    })
}

fn read_bytes(bytes: &[u8]) -> Result<(), TestCaseError> {
    let Ok(book) = file::from_bytes(bytes, &Default::default()) else { return Ok(()) };
    for sheet in &book.sheets {
        prop_assert!(head::stack(sheet, &sheet.rows).is_sorted_by(|a, b| a.column < b.column));
    }
    let mut loaded = Loaded::default();
    let options = Options { properties: Some(PropertyChoice::Supplied), family: Some(Family::UB) };
    options
        .run(|options| crate::input::load::add(book, &[Source::default()], options, &mut loaded));
    prop_assert!(!loaded.sections.is_empty() || !loaded.faults.is_empty());
    for section in &loaded.sections {
        prop_assert!(
            !section.designation.is_empty() && !section.designation.contains(char::is_control)
        );
        let mut values = Property::ALL.into_iter().filter_map(|p| section.properties.get(p));
        prop_assert!(values.all(|value| value.is_finite() && value > 0.0));
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(4100),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_is_a_finite_number_or_none(text in text()) {
        for mark in [DecimalMark::Point, DecimalMark::Comma, DecimalMark::Unknown] {
            prop_assert!(number::read(&text, mark).iter().all(|(n, _)| n.value.is_finite()));
        }
    }

    #[test]
    fn a_printed_number_reads_back(value in -1e7..1e7_f64, decimals in 0..7_usize) {
        let text = format!("{value:.decimals$}");
        let printed = number::read(&text.replace('.', ","), DecimalMark::Comma).unwrap().0;
        prop_assert_eq!(printed.value, text.parse::<f64>().unwrap());
        prop_assert_eq!(printed.decimals, decimals as i32);
    }

    #[test]
    fn any_text_is_a_positive_unit_or_none(text in text()) {
        let units = [Unit::parse(&text), Unit::split_from(&text).1];
        prop_assert!(units.iter().flatten().all(|u| u.factor.is_finite() && u.factor > 0.0));
    }

    #[test]
    fn tidying_a_designation_keeps_what_it_names(text in text()) {
        let sizes = [(D, 100.0), (T, 5.0)].into_iter().collect();
        let sections = [Section::new("100x5SHS", Family::SHS, &sizes).unwrap()];
        if let Err(no_match) = designation::Index::new(&sections).find(&text) {
            prop_assert!(!no_match.to_string().contains(char::is_control));
        }
        let tidied = name::tidy(&text);
        if Standard::parse(&text).is_some() && !text.contains(['(', '²']) {
            prop_assert_eq!(designation::key(&tidied, None), designation::key(&text, None));
        }
    }

    #[test]
    fn any_grid_gives_sound_sections_or_a_fault(grid in grid()) {
        read_bytes(grid.as_bytes())?;
    }

    #[test]
    fn a_damaged_file_is_read_or_refused(at in any::<prop::sample::Index>(), byte: u8) {
        let mut bytes = std::fs::read(fixture("catalogue_page.xls")).unwrap();
        let cells = |bytes: &[u8]| {
            let book = file::from_bytes(bytes, &Default::default()).ok()?;
            Some(Vec::from_iter(book.sheets.into_iter().map(|sheet| sheet.rows)))
        };
        let whole = cells(&bytes);
        *at.get_mut(&mut bytes) = byte;
        if cells(&bytes) != whole {
            read_bytes(&bytes)?;
        }
    }
}
