//! `steeltab select`

use std::collections::BTreeSet;
use std::num::NonZeroUsize;

use serde::Serialize;

use super::design_options::{Loading, within};
use super::options::Search;
use super::{Console, Outcome};
use crate::fault::{Error, Result};
use crate::loaded_job::LoadedJob;
use crate::notation::{Rounded, Rounding, Unit};
use crate::render::terminal::{self, Left, Right};
use crate::select::{Assessment, Caution, Design, Ranking, rank};
use crate::tables::NOTICE;

const USUALLY_LISTED: usize = 10;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab select --family UB --grade 300 --moment 125 --le 6.16
  steeltab select --family UC,SHS --compression 800 --moment 40 --le 4 --lex 6
  steeltab select --moment 90 --full-restraint --span 7 --service-udl 9 --max-depth 360")]
pub struct Args {
    #[command(flatten)]
    search: Search,

    /// The greatest overall depth
    #[arg(long, value_name = "mm", value_parser = within(10.0..=100_000.0, Unit::Mm))]
    max_depth: Option<f64>,

    /// How many to list [default: 10; with --json, all that pass]
    #[arg(long, value_name = "N")]
    top: Option<NonZeroUsize>,

    /// Print an array for scripts, lightest first
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    loading: Loading,
}

/// A member that passes.
#[derive(Serialize)]
struct Entry<'a> {
    designation: &'a str,
    grade: &'a str,
    mass: f64,
    utilisation: f64,
    governs: &'static str,
    clause: &'static str,
    family: &'static str,
    depth: f64,
    warnings: Vec<&'static str>,
    #[serde(skip)]
    cautions: Vec<Caution>,
}

impl<'a> Entry<'a> {
    fn new(found: &Assessment<'a>, design: &Design) -> Option<Self> {
        let (section, check) = (found.member.section, found.governing()?);
        let cautions: Vec<Caution> = Caution::under(design.actions, found.member).collect();
        Some(Self {
            designation: &section.designation,
            grade: &found.member.grade.name,
            mass: section.mass(),
            utilisation: check.utilisation?,
            governs: check.name,
            clause: check.clause,
            family: section.family.code(),
            depth: section.shape.depth(),
            warnings: cautions.iter().map(|caution| caution.meaning()).collect(),
            cautions,
        })
    }

    fn row(&self) -> Vec<String> {
        let signs: Vec<&str> = self.cautions.iter().map(|caution| caution.sign()).collect();
        vec![
            self.designation.into(),
            self.grade.into(),
            Rounded::new(self.mass, 3, Rounding::Nearest).to_string(),
            Rounded::trimmed(self.depth, 4).to_string(),
            terminal::utilisation(Some(self.utilisation)),
            self.governs.into(),
            self.clause.into(),
            signs.join(" "),
        ]
    }
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    args.refuse_idle_options()?;
    let mut loaded = args.search.load(console)?;
    args.loading.override_in(&mut loaded.job);
    let (design, members) = (args.loading.design(&loaded.job)?, loaded.members()?);
    let ranking = rank(&members, &design, args.max_depth);

    let usual = if args.json { usize::MAX } else { USUALLY_LISTED };
    let listed = ranking.passing.iter().take(args.top.map_or(usual, NonZeroUsize::get));
    let entries: Vec<Entry> = listed.filter_map(|found| Entry::new(found, &design)).collect();
    let assumptions = args.assumptions(&loaded, members.len(), &ranking);
    let assumed = terminal::notes("Assumed", assumptions.iter().map(|line| ("-", line.as_str())));
    if args.json {
        let json = serde_json::to_string_pretty(&entries);
        console.result(json.map_err(|error| Error::new(error.to_string()))?);
    }
    if entries.is_empty() {
        console.message(terminal::page([nothing_passes(&ranking), assumed]));
        return Ok(Outcome::Negative);
    }
    if args.json {
        console.message(assumed);
    } else {
        let (passing, edition) = (ranking.passing.len(), loaded.job.edition.title());
        let title =
            format!("Lightest first, to {edition}: {} of {passing} that pass", entries.len());
        let [table, warnings] = listing(&entries);
        console.result(terminal::page([title, table, warnings, assumed, NOTICE.into()]));
    }
    Ok(Outcome::Done)
}

impl Args {
    /// An option that would change nothing suggests a check that is not being made.
    fn refuse_idle_options(&self) -> Result<()> {
        let loading = &self.loading;
        if !loading.has_actions() {
            return Err(Error::new(
                "give an action to carry, such as --moment, --shear, --compression or --tension",
            ));
        }
        if loading.span.is_some() && loading.total_service_load().is_none() {
            return Err(Error::new(
                "--span is for deflection: give --service-load (kN in total) or --service-udl \
                 (kN/m) with it. The effective length is --le",
            ));
        }
        if loading.bearing_length.is_some() && loading.reaction.is_none() {
            return Err(Error::new("--bearing-length is for web bearing: give --reaction with it"));
        }
        Ok(())
    }

    fn assumptions(&self, loaded: &LoadedJob, searched: usize, ranking: &Ranking) -> Vec<String> {
        let mut lines = self.loading.assumptions(&loaded.job, false);
        if self.loading.span.is_none() {
            lines.push("Deflection is not checked: give --span and --service-load.".into());
        }
        let grades = match loaded.job.grades.as_slice() {
            [] => "in the grades that they list".into(),
            chosen => format!("in Grade {}", chosen.join(" or ")),
        };
        let mut search = format!("Sections are taken {grades}: {searched} candidates.");
        if let Some(depth) = self.max_depth {
            search += &format!(" Deeper than {depth} mm: {}.", ranking.too_deep);
        }
        lines.push(search);
        if ranking.not_covered > 0 {
            let count = ranking.not_covered;
            lines.push(format!("Left out, as a check is not covered for their shape: {count}."));
        }
        lines
    }
}

/// The table, and the warnings that its rows refer to.
fn listing(entries: &[Entry]) -> [String; 2] {
    let heads = [
        ("Section", Left),
        ("Grade", Left),
        ("kg/m", Right),
        ("d (mm)", Right),
        ("Utilisation", Right),
        ("Governs", Left),
        ("Clause", Left),
        ("Warnings", Left),
    ];
    let cautions: BTreeSet<&Caution> = entries.iter().flat_map(|entry| &entry.cautions).collect();
    [
        terminal::table(&heads, entries.iter().map(Entry::row).collect()),
        terminal::notes("Warnings", cautions.iter().map(|c| (c.sign(), c.meaning()))),
    ]
}

fn nothing_passes(ranking: &Ranking) -> String {
    let nearest = ranking.nearest.as_ref().and_then(|found| {
        let (member, check) = (found.member, found.governing()?);
        Some(format!(
            " The nearest is {} in Grade {} ({}: {}).",
            member.section.designation,
            member.grade.name,
            check.name,
            terminal::utilisation(check.utilisation)
        ))
    });
    format!("No section passes.{}", nearest.unwrap_or_default())
}
