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

    /// The question that it answers and how to enter it, as markup.
    pub const fn purpose(self) -> &'static str {
        match self {
            Self::Properties => {
                "What are the section's dimensions and properties, and what do they become in a \
                 grade? The other series start from these."
            }
            Self::Loads => {
                "What total uniform load can a simple span carry, with its compression flange \
                 held sideways? Enter with the span, and check both strength and service."
            }
            Self::Section => {
                "What can one cross-section carry in bending, shear and bearing? These hold for \
                 a beam that is restrained at intervals of FLR or less."
            }
            Self::Bearing => {
                "What force can an unstiffened web take at a support or under a load? Enter \
                 with the stiff bearing length b_s."
            }
            Self::Moment => {
                "What moment can a beam carry between lateral restraints? Enter with the \
                 segment's effective length l_e."
            }
            Self::Compression => {
                "What concentric force can a column or strut carry? Enter each table with the \
                 effective length for its way of buckling, and take the least."
            }
            Self::Tension => {
                "What force can a tie carry? Choose the column for its connection and its \
                 holes."
            }
            Self::Bolts => {
                "What can one bolt carry, and the plate that it bears on? Take the lesser of \
                 the two."
            }
            Self::Welds => {
                "What force can a weld carry for each mm of its length? Enter with its size, \
                 category and weld metal."
            }
            Self::Combined => {
                "How much moment is left to a cross-section under an axial force, and how much \
                 shear under a moment? Enter with the share of capacity that the other action \
                 takes."
            }
            Self::Groups => {
                "What eccentric force can a group of bolts or welds carry? Multiply its \
                 coefficient by the capacity of one bolt, or of one mm of weld."
            }
            Self::AngleStruts => {
                "What can a single angle carry as a truss web member that is loaded through one \
                 leg? Enter with its length between the chords."
            }
            Self::AngleBeams => {
                "What can an angle carry as a lintel or beam, with one leg upright? Choose by \
                 whether it is held sideways, and by which way the toe of that leg is stressed."
            }
            Self::Holes => {
                "What moment can an I section carry where bolt holes pass through its tension \
                 flange? Use these in place of φM_s at a splice or a bolted end."
            }
            Self::MomentFactors => {
                "How much does the shape of the moment diagram raise a segment's capacity? \
                 Multiply α_s by this α_m, and never exceed φM_s."
            }
            Self::Fire => {
                "How much surface is there to paint or protect, and how long does bare steel \
                 last in the standard fire? Enter with the number of sides that are exposed."
            }
            Self::Amplification => {
                "How much does compression amplify a braced member's moments? Find N_om at its \
                 effective length, then δ_b from N*/N_om."
            }
            Self::Spans => {
                "What total uniform load can each span carry where it is continuous, fixed at \
                 its ends or a cantilever? Enter with the span."
            }
            Self::Rods => "What can a round bar carry in tension where its end is threaded?",
            Self::Stiffeners => {
                "How much more shear and bearing can a web carry with stiffeners? Enter with \
                 their spacing, or their size."
            }
            Self::Plates => {
                "What can a connection's plate carry, whole or as a block that tears out around \
                 its bolts? And what must the joint at a member's end carry?"
            }
            Self::Pins => "What can a pin, or a plug weld, carry? Check the plies as well.",
        }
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
            Self::Plates => "Plates and joints",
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
    Pdf,
}

impl Format {
    pub const fn prints_tables(self) -> bool {
        matches!(self, Self::Xlsx | Self::Html | Self::Pdf)
    }

    /// All that this build of the program can write.
    pub fn all() -> Vec<Self> {
        let always = [Self::Xlsx, Self::Html, Self::Csv, Self::Lookup];
        always.into_iter().chain(cfg!(feature = "pdf").then_some(Self::Pdf)).collect()
    }
}
