//! The listings that the terminal and the reports share.

use crate::check::checked::Checked;
use crate::check::finding::{Finding, Shared, Side, Verdict};
use crate::check::notes::Note;
use crate::fault::Place;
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
        (Verdict::Agrees | Verdict::Close, _) => finding.shared.as_ref().map(|_| Tone::Shared),
        (Verdict::Unchecked, _) => Some(Tone::Unchecked),
        (Verdict::Differs, side) => side.map(of_side),
    }
}

fn of_side(side: Side) -> Tone {
    if side == Side::Unsafe { Tone::Unsafe } else { Tone::Doubtful }
}

pub fn change(percent: Option<f64>) -> Field {
    percent.map_or("".into(), Field::Change)
}

pub fn published(finding: &Finding) -> Field {
    match finding.published_number() {
        Some((value, decimals)) => Field::Number(value, decimals.max(0) as usize),
        None => finding.published().into(),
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
        Column("Count", 10.0, Numbers),
        Column("Meaning", 100.0, Sentences),
    ];
    let (faults, meaning) = (checked.shared().len(), "of a whole column, row or table");
    let faults = (faults > 0).then(|| line("faults", faults, Some(Tone::Shared), meaning));
    Listing::new("Summary", &columns, lines.into_iter().chain(faults))
}

/// The differences that are not listed as part of a shared fault.
pub fn single<'c, 'a>(checked: &'c Checked<'a>) -> Vec<&'c Finding<'a>> {
    let mut all = checked.differences();
    all.retain(|finding| finding.shared.as_ref().is_none_or(|shared| shared.explains));
    all
}

/// Such as `+5.1% to +16.7%`.
pub fn spread(shared: &Shared) -> String {
    let ends = shared.percents.iter().flat_map(|&(least, most)| [least, most]);
    let mut ends: Vec<String> = ends.map(|percent| Field::Change(percent).shown()).collect();
    ends.dedup();
    ends.join(" to ")
}

pub const SHARED: &str = "Faults of a whole column, row or table";

pub fn shared(checked: &Checked) -> Listing {
    let columns = [
        Column("Side", 9.0, Names),
        Column("Values", 9.0, Numbers),
        Column("Difference", 22.0, Numbers),
        Column("Of", 36.0, Sentences),
        Column("From", 26.0, Names),
        Column("Fault", 70.0, Sentences),
    ];
    let lines = checked.shared().into_iter().map(|shared| {
        let fields = [
            shared.side.word().into(),
            shared.values.into(),
            spread(shared).into(),
            shared.extent.as_str().into(),
            checked.cell_of(&shared.place).into(),
            format!("{}{}", shared.cause, sequel(shared)).into(),
        ];
        Line::new(Some(of_side(shared.side)), fields)
    });
    Listing::new(SHARED, &columns, lines)
}

/// What became of a fault's values.
pub fn sequel(shared: &Shared) -> &'static str {
    if shared.explains {
        ". The values are then compared under that"
    } else {
        ". Each is counted as differing"
    }
}

/// Such as `page.xlsx, sheet "UB": the table from row 4`.
pub fn table_of(Note { place, .. }: &Note) -> String {
    let row = place.row_name(place.cell.map_or(0, |(row, _)| row));
    format!("{}: the table from {row}", Place { cell: None, ..place.clone() })
}

pub fn notes(checked: &Checked, most: usize) -> Listing {
    let columns = [Column("Table", 50.0, Sentences), Column("Reading", 100.0, Sentences)];
    let each = checked.notes.iter().take(most);
    let lines =
        each.map(|note| Line::new(None, [table_of(note).into(), note.words.as_str().into()]));
    Listing::new("How the tables were read", &columns, lines)
}

/// What to say of a highlighted cell.
pub fn remark(finding: &Finding) -> String {
    let ours = format!("Computed {} {}", finding.computed(4), finding.unit());
    let parts = [
        ours.trim_end(),
        &change(finding.percent).shown(),
        finding.side().map_or("", Side::word),
        &finding.remarks(),
    ];
    let from = usize::from(finding.verdict() == Verdict::Unchecked);
    parts.into_iter().skip(from).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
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
            checked.cell_of(&finding.place).into(),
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
        let names: Vec<String> =
            group.iter().map(|finding| checked.cell_of(&finding.place)).collect();
        Line::new(None, [group.len().into(), (*reason).into(), listed(&names, cells).into()])
    });
    let note = and_more(groups.len(), most, "reason");
    Listing { note, ..Listing::new("Unchecked values", &columns, lines) }
}
