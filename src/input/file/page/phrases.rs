//! Which words of a line make one cell. A wide gap always parts cells. A single space does so
//! between figures, and does not within `310 UB 40.4`, `† 123`, `59.3 [82.7]` or `16 000`.

use super::line::{Kind, Phrase, Word};
use crate::input::file::styled;
use crate::input::name::tidy;
use crate::input::unit::Unit;
use crate::input::{number, text};
use crate::section::designation::Standard;

/// `100 x 50 x 6.0 RHS`, and a mass.
const LONGEST_NAME: usize = 7;
/// No wall or leg is as thick as this, in mm.
const THICKEST: f64 = 27.0;
/// Each of these and one size name a section, as in `IPE 200`.
const FOREIGN_CODES: &str = "HEA HEB HEM IPE IPN UPE UPN";

/// `groups_thousands` says whether a single space may stand within a number.
pub fn phrases(words: &[Word], groups_thousands: bool) -> Vec<Phrase> {
    let mut phrases = Vec::new();
    for close in words.chunk_by(|_, next| next.is_close) {
        if close.len() == 1 {
            phrases.extend(phrase(close));
            continue;
        }
        let tokens = tokens(close, groups_thousands);
        let texts = tokens.iter().filter(|(_, kind)| *kind == Kind::Text).count();
        let is_prose = texts >= 3 && texts >= tokens.len() - texts;
        let kind = |at: usize| tokens.get(at).map(|&(_, kind)| kind);
        let is_value = |at: usize| matches!(kind(at), Some(Kind::Figure | Kind::Sign));
        let (mut start, mut end) = (0, 0);
        for (at, &(length, own)) in tokens.iter().enumerate() {
            end += length;
            let is_parted = match (own, kind(at + 1)) {
                (_, None) => true,
                _ if is_prose || is_corrected(close, end) => false,
                (Kind::Text | Kind::Name, Some(Kind::Text)) => false,
                (Kind::Text, Some(Kind::Name)) => {
                    close.get(end - 1).is_some_and(|word| is_mark_or_word(word, is_value(at + 2)))
                }
                (Kind::Text, _) => {
                    is_value(at + 2) && !close.get(end - 1).is_some_and(|w| w.text.ends_with('='))
                }
                (_, Some(Kind::Text)) => at > 0 && is_value(at - 1),
                _ => true,
            };
            if is_parted {
                phrases.extend(close.get(start..end).and_then(phrase));
                start = end;
            }
        }
    }
    phrases
}

/// Whether a word before a designation is a cell of its own: a mark such as `B1`, or in a row of
/// figures any word that is too long for a code such as `W` or `PL`.
fn is_mark_or_word(word: &Word, is_in_row: bool) -> bool {
    let is_mark = word.text.len() < 6 && word.text.ends_with(|c: char| c.is_ascii_digit());
    is_mark || is_in_row && word.text.len() > 3
}

/// Whether just one of the words on either side of `at` is struck out, as an old value is.
fn is_corrected(words: &[Word], at: usize) -> bool {
    let is_struck =
        |word: &Word| styled::unstruck(&word.text).is_some_and(|(standing, _)| standing.is_empty());
    matches!(words.get(at - 1..=at), Some([left, right]) if is_struck(left) != is_struck(right))
}

/// Words that belong together, each group as its length and its kind.
fn tokens(mut words: &[Word], groups_thousands: bool) -> Vec<(usize, Kind)> {
    let mut tokens = Vec::new();
    while let Some(first) = words.first() {
        let token = (name_at(words).map(|length| (length, Kind::Name)))
            .or_else(|| Some((figure_at(words, groups_thousands)?, Kind::Figure)))
            .unwrap_or_else(|| (1, kind(&first.text)));
        words = words.get(token.0..).unwrap_or_default();
        tokens.push(token);
    }
    tokens
}

