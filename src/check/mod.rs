//! Comparison and diagnosis: a published table against our own values.
//!
//! `read` gives pages of values, with what their heads claim. `evidence` settles what the heads
//! leave open, `judge` gives each value its verdict, `shared` accounts for whole lines of
//! differences, and `cause` for those that are left.

mod bench;
mod calculation;
mod cause;
mod checked;
mod evidence;
mod figure;
mod finder;
mod finding;
mod judge;
mod kin;
mod method;
mod notes;
mod page;
mod read;
pub mod report;
mod request;
mod run;
mod shared;
mod slips;
#[cfg(test)]
mod tests;
mod units;

pub use finder::{Case, Finder};
pub use finding::Verdict;
pub use read::symbol::{Typed, typed as quantity_named};
pub use request::{Request, StatedColumn};
pub use run::check;
