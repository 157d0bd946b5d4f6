//! A member's flat data.

use super::capacities::bending::Ways;
use super::section_data::SectionData;
use crate::as4100::angle_beams::Elastic;
use crate::as4100::angles::{Leg, LegAxis};
use crate::as4100::bearing::{Held, Position};
use crate::as4100::combined::{Axial, is_higher_tier, major_axis_gain};
use crate::as4100::holes::holed;
use crate::as4100::lateral::member_moment;
use crate::as4100::restraint::distortion_length;
use crate::as4100::stiffened::Panel;
use crate::as4100::twisting::Twister;
use crate::as4100::{Axis, Bending, Member, Way, shear};
use crate::expression::{Number, least};
use crate::section::{Bar, Family, FlangeHoles, PropertyChoice, Shape, standard_hole};

/// Sides 1 and 2 about an axis. Where they are alike, the one comes twice.
fn sides<'a, N: Number>(member: &'a Member<N>, axis: Axis) -> Option<[&'a Bending<N>; 2]> {
    Some([member.ways_about(axis).next()?, member.ways_about(axis).last()?])
}

/// What the working of this member calls its sides.
pub fn ways(member: &Member) -> Ways {
    let about = |axis, alike| match sides(member, axis) {
        Some([first, second]) if first.way != second.way => [first.way, second.way],
        _ => [alike; 2],
    };
    let ([x_1, x_2], [y_1, y_2]) = (about(Axis::X, Way::X), about(Axis::Y, Way::Y));
    [x_1, x_2, y_1, y_2]
}

/// φM_b about x in the weaker way of bending; φM_sx for a member that does not buckle laterally.
pub fn least_member_moment(member: &Member, l_e: f64, alpha_m: f64) -> f64 {
    let beams = member.ways_about(Axis::X).map(|bending| member.beam(bending));
    beams.map(|beam| member_moment(beam, l_e, alpha_m).phi_mb).fold(f64::INFINITY, f64::min)
}

