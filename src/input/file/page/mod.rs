//! Rebuilds cells from where words stand on a page, for PDF files and for text that is lined up
//! with spaces: words → phrases → runs of values → columns → the heads above them.

mod blocks;
mod columns;
mod furniture;
mod head_lines;
mod heads;
mod line;
mod phrases;
mod spans;

pub use blocks::lay_out;
pub use furniture::remove_furniture;
pub use line::{Kind, Line, Phrase, Rule, Span, Word};
pub use phrases::{is_digit_group, phrases};
