//! Comparison and diagnosis: a published table against our own values.

mod calculation;
mod cause;
mod figure;
mod finder;
mod finding;
mod judge;
mod read;
pub mod report;
mod slips;
#[cfg(test)]
mod tests;
mod units;

use std::path::PathBuf;

pub use finder::{Case, Finder};
pub use finding::{Finding, Side, Verdict};
pub use read::symbol::{Named, typed as quantity_named};

use crate::as4100::Edition;
use crate::fault::{Error, Result};
use crate::input::file;
use crate::input::grid::Sheet;
use crate::input::text::{counted, listed};
use crate::section::Family;
use judge::Judge;

const NO_TABLE: &str = "no table of values was found. It needs the columns designation, quantity \
                        and value, or else sections down the page with quantities or lengths \
                        across it";

/// What the options ask of a check.
pub struct Request<'a> {
    pub files: &'a [PathBuf],
    pub quantity: Option<Named>,
    /// Overrules the edition that one of our own workbooks states.
    pub edition: Option<Edition>,
    /// Empty for all.
    pub families: &'a [Family],
    /// For the values whose grade is not given. Those in any other grade are left out.
    pub grades: &'a [String],
    /// In per cent.
    pub tolerance: f64,
}

/// The outcome of a check.
pub struct Checked<'a> {
    /// In the order of the files.
    pub findings: Vec<Finding<'a>>,
    /// The sheets that have sections down and values across.
    pub grids: Vec<Sheet>,
    pub files: Vec<String>,
    pub tolerance: f64,
    /// The values outside the families and grades that were asked for.
    pub left_out: usize,
}

/// `notice` hears what was inferred and what was passed over.
pub fn check<'a>(
    finder: &'a Finder<'a>,
    request: &Request,
    mut notice: impl FnMut(String),
) -> Result<Checked<'a>> {
    let family = if let [only] = request.families { Some(*only) } else { None };
    let hints = read::Hints { finder, quantity: request.quantity, grades: request.grades, family };
    let mut judge = Judge::new(finder, request);
    let (mut findings, mut grids, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    for path in request.files {
        let workbook = match file::read(path) {
            Ok(workbook) => workbook,
            Err(fault) => {
                faults.push(fault);
                continue;
            }
        };
        let (pages, notices) = read::pages(&workbook.sheets, hints);
        if pages.is_empty() {
            faults.extend(Error::in_file(path, NO_TABLE).faults);
        }
        let is_grid = |sheet: &Sheet| {
            let mut firsts =
                pages.iter().filter(|page| page.is_grid).filter_map(|p| p.entries.first());
            firsts.any(|entry| entry.place.sheet == sheet.place.sheet)
        };
        grids.extend(workbook.sheets.into_iter().filter(is_grid));
        workbook.notices.into_iter().chain(notices).for_each(&mut notice);
        for page in pages {
            findings.extend(judge.page(page, &mut notice));
        }
    }
    Error::if_any(faults)?;
    let files = request.files.iter().map(|path| path.display().to_string()).collect();
    Ok(Checked { findings, grids, files, tolerance: request.tolerance, left_out: judge.left_out })
}

impl<'a> Checked<'a> {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.findings.iter().filter(|finding| finding.verdict() == verdict).count()
    }

    pub fn unsafe_count(&self) -> usize {
        self.findings.iter().filter(|finding| finding.side() == Some(Side::Unsafe)).count()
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
        let cells: Vec<String> = coarse.map(|finding| self.cell_of(finding)).collect();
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
            cautions
                .push(format!("--family or --grade left out {}.", counted(self.left_out, "value")));
        }
        cautions
    }

    /// A finding's cell, with no more than tells it from the others: `UB-5.1!D10`.
    pub fn cell_of(&self, finding: &Finding) -> String {
        let place = &finding.place;
        let file = if self.files.len() > 1 { format!("{}:", place.file) } else { String::new() };
        let sheet = place.sheet.as_ref().map(|sheet| format!("{sheet}!")).unwrap_or_default();
        format!("{file}{sheet}{}", place.cell_name().unwrap_or_default())
    }
}
