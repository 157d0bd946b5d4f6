//! From a file to sections: file → sheets of cells → tables → a reading. Nothing here knows
//! AS 4100.

mod catalogue;
pub mod engine;
mod field;
pub mod file;
pub mod grade;
pub mod grid;
pub mod head;
mod list;
mod load;
mod loaded;
pub mod name;
pub mod number;
pub mod reading;
mod source;
pub mod table;
pub mod template;
#[cfg(test)]
mod tests;
pub mod text;
pub mod unit;

pub use catalogue::catalogue;
pub use list::as_argument;
pub use load::load;
pub use loaded::{InputFile, Loaded, Options};
pub use source::Source;
