//! What a report holds, whatever it is a report of. Every text is plain, and the writers escape it.

use crate::input::grid::Row;
use crate::notation::Sentence;
use crate::render::picture::Picture;

/// The writers give its parts in this order, and leave out those that are empty.
#[derive(Default)]
pub struct Report<'a> {
    pub title: String,
    /// A line under the title: how much was worked, and to what.
    pub basis: String,
    /// A few lines of counts.
    pub summary: Listing,
    /// What the counts alone would hide, a sentence to each.
    pub cautions: Vec<String>,
    /// Only a workbook has these. They are numbered from 1, for the listings to refer to.
    pub warnings: &'a [Sentence],
    /// Each is a sheet of a workbook, and a section of a page.
    pub listings: Vec<Listing>,
    /// Only a page has it.
    pub gallery: Gallery,
    /// What each tone stands for in the marked sheets.
    pub key: Vec<(Tone, &'static str)>,
    pub sheets: Vec<MarkedSheet<'a>>,
    /// Only a page has these.
    pub workings: Vec<Worked>,
}

pub struct Figure {
    pub title: String,
    pub picture: Picture,
}

/// Small figures, side by side.
#[derive(Default)]
pub struct Gallery {
    pub title: String,
    pub note: String,
    pub figures: Vec<Figure>,
}

/// How a line or a cell is highlighted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tone {
    Unsafe,
    Doubtful,
    Unchecked,
    /// Part of a fault that is stated once.
    Shared,
}

impl Tone {
    pub const ALL: [Self; 4] = [Self::Unsafe, Self::Doubtful, Self::Unchecked, Self::Shared];

    const fn facts(self) -> (&'static str, &'static str, u32) {
        match self {
            Self::Unsafe => ("unsafe", "▲", 0xf8c9c4),
            Self::Doubtful => ("doubtful", "▽", 0xfde6a8),
            Self::Unchecked => ("unchecked", "?", 0xdfe2e5),
            Self::Shared => ("shared", "◇", 0xe6dcf5),
        }
    }

    pub const fn class(self) -> &'static str {
        self.facts().0
    }

    /// For those who cannot see the colour.
    pub const fn sign(self) -> &'static str {
        self.facts().1
    }

    pub const fn colour(self) -> u32 {
        self.facts().2
    }
}

#[derive(Default)]
pub struct Listing {
    pub title: String,
    pub columns: Vec<Column>,
    pub lines: Vec<Line>,
    /// Printed beneath it, to say what it leaves out.
    pub note: String,
}

impl Listing {
    pub fn new(title: &str, columns: &[Column], lines: impl IntoIterator<Item = Line>) -> Self {
        let (title, lines) = (title.to_owned(), lines.into_iter().collect());
        Self { title, columns: columns.to_vec(), lines, note: String::new() }
    }
}

/// A head, a width in characters for a workbook, and what stands beneath.
#[derive(Clone, Copy)]
pub struct Column(pub &'static str, pub f64, pub Holds);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    Names,
    Numbers,
    Sentences,
}

#[derive(Default)]
pub struct Line {
    pub tone: Option<Tone>,
    /// One for each column.
    pub fields: Vec<Field>,
    /// The index of the working that it leads to.
    pub working: Option<usize>,
}

impl Line {
    pub fn new(tone: Option<Tone>, fields: impl Into<Vec<Field>>) -> Self {
        Self { tone, fields: fields.into(), working: None }
    }
}

#[derive(Clone)]
pub enum Field {
    Text(String),
    /// With the decimals that it shows.
    Number(f64, usize),
    /// In per cent. It shows with its sign.
    Change(f64),
}

impl Field {
    pub fn shown(&self) -> String {
        match *self {
            Self::Text(ref text) => text.clone(),
            Self::Number(number, decimals) => format!("{number:.decimals$}"),
            Self::Change(percent) if percent.abs() >= 1e6 => format!("{percent:+.1e}%"),
            Self::Change(percent) => format!("{percent:+.1}%"),
        }
    }

    /// A number with the decimals that it is written with, or else the text.
    pub fn parsed(text: String) -> Self {
        let decimals = text.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        let is_plain = text.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte));
        match text.parse() {
            Ok(number) if is_plain && f64::is_finite(number) => Self::Number(number, decimals),
            _ => Self::Text(text),
        }
    }
}

impl From<&str> for Field {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Field {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<usize> for Field {
    fn from(count: usize) -> Self {
        Self::Number(count as f64, 0)
    }
}

/// Rows of an input as they were given, with some of their cells highlighted.
pub struct MarkedSheet<'a> {
    /// For a sheet of a workbook, and in full.
    pub names: [String; 2],
    pub rows: &'a [Row],
    /// The index of the row that is shown as the first.
    pub top: u32,
    /// Whether its columns have numbers, as on a page of a PDF, and not letters.
    pub is_numbered: bool,
    /// By row and column.
    pub marks: std::collections::HashMap<(u32, u32), CellMark>,
}

pub struct CellMark {
    /// In place of what the cell holds.
    pub shown: Option<Field>,
    pub tone: Option<Tone>,
    /// Why it is highlighted.
    pub remark: String,
}

/// A calculation under a heading of its own.
pub struct Worked {
    pub tone: Option<Tone>,
    pub heading: String,
    pub remark: String,
    /// Already escaped.
    pub html: String,
}
