//! A cross-section's boundary of lines and arcs, and integrals over the area inside it.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::sync::LazyLock;

/// Eight-point Gauss-Legendre rule on −1..1, as (±position, weight). It is exact on a line,
/// and good to about 1e-10 on a quarter circle.
const GAUSS: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];

/// A point in mm, with y upwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    fn towards(self, angle: f64, distance: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::new(self.x + distance * cos, self.y + distance * sin)
    }

    fn bearing_to(self, other: Self) -> f64 {
        (other.y - self.y).atan2(other.x - self.x)
    }
}

/// A corner of the boundary: an arc, whose radius is zero where the corner is sharp.
/// Angles are in radians, anticlockwise from the x axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Corner {
    pub centre: Point,
    pub radius: f64,
    pub start: f64,
    pub sweep: f64,
}

impl Corner {
    /// The arc that rounds the turn at `vertex`.
    fn fillet(before: Point, vertex: Point, after: Point, radius: f64) -> Self {
        let heading = before.bearing_to(vertex);
        let sweep = (vertex.bearing_to(after) - heading + PI).rem_euclid(TAU) - PI;
        let inwards = heading + FRAC_PI_2.copysign(sweep);
        let tangent_point = vertex.towards(heading, -radius * (sweep / 2.0).tan().abs());
        Self { centre: tangent_point.towards(inwards, radius), radius, start: inwards + PI, sweep }
    }

    /// The point a fraction `t` along the arc.
    pub fn at(&self, t: f64) -> Point {
        if self.radius == 0.0 {
            self.centre
        } else {
            self.centre.towards(self.start + t * self.sweep, self.radius)
        }
    }

    /// The Gauss sum over a quarter circle about `middle`. Most arcs are one, and turning the one
    /// set of points spares nearly all the sines.
    fn integrate_quarter(&self, middle: f64, f: &impl Fn(Point) -> f64) -> f64 {
        static TURNS: LazyLock<[(f64, f64); 4]> =
            LazyLock::new(|| GAUSS.map(|(s, _)| (s * FRAC_PI_2 / 2.0).sin_cos()));
        let (sin, cos) = (self.start + middle * self.sweep).sin_cos();
        let (x, y) = (self.radius * cos, self.radius * sin);
        let term = |sin: f64, cos: f64| {
            let (x, y) = (x * cos - y * sin, y * cos + x * sin);
            f(Point::new(self.centre.x + x, self.centre.y + y)) * x * self.sweep
        };
        let pairs = GAUSS.iter().zip(&*TURNS);
        pairs.map(|((_, w), &(sin, cos))| w * (term(-sin, cos) + term(sin, cos))).sum()
    }

    /// How far along the arc an angle lies, if it lies on it.
    fn fraction_at(&self, angle: f64) -> Option<f64> {
        let t = ((angle - self.start) * self.sweep.signum()).rem_euclid(TAU) / self.sweep.abs();
        (t > 0.0 && t < 1.0).then_some(t)
    }
}

/// Rounds each vertex of a polygon, given as (x, y, radius).
pub fn rounded_polygon(vertices: &[(f64, f64, f64)]) -> Vec<Corner> {
    let count = vertices.len();
    let point = |i: usize| Point::new(vertices[i % count].0, vertices[i % count].1);
    (0..count)
        .map(|i| Corner::fillet(point(i + count - 1), point(i), point(i + 1), vertices[i].2))
        .collect()
}

enum Edge {
    Line(Point, Point),
    Arc(Corner),
}

impl Edge {
    /// The point a fraction `t` along, and dy/dt there.
    fn at(&self, t: f64) -> (Point, f64) {
        match self {
            Self::Line(a, b) => {
                let point = Point::new(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
                (point, b.y - a.y)
            }
            Self::Arc(arc) => {
                let point = arc.at(t);
                (point, (point.x - arc.centre.x) * arc.sweep)
            }
        }
    }

    /// The fractions, in order, at which the edge crosses a level; 1 stands for no crossing.
    fn crossings(&self, level: f64) -> [f64; 2] {
        let [first, second] = match self {
            Self::Line(a, b) => {
                let t = (level - a.y) / (b.y - a.y);
                [(t > 0.0 && t < 1.0).then_some(t), None]
            }
            Self::Arc(arc) => {
                let angle = ((level - arc.centre.y) / arc.radius).asin();
                [arc.fraction_at(angle), arc.fraction_at(PI - angle)]
            }
        }
        .map(|t| t.unwrap_or(1.0));
        [first.min(second), first.max(second)]
    }

    /// ∫ f dy between two fractions of the edge.
    fn integrate(&self, from: f64, to: f64, f: &impl Fn(Point) -> f64) -> f64 {
        let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
        if half == 0.0 {
            return 0.0;
        }
        if let Self::Arc(arc) = self
            && (arc.sweep.abs() * half - FRAC_PI_2 / 2.0).abs() < 1e-13
        {
            return half * arc.integrate_quarter(middle, f);
        }
        let term = |t: f64| {
            let (point, dy) = self.at(t);
            f(point) * dy
        };
        let pair = |&(s, w): &(f64, f64)| w * (term(middle - s * half) + term(middle + s * half));
        half * GAUSS.iter().map(pair).sum::<f64>()
    }
}

/// Closed rings of corners joined by straight lines: anticlockwise around steel,
/// clockwise around a hole.
#[derive(Clone, Debug)]
pub struct Outline {
    pub rings: Vec<Vec<Corner>>,
}

impl Outline {
    fn edges(&self) -> impl Iterator<Item = Edge> {
        self.rings.iter().flat_map(|ring| {
            let following = ring.iter().cycle().skip(1);
            ring.iter().zip(following).flat_map(|(corner, next)| {
                let arc = (corner.radius > 0.0).then_some(Edge::Arc(*corner));
                arc.into_iter().chain([Edge::Line(corner.at(1.0), next.at(0.0))])
            })
        })
    }

