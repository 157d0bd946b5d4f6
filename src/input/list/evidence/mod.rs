//! What the numbers say of the columns, where the heads say nothing or may mean two things.

mod candidates;
mod checks;
mod dimensions;
mod properties;
mod sample;
mod weigh;
mod yardstick;

pub use candidates::follows_from;
pub use checks::Check;
pub use weigh::{Evidence, weigh};
pub use yardstick::{misfits, with_likely_radius};
