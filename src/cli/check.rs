//! `steeltab check`

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::options::Search;
use super::{Console, Outcome};
use crate::check::{Finder, Named, Request, Verdict, check, quantity_named};
use crate::fault::{Error, Result};
use crate::loaded_job::LoadedJob;
use crate::output::cannot_write;
use crate::render::report::{Format, terminal};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab check printed.xlsx --report report.html
  steeltab check page.csv --quantity phiMb --grade 300
  steeltab check girders.csv --sections our_sections.xlsx

Exit status: 0 no differences; 1 differences; 2 bad input, or nothing could be checked.")]
pub struct Args {
    /// Published tables: one value to a line, or sections down with quantities or lengths across
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// Also write a report: .csv, .xlsx or .html
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,

    /// What a table against lengths holds, such as phiMb, where its title does not say
    #[arg(long, value_name = "Q", value_parser = against_lengths)]
    quantity: Option<Named>,

    /// A value this near to ours is close
    #[arg(long, value_name = "PERCENT", default_value = "1", value_parser = percent, allow_negative_numbers = true)]
    tolerance: f64,

    #[command(flatten)]
    search: Search,
}

fn against_lengths(text: &str) -> Result<Named, String> {
    let named = quantity_named(text)?;
    match named.quantity.argument {
        Some(_) => Ok(named),
        None => Err(format!(
            "{} does not vary with length; name it in its column's head",
            named.quantity.name
        )),
    }
}

fn percent(text: &str) -> Result<f64, String> {
    let number = text.trim().trim_end_matches('%').parse().ok();
    number
        .filter(|n| (0.0..100.0).contains(n))
        .ok_or_else(|| "give a percentage from 0 to under 100".into())
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let loaded = args.search.load_for_files(console)?;
    let report = args.report.as_deref().map(|path| args.format_of(path, &loaded)).transpose()?;
    let (finder, choice) = (Finder::new(&loaded), &args.search.choice);
    let request = Request {
        files: &args.files,
        quantity: args.quantity,
        edition: choice.edition,
        families: &choice.family,
        grades: &choice.grade,
        tolerance: args.tolerance,
    };
    let checked = check(&finder, &request, |notice| console.message(notice))?;
    console.result(terminal::text(&checked));
    if let Some((path, format)) = args.report.as_deref().zip(report) {
        let bytes = format.write(&checked, &loaded.job).map_err(io::Error::other);
        bytes
            .and_then(|bytes| write_whole(path, &bytes))
            .map_err(|error| cannot_write(path, &error))?;
        console.message(format!("Wrote {}", path.display()));
    }
    if checked.count(Verdict::Unchecked) == checked.findings.len() {
        return Err(Error::new("nothing could be checked"));
    }
    Ok(if checked.count(Verdict::Differs) > 0 { Outcome::Negative } else { Outcome::Done })
}

impl Args {
    /// The format of a report at `path`, which must not be one of the inputs.
    fn format_of(&self, path: &Path, loaded: &LoadedJob) -> Result<Format> {
        let workbooks = loaded.job.workbooks.iter().map(|source| &source.path);
        let mut inputs = self.files.iter().chain(&self.search.sections).chain(workbooks);
        let real = real_path(path);
        if real.is_some() && inputs.any(|input| real_path(input) == real) {
            return Err(Error::in_file(
                path,
                "the report would overwrite an input: choose another name",
            ));
        }
        Format::of(path)
            .ok_or_else(|| Error::in_file(path, "a report's name must end in .csv, .xlsx or .html"))
    }
}

/// Where a path leads once its missing folders are made: `new/../a.csv` is `a.csv`.
fn real_path(path: &Path) -> Option<PathBuf> {
    let mut real = PathBuf::new();
    for part in std::path::absolute(path).ok()?.components() {
        if part == std::path::Component::ParentDir {
            real.pop();
        } else {
            real.push(part);
        }
        real = fs::canonicalize(&real).unwrap_or(real);
    }
    Some(real)
}

/// Writes beside `path` and then moves the file into place, so that a failure leaves what was there.
fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // `create_new` gives the usual permissions, where a temporary file would be private.
    let mut file =
        tempfile::Builder::new().suffix(".part").make_in(folder, |path| File::create_new(path))?;
    file.write_all(bytes)?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}
