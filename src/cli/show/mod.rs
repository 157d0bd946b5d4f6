//! `steeltab show`

mod checks;
mod json;
mod report;
mod sheet;
mod text;

use super::number::within;
use super::options::Search;
use super::{Console, Outcome};
use crate::as4100::Member;
use crate::as4100::bolts::USUAL_SLIP_FACTOR;
use crate::as4100::restraint::distortion_length;
use crate::as4100::welds::weld_metals;
use crate::design::{self, Candidate, Design, DesignOptions};
use crate::fault::{Error, Result};
use crate::input::grade::split_name;
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::notation::Unit;
use crate::quantity::{Argument, Quantity, Subject};
use crate::section::Section;
use crate::section::designation::Index;
use crate::tables;
use report::Report;
use sheet::SheetOptions;
pub use sheet::TitleBlock;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab show 310UB40.4
  steeltab show 310UB40.4 --grade 300 --le 4 --span 6 --bearing-length 75
  steeltab show 250UC89.5 --compression 791 --moment 119 --le 4.5 --lex 7.65
  steeltab show 200PFC --moment 20 --segment 3 --ends FU --loading cantilever-tip-load
  steeltab show 125x125x8EA --tension 400 --kt 0.85 --holes 1 --hole-diameter 22
  steeltab show 410UB59.7 --grade 300 --moment 150 --le 4 --report beam.pdf
  steeltab show M20 --grade 8.8/S")]
pub struct Args {
    /// A section, such as 310UB40.4; or a bolt or weld, such as M20 or FW6
    section: String,

    #[command(flatten)]
    search: Search,

    /// For a bolt, ply or group: the argument of its quantities, such as a slip factor. For an I
    /// or channel: the thickness of a pair of load-bearing stiffeners, in mm
    #[arg(long, value_name = "X", value_parser = within(0.0..=100_000.0, Unit::Ratio))]
    at: Option<f64>,

    /// Print an object for scripts, with every value unrounded
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    options: DesignOptions,

    #[command(flatten)]
    sheet: SheetOptions,
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let mut loaded = args.search.load(console)?;
    args.sheet.title_block.override_in(&mut loaded.job);
    let design = args.options.design(tables::assumptions(&loaded.job)).map_err(Error::new)?;
    (_, loaded.job.alpha_m) = design.known_lengths(0.0);
    loaded.job.deflection_limit = design.deflection_limit;
    let name = args.name_without_grades(&mut loaded);
    let families = &args.search.choice.family;
    let searched = |section: &&Section| families.is_empty() || families.contains(&section.family);
    let members;
    let index = Index::new(loaded.sections.iter().filter(searched)).or_unlisted(&loaded.unlisted);
    let report = match index.find(name) {
        // A tube or bar of another family can still be computed from its name.
        Ok(section) if !searched(&section) => {
            let cause =
                format!("{name} is of family {}, which --family leaves out", section.family);
            return Err(Error::new(cause));
        }
        Ok(section) => {
            members = in_grades(section, &loaded)?;
            args.of_section(section, &members, &design, &loaded)?
        }
        Err(no_match) => args
            .of_fastener(&design, &loaded)
            .unwrap_or_else(|| Err(no_match.to_string()))
            .map_err(Error::new)?,
    };
    args.sheet.write(&report, &loaded, &args.search.sections, console)?;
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
    /// Grades that follow the name, as in `610UB125 (G300)`, are chosen as by `--grade`.
    fn name_without_grades(&self, loaded: &mut LoadedJob) -> &str {
        let (name, grades) = split_name(&self.section);
        let is_own_name = || loaded.sections.iter().any(|own| own.designation == self.section);
        if grades.is_empty() || !self.search.choice.grade.is_empty() || is_own_name() {
            return &self.section;
        }
        loaded.job.grades = grades;
        name
    }

    fn of_section<'a>(
        &self,
        section: &'a Section,
        members: &'a [Member<'a>],
        design: &Design,
        loaded: &'a LoadedJob,
    ) -> Result<Report<'a>> {
        for typed in &self.search.choice.grade {
            loaded.grades.for_section(section, typed).map_err(Error::new)?;
        }
        if self.at.is_some() && !section.family.is_flanged() {
            return Err(Error::new(
                "for a section, give --le, --span or --bearing-length, not --at",
            ));
        }
        let job = &loaded.job;
        let distortion = members.first().and_then(|member| distortion_length(&member.sizes));
        let (lengths, _) = design.known_lengths(distortion.unwrap_or(0.0));
        let subjects = members.iter().map(Subject::Member).collect();
        let mut report =
            Report::new(subjects, job, |quantity| self.argument_for(quantity, job, lengths));
        report.family = Some(section.family);
        report.section_warnings = &section.warnings;
        report.assumptions = design.assumptions(true);
        if design.has_actions() {
            let outcome = |member| design::Outcome::of(member, design, job.edition);
            report.outcomes = members.iter().map(outcome).collect();
        } else if let Some(member) = members.first() {
            report.cautions = Candidate::new(member).own_cautions();
        }
        let further = [
            (design.span > 0.0, "The greatest uniform loads need full lateral restraint."),
            (lengths == [None; 4], "No member buckling is allowed for: give --le."),
        ];
        let further = further.into_iter().filter(|&(applies, _)| applies);
        report.assumptions.extend(further.map(|(_, words)| words.into()));
        Ok(report)
    }

    /// The value given for the quantity's argument. `lengths` are l_e, l_ex, l_ey and l_ez in mm.
    fn argument_for(
        &self,
        quantity: &Quantity,
        job: &Job,
        lengths: [Option<f64>; 4],
    ) -> Option<f64> {
        let [l_e, l_ex, l_ey, l_ez] = lengths.map(|mm| Some(mm? / Unit::M.size()));
        let is_column = quantity.clause.starts_with(['4', '6']);
        match quantity.argument? {
            Argument::EFFECTIVE_LENGTH if !is_column => l_e,
            Argument::EFFECTIVE_LENGTH if quantity.name.ends_with('x') => l_ex,
            Argument::EFFECTIVE_LENGTH if quantity.name.ends_with('z') => l_ez,
            Argument::EFFECTIVE_LENGTH => l_ey,
            Argument::LENGTH => Some(l_ex?.max(l_ey?)),
            Argument::SPAN => self.options.span,
            Argument::BEARING_LENGTH => self.options.bearing_length,
            Argument::STIFFENER_SPACING => self.options.stiffener_spacing,
            Argument::STIFFENER => self.at,
            Argument::WELD_METAL => weld_metals(job.edition).get(1).map(|&(f_uw, _)| f_uw),
            Argument::TWO_HOLES | Argument::FOUR_HOLES => self.options.hole_diameter,
            _ => None,
        }
    }

    /// `None` if the name is not that of a bolt, ply, weld or group.
    fn of_fastener<'a>(
        &self,
        design: &Design,
        loaded: &'a LoadedJob,
    ) -> Option<Result<Report<'a>, String>> {
        let named = |grade: &str| Subject::fastener(&self.section, grade, &loaded.grades);
        let subjects: Result<Vec<Subject>, String> = match self.search.choice.grade.as_slice() {
            [] => named("")?.map(|subject| vec![subject]),
            grades => grades.iter().map(|grade| named(grade)).collect::<Option<_>>()?,
        };
        Some(subjects.and_then(|subjects| {
            if design.has_actions() {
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
