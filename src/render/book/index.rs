//! The index: from each designation to its page in each series.

use super::chapter::page_name;
use super::contents::{Located, head, page_number};
use super::press::{Press, Spool};
use crate::fault::Result;
use crate::render::layout::{Flow, PADDING, RowKind, Style, Target};
use crate::render::typeset::Face;

pub const TITLE: &str = "Index of designations";
/// What a link to it names.
pub const NAME: &str = "Index";
/// The rows that are laid out before their pages go to disk.
const MOST_IN_MEMORY: usize = 2000;
const LEAST_NAME: f64 = 38.0;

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

fn rows(flow: &mut Flow, at: &Located, designations: &[(String, Vec<Option<u32>>)]) {
    let titles = at.share.series.iter().map(|series| series.title());
    // A column is as wide as the longest word of its head, and a little more where there is room.
    let least = |title: &str| {
        let ems =
            title.split(' ').map(|word| flow.fonts.width(word, Face::Bold)).fold(3.4, f64::max);
        ems * Style::Cell.size_and_leading().0 + 2.0 * PADDING.0 + 0.1
    };
    let widths: Vec<f64> = titles.clone().map(least).collect();
    let scale = ((flow.width() - LEAST_NAME) / widths.iter().sum::<f64>()).min(1.6);
    let columns: Vec<f64> =
        [0.0].into_iter().chain(widths.iter().map(|width| width * scale)).collect();

    let mut listing = flow.listing(&columns);
    let heads = titles.map(|title| head(title).at_right());
    listing.row(RowKind::Heads, [head(at.share.pages.title)].into_iter().chain(heads));
    for (designation, pages) in designations {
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
