//! `steeltab build`

use std::num::NonZeroU16;
use std::path::{Path, PathBuf};

use super::options::{self, Choice};
use super::progress::Progress;
use super::{Console, Outcome};
use crate::build::{Book, Summary};
use crate::fault::{Error, Result};
use crate::input::text::counted;
use crate::job::{Format, Job, Lengths};
use crate::loaded_job::LoadedJob;
use crate::section::Family;
use crate::wildcards;

const USUAL_FOLDER: &str = "output";

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab build                                   the built-in catalogue, into output/
  steeltab build --family UB,UC --grade 300 --lengths 2,4,6
  steeltab build our_sections.xlsx --format xlsx
  steeltab build a.toml b.toml                     into output/a/ and output/b/")]
pub struct Args {
    /// Jobs (.toml) or section workbooks [default: the built-in catalogue]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The folder to write to [default: output]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// What to write [default: all]
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    format: Vec<Format>,

    /// Lengths and spans in metres for every table, such as 1,2.5,4
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    lengths: Option<Lengths>,

    #[command(flatten)]
    choice: Choice,

    /// Threads to use; the files do not depend on it [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroU16>,
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let jobs = args.read_jobs()?;
    let folders = args.folders(&jobs)?;
    let threads = jobs
        .iter()
        .filter_map(|job| job.jobs)
        .min()
        .map_or(0, |threads| threads.get().min(256).into());
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    pool.map_err(|error| Error::new(format!("cannot start threads: {error}")))?.install(|| {
        // Every job of a batch must be sound before any is written.
        let loaded_jobs: Vec<LoadedJob> =
            jobs.into_iter().map(|job| options::load(job, console)).collect::<Result<_>>()?;
        let books: Vec<Book> = loaded_jobs.iter().map(Book::prepare).collect::<Result<_>>()?;
        for ((loaded, book), out) in loaded_jobs.iter().zip(&books).zip(&folders) {
            let left_out = loaded.families_left_out(&book.members);
            if !left_out.is_empty() {
                let codes: Vec<&str> = left_out.into_iter().map(Family::code).collect();
                let (grades, codes) = (book.job.grades.join(" or "), codes.join(", "));
                console.message(format!("Left out, as not made in Grade {grades}: {codes}"));
            }
            let progress = Progress::new(book.members.len());
            let summary = book.write(out, |done| progress.advance(done));
            drop(progress);
            report(&summary?, book.job, out, console);
        }
        Ok(Outcome::Done)
    })
}

impl Args {
    /// Each job file, with the options applied. Workbooks on the command line replace a job's own.
    fn read_jobs(&self) -> Result<Vec<Job>> {
        let files = wildcards::expand_all(&self.files)?;
        let (paths, workbooks): (Vec<&PathBuf>, Vec<&PathBuf>) =
            files.iter().partition(|path| Job::is_at(path));
        let mut jobs: Vec<Job> =
            paths.into_iter().map(|path| Job::read(path)).collect::<Result<_>>()?;
        if jobs.is_empty() {
            jobs.push(Job::default());
        }
        for job in &mut jobs {
            self.choice.override_in(job);
            if !workbooks.is_empty() {
                job.workbooks = workbooks.iter().map(|&path| path.clone().into()).collect();
            }
            if !self.format.is_empty() {
                job.formats.clone_from(&self.format);
            }
            if self.lengths.is_some() {
                (job.lengths, job.spans) = (self.lengths.clone(), None);
            }
            job.jobs = self.jobs.or(job.jobs);
        }
        Ok(jobs)
    }

    /// Where each job goes. In a batch that is a folder named for it, unless it names its own.
    fn folders(&self, jobs: &[Job]) -> Result<Vec<PathBuf>> {
        let mut folders: Vec<PathBuf> = Vec::new();
        for job in jobs {
            let shared = self.out.clone().unwrap_or(USUAL_FOLDER.into());
            let folder = match (&self.out, &job.out) {
                (None, Some(own)) => own.clone(),
                _ if jobs.len() == 1 => shared,
                _ => shared.join(job.path.file_stem().unwrap_or_default()),
            };
            let name = |folder: &Path| {
                std::path::absolute(folder).unwrap_or_default().to_string_lossy().to_lowercase()
            };
            if folders.iter().any(|taken| name(taken) == name(&folder)) {
                let cause = format!(
                    "would be written to {}, as another job of this batch is; rename one",
                    folder.display()
                );
                return Err(Error::in_file(&job.path, cause));
            }
            folders.push(folder);
        }
        Ok(folders)
    }
}

fn report(summary: &Summary, job: &Job, out: &Path, console: &mut Console) {
    for warning in &summary.warnings {
        console.message(format!("warning: {warning}"));
    }
    for (path, kept) in &summary.spared.renamed {
        let (path, kept) = (path.display(), kept.display());
        console.message(format!("{path} had been edited. Your version is kept as {kept}."));
    }
    for path in &summary.spared.left {
        console.message(format!(
            "{} is from an earlier build. It was left, as it has been edited or is in use.",
            path.display()
        ));
    }
    let counts = [
        counted(summary.sections, "section"),
        counted(summary.tables, "table"),
        counted(summary.values, "value"),
    ];
    console.result(format!("Built {}, to {}. Open:", counts.join(", "), job.edition.title()));
    for (format, path, purpose) in [
        (Format::Html, out.join("html").join("index.html"), "the site"),
        (Format::Pdf, out.join("book.pdf"), "the whole book, to print"),
        (Format::Html, out.join("html").join("book.html"), "the same, for a browser"),
        (Format::Lookup, out.join("lookup.xlsx"), "the quick-lookup workbook"),
        (Format::Xlsx, out.join("xlsx"), "a workbook for each family"),
        (Format::Csv, out.join("values.csv"), "every value"),
        (Format::Csv, out.join("notes.csv"), "each mark and warning on them"),
    ] {
        if job.formats.contains(&format) {
            let width = out.as_os_str().len() + 16;
            console.result(format!("  {:width$}  {purpose}", path.display().to_string()));
        }
    }
}
