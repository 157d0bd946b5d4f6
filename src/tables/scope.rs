//! What a family's declarations need to know of it, and the notes that several share.

use super::lengths::{self, Use};
use crate::as4100::{Axis, Member, Way, expand};
use crate::job::Job;
use crate::section::Family::{self, *};

pub struct Scope<'a> {
    pub family: Family,
    pub job: &'a Job,
    /// Whether any of its sections lacks double symmetry.
    pub can_twist: bool,
    /// Whether any of its sections buckles laterally.
    pub can_buckle: bool,
}

impl<'a> Scope<'a> {
    pub fn new(family: Family, members: &[Member], job: &'a Job) -> Self {
        let can_buckle =
            members.iter().flat_map(|member| &member.ways).any(|way| way.lateral.is_some());
        Self { family, job, can_buckle, can_twist: members.iter().any(Member::can_twist) }
    }

    pub fn lengths(&self, purpose: Use) -> Vec<f64> {
        lengths::metres(self.job, self.family, purpose)
    }

    pub fn is_tee(&self) -> bool {
        matches!(self.family, BT | CT)
    }

    /// An angle has load tables of its own, and a bar is no beam.
    pub fn has_load_tables(&self) -> bool {
        !self.family.is_angle() && !self.family.is_bar()
    }

    pub fn axes(&self) -> &'static [Axis] {
        if self.family.has_one_axis() { &[Axis::X] } else { &[Axis::X, Axis::Y] }
    }

    /// The ways of bending that get a column or a table.
    pub fn ways(&self, axis: Axis) -> &'static [Way] {
        match (axis, self.family) {
            (Axis::X, BT | CT) => &[Way::Flange, Way::Stem],
            (Axis::X, EA | UA) => &[Way::A, Way::C],
            (Axis::X, PG) => &[Way::X, Way::Top, Way::Bottom],
            (Axis::X, _) => &[Way::X],
            (Axis::Y, PFC) => &[Way::Left, Way::Right],
            (Axis::Y, EA | UA) => &[Way::B, Way::D],
            (Axis::Y, CHS | SHS | RB | SB) => &[],
            (Axis::Y, _) => &[Way::Y],
        }
    }

    /// The quantities of a pattern such as `Ze@#`, for each way about an axis.
    pub fn names(&self, pattern: &str, axis: Axis) -> String {
        self.ways(axis).iter().map(|&way| in_way(pattern, way)).collect::<Vec<_>>().join(" ")
    }

    /// An axis in words, as it follows "about".
    pub fn axis(&self, axis: Axis) -> &'static str {
        match (axis, self.family) {
            (_, CHS | RB) => "any axis",
            (_, SHS | SB) => "x or y",
            (Axis::X, BT | CT) => "x (parallel to the flange)",
            (Axis::Y, BT | CT) => "y (along the stem)",
            (Axis::X, EA | UA) => "x (major principal)",
            (Axis::Y, EA | UA) => "y (minor principal)",
            (Axis::X, _) => "x",
            (Axis::Y, _) => "y",
        }
    }

    /// A group head for one axis.
    pub fn about(&self, axis: Axis) -> String {
        format!("About {}", self.axis(axis))
    }

    /// A table's short name, with its axis where the family has two.
    pub fn short_about(&self, words: &str, axis: Axis) -> String {
        match self.family.has_one_axis() {
            true => words.to_owned(),
            false => format!("{words} about {}", axis.letter()),
        }
    }

    /// What the endings of its symbols mean. Empty if they have none.
    pub fn endings(&self) -> &'static str {
        match self.family {
            PFC => "About y, L has the web in compression and R has the toes.",
            BT | CT => {
                "F has the flange in compression and S has the stem. The x axis is always parallel \
                 to the flange, even where it is the minor axis; some printed tables swap x and y \
                 there."
            }
            EA | UA => {
                "Loads A and C bend the angle about x: A compresses the toe of the long leg, and C \
                 that of the short leg. Loads B and D bend it about y: B compresses both toes, and \
                 D the heel."
            }
            PG if self.can_twist => {
                "With unequal flanges, T has the top flange (b by t_f) in compression and B has \
                 the bottom one; a symbol with neither is the lesser."
            }
            _ => "",
        }
    }
}

pub fn in_way(pattern: &str, way: Way) -> String {
    expand(pattern, way.axis().letter(), way.ending())
}

/// A title with the way of bending filled in, and said in words.
pub fn title_in_way(pattern: &str, way: Way) -> String {
    match way.in_words() {
        "" => in_way(pattern, way),
        words => format!("{}, {words}", in_way(pattern, way)),
    }
}
