//! How numbers, units and symbols are written. Every other part may use this one.

mod figures;
mod markup;
mod unit;

pub use figures::{Rounded, Rounding};
pub use markup::{Markup, Span};
pub use unit::Unit;
