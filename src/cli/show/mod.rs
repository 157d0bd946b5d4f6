//! `steeltab show`

mod json;
mod report;
mod text;

use super::design_options::{Loading, within};
use super::options::Search;
use super::{Console, Outcome};
use crate::as4100::Member;
use crate::as4100::bolts::USUAL_SLIP_FACTOR;
use crate::fault::{Error, Result};
use crate::loaded_job::LoadedJob;
use crate::notation::Unit;
use crate::quantity::{Argument, Quantity, Subject};
use crate::section::Section;
use crate::section::designation::Index;
use crate::select::Caution;
use report::Report;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab show 310UB40.4
  steeltab show 310UB40.4 --grade 300 --le 4 --span 6 --bearing-length 75
  steeltab show 250UC89.5 --compression 791 --moment 119 --le 4.5 --lex 7.65
  steeltab show M20 --grade 8.8/S")]
pub struct Args {
    /// A section, such as 310UB40.4; or a bolt or weld, such as M20 or FW6
    section: String,

    #[command(flatten)]
    search: Search,

    /// For a bolt, ply or group: the argument of its quantities, such as a slip factor
    #[arg(long, value_name = "X", value_parser = within(0.0..=100_000.0, Unit::Ratio))]
    at: Option<f64>,

    /// Print an object for scripts, with every value unrounded
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    loading: Loading,
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let mut loaded = args.search.load(console)?;
    args.loading.override_in(&mut loaded.job);
    let families = &args.search.choice.family;
    let searched = |section: &&Section| families.is_empty() || families.contains(&section.family);
    let members;
    let index = Index::new(loaded.sections.iter().filter(searched)).or_unlisted(&loaded.unlisted);
    let report = match index.find(&args.section) {
        Ok(section) => {
            members = in_grades(section, &loaded)?;
            args.of_section(section, &members, &loaded)?
        }
        Err(no_match) => args
            .of_fastener(&loaded)
            .unwrap_or_else(|| Err(no_match.to_string()))
            .map_err(Error::new)?,
    };
    console.result(if args.json { json::write(&report)? } else { text::write(&report) });
    Ok(Outcome::Done)
}

fn in_grades<'a>(section: &'a Section, loaded: &'a LoadedJob) -> Result<Vec<Member<'a>>> {
    let (known, chosen) = (&loaded.grades, &loaded.job.grades);
    let grades = known.chosen(section, chosen).map_err(Error::new)?;
    // A job's grades may be meant for other families; a list with none for this one is a mistake.
    if let (true, Some(typed)) = (grades.is_empty(), chosen.first()) {
        known.for_section(section, typed).map_err(Error::new)?;
    }
    grades.into_iter().map(|grade| Ok(Member::new(section, grade)?)).collect()
}

impl Args {
    fn of_section<'a>(
        &self,
        section: &Section,
        members: &'a [Member<'a>],
        loaded: &'a LoadedJob,
    ) -> Result<Report<'a>> {
        for typed in &self.search.choice.grade {
            loaded.grades.for_section(section, typed).map_err(Error::new)?;
        }
        if self.at.is_some() {
            return Err(Error::new(
                "for a section, give --le, --span or --bearing-length, not --at",
            ));
        }
        let (job, loading) = (&loaded.job, &self.loading);
        let design = loading.design(job)?;
        let subjects = members.iter().map(Subject::Member).collect();
        let mut report = Report::new(subjects, job, |quantity| self.length_for(quantity));
        report.family = Some(section.family);
        report.assessments = members.iter().map(|member| design.assess(member)).collect();
        report.cautions = members.iter().take(1).flat_map(Caution::of).collect();
        report.assumptions = loading.assumptions(job, true);
        if loading.span.is_some() {
            report
                .assumptions
                .push("The greatest uniform loads need full lateral restraint.".into());
        }
        if loading.lengths() == [None; 3] {
            report.assumptions.push("No member buckling is allowed for: give --le.".into());
        }
        Ok(report)
    }

    /// The value given for the quantity's argument.
    fn length_for(&self, quantity: &Quantity) -> Option<f64> {
        let [l_e, l_ex, l_ey] = self.loading.lengths();
        match quantity.argument? {
            Argument::EFFECTIVE_LENGTH if quantity.clause.starts_with("5.") => l_e,
            Argument::EFFECTIVE_LENGTH if quantity.name.ends_with('x') => l_ex,
            Argument::EFFECTIVE_LENGTH | Argument::LENGTH => l_ey,
            Argument::SPAN => self.loading.span,
            Argument::BEARING_LENGTH => self.loading.bearing_length,
            _ => None,
        }
    }

    /// `None` if the name is not that of a bolt, ply, weld or group.
    fn of_fastener<'a>(&self, loaded: &'a LoadedJob) -> Option<Result<Report<'a>, String>> {
        let named = |grade: &str| Subject::fastener(&self.section, grade, &loaded.grades);
        let subjects: Result<Vec<Subject>, String> = match self.search.choice.grade.as_slice() {
            [] => named("")?.map(|subject| vec![subject]),
            grades => grades.iter().map(|grade| named(grade)).collect::<Option<_>>()?,
        };
        Some(subjects.and_then(|subjects| {
            if self.loading.has_actions() {
                return Err("actions are checked only for a section".into());
            }
            let note = match subjects.first() {
                Some(Subject::BoltSize(_)) => {
                    Some("For capacities, give a category: --grade 8.8/S.")
                }
                Some(Subject::Bolt(_) | Subject::Weld(_)) => Some("k_r = 1: no long lap joint."),
                _ => None,
            };
            let mut report = Report::new(subjects, &loaded.job, |quantity| {
                let is_slip = quantity.argument == Some(Argument::SLIP_FACTOR);
                self.at.or(is_slip.then_some(USUAL_SLIP_FACTOR))
            });
            if report.lines.is_empty() {
                return Err(format!("{} needs --at, within its range", self.section));
            }
            report.assumptions.extend(note.map(String::from));
            Ok(report)
        }))
    }
}
