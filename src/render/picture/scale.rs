//! A log scale and its ticks.

use crate::notation::Rounded;

/// Lets a value that arithmetic left just off a tick count as on it.
const SLACK: f64 = 1e-9;

pub struct LogScale {
    low: f64,
    high: f64,
    /// Where `low` and `high` are drawn.
    ends: (f64, f64),
}

pub struct Tick {
    pub position: i32,
    pub label: Option<Rounded>,
}

/// The multiples of a power of ten that get a line, and those that get a label too.
fn multiples(decades: f64) -> (&'static [f64], &'static [f64]) {
    const WHOLE: &[f64] = &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0];
    const FINE: &[f64] = &[1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0];
    match decades {
        ..0.8 => (FINE, FINE),
        ..1.4 => (
            &[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0],
            &[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0],
        ),
        ..2.4 => (WHOLE, &[1.0, 2.0, 3.0, 5.0]),
        ..4.5 => (WHOLE, &[1.0, 2.0, 5.0]),
        _ => (&[1.0, 2.0, 5.0], &[1.0]),
    }
}

/// Each round value near a range, ascending, and whether it is labelled.
fn round_values(low: f64, high: f64) -> impl Iterator<Item = (f64, bool)> {
    let (lines, labels) = multiples((high / low).log10());
    let powers = low.log10().floor() as i32 - 1..=high.log10().ceil() as i32 + 1;
    powers.flat_map(move |power| {
        lines.iter().map(move |m| (m * 10f64.powi(power), labels.contains(m)))
    })
}

impl LogScale {
    /// From exactly `low` to exactly `high`, which are above zero and differ.
    pub fn exact(low: f64, high: f64, ends: (f64, f64)) -> Self {
        Self { low, high, ends }
    }

    /// Widened to the nearest lines that leave the values clear of the frame.
    pub fn around(low: f64, high: f64, ends: (f64, f64)) -> Self {
        let values = || round_values(low, high).map(|(value, _)| value);
        Self {
            low: values().take_while(|&value| value < low * 0.99).last().unwrap_or(low),
            high: values().find(|&value| value > high * 1.01).unwrap_or(high),
            ends,
        }
    }

    pub fn position(&self, value: f64) -> i32 {
        let along = (value / self.low).ln() / (self.high / self.low).ln();
        (self.ends.0 + along * (self.ends.1 - self.ends.0)).round() as i32
    }

    pub fn ticks(&self) -> Vec<Tick> {
        let tick = |(value, is_labelled): (f64, bool)| Tick {
            position: self.position(value),
            label: is_labelled.then(|| Rounded::exact(value)),
        };
        let range = self.low * (1.0 - SLACK)..=self.high * (1.0 + SLACK);
        let within: Vec<_> =
            round_values(self.low, self.high).filter(|(value, _)| range.contains(value)).collect();
        // A range too short to hold round values is labelled at its ends.
        let values =
            if within.len() < 2 { vec![(self.low, true), (self.high, true)] } else { within };
        values.into_iter().map(tick).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labelled(scale: &LogScale) -> Vec<(String, i32)> {
        scale
            .ticks()
            .iter()
            .filter_map(|tick| Some((tick.label?.to_string(), tick.position)))
            .collect()
    }

    #[test]
    fn each_decade_is_as_long_as_the_next() {
        let ticks = labelled(&LogScale::exact(0.1, 100.0, (0.0, 3000.0)));
        for (label, position) in
            [("0.1", 0), ("0.2", 301), ("1", 1000), ("50", 2699), ("100", 3000)]
        {
            assert!(ticks.contains(&(label.into(), position)), "{label} in {ticks:?}");
        }
    }

    #[test]
    fn a_flat_or_short_range_still_has_two_labels() {
        assert!(labelled(&LogScale::around(100.0, 100.0, (0.0, 1000.0))).len() >= 2);
        assert_eq!(
            labelled(&LogScale::exact(4.1, 4.2, (0.0, 1000.0))),
            [("4.1".into(), 0), ("4.2".into(), 1000)]
        );
    }
}
