//! Utilisations as bars, from the worst down, against the line at 1.

use super::model::{Anchor, Colour, Paint, Path, Picture, Text};
use super::spot::Spot;
use crate::render::typeset::{Fonts, Rich};

const WIDTH: f64 = 96.0;
const CORNER: Spot = Spot(7.0, 5.0);
const PLOT: Spot = Spot(88.0, 16.0);
const FONT: f64 = 1.15;
/// With more bars than these they lose their names, and then each stands for several.
const MOST_NAMED: usize = 64;
const MOST_DRAWN: usize = 900;
const WIDEST: f64 = 11.0;
/// In ems.
const LONGEST_NAME: f64 = 7.0;
/// A bar beyond this is cut off, and ends in a point.
const HIGHEST: f64 = 2.0;
const INK: Colour = 0x222222;
const KEY: [(&str, Colour); 3] =
    [("fails", 0xc0392b), ("not covered", 0x9aa3ab), ("passes", 0x2f74a8)];

/// Each name with its utilisation, in the order to draw. One with none is drawn at full height.
pub fn utilisations(bars: &[(&str, Option<f64>)]) -> Picture {
    let greatest = bars.iter().filter_map(|&(_, value)| value).fold(1.0, f64::max);
    let top = ((greatest * 4.0).floor() / 4.0 + 0.25).min(HIGHEST);
    let level = |value: f64| CORNER.1 + PLOT.1 * (1.0 - value.min(top) / top);
    let description = format!("The utilisations of {} members, from the worst down", bars.len());
    let mut picture = Picture { class: "chart", description, ..Picture::default() };
    for value in (0..=(top * 4.0) as u8).map(|quarters| f64::from(quarters) / 4.0) {
        picture.rule(Spot(CORNER.0, level(value)), PLOT.0, 0xd5d9de, 0.07);
        let at = Spot(CORNER.0 - 0.5, level(value) + FONT / 3.0);
        picture.text(words(at, format!("{value:.2}"), Anchor::End));
    }
    let title = words(Spot(FONT + 0.5, CORNER.1 + PLOT.1 / 2.0), "Utilisation", Anchor::Middle);
    picture.text(Text { reads_upwards: true, ..title });

    let drawn: Vec<_> = bars.iter().step_by(bars.len().div_ceil(MOST_DRAWN).max(1)).collect();
    let (pitch, is_named) = ((PLOT.0 / drawn.len() as f64).min(WIDEST), bars.len() <= MOST_NAMED);
    let (half, mut paths) =
        (pitch * if is_named { 0.36 } else { 0.5 }, KEY.map(|_| Path::default()));
    for (index, &&(_, value)) in drawn.iter().enumerate() {
        let (middle, y) = (middle(pitch, index), level(value.unwrap_or(top)));
        let kind = value.map_or(1, |value| if value > 1.0 { 0 } else { 2 });
        let tip = if value.is_some_and(|value| value > top) { y - 1.2 } else { y };
        let (left, right, foot) = (middle - half, middle + half, level(0.0));
        let corners = [(left, foot), (left, y), (middle, tip), (right, y), (right, foot)];
        paths[kind].line(corners.map(|(x, y)| Spot(x, y)));
        paths[kind].close();
    }
    for ((path, (meaning, colour)), place) in paths.into_iter().zip(KEY).zip([0.0, 7.0, 18.0]) {
        picture.path(path, Paint::fill(colour));
        picture
            .path(Path::of_box(Spot(CORNER.0 + place, 0.7), Spot(1.0, 1.0)), Paint::fill(colour));
        picture.text(words(Spot(CORNER.0 + place + 1.4, 1.6), meaning, Anchor::Start));
    }
    picture.rule(Spot(CORNER.0, level(1.0)), PLOT.0, INK, 0.15);
    let beneath = match is_named {
        true => name_each(&mut picture, bars, pitch),
        false => {
            let label = format!("{} members, from the worst down", bars.len());
            let at = Spot(CORNER.0 + PLOT.0 / 2.0, level(0.0) + 1.5 * FONT);
            picture.text(words(at, label, Anchor::Middle));
            1.5 * FONT
        }
    };
    Picture { size: Spot(WIDTH, level(0.0) + beneath + 0.6), ..picture }
}

fn middle(pitch: f64, index: usize) -> f64 {
    CORNER.0 + pitch * (index as f64 + 0.5)
}

fn words(at: Spot, words: impl Into<Rich>, anchor: Anchor) -> Text {
    Text::new(at, FONT, INK, words).anchored(anchor)
}

/// Level if they all fit so, and otherwise upright. Gives the height that they take.
fn name_each(picture: &mut Picture, bars: &[(&str, Option<f64>)], pitch: f64) -> f64 {
    let (fonts, foot) = (&Fonts::default(), CORNER.1 + PLOT.1);
    let names: Vec<Rich> =
        bars.iter().map(|&(name, _)| Rich::from(name).shortened(fonts, LONGEST_NAME)).collect();
    let longest = FONT * names.iter().map(|name| name.width(fonts)).fold(0.0, f64::max);
    let is_level = longest + FONT / 2.0 < pitch;
    for (index, name) in names.into_iter().enumerate() {
        let x = middle(pitch, index);
        picture.text(match is_level {
            true => words(Spot(x, foot + 1.5 * FONT), name, Anchor::Middle),
            false => {
                let upright = words(Spot(x + FONT / 3.0, foot + 0.5), name, Anchor::End);
                Text { reads_upwards: true, ..upright }
            }
        });
    }
    if is_level { 1.5 * FONT } else { longest + 0.5 }
}
