//! Tells the lines of a table's heads from its titles.

use std::ops::Range;

use super::columns::Columns;
use super::line::{APART, Kind, Line, Phrase, Span, follows};
use crate::input::text;
use crate::input::unit::Unit;

/// Heads reach no more lines than this above their values.
const MOST_HEAD_LINES: usize = 10;

/// The lines of heads among those `above` some values. A caption or two may stand under them.
pub fn heads_above(lines: &[Line], above: Range<usize>, columns: &Columns) -> Range<usize> {
    let em = lines.get(above.end).map_or(0.0, |line| line.em);
    let margin = columns.0.first().map_or(0.0, |first| first.right);
    let second = columns.0.get(1).map_or(margin, |second| second.left);
    let is_title = |line: &Line| {
        let first = line.phrases.first();
        let is_prose =
            first.is_some_and(|first| first.words.len() > 3 && first.span.right > second);
        let is_at_margin = line.left() < margin;
        let start = line.text().to_lowercase();
        line.em > 1.25 * em && line.phrases.len() < 3
            || start.starts_with("table ")
            || is_at_margin && line.phrases.len() < 3 && (text::is_note(&start) || is_prose)
    };
    // A line alone is a title if it is centred on the table, or on another line alone above it,
    // unless it heads lengths or one part.
    let whole = columns.0.iter().copied().reduce(Span::with);
    let alone = |at: usize| {
        lines
            .get(at)?
            .phrases
            .first()
            .filter(|_| lines.get(at).is_some_and(|line| line.phrases.len() == 1))
    };
    let is_centred_title = |at: usize, below: &Line| {
        let Some(only) = alone(at) else { return false };
        let off = |other: Span| (other.middle() - only.span.middle()).abs();
        let is_part = only.words.is_empty() || only.text.to_lowercase().contains("axis");
        let is_stacked = alone(at.wrapping_sub(1)).is_some_and(|upper| off(upper.span) < 0.3 * em);
        let is_central = whole.is_some_and(|all| off(all) < 0.06 * (all.right - all.left));
        (is_central || is_stacked && columns.covered(only.span).len() > 1)
            && !is_part
            && !below.has(Kind::Figure)
    };
    let mut found: Option<Range<usize>> = None;
    let (mut is_spread, mut has_corner) = (false, false);
    for at in
        above.clone().rev().take(MOST_HEAD_LINES).take_while(|&at| follows(lines, at + 1, APART))
    {
        let Some([line, below]) = lines.get(at..at + 2) else { break };
        let is_in_margin = line.phrases.iter().all(|phrase| phrase.span.right < second);
        let starts_again = has_corner && line.left() < margin && below.below(line) > 2.3;
        if starts_again || has_corner && is_centred_title(at, below) {
            break;
        } else if !is_title(line) && (line.phrases.len() > 1 || line.left() >= margin) {
            found = Some(at..found.map_or(at + 1, |range| range.end));
            is_spread |= line.phrases.len() > 1;
            let is_corner =
                |first: &Phrase| first.span.left < second && Unit::parse(&first.text).is_none();
            has_corner |= line.phrases.len() > 1 && line.phrases.first().is_some_and(is_corner);
        } else if !is_in_margin && (found.is_some() || at + 2 < above.end) {
            break;
        }
    }
    found.filter(|_| is_spread).unwrap_or(above.end..above.end)
}
