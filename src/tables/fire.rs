//! Series 16: surface areas, and bare steel in the standard fire.

use super::declaration::Declaration;
use super::scope::Scope;
use crate::job::Series::Fire;

const LOAD_RATIOS: [f64; 7] = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];

pub fn declare(s: &Scope) -> Vec<Declaration> {
    vec![surface(s), bare_steel()]
}

fn surface(s: &Scope) -> Declaration {
    let mut table =
        Declaration::new(Fire, 1, "Surface areas, and exposed area to mass ratios k_sm")
            .short("Surface areas")
            .in_any_grade()
            .columns("mass")
            .group("Surface", "perimeter surface surface_t");
    for (first, sides) in [(1.0, "k_sm, four sides exposed"), (4.0, "k_sm, three sides exposed")] {
        for (next, protection) in [(0.0, "profile"), (1.0, "box"), (2.0, "box, gap")] {
            let case = first + next;
            table = table.column(sides, &format!("{case}: {protection}"), "ksm", Some(case));
        }
    }
    table
        .note(
            "Cases 1 and 4 are for bare steel, or protection that follows the profile; 2 and 5 for \
             a box with no gap; 3 and 6 for a box with a gap of 25 mm. The mass is that of the area.",
        )
        .note(match s.family.is_angle() {
            true => "With three sides exposed, the short leg is against the slab.",
            false => "With three sides exposed, the top face is against the slab.",
        })
}

fn bare_steel() -> Declaration {
    Declaration::new(Fire, 2, "Period of structural adequacy of bare steel in the standard fire")
        .short("Time in fire")
        .in_any_grade()
        .columns("mass")
        .across_as("Four sides exposed", "psa_4", &LOAD_RATIOS)
        .across_as("Three sides exposed", "psa_3", &LOAD_RATIOS)
        .note(
            "r_f is the design action in fire over the design capacity at room temperature. The \
             limiting temperature is 905 − 690r_f °C, taken as no more than 750 °C.",
        )
        .note(
            "The rule holds for k_sm up to 35 m²/t, so a lighter section has no value. Protected \
             steel needs its maker's test data.",
        )
}
