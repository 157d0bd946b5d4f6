//! A formula typeset from its tree, with stacked fractions and drawn roots. Sizes are in mm.

use crate::notation::{Formula, Markup, Piece};
use crate::render::house::{QUIET, TEXT};
use crate::render::picture::{Colour, Paint, Path, Picture, Spot, Text};
use crate::render::typeset::{Face, Fonts, Level, Rich};

/// The rest are in ems: the reach of a line of text, and the height of a fraction's bar.
const ASCENT: f64 = 0.8;
const DESCENT: f64 = 0.3;
const AXIS: f64 = 0.3;
const STROKE: f64 = 0.055;
/// Where the later lines of a long equation start.
const INDENT: f64 = 2.0;

/// Marks about a baseline at y = 0, starting at x = 0.
#[derive(Default)]
pub struct Part {
    picture: Picture,
    width: f64,
    ascent: f64,
    descent: f64,
    /// How gladly a line starts with it: 0 for never.
    opens: u8,
}

impl Part {
    /// Adds another, scaled, with the start of its baseline at `at`.
    fn add(&mut self, other: Self, at: Spot, scale: f64) {
        self.width = self.width.max(at.0 + other.width * scale);
        self.ascent = self.ascent.max(other.ascent * scale - at.1);
        self.descent = self.descent.max(other.descent * scale + at.1);
        self.picture.place(other.picture, at, scale);
    }

    fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut row = Self::default();
        parts.into_iter().for_each(|part| row.add(part, Spot(row.width, 0.0), 1.0));
        row
    }

    fn opening(self, opens: u8) -> Self {
        Self { opens, ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Setter<'a> {
    pub fonts: &'a Fonts,
    pub em: f64,
}

/// A symbol of a letter or two is italic. A name, such as FLR, and a subscript are not.
pub fn symbol(markup: &str) -> Rich {
    let mut rich = Rich::from(&Markup::from(markup));
    for run in rich.0.iter_mut().filter(|run| run.2 == Level::Base) {
        if (1..=2).contains(&run.0.chars().filter(|c| c.is_alphabetic()).count()) {
            run.1 = Face::Italic;
        }
    }
    rich
}

impl Setter<'_> {
    /// `room` is in ems, before it and after it.
    fn text(self, words: Rich, room: [f64; 2], colour: Colour) -> Part {
        let mut picture = Picture::default();
        let width = (room[0] + words.width(self.fonts) + room[1]) * self.em;
        picture.text(Text::new(Spot(room[0] * self.em, 0.0), self.em, colour, words));
        Part { picture, width, ascent: ASCENT * self.em, descent: DESCENT * self.em, opens: 0 }
    }

    fn scaled(self, scale: f64) -> Self {
        Self { em: self.em * scale, ..self }
    }

    fn stroke(self) -> Paint {
        Paint::stroke(TEXT, STROKE * self.em)
    }

    /// The parts that a line may break between.
    fn parts(self, formula: &Formula) -> Vec<Part> {
        let mut parts = Vec::new();
        for (index, piece) in formula.0.iter().enumerate() {
            let text = |words: &str, room| self.text(words.into(), room, TEXT);
            match piece {
                Piece::Number(digits) => parts.push(text(&digits.replace('-', "−"), [0.0; 2])),
                Piece::Symbol(markup) => parts.push(self.text(symbol(markup), [0.0, 0.06], TEXT)),
                Piece::Function(name) => parts.push(text(name, [0.0, 0.05])),
                Piece::Operator(sign) if index == 0 => parts.push(text(sign, [0.0; 2])),
                Piece::Operator(",") => {
                    parts.extend([text(",", [0.0, 0.35]), Part::default().opening(2)])
                }
                // Figures that only stood side by side would read as one number.
                Piece::Operator("·") if !is_between_figures(formula, index) => {
                    parts.push(text("", [0.16, 0.0]).opening(1))
                }
                Piece::Operator("·" | "×") => parts.push(text("×", [0.18; 2]).opening(1)),
                Piece::Operator(sign) => parts.push(text(sign, [0.25; 2]).opening(2)),
                Piece::Brackets(inner) => {
                    let inner = self.parts(inner);
                    let reach = |of: fn(&Part) -> f64| inner.iter().map(of).fold(0.0, f64::max);
                    let reach = [reach(|part| part.ascent), reach(|part| part.descent)];
                    parts.push(self.bracket("(", reach));
                    parts.extend(inner);
                    parts.push(self.bracket(")", reach));
                }
                Piece::Fraction(over, under) => parts.push(self.fraction(over, under)),
                Piece::Power(base, exponent) => {
                    parts.extend(self.parts(base));
                    let top = parts.last().map_or(0.0, |base: &Part| base.ascent);
                    let mut power = Part::default();
                    power.add(
                        self.scaled(0.72).whole(exponent),
                        Spot(0.0, 0.42 * self.em - top),
                        1.0,
                    );
                    parts.push(power);
                }
                Piece::Root(inner) => parts.push(self.root(inner)),
            }
        }
        parts
    }

    fn whole(self, formula: &Formula) -> Part {
        Part::row(self.parts(formula))
    }

    /// The font's own around one line of text, and otherwise a curve as tall as what it holds.
    fn bracket(self, sign: &str, [ascent, descent]: [f64; 2]) -> Part {
        if ascent + descent < 1.5 * self.em {
            return self.text(sign.into(), [0.0; 2], TEXT);
        }
        let (width, third) = (0.5 * self.em, (ascent + descent) / 3.0);
        let [tips, bow] = if sign == "(" { [0.85, 0.1] } else { [0.15, 0.9] }.map(|x| x * width);
        let (mut path, mut picture) = (Path::default(), Picture::default());
        path.move_to(Spot(tips, -ascent));
        path.curve_to([
            Spot(bow, 0.8 * third - ascent),
            Spot(bow, descent - 0.8 * third),
            Spot(tips, descent),
        ]);
        picture.path(path, self.stroke());
        Part { picture, width, ascent, descent, opens: 0 }
    }

    fn fraction(self, over: &Formula, under: &Formula) -> Part {
        let [over, under] = [over, under].map(|part| self.scaled(0.94).whole(part));
        let (bar, side, gap) = (-AXIS * self.em, 0.1 * self.em, 0.08 * self.em);
        let width = over.width.max(under.width) + 4.0 * side;
        let mut fraction = Part { width, ..Part::default() };
        let levels = [bar - gap - over.descent, bar + gap + under.ascent];
        for (part, y) in [over, under].into_iter().zip(levels) {
            let x = (width - part.width) / 2.0;
            fraction.add(part, Spot(x, y), 1.0);
        }
        fraction
            .picture
            .path(Path::through([Spot(side, bar), Spot(width - side, bar)]), self.stroke());
        fraction
    }

    fn root(self, inner: &Formula) -> Part {
        let (inner, em, mut root) = (self.whole(inner), self.em, Part::default());
        let (top, foot) = (-inner.ascent - 0.12 * em, inner.descent - 0.1 * em);
        root.add(inner, Spot(0.7 * em, 0.0), 1.0);
        let end = root.width + 0.08 * em;
        let hook = [Spot(0.06 * em, foot - 0.42 * em), Spot(0.18 * em, foot - 0.5 * em)];
        let sign =
            hook.into_iter().chain([Spot(0.36 * em, foot), Spot(0.62 * em, top), Spot(end, top)]);
        root.picture.path(Path::through(sign), self.stroke());
        Part { width: end + 0.08 * em, ascent: 0.1 * em - top, ..root }
    }

    /// `name = side = side`, and then a remark, in lines of at most `width`. Gives the first
    /// line's baseline too.
    pub fn equation<'f>(
        self,
        name: &str,
        sides: impl Iterator<Item = &'f Formula>,
        remark: &str,
        width: f64,
    ) -> (Picture, f64) {
        let mut parts = vec![self.text(symbol(name), [0.0, 0.06], TEXT)];
        for (index, side) in sides.enumerate() {
            parts.push(self.text("=".into(), [0.35; 2], TEXT).opening(if index == 0 {
                0
            } else {
                3
            }));
            parts.extend(self.parts(side));
        }
        let small = self.scaled(0.92);
        let lines =
            Rich::from(&Markup::from(remark)).lines(self.fonts, width / self.em - INDENT - 1.5);
        let lines = lines.into_iter().filter(|line| !line.is_empty());
        parts.extend(lines.map(|line| small.text(line, [1.5, 0.0], QUIET).opening(4)));

        let (mut all, mut baseline) = (Part::default(), None);
        while !parts.is_empty() {
            let indent = baseline.map_or(0.0, |_| INDENT * self.em);
            let count = line_length(&parts, width - indent);
            let line = Part::row(parts.drain(..count));
            // What cannot be broken is set smaller.
            let scale = ((width - indent) / line.width).min(1.0);
            let y = all.descent + 0.2 * self.em + line.ascent * scale;
            baseline.get_or_insert(y);
            all.add(line, Spot(indent, y), scale);
        }
        let size = Spot(width, all.descent + 0.15 * self.em);
        (Picture { size, ..all.picture }, baseline.unwrap_or(0.0))
    }
}

