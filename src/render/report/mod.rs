//! The outcome of a check: on the terminal, or as a CSV, Excel or HTML file.

mod csv;
mod html;
pub mod terminal;
mod xlsx;

use std::collections::HashMap;
use std::path::Path;

use crate::check::{Checked, Finding, Side, Verdict};
use crate::input::grid::Sheet;
use crate::input::text::counted;
use crate::job::Job;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Csv,
    Xlsx,
    Html,
}

impl Format {
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "csv" => Some(Self::Csv),
            "xlsx" => Some(Self::Xlsx),
            "html" | "htm" => Some(Self::Html),
            _ => None,
        }
    }

    /// The whole file.
    pub fn write(self, checked: &Checked, job: &Job) -> Result<Vec<u8>, String> {
        match self {
            Self::Csv => csv::write(checked).map_err(|error| error.to_string()),
            Self::Xlsx => xlsx::write(checked, job).map_err(|error| error.to_string()),
            Self::Html => html::write(checked).map_err(|error| error.to_string()),
        }
    }
}

/// Such as `273 values, against AS 4100:2020 with a tolerance of 1%`.
fn basis(checked: &Checked) -> String {
    let values = counted(checked.findings.len(), "value");
    match checked.editions().as_str() {
        "" => values,
        editions => {
            format!("{values}, against {editions} with a tolerance of {}%", checked.tolerance)
        }
    }
}

/// How a value is highlighted.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Highlight {
    Unsafe,
    Safe,
    Unchecked,
}

impl Highlight {
    const ALL: [Self; 3] = [Self::Unsafe, Self::Safe, Self::Unchecked];

    fn of(finding: &Finding) -> Option<Self> {
        match (finding.verdict(), finding.side()) {
            (Verdict::Agrees | Verdict::Close, _) => None,
            (Verdict::Unchecked, _) => Some(Self::Unchecked),
            (Verdict::Differs, Some(Side::Unsafe)) => Some(Self::Unsafe),
            (Verdict::Differs, _) => Some(Self::Safe),
        }
    }

    /// A word, a sign for those who cannot see the colour, and the colour.
    const fn facts(self) -> (&'static str, &'static str, u32) {
        match self {
            Self::Unsafe => ("unsafe", "▲", 0xf8c9c4),
            Self::Safe => ("safe", "▽", 0xfde6a8),

            Self::Unchecked => ("unchecked", "?", 0xdfe2e5),
        }
    }
}

/// A published sheet, with its findings by row and column.
struct Marked<'a> {
    sheet: &'a Sheet,
    findings: HashMap<(u32, u32), &'a Finding<'a>>,
}

/// The sheets that have a difference or an unchecked value, to be shown as they were published.
fn marked_sheets<'a>(checked: &'a Checked<'a>) -> Vec<Marked<'a>> {
    let mut by_sheet: HashMap<_, HashMap<(u32, u32), &Finding>> = HashMap::new();
    for finding in &checked.findings {
        let cells = by_sheet.entry((&finding.place.file, &finding.place.sheet)).or_default();
        cells.extend(finding.place.cell.map(|cell| (cell, finding)));
    }
    let marked = checked.grids.iter().filter_map(|sheet| {
        Some(Marked { sheet, findings: by_sheet.remove(&(&sheet.place.file, &sheet.place.sheet))? })
    });
    marked.filter(|marked| marked.findings.values().any(|finding| !finding.passes())).collect()
}

/// What to say of a highlighted cell.
fn remark(finding: &Finding) -> String {
    let ours = format!("Computed {} {}", finding.computed(4), finding.unit());
    let parts = [
        ours.trim_end(),
        &finding.signed_percent(),
        finding.side().map_or("", Side::word),
        finding.cause(),
    ];
    let from = usize::from(finding.verdict() == Verdict::Unchecked);
    parts.into_iter().skip(from).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}
