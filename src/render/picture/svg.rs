//! A picture as inline SVG. It carries its own styles and uses no ids, so that any number can
//! share a page.

use std::fmt::Display;

use super::model::{Anchor, Mark, Paint, Path, Picture, Point, Step, Text};
use crate::render::text::{Escaped, put};
use crate::render::typeset::{Face, Run};

impl Picture {
    /// It fills the width that it is given, unless `attributes` size it.
    pub fn svg(&self, attributes: impl Display) -> String {
        let (Point(wide, high), mut out) = (self.size.into(), String::with_capacity(8000));
        // What most of the text has is said once.
        let usual = self.marks.iter().rev().find_map(|mark| match mark {
            Mark::Text(text) => Some(text.size),
            _ => None,
        });
        put!(
            out,
            "<svg class=\"{}\" viewBox=\"0 0 {wide} {high}\" {attributes} role=\"img\" \
             aria-label=\"{}\" font-size=\"{}\" fill-rule=\"evenodd\">",
            self.class,
            Escaped(&self.description),
            usual.unwrap_or(0),
        );
        let is_alike = |a: &Mark, b: &Mark| match (a, b) {
            (Mark::Text(a), Mark::Text(b)) => (a.colour, a.anchor) == (b.colour, b.anchor),
            _ => false,
        };
        for alike in self.marks.chunk_by(is_alike) {
            match &alike[0] {
                Mark::Path(steps, paint) => path(&mut out, steps, paint),
                Mark::Text(first) => {
                    let anchor = match first.anchor {
                        Anchor::Start => "",
                        Anchor::Middle => " text-anchor=\"middle\"",
                        Anchor::End => " text-anchor=\"end\"",
                    };
                    put!(out, "<g fill=\"#{:06x}\"{anchor}>", first.colour);
                    for mark in alike {
                        if let Mark::Text(words) = mark {
                            text(&mut out, words, usual);
                        }
                    }
                    out.push_str("</g>");
                }
                // Only whole pages have these, and HTML has its own tables, images and links.
                Mark::Cells { .. } | Mark::Logo(_) | Mark::Link { .. } => {}
            }
        }
        out + "</svg>"
    }
}

/// In relative steps, which are short to write.
fn path(out: &mut String, path: &Path, paint: &Paint) {
    out.push_str("\n<path");
    if !paint.class.is_empty() {
        put!(out, " class=\"{}\"", paint.class);
    }
    match paint.fill {
        Some(colour) => put!(out, " fill=\"#{colour:06x}\""),
        None => out.push_str(" fill=\"none\""),
    }
    if let Some((colour, width)) = paint.stroke {
        put!(out, " stroke=\"#{colour:06x}\" stroke-width=\"{width}\"");
    }
    if !paint.dashes.is_empty() {
        let dashes: Vec<String> = paint.dashes.iter().map(i32::to_string).collect();
        put!(out, " stroke-dasharray=\"{}\"", dashes.join(" "));
    }
    out.push_str(" d=\"");
    let (mut start, mut last, mut digits) = (Point(0, 0), Point(0, 0), itoa::Buffer::new());
    for step in &path.0 {
        let (letter, points) = match step {
            Step::Move(point) => ('m', std::slice::from_ref(point)),
            Step::Line(point) => ('l', std::slice::from_ref(point)),
            Step::Curve(points) => ('c', &points[..]),
            Step::Close => ('z', &[][..]),
        };
        out.push(letter);
        for (index, point) in points.iter().enumerate() {
            out.extend((index > 0).then_some(' '));
            out.push_str(digits.format(i64::from(point.0) - i64::from(last.0)));
            out.push(' ');
            out.push_str(digits.format(i64::from(point.1) - i64::from(last.1)));
        }
        last = points.last().copied().unwrap_or(start);
        if letter == 'm' {
            start = last;
        }
    }
    out.push_str("\"/>");
}

fn text(out: &mut String, text: &Text, usual_size: Option<i32>) {
    let Point(x, y) = text.at;
    match text.reads_upwards {
        true => put!(out, "<text transform=\"translate({x} {y}) rotate(-90)\""),
        false => put!(out, "<text x=\"{x}\" y=\"{y}\""),
    }
    if usual_size != Some(text.size) {
        put!(out, " font-size=\"{}\"", text.size);
    }
    out.push('>');
    // Not every browser has `baseline-shift`.
    let mut dropped = 0;
    for Run(words, face, level) in &text.words.0 {
        let (scale, drop) = level.scale_and_drop();
        let drop = (drop * f64::from(text.size)) as i32;
        if (drop, dropped, *face) == (0, 0, Face::Regular) {
            put!(out, "{}", Escaped(words));
            continue;
        }
        out.push_str(match face {
            Face::Regular => "<tspan",
            Face::Bold => "<tspan font-weight=\"bold\"",
            Face::Italic => "<tspan font-style=\"italic\"",
        });
        if drop != dropped {
            put!(out, " dy=\"{}\"", drop - std::mem::replace(&mut dropped, drop));
        }
        if drop != 0 {
            put!(out, " font-size=\"{:.0}\"", scale * f64::from(text.size));
        }
        put!(out, ">{}</tspan>", Escaped(words));
    }
    out.push_str("</text>");
}
