//! The sections that a program can choose from.

use std::path::Path;

use super::member::Member;
use crate::as4100::{self, Edition};
use crate::fault::{Error, Result};
use crate::job::Job;
use crate::loaded_job::LoadedJob;

/// Sections to choose from, and the grades of one edition.
pub struct Sections {
    loaded: LoadedJob,
    notices: Vec<String>,
}

impl Sections {
    /// The built-in catalogue.
    pub fn catalogue(edition: Edition) -> Result<Self> {
        Self::load(Job { edition, ..Job::default() })
    }

    /// The sections of a workbook, or of a job file (`.toml`), and then the catalogue's.
    /// Show the user its [`notices`](Self::notices): one may say that a capacity is too high.
    pub fn open(path: impl AsRef<Path>, edition: Edition) -> Result<Self> {
        let path = path.as_ref();
        let job = match Job::is_at(path) {
            true => Job::read(path)?,
            false => Job { workbooks: vec![path.to_owned().into()], ..Job::default() },
        };
        Self::load(Job { edition, catalogue: true, ..job })
    }

    fn load(job: Job) -> Result<Self> {
        let mut notices = Vec::new();
        let loaded = LoadedJob::load(job, |notice| notices.push(notice))?;
        Ok(Self { loaded, notices })
    }

    /// What the reader used, inferred, passed over and warned of, as the command prints it.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// A section, typed as people type it, in any grade that its product comes in.
    pub fn member(&self, designation: &str, grade: &str) -> Result<Member<'_>> {
        let section =
            self.loaded.index().find(designation).map_err(|none| Error::new(none.to_string()))?;
        let grade = self.loaded.grades.for_section(section, grade).map_err(Error::new)?;
        Ok(Member(as4100::Member::new(section, grade)?))
    }

    /// Every section in each of its own grades, by family.
    pub fn members(&self) -> Result<Vec<Member<'_>>> {
        Ok(self.loaded.members()?.into_iter().map(Member).collect())
    }
}
