//! Reads each sheet in whichever form it has.

use std::borrow::Cow;
use std::collections::HashSet;
use std::sync::Mutex;

use rayon::prelude::*;

use super::caller::Published;
use super::cells::{restore_zeros, strays};
use super::declared::Declared;
use super::hints::Hints;
use super::runs::{Run, runs};
use super::title::Title;
use super::{grid, long, own};
use crate::check::finder::Finder;
use crate::check::page::Page;
use crate::check::request::{Request, StatedColumn};
use crate::input::grid::{Row, Sheet};
use crate::input::table::{self, Layout};

/// One sheet with this many of our tables is our book.
const TABLES_IN_A_BOOK: usize = 5;

pub struct Reader<'a> {
    finder: &'a Finder<'a>,
    request: &'a Request<'a>,
    declared: Declared,
    met: Mutex<HashSet<usize>>,
}

impl<'a> Reader<'a> {
    pub fn new(finder: &'a Finder<'a>, request: &'a Request<'a>) -> Self {
        Self { finder, request, declared: Declared::default(), met: Mutex::default() }
    }

    /// One file's pages, and how many values the user said to skip.
    pub fn pages(&self, sheets: &[Sheet]) -> (Vec<Page>, usize) {
        let caller = |sheet: &Sheet| Published { finder: self.finder, mark: sheet.mark };
        let plain: Vec<Option<Vec<Page>>> = (sheets.par_iter())
            .map(|sheet| own::read(sheet).or_else(|| long::read(sheet, self.finder)))
            .collect();
        let printed = sheets.par_iter().zip(&plain).filter(|(_, pages)| pages.is_none());
        let parts: Vec<_> = (printed.flat_map(|(sheet, _)| match is_ours(sheet) {
            true => vec![Cow::Borrowed(sheet)],
            false => table::parts(sheet, &caller(sheet)),
        }))
        .collect();
        let layouts: Vec<Layout> = parts.par_iter().map(|p| table::find(p, &caller(p))).collect();
        let found = || parts.par_iter().zip(&layouts);
        let mut runs: Vec<Run> = found().flat_map(|(part, layout)| runs(part, layout)).collect();
        let mut ours = runs.iter().filter(|run| run.title.our_number().is_some());
        let is_book = sheets.len() == 1 && ours.nth(TABLES_IN_A_BOOK).is_some();
        runs.retain(|run| !(is_book && run.title.each().any(|line| line.starts_with("Index of"))));

        let hints = self.hints(&runs);
        let (mut pages, skipped): (Vec<Page>, Vec<usize>) =
            runs.par_iter().map(|run| grid::page(run, &hints)).unzip();
        pages.extend(plain.into_iter().flatten().flatten());
        pages.par_extend(found().map(|(part, layout)| outside(part, layout)));
        pages.retain(has_values);
        if is_book {
            self.leave_out_prose(&mut pages);
        }
        pages.par_iter_mut().for_each(restore_zeros);
        (pages, skipped.into_iter().sum())
    }

    /// In our own book, the numbers before the first table are those of its formulas and examples.
    fn leave_out_prose(&self, pages: &mut Vec<Page>) {
        let has_names =
            |page: &Page| page.keys.iter().any(|key| self.finder.lists(&key.designation));
        let ours = pages.iter().filter(|page| page.is_ours && has_names(page));
        let first = ours.filter_map(|page| Some(page.place.cell?.0)).min();
        let is_prose = |page: &&mut Page| !has_names(page);
        for column in pages.iter_mut().filter(is_prose).flat_map(|page| &mut page.columns) {
            column.entries.retain(|entry| Some(entry.cell.0) >= first);
        }
        pages.retain(has_values);
    }

    /// An option overrules a title, unless the titles differ and so it cannot mean all of them.
    fn hints(&self, runs: &[Run]) -> Hints<'_> {
        let Self { finder, request, declared, met } = self;
        let plain = Hints {
            finder,
            request,
            declared,
            met,
            overrules_quantity: false,
            overrules_grade: false,
        };
        let grades = || runs.iter().map(|run| run.title.any_grade()).filter(|g| !g.is_empty());
        let quantities = || {
            let silent =
                Request { files: &[], selection: <_>::default(), quantity: None, ..**request };
            let pages =
                runs.iter().map(|run| grid::page(run, &Hints { request: &silent, ..plain }).0);
            let headings = pages.flat_map(|page| page.columns).map(|column| column.heading);
            let firsts = headings.filter_map(|heading| heading.at.and(heading.claim.first));
            firsts.map(|named| &named.0.name).collect::<HashSet<_>>()
        };
        Hints {
            overrules_quantity: request.quantity.is_some() && quantities().len() == 1,
            overrules_grade: request.grades.len() == 1
                && grades().collect::<HashSet<_>>().len() == 1,
            ..plain
        }
    }

    /// The first of the user's columns that no table has had so far.
    pub fn unmet(&self) -> Option<&StatedColumn> {
        let met = self.met.lock().ok()?;
        let mut columns = self.request.columns.iter().enumerate();
        columns.find(|(at, _)| !met.contains(at)).map(|(_, column)| column)
    }
}

/// Whether it opens with one of our own tables.
pub fn is_ours(sheet: &Sheet) -> bool {
    Title::new(sheet.rows.iter().map(Row::text)).our_number().is_some()
}

fn has_values(page: &Page) -> bool {
    page.columns.iter().any(|column| !column.entries.is_empty())
}

/// The numbers that are in no row of values.
fn outside(sheet: &Sheet, layout: &Layout) -> Page {
    let body: HashSet<u32> = layout.tables.iter().flat_map(|t| &t.body).map(|r| r.index).collect();
    let in_tables =
        layout.tables.iter().flat_map(|table| table.title_rows.iter().chain(&table.rows));
    let mut rows: Vec<&Row> = layout.outside.iter().chain(in_tables).copied().collect();
    rows.retain(|row| !body.contains(&row.index));
    rows.sort_by_key(|row| row.index);
    rows.dedup_by_key(|row| row.index);
    // A lone number is a value if it stands right beneath another.
    let is_beneath = |row: &Row| {
        let above = row.index.checked_sub(1).filter(|above| body.contains(above));
        let above = above.and_then(|at| sheet.rows.binary_search_by_key(&at, |row| row.index).ok());
        let cell = row.cells.first().filter(|_| row.cells.len() == 1 && !sheet.place.is_paged);
        cell.zip(above).is_some_and(|(cell, at)| {
            sheet.rows.get(at).and_then(|row| row.get(cell.column)).is_some()
        })
    };
    strays(sheet, rows, is_beneath)
}