/// How many of the words make the designation that they start with.
fn name_at(words: &[Word]) -> Option<usize> {
    let is_times = |word: &Word| matches!(word.text.as_str(), "x" | "X" | "×");
    let is_number = |word: &Word| number::is_numeric(&word.text);
    words.iter().take(2).find(|word| word.text.contains(|c: char| c.is_ascii_digit()))?;
    if matches!(words, [code, size, ..] if text::among(FOREIGN_CODES, &code.text) && is_number(size))
    {
        return Some(2);
    }
    let (mut text, mut sizes) = (String::new(), None);
    for (at, word) in words.iter().enumerate().take(LONGEST_NAME) {
        // Sizes have an x or a code between them.
        if is_number(word) && at.checked_sub(1).and_then(|at| words.get(at)).is_some_and(is_number)
        {
            break;
        }
        text.extend([" ", &word.text]);
        if is_times(word) || words.get(at + 1).is_some_and(is_times) || (at == 0 && is_number(word))
        {
            continue;
        }
        match Standard::parse(&tidy(text.trim_start())) {
            Some(name) if name.family.is_some() && name.is_complete() => {
                let follows = |next: &Word| {
                    is_mark(&next.text) || next.text.starts_with('(') && next.text.ends_with(')')
                };
                return Some(at + 1 + usize::from(words.get(at + 1).is_some_and(follows)));
            }
            // `5.0 RHS` under `100 x 50 x 6.0 RHS` gives only a wall, and no mass follows it.
            Some(Standard { family: Some(family), sizes, code_at: 1 })
                if (family.is_hollow() || family.is_angle())
                    && sizes.iter().all(|wall| wall.value < THICKEST) =>
            {
                return Some(at + 1);
            }
            Some(name) if name.sizes.len() > 1 => sizes = Some(at + 1),
            _ => {}
        }
    }
    sizes
}

/// How many of the words make the figure that they start with, with its marks and its unit.
fn figure_at(words: &[Word], groups_thousands: bool) -> Option<usize> {
    let word = |at: usize| words.get(at).map_or("", |word| word.text.as_str());
    let start = usize::from(is_mark(word(0)));
    if kind(word(start)) != Kind::Figure {
        return None;
    }
    let are_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    // A correction may be printed over the number that it hides.
    let is_after = |at: usize| matches!(words.get(at - 1..=at), Some([left, right]) if !left.span.overlaps(right.span));
    let mut end = start + 1;
    if word(start).len() <= 3 && are_digits(word(start)) {
        // No number starts with 0, as the last part of `16 000` does.
        while are_digits(word(end - 1))
            && is_digit_group(word(end))
            && (groups_thousands || word(end).starts_with('0'))
            && is_after(end)
        {
            end += 1;
        }
    }
    let next = word(end);
    let belongs = is_mark(next)
        || is_bracketed(next)
        || (Unit::parse(next).is_some() && next.len() < 6 && kind(next) == Kind::Text);
    Some(end + usize::from(belongs))
}

/// Whether a word may be the last three whole digits of a number.
pub fn is_digit_group(word: &str) -> bool {
    word.bytes().take_while(u8::is_ascii_digit).count() == 3 && number::is_numeric(word)
}

fn is_mark(word: &str) -> bool {
    !word.is_empty()
        && word.chars().all(|c| text::NOTE_MARKS.contains(&c) || "¹²³⁴⁵⁶⁷⁸⁹⁽⁾".contains(c))
}

fn is_bracketed(word: &str) -> bool {
    let inner = word.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
    inner.is_some_and(number::is_numeric)
}

fn kind(text: &str) -> Kind {
    let unstruck = styled::unstruck(text);
    let text = unstruck.as_ref().map_or(text, |(standing, whole)| {
        if standing.trim().is_empty() { whole } else { standing.trim() }
    });
    if text.is_empty() {
        Kind::Text
    } else if (number::is_figure(text) && !text.ends_with(['.', ',']))
        || (text.len() > 3 && is_bracketed(text))
    {
        Kind::Figure
    } else if text::is_placeholder(text) || matches!(text, "C" | "N" | "S") {
        Kind::Sign
    } else if text.len() < 40
        && text.contains(|c: char| c.is_ascii_digit())
        && Standard::parse(&tidy(text))
            .is_some_and(|name| name.family.is_some() || name.sizes.len() > 1)
    {
        Kind::Name
    } else {
        Kind::Text
    }
}

fn phrase(words: &[Word]) -> Option<Phrase> {
    let span = words.iter().map(|word| word.span).reduce(|all, span| all.with(span))?;
    let text = words.iter().map(|word| word.text.as_str()).collect::<Vec<_>>().join(" ");
    let words =
        if words.len() > 1 { words.iter().map(|word| word.span).collect() } else { Vec::new() };
    Some(Phrase { kind: kind(&text), text, span, words })
}
