//! The columns of a table, from where its values stand.

use std::cmp::Reverse;
use std::ops::Range;

use super::line::{Line, Span};

/// A table has no more columns than this. Any further cell joins its nearest.
const MOST_COLUMNS: usize = 256;

/// From left to right, and never overlapping.
#[derive(Clone, Debug, Default)]
pub struct Columns(pub Vec<Span>);

impl Columns {
    pub fn of(rows: &[&Line]) -> Self {
        let mut fullest_first = rows.to_vec();
        fullest_first.sort_by_key(|line| Reverse(line.phrases.len()));
        let mut columns = Self::default();
        for phrase in fullest_first.iter().flat_map(|line| &line.phrases) {
            let covered = columns.covered(phrase.span);
            match columns.0.get_mut(covered.clone()) {
                Some([own]) => *own = own.with(phrase.span),
                Some([]) => columns.insert(phrase.span),
                // A cell that runs over several columns must not join them.
                _ => {}
            }
        }
        columns.join_ragged(rows);
        columns
    }

    /// Adds a column where there is none.
    pub fn insert(&mut self, span: Span) {
        let covered = self.covered(span);
        if covered.is_empty() && self.0.len() < MOST_COLUMNS {
            self.0.insert(covered.start, span);
        }
    }

    /// Joins close neighbours that no row fills both of, such as centred dashes beside figures
    /// that are set to the right.
    fn join_ragged(&mut self, rows: &[&Line]) {
        let mut are_apart = vec![false; self.0.len()];
        for pair in rows.iter().flat_map(|line| line.phrases.windows(2)) {
            if let [left, right] = pair {
                let (left, right) = (self.nearest(left.span), self.nearest(right.span));
                are_apart
                    .get_mut(left)
                    .filter(|_| right == left + 1)
                    .into_iter()
                    .for_each(|is| *is = true);
            }
        }
        let em = rows.first().map_or(0.0, |line| line.em);
        let mut joined: Vec<Span> = Vec::new();
        let mut may_join = false;
        for (&span, is_apart) in self.0.iter().zip(are_apart) {
            match joined.last_mut().filter(|last| may_join && last.gap(span) < 0.7 * em) {
                Some(last) => (*last, may_join) = (last.with(span), false),
                None => {
                    joined.push(span);
                    may_join = !is_apart;
                }
            }
        }
        self.0 = joined;
    }

    /// The columns that a span overlaps. If there are none, the range is empty, at its place.
    pub fn covered(&self, span: Span) -> Range<usize> {
        let start = self.0.partition_point(|column| column.right <= span.left);
        start..self.0.partition_point(|column| column.left < span.right).max(start)
    }

    /// The column that a span overlaps most, or else is nearest to.
    pub fn nearest(&self, span: Span) -> usize {
        let covered = self.covered(span);
        let near =
            self.0.iter().enumerate().take(covered.end + 1).skip(covered.start.saturating_sub(1));
        near.min_by(|a, b| a.1.gap(span).total_cmp(&b.1.gap(span))).map_or(0, |(at, _)| at)
    }

    /// Whether most of these columns, moved right by `shift`, stand under the others, one to one.
    pub fn continues(&self, upper: &Self, shift: f32) -> bool {
        let covered = self.0.iter().map(|span| upper.covered(span.shifted(shift)));
        let under: Vec<Range<usize>> = covered.filter(|range| !range.is_empty()).collect();
        under.iter().all(|range| range.len() == 1)
            && under.is_sorted_by(|a, b| a.start < b.start)
            && 4 * under.len() >= 3 * self.0.len()
    }
}
