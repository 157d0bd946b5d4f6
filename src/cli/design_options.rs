//! The actions and lengths that `show` and `select` share, and the statement of what they assume.

use std::ops::RangeInclusive;

use crate::as4100::bearing::Position;
use crate::as4100::utilisation::{Actions, Segment};
use crate::fault::{Error, Result};
use crate::job::Job;
use crate::notation::{Rounded, Unit};
use crate::quantity::{Argument, Assumptions};
use crate::select::{Design, MOST_ACTION, Reaction, Service};

#[derive(Debug, clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Loading {
    /// Design moment about x
    #[arg(long, value_name = "kNm", value_parser = action, help_heading = ACTIONS)]
    moment: Option<f64>,

    /// Design moment about y
    #[arg(long, value_name = "kNm", value_parser = action, help_heading = ACTIONS)]
    moment_y: Option<f64>,

    /// Design shear, with bending about x
    #[arg(long, value_name = "kN", value_parser = action, help_heading = ACTIONS)]
    shear: Option<f64>,

    /// Design axial compression
    #[arg(long, value_name = "kN", value_parser = action, help_heading = ACTIONS)]
    compression: Option<f64>,

    /// Design axial tension
    #[arg(long, value_name = "kN", value_parser = action, help_heading = ACTIONS)]
    tension: Option<f64>,

    /// Design bearing force on the web
    #[arg(long, value_name = "kN", value_parser = action, help_heading = ACTIONS)]
    #[arg(requires = "bearing_length")]
    pub reaction: Option<f64>,

    /// The reaction bears within the span, not at an end
    #[arg(long, requires = "reaction", help_heading = ACTIONS)]
    interior: bool,

    /// Total uniform service load on the span, for deflection
    #[arg(long, value_name = "kN", value_parser = action, help_heading = ACTIONS)]
    #[arg(requires = "span")]
    service_load: Option<f64>,

    /// The uniform service load for each metre, in place of its total
    #[arg(long, value_name = "kN/m", value_parser = action, help_heading = ACTIONS)]
    #[arg(requires = "span", conflicts_with = "service_load")]
    service_udl: Option<f64>,

    /// Effective length for lateral buckling; also stands in for --lex and --ley
    #[arg(long, value_name = "m", help_heading = LENGTHS)]
    #[arg(value_parser = like(Argument::EFFECTIVE_LENGTH))]
    le: Option<f64>,

    /// Effective length in compression, for buckling about x
    #[arg(long, value_name = "m", help_heading = LENGTHS)]
    #[arg(value_parser = like(Argument::EFFECTIVE_LENGTH))]
    lex: Option<f64>,

    /// Effective length in compression, for buckling about y
    #[arg(long, value_name = "m", help_heading = LENGTHS)]
    #[arg(value_parser = like(Argument::EFFECTIVE_LENGTH))]
    ley: Option<f64>,

    /// Take each effective length that is not given as zero
    #[arg(long, conflicts_with = "le", help_heading = LENGTHS)]
    full_restraint: bool,

    /// Moment modification factor [default: 1]
    #[arg(long, value_name = "FACTOR", help_heading = LENGTHS)]
    #[arg(value_parser = within(Assumptions::ALPHA_M, Unit::Ratio))]
    alpha_m: Option<f64>,

    /// Simply supported span, for uniform loads and deflection
    #[arg(long, value_name = "m", value_parser = like(Argument::SPAN), help_heading = LENGTHS)]
    pub span: Option<f64>,

    /// The span over the greatest deflection [default: 250]
    #[arg(long, value_name = "N", requires = "span", help_heading = LENGTHS)]
    #[arg(value_parser = within(Assumptions::DEFLECTION_LIMITS, Unit::Ratio))]
    deflection_limit: Option<f64>,

    /// Stiff bearing length, for web bearing
    #[arg(long, value_name = "mm", help_heading = LENGTHS)]
    #[arg(value_parser = like(Argument::BEARING_LENGTH))]
    pub bearing_length: Option<f64>,
}

