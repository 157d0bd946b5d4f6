//! Bolt holes in the flanges of an I, and the properties of what is left.

use std::cell::Cell;
use std::f64::consts::FRAC_PI_2;

use super::cross_section::Section;
use super::outline::{Outline, rounded_polygon};
use super::properties::AxisProperties;
use super::shape::{Flange, Shape, taper_drop};

/// The least flange width that takes each standard hole, and the gauge between a pair.
const STANDARD: [(f64, f64, f64); 7] = [
    (300.0, 26.0, 140.0),
    (200.0, 22.0, 140.0),
    (150.0, 22.0, 90.0),
    (130.0, 22.0, 70.0),
    (120.0, 18.0, 70.0),
    (97.0, 18.0, 60.0),
    (85.0, 14.0, 50.0),
];
/// Welded flanges take the largest hole from this width, and a second pair from the next.
const WELDED_FOR_TWO: f64 = 250.0;
const WELDED_FOR_FOUR: f64 = 350.0;

/// Two or four holes across one cross-section.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FlangeHoles {
    pub count: u8,
    pub diameter: f64,
}

/// The side in tension, which has the holes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TensionSide {
    /// Bending about x, with every hole in this flange.
    Top,
    Bottom,
    /// Bending about y, with half of the holes in each flange.
    Toes,
}

/// A holed section's properties about the axis of bending.
#[derive(Clone, Copy, Debug)]
pub struct Net {
    pub i: f64,
    /// The least elastic modulus.
    pub z: f64,
    pub s: f64,
}

type Cut = (Shape, FlangeHoles, TensionSide);

thread_local! {
    /// The cells of a table's row ask for the same cut one after another.
    static LAST: Cell<Option<(Cut, Net)>> = const { Cell::new(None) };
}

/// An I's top and bottom flanges at their thickest, and its web's thickness.
fn plates(shape: &Shape) -> Option<([Flange; 2], f64)> {
    match *shape {
        Shape::RolledI(s) => Some(([Flange { b: s.b, t: s.tf }; 2], s.tw)),
        Shape::TaperI { plates: s, .. } => {
            Some(([Flange { b: s.b, t: s.tf + taper_drop(s) }; 2], s.tw))
        }
        Shape::WeldedI(g) => Some(([g.top, g.bottom], g.tw)),
        _ => None,
    }
}

/// The diameter and the inner gauge of the usual holes in an I, by its narrower flange. `None`
/// where it is too narrow for `count` of them.
pub fn standard_hole(shape: &Shape, count: u8) -> Option<(f64, f64)> {
    let ([top, bottom], _) = plates(shape)?;
    let (b, is_welded) = (top.b.min(bottom.b), matches!(shape, Shape::WeldedI(_)));
    let row = match count {
        2 if is_welded && b >= WELDED_FOR_TWO => STANDARD.first(),
        2 => STANDARD.iter().find(|&&(least, ..)| b >= least),
        4 if is_welded && b >= WELDED_FOR_FOUR => STANDARD.first(),
        _ => None,
    };
    row.map(|&(_, diameter, gauge)| (diameter, gauge))
}

impl FlangeHoles {
    /// From the web's centre to each hole in one outstand: at the standard gauges where the holes
    /// fit there, or else side by side where they weaken it most.
    fn offsets(self, shape: &Shape, b: f64, tw: f64, side: TensionSide) -> Option<Vec<f64>> {
        let (radius, each) = (self.diameter / 2.0, (0..self.count / 2).map(f64::from));
        let fits = |offsets: &Vec<f64>| {
            offsets.iter().all(|x| x - radius > tw / 2.0 && x + radius < b / 2.0)
                && offsets.windows(2).all(|pair| (pair[0] - pair[1]).abs() > 1.99 * radius)
        };
        let standard = standard_hole(shape, self.count)
            .map(|(_, gauge)| each.clone().map(|n| (n + 1.0) * gauge / 2.0).collect());
        let (start, inwards) = if side == TensionSide::Toes { (b, -1.0) } else { (tw, 1.0) };
        let packed = each.map(|n| start / 2.0 + inwards * ((2.0 * n + 1.0) * radius + 1e-6));
        standard.into_iter().chain([packed.collect()]).find(fits)
    }

    /// The thickest plate that they pass through. `None` but for an I whose flanges they fit.
    pub fn thickness(self, shape: &Shape) -> Option<f64> {
        let ([top, bottom], tw) = plates(shape)?;
        self.offsets(shape, top.b.min(bottom.b), tw, TensionSide::Top).map(|_| top.t.max(bottom.t))
    }

    /// `None` but for an I, and where the holes do not fit its flanges.
    fn cut_from(self, shape: &Shape, side: TensionSide) -> Option<Outline> {
        let ([top, bottom], tw) = plates(shape)?;
        // Each flange, the level of its outer face, and the way to its inner one.
        let (top, bottom) = ((top, shape.depth(), -1.0), (bottom, 0.0, 1.0));
        let taper = match *shape {
            Shape::TaperI { plates: s, .. } => 4.0 * taper_drop(s) / (s.b - s.tw),
            _ => 0.0,
        };
        let outstands = match side {
            TensionSide::Top => [(top, 1.0), (top, -1.0)],
            TensionSide::Bottom => [(bottom, 1.0), (bottom, -1.0)],
            TensionSide::Toes => [(top, 1.0), (bottom, 1.0)],
        };
        let mut outline = shape.outline();
        for ((flange, face, inwards), sign) in outstands {
            for offset in self.offsets(shape, flange.b, tw, side)? {
                let [left, right] = [-0.5, 0.5].map(|half| sign * offset + half * self.diameter);
                let inner = |x: f64| face + inwards * (flange.t - taper * (x.abs() - tw / 2.0));
                let [low, high] =
                    [f64::min, f64::max].map(|pick| move |x| (x, pick(face, inner(x))));
                let clockwise = [low(left), high(left), high(right), low(right)];
                outline.rings.push(rounded_polygon(&clockwise.map(|(x, y)| (x, y, 0.0))));
            }
        }
        Some(outline)
    }

    /// What they leave of a section. A supplied property loses the same share as a computed one.
    pub fn net(self, section: &Section, side: TensionSide) -> Option<Net> {
        let (angle, whole) = match side {
            TensionSide::Toes => (FRAC_PI_2, section.properties.y),
            _ => (0.0, section.properties.x),
        };
        let of = |outline: Outline| {
            let area = outline.area();
            let about = AxisProperties::new(&outline, outline.centroid(area), angle, area);
            Net { i: about.i, z: about.z, s: about.s }
        };
        let key = (section.shape, self, side);
        let net = match LAST.get() {
            Some((last, net)) if last == key => net,
            _ => of(self.cut_from(&section.shape, side)?),
        };
        LAST.set(Some((key, net)));
        if section.supplied.is_empty() {
            return Some(net);
        }
        let gross = of(section.shape.outline());
        Some(Net {
            i: whole.i * net.i / gross.i,
            z: whole.z * net.z / gross.z,
            s: whole.s * net.s / gross.s,
        })
    }
}
