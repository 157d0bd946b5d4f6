//! Utilisations as bars, from the worst down, against the line at 1.

use super::model::{Anchor, Colour, Paint, Path, Picture, Text};
use super::spot::Spot;
use crate::render::typeset::{Fonts, Rich};

const SIZE: Spot = Spot(96.0, 27.0);
const CORNER: Spot = Spot(5.0, 3.0);
const PLOT: Spot = Spot(90.0, 16.0);
const FONT: f64 = 1.15;
/// With more bars than these they lose their names, and then each stands for several.
const MOST_NAMED: usize = 64;
const MOST_DRAWN: usize = 900;
const WIDEST: f64 = 5.0;
/// A bar beyond this is cut off.
const HIGHEST: f64 = 2.0;
const INK: Colour = 0x222222;
const KEY: [(&str, Colour); 3] =
    [("fails", 0xc0392b), ("not covered", 0x9aa3ab), ("passes", 0x2f74a8)];

/// Each name with its utilisation, in the order to draw. One with none is drawn at full height.
pub fn utilisations(bars: &[(&str, Option<f64>)]) -> Picture {
    let fonts = &Fonts::default();
    let description = format!("The utilisations of {} members, from the worst down", bars.len());
    let mut picture = Picture { class: "chart", description, ..Picture::of_size(SIZE) };
    let greatest = bars.iter().filter_map(|&(_, value)| value).fold(1.0, f64::max);
    let top = ((greatest * 4.0).floor() / 4.0 + 0.25).min(HIGHEST);
    let level = |value: f64| CORNER.1 + PLOT.1 * (1.0 - value.min(top) / top);
    let words = |at: Spot, words: Rich| Text::new(at, FONT, INK, words);
    for value in (0..=(top * 4.0) as u8).map(|quarters| f64::from(quarters) / 4.0) {
        picture.rule(Spot(CORNER.0, level(value)), PLOT.0, 0xd5d9de, 0.07);
        let at = Spot(CORNER.0 - 0.5, level(value) + FONT / 3.0);
        picture.text(words(at, format!("{value:.2}").into()).anchored(Anchor::End));
    }

    let drawn: Vec<_> = bars.iter().step_by(bars.len().div_ceil(MOST_DRAWN).max(1)).collect();
    let (pitch, is_named) = ((PLOT.0 / drawn.len() as f64).min(WIDEST), bars.len() <= MOST_NAMED);
    let (width, mut paths) =
        (if is_named { 0.8 * pitch } else { pitch }, KEY.map(|_| Path::default()));
    for (index, &&(name, value)) in drawn.iter().enumerate() {
        let (middle, y) = (CORNER.0 + pitch * (index as f64 + 0.5), level(value.unwrap_or(top)));
        let kind = value.map_or(1, |value| if value > 1.0 { 0 } else { 2 });
        paths[kind].add_box(Spot(middle - width / 2.0, y), Spot(width, level(0.0) - y));
        if is_named {
            let label = words(
                Spot(middle + FONT / 3.0, level(0.0) + 0.5),
                Rich::from(name).shortened(fonts, 6.0),
            );
            picture.text(Text { reads_upwards: true, ..label.anchored(Anchor::End) });
        }
    }
    if !is_named {
        let label = format!("{} members, from the worst down", bars.len());
        picture.text(
            words(Spot(CORNER.0 + PLOT.0 / 2.0, level(0.0) + 2.0), label.into())
                .anchored(Anchor::Middle),
        );
    }
    for ((path, (meaning, colour)), place) in paths.into_iter().zip(KEY).zip([0.0, 7.0, 18.0]) {
        picture.path(path, Paint::fill(colour));
        picture
            .path(Path::of_box(Spot(CORNER.0 + place, 0.7), Spot(1.0, 1.0)), Paint::fill(colour));
        picture.text(words(Spot(CORNER.0 + place + 1.4, 1.6), meaning.into()));
    }
    picture.rule(Spot(CORNER.0, level(1.0)), PLOT.0, INK, 0.15);
    picture
}
