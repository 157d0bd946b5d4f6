//! The families that sections are sold and tabulated in.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A family of sections, by its Australian abbreviation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String")]
#[non_exhaustive]
pub enum Family {
    /// Universal beams.
    UB,
    /// Universal columns.
    UC,
    /// Welded beams.
    WB,
    /// Welded columns.
    WC,
    /// The user's own welded girders.
    PG,
    /// Taper flange beams.
    TFB,
    /// Parallel flange channels.
    PFC,
    /// Tees cut from universal beams.
    BT,
    /// Tees cut from universal columns.
    CT,
    /// Equal angles.
    EA,
    /// Unequal angles.
    UA,
    /// Circular hollow sections.
    CHS,
    /// Rectangular hollow sections.
    RHS,
    /// Square hollow sections.
    SHS,
    /// Round bars.
    RB,
    /// Square bars.
    SB,
    /// Flats.
    FL,
}

/// How the steel is made, which decides the grades that it comes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Product {
    Rolled,
    Plate,
    Hollow,
    /// Rounds and squares, whose strength steps differ from those of other rolled steel.
    Bar,
}

impl Family {
    /// Every family, in the order of the book.
    pub(crate) const ALL: [Self; 17] = {
        use Family::*;
        [UB, UC, WB, WC, PG, TFB, PFC, BT, CT, EA, UA, CHS, RHS, SHS, RB, SB, FL]
    };

    const fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::UB => ("UB", "Universal beams"),
            Self::UC => ("UC", "Universal columns"),
            Self::WB => ("WB", "Welded beams"),
            Self::WC => ("WC", "Welded columns"),
            Self::PG => ("PG", "Welded girders"),
            Self::TFB => ("TFB", "Taper flange beams"),
            Self::PFC => ("PFC", "Parallel flange channels"),
            Self::BT => ("BT", "Tees cut from universal beams"),
            Self::CT => ("CT", "Tees cut from universal columns"),
            Self::EA => ("EA", "Equal angles"),
            Self::UA => ("UA", "Unequal angles"),
            Self::CHS => ("CHS", "Circular hollow sections"),
            Self::RHS => ("RHS", "Rectangular hollow sections"),
            Self::SHS => ("SHS", "Square hollow sections"),
            Self::RB => ("RB", "Round bars"),
            Self::SB => ("SB", "Square bars"),
            Self::FL => ("FL", "Flats"),
        }
    }

    pub(crate) const fn code(self) -> &'static str {
        self.names().0
    }

    pub(crate) const fn title(self) -> &'static str {
        self.names().1
    }

    pub(crate) const fn product(self) -> Product {
        use Family::*;
        match self {
            UB | UC | TFB | PFC | BT | CT | EA | UA | FL => Product::Rolled,
            RB | SB => Product::Bar,
            WB | WC | PG => Product::Plate,
            CHS | RHS | SHS => Product::Hollow,
        }
    }

    /// The grades of a section that lists none.
    pub(crate) const fn default_grades(self) -> &'static [&'static str] {
        use Family::*;
        match self {
            UB | UC | TFB | PFC | BT | CT | EA | UA | RB | SB | FL => &["300", "350"],
            WB | WC => &["300", "400"],
            PG => &["300"],
            CHS => &["C250", "C350"],
            RHS | SHS => &["C350", "C450"],
        }
    }

    /// Whether x and y are alike, so that only the x names are given.
    pub(crate) const fn has_one_axis(self) -> bool {
        matches!(self, Self::CHS | Self::SHS | Self::RB | Self::SB)
    }

    pub(crate) const fn is_i(self) -> bool {
        matches!(self, Self::UB | Self::UC | Self::WB | Self::WC | Self::PG | Self::TFB)
    }

    pub(crate) const fn is_angle(self) -> bool {
        matches!(self, Self::EA | Self::UA)
    }

    pub(crate) const fn is_hollow(self) -> bool {
        matches!(self, Self::CHS | Self::RHS | Self::SHS)
    }

    /// Whether it is solid: a round, a square or a flat.
    pub(crate) const fn is_bar(self) -> bool {
        matches!(self, Self::RB | Self::SB | Self::FL)
    }

    /// Whether it has a flange and a web, each with its own thickness.
    pub(crate) const fn is_flanged(self) -> bool {
        !self.is_angle() && !self.is_hollow() && !self.is_bar()
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl FromStr for Family {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Self::ALL
            .into_iter()
            .find(|family| family.code().eq_ignore_ascii_case(text.trim()))
            .ok_or_else(|| {
                let codes = Self::ALL.map(Self::code).join(", ");
                format!("unknown family `{text}`; the families are {codes}")
            })
    }
}

impl TryFrom<String> for Family {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}
