//! The quick-lookup workbook: live formulas over the job's members, with no macros.
//!
//! `sheets` declares a `Book` of cells and formulas, with those of the rules emitted. The
//! `Model` works each formula out, and `write` stores the two together.

mod book;
mod evaluate;
mod fields;
mod form;
mod input;
mod key;
mod member;
mod model;
mod sheets;
#[cfg(test)]
mod tests;
mod verdict;
mod write;

use crate::as4100::Member;
use crate::expression::scoped;
use crate::job::Job;

pub const NAME: &str = "lookup.xlsx";

/// Why the workbook could not be made.
type Failure = Box<dyn std::error::Error + Send + Sync>;

/// `members` are in the order of the book.
pub fn workbook(members: &[Member], job: &Job, provenance: &str) -> Result<Vec<u8>, Failure> {
    scoped(|| {
        let book = sheets::book(members, job, provenance).ok_or("there are no sections")?;
        write::workbook(&book, job)
    })
}
