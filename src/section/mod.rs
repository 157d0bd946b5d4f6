//! Sections: families, shapes, outlines and properties. Nothing here knows AS 4100.

mod cross_section;
pub mod designation;
mod dimensions;
mod family;
mod holes;
pub mod outline;
mod properties;
mod shape;
mod shear_centre;
mod standard;
#[cfg(test)]
mod tests;
mod torsion;
mod unlisted;

pub use cross_section::{Origin, PropertyChoice, Section};
pub use dimensions::{Dimension, DimensionFault, Dimensions};
pub use family::{Family, Product};
pub use holes::{FlangeHoles, TensionSide, standard_hole};
pub use properties::{AxisProperties, Properties, Property};
pub use shape::{Bar, Flanged, Shape};
pub use unlisted::Unlisted;
