//! What the options ask of a check.

use std::path::PathBuf;
use std::str::FromStr;

use super::read::symbol::{self, Typed};
use super::units::WrittenUnit;
use crate::as4100::Edition;
use crate::input::file::Selection;
use crate::input::unit::Unit;
use crate::section::Family;

#[derive(Default)]
pub struct Request<'a> {
    pub files: &'a [PathBuf],
    pub selection: Selection,
    pub quantity: Option<Typed>,
    pub columns: &'a [StatedColumn],
    /// Overrules the edition that one of our own tables states.
    pub edition: Option<Edition>,
    /// Empty for all.
    pub families: &'a [Family],
    /// For the values whose grade is not given. Those in any other grade are left out.
    pub grades: &'a [String],
    /// In per cent.
    pub tolerance: f64,
}

/// The user's word on a column, such as `D=phiMb@4` or `Stiffness=Ix (cm4)`.
#[derive(Clone, Debug)]
pub struct StatedColumn {
    /// Its letter, or its head.
    pub which: String,
    pub holds: Holds,
}

#[derive(Clone, Debug)]
pub enum Holds {
    Values {
        quantity: Typed,
        at: Option<f64>,
        unit: Option<WrittenUnit>,
    },
    Designations,
    Grades,
    /// It is left out of the check.
    Nothing,
}

impl FromStr for StatedColumn {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (which, meaning) =
            (text.rsplit_once('=').filter(|(which, _)| !which.trim().is_empty()))
                .ok_or("give a column's letter or head and what it holds, as in D=phiMsx")?;
        let holds = match meaning.trim() {
            "designation" => Holds::Designations,
            "grade" => Holds::Grades,
            "skip" => Holds::Nothing,
            meaning => {
                let (name, unit) = meaning.split_once([' ', '(']).unwrap_or((meaning, ""));
                let (name, at) = name.split_once('@').map_or((name, None), |(n, at)| (n, Some(at)));
                let at = at.map(|at| at.parse().map_err(|_| format!("`{at}` is not a number")));
                let unit = Some(unit.trim_matches([' ', '(', ')'])).filter(|unit| !unit.is_empty());
                let unit = unit.map(|text| match Unit::parse(text) {
                    Some(unit) => Ok(WrittenUnit { unit, text: text.into() }),
                    None => Err(format!("`{text}` is not a unit")),
                });
                let (quantity, unit) = (symbol::typed(name)?, unit.transpose()?);
                if quantity.lacks_axis {
                    return Err(format!("say which axis, as in {}", quantity.quantity.name));
                } else if at.is_some() && quantity.quantity.argument.is_none() {
                    return Err(format!("{name} does not vary with length: leave out the @"));
                }
                unit.as_ref().map(|unit| unit.scale(quantity.quantity)).transpose()?;
                Holds::Values { quantity, at: at.transpose()?, unit }
            }
        };
        Ok(Self { which: which.trim().to_owned(), holds })
    }
}
