//! The text of an HTML template, such as the method, as paragraphs.

use html5gum::{Token, Tokenizer};

use super::flow::Flow;
use super::paragraph::Style;
use crate::render::typeset::{Face, Level, Rich};

#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    #[default]
    Paragraph,
    Heading,
    Item,
}

#[derive(Default)]
pub struct Prose {
    passages: Vec<(Kind, Rich)>,
    /// Whether it has more than headings, paragraphs and lists, so that only a browser does it justice.
    pub is_elaborate: bool,
    pub has_pictures: bool,
}

/// What the open tags make of the text that comes next.
#[derive(Default)]
struct Reader {
    prose: Prose,
    kind: Kind,
    text: Rich,
    face: Face,
    level: Level,
    owes_space: bool,
    is_unseen: bool,
}

impl Reader {
    fn end_passage(&mut self) {
        if !self.text.is_empty() {
            self.prose
                .passages
                .push((std::mem::take(&mut self.kind), std::mem::take(&mut self.text)));
        }
    }

    fn tag(&mut self, name: &[u8], opens: bool) {
        let mut start = |kind| {
            self.end_passage();
            self.kind = if opens { kind } else { Kind::Paragraph };
        };
        match name {
            b"h1" | b"h2" | b"h3" | b"h4" | b"h5" | b"h6" => start(Kind::Heading),
            b"li" => start(Kind::Item),
            b"p" | b"ul" => self.end_passage(),
            b"b" | b"strong" => self.face = if opens { Face::Bold } else { Face::Regular },
            b"i" | b"em" => self.face = if opens { Face::Italic } else { Face::Regular },
            b"sub" => self.level = if opens { Level::Lowered } else { Level::Base },
            b"sup" => self.level = if opens { Level::Raised } else { Level::Base },
            b"br" => self.text.push("\n", Face::Regular, Level::Base),
            b"code" => {}
            _ => {
                self.prose.is_elaborate = true;
                self.prose.has_pictures |= matches!(name, b"img" | b"svg" | b"math" | b"object");
                match name {
                    b"style" | b"script" | b"svg" | b"math" => self.is_unseen = opens,
                    b"td" | b"th" if opens && !self.text.is_empty() => self.words(" | "),
                    b"div" | b"tr" | b"dt" | b"dd" | b"pre" | b"blockquote" | b"hr" => {
                        self.end_passage()
                    }
                    _ => {}
                }
            }
        }
    }

    fn words(&mut self, text: &str) {
        for (index, word) in text.split(|c: char| c.is_ascii_whitespace()).enumerate() {
            self.owes_space |= index > 0;
            if word.is_empty() {
                continue;
            }
            let is_mid_line = self.text.0.last().is_some_and(|run| !run.0.ends_with('\n'));
            if std::mem::take(&mut self.owes_space) && is_mid_line {
                self.text.push(" ", self.face, Level::Base);
            }
            self.text.push(word, self.face, self.level);
        }
    }
}

impl Prose {
    pub fn of(html: &str) -> Self {
        let mut reader = Reader::default();
        for token in Tokenizer::new(html).flatten() {
            match token {
                Token::StartTag(tag) => {
                    reader.prose.is_elaborate |=
                        tag.attributes.keys().any(|key| key.as_slice() != b"class");
                    reader.tag(&tag.name, true);
                }
                Token::EndTag(tag) => reader.tag(&tag.name, false),
                Token::String(text) if !reader.is_unseen => {
                    reader.words(&String::from_utf8_lossy(&text))
                }
                _ => {}
            }
        }
        reader.end_passage();
        reader.prose
    }

    pub fn lay(&self, flow: &mut Flow) {
        for (kind, text) in self.passages.iter().cloned() {
            match kind {
                Kind::Heading => flow.heading(text),
                Kind::Item => flow.text(Style::Body.of(text).bulleted()),
                Kind::Paragraph => flow.text(Style::Body.of(text)),
            }
            flow.gap(if kind == Kind::Paragraph { 1.6 } else { 0.4 });
        }
    }
}
