//! The slips of copying a number: what its digits alone show.

use super::figure::{Figure, USUAL_FIGURES};
use crate::notation::{Rounded, Rounding};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    Transposed,
    WrongDigit,
    /// Any small difference looks like this, so it is the weakest evidence.
    WrongLastDigit,
}

/// The slip may have been made in copying our value, or a table that had already rounded it.
pub fn sources(ours: f64) -> [f64; 2] {
    [ours, Rounded::new(ours, USUAL_FIGURES, Rounding::Nearest).value()]
}

/// The power of ten that the published value is too large by.
pub fn power_of_ten(figure: Figure, ours: f64) -> Option<i32> {
    let power = Some((figure.value / ours).log10().round()).filter(|power| power.is_normal())?;
    // 7030 with its point misplaced is 703.0, whose last zero is no digit.
    let figure = figure.without_zeros_beyond(USUAL_FIGURES);
    let fits = |source: f64| is_near(figure, source * 10_f64.powf(power));
    (figure.figures() >= 2 && sources(ours).into_iter().any(fits)).then_some(power as i32)
}

/// Whether the figure could be another table's print of `number`. With few digits, one unit
/// either way would let in too much.
pub fn is_near(figure: Figure, number: f64) -> bool {
    match figure.figures() {
        3.. => figure.is_within_one_unit_of(number),
        _ => figure.is_rounding_of(number, Rounding::Nearest),
    }
}

pub fn in_digits(figure: Figure, ours: f64) -> Option<Slip> {
    if figure.figures() < 2 || figure.value.signum() != ours.signum() {
        return None;
    }
    let printed = figure.digits_of(figure.value);
    sources(ours).into_iter().find_map(|source| {
        let right = figure.digits_of(source);
        let pairs = (0..).zip(printed.iter().zip(&right));
        let wrong: Vec<(usize, (&u8, &u8))> = pairs.filter(|(_, (a, b))| a != b).collect();
        match *wrong.as_slice() {
            _ if printed.len() != right.len() => None,
            [(at, _)] if at + 1 == printed.len() => Some(Slip::WrongLastDigit),
            [_] => Some(Slip::WrongDigit),
            [(i, (a, b)), (j, (c, d))] if j == i + 1 && a == d && b == c => Some(Slip::Transposed),
            _ => None,
        }
    })
}

/// Such as `10 times too large`.
pub fn times_too(power: i32) -> String {
    let times = match power.unsigned_abs() {
        small @ ..=3 => 10_u32.pow(small).to_string(),
        large => format!("10^{large}"),
    };
    format!("{times} times too {}", if power > 0 { "large" } else { "small" })
}
