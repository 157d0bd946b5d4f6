//! What the check made of one published value.

use std::sync::Arc;

use super::Case;
use super::figure::Figure;
use super::read::Heading;
use crate::fault::Place;
use crate::notation::{Rounded, Rounding};
use crate::quantity::Reading;

/// A value that passes though it is this far from ours has too few digits to be trusted.
pub const COARSE_PERCENT: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Agrees,
    Close,
    Differs,
    Unchecked,
}

impl Verdict {
    pub const ALL: [Self; 4] = [Self::Agrees, Self::Close, Self::Differs, Self::Unchecked];

    pub const fn word(self) -> &'static str {
        ["agrees", "close", "differs", "unchecked"][self as usize]
    }

    pub const fn meaning(self) -> &'static str {
        match self {
            Self::Agrees => "ours rounds to the printed digits",
            Self::Close => "within one unit of the last digit, or within the tolerance",
            Self::Differs => "neither agrees nor is close",
            Self::Unchecked => "could not be compared with a value of ours",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Unsafe,
    Safe,
}

impl Side {
    pub const fn word(self) -> &'static str {
        ["unsafe", "safe"][self as usize]
    }
}

pub struct Difference {
    pub side: Side,
    /// Empty where no evidence fits.
    pub cause: String,
}

pub enum Outcome {
    Agrees,
    Close,
    Differs(Difference),
    Unchecked(String),
}

pub struct Finding<'a> {
    pub place: Place,
    pub designation: Arc<str>,
    pub grade: Arc<str>,
    pub published: String,
    /// The published value over ours, less one, in per cent.
    pub percent: Option<f64>,
    /// What it was compared with.
    pub case: Option<Case<'a>>,
    pub(super) heading: Arc<Heading>,
    pub(super) figure: Option<Figure>,
    /// In the published unit.
    pub(super) ours: Option<Reading>,
    /// How many of the published unit make one of the quantity's own.
    pub(super) scale: f64,
    /// As it is written, where it is not the quantity's own.
    pub(super) unit: Option<Arc<str>>,
    pub(super) has_few_digits: bool,
    pub(super) outcome: Outcome,
}

impl Finding<'_> {
    pub fn verdict(&self) -> Verdict {
        match self.outcome {
            Outcome::Agrees => Verdict::Agrees,
            Outcome::Close => Verdict::Close,
            Outcome::Differs(_) => Verdict::Differs,
            Outcome::Unchecked(_) => Verdict::Unchecked,
        }
    }

    pub fn side(&self) -> Option<Side> {
        match self.outcome {
            Outcome::Differs(Difference { side, .. }) => Some(side),
            _ => None,
        }
    }

    /// Of a difference, or of going unchecked. Empty where there is none.
    pub fn cause(&self) -> &str {
        match &self.outcome {
            Outcome::Differs(Difference { cause, .. }) | Outcome::Unchecked(cause) => cause,
            Outcome::Agrees | Outcome::Close => "",
        }
    }

    /// Its name in the registry, or else as it was written.
    pub fn quantity(&self) -> &str {
        self.heading.quantity.as_ref().map_or(&self.heading.written, |quantity| &quantity.name)
    }

    pub fn at(&self) -> Option<Rounded> {
        self.heading.at.map(Rounded::exact)
    }

    /// Such as `phiMb at 4 m`.
    pub fn quantity_at(&self) -> String {
        let argument = self.heading.quantity.as_ref().ok().and_then(|quantity| quantity.argument);
        match (self.at(), argument) {
            (Some(at), Some(argument)) => {
                format!("{} at {}", self.quantity(), argument.unit.after(at))
            }
            _ => self.quantity().to_owned(),
        }
    }

    /// The unit of the published value and of ours.
    pub fn unit(&self) -> &str {
        let own = self.case.as_ref().map(|case| case.quantity.unit.printed());
        self.unit.as_deref().or(own).unwrap_or_default()
    }

    pub fn published_number(&self) -> Option<(f64, i32)> {
        self.figure.map(|figure| (figure.value, figure.decimals))
    }

    pub(super) fn our_number(&self) -> Option<f64> {
        if let Some(Reading::Number(number)) = self.ours { Some(number) } else { None }
    }

    /// Our value to at least so many figures, and to one more than was published.
    pub fn computed(&self, figures: u8) -> String {
        let published = self.figure.map_or(0, |figure| figure.figures().clamp(0, 8) as u8);
        match self.ours {
            Some(Reading::Number(number)) => {
                Rounded::new(number, figures.max(published + 1), Rounding::Nearest).to_string()
            }
            Some(Reading::Class(class)) => class.letter().into(),
            Some(Reading::Remark(words)) => words.into(),
            None => String::new(),
        }
    }

    pub fn passes(&self) -> bool {
        matches!(self.outcome, Outcome::Agrees | Outcome::Close)
    }

    pub(super) fn passes_by_few_digits(&self) -> bool {
        self.passes()
            && self.has_few_digits
            && self.percent.is_some_and(|percent| percent.abs() > COARSE_PERCENT)
    }
}
