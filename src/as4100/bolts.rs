//! Bolts and the plies that they bear on (Clauses 9.2 and 9.5).

use std::f64::consts::PI;
use std::fmt;

use super::{Edition, PHI, Working};
use crate::notation::Unit::{KN, MPa, Mm, Mm2, Ratio};

const PHI_BOLT: f64 = 0.8;
const PHI_SLIP: f64 = 0.7;
/// μ of clean as-rolled steel.
pub const USUAL_SLIP_FACTOR: f64 = 0.35;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoltSize {
    pub d_f: f64,
    /// Tensile stress area.
    pub a_s: f64,
    /// Core area.
    pub a_c: f64,
    /// The least tension at installation in kN, of classes 8.8 and 10.9.
    n_ti: Option<(f64, f64)>,
}

impl BoltSize {
    pub const ALL: [Self; 6] = [
        Self { d_f: 12.0, a_s: 84.3, a_c: 76.2, n_ti: None },
        Self { d_f: 16.0, a_s: 157.0, a_c: 144.0, n_ti: Some((95.0, 130.0)) },
        Self { d_f: 20.0, a_s: 245.0, a_c: 225.0, n_ti: Some((145.0, 205.0)) },
        Self { d_f: 24.0, a_s: 353.0, a_c: 324.0, n_ti: Some((210.0, 295.0)) },
        Self { d_f: 30.0, a_s: 561.0, a_c: 519.0, n_ti: Some((335.0, 465.0)) },
        Self { d_f: 36.0, a_s: 817.0, a_c: 759.0, n_ti: Some((490.0, 680.0)) },
    ];

    /// The diameter of a standard hole.
    pub fn hole(self) -> f64 {
        self.d_f + if self.d_f <= 24.0 { 2.0 } else { 3.0 }
    }

    /// Clause 9.5: a least pitch or edge distance.
    pub fn least(self, spacing: Spacing, w: &mut Working) -> f64 {
        let (clause, symbol, factor) = match spacing {
            Spacing::Pitch => ("9.5.1", "s_p", 2.5),
            Spacing::ShearedEdge => ("9.5.2", "a_e", 1.75),
            Spacing::MachineCutEdge => ("9.5.2", "a_e", 1.5),
            Spacing::RolledEdge => ("9.5.2", "a_e", 1.25),
        };
        w.given("d_f", Mm, self.d_f, "bolt diameter");
        w.step(clause, format_args!("{symbol} = {factor}·d_f"), Mm, factor * self.d_f)
    }
}

