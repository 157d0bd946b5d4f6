//! What the user says of a schedule, beyond its files.

use std::path::PathBuf;
use std::str::FromStr;

use super::heads::Meaning;
use crate::design::DesignOptions;
use crate::input::file::Selection;
use crate::quantity::Assumptions;
use crate::section::Family;

pub struct Request<'a> {
    pub files: &'a [PathBuf],
    pub selection: Selection,
    pub columns: &'a [StatedColumn],
    pub axial_positive: Option<Positive>,
    pub assumptions: Assumptions,
    /// These three are for rows that lack their own.
    pub options: &'a DesignOptions,
    pub families: &'a [Family],
    pub grades: &'a [String],
}

/// Which way a positive axial force acts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Positive {
    Compression,
    Tension,
}

/// `HEAD=MEANING`, where the head may be a column's letter.
#[derive(Clone, Debug)]
pub struct StatedColumn {
    pub head: String,
    pub meaning: Meaning,
}

impl FromStr for StatedColumn {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (head, name) =
            text.rsplit_once('=').ok_or("give a head and its meaning, such as Mz=moment")?;
        let meaning = Meaning::named(name).ok_or_else(|| {
            let names: Vec<&str> = Meaning::all().map(Meaning::name).collect();
            format!("`{name}` is no column of a schedule; they are {}", names.join(", "))
        })?;
        Ok(Self { head: head.trim().to_owned(), meaning })
    }
}
