//! `steeltab explain`

use std::sync::Arc;

use super::number::within;
use super::options::Search;
use super::{Console, Outcome};
use crate::check::{Case, Finder, Typed, quantity_named};
use crate::fault::{Error, Result};
use crate::notation::Unit;
use crate::quantity::{Assumptions, Calculation, Subject};
use crate::render::working;
use crate::tables;

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  steeltab explain 410UB59.7 phiMb --at 4
  steeltab explain 150x50x3.0RHS Zey --grade C450
  steeltab explain M20 phiVfn --grade 8.8/S --json")]
pub struct Args {
    /// A section, or a bolt or weld such as M20 or FW6
    section: String,

    /// Its name in values.csv, such as phiMb, or its symbol
    #[arg(value_parser = quantity_named)]
    quantity: Typed,

    /// The table's argument: a length or span in metres, a bearing length in mm, or a ratio
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    at: Option<f64>,

    /// The moment modification factor [default: 1]
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true)]
    #[arg(value_parser = within(Assumptions::ALPHA_M, Unit::Ratio))]
    alpha_m: Option<f64>,

    /// Print the steps as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    search: Search,
}

pub fn run(args: &Args, console: &mut Console) -> Result<Outcome> {
    let loaded = args.search.load(console)?;
    let (finder, job) = (Finder::new(&loaded), &loaded.job);
    let mut items =
        finder.in_usual_grades(&args.section, job.edition).map_err(Error::new)?.into_iter();
    let item = items.next().ok_or_else(|| Error::new("give a grade with --grade"))?;
    let Typed { quantity, lacks_axis } = args.quantity;
    if lacks_axis
        && !matches!(item.subject(), Subject::Member(m) if m.section.family.has_one_axis())
    {
        return Err(Error::new(format!("say which axis, as in {}", quantity.name)));
    }
    let of_job = tables::assumptions(job);
    let assumptions = Assumptions { alpha_m: args.alpha_m.unwrap_or(of_job.alpha_m), ..of_job };
    let case =
        Case { item: Arc::new(item), quantity, at: args.at, assumptions, edition: job.edition };
    let calculation = Calculation::of(&case).map_err(|cause| {
        Error::new(format!("{}: {}", case.subject().designation(), cause.replace("`at`", "--at")))
    })?;
    let others: Vec<String> = items.map(|other| other.subject().grade().into_owned()).collect();
    if !others.is_empty() {
        console.message(format!(
            "This is Grade {}. For another, give --grade {}.",
            calculation.grade,
            others.join(" or ")
        ));
    }
    if args.json {
        let json = serde_json::to_string_pretty(&calculation);
        console.result(json.map_err(|error| Error::new(error.to_string()))?);
    } else {
        console.result(working::text(&calculation));
    }
    Ok(Outcome::Done)
}
