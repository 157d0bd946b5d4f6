//! Holds a row's mass and supplied properties against its dimensions.

use super::cause::likely_cause;
use crate::fault::Fault;
use crate::input::engine::Engine;
use crate::input::field::Field;
use crate::input::list::findings::rounded;
use crate::input::list::supplied::{
    Supplied, computed, has_fillets, is_torsional, tolerance, variants,
};
use crate::section::{PropertyChoice, Section};

/// More contradictions than this in one row have one cause, and are reported as one.
const MOST_IN_A_ROW: usize = 2;

pub struct Crosscheck<'a> {
    pub supplied: &'a [Supplied<'a>],
    /// Sections that the row may equally be: with the radius that it leaves out, or built in.
    pub yardsticks: &'a [&'a Section],
    pub lacks_root: bool,
    pub choice: Option<PropertyChoice>,
    /// Finding a cause is slow, so it is left out far down a long list.
    pub with_causes: bool,
}

#[derive(Default)]
pub struct Outcome {
    pub contradictions: Vec<Fault>,
    /// Faults that no choice of properties settles.
    pub faults: Vec<Fault>,
    /// The columns of values that are right, but with too few digits to be used.
    pub coarse: Vec<u32>,
    /// The columns of values that are right, but for the other fibre or for an axis along a leg.
    pub variant: Vec<u32>,
    /// How many values confirm the dimensions.
    pub agreements: usize,
    /// Whether a value that contradicts them is in use.
    pub is_overruled: bool,
}

impl Crosscheck<'_> {
    /// Gives the section those supplied values that are to be used.
    pub fn apply(&self, section: &mut Section) -> Outcome {
        let (mut found, mut usable, mut wrong) = (Outcome::default(), Vec::new(), Vec::new());
        for given in self.supplied.iter().filter(|given| given.value() != 0.0) {
            let Some(ours) = computed(section, given.field) else { continue };
            let all = || [&*section].into_iter().chain(self.yardsticks.iter().copied());
            // One figure, such as 0.0002 for 0.00016, could as well be a true contradiction.
            let is_near = (given.value() / ours - 1.0).abs() <= 2.0 * tolerance(given.field);
            // A variant is never used, and a foreign angle's toes are seldom given.
            let is_variant = |own: f64| (given.value() / own - 1.0).abs() <= 0.05;
            let is_fillets =
                given.field == Field::Mass && self.lacks_root && has_fillets(given.value(), ours);
            if is_fillets || all().any(|section| given.fits(section)) {
                usable.push(given);
                found.agreements += usize::from(!is_torsional(given.field));
            } else if given.is_rounded_from(ours) && is_near {
                found.coarse.extend((given.field != Field::Mass).then_some(given.column));
            } else if all()
                .flat_map(|own| variants(own, given.field))
                .filter(|own| (own / ours - 1.0).abs() > 0.02)
                .any(is_variant)
            {
                found.variant.push(given.column);
                found.agreements += 1;
            } else {
                wrong.push((given, ours));
            }
        }
        let reported = if wrong.len() > MOST_IN_A_ROW { 1 } else { wrong.len() };
        // A property says more of the cause than the mass does.
        wrong.sort_by_key(|(given, _)| given.field == Field::Mass);
        for (at, &(given, ours)) in wrong.iter().enumerate() {
            let fault = || self.contradiction(given, ours, section);
            let is_wanted =
                self.choice == Some(PropertyChoice::Supplied) && given.field != Field::Mass;
            if is_wanted && !(1e-9..1e9).contains(&(given.value() / ours)) {
                let Fault { place, cause, .. } = fault();
                found
                    .faults
                    .push(Fault::new(place, format!("{cause}; no section has such a value")));
                continue;
            }
            found.contradictions.extend((at < reported).then(fault));
            found.is_overruled |= is_wanted;
            usable.extend(is_wanted.then_some(given));
        }
        for given in usable {
            match given.field {
                // Where one axis serves for two, the first of them stands.
                Field::Property(own) if section.supplied.contains(&own) => {}
                Field::Property(own) => section.supply(own, tidy(given.value())),
                _ => section.nominal_mass = section.nominal_mass.or(Some(tidy(given.value()))),
            }
        }
        found
    }

    fn contradiction(&self, given: &Supplied, ours: f64, section: &Section) -> Fault {
        let unit = if given.unit.is_empty() { String::new() } else { format!(" ({})", given.unit) };
        let likely = match self.with_causes {
            true => likely_cause(given, self.supplied, section, self.lacks_root),
            false => "check the row".into(),
        };
        let field = given.field.name();
        let cause = format!(
            "{field} of {} is {}, but its dimensions give {}{unit}: {likely}",
            section.designation,
            rounded(given.printed.value, 6),
            rounded(ours / given.factor, 4),
        );
        Fault::new(section.origin.place.in_column(Some(given.column)), cause)
            .of_kind(format!("{field} {likely}"))
    }
}

/// Rounds off the binary noise of a change of unit.
fn tidy(value: f64) -> f64 {
    format!("{value:.12e}").parse().unwrap_or(value)
}

/// Supplied values that each agree with the dimensions may still all lean one way.
pub fn together(
    engine: &dyn Engine,
    section: &Section,
    reference: &Section,
    supplied: &[Supplied],
) -> Option<Fault> {
    let leans = |given: &&Supplied| {
        let Field::Property(own) = given.field else { return false };
        let share = computed(section, given.field).zip(reference.properties.get(own));
        let share = share.map_or(0.0, |(used, ours)| used / ours - 1.0);
        if is_torsional(given.field) { share > 0.03 } else { share.abs() > 0.01 }
    };
    let leaning: Vec<&Supplied> = supplied.iter().filter(leans).collect();
    let first = leaning.first()?;
    let rise = engine.greatest_rise(section, reference).filter(|rise| rise.is_serious())?;
    let names: Vec<&str> = leaning.iter().map(|given| given.field.name()).collect();
    let cause = format!(
        "the supplied properties of {} ({}) are each within tolerance of its dimensions, but \
             together they raise {rise}",
        section.designation,
        names.join(", ")
    );
    let remedy = "Check them, or delete them to have them computed.";
    Some(
        Fault::new(section.origin.place.in_column(Some(first.column)), cause)
            .of_kind("together")
            .remedied(remedy),
    )
}
