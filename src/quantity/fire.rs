//! Surface areas, and the time that bare steel lasts in a fire.

use super::argument::Argument;
use super::definition::Kind::{Demand, Property};
use super::registry::Registry;
use crate::as4100::fire::{CASES, Protection, Sides, adequacy, exposure, perimeter};
use crate::expression::Number;
use crate::notation::Unit::{M2PerM, M2PerTonne, Minutes, Mm};

pub fn declare<N: Number>(r: &mut Registry<N>) {
    r.of_member(Property.named("perimeter", "P", Mm, "Perimeter"), |m, _| {
        Some(perimeter(&m.sizes))
    });
    r.of_member(Property.named("surface", "A_m", M2PerM, "Surface area for each metre"), |m, _| {
        Some(perimeter(&m.sizes) / 1000.0)
    });
    let by_mass = Property.named("surface_t", "A_t", M2PerTonne, "Surface area for each tonne");
    r.of_member(by_mass, |m, _| exposure(&m.sizes, Sides::Four, Protection::Profile));
    let k_sm = Demand.named("ksm", "k_sm", M2PerTonne, "Exposed surface area to mass ratio");
    r.of_member(k_sm.clause("12.7").against(Argument::EXPOSURE), |m, case| {
        let (_, (sides, protection)) =
            (1..).zip(CASES).find(|&(number, _)| f64::from(number) == case.at.value())?;
        exposure(&m.sizes, sides, protection)
    });
    for (name, sides, words) in [("psa_4", Sides::Four, "four"), ("psa_3", Sides::Three, "three")] {
        let title = format!("Period of structural adequacy of bare steel, {words} sides exposed");
        let spec = Property.named(name, "PSA", Minutes, &title).clause("12.7");
        r.of_member(spec.against(Argument::FIRE_ACTION), move |m, case| {
            adequacy(&m.sizes, sides, case.at)
        });
    }
}
