//! The capacities of an angle that is loaded through one leg, or along one.

use super::bending::Flexure;
use crate::as4100::Axis;
use crate::as4100::angle_beams::{AngleBeam, Elastic};
use crate::as4100::angle_struts::Strut;
use crate::as4100::angles::LegAxis;
use crate::as4100::lateral::Beam;
use crate::design::choices::{Choice, Leg, Side};
use crate::design::inputs::Design;
use crate::design::lengths::{Diagram, Lengths};
use crate::design::section_data::SectionData;
use crate::expression::{Number, only_if, step, when};
use crate::notation::Unit::{KNm, M, Mm, Ratio};

#[derive(Clone, Copy, Debug)]
pub struct Angle<N: Number> {
    /// Whether it is an angle that is connected by one leg, and then its φN_c.
    pub is_strut: N::Truth,
    pub phi_nc: N,
    /// Whether it is an angle that is loaded along a leg, and then its φM, I and Z.
    pub is_beam: N::Truth,
    pub phi_m: N,
    pub elastic: Elastic<N>,
}

fn pick<N: Number>(truth: N::Truth, then: N, otherwise: N) -> N {
    when(truth, || then, || otherwise)
}

/// The axis along the long leg, or else along the short one.
fn leg_axis<N: Number>(s: &SectionData<N>, along_long: N::Truth) -> LegAxis<N> {
    let theta = step("", "θ", Ratio, pick(along_long, N::PI / 2.0 - s.alpha, s.alpha));
    LegAxis { cos: theta.cos(), sin: theta.sin(), i_h: pick(along_long, s.i_p, s.i_n) }
}

/// Side 1 about x if `is_first`, or else side 2. An angle's sides differ only in their moments.
fn beam<N: Number>(bending: &Flexure<N>, is_first: N::Truth) -> Beam<N> {
    let [first, second] = bending.beams;
    let way = if N::may_hold(is_first) { first.way } else { second.way };
    let m_s = pick(is_first, first.m_s, second.m_s);
    Beam { way, m_s, phi_ms: pick(is_first, first.phi_ms, second.phi_ms), ..first }
}

fn strut<N: Number>(s: &SectionData<N>, d: &Design<N>, l: N, bending: &Flexure<N>) -> N {
    let by_long_leg = Leg::Long.is(d.through_leg);
    let LegAxis { cos, sin, i_h } = leg_axis(s, by_long_leg);
    let [a, c, b, heel] = bending.phi_ms;
    let strut = Strut {
        about_y: s.column(Axis::Y),
        beam: beam(bending, a.at_most(c)),
        phi_msy: b.min(heel),
        r_h: step("", "r_h", Mm, (i_h / s.a_g).sqrt()),
        cos,
        sin,
        c_h: pick(by_long_leg, s.n_l, s.p_b),
        t: s.t_f,
        f_y: s.f_y,
        is_equal: s.flange_room.equals(s.web_room),
    };
    let t_chord = pick(d.chord_thickness.above(0.0), d.chord_thickness, s.t_f);
    let e = when(d.opposite_sides, || strut.on_opposite_sides(t_chord), || strut.on_one_side());
    strut.capacity(l, e)
}

impl<N: Number> Angle<N> {
    pub fn of(
        (s, d): (&SectionData<N>, &Design<N>),
        (diagram, lengths): (&Diagram<N>, &Lengths<N>),
        bending: &Flexure<N>,
    ) -> Self {
        let is_strut = s.is_angle & d.through_leg.above(0.0);
        let is_beam = s.is_angle & d.along_leg.above(0.0);
        let phi_nc = only_if(is_strut, || {
            strut(s, d, step("8.4.6", "l", M, lengths.l_ex.max(lengths.l_ey)), bending)
        });

        let (long_is_upright, is_held) = (Leg::Long.is(d.along_leg), lengths.l_e.equals(0.0));
        let h = leg_axis(s, !long_is_upright);
        let with = |is_a: N::Truth, phi_msy: N| AngleBeam {
            beam: beam(bending, is_a),
            phi_msy,
            h,
            i_x: s.i_x,
            i_y: s.i_y,
        };
        let toe_compressed = with(long_is_upright, bending.phi_ms[2]);
        let capacity = |angle: AngleBeam<N>, symbol| {
            // Restraints that are close together act as if it were held, which can be the weaker.
            let free = || {
                let free =
                    step("5.7.2", "φM_free", KNm, angle.not_held(lengths.l_e, lengths.alpha_m));
                free.min(step("5.7.1", "φM_held", KNm, angle.held()))
            };
            step("5.7", symbol, KNm, when(is_held, || angle.held(), free))
        };
        let phi_m = only_if(is_beam, || {
            let toe = capacity(toe_compressed, "φM_toe");
            let heel = capacity(with(!long_is_upright, bending.phi_ms[3]), "φM_heel");
            let weaker = || step("5.7", "φM", KNm, toe.min(heel).case("the weaker side"));
            let names = |side: Side| side.is(d.compressed) & !diagram.reverses;
            when(names(Side::Toes), || toe, || when(names(Side::Heel), || heel, weaker))
        });
        let i = only_if(is_beam, || when(is_held, || h.i_h, || toe_compressed.i_not_held()));
        let held = pick(long_is_upright, s.z_held_long, s.z_held_short);
        let z = pick(is_held, held, pick(long_is_upright, s.z_free_long, s.z_free_short));
        Self { is_strut, phi_nc, is_beam, phi_m, elastic: Elastic { i, z } }
    }
}
