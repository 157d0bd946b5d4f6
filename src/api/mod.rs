//! The public library. It is kept in every later release, so it is small, and in the units of
//! the tables: kN, kNm and metres, with bearing lengths and holes in mm.

mod design;
mod member;
mod sections;

pub use design::{Actions, Assessment, Check, Design, Restraint};
pub use member::Member;
pub use sections::Sections;
