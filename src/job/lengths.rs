//! A table's lengths: a list, or from, to and step.

use std::fmt;
use std::str::FromStr;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::notation::Rounded;

const MOST_LENGTHS: usize = 500;

/// Ascending, without repeats, and each zero or from 0.001 to `MOST`.
#[derive(Clone, Debug, PartialEq)]
pub struct Lengths<const MOST: u32 = 1000>(Vec<f64>);

/// Lengths in mm, where `Lengths` are in metres.
pub type Millimetres = Lengths<10_000>;

impl<const MOST: u32> Lengths<MOST> {
    pub fn as_slice(&self) -> &[f64] {
        &self.0
    }

    fn listed(mut lengths: Vec<f64>) -> Result<Self, String> {
        if let Some(bad) =
            lengths.iter().find(|&&l| l != 0.0 && !(0.001..=f64::from(MOST)).contains(&l))
        {
            let unit = if MOST == 1000 { "metres" } else { "mm" };
            return Err(format!("a length is 0, or from 0.001 to {MOST} {unit}, not {bad}"));
        }
        // Sums of steps, and -0, would otherwise show as such in `values.csv`.
        lengths.iter_mut().for_each(|length| *length = Rounded::exact(*length).value());
        lengths.sort_by(f64::total_cmp);
        lengths.dedup();
        match lengths.len() {
            0 => Err("give at least one length".into()),
            1..=MOST_LENGTHS => Ok(Self(lengths)),
            _ => Err(too_many()),
        }
    }

    fn stepped(Range { from, to, step }: Range) -> Result<Self, String> {
        if !(step > 0.0 && step.is_finite() && to >= from) {
            return Err("`step` must be above 0, and `to` no less than `from`".into());
        }
        let steps = ((to - from) / step + 1e-9).floor();
        if steps.is_nan() || steps >= MOST_LENGTHS as f64 {
            return Err(too_many());
        }
        Self::listed((0..=steps as u32).map(|index| from + f64::from(index) * step).collect())
    }
}

fn too_many() -> String {
    format!("a table holds at most {MOST_LENGTHS} lengths")
}

impl FromStr for Lengths {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |item: &str| {
            item.trim().parse().map_err(|_| format!("`{item}` is not a length in metres"))
        };
        Self::listed(text.split(',').map(number).collect::<Result<_, _>>()?)
    }
}

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Range {
    from: f64,
    to: f64,
    step: f64,
}

// By hand, because an untagged enum would hide which key is wrong.
impl<'de, const MOST: u32> Deserialize<'de> for Lengths<MOST> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either<const MOST: u32>;

        impl<'de, const MOST: u32> Visitor<'de> for Either<MOST> {
            type Value = Lengths<MOST>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a list such as [1, 2.5, 4], or { from = 1, to = 8, step = 0.5 }")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
                Lengths::listed(Vec::deserialize(SeqAccessDeserializer::new(list))?)
                    .map_err(de::Error::custom)
            }

            fn visit_map<A: MapAccess<'de>>(self, range: A) -> Result<Self::Value, A::Error> {
                Lengths::stepped(Range::deserialize(MapAccessDeserializer::new(range))?)
                    .map_err(de::Error::custom)
            }
        }

        deserializer.deserialize_any(Either)
    }
}
