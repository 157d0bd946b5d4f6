//! Text in runs of one face and level, and its breaking into lines.

use serde::{Deserialize, Serialize};

use super::font::{Face, Fonts};
use crate::notation::{Markup, Sentence, Span};
use crate::render::text::{Escaped, put};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    #[default]
    Base,
    Lowered,
    Raised,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run(pub String, pub Face, pub Level);

/// A string becomes plain text, so that a user's is safe. Only `Markup` brings subscripts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rich(pub Vec<Run>);

impl Level {
    /// Its size, and how far its baseline drops, in ems of the text around it.
    pub const fn scale_and_drop(self) -> (f64, f64) {
        match self {
            Self::Base => (1.0, 0.0),
            Self::Lowered => (0.75, 0.2),
            Self::Raised => (0.75, -0.3),
        }
    }
}

impl Run {
    pub fn width(&self, fonts: &Fonts) -> f64 {
        fonts.width(&self.0, self.1) * self.2.scale_and_drop().0
    }
}

impl From<&str> for Rich {
    fn from(text: &str) -> Self {
        Self::default().with(text, Face::Regular, Level::Base)
    }
}

impl From<&String> for Rich {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<String> for Rich {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<&Markup> for Rich {
    fn from(markup: &Markup) -> Self {
        markup.spans().fold(Self::default(), |rich, span| match span {
            // The built-in font has no raised minus sign.
            Span::Plain(text) => text.split('⁻').enumerate().fold(rich, |rich, (index, piece)| {
                let sign = if index == 0 { "" } else { "−" };
                rich.with(sign, Face::Regular, Level::Raised).with(
                    piece,
                    Face::Regular,
                    Level::Base,
                )
            }),
            Span::Subscript(text) => rich.with(text, Face::Regular, Level::Lowered),
        })
    }
}

impl From<&Sentence> for Rich {
    fn from(sentence: &Sentence) -> Self {
        Self::from(&sentence.plain).then(&sentence.ours)
    }
}

impl Rich {
    pub fn bold(text: impl Into<Self>) -> Self {
        let mut rich = text.into();
        rich.0.iter_mut().for_each(|run| run.1 = Face::Bold);
        rich
    }

    pub fn push(&mut self, text: &str, face: Face, level: Level) {
        match self.0.last_mut().filter(|run| (run.1, run.2) == (face, level)) {
            Some(run) => run.0.push_str(text),
            None if text.is_empty() => {}
            None => self.0.push(Run(text.to_owned(), face, level)),
        }
    }

    pub fn with(mut self, text: &str, face: Face, level: Level) -> Self {
        self.push(text, face, level);
        self
    }

    pub fn then(self, more: impl Into<Self>) -> Self {
        more.into()
            .0
            .iter()
            .fold(self, |rich, Run(text, face, level)| rich.with(text, *face, *level))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn html(&self) -> String {
        let mut out = String::new();
        for Run(words, face, level) in &self.0 {
            let face = match face {
                Face::Regular => ["", ""],
                Face::Bold => ["<b>", "</b>"],
                Face::Italic => ["<em>", "</em>"],
            };
            let level = match level {
                Level::Base => ["", ""],
                Level::Lowered => ["<sub>", "</sub>"],
                Level::Raised => ["<sup>", "</sup>"],
            };
            put!(out, "{}{}{}{}{}", face[0], level[0], Escaped(words), level[1], face[1]);
        }
        out
    }

    /// In ems.
    pub fn width(&self, fonts: &Fonts) -> f64 {
        self.0.iter().map(|run| run.width(fonts)).sum()
    }

    fn letters<'a>(&'a self, fonts: &Fonts) -> Vec<Letter<'a>> {
        let of_run = |run: &'a Run| {
            let scale = run.2.scale_and_drop().0;
            run.0.chars().map(move |c| (c, run, f64::from(fonts.glyph(c, run.1).advance) * scale))
        };
        self.0.iter().flat_map(of_run).collect()
    }

    fn of_letters(letters: &[Letter]) -> Self {
        letters.iter().fold(Self::default(), |rich, (c, run, _)| {
            rich.with(c.encode_utf8(&mut [0; 4]), run.1, run.2)
        })
    }

    /// Lines of at most `ems`, broken at spaces and line feeds, or within a word that is longer.
    pub fn lines(self, fonts: &Fonts, ems: f64) -> Vec<Self> {
        if self.width(fonts) <= ems + SLACK && !self.0.iter().any(|run| run.0.contains('\n')) {
            return vec![self];
        }
        let (letters, mut lines) = (self.letters(fonts), Vec::new());
        let mut rest = letters.as_slice();
        while !rest.is_empty() {
            let fit = fitting(rest, ems).max(1);
            let reach = &rest[..rest.len().min(fit + 1)];
            let spaces =
                || (0..reach.len()).rev().filter(|&at| reach[at].0 == ' ' && fit < rest.len());
            // An equation stays on one line where it can.
            let is_sign = |at: usize| rest.get(at).is_some_and(|letter| "=<>≤≥".contains(letter.0));
            let is_free = |&at: &usize| !is_sign(at.wrapping_sub(1)) && !is_sign(at + 1);
            let space = || spaces().find(is_free).or_else(|| spaces().next());
            let gap = reach.iter().position(|letter| letter.0 == '\n').or_else(space);
            lines.push(Self::of_letters(&rest[..gap.unwrap_or(fit)]));
            rest = &rest[gap.map_or(fit, |gap| gap + 1)..];
        }
        lines
    }

    /// Cut to `ems`, with an ellipsis.
    pub fn shortened(self, fonts: &Fonts, ems: f64) -> Self {
        if self.width(fonts) <= ems + SLACK {
            return self;
        }
        let letters = self.letters(fonts);
        Self::of_letters(&letters[..fitting(&letters, ems - 1.0)]).then("…")
    }
}

/// Lets text fit a width that was worked out from its own.
const SLACK: f64 = 1e-6;

/// A character, its run and its width.
type Letter<'a> = (char, &'a Run, f64);

fn fitting(letters: &[Letter], ems: f64) -> usize {
    let mut used = 0.0;
    let fits = |letter: &&Letter| {
        used += letter.2;
        used <= ems + SLACK
    };
    letters.iter().take_while(fits).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &str, ems: f64) -> Vec<String> {
        let lines = Rich::from(text).lines(&Fonts::default(), ems);
        lines.iter().map(|line| line.0.iter().map(|run| run.0.as_str()).collect()).collect()
    }

    #[test]
    fn lines_break_at_spaces_and_only_then_within_words() {
        // A figure is 0.556 em wide, and a space half that.
        assert_eq!(lines("11 22 33", 2.6), ["11 22", "33"]);
        assert_eq!(lines("1 2345678", 2.3), ["1", "2345", "678"]);
        assert_eq!(lines("1\n2 3", 9.0), ["1", "2 3"]);
        assert_eq!(lines("1 2 = 3", 2.4), ["1", "2 = 3"]);
        assert_eq!(lines("12", 0.0), ["1", "2"]);
    }
}
