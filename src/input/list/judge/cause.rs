//! The likely cause of a supplied value that contradicts the dimensions.

use crate::input::field::Field;
use crate::input::list::family::has_corners;
use crate::input::list::supplied::{Supplied, computed, other_axis, other_modulus};
use crate::input::list::units::customary;
use crate::section::{Dimension, Property, Section};

/// `all` is everything that the row supplies.
pub fn likely_cause(
    given: &Supplied,
    all: &[Supplied],
    section: &Section,
    lacks_radius: bool,
) -> String {
    let ratio = computed(section, given.field).map_or(1.0, |ours| given.value() / ours);
    let found = (wrong_unit(given, ratio))
        .or_else(|| swapped_dimensions(all, section))
        .or_else(|| another_property(given, section))
        .or_else(|| inside_radius(all, section));
    let wrong = all.iter().filter(|other| !other.fits(section)).count();
    found.unwrap_or_else(|| {
        if given.is_rounded_from(given.value() / ratio) {
            "it may only have too few digits"
        } else if lacks_radius && (1.0..1.6).contains(&ratio) {
            "the row gives no root radius r1, so its fillets are left out"
        } else if has_corners(section.family) && (1.0..1.15).contains(&ratio) {
            "the corners may be sharper than assumed; give their outside radius as r1"
        } else if wrong > 1 {
            "other values in the row disagree too, so a dimension or the family may be wrong"
        } else {
            "the value or a dimension may be mistyped"
        }
        .to_owned()
    })
}

fn wrong_unit(given: &Supplied, ratio: f64) -> Option<String> {
    let ours = given.value() / ratio;
    let fits = |factor: f64| Supplied { factor, ..*given }.agrees_with(ours);
    let unit = customary(given.field.kind()?).find(|(_, factor)| fits(*factor));
    let power = ratio.log10().round();
    let size = (power != 0.0 && fits(given.factor / 10_f64.powf(power))).then(|| {
        let side = if power < 0.0 { "small" } else { "large" };
        format!("it is {} times too {side} for its unit", power_of_ten(power.abs() as u32))
    });
    match (size, unit) {
        (Some(size), Some((unit, _))) => Some(format!("{size}, and would fit in {unit}")),
        (None, Some((unit, _))) => Some(format!("it would fit in {unit}")),
        (size, None) => size,
    }
}

fn power_of_ten(power: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    match power {
        1 => "10".into(),
        _ => "10".chars().chain(power.to_string().chars().filter_map(raised)).collect(),
    }
}

fn swapped_dimensions(all: &[Supplied], section: &Section) -> Option<String> {
    use Dimension::*;
    [(Tf, Tw), (D, B), (Tf, R1), (Tw, R1), (T, R1)].into_iter().find_map(|(a, b)| {
        let mut dimensions = section.shape.dimensions();
        let (first, second) = (dimensions.get(a)?, dimensions.get(b)?);
        dimensions.set(a, Some(second));
        dimensions.set(b, Some(first));
        let swapped = Section::new("", section.family, &dimensions).ok()?;
        let fits = all.iter().all(|given| given.fits(&swapped));
        fits.then(|| format!("it would fit with {} and {} swapped", a.name(), b.name()))
    })
}

fn another_property(given: &Supplied, section: &Section) -> Option<String> {
    let Field::Property(property) = given.field else { return None };
    let fits =
        |other: Property| section.properties.get(other).is_some_and(|v| given.agrees_with(v));
    if let Some(other) = other_modulus(property).filter(|&other| fits(other)) {
        return Some(format!(
            "it would fit as {}; Z is the elastic modulus and S the plastic, the reverse of \
             American tables",
            other.name()
        ));
    }
    let other_axis = other_axis(property)?;
    fits(other_axis).then(|| {
        let (own, other) = (property.name(), other_axis.name());
        format!(
            "it would fit as {other}, about the other axis, so {own} and {other} may be swapped"
        )
    })
}

fn inside_radius(all: &[Supplied], section: &Section) -> Option<String> {
    let mut dimensions = section.shape.dimensions();
    let outside = dimensions.get(Dimension::R1)? + dimensions.get(Dimension::T)?;
    dimensions.set(Dimension::R1, Some(outside));
    let rounder = Section::new("", section.family, &dimensions).ok()?;
    let is_read = section.origin.dimension_columns.iter().any(|(own, _)| *own == Dimension::R1);
    (has_corners(section.family) && is_read && all.iter().all(|given| given.fits(&rounder)))
        .then(|| "it would fit if r1 were the inside radius, which a head of ri would say".into())
}
