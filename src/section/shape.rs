//! The shapes, their dimensions in mm, and the outline of each.

use super::outline::{Corner, Outline, rounded_polygon};

/// The slope of a taper flange's inner face.
const TAPER_DEGREES: f64 = 8.0;

/// A flange's width and thickness.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flange {
    pub b: f64,
    pub t: f64,
}

/// The dimensions of a rolled I, a channel or a tee.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flanged {
    pub d: f64,
    pub b: f64,
    pub tf: f64,
    pub tw: f64,
    pub r1: f64,
}

/// The dimensions of a welded I.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Girder {
    pub d: f64,
    pub tw: f64,
    pub top: Flange,
    pub bottom: Flange,
}

impl Girder {
    pub fn has_equal_flanges(&self) -> bool {
        self.top == self.bottom
    }

    /// The clear depth of the web.
    pub fn d1(&self) -> f64 {
        self.d - self.top.t - self.bottom.t
    }

    /// The distance between the flanges' centroids.
    pub fn df(&self) -> f64 {
        self.d - (self.top.t + self.bottom.t) / 2.0
    }
}

/// A solid bar. A flat stands on its edge.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bar {
    Round { d: f64 },
    Square { d: f64 },
    Flat { d: f64, t: f64 },
}

impl Bar {
    /// The depth, and the size across it.
    pub fn size(self) -> (f64, f64) {
        match self {
            Self::Round { d } | Self::Square { d } => (d, d),
            Self::Flat { d, t } => (d, t),
        }
    }
}

/// A cross-section. It stands with its web or long leg upright, a tee's flange on top,
/// and a channel's web or an angle's heel on the left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    RolledI(Flanged),
    /// `tf` is measured halfway along the outstand; `r2` rounds the toes.
    TaperI {
        plates: Flanged,
        r2: f64,
    },
    WeldedI(Girder),
    Channel(Flanged),
    Tee(Flanged),
    /// `d` is the long leg.
    Angle {
        d: f64,
        b: f64,
        t: f64,
        r1: f64,
        r2: f64,
    },
    Circular {
        d: f64,
        t: f64,
    },
    /// `ro` is the outside corner radius.
    Rectangular {
        d: f64,
        b: f64,
        t: f64,
        ro: f64,
    },
    Bar(Bar),
}

impl Shape {
    /// The overall depth.
    pub fn depth(&self) -> f64 {
        self.size().0
    }

    /// The overall width.
    pub fn width(&self) -> f64 {
        self.size().1
    }

    fn size(&self) -> (f64, f64) {
        match *self {
            Self::RolledI(s) | Self::TaperI { plates: s, .. } | Self::Channel(s) | Self::Tee(s) => {
                (s.d, s.b)
            }
            Self::WeldedI(g) => (g.d, g.top.b.max(g.bottom.b)),
            Self::Angle { d, b, .. } | Self::Rectangular { d, b, .. } => (d, b),
            Self::Circular { d, .. } => (d, d),
            Self::Bar(bar) => bar.size(),
        }
    }

    /// The girder, if this is one whose flanges differ.
    pub fn unequal_girder(&self) -> Option<&Girder> {
        match self {
            Self::WeldedI(girder) if !girder.has_equal_flanges() => Some(girder),
            _ => None,
        }
    }

    pub fn is_doubly_symmetric(&self) -> bool {
        match self {
            Self::RolledI(_)
            | Self::TaperI { .. }
            | Self::Circular { .. }
            | Self::Rectangular { .. }
            | Self::Bar(_) => true,
            Self::WeldedI(girder) => girder.has_equal_flanges(),
            Self::Channel(_) | Self::Tee(_) | Self::Angle { .. } => false,
        }
    }