impl fmt::Display for BoltSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "M{}", self.d_f)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Spacing {
    Pitch,
    ShearedEdge,
    MachineCutEdge,
    RolledEdge,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Class {
    C4_6,
    C8_8,
    C10_9,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tightening {
    Snug,
    TensionedBearing,
    TensionedFriction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Threads {
    Included,
    Excluded,
}

#[derive(Clone, Copy, Debug)]
pub enum Hole {
    Standard,
    /// Or a short slot.
    Oversize,
    LongSlot,
}

impl Hole {
    pub const fn k_h(self) -> f64 {
        [1.0, 0.85, 0.70][self as usize]
    }
}

/// A bolt of one size and category.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bolt {
    pub size: BoltSize,
    pub tightening: Tightening,
    pub f_uf: f64,
    class: Class,
}

impl Bolt {
    /// Every size and category of an edition, by category.
    pub fn all(edition: Edition) -> Vec<Self> {
        use Tightening::*;
        let mut categories = vec![(Class::C4_6, Snug)];
        let tensioned = |class| [Snug, TensionedBearing, TensionedFriction].map(|how| (class, how));
        categories.extend(tensioned(Class::C8_8));
        if edition == Edition::Y2020 {
            categories.extend(tensioned(Class::C10_9));
        }
        let bolt = |(class, tightening), size: BoltSize| {
            let f_uf = match class {
                Class::C4_6 => 400.0,
                Class::C8_8 if size.d_f < 16.0 && edition == Edition::Y2020 => 800.0,
                Class::C8_8 => 830.0,
                Class::C10_9 => 1040.0,
            };
            (tightening == Snug || size.n_ti.is_some()).then_some(Self {
                size,
                tightening,
                f_uf,
                class,
            })
        };
        categories
            .into_iter()
            .flat_map(|category| BoltSize::ALL.map(|size| bolt(category, size)))
            .flatten()
            .collect()
    }

    /// Such as `8.8/TB`.
    pub fn category(&self) -> String {
        let class = ["4.6", "8.8", "10.9"][self.class as usize];
        format!("{class}/{}", ["S", "TB", "TF"][self.tightening as usize])
    }

    /// The ductility factor, where threads are in the shear plane.
    pub fn k_rd(&self) -> f64 {
        if self.class == Class::C10_9 { 0.83 } else { 1.0 }
    }

    fn record_strength(&self, w: &mut Working) {
        w.given("φ", Ratio, PHI_BOLT, "capacity factor, Table 3.4");
        w.given("f_uf", MPa, self.f_uf, "tensile strength of the bolt");
    }

    /// φN_tf
    pub fn tension(&self, w: &mut Working) -> f64 {
        self.record_strength(w);
        let a_s = w.given("A_s", Mm2, self.size.a_s, "tensile stress area");
        w.step("9.2.2.2", "φN_tf = φ·A_s·f_uf", KN, PHI_BOLT * a_s * self.f_uf)
    }

    /// φV_f on one shear plane, in a joint with k_r = 1.
    pub fn shear(&self, threads: Threads, w: &mut Working) -> f64 {
        self.record_strength(w);
        let strength = PHI_BOLT * 0.62 * self.f_uf;
        if threads == Threads::Excluded {
            let d_f = w.given("d_f", Mm, self.size.d_f, "bolt diameter");
            let a_o = w.step("9.2.2.1", "A_o = π·d_f²/4", Mm2, PI * d_f * d_f / 4.0);
            return w.step("9.2.2.1", "φV_fx = φ·0.62·f_uf·A_o", KN, strength * a_o);
        }
        let a_c = w.given("A_c", Mm2, self.size.a_c, "core area");
        if self.class != Class::C10_9 {
            return w.step("9.2.2.1", "φV_fn = φ·0.62·f_uf·A_c", KN, strength * a_c);
        }
        let k_rd = w.given(
            "k_rd",
            Ratio,
            self.k_rd(),
            "ductility factor of class 10.9 with threads in the plane",
        );
        w.step("9.2.2.1", "φV_fn = φ·0.62·f_uf·k_rd·A_c", KN, strength * k_rd * a_c)
    }

    /// The shear that goes with a tension of `n` times φN_tf.
    pub fn shear_with_tension(&self, threads: Threads, n: f64, w: &mut Working) -> f64 {
        let (alone, symbol) =
            (self.shear(threads, w), if threads == Threads::Included { "φV_fn" } else { "φV_fx" });
        w.given("n", Ratio, n, "N*/φN_tf");
        w.step(
            "9.2.2.3",
            format_args!("V_f = {symbol}·√(1 − n²)"),
            KN,
            alone * (1.0 - n * n).max(0.0).sqrt(),
        )
    }

    /// N_ti. `None` for a snug-tightened bolt.
    pub fn installed_tension(&self, w: &mut Working) -> Option<f64> {
        let (of_8_8, of_10_9) = self.size.n_ti.filter(|_| self.tightening != Tightening::Snug)?;
        let kn = if self.class == Class::C10_9 { of_10_9 } else { of_8_8 };
        Some(w.given("N_ti", KN, kn * KN.size(), "least tension at installation"))
    }

    /// φN_ti, for the serviceability of a friction joint. `None` in any other.
    pub fn service_tension(&self, w: &mut Working) -> Option<f64> {
        let n_ti = self
            .installed_tension(w)
            .filter(|_| self.tightening == Tightening::TensionedFriction)?;
        w.given("φ", Ratio, PHI_SLIP, "capacity factor for slip, Clause 3.5.5");
        Some(w.step("9.2.3.3", "φN_ti = φ·N_ti", KN, PHI_SLIP * n_ti))
    }

    /// φV_sf on one interface with slip factor `mu`.
    pub fn slip(&self, mu: f64, hole: Hole, w: &mut Working) -> Option<f64> {
        let phi_nti = self.service_tension(w)?;
        w.given("μ", Ratio, mu, "slip factor");
        let k_h = w.given("k_h", Ratio, hole.k_h(), "factor for the type of hole");
        Some(w.step("9.2.3.1", "φV_sf = μ·φN_ti·k_h", KN, mu * phi_nti * k_h))
    }

    /// The service shear that goes with a tension of `n` times φN_ti, on clean as-rolled steel.
    pub fn slip_with_tension(&self, n: f64, w: &mut Working) -> Option<f64> {
        let alone = self.slip(USUAL_SLIP_FACTOR, Hole::Standard, w)?;
        w.given("n", Ratio, n, "N*/φN_ti");
        Some(w.step("9.2.3.3", "V_sf = φV_sf·(1 − n)", KN, alone * (1.0 - n)))
    }
}

/// k_r of a bolted lap joint `l_j` long.
pub fn lap_factor(l_j: f64, w: &mut Working) -> f64 {
    w.given("l_j", Mm, l_j, "length of the joint");
    w.step(
        "9.2.2.1",
        "k_r = max(0.75, min(1, 1.075 − l_j/4000))",
        Ratio,
        (1.075 - l_j / 4000.0).clamp(0.75, 1.0),
    )
}

/// A plate that a bolt bears on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ply {
    pub t_p: f64,
    pub f_up: f64,
}

impl Ply {
    fn strength(self, w: &mut Working) -> f64 {
        w.given("φ", Ratio, PHI, "capacity factor, Table 3.4")
            * w.given("t_p", Mm, self.t_p, "thickness of the ply")
            * w.given("f_up", MPa, self.f_up, "tensile strength of the ply")
    }

    pub fn bearing(self, d_f: f64, w: &mut Working) -> f64 {
        let capacity = self.strength(w) * 3.2 * w.given("d_f", Mm, d_f, "bolt diameter");
        w.step("9.2.2.4", "φV_b = φ·3.2·d_f·t_p·f_up", KN, capacity)
    }

    pub fn tear_out(self, a_e: f64, w: &mut Working) -> f64 {
        let capacity = self.strength(w) * w.given("a_e", Mm, a_e, "edge distance along the force");
        w.step("9.2.2.4", "φV_p = φ·a_e·t_p·f_up", KN, capacity)
    }
}
