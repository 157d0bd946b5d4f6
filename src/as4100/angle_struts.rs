//! A single angle in compression, loaded through one leg (Clause 8.4.6).

use super::angles::{Leg, LegAxis};
use super::axis::Axis;
use super::compression::{Column, member_compression};
use super::lateral::{Beam, member_moment, slenderness_reduction};
use super::member::Member;
use crate::expression::{Caveat, Number, Standing::UnconfirmedSecondary, step};
use crate::notation::Unit::{KN, KNm, Mm, Ratio};
use crate::section::Family;

static THROUGH_ONE_LEG: Caveat =
    Caveat::new(UnconfirmedSecondary, "an angle strut that is loaded through one leg");

/// What the strut's capacity depends on, but for its length and eccentricity.
#[derive(Clone, Copy, Debug)]
pub struct Strut<N: Number = f64> {
    pub about_y: Column<N>,
    /// In the weaker way of bending about x.
    pub beam: Beam<N>,
    /// The lesser.
    pub phi_msy: N,
    /// About the axis h, which is parallel to the loaded leg and at θ to x.
    pub r_h: N,
    pub cos: N,
    pub sin: N,
    /// From the back of the loaded leg to the centroid.
    pub c_h: N,
    pub t: N,
    pub f_y: N,
    pub is_equal: N::Truth,
}

impl<N: Number> Strut<N> {
    /// `None` but for an angle.
    pub fn new(member: &Member<N>, loaded: Leg) -> Option<Self> {
        let LegAxis { cos, sin, i_h } = LegAxis::along(loaded, &member.sizes)?;
        let weaker = member
            .ways_about(Axis::X)
            .min_by(|a, b| a.phi_ms.value().total_cmp(&b.phi_ms.value()))?;
        let centroid = member.section.properties.centroid;
        let c_h = if loaded == Leg::Long { centroid.x } else { centroid.y };
        Some(Self {
            about_y: member.column(Axis::Y),
            beam: member.beam(weaker),
            phi_msy: member.phi_ms(Axis::Y),
            r_h: step("", "r_h", Mm, (i_h / member.sizes.a_g).sqrt()),
            cos,
            sin,
            c_h: N::given("c_h", Mm, c_h, "from the back of the loaded leg to the centroid"),
            t: member.sizes.t,
            f_y: member.steel.fy,
            is_equal: (member.section.family == Family::EA).into(),
        })
    }

    /// The eccentricity where the web members are on one side of the chord.
    pub fn on_one_side(self) -> N {
        step("8.4.6", "e", Mm, self.c_h - self.t / 2.0).resting_on(&THROUGH_ONE_LEG)
    }

    /// The eccentricity where a tie of the same angle is on the other side of a plate `t_chord`
    /// thick.
    pub fn on_opposite_sides(self, t_chord: N) -> N {
        step("8.4.6", "e", Mm, 2.0 * self.c_h + t_chord).resting_on(&THROUGH_ONE_LEG)
    }

    /// φM_bx, with β_m = −1 and α_m = 1.
    fn member_moment(self, l: N) -> N {
        let (Beam { m_s, phi_ms, .. }, t, f_y) = (self.beam, self.t, self.f_y);
        let m_o = step("8.4.6", "M_o", KNm, 525.0 * t / l * (250.0 / f_y) * m_s);
        let alpha_s = step("5.6.1.1", "α_s", Ratio, slenderness_reduction(m_s, m_o));
        let is_stocky = (l / t).at_most(35.0 * (250.0 / f_y));
        let equal = N::choose(is_stocky, phi_ms.case("full restraint"), alpha_s * phi_ms);
        let unequal = member_moment(self.beam, l, 1.0.into()).phi_mb;
        step("8.4.6", "φM_bx", KNm, N::choose(self.is_equal, equal, unequal))
    }

    /// φN_c over a length `l`. The clause never looks at the minor axis, so φN_cy caps it.
    pub fn capacity(self, l: N, e: N) -> N {
        let Self { about_y, beam, phi_msy, r_h, cos, sin, .. } = self;
        let phi_ns = about_y.squash.phi_ns;
        let alpha_c = member_compression(Column { r: r_h, ..about_y }, l).alpha_c;
        let phi_nch = step("6.3.3", "φN_ch", KN, alpha_c * phi_ns);
        let member = 1.0 / (1.0 / phi_nch + e / (self.member_moment(l) * cos));
        let section = 1.0 / (1.0 / phi_ns + e * cos / beam.phi_ms + e * sin / phi_msy);
        let least = (step("8.4.6", "φN_m", KN, member).case("the member governs"))
            .min(step("8.3.4", "φN_e", KN, section).case("the section governs"))
            .min(member_compression(about_y, l).phi_nc.case("buckling about y governs"));
        step("8.4.6", "φN_c", KN, least).resting_on(&THROUGH_ONE_LEG)
    }
}
