//! The rules of AS 4100, as pure functions in N, mm and MPa. Each is written once, over any
//! [`Number`](crate::expression::Number).

pub mod angle_beams;
pub mod angle_struts;
pub mod angles;
mod axis;
pub mod bearing;
pub mod bending;
pub mod bolted_ties;
pub mod bolts;
pub mod combined;
pub mod compression;
#[cfg(test)]
mod connection_tests;
mod edition;
pub mod fire;
pub mod full_restraint;
pub mod groups;
pub mod holes;
pub mod lateral;
pub mod loads;
pub mod material;
mod member;
pub mod out_of_plane;
pub mod pins;
pub mod plates;
pub mod restraint;
pub mod rods;
pub mod shear;
pub mod sizes;
mod slenderness;
pub mod spans;
pub mod stiffened;
pub mod stiffeners;
pub mod tension;
#[cfg(test)]
mod tests;
pub mod twisting;
pub mod welds;

pub use axis::{Axis, Way, expand};
pub use bending::{Bending, Class};
pub use edition::Edition;
pub use material::{Grade, Grades};
pub use member::{Member, by_section};
