//! How quantities are related, as their names and titles show.

use crate::quantity::{self, Quantity};

/// Where a head for the first is also printed over the second.
const ALSO_PRINTED_AS: [(&str, &str); 5] = [
    // The clause on slip calls a friction bolt's service tension N_tf too.
    ("phiNtf", "phiNti"),
    ("WL1", "WL"),
    ("WS1", "WS"),
    ("fy", "fyf"),
    ("fy", "fyw"),
];

/// Its name less any ending for the way of bending: `Zey` of `ZeyL`.
pub fn without_way(quantity: &Quantity) -> &str {
    let shorter = quantity.name.strip_suffix(char::is_uppercase);
    shorter.filter(|rest| quantity::find(rest).is_some()).unwrap_or(&quantity.name)
}

/// The narrower cases that a table may print under a quantity's plain symbol, each with what it
/// adds to the name: `F`, `_2h`. The other axis is not one of them.
pub fn narrower(quantity: &Quantity) -> impl Iterator<Item = (&'static Quantity, &'static str)> {
    quantity::all().iter().filter_map(|other| {
        let ending = other.name.strip_prefix(&quantity.name).filter(|end| !end.is_empty())?;
        let is_ending = quantity.name.len() > 2 || !ending.starts_with(char::is_lowercase);
        is_ending.then_some((other, ending))
    })
}

/// What else a head that names the quantity may fairly stand over.
pub fn variants(quantity: &Quantity) -> impl Iterator<Item = &'static Quantity> {
    let also = ALSO_PRINTED_AS.iter().filter(|(name, _)| *name == quantity.name);
    let narrower = narrower(quantity).filter(|(_, ending)| !ending.ends_with("_y"));
    narrower.map(|(other, _)| other).chain(also.filter_map(|(_, other)| quantity::find(other)))
}

/// A name without its axis and way of bending, and the axis: `ZeyL` is `Ze` about y.
pub fn stem_and_axis(quantity: &'static Quantity) -> (&'static str, char) {
    let name = without_way(quantity);
    match name.chars().last() {
        Some(axis) if quantity.title.as_str().contains(&format!("about {axis}")) => {
            (name.trim_end_matches(axis).trim_end_matches('_'), axis)
        }
        _ => (name, 'x'),
    }
}

/// The same quantity about each other axis and in each other way, with whether the axis differs.
pub fn turned(quantity: &'static Quantity) -> impl Iterator<Item = (&'static Quantity, bool)> {
    let (stem, axis) = stem_and_axis(quantity);
    let near = quantity::all().iter().filter(move |other| other.name.starts_with(stem));
    near.filter(|other| other.name != quantity.name).filter_map(move |other| {
        let (other_stem, other_axis) = stem_and_axis(other);
        (other_stem == stem).then_some((other, other_axis != axis))
    })
}
