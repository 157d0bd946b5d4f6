//! The editions of the standard.

use std::fmt;
use std::str::FromStr;

/// An edition of AS 4100.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// The 1998 edition as first printed.
    Y1998,
    /// The 2020 edition.
    #[default]
    Y2020,
}

impl Edition {
    /// A clause, given by its 2020 number, as this edition numbers it.
    pub(crate) fn clause(self, in_2020: &str) -> String {
        // From the design of bolts on, the 1998 clauses of Section 9 are one number higher.
        let in_1998 = || {
            let rest = in_2020.strip_prefix("9.")?;
            let number = rest.chars().next()?.to_digit(10).filter(|&number| number >= 2)?;
            Some(format!("9.{}{}", number + 1, rest.get(1..)?))
        };
        match self {
            Self::Y1998 => in_1998().unwrap_or_else(|| in_2020.to_owned()),
            Self::Y2020 => in_2020.to_owned(),
        }
    }

    /// The highest yield stress that the edition covers (Clause 1.1.1).
    pub(crate) fn highest_fy(self) -> f64 {
        match self {
            Self::Y1998 => 450.0,
            Self::Y2020 => 690.0,
        }
    }

    pub(crate) fn other(self) -> Self {
        match self {
            Self::Y1998 => Self::Y2020,
            Self::Y2020 => Self::Y1998,
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Y1998 => "AS 4100-1998",
            Self::Y2020 => "AS 4100:2020",
        }
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Y1998 => "1998",
            Self::Y2020 => "2020",
        })
    }
}

impl FromStr for Edition {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.trim() {
            "1998" => Ok(Self::Y1998),
            "2020" => Ok(Self::Y2020),
            _ => Err(format!("unknown edition `{text}`; the editions are 2020 and 1998")),
        }
    }
}
