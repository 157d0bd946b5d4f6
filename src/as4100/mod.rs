//! The rules of AS 4100, as pure functions in N, mm and MPa. Each records its own working.

pub mod bearing;
pub mod bending;
pub mod bolts;
pub mod combined;
pub mod compression;
mod edition;
pub mod groups;
pub mod lateral;
pub mod loads;
pub mod material;
mod member;
pub mod restraint;
pub mod shear;
mod slenderness;
pub mod tension;
#[cfg(test)]
mod tests;
pub mod utilisation;
pub mod welds;
mod working;

pub use bending::{Axis, Bending, Class, Way};
pub use edition::Edition;
pub use material::{Grade, Grades};
pub use member::{Member, Web, by_section};
pub use working::{Step, Working, expand};

/// Young's modulus and the shear modulus (Clause 1.4).
pub const E: f64 = 200_000.0;
pub const G: f64 = 80_000.0;

/// The capacity factor of a member (Table 3.4).
pub const PHI: f64 = 0.9;
