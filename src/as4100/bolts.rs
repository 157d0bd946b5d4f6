//! Bolts and the plies that they bear on (Clauses 9.2 and 9.5).

use std::fmt;

use super::edition::Edition;
use crate::expression::Standing::{Secondary, Unconfirmed};
use crate::expression::{Caveat, Number, step};
use crate::notation::Unit::{KN, MPa, Mm, Mm2, Ratio};

static CLASS_10_9: Caveat = Caveat::new(Secondary, "f_uf, k_rd and N_ti of class 10.9 bolts");
static SMALL_8_8: Caveat = Caveat::new(Secondary, "f_uf = 800 MPa for class 8.8 below M16");
static SLIP_WITH_TENSION: Caveat = Caveat::new(Unconfirmed, "slip with tension");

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

    pub fn diameter<N: Number>(self) -> N {
        N::given("d_f", Mm, self.d_f, "bolt diameter")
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

impl Spacing {
    /// Clause 9.5: a least pitch or edge distance.
    pub fn least<N: Number>(self, d_f: N) -> N {
        match self {
            Self::Pitch => step("9.5.1", "s_p", Mm, 2.5 * d_f),
            Self::ShearedEdge => step("9.5.2", "a_e", Mm, 1.75 * d_f),
            Self::MachineCutEdge => step("9.5.2", "a_e", Mm, 1.5 * d_f),
            Self::RolledEdge => step("9.5.2", "a_e", Mm, 1.25 * d_f),
        }
    }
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

#[derive(Clone, Copy, Debug)]
pub enum Hole {
    Standard,
    /// Or a short slot.
    Oversize,
    LongSlot,
}

impl Hole {
    pub fn k_h<N: Number>(self) -> N {
        N::given("k_h", Ratio, [1.0, 0.85, 0.70][self as usize], "factor for the type of hole")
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

    fn caveat(&self) -> Option<&'static Caveat> {
        (self.class == Class::C10_9).then_some(&CLASS_10_9)
    }

    pub fn shank<N: Number>(&self) -> Shank<N> {
        let k_rd = if self.class == Class::C10_9 { 0.83 } else { 1.0 };
        let f_uf = N::given("f_uf", MPa, self.f_uf, "tensile strength of the bolt");
        Shank {
            f_uf: f_uf.resting_on(self.caveat().or((self.f_uf == 800.0).then_some(&SMALL_8_8))),
            d_f: self.size.diameter(),
            a_s: N::given("A_s", Mm2, self.size.a_s, "tensile stress area"),
            a_c: N::given("A_c", Mm2, self.size.a_c, "core area"),
            k_rd: N::given("k_rd", Ratio, k_rd, "ductility factor, with threads in the plane"),
        }
    }

    /// N_ti. `None` for a snug-tightened bolt.
    pub fn installed_tension<N: Number>(&self) -> Option<N> {
        let (of_8_8, of_10_9) = self.size.n_ti.filter(|_| self.tightening != Tightening::Snug)?;
        let kn = if self.class == Class::C10_9 { of_10_9 } else { of_8_8 };
        let n_ti = N::given("N_ti", KN, kn * KN.size(), "least tension at installation");
        Some(n_ti.resting_on(self.caveat()))
    }

    /// φN_ti, in a friction joint. `None` in any other.
    pub fn service_tension<N: Number>(&self) -> Option<N> {
        let n_ti = self.installed_tension()?;
        (self.tightening == Tightening::TensionedFriction).then(|| service_tension(n_ti))
    }
}

/// What the strength of a bolt depends on.
#[derive(Clone, Copy, Debug)]
pub struct Shank<N> {
    pub d_f: N,
    pub a_s: N,
    pub a_c: N,
    pub f_uf: N,
    pub k_rd: N,
}

impl<N: Number> Shank<N> {
    fn phi() -> N {
        N::given("φ", Ratio, 0.8, "capacity factor of a bolt, Table 3.4")
    }

    pub fn tension(self) -> N {
        step("9.2.2.2", "φN_tf", KN, Self::phi() * self.a_s * self.f_uf)
    }

    /// On one shear plane, in a joint with k_r = 1.
    pub fn shear(self, has_threads_in_plane: N::Truth) -> N {
        let (phi, Self { d_f, a_c, f_uf, k_rd, .. }) = (Self::phi(), self);
        let a_o = step("9.2.2.1", "A_o", Mm2, N::PI * d_f.squared() / 4.0);
        N::choose(
            has_threads_in_plane,
            step("9.2.2.1", "φV_fn", KN, phi * 0.62 * f_uf * k_rd * a_c),
            step("9.2.2.1", "φV_fx", KN, phi * 0.62 * f_uf * a_o),
        )
    }
}

/// Clause 9.2.2.3: the shear that goes with a tension of `n` times φN_tf.
pub fn shear_with_tension<N: Number>(phi_vf: N, n: N) -> N {
    step("9.2.2.3", "V_f", KN, phi_vf * (1.0 - n.squared()).max(0.0).sqrt())
}

/// The same clause's left-hand side, from each action over its capacity.
pub fn interaction<N: Number>(v: N, n: N) -> N {
    v.squared() + n.squared()
}

pub fn service_tension<N: Number>(n_ti: N) -> N {
    let phi = N::given("φ", Ratio, 0.7, "capacity factor for slip, Clause 3.5.5");
    step("9.2.3.3", "φN_ti", KN, phi * n_ti)
}

/// On one interface.
pub fn slip<N: Number>(mu: N, phi_nti: N, k_h: N) -> N {
    step("9.2.3.1", "φV_sf", KN, mu * phi_nti * k_h)
}

/// The service shear that goes with a tension of `n` times φN_ti.
pub fn slip_with_tension<N: Number>(phi_vsf: N, n: N) -> N {
    step("9.2.3.3", "V_sf", KN, phi_vsf * (1.0 - n)).resting_on(&SLIP_WITH_TENSION)
}

/// The left-hand side of Clause 9.2.3.3, from each service action over its capacity.
pub fn slip_interaction<N: Number>(v: N, n: N) -> N {
    (v + n).resting_on(&SLIP_WITH_TENSION)
}

/// k_r of a bolted lap joint `l_j` long.
pub fn lap_factor<N: Number>(l_j: N) -> N {
    step("9.2.2.1", "k_r", Ratio, (1.075 - l_j / 4000.0).min(1.0).max(0.75))
}

/// A plate that a bolt bears on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ply<N = f64> {
    pub t_p: N,
    pub f_up: N,
}

impl Ply {
    pub fn given<N: Number>(self) -> Ply<N> {
        Ply {
            t_p: N::given("t_p", Mm, self.t_p, "thickness of the ply"),
            f_up: N::given("f_up", MPa, self.f_up, "tensile strength of the ply"),
        }
    }
}

impl<N: Number> Ply<N> {
    pub fn bearing(self, d_f: N) -> N {
        step("9.2.2.4", "φV_b", KN, N::PHI * 3.2 * d_f * self.t_p * self.f_up)
    }

    pub fn tear_out(self, a_e: N) -> N {
        step("9.2.2.4", "φV_p", KN, N::PHI * a_e * self.t_p * self.f_up)
    }
}
