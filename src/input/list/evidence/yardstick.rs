//! How far a row's supplied values are from those of a section that it might be.

use crate::input::field::Field;
use crate::input::list::family::has_corners;
use crate::input::list::measure::Measured;
use crate::input::list::numbers::{Given, Numbers};
use crate::input::list::supplied::{computed, is_supplied, is_torsional, variants};
use crate::input::list::units::customary;
use crate::section::{Dimension, Property, Section};

/// Values printed to three figures, from dimensions printed to three, are within this.
pub const CLOSE: f64 = 0.015;

/// For each supplied value but J and I_w, how far out it is, as a logarithm. Where its unit or its
/// axis is open, it has the benefit of the doubt.
pub fn misfits(numbers: &Numbers, section: &Section) -> Vec<f64> {
    let misfit = |given: &Given| {
        let field = given.column.field;
        let mut ours = [vec![computed(section, field)?], variants(section, field)].concat();
        if let (Field::Property(own), true) = (field, given.column.is_axis_open) {
            let same_kind = Property::ALL.into_iter().filter(|other| other.power() == own.power());
            ours.extend(same_kind.filter_map(|other| section.properties.get(other)));
        }
        let factors: Vec<f64> = match given.factor {
            Some(factor) => vec![factor],
            None => customary(field.kind()?).map(|(_, factor)| factor).collect(),
        };
        let ratios = factors
            .iter()
            .flat_map(|f| ours.iter().map(move |ours| given.printed.value * f / ours));
        ratios.map(|ratio| ratio.ln().abs()).reduce(f64::min)
    };
    let counts = |given: &&Given| {
        is_supplied(given.column.field)
            && !is_torsional(given.column.field)
            && given.printed.value > 0.0
    };
    numbers.given.iter().filter(counts).filter_map(misfit).collect()
}

pub fn worst(misfits: &[f64]) -> f64 {
    misfits.iter().copied().fold(0.0, f64::max)
}

/// A row that gives no radius, with the radius that two or more of its own values point to. Its
/// values are then held against this section too, since they count steel that its plates do not.
pub fn with_likely_radius(
    numbers: &Numbers,
    measured: &Measured,
    section: &Section,
) -> Option<Section> {
    let own =
        measured.lacks_radius().then(|| misfits(numbers, section)).filter(|all| all.len() > 1)?;
    if worst(&own) < CLOSE / 3.0 {
        return None;
    }
    let thickness =
        measured.dimensions.get(Dimension::Tf).or(measured.dimensions.get(Dimension::T))?;
    let ratios: &[f64] = match has_corners(section.family) {
        true => &[1.5, 1.75, 2.0, 3.0],
        false => &[0.3, 0.5, 0.7, 0.9, 1.1, 1.35, 1.6, 1.9],
    };
    let trials =
        ratios.iter().filter_map(|ratio| measured.with(&[(Dimension::R1, ratio * thickness)]));
    let scored = trials.map(|trial| (worst(&misfits(numbers, &trial)), trial));
    let (misfit, best) = scored.min_by(|a, b| a.0.total_cmp(&b.0))?;
    (misfit <= CLOSE && misfit < worst(&own)).then_some(best)
}
