//! The whole check of a member under its design actions (Sections 5 to 8).

mod list;

pub use list::Check;

use super::inputs::Design;
use super::section_data::SectionData;
use crate::as4100::bearing::Bearing;
use crate::as4100::bending::section_moment;
use crate::as4100::combined::*;
use crate::as4100::compression::{Column, Squash, member_compression};
use crate::as4100::lateral::{Beam, member_moment};
use crate::as4100::{Axis, Way, loads, shear, tension};
use crate::expression::{Number, only_if, when};
use list::Demand::{Of, Sum};
use list::{List, unless_exhausted};

struct Case<'a, N: Number> {
    s: &'a SectionData<N>,
    d: &'a Design<N>,
    phi_msx: N,
    phi_msy: N,
    phi_mb: N,
    list: List<N>,
}

/// Those that may apply, simplest first. Where two sides differ, the weaker is compressed.
pub fn checks<N: Number>(s: &SectionData<N>, d: &Design<N>) -> Vec<Check<N>> {
    let (has_x, has_y) = (d.moment.above(0.0), d.moment_y.above(0.0));
    let beam = |way, z_e, i_w, beta_x| {
        let (m_s, phi_ms) = section_moment(way, s.f_y, z_e);
        Beam { way, m_s, phi_ms, buckles: s.buckles, i_y: s.i_y, j: s.j, i_w, beta_x }
    };
    let first = beam(Way::Top, s.z_ex_1, s.i_w_1, s.beta_x_1);
    let second = beam(Way::Bottom, s.z_ex_2, s.i_w_2, s.beta_x_2);
    let lateral = |beam| member_moment(beam, d.l_e, d.alpha_m).phi_mb;
    let phi_mb = only_if(has_x, || lateral(first).min(lateral(second)));
    let phi_msx = first.phi_ms.min(second.phi_ms);
    let (_, phi_msy) = section_moment(Way::Y, s.f_y, s.z_ey_1.min(s.z_ey_2));
    let mut list = List(Vec::new());
    list.add(("section moment x", "5.2"), has_x, || Of(d.moment, phi_msx));
    list.add(("member moment x", "5.6"), has_x, || Of(d.moment, phi_mb));
    list.add(("section moment y", "5.2"), has_y, || Of(d.moment_y, phi_msy));
    let wide_tee = has_y & s.wide_tee & d.l_e.above(0.0);
    list.add_gap(("member moment y", "5.6"), wide_tee, "this tee bends about its major axis");
    let mut case = Case { s, d, phi_msx, phi_msy, phi_mb, list };
    case.in_shear();
    case.in_compression();
    case.in_tension();
    let has_no_axial = !d.compression.above(0.0) & !d.tension.above(0.0);
    case.section_with(has_no_axial, 0.0.into(), GAIN.into());
    case.biaxial("8.4.5.1", has_no_axial, phi_mb, phi_msy);
    case.in_bearing();
    case.in_service();
    case.list.0
}

