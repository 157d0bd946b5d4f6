//! Draughting marks: dimensions, leaders, axes and arrows. Units are pixels, with y downwards.

use super::model::{Anchor, Paint, Path, Picture, Text};
use super::spot::{DOWN, RIGHT, Spot, UP};
use crate::notation::Markup;
use crate::render::typeset::{Fonts, Rich};

const FONT: f64 = 13.0;
const HEAD: f64 = 7.0;
const INK: u32 = 0x222222;

/// Collects the marks, and the box that holds them all.
pub struct Pen<'a> {
    fonts: &'a Fonts,
    lines: Path,
    axes: Path,
    heads: Path,
    /// Clears the lines from behind the words.
    blanks: Path,
    words: Vec<Text>,
    low: (f64, f64),
    high: (f64, f64),
}

impl<'a> Pen<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        let [lines, axes, heads, blanks] = Default::default();
        let (low, high) = Default::default();
        Self { fonts, lines, axes, heads, blanks, words: Vec::new(), low, high }
    }

    fn cover(&mut self, Spot(x, y): Spot) {
        self.low = (self.low.0.min(x), self.low.1.min(y));
        self.high = (self.high.0.max(x), self.high.1.max(y));
    }

    fn line(&mut self, from: Spot, to: Spot) {
        self.lines.line([from, to]);
        self.cover(from);
        self.cover(to);
    }

    fn head(&mut self, tip: Spot, pointing: Spot, size: f64) {
        let (base, half) = (tip - pointing * size, pointing.turned() * (size * 0.3));
        self.heads.line([tip, base + half, base - half]);
        self.heads.close();
    }

    /// Words that start just beyond a spot, in a direction.
    pub fn label(&mut self, at: Spot, towards: Spot, text: impl Into<Markup>) {
        let text = Rich::from(&text.into());
        let half = Spot(text.width(self.fonts) / 2.0, 0.6) * FONT;
        let lean = |part: f64| (part * 2.0).clamp(-1.0, 1.0);
        let centre = at + towards * 4.0 + Spot(half.0 * lean(towards.0), half.1 * lean(towards.1));
        self.blanks.add_box(centre - half, half * 2.0);
        self.words.push(Text::new(centre + DOWN * 4.0, FONT, INK, text).anchored(Anchor::Middle));
        self.cover(centre - half);
        self.cover(centre + half);
    }

    /// An overall dimension, drawn `offset` beyond `from` on one side.
    pub fn dimension(&mut self, [from, to]: [Spot; 2], side: Spot, offset: f64, text: String) {
        let start = from + side * offset;
        let end = to + side * (start - to).dot(side);
        let along = (end - start) * (end - start).dot(end - start).sqrt().recip();
        for (on_steel, on_line, pointing) in [(from, start, along * -1.0), (to, end, along)] {
            self.line(on_steel + side * 3.0, on_line + side * 4.0);
            self.head(on_line, pointing, HEAD);
        }
        self.line(start, end);
        self.label((start + end) * 0.5, side, text);
    }

    /// A plate's thickness: an arrow onto each face, and the words beyond the face `to`.
    pub fn thickness(&mut self, [from, to]: [Spot; 2], towards: Spot, reach: f64, text: String) {
        self.line(from - towards * 14.0, from);
        self.head(from, towards, HEAD);
        self.leader(to, towards, reach, text);
    }

    /// An upright dimension to the right of the steel, too small to hold its arrows.
    pub fn narrow(&mut self, [top, bottom]: [Spot; 2], text: String) {
        for (corner, outwards) in [(top, UP), (bottom, DOWN)] {
            let tip = corner + RIGHT * 12.0;
            self.line(corner + RIGHT * 3.0, tip + RIGHT * 4.0);
            self.line(tip, tip + outwards * 13.0);
            self.head(tip, outwards * -1.0, HEAD);
        }
        self.label((top + bottom) * 0.5 + RIGHT * 16.0, RIGHT, text);
    }

    /// An arrow onto a spot, from words that lie in a direction from it.
    pub fn leader(&mut self, tip: Spot, towards: Spot, reach: f64, text: String) {
        self.line(tip, tip + towards * reach);
        self.head(tip, towards * -1.0, HEAD);
        self.label(tip + towards * reach, towards, text);
    }

    pub fn load(&mut self, tip: Spot, from: Spot, name: &str) {
        self.head(tip, from * -1.0, 12.0);
        self.leader(tip, from, 26.0, name.to_owned());
    }

    pub fn axis(&mut self, from: Spot, to: Spot) {
        self.axes.line([from, to]);
        self.cover(from);
        self.cover(to);
    }

    /// The whole drawing, around the outline of the steel.
    pub fn finish(self, steel: Path, colour: u32) -> Picture {
        let mut marks = Picture::default();
        marks.path(steel, Paint { fill: Some(colour), class: "steel", ..Paint::stroke(INK, 1.0) });
        marks.path(self.axes, Paint::stroke(0xaa3333, 0.7).dashed(&[12.0, 3.0, 2.0, 3.0]));
        marks.path(self.lines, Paint::stroke(INK, 0.7));
        marks.path(self.blanks, Paint::fill(0xffffff));
        marks.path(self.heads, Paint::fill(INK));
        self.words.into_iter().for_each(|words| marks.text(words));

        let margin = Spot(4.0, 4.0);
        let corner = Spot(self.low.0, self.low.1) - margin;
        let mut picture = Picture::of_size(Spot(self.high.0, self.high.1) + margin - corner);
        picture.place(marks, corner * -1.0, 1.0);
        picture
    }
}
