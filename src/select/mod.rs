//! What the lookup workbook still takes from here.

pub use crate::design::{Caution, MOST_ACTION, by_mass};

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

    pub fn of(member: &crate::as4100::Member) -> Vec<Self> {
        crate::design::Candidate::new(member).own_cautions()
    }
}
