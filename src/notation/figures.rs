//! Rounding to significant figures: the last step of every calculation.

use std::fmt;

/// Lifts a value that binary arithmetic left just short of a tie or of a round number.
const NUDGE: f64 = 1e-12;

/// Which way the last figure goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rounding {
    #[default]
    Nearest,
    Down,
    /// For a demand, in a book whose capacities round down.
    #[serde(skip)]
    Up,
}

/// A decimal that keeps its trailing zeros: `digits` × 10^`exponent`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rounded {
    digits: i64,
    exponent: i32,
}

fn scaled(value: f64, exponent: i32) -> f64 {
    // Positive powers of ten are exact and negative ones are not.
    if exponent < 0 { value / 10f64.powi(-exponent) } else { value * 10f64.powi(exponent) }
}

impl Rounded {
    /// `value` to 1 to 12 significant figures.
    pub fn new(value: f64, figures: u8, rounding: Rounding) -> Self {
        if !value.is_normal() {
            return Self { digits: 0, exponent: 0 };
        }
        let figures = figures.clamp(1, 12);
        let mut exponent = value.abs().log10().floor() as i32 + 1 - i32::from(figures);
        let size = scaled(value.abs(), -exponent);
        let mut digits = match rounding {
            Rounding::Nearest => (size * (1.0 + NUDGE)).round(),
            Rounding::Down => (size * (1.0 + NUDGE)).floor(),
            Rounding::Up => (size * (1.0 - NUDGE)).ceil(),
        } as i64;
        if digits >= 10i64.pow(figures.into()) {
            digits /= 10;
            exponent += 1;
        }
        Self { digits: if value < 0.0 { -digits } else { digits }, exponent }
    }

    /// To the nearest of `figures`, without trailing zeros.
    pub fn trimmed(value: f64, figures: u8) -> Self {
        let mut rounded = Self::new(value, figures, Rounding::Nearest);
        while rounded.exponent < 0 && rounded.digits % 10 == 0 {
            rounded = Self { digits: rounded.digits / 10, exponent: rounded.exponent + 1 };
        }
        rounded
    }

    /// A value that was given rather than worked out, such as a dimension or a length.
    pub fn exact(value: f64) -> Self {
        Self::trimmed(value, 9)
    }

    /// The same number with at least this many decimals.
    pub fn padded(self, decimals: u32) -> Self {
        let extra = decimals as i32 + self.exponent;
        let digits =
            u32::try_from(extra).ok().and_then(|n| self.digits.checked_mul(10i64.checked_pow(n)?));
        digits.map_or(self, |digits| Self { digits, exponent: self.exponent - extra })
    }

    pub fn value(self) -> f64 {
        scaled(self.digits as f64, self.exponent)
    }

    /// The digits shown after the decimal point.
    pub fn decimals(self) -> u32 {
        self.exponent.min(0).unsigned_abs()
    }

    /// The characters shown before the decimal point.
    pub fn whole_width(self) -> u32 {
        let length = self.digits.unsigned_abs().checked_ilog10().unwrap_or(0) as i32 + 1;
        (length + self.exponent).max(1).unsigned_abs() + u32::from(self.digits < 0)
    }

    /// Appends the number to `text`. The writers call this for every cell, so it avoids `fmt`.
    pub fn push_to(self, text: &mut String) {
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(self.digits.unsigned_abs());
        let zeros = |count: usize| std::iter::repeat_n('0', count);
        let decimals = self.decimals() as usize;
        if self.digits < 0 {
            text.push('-');
        }
        if decimals == 0 {
            text.push_str(digits);
            text.extend(zeros(self.exponent.unsigned_abs() as usize));
        } else {
            let (whole, fraction) = digits.split_at(digits.len().saturating_sub(decimals));
            text.push_str(if whole.is_empty() { "0" } else { whole });
            text.push('.');
            text.extend(zeros(decimals - fraction.len()));
            text.push_str(fraction);
        }
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.push_to(&mut text);
        f.pad(&text)
    }
}

#[cfg(test)]
mod tests {
    use super::{Rounding::*, *};

    #[test]
    fn three_figures_keep_their_trailing_zeros() {
        for (value, printed) in [
            (82.0, "82.0"),
            (0.98, "0.980"),
            (15_849.0, "15800"),
            (999.6, "1000"),
            (9.996, "10.0"),
            (0.000_123_45, "0.000123"),
            (-0.5, "-0.500"),
            (0.0, "0"),
            (0.7 * 0.35 * 210.0, "51.5"),
        ] {
            assert_eq!(Rounded::new(value, 3, Nearest).to_string(), printed);
        }
    }

    #[test]
    fn directed_rounding_leaves_a_round_number_alone() {
        assert_eq!(Rounded::new(181.9, 3, Down).to_string(), "181");
        assert_eq!(Rounded::new(0.7 * 95.0, 3, Down).to_string(), "66.5");
        assert_eq!(Rounded::new(181.1, 3, Up).to_string(), "182");
        assert_eq!(Rounded::new(0.1 + 0.2, 3, Up).to_string(), "0.300");
    }

    #[test]
    fn given_values_show_the_digits_that_they_have() {
        assert_eq!(Rounded::exact(0.1 + 0.2).to_string(), "0.3");
        assert_eq!(Rounded::exact(1200.0).to_string(), "1200");
        assert_eq!(Rounded::exact(16.0).padded(1).to_string(), "16.0");
        assert_eq!(Rounded::exact(10.25).padded(1).to_string(), "10.25");
    }
}
