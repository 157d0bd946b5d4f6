//! What is drawn on a page: its glyphs, its straight rules and its curves.

use hayro_interpret::font::{Glyph as Drawn, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps,
    InterpreterCache, InterpreterSettings, SoftMask, TransformExt, interpret,
};
use kurbo::{Affine, BezPath, PathEl, Point, Rect, Vec2};

/// A page of dense tables has about 10,000 glyphs.
const MOST_GLYPHS: usize = 300_000;
const MOST_STROKES: usize = 20_000;
/// Forms that draw one another can multiply without end.
const MOST_OPERATIONS: usize = 3_000_000;
/// A filled box no thicker than this, in points, is a rule.
const THICKEST_RULE: f64 = 2.5;

/// Positions are in points, from the top left of the page as it is shown.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    pub character: char,
    /// On the baseline.
    pub origin: Point,
    pub advance: f64,
    pub em: f64,
    /// How many quarter turns clockwise its line is from reading to the right.
    pub turns: u8,
}

#[derive(Default)]
pub struct Ink {
    pub glyphs: Vec<Glyph>,
    /// Each has no width, or no height.
    pub rules: Vec<Rect>,
    /// The bottom edges of filled boxes, such as shaded cells.
    pub edges: Vec<Rect>,
    /// The bounds of each open line that bends, as a chart's curves do.
    pub curves: Vec<Rect>,
    page: Rect,
    picture_area: f64,
    /// How many filled shapes have the size of letters.
    outlines: usize,
    operations: usize,
}

/// Panics if the page is over a limit, since hayro has no other way to be stopped.
pub fn of<'a>(page: &Page<'a>, content: &[u8], fonts: &InterpreterCache<'a>) -> Ink {
    let (width, height) = page.render_dimensions();
    let mut ink = Ink { page: Rect::new(0.0, 0.0, width.into(), height.into()), ..Ink::default() };
    let to_shown = page.initial_transform(true).to_kurbo();
    let mut context =
        Context::new(to_shown, ink.page, fonts, page.xref(), InterpreterSettings::default());
    interpret(TypedIter::new(content), page.resources(), &mut context, &mut ink);
    ink
}

impl Ink {
    /// Whether the page is a picture or outlines, with at most a heading and a stamp as text.
    pub fn is_scanned(&self) -> bool {
        let digits = self.glyphs.iter().filter(|glyph| glyph.character.is_ascii_digit()).count();
        let is_pictured = self.picture_area > 0.25 * self.page.area() || self.outlines > 500;
        is_pictured && digits < 20 && self.glyphs.len() < 200
    }

    pub fn is_unnamed(&self) -> bool {
        let unnamed =
            self.glyphs.iter().filter(|glyph| glyph.character == char::REPLACEMENT_CHARACTER);
        4 * unnamed.count() > self.glyphs.len()
    }

    fn count(&mut self) {
        self.operations += 1;
        if self.operations > MOST_OPERATIONS || self.glyphs.len() > MOST_GLYPHS {
            std::panic::resume_unwind(Box::new(()));
        }
    }

    fn add_stroke(&mut self, points: &[Point], is_closed: bool) {
        let segments =
            points.iter().zip(points.iter().skip(1).chain(points.first().filter(|_| is_closed)));
        let (mut bends, mut slanted, mut straight) = (0, 0.0, 0.0);
        for (&from, &to) in segments {
            let bounds = Rect::from_points(from, to);
            if bounds.width().min(bounds.height()) > 0.01 {
                (bends, slanted) = (bends + 1, slanted + from.distance(to));
            } else {
                straight += from.distance(to);
                self.rules.extend((from.distance(to) > 2.0).then_some(bounds));
            }
        }
        let bounds =
            points.iter().map(|&point| Rect::from_points(point, point)).reduce(|a, b| a.union(b));
        self.curves.extend(bounds.filter(|_| !is_closed && bends >= 3 && 4.0 * slanted > straight));
    }

    fn add_fill(&mut self, points: &[Point]) {
        let Some(bounds) =
            points.iter().map(|&point| Rect::from_points(point, point)).reduce(|a, b| a.union(b))
        else {
            return;
        };
        let Point { x, y } = bounds.center();
        match (bounds.width() <= THICKEST_RULE, bounds.height() <= THICKEST_RULE) {
            _ if points.len() > 6 => self.outlines += usize::from(bounds.height() < 20.0),
            (false, true) => self.rules.push(Rect::new(bounds.x0, y, bounds.x1, y)),
            (true, false) => self.rules.push(Rect::new(x, bounds.y0, x, bounds.y1)),
            (false, false) => self.edges.push(Rect { y0: bounds.y1, ..bounds }),
            (true, true) => {}
        }
    }
}

