//! The likely cause of a supplied value that contradicts the dimensions.

use super::crosscheck::Supplied;
use super::units::{computed, customary, other_modulus};
use crate::input::field::Field;
use crate::section::{AxisProperties, Dimension, Property, Section};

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
        .or_else(|| another_property(given, section));
    let wrong = all.iter().filter(|other| !other.fits(section)).count();
    found.unwrap_or_else(|| {
        if given.is_rounded_from(given.value() / ratio) {
            "it may only have too few digits"
        } else if lacks_radius && (1.0..1.6).contains(&ratio) {
            "the row gives no root radius r1, so its fillets are left out"
        } else if section.family.is_hollow()
            && section.shape.dimensions().get(Dimension::R1).is_some()
            && (1.0..1.15).contains(&ratio)
        {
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
    let unit = customary(given.field).find(|(_, factor)| fits(*factor));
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
    use Property::*;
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
    let (other_axis, about): (Property, fn(AxisProperties) -> f64) = match property {
        Ix | Iy => (if property == Ix { Iy } else { Ix }, |axis| axis.i),
        Zx | Zy => (if property == Zx { Zy } else { Zx }, |axis| axis.z),
        Sx | Sy => (if property == Sx { Sy } else { Sx }, |axis| axis.s),
        Ag | J | Iw => return None,
    };
    if fits(other_axis) {
        return Some(format!("it would fit as {}, about the other axis", other_axis.name()));
    }
    let (n, p) = section.properties.legs?;
    (given.agrees_with(about(n)) || given.agrees_with(about(p))).then(|| {
        "it would fit an axis along a leg, but an angle's x and y are its principal axes".into()
    })
}

/// A number for a message, to so many significant figures.
pub fn rounded(value: f64, figures: usize) -> String {
    let scientific = format!("{value:.*e}", figures - 1);
    match scientific.parse::<f64>() {
        Ok(near) if near == 0.0 || (1e-6..1e10).contains(&near.abs()) => near.to_string(),
        Ok(near) => format!("{near:e}"),
        Err(_) => scientific,
    }
}
