//! The output folder. A build is written beside it and moved in whole, or not at all.

mod commit;
mod manifest;
mod stage;

pub use commit::Spared;
pub use stage::{Stage, cannot_write};