impl<'a> Device<'a> for Ink {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, _: &DrawMode) {
        self.count();
        for glyph in run.glyphs() {
            let placing = props.transform * glyph.transform();
            let [a, b, c, d, x, y] = placing.as_coeffs();
            let (along, origin) = (Vec2::new(a, b), Point::new(x, y));
            // Glyphs are drawn 1000 units to the em, and italics may be slanted ones.
            let em = 1000.0 * along.cross(Vec2::new(c, d)).abs() / along.length();
            let turns = match (a.abs() > 12.0 * b.abs(), b.abs() > 12.0 * a.abs()) {
                (true, _) => {
                    if a > 0.0 {
                        0
                    } else {
                        2
                    }
                }
                (_, true) => {
                    if b > 0.0 {
                        1
                    } else {
                        3
                    }
                }
                // A watermark, or a label on a curve.
                _ => continue,
            };
            let width = match &**glyph {
                Drawn::Outline(outline) => outline.advance_width(),
                Drawn::Type3(drawn) => drawn.advance_width(),
            };
            let advance = f64::from(width.unwrap_or(500.0)).abs() * along.length();
            if !(em.is_finite() && em > 0.0 && advance.is_finite() && self.page.contains(origin)) {
                continue;
            }
            // A font of drawn glyphs may have any scale.
            let em = if advance > 4.0 * em { 2.0 * advance } else { em };
            let whole =
                Glyph { character: char::REPLACEMENT_CHARACTER, origin, advance, em, turns };
            match glyph.as_unicode() {
                Some(BfString::Char(character)) => {
                    self.glyphs.push(Glyph { character: named(character), ..whole })
                }
                Some(BfString::String(ligature)) => {
                    let advance = advance / ligature.chars().count().min(8) as f64;
                    for (at, character) in (0..8).zip(ligature.chars()) {
                        let origin = origin + along.normalize() * advance * f64::from(at);
                        self.glyphs.push(Glyph {
                            character: named(character),
                            origin,
                            advance,
                            ..whole
                        });
                    }
                }
                None => self.glyphs.push(whole),
            }
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.count();
        if self.rules.len() + self.edges.len() + self.curves.len() > MOST_STROKES {
            return;
        }
        for part in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            let points: Vec<Point> = part
                .iter()
                .filter_map(PathEl::end_point)
                .map(|point| props.transform * point)
                .collect();
            let is_closed = part.last() == Some(&PathEl::ClosePath);
            match mode {
                _ if points.iter().any(|point| !point.is_finite()) => {}
                DrawMode::Fill(_) => self.add_fill(&points),
                _ => self.add_stroke(&points, is_closed),
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.count();
        let pixels = Affine::scale_non_uniform(image.width().into(), image.height().into());
        let drawn = (props.transform * pixels).transform_rect_bbox(Rect::new(0.0, 0.0, 1.0, 1.0));
        self.picture_area += drawn.intersect(self.page).area();
    }

    fn push_clip_path(&mut self, _: &ClipPath) {
        self.count();
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {
        self.count();
    }

    fn pop_clip(&mut self) {}

    fn pop_transparency_group(&mut self) {}
}

/// Word gives the Symbol font's characters private codes, by their places in that font.
fn named(character: char) -> char {
    const SYMBOL: [(u32, char); 12] = [
        (0x61, 'α'),
        (0x62, 'β'),
        (0x64, 'δ'),
        (0x66, 'φ'),
        (0x6a, 'φ'),
        (0x6c, 'λ'),
        (0x6d, 'μ'),
        (0xb4, '×'),
        (0x2d, '−'),
        (0xa3, '≤'),
        (0xb3, '≥'),
        (0xc6, 'φ'),
    ];
    match u32::from(character).checked_sub(0xf000).filter(|&code| code < 0x100) {
        Some(code) => (SYMBOL.iter().find(|(own, _)| *own == code).map(|(_, symbol)| *symbol))
            .or(char::from_u32(code).filter(|plain| (' '..='?').contains(plain)))
            .unwrap_or(char::REPLACEMENT_CHARACTER),
        None if character.is_control() && !character.is_whitespace() => char::REPLACEMENT_CHARACTER,
        None => character,
    }
}
