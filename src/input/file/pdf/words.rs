//! From glyphs to words, with their subscripts as `M_sx` and their superscripts as `10⁶`.

use crate::input::file::page::{Rule, Span};
use crate::input::file::styled::Style;

/// A gap of more than this, in ems, parts two words.
const SPACE: f32 = 0.17;
/// A word is joined only to one of this many that are still open.
const MOST_OPEN: usize = 400;

/// A glyph or a word, in a frame where it reads to the right.
#[derive(Clone, Debug)]
pub struct Piece<T> {
    pub text: T,
    pub span: Span,
    pub baseline: f32,
    pub em: f32,
    /// Where a space that is typed after it ends.
    pub space_to: Option<f32>,
}

/// `glyphs` are in the order that they are drawn.
pub fn words(glyphs: impl Iterator<Item = Piece<char>>, rules: &[Rule]) -> Vec<Piece<String>> {
    let mut fragments = fragments(glyphs, rules);
    fragments.sort_by(|a, b| a.span.left.total_cmp(&b.span.left));
    let (mut words, mut open): (Vec<Piece<String>>, Vec<Open>) = (Vec::new(), Vec::new());
    for fragment in fragments {
        words.extend(
            open.extract_if(.., |open| open.word.span.right + open.word.em < fragment.span.left)
                .map(|open| open.word),
        );
        if !open.iter_mut().rev().take(MOST_OPEN).any(|open| open.take(&fragment)) {
            open.push(Open { last: fragment.clone(), word: fragment });
        }
        if open.len() > 2 * MOST_OPEN {
            words.extend(open.drain(..MOST_OPEN).map(|open| open.word));
        }
    }
    words.extend(open.into_iter().map(|open| open.word));
    words
}

/// Glyphs that are drawn one after another on one baseline.
fn fragments(glyphs: impl Iterator<Item = Piece<char>>, rules: &[Rule]) -> Vec<Piece<String>> {
    let mut across: Vec<&Rule> = rules.iter().filter(|rule| rule.is_across()).collect();
    across.sort_by(|a, b| a.top.total_cmp(&b.top));
    let is_struck = |glyph: &Piece<char>| {
        let (top, bottom) = (glyph.baseline - 0.42 * glyph.em, glyph.baseline - 0.18 * glyph.em);
        let near = across.iter().skip(across.partition_point(|rule| rule.top < top));
        near.take_while(|rule| rule.top < bottom)
            .take(200)
            .any(|rule| rule.span.holds(glyph.span.middle()))
    };
    let mut fragments: Vec<Piece<String>> = Vec::new();
    let mut previous: Option<Piece<char>> = None;
    // The baseline and size of the last glyph that was no subscript, and whether it is struck out.
    let mut host = (0.0, 0.0, false);
    for glyph in glyphs {
        let is_level = |baseline: f32| (baseline - glyph.baseline).abs() < 0.06 * glyph.em;
        // Bold type may be faked by drawing each glyph twice.
        let is_again = |last: Piece<char>| {
            last.text == glyph.text
                && is_level(last.baseline)
                && (last.span.left - glyph.span.left).abs() < 0.1 * glyph.em
        };
        if previous.replace(glyph.clone()).is_some_and(is_again) {
            continue;
        }
        let touches = |last: &&mut Piece<String>| {
            last.space_to.is_none()
                && (-0.3..SPACE).contains(&((glyph.span.left - last.span.right) / glyph.em))
        };
        let last = fragments.last_mut().filter(touches);
        if glyph.text.is_whitespace() {
            last.into_iter().for_each(|last| last.space_to = Some(glyph.span.right));
            continue;
        }
        // An underline passes through a subscript.
        if !(glyph.em < 0.92 * host.1 && (0.0..0.45 * host.1).contains(&(glyph.baseline - host.0)))
        {
            host = (glyph.baseline, glyph.em, is_struck(&glyph));
        }
        let (mut buffer, struck) =
            ([0; 4], host.2.then(|| Style::STRUCK.apply(&glyph.text.to_string())));
        let text = struck.as_deref().unwrap_or(glyph.text.encode_utf8(&mut buffer));
        match last.filter(|last| is_level(last.baseline) && (last.em / glyph.em - 1.0).abs() < 0.1)
        {
            Some(last) => {
                last.text.push_str(text);
                last.span = last.span.with(glyph.span);
            }
            None => fragments.push(Piece {
                text: text.to_owned(),
                span: glyph.span,
                baseline: glyph.baseline,
                em: glyph.em,
                space_to: None,
            }),
        }
    }
    fragments
}

/// A word that more may be added to, and the fragment that was added last.
struct Open {
    word: Piece<String>,
    last: Piece<String>,
}

impl Open {
    /// Adds the fragment, if it is more of this word.
    fn take(&mut self, next: &Piece<String>) -> bool {
        let Self { word, last } = self;
        let em = word.em.max(next.em);
        let (gap, drop) =
            ((next.span.left - word.span.right) / em, (next.baseline - word.baseline) / em);
        if drop.abs() > 0.65 {
            return false;
        }
        let is_beside_last = (next.baseline - last.baseline).abs() < 0.06 * em;
        if is_beside_last
            && next.text == last.text
            && (next.span.left - last.span.left).abs() < 0.1 * em
        {
            return true;
        }
        let (is_smaller, is_larger) = (next.em < 0.92 * word.em, word.em < 0.92 * next.em);
        let touches = (-0.3..SPACE).contains(&gap) && word.space_to.is_none();
        // A subscript may stand under a superscript, and a footnote mark a little way off.
        let is_script = (is_smaller || touches && !is_larger) && next.span.left > word.span.left;
        if is_script
            && drop < -0.15
            && gap > -1.0
            && gap < 0.4
            && (touches || gap < 0.0 || next.text.chars().count() <= 3)
        {
            word.text.push_str(&Style::RAISED.apply(&next.text));
        } else if is_script && drop > 0.06 && drop < 0.45 && gap > -1.0 && gap < 0.25 {
            word.text.extend((!is_beside_last || last.baseline == word.baseline).then_some('_'));
            word.text.push_str(&next.text);
        } else if touches && is_larger && drop > 0.15 {
            word.text = Style::RAISED.apply(&word.text) + &next.text;
            (word.baseline, word.em) = (next.baseline, next.em);
        } else if touches && drop.abs() <= 0.15 {
            word.text.push_str(&next.text);
            word.em = em;
        } else {
            return false;
        }
        (word.span, word.space_to) = (word.span.with(next.span), next.space_to);
        *last = next.clone();
        true
    }
}
