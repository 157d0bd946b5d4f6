//! Fillet and butt welds, for each mm of their length (Clause 9.6).

use std::f64::consts::SQRT_2;
use std::fmt;

use super::material::Strength;
use super::{Edition, Working};
use crate::notation::Unit::{KNPerMm, M, MPa, Mm, Ratio};

/// Structural or general purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    SP,
    GP,
}

impl Category {
    pub const ALL: [Self; 2] = [Self::SP, Self::GP];

    /// φ, given what it is for an SP weld of this kind.
    fn phi(self, of_sp: f64, w: &mut Working) -> f64 {
        let phi = if self == Self::SP { of_sp } else { 0.6 };
        w.given("φ", Ratio, phi, format_args!("capacity factor of category {self}, Table 3.4"))
    }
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
    pub fn throat(self, w: &mut Working) -> f64 {
        match self.size {
            WeldSize::Fillet(leg) => {
                w.given("t_w", Mm, leg, "leg of the fillet");
                w.step("9.6.3.4", "t_t = t_w/√2", Mm, leg / SQRT_2)
            }
            WeldSize::Butt(throat) => w.given("t_t", Mm, throat, "design throat thickness"),
        }
    }

    fn with_phi(self, of_sp: f64, w: &mut Working) -> f64 {
        let phi = self.category.phi(of_sp, w);
        w.given("f_uw", MPa, self.f_uw, "tensile strength of the weld metal");
        let t_t = self.throat(w);
        w.step("9.6.3.10", "φv_w = φ·0.6·f_uw·t_t", KNPerMm, phi * 0.6 * self.f_uw * t_t)
    }

    /// φv_w, with k_r = 1.
    pub fn capacity(self, w: &mut Working) -> f64 {
        self.with_phi(0.8, w)
    }

    /// φv_w of an SP fillet along an RHS wall under 3 mm. `None` for any other weld.
    pub fn along_thin_wall(self, w: &mut Working) -> Option<f64> {
        (self.category == Category::SP && matches!(self.size, WeldSize::Fillet(_)))
            .then(|| self.with_phi(0.7, w))
    }
}

/// A complete penetration butt weld, which is as strong as the plate that it joins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CompleteButt {
    pub t: f64,
    pub category: Category,
    pub plate: Strength,
}

impl CompleteButt {
    /// φ·t, with the plate's strengths recorded.
    fn section(self, w: &mut Working) -> f64 {
        w.given("f_y", MPa, self.plate.fy, "yield stress of the plate");
        w.given("f_u", MPa, self.plate.fu, "tensile strength of the plate");
        self.category.phi(0.9, w) * w.given("t", Mm, self.t, "thickness of the thinner plate")
    }

    pub fn tension(self, w: &mut Working) -> f64 {
        let capacity = self.section(w) * self.plate.fy.min(0.85 * self.plate.fu);
        w.step("9.6.2.7", "φn_w = φ·t·min(f_y, 0.85·f_u)", KNPerMm, capacity)
    }

    pub fn shear(self, w: &mut Working) -> f64 {
        let capacity = self.section(w) * 0.6 * self.plate.fy;
        w.step("9.6.2.7", "φv_w = φ·t·0.6·f_y", KNPerMm, capacity)
    }
}

/// k_r of a welded lap joint `l_w` long.
pub fn lap_factor(l_w: f64, w: &mut Working) -> f64 {
    w.given("l_w", M, l_w, "length of the weld");
    if l_w <= 1700.0 {
        w.step("9.6.3.10", "k_r", Ratio, 1.0);
        w.case("l_w is 1.7 metres or less");
        return 1.0;
    }
    w.step(
        "9.6.3.10",
        "k_r = max(0.62, 1.1 − 0.06·l_w/1000)",
        Ratio,
        (1.1 - 0.06 * l_w / 1000.0).max(0.62),
    )
}
