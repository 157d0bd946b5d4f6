//! Pages in the making. They are made here, and not left to a browser, so that the contents can
//! give their numbers.

use std::rc::Rc;

use super::listing::{Listing, Row, RowKind, Rows};
use super::page::{Block, Page, Placed};
use super::paragraph::{Paragraph, Style, Target, Words};
use crate::render::picture::{Picture, Spot};
use crate::render::typeset::{Fonts, Rich};

const GUTTER: f64 = 9.0;
/// Lets a block fit a room that was worked out from its height.
const SLACK: f64 = 0.01;

pub struct Flow<'a> {
    pub fonts: &'a Fonts,
    pub pages: Vec<Page<'a>>,
    /// For the pages that are started from now on.
    pub topic: &'static str,
    height: f64,
    at: Cursor,
}

/// A place in one of several like columns, which span `top` to `bottom` on this page.
#[derive(Clone, Copy, Default)]
struct Cursor {
    page: usize,
    column: usize,
    y: f64,
    columns: usize,
    left: f64,
    width: f64,
    top: f64,
    bottom: f64,
}

impl<'a> Flow<'a> {
    pub fn new(fonts: &'a Fonts, Spot(width, height): Spot) -> Self {
        let at = Cursor { columns: 1, width, bottom: height, ..Cursor::default() };
        Self { fonts, pages: Vec::new(), topic: "", height, at }
    }

    /// Of the column.
    pub fn width(&self) -> f64 {
        self.at.width
    }

    /// Of a whole page.
    pub fn height(&self) -> f64 {
        self.height
    }

    pub fn fits(&self, height: f64) -> bool {
        self.at.y + height <= self.at.bottom + SLACK
    }

    pub fn is_at_top(&self) -> bool {
        self.at.y <= self.at.top
    }

    /// Goes on to the next column or page, unless this one is still a whole blank page high.
    pub fn turn(&mut self) {
        let at = &mut self.at;
        if at.y == 0.0 && at.bottom == self.height {
            return;
        }
        at.column += 1;
        if at.column == at.columns {
            (at.page, at.column, at.top, at.bottom) = (at.page + 1, 0, 0.0, self.height);
        }
        at.y = at.top;
    }

    /// Turns until `height` fits, if it ever can.
    pub fn keep(&mut self, height: f64) {
        for _ in 0..self.at.columns {
            if !self.fits(height) {
                self.turn();
            }
        }
    }

    /// Space, except at the top of a column.
    pub fn gap(&mut self, height: f64) {
        if !self.is_at_top() {
            self.at.y += height;
        }
    }

    /// Puts a block `indent` into the column, whether it fits or not, and moves below it.
    pub fn put(&mut self, indent: f64, block: Block<'a>, height: f64) {
        let (at, topic) = (self.at, self.topic);
        if self.pages.len() <= at.page {
            self.pages.resize_with(at.page + 1, || Page { topic, ..Page::default() });
        }
        let x = at.left + at.column as f64 * (at.width + GUTTER) + indent;
        self.pages[at.page].blocks.push(Placed { at: Spot(x, at.y), block });
        self.at.y += height;
    }

    pub fn anchor(&mut self, name: impl Into<String>) -> Target {
        let name = name.into();
        self.put(0.0, Block::Anchor(name.clone()), 0.0);
        Target { name, page: self.at.page, y: self.at.y }
    }

    pub fn set(&self, words: Words) -> Rc<Paragraph> {
        Rc::new(words.set(self.fonts, self.width()))
    }

    pub fn paragraph(&mut self, paragraph: &Rc<Paragraph>) {
        self.put(0.0, Block::Text(Rc::clone(paragraph)), paragraph.height());
    }

    /// Text stays in one piece, unless it is a long passage.
    pub fn text(&mut self, words: Words) {
        let whole = self.set(words);
        for (index, lines) in whole.lines.chunks(12).enumerate() {
            let has_bullet = whole.has_bullet && index == 0;
            let piece =
                Rc::new(Paragraph { lines: lines.to_vec(), has_bullet, ..(*whole).clone() });
            self.keep(piece.height());
            self.paragraph(&piece);
        }
    }

    /// Starts a page with a title, and gives the way to it.
    pub fn title(&mut self, name: &str, title: impl Into<Rich>) -> Target {
        self.turn();
        let target = self.anchor(name);
        self.text(Style::Title.of(title));
        self.gap(3.0);
        target
    }

