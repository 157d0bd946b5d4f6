//! The options that several commands share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Console;
use crate::as4100::Edition;
use crate::fault::Result;
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::section::{Family, PropertyChoice};
use crate::wildcards;

/// Which sections, in which grades, to which edition.
#[derive(Clone, Debug, clap::Args)]
pub struct Choice {
    /// Only these families, such as UB,UC
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    pub family: Vec<Family>,

    /// These grades in place of each section's own, such as 300,350
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    pub grade: Vec<String>,

    /// The edition of AS 4100: 2020 or 1998 [default: 2020]
    #[arg(long, value_name = "YEAR")]
    pub edition: Option<Edition>,

    /// What to use where a supplied property contradicts the dimensions
    #[arg(long, value_name = "WHICH", value_parser = property_choice())]
    pub properties: Option<PropertyChoice>,

    /// Read only this sheet; give it once for each
    #[arg(long, value_name = "NAME")]
    pub sheet: Vec<String>,

    /// End with status 2 at a warning about an input
    #[arg(long)]
    pub strict: bool,
}

fn property_choice() -> impl TypedValueParser<Value = PropertyChoice> {
    PossibleValuesParser::new(["supplied", "computed"]).map(|word| {
        if word == "supplied" { PropertyChoice::Supplied } else { PropertyChoice::Computed }
    })
}

impl Choice {
    pub fn override_in(&self, job: &mut Job) {
        if !self.family.is_empty() {
            job.families.clone_from(&self.family);
        }
        if !self.grade.is_empty() {
            job.grades.clone_from(&self.grade);
        }
        if !self.sheet.is_empty() {
            job.sheets.clone_from(&self.sheet);
        }
        job.strict |= self.strict;
        job.edition = self.edition.unwrap_or(job.edition);
        job.properties = self.properties.or(job.properties);
    }
}

/// Where the commands that answer a question look for sections.
#[derive(Clone, Debug, clap::Args)]
pub struct Search {
    /// Your own section workbook, or a job that names some; searched before the catalogue
    #[arg(long, value_name = "FILE")]
    pub sections: Vec<PathBuf>,

    #[command(flatten)]
    pub choice: Choice,
}

impl Search {
    /// The user's sections and the catalogue. A job among `sections` also brings its edition,
    /// its own grades and its assumptions.
    pub fn load(&self, console: &Console) -> Result<LoadedJob> {
        load(self.job(&self.choice)?, console)
    }

    /// As `load`, for a command whose `--sheet` picks the sheets of its own files.
    pub fn load_for_files(&self, console: &Console) -> Result<LoadedJob> {
        load(self.job(&Choice { sheet: Vec::new(), ..self.choice.clone() })?, console)
    }

    fn job(&self, choice: &Choice) -> Result<Job> {
        let mut job = Job::default();
        for path in &wildcards::expand_all(&self.sections)? {
            let mut workbooks = std::mem::take(&mut job.workbooks);
            if Job::is_at(path) {
                job = Job::read(path)?;
                workbooks.append(&mut job.workbooks);
            } else {
                workbooks.push(path.clone().into());
            }
            job.workbooks = workbooks;
        }
        job.catalogue = true;
        choice.override_in(&mut job);
        Ok(job)
    }
}

/// Reads a job's workbooks, and says what the reader made of them.
pub fn load(job: Job, console: &Console) -> Result<LoadedJob> {
    LoadedJob::load(job, |notice| console.message(notice))
}
