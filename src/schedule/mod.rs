//! A member schedule: files → lines → members → verdicts → reports.

mod assess;
mod columns;
mod heads;
mod line;
mod members;
mod read;
mod remarks;
mod report;
mod request;
mod sheets;
mod summary;
#[cfg(test)]
mod tests;

pub use assess::Candidates;
pub use members::gather;
pub use read::lines;
pub use remarks::Remarks;
pub use report::Checked;
pub use request::{Positive, Request, StatedColumn};
