//! From a sheet of cells to its tables, for section lists, published tables and schedules alike.
//!
//! Tables are found by their structure: rows of numbers, with lines of words above them. A
//! [`Caller`] adds what it recognises.

mod beside;
mod caller;
mod found;
mod head_rows;
mod parts;
mod rows;
mod search;
#[cfg(test)]
mod tests;
mod turn;

pub use caller::{Caller, Role};
pub use found::{Layout, Table};
pub use parts::{parts, turned};
pub use rows::{designation_in, has_designation, is_data, is_wordy};
pub use search::{find, under};
