//! The writers. They take tables, and know nothing of AS 4100.

// Without the feature, nothing reads what is painted for a PDF file.
#![cfg_attr(not(feature = "pdf"), allow(dead_code, unused_imports))]

mod book;
pub mod csv;
pub mod formula;
mod grid;
mod guide;
mod house;
mod html;
mod layout;
mod mathml;
mod notes;
mod pdf;
pub mod picture;
pub mod publication;
pub mod report;
pub mod sheet;
mod symbols;
pub mod terminal;
mod text;
pub mod theme;
mod typeset;
pub mod verdict;
pub mod working;
pub mod xlsx;

use crate::input::InputFile;
use crate::job::Job;

/// The program's version, the edition, and the inputs' names and checksums.
pub fn provenance(job: &Job, inputs: &[InputFile]) -> String {
    let describe = |file: &InputFile| {
        format!("{} (SHA-256 {})", file.name, file.sha256.get(..12).unwrap_or(&file.sha256))
    };
    let inputs: Vec<String> = inputs.iter().map(describe).collect();
    format!(
        "steeltab {}, to {}, from {}",
        env!("CARGO_PKG_VERSION"),
        job.edition.title(),
        inputs.join(", ")
    )
}
