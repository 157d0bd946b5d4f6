//! The inputs that are one of a few words. A design holds each as a number, so that a
//! spreadsheet can branch on it.

pub use crate::as4100::angles::Leg;
pub use crate::as4100::restraint::Loading;
use crate::expression::Number;

pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    /// As an option spells it.
    fn name(self) -> &'static str;

    /// As a list to choose from shows it.
    fn words(self) -> &'static str;

    /// Its place in `ALL`, from 1. Zero stands for no choice.
    fn code(self) -> f64 {
        Self::ALL.iter().position(|&each| each == self).map_or(0.0, |place| place as f64 + 1.0)
    }

    fn of_code(code: f64) -> Option<Self> {
        Self::ALL.iter().copied().find(|each| each.code() == code)
    }

    fn is<N: Number>(self, code: N) -> N::Truth {
        code.equals(self.code())
    }

    /// Whether `code` stands for a choice that passes `test`.
    fn any<N: Number>(code: N, test: impl Fn(Self) -> bool) -> N::Truth {
        if !N::may_hold(code.above(0.0)) {
            return false.into();
        }
        let each = Self::ALL.iter().filter(|&&each| test(each)).map(|each| each.is(code));
        each.reduce(|a, b| a | b).unwrap_or(false.into())
    }

    fn names() -> String {
        Self::ALL.iter().map(|each| each.name()).collect::<Vec<_>>().join(", ")
    }

    /// By its name or its words, whatever the case, spaces and dashes.
    fn parse(text: &str) -> Result<Self, String> {
        let letters = |text: &'_ str| -> String {
            text.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase()).collect()
        };
        let typed = letters(text);
        let spelt = |each: &Self| letters(each.name()) == typed || letters(each.words()) == typed;
        Self::ALL
            .iter()
            .copied()
            .find(spelt)
            .ok_or_else(|| format!("give one of {}", Self::names()))
    }
}

macro_rules! choices {
    ($($(#[$doc:meta])* $type:ident { $($variant:ident $name:literal $words:literal,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $($variant),*
        }

        impl Choice for $type {
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            fn words(self) -> &'static str {
                [$($words),*][self as usize]
            }
        }
    )*};
}

choices! {
    /// A segment's ends: fully, partially or laterally restrained, or unrestrained (Clause 5.4).
    Ends {
        FF "FF" "FF",
        FP "FP" "FP",
        PP "PP" "PP",
        FL "FL" "FL",
        PL "PL" "PL",
        LL "LL" "LL",
        FU "FU" "FU",
        PU "PU" "PU",
    }
    LoadHeight {
        ShearCentre "shear-centre" "At the shear centre",
        Top "top" "Top flange, within the segment",
        TopAtEnd "top-at-end" "Top flange, at a segment end",
    }
    /// The side of a section that a moment compresses.
    Side {
        Top "top" "Top flange",
        Bottom "bottom" "Bottom flange",
        Flange "flange" "Flange of a tee",
        Stem "stem" "Stem of a tee",
        Web "web" "Web of a channel",
        Toes "toes" "Toes of a channel or angle",
        Heel "heel" "Heel of an angle",
        LongLeg "long-leg" "Long leg of an angle",
        ShortLeg "short-leg" "Short leg of an angle",
    }
    Plate {
        Flange "flange" "Flange",
        Web "web" "Web",
    }
}

impl Ends {
    /// Whether either end has the restraint that `letter` stands for.
    pub fn has(self, letter: char) -> bool {
        self.name().contains(letter)
    }
}

impl Choice for Leg {
    const ALL: &'static [Self] = &Leg::BOTH;

    fn name(self) -> &'static str {
        ["long", "short"][self as usize]
    }

    fn words(self) -> &'static str {
        ["Long leg", "Short leg"][self as usize]
    }
}

impl Choice for Loading {
    const ALL: &'static [Self] = &Loading::ALL;

    fn name(self) -> &'static str {
        Loading::name(self)
    }

    fn words(self) -> &'static str {
        Loading::words(self)
    }
}
