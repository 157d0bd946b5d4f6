//! What the check made of one published value.

use std::sync::Arc;

use super::bench::{Graded, Meaning};
use super::figure::Figure;
use super::finder::Case;
use super::page::Entry;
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

/// What is wrong with a whole column, row or table. It is said once, for all its values.
pub struct Shared {
    /// Such as `a power of ten: the values are 10 times too large`.
    pub cause: String,
    /// Such as `columns C to F of the table from row 3`.
    pub extent: String,
    /// Its first value.
    pub place: Place,
    /// The worst of its values, as they are headed.
    pub side: Side,
    /// The least and the greatest of their differences, as they are headed, in per cent.
    pub percents: Option<(f64, f64)>,
    /// How many differ as they are headed.
    pub values: usize,
    /// Whether they are then compared under it. Otherwise each still differs.
    pub explains: bool,
}

pub struct Finding<'a> {
    pub place: Place,
    pub designation: Arc<str>,
    pub grade: Arc<str>,
    /// The published value over ours, less one, in per cent.
    pub percent: Option<f64>,
    /// What it was compared with.
    pub case: Option<Case<'a>>,
    pub shared: Option<Arc<Shared>>,
    /// How its meaning was settled, where its head did not do that.
    pub basis: Option<Arc<str>>,
    /// Its page among all, and its column on that page.
    pub column: (usize, usize),
    pub(super) entry: Entry,
    /// As it is written, with any length.
    pub(super) head: (Arc<str>, Option<f64>),
    pub(super) graded: Option<Graded<'a>>,
    pub(super) meaning: Option<Meaning>,
    pub(super) figure: Option<Figure>,
    /// In the published unit.
    pub(super) ours: Option<Reading>,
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

    /// Its cause, and whatever else it was compared under.
    pub fn remarks(&self) -> String {
        let shared = self.shared.as_ref().filter(|shared| shared.cause != self.cause());
        let shared = shared.map(|shared| match shared.explains {
            true => format!("compared under this: {}", shared.cause),
            false => shared.cause.clone(),
        });
        let basis = self.basis.as_deref().filter(|_| self.passes());
        let parts = [Some(self.cause()), shared.as_deref(), basis].into_iter().flatten();
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
    }

    pub fn published(&self) -> &str {
        &self.entry.text
    }

    /// Its name in the registry, or else as it was written.
    pub fn quantity(&self) -> &str {
        let written = if self.head.1.is_some() && self.head.0.parse::<f64>().is_ok() {
            ""
        } else {
            &self.head.0
        };
        self.meaning.as_ref().map_or(written, |meaning| &meaning.quantity.name)
    }

    pub fn at(&self) -> Option<Rounded> {
        self.meaning.as_ref().map_or(self.head.1, |meaning| meaning.at).map(Rounded::exact)
    }

    /// Such as `phiMb at 4 m`.
    pub fn quantity_at(&self) -> String {
        self.meaning.as_ref().map_or_else(|| self.quantity().to_owned(), Meaning::name)
    }

    /// The unit of the published value and of ours.
    pub fn unit(&self) -> &str {
        let own = self.case.as_ref().map(|case| case.quantity.unit.printed());
        self.meaning
            .as_ref()
            .and_then(|meaning| meaning.unit.as_deref())
            .or(own)
            .unwrap_or_default()
    }

    /// How many of the published unit make one of the quantity's own.
    pub(super) fn scale(&self) -> f64 {
        self.meaning.as_ref().map_or(1.0, |meaning| meaning.scale)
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
