//! Holds a row's designation, mass and supplied properties against its dimensions.

use super::cause::{likely_cause, rounded};
use super::family::{is_angle, is_flanged};
use super::units::computed;
use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::number::Printed;
use crate::input::unit::INCH;
use crate::section::designation::Standard;
use crate::section::{Dimension, Dimensions, Family, Property, PropertyChoice, Section};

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
    /// The columns of values that are right, but have too few digits to be used.
    pub coarse: Vec<u32>,
}

/// Gives the section those supplied properties that are to be used.
pub fn apply(
    section: &mut Section,
    supplied: &[Supplied],
    lacks_radius: bool,
    choice: Option<PropertyChoice>,
    with_causes: bool,
) -> Findings {
    let mut found = Findings::default();
    check_name(section, lacks_radius, &mut found);
    let (mut usable, mut overruled) = (Vec::new(), false);
    for given in supplied {
        let Some(ours) = computed(section, given.field) else { continue };
        let place = || section.origin.place.in_column(Some(given.column));
        let is_rounding =
            (given.value() - ours).abs() <= given.printed.last_digit() * given.factor / 2.0;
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

fn has_fillets(mass: f64, ours: f64) -> bool {
    (1.0..1.03 + FILLETS).contains(&(mass / ours))
}

/// Whether the first size of a designation suits the depth; `None` where it is not the depth.
pub fn name_fits_depth(name: &Standard, family: Family, dimensions: &Dimensions) -> Option<bool> {
    use Family::*;
    let sizes: Vec<f64> = name.sizes.iter().map(|size| size.value).collect();
    let (nominal, range) = match (family, sizes.as_slice()) {
        _ if name.family.is_none() && sizes.len() < 2 => return None,
        (PG, _) | (BT | CT, [_, _, _]) => return None,
        (RHS | UA, [a, b, _]) => (a.max(*b), 0.98..1.02),
        // A heavy British column is far deeper than its serial size.
        (UB | UC, [d, _, _]) => (*d, 0.85..1.75),
        (UB | UC | WB | WC | BT | CT, [d, ..]) => (*d, 0.85..1.25),
        (_, [d, ..]) => (*d, 0.98..1.02),
        _ => return None,
    };
    Some(range.contains(&(dimensions.get(Dimension::D)? / nominal)))
}

fn check_name(section: &Section, lacks_radius: bool, found: &mut Findings) {
    use Dimension::*;
    let (name, family) = (&section.designation, section.family);
    let dimensions = section.shape.dimensions();
    let mm = |dimension| dimensions.get(dimension).unwrap_or(0.0);
    let standard = Standard::parse(name).filter(|s| s.family.is_some() || s.sizes.len() > 1);
    let at = |dimension, cause: String| Fault::new(section.origin.of_dimension(dimension), cause);

    // Swapping tf and tw can leave the mass as it was, but no mill rolls such a section.
    if is_flanged(family) && family != Family::PG && mm(Tw) > 1.05 * mm(Tf) {
        let cause = format!(
            "{name} has a web (tw = {} mm) thicker than its flange (tf = {} mm), as no standard \
             {family} does: tf and tw may be swapped",
            mm(Tw),
            mm(Tf)
        );
        let list = if standard.is_some() { &mut found.contradictions } else { &mut found.warnings };
        return list.push(at(Tf, cause));
    }
    let Some(standard) = standard else { return };
    let sizes: Vec<f64> = standard.sizes.iter().map(|size| size.value).collect();
    let is_in_inches = sizes.first().is_some_and(|d| (mm(D) / d / INCH - 1.0).abs() < 0.2);
    if is_in_inches && sizes.first().is_some_and(|&d| d < 50.0) {
        return;
    }
    let differs = |dimension, nominal: f64, by: f64| (mm(dimension) / nominal - 1.0).abs() > by;
    // An angle's thickness is nominal: a 5 is 4.6.
    let wall = if is_angle(family) { 0.12 } else { 0.03 };
    let has_wall = !matches!(sizes.as_slice(), [d, b] if *b > d / 3.0);
    let misfit = match sizes.as_slice() {
        _ if name_fits_depth(&standard, family, &dimensions) == Some(false) => Some(D),
        [a, b, _]
            if !is_flanged(family) && family != Family::CHS && differs(B, a.min(*b), 0.02) =>
        {
            Some(B)
        }
        [_, .., t] if !is_flanged(family) && has_wall && differs(T, *t, wall) => Some(T),
        _ => None,
    };
    if let Some(d) = misfit {
        let cause = format!(
            "the {} {} is {} mm, which does not suit the designation {name}: look for a wrong \
             unit, a swapped column or a mistyped value",
            d.in_words(),
            d.name(),
            mm(d)
        );
        return found.contradictions.push(at(d, cause));
    }
    let named = match (family, sizes.as_slice()) {
        (Family::PG, _) => return,
        (Family::PFC | Family::TFB, [_, _]) => return,
        (_, [_, mass]) if is_flanged(family) && standard.code_at == 1 => *mass,
        // The third size may be a thickness instead.
        (Family::UB | Family::UC | Family::PFC, &[_, _, mass])
            if mass != mm(Tf) && mass != mm(Tw) =>
        {
            mass
        }
        _ => return,
    };
    let ours = section.properties.mass();
    let apart = ((named - ours).abs() - 0.5) / named;
    if apart > 0.03 && !(lacks_radius && has_fillets(named, ours)) {
        let cause = format!(
            "the designation {name} says {named} kg/m, but its dimensions give {}: look for a \
             mistyped dimension",
            rounded(ours, 3)
        );
        // An office may keep a corroded or plated section under its parent's name.
        let list = if apart > 0.2 { &mut found.contradictions } else { &mut found.warnings };
        list.push(Fault::new(section.origin.place.clone(), cause));
    }
}
