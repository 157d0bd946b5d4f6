//! Text as glyphs, at the widths that the layout measured.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io;

use krilla::geom::{Point, Transform};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};

use super::paths;
use crate::render::picture::{Anchor, Text};
use crate::render::typeset::{Face, Fonts, Run};

const MOST_NAMED: usize = 10;

pub struct Setter<'a> {
    fonts: &'a Fonts,
    embedded: Vec<Font>,
    /// The glyphs of the line in hand, and the typeface of each.
    glyphs: Vec<KrillaGlyph>,
    typefaces: Vec<usize>,
    /// Each character that no font has, and the first text that holds it.
    missing: BTreeMap<char, String>,
    /// The first text in a script whose letters must be joined or reordered.
    unshaped: Option<String>,
}

impl<'a> Setter<'a> {
    pub fn new(fonts: &'a Fonts) -> io::Result<Self> {
        let embed = |index| match &fonts.typeface(index).bytes {
            Cow::Borrowed(bytes) => Font::new((*bytes).into(), 0),
            Cow::Owned(bytes) => Font::new(bytes.clone().into(), 0),
        };
        let embedded: Option<Vec<Font>> = (0..fonts.count()).map(embed).collect();
        let embedded = embedded.ok_or_else(|| io::Error::other("its font cannot be embedded"))?;
        let (glyphs, typefaces, missing, unshaped) = Default::default();
        Ok(Self { fonts, embedded, glyphs, typefaces, missing, unshaped })
    }

    /// Adds text that starts at this byte of the line. Gives its width in ems.
    fn add(&mut self, text: &str, face: Face, start: usize) -> f32 {
        let mut width = 0.0;
        for (at, c) in text.char_indices() {
            let glyph = self.fonts.glyph(c, face);
            if glyph.is_missing {
                self.missing.entry(c).or_insert_with(|| text.to_owned());
            } else if matches!(c, '\u{590}'..='\u{109f}' | '\u{1780}'..='\u{17ff}') {
                self.unshaped.get_or_insert_with(|| text.to_owned());
            }
            let bytes = start + at..start + at + c.len_utf8();
            self.glyphs.push(KrillaGlyph::new(
                GlyphId::new(glyph.id),
                glyph.advance,
                0.0,
                0.0,
                0.0,
                bytes,
                None,
            ));
            self.typefaces.push(glyph.typeface);
            width += glyph.advance;
        }
        width
    }

    fn draw(&mut self, surface: &mut Surface, (mut x, y): (f32, f32), size: f32, line: &str) {
        let mut rest = self.glyphs.as_slice();
        for alike in self.typefaces.chunk_by(|a, b| a == b) {
            let (glyphs, font) = (&rest[..alike.len()], self.embedded[alike[0]].clone());
            surface.draw_glyphs(
                Point::from_xy(x.round(), y.round()),
                glyphs,
                font,
                line,
                size,
                false,
            );
            x += glyphs.iter().map(|glyph| glyph.x_advance).sum::<f32>() * size;
            rest = &rest[alike.len()..];
        }
        self.glyphs.clear();
        self.typefaces.clear();
    }

    pub fn text(&mut self, surface: &mut Surface, text: &Text) {
        let (mut x, y, size) = (text.at.0 as f32, text.at.1 as f32, text.size as f32);
        paths::fill_with(surface, text.colour);
        if text.reads_upwards {
            surface.push_transform(&Transform::from_row(0.0, -1.0, 1.0, 0.0, x - y, x + y));
        }
        x -= match text.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => text.words.width(self.fonts) as f32 * size / 2.0,
            Anchor::End => text.words.width(self.fonts) as f32 * size,
        };
        for Run(words, face, level) in &text.words.0 {
            let (scale, drop) = level.scale_and_drop();
            let (own, width) = (size * scale as f32, self.add(words, *face, 0));
            self.draw(surface, (x, y + drop as f32 * size), own, words);
            x += width * own;
        }
        if text.reads_upwards {
            surface.pop();
        }
    }

    /// A row of cells as one run of glyphs, which is far smaller and quicker than a run for each.
    pub fn cells(&mut self, surface: &mut Surface, y: i32, size: i32, cells: &str, rights: &[i32]) {
        let (size, mut start, mut first, mut reached) = (size as f32, 0, None, 0.0);
        for (cell, &right) in cells.split_terminator('\t').zip(rights) {
            let before = self.glyphs.len().checked_sub(1);
            let left = right as f32 - self.add(cell, Face::Regular, start) * size;
            match before {
                Some(last) => self.glyphs[last].x_advance += (left - reached) / size,
                None => first = Some(left),
            }
            reached = if cell.is_empty() { left } else { right as f32 };
            start += cell.len() + 1;
        }
        self.draw(surface, (first.unwrap_or(0.0), y as f32), size, cells);
    }

    pub fn warnings(&self) -> Vec<String> {
        let quoted = |text: &str| text.chars().take(60).collect::<String>();
        let mut warnings = Vec::new();
        if let Some(text) = self.missing.values().next() {
            let named = self.missing.keys().take(MOST_NAMED);
            let mut named: Vec<String> =
                named.map(|&c| format!("{c} (U+{:04X})", u32::from(c))).collect();
            if self.missing.len() > MOST_NAMED {
                named.push(format!("and {} more", self.missing.len() - MOST_NAMED));
            }
            warnings.push(format!(
                "its font lacks {}, so a box is printed, as in \"{}\". Name a font that has them \
                 with `font` in a job",
                named.join(", "),
                quoted(text)
            ));
        }
        warnings.extend(self.unshaped.iter().map(|text| {
            format!(
                "\"{}\" is printed letter by letter from the left, which is wrong for its script",
                quoted(text)
            )
        }));
        warnings
    }
}
