//! A member schedule: files → lines → members → verdicts → reports.

mod assess;
mod columns;
mod heads;
mod line;
mod members;
mod read;
mod recognise;
mod remarks;
mod report;
mod request;
mod rows;
mod sheets;
mod summary;
#[cfg(test)]
mod tests;
mod titles;
mod warnings;
mod workbook;

pub use assess::Candidates;
pub use members::gather;
pub use read::lines;
pub use remarks::Remarks;
pub use report::Checked;
pub use request::{Positive, Request, StatedColumn};
