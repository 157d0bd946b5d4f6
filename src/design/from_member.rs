//! A member's flat data.

use super::section_data::SectionData;
use crate::as4100::bearing::{Held, Position};
use crate::as4100::combined::{Axial, is_higher_tier, major_axis_gain};
use crate::as4100::{Axis, Bending, Member};
use crate::expression::Number;
use crate::section::Shape;

/// Sides 1 and 2 about an axis. Where they are alike, the one comes twice.
fn sides<'a, N: Number>(member: &'a Member<N>, axis: Axis) -> Option<[&'a Bending<N>; 2]> {
    Some([member.ways_about(axis).next()?, member.ways_about(axis).last()?])
}

impl<N: Number> SectionData<N> {
    pub fn of(member: &Member<N>) -> Self {
        let (sizes, steel, squash) = (&member.sizes, member.steel, member.squash);
        let mut data = Self {
            f_y: steel.fy,
            f_u: steel.fu,
            k: steel.k,
            a_g: sizes.a_g,
            i_x: sizes.x.i,
            i_y: sizes.y.i,
            r_x: sizes.x.r,
            r_y: sizes.y.r,
            j: sizes.j,
            z_x: sizes.x.z,
            gain_x: major_axis_gain(member, Axial::Compression),
            k_f: squash.k_f,
            alpha_b: squash.alpha_b,
            phi_ns: squash.phi_ns,
            phi_vv: member.shear_x.map_or(0.0.into(), |shear| shear.phi_vv),
            wide_tee: member.section.is_wide_tee().into(),
            is_angle: member.section.family.is_angle().into(),
            buckles: member.ways.iter().any(|way| way.lateral.is_some()).into(),
            higher_tier_x: is_higher_tier(member, Axis::X).into(),
            higher_tier_y: is_higher_tier(member, Axis::Y).into(),
            ..Self::blank()
        };
        if let Shape::Rectangular { .. } = member.section.shape {
            (data.is_tube, data.tube_width, data.d_1, data.t_w) =
                (true.into(), sizes.b, sizes.d_1(), sizes.t);
        }
        data.read_sides(member);
        data.read_bearings(member);
        data
    }

    fn read_sides(&mut self, member: &Member<N>) {
        if let Some(about_x) = sides(member, Axis::X) {
            let beams = about_x.map(|side| member.beam(side));
            [self.z_ex_1, self.z_ex_2] = about_x.map(|side| side.z_e);
            [self.i_w_1, self.i_w_2] = beams.map(|beam| beam.i_w);
            [self.beta_x_1, self.beta_x_2] = beams.map(|beam| beam.beta_x);
        }
        if let Some(about_y) = sides(member, Axis::Y) {
            [self.z_ey_1, self.z_ey_2] = about_y.map(|side| side.z_e);
        }
    }

    fn read_bearings(&mut self, member: &Member<N>) {
        let of = |position, held| {
            member.bearing(Axis::X, position, held).map_or([0.0.into(); 4], |web| {
                [web.yield_per_mm, web.yield_spread, web.buckling_per_mm, web.buckling_spread]
            })
        };
        [self.yield_end, self.yield_spread_end, self.buckling_end, self.buckling_spread_end] =
            of(Position::End, Held::Both);
        [self.yield_int, self.yield_spread_int, self.buckling_int, self.buckling_spread_int] =
            of(Position::Interior, Held::Both);
    }
}
