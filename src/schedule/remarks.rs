//! What the reading of a schedule has to say.

use crate::fault::Fault;

#[derive(Default)]
pub struct Remarks {
    /// Each stops the run.
    pub faults: Vec<Fault>,
    /// Each stops it with `--strict`, and otherwise goes into the report.
    pub warnings: Vec<Fault>,
    /// What was read, and what was passed over.
    pub notices: Vec<String>,
}
