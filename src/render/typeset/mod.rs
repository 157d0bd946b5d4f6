//! Text measured by its font's own metrics.

mod font;
mod rich;

pub use font::{Face, Fonts, Typeface};
pub use rich::{Level, Rich, Run};
