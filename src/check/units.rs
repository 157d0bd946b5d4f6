//! The unit and the precision that a value was published in.

use std::collections::HashMap;

use super::finder::Case;
use super::read::{Entry, WrittenUnit};
use crate::input::text::quoted;
use crate::input::unit::{self, Kind as Measure};
use crate::notation::Unit;
use crate::quantity::Quantity;

/// How many of the published unit make one of the quantity's own.
pub fn scale(quantity: &Quantity, written: &WrittenUnit) -> Result<f64, String> {
    let own = unit::Unit::parse(quantity.unit.name());
    let scale = match (own, written.unit.kind) {
        (Some(own), kind) if own.kind == kind => own.factor / written.unit.factor,
        // A bare `×10⁶` over a second moment of area leaves out only the mm⁴.
        (Some(own @ unit::Unit { kind: Measure::Length(2..), .. }), Measure::Scale) => {
            own.factor / written.unit.factor
        }
        (_, Measure::Scale) => 1.0 / written.unit.factor,
        _ => return Err(format!("{} is not a unit of {}", quoted(&written.text), quantity.name)),
    };
    Ok(if (scale - 1.0).abs() < 1e-9 { 1.0 } else { scale })
}

/// A spreadsheet shows 1.00 as 1, which would pass for 0.6. The quantity's other values show
/// how many decimals were printed.
pub fn restore_zeros(entries: &mut [Entry], figures: u8) {
    let mut decimals: HashMap<&str, i32> = HashMap::new();
    for entry in entries.iter() {
        if let (Ok(quantity), Ok(figure)) = (&entry.heading.quantity, &entry.figure) {
            let most = decimals.entry(&quantity.name).or_default();
            *most = figure.decimals.max(*most);
        }
    }
    for entry in entries {
        if let (Ok(quantity), Ok(figure)) = (&entry.heading.quantity, &mut entry.figure)
            && figure.is_unformatted
        {
            *figure =
                figure.padded(decimals.get(quantity.name.as_str()).copied().unwrap_or(0), figures);
            entry.text = figure.to_string();
        }
    }
}

/// A column with no unit is in the usual one, unless most of its values are in plain N and mm.
pub fn infer_base_units(
    paired: &mut [(Entry, Result<Case, String>)],
    notice: &mut impl FnMut(String),
) {
    let mut votes: HashMap<&str, (usize, usize)> = HashMap::new();
    for (entry, case) in paired.iter().filter(|(entry, _)| entry.unit.is_none()) {
        let (Ok(case), Ok(figure)) = (case, &entry.figure) else { continue };
        let size = case.quantity.unit.size();
        if let Some(ours) = case.number().filter(|_| size != 1.0) {
            let (fitting, all) = votes.entry(&case.quantity.name).or_default();
            *fitting += usize::from((0.5..2.0).contains(&(figure.value / (ours * size))));
            *all += 1;
        }
    }
    votes.retain(|_, (fitting, all)| *fitting >= 2 && 2 * *fitting > *all);
    let mut units: HashMap<&str, Option<WrittenUnit>> = HashMap::new();
    for (entry, case) in paired.iter_mut().filter(|(entry, _)| entry.unit.is_none()) {
        let Some(quantity) = case.as_ref().ok().map(|case| case.quantity) else { continue };
        if votes.contains_key(quantity.name.as_str()) {
            let unit = units.entry(&quantity.name).or_insert_with(|| {
                let base = base_unit(quantity.unit)?;
                let name = &quantity.name;
                notice(format!(
                    "{}: {name} has no unit, and is read in {}",
                    entry.place, base.text
                ));
                Some(base)
            });
            entry.unit.clone_from(unit);
        }
    }
}

fn base_unit(unit: Unit) -> Option<WrittenUnit> {
    let text = match unit {
        Unit::M => "mm",
        Unit::KNm => "Nmm",
        _ => unit.printed().rsplit(' ').next()?.trim_start_matches('k'),
    };
    Some(WrittenUnit { unit: unit::Unit::parse(text)?, text: text.into() })
}
