//! What a reader must know of a shape before relying on its results.

use crate::as4100::Member;
use crate::as4100::utilisation::Actions;
use crate::quantity::Mark;
use crate::section::{PropertyChoice, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Caution {
    Twisting,
    PrincipalAxes,
    Concentric,
    WeakerSide,
    GirderWelds,
    WideTee,
    SuppliedProperties,
    ComputedProperties,
}

impl Caution {
    pub const ALL: [Self; 8] = {
        use Caution::*;
        [
            Twisting,
            PrincipalAxes,
            Concentric,
            WeakerSide,
            GirderWelds,
            WideTee,
            SuppliedProperties,
            ComputedProperties,
        ]
    };

    /// Those that bear on any capacity of the member.
    pub fn of(member: &Member) -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|caution| caution.applies_to(member))
    }

    /// Those that bear on the member under these actions.
    pub fn under(actions: Actions, member: &Member) -> impl Iterator<Item = Self> {
        Self::of(member).filter(move |caution| match caution {
            Self::Twisting | Self::Concentric => actions.compression > 0.0,
            Self::PrincipalAxes | Self::WeakerSide => actions.moment_x + actions.moment_y > 0.0,
            Self::WideTee => actions.moment_y > 0.0,
            Self::GirderWelds | Self::SuppliedProperties | Self::ComputedProperties => true,
        })
    }

    fn applies_to(self, member: &Member) -> bool {
        let section = member.section;
        match self {
            Self::Twisting => member.can_twist(),
            Self::PrincipalAxes | Self::Concentric => matches!(section.shape, Shape::Angle { .. }),
            Self::WeakerSide => member.ways.len() > 2,
            Self::GirderWelds => member.shear_x.is_some_and(|shear| shear.joint_flow.is_some()),
            Self::WideTee => section.is_wide_tee(),
            Self::SuppliedProperties => section.settled == Some(PropertyChoice::Supplied),
            Self::ComputedProperties => section.settled == Some(PropertyChoice::Computed),
        }
    }

    /// The letter or sign that a row of a list carries.
    pub const fn sign(self) -> &'static str {
        self.facts().0
    }

    pub const fn meaning(self) -> &'static str {
        self.facts().1
    }

    const fn facts(self) -> (&'static str, &'static str) {
        const fn of(mark: Mark) -> (&'static str, &'static str) {
            (mark.sign(), mark.meaning())
        }
        match self {
            Self::Twisting => (
                "a",
                "In compression only flexural buckling is checked. This shape can also buckle by \
                 twisting, which can govern.",
            ),
            Self::PrincipalAxes => {
                ("b", "An angle's moments are about its principal axes, not parallel to a leg.")
            }
            Self::Concentric => (
                "c",
                "An angle's compression is concentric. Connected by one leg it carries less \
                 (Clause 8.4.6).",
            ),
            Self::WeakerSide => {
                ("d", "Where the two sides of an axis differ, the checks take the weaker.")
            }
            Self::GirderWelds => ("e", "The girder's flange-to-web welds are not checked."),
            Self::WideTee => {
                ("f", "This tee is stiffer about y, and bent about y it needs full restraint.")
            }
            Self::SuppliedProperties => of(Mark::SuppliedProperties),
            Self::ComputedProperties => of(Mark::ComputedProperties),
        }
    }
}
