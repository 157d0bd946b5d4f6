//! Curves on log scales, each labelled at its end. Units are tenths of a pixel, so that
//! whole numbers are fine enough.

use super::Lowered;
use super::scale::LogScale;
use crate::render::text::{Escaped, flattened, markup_width, put, width};
use crate::tables::{Curve, Plot};

const WIDTH: i32 = 5600;
const HEIGHT: i32 = 3400;
const LEFT: i32 = 620;
const TOP: i32 = 260;
const BOTTOM: i32 = HEIGHT - 420;
const FONT: i32 = 115;
const LINE: i32 = 140;
/// From the end of a curve to its label.
const LEADER: i32 = 200;
/// The longest label and caption, in ems.
const LONGEST: (f64, f64) = (13.0, 38.0);
/// They stay distinct with colour blindness; dashes tell the sixth from the first.
const COLOURS: [&str; 5] = ["#0067a5", "#c44e00", "#00795a", "#8a3fa0", "#222"];

pub fn chart(plot: &Plot) -> String {
    let values = plot.curves.iter().flat_map(|curve| &curve.values);
    let range = values.fold(None, |range: Option<(f64, f64)>, &value| {
        Some(range.map_or((value, value), |(low, high)| (low.min(value), high.max(value))))
    });
    let (Some((low, high)), [shortest, .., longest]) = (range, plot.lengths.as_slice()) else {
        return String::new();
    };
    let label_width =
        |curve: &Curve| markup_width(&curve.symbol) + width(&curve.label).min(LONGEST.0) + 0.6;
    let labels = plot.curves.iter().map(label_width).fold(0.0, f64::max);
    let right = WIDTH - LEADER - (labels * f64::from(FONT)) as i32;
    let across = LogScale::exact(*shortest, *longest, (LEFT.into(), right.into()));
    let up = LogScale::around(low, high, (BOTTOM.into(), TOP.into()));

    let mut out = String::with_capacity(8000);
    put!(
        out,
        "<svg class=\"chart\" viewBox=\"0 0 {WIDTH} {HEIGHT}\" role=\"img\" aria-label=\"{} \
         against length: {}\" font-size=\"{FONT}\" fill=\"#222\"><text x=\"{LEFT}\" y=\"160\" \
         font-weight=\"bold\">{}</text>",
        Escaped(&flattened(&plot.up)),
        Escaped(&plot.caption),
        Escaped(&shortened(&plot.caption, LONGEST.1)),
    );
    axes(&mut out, plot, &across, &up, right);

    let xs: Vec<i32> = plot.lengths.iter().map(|&length| across.position(length)).collect();
    let ends: Vec<i32> = plot
        .curves
        .iter()
        .map(|curve| curve.values.last().map_or(BOTTOM, |&v| up.position(v)))
        .collect();
    for (index, (curve, level)) in plot.curves.iter().zip(spread(&ends)).enumerate() {
        let colour = COLOURS[index % COLOURS.len()];
        let dashes =
            if index / COLOURS.len() % 2 == 1 { " stroke-dasharray=\"70 30\"" } else { "" };
        put!(
            out,
            "\n<g fill=\"none\" stroke=\"{colour}\"><path class=\"curve\" \
             stroke-width=\"15\"{dashes} d=\""
        );
        polyline(
            &mut out,
            xs.iter().copied().zip(curve.values.iter().map(|&value| up.position(value))),
        );
        put!(
            out,
            "\"/><path stroke-width=\"5\" d=\"M{right} {}L{} {level}h40\"/></g>",
            ends[index],
            right + LEADER - 60
        );
        put!(out, "<text x=\"{}\" y=\"{}\" fill=\"{colour}\">", right + LEADER, level + FONT / 3);
        if !curve.symbol.is_empty() {
            put!(out, "{} ", Lowered(&curve.symbol, FONT));
        }
        put!(out, "{}</text>", Escaped(&shortened(&curve.label, LONGEST.0)));
    }
    out + "</svg>"
}

fn axes(out: &mut String, plot: &Plot, across: &LogScale, up: &LogScale, right: i32) {
    let (mut lines, mut below, mut beside) =
        ([String::new(), String::new()], String::new(), String::new());
    let (wide, high) = (right - LEFT, BOTTOM - TOP);
    let mut clear_from = 0;
    for tick in across.ticks() {
        put!(lines[usize::from(tick.label.is_some())], "M{} {TOP}v{high}", tick.position);
        let label = tick.label.map(|label| label.to_string()).unwrap_or_default();
        let half = ((width(&label) + 0.3) * f64::from(FONT) / 2.0) as i32;
        if !label.is_empty() && tick.position - half >= clear_from {
            clear_from = tick.position + half;
            put!(below, "<text x=\"{}\" y=\"{}\">{label}</text>", tick.position, BOTTOM + 160);
        }
    }
    for tick in up.ticks() {
        put!(lines[usize::from(tick.label.is_some())], "M{LEFT} {}h{wide}", tick.position);
        if let Some(label) = tick.label {
            put!(
                beside,
                "<text x=\"{}\" y=\"{}\">{label}</text>",
                LEFT - 50,
                tick.position + FONT / 3
            );
        }
    }
    let [minor, major] = lines;
    put!(
        out,
        "<g fill=\"none\" stroke-width=\"7\"><path stroke=\"#e4e7ea\" d=\"{minor}\"/><path \
         stroke=\"#c3c9cf\" d=\"{major}\"/><path stroke=\"#555\" d=\"M{LEFT} \
         {TOP}h{wide}v{high}h-{wide}z\"/></g><g text-anchor=\"end\">{beside}</g><g \
         text-anchor=\"middle\">{below}<text x=\"{}\" y=\"{}\">{}</text><text \
         transform=\"translate(120 {}) rotate(-90)\">{}</text></g>",
        LEFT + wide / 2,
        HEIGHT - 80,
        Lowered(&plot.across, FONT),
        TOP + high / 2,
        Lowered(&plot.up, FONT),
    );
}

/// Path data in relative steps, which are short to write.
fn polyline(out: &mut String, points: impl Iterator<Item = (i32, i32)>) {
    let (mut last, mut digits) = ((0, 0), itoa::Buffer::new());
    for (index, (x, y)) in points.enumerate() {
        out.push(if index == 0 { 'm' } else { ' ' });
        out.push_str(digits.format(x - last.0));
        out.push(' ');
        out.push_str(digits.format(y - last.1));
        last = (x, y);
    }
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

/// Text cut to a width in ems.
fn shortened(text: &str, most: f64) -> String {
    if width(text) <= most {
        return text.to_owned();
    }
    let fits = |&end: &usize| width(&text[..end]) <= most - 1.0;
    let end = text.char_indices().map(|(at, _)| at).take_while(fits).last();
    format!("{}…", &text[..end.unwrap_or(0)])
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
