//! The outcome of a check.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use super::finding::{self, Finding, Shared, Side, Verdict};
use super::notes::Note;
use crate::as4100::Edition;
use crate::fault::{Fault, Place};
use crate::input::grid::Sheet;
use crate::input::text::{counted, listed};

const MOST_WARNINGS: usize = 5;

#[derive(Default)]
pub struct Checked<'a> {
    /// One for each value, in the order of the files.
    pub findings: Vec<Finding<'a>>,
    /// How the tables were read.
    pub notes: Vec<Note>,
    /// The parts of the files that could not be read at all.
    pub unread: Vec<Fault>,
    /// The sheets that have sections down and values across.
    pub grids: Vec<Sheet>,
    pub files: Vec<String>,
    pub tolerance: f64,
    /// The values outside the families, grades and columns that were asked for.
    pub left_out: usize,
}

impl<'a> Checked<'a> {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.findings.iter().filter(|finding| finding.verdict() == verdict).count()
    }

    pub fn unsafe_count(&self) -> usize {
        self.findings.iter().filter(|finding| finding.side() == Some(Side::Unsafe)).count()
    }

    /// The faults of whole columns, rows and tables, the unsafe ones first.
    pub fn shared(&self) -> Vec<&Shared> {
        let mut seen = HashSet::new();
        let each = self.findings.iter().filter_map(|finding| finding.shared.as_ref());
        let mut all: Vec<&Shared> =
            each.filter(|it| seen.insert(Arc::as_ptr(it))).map(|it| &**it).collect();
        all.sort_by_key(|shared| shared.side);
        all
    }

    /// Whether anything is wrong with what was checked.
    pub fn has_differences(&self) -> bool {
        self.findings.iter().any(|f| f.verdict() == Verdict::Differs || f.shared.is_some())
    }

    pub fn is_complete(&self) -> bool {
        self.unread.is_empty() && self.count(Verdict::Unchecked) == 0
    }

    /// The share that was checked, and whether that is all.
    pub fn conclusion(&self) -> String {
        let all = self.findings.len();
        let done = all - self.count(Verdict::Unchecked);
        // Rounded down, so that only all is 100%.
        let share = (1000 * done / all.max(1)) as f64 / 10.0;
        let checked = format!("Checked {done} of {} ({share}%)", counted(all, "value"));
        match (self.is_complete(), self.unread.is_empty()) {
            (true, _) => format!("{checked}."),
            (false, true) => format!("{checked}: the check is incomplete."),
            (false, false) => {
                format!(
                    "{checked}, and some of the input could not be read: the check is incomplete."
                )
            }
        }
    }

    /// The unsafe ones and then the safe, each with the greatest first.
    pub fn differences(&self) -> Vec<&Finding<'a>> {
        let mut all: Vec<&Finding> =
            self.findings.iter().filter(|finding| finding.verdict() == Verdict::Differs).collect();
        // A wrong class has no size, and may matter as much as any.
        let size = |finding: &Finding| finding.percent.map_or(f64::INFINITY, f64::abs);
        all.sort_by(|a, b| a.side().cmp(&b.side()).then(size(b).total_cmp(&size(a))));
        all
    }

    /// The unchecked values under each reason, the commonest reason first.
    pub fn unchecked(&self) -> Vec<(&str, Vec<&Finding<'a>>)> {
        let mut all: Vec<&Finding> = self
            .findings
            .iter()
            .filter(|finding| finding.verdict() == Verdict::Unchecked)
            .collect();
        all.sort_by_key(|finding| finding.cause());
        let mut groups: Vec<(&str, Vec<&Finding>)> = (all.chunk_by(|a, b| a.cause() == b.cause()))
            .filter_map(|group| Some((group.first()?.cause(), group.to_vec())))
            .collect();
        groups.sort_by_key(|(_, group)| std::cmp::Reverse(group.len()));
        groups
    }

    /// Such as `AS 4100:2020`.
    pub fn editions(&self) -> String {
        let is_used = |edition: &Edition| {
            self.findings.iter().filter_map(|f| f.case.as_ref()).any(|c| c.edition == *edition)
        };
        let used = [Edition::Y2020, Edition::Y1998].into_iter().filter(is_used);
        used.map(Edition::title).collect::<Vec<_>>().join(" and ")
    }

    /// What the counts alone would hide, a sentence to each.
    pub fn cautions(&self) -> Vec<String> {
        let coarse = self.findings.iter().filter(|finding| finding.passes_by_few_digits());
        let cells: Vec<String> = coarse.map(|finding| self.cell_of(&finding.place)).collect();
        let mut cautions = Vec::new();
        if !cells.is_empty() {
            cautions.push(format!(
                "{} passed only for having few digits, though over {}% from ours: {}.",
                counted(cells.len(), "value"),
                finding::COARSE_PERCENT,
                listed(&cells, 8)
            ));
        }
        if self.left_out > 0 {
            let values = counted(self.left_out, "value");
            cautions.push(format!("--family, --grade or --column left out {values}."));
        }
        let members = self.findings.iter().filter_map(|finding| finding.case.as_ref()?.member());
        let warnings: BTreeSet<&String> = members.flat_map(|m| &m.section.warnings).collect();
        let warnings: Vec<String> =
            warnings.into_iter().map(|w| w.trim_end_matches('.').into()).collect();
        cautions.extend(warnings.iter().take(MOST_WARNINGS).map(|warning| format!("{warning}.")));
        let more = warnings.len().saturating_sub(MOST_WARNINGS);
        cautions.extend(
            (more > 0).then(|| format!("And {} about sections.", counted(more, "more warning"))),
        );
        cautions.extend(self.unread.iter().map(|fault| format!("Not read: {fault}.")));
        cautions
    }

    /// A cell, with no more than tells it from the others: `UB-5.1!D10`.
    pub fn cell_of(&self, place: &Place) -> String {
        let file = if self.files.len() > 1 { format!("{}:", place.file) } else { String::new() };
        let sheet = place.sheet.as_ref().map(|sheet| format!("{sheet}!")).unwrap_or_default();
        format!("{file}{sheet}{}", place.cell_name().unwrap_or_default())
    }
}
