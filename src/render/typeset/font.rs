//! The fonts: a job's own, and Liberation Sans for whatever those lack.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, MetadataProvider};

/// The room for a character that no font has, in ems. A browser may find one this wide.
const MISSING_WIDTH: f32 = 1.1;

static BUILT_IN: LazyLock<[Typeface; 3]> = LazyLock::new(|| {
    let files: [&[u8]; 3] = [
        include_bytes!("../../../fonts/LiberationSans-Regular.ttf"),
        include_bytes!("../../../fonts/LiberationSans-Bold.ttf"),
        include_bytes!("../../../fonts/LiberationSans-Italic.ttf"),
    ];
    files.map(|bytes| Typeface::new(bytes.into()).unwrap_or_default())
});

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Face {
    #[default]
    Regular,
    Bold,
    Italic,
}

/// One font file, and the glyph and advance of each character in it.
#[derive(Default)]
pub struct Typeface {
    pub bytes: Cow<'static, [u8]>,
    glyphs: HashMap<char, (u32, f32)>,
    /// The same, by code, for the characters that make up nearly all of a book.
    ascii: Vec<Option<(u32, f32)>>,
}

#[derive(Clone, Copy)]
pub struct Glyph {
    /// Which of `Fonts::typeface` has it.
    pub typeface: usize,
    pub id: u32,
    /// In ems.
    pub advance: f32,
    /// Whether it is a box, standing for a character that no font has.
    pub is_missing: bool,
}

/// By default, Liberation Sans alone. Arial has the same widths.
#[derive(Default)]
pub struct Fonts {
    /// The job's regular font, and then its bold one.
    pub own: Vec<Typeface>,
}

impl Typeface {
    /// `None` unless it is a TrueType or OpenType font with outlines. Of a collection, the first.
    pub fn new(bytes: Cow<'static, [u8]>) -> Option<Self> {
        let font = FontRef::from_index(&bytes, 0).ok()?;
        font.outline_glyphs().format()?;
        let em = f32::from(font.metrics(Size::unscaled(), LocationRef::default()).units_per_em);
        let metrics = font.glyph_metrics(Size::unscaled(), LocationRef::default());
        let glyph = |(code, id): (u32, skrifa::GlyphId)| {
            let advance = Some(metrics.advance_width(id)? / em).filter(|ems| *ems < 4.0)?;
            (id.to_u32() != 0).then_some((char::from_u32(code)?, (id.to_u32(), advance)))
        };
        let glyphs: HashMap<_, _> = font.charmap().mappings().filter_map(glyph).collect();
        let ascii = ('\0'..='\u{7f}').map(|c| glyphs.get(&c).copied()).collect();
        (!glyphs.is_empty()).then_some(Self { bytes, glyphs, ascii })
    }

    fn find(&self, c: char) -> Option<(u32, f32)> {
        self.ascii.get(c as usize).copied().unwrap_or_else(|| self.glyphs.get(&c).copied())
    }
}

impl Fonts {
    pub fn count(&self) -> usize {
        BUILT_IN.len() + self.own.len()
    }

    pub fn typeface(&self, index: usize) -> &Typeface {
        BUILT_IN.get(index).unwrap_or_else(|| &self.own[index - BUILT_IN.len()])
    }

    pub fn glyph(&self, c: char, face: Face) -> Glyph {
        let c = if c.is_control() { ' ' } else { c };
        // Italics are for symbols, which keep to the built-in font.
        let own = BUILT_IN.len()..self.count();
        let (first, last) = match face {
            Face::Regular => (own.clone().next(), None),
            Face::Bold => (own.clone().next_back(), own.clone().next()),
            Face::Italic => (None, own.clone().next()),
        };
        let found = |typeface: usize| {
            let (id, advance) = self.typeface(typeface).find(c)?;
            Some(Glyph { typeface, id, advance, is_missing: false })
        };
        let glyph = first.and_then(found).or_else(|| found(face as usize)).or_else(|| found(last?));
        glyph.unwrap_or_else(|| {
            let id = BUILT_IN[0].find('□').map_or(0, |(id, _)| id);
            Glyph { typeface: 0, id, advance: MISSING_WIDTH, is_missing: true }
        })
    }

    /// In ems. Nothing is kerned, so that figures keep their columns.
    pub fn width(&self, text: &str, face: Face) -> f64 {
        text.chars().map(|c| f64::from(self.glyph(c, face).advance)).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn widths_are_those_that_adobe_gives_for_helvetica() {
        let fonts = Fonts::default();
        for (text, face, thousandths) in [
            ("11", Face::Regular, 1112.0),
            ("Wi.", Face::Regular, 1444.0),
            ("b", Face::Bold, 611.0),
        ] {
            assert!((fonts.width(text, face) * 1000.0 - thousandths).abs() < 1.0, "{text}");
        }
        assert!(fonts.glyph('梁', Face::Bold).is_missing);
        assert!(!fonts.glyph('φ', Face::Italic).is_missing);
    }
}
