//! `steeltab check`

use std::path::PathBuf;

use super::options::Search;
use super::{Console, Outcome};
use crate::check::{Finder, Request, StatedColumn, Typed, Verdict, check, quantity_named, report};
use crate::fault::{Error, Result};
use crate::input::file::{Pages, Selection};
use crate::render::report::ReportFile;
use crate::wildcards;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab check printed.xlsx --report report.html
  steeltab check book.pdf --pages 12-40 --strict
  steeltab check page.csv --quantity phiMb --grade 300
  steeltab check page.csv --column D=phiMsx --column 'Stiffness=Ix (cm4)'
  steeltab check girders.csv --sections our_sections.xlsx

Exit status: 0 no differences; 1 differences; 2 bad input, nothing could be checked, or
with --strict an incomplete check.")]
pub struct Args {
    /// Published tables: PDF, workbooks, CSV, HTML, JSON or pasted text
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// Also write a report: .csv, .xlsx or .html
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,

    /// What a table against lengths holds, such as phiMb, where its title does not say
    #[arg(long, value_name = "Q", value_parser = against_lengths)]
    quantity: Option<Typed>,

    /// What a column holds, by its letter or head: D=phiMsx, E=phiMb@4, 'F=Ix (cm4)', or
    /// designation, grade or skip. Give it once for each
    #[arg(long, value_name = "COLUMN=Q")]
    column: Vec<StatedColumn>,

    /// Only these pages of a PDF, such as 3-7,9
    #[arg(long, value_name = "LIST")]
    pages: Option<Pages>,

    /// A value this near to ours is close
    #[arg(long, value_name = "PERCENT", default_value = "1", value_parser = percent, allow_negative_numbers = true)]
    tolerance: f64,

    #[command(flatten)]
    search: Search,
}

fn against_lengths(text: &str) -> Result<Typed, String> {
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
    let workbooks = loaded.job.workbooks.iter().map(|source| &source.path);
    let files = wildcards::expand_all(&args.files)?;
    let inputs = files.iter().chain(&args.search.sections).chain(workbooks);
    let file = args.report.as_deref().map(|path| ReportFile::new(path, inputs)).transpose()?;
    let (finder, choice) = (Finder::new(&loaded), &args.search.choice);
    let request = Request {
        files: &files,
        selection: Selection { sheets: choice.sheet.clone(), pages: args.pages.clone() },
        columns: &args.column,
        quantity: args.quantity,
        edition: choice.edition,
        families: &choice.family,
        grades: &choice.grade,
        tolerance: args.tolerance,
    };
    let checked = check(&finder, &request, |notice| console.message(notice))?;
    report::notes(&checked).into_iter().for_each(|note| console.message(note));
    console.result(report::text(&checked));
    if let Some(file) = file {
        file.save(report::write(&checked, file.format, &loaded.job))?;
        console.message(format!("Wrote {}", file.path.display()));
    }
    if checked.count(Verdict::Unchecked) == checked.findings.len() {
        return Err(Error::new("nothing could be checked"));
    } else if loaded.job.strict && !checked.is_complete() {
        return Err(Error::new("the check is incomplete, which --strict does not allow"));
    }
    Ok(if checked.has_differences() { Outcome::Negative } else { Outcome::Done })
}
