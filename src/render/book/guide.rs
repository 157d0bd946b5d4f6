//! The guide: each series' purpose, tables and assumptions, beside its formulas worked through.

use super::contents::numbered;
use crate::job::Series;
use crate::render::guide::Guide;
use crate::render::layout::{Flow, RowKind, Style, Target};
use crate::render::typeset::Rich;
use crate::render::working::UNITS;

const WORDS_WIDTH: f64 = 88.0;
/// More assumptions than this go below the examples, across the page.
const MOST_BESIDE: usize = 9;

/// Gives the way to each series.
pub fn lay(flow: &mut Flow, guides: &[Guide]) -> Vec<(Series, Target)> {
    flow.text(
        Style::Body
            .of(format!("Each example is the program's own working of a printed value. {UNITS}")),
    );
    let one = |(index, guide): (usize, &Guide)| {
        flow.gap(8.0);
        let fill = |flow: &mut Flow| {
            let target = flow.anchor(format!("series-{}", guide.introduction.series.number()));
            flow.text(Style::Subtitle.of(numbered(guide.introduction.series)));
            flow.gap(1.5);
            match guide.worked.examples.is_empty() {
                true => words(flow, guide),
                false => flow.beside(
                    WORDS_WIDTH,
                    |flow| words(flow, guide),
                    |flow| examples(flow, guide),
                ),
            }
            if guide.introduction.assumptions.len() > MOST_BESIDE {
                flow.heading("Assumptions");
                flow.in_columns(3, |flow| assumptions(flow, guide));
            }
            target
        };
        (guide.introduction.series, if index == 0 { fill(flow) } else { flow.together(fill) })
    };
    guides.iter().enumerate().map(one).collect()
}

fn words(flow: &mut Flow, guide: &Guide) {
    flow.text(Style::Body.of(&guide.purpose));
    flow.heading(format!("Tables: {}", guide.introduction.chapter));
    let mut listing = flow.listing(&[20.0, 0.0]);
    for (stem, title) in &guide.introduction.tables {
        listing.row(RowKind::Body, [Style::Note.of(stem), Style::Note.of(title)]);
    }
    flow.rows(listing);
    if (1..=MOST_BESIDE).contains(&guide.introduction.assumptions.len()) {
        flow.heading("Assumptions");
        assumptions(flow, guide);
    }
    if let Some(others) = &guide.elsewhere {
        flow.gap(1.5);
        flow.text(Style::Aside.of(others));
    }
}

fn assumptions(flow: &mut Flow, guide: &Guide) {
    for note in &guide.introduction.assumptions {
        flow.text(Style::Note.of(note).bulleted());
        flow.gap(0.6);
    }
}

fn examples(flow: &mut Flow, guide: &Guide) {
    flow.heading(format!("Worked example: {}", guide.worked.subject));
    flow.givens(&guide.worked.givens, 2);
    let mut steps = flow.steps();
    for example in &guide.worked.examples {
        steps.row(
            RowKind::Group,
            [Style::Cell.of(Rich::bold(&example.heading).then(". ").then(&example.outcome))],
        );
        example.steps.iter().for_each(|line| steps.step(line));
    }
    flow.rows(steps);
}
