//! The shapes of an SVG logo, drawn.

use krilla::geom::{Path, PathBuilder, Transform};
use krilla::num::NormalizedF32;
use krilla::paint::{Fill, FillRule, LineCap, LineJoin, Stroke};
use krilla::surface::Surface;
use kurbo::{Affine, BezPath, PathEl, Shape};

use super::glyphs::Setter;
use super::paths::paint_of;
use super::svg_items::{Artwork, Form, Item};
use crate::render::picture::{Spot, Text, UNIT};
use crate::render::typeset::Rich;

/// With the top left corner of its view at the origin.
pub fn draw(surface: &mut Surface, art: &Artwork, setter: &mut Setter) {
    let Some(view) = outline(&art.view.to_path(1.0)) else { return };
    push(surface, Affine::translate(-art.view.origin().to_vec2()));
    for item in art.items.iter().filter(|item| item.fill.or(item.stroke).is_some()) {
        match &item.form {
            Form::Path(path) => {
                // Text is not clipped, as it may be wider in our font than in its own.
                surface.push_clip_path(&view, &FillRule::NonZero);
                push(surface, item.transform);
                paint(surface, item);
                outline(path).iter().for_each(|path| surface.draw_path(path));
                surface.pop();
            }
            Form::Text { words, size, is_bold, anchor } => {
                push(surface, item.transform * Affine::scale(UNIT.recip()));
                let words = if *is_bold { Rich::bold(words) } else { words.into() };
                let colour = item.fill.or(item.stroke).map_or(0, |(colour, _)| colour);
                setter.text(
                    surface,
                    &Text::new(Spot::default(), *size, colour, words).anchored(*anchor),
                );
            }
        }
        surface.pop();
    }
    surface.pop();
}

fn push(surface: &mut Surface, transform: Affine) {
    let [a, b, c, d, e, f] = transform.as_coeffs().map(|number| number as f32);
    surface.push_transform(&Transform::from_row(a, b, c, d, e, f));
}

fn paint(surface: &mut Surface, item: &Item) {
    let share = |opacity| NormalizedF32::new(opacity).unwrap_or(NormalizedF32::ONE);
    let rule = if item.is_even_odd { FillRule::EvenOdd } else { FillRule::NonZero };
    surface.set_fill(item.fill.map(|(colour, opacity)| Fill {
        paint: paint_of(colour),
        opacity: share(opacity),
        rule,
    }));
    surface.set_stroke(item.stroke.map(|(colour, opacity)| Stroke {
        paint: paint_of(colour),
        opacity: share(opacity),
        width: item.stroke_width as f32,
        line_cap: if item.has_round_caps { LineCap::Round } else { LineCap::Butt },
        line_join: if item.has_round_joins { LineJoin::Round } else { LineJoin::Miter },
        miter_limit: 4.0,
        dash: None,
    }));
}

fn outline(path: &BezPath) -> Option<Path> {
    let mut builder = PathBuilder::new();
    for element in path {
        match element {
            PathEl::MoveTo(to) => builder.move_to(to.x as f32, to.y as f32),
            PathEl::LineTo(to) => builder.line_to(to.x as f32, to.y as f32),
            PathEl::QuadTo(a, to) => {
                builder.quad_to(a.x as f32, a.y as f32, to.x as f32, to.y as f32)
            }
            PathEl::CurveTo(a, b, to) => {
                let [a, b, to] = [a, b, to].map(|point| (point.x as f32, point.y as f32));
                builder.cubic_to(a.0, a.1, b.0, b.1, to.0, to.1);
            }
            PathEl::ClosePath => builder.close(),
        }
    }
    builder.finish()
}