impl<N: Number> SectionData<N> {
    /// With no capacities for holes in its flanges, which take longer to find: see `with_holes`.
    pub fn of(member: &Member<N>) -> Self {
        let (sizes, steel, squash) = (&member.sizes, member.steel, member.squash);
        let or_zero = |number: Option<N>| number.unwrap_or(0.0.into());
        let shear_y =
            if member.section.family.has_one_axis() { member.shear_x } else { member.shear_y };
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
            distortion_length: or_zero(distortion_length(sizes)),
            gain_x: major_axis_gain(member, Axial::Compression),
            k_f: squash.k_f,
            alpha_b: squash.alpha_b,
            phi_ns: squash.phi_ns,
            phi_vv: or_zero(member.shear_x.map(|shear| shear.phi_vv)),
            phi_vvy: or_zero(shear_y.map(|shear| shear.phi_vv)),
            phi_mz: or_zero(
                shear::torsion(sizes, steel.fy).filter(|_| !member.may_buckle_in_torsion()),
            ),
            d_1: or_zero(sizes.web.map(|web| web.d1)),
            ..Self::of_shape(member)
        };
        data.read_sides(member);
        data.read_plates(member);
        data.read_bearings(member);
        data.read_legs(member);
        if let Some(Panel { f_yw, needs_stiffeners, welded, .. }) = Panel::of(member) {
            [data.f_yw, data.rho, data.q, data.joint] = [f_yw, welded.rho, welded.q, welded.joint];
            (data.is_welded, data.needs_stiffeners) = (true.into(), needs_stiffeners);
        }
        data
    }

    fn of_shape(member: &Member<N>) -> Self {
        let (section, shape) = (member.section, &member.section.shape);
        let is_i = matches!(shape, Shape::RolledI(_) | Shape::TaperI { .. } | Shape::WeldedI(_));
        Self {
            is_equal_i: (is_i && shape.is_doubly_symmetric()).into(),
            is_unequal_i: shape.unequal_girder().is_some().into(),
            is_channel: matches!(shape, Shape::Channel(_)).into(),
            is_tee: matches!(shape, Shape::Tee(_)).into(),
            wide_tee: section.is_wide_tee().into(),
            is_angle: section.family.is_angle().into(),
            is_tube: matches!(shape, Shape::Rectangular { .. }).into(),
            is_round: matches!(shape, Shape::Circular { .. } | Shape::Bar(Bar::Round { .. }))
                .into(),
            is_solid: section.family.is_bar().into(),
            has_one_axis: section.family.has_one_axis().into(),
            buckles: member.ways.iter().any(|way| way.lateral.is_some()).into(),
            higher_tier_x: is_higher_tier(member, Axis::X).into(),
            higher_tier_y: is_higher_tier(member, Axis::Y).into(),
            has_own_welds: (section.family == Family::PG).into(),
            took_supplied: (section.settled == Some(PropertyChoice::Supplied)).into(),
            took_computed: (section.settled == Some(PropertyChoice::Computed)).into(),
            ..Self::blank()
        }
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

    fn read_plates(&mut self, member: &Member<N>) {
        let (s, d_1) = (&member.sizes, self.d_1);
        let outstand = |b: N| (b - s.t_w) / 2.0;
        [self.t_f, self.t_w, self.flange_room, self.web_room] = match member.section.shape {
            Shape::WeldedI(girder) if !girder.has_equal_flanges() => {
                [s.t_f.max(s.t_f2), s.t_w, outstand(s.b.min(s.b_2)), d_1]
            }
            Shape::RolledI(_) | Shape::TaperI { .. } | Shape::WeldedI(_) | Shape::Tee(_) => {
                [s.t_f, s.t_w, outstand(s.b), d_1]
            }
            Shape::Channel(_) => [s.t_f, s.t_w, s.b - s.t_w, d_1],
            Shape::Angle { .. } => [s.t, s.t, s.b - s.t, s.d - s.t],
            Shape::Rectangular { .. } => [s.t, s.t, s.b - 2.0 * s.t, d_1],
            Shape::Circular { .. } => [s.t, s.t, s.d - 2.0 * s.t, s.d - 2.0 * s.t],
            Shape::Bar(Bar::Flat { .. }) => [s.t, s.t, s.d, s.d],
            Shape::Bar(Bar::Round { .. } | Bar::Square { .. }) => [s.d; 4],
        };
        if let Shape::Rectangular { .. } = member.section.shape {
            self.tube_width = s.b;
        }
        if let Some(Twister { x_o, y_o, plates, .. }) = Twister::of(member) {
            [self.x_o, self.y_o] = [x_o, y_o];
            [self.plate_area_a, self.plate_area_b, self.plate_area_c] = plates.map(|p| p.area);
            [self.plate_ratio_a, self.plate_ratio_b, self.plate_ratio_c] = plates.map(|p| p.ratio);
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
        [_, _, self.buckling_one_held, _] = of(Position::End, Held::One);
    }

    fn read_legs(&mut self, member: &Member<N>) {
        let [Some(p), Some(n)] = Leg::BOTH.map(|leg| LegAxis::along(leg, &member.sizes)) else {
            return;
        };
        let centroid = member.section.properties.centroid;
        [self.alpha, self.i_n, self.i_p] = [member.section.properties.alpha.into(), n.i_h, p.i_h];
        [self.n_l, self.p_b] = [centroid.x.into(), centroid.y.into()];
        let moduli = |is_held| {
            let each = Leg::BOTH.map(|leg| Elastic::of_angle(member, leg, is_held));
            each.map(|elastic| elastic.map_or(0.0.into(), |elastic| elastic.z))
        };
        [self.z_held_long, self.z_held_short] = moduli(true);
        [self.z_free_long, self.z_free_short] = moduli(false);
    }

    /// The same, with capacities for holes of this diameter in its flanges, or else of the
    /// standard one. With unequal flanges, both sides take the lesser.
    pub fn with_holes(mut self, member: &Member<N>, diameter: Option<f64>) -> Self {
        let standard = || standard_hole(&member.section.shape, 2).map(|(diameter, _)| diameter);
        let Some(diameter) = diameter.or_else(standard) else { return self };
        let moduli = |count| {
            let z_e =
                |whole| Some(holed(member, whole, FlangeHoles { count, diameter })?.bending.z_e);
            let about = |axis| least(member.ways_about(axis).map(z_e).collect::<Option<Vec<N>>>()?);
            about(Axis::X).zip(about(Axis::Y)).unwrap_or((0.0.into(), 0.0.into()))
        };
        self.d_hole = diameter.into();
        (self.z_ex_2h, self.z_ey_2h) = moduli(2);
        (self.z_ex_4h, self.z_ey_4h) = moduli(4);
        self
    }
}
