//! One check, from its files to its findings.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use rayon::prelude::*;

use super::bench::{Bench, Items, is_open};
use super::checked::Checked;
use super::evidence::grades::Grades;
use super::evidence::identify::identify;
use super::finder::Finder;
use super::finding::Finding;
use super::judge::Judge;
use super::notes::{self, Note};
use super::page::Page;
use super::read::{Reader, is_ours};
use super::request::Request;
use super::{cause, shared};
use crate::fault::{Error, Result};
use crate::input::file;
use crate::quantity::Subject;

const NO_TABLE: &str = "no table of values was found. It needs the columns designation, quantity \
                        and value, or else sections with quantities or lengths across from them";

/// `notice` hears what the reading of each file passed over.
pub fn check<'a>(
    finder: &'a Finder<'a>,
    request: &Request,
    mut notice: impl FnMut(String),
) -> Result<Checked<'a>> {
    let files = request.files.iter().map(|path| path.display().to_string()).collect();
    let mut checked = Checked { files, tolerance: request.tolerance, ..Checked::default() };
    let (reader, mut faults, mut page_count) = (Reader::new(finder, request), Vec::new(), 0);
    for path in request.files {
        let workbook = match file::read_only(path, &request.selection) {
            Ok(workbook) => workbook,
            Err(fault) => {
                faults.push(fault);
                continue;
            }
        };
        workbook.notices.into_iter().for_each(&mut notice);
        let (pages, skipped) = reader.pages(&workbook.sheets);
        // A table of ours may hold only formulas.
        if pages.is_empty() && skipped == 0 && !workbook.sheets.iter().any(is_ours) {
            faults.extend(Error::in_file(path, NO_TABLE).faults);
            faults.extend(workbook.unread.iter().cloned());
        }
        let grids: HashSet<_> =
            pages.iter().filter(|p| p.is_grid).map(|p| p.place.sheet.clone()).collect();
        let (start, first_page) = (checked.findings.len(), page_count);
        page_count += pages.len();
        let judged: Vec<_> = (pages.into_par_iter().enumerate())
            .map(|(at, page)| judge_page(finder, request, page, first_page + at))
            .collect();
        checked.findings.reserve(judged.iter().map(|(findings, ..)| findings.len()).sum());
        for (findings, notes, left_out) in judged {
            checked.findings.extend(findings);
            checked.notes.extend(notes);
            checked.left_out += left_out;
        }
        let order: HashMap<_, _> =
            workbook.sheets.iter().map(|s| &s.place.sheet).zip(0..).collect();
        let place = |f: &Finding| (order.get(&f.place.sheet).copied(), f.place.cell_in_file());
        checked.findings.split_at_mut(start).1.sort_by_cached_key(place);
        checked.left_out += skipped;
        checked.unread.extend(workbook.unread);
        checked
            .grids
            .extend(workbook.sheets.into_iter().filter(|s| grids.contains(&s.place.sheet)));
    }
    Error::if_any(faults)?;
    match reader.unmet() {
        Some(column) => Err(Error::new(format!(
            "--column: no table has a column with the letter or the head `{}`",
            column.which
        ))),
        None => Ok(checked),
    }
}

/// The findings of a page in the order of its rows, its notes, and how many values were left out.
fn judge_page<'a>(
    finder: &'a Finder<'a>,
    request: &Request,
    mut page: Page,
    number: usize,
) -> (Vec<Finding<'a>>, Vec<Note>, usize) {
    let left_out = narrow(finder, request, &mut page);
    let bench = Bench::new(finder, &page, request.edition);
    let identities = identify(&bench);
    let grades = Grades::of(&bench, &identities);
    let judge = Judge { bench: &bench, tolerance: request.tolerance };
    let mut findings = Vec::new();
    for (at, (column, identity)) in page.columns.iter().zip(&identities).enumerate() {
        let basis: Option<Arc<str>> = notes::basis(identity).map(Into::into);
        findings.extend(column.entries.iter().map(|entry| {
            let pick = |items: &[_]| grades.pick(items, entry.row, at).cloned();
            let finding = judge.finding(column, entry, &identity.meaning, pick);
            Finding { column: (number, at), basis: basis.clone(), ..finding }
        }));
    }
    findings.sort_by_cached_key(|finding| finding.entry.cell);
    if page.is_grid {
        shared::explain(&mut findings, &identities, &judge);
    }
    cause::name_methods(&mut findings, finder);
    shared::gather(&mut findings, &page);
    cause::diagnose(&mut findings, page.is_grid, finder);
    let notes = notes::of_page(&page, &findings, &grades);
    (findings, notes, left_out)
}

/// Drops the values outside the families and grades that were asked for, and counts them. One that
/// cannot be placed in either stays in, to be counted as unchecked.
fn narrow<'a>(finder: &'a Finder<'a>, request: &Request, page: &mut Page) -> usize {
    let Request { families, grades, .. } = *request;
    if families.is_empty() && grades.is_empty() {
        return 0;
    }
    let bench = Bench::new(finder, page, request.edition);
    let is_asked_for = |items: Items, grade: &str| {
        let Some(first) = items.iter().flat_map(|all| all.first()).next() else { return true };
        let subject = first.item.subject();
        let is_its_grade = |typed: &String| match subject {
            Subject::Member(member) => {
                finder.grades(first.edition).find(member.grade.product, typed) == Some(member.grade)
            }
            _ => subject.grade().eq_ignore_ascii_case(typed),
        };
        (families.is_empty()
            || matches!(subject, Subject::Member(m) if families.contains(&m.section.family)))
            && (grades.is_empty() || is_open(grade) || grades.iter().any(is_its_grade))
    };
    let each =
        page.columns.iter().flat_map(|column| column.entries.iter().map(move |e| (column, e)));
    let kept: Vec<bool> =
        each.map(|(c, e)| is_asked_for(bench.items(c, e), &bench.grade(c, e))).collect();
    let mut is_kept = kept.iter();
    for column in &mut page.columns {
        column.entries.retain(|_| is_kept.next() == Some(&true));
    }
    kept.iter().filter(|&&is_kept| !is_kept).count()
}
