//! The whole check of a member under its design actions (Sections 5 to 8).

mod angle;
mod axial;
mod bending;
mod list;
mod service;
mod shear;

pub use list::Check;

use super::case::Case;
use crate::expression::Number;

impl<N: Number> Case<'_, N> {
    /// Those that may apply, simplest first. Compression and tension are separate load cases,
    /// each with the other actions, so a name may come twice.
    pub fn checks(&self) -> Vec<Check<N>> {
        let mut list = list::List(Vec::with_capacity(12));
        bending::alone(self, &mut list);
        angle::by_a_leg(self, &mut list);
        shear::in_both_directions(self, &mut list);
        axial::in_compression(self, &mut list);
        axial::in_tension(self, &mut list);
        bending::about_both_axes(self, &mut list);
        shear::in_bearing(self, &mut list);
        shear::in_torsion(self, &mut list);
        service::under_uniform_load(self, &mut list);
        list.0
    }
}
