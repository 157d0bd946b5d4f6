//! The counts, the differences and the unchecked values, as text.

use anstyle::Style;

use super::parts::{self, basis};
use crate::check::{Checked, Verdict};
use crate::input::text::{counted, listed};
use crate::render::report::terminal::listing;
use crate::render::terminal::page;

const MOST_DIFFERENCES: usize = 200;
const MOST_REASONS: usize = 20;

const BOLD: Style = Style::new().bold();

pub fn text(checked: &Checked) -> String {
    let differences = parts::differences(&checked.differences(), checked, MOST_DIFFERENCES);
    let blocks = [counts(checked), listing(&differences), unchecked(checked)];
    page(blocks.into_iter().chain(checked.cautions()))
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
    lines.join("\n")
}

fn unchecked(checked: &Checked) -> String {
    let groups = checked.unchecked();
    let lines = groups.iter().take(MOST_REASONS).map(|(reason, group)| {
        let first = group.first().map(|finding| checked.cell_of(finding)).unwrap_or_default();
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
