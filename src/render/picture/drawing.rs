//! A section drawn to scale from its true outline, with its dimensions and axes.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use super::model::{Colour, Paint, Path, Picture};
use super::pen::Pen;
use super::spot::{DOWN, LEFT, RIGHT, Spot, UP};
use crate::notation::Rounded;
use crate::render::typeset::Fonts;
use crate::section::outline::{Corner, Outline, Point};
use crate::section::{Bar, Dimension, Flanged, Section, Shape};

/// The longer side of the steel, in pixels.
const SIZE: f64 = 280.0;
/// How far an axis runs past the steel.
const OVERRUN: f64 = 14.0;

struct Drawing<'a> {
    section: &'a Section,
    outline: Outline,
    /// Pixels to the mm.
    scale: f64,
    /// The left and right of the steel, in mm.
    sides: (f64, f64),
    pen: Pen<'a>,
}

pub fn drawing(section: &Section, fonts: &Fonts, colour: Colour) -> Picture {
    let (d, b) = (section.shape.depth(), section.shape.width());
    let mut drawing = Drawing {
        section,
        outline: section.shape.outline(),
        scale: SIZE / d.max(b),
        sides: sides(section.shape),
        pen: Pen::new(fonts),
    };
    drawing.dimensions();
    drawing.axes();
    let steel = steel(&drawing.outline, |Point { x, y }| drawing.at(x, y));
    let description = format!("Cross-section of {}, in mm", section.designation);
    Picture { class: "drawing", description, ..drawing.pen.finish(steel, colour) }
}

/// The steel alone, in mm.
pub fn silhouette(shape: Shape, colour: Colour) -> Picture {
    let (left, d) = (sides(shape).0, shape.depth());
    let mut picture = Picture::of_size(Spot(shape.width(), d));
    picture
        .path(steel(&shape.outline(), |Point { x, y }| Spot(x - left, d - y)), Paint::fill(colour));
    picture
}

fn sides(shape: Shape) -> (f64, f64) {
    let (b, is_from_left) =
        (shape.width(), matches!(shape, Shape::Channel(_) | Shape::Angle { .. }));
    if is_from_left { (0.0, b) } else { (-b / 2.0, b / 2.0) }
}

/// The outline, with each arc as cubics of at most a quarter turn.
fn steel(outline: &Outline, at: impl Fn(Point) -> Spot) -> Path {
    let mut path = Path::default();
    for ring in &outline.rings {
        for (index, corner) in ring.iter().enumerate() {
            let start = at(corner.at(0.0));
            if index == 0 {
                path.move_to(start)
            } else {
                path.line_to(start)
            }
            let pieces =
                if corner.radius > 0.0 { (corner.sweep.abs() / FRAC_PI_2).ceil() } else { 0.0 };
            let handle = |along: f64, sense: f64| {
                let reach = sense * corner.radius * (corner.sweep / pieces / 4.0).tan() * 4.0 / 3.0;
                let (sin, cos) = (corner.start + along * corner.sweep).sin_cos();
                let Point { x, y } = corner.at(along);
                at(Point::new(x - reach * sin, y + reach * cos))
            };
            for piece in 0..pieces as u32 {
                let (from, to) = (f64::from(piece) / pieces, f64::from(piece + 1) / pieces);
                path.curve_to([handle(from, 1.0), handle(to, -1.0), at(corner.at(to))]);
            }
        }
        path.close();
    }
    path
}

