//! The counts, the differences and the unchecked values, as text.

use anstyle::{AnsiColor, Style};

use super::basis;
use crate::check::{Checked, Finding, Side, Verdict};
use crate::input::text::{counted, listed};

const MOST_DIFFERENCES: usize = 200;
const MOST_REASONS: usize = 20;

const HEADS: [&str; 10] = [
    "Side",
    "Difference",
    "Designation",
    "Grade",
    "Quantity",
    "Published",
    "Computed",
    "Unit",
    "Cell",
    "Likely cause",
];
const NUMBER_COLUMNS: [usize; 3] = [1, 5, 6];

pub fn text(checked: &Checked) -> String {
    let bold = Style::new().bold();
    let mut lines =
        vec![format!("{bold}{}: {}{bold:#}", listed(&checked.files, 3), basis(checked))];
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
    lines.extend(differences(checked));

    let unchecked = checked.unchecked();
    lines.extend((!unchecked.is_empty()).then(|| format!("\n{bold}Unchecked{bold:#}")));
    for (reason, group) in unchecked.iter().take(MOST_REASONS) {
        let first = group.first().map(|finding| checked.cell_of(finding)).unwrap_or_default();
        let from = if group.len() > 1 { "from" } else { "at" };
        lines.push(format!("  {} {from} {first}: {reason}", counted(group.len(), "value")));
    }
    lines.extend(and_more(unchecked.len(), MOST_REASONS, "reason"));
    lines.extend(checked.cautions().into_iter().map(|caution| format!("\n{caution}")));
    lines.join("\n")
}

fn and_more(count: usize, shown: usize, noun: &str) -> Option<String> {
    let more = count.checked_sub(shown).filter(|&more| more > 0)?;
    Some(format!("  and {}; --report lists them all", counted(more, &format!("more {noun}"))))
}

fn differences(checked: &Checked) -> Vec<String> {
    let all = checked.differences();
    if all.is_empty() {
        return Vec::new();
    }
    let cells = |finding: &Finding| {
        [
            finding.side().map_or("", Side::word).to_owned(),
            finding.signed_percent(),
            finding.designation.to_string(),
            finding.grade.to_string(),
            finding.quantity_at(),
            finding.published.clone(),
            finding.computed(4),
            finding.unit().to_owned(),
            checked.cell_of(finding),
            finding.cause().to_owned(),
        ]
    };
    let rows: Vec<[String; 10]> =
        all.iter().take(MOST_DIFFERENCES).map(|finding| cells(finding)).collect();
    // A column that is empty throughout is left out.
    let mut widths = [0; 10];
    for row in &rows {
        for ((width, cell), head) in widths.iter_mut().zip(row).zip(HEADS) {
            if !cell.is_empty() {
                *width = cell.chars().count().max(head.len()).max(*width);
            }
        }
    }
    let line = |row: &[String; 10], style: Style| {
        let columns = row.iter().zip(widths).enumerate().filter(|(_, (_, width))| *width > 0);
        let padded =
            columns.map(|(column, (cell, width))| match NUMBER_COLUMNS.contains(&column) {
                true => format!("{cell:>width$}"),
                false => format!("{cell:width$}"),
            });
        format!("{style}{}{style:#}", padded.collect::<Vec<_>>().join("  ").trim_end())
    };
    let mut lines = vec![String::new(), line(&HEADS.map(String::from), Style::new().bold())];
    for (row, finding) in rows.iter().zip(&all) {
        let is_unsafe = finding.side() == Some(Side::Unsafe);
        lines.push(line(row, if is_unsafe { AnsiColor::Red.on_default() } else { Style::new() }));
    }
    lines.extend(and_more(all.len(), MOST_DIFFERENCES, "difference"));
    lines
}
