//! A published number, and how near to it ours must come.

use std::fmt;

use crate::input::number::Printed;
use crate::notation::Rounding;

/// Tables print this many figures, so the zeros that follow them in a whole number only fill it.
pub const USUAL_FIGURES: u8 = 3;

/// Allows for binary arithmetic, in units of the last digit.
const SLACK: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    /// As it shows.
    pub value: f64,
    /// As it is printed: 2 for `1.50`, and 0 for `1200`.
    pub decimals: i32,
    /// The power of ten of the last digit that counts.
    last: i32,
    /// Whether a spreadsheet held it in a format that drops trailing zeros.
    pub is_unformatted: bool,
}

/// The power of ten of the first digit.
fn magnitude(value: f64) -> i32 {
    if value.is_normal() { (value.abs() * (1.0 + 1e-12)).log10().floor() as i32 } else { 0 }
}

impl Figure {
    pub fn new(printed: Printed, is_unformatted: bool) -> Self {
        let decimals = printed.decimals.clamp(-300, 300);
        let mut figure = Self { value: printed.value, decimals, last: -decimals, is_unformatted };
        if let Ok(shown) = figure.to_string().parse() {
            figure.value = shown;
        }
        figure.of_figures(USUAL_FIGURES)
    }

    /// As one of a table that prints so many significant figures.
    pub fn of_figures(self, figures: u8) -> Self {
        let whole = Self { last: -self.decimals, ..self };
        if self.decimals == 0 { whole.without_zeros_beyond(figures) } else { whole }
    }

    pub fn without_zeros_beyond(mut self, figures: u8) -> Self {
        let last_figure = magnitude(self.value) + 1 - i32::from(figures.max(1));
        while self.last < last_figure && self.units(self.value).round() % 10.0 == 0.0 {
            self.last += 1;
        }
        self
    }

    /// With the zeros that a spreadsheet dropped, going by the `decimals` of others like it.
    pub fn padded(self, decimals: i32, figures: u8) -> Self {
        let usual = i32::from(figures) - 1 - magnitude(self.value);
        let decimals = decimals.min(usual).max(self.decimals);
        Self { decimals, ..self }.of_figures(USUAL_FIGURES)
    }

    /// A number in units of the last digit.
    fn units(self, number: f64) -> f64 {
        let step = 10_f64.powi(self.last.abs());
        if self.last < 0 { number * step } else { number / step }
    }

    /// How far `ours` is above it, in units of the last digit.
    fn gap(self, ours: f64) -> f64 {
        self.units(ours) - self.units(self.value)
    }

    /// Whether `ours` rounds to these digits. A tie may go either way.
    pub fn is_rounding_of(self, ours: f64, rounding: Rounding) -> bool {
        let (least, most) = match rounding {
            Rounding::Nearest => (-0.5, 0.5),
            Rounding::Down => (0.0, 1.0 - 2.0 * SLACK),
            Rounding::Up => (-1.0 + 2.0 * SLACK, 0.0),
        };
        let slack = SLACK.max(2e-12 * self.units(ours).abs());
        (least - slack..=most + slack).contains(&self.gap(ours))
    }

    /// Whether `ours` rounds to within one unit of the last digit.
    pub fn is_within_one_unit_of(self, ours: f64) -> bool {
        self.gap(ours).abs() <= 1.5 - SLACK
    }

    /// One unit of the last digit, as a share of the value.
    pub fn coarseness(self) -> f64 {
        1.0 / self.units(self.value).abs()
    }

    /// How many significant figures count.
    pub fn figures(self) -> i32 {
        magnitude(self.value) + 1 - self.last
    }

    /// The digits of `number`, down to this figure's last. Below 1 they start at the units.
    pub fn digits_of(self, number: f64) -> Vec<u8> {
        let width = (1 - self.last).clamp(1, 40) as usize;
        format!("{:0width$.0}", (self.units(number).abs() + SLACK).round()).into_bytes()
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A spreadsheet rounds a tie away from zero.
        let lifted = if self.figures() < 12 { self.value * (1.0 + 1e-14) } else { self.value };
        write!(f, "{lifted:.*}", self.decimals.max(0) as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::number::{DecimalMark, read};

    fn figure(text: &str) -> Figure {
        Figure::new(read(text, DecimalMark::Point).unwrap().0, false)
    }

    #[test]
    fn trailing_zeros_of_a_whole_number_are_not_digits_beyond_the_third() {
        for (text, agrees, does_not) in [
            ("53900", 53_949.0, 53_951.0),
            ("3000", 3004.0, 3006.0),
            ("100", 100.4, 100.6),
            ("12340", 12_344.0, 12_346.0),
            ("703.0", 703.04, 703.06),
            ("0.230", 0.2304, 0.2306),
            ("1.61E+08", 161.4e6, 161.6e6),
        ] {
            assert!(figure(text).is_rounding_of(agrees, Rounding::Nearest), "{text}");
            assert!(!figure(text).is_rounding_of(does_not, Rounding::Nearest), "{text}");
        }
    }

    #[test]
    fn one_unit_is_counted_after_rounding() {
        assert!(figure("0.092").is_within_one_unit_of(0.0934));
        assert!(!figure("0.092").is_within_one_unit_of(0.0936));
    }

    #[test]
    fn dropped_zeros_return_only_to_three_figures() {
        let padded = |text, decimals| figure(text).padded(decimals, 3).to_string();
        assert_eq!([padded("1", 3), padded("0.08", 3), padded("820", 2)], ["1.00", "0.080", "820"]);
    }
}
