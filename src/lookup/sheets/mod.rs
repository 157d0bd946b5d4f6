//! What each sheet holds.

mod design;
mod fasteners;
mod helpers;
mod section;
mod selector;
mod tables;

pub use section::CHART_ROWS;
pub use tables::CURVES;

use super::book::Book;
use crate::as4100::Member;
use crate::expression::Number;
use crate::job::Job;
use crate::select::by_mass;

/// `None` if there are no members. They are in the order of the book.
pub fn book<'a>(members: &'a [Member<'a>], job: &Job, provenance: &str) -> Option<Book<'a>> {
    let mut book = Book::default();
    for (name, title, value) in [
        ("E_steel", "Young's modulus (MPa)", f64::E),
        ("G_steel", "Shear modulus (MPa)", f64::G),
        ("phi_steel", "Capacity factor of a member or ply", <f64 as Number>::PHI),
    ] {
        book.work(name, title, value.to_string());
    }
    book.list("bearing_places", design::BEARING_PLACES);
    let example = design::Example::among(members, job)?;
    section::add(&mut book, members, &example, job, provenance);
    selector::add(&mut book, members, &example, job, provenance);
    fasteners::add(&mut book, job, provenance);
    book.tables.extend([tables::curves(), tables::data(by_mass(members))]);
    book.runs.push(tables::checks_of_a_row());
    Some(book)
}
