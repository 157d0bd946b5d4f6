//! How far a rule can be trusted. A rule with no caveat is confirmed by printed values.

use std::fmt;
use std::ops::{BitOr, BitOrAssign};
use std::sync::{Mutex, OnceLock, PoisonError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// Sources disagree on the rule.
    Unsettled,
    /// No printed value confirms it.
    Unconfirmed,
    /// Taken from a secondary source, not from the text of the standard.
    Secondary,
    UnconfirmedSecondary,
}

impl Standing {
    pub const fn in_words(self) -> &'static str {
        match self {
            Self::Unsettled => "Unsettled",
            Self::Unconfirmed => "Confirmed by no printed value",
            Self::Secondary => "From a secondary source",
            Self::UnconfirmedSecondary => {
                "From a secondary source, and confirmed by no printed value"
            }
        }
    }
}

/// A rule's standing. Declare it as a `static` beside the rule, and apply it with
/// [`Number::resting_on`](super::Number::resting_on).
#[derive(Debug, PartialEq)]
pub struct Caveat {
    pub standing: Standing,
    /// As markup, such as `α_b of a user's welded girder`.
    pub rule: &'static str,
    place: OnceLock<usize>,
}

/// The caveats that have been used so far, each at its place.
static USED: Mutex<Vec<&'static Caveat>> = Mutex::new(Vec::new());

/// Any caveats beyond this place share it, so that one may be named in vain but none is lost.
const LAST_PLACE: usize = 127;

impl Caveat {
    pub const fn new(standing: Standing, rule: &'static str) -> Self {
        Self { standing, rule, place: OnceLock::new() }
    }
}

/// A whole sentence, as markup.
impl fmt::Display for Caveat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}.", self.standing.in_words(), self.rule)
    }
}

/// A set of caveats, small enough to travel with every value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Caveats([u64; 2]);

impl Caveats {
    pub const NONE: Self = Self([0; 2]);

    fn at(place: usize) -> Self {
        let (mut set, place) = (Self::NONE, place.min(LAST_PLACE));
        set.0[place / 64] = 1 << (place % 64);
        set
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    /// In an order that is the same in every run.
    pub fn list(self) -> Vec<&'static Caveat> {
        if self.is_empty() {
            return Vec::new();
        }
        let used = USED.lock().unwrap_or_else(PoisonError::into_inner);
        let held = used.iter().enumerate().filter(|&(place, _)| self | Self::at(place) == self);
        let mut list: Vec<_> = held.map(|(_, &caveat)| caveat).collect();
        list.sort_by_key(|caveat| (caveat.standing, caveat.rule));
        list
    }

    /// A sentence for each, as markup.
    pub fn notes(self) -> Vec<String> {
        self.list().iter().map(ToString::to_string).collect()
    }
}

impl From<&'static Caveat> for Caveats {
    fn from(caveat: &'static Caveat) -> Self {
        Self::at(*caveat.place.get_or_init(|| {
            let mut used = USED.lock().unwrap_or_else(PoisonError::into_inner);
            used.push(caveat);
            used.len() - 1
        }))
    }
}

impl From<Option<&'static Caveat>> for Caveats {
    fn from(caveat: Option<&'static Caveat>) -> Self {
        caveat.map_or(Self::NONE, Self::from)
    }
}

impl BitOr for Caveats {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }
}

impl BitOrAssign for Caveats {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl FromIterator<Self> for Caveats {
    fn from_iter<I: IntoIterator<Item = Self>>(sets: I) -> Self {
        sets.into_iter().fold(Self::NONE, BitOr::bitor)
    }
}
