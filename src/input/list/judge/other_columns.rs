//! Holds a row against the columns that are only cross-checks.

use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::list::context::Context;
use crate::input::list::evidence::Evidence;
use crate::input::list::findings::rounded;
use crate::input::list::numbers::Numbers;
use crate::section::Section;

/// What the spare columns that fit a computed property in other rows say of this one.
#[derive(Default)]
pub struct Checked {
    pub agreements: usize,
    pub disagreements: Vec<Fault>,
}

/// `all` are the sections that the row may be, its own first.
pub fn check(cx: Context, numbers: &Numbers, all: &[&Section], evidence: &Evidence) -> Checked {
    let (mut checked, entry) = (Checked::default(), numbers.entry);
    let mut doubt = |column: u32, what: String, (value, ours): (f64, f64)| {
        let cause = format!(
            "{what} is {} for {}, but its dimensions give {}: a dimension may be wrong",
            rounded(value, 6),
            entry.name,
            rounded(ours, 4)
        );
        checked
            .disagreements
            .push(Fault::new(entry.place.in_column(Some(column)), cause).of_kind(what));
    };
    for check in evidence.checks.iter().filter(|check| check.confirms()) {
        let each: Vec<_> =
            all.iter().filter_map(|own| check.compare(numbers.columns, entry.row, own)).collect();
        match each.first() {
            None => {}
            Some(_) if each.iter().any(|(.., agrees)| *agrees) => checked.agreements += 1,
            Some(&(value, ours, _)) => {
                let (column, name) = (cx.column_name(&check.head), check.candidate.name);
                doubt(
                    check.head.column,
                    format!("column {column}, which is {name} in other rows,"),
                    (value, ours),
                );
            }
        }
    }
    // A mass that suits no unit is too far out to be a contradiction, or else is not per metre.
    let masses = numbers
        .given
        .iter()
        .filter(|given| given.column.field == Field::Mass && given.factor.is_none());
    for (given, ours) in masses.zip(all.first().map(|section| section.properties.mass())) {
        if (0.3..3.0).contains(&(given.printed.value / ours)) {
            doubt(given.column.index(), "the mass".into(), (given.printed.value, ours));
        }
    }
    checked
}
