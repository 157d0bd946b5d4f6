//! Section lists. `workbook` finds the tables. For each, `table` reads the `heads` and sorts the
//! `rows`, lets the `evidence` of the numbers settle what the heads leave open, has a `judge` try
//! each row, and writes the `account`.

mod account;
mod columns;
mod context;
mod designations;
mod entry;
mod evidence;
mod family;
mod findings;
mod heads;
mod hints;
mod in_context;
mod judge;
mod layout;
mod meaning;
mod measure;
mod name_check;
mod name_columns;
mod numbers;
mod refusals;
mod repeats;
mod row_family;
mod row_grades;
mod rows;
mod strays;
mod supplied;
mod table;
mod units;
mod workbook;

pub use context::as_argument;
pub use repeats::join_repeats;
pub use workbook::read;
