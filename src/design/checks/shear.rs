//! Shear, bearing and torsion, alone and with the other actions.

use super::list::Demand::{Of, Sum};
use super::list::List;
use crate::as4100::combined::tube_bearing_with_bending;
use crate::as4100::shear::with_bending;
use crate::design::case::Case;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step, when};
use crate::notation::Unit::{KN, Ratio};

static WITH_AXIAL_FORCE: Caveat = Caveat::new(
    Unconfirmed,
    "our own extension of Clause 5.12.3 to all the normal stress on the section",
);
static WITH_TORSION: Caveat =
    Caveat::new(Unconfirmed, "our own linear sum of torsion and the other actions");

/// Up to this share of φM_s, a moment leaves the shear capacity whole.
const FREE_MOMENT: f64 = 0.75;

/// The shears in the web and along the flanges, and whether each acts. A round or solid section
/// has one, their resultant.
fn shears<N: Number>(case: &Case<N>) -> [(N::Truth, N); 2] {
    let Case { section: s, design: d, .. } = case;
    let (bears, has_y) = (d.reaction.above(0.0), d.shear_y.above(0.0));
    let with_reaction = || {
        let half = (d.reaction / 2.0).case("at least half of R* goes to one side");
        let least = N::choose(d.interior, half, d.reaction.case("an end reaction is a shear"));
        step("5.11.1", "V*_w", KN, d.shear.max(least))
    };
    let in_web = when(bears, with_reaction, || d.shear);
    let is_resultant = (s.is_round | s.is_solid) & has_y;
    let resultant = || step("5.11.1", "V*_r", KN, (in_web.squared() + d.shear_y.squared()).sqrt());
    [
        (d.shear.above(0.0) | bears | is_resultant, when(is_resultant, resultant, || in_web)),
        (has_y & !is_resultant, d.shear_y),
    ]
}

pub fn in_both_directions<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { section: s, design: d, .. } = case;
    let is_legal = s.has_legal_web(d);
    list.add_gap(
        ("web slenderness", "5.10"),
        d.has_actions() & !is_legal,
        "the web needs stiffeners: give a spacing at which Table 20.1 has a φV_v",
    );
    let [along_web, along_flanges] = shears(case);
    if !N::may_hold(along_web.0 | along_flanges.0) {
        return;
    }
    let of_moments = case.share_of_section_moments();
    // A moment about y does not stress a web that lies on that axis.
    let web_is_on_y = s.is_equal_i | s.is_unequal_i | s.is_tee;
    let in_web = when(web_is_on_y, || case.share_of_major_moment(), || of_moments);
    let of_all = of_moments + case.axial_share(|| s.phi_ns);
    let [phi_vv, phi_vvy] = s.shear_capacities(d);
    let directions = [
        (["shear", "shear with bending", "shear with all actions"], along_web, phi_vv, in_web),
        (
            ["shear y", "shear y with bending", "shear y with all actions"],
            along_flanges,
            phi_vvy,
            of_moments,
        ),
    ];
    for ([alone, with_moment, with_all], (acts, shear), phi_vv, m) in directions {
        let acts = acts & is_legal;
        list.add((alone, "5.11"), acts, || Of(shear, phi_vv));
        // Beyond φM_s the moment check fails, so the shear keeps its least factor.
        let reduced = |m: N| with_bending(phi_vv, step("5.12.3", "m", Ratio, m.min(1.0)));
        list.add((with_moment, "5.12.3"), acts & m.above(0.0), || Of(shear, reduced(m)));
        let matters = acts & of_all.above(m.max(FREE_MOMENT)) & m.below(1.0);
        list.add((with_all, ""), matters, || {
            Of(shear, reduced(of_all.resting_on(&WITH_AXIAL_FORCE)))
        })
        .advice();
    }
}

pub fn in_bearing<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { section: s, design: d, moments: m, .. } = case;
    let bears = d.reaction.above(0.0);
    if !N::may_hold(bears) {
        return;
    }
    let (is_covered, phi_rb) = s.bearing(d, d.interior);
    list.add(("web bearing", "5.13"), bears, || Of(d.reaction, phi_rb.value)).covered_if(
        is_covered,
        "the method covers an I or channel whose web needs no stiffeners, and an RHS or SHS with both flanges held",
    );
    let together = bears & is_covered & s.is_tube & (m.has_x | m.has_y);
    list.add(("bearing with bending", "5.13.5"), together, || {
        let is_wide_and_stocky = d.b_s.at_least(s.tube_width) & (s.d_1 / s.t_w).at_most(30.0);
        let r = step("5.13.5", "r", Ratio, d.reaction / phi_rb.value);
        let m = step("5.13.5", "m", Ratio, case.share_of_section_moments());
        Sum(tube_bearing_with_bending(r, m, is_wide_and_stocky))
    });
}

pub fn in_torsion<N: Number>(case: &Case<N>, list: &mut List<N>) {
    let Case { section: s, design: d, .. } = case;
    let (twists, is_covered) = (d.torsion.above(0.0), s.phi_mz.above(0.0));
    if !N::may_hold(twists) {
        return;
    }
    list.add(("torsion", ""), twists, || Of(d.torsion, s.phi_mz)).covered_if(
        is_covered,
        "the method covers only a hollow section whose wall is not slender",
    );
    let normal = case.axial_share(|| case.least_in_compression()) + case.share_of_member_moments();
    let share = |acts: N::Truth, action: N, capacity: N| N::choose(acts, action / capacity, 0.0);
    let [(has_v, v), (has_v_y, v_y)] = shears(case);
    let shear = share(has_v, v, s.phi_vv).max(share(has_v_y, v_y, s.phi_vvy));
    let others = step("", "u_o", Ratio, normal.max(shear));
    list.add(("torsion with other actions", ""), twists & is_covered & others.above(0.0), || {
        Sum((d.torsion / s.phi_mz + others).resting_on(&WITH_TORSION))
    });
}