fn is_between_figures(formula: &Formula, index: usize) -> bool {
    let starts_with_figure = |piece: &Piece| match piece {
        Piece::Power(base, _) => matches!(base.0.first(), Some(Piece::Number(_))),
        other => matches!(other, Piece::Number(_)),
    };
    match formula.0.get(index - 1..=index + 1) {
        Some([Piece::Number(_), _, Piece::Fraction(..)]) => true,
        Some([_, _, next]) => starts_with_figure(next),
        _ => false,
    }
}

/// How many parts go on the next line: up to the best break that fits, or else to the first.
fn line_length(parts: &[Part], width: f64) -> usize {
    let mut used = 0.0;
    let fits = |part: &&Part| {
        used += part.width;
        used <= width
    };
    let fitting = parts.iter().take_while(fits).count();
    let breaks = || (1..parts.len()).filter(|&at| parts[at].opens > 0);
    let best = breaks().filter(|&at| at <= fitting).max_by_key(|&at| parts[at].opens);
    if fitting == parts.len() {
        fitting
    } else {
        best.or_else(|| breaks().next()).unwrap_or(parts.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::picture::{Mark, UNIT};

    fn number(digits: &str) -> Formula {
        Piece::Number(digits.into()).into()
    }

    fn texts(formula: &Formula, width: f64) -> Vec<Text> {
        let setter = Setter { fonts: &Fonts::default(), em: 3.0 };
        let marks = setter.equation("x", [formula].into_iter(), "", width).0.marks.into_iter();
        marks
            .filter_map(|mark| if let Mark::Text(text) = mark { Some(text) } else { None })
            .collect()
    }

    #[test]
    fn a_numerator_is_centred_above_its_denominator() {
        let set = texts(&Piece::Fraction(number("1"), number("222")).into(), 100.0);
        let [name, _, over, under] = set.as_slice() else { panic!("{set:?}") };
        assert!(over.at.1 < name.at.1 && name.at.1 < under.at.1);
        // One figure of 0.556 em stands out on each side.
        assert!((f64::from(over.at.0 - under.at.0) - 0.556 * f64::from(over.size)).abs() < 2.0);
    }

    #[test]
    fn a_long_sum_breaks_and_a_wide_root_shrinks() {
        let terms = (0..20).flat_map(|_| [Piece::Number("12345".into()), Piece::Operator("+")]);
        let sum = Formula(terms.chain(number("1").0).collect());
        for (formula, is_full_size) in [(sum.clone(), true), (Piece::Root(sum).into(), false)] {
            for text in texts(&formula, 60.0) {
                let end = f64::from(text.at.0)
                    + text.words.width(&Fonts::default()) * f64::from(text.size);
                assert!(end <= 60.1 * UNIT && (text.size == 300) == is_full_size, "{text:?}");
            }
        }
    }
}
