//! A PDF that has a text layer, as one sheet: glyphs → words → lines, page by page in parallel,
//! and then `page` finds the cells.

mod charts;
mod ink;
mod lines;
mod streams;
mod words;

use std::panic::AssertUnwindSafe;
use std::sync::atomic::{AtomicUsize, Ordering};

use hayro_interpret::InterpreterCache;
use hayro_interpret::hayro_syntax::object::dict::keys;
use hayro_interpret::hayro_syntax::object::{Array, Dict, Name};
use hayro_interpret::hayro_syntax::page::Page;
use rayon::prelude::*;

use super::gather::Gatherer;
use super::page::{self, Line, Rule};
use super::refusal::damaged;
use super::selection::Pages;
use crate::catch_panic;
use crate::fault::Place;
use crate::input::grid::Sheet;
use crate::input::number::DecimalMark;
use crate::input::text::{counted, listed};

const MOST_PAGES: usize = 5000;
const MOST_WORDS: usize = 3_000_000;
/// This many pages share the fonts that they have loaded.
const PAGES_TO_A_TASK: usize = 16;

const SCANNED: &str = "no text, only a picture, as a scanned page has: run text recognition (OCR) \
                       on the file, and check what it reads";
const UNNAMED: &str = "text in a font that does not say what its characters are: print the file to \
                       PDF again from its source, or run text recognition (OCR) on it";
const MARKED_UP: &str = "mark-ups, which are not read, so a value that they strike out or correct \
                         still stands: use a file with the corrections made";
/// The kinds of annotation that can change what a page says.
const MARK_UPS: [&str; 8] =
    ["StrikeOut", "FreeText", "Text", "Caret", "Ink", "Line", "PolyLine", "Redact"];

/// What one page holds.
#[derive(Default)]
struct Read {
    lines: Vec<Line>,
    rules: Vec<Rule>,
    /// What it has in place of text that can be read.
    unread: Option<&'static str>,
    is_marked_up: bool,
}

/// The sheet, and a sentence about each kind of page that could not be read.
pub fn read(
    bytes: &[u8],
    file: &Place,
    wanted: Option<&Pages>,
) -> Result<(Sheet, Vec<String>), String> {
    let pdf = streams::open(bytes)?;
    let count = pdf.pages().len();
    if let Some(last) = wanted.map(Pages::last_named).filter(|&last| last as usize > count) {
        return Err(format!("has no page {last}: it has {}", counted(count, "page")));
    }
    let pages = (1..).zip(pdf.pages().iter());
    let pages: Vec<(u32, &Page)> =
        pages.filter(|(number, _)| wanted.is_none_or(|wanted| wanted.contains(*number))).collect();
    if pages.len() > MOST_PAGES || count > 20 * MOST_PAGES {
        return Err("the file is over the limit of 5,000 pages: choose some, with `--pages` or a job's `pages`".into());
    }
    let words = AtomicUsize::new(0);
    let tasks = pages.par_chunks(PAGES_TO_A_TASK).map(|pages| read_pages(pages, &words));
    let tasks: Result<Vec<Vec<Read>>, String> = tasks.collect::<Vec<_>>().into_iter().collect();
    let read: Vec<Read> = tasks?.into_iter().flatten().collect();

    let having = |what: &'static str| {
        let those = pages.iter().zip(&read).filter(|(_, page)| {
            page.unread == Some(what) || (page.is_marked_up && what == MARKED_UP)
        });
        let numbers: Vec<String> = those.map(|((number, _), _)| number.to_string()).collect();
        match numbers.as_slice() {
            [] => None,
            [only] => Some(format!("page {only} has {what}")),
            _ => Some(format!("pages {} have {what}", listed(&numbers, 12))),
        }
    };
    let unread: Vec<String> =
        [SCANNED, UNNAMED, MARKED_UP].into_iter().filter_map(having).collect();
    if read.iter().all(|page| page.lines.is_empty() || page.unread.is_some()) {
        return Err(if unread.is_empty() {
            "the pages have no text".into()
        } else {
            unread.join("; ")
        });
    }
    let (mut lines, rules): (Vec<Vec<Line>>, Vec<Vec<Rule>>) =
        read.into_iter().map(|page| (page.lines, page.rules)).unzip();
    page::remove_furniture(&mut lines);
    let mut cells = Gatherer::default();
    page::lay_out(lines, &rules, &mut cells)?;
    let sheet =
        cells.sheet(&Place { is_paged: true, ..file.clone() }, None, DecimalMark::LikelyPoint);
    Ok((sheet, unread))
}

/// `words` counts those of all pages.
fn read_pages<'a>(pages: &[(u32, &Page<'a>)], words: &AtomicUsize) -> Result<Vec<Read>, String> {
    let fonts = InterpreterCache::new();
    let read = |&(number, page): &(u32, &Page<'a>)| {
        let content = streams::content(page).map_err(|cause| format!("page {number}: {cause}"))?;
        let ink = catch_panic::quietly(AssertUnwindSafe(|| ink::of(page, &content, &fonts)));
        let ink = ink.ok_or_else(|| {
            format!("page {number} is too complex, or {}", damaged("it cannot be drawn"))
        })?;
        let unread =
            if ink.is_scanned() { Some(SCANNED) } else { ink.is_unnamed().then_some(UNNAMED) };
        let (lines, rules) = lines::of(ink, number - 1);
        let count: usize =
            lines.iter().flat_map(|line| &line.phrases).map(|p| p.words.len().max(1)).sum();
        if words.fetch_add(count + rules.len() / 8, Ordering::Relaxed) + count > MOST_WORDS {
            return Err(
                "the file is over the limit of 3,000,000 words: choose pages, with `--pages` or a job's `pages`".into(),
            );
        }
        Ok(Read { lines, rules, unread, is_marked_up: is_marked_up(page) })
    };
    pages.iter().map(read).collect()
}

fn is_marked_up(page: &Page) -> bool {
    let is_mark_up = |annotation: Dict| {
        let kind = annotation.get::<Name>(keys::SUBTYPE);
        kind.is_some_and(|kind| MARK_UPS.contains(&kind.as_str()))
    };
    page.raw().get::<Array>(keys::ANNOTS).is_some_and(|all| all.iter::<Dict>().any(is_mark_up))
}
