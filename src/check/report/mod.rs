//! What a check has to say, on the terminal and in each kind of report.

mod files;
mod parts;
mod terminal;

pub use files::write;
pub use terminal::text;
