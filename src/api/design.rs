//! What a member is checked for, and what comes of it.

use std::fmt::Display;

use crate::design::{self, DesignOptions};
use crate::expression::{Caveats, Noted, Number};
use crate::fault::{Error, Result};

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
    caveats: Caveats,
}

impl Check {
    /// Whether it is covered, and holds.
    pub fn passes(&self) -> bool {
        self.utilisation.is_some_and(|utilisation| utilisation <= 1.0)
    }

    /// A sentence for each rule behind it that no printed value confirms, or that comes from a
    /// secondary source.
    pub fn notes(&self) -> Vec<String> {
        self.caveats.notes()
    }

    pub(super) fn of(check: &design::Check<Noted>) -> Self {
        let (utilisation, caveats) = (check.value(), check.utilisation.caveats());
        Self { name: check.name, clause: check.clause, utilisation, caveats }
    }

    pub(super) fn not_covered(name: &'static str, clause: &'static str) -> Self {
        Self { name, clause, utilisation: None, caveats: Caveats::NONE }
    }
}

/// Any design that `steeltab show` can check: its actions, lengths, segment, holes and connection.
///
/// ```
/// use steeltab::{Design, Edition, Sections};
///
/// let sections = Sections::catalogue(Edition::Y2020)?;
/// let tie = Design::new().with("tension", 500)?.with("kt", 0.85)?;
/// let holed = tie.clone().with("holes", 1)?.with("hole_diameter", 22)?;
///
/// let angle = sections.member("125x125x8EA", "300")?;
/// assert!(angle.assess(&tie)?.passes());
/// assert!(!angle.assess(&holed)?.passes());
/// # Ok::<(), steeltab::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Design(pub(super) DesignOptions);

impl Design {
    /// With no actions and no lengths.
    pub fn new() -> Self {
        Self::default()
    }

    /// The same, with one more option of `show`, in that option's unit: `moment_y` for
    /// `--moment-y`. One that takes no value there, such as `twisting`, takes `true` here.
    pub fn with(mut self, option: &str, value: impl Display) -> Result<Self> {
        let column = option.trim_start_matches('-').replace('-', "_");
        let refusal = |cause| Error::new(format!("{option} = {value}: {cause}"));
        self.0.set(&column, &value.to_string()).map_err(refusal)?;
        Ok(self)
    }
}

/// The checks of one member under one [`Design`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assessment {
    /// Those that decide whether it passes.
    pub checks: Vec<Check>,
    /// Those that AS 4100 does not ask for, such as the twisting of a tee.
    pub advice: Vec<Check>,
    /// Show them beside the verdict. They include any advice that is exceeded.
    pub warnings: Vec<String>,
    /// What the checks take for granted.
    pub assumptions: Vec<String>,
}

impl Assessment {
    /// Whether there are checks, and all are covered and hold.
    pub fn passes(&self) -> bool {
        !self.checks.is_empty() && self.checks.iter().all(Check::passes)
    }

    /// The check that decides: one that is not covered, or else the most utilised.
    pub fn governing(&self) -> Option<&Check> {
        self.checks
            .get(design::worst(self.checks.iter().map(|check| check.utilisation).enumerate())?)
    }
}
