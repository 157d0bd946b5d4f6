//! One drawing model for SVG and PDF, and the charts and sections that are drawn in it.

mod bars;
mod chart;
mod drawing;
mod model;
mod pen;
mod ratios;
mod scale;
mod spot;
mod svg;

pub use bars::utilisations;
pub use chart::{CHART_SIZE, chart};
pub use drawing::{drawing, silhouette};
pub use model::{Anchor, Colour, Mark, Paint, Path, Picture, Point, Step, Text, UNIT};
pub use ratios::ratios;
pub use spot::Spot;
