//! Ratios that ought to be 1, as dots from left to right.

use super::model::{Anchor, Colour, Paint, Path, Picture, Text};
use super::spot::Spot;

const SIZE: Spot = Spot(24.0, 11.0);
const CORNER: Spot = Spot(4.0, 1.0);
const PLOT: Spot = Spot(19.5, 9.0);
const FONT: f64 = 1.25;
/// How far from 1 the scale may reach. A dot beyond the last is drawn at the edge.
const REACHES: [f64; 5] = [0.02, 0.05, 0.1, 0.2, 0.5];
const INK: Colour = 0x4a5560;
/// The colour and the width of a dot that passes, and of one that does not.
const DOTS: [(Colour, f64); 2] = [(0x2f74a8, 0.4), (0xc0392b, 0.75)];

/// Each ratio comes with whether it stands out.
pub fn ratios(points: &[(f64, bool)], description: String) -> Picture {
    let mut picture = Picture { class: "ratios", description, ..Picture::of_size(SIZE) };
    let furthest = points.iter().map(|(ratio, _)| (ratio - 1.0).abs()).fold(0.0, f64::max);
    let reach = REACHES.into_iter().find(|&reach| reach >= furthest).unwrap_or(0.5);
    let level =
        |ratio: f64| CORNER.1 + PLOT.1 * (1.0 - ((ratio - 1.0) / reach).clamp(-1.0, 1.0)) / 2.0;
    for (ratio, colour) in [(1.0 + reach, 0xd5d9de), (1.0, INK), (1.0 - reach, 0xd5d9de)] {
        picture.rule(Spot(CORNER.0, level(ratio)), PLOT.0, colour, 0.07);
        let at = Spot(CORNER.0 - 0.5, level(ratio) + FONT / 3.0);
        picture.text(Text::new(at, FONT, INK, format!("{ratio:.2}")).anchored(Anchor::End));
    }
    for (stands_out, (colour, width)) in [false, true].into_iter().zip(DOTS) {
        let mut dots = Path::default();
        for (at, &(ratio, _)) in
            points.iter().enumerate().filter(|(_, point)| point.1 == stands_out)
        {
            let middle =
                Spot(CORNER.0 + PLOT.0 * (at as f64 + 0.5) / points.len() as f64, level(ratio));
            dots.add_box(middle - Spot(width, width) * 0.5, Spot(width, width));
        }
        // Where two overlap, a fill alone would leave a hole.
        picture.path(dots, Paint { fill: Some(colour), ..Paint::stroke(colour, 0.15) });
    }
    picture
}
