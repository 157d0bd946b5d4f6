//! What goes into reading the workbooks, and what comes out.

use std::path::Path;

use super::engine::Engine;
use super::reading::Reading;
use super::text;
use crate::fault::Fault;
use crate::section::{Family, PropertyChoice, Section};

#[derive(Clone, Copy)]
pub struct Options<'a> {
    /// Settles a supplied value that contradicts the dimensions. With `None`, that is a fault.
    pub properties: Option<PropertyChoice>,
    /// The family of rows whose family nothing shows.
    pub family: Option<Family>,
    /// The only sheets to read, in each workbook that has any of them.
    pub sheets: &'a [String],
    /// Whether the run has its own grades, which replace those of every section.
    pub has_grades: bool,
    pub engine: &'a dyn Engine,
}

/// A file that was read, for the record of a build.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputFile {
    /// Without its folder.
    pub name: String,
    pub sha256: String,
}

impl InputFile {
    pub fn new(path: &Path, sha256: &str) -> Self {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Self { name: text::clean(&name).into(), sha256: sha256.into() }
    }
}

/// What the workbooks hold. The sections must not be used while there are faults.
#[derive(Clone, Debug, Default)]
pub struct Loaded {
    pub sections: Vec<Section>,
    pub faults: Vec<Fault>,
    /// What is doubtful. Those about one section are among its own warnings too.
    pub warnings: Vec<Fault>,
    /// How each file was read.
    pub readings: Vec<Reading>,
    /// A few lines on each file, and what was settled or joined.
    pub notices: Vec<String>,
    pub files: Vec<InputFile>,
}