impl<N: Number> Case<'_, N> {
    fn in_shear(&mut self) {
        let (s, d) = (self.s, self.d);
        let (acts, is_covered) = (d.shear.above(0.0), s.phi_vv.above(0.0));
        self.list
            .add(("shear", "5.11"), acts, || Of(d.shear, s.phi_vv))
            .covered_if(is_covered, "an angle");
        // Beyond φM_s the moment check fails, so the shear keeps its least factor.
        let m = (d.moment / self.phi_msx).min(1.0);
        self.list.add(("shear with bending", "5.12.3"), acts & is_covered & m.above(0.0), || {
            Of(d.shear, shear::with_bending(s.phi_vv, m))
        });
    }

    fn in_compression(&mut self) {
        let (s, d, acts) = (self.s, self.d, self.d.compression.above(0.0));
        let squash = Squash { k_f: s.k_f, alpha_b: s.alpha_b, phi_ns: s.phi_ns };
        let column =
            |axis, r, l_e| member_compression(Column { axis, r, k: s.k, squash }, l_e).phi_nc;
        let (phi_ncx, phi_ncy) = (column(Axis::X, s.r_x, d.l_ex), column(Axis::Y, s.r_y, d.l_ey));
        self.list.add(("section compression", "6.2"), acts, || Of(d.compression, s.phi_ns));
        self.list.add(("member compression x", "6.3"), acts, || Of(d.compression, phi_ncx));
        self.list.add(("member compression y", "6.3"), acts, || Of(d.compression, phi_ncy));
        self.section_with(acts, d.compression / s.phi_ns, s.gain_x);
        let phi_mix = left_by_compression(self.phi_msx, d.compression / phi_ncx);
        let phi_miy = left_by_compression(self.phi_msy, d.compression / phi_ncy);
        let phi_mox = left_by_compression(self.phi_mb, d.compression / phi_ncy);
        let (with_x, with_y) = (acts & d.moment.above(0.0), acts & d.moment_y.above(0.0));
        self.list.add(("combined in-plane x", "8.4.2.2"), with_x, || Of(d.moment, phi_mix));
        self.list.add(("combined out-of-plane", "8.4.4.1"), with_x, || Of(d.moment, phi_mox));
        self.list.add(("combined in-plane y", "8.4.2.2"), with_y, || Of(d.moment_y, phi_miy));
        self.biaxial("8.4.5.1", acts, phi_mix.min(phi_mox), phi_miy);
    }

    fn in_tension(&mut self) {
        let (s, d, acts) = (self.s, self.d, self.d.tension.above(0.0));
        let phi_nt = tension::capacity(s.a_g, s.a_g, 1.0.into(), s.f_y, s.f_u).value;
        self.list.add(("tension", "7.2"), acts, || Of(d.tension, phi_nt));
        let (phi_mrx, phi_mry) = self.section_with(acts, d.tension / phi_nt, GAIN.into());
        let phi_mox = out_of_plane_in_tension(self.phi_mb, phi_mrx, d.tension / phi_nt);
        let with_x = acts & d.moment.above(0.0);
        self.list.add(("combined out-of-plane", "8.4.4.2"), with_x, || Of(d.moment, phi_mox));
        self.biaxial("8.4.5.2", acts, phi_mox, phi_mry);
    }

    /// Adds the checks of Clause 8.3, and returns φM_rx and φM_ry.
    fn section_with(&mut self, acts: N::Truth, n: N, gain: N) -> (N, N) {
        let Self { s, d, phi_msx, phi_msy, .. } = *self;
        let (m_x, m_y) = (d.moment, d.moment_y);
        let phi_mrx = reduced_about_x(Way::X, phi_msx, n, s.higher_tier_x, gain);
        let phi_mry = reduced_about_y(Way::Y, phi_msy, n, s.higher_tier_y, s.is_tube);
        let (with_x, with_y) = (acts & m_x.above(0.0), acts & m_y.above(0.0));
        self.list.add(("combined section x", "8.3.2"), with_x & n.above(0.0), || Of(m_x, phi_mrx));
        self.list.add(("combined section y", "8.3.3"), with_y & n.above(0.0), || Of(m_y, phi_mry));
        let higher = || unless_exhausted(phi_mrx, higher_biaxial(n, m_x / phi_mrx, m_y / phi_mry));
        let general = || general_biaxial(n, m_x / phi_msx, m_y / phi_msy);
        self.list.add(("biaxial section", "8.3.4"), with_x & with_y, || {
            Sum(when(s.higher_tier_x & s.higher_tier_y, higher, general))
        });
        (phi_mrx, phi_mry)
    }

    fn biaxial(&mut self, clause: &'static str, acts: N::Truth, phi_mx: N, phi_my: N) {
        let (m_x, m_y) = (self.d.moment, self.d.moment_y);
        self.list.add(("biaxial member", clause), acts & m_x.above(0.0) & m_y.above(0.0), || {
            Sum(unless_exhausted(phi_mx.min(phi_my), biaxial_member(m_x / phi_mx, m_y / phi_my)))
        });
    }

    fn in_bearing(&mut self) {
        let Self { s, d, phi_msx, .. } = *self;
        let pick = |end: N, within: N| N::choose(d.interior, within, end);
        let web = Bearing {
            yield_per_mm: pick(s.yield_end, s.yield_int),
            buckling_per_mm: pick(s.buckling_end, s.buckling_int),
            yield_spread: pick(s.yield_spread_end, s.yield_spread_int),
            buckling_spread: pick(s.buckling_spread_end, s.buckling_spread_int),
        };
        let (bears, is_covered) = (d.reaction.above(0.0), web.buckling_per_mm.above(0.0));
        let phi_rb = web.capacity(d.b_s).value;
        self.list
            .add(("web bearing", "5.13"), bears, || Of(d.reaction, phi_rb))
            .covered_if(is_covered, "no web");
        let together = bears & is_covered & s.is_tube & d.moment.above(0.0);
        self.list.add(("bearing with bending", "5.13.5"), together, || {
            let is_wide_and_stocky = d.b_s.at_least(s.tube_width) & (s.d_1 / s.t_w).at_most(30.0);
            Sum(tube_bearing_with_bending(
                d.reaction / phi_rb,
                d.moment / phi_msx,
                is_wide_and_stocky,
            ))
        });
    }

    fn in_service(&mut self) {
        let (s, d, acts) = (self.s, self.d, self.d.service_load.above(0.0));
        let most = loads::for_service(s.i_x, s.z_x, s.f_y, d.span, d.deflection_limit);
        let yields_first = !s.is_angle & most.second.below(most.first);
        self.list
            .add(("deflection", "3.5.3"), acts & !yields_first, || Of(d.service_load, most.first))
            .covered_if(!s.is_angle, "an angle sags about both its axes");
        let first_yield = ("first yield in service", "3.5.3");
        self.list.add(first_yield, acts & yields_first, || Of(d.service_load, most.second));
    }
}
