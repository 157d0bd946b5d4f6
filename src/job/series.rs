//! The series of tables, and the formats that they are written in.

use serde::Deserialize;

/// A series of tables. Its place here gives the first part of a table's number, so a new
/// series goes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Series {
    Properties = 1,
    Loads,
    Section,
    Bearing,
    Moment,
    Compression,
    Tension,
    Bolts,
    Welds,
    Combined,
    Groups,
}

impl Series {
    pub const ALL: [Self; 11] = {
        use Series::*;
        [
            Properties,
            Loads,
            Section,
            Bearing,
            Moment,
            Compression,
            Tension,
            Bolts,
            Welds,
            Combined,
            Groups,
        ]
    };

    pub const fn number(self) -> u8 {
        self as u8
    }

    pub const fn title(self) -> &'static str {
        match self {
            Self::Properties => "Dimensions and properties",
            Self::Loads => "Maximum loads",
            Self::Section => "Section capacities",
            Self::Bearing => "Web bearing",
            Self::Moment => "Member moment",
            Self::Compression => "Compression",
            Self::Tension => "Tension",
            Self::Bolts => "Bolts",
            Self::Welds => "Welds",
            Self::Combined => "Combined actions",
            Self::Groups => "Fastener groups",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Xlsx,
    Html,
    Csv,
    Lookup,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Xlsx, Self::Html, Self::Csv, Self::Lookup];
}
