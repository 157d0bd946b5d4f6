//! An angle that is loaded in the plane of its upright leg (Clause 5.7).

use super::angles::{Leg, LegAxis, Toe};
use super::axis::Way;
use super::lateral::{Beam, member_moment};
use super::member::Member;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{KNm, MillionMm4, Mm, Ratio, ThousandMm3};

static ALONG_A_LEG: Caveat = Caveat::new(Unconfirmed, "an angle that is loaded parallel to a leg");

/// What the angle's capacity and stiffness depend on, but for its length.
#[derive(Clone, Copy, Debug)]
pub struct AngleBeam<N: Number = f64> {
    /// In the way that the moment bends it about x.
    pub beam: Beam<N>,
    pub phi_msy: N,
    /// The axis of bending, square to the upright leg.
    pub h: LegAxis<N>,
    pub i_x: N,
    pub i_y: N,
}

/// The second moment that gives the deflection in line with the load, and the elastic modulus
/// that gives the greatest stress.
#[derive(Clone, Copy, Debug)]
pub struct Elastic<N> {
    pub i: N,
    pub z: N,
}

impl<N: Number> AngleBeam<N> {
    /// `None` but for an angle.
    pub fn new(member: &Member<N>, upright: Leg, toe: Toe) -> Option<Self> {
        let h = LegAxis::along(upright.other(), &member.sizes)?;
        let (about_x, about_y) = match (upright, toe) {
            (Leg::Long, Toe::Compressed) => (Way::A, Way::B),
            (Leg::Long, Toe::InTension) => (Way::C, Way::D),
            (Leg::Short, Toe::Compressed) => (Way::C, Way::B),
            (Leg::Short, Toe::InTension) => (Way::A, Way::D),
        };
        let in_way = |way| member.ways.iter().find(|bending| bending.way == way);
        let (beam, phi_msy) = (member.beam(in_way(about_x)?), in_way(about_y)?.phi_ms);
        Some(Self { beam, phi_msy, h, i_x: member.sizes.x.i, i_y: member.sizes.y.i })
    }

    /// Clause 5.7.1: φM where it is held sideways all along.
    pub fn held(self) -> N {
        let Self { beam, phi_msy, h: LegAxis { cos, sin, i_h }, i_x, i_y } = self;
        let phi_m = i_h / (i_x * cos / beam.phi_ms + i_y * sin / phi_msy);
        step("5.7.1", "φM", KNm, phi_m).resting_on(&ALONG_A_LEG)
    }

    /// Clause 5.7.2: φM where it is free to move sideways over `l_e`.
    pub fn not_held(self, l_e: N, alpha_m: N) -> N {
        let Self { beam, phi_msy, h: LegAxis { cos, sin, .. }, .. } = self;
        let phi_mbx = member_moment(beam, l_e, alpha_m).phi_mb;
        let section = step("8.3.4", "φM_e", KNm, 1.0 / (cos / beam.phi_ms + sin / phi_msy));
        let sum = (cos / phi_mbx).pow(1.4) + (sin / phi_msy).pow(1.4);
        let member = step("8.4.5", "φM_m", KNm, 1.0 / sum.pow(1.0 / N::from(1.4)));
        let lesser = section.case("the section governs").min(member.case("the member governs"));
        step("5.7.2", "φM", KNm, lesser).resting_on(&ALONG_A_LEG)
    }

    /// The force on a restraint that holds it, over the load.
    pub fn side_force(self) -> N {
        let Self { h: LegAxis { cos, sin, i_h }, i_x, i_y, .. } = self;
        step("5.7.1", "F_h/F", Ratio, (i_x - i_y) * sin * cos / i_h).resting_on(&ALONG_A_LEG)
    }

    /// The second moment that gives its deflection in line with the load where it is not held.
    pub fn i_not_held(self) -> N {
        let Self { h: LegAxis { cos, sin, .. }, i_x, i_y, .. } = self;
        let i = 1.0 / (cos.squared() / i_x + sin.squared() / i_y);
        step("5.7.2", "I_e", MillionMm4, i).resting_on(&ALONG_A_LEG)
    }

    /// How far it moves sideways where it is not held, over how far it sags.
    pub fn side_sway(self) -> N {
        let Self { h: LegAxis { cos, sin, .. }, i_x, i_y, .. } = self;
        step("5.7.2", "Δ_h/Δ", Ratio, sin * cos * (1.0 / i_y - 1.0 / i_x) * self.i_not_held())
    }
}

impl<N: Number> Elastic<N> {
    /// `None` but for an angle.
    pub fn of_angle(member: &Member<N>, upright: Leg, is_held: bool) -> Option<Self> {
        let angle = AngleBeam::new(member, upright, Toe::Compressed)?;
        let (LegAxis { cos, sin, i_h }, sizes) = (angle.h, &member.sizes);
        let (i, z) = if is_held {
            let (n, p) = member.section.properties.legs?;
            let about = if upright == Leg::Long { n } else { p };
            let title = "from the centroid to the toe of the upright leg";
            (i_h, i_h / N::given("y_t", Mm, about.near.max(about.far), title))
        } else {
            (angle.i_not_held(), 1.0 / (cos / sizes.x.z + sin / sizes.y.z))
        };
        Some(Self { i: i.resting_on(&ALONG_A_LEG), z: step("", "Z_h", ThousandMm3, z) })
    }
}