    /// The true boundary. Its lowest point is at y = 0; x = 0 is the upright axis of symmetry,
    /// or the left face of a channel or angle.
    pub fn outline(&self) -> Outline {
        let rings = match *self {
            Self::RolledI(s) => vec![rolled_i(s, 0.0, 0.0)],
            Self::TaperI { plates, r2 } => vec![rolled_i(plates, taper_drop(plates), r2)],
            Self::WeldedI(Girder { d, tw, top, bottom }) => vec![mirrored(&[
                (bottom.b / 2.0, 0.0, 0.0),
                (bottom.b / 2.0, bottom.t, 0.0),
                (tw / 2.0, bottom.t, 0.0),
                (tw / 2.0, d - top.t, 0.0),
                (top.b / 2.0, d - top.t, 0.0),
                (top.b / 2.0, d, 0.0),
            ])],
            Self::Channel(Flanged { d, b, tf, tw, r1 }) => vec![rounded_polygon(&[
                (0.0, 0.0, 0.0),
                (b, 0.0, 0.0),
                (b, tf, 0.0),
                (tw, tf, r1),
                (tw, d - tf, r1),
                (b, d - tf, 0.0),
                (b, d, 0.0),
                (0.0, d, 0.0),
            ])],
            Self::Tee(Flanged { d, b, tf, tw, r1 }) => vec![mirrored(&[
                (tw / 2.0, 0.0, 0.0),
                (tw / 2.0, d - tf, r1),
                (b / 2.0, d - tf, 0.0),
                (b / 2.0, d, 0.0),
            ])],
            Self::Angle { d, b, t, r1, r2 } => vec![angle(d, b, t, r1, r2)],
            Self::Circular { d, t } => tube(d, d, t, d / 2.0),
            Self::Rectangular { d, b, t, ro } => tube(d, b, t, ro),
            Self::Bar(bar) => {
                let (d, b) = bar.size();
                let radius = if matches!(bar, Bar::Round { .. }) { d / 2.0 } else { 0.0 };
                vec![mirrored(&[(b / 2.0, 0.0, radius), (b / 2.0, d, radius)])]
            }
        };
        Outline { rings }
    }
}

/// How much thinner than `tf` a taper flange is at its toe, and thicker at its root.
pub fn taper_drop(plates: Flanged) -> f64 {
    (plates.b - plates.tw) / 4.0 * TAPER_DEGREES.to_radians().tan()
}

/// Completes a right half, listed from the bottom up, with its mirror image.
fn mirrored(right: &[(f64, f64, f64)]) -> Vec<Corner> {
    let left = right.iter().rev().map(|&(x, y, radius)| (-x, y, radius));
    rounded_polygon(&right.iter().copied().chain(left).collect::<Vec<_>>())
}

fn rolled_i(Flanged { d, b, tf, tw, r1 }: Flanged, drop: f64, r2: f64) -> Vec<Corner> {
    mirrored(&[
        (b / 2.0, 0.0, 0.0),
        (b / 2.0, tf - drop, r2),
        (tw / 2.0, tf + drop, r1),
        (tw / 2.0, d - tf - drop, r1),
        (b / 2.0, d - tf + drop, r2),
        (b / 2.0, d, 0.0),
    ])
}

fn angle(d: f64, b: f64, t: f64, r1: f64, r2: f64) -> Vec<Corner> {
    let mut ring = rounded_polygon(&[
        (0.0, 0.0, 0.0),
        (b, 0.0, 0.0),
        (b, t, r2),
        (t, t, r1),
        (t, d, r2),
        (0.0, d, 0.0),
    ]);
    // A toe radius larger than the thickness runs out through the leg's outer face.
    if r2 > t {
        let lost = ((r2 - t) / r2).asin();
        ring[2].start += lost;
        ring[2].sweep -= lost;
        ring[4].sweep -= lost;
        ring.remove(5);
        ring.remove(1);
    }
    ring
}

fn tube(d: f64, b: f64, t: f64, ro: f64) -> Vec<Vec<Corner>> {
    let (x, ri) = (b / 2.0, ro - t);
    let outside = mirrored(&[(x, 0.0, ro), (x, d, ro)]);
    let hole = mirrored(&[(x - t, d - t, ri), (x - t, t, ri)]);
    vec![outside, hole]
}
