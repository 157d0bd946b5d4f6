//! Lines and fills.

use krilla::color::rgb;
use krilla::geom::PathBuilder;
use krilla::paint::{Fill, FillRule, Stroke, StrokeDash};
use krilla::surface::Surface;

use crate::render::picture::{Colour, Paint, Path, Point, Step};

pub fn paint_of(colour: Colour) -> krilla::paint::Paint {
    let [_, red, green, blue] = colour.to_be_bytes();
    rgb::Color::new(red, green, blue).into()
}

/// A stroke that was left set would outline text as well.
pub fn fill_with(surface: &mut Surface, colour: Colour) {
    surface.set_stroke(None);
    surface.set_fill(Some(Fill { paint: paint_of(colour), ..Fill::default() }));
}

pub fn draw(surface: &mut Surface, path: &Path, paint: &Paint) {
    let mut builder = PathBuilder::new();
    for &step in &path.0 {
        match step {
            Step::Move(Point(x, y)) => builder.move_to(x as f32, y as f32),
            Step::Line(Point(x, y)) => builder.line_to(x as f32, y as f32),
            Step::Curve(points) => {
                let [a, b, c] = points.map(|Point(x, y)| (x as f32, y as f32));
                builder.cubic_to(a.0, a.1, b.0, b.1, c.0, c.1);
            }
            Step::Close => builder.close(),
        }
    }
    let Some(path) = builder.finish() else { return };
    let fill =
        |colour| Fill { paint: paint_of(colour), rule: FillRule::EvenOdd, ..Fill::default() };
    let array: Vec<f32> = paint.dashes.iter().map(|&length| length as f32).collect();
    surface.set_fill(paint.fill.map(fill));
    surface.set_stroke(paint.stroke.map(|(colour, width)| Stroke {
        paint: paint_of(colour),
        width: width as f32,
        dash: (!array.is_empty()).then_some(StrokeDash { array, offset: 0.0 }),
        ..Stroke::default()
    }));
    surface.draw_path(&path);
}
