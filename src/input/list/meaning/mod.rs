//! The dictionary of heads.

mod auxiliary;
mod phrase;
mod read;
mod sense;
mod symbol;

pub use auxiliary::is_beside_the_section;
pub use read::{
    could_be_head, is_under_name, may_be_second_flange, mentions_bottom, read, spells_sizes,
};
pub use sense::{Meaning, Measure, Sense, USUAL, WEAK, dimension, property};
