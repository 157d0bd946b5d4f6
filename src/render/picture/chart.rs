//! Curves on log scales, each labelled at its end. Whole numbers are fine enough for its
//! positions, which are in the hundredths that a picture keeps.

use super::model::{Anchor, Colour, Paint, Path, Picture, Text, UNIT};
use super::scale::LogScale;
use super::spot::Spot;
use crate::render::text::flattened;
use crate::render::typeset::{Fonts, Rich};
use crate::tables::{Curve, Plot};

const WIDTH: i32 = 5600;
const HEIGHT: i32 = 3400;
pub const CHART_SIZE: Spot = Spot(WIDTH as f64 / UNIT, HEIGHT as f64 / UNIT);
const LEFT: i32 = 620;
const TOP: i32 = 260;
const BOTTOM: i32 = HEIGHT - 420;
const FONT: i32 = 115;
const LINE: i32 = 140;
/// From the end of a curve to its label.
const LEADER: i32 = 200;
/// The longest label and caption, in ems.
const LONGEST: (f64, f64) = (13.0, 38.0);
const INK: Colour = 0x222222;
/// They stay distinct with colour blindness; dashes tell the sixth from the first.
const COLOURS: [Colour; 5] = [0x0067a5, 0xc44e00, 0x00795a, 0x8a3fa0, INK];

fn spot(x: i32, y: i32) -> Spot {
    Spot(x.into(), y.into()) * UNIT.recip()
}

fn words(x: i32, y: i32, colour: Colour, words: impl Into<Rich>) -> Text {
    Text::new(spot(x, y), f64::from(FONT) / UNIT, colour, words)
}

/// `None` if there is nothing to draw.
pub fn chart(plot: &Plot, fonts: &Fonts) -> Option<Picture> {
    let values = || plot.curves.iter().flat_map(|curve| curve.values.iter().copied());
    let (low, high) = (values().reduce(f64::min)?, values().reduce(f64::max)?);
    let [shortest, .., longest] = plot.lengths.as_slice() else { return None };
    let label = |curve: &Curve| {
        let gap = if curve.symbol.is_empty() { "" } else { " " };
        let name = Rich::from(&curve.label).shortened(fonts, LONGEST.0);
        Rich::from(&curve.symbol).then(gap).then(name)
    };
    let labels: Vec<Rich> = plot.curves.iter().map(label).collect();
    let widest = labels.iter().map(|label| label.width(fonts)).fold(0.0, f64::max) + 0.6;
    let right = WIDTH - LEADER - (widest * f64::from(FONT)) as i32;
    let across = LogScale::exact(*shortest, *longest, (LEFT.into(), right.into()));
    let up = LogScale::around(low, high, (BOTTOM.into(), TOP.into()));

    let description = format!("{} against length: {}", flattened(&plot.up), plot.caption);
    let mut picture = Picture { class: "chart", description, ..Picture::of_size(CHART_SIZE) };
    picture.text(words(LEFT, 160, INK, Rich::bold(&plot.caption).shortened(fonts, LONGEST.1)));
    axes(&mut picture, plot, [&across, &up], right, fonts);

    let xs: Vec<i32> = plot.lengths.iter().map(|&length| across.position(length)).collect();
    let end = |curve: &Curve| curve.values.last().map_or(BOTTOM, |&value| up.position(value));
    let ends: Vec<i32> = plot.curves.iter().map(end).collect();
    let levels = spread(&ends);
    for (index, (curve, label)) in plot.curves.iter().zip(labels).enumerate() {
        let (colour, level) = (COLOURS[index % COLOURS.len()], levels[index]);
        let dashes: &[f64] = if index / COLOURS.len() % 2 == 1 { &[0.7, 0.3] } else { &[] };
        let points = xs.iter().zip(&curve.values).map(|(&x, &value)| spot(x, up.position(value)));
        let paint = Paint { class: "curve", ..Paint::stroke(colour, 0.15).dashed(dashes) };
        picture.path(Path::through(points), paint);
        let bend = right + LEADER - 60;
        let leader = [spot(right, ends[index]), spot(bend, level), spot(bend + 40, level)];
        picture.path(Path::through(leader), Paint::stroke(colour, 0.05));
        picture.text(words(right + LEADER, level + FONT / 3, colour, label));
    }
    Some(picture)
}

