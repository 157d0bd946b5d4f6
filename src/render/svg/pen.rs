//! Draughting marks: dimensions, leaders, axes and arrows. Units are pixels, with y downwards.

use std::ops::{Add, Mul, Sub};

use super::Lowered;
use crate::notation::Markup;
use crate::render::text::{markup_width, put};

pub const FONT: i32 = 13;
const HEAD: f64 = 7.0;

#[derive(Clone, Copy, Debug)]
pub struct Spot(pub f64, pub f64);

pub const LEFT: Spot = Spot(-1.0, 0.0);
pub const RIGHT: Spot = Spot(1.0, 0.0);
pub const UP: Spot = Spot(0.0, -1.0);
pub const DOWN: Spot = Spot(0.0, 1.0);

impl Add for Spot {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Spot {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Spot {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}

impl std::fmt::Display for Spot {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:.1} {:.1}", self.0, self.1)
    }
}

impl Spot {
    /// The direction at an angle anticlockwise from the right.
    pub fn heading(angle: f64) -> Self {
        Self(angle.cos(), -angle.sin())
    }

    /// A quarter turn anticlockwise.
    pub fn turned(self) -> Self {
        Self(self.1, -self.0)
    }

    fn dot(self, other: Self) -> f64 {
        self.0 * other.0 + self.1 * other.1
    }
}

/// Collects the marks, and the box that holds them all.
#[derive(Default)]
pub struct Pen {
    lines: String,
    axes: String,
    heads: String,
    words: String,
    low: (f64, f64),
    high: (f64, f64),
}

impl Pen {
    fn cover(&mut self, Spot(x, y): Spot) {
        self.low = (self.low.0.min(x), self.low.1.min(y));
        self.high = (self.high.0.max(x), self.high.1.max(y));
    }

    fn line(&mut self, from: Spot, to: Spot) {
        put!(self.lines, "M{from}L{to}");
        self.cover(from);
        self.cover(to);
    }

    fn head(&mut self, tip: Spot, pointing: Spot, size: f64) {
        let (base, half) = (tip - pointing * size, pointing.turned() * (size * 0.3));
        put!(self.heads, "M{tip}L{}L{}z", base + half, base - half);
    }

    /// Words that start just beyond a spot, in a direction.
    pub fn label(&mut self, at: Spot, towards: Spot, text: impl Into<Markup>) {
        let text = text.into();
        let half = Spot(markup_width(&text) / 2.0, 0.6) * f64::from(FONT);
        let lean = |part: f64| (part * 2.0).clamp(-1.0, 1.0);
        let centre = at + towards * 4.0 + Spot(half.0 * lean(towards.0), half.1 * lean(towards.1));
        put!(
            self.words,
            "<text x=\"{:.0}\" y=\"{:.0}\">{}</text>",
            centre.0,
            centre.1 + 4.0,
            Lowered(&text, FONT)
        );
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
        put!(self.axes, "M{from}L{to}");
        self.cover(from);
        self.cover(to);
    }

    /// The whole drawing, around the path data of the steel. The words go down twice, first in
    /// white to clear the lines behind them.
    pub fn finish(self, steel: &str, description: impl std::fmt::Display) -> String {
        let Self { lines, axes, heads, words, low, high } = self;
        let (x, y, wide, tall) =
            (low.0 - 4.0, low.1 - 4.0, high.0 - low.0 + 8.0, high.1 - low.1 + 8.0);
        format!(
            "<svg class=\"drawing\" viewBox=\"{x:.0} {y:.0} {wide:.0} {tall:.0}\" \
             width=\"{wide:.0}\" role=\"img\" aria-label=\"{description}\" font-size=\"{FONT}\" \
             text-anchor=\"middle\" fill=\"#222\"><path class=\"steel\" fill=\"#cfd8e0\" \
             fill-rule=\"evenodd\" stroke=\"#222\" d=\"{steel}\"/><g fill=\"none\" \
             stroke-width=\".7\"><path stroke=\"#a33\" stroke-dasharray=\"12 3 2 3\" \
             d=\"{axes}\"/><path stroke=\"#222\" d=\"{lines}\"/></g><path d=\"{heads}\"/><g \
             stroke=\"white\" stroke-width=\"4\" \
             stroke-linejoin=\"round\">{words}</g>{words}</svg>"
        )
    }
}
