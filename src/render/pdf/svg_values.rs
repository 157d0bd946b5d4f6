//! The lengths, colours and transforms of SVG.

use kurbo::Affine;

use crate::render::picture::Colour;

/// No logo is larger, and a curve that was would be cut into too many pieces.
const LARGEST: f64 = 1e7;

const NAMED: [(&str, Colour); 19] = [
    ("aqua", 0x00ffff),
    ("black", 0),
    ("blue", 0x0000ff),
    ("fuchsia", 0xff00ff),
    ("gold", 0xffd700),
    ("gray", 0x808080),
    ("green", 0x008000),
    ("grey", 0x808080),
    ("lime", 0x00ff00),
    ("maroon", 0x800000),
    ("navy", 0x000080),
    ("olive", 0x808000),
    ("orange", 0xffa500),
    ("purple", 0x800080),
    ("red", 0xff0000),
    ("silver", 0xc0c0c0),
    ("teal", 0x008080),
    ("white", 0xffffff),
    ("yellow", 0xffff00),
];

fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.abs() <= LARGEST)
}

/// Empty unless all are numbers.
pub fn numbers(text: &str) -> Vec<f64> {
    let words = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty());
    words.map(number).collect::<Option<_>>().unwrap_or_default()
}

/// In pixels.
pub fn length(text: &str) -> Option<f64> {
    let units = [
        ("px", 1.0),
        ("pt", 96.0 / 72.0),
        ("mm", 96.0 / 25.4),
        ("cm", 96.0 / 2.54),
        ("in", 96.0),
        ("", 1.0),
    ];
    units.into_iter().find_map(|(unit, pixels)| Some(number(text.strip_suffix(unit)?)? * pixels))
}

pub fn colour(text: &str) -> Option<Colour> {
    if let Some(digits) = text.strip_prefix('#') {
        let doubled: String = digits.chars().flat_map(|digit| [digit; 2]).collect();
        let six = [digits, &doubled].into_iter().find(|digits| digits.len() == 6)?;
        return u32::from_str_radix(six, 16).ok();
    }
    match text.strip_prefix("rgb(").map(|rest| numbers(rest.trim_end_matches(')'))).as_deref() {
        Some(&[red, green, blue]) => {
            Some(u32::from_be_bytes([0, red as u8, green as u8, blue as u8]))
        }
        _ => NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|named| named.1),
    }
}

pub fn transform(text: &str) -> Option<Affine> {
    let one = |call: &str| {
        let (name, arguments) = call.split_once('(')?;
        Some(match (name.trim_matches(|c: char| !c.is_alphabetic()), &numbers(arguments)[..]) {
            ("matrix", &[a, b, c, d, e, f]) => Affine::new([a, b, c, d, e, f]),
            ("translate", &[x]) => Affine::translate((x, 0.0)),
            ("translate", &[x, y]) => Affine::translate((x, y)),
            ("scale", &[both]) => Affine::scale(both),
            ("scale", &[x, y]) => Affine::scale_non_uniform(x, y),
            ("rotate", &[degrees]) => Affine::rotate(degrees.to_radians()),
            ("rotate", &[degrees, x, y]) => Affine::rotate_about(degrees.to_radians(), (x, y)),
            ("skewX", &[degrees]) => Affine::skew(degrees.to_radians().tan(), 0.0),
            ("skewY", &[degrees]) => Affine::skew(0.0, degrees.to_radians().tan()),
            _ => return None,
        })
    };
    let mut calls = text.split(')').filter(|call| !call.trim().is_empty());
    calls.try_fold(Affine::IDENTITY, |all, call| Some(all * one(call)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transforms_apply_from_the_right_and_odd_values_are_not_guessed() {
        let moved = transform("translate(10, 20) scale(2)").unwrap() * kurbo::Point::new(1.0, 1.0);
        assert_eq!(moved, kurbo::Point::new(12.0, 22.0));
        assert_eq!(
            ["#a00", "rgb(170, 0, 0)", "url(#g)"].map(colour),
            [Some(0xaa0000), Some(0xaa0000), None]
        );
        assert_eq!(["1in", "2em", "NaN"].map(length), [Some(96.0), None, None]);
    }
}
