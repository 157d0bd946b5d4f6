//! The capacities in compression, twisting included, and in tension.

use crate::as4100::Axis;
use crate::as4100::compression::{Column, MemberCompression, Squash, member_compression};
use crate::as4100::tension::{self, BY_ONE_LEG, BY_SHORT_LEG};
use crate::as4100::twisting::{Plates, Twister};
use crate::design::choices::{Choice, Leg, Plate};
use crate::design::inputs::Design;
use crate::design::lengths::Lengths;
use crate::design::section_data::SectionData;
use crate::expression::{Caveat, Number, Standing, only_if, step, when};
use crate::notation::Unit::{KN, M, Mm, Mm2, Ratio};

static BRACE_DOES_NO_HARM: Caveat = Caveat::new(
    Standing::Unconfirmed,
    "our own rule that a braced channel carries no less than it would unbraced",
);

impl<N: Number> SectionData<N> {
    pub fn column(&self, axis: Axis) -> Column<N> {
        let squash = Squash { k_f: self.k_f, alpha_b: self.alpha_b, phi_ns: self.phi_ns };
        Column { axis, r: if axis == Axis::X { self.r_x } else { self.r_y }, k: self.k, squash }
    }

    pub fn twister(&self) -> Twister<N> {
        let Self { f_y, phi_ns, a_g, r_x, r_y, x_o, y_o, j, i_w_1, i_w_2, .. } = *self;
        let i_w = when(self.is_unequal_i, || i_w_1.min(i_w_2), || i_w_1);
        let plates = [
            Plates { area: self.plate_area_a, ratio: self.plate_ratio_a },
            Plates { area: self.plate_area_b, ratio: self.plate_ratio_b },
            Plates { area: self.plate_area_c, ratio: self.plate_ratio_c },
        ];
        Twister { f_y, phi_ns, a_g, r_x, r_y, x_o, y_o, j, i_w, plates }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Columns<N: Number> {
    pub x: MemberCompression<N>,
    pub y: MemberCompression<N>,
    pub phi_ncz: N,
    /// Whether twisting is a check, and the capacity that it is checked against.
    pub checks_twisting: N::Truth,
    pub twisting_capacity: N,
}

impl<N: Number> Columns<N> {
    pub fn of(s: &SectionData<N>, d: &Design<N>, lengths: &Lengths<N>) -> Self {
        let Lengths { l_ex, l_ey, l_ez, .. } = *lengths;
        let phi_ncz = only_if(s.can_twist(), || s.twister().capacity([l_ex, l_ey, l_ez]));
        let is_braced_channel = s.is_channel & (l_ey.below(l_ex) | l_ey.below(l_ez));
        let or_unbraced = || {
            let longest = step("6.3.3", "l_max", M, l_ex.max(l_ez));
            let unbraced = member_compression(s.column(Axis::Y), longest).phi_nc;
            let floor = unbraced.case("unbraced, it would carry this");
            step("6.3.3", "φN_czb", KN, phi_ncz.max(floor).resting_on(&BRACE_DOES_NO_HARM))
        };
        Self {
            x: member_compression(s.column(Axis::X), l_ex),
            y: member_compression(s.column(Axis::Y), l_ey),
            phi_ncz,
            checks_twisting: s.is_unequal_i | is_braced_channel | (d.twisting & s.can_twist()),
            twisting_capacity: when(is_braced_channel & !d.twisting, or_unbraced, || phi_ncz),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Tie<N: Number> {
    pub phi_nt: N,
    /// N*/φN_t, or 1 where the holes leave nothing.
    pub share: N,
    /// With no holes and k_t = 1.
    pub phi_nt_whole: N,
    /// The clear width of the plate that has the holes.
    pub room: N,
}

impl<N: Number> Tie<N> {
    pub fn of(s: &SectionData<N>, d: &Design<N>) -> Self {
        let by_short_leg = Leg::Short.is(d.through_leg) & s.flange_room.below(s.web_room);
        let usual = || {
            let by_one_leg = N::choose(
                by_short_leg,
                N::from(BY_SHORT_LEG).case("by the short leg"),
                N::from(BY_ONE_LEG).case("by one leg"),
            );
            let concentric = N::from(1.0).case("concentric");
            step("7.3", "k_t", Ratio, N::choose(d.through_leg.above(0.0), by_one_leg, concentric))
        };
        let k_t = when(d.tie_k_t.above(0.0), || d.tie_k_t, usual);

        let (in_web, in_flange) = (Plate::Web.is(d.holes_in), Plate::Flange.is(d.holes_in));
        let on_path = || {
            let thickest = || step("7.2", "t_h", Mm, s.t_f.max(s.t_w).case("the thickest plate"));
            let either = || when(s.t_f.equals(s.t_w), || s.t_f, thickest);
            let t = when(in_web, || s.t_w, || when(in_flange, || s.t_f, either));
            tension::lost_to_holes(t, d.holes, d.hole_diameter, d.stagger)
        };
        let in_flanges = || {
            let d_h = when(d.hole_diameter.above(0.0), || d.hole_diameter, || s.d_hole);
            d.flange_holes * d_h * s.t_f
        };
        let (has_path, is_holed) = (d.holes.above(0.0), d.flange_holes.above(0.0));
        let with_path = || when(is_holed, || on_path().max(in_flanges()), on_path);
        let net = || s.a_g - when(has_path, with_path, in_flanges);
        let a_n =
            step("7.2", "A_n", Mm2, when(has_path | is_holed, net, || s.a_g.case("no holes")));

        let phi_nt = tension::capacity(s.a_g, a_n, k_t, s.f_y, s.f_u).value;
        let whole = || {
            let whole = tension::capacity(s.a_g, s.a_g, 1.0.into(), s.f_y, s.f_u).value;
            step("7.2", "φN_to", KN, whole.case("with no holes and k_t = 1"))
        };
        let is_weakened = has_path | is_holed | k_t.below(1.0);
        let is_by_short_leg = s.is_angle & (by_short_leg | k_t.at_most(BY_SHORT_LEG));
        let widest = N::choose(in_web, s.web_room, s.web_room.max(s.flange_room));
        Self {
            phi_nt,
            share: N::choose(phi_nt.above(0.0), d.tension / phi_nt, 1.0),
            phi_nt_whole: when(is_weakened, whole, || phi_nt),
            room: N::choose(is_by_short_leg | (in_flange & !s.is_angle), s.flange_room, widest),
        }
    }
}
