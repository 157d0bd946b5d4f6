//! The moment capacities that an axial force leaves, and the moments that it amplifies.

use super::axial::{Columns, Tie};
use super::bending::Flexure;
use crate::as4100::combined::{self, GAIN, left_by_compression};
use crate::as4100::compression::buckling_load;
use crate::as4100::lateral::member_moment;
use crate::as4100::{Axis, Way};
use crate::design::inputs::Design;
use crate::design::lengths::{Diagram, Lengths};
use crate::design::section_data::SectionData;
use crate::expression::{Number, step, when};
use crate::notation::Unit::{KNm, Ratio};

/// Beyond this δ_b, Clause 4.4.1.2 asks for a second-order analysis.
const MOST_AMPLIFICATION: f64 = 1.4;

/// The design moments about the principal axes, second-order effects included.
#[derive(Clone, Copy, Debug)]
pub struct Moments<N: Number> {
    pub x: N,
    pub y: N,
    pub has_x: N::Truth,
    pub has_y: N::Truth,
    pub needs_analysis: N::Truth,
}

impl<N: Number> Moments<N> {
    pub fn of(
        s: &SectionData<N>,
        d: &Design<N>,
        diagram: &Diagram<N>,
        lengths: &Lengths<N>,
    ) -> Self {
        let has_x = d.moment.above(0.0) & d.along_leg.equals(0.0);
        let has_y = d.moment_y.above(0.0);
        let amplified = |axis: Axis,
                         (acts, moment): (N::Truth, N),
                         i,
                         l_e: N,
                         (has_beta_m, beta_m)| {
            let is_amplified = acts & d.amplify & d.compression.above(0.0) & l_e.above(0.0);
            if !N::may_hold(is_amplified) {
                return (moment, is_amplified);
            }
            let n = d.compression / buckling_load(axis, i, l_e);
            // A cantilever sways, so its end moments earn it nothing.
            let beta_m = N::choose(has_beta_m & !diagram.is_cantilever, beta_m, -1.0);
            let (delta_b, is_stable) = (combined::amplification(axis, n, beta_m), n.below(1.0));
            let second_order = step("4.4.2.2", format_args!("M*_{axis}2"), KNm, delta_b * moment);
            let is_beyond = !is_stable | delta_b.above(MOST_AMPLIFICATION);
            (N::choose(is_amplified & is_stable, second_order, moment), is_amplified & is_beyond)
        };
        let (x, beyond_x) =
            amplified(Axis::X, (has_x, d.moment), s.i_x, lengths.l_ex, (d.has_beta_m, d.beta_m));
        let (y, beyond_y) = amplified(
            Axis::Y,
            (has_y, d.moment_y),
            s.i_y,
            lengths.l_ey,
            (d.has_beta_my, d.beta_my),
        );
        Self { x, y, has_x, has_y, needs_analysis: beyond_x | beyond_y }
    }
}

/// Under a compression or a tension.
#[derive(Clone, Copy, Debug)]
pub struct Reduced<N> {
    /// N*/φN_s, or N*/φN_t.
    pub n: N,
    pub phi_mrx: N,
    pub phi_mry: N,
    /// In plane. In tension they are φM_rx and φM_ry.
    pub phi_mix: N,
    pub phi_miy: N,
    /// Out of plane. Only a section that is alike about both axes has a φM_oy below φM_iy.
    pub phi_mox: N,
    pub phi_moy: N,
}

fn of_section<N: Number>(s: &SectionData<N>, bending: &Flexure<N>, n: N, gain: N) -> [N; 2] {
    [
        combined::reduced_about_x(Way::X, bending.phi_msx, n, s.higher_tier_x, gain),
        combined::reduced_about_y(Way::Y, bending.phi_msy, n, s.higher_tier_y, s.is_tube),
    ]
}

impl<N: Number> Reduced<N> {
    pub fn by_compression(
        (s, d): (&SectionData<N>, &Design<N>),
        (diagram, lengths): (&Diagram<N>, &Lengths<N>),
        bending: &Flexure<N>,
        columns: &Columns<N>,
    ) -> Self {
        let n = step("8.3.2", "n", Ratio, d.compression / s.phi_ns);
        let [phi_mrx, phi_mry] = of_section(s, bending, n, s.gain_x);
        let (n_x, n_y) = (d.compression / columns.x.phi_nc, d.compression / columns.y.phi_nc);
        let is_whole = s.k_f.at_least(1.0);
        let in_plane = |symbol, is_higher: N::Truth, [phi_ms, phi_mr, n, beta_m]: [N; 4]| {
            let higher = || combined::higher_in_plane(phi_ms, phi_mr, n, beta_m);
            let general = || left_by_compression(phi_ms, n);
            step("8.4.2.2", symbol, KNm, when(is_higher & is_whole, higher, general))
        };
        let about_x = [bending.phi_msx, phi_mrx, n_x, d.beta_m];
        let about_y = [bending.phi_msy, phi_mry, n_y, d.beta_my];
        let phi_mix = in_plane("φM_ix", d.has_beta_m & s.higher_tier_x, about_x);
        let phi_miy = in_plane("φM_iy", d.has_beta_my & s.higher_tier_y, about_y);

        let is_eligible = s.is_equal_i & s.higher_tier_x & is_whole;
        let is_higher = is_eligible & diagram.end_moments_alone & diagram.both_ends_resist_twist;
        let higher = || {
            let uniform = member_moment(bending.beams[0], lengths.l_e, 1.0.into()).phi_mb;
            let phi_mbo = step("8.4.4.1", "φM_bo", KNm, uniform.case("with α_m = 1"));
            let n_z = d.compression / (N::PHI * s.twister().torsional_load(lengths.l_ez));
            combined::higher_out_of_plane(phi_mbo, phi_mrx, [n_y, n_z], diagram.ratio)
        };
        let phi_mox = when(is_higher, higher, || left_by_compression(bending.phi_mb, n_y));
        let as_about_x =
            || step("8.4.4.1", "φM_oy", KNm, left_by_compression(bending.phi_msy, n_x));
        Self {
            n,
            phi_mrx,
            phi_mry,
            phi_mix,
            phi_miy,
            phi_mox: step("8.4.4.1", "φM_ox", KNm, phi_mox),
            phi_moy: when(s.has_one_axis, as_about_x, || phi_miy),
        }
    }

    pub fn by_tension(
        s: &SectionData<N>,
        d: &Design<N>,
        bending: &Flexure<N>,
        tie: &Tie<N>,
    ) -> Self {
        let n = step("8.3.2", "n", Ratio, tie.share);
        let [phi_mrx, phi_mry] = of_section(s, bending, n, GAIN.into());
        // A hole raises N*/φN_t, but does nothing to steady the member.
        let steadying = d.tension / tie.phi_nt_whole;
        let phi_mox = combined::out_of_plane_in_tension(bending.phi_mb, phi_mrx, steadying);
        Self { n, phi_mrx, phi_mry, phi_mix: phi_mrx, phi_miy: phi_mry, phi_mox, phi_moy: phi_mry }
    }
}
