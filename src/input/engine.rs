//! What the reader asks of the design rules, which it does not know itself.

use crate::section::{Family, Section};

pub trait Engine: Sync {
    /// Whether a family comes in a grade of this name.
    fn has_grade(&self, family: Family, name: &str) -> bool;

    /// A section's steel in each grade that it is to be tabulated in.
    fn steels(&self, section: &Section) -> Vec<Steel>;

    /// The capacity that gains most, in the grades of `section`, when it stands for `reference`.
    fn greatest_rise(&self, section: &Section, reference: &Section) -> Option<Rise>;
}

/// In MPa.
pub struct Steel {
    pub grade: String,
    pub fyf: f64,
    pub fyw: f64,
    pub fu: f64,
}

pub struct Rise {
    /// 0.05 for 5%.
    pub share: f64,
    /// Such as `phiMb at 6 m`.
    pub capacity: String,
}

impl Rise {
    /// Whether it is more than a reader may let pass.
    pub fn is_serious(&self) -> bool {
        self.share > 0.05
    }
}

impl std::fmt::Display for Rise {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} by {:.1}%", self.capacity, 100.0 * self.share)
    }
}
