//! Which columns a head such as "About x-axis" stands over. Its rules say so if it has any, and
//! otherwise the heads that it is centred on.

use std::ops::Range;

use super::columns::Columns;
use super::line::{Line, Rule, Span};
use crate::input::unit::Unit;
use crate::input::{grade, text};

/// A head that has no rules spans no more columns than this on either side of its own.
const REACH: usize = 12;
/// How far, in ems, a centred head may seem to be from the middle of its columns.
const NEAR: f32 = 0.8;

/// A phrase of the heads, in its columns.
pub struct Placed {
    pub text: String,
    pub span: Span,
    pub is_figure: bool,
    pub columns: Range<usize>,
}

/// Widens the phrases of one line that span several columns. `below` are the lower lines, from
/// the bottom up.
pub fn widen(
    placed: &mut [Placed],
    below: &[Vec<Placed>],
    line: &Line,
    columns: &Columns,
    rules: &[Rule],
) {
    let under = |column: usize| {
        let mut lower = below.iter().rev().flatten();
        lower.find(|head| head.columns.contains(&column))
    };
    let lower: Vec<Option<&Placed>> = (0..columns.0.len()).map(under).collect();
    let surroundings = Surroundings { line, columns, rules, lower };
    for at in 0..placed.len() {
        let start =
            at.checked_sub(1).and_then(|at| placed.get(at)).map_or(0, |left| left.columns.end);
        let right = placed.get(at + 1);
        let end = right.map_or(columns.0.len(), |right| {
            right.columns.start.min(columns.covered(right.span).start)
        });
        let Some(head) = placed.get_mut(at).filter(|head| !head.is_figure) else { continue };
        let free = start..end.max(head.columns.end);
        let range = (surroundings.ruled(head, &free))
            .or_else(|| surroundings.over_pieces(head, &free))
            .or_else(|| surroundings.centred(head, &free));
        head.columns = range.unwrap_or(head.columns.clone());
    }
}

/// The letter of `About x-axis` or `Axis z-z`.
fn axis_named(head: &str) -> Option<char> {
    let words = text::words(head);
    words.iter().find(|word| text::among("axis about", word))?;
    words.iter().find(|word| word.len() == 1)?.chars().next()
}

/// The letter of `I_x` or `Zey`.
fn axis_of_symbol(head: &str) -> Option<char> {
    head.chars().skip(1).find(|c| "xyz".contains(*c)).filter(|_| head.chars().count() < 7)
}

struct Surroundings<'a> {
    line: &'a Line,
    columns: &'a Columns,
    rules: &'a [Rule],
    /// The nearest head beneath, in each column.
    lower: Vec<Option<&'a Placed>>,
}

