//! The numbers that a rule is written in. A rule is one function, generic over [`Number`]:
//!
//! - with `f64` it is plain arithmetic;
//! - with [`Noted`] its result also knows the [`Caveat`]s that it rests on;
//! - with [`Expr`] it builds a graph, from which come the [`working`] and the spreadsheet formulas.

mod branch;
mod caveat;
mod graph;
mod noted;
mod number;
mod operation;
mod resting;
mod shared;
mod steps;
#[cfg(test)]
mod tests;
mod typeset;
mod working;

pub use branch::{only_if, when};
pub use caveat::{Caveat, Caveats, Standing};
pub use graph::{Expr, Node, scoped};
pub use noted::Noted;
pub use number::Number;
pub use operation::{Binary, Unary};
pub use resting::Resting;
pub use shared::Shared;
pub use steps::{Lesser, least, step};
pub use working::{Step, Working, working};