const ACTIONS: &str = "Actions, with second-order effects included";
const LENGTHS: &str = "Lengths and restraint";

pub fn within(
    range: RangeInclusive<f64>,
    unit: Unit,
) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| {
        let number = text.trim().parse::<f64>().ok().filter(|number| range.contains(number));
        // Adding zero turns −0 into 0.
        number.map(|number| number + 0.0).ok_or_else(|| {
            format!("give a number from {} to {}", range.start(), unit.after(range.end()))
        })
    }
}

fn like(argument: Argument) -> impl Fn(&str) -> Result<f64, String> + Clone {
    within(argument.least..=argument.most, argument.unit)
}

fn action(text: &str) -> Result<f64, String> {
    if text.trim().parse().is_ok_and(|number: f64| number < 0.0) {
        return Err("give the action's size, with no sign; an axial force is either \
                    --compression or --tension"
            .into());
    }
    within(0.0..=MOST_ACTION, Unit::Ratio)(text)
}

fn acting(action: Option<f64>) -> Option<f64> {
    action.filter(|&size| size > 0.0)
}

/// Such as `l_e = 4 m`.
fn stated(symbol: &str, value: f64, unit: Unit) -> String {
    format!("{symbol} = {}", unit.after(Rounded::trimmed(value, 6)))
}

impl Loading {
    /// In metres: for lateral buckling, and for compression about x and about y.
    pub fn lengths(&self) -> [Option<f64>; 3] {
        let otherwise = self.le.or(self.full_restraint.then_some(0.0));
        [otherwise, self.lex.or(otherwise), self.ley.or(otherwise)]
    }

    /// The factors given here replace the job's.
    pub fn override_in(&self, job: &mut Job) {
        job.alpha_m = self.alpha_m.unwrap_or(job.alpha_m);
        job.deflection_limit = self.deflection_limit.unwrap_or(job.deflection_limit);
    }

    /// In kN.
    pub fn total_service_load(&self) -> Option<f64> {
        acting(self.service_load.or(self.service_udl.zip(self.span).map(|(w, span)| w * span)))
    }

    pub fn has_actions(&self) -> bool {
        !self.stated_actions().is_empty() || self.total_service_load().is_some()
    }

    /// Refuses an action that lacks the length that it needs.
    pub fn design(&self, job: &Job) -> Result<Design> {
        let [l_e, l_ex, l_ey] = self.lengths();
        // About y only a wide tee can buckle laterally, so a column's lengths are enough.
        let for_moment_y = l_e.or(l_ex.zip(l_ey).map(|(x, y)| x.max(y)));
        for (action, length, needs) in [
            (self.moment, l_e, "--moment needs an effective length: give --le"),
            (self.moment_y, for_moment_y, "--moment-y needs an effective length: give --le"),
            (
                self.compression,
                l_ex.and(l_ey),
                "--compression needs an effective length about each axis: give --le, or both \
                 --lex and --ley",
            ),
        ] {
            if acting(action).is_some() && length.is_none() {
                return Err(Error::new(format!(
                    "{needs}, in metres; or --full-restraint if the member cannot buckle"
                )));
            }
        }
        let size = |value: Option<f64>, unit: Unit| value.unwrap_or(0.0) * unit.size();
        Ok(Design {
            actions: Actions {
                moment_x: size(self.moment, Unit::KNm),
                moment_y: size(self.moment_y, Unit::KNm),
                shear: size(self.shear, Unit::KN),
                compression: size(self.compression, Unit::KN),
                tension: size(self.tension, Unit::KN),
            },
            segment: Segment {
                l_e: size(for_moment_y, Unit::M),
                l_ex: size(l_ex, Unit::M),
                l_ey: size(l_ey, Unit::M),
                alpha_m: job.alpha_m,
            },
            reaction: acting(self.reaction).zip(self.bearing_length).map(|(force, b_s)| Reaction {
                force: force * Unit::KN.size(),
                b_s,
                position: if self.interior { Position::Interior } else { Position::End },
            }),
            service: self.total_service_load().map(|load| Service {
                load: load * Unit::KN.size(),
                span: size(self.span, Unit::M),
                limit: job.deflection_limit,
            }),
        })
    }

