//! Lines of text, and the rules among them. Positions are to the right and down.

use crate::input::number::{self, DecimalMark};

/// Lines that are further apart than this, in ems, are not parts of one thing.
pub const APART: f32 = 3.2;

/// A stretch across the page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub left: f32,
    pub right: f32,
}

impl Span {
    pub fn middle(self) -> f32 {
        self.left.midpoint(self.right)
    }

    /// The space between the two, which is negative where they overlap.
    pub fn gap(self, other: Self) -> f32 {
        self.left.max(other.left) - self.right.min(other.right)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.gap(other) < 0.0
    }

    pub fn holds(self, x: f32) -> bool {
        (self.left..=self.right).contains(&x)
    }

    pub fn with(self, other: Self) -> Self {
        Self { left: self.left.min(other.left), right: self.right.max(other.right) }
    }

    pub fn shifted(self, by: f32) -> Self {
        Self { left: self.left + by, right: self.right + by }
    }

    /// Whether the two start, end or are centred within `slack` of each other.
    pub fn lines_up(self, other: Self, slack: f32) -> bool {
        let offsets =
            [self.left - other.left, self.right - other.right, self.middle() - other.middle()];
        offsets.iter().any(|offset| offset.abs() <= slack)
    }
}

#[derive(Clone, Debug)]
pub struct Word {
    pub text: String,
    pub span: Span,
    /// Whether no more than a space parts it from the word before.
    pub is_close: bool,
}

impl Word {
    /// Whether it is a rule that is typed, such as `-----`.
    pub fn is_rule(&self) -> bool {
        self.text.chars().nth(1).is_some() && self.text.chars().all(|c| "-=_─+".contains(c))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Figure,
    /// A designation, or its sizes.
    Name,
    /// A dash or a class letter, which stands where a figure might.
    Sign,
    Text,
}

/// The words of one cell.
#[derive(Clone, Debug)]
pub struct Phrase {
    pub text: String,
    pub span: Span,
    pub kind: Kind,
    /// Where each word is, if there are several.
    pub words: Vec<Span>,
}

#[derive(Clone, Debug)]
pub struct Line {
    /// Its row in the sheet.
    pub row: u32,
    /// Among the pages that are read, once they are laid out together.
    pub page: usize,
    pub baseline: f32,
    /// The size of its type.
    pub em: f32,
    /// From left to right, and never empty.
    pub phrases: Vec<Phrase>,
}

impl Line {
    pub fn text(&self) -> String {
        self.phrases.iter().map(|phrase| phrase.text.as_str()).collect::<Vec<_>>().join(" ")
    }

    /// Cells are matched one against another, so their number is bounded.
    pub fn check_width(&self) -> Result<(), String> {
        if self.phrases.len() > 1000 {
            Err("a line is over the limit of 1,000 cells".into())
        } else {
            Ok(())
        }
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.phrases.iter().any(|phrase| phrase.kind == kind)
    }

    pub fn left(&self) -> f32 {
        self.phrases.first().map_or(0.0, |phrase| phrase.span.left)
    }

    /// Whether it is laid out as a row of values. A numbered heading or note is not.
    pub fn has_values(&self) -> bool {
        let mut rest = self.phrases.iter().skip(1);
        rest.clone().any(|phrase| phrase.kind == Kind::Figure)
            || (self.has(Kind::Name) && self.has(Kind::Figure))
            || (self.has(Kind::Name) && rest.any(|phrase| phrase.kind == Kind::Sign))
    }

    /// Its figures, if they rise as a row of lengths does, which is set as heads are.
    pub fn lengths(&self) -> Option<Vec<f64>> {
        let figures = self.phrases.iter().filter(|phrase| phrase.kind == Kind::Figure);
        let number = |text| Some(number::read(text, DecimalMark::Point).ok()?.0.value);
        let numbers: Option<Vec<f64>> = figures.map(|phrase| number(&phrase.text)).collect();
        numbers.filter(|numbers| number::rise(numbers) && !self.has(Kind::Name))
    }

    /// How far it is beneath another line, in ems. There is no end to that between pages.
    pub fn below(&self, upper: &Self) -> f32 {
        if self.page == upper.page {
            (self.baseline - upper.baseline) / self.em.min(upper.em)
        } else {
            f32::INFINITY
        }
    }
}

/// Whether line `at` is within `most` ems of the one before.
pub fn follows(lines: &[Line], at: usize, most: f32) -> bool {
    let upper = at.checked_sub(1).and_then(|at| lines.get(at));
    upper.zip(lines.get(at)).is_some_and(|(upper, line)| line.below(upper) <= most)
}

/// A straight line across the page or down it.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub span: Span,
    pub top: f32,
    pub bottom: f32,
}

impl Rule {
    pub fn is_across(&self) -> bool {
        self.span.right - self.span.left > self.bottom - self.top
    }
}
