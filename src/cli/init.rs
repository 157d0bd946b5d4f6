//! `steeltab init`

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::job_from;
use super::options::Choice;
use super::{Console, Outcome};
use crate::fault::{Error, Fault, Place, Result};
use crate::input::{as_argument, template};
use crate::output::cannot_write;
use crate::render::theme::TEMPLATES;

const JOB: &str = include_str!("../../templates/init/job.toml");
const SCHEDULE: &str = include_str!("../../templates/init/schedule.csv");

#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  steeltab init our_book
  steeltab build our_book/job.toml
  steeltab init --from our_sections.xlsx")]
pub struct Args {
    /// The folder to write to; no file in it is overwritten [default: the current one]
    #[arg(value_name = "DIR")]
    folder: Option<PathBuf>,

    /// Write the site's templates too, to edit for a house style; beside an existing job, only those
    #[arg(long)]
    templates: bool,

    /// Write a job that spells out how this section list is read, to check and correct
    #[arg(long, value_name = "FILE")]
    from: Vec<PathBuf>,

    #[command(flatten, next_help_heading = "With --from")]
    choice: Choice,
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let folder = args.folder.clone().unwrap_or_default();
    let (job, sections) = (folder.join("job.toml"), folder.join("sections.xlsx"));
    let styles = folder.join("templates");
    let template_file = |&(name, text): &(&str, &'static str)| (styles.join(name), text.as_bytes());
    let mut files: Vec<_> =
        TEMPLATES.iter().filter(|_| args.templates).map(template_file).collect();
    if !args.from.is_empty() {
        let (mut text, has_faults) = job_from::text(&args.from, &folder, &args.choice, console)?;
        if args.templates {
            text.insert_str(0, "templates = \"templates\"\n\n");
        }
        files.push((job.clone(), text.as_bytes()));
        write_new(&files)?;
        let task = if has_faults { "Mend the faults that it lists" } else { "Check it" };
        console.result(format!("Wrote {}. {task}, then run:", job.display()));
        console.result(format!("  steeltab build {}", as_argument(&job.display().to_string())));
        return Ok(Outcome::Done);
    }
    if args.templates && job.exists() {
        write_new(&files)?;
        let (styles, job) = (styles.display(), job.display());
        console
            .result(format!("Wrote {styles}. To use it, put templates = \"templates\" in {job}."));
        return Ok(Outcome::Done);
    }
    let text = if args.templates { JOB.replace("#templates =", "templates =") } else { JOB.into() };
    let workbook =
        template::workbook().map_err(|error| Error::in_file(&sections, error.to_string()))?;
    files.extend([(job.clone(), text.as_bytes()), (sections.clone(), workbook.as_slice())]);
    // A schedule of the user's own is no reason to refuse the rest.
    let schedule =
        Some(folder.join("schedule.csv")).filter(|path| path.symlink_metadata().is_err());
    files.extend(schedule.clone().map(|path| (path, SCHEDULE.as_bytes())));
    write_new(&files)?;
    if args.templates {
        console.result(format!(
            "Wrote {}, which the job uses. Keep only the files that you change.",
            styles.display()
        ));
    }
    let (job, sections) = (job.display().to_string(), sections.display());
    console.result(format!(
        "Wrote {job} and {sections}. Put your sections in the workbook, then run:"
    ));
    console.result(format!("  steeltab build {}", as_argument(&job)));
    if let Some(schedule) = schedule.map(|path| path.display().to_string()) {
        console.result(format!("Wrote {schedule}, an example of a member schedule:"));
        console.result(format!("  steeltab schedule {}", as_argument(&schedule)));
    }
    Ok(Outcome::Done)
}

/// Writes all of the files or none, and never over one that exists.
fn write_new(files: &[(PathBuf, &[u8])]) -> Result<()> {
    let taken = files.iter().filter(|(path, _)| path.symlink_metadata().is_ok());
    let cause = "already exists, so nothing was written; move it, or name another folder";
    Error::if_any(taken.map(|(path, _)| Fault::new(Place::file(path), cause)).collect())?;
    let mut made = Vec::new();
    for (path, bytes) in files {
        let written = create(path).and_then(|mut file| {
            made.push(path);
            file.write_all(bytes)
        });
        if let Err(error) = written {
            for path in made {
                let _ = fs::remove_file(path);
            }
            return Err(cannot_write(path, &error));
        }
    }
    Ok(())
}

fn create(path: &Path) -> io::Result<File> {
    fs::create_dir_all(path.parent().unwrap_or(Path::new("")))?;
    File::create_new(path)
}
