//! The public library. It is kept in every later release, so it is small, and in the units of
//! the tables: kN, kNm and metres, with bearing lengths in mm.

use std::path::Path;

use crate::as4100::bearing::Position;
use crate::as4100::lateral::MOST_ALPHA_M;
use crate::as4100::{self, Edition, compression, utilisation};
use crate::fault::{Error, Result, nearest};
use crate::job::Job;
use crate::loaded_job::LoadedJob;
use crate::notation::Unit::{KN, KNm};
use crate::quantity::{self, Argument, Assumptions, Subject};
use crate::section::Family;
use crate::select::{Design, Reaction};

/// Sections to choose from, and the grades of one edition.
pub struct Sections {
    loaded: LoadedJob,
    notices: Vec<String>,
}

impl Sections {
    /// The built-in catalogue.
    pub fn catalogue(edition: Edition) -> Result<Self> {
        Self::load(Job { edition, ..Job::default() })
    }

    /// The sections of a workbook, or of a job file (`.toml`), and then the catalogue's.
    /// Show the user its [`notices`](Self::notices): one may say that a capacity is too high.
    pub fn open(path: impl AsRef<Path>, edition: Edition) -> Result<Self> {
        let path = path.as_ref();
        let job = match Job::is_at(path) {
            true => Job::read(path)?,
            false => Job { workbooks: vec![path.to_owned().into()], ..Job::default() },
        };
        Self::load(Job { edition, catalogue: true, ..job })
    }

    fn load(job: Job) -> Result<Self> {
        let mut notices = Vec::new();
        let loaded = LoadedJob::load(job, |notice| notices.push(notice))?;
        Ok(Self { loaded, notices })
    }

    /// What the reader used, inferred, passed over and warned of, as the command prints it.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// A section, typed as people type it, in any grade that its product comes in.
    pub fn member(&self, designation: &str, grade: &str) -> Result<Member<'_>> {
        let section =
            self.loaded.index().find(designation).map_err(|none| Error::new(none.to_string()))?;
        let grade = self.loaded.grades.for_section(section, grade).map_err(Error::new)?;
        Ok(Member(as4100::Member::new(section, grade)?))
    }

    /// Every section in each of its own grades, by family.
    pub fn members(&self) -> Result<Vec<Member<'_>>> {
        Ok(self.loaded.members()?.into_iter().map(Member).collect())
    }
}

/// A section in a grade.
#[derive(Clone, Debug)]
pub struct Member<'a>(as4100::Member<'a>);

/// The sizes of the design actions, with second-order effects included. Start from
/// `Actions::default()`, which is all zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Actions {
    /// About x, in kNm.
    pub moment_x: f64,
    /// About y, in kNm.
    pub moment_y: f64,
    /// With the bending about x, in kN.
    pub shear: f64,
    /// In kN.
    pub compression: f64,
    /// In kN. Given with a compression, it is checked as a separate load case.
    pub tension: f64,
}

/// A member's effective lengths, in metres. Zero is full restraint.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Restraint {
    /// For lateral buckling in bending.
    pub le: f64,
    /// For buckling about x in compression.
    pub lex: f64,
    /// For buckling about y in compression.
    pub ley: f64,
    /// The moment modification factor, above 0 and up to 2.5.
    pub alpha_m: f64,
}

impl Restraint {
    /// The same effective length for all three, and α<sub>m</sub> = 1.
    pub fn new(le: f64) -> Self {
        Self { le, lex: le, ley: le, alpha_m: 1.0 }
    }
}

/// One inequality of the standard.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// Such as `member moment x`.
    pub name: &'static str,
    /// The clause of AS 4100.
    pub clause: &'static str,
    /// 1 or less passes. Infinite where an axial force leaves no capacity for the moment.
    /// `None` where the method does not cover the shape.
    pub utilisation: Option<f64>,
}

impl Check {
    /// Whether it is covered, and holds.
    pub fn passes(&self) -> bool {
        self.utilisation.is_some_and(|utilisation| utilisation <= 1.0)
    }
}

fn size(name: &str, value: f64) -> Result<f64> {
    if value >= 0.0 && value.is_finite() {
        Ok(value)
    } else {
        Err(Error::new(format!("{name} must be 0 or more, not {value}")))
    }
}

fn argument(argument: Argument, at: f64) -> Result<f64> {
    let Argument { title, least, most, unit, .. } = argument;
    let refusal = || {
        Error::new(format!("the {title} must be from {least} to {}, not {at}", unit.after(most)))
    };
    argument.admits(at).then_some(at * unit.size()).ok_or_else(refusal)
}

fn length(metres: f64) -> Result<f64> {
    argument(Argument::EFFECTIVE_LENGTH, metres)
}

fn factor(alpha_m: f64) -> Result<f64> {
    let refusal =
        || Error::new(format!("alpha_m must be above 0 and at most {MOST_ALPHA_M}, not {alpha_m}"));
    (alpha_m > 0.0 && alpha_m <= MOST_ALPHA_M).then_some(alpha_m).ok_or_else(refusal)
}

