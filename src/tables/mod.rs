//! Each table series, declared over quantities and filled into one table model.

mod angles;
mod beams;
mod block;
mod chapter;
mod columns;
mod combined;
mod connections;
mod declaration;
mod equivalent_loads;
mod family;
mod fire;
mod general;
mod groups;
mod holes;
mod introduction;
pub mod lengths;
mod member_ends;
mod model;
mod plates;
mod plots;
mod profile;
mod properties;
mod scope;
mod spans;
mod stiffened;
mod ties;
pub mod warnings;

pub use chapter::{Chapter, Part, Record, declared, outline};
pub use declaration::{assumptions, printed};
pub use introduction::{Introduction, Worked};
pub use model::{Cell, Column, Row, Table};
pub use plots::{Curve, Plot, Plots};
pub use profile::{Calculation, Listing, ProfilePlan};

/// The line that every page and workbook carries.
pub const NOTICE: &str =
    "A qualified engineer must verify these values before they are used in design.";
