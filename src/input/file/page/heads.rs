//! Gives each phrase of a table's heads to its column, or to the several that it spans.

use std::ops::Range;

use super::columns::Columns;
use super::line::{Kind, Line, Phrase, Rule, Span};
use super::spans::{self, Placed};
use crate::input::file::gather::Gatherer;
use crate::input::text::among;
use crate::input::unit::Unit;

/// Adds a column for each head that has no values under it.
pub fn add_empty_columns(heads: &[Line], columns: &mut Columns) {
    let Some(fullest) = heads.iter().max_by_key(|line| line.phrases.len()) else { return };
    for phrase in &fullest.phrases {
        let distance = |other: &Phrase| {
            columns.0.get(columns.nearest(phrase.span)).map_or(0.0, |c| c.gap(other.span))
        };
        let at = columns.covered(phrase.span);
        let is_headed = |at: usize| {
            let is_over =
                |column: &Span| fullest.phrases.iter().any(|other| other.span.overlaps(*column));
            columns.0.get(at).is_none_or(is_over)
        };
        let is_outdone = fullest.phrases.iter().any(|other| distance(other) < distance(phrase));
        if at.is_empty() && is_outdone && is_headed(at.start) && is_headed(at.start.wrapping_sub(1))
        {
            columns.insert(phrase.span);
        }
    }
}

/// Writes the heads to rows that follow one another, with `first` as their first column.
pub fn add(
    heads: &[Line],
    columns: &Columns,
    rules: &[Rule],
    first: u32,
    cells: &mut Gatherer,
) -> Result<(), String> {
    // From the bottom up, since a phrase spans only columns that have heads beneath it.
    let mut below: Vec<Vec<Placed>> = Vec::new();
    for line in heads.iter().rev() {
        let has_head_beneath = |column: usize| {
            let mut lower = below.iter().flatten().filter(|lower| lower.columns.contains(&column));
            lower.any(|lower| lower.is_figure || Unit::parse(&lower.text).is_none())
        };
        let phrases = line.phrases.iter().flat_map(|phrase| {
            let is_lowest = !columns.covered(phrase.span).any(has_head_beneath);
            is_lowest
                .then(|| pieces(phrase, columns))
                .flatten()
                .unwrap_or_else(|| vec![(phrase.text.clone(), phrase.span, phrase.kind)])
        });
        let mut placed = place(phrases, columns);
        spans::widen(&mut placed, &below, line, columns, rules);
        below.push(placed);
    }
    join_wrapped(&mut below);
    let last_row = heads.last().map_or(0, |line| line.row);
    for (line, row) in below.iter().filter(|line| !line.is_empty()).zip((0..=last_row).rev()) {
        for Placed { text, columns: Range { start, end }, .. } in line {
            let at = (row, first + *start as u32);
            cells.add_text(at, text)?;
            cells.merge(at, (row, first + *end as u32 - 1));
        }
    }
    Ok(())
}

/// Makes one cell of words that are wrapped over lines in the same columns, as `Depth of` and
/// `Section` are. Symbols and units keep their own lines. `lines` are from the bottom up.
fn join_wrapped(lines: &mut [Vec<Placed>]) {
    let is_words = |head: &Placed| {
        let has_word = head.text.split(' ').any(|word| {
            word.len() > 3 && word.chars().all(char::is_alphabetic)
                || among("web leg toe top per", &word.to_lowercase())
        });
        has_word && Unit::split_from(&head.text).1.is_none() && Unit::parse(&head.text).is_none()
    };
    for at in 1..lines.len() {
        let Some([lower, upper]) = lines.get_mut(at - 1..=at) else { continue };
        if lower.iter().any(|head| head.is_figure) {
            continue;
        }
        for head in upper.iter_mut().filter(|head| is_words(head)) {
            let is_rest = |rest: &mut Placed| rest.columns == head.columns && is_words(rest);
            if let Some(rest) = lower.extract_if(.., is_rest).next() {
                head.text = format!("{} {}", head.text, rest.text);
            }
        }
    }
}

/// The parts of a phrase that is the heads of narrow columns, with one space between them.
fn pieces(phrase: &Phrase, columns: &Columns) -> Option<Vec<(String, Span, Kind)>> {
    let covered = Some(columns.covered(phrase.span)).filter(|covered| covered.len() > 1)?;
    let words: Vec<(&str, Span)> =
        phrase.text.split(' ').zip(phrase.words.iter().copied()).collect();
    let piece = |part: &[(&str, Span)]| {
        let span = part.iter().map(|word| word.1).reduce(Span::with)?;
        let text = part.iter().map(|word| word.0).collect::<Vec<_>>().join(" ");
        (columns.covered(span).len() == 1).then_some((text, span, Kind::Text))
    };
    let parts = words.chunk_by(|a, b| columns.nearest(a.1) == columns.nearest(b.1));
    parts.map(piece).collect::<Option<Vec<_>>>().filter(|pieces| pieces.len() == covered.len())
}

/// Each phrase in one column, in order. Phrases that can only be in one column share it.
fn place(phrases: impl Iterator<Item = (String, Span, Kind)>, columns: &Columns) -> Vec<Placed> {
    let mut placed: Vec<Placed> = Vec::new();
    for (text, span, kind) in phrases {
        let covered = columns.covered(span);
        let free = placed.last().map_or(0, |last| last.columns.end);
        let mut at = columns.nearest(span);
        if at < free && (covered.contains(&free) || covered.is_empty() && covered.start == free) {
            at = free.min(columns.0.len().saturating_sub(1));
        }
        match placed.last_mut().filter(|_| at < free) {
            Some(last) => {
                last.text = format!("{} {text}", last.text);
                (last.span, last.is_figure) = (last.span.with(span), false);
            }
            None => placed.push(Placed {
                text,
                span,
                is_figure: kind == Kind::Figure,
                columns: at..at + 1,
            }),
        }
    }
    placed
}
