//! The index: from each designation to its page in each series.

use std::collections::BTreeSet;

use super::chapter::page_name;
use super::contents::{Located, head, numbered, page_number};
use super::press::{Press, Spool};
use crate::fault::Result;
use crate::job::Series;
use crate::render::layout::{Flow, RowKind, Style, Target};

pub const TITLE: &str = "Index of designations";
/// What a link to it names.
pub const NAME: &str = "Index";
/// The rows that are laid out before their pages go to disk.
const MOST_IN_MEMORY: usize = 2000;
const LEAST_NAMES: f64 = 110.0;

/// Nothing, in a book with no sections.
pub fn spools(press: Press, chapters: &[Located]) -> Result<Vec<Spool>> {
    let (mut spools, mut flow, mut waiting) = (Vec::new(), press.flow(), 0);
    for at in chapters {
        for lot in at.share.designations.chunks(MOST_IN_MEMORY) {
            if flow.pages.is_empty() && spools.is_empty() {
                flow.title(NAME, TITLE);
                flow.text(Style::Body.of(
                    "The page on which each section first appears in each series. The series' other \
                     tables and grades follow it.",
                ));
                key(&mut flow, chapters);
            }
            if waiting >= MOST_IN_MEMORY {
                spools.push(press.spool(TITLE, std::mem::replace(&mut flow, press.flow()))?);
                waiting = 0;
            }
            rows(&mut flow, at, lot);
            waiting += lot.len();
        }
    }
    spools.push(press.spool(TITLE, flow)?);
    Ok(spools)
}

/// The series that the heads' numbers stand for.
fn key(flow: &mut Flow, chapters: &[Located]) {
    let of_sections = chapters.iter().filter(|at| !at.share.designations.is_empty());
    let used: BTreeSet<Series> =
        of_sections.flat_map(|at| at.share.series.iter().copied()).collect();
    flow.gap(2.0);
    flow.in_columns(5, |flow| {
        used.iter().for_each(|&series| flow.text(Style::Cell.of(numbered(series))))
    });
}

fn rows(flow: &mut Flow, at: &Located, designations: &[(String, Vec<Option<u32>>)]) {
    let width = ((flow.width() - LEAST_NAMES) / at.share.series.len() as f64).min(14.0);
    let columns: Vec<f64> = [0.0].into_iter().chain(vec![width; at.share.series.len()]).collect();
    let mut listing = flow.listing(&columns);
    let heads =
        at.share.series.iter().map(|series| head(&series.number().to_string()).in_figures());
    listing.row(RowKind::Heads, [head(at.share.pages.title)].into_iter().chain(heads));
    let longest = designations.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
    let most = (800 / (longest + 2)).max(1);
    // Neighbours with the same pages share a row, which must fit on a page.
    for alike in designations.chunk_by(|a, b| a.1 == b.1).flat_map(|all| all.chunks(most)) {
        let (names, pages) = (alike.iter().map(|(name, _)| name.as_str()), &alike[0].1);
        let designation = names.collect::<Vec<_>>().join(", ");
        let target = |page: usize| Target {
            name: page_name(at.share.name, page),
            page: at.body + page,
            y: 0.0,
        };
        let pages = pages.iter().map(|page| page_number(page.map(|page| target(page as usize))));
        listing.row(RowKind::Body, [Style::Cell.of(designation)].into_iter().chain(pages));
    }
    flow.gap(4.0);
    flow.keep(30.0);
    flow.rows(listing);
}
