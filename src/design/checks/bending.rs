//! Moments, alone and about both axes.

use super::list::Demand::{Of, Sum};
use super::list::{List, unless_exhausted};
use crate::as4100::combined::{biaxial_member, general_biaxial, higher_biaxial};
use crate::design::case::Case;
use crate::expression::{Number, when};

pub fn alone<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { section: s, design: d, moments: m, bending, lengths, .. } = case;
    list.add_gap(
        ("holes in the flange", "5.2.6"),
        !bending.covers_holes,
        "it needs an I whose flanges have room for them, and their diameter if it has no \
         standard hole",
    );
    list.add_gap(
        ("effective length", "5.6.3"),
        d.moment.above(0.0) & case.lacks_k_t(),
        "the standard has no k_t for partial restraint of this shape",
    );
    list.add_gap(
        ("moment amplification", "4.4.2.2"),
        m.needs_analysis,
        "δ_b is over 1.4, so the frame needs a second-order analysis",
    );
    list.add(("section moment x", "5.2"), m.has_x, || Of(m.x, bending.phi_msx));
    // In tension alone, φM_ox of Clause 8.4.4.2 takes the place of φM_b.
    let is_steadied = d.tension.above(0.0) & !d.compression.above(0.0);
    list.add(("member moment x", "5.6"), m.has_x & !is_steadied, || Of(m.x, bending.phi_mb));
    list.add(("section moment y", "5.2"), m.has_y, || Of(m.y, bending.phi_msy));
    list.add_gap(
        ("member moment y", "5.6"),
        m.has_y & s.wide_tee & lengths.l_e.above(0.0),
        "this tee bends about its major axis, and can buckle laterally by no rule given here",
    );
}

/// With no axial force.
pub fn about_both_axes<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { design: d, bending, .. } = case;
    let acts = !d.compression.above(0.0) & !d.tension.above(0.0);
    biaxial_section(case, list, acts, 0.0.into(), [bending.phi_msx, bending.phi_msy]);
    biaxial(case, list, ("8.4.5.1", acts), || [bending.phi_mb, bending.phi_msy]);
}

/// Clause 8.3.4, where an axial force of `n` times its capacity leaves φM_rx and φM_ry.
pub fn biaxial_section<N: Number>(
    case: &Case<N>,
    list: &mut List<N>,
    acts: N::Truth,
    n: N,
    [phi_mrx, phi_mry]: [N; 2],
) {
    let Case { section: s, moments: m, bending, .. } = case;
    list.add(("biaxial section", "8.3.4"), acts & m.has_x & m.has_y, || {
        let higher = || {
            unless_exhausted(phi_mrx.min(phi_mry), higher_biaxial(n, m.x / phi_mrx, m.y / phi_mry))
        };
        let general = || general_biaxial(n, m.x / bending.phi_msx, m.y / bending.phi_msy);
        Sum(when(s.higher_tier_x & s.higher_tier_y, higher, general))
    });
}

/// Clause 8.4.5, from the member's capacity about each axis.
pub fn biaxial<N: Number>(
    case: &Case<N>,
    list: &mut List<N>,
    (clause, acts): (&'static str, N::Truth),
    capacities: impl FnOnce() -> [N; 2],
) {
    let m = &case.moments;
    list.add(("biaxial member", clause), acts & m.has_x & m.has_y, || {
        let [phi_mx, phi_my] = capacities();
        Sum(unless_exhausted(phi_mx.min(phi_my), biaxial_member(m.x / phi_mx, m.y / phi_my)))
    });
}
