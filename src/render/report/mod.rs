//! A report, of a check or of anything else: on the terminal, or as a CSV, Excel or HTML file.

pub mod csv;
pub(super) mod file;
pub mod html;
mod model;
pub mod terminal;
pub mod xlsx;

pub use file::Format;
pub use file::ReportFile;
pub use model::{
    CellMark, Column, Field, Figure, Gallery, Holds, Line, Listing, MarkedSheet, Report, Tone,
    Worked,
};