    /// It stays with the first lines after it.
    pub fn heading(&mut self, heading: impl Into<Rich>) {
        self.gap(2.5);
        self.keep(20.0);
        self.text(Style::Heading.of(heading));
        self.gap(1.0);
    }

    /// In the middle of the column.
    pub fn picture(&mut self, picture: Picture) {
        let Spot(width, height) = picture.size;
        self.keep(height);
        self.put((self.width() - width) / 2.0, Block::Picture(picture), height);
    }

    pub fn listing(&self, columns: &[f64]) -> Listing<'a> {
        Listing::new(self.fonts, self.width(), columns)
    }

    /// Rows over as many columns as they need, with their heads in each.
    pub fn rows(&mut self, listing: Listing) {
        let Rows { widths, rows } = listing.all;
        let (heads, body): (Vec<Row>, Vec<Row>) =
            rows.into_iter().partition(|row| row.kind == RowKind::Heads);
        let height = |rows: &[Row]| rows.iter().map(|row| row.height).sum::<f64>();
        let lots: Vec<usize> =
            body.chunk_by(|above, _| above.kind == RowKind::Group).map(<[Row]>::len).collect();
        let (mut body, mut rows) = (body.into_iter(), heads.clone());
        for count in lots {
            let lot: Vec<Row> = body.by_ref().take(count).collect();
            if rows.len() > heads.len() && !self.fits(height(&rows) + height(&lot)) {
                let (tall, rows) = (height(&rows), std::mem::replace(&mut rows, heads.clone()));
                self.put(0.0, Block::Rows(Rows { widths: widths.clone(), rows }), tall);
                self.turn();
            }
            rows.extend(lot);
            self.keep(height(&rows));
        }
        if rows.len() > heads.len() {
            let tall = height(&rows);
            self.put(0.0, Block::Rows(Rows { widths, rows }), tall);
        }
    }

    /// Fills several columns from here, and goes on below them. If they end on this page, they
    /// are as near to one height as they can be.
    pub fn in_columns(&mut self, columns: usize, fill: impl Fn(&mut Flow<'a>)) {
        let whole = self.at;
        let width = (whole.width - GUTTER * (columns - 1) as f64) / columns as f64;
        let start = |bottom| Cursor { columns, width, top: whole.y, bottom, ..whole };
        let ends_here = |bottom: f64| {
            let mut trial =
                Flow { pages: Vec::new(), at: Cursor { page: 0, ..start(bottom) }, ..*self };
            fill(&mut trial);
            trial.at.page == 0
        };
        let (mut too_short, mut enough) = (whole.y, whole.bottom);
        if ends_here(enough) {
            while enough - too_short > 3.0 {
                let middle = (too_short + enough) / 2.0;
                *(if ends_here(middle) { &mut enough } else { &mut too_short }) = middle;
            }
        }
        self.at = start(enough);
        fill(self);
        let y = if self.at.column > 0 { self.at.bottom } else { self.at.y };
        self.at = Cursor { page: self.at.page, y, ..whole };
    }

    /// Fills a column of `width` and the rest beside it, and goes on below the longer.
    pub fn beside(
        &mut self,
        width: f64,
        left: impl FnOnce(&mut Self),
        right: impl FnOnce(&mut Self),
    ) {
        let whole = self.at;
        self.at = Cursor { width, top: whole.y, ..whole };
        left(self);
        let (left_end, taken) = (self.at, width + GUTTER);
        self.at =
            Cursor { left: whole.left + taken, width: whole.width - taken, top: whole.y, ..whole };
        right(self);
        let end = if (left_end.page, left_end.y) > (self.at.page, self.at.y) {
            left_end
        } else {
            self.at
        };
        self.at = Cursor { page: end.page, y: end.y, ..whole };
    }

    /// Fills on this page if it all fits, and otherwise from the top of the next.
    pub fn together<T>(&mut self, fill: impl Fn(&mut Flow<'a>) -> T) -> T {
        let mut trial = Flow { pages: Vec::new(), at: Cursor { page: 0, ..self.at }, ..*self };
        fill(&mut trial);
        if trial.at.page > 0 {
            self.turn();
        }
        fill(self)
    }
}
