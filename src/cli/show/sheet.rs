//! `--report`: a calculation sheet, and the options that fill its title block.

use std::path::PathBuf;

use super::report::Report;
use crate::cli::console::Console;
use crate::fault::{Error, Result};
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::render;
use crate::render::sheet::{Dossier, Sheet, SheetFile};

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Title block of a calculation sheet")]
pub struct TitleBlock {
    /// The project's name or number
    #[arg(long, value_name = "TEXT", requires = "report")]
    project: Option<String>,

    /// Who made the calculation
    #[arg(long, value_name = "NAME", requires = "report")]
    by: Option<String>,

    /// Who checked it
    #[arg(long, value_name = "NAME", requires = "report")]
    checked: Option<String>,

    /// The date, as it is to be printed [default: left blank]
    #[arg(long, value_name = "TEXT", requires = "report")]
    date: Option<String>,
}

impl TitleBlock {
    pub fn override_in(&self, job: &mut Job) {
        let typed = [&self.project, &self.by, &self.checked, &self.date];
        for (typed, own) in
            typed.into_iter().zip([&mut job.project, &mut job.by, &mut job.checked, &mut job.date])
        {
            typed.iter().for_each(|typed| own.clone_from(typed));
        }
    }
}

#[derive(Debug, clap::Args)]
pub struct SheetOptions {
    /// Also write a calculation sheet for each grade: .pdf or .html
    #[arg(long, value_name = "FILE", help_heading = "Calculation sheet")]
    report: Option<PathBuf>,

    /// The member's mark, such as B1
    #[arg(long, value_name = "TEXT", requires = "report", help_heading = "Calculation sheet")]
    mark: Option<String>,

    #[command(flatten)]
    pub title_block: TitleBlock,
}

impl SheetOptions {
    /// `given` are the files on the command line.
    pub fn write(
        &self,
        report: &Report,
        loaded: &LoadedJob,
        given: &[PathBuf],
        console: &Console,
    ) -> Result<()> {
        let (Some(path), job) = (&self.report, &loaded.job) else { return Ok(()) };
        let inputs = given.iter().chain(job.workbooks.iter().map(|source| &source.path));
        let file = SheetFile::new(path, inputs)?;
        let members: Vec<_> =
            report.subjects.iter().filter_map(|subject| subject.member()).collect();
        if report.outcomes.is_empty() {
            return Err(Error::in_file(
                path,
                "a calculation sheet needs a section and an action, such as --moment 100",
            ));
        }
        let sheet = |index: usize| {
            let mut sheet = Sheet::of(members[index], &report.outcomes[index], job);
            sheet.mark = self.mark.clone().unwrap_or_default();
            sheet
        };
        let provenance = &render::provenance(job, &loaded.files);
        let dossier = Dossier {
            job,
            provenance,
            summary: &[],
            brief: &[],
            warnings: &[],
            chart: None,
            count: members.len(),
            sheet: &sheet,
        };
        file.save(&dossier)?
            .iter()
            .for_each(|warning| console.message(format!("warning: {warning}")));
        console.message(format!("Wrote {}", file.path.display()));
        Ok(())
    }
}
