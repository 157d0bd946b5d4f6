//! The kinds of text, and text broken into lines.

use crate::render::house::{House, QUIET, TEXT};
use crate::render::picture::{Anchor, Colour};
use crate::render::typeset::{Face, Fonts, Rich};

pub const BULLET_INDENT: f64 = 3.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Title,
    Subtitle,
    /// Above a table.
    Caption,
    Heading,
    Body,
    Cell,
    Note,
    /// A note that matters less.
    Aside,
}

impl Style {
    pub const ALL: [Self; 8] = [
        Self::Title,
        Self::Subtitle,
        Self::Caption,
        Self::Heading,
        Self::Body,
        Self::Cell,
        Self::Note,
        Self::Aside,
    ];

    /// Its em, and the height of its line.
    pub const fn size_and_leading(self) -> (f64, f64) {
        match self {
            Self::Title => (6.0, 8.0),
            Self::Subtitle => (4.8, 6.4),
            Self::Caption | Self::Heading => (3.6, 5.0),
            Self::Body => (3.2, 4.4),
            Self::Cell => (2.9, 3.7),
            Self::Note | Self::Aside => (2.75, 3.5),
        }
    }

    /// From the top of a line. Liberation Sans and Arial sit so in a browser too.
    pub const fn baseline(self) -> f64 {
        let (size, leading) = self.size_and_leading();
        leading / 2.0 + 0.346 * size
    }

    pub fn colour(self, face: Face, house: &House) -> Colour {
        match (self, face) {
            (Self::Title | Self::Subtitle | Self::Heading, _) | (Self::Caption, Face::Bold) => {
                house.ink
            }
            (Self::Aside, _) => QUIET,
            _ => TEXT,
        }
    }

    pub fn of(self, text: impl Into<Rich>) -> Words {
        let is_bold = matches!(self, Self::Title | Self::Subtitle | Self::Heading);
        let text = if is_bold { Rich::bold(text) } else { text.into() };
        Words {
            text,
            may_break: true,
            style: self,
            anchor: Anchor::Start,
            has_bullet: false,
            link: None,
        }
    }
}

/// Where a link leads: by its name in HTML, and by its page, from zero, and height in PDF.
#[derive(Clone, Debug, Default)]
pub struct Target {
    pub name: String,
    pub page: usize,
    pub y: f64,
}

impl Target {
    /// The same place, once this many pages go before it.
    pub fn after(&self, pages: usize) -> Self {
        Self { page: self.page + pages, ..self.clone() }
    }
}

/// Text that has no width yet.
#[derive(Clone)]
pub struct Words {
    pub text: Rich,
    may_break: bool,
    pub style: Style,
    pub anchor: Anchor,
    pub has_bullet: bool,
    pub link: Option<Target>,
}

#[derive(Clone)]
pub struct Paragraph {
    pub lines: Vec<Rich>,
    pub width: f64,
    pub style: Style,
    pub anchor: Anchor,
    pub has_bullet: bool,
    pub link: Option<Target>,
}

impl Words {
    pub fn at_right(self) -> Self {
        Self { anchor: Anchor::End, ..self }
    }

    /// At the right, and on one line.
    pub fn in_figures(self) -> Self {
        Self { may_break: false, ..self.at_right() }
    }

    pub fn bulleted(self) -> Self {
        Self { has_bullet: true, ..self }
    }

    pub fn leading_to(self, target: &Target) -> Self {
        Self { link: Some(target.clone()), ..self }
    }

    pub fn set(self, fonts: &Fonts, width: f64) -> Paragraph {
        let Self { text, may_break, style, anchor, has_bullet, link } = self;
        let room = width - if has_bullet { BULLET_INDENT } else { 0.0 };
        let lines = if may_break {
            text.lines(fonts, room / style.size_and_leading().0)
        } else {
            vec![text]
        };
        Paragraph { lines, width, style, anchor, has_bullet, link }
    }
}

impl Paragraph {
    pub fn height(&self) -> f64 {
        self.lines.len() as f64 * self.style.size_and_leading().1
    }
}
