//! The contents: one page for the whole book, and one that opens each chapter.

use super::chapter::{Listed, Share};
use crate::job::Series;
use crate::render::layout::{Flow, RowKind, Style, Target, Words};
use crate::render::picture::Spot;
use crate::render::typeset::Rich;

/// Wide enough for a page number of six figures.
const NUMBER: f64 = 12.0;
const MOST_GRADES: usize = 4;
const FIGURE: Spot = Spot(88.0, 105.0);

/// A chapter, and the pages of its opening and of its first table.
pub struct Located<'a> {
    pub share: &'a Share,
    pub opening: usize,
    pub body: usize,
}

impl Located<'_> {
    pub fn start(&self) -> Target {
        Target { name: self.share.name.into(), page: self.opening, y: 0.0 }
    }

    pub fn find(&self, table: &Listed) -> Target {
        table.start.after(self.body)
    }
}

/// A page's number, as a link to it, or nothing.
pub fn page_number(target: Option<Target>) -> Words {
    match target {
        Some(target) => {
            Style::Cell.of((target.page + 1).to_string()).leading_to(&target).in_figures()
        }
        None => Style::Cell.of(""),
    }
}

pub fn head(text: &str) -> Words {
    Style::Cell.of(Rich::bold(text))
}

/// `before` and `after` are the parts on each side of the chapters, and `guide` leads to each series' introduction.
pub fn of_book(
    flow: &mut Flow,
    [before, after]: [&[(&str, Target)]; 2],
    chapters: &[Located],
    guide: &[(Series, Target)],
) {
    flow.title("Contents", "Contents");
    let uncoded = |(title, target): &(_, Target)| ("", *title, target.clone());
    let of_chapters = chapters.iter().map(|at| (at.share.code(), at.share.pages.title, at.start()));
    let parts: Vec<_> =
        before.iter().map(uncoded).chain(of_chapters).chain(after.iter().map(uncoded)).collect();
    flow.in_columns(3, |flow| {
        let mut listing = flow.listing(&[11.0, 0.0, NUMBER]);
        for (code, title, target) in &parts {
            let title = Style::Cell.of(*title).leading_to(target);
            listing.row(RowKind::Body, [head(code), title, page_number(Some(target.clone()))]);
        }
        flow.rows(listing);
    });

    flow.gap(2.0);
    flow.heading("Where each series starts");
    let room = (flow.width() - 50.0) / (chapters.len() + 1) as f64;
    let columns: Vec<f64> =
        [0.0].into_iter().chain(vec![room.min(20.0); chapters.len() + 1]).collect();
    let mut listing = flow.listing(&columns);
    let codes = ["Guide"].into_iter().chain(chapters.iter().map(|at| at.share.code()));
    listing.row(
        RowKind::Heads,
        [head("Series")].into_iter().chain(codes.map(|code| head(code).in_figures())),
    );
    for series in Series::ALL {
        let first = |at: &Located| {
            Some(at.find(at.share.tables.iter().find(|table| table.series == Some(series))?))
        };
        let starts: Vec<Option<Target>> = chapters.iter().map(first).collect();
        if starts.iter().any(Option::is_some) {
            let guide =
                guide.iter().find(|(of, _)| *of == series).map(|(_, target)| target.clone());
            let pages = [guide].into_iter().chain(starts).map(page_number);
            listing.row(RowKind::Body, [Style::Cell.of(numbered(series))].into_iter().chain(pages));
        }
    }
    flow.rows(listing);
}

/// Such as `5  Member moment`.
pub fn numbered(series: Series) -> Rich {
    Rich::bold(format!("{}  ", series.number())).then(series.title())
}

pub fn of_chapter(flow: &mut Flow, at: &Located) {
    flow.topic = "Contents";
    flow.title(at.share.name, at.share.pages.title);
    let Some(figure) = &at.share.key_figure else { return tables(flow, at) };
    let draw = |flow: &mut Flow| {
        flow.picture(figure.drawing.clone().fitted(FIGURE));
        flow.gap(3.0);
        flow.text(
            Style::Aside
                .of(format!("Axes and dimensions, shown on {}, in mm.", figure.designation)),
        );
    };
    flow.beside(FIGURE.0, draw, |flow| tables(flow, at));
}

/// A row for each table, with its page in each grade.
fn tables(flow: &mut Flow, at: &Located) {
    let mut grades: Vec<Option<&str>> =
        at.share.tables.iter().filter_map(|table| table.grade.as_deref()).map(Some).collect();
    grades.sort_unstable();
    grades.dedup();
    if grades.is_empty() {
        grades.push(None);
    }
    for grades in grades.chunks(MOST_GRADES) {
        let heads = grades
            .iter()
            .map(|grade| grade.map_or("Page".into(), |grade| format!("Grade {grade}")));
        let columns: Vec<f64> = [22.0, 0.0].into_iter().chain(vec![19.0; grades.len()]).collect();
        let mut listing = flow.listing(&columns);
        let heads = heads.map(|grade| head(&grade).at_right());
        listing.row(RowKind::Heads, ["Table", "Title"].map(head).into_iter().chain(heads));
        for alike in at.share.tables.chunk_by(|a, b| a.stem == b.stem) {
            // A table that no grade changes serves them all.
            let in_grade = |grade: &Option<&str>| {
                let serves =
                    |table: &&Listed| table.grade.is_none() || table.grade.as_deref() == *grade;
                alike.iter().find(serves).map(|table| at.find(table))
            };
            let pages: Vec<Option<Target>> = grades.iter().map(in_grade).collect();
            let Some(first) = pages.iter().flatten().next() else { continue };
            let names =
                [Style::Cell.of(&alike[0].stem).leading_to(first), Style::Cell.of(&alike[0].title)];
            listing.row(RowKind::Body, names.into_iter().chain(pages.into_iter().map(page_number)));
        }
        flow.rows(listing);
        flow.gap(4.0);
    }
}
