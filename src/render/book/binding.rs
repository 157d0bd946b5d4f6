//! The parts of the book put in order and numbered, and then written in each form.

use super::chapter::{Listed, Share};
use super::contents::{self, Located};
use super::press::{Press, Spool};
use super::reference::Reference;
use super::{html, index, volumes};
use crate::fault::Result;
use crate::job::{Format, Series};
use crate::render::layout::{Flow, Target};
use crate::render::pdf::Bookmark;
use crate::render::text::flattened;

/// Writes the book. Gives what its reader should be warned of.
pub fn bind(press: Press, shares: &[Share], reference: &Reference) -> Result<Vec<String>> {
    let mut front = press.flow();
    let parts = reference.lay(&mut front, press);
    let has_index = shares.iter().any(|share| !share.designations.is_empty());

    // The length of a list of contents does not depend on the numbers in it.
    let opening = |at: &Located| {
        let mut flow = press.flow();
        contents::of_chapter(&mut flow, at);
        flow
    };
    let numbered = |first: usize| {
        let mut next = first + front.pages.len();
        let locate = |share| {
            let at = Located { share, opening: next, body: 0 };
            let at = Located { body: next + opening(&at).pages.len(), ..at };
            next = at.body + share.pages.pages.len();
            at
        };
        let chapters = shares.iter().map(locate).collect();
        let index = Target { name: index::NAME.into(), page: next, y: 0.0 };
        Numbered {
            before: parts
                .titles
                .iter()
                .map(|(title, target)| (*title, target.after(first)))
                .collect(),
            guide: parts
                .guide
                .iter()
                .map(|(series, target)| (*series, target.after(first)))
                .collect(),
            chapters,
            after: has_index.then_some((index::TITLE, index)).into_iter().collect(),
        }
    };
    let numbers = numbered(1 + numbered(0).contents(press).pages.len());

    let front = [press.spool("Contents", numbers.contents(press))?, press.spool("", front)?];
    let opening = |at: &Located| press.spool(at.share.pages.title, opening(at));
    let openings: Vec<Spool> = numbers.chapters.iter().map(opening).collect::<Result<_>>()?;
    let index = index::spools(press, &numbers.chapters)?;
    let chapters = openings.iter().zip(shares).flat_map(|(opening, share)| [opening, &share.pages]);
    let spools: Vec<&Spool> = front.iter().chain(chapters).chain(&index).collect();

    let write_pdf = || volumes::write(press, shares, &spools, &numbers.bookmarks());
    let (pdf, html) = rayon::join(
        || press.wants(Format::Pdf).then(write_pdf).transpose(),
        || press.wants(Format::Html).then(|| write_html(press, &spools)).transpose(),
    );
    html?;
    Ok(parts.warnings.iter().cloned().chain(pdf?.into_iter().flatten()).collect())
}

fn write_html(press: Press, spools: &[&Spool]) -> Result<()> {
    let [before, after] = html::frame(press.house, press.theme)?;
    press.stage.write_with(html::NAME, |file| {
        file.write_all(before.as_bytes())?;
        for spool in spools {
            spool.pages.iter().try_for_each(|page| file.write_all(&spool.sheet(page)?))?;
        }
        file.write_all(after.as_bytes())
    })
}

/// Where everything is. The cover is page 0.
struct Numbered<'a> {
    before: Vec<(&'static str, Target)>,
    guide: Vec<(Series, Target)>,
    chapters: Vec<Located<'a>>,
    after: Vec<(&'static str, Target)>,
}

impl Numbered<'_> {
    fn contents<'a>(&self, press: Press<'a>) -> Flow<'a> {
        let mut flow = press.flow();
        contents::of_book(&mut flow, [&self.before, &self.after], &self.chapters, &self.guide);
        flow
    }

    fn bookmarks(&self) -> Vec<Bookmark> {
        let bookmark = |title: &str, target: &Target, within| Bookmark {
            title: title.to_owned(),
            page: target.page,
            y: super::furniture::CORNER.1 + target.y,
            within,
        };
        let of_part = |(title, target): &(&str, Target)| bookmark(title, target, Vec::new());
        let of_chapter = |at: &Located| {
            let of_table = |table: &Listed| {
                let title = format!("{} {}", table.number, flattened(&table.title));
                bookmark(&title, &at.find(table), Vec::new())
            };
            let of_series = |tables: &[Listed]| {
                let title = tables[0].series.map_or("", Series::title);
                bookmark(title, &at.find(&tables[0]), tables.iter().map(of_table).collect())
            };
            let series = at.share.tables.chunk_by(|a, b| a.series == b.series).map(of_series);
            bookmark(at.share.pages.title, &at.start(), series.collect())
        };
        let mut all =
            vec![bookmark("Contents", &Target { page: 1, ..Target::default() }, Vec::new())];
        all.extend(self.before.iter().map(of_part));
        if let Some(last) = all.last_mut() {
            last.within.extend(
                self.guide
                    .iter()
                    .map(|(series, target)| bookmark(series.title(), target, Vec::new())),
            );
        }
        all.extend(self.chapters.iter().map(of_chapter).chain(self.after.iter().map(of_part)));
        all
    }
}
