//! What a check has to say, on the terminal and in each kind of report.

mod files;
mod marked;
mod parts;
mod plots;
mod terminal;

pub use files::write;
pub use terminal::{notes, text};
