//! Proportions that a section can have, but that a slip gives far more often.

use crate::fault::Fault;
use crate::section::{Dimension, Family, Section};

/// `is_confirmed`: whether the row's name or its own values bear its dimensions out.
pub fn doubt(section: &Section, is_confirmed: bool, has_stated_unit: bool) -> Option<Fault> {
    use Dimension::*;
    let dimensions = section.shape.dimensions();
    let mm = |dimension| dimensions.get(dimension).unwrap_or(0.0);
    let (name, family) = (&section.designation, section.family);
    let is_tee = matches!(family, Family::BT | Family::CT);
    let (dimension, cause) = if !family.is_flanged() {
        return None;
    } else if mm(R1) > 0.2 * mm(B) && mm(R1) > 2.0 * mm(Tf) {
        // As a fillet, a radius of gyration adds steel that is not there.
        let cause = format!(
            "the root radius r1 of {name} is {} mm, far more than mills roll: if this is a radius \
             of gyration, head it ry",
            mm(R1)
        );
        (R1, cause)
    } else if is_confirmed {
        return None;
    } else if !is_tee && mm(B) > 1.3 * mm(D) {
        (
            B,
            format!(
                "{name} is {} mm wide and only {} mm deep: d and b may be swapped",
                mm(B),
                mm(D)
            ),
        )
    } else if family == Family::PG && mm(Tw) > 1.3 * mm(Tf).max(mm(Tf2)) {
        (
            Tw,
            format!(
                "{name} has a web of {} mm and a flange of only {} mm: tf and tw may be swapped",
                mm(Tw),
                mm(Tf)
            ),
        )
    } else if !is_tee && !has_stated_unit && mm(D) < 70.0 {
        (
            D,
            format!(
                "{name} is only {} mm deep: if its dimensions are not in mm, put the unit in \
                 their heads",
                mm(D)
            ),
        )
    } else {
        return None;
    };
    Some(
        Fault::new(section.origin.of_dimension(dimension), cause)
            .of_kind(format!("odd {}", dimension.name())),
    )
}