    /// ∬ (∂f/∂x) dA, which Green's theorem turns into ∮ f dy.
    pub fn integrate(&self, f: impl Fn(Point) -> f64) -> f64 {
        self.edges().map(|edge| edge.integrate(0.0, 1.0, &f)).sum()
    }

    /// As `integrate`, for an `f` that jumps or kinks at y = `level`.
    fn integrate_across(&self, level: f64, f: impl Fn(Point) -> f64) -> f64 {
        let in_pieces = |edge: Edge| {
            let [a, b] = edge.crossings(level);
            edge.integrate(0.0, a, &f) + edge.integrate(a, b, &f) + edge.integrate(b, 1.0, &f)
        };
        self.edges().map(in_pieces).sum()
    }

    /// The outline as seen from axes at `origin`, turned anticlockwise by `angle`.
    pub fn in_axes(&self, origin: Point, angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        let moved = |corner: &Corner| {
            let (x, y) = (corner.centre.x - origin.x, corner.centre.y - origin.y);
            Corner {
                centre: Point::new(x * cos + y * sin, y * cos - x * sin),
                start: corner.start - angle,
                ..*corner
            }
        };
        let rings = self.rings.iter().map(|ring| ring.iter().map(moved).collect());
        Self { rings: rings.collect() }
    }

    /// The length of the outer ring.
    pub fn perimeter(&self) -> f64 {
        let ring = &self.rings[0];
        let to_next = |(corner, next): (&Corner, &Corner)| {
            let (from, to) = (corner.at(1.0), next.at(0.0));
            corner.radius * corner.sweep.abs() + (to.x - from.x).hypot(to.y - from.y)
        };
        ring.iter().zip(ring.iter().cycle().skip(1)).map(to_next).sum()
    }

    pub fn area(&self) -> f64 {
        self.integrate(|p| p.x)
    }

    pub fn centroid(&self, area: f64) -> Point {
        Point::new(self.integrate(|p| p.x * p.x / 2.0) / area, self.integrate(|p| p.x * p.y) / area)
    }

    /// The least and the greatest y.
    pub fn y_range(&self) -> (f64, f64) {
        let extremes = self.rings.iter().flatten().flat_map(|corner| {
            let (top, bottom) = (corner.fraction_at(FRAC_PI_2), corner.fraction_at(-FRAC_PI_2));
            [Some(0.0), Some(1.0), top, bottom].into_iter().flatten().map(|t| corner.at(t).y)
        });
        extremes.fold((f64::MAX, f64::MIN), |(low, high), y| (low.min(y), high.max(y)))
    }

    /// The y that halves the area, by false position (the Illinois method).
    pub fn plastic_axis(&self, area: f64) -> f64 {
        let (low, high) = self.y_range();
        // Each is a level, and how much more area lies above it than below.
        let (mut older, mut newer) = ((low, area), (high, -area));
        for _ in 0..100 {
            let level = (older.0 * newer.1 - newer.0 * older.1) / (newer.1 - older.1);
            let surplus = self.integrate_across(level, |p| p.x * (p.y - level).signum());
            older =
                if (surplus > 0.0) == (newer.1 > 0.0) { (older.0, older.1 / 2.0) } else { newer };
            newer = (level, surplus);
            if surplus.abs() < 1e-9 * area {
                break;
            }
        }
        newer.0
    }

    /// The first moment of the area on both sides of a level.
    pub fn plastic_modulus(&self, level: f64) -> f64 {
        self.integrate_across(level, |p| p.x * (p.y - level).abs())
    }
}
