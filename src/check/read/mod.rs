//! From the sheets of a published file to its pages of values, each with what it claims to be.

mod caller;
mod cells;
mod claims;
mod context;
mod declared;
mod grades;
mod grid;
mod headings;
mod hints;
mod keys;
mod long;
mod names;
mod own;
mod reader;
mod runs;
pub mod symbol;
mod title;

pub use reader::{Reader, is_ours};
