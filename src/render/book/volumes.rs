//! `book.pdf`. A PDF file is made whole in memory, so a very long book is cut into volumes.

use std::io;
use std::ops::Range;

use rayon::prelude::*;

use super::chapter::Share;
use super::furniture::{PAPER, add_head_and_foot, cover};
use super::press::{Press, Spool, Waiting};
use crate::fault::Result;
use crate::render::pdf::{self, About, Bookmark};
use crate::render::picture::Mark;

pub const NAME: &str = "book.pdf";
const MOST_PAGES: usize = 3000;
/// Volumes that are in memory at once.
const MOST_AT_ONCE: usize = 4;

/// Gives what its reader should be told.
pub fn write(
    press: Press,
    shares: &[Share],
    spools: &[&Spool],
    bookmarks: &[Bookmark],
) -> Result<Vec<String>> {
    let house = press.house;
    let pages: Vec<(&Spool, &Waiting)> = spools
        .iter()
        .flat_map(|&spool| spool.pages.iter().map(move |page| (spool, page)))
        .collect();
    let shapes: Vec<_> = shares
        .iter()
        .filter_map(|share| Some((share.name, share.key_figure.as_ref()?.shape)))
        .collect();
    let count = pages.len().div_ceil(MOST_PAGES);
    let name =
        |volume| if volume == 0 { NAME.to_owned() } else { format!("book-{}.pdf", volume + 1) };

    let write_volume = |&volume: &usize| {
        // In the book's own count, where the cover is page 0. Each volume has a cover.
        let span = 1 + volume * pages.len() / count..1 + (volume + 1) * pages.len() / count;
        let which = match count {
            1 => String::new(),
            _ => format!(
                ". Volume {} of {count}: pages {} to {}",
                volume + 1,
                span.start + 1,
                span.end
            ),
        };
        let page = |index: usize| -> io::Result<_> {
            if index < span.start {
                return Ok(cover(house, &shapes, &which));
            }
            let (spool, page) = pages[index - 1];
            let mut picture = spool.picture(page)?;
            picture.marks.retain_mut(|mark| match mark {
                Mark::Link { page, .. } => in_volume(*page, &span).map(|own| *page = own).is_some(),
                _ => true,
            });
            let heads =
                if spool.title.is_empty() { [page.topic, ""] } else { [spool.title, page.topic] };
            add_head_and_foot(&mut picture, house, heads, index + 1);
            Ok(picture)
        };
        let about = About {
            title: house.job.title.clone(),
            subject: format!(
                "To {}{which}. Made by {}.",
                house.job.edition.title(),
                house.provenance
            ),
            author: house.job.publisher.clone(),
            paper: PAPER,
            pages: span.len() + 1,
            second_number: span.start + 1,
            bookmarks: within(bookmarks, &span),
        };
        let mut warnings = Vec::new();
        press.stage.write_with(&name(volume), |file| {
            let written = pdf::write(house, about, (span.start - 1..span.end).map(page))?;
            warnings = written.warnings;
            file.write_all(&written.bytes)
        })?;
        Ok(warnings)
    };

    let mut warnings = Vec::new();
    for lot in (0..count).collect::<Vec<_>>().chunks(MOST_AT_ONCE) {
        for written in lot.par_iter().map(write_volume).collect::<Vec<Result<_>>>() {
            for warning in written?.into_iter().map(|warning| format!("{NAME}: {warning}")) {
                warnings.extend((!warnings.contains(&warning)).then_some(warning));
            }
        }
    }
    let own = ["book.html", "sheet.html"].into_iter().filter_map(|name| press.theme.changed(name));
    warnings.extend(own.map(|path| {
        format!(
            "{NAME}: it takes its cover, heads and feet from the job, not from {}",
            path.display()
        )
    }));
    if count > 1 {
        let (total, last) = (pages.len() + 1, name(count - 1));
        warnings.push(format!(
            "{NAME}: the book has {total} pages, so it runs on to {last}, in {count} volumes"
        ));
    }
    Ok(warnings)
}

/// The place of one of the book's pages in the volume that has this span after its cover.
fn in_volume(page: usize, span: &Range<usize>) -> Option<usize> {
    span.contains(&page).then(|| page + 1 - span.start)
}

/// The bookmarks of one volume. A chapter that began in an earlier one leads to its first table here.
fn within(bookmarks: &[Bookmark], span: &Range<usize>) -> Vec<Bookmark> {
    let cut = |bookmark: &Bookmark| {
        let within = within(&bookmark.within, span);
        let own = in_volume(bookmark.page, span).map(|page| (page, bookmark.y));
        let (page, y) = own.or(within.first().map(|first| (first.page, first.y)))?;
        Some(Bookmark { title: bookmark.title.clone(), page, y, within })
    };
    bookmarks.iter().filter_map(cut).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chapter_that_runs_on_is_bookmarked_at_its_first_table_in_each_volume() {
        let at = |page, within| Bookmark { title: format!("{page}"), page, y: 0.0, within };
        let book = [at(1, vec![]), at(5, vec![at(6, vec![]), at(12, vec![]), at(20, vec![])])];
        let [chapter] = &within(&book, &(10..20))[..] else { panic!() };
        // The cover, and pages 10 and 11, come before it.
        assert_eq!((chapter.title.as_str(), chapter.page, chapter.within.len()), ("5", 3, 1));
    }
}
