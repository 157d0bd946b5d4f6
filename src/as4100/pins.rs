//! Pins (Clause 9.4), plug welds (Clause 9.6.4), fillers (Clause 9.2.2.5), and the fillet that
//! develops a tube's wall.

use super::material::Grade;
use super::welds::{self, Category};
use crate::expression::Standing::{Unconfirmed, UnconfirmedSecondary};
use crate::expression::{Caveat, Number, step};
use crate::notation::Unit::{KN, KNm, Mm, Mm2, Ratio};

static PINS: Caveat = Caveat::new(Unconfirmed, "the capacities of pins");
static PLUGS: Caveat = Caveat::new(UnconfirmedSecondary, "the capacity of a plug weld");
static FILLERS: Caveat = Caveat::new(UnconfirmedSecondary, "the reduction for a filler");
static DEVELOPS: Caveat = Caveat::new(Unconfirmed, "the fillet that develops a tube's wall");

#[derive(Clone, Copy, Debug)]
pub struct Pin<N> {
    d: N,
    f_yp: N,
    phi: N,
}

impl<N: Number> Pin<N> {
    pub fn new(d: f64, grade: &Grade) -> Option<Self> {
        let d = N::given("d_f", Mm, d, "diameter of the pin");
        let f_yp = grade.strengths(["f_yp", "f_up"], d)?[0].resting_on(&PINS);
        Some(Self {
            d,
            f_yp,
            phi: N::given("φ", Ratio, 0.8, "capacity factor of a pin, Table 3.4"),
        })
    }

    /// On one plane.
    pub fn shear(self) -> N {
        let Self { d, f_yp, phi } = self;
        step("9.4.1", "φV_pin", KN, phi * 0.62 * f_yp * N::PI * d.squared() / 4.0)
    }

    pub fn bearing(self, t_p: N, turns: bool) -> N {
        let k_p = N::given("k_p", Ratio, if turns { 0.5 } else { 1.0 }, "0.5 if the pin turns");
        step("9.4.2", "φV_b", KN, self.phi * 1.4 * self.f_yp * self.d * t_p * k_p)
    }

    pub fn moment(self) -> N {
        step("9.4.3", "φM_pin", KNm, self.phi * self.f_yp * self.d.cubed() / 6.0)
    }
}

/// A round hole that is filled with weld metal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plug {
    pub d: f64,
    pub category: Category,
    pub f_uw: f64,
}

impl Plug {
    /// In a lap joint.
    pub fn shear<N: Number>(self) -> N {
        let d = N::given("d_h", Mm, self.d, "diameter of the hole");
        let phi = welds::phi::<N>((self.category == Category::GP).into(), false.into());
        let a_w = step("9.6.4", "A_w", Mm2, N::PI * d.squared() / 4.0).resting_on(&PLUGS);
        step("9.6.4", "φV_w", KN, phi * 0.6 * welds::metal_strength::<N>(self.f_uw) * a_w)
    }
}

/// What packing `t` thick, under 20 mm, leaves of a bolt's φV_f.
pub fn filler_factor<N: Number>(t: N) -> N {
    step("9.2.2.5", "k_fp", Ratio, (1.0 - 0.0154 * (t - 6.0)).min(1.0)).resting_on(&FILLERS)
}

/// The leg of an SP fillet across a wall that is as strong as the wall is in tension.
pub fn developing_fillet<N: Number>(t: N, f_y: N, f_u: N, f_uw: N) -> N {
    let phi_w =
        N::given("φ_w", Ratio, welds::phi::<f64>(false, false), "capacity factor of an SP weld");
    let wall = N::PHI * t * f_y.min(0.85 * f_u);
    let leg = N::from(2.0).sqrt() * wall / (phi_w * 0.6 * f_uw);
    step("9.6.3.10", "t_w", Mm, leg).resting_on(&DEVELOPS)
}
