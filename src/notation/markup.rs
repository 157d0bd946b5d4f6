//! Our own text, in which `M_sx` has a subscript. Users' text is never markup.

use std::fmt;

/// Text in which `_` starts a subscript that runs to the end of the word.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Markup(String);

/// Text that may be a user's, and then words of our own.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sentence {
    pub plain: String,
    pub ours: Markup,
}

/// A run of text on one baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Span<'a> {
    Plain(&'a str),
    Subscript(&'a str),
}

impl Markup {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The runs in order. None is empty.
    pub fn spans(&self) -> impl Iterator<Item = Span<'_>> {
        let runs = self.0.split('_').enumerate().flat_map(|(index, piece)| {
            let word = piece.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(piece.len());
            let (lowered, rest) = piece.split_at(if index == 0 { 0 } else { word });
            [Span::Subscript(lowered), Span::Plain(rest)]
        });
        runs.filter(|span| !matches!(span, Span::Plain("") | Span::Subscript("")))
    }
}

impl<T: Into<String>> From<T> for Markup {
    fn from(text: T) -> Self {
        Self(text.into())
    }
}

impl fmt::Display for Markup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl From<String> for Sentence {
    fn from(plain: String) -> Self {
        Self { plain, ours: Markup::default() }
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.plain, self.ours)
    }
}

#[cfg(test)]
mod tests {
    use super::{Span::*, *};

    #[test]
    fn a_subscript_ends_with_its_word() {
        let ratio = Markup::from("φR_by/b_bf at 3 m");
        let spans: Vec<Span> = ratio.spans().collect();
        assert_eq!(
            spans,
            [Plain("φR"), Subscript("by"), Plain("/b"), Subscript("bf"), Plain(" at 3 m")]
        );
    }
}
