//! From the ink of a page to its lines, whichever way the page is turned.

use kurbo::{Affine, Point, Rect};

use super::charts;
use super::ink::{Glyph, Ink};
use super::words::{self, Piece};
use crate::fault::LINES_TO_A_PAGE;
use crate::input::file::page::{self, Line, Rule, Span, Word};

/// Lines that are further apart than this, in ems, have a blank line between them.
const BLANK: f32 = 2.4;
/// A gap of no more than this, in ems, is a space.
const WIDEST_SPACE: f32 = 0.37;

/// The lines of the page with this zero-based number, and its rules.
pub fn of(ink: Ink, page: u32) -> (Vec<Line>, Vec<Rule>) {
    let count = |turns: &u8| ink.glyphs.iter().filter(|glyph| glyph.turns == *turns).count();
    let main = (0..4).rev().max_by_key(count).unwrap_or(0);
    let upright = |rects: &[Rect]| -> Vec<Rule> {
        rects.iter().map(|&rect| rule(unturn(main).transform_rect_bbox(rect))).collect()
    };
    let mut rules = upright(&ink.rules);
    let charts = charts::find(&upright(&ink.curves), &rules);
    let mut words = words_turned(&ink.glyphs, main, &rules);
    words.extend(sideways(&ink.glyphs, main, &words));
    charts::remove_text(&charts, &mut words);
    rules.extend(upright(&ink.edges));

    let mut lines: Vec<Line> = Vec::new();
    for level in levels(words) {
        let Some(mut line) = line(level) else { continue };
        let next = lines.last().map_or(page * LINES_TO_A_PAGE, |last| {
            let is_blank = line.below(last) > if last.has_values() { BLANK + 0.6 } else { BLANK };
            last.row + 1 + u32::from(is_blank)
        });
        line.row = next.min((page + 1) * LINES_TO_A_PAGE - 2);
        lines.push(line);
    }
    // Only the rules near lines of words can say what a head spans.
    let near: Vec<&Line> = lines.iter().filter(|line| !line.has_values()).take(200).collect();
    rules.retain(|rule| {
        near.iter().any(|line| {
            rule.top < line.baseline + 2.0 * line.em && rule.bottom > line.baseline - line.em
        })
    });
    (lines, rules)
}

/// Takes text with this many quarter turns to a frame where it reads to the right.
fn unturn(turns: u8) -> Affine {
    let [a, b] = [[1.0, 0.0], [0.0, -1.0], [-1.0, 0.0], [0.0, 1.0]][usize::from(turns % 4)];
    Affine::new([a, b, -b, a, 0.0, 0.0])
}

fn rule(rect: Rect) -> Rule {
    Rule {
        span: Span { left: rect.x0 as f32, right: rect.x1 as f32 },
        top: rect.y0 as f32,
        bottom: rect.y1 as f32,
    }
}

fn words_turned(glyphs: &[Glyph], turns: u8, rules: &[Rule]) -> Vec<Piece<String>> {
    let piece = |glyph: &Glyph| {
        let Point { x, y } = unturn(turns) * glyph.origin;
        let span = Span { left: x as f32, right: (x + glyph.advance) as f32 };
        Piece {
            text: glyph.character,
            span,
            baseline: y as f32,
            em: glyph.em as f32,
            space_to: None,
        }
    };
    words::words(glyphs.iter().filter(|glyph| glyph.turns == turns).map(piece), rules)
}

/// Heads that are set on end over narrow columns, each as one word at its foot. Text on end
/// beside the others is the running head of a turned page.
fn sideways(glyphs: &[Glyph], main: u8, upright: &[Piece<String>]) -> Vec<Piece<String>> {
    let Some(width) = upright.iter().map(|word| word.span).reduce(Span::with) else {
        return Vec::new();
    };
    let mut heads = Vec::new();
    for turns in [(main + 1) % 4, (main + 3) % 4] {
        let to_main = unturn(main) * unturn(turns).inverse();
        for line in levels(words_turned(glyphs, turns, &[])).into_iter().filter_map(line) {
            for phrase in line.phrases {
                let top = line.baseline - 0.7 * line.em;
                let own = Rect::new(
                    phrase.span.left.into(),
                    top.into(),
                    phrase.span.right.into(),
                    line.baseline.into(),
                );
                let Rule { span, bottom, .. } = rule(to_main.transform_rect_bbox(own));
                let head = Piece {
                    text: phrase.text.replace(' ', "\u{a0}"),
                    span,
                    baseline: bottom,
                    em: line.em,
                    space_to: None,
                };
                heads.extend(width.holds(span.middle()).then_some(head));
            }
        }
    }
    heads
}

/// Words by their baselines, from the top down. A cell that is centred between two lines joins
/// the upper.
fn levels(mut words: Vec<Piece<String>>) -> Vec<Vec<Piece<String>>> {
    words.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
    let mut exact: Vec<Vec<Piece<String>>> = Vec::new();
    let drop = |level: &[Piece<String>], word: &Piece<String>| {
        level.first().map_or(0.0, |first| (word.baseline - first.baseline) / word.em.max(first.em))
    };
    for word in words {
        match exact.last_mut().filter(|level| drop(level, &word) < 0.3) {
            Some(level) => level.push(word),
            None => exact.push(vec![word]),
        }
    }
    exact.dedup_by(|lower, upper| {
        let is_clear =
            |word: &Piece<String>| upper.iter().all(|other| other.span.gap(word.span) > 0.0);
        let joins = lower.first().is_some_and(|word| drop(upper, word) < 0.85)
            && lower.len() * upper.len() < 10_000
            && lower.iter().all(is_clear);
        if joins {
            upper.append(lower);
        }
        joins
    });
    exact
}

fn line(mut level: Vec<Piece<String>>) -> Option<Line> {
    let middle = level.get(level.len() / 2)?;
    let (baseline, em) = (middle.baseline, middle.em);
    level.sort_by(|a, b| a.span.left.total_cmp(&b.span.left));
    let (mut words, mut reach, mut is_proportional) = (Vec::new(), f32::NEG_INFINITY, true);
    for Piece { text, span, em, space_to, .. } in level {
        words.push(Word { text, span, is_close: span.left <= reach });
        is_proportional &= space_to.is_none_or(|end| end - span.right < 0.45 * em);
        reach = (span.right + WIDEST_SPACE * em)
            .max(space_to.map_or(span.right, |end| end.min(span.right + 0.7 * em) + 0.12 * em));
    }
    let wide_gaps = words.iter().skip(1).filter(|word| !word.is_close).count();
    let phrases = page::phrases(&words, is_proportional && 3 * wide_gaps >= words.len());
    (!words.iter().all(Word::is_rule)).then_some(Line { row: 0, page: 0, baseline, em, phrases })
}
