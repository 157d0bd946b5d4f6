//! The whole check of a member, written once over any number.

mod checks;
mod fields;
mod from_member;
mod inputs;
mod section_data;

pub use checks::{Check, checks};
pub use inputs::Design;
pub use section_data::SectionData;
