//! The unit that a value was published in.

use std::sync::Arc;

use crate::input::text::quoted;
use crate::input::unit::{Kind, Unit};
use crate::quantity::Quantity;

#[derive(Clone, Debug)]
pub struct WrittenUnit {
    pub unit: Unit,
    pub text: Arc<str>,
}

impl WrittenUnit {
    pub fn parse(text: &str) -> Option<Self> {
        Some(Self { unit: Unit::parse(text)?, text: text.into() })
    }

    /// How many of this unit make one of the quantity's own.
    pub fn scale(&self, quantity: &Quantity) -> Result<f64, String> {
        if *self.text == *quantity.unit.printed() {
            return Ok(1.0);
        }
        let scale = match (Unit::parse(quantity.unit.name()), self.unit.kind) {
            (Some(own), kind) if own.kind == kind => own.factor / self.unit.factor,
            // A bare `×10⁶` over a second moment of area leaves out only the mm⁴.
            (Some(own @ Unit { kind: Kind::Length(2..), .. }), Kind::Scale) => {
                own.factor / self.unit.factor
            }
            (_, Kind::Scale) => 1.0 / self.unit.factor,
            _ => return Err(format!("{} is not a unit of {}", quoted(&self.text), quantity.name)),
        };
        Ok(if (scale - 1.0).abs() < 1e-9 { 1.0 } else { scale })
    }

    /// The unit that tables use in which the quantity's values are 10^`power` times its own.
    pub fn customary(quantity: &Quantity, power: i32) -> Option<Self> {
        let texts: &[&str] = match Unit::parse(quantity.unit.name())?.kind {
            Kind::Length(1) => &["mm", "cm", "m"],
            Kind::Length(2) => &["mm²", "cm²", "10³ mm²", "m²"],
            Kind::Length(3) => &["mm³", "10³ mm³", "10⁶ mm³", "m³"],
            Kind::Length(4) => &["mm⁴", "10³ mm⁴", "cm⁴", "10⁶ mm⁴", "10⁹ mm⁴", "m⁴"],
            Kind::Length(6) => &["mm⁶", "10⁶ mm⁶", "10⁹ mm⁶", "10¹² mm⁶", "m⁶"],
            Kind::Force => &["N", "MN"],
            Kind::Moment => &["Nmm", "Nm", "MNm"],
            Kind::ForcePerLength => &["N/mm"],
            _ => &[],
        };
        let is_it = |unit: &Self| {
            unit.scale(quantity).is_ok_and(|scale| (scale.log10() - f64::from(power)).abs() < 0.01)
        };
        texts.iter().copied().filter_map(Self::parse).find(is_it)
    }
}
