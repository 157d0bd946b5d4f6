//! The file that calculation sheets go to.

use std::path::{Path, PathBuf};

use super::dossier::Dossier;
use super::{html, pages};
use crate::fault::{Error, Result};
use crate::render::house::House;
use crate::render::pdf;
use crate::render::report::file::{refuse_input, save};

pub const MOST_SHEETS: usize = 5000;

pub struct SheetFile<'a> {
    pub path: &'a Path,
}

fn ends_in(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending))
}

impl<'a> SheetFile<'a> {
    pub fn is_pdf(path: &Path) -> bool {
        ends_in(path, "pdf")
    }

    /// Refuses a path that is one of the `inputs`, or is that of neither a PDF nor an HTML file.
    pub fn new<'i>(path: &'a Path, inputs: impl IntoIterator<Item = &'i PathBuf>) -> Result<Self> {
        refuse_input(path, inputs)?;
        if Self::is_pdf(path) {
            pdf::available()?;
        } else if !ends_in(path, "html") && !ends_in(path, "htm") {
            return Err(Error::in_file(
                path,
                "a calculation sheet's name must end in .pdf or .html",
            ));
        }
        Ok(Self { path })
    }

    /// Gives a warning for whatever could not be printed as it was given.
    pub fn save(&self, dossier: &Dossier) -> Result<Vec<String>> {
        let (path, count) = (self.path, dossier.count);
        if count > MOST_SHEETS {
            let cause = format!(
                "would hold {count} sheets, and the limit is {MOST_SHEETS}; split the schedule"
            );
            return Err(Error::in_file(path, cause));
        }
        let (house, mut warnings) = (House::load(dossier.job, dossier.provenance)?, Vec::new());
        let bytes = match Self::is_pdf(path) {
            true => pages::write(dossier, &house).map(|written| {
                warnings = written.warnings;
                written.bytes
            }),
            false => Ok(html::page(dossier, &house).into_bytes()),
        };
        save(path, bytes)?;
        Ok(warnings.iter().map(|warning| format!("{}: {warning}", path.display())).collect())
    }
}
