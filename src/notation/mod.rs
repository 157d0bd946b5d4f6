//! How numbers, units and symbols are written. Every other part may use this one.

mod ascii;
mod figures;
mod formula;
mod markup;
mod unit;

pub use ascii::in_ascii;
pub use figures::{Rounded, Rounding};
pub use formula::{Formula, Piece};
pub use markup::{Markup, Sentence, Span};
pub use unit::Unit;
