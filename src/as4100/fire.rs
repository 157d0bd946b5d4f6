//! Exposed surface, and bare steel in the standard fire (Section 12).

use super::sizes::Sizes;
use crate::expression::Standing::{Unconfirmed, UnconfirmedSecondary};
use crate::expression::{Caveat, Number, step};
use crate::notation::Unit::{Celsius, KgPerM, M2PerTonne, Minutes, Mm};
use crate::section::{Bar, Shape};

static OUTSIDE_ONLY: Caveat =
    Caveat::new(Unconfirmed, "the surface of a hollow section, taken as its outside alone");
static BARE_STEEL: Caveat =
    Caveat::new(UnconfirmedSecondary, "the period of structural adequacy of bare steel");

/// The formulas for time hold up to this k_sm.
const MOST_K_SM: f64 = 35.0;

/// The sides that the fire reaches. With three, a slab covers the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sides {
    Four,
    Three,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protection {
    /// None, or following the profile.
    Profile,
    Boxed,
    /// With a gap of 25 mm.
    BoxedClear,
}

/// Cases 1 to 6 of printed tables.
pub const CASES: [(Sides, Protection); 6] = {
    use {Protection::*, Sides::*};
    [
        (Four, Profile),
        (Four, Boxed),
        (Four, BoxedClear),
        (Three, Profile),
        (Three, Boxed),
        (Three, BoxedClear),
    ]
};

pub fn perimeter<N: Number>(sizes: &Sizes<N>) -> N {
    let section = sizes.section;
    N::given("P", Mm, section.properties.perimeter, "length of the outline, with its radii")
        .resting_on(section.family.is_hollow().then_some(&OUTSIDE_ONLY))
}

/// k_sm, the exposed area over the mass. `None` for the profile of a round shape under a slab,
/// which covers none of it.
pub fn exposure<N: Number>(sizes: &Sizes<N>, sides: Sides, protection: Protection) -> Option<N> {
    let (section, d) = (sizes.section, sizes.d);
    let (top, b) = match section.shape {
        Shape::Circular { .. } | Shape::Bar(Bar::Round { .. }) => (None, d),
        Shape::Bar(Bar::Square { .. }) => (Some(d), d),
        Shape::Bar(Bar::Flat { .. }) => (Some(sizes.t), sizes.t),
        Shape::WeldedI(g) if !g.has_equal_flanges() => (Some(sizes.b), sizes.b.max(sizes.b_2)),
        _ => (Some(sizes.b), sizes.b),
    };
    let exposed = match (sides, protection) {
        (Sides::Four, Protection::Profile) => perimeter(sizes),
        (Sides::Four, Protection::Boxed) => 2.0 * (d + b),
        (Sides::Four, Protection::BoxedClear) => 2.0 * (d + b) + 200.0,
        (Sides::Three, Protection::Profile) => perimeter(sizes) - top?,
        (Sides::Three, Protection::Boxed) => 2.0 * d + b,
        (Sides::Three, Protection::BoxedClear) => 2.0 * d + b + 100.0,
    };
    let mass = N::given("m", KgPerM, section.properties.mass(), "mass, from the area");
    Some(step("12.7", "k_sm", M2PerTonne, step("", "P_e", Mm, exposed) / mass))
}

/// Clauses 12.5 and 12.7: the minutes that bare steel lasts under `r_f` times its design capacity.
/// `None` for a section that is too light for the formulas.
pub fn adequacy<N: Number>(sizes: &Sizes<N>, sides: Sides, r_f: N) -> Option<N> {
    let k_sm = exposure(sizes, sides, Protection::Profile).filter(|k| k.value() <= MOST_K_SM)?;
    let limiting = step("12.5", "T_l", Celsius, 905.0 - 690.0 * r_f);
    let t = step("12.7", "T", Celsius, limiting.min(750.0).max(500.0));
    let time = match sides {
        Sides::Three => 0.0221 * t + 0.433 * t / k_sm.max(2.0) - 5.2,
        Sides::Four => 0.0263 * t + 0.213 * t / k_sm.max(2.0) - 4.7,
    };
    let time = step("12.7", "t_T", Minutes, time);
    let scaled = (time * (limiting - 20.0) / 480.0).case("scaled from the time at 500 °C");
    let period = N::choose(limiting.below(500.0), scaled, time);
    Some(step("12.7", "PSA", Minutes, period).resting_on(&BARE_STEEL))
}
