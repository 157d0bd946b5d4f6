//! `steeltab schedule`

use std::path::{Path, PathBuf};

use super::options::Search;
use super::show::TitleBlock;
use super::{Console, Outcome};
use crate::design::{DesignOptions, Verdict};
use crate::fault::{self, Error, Result};
use crate::input::file::Selection;
use crate::input::text::counted;
use crate::render::report::{self, ReportFile};
use crate::render::sheet::SheetFile;
use crate::schedule::{self, Candidates, Checked, Positive, Remarks, Request, StatedColumn};
use crate::{render, tables, wildcards};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab schedule members.xlsx --report members.html
  steeltab schedule forces.csv --axial-positive tension --grade 300,C350 --le 3
  steeltab schedule beams.csv --family UB --column Mz=moment --report job.pdf

A row is one member under one load case, and rows with the same mark are one member. The columns \
are mark, case, designation or family, grade, length, and the options above without their dashes. \
An option gives what a row lacks.

Exit status: 0 every member passes; 1 some do not; 2 bad input.")]
pub struct Args {
    /// Member schedules, in any format that build reads
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// Also write a report: .csv, .xlsx, .html, or .pdf for calculation sheets
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,

    /// Which way a positive number acts, in a signed column of axial force
    #[arg(long, value_name = "WHICH")]
    axial_positive: Option<Positive>,

    /// What a column holds, such as Mz=moment, :F=le or Wind=ignore
    #[arg(long, value_name = "HEAD=NAME")]
    column: Vec<StatedColumn>,

    #[command(flatten)]
    search: Search,

    #[command(flatten)]
    options: DesignOptions,

    #[command(flatten)]
    title_block: TitleBlock,
}

enum Destination<'a> {
    Csv(ReportFile<'a>),
    Workbook(ReportFile<'a>),
    Sheets(SheetFile<'a>),
}

impl<'a> Destination<'a> {
    fn new<'i>(path: &'a Path, inputs: impl IntoIterator<Item = &'i PathBuf>) -> Result<Self> {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("csv") => ReportFile::new(path, inputs).map(Self::Csv),
            Some("xlsx") => ReportFile::new(path, inputs).map(Self::Workbook),
            Some("html" | "htm" | "pdf") => SheetFile::new(path, inputs).map(Self::Sheets),
            _ => {
                Err(Error::in_file(path, "a report's name must end in .csv, .xlsx, .html or .pdf"))
            }
        }
    }
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let (files, choice) = (wildcards::expand_all(&args.files)?, &args.search.choice);
    let mut loaded = args.search.load_for_files(console)?;
    args.title_block.override_in(&mut loaded.job);
    let workbooks = loaded.job.workbooks.iter().map(|source| &source.path);
    let inputs = files.iter().chain(&args.search.sections).chain(workbooks);
    let file = args.report.as_deref().map(|path| Destination::new(path, inputs)).transpose()?;
    let request = Request {
        files: &files,
        selection: Selection { sheets: choice.sheet.clone(), pages: None },
        columns: &args.column,
        axial_positive: args.axial_positive,
        assumptions: tables::assumptions(&loaded.job),
        options: &args.options,
        families: &loaded.job.families,
        grades: &loaded.job.grades,
    };

    let mut remarks = Remarks::default();
    let (lines, sources) = schedule::lines(&request, &mut remarks);
    let members = schedule::gather(&lines, &loaded, &request, &mut remarks);
    let candidates = Candidates::of(&members, &loaded, &mut remarks.faults);
    remarks.notices.iter().for_each(|notice| console.message(notice));
    let doubts: Vec<String> =
        fault::grouped(&remarks.warnings).iter().map(ToString::to_string).collect();
    match loaded.job.strict {
        true => remarks.faults.append(&mut remarks.warnings),
        false => doubts.iter().for_each(|doubt| console.message(format!("warning: {doubt}"))),
    }
    if !remarks.faults.is_empty() {
        fault::grouped(&remarks.faults)
            .iter()
            .for_each(|group| console.message(format!("{group:#}")));
        let count = counted(remarks.faults.len(), "fault");
        return Err(Error::new(format!("the schedule has {count}, so nothing was checked")));
    }

    let members = candidates.assess(&members);
    let checked = Checked::new(&members, loaded.job.edition, &doubts);
    let provenance = render::provenance(&loaded.job, &[sources, loaded.files.clone()].concat());
    match &file {
        Some(Destination::Csv(file)) => file.save(checked.csv())?,
        Some(Destination::Workbook(file)) => {
            file.save(report::xlsx::write(&checked.workbook(&provenance), &loaded.job))?;
        }
        Some(Destination::Sheets(file)) => {
            let warnings = checked.save_sheets(file, &loaded.job, &provenance)?;
            warnings.iter().for_each(|warning| console.message(format!("warning: {warning}")));
        }
        None => {}
    }
    args.report.iter().for_each(|path| console.message(format!("Wrote {}", path.display())));
    console.result(checked.text());
    let all_pass = members.iter().all(|member| member.verdict() == Verdict::Pass);
    Ok(if all_pass { Outcome::Done } else { Outcome::Negative })
}
