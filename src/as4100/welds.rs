//! Fillet and butt welds, for each mm of their length (Clause 9.6).

use std::fmt;

use super::edition::Edition;
use super::material::{Grade, Strength};
use crate::expression::{Caveat, Number, Standing::Secondary, Standing::Unconfirmed, step};
use crate::notation::Unit::{KNPerMm, MPa, Mm, Ratio};

static METALS_OF_2020: Caveat = Caveat::new(Secondary, "f_uw of the 2020 edition's weld metals");
static COMPLETE_BUTT: Caveat = Caveat::new(Unconfirmed, "a complete penetration butt weld");

/// Structural or general purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    SP,
    GP,
}

impl Category {
    pub const ALL: [Self; 2] = [Self::SP, Self::GP];
}

impl fmt::Display for Category {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["SP", "GP"][*self as usize])
    }
}

/// The weld metals of an edition: f_uw, and the consumables that give it.
pub fn weld_metals(edition: Edition) -> &'static [(f64, &'static str)] {
    match edition {
        Edition::Y1998 => &[(410.0, "E41XX, W40X"), (480.0, "E48XX, W50X")],
        Edition::Y2020 => &[(430.0, "E43XX"), (490.0, "E49XX"), (550.0, "E55XX")],
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WeldSize {
    /// An equal-leg fillet, by its leg.
    Fillet(f64),
    /// An incomplete penetration butt weld, by its design throat.
    Butt(f64),
}

/// A weld whose own metal sets its capacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weld {
    pub size: WeldSize,
    pub category: Category,
    pub f_uw: f64,
}

impl Weld {
    pub fn throat<N: Number>(self) -> N {
        match self.size {
            WeldSize::Fillet(leg) => throat(N::given("t_w", Mm, leg, "leg of the fillet")),
            WeldSize::Butt(throat) => N::given("t_t", Mm, throat, "design throat thickness"),
        }
    }

    /// φv_w, with k_r = 1.
    pub fn capacity<N: Number>(self, is_on_thin_wall: bool) -> N {
        let phi = phi::<N>((self.category == Category::GP).into(), is_on_thin_wall.into());
        capacity(phi, metal_strength(self.f_uw), self.throat())
    }
}

pub fn metal_strength<N: Number>(f_uw: f64) -> N {
    let is_of_2020 = weld_metals(Edition::Y2020).iter().any(|&(known, _)| known == f_uw);
    N::given("f_uw", MPa, f_uw, "tensile strength of the weld metal")
        .resting_on(is_of_2020.then_some(&METALS_OF_2020))
}

/// Of a fillet or an incomplete penetration butt weld. A thin wall is an RHS's, under 3 mm.
pub fn phi<N: Number>(is_gp: N::Truth, is_on_thin_wall: N::Truth) -> N {
    let of_sp = N::choose(is_on_thin_wall, N::from(0.7).case("along a thin wall"), 0.8);
    let phi = N::choose(is_gp, N::from(0.6).case("category GP"), of_sp.case("category SP"));
    step("Table 3.4", "φ", Ratio, phi)
}

/// Of an equal-leg fillet.
pub fn throat<N: Number>(leg: N) -> N {
    step("9.6.3.4", "t_t", Mm, leg / N::from(2.0).sqrt())
}

/// Clause 9.6.3.5: a shorter fillet does not count at its whole size.
pub fn is_long_enough<N: Number>(l_w: N, leg: N) -> N::Truth {
    l_w.at_least(4.0 * leg)
}

/// With k_r = 1.
pub fn capacity<N: Number>(phi: N, f_uw: N, t_t: N) -> N {
    step("9.6.3.10", "φv_w", KNPerMm, phi * 0.6 * f_uw * t_t)
}

/// A complete penetration butt weld, which is as strong as the plate that it joins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CompleteButt {
    pub t: f64,
    pub category: Category,
    plate: Strength,
    caveat: Option<&'static Caveat>,
}

impl CompleteButt {
    /// `None` if the grade has no plate so thick.
    pub fn new(t: f64, category: Category, grade: &Grade) -> Option<Self> {
        Some(Self { t, category, plate: grade.strength(t)?, caveat: grade.caveat(t) })
    }

    /// φ, t, f_y and f_u
    fn given<N: Number>(self) -> [N; 4] {
        let Self { t, category, plate, caveat } = self;
        let phi = if category == Category::SP { 0.9 } else { 0.6 };
        [
            N::given("φ", Ratio, phi, format_args!("capacity factor of {category}, Table 3.4")),
            N::given("t", Mm, t, "thickness of the thinner plate").resting_on(&COMPLETE_BUTT),
            N::given("f_y", MPa, plate.fy, "yield stress of the plate").resting_on(caveat),
            N::given("f_u", MPa, plate.fu, "tensile strength of the plate"),
        ]
    }

    pub fn tension<N: Number>(self) -> N {
        let [phi, t, f_y, f_u] = self.given::<N>();
        step("9.6.2.7", "φn_w", KNPerMm, phi * t * f_y.min(0.85 * f_u))
    }

    pub fn shear<N: Number>(self) -> N {
        let [phi, t, f_y, _] = self.given::<N>();
        step("9.6.2.7", "φv_w", KNPerMm, phi * t * 0.6 * f_y)
    }
}

/// k_r of a welded lap joint `l_w` long.
pub fn lap_factor<N: Number>(l_w: N) -> N {
    let long = (1.1 - 0.06 * l_w / 1000.0).max(0.62);
    step("9.6.3.10", "k_r", Ratio, N::choose(l_w.above(1700.0), long, N::from(1.0).case("short")))
}
