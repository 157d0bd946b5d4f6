//! The counts, the differences and the unchecked values, as text.

use anstyle::Style;

use super::parts::{self, basis};
use crate::check::checked::Checked;
use crate::check::finding::Verdict;
use crate::input::text::{counted, listed};
use crate::render::report::terminal::listing;
use crate::render::terminal::page;

const MOST_DIFFERENCES: usize = 200;
const MOST_SHARED: usize = 50;
const MOST_REASONS: usize = 20;
const MOST_NOTES: usize = 30;

const BOLD: Style = Style::new().bold();

pub fn text(checked: &Checked) -> String {
    let differences = parts::differences(&parts::single(checked), checked, MOST_DIFFERENCES);
    let blocks = [counts(checked), shared(checked), listing(&differences), unchecked(checked)];
    page(blocks.into_iter().chain(checked.cautions()).chain([checked.conclusion()]))
}

/// How the tables were read, a line to each note.
pub fn notes(checked: &Checked) -> Vec<String> {
    let each = checked.notes.iter().take(MOST_NOTES);
    let mut lines: Vec<String> =
        each.map(|note| format!("{}: {}", parts::table_of(note), note.words)).collect();
    lines.push(parts::and_more(checked.notes.len(), MOST_NOTES, "note"));
    lines.retain(|line| !line.is_empty());
    lines
}

fn shared(checked: &Checked) -> String {
    let all = checked.shared();
    let lines = all.iter().take(MOST_SHARED).map(|shared| {
        let (side, from) = (shared.side.word(), checked.cell_of(&shared.place));
        let size = [counted(shared.values, "value"), parts::spread(shared)].join(", ");
        let (size, sequel) = (size.trim_end_matches(", "), parts::sequel(shared));
        format!(
            "{side:6}  {}, from {from} ({size})\n          {}{sequel}.",
            shared.extent, shared.cause
        )
    });
    headed(parts::SHARED, lines.chain([parts::and_more(all.len(), MOST_SHARED, "fault")]))
}

fn counts(checked: &Checked) -> String {
    let mut lines =
        vec![format!("{BOLD}{}: {}{BOLD:#}", listed(&checked.files, 3), basis(checked))];
    let digits = checked.findings.len().to_string().len();
    for verdict in Verdict::ALL {
        let count = checked.count(verdict);
        let sides = match (verdict, checked.unsafe_count()) {
            (Verdict::Differs, too_high) if count > 0 => {
                format!("  ({too_high} unsafe, {} safe)", count - too_high)
            }
            _ => String::new(),
        };
        lines.push(format!("  {:9}  {count:digits$}{sides}", verdict.word()));
    }
    let faults = checked.shared().len();
    let of_lines = format!("  faults     {faults:digits$}  (of a whole column, row or table)");
    lines.extend((faults > 0).then_some(of_lines));
    lines.join("\n")
}

fn unchecked(checked: &Checked) -> String {
    let groups = checked.unchecked();
    let lines = groups.iter().take(MOST_REASONS).map(|(reason, group)| {
        let first =
            group.first().map(|finding| checked.cell_of(&finding.place)).unwrap_or_default();
        let from = if group.len() > 1 { "from" } else { "at" };
        format!("{} {from} {first}: {reason}", counted(group.len(), "value"))
    });
    headed("Unchecked", lines.chain([parts::and_more(groups.len(), MOST_REASONS, "reason")]))
}

/// Empty if there are no lines.
fn headed(heading: &str, lines: impl Iterator<Item = String>) -> String {
    let lines: Vec<String> = lines.filter(|line| !line.is_empty()).collect();
    match lines.is_empty() {
        true => String::new(),
        false => format!("{BOLD}{heading}{BOLD:#}\n  {}", lines.join("\n  ")),
    }
}
