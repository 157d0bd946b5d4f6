//! Compression and tension, alone and with moments.

use super::bending::{biaxial, biaxial_section};
use super::list::Demand::{self, Of, Sum};
use super::list::{List, unless_exhausted};
use crate::as4100::combined::{biaxial_member, left_by_compression};
use crate::design::capacities::axial::Columns;
use crate::design::capacities::combined::Reduced;
use crate::design::case::Case;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step, when};
use crate::notation::Unit::KNm;

static TWISTING_WITH_BENDING: Caveat =
    Caveat::new(Unconfirmed, "our own use of φN_cz in place of φN_c in Clause 8.4");

pub fn in_compression<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { section: s, design: d, moments: m, bending, .. } = case;
    let Some(columns) = &case.columns else { return };
    let (force, acts) = (d.compression, d.compression.above(0.0));
    list.add(("section compression", "6.2"), acts, || Of(force, s.phi_ns));
    list.add(("member compression x", "6.3"), acts, || Of(force, columns.x.phi_nc));
    list.add(("member compression y", "6.3"), acts, || Of(force, columns.y.phi_nc));
    twisting(case, list, columns);

    let Some(left) = &case.in_compression else { return };
    let (with_x, with_y) = (acts & m.has_x, acts & m.has_y);
    of_section(case, list, acts, left);
    list.add(("combined in-plane x", "8.4.2.2"), with_x, || Of(m.x, left.phi_mix));
    list.add(("combined out-of-plane", "8.4.4.1"), with_x, || Of(m.x, left.phi_mox));
    list.add(("combined in-plane y", "8.4.2.2"), with_y, || Of(m.y, left.phi_miy));
    // Which axis of a CHS or SHS is called x must make no difference.
    let exchanged = with_y & s.has_one_axis;
    list.add(("combined out-of-plane y", "8.4.4.1"), exchanged, || Of(m.y, left.phi_moy));
    biaxial(case, list, ("8.4.5.1", acts), || {
        // Under a slight compression, the higher tier's φM_ox can pass φM_b itself.
        let phi_mox = when(left.phi_mox.above(bending.phi_mb), || bending.phi_mb, || left.phi_mox);
        let either = || step("8.4.5.1", "φM_cy", KNm, left.phi_miy.min(left.phi_moy));
        let phi_mcx = step("8.4.5.1", "φM_cx", KNm, left.phi_mix.min(phi_mox));
        [phi_mcx, when(s.has_one_axis, either, || left.phi_miy)]
    });
}

/// A check where AS 4100 asks for it, and advice wherever the check does not reach φN_cz.
fn twisting<N: Number>(case: &Case<N>, list: &mut List<N>, columns: &Columns<N>) {
    let Case { section: s, design: d, moments: m, bending, .. } = case;
    let with_bending = |phi_ncz: N| -> Demand<N> {
        let n = d.compression / phi_ncz;
        let left = |symbol, phi_m| {
            let left = left_by_compression(phi_m, n).resting_on(&TWISTING_WITH_BENDING);
            step("8.4", symbol, KNm, left)
        };
        let (m_x, m_y) =
            (m.x / left("φM_zx", bending.phi_mb), m.y / left("φM_zy", bending.phi_msy));
        let with_x = || when(m.has_y, || biaxial_member(m_x, m_y), || m_x);
        Sum(unless_exhausted(1.0 - n, when(m.has_x, with_x, || m_y)))
    };
    let (acts, is_bent) = (d.compression.above(0.0) & s.can_twist(), m.has_x | m.has_y);
    let Columns { phi_ncz, checks_twisting, twisting_capacity, .. } = *columns;
    let (alone, together) = (("twisting", "6.3.3"), ("twisting with bending", "8.4"));
    list.add(alone, acts & checks_twisting, || Of(d.compression, twisting_capacity));
    list.add(together, acts & checks_twisting & is_bent, || with_bending(twisting_capacity));
    let advises = acts & (!checks_twisting | phi_ncz.below(twisting_capacity));
    list.add(alone, advises, || Of(d.compression, phi_ncz)).advice();
    list.add(together, advises & is_bent, || with_bending(phi_ncz)).advice();
}

pub fn in_tension<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { design: d, moments: m, .. } = case;
    let Some(tie) = &case.tie else { return };
    let acts = d.tension.above(0.0);
    let has_room = d.holes.equals(0.0) | d.hole_diameter.below(tie.room);
    list.add(("tension", "7.2"), acts, || Of(d.tension, tie.phi_nt))
        .covered_if(has_room, "the hole is wider than the plate that it is in");

    let Some(left) = &case.in_tension else { return };
    of_section(case, list, acts, left);
    list.add(("combined out-of-plane", "8.4.4.2"), acts & m.has_x, || Of(m.x, left.phi_mox));
    biaxial(case, list, ("8.4.5.2", acts), || [left.phi_mox, left.phi_mry]);
}

/// Clause 8.3.
fn of_section<N: Number>(case: &Case<N>, list: &mut List<N>, acts: N::Truth, left: &Reduced<N>) {
    let m = &case.moments;
    list.add(("combined section x", "8.3.2"), acts & m.has_x, || Of(m.x, left.phi_mrx));
    list.add(("combined section y", "8.3.3"), acts & m.has_y, || Of(m.y, left.phi_mry));
    biaxial_section(case, list, acts, left.n, [left.phi_mrx, left.phi_mry]);
}