impl Drawing<'_> {
    fn at(&self, x: f64, y: f64) -> Spot {
        Spot(x, -y) * self.scale
    }

    fn on(&self, corner: &Corner, along: f64) -> Spot {
        let Point { x, y } = corner.at(along);
        self.at(x, y)
    }

    fn words(&self, dimension: Dimension, mm: f64) -> String {
        format!("{} = {}", dimension.symbol(self.section.family), Rounded::trimmed(mm, 5))
    }

    /// An overall dimension between two points in mm.
    fn overall(
        &mut self,
        dimension: Dimension,
        [from, to]: [(f64, f64); 2],
        side: Spot,
        offset: f64,
    ) {
        let mm = if side.0 == 0.0 { to.0 - from.0 } else { to.1 - from.1 };
        let (ends, words) =
            ([from, to].map(|(x, y)| self.at(x, y)), self.words(dimension, mm.abs()));
        self.pen.dimension(ends, side, offset, words);
    }

    /// A plate that is `mm` thick, from the face at (x, y) towards its words.
    fn plate(&mut self, dimension: Dimension, mm: f64, (x, y): (f64, f64), towards: Spot) {
        let (from, words) = (self.at(x, y), self.words(dimension, mm));
        self.pen.thickness([from, from + towards * (mm * self.scale)], towards, 16.0, words);
    }

    /// Points from the open side at the outer ring's arc of this radius that is nearest to (x, y).
    fn radius(&mut self, dimension: Dimension, mm: f64, (x, y): (f64, f64)) {
        let distance = |corner: &&Corner| (corner.at(0.5).x - x).hypot(corner.at(0.5).y - y);
        let arcs = self
            .outline
            .rings
            .iter()
            .take(1)
            .flatten()
            .filter(|corner| mm > 0.0 && corner.radius == mm);
        if let Some(corner) = arcs.min_by(|a, b| distance(a).total_cmp(&distance(b))) {
            let outwards = Spot::heading(corner.start + corner.sweep / 2.0) * corner.sweep.signum();
            let (tip, words) = (self.on(corner, 0.5), self.words(dimension, mm));
            self.pen.leader(tip, outwards, 24.0, words);
        }
    }

    fn dimensions(&mut self) {
        use Dimension::*;
        let (shape, (left, right)) = (self.section.shape, self.sides);
        let d = shape.depth();
        match shape {
            Shape::RolledI(s) | Shape::Channel(s) | Shape::Tee(s) => self.flanged(s),
            Shape::TaperI { plates, r2 } => {
                self.flanged(plates);
                self.radius(R2, r2, (right, d));
            }
            Shape::WeldedI(g) => {
                let (top, bottom) = (g.top.b / 2.0, g.bottom.b / 2.0);
                self.overall(
                    D,
                    [(-top, d), (-bottom, 0.0)],
                    LEFT,
                    30.0 + (right - top) * self.scale,
                );
                self.overall(B, [(-top, d), (top, d)], UP, 34.0);
                self.plate(
                    Tw,
                    g.tw,
                    (-g.tw / 2.0, 0.6 * self.section.properties.centroid.y),
                    RIGHT,
                );
                self.flange(Tf, g.top.t, (top, d));
                if !g.has_equal_flanges() {
                    self.overall(B2, [(-bottom, 0.0), (bottom, 0.0)], DOWN, 24.0);
                    self.flange(Tf2, g.bottom.t, (bottom, g.bottom.t));
                }
            }
            Shape::Angle { b, t, r1, r2, .. } => {
                self.overall(D, [(0.0, 0.0), (0.0, d)], LEFT, 72.0);
                self.overall(B, [(0.0, 0.0), (b, 0.0)], DOWN, 72.0);
                self.plate(T, t, (0.85 * b, 0.0), UP);
                // The axes leave no room for leaders, so the radii are listed in the open corner.
                let radii = [("root", R1, r1), ("toe", R2, r2)];
                for (line, (place, dimension, mm)) in
                    radii.into_iter().enumerate().filter(|(_, r)| r.2 > 0.0)
                {
                    let spot = self.at(0.75 * b, d) + Spot(20.0, 6.0 + 18.0 * line as f64);
                    self.pen.label(spot, RIGHT, format!("{place} {}", self.words(dimension, mm)));
                }
            }
            Shape::Bar(Bar::Round { .. }) => {
                self.overall(D, [(0.0, 0.0), (0.0, d)], LEFT, 30.0 + SIZE / 2.0);
            }
            Shape::Bar(bar) => {
                self.overall(D, [(left, 0.0), (left, d)], LEFT, 30.0);
                if let Bar::Flat { t, .. } = bar {
                    self.plate(T, t, (left, 0.3 * d), RIGHT);
                }
            }
            Shape::Circular { t, .. } => {
                self.overall(D, [(0.0, 0.0), (0.0, d)], LEFT, 30.0 + SIZE / 2.0);
                let inside = (d / 2.0 - t) * FRAC_PI_4.cos();
                self.plate(T, t, (inside, d / 2.0 + inside), Spot::heading(FRAC_PI_4));
            }
            Shape::Rectangular { t, ro, .. } => {
                let offset = ro * self.scale;
                self.overall(D, [(left + ro, 0.0), (left + ro, d)], LEFT, 30.0 + offset);
                self.overall(B, [(left, d - ro), (right, d - ro)], UP, 34.0 + offset);
                self.plate(T, t, (right - t, 0.35 * d), RIGHT);
                self.radius(R1, ro, (right, 0.0));
            }
        }
    }

    fn flanged(&mut self, Flanged { d, b, tf, tw, r1 }: Flanged) {
        use Dimension::*;
        let (left, right) = self.sides;
        let web = if left == 0.0 { 0.0 } else { -tw / 2.0 };
        let is_tee = matches!(self.section.shape, Shape::Tee(_));
        self.overall(D, [(left, d), (if is_tee { web } else { left }, 0.0)], LEFT, 30.0);
        self.overall(B, [(left, d), (right, d)], UP, 34.0);
        self.plate(Tw, tw, (web, 0.3 * d), RIGHT);
        if matches!(self.section.shape, Shape::TaperI { .. }) {
            self.plate(Tf, tf, ((b + tw) / 4.0, tf), DOWN);
        } else {
            self.flange(Tf, tf, (right, d));
        }
        self.radius(R1, r1, (right, if is_tee { d } else { 0.0 }));
    }

    /// A flange's thickness, dimensioned beside the top corner of its toe.
    fn flange(&mut self, dimension: Dimension, mm: f64, (x, y): (f64, f64)) {
        let (ends, words) = ([self.at(x, y), self.at(x, y - mm)], self.words(dimension, mm));
        self.pen.narrow(ends, words);
    }

    /// Where an axis leaves the box around the steel, and a little beyond.
    fn exit(&self, direction: Spot) -> Spot {
        let Point { x, y } = self.section.properties.centroid;
        let sideways = if direction.0 > 0.0 { self.sides.1 - x } else { x - self.sides.0 };
        let upright = if direction.1 < 0.0 { self.section.shape.depth() - y } else { y };
        let reach = (sideways / direction.0.abs()).min(upright / direction.1.abs());
        self.at(x, y) + direction * (reach * self.scale + OVERRUN)
    }

    fn axes(&mut self) {
        let is_angle = matches!(self.section.shape, Shape::Angle { .. });
        for (direction, name) in
            [RIGHT, UP].into_iter().zip(if is_angle { ["n", "p"] } else { ["x", "y"] })
        {
            let (from, to) = (self.exit(direction * -1.0), self.exit(direction));
            self.pen.axis(from, to);
            // A tee's x axis is close under its flange, whose thickness is written on the right.
            match self.section.shape {
                Shape::Tee(_) if name == "x" => self.pen.label(from, LEFT, name),
                _ => self.pen.label(to, direction, name),
            }
        }
        if !is_angle {
            return;
        }
        // A load compresses the side that it comes from.
        let Point { x, y } = self.section.properties.centroid;
        let centroid = self.at(x, y);
        for (turn, load) in [(0.0, "B"), (FRAC_PI_2, "A"), (PI, "D"), (-FRAC_PI_2, "C")] {
            let direction = Spot::heading(self.section.properties.alpha + turn);
            let end = match load {
                "B" => centroid + direction * (0.5 * self.sides.1 * self.scale).max(60.0),
                _ => self.exit(direction),
            };
            self.pen.axis(centroid, end);
            self.pen.load(end + direction * 3.0, direction, load);
            match load {
                "B" => self.pen.label(end - direction * 12.0, direction.turned(), "x"),
                "A" => self.pen.label(end + direction.turned() * 2.0, direction.turned(), "y"),
                _ => {}
            }
        }
    }
}
