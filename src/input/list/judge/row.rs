//! One row's section, and every fault, warning and remark that goes with it.

use super::crosscheck::{Crosscheck, Outcome, together};
use super::strength::{self, Finding};
use super::unread::{self, Standing, Suspect};
use super::{built_in, names, other_columns, proportions};
use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::list::columns::Columns;
use crate::input::list::context::Context;
use crate::input::list::entry::Entry;
use crate::input::list::evidence::{Evidence, with_likely_radius};
use crate::input::list::findings::Doubt;
use crate::input::list::name_check;
use crate::input::list::numbers::Numbers;
use crate::input::list::supplied::Supplied;

use crate::section::{PropertyChoice, Section};

/// Causes and suggestions are sought for no row further down a table than this.
const MOST_DIAGNOSED: usize = 1000;

const CHOOSE: &str = "Correct the cell. Or add `--properties computed` to work from the \
                      dimensions, or `--properties supplied` to use the values as given.";
const CONFIRM: &str = "Correct the cell, or give the section a name of its own. Or add \
                       `--properties supplied` to build the row as it stands, with a warning.";

#[derive(Default)]
pub struct Judged {
    pub section: Option<Section>,
    pub faults: Vec<Fault>,
    /// Contradictions that the user's choice of properties has settled.
    pub settled: Vec<Fault>,
    pub warnings: Vec<Fault>,
    /// The text of each, and its item.
    pub remarks: Vec<(&'static str, String)>,
    /// The columns that gave it a number, and as what.
    pub used: Vec<(u32, Field)>,
}

pub struct Judge<'a> {
    cx: Context<'a>,
    columns: &'a Columns,
    evidence: &'a Evidence,
    suspects: Vec<Suspect<'a>>,
    titled_yield: Option<f64>,
}

impl<'a> Judge<'a> {
    pub fn new(cx: Context<'a>, columns: &'a Columns, evidence: &'a Evidence) -> Self {
        let suspects = unread::suspects(cx, &columns.spare, evidence);
        let titled_yield = cx.table.titles().find_map(|title| strength::in_title(&title));
        Self { cx, columns, evidence, suspects, titled_yield }
    }

    /// `at` counts the table's sections.
    pub fn row(&self, entry: &Entry, at: usize) -> Judged {
        let mut numbers = Numbers::read(entry, self.columns);
        let mut judged =
            Judged { faults: std::mem::take(&mut numbers.faults), ..Judged::default() };
        let mut measured = numbers.measure(1.0);
        judged.used = numbers.used(&measured);
        judged.warnings.extend(built_in::restore_corner(&numbers, &mut measured));
        judged.faults.extend(names::nominal_thickness(self.cx, &numbers));
        let mut section = match numbers.section(&measured) {
            Ok(section) => section,
            Err(_) if self.columns.are_bare() => {
                judged.faults.push(names::unknown(entry, at < MOST_DIAGNOSED));
                return judged;
            }
            Err(faults) => {
                judged.faults.extend(faults);
                return judged;
            }
        };
        let engine = self.cx.options.engine;
        let differs = entry
            .namesake
            .and_then(|own| built_in::compare(&numbers, &measured, &section, own, engine));
        let twin = entry.namesake.filter(|_| differs.is_none()).map(|own| own.section);
        let rounded = with_likely_radius(&numbers, &measured, &section);
        let yardsticks: Vec<&Section> = twin.into_iter().chain(&rounded).collect();
        let lacks_root =
            measured.lacks_radius() && !section.family.is_hollow() && !numbers.is_borrowed;
        let plain = section.clone();
        let supplied = Supplied::all_in(&numbers);
        let choice = self.cx.options.properties;
        let with_causes = at < MOST_DIAGNOSED;
        let mut outcome = Crosscheck {
            supplied: &supplied,
            yardsticks: &yardsticks,
            lacks_root,
            choice,
            with_causes,
        }
        .apply(&mut section);

        // The comparison says more than the name alone can, but either may stop the run.
        let named = name_check::check(&plain, lacks_root, entry.promised().is_some());
        let stops = [&differs, &named].into_iter().flatten().any(|doubt| doubt.stops);
        let doubt = differs.or(named).map(|doubt| Doubt { stops, ..doubt });
        let is_contradicted = stops || !outcome.contradictions.is_empty();
        let checked = other_columns::check(
            self.cx,
            &numbers,
            &[&[&plain], yardsticks.as_slice()].concat(),
            self.evidence,
        );
        let agreements = outcome.agreements + checked.agreements;
        let standing = match twin {
            Some(_) if !numbers.is_borrowed && numbers.named.is_empty() => {
                Standing::BuiltIn { has_values: agreements > 0 }
            }
            _ if agreements > checked.disagreements.len() => Standing::ByValues,
            _ if doubt.is_none() && names::confirms(&numbers, &plain) => Standing::ByName,
            _ => Standing::Unconfirmed,
        };

        judged.faults.append(&mut outcome.faults);
        judged.warnings.extend(entry.warnings.iter().cloned());
        match doubt {
            Some(Doubt { fault, stops: true }) if choice.is_none() => {
                judged.faults.push(fault.remedied(CONFIRM))
            }
            Some(Doubt { fault, .. }) => judged.warnings.push(fault),
            None => {}
        }
        if choice.is_none() {
            judged
                .faults
                .extend(outcome.contradictions.drain(..).map(|fault| fault.remedied(CHOOSE)));
        } else if !outcome.contradictions.is_empty() {
            judged.settled.append(&mut outcome.contradictions);
            section.settled = Some(if outcome.is_overruled {
                PropertyChoice::Supplied
            } else {
                PropertyChoice::Computed
            });
        }
        if !is_contradicted {
            if !matches!(standing, Standing::BuiltIn { .. })
                && agreements <= checked.disagreements.len()
            {
                judged.warnings.extend(checked.disagreements.into_iter().next());
            }
            judged.warnings.extend(together(
                engine,
                &section,
                yardsticks.first().unwrap_or(&&plain),
                &supplied,
            ));
        }
        self.doubt_the_rest(&numbers, &plain, standing, &mut judged);

        judged.remarks.extend(remarks(&numbers, &outcome, &section.designation, lacks_root));
        section.warnings = judged.warnings.iter().map(|warning| sentence(&warning.cause)).collect();
        judged.section = Some(section);
        judged
    }

