//! The capacity of a web in shear and in bearing.

use crate::as4100::bearing::Bearing;
use crate::as4100::shear::Welded;
use crate::as4100::stiffened::Panel;
use crate::design::choices::{Choice, Leg};
use crate::design::inputs::Design;
use crate::design::section_data::SectionData;
use crate::expression::{Lesser, Number, when};

impl<N: Number> SectionData<N> {
    fn panel(&self) -> Panel<N> {
        let Self { t_w, f_yw, needs_stiffeners, d_1, rho, q, i_x, joint, .. } = *self;
        let welded = Welded { d_1, rho, q, i_x, has_known_welds: !self.has_own_welds, joint };
        Panel { t_w, f_yw, needs_stiffeners, welded }
    }

    /// Whether the web may go without stiffeners, or has them close enough.
    pub fn has_legal_web(&self, d: &Design<N>) -> N::Truth {
        if !N::may_hold(self.needs_stiffeners) {
            return true.into();
        }
        let s = d.stiffener_spacing;
        !self.needs_stiffeners | (s.above(0.0) & self.panel().allows(s))
    }

    /// φV_v for the design's shear, with any stiffeners, and then for the shear across it.
    pub fn shear_capacities(&self, d: &Design<N>) -> [N; 2] {
        let is_stiffened = self.is_welded & d.stiffener_spacing.above(0.0);
        let stiffened = || self.panel().shear(d.stiffener_spacing).phi_vv;
        let in_web = when(is_stiffened, stiffened, || self.phi_vv);
        let is_turned = self.is_angle & Leg::Short.is(d.along_leg);
        [
            when(is_turned, || self.phi_vvy, || in_web),
            when(is_turned, || self.phi_vv, || self.phi_vvy),
        ]
    }

    /// Whether the method covers the bearing, and φR_b: at an end, or else in the `interior`.
    pub fn bearing(&self, d: &Design<N>, interior: N::Truth) -> (N::Truth, Lesser<N>) {
        let pick = |end: N, within: N| when(interior, || within, || end);
        let both_held = || pick(self.buckling_end, self.buckling_int);
        let bearing = Bearing {
            yield_per_mm: pick(self.yield_end, self.yield_int),
            buckling_per_mm: when(d.one_flange_held, || self.buckling_one_held, both_held),
            yield_spread: pick(self.yield_spread_end, self.yield_spread_int),
            buckling_spread: pick(self.buckling_spread_end, self.buckling_spread_int),
        };
        (bearing.buckling_per_mm.above(0.0), bearing.capacity(d.b_s))
    }
}
