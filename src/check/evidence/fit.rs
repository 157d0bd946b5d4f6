//! How well values fit a meaning, measured against what chance would give.
//!
//! Evidence is counted in bits: a fit that one wrong guess in 2ⁿ would give is worth n.

use std::collections::HashSet;

use crate::check::page::Entry;
use crate::notation::Rounding;
use crate::quantity::Reading;

/// A wrong guess is taken to fall anywhere within one power of ten of the value.
const SPREAD: f64 = std::f64::consts::LN_10;
/// Tables that start from rounded figures stray this far.
const DRIFT: f64 = 0.01;
/// A class, and a number of one digit.
const CLASS_BITS: f64 = 7.0;
const DIGIT_BITS: f64 = 3.0;
/// Neighbouring sections often share a value, so a repeat says little.
const REPEAT_BITS: f64 = 1.0;
/// A guess has its pick of the rows to miss.
const MISS_BITS: f64 = 2.0;
/// More than any decision needs.
const PLENTY: f64 = 200.0;

/// What must be left once the number of guesses is allowed for: where a head suggests them,
/// and where none does. They are chances of 1 in 64 and 1 in 512.
pub const SUGGESTED: f64 = 6.0;
pub const UNPROMPTED: f64 = 9.0;

#[derive(Clone, Copy)]
pub struct Fit {
    /// To the printed digits.
    pub is_exact: bool,
    pub bits: f64,
}

/// `ours` is in the published unit.
pub fn fit(entry: &Entry, ours: Reading) -> Option<Fit> {
    let (figure, ours) = match (ours, &entry.figure) {
        (Reading::Class(class), _) if entry.class == Some(class) => {
            return Some(Fit { is_exact: true, bits: CLASS_BITS });
        }
        (Reading::Number(ours), &Ok(figure)) => (figure, ours),
        _ => return None,
    };
    let is_near = (figure.value - ours).abs() <= DRIFT * ours.abs();
    let is_exact = figure.is_rounding_of(ours, Rounding::Nearest);
    let window = match figure.figures() {
        ..=1 => return is_near.then_some(Fit { is_exact, bits: DIGIT_BITS }),
        _ if is_exact => figure.coarseness().max(1e-3),
        3.. if figure.is_within_one_unit_of(ours) => (3.0 * figure.coarseness()).max(2.0 * DRIFT),
        _ if is_near => 2.0 * DRIFT,
        _ => return None,
    };
    Some(Fit { is_exact, bits: (SPREAD / window).log2() })
}

/// A reading in a unit of which `scale` make one of its own.
pub fn scaled(reading: Reading, scale: f64) -> Reading {
    if let Reading::Number(number) = reading { Reading::Number(number * scale) } else { reading }
}

/// The fits of many values.
#[derive(Clone, Default)]
pub struct Tally {
    pub tried: usize,
    pub fits: usize,
    pub exact: usize,
    bits: f64,
    seen: HashSet<u64>,
}

impl Tally {
    pub fn add(&mut self, entry: &Entry, fit: Option<Fit>) {
        self.tried += 1;
        let Some(Fit { is_exact, bits }) = fit else { return };
        self.fits += 1;
        self.exact += usize::from(is_exact);
        let value = entry
            .figure
            .as_ref()
            .map_or(entry.class.map_or(0, |c| c as u64), |f| f.value.to_bits());
        self.bits += if self.bits > PLENTY || self.seen.insert(value) { bits } else { REPEAT_BITS };
    }

    pub fn is_whole(&self) -> bool {
        self.fits == self.tried
    }

    /// Whether enough fit for the rest to be misprints.
    pub fn is_most(&self) -> bool {
        self.fits > 0 && 5 * self.fits >= 3 * self.tried
    }

    /// Whether the best of so many `guesses` would seldom fit so well by chance.
    pub fn beats_chance(&self, guesses: usize, margin: f64) -> bool {
        let misses = (self.tried - self.fits) as f64;
        self.bits - MISS_BITS * misses >= (guesses.max(1) as f64).log2() + margin
    }

    /// The better of two has the greater rank.
    pub fn rank(&self) -> (usize, usize) {
        (self.fits, self.exact)
    }
}