impl Member<'_> {
    /// As its workbook spells it.
    pub fn designation(&self) -> &str {
        &self.0.section.designation
    }

    /// Such as `300` or `C350`.
    pub fn grade(&self) -> &str {
        &self.0.grade.name
    }

    /// The family of its section.
    pub fn family(&self) -> Family {
        self.0.section.family
    }

    /// A number of `values.csv`, by its name there and in its unit there, for α<sub>m</sub> = 1
    /// and a deflection of span/250. `None` where it does not apply to the section.
    /// The tables' notes still hold: `phiMz` is by yield alone, and `phiNcx` by flexural buckling.
    pub fn value(&self, quantity: &str, at: Option<f64>) -> Result<Option<f64>> {
        let found = quantity::find(quantity).ok_or_else(|| {
            let right = nearest(quantity, quantity::all().iter().map(|known| known.name.as_str()));
            Error::new(format!(
                "unknown quantity `{quantity}`; did you mean `{}`?",
                right.unwrap_or_default()
            ))
        })?;
        match (found.argument, at.or_else(|| found.usual_at(&Subject::Member(&self.0)))) {
            (Some(needed), Some(at)) => _ = argument(needed, at)?,
            (Some(needed), None) => {
                return Err(Error::new(format!("{quantity} needs its {}", needed.title)));
            }
            (None, Some(_)) => {
                return Err(Error::new(format!("{quantity} does not depend on a length")));
            }
            (None, None) => {}
        }
        Ok(found
            .value(&Subject::Member(&self.0), at, Assumptions::default())
            .and_then(|value| value.number()))
    }

    /// φM<sub>b</sub> about x in kNm (Clause 5.6). Where the two ways of bending differ, the lesser.
    pub fn phi_mb(&self, le: f64, alpha_m: f64) -> Result<f64> {
        Ok(utilisation::least_member_moment(&self.0, length(le)?, factor(alpha_m)?) / KNm.size())
    }

    /// φN<sub>cx</sub> in kN, by flexural buckling alone (Clause 6.3.3).
    pub fn phi_ncx(&self, le: f64) -> Result<f64> {
        self.phi_nc(as4100::Axis::X, le)
    }

    /// φN<sub>cy</sub> in kN, by flexural buckling alone (Clause 6.3.3).
    pub fn phi_ncy(&self, le: f64) -> Result<f64> {
        self.phi_nc(as4100::Axis::Y, le)
    }

    fn phi_nc(&self, axis: as4100::Axis, le: f64) -> Result<f64> {
        Ok(compression::member_compression(self.0.column(axis), length(le)?).phi_nc / KN.size())
    }

    /// Whether it can buckle by twisting in compression, which nothing here checks: true of
    /// channels, tees, angles and girders with unequal flanges.
    pub fn can_twist(&self) -> bool {
        self.0.can_twist()
    }

    /// Every section, member and combined check that the actions call for (Sections 5 to 8).
    /// Where the two sides of a section differ, the weaker is taken as compressed. Tension is
    /// concentric, with no holes.
    pub fn check(&self, actions: &Actions, restraint: &Restraint) -> Result<Vec<Check>> {
        let actions = utilisation::Actions {
            moment_x: size("moment_x", actions.moment_x)? * KNm.size(),
            moment_y: size("moment_y", actions.moment_y)? * KNm.size(),
            shear: size("shear", actions.shear)? * KN.size(),
            compression: size("compression", actions.compression)? * KN.size(),
            tension: size("tension", actions.tension)? * KN.size(),
        };
        let &Restraint { le, lex, ley, alpha_m } = restraint;
        let segment = utilisation::Segment {
            l_e: length(le)?,
            l_ex: length(lex)?,
            l_ey: length(ley)?,
            alpha_m: factor(alpha_m)?,
        };
        let checks = Design { actions, segment, reaction: None, service: None }
            .assess(&self.0)
            .checks
            .into_iter();
        Ok(checks
            .map(|check| Check {
                name: check.name,
                clause: check.clause,
                utilisation: check.utilisation,
            })
            .collect())
    }

    /// An RHS or SHS under a bearing `force` in kN, on a stiff length in mm, with a `moment`
    /// about x in kNm (Clause 5.13.5). `at_end` is for a bearing within 1.5 web depths of an end.
    /// Any other shape is not covered.
    pub fn check_bearing_with_bending(
        &self,
        force: f64,
        stiff_length: f64,
        at_end: bool,
        moment: f64,
    ) -> Result<Check> {
        let position = if at_end { Position::End } else { Position::Interior };
        let b_s = argument(Argument::BEARING_LENGTH, stiff_length)?;
        let (force, moment) =
            (size("force", force)? * KN.size(), size("moment", moment)? * KNm.size());
        let design = Design {
            // The least moment calls for the check, and changes nothing.
            actions: utilisation::Actions {
                moment_x: moment.max(f64::MIN_POSITIVE),
                ..Default::default()
            },
            segment: utilisation::Segment { l_e: 0.0, l_ex: 0.0, l_ey: 0.0, alpha_m: 1.0 },
            reaction: Some(Reaction { force: force.max(f64::MIN_POSITIVE), b_s, position }),
            service: None,
        };
        let checks = design.assess(&self.0).checks;
        let utilisation = checks.iter().find(|c| c.clause == "5.13.5").and_then(|c| c.utilisation);
        Ok(Check { name: "bearing with bending", clause: "5.13.5", utilisation })
    }
}
