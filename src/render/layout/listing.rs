//! A table of words, whose cells wrap within columns of set widths.

use super::paragraph::{Paragraph, Words};
use crate::render::picture::{Picture, Spot};
use crate::render::typeset::Fonts;

/// At each side of a cell, and above and below it.
pub const PADDING: Spot = Spot(1.0, 0.35);

#[derive(Clone)]
pub enum Entry {
    Text(Paragraph),
    /// With how far its baseline is from its top.
    Picture(Picture, f64),
}

#[derive(Clone, Copy, PartialEq)]
pub enum RowKind {
    /// Repeated in each column and on each page.
    Heads,
    /// Stays with the row after it.
    Group,
    Body,
}

#[derive(Clone)]
pub struct Row {
    pub kind: RowKind,
    /// Each with how far it is dropped, to share a baseline. The last spans the columns left.
    pub cells: Vec<(Entry, f64)>,
    pub height: f64,
}

/// Rows that stand together on a page.
pub struct Rows {
    pub widths: Vec<f64>,
    pub rows: Vec<Row>,
}

pub struct Listing<'a> {
    pub(super) fonts: &'a Fonts,
    pub(super) all: Rows,
}

impl Entry {
    fn baseline_and_height(&self) -> (f64, f64) {
        match self {
            Self::Text(text) => (text.style.baseline(), text.height()),
            Self::Picture(picture, baseline) => (*baseline, picture.size.1),
        }
    }
}

impl<'a> Listing<'a> {
    /// The columns given as 0 share what the others leave of `width`.
    pub fn new(fonts: &'a Fonts, width: f64, columns: &[f64]) -> Self {
        let free = columns.iter().filter(|&&mm| mm == 0.0).count() as f64;
        let share = (width - columns.iter().sum::<f64>()) / free;
        let widths = columns.iter().map(|&mm| if mm == 0.0 { share } else { mm }).collect();
        Self { fonts, all: Rows { widths, rows: Vec::new() } }
    }

    /// The width inside a column.
    pub fn room(&self, column: usize) -> f64 {
        self.all.widths[column] - 2.0 * PADDING.0
    }

    pub fn entry(&self, column: usize, words: Words) -> Entry {
        Entry::Text(words.set(self.fonts, self.room(column)))
    }

    pub fn row(&mut self, kind: RowKind, cells: impl IntoIterator<Item = Words>) {
        let (cells, widths): (Vec<Words>, _) = (cells.into_iter().collect(), &self.all.widths);
        let last = cells.len().saturating_sub(1);
        let set = |(index, words): (usize, Words)| {
            let spanned = &widths[index..if index == last { widths.len() } else { index + 1 }];
            Entry::Text(words.set(self.fonts, spanned.iter().sum::<f64>() - 2.0 * PADDING.0))
        };
        let entries = cells.into_iter().enumerate().map(set).collect();
        self.row_of(kind, entries);
    }

    pub fn row_of(&mut self, kind: RowKind, entries: Vec<Entry>) {
        let above = if kind == RowKind::Group { 1.5 } else { 0.0 };
        let baselines = entries.iter().map(|entry| entry.baseline_and_height().0);
        let baseline = above + PADDING.1 + baselines.fold(0.0, f64::max);
        let mut height = 0.0_f64;
        let dropped = |entry: Entry| {
            let (own, tall) = entry.baseline_and_height();
            height = height.max(baseline - own + tall + PADDING.1);
            (entry, baseline - own)
        };
        let cells = entries.into_iter().map(dropped).collect();
        self.all.rows.push(Row { kind, cells, height });
    }
}
