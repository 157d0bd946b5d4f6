//! Job values that are checked as they are read, so that a refusal shows the line.

use std::ops::RangeInclusive;

use serde::de::{Deserialize, Deserializer, Error};

use crate::as4100::Edition;
use crate::quantity::Assumptions;

fn within<'de, D: Deserializer<'de>>(from: D, range: RangeInclusive<f64>) -> Result<f64, D::Error> {
    let number = f64::deserialize(from)?;
    let refusal = || {
        Error::custom(format!("must be from {} to {}, not {number}", range.start(), range.end()))
    };
    range.contains(&number).then_some(number).ok_or_else(refusal)
}

pub fn alpha_m<'de, D: Deserializer<'de>>(from: D) -> Result<f64, D::Error> {
    within(from, Assumptions::ALPHA_M)
}

pub fn deflection_limit<'de, D: Deserializer<'de>>(from: D) -> Result<f64, D::Error> {
    within(from, Assumptions::DEFLECTION_LIMITS)
}

pub fn spacing<'de, D: Deserializer<'de>>(from: D) -> Result<f64, D::Error> {
    within(from, 10.0..=10_000.0)
}

pub fn figures<'de, D: Deserializer<'de>>(from: D) -> Result<u8, D::Error> {
    let figures = u8::deserialize(from)?;
    (2..=6)
        .contains(&figures)
        .then_some(figures)
        .ok_or_else(|| Error::custom("must be from 2 to 6"))
}

/// A name that may be written with or without quotes, such as `300` or `"C350"`.
#[derive(serde::Deserialize)]
#[serde(untagged, expecting = "expected a name or a whole number")]
enum Name {
    Number(u32),
    Text(String),
}

impl From<Name> for String {
    fn from(name: Name) -> Self {
        match name {
            Name::Number(number) => number.to_string(),
            Name::Text(text) => text,
        }
    }
}

pub fn edition<'de, D: Deserializer<'de>>(from: D) -> Result<Edition, D::Error> {
    String::from(Name::deserialize(from)?).parse().map_err(Error::custom)
}

pub fn names<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
    Ok(Vec::<Name>::deserialize(from)?.into_iter().map(String::from).collect())
}

pub fn not_empty<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    from: D,
) -> Result<Vec<T>, D::Error> {
    let list = Vec::deserialize(from)?;
    if list.is_empty() {
        Err(Error::custom("list at least one, or leave the key out for all"))
    } else {
        Ok(list)
    }
}

/// On one line, and short enough for a cell or a page header.
fn tidy<E: Error>(text: String, longest: usize) -> Result<String, E> {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if text.chars().any(|c| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}')) {
        return Err(E::custom("holds a control character"));
    }
    if text.chars().count() > longest {
        Err(E::custom(format!("is longer than {longest} characters")))
    } else {
        Ok(text)
    }
}

pub fn line<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    tidy(Name::deserialize(from)?.into(), 300)
}

/// Text, or a date that is written without quotes.
pub fn date<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    match toml::Value::deserialize(from)? {
        toml::Value::String(text) => tidy(text, 300),
        toml::Value::Datetime(date) => Ok(date.to_string()),
        _ => Err(Error::custom("must be a date, or text in quotes")),
    }
}

pub fn notes<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
    Vec::deserialize(from)?.into_iter().map(|note| tidy(note, 2000)).collect()
}

/// `#rrggbb` or `#rgb`, as 0xRRGGBB.
pub fn colour<'de, D: Deserializer<'de>>(from: D) -> Result<u32, D::Error> {
    let text = String::deserialize(from)?;
    let digits =
        text.strip_prefix('#').filter(|digits| digits.chars().all(|c| c.is_ascii_hexdigit()));
    let six = digits.and_then(|digits| match digits.len() {
        6 => Some(digits.to_owned()),
        3 => Some(digits.chars().flat_map(|c| [c, c]).collect()),
        _ => None,
    });
    six.and_then(|six| u32::from_str_radix(&six, 16).ok())
        .ok_or_else(|| Error::custom("must be a colour such as \"#1f4e79\""))
}