fn axes(
    picture: &mut Picture,
    plot: &Plot,
    [across, up]: [&LogScale; 2],
    right: i32,
    fonts: &Fonts,
) {
    let (mut lines, mut labels) = ([Path::default(), Path::default()], Vec::new());
    for tick in up.ticks() {
        let y = tick.position;
        lines[usize::from(tick.label.is_some())].line([spot(LEFT, y), spot(right, y)]);
        let label = |label| words(LEFT - 50, y + FONT / 3, INK, format!("{label}"));
        labels.extend(tick.label.map(|number| label(number).anchored(Anchor::End)));
    }
    let mut clear_from = 0;
    for tick in across.ticks() {
        let x = tick.position;
        lines[usize::from(tick.label.is_some())].line([spot(x, TOP), spot(x, BOTTOM)]);
        let label = Rich::from(tick.label.map(|label| label.to_string()).unwrap_or_default());
        let half = ((label.width(fonts) + 0.3) * f64::from(FONT) / 2.0) as i32;
        if !label.is_empty() && x - half >= clear_from {
            clear_from = x + half;
            labels.push(words(x, BOTTOM + 160, INK, label).anchored(Anchor::Middle));
        }
    }
    let [minor, major] = lines;
    let frame = Path::of_box(spot(LEFT, TOP), spot(right - LEFT, BOTTOM - TOP));
    for (path, colour) in [(minor, 0xe4e7ea), (major, 0xc3c9cf), (frame, 0x555555)] {
        picture.path(path, Paint::stroke(colour, 0.07));
    }
    labels.into_iter().for_each(|label| picture.text(label));
    picture
        .text(words((LEFT + right) / 2, HEIGHT - 80, INK, &plot.across).anchored(Anchor::Middle));
    let title = words(120, (TOP + BOTTOM) / 2, INK, &plot.up).anchored(Anchor::Middle);
    picture.text(Text { reads_upwards: true, ..title });
}

/// Levels for labels that keep the order of `wanted`, do not overlap, and stay on the chart.
fn spread(wanted: &[i32]) -> Vec<i32> {
    let mut order: Vec<usize> = (0..wanted.len()).collect();
    order.sort_by_key(|&index| wanted[index]);
    // Push the labels down from the top, and up from the bottom, and meet halfway.
    let (mut down, mut up) = (wanted.to_vec(), wanted.to_vec());
    for pair in order.windows(2) {
        down[pair[1]] = down[pair[1]].max(down[pair[0]] + LINE);
    }
    for pair in order.windows(2).rev() {
        up[pair[0]] = up[pair[0]].min(up[pair[1]] - LINE);
    }
    let mut levels = vec![0; wanted.len()];
    for (above, &index) in (0..).zip(&order) {
        let below = order.len() as i32 - 1 - above;
        levels[index] =
            ((down[index] + up[index]) / 2).min(BOTTOM - below * LINE).max(TOP + above * LINE);
    }
    levels
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn crowded_labels_keep_their_order_and_their_distance() {
        let levels = spread(&[BOTTOM, 1000, BOTTOM - 10, BOTTOM - 20, TOP + 1, TOP]);
        let downwards = [5, 4, 1, 3, 2, 0].map(|index| levels[index]);
        assert!(downwards.windows(2).all(|pair| pair[1] - pair[0] >= LINE), "{downwards:?}");
        assert_eq!((downwards[0], downwards[2], downwards[5]), (TOP, 1000, BOTTOM));
    }
}
