//! The words around a symbol, which tell apart the quantities that share it.

use crate::input::text;

/// Words that tables use for an ending of a quantity's name. Any one phrase will do.
const ENDINGS_IN_WORDS: [(&str, &[&str]); 4] = [
    ("t", &["tension"]),
    ("2h", &["two holes", "2 holes", "two bolt holes", "2 bolt holes"]),
    ("4h", &["four holes", "4 holes", "four bolt holes", "4 bolt holes"]),
    ("1f", &["one flange"]),
];

#[derive(Clone, Default)]
pub struct Context {
    words: Vec<String>,
}

/// Enough of a word to be common to its forms.
pub fn stem(word: &str) -> &str {
    word.char_indices().nth(6).map_or(word, |(end, _)| word.split_at(end).0)
}

impl Context {
    pub fn of<'a>(lines: impl IntoIterator<Item = &'a str>) -> Self {
        let words = lines.into_iter().flat_map(|line| text::words(&line.replace('_', "")));
        Self { words: words.collect() }
    }

    pub fn and(&self, other: &Self) -> Self {
        Self { words: [&self.words[..], &other.words].concat() }
    }

    /// Whether it has the word, or a longer form of it.
    pub fn has(&self, stem: &str) -> bool {
        self.words.iter().any(|word| word == stem || (stem.len() > 2 && word.starts_with(stem)))
    }

    /// Whether it speaks of an ending such as the `int` of `phiRb_int`.
    pub fn has_ending(&self, ending: &str) -> bool {
        match ENDINGS_IN_WORDS.iter().find(|(known, _)| *known == ending) {
            Some((_, phrases)) => phrases.iter().any(|phrase| self.has_phrase(phrase)),
            None if ending == "y" => self.axis() == Some("y"),
            None => self.has(ending),
        }
    }

    /// The axis that it names, unless it names two.
    pub fn axis(&self) -> Option<&'static str> {
        let mut named = [("x", "major"), ("y", "minor"), ("n", "n"), ("p", "p")]
            .into_iter()
            .filter(|(letter, word)| {
                let is_beside_axis = |pair: &[String]| {
                    matches!(pair, [a, b] if (a == "about" && b == letter) || (a == letter && b == "axis"))
                };
                self.words.windows(2).any(is_beside_axis)
                    || (word.len() > 1 && (self.has(word) || self.has(&letter.repeat(2))))
            });
        named.next().filter(|_| named.next().is_none()).map(|(letter, _)| letter)
    }

    /// Whether it has a phrase such as `stem compressed`, or `stem in compression`.
    pub fn has_phrase(&self, phrase: &str) -> bool {
        let phrase = text::words(phrase);
        let stems: Vec<&str> = phrase.iter().map(|word| stem(word)).collect();
        let own: Vec<&str> =
            self.words.iter().filter(|word| *word != "in").map(|word| stem(word)).collect();
        !stems.is_empty() && own.windows(stems.len()).any(|run| run == stems)
    }

    /// Without the `compression` of `flange in compression`, which is no axial force, and with
    /// the axis that is meant where none is named.
    pub fn for_describing(&self) -> Self {
        let mut words = self.words.clone();
        words.retain(|word| word != "in");
        words.dedup_by(|word, part| {
            word.starts_with("compress") && text::among("flange stem web toe toes leg", part)
        });
        words.push(self.axis().unwrap_or("x").to_owned());
        Self { words }
    }
}
