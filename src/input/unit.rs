//! Units with their scale factors, such as `cm4`, `10⁶ mm⁴` and `kN/mm`.

use super::text;

pub const INCH: f64 = 25.4;
const POUND_PER_FOOT: f64 = 0.453_592_37 / 0.3048;

/// What a unit measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A bare factor, such as `×10³`.
    Scale,
    /// A power of length, held in that power of mm.
    Length(i32),
    /// Held in kg/m.
    MassPerLength,
    /// Held in N.
    Force,
    /// Held in N mm.
    Moment,
    /// Held in N/mm.
    ForcePerLength,
    /// Held in MPa.
    Stress,
    /// Held in m²/m.
    AreaPerLength,
    /// Held in m²/t.
    AreaPerMass,
    /// Held in minutes.
    Time,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub kind: Kind,
    /// A number in this unit, times this, is in the unit that its kind is held in.
    pub factor: f64,
}

impl Unit {
    /// Reads a text that is wholly a unit, a scale factor or both, in any brackets.
    pub fn parse(text: &str) -> Option<Self> {
        if text.is_empty() || text.len() > 48 {
            return None;
        }
        // With its point dropped, `1.06 mm` would pass for 10⁶ mm.
        if text.as_bytes().windows(2).any(|pair| matches!(pair, [b'.', b'0'..=b'9'])) {
            return None;
        }
        // `d (m)` is a depth in metres, and no decimetre.
        if matches!(
            text.as_bytes(),
            [b'c' | b'd' | b'm' | b'C' | b'D' | b'M', b' ' | b'(' | b'[', ..]
        ) && !text.ends_with(|c: char| c.is_ascii_digit())
        {
            return None;
        }
        let mut compact = text::plain(text).to_lowercase().replace("**", "^");
        compact.retain(|c| {
            !matches!(c, ' ' | '(' | ')' | '[' | ']' | '{' | '}' | '.' | '·' | '⋅' | '$')
        });
        let part = |at: usize| {
            let (left, right) = compact.split_at_checked(at)?;
            match scale(left) {
                Some(scale) => Some(base(right.trim_start_matches(['x', '*']))?.times(scale)),
                None => scale(right).and_then(|scale| Some(base(left)?.times(scale))),
            }
        };

        base(&compact)
            .or_else(|| Some(Self { kind: Kind::Scale, factor: scale(&compact)? }))
            .or_else(|| (1..compact.len()).find_map(part))
    }

    /// Splits a head such as `Ix (10^6 mm^4)` or `d_mm` into its name and its unit.
    pub fn split_from(head: &str) -> (&str, Option<Self>) {
        const BREAKS: [char; 6] = [' ', '(', '[', ',', '_', '/'];
        let split = |(at, sign): (usize, &str)| {
            let (name, unit) = (head.get(..at)?, head.get(at + 1..)?);
            // `I_n` is about an angle's n axis.
            let unit = Self::parse(unit).filter(|_| !unit.eq_ignore_ascii_case("n"))?;
            let name = name.trim_end_matches(BREAKS);
            let name = name.strip_suffix(" in").unwrap_or(name);
            // "Mass per metre" and `m2/m` do not end in a unit of length.
            let is_rate = name.to_lowercase().ends_with("per") || name == "m2" || name == "m²";
            let is_rate = is_rate || (sign == "/" && name.contains('(') && !name.contains(')'));
            // The m of `α_m` is a subscript, and `holes_in` names a plate.
            let is_factor =
                ["α", "β", "alpha", "beta"].iter().any(|it| it.eq_ignore_ascii_case(name));
            let is_one_name = is_factor || head.eq_ignore_ascii_case("holes_in");
            (!name.is_empty() && !is_rate && !is_one_name).then_some((name, Some(unit)))
        };
        head.match_indices(BREAKS).find_map(split).unwrap_or((head, None))
    }

    pub fn times(self, scale: f64) -> Self {
        Self { factor: self.factor * scale, ..self }
    }
}

/// A unit with no scale factor, in lower case and with no spaces.
fn base(text: &str) -> Option<Unit> {
    let (kind, factor) = match text {
        "kg/m" | "kgm-1" | "kgm^-1" | "kgperm" | "kg/metre" | "kg/lm" => (Kind::MassPerLength, 1.0),
        "lb/ft" | "lbs/ft" | "plf" => (Kind::MassPerLength, POUND_PER_FOOT),
        "n" => (Kind::Force, 1.0),
        "kn" => (Kind::Force, 1e3),
        "mn" => (Kind::Force, 1e6),
        "nmm" | "n-mm" => (Kind::Moment, 1.0),
        "nm" | "n-m" => (Kind::Moment, 1e3),
        "knm" | "kn-m" | "kn*m" => (Kind::Moment, 1e6),
        "mnm" => (Kind::Moment, 1e9),
        "n/mm" | "kn/m" => (Kind::ForcePerLength, 1.0),
        "kn/mm" => (Kind::ForcePerLength, 1e3),
        "mpa" | "n/mm2" | "n/mm^2" => (Kind::Stress, 1.0),
        "m2/m" | "m^2/m" => (Kind::AreaPerLength, 1.0),
        "m2/t" | "m^2/t" | "m2/tonne" => (Kind::AreaPerMass, 1.0),
        "min" | "minutes" => (Kind::Time, 1.0),
        "gpa" => (Kind::Stress, 1e3),
        _ => {
            let name = text.trim_end_matches(['2', '3', '4', '6']);
            let power = match text.get(name.len()..)? {
                "" => 1,
                digit if digit.len() == 1 => digit.parse().ok()?,
                _ => return None,
            };
            let (name, power) = match name.strip_prefix("sq") {
                Some(squared) if power == 1 => (squared, 2),
                _ => (name.strip_suffix('^').unwrap_or(name), power),
            };
            (Kind::Length(power), length(name)?.powi(power))
        }
    };
    Some(Unit { kind, factor })
}

/// A unit of length, in mm.
fn length(name: &str) -> Option<f64> {
    Some(match name {
        "mm" | "millimetre" | "millimetres" | "millimeter" | "millimeters" => 1.0,
        "cm" | "centimetre" | "centimetres" | "centimeter" | "centimeters" => 10.0,
        "dm" => 100.0,
        "m" | "metre" | "metres" | "meter" | "meters" => 1000.0,
        "in" | "ins" | "inch" | "inches" | "\"" | "”" | "′′" => INCH,
        "ft" | "feet" => 12.0 * INCH,
        _ => return None,
    })
}

/// `x10^6`, `1e6`, `1000`, or `106` where the 6 has lost its raising.
fn scale(text: &str) -> Option<f64> {
    let text = text.strip_prefix(['x', '*']).unwrap_or(text);
    if matches!(text, "'000" | "’000") {
        return Some(1e3);
    }
    let power = match text.strip_prefix("10") {
        Some(zeros) if zeros.len() > 1 && zeros.bytes().all(|byte| byte == b'0') => {
            return text.parse().ok();
        }
        Some(power) => power.strip_prefix('^').unwrap_or(power),
        None => text.strip_prefix("1e").or(text.strip_prefix('e'))?,
    };
    let power: i32 = power.parse().ok()?;
    (2..=18).contains(&power.unsigned_abs()).then(|| 10_f64.powi(power))
}
