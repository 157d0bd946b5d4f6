//! The one registry: each quantity's name, symbol, unit and clause, and how to evaluate it.

mod angles;
mod argument;
mod calculation;
mod capacities;
mod connections;
mod definition;
#[cfg(test)]
mod examples;
mod factors;
mod fasteners;
mod fire;
mod holes;
mod list;
mod naming;
mod properties;
mod proportions;
mod registry;
mod rods;
mod spans;
mod stiffened;
mod subject;
#[cfg(test)]
mod tests;
mod value;

pub use argument::Argument;
pub use calculation::{Calculation, Line};
pub use definition::{Assumptions, Kind, Quantity};
pub use list::{all, find};
pub use subject::{ANY_GRADE, Subject};
pub use value::{Mark, Reading, Value};
