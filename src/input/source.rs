//! A workbook to read, and what the job says about it where guessing cannot work.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, Visitor};

use super::field::Field;
use super::file::Pages;
use super::number::DecimalMark;
use super::unit::{Kind, Unit};
use crate::section::Family;

/// One entry of a job's `workbooks`: a path, or a table with a path and hints.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(remote = "Self", deny_unknown_fields)]
pub struct Source {
    pub path: PathBuf,
    /// The only sheet to read.
    pub sheet: Option<String>,
    pub pages: Option<Pages>,
    /// The first cell of the only table to read.
    pub table: Option<String>,
    /// Row 0 says that there are no heads.
    pub header_row: Option<RowRange>,
    #[serde(default)]
    pub skip_rows: Vec<RowRange>,
    /// The family of rows that do not give their own.
    pub family: Option<Family>,
    /// The grades of rows that do not give their own.
    #[serde(default)]
    pub grades: Vec<String>,
    /// Each field's head or column letter. An empty text leaves the field unread.
    #[serde(default)]
    pub columns: BTreeMap<Field, String>,
    /// The heads or letters of columns that are neither read nor doubted.
    #[serde(default)]
    pub ignore: Vec<String>,
    #[serde(default)]
    pub units: Units,
    pub decimal: Option<DecimalMark>,
}

impl Source {
    /// Whether the job leaves out a zero-based row.
    pub fn skips(&self, row: u32) -> bool {
        let ranges = self.skip_rows.iter().map(|rows| rows.first_and_last());
        ranges.into_iter().any(|(first, last)| (first..=last).contains(&row.saturating_add(1)))
    }

    /// Whether the job says where the heads are or what they mean.
    pub fn lays_out(&self) -> bool {
        self.header_row.is_some() || !self.columns.is_empty()
    }
}

impl From<PathBuf> for Source {
    fn from(path: PathBuf) -> Self {
        Self { path, ..Self::default() }
    }
}

impl<'de> Deserialize<'de> for Source {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct PathOrTable;

        impl<'de> Visitor<'de> for PathOrTable {
            type Value = Source;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a workbook's path, or a table with a `path`")
            }

            fn visit_str<E: de::Error>(self, path: &str) -> Result<Source, E> {
                Ok(PathBuf::from(path).into())
            }

            fn visit_map<A: MapAccess<'de>>(self, table: A) -> Result<Source, A::Error> {
                Source::deserialize(de::value::MapAccessDeserializer::new(table))
            }
        }
        deserializer.deserialize_any(PathOrTable)
    }
}

/// A row or a run of rows, counted from 1.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(untagged, expecting = "expected a row number, or [first, last]")]
pub enum RowRange {
    One(u32),
    Several([u32; 2]),
}

impl RowRange {
    pub fn first_and_last(self) -> (u32, u32) {
        match self {
            Self::One(row) => (row, row),
            Self::Several([a, b]) => (a.min(b), a.max(b)),
        }
    }
}

/// Units that replace whatever the heads say.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "WrittenUnits")]
pub struct Units {
    dimensions: Option<Unit>,
    fields: BTreeMap<Field, Unit>,
}

impl Units {
    pub fn of(&self, field: Field) -> Option<Unit> {
        let shared = self.dimensions.filter(|_| field.is_length());
        self.fields.get(&field).copied().or(shared)
    }
}

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "expected a unit such as \"mm\", or a table such as { Ix = \"cm4\" }"
)]
enum WrittenUnits {
    Dimensions(String),
    Each(BTreeMap<String, String>),
}

impl TryFrom<WrittenUnits> for Units {
    type Error = String;

    fn try_from(written: WrittenUnits) -> Result<Self, String> {
        const DIMENSIONS: &str = "dimensions";
        let written = match written {
            WrittenUnits::Dimensions(unit) => [(DIMENSIONS.to_owned(), unit)].into(),
            WrittenUnits::Each(units) => units,
        };
        let mut units = Self::default();
        for (name, text) in written {
            let unit = |kind: Option<Kind>| {
                let unit = Unit::parse(&text).filter(|unit| Some(unit.kind) == kind);
                unit.ok_or_else(|| format!("`{text}` is not a unit for `{name}`"))
            };
            if name == DIMENSIONS {
                units.dimensions = Some(unit(Some(Kind::Length(1)))?);
            } else {
                let field = Field::try_from(name.clone())?;
                units.fields.insert(field, unit(field.kind())?);
            }
        }
        Ok(units)
    }
}
