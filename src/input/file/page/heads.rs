//! Gives each phrase of a table's heads to its column, or to the several that it spans.

use std::ops::Range;

use super::columns::Columns;
use super::line::{Kind, Line, Phrase, Rule, Span};
use super::spans::{self, Placed};
use crate::input::file::gather::Gatherer;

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
    let last_row = heads.last().map_or(0, |line| line.row);
    for (line, row) in heads.iter().rev().zip((0..=last_row).rev()) {
        let is_lowest = below.iter().all(|lower| spans::are_units(lower));
        let phrases =
            line.phrases.iter().flat_map(|phrase| pieces(phrase, columns, line.em, is_lowest));
        let mut placed = place(phrases, columns);
        spans::widen(&mut placed, &below, line, columns, rules);
        for Placed { text, columns: Range { start, end }, .. } in &placed {
            let at = (row, first + *start as u32);
            cells.add_text(at, text)?;
            cells.merge(at, (row, first + *end as u32 - 1));
        }
        below.push(placed);
    }
    Ok(())
}

/// A phrase, or its parts where it is the heads of narrow columns with one space between them.
fn pieces(
    phrase: &Phrase,
    columns: &Columns,
    em: f32,
    is_lowest: bool,
) -> Vec<(String, Span, Kind)> {
    let whole = || vec![(phrase.text.clone(), phrase.span, phrase.kind)];
    let covered = columns.covered(phrase.span);
    if covered.len() < 2 || phrase.words.is_empty() {
        return whole();
    }
    let words: Vec<(&str, Span)> =
        phrase.text.split(' ').zip(phrase.words.iter().copied()).collect();
    let mut pieces = Vec::new();
    for part in words.chunk_by(|a, b| columns.nearest(a.1) == columns.nearest(b.1)) {
        let span = part.iter().map(|word| word.1).reduce(Span::with).unwrap_or(phrase.span);
        let column = columns.0.get(columns.nearest(span));
        let is_aligned = column.is_some_and(|column| span.lines_up(*column, 0.15 * em));
        if columns.covered(span).len() != 1 || !(is_aligned || is_lowest) {
            return whole();
        }
        pieces.push((
            part.iter().map(|word| word.0).collect::<Vec<_>>().join(" "),
            span,
            Kind::Text,
        ));
    }
    if pieces.len() == covered.len() { pieces } else { whole() }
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