    fn stated_actions(&self) -> Vec<String> {
        let actions = [
            ("M*_x", self.moment, Unit::KNm),
            ("M*_y", self.moment_y, Unit::KNm),
            ("V*", self.shear, Unit::KN),
            ("N*_c", self.compression, Unit::KN),
            ("N*_t", self.tension, Unit::KN),
            ("R*", self.reaction, Unit::KN),
        ];
        let each = actions.map(|(symbol, size, unit)| Some(stated(symbol, acting(size)?, unit)));
        each.into_iter().flatten().collect()
    }

    /// What the results rest on, a sentence to each. `with_capacities` is for a page that also
    /// prints the capacities that no action calls for.
    pub fn assumptions(&self, job: &Job, with_capacities: bool) -> Vec<String> {
        let (mut lines, actions) = (Vec::new(), self.stated_actions());
        let matters = |action: Option<f64>| with_capacities || acting(action).is_some();
        if !actions.is_empty() {
            lines.push(format!(
                "{}. These act together, and include self-weight and second-order effects. No \
                 other action is checked.",
                actions.join(", ")
            ));
        } else if self.has_actions() {
            lines.push("There is no design action, so strength is not checked.".into());
        }
        if acting(self.compression).and(acting(self.tension)).is_some() {
            lines.push("Compression and tension are separate cases, each with the moments.".into());
        }
        let [l_e, l_ex, l_ey] = self.lengths();
        let length = |symbol: &str, given: Option<f64>, used: f64| {
            let source = match given {
                _ if used == 0.0 => " (full restraint)",
                None => " (from --le)",
                Some(_) => "",
            };
            stated(symbol, used, Unit::M) + source
        };
        if let Some(l_e) = l_e.filter(|_| matters(self.moment)) {
            let (l_e, alpha_m) = (length("l_e", self.le, l_e), Rounded::exact(job.alpha_m));
            lines.push(format!(
                "Lateral buckling: {l_e} and α_m = {alpha_m}. The length includes k_t, k_l and \
                 k_r."
            ));
        }
        let columns = [("l_ex", self.lex, l_ex), ("l_ey", self.ley, l_ey)];
        let columns = columns.map(|(symbol, given, used)| Some(length(symbol, given, used?)));
        let columns: Vec<String> = columns.into_iter().flatten().collect();
        if matters(self.compression) && !columns.is_empty() {
            lines.push(format!("Compression: {}.", columns.join(" and ")));
        }
        if matters(self.compression) || matters(self.tension) {
            lines.push("Axial force is concentric, with no holes; in tension k_t = 1.".into());
        }
        if let Some(b_s) = acting(self.reaction).and(self.bearing_length) {
            let place = if self.interior { "within the span" } else { "at an end" };
            lines.push(format!("R* bears {place}, on {}.", stated("b_s", b_s, Unit::Mm)));
        }
        lines.extend(self.span.map(|span| self.stated_span(span, job)));
        lines
    }

    fn stated_span(&self, span: f64, job: &Job) -> String {
        let (length, limit) = (stated("L", span, Unit::M), Rounded::exact(job.deflection_limit));
        let loads = match self.total_service_load() {
            Some(total) => format!(
                "The service load is {} kN in total ({} kN/m), self-weight included",
                Rounded::trimmed(total, 6),
                Rounded::trimmed(total / span, 4)
            ),
            None => "Self-weight is not deducted from the loads".into(),
        };
        format!(
            "A simple span {length} under uniform load, with deflection within L/{limit} and no \
             yield in service. {loads}."
        )
    }
}
