//! `steeltab select`

mod listing;

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use super::number::within;
use super::options::Search;
use super::{Console, Outcome};
use crate::design::{Assessment, Design, DesignOptions, Ranking, rank};
use crate::fault::{Error, Result};
use crate::loaded_job::LoadedJob;
use crate::notation::Unit;
use crate::render::terminal;
use crate::tables::{self, NOTICE};
use listing::{Entry, listing};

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
    options: DesignOptions,
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let loaded = args.search.load(console)?;
    let design = args.options.design(tables::assumptions(&loaded.job)).map_err(Error::new)?;
    args.refuse_idle_options(&design)?;
    let mut members = loaded.members()?;
    let leaves_out_bars = loaded.job.families.is_empty() && !design.suits_bars();
    members.retain(|member| !(leaves_out_bars && member.section.family.is_bar()));
    let ranking = rank(&members, &design, args.max_depth);

    let usual = if args.json { usize::MAX } else { USUALLY_LISTED };
    let listed = ranking.passing.iter().take(args.top.map_or(usual, NonZeroUsize::get));
    let entries: Vec<Entry> = listed.filter_map(|found| Entry::new(found, &design)).collect();
    let mut assumptions = design.assumptions(false);
    if design.service_load == 0.0 {
        assumptions.push("Deflection is not checked: give --span and --service-load.".into());
    }
    assumptions.push(args.searched(&loaded, members.len(), &ranking));
    if leaves_out_bars {
        assumptions.push("Bars and flats are searched only for a tie, or by --family.".into());
    }
    assumptions.extend(left_out(&ranking));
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
        console.result(terminal::page([title, listing(&entries), assumed, NOTICE.into()]));
    }
    Ok(Outcome::Done)
}

impl Args {
    /// An option that would change nothing suggests a check that is not being made.
    fn refuse_idle_options(&self, design: &Design) -> Result<()> {
        let options = &self.options;
        let is_for_bearing = design.has_b_s || design.interior || design.one_flange_held;
        let cause = if !design.has_actions() {
            "give an action to carry, such as --moment, --shear, --compression or --tension"
        } else if design.span > 0.0 && design.service_load == 0.0 && design.compression == 0.0 {
            "--span is for deflection: give --service-load (kN in total) or --service-udl (kN/m) \
             with it. The effective length is --le"
        } else if is_for_bearing && options.reaction.is_none() {
            "--bearing-length, --interior and --one-flange-held are for web bearing: give --reaction"
        } else if options.kt.or(options.holes).is_some() && options.tension.is_none() {
            "--kt and --holes are for a tie: give --tension. A beam's holes are --flange-holes"
        } else if options.deflection_limit.is_some() && design.service_load == 0.0 {
            "--deflection-limit needs --span and a service load"
        } else {
            return Ok(());
        };
        Err(Error::new(cause))
    }

    fn searched(&self, loaded: &LoadedJob, count: usize, ranking: &Ranking) -> String {
        let grades = match loaded.job.grades.as_slice() {
            [] => "in the grades that they list".into(),
            chosen => format!("in Grade {}", chosen.join(" or ")),
        };
        let too_deep =
            self.max_depth.map(|depth| format!(" Deeper than {depth} mm: {}.", ranking.too_deep));
        format!("Sections are taken {grades}: {count} candidates.{}", too_deep.unwrap_or_default())
    }
}

/// A line for each check that could not be made.
fn left_out(ranking: &Ranking) -> impl Iterator<Item = String> {
    let mut counts: BTreeMap<(&str, &str), usize> = BTreeMap::new();
    for check in ranking.not_covered.iter().filter_map(Assessment::governing) {
        *counts.entry((check.name, check.gap)).or_default() += 1;
    }
    let line =
        |((name, gap), count)| format!("Left out, as {name} is not covered ({gap}): {count}.");
    counts.into_iter().map(line)
}

fn nothing_passes(ranking: &Ranking) -> String {
    let nearest = ranking.nearest.as_ref().and_then(|found| {
        let (member, check) = (found.member, found.governing()?);
        Some(format!(
            " The nearest is {} in Grade {} ({}: {}).",
            member.section.designation,
            member.grade.name,
            check.name,
            terminal::utilisation(check.value())
        ))
    });
    format!("No section passes.{}", nearest.unwrap_or_default())
}
