//! The series of tables, and the formats that they are written in.

use serde::Deserialize;

/// A series of tables. Its place here gives the first part of a table's number, so a new
/// series goes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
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
    AngleStruts,
    AngleBeams,
    Holes,
    MomentFactors,
    Fire,
    Amplification,
    Spans,
    Rods,
    Stiffeners,
    Plates,
    Pins,
}

impl Series {
    pub const ALL: [Self; 22] = {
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
            AngleStruts,
            AngleBeams,
            Holes,
            MomentFactors,
            Fire,
            Amplification,
            Spans,
            Rods,
            Stiffeners,
            Plates,
            Pins,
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
            Self::AngleStruts => "Angle struts",
            Self::AngleBeams => "Angle beams",
            Self::Holes => "Holes",
            Self::MomentFactors => "Moment modification",
            Self::Fire => "Surface area and fire",
            Self::Amplification => "Moment amplification",
            Self::Spans => "Other spans",
            Self::Rods => "Threaded rods",
            Self::Stiffeners => "Stiffened webs",
            Self::Plates => "Plates and block shear",
            Self::Pins => "Pins and plug welds",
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
