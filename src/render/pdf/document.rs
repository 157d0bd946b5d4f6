//! The file: its pages, links, bookmarks and metadata.

use std::io;
use std::num::NonZeroU32;
use std::panic::AssertUnwindSafe;

use krilla::Document;
use krilla::annotation::{Annotation, LinkAnnotation, Target};
use krilla::destination::{Destination, XyzDestination};
use krilla::geom::{Point, Rect, Transform};
use krilla::metadata::Metadata;
use krilla::outline::{Outline, OutlineNode};
use krilla::page::{NumberingStyle, PageLabel, PageSettings};

use super::about::{About, Bookmark, Written};
use super::glyphs::Setter;
use super::logo::Emblem;
use super::paths;
use crate::catch_panic;
use crate::render::house::House;
use crate::render::picture::{Mark, Picture, UNIT};

const POINTS_PER_MM: f64 = 72.0 / 25.4;
/// Points for each hundredth of a mm.
const SCALE: f32 = (POINTS_PER_MM / UNIT) as f32;

/// The pages are in mm. The file holds no date, so the same pages give the same bytes.
pub fn write(
    house: &House,
    about: About,
    pages: impl Iterator<Item = io::Result<Picture>>,
) -> io::Result<Written> {
    catch_panic::quietly(AssertUnwindSafe(|| assemble(house, about, pages)))
        .unwrap_or_else(|| Err(io::Error::other("its font or its logo is damaged")))
}

fn assemble(
    house: &House,
    about: About,
    pages: impl Iterator<Item = io::Result<Picture>>,
) -> io::Result<Written> {
    let (mut document, count) = (Document::new(), about.pages);
    let mut setter = Setter::new(&house.fonts)?;
    let (emblem, mut warnings) = Emblem::of(house);
    let paper = about.paper * POINTS_PER_MM;
    let settings = PageSettings::from_wh(paper.0 as f32, paper.1 as f32).unwrap_or_default();
    for (index, picture) in pages.enumerate() {
        let number = if index == 0 { 1 } else { about.second_number + index - 1 };
        let label =
            PageLabel::new(Some(NumberingStyle::Arabic), None, NonZeroU32::new(number as u32));
        let mut page = document.start_page_with(settings.clone().with_page_label(label));
        let (mut surface, mut links) = (page.surface(), Vec::new());
        let marks = picture?.marks;
        surface.push_transform(&Transform::from_scale(SCALE, SCALE));
        for mark in marks {
            match mark {
                Mark::Path(path, paint) => paths::draw(&mut surface, &path, &paint),
                Mark::Text(text) => setter.text(&mut surface, &text),
                Mark::Cells { y, size, colour, cells, rights } => {
                    paths::fill_with(&mut surface, colour);
                    setter.cells(&mut surface, y, size, &cells, &rights);
                }
                Mark::Logo(area) => {
                    emblem.iter().for_each(|emblem| emblem.draw(&mut surface, area, &mut setter))
                }
                Mark::Link { area: [from, to], page, y } => {
                    let [left, top, right, bottom, y] =
                        [from.0, from.1, to.0, to.1, y].map(|n| n as f32 * SCALE);
                    let area = Rect::from_ltrb(left, top, right, bottom).filter(|_| page < count);
                    let target = Target::Destination(Destination::Xyz(destination(page, y)));
                    links.extend(area.map(|area| LinkAnnotation::new(area, target)));
                }
            }
        }
        surface.pop();
        surface.finish();
        links.into_iter().for_each(|link| page.add_annotation(Annotation::new_link(link, None)));
    }

    if !about.bookmarks.is_empty() {
        let mut outline = Outline::new();
        about.bookmarks.into_iter().for_each(|bookmark| outline.push_child(node(bookmark)));
        document.set_outline(outline);
    }
    let metadata = Metadata::new().title(about.title).description(about.subject);
    let metadata = metadata
        .language("en-AU".into())
        .creator(format!("steeltab {}", env!("CARGO_PKG_VERSION")));
    let authors = [about.author].into_iter().filter(|name| !name.is_empty());
    document.set_metadata(metadata.authors(authors.collect()));
    let bytes = document.finish().map_err(|error| io::Error::other(error.to_string()))?;
    warnings.extend(setter.warnings());
    Ok(Written { bytes, warnings })
}

/// A little above what it leads to.
fn destination(page: usize, y: f32) -> XyzDestination {
    XyzDestination::new(page, Point::from_xy(0.0, (y - 6.0).max(0.0)))
}

fn node(bookmark: Bookmark) -> OutlineNode {
    let place = destination(bookmark.page, (bookmark.y * POINTS_PER_MM) as f32);
    let mut parent = OutlineNode::new(bookmark.title, place);
    bookmark.within.into_iter().for_each(|child| parent.push_child(node(child)));
    parent
}
