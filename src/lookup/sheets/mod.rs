//! What each sheet holds.

mod design;
mod fasteners;
mod results;
mod rows;
mod schedule;
mod section;
mod segment;
mod selector;
mod tables;

pub use section::CHART_ROWS;
pub use tables::CURVES;

use super::book::Book;
use crate::as4100::Member;
use crate::design::entries::{self, Takes};
use crate::design::{Carried, by_mass};
use crate::expression::Number;
use crate::job::Job;
use crate::render::formula::CONSTANTS;

/// `None` if there are no members. They are in the order of the book.
pub fn book<'a>(members: &'a [Member<'a>], job: &Job, provenance: &str) -> Option<Book<'a>> {
    let mut book = Book::default();
    for (name, title, constant) in CONSTANTS {
        book.work(name, title, constant.value());
    }
    for entry in entries::all() {
        if let Takes::Choice(list, words) = entry.takes {
            book.list(list, words());
        }
    }
    let example = design::Example::among(members, job)?;
    let common = rows::Common { job, provenance, carried: &Carried::among(members) };
    let tables =
        [tables::curves(&mut book, job), tables::data(&mut book, &by_mass(members), common)];
    book.tables.extend(tables);
    let key = section::add(&mut book, members, &example, common);
    book.tables.push(key.table());
    selector::add(&mut book, members, &example, common, &key);
    schedule::add(&mut book, common, &key);
    fasteners::add(&mut book, job, provenance);
    Some(book)
}
