//! What a row's name can and cannot vouch for.

use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::list::context::Context;
use crate::input::list::entry::Entry;
use crate::input::list::numbers::{Numbers, spelt_sizes};
use crate::input::list::supplied::has_fillets;
use crate::section::designation::Index;
use crate::section::{Dimension, Section};

/// Whether the name gives the mass or all the sizes, and the row's own cells agree with it.
pub fn confirms(numbers: &Numbers, section: &Section) -> bool {
    let ours = section.properties.mass();
    let by_mass = section
        .named_mass
        .is_some_and(|mass| (mass / ours - 1.0).abs() < 0.03 || has_fillets(mass, ours));
    let name = numbers.entry.standard.as_ref().filter(|name| name.is_complete());
    let by_sizes = name.is_some_and(|name| !spelt_sizes(name, section.family).is_empty());
    let is_own = |(dimension, _): &(Dimension, f64)| *dimension != Dimension::T;
    (by_mass || by_sizes) && !numbers.is_borrowed && numbers.named.iter().all(is_own)
}

/// The fault of a bare designation that gives no section.
pub fn unknown(entry: &Entry, with_suggestions: bool) -> Fault {
    let index = with_suggestions.then(|| Index::new(crate::input::catalogue::shared()));
    let cause = match index.as_ref().map(|index| index.find(&entry.name)) {
        Some(Err(none)) => none.to_string(),
        Some(Ok(like)) => {
            format!("unknown section `{}`; did you mean {}?", entry.name, like.designation)
        }
        None => format!("unknown section `{}`", entry.name),
    };
    let remedy =
        "Correct the name, or give the list columns of dimensions, such as d, b, tf and tw.";
    Fault::new(entry.place.clone(), cause).of_kind("unknown name").remedied(remedy)
}

/// An Australian angle is often thinner than its name says: 9.5 mm for 10.
pub fn nominal_thickness(cx: Context, numbers: &Numbers) -> Option<Fault> {
    numbers.entry.standard.as_ref()?.family.filter(|family| family.is_angle())?;
    let mut given =
        numbers.given.iter().filter(|given| given.column.field == Field::Dimension(Dimension::T));
    let column =
        given.next().filter(|only| only.column.is_nominal() && given.next().is_none())?.column;
    let cause = "this is the nominal thickness, and an Australian angle's actual one may be \
                 less (9.5 mm for 10)";
    let lines = [format!("columns.t = {}", cx.key(&column.head))];
    let remedy = cx.remedy("Add a column of actual thicknesses. Or, to use this one", &lines);
    Some(Fault::new(numbers.entry.place.in_column(Some(column.index())), cause).remedied(remedy))
}
