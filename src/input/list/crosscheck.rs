//! Holds a row's mass and supplied properties against its dimensions.

use super::cause::{likely_cause, rounded};
use super::units::computed;
use super::{Rules, name_check};
use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::number::Printed;
use crate::section::{Property, PropertyChoice, Section};

/// Root fillets are up to this share of a rolled section's mass.
const FILLETS: f64 = 0.06;

/// A mass or a property as a row supplies it.
#[derive(Clone, Copy, Debug)]
pub struct Supplied<'a> {
    pub field: Field,
    pub column: u32,
    pub printed: Printed,
    /// To powers of mm, or to kg/m.
    pub factor: f64,
    /// The unit's name; empty where only the factor is known.
    pub unit: &'a str,
}

impl Supplied<'_> {
    pub fn value(&self) -> f64 {
        self.printed.value * self.factor
    }

    pub fn agrees_with(&self, ours: f64) -> bool {
        (self.value() / ours - 1.0).abs() <= tolerance(self.field)
    }

    /// Judged by the digits that are stored, however few a cell's format shows.
    pub fn is_rounded_from(&self, ours: f64) -> bool {
        let stored = Printed::stored(self.printed.value, None).last_digit();
        let step = self.printed.last_digit().min(stored);
        (self.value() - ours).abs() <= step * self.factor / 2.0
    }

    pub fn fits(&self, section: &Section) -> bool {
        computed(section, self.field).is_none_or(|ours| self.agrees_with(ours))
    }
}

fn tolerance(field: Field) -> f64 {
    match field {
        // Catalogues work these out by formulas that differ.
        Field::Property(Property::J | Property::Iw) => 0.15,
        _ => 0.03,
    }
}

#[derive(Default)]
pub struct Findings {
    pub contradictions: Vec<Fault>,
    /// Faults that no choice of properties settles.
    pub faults: Vec<Fault>,
    /// Oddities that a sound row may have.
    pub warnings: Vec<Fault>,
    /// The columns of values that are 0, or right but with too few digits to be used.
    pub coarse: Vec<u32>,
}

/// Gives the section those supplied properties that are to be used.
pub fn apply(
    section: &mut Section,
    supplied: &[Supplied],
    lacks_radius: bool,
    rules: Rules,
    with_causes: bool,
) -> Findings {
    let mut found = Findings::default();
    let choice = rules.options.properties;
    name_check::check(section, lacks_radius, rules.namesake, &mut found);
    let (mut usable, mut overruled) = (Vec::new(), false);
    for given in supplied {
        let Some(ours) = computed(section, given.field) else { continue };
        let place = || section.origin.place.in_column(Some(given.column));
        // One figure, such as 0.0002 for 0.00016, could as well be a true contradiction.
        let is_near = (given.value() / ours - 1.0).abs() <= 2.0 * tolerance(given.field);
        let is_rounding = given.is_rounded_from(ours) && is_near || given.value() == 0.0;
        let is_fillets =
            given.field == Field::Mass && lacks_radius && has_fillets(given.value(), ours);
        if given.agrees_with(ours) {
            usable.push(given);
        } else if is_rounding || is_fillets {
            found.coarse.extend((given.field != Field::Mass).then_some(given.column));
        } else {
            let unit =
                if given.unit.is_empty() { String::new() } else { format!(" ({})", given.unit) };
            let cause = format!(
                "{} of {} is {}, but its dimensions give {}{unit}: {}",
                given.field.name(),
                section.designation,
                rounded(given.printed.value, 6),
                rounded(ours / given.factor, 4),
                if with_causes {
                    likely_cause(given, supplied, section, lacks_radius)
                } else {
                    "check the row".into()
                }
            );
            if choice != Some(PropertyChoice::Supplied) || given.field == Field::Mass {
                found.contradictions.push(Fault::new(place(), cause));
            } else if (1e-9..1e9).contains(&(given.value() / ours)) {
                found.contradictions.push(Fault::new(place(), cause));
                usable.push(given);
                overruled = true;
            } else {
                found
                    .faults
                    .push(Fault::new(place(), format!("{cause}; no section has such a value")));
            }
        }
    }
    for given in usable {
        match given.field {
            Field::Property(property) if !section.supplied.contains(&property) => {
                // Where one axis serves for two, the first of them stands.
                section.supply(property, tidy(given.value()));
            }
            _ => {}
        }
    }
    if choice.is_some() && !found.contradictions.is_empty() {
        let used = if overruled { PropertyChoice::Supplied } else { PropertyChoice::Computed };
        section.settled = Some(used);
    }
    found
}

/// Rounds off the binary noise of a change of unit.
fn tidy(value: f64) -> f64 {
    format!("{value:.12e}").parse().unwrap_or(value)
}

pub fn has_fillets(mass: f64, ours: f64) -> bool {
    (1.0..1.03 + FILLETS).contains(&(mass / ours))
}
