//! Cleaning the text of cells.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

/// A cell's text is cut here. Nothing that is read is nearly as long.
const LONGEST_TEXT: usize = 400;

pub const NOTE_MARKS: [char; 6] = ['*', '†', '‡', '§', '¶', '#'];

/// Trims, turns each run of white space or control characters into one space, and drops the
/// characters that are invisible or that reorder text.
pub fn clean(raw: &str) -> Cow<'_, str> {
    if raw.len() <= LONGEST_TEXT && raw.bytes().all(|byte| byte.is_ascii_graphic()) {
        return raw.into();
    }
    let invisible = |c: char| {
        matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}')
            || matches!(c, '\u{2060}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
    };
    let words = raw.split(|c: char| c.is_whitespace() || c.is_control());
    let spaced = words.filter(|word| !word.is_empty()).flat_map(|word| word.chars().chain([' ']));
    let kept: String = spaced.filter(|&c| !invisible(c)).take(LONGEST_TEXT).collect();
    if kept.is_ascii() { kept.trim().to_owned().into() } else { kept.trim().nfc().collect() }
}

/// Plain letters and digits in place of superscripts, subscripts and full-width forms.
pub fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let swap = |c| match c {
        '×' | '✕' => 'x',
        '−' | '–' | '—' | '‐' => '-',
        other => other,
    };
    text.nfkc().map(swap).collect()
}

/// The runs of letters and digits, in lower case.
pub fn words(text: &str) -> Vec<String> {
    let plain = plain(text).to_lowercase();
    plain.split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty()).map(Into::into).collect()
}

/// Whether the text stands for "no value".
pub fn is_placeholder(text: &str) -> bool {
    let words = ["n/a", "na", "n.a.", "n.a", "nil", "none", "null"];
    text.chars().all(|c| matches!(c, '-' | '–' | '—' | '−' | '…' | '.'))
        || words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// The text less any footnote marks at its end: `*`, `†`, a raised digit, `(1)` or `[a]`.
pub fn without_footnote(text: &str) -> &str {
    let is_mark = |c| "*†‡§#+^ ⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈ".contains(c);
    let text = text.trim_end_matches(is_mark);
    let bracketed = text.strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '[']));
    match bracketed {
        // `(m)` is a unit.
        Some((before, mark)) if mark.len() == 1 && mark != "m" => before.trim_end_matches(is_mark),
        _ => text,
    }
}

/// Whether a line starts as a note does: `* Not stocked`, `Notes:` or `2. Values are …`.
pub fn is_note(line: &str) -> bool {
    let numbered = line.trim_start_matches(|c: char| c.is_ascii_digit());
    line.starts_with(NOTE_MARKS)
        || line.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("note"))
        || (line.len() - numbered.len() <= 2 && numbered.starts_with(". "))
}

/// A cell's text in quotes, cut to a length that suits a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("\"{}…\"", text.split_at(end).0),
        None => format!("\"{text}\""),
    }
}

/// The first few items, and a count of the rest.
pub fn listed(items: &[String], most: usize) -> String {
    match items.split_at_checked(most) {
        Some((shown, rest)) if rest.len() > 1 => {
            format!("{} and {} more", shown.join(", "), rest.len())
        }
        _ => items.join(", "),
    }
}

/// Such as "1 row" or "3 rows".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Whether a list of words with spaces between them has this one.
pub fn among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}
