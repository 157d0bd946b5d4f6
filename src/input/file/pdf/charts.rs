//! Charts, whose scales and labels would otherwise pass for rows of values.

use super::words::Piece;
use crate::input::file::page::{Rule, Span};
use crate::input::number;

/// A curve is at least this wide, in points.
const NARROWEST: f32 = 40.0;
const MOST_CURVES: usize = 500;
/// A frame with more numbers than this inside it is a table that something is drawn over.
const MOST_NUMBERS: usize = 12;

/// The frame of each chart: its curves, with the axes and grid lines that run through them.
pub fn find(curves: &[Rule], rules: &[Rule]) -> Vec<Rule> {
    let mut charts: Vec<Rule> = Vec::new();
    let is_wide = |curve: &&Rule| curve.span.right - curve.span.left > NARROWEST;
    for curve in curves.iter().filter(is_wide).take(MOST_CURVES) {
        if charts.iter().any(|chart| touch(chart, curve)) {
            continue;
        }
        // The upright lines give the height, and those across that they meet give the width.
        let grown = |frame: Rule, is_across: bool| {
            let met =
                rules.iter().filter(|rule| rule.is_across() == is_across && touch(&frame, rule));
            met.fold(frame, |frame, rule| union(&frame, rule))
        };
        let frame = grown(grown(grown(*curve, false), true), false);
        let own = curves.iter().filter(|other| touch(&frame, other));
        charts.push(own.fold(frame, |frame, other| union(&frame, other)));
    }
    charts
}

/// Takes out the words within each chart, and its scales and labels around it.
pub fn remove_text(charts: &[Rule], words: &mut Vec<Piece<String>>) {
    for chart in charts {
        let is_within = |word: &Piece<String>, [left, right, above, below]: [f32; 4]| {
            let span = Span {
                left: chart.span.left - left * word.em,
                right: chart.span.right + right * word.em,
            };
            span.holds(word.span.left)
                && span.holds(word.span.middle())
                && (chart.top - above * word.em..chart.bottom + below * word.em)
                    .contains(&word.baseline)
        };
        let inside =
            words.iter().filter(|word| is_within(word, [0.0; 4]) && number::is_figure(&word.text));
        if inside.count() <= MOST_NUMBERS {
            words.retain(|word| {
                !is_within(word, [6.5, 12.0, 0.2, 1.0]) && !is_within(word, [3.0, 3.0, 0.0, 3.6])
            });
        }
    }
}

fn touch(a: &Rule, b: &Rule) -> bool {
    a.span.gap(b.span) < 1.0 && a.top.max(b.top) - a.bottom.min(b.bottom) < 1.0
}

fn union(a: &Rule, b: &Rule) -> Rule {
    Rule { span: a.span.with(b.span), top: a.top.min(b.top), bottom: a.bottom.max(b.bottom) }
}