impl Surroundings<'_> {
    fn lower(&self, column: usize) -> Option<&Placed> {
        self.lower.get(column).copied().flatten()
    }

    /// The columns between the sides of the head's cell, or over the rule beneath it.
    fn ruled(&self, head: &Placed, free: &Range<usize>) -> Option<Range<usize>> {
        let (em, baseline, middle) = (self.line.em, self.line.baseline, head.span.middle());
        let sides = self.rules.iter().filter(|rule| {
            !rule.is_across() && (rule.top..rule.bottom).contains(&(baseline - 0.3 * em))
        });
        let sides = sides.map(|rule| rule.span.middle());
        let left = sides.clone().filter(|&x| x < middle).reduce(f32::max);
        let right = sides.filter(|&x| x > middle).reduce(f32::min);
        let is_beneath =
            |rule: &&Rule| rule.is_across() && (baseline..baseline + 1.3 * em).contains(&rule.top);
        let beneath = self.rules.iter().filter(is_beneath).map(|rule| rule.span);
        let columns_in = |cell: Span| {
            let start = self.columns.0.partition_point(|column| column.middle() < cell.left);
            start..self.columns.0.partition_point(|column| column.middle() < cell.right)
        };
        // A rule across the whole table says nothing.
        let fitting = |cell: Span| {
            let range = columns_in(cell);
            let is_own = (1..self.columns.0.len()).contains(&range.len())
                && free.start <= range.start
                && range.end <= free.end;
            (is_own && cell.holds(middle) && cell.lines_up(head.span, em)).then_some(range)
        };
        // A rule beneath may be drawn column by column.
        let widest =
            || beneath.filter_map(fitting).filter(|range| range.len() > 1).max_by_key(Range::len);
        left.zip(right).and_then(|(left, right)| fitting(Span { left, right })).or_else(widest)
    }

    /// `Designation`, over the first columns where they are its pieces.
    fn over_pieces(&self, head: &Placed, free: &Range<usize>) -> Option<Range<usize>> {
        let is_piece = |column: &usize| {
            self.lower(*column)
                .is_none_or(|lower| lower.text.chars().count() < 3 || lower.text == "kg/m")
        };
        let is_name = text::words(&head.text)
            .iter()
            .any(|word| text::among("designation section size", word));
        let width = |span: Span| span.right - span.left;
        self.columns
            .0
            .get(head.columns.start)
            .filter(|own| width(**own) < 0.6 * width(head.span))?;
        let pieces = (0..free.end.min(8)).take_while(is_piece).count();
        let ranges =
            (head.columns.end..=pieces).filter(|_| is_name && free.start == 0).map(|end| 0..end);
        let scored = ranges.filter_map(|range| Some((self.off_centre(head, &range)?, range)));
        let near = scored
            .filter(|(offset, _)| head.columns.start > 0 && *offset < 2.0 * NEAR * self.line.em);
        near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, range)| range)
    }

    fn centred(&self, head: &Placed, free: &Range<usize>) -> Option<Range<usize>> {
        let (em, own) = (self.line.em, head.columns.start);
        let (beneath, axis) = (self.lower(own)?, axis_named(&head.text));
        let is_alike = |column: &usize| {
            self.lower(*column).is_some_and(|lower| {
                let is_other_axis =
                    axis.zip(axis_of_symbol(&lower.text)).is_some_and(|(a, b)| a != b);
                lower.is_figure == beneath.is_figure && !is_other_axis
            })
        };
        let start = own - (free.start..own).rev().take_while(is_alike).count();
        let end = own + 1 + (own + 1..free.end).take_while(is_alike).count();
        let figures = self.lower.iter().flatten().filter(|lower| lower.is_figure).count();
        if beneath.is_figure && end - start == figures {
            return Some(start..end);
        }
        let covered = self.columns.covered(head.span);
        if self.is_set_left() {
            // As in a spreadsheet, it is taken to run on over the blank cells to its right.
            let first = covered.start.max(free.start).min(own);
            return Some(first..first + 1);
        }
        let is_group =
            axis.is_some() || beneath.is_figure || !grade::in_text(&head.text).is_empty();
        let is_stacked =
            head.span.lines_up(beneath.span, 0.2 * em) || Unit::parse(&beneath.text).is_some();
        if covered.len() < 2 && is_stacked && !is_group {
            return None;
        }
        let ranges = (start.max(own.saturating_sub(REACH))..=own)
            .flat_map(|first| (own + 1..=end.min(own + 1 + REACH)).map(move |end| first..end));
        let scored = ranges.filter_map(|range| Some((self.off_centre(head, &range)?, range)));
        let scored = scored.filter(|(_, range)| !self.repeats(range) && !self.cuts_a_group(range));
        let (near, far): (Vec<_>, Vec<_>) = scored.partition(|(offset, _)| *offset < NEAR * em);
        let widest = near.into_iter().map(|(_, range)| range).max_by_key(Range::len);
        let nearest = || far.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, range)| range);
        widest.or_else(nearest)
    }

    /// Whether each phrase of the line starts where a column does.
    fn is_set_left(&self) -> bool {
        self.line.phrases.iter().all(|phrase| {
            let ink = self.ink(self.columns.covered(phrase.span).start);
            ink.is_some_and(|ink| (ink.left - phrase.span.left).abs() < 0.1 * self.line.em)
        })
    }

    fn cuts_a_group(&self, range: &Range<usize>) -> bool {
        let ends = [range.start, range.end - 1].into_iter().filter_map(|at| self.lower(at));
        ends.map(|lower| &lower.columns).any(|own| own.start < range.start || own.end > range.end)
    }

    /// Whether one head comes twice in these columns, as `I` does under two axes.
    fn repeats(&self, range: &Range<usize>) -> bool {
        let own =
            range.clone().filter_map(|at| self.lower(at).filter(|lower| lower.columns.start == at));
        let mut texts: Vec<&str> = own.map(|lower| lower.text.as_str()).collect();
        texts.sort_unstable();
        texts.windows(2).any(|pair| pair.first() == pair.last())
    }

    /// A column's values and its own head.
    fn ink(&self, column: usize) -> Option<Span> {
        let values = *self.columns.0.get(column)?;
        Some(
            self.lower(column)
                .filter(|lower| lower.columns.len() == 1)
                .map_or(values, |lower| values.with(lower.span)),
        )
    }

    /// How far a head is from the middle of some columns. A cell that is set to the right starts
    /// where the one before it ends.
    fn off_centre(&self, head: &Placed, range: &Range<usize>) -> Option<f32> {
        let (first, last) = (self.ink(range.start)?, self.ink(range.end - 1)?);
        let before = range.start.checked_sub(1).and_then(|at| self.ink(at));
        let lefts = [
            first.left,
            before.map_or(first.left, |ink| (ink.right + 0.5 * self.line.em).min(first.left)),
        ];
        lefts
            .map(|left| (left.midpoint(last.right) - head.span.middle()).abs())
            .into_iter()
            .reduce(f32::min)
    }
}
