//! `steeltab check`

use std::path::PathBuf;

use super::options::Search;
use super::{Console, Outcome};
use crate::check::{Finder, Named, Request, Verdict, check, quantity_named, report};
use crate::fault::{Error, Result};
use crate::render::report::ReportFile;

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
    let workbooks = loaded.job.workbooks.iter().map(|source| &source.path);
    let inputs = args.files.iter().chain(&args.search.sections).chain(workbooks);
    let file = args.report.as_deref().map(|path| ReportFile::new(path, inputs)).transpose()?;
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
    console.result(report::text(&checked));
    if let Some(file) = file {
        file.save(report::write(&checked, file.format, &loaded.job))?;
        console.message(format!("Wrote {}", file.path.display()));
    }
    if checked.count(Verdict::Unchecked) == checked.findings.len() {
        return Err(Error::new("nothing could be checked"));
    }
    Ok(if checked.count(Verdict::Differs) > 0 { Outcome::Negative } else { Outcome::Done })
}
