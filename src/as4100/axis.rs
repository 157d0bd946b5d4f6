//! The axes of a section, and the ways of bending about them.

use std::fmt;

use crate::section::{Section, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub const fn letter(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
        }
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.letter())
    }
}

/// An axis of bending and, where the two sides differ, the side that is compressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    X,
    Y,
    Flange,
    Stem,
    Top,
    Bottom,
    A,
    C,
    B,
    D,
    Left,
    Right,
}

impl Way {
    pub const ALL: [Self; 12] = {
        use Way::*;
        [X, Flange, Stem, Top, Bottom, A, C, Y, B, D, Left, Right]
    };

    const fn facts(self) -> (Axis, &'static str, &'static str) {
        match self {
            Self::X => (Axis::X, "", ""),
            Self::Y => (Axis::Y, "", ""),
            Self::Flange => (Axis::X, "F", "flange compressed"),
            Self::Stem => (Axis::X, "S", "stem compressed"),
            Self::Top => (Axis::X, "T", "top flange compressed"),
            Self::Bottom => (Axis::X, "B", "bottom flange compressed"),
            Self::A => (Axis::X, "A", "load A"),
            Self::C => (Axis::X, "C", "load C"),
            Self::B => (Axis::Y, "B", "load B"),
            Self::D => (Axis::Y, "D", "load D"),
            Self::Left => (Axis::Y, "L", "web compressed"),
            Self::Right => (Axis::Y, "R", "toes compressed"),
        }
    }

    pub const fn axis(self) -> Axis {
        self.facts().0
    }

    /// What it adds to a quantity's name and symbol.
    pub const fn ending(self) -> &'static str {
        self.facts().1
    }

    /// Empty where the two sides are alike.
    pub const fn in_words(self) -> &'static str {
        self.facts().2
    }

    /// A symbol such as `M_s@#`, with the axis for `@` and the ending for `#`.
    pub fn fill(self, pattern: &str) -> impl fmt::Display {
        filled(pattern, self.axis().letter(), self.ending())
    }

    pub fn of(section: &Section) -> &'static [Self] {
        use Way::*;
        match section.shape {
            _ if section.family.has_one_axis() => &[X],
            Shape::WeldedI(girder) if !girder.has_equal_flanges() => &[Top, Bottom, Y],
            Shape::Channel(_) => &[X, Left, Right],
            Shape::Tee(_) => &[Flange, Stem, Y],
            Shape::Angle { .. } => &[A, C, B, D],
            Shape::RolledI(_)
            | Shape::TaperI { .. }
            | Shape::WeldedI(_)
            | Shape::Circular { .. }
            | Shape::Rectangular { .. }
            | Shape::Bar(_) => &[X, Y],
        }
    }
}

/// Fills in the axis and the way of bending.
pub fn expand(text: &str, axis: &str, ending: &str) -> String {
    filled(text, axis, ending).to_string()
}

fn filled(text: &str, axis: &str, ending: &str) -> impl fmt::Display {
    fmt::from_fn(move |f| {
        text.split_inclusive(['@', '#']).try_for_each(|part| match part.as_bytes() {
            [.., b'_', b'#'] if ending.is_empty() => f.write_str(&part[..part.len() - 2]),
            [.., b'#'] => write!(f, "{}{ending}", &part[..part.len() - 1]),
            [.., b'@'] => write!(f, "{}{axis}", &part[..part.len() - 1]),
            _ => f.write_str(part),
        })
    })
}
