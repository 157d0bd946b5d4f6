//! Spreadsheet formulas: as trees, as text, and as emitted from traced rules.

mod emit;
mod term;
mod tree;
mod value;

pub use emit::{Emitter, Output, output};
pub use term::{CONSTANTS, NO_CAPACITY, NONE};
pub(crate) use tree::call;
pub use tree::{Formula, Step, name, text, when};
pub use value::Value;
