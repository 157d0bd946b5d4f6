//! The listings that the terminal and the reports share.

use crate::check::{Checked, Finding, Side, Verdict};
use crate::input::text::{counted, listed};
use crate::render::report::Holds::{Names, Numbers, Sentences};
use crate::render::report::{Column, Field, Line, Listing, Tone};

/// Such as `273 values, against AS 4100:2020 with a tolerance of 1%`.
pub fn basis(checked: &Checked) -> String {
    let values = counted(checked.findings.len(), "value");
    match checked.editions().as_str() {
        "" => values,
        editions => {
            format!("{values}, against {editions} with a tolerance of {}%", checked.tolerance)
        }
    }
}

pub fn tone(finding: &Finding) -> Option<Tone> {
    match (finding.verdict(), finding.side()) {
        (Verdict::Agrees | Verdict::Close, _) => None,
        (Verdict::Unchecked, _) => Some(Tone::Unchecked),
        (Verdict::Differs, Some(Side::Unsafe)) => Some(Tone::Unsafe),
        (Verdict::Differs, _) => Some(Tone::Doubtful),
    }
}

pub fn change(percent: Option<f64>) -> Field {
    percent.map_or("".into(), Field::Change)
}

pub fn published(finding: &Finding) -> Field {
    match finding.published_number() {
        Some((value, decimals)) => Field::Number(value, decimals.max(0) as usize),
        None => finding.published.as_str().into(),
    }
}

/// A note for a listing that stops short.
pub fn and_more(count: usize, shown: usize, noun: &str) -> String {
    match count.saturating_sub(shown) {
        0 => String::new(),
        more => {
            let more = counted(more, &format!("more {noun}"));
            format!("And {more}; a .csv or .xlsx --report lists them all.")
        }
    }
}

pub fn summary(checked: &Checked) -> Listing {
    let (differing, too_high) = (checked.count(Verdict::Differs), checked.unsafe_count());
    let line = |words: &str, count: usize, tone, meaning: &str| {
        Line::new(tone, [words.into(), count.into(), meaning.into()])
    };
    let of = |v: Verdict, tone| line(v.word(), checked.count(v), tone, v.meaning());
    let lines = [
        of(Verdict::Agrees, None),
        of(Verdict::Close, None),
        line("differs, unsafe", too_high, Some(Tone::Unsafe), "the published capacity is too high"),
        line(
            "differs, safe",
            differing - too_high,
            Some(Tone::Doubtful),
            "the published capacity is too low",
        ),
        of(Verdict::Unchecked, Some(Tone::Unchecked)),
    ];
    let columns = [
        Column("Verdict", 18.0, Names),
        Column("Values", 10.0, Numbers),
        Column("Meaning", 100.0, Sentences),
    ];
    Listing::new("Summary", &columns, lines)
}

/// The first `most` of them.
pub fn differences(all: &[&Finding], checked: &Checked, most: usize) -> Listing {
    let columns = [
        Column("Side", 9.0, Names),
        Column("Difference", 13.0, Numbers),
        Column("Designation", 18.0, Names),
        Column("Grade", 9.0, Names),
        Column("Quantity", 20.0, Names),
        Column("Published", 13.0, Numbers),
        Column("Computed", 13.0, Numbers),
        Column("Unit", 12.0, Names),
        Column("Cell", 26.0, Names),
        Column("Likely cause", 60.0, Sentences),
    ];
    let lines = all.iter().take(most).map(|finding| {
        let fields = [
            finding.side().map_or("", Side::word).into(),
            change(finding.percent),
            (*finding.designation).into(),
            (*finding.grade).into(),
            finding.quantity_at().into(),
            published(finding),
            Field::parsed(finding.computed(4)),
            finding.unit().into(),
            checked.cell_of(finding).into(),
            finding.cause().into(),
        ];
        Line::new(tone(finding), fields)
    });
    let listing = Listing::new("Differences, the worst unsafe one first", &columns, lines);
    Listing { note: and_more(all.len(), most, "difference"), ..listing }
}

/// The first `most` reasons, each with its first few `cells`.
pub fn unchecked(checked: &Checked, most: usize, cells: usize) -> Listing {
    let columns = [
        Column("Unchecked", 12.0, Numbers),
        Column("Reason", 70.0, Sentences),
        Column("Cells", 60.0, Sentences),
    ];
    let groups = checked.unchecked();
    let lines = groups.iter().take(most).map(|(reason, group)| {
        let names: Vec<String> = group.iter().map(|finding| checked.cell_of(finding)).collect();
        Line::new(None, [group.len().into(), (*reason).into(), listed(&names, cells).into()])
    });
    let note = and_more(groups.len(), most, "reason");
    Listing { note, ..Listing::new("Unchecked values", &columns, lines) }
}