    /// The doubts that the row's proportions, its unread cells and its strengths cast on it.
    fn doubt_the_rest(
        &self,
        numbers: &Numbers,
        section: &Section,
        standing: Standing,
        judged: &mut Judged,
    ) {
        let is_confirmed = standing != Standing::Unconfirmed;
        let has_stated_unit =
            self.columns.others.iter().any(|c| c.field.is_length() && !c.is_unit_inferred);
        judged.warnings.extend(proportions::doubt(section, is_confirmed, has_stated_unit));
        if self.columns.are_bare() && !numbers.is_borrowed && !is_confirmed {
            let cause = format!(
                "{} is not a listed size: it is computed from the dimensions in its name",
                section.designation
            );
            judged.warnings.push(Fault::new(section.origin.place.clone(), cause));
        }
        judged
            .warnings
            .extend((!is_confirmed).then(|| unread::rival(self.cx, numbers, section)).flatten());
        let doubts = self
            .suspects
            .iter()
            .filter_map(|suspect| suspect.doubt(numbers, section, standing, self.evidence));
        for (fault, stops) in doubts.take(4) {
            if stops { &mut judged.faults } else { &mut judged.warnings }.push(fault);
        }
        match strength::check(numbers, self.titled_yield, section, self.cx.options.engine) {
            Some(Finding::Low(fault)) => judged.warnings.push(fault),
            Some(Finding::SuitsOnlyTheWeaker(grades)) => {
                let text = "its own strengths are below these grades, which `--grade` can omit:";
                judged.remarks.extend(grades.into_iter().map(|grade| (text, grade)));
            }
            None => {}
        }
    }
}

/// What was decided about a row: the text of each remark, and its item.
fn remarks(
    numbers: &Numbers,
    outcome: &Outcome,
    name: &str,
    lacks_root: bool,
) -> Vec<(&'static str, String)> {
    const COARSE: &str = "computed the properties that have too few digits:";
    const UNREADABLE: &str = "computed the properties that are errors or have no stored result:";
    const VARIANT: &str = "only checked the values for the other fibre, or about a leg, in column";
    let place = &numbers.entry.place;
    let coarse = outcome.coarse.iter().filter_map(|&at| place.in_column(Some(at)).cell_name());
    let unreadable = numbers.unreadable.iter().filter_map(|place| place.cell_name());
    let of_row = [
        (lacks_root, "took the missing root radius r1 as 0 for"),
        (numbers.is_borrowed, "took dimensions from the catalogue for"),
    ];
    let of_row = of_row.into_iter().filter(|(holds, _)| *holds);
    (coarse.map(|cell| (COARSE, cell)))
        .chain(unreadable.map(|cell| (UNREADABLE, cell)))
        .chain(outcome.variant.iter().map(|&at| (VARIANT, place.column_label(at))))
        .chain(of_row.map(|(_, text)| (text, name.to_owned())))
        .collect()
}

fn sentence(cause: &str) -> String {
    match ["the ", "column ", "a ", "its "].iter().any(|word| cause.starts_with(word)) {
        true => format!("{}{}.", cause[..1].to_uppercase(), &cause[1..]),
        false => format!("{cause}."),
    }
}
