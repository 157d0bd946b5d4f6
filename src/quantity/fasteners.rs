//! The quantities of bolts, plies, welds and their groups.

use super::Kind::{Capacity, Demand, Given, Property};
use super::registry::{Registry, Spec};
use super::{Argument, Subject};
use crate::as4100::bolts::{self, Bolt, Hole, Spacing, Threads};
use crate::as4100::{Working, welds};
use crate::notation::Unit::{KN, KNPerMm, MPa, Mm, Mm2, Ratio};

/// Evaluates `$body` where the subject matches `$pattern`.
macro_rules! of {
    ($pattern:pat, |$at:pat_param, $w:pat_param| $body:expr) => {
        move |subject: &Subject, case: super::Case, $w: &mut Working| {
            let ($pattern, $at) = (subject, case.at) else { return None };
            Option::<f64>::from($body)
        }
    };
}

pub fn declare(r: &mut Registry) {
    single_bolts(r);
    spacings_and_plies(r);
    single_welds(r);
    groups(r);
}

fn single_bolts(r: &mut Registry) {
    let mut add = |spec: Spec, evaluate: fn(&Bolt, f64, &mut Working) -> Option<f64>| {
        r.add(spec, of!(Subject::Bolt(bolt), |at, w| evaluate(bolt, at, w)));
    };
    let capacity =
        |name, symbol, clause, title| Capacity.named(name, symbol, KN, title).clause(clause);
    add(Given.named("fuf", "f_uf", MPa, "Tensile strength of a bolt"), |b, _, w| {
        Some(w.given("f_uf", MPa, b.f_uf, "bolt class"))
    });
    add(Given.named("Nti", "N_ti", KN, "Least bolt tension at installation"), |b, _, w| {
        b.installed_tension(w)
    });
    add(
        capacity("phiNtf", "φN_tf", "9.2.2.2", "Design capacity of a bolt in tension"),
        |b, _, w| Some(b.tension(w)),
    );
    add(
        capacity("phiNti", "φN_ti", "9.2.3.3", "Design service tension of a friction bolt"),
        |b, _, w| b.service_tension(w),
    );
    let slip = capacity(
        "phiVsf_t",
        "V_sf",
        "9.2.3.3",
        "Design slip capacity with tension, for μ = 0.35 and a standard hole",
    );
    add(slip.against(Argument::SERVICE_TENSION), |b, n, w| b.slip_with_tension(n, w));

    for (letter, threads, words) in
        [("n", Threads::Included, "in"), ("x", Threads::Excluded, "out of")]
    {
        let (name, symbol) = (format!("phiVf{letter}"), format!("φV_f{letter}"));
        let title = format!("Design capacity of a bolt in single shear, threads {words} the plane");
        let spec = Capacity.named(&name, &symbol, KN, &title).clause("9.2.2.1");
        r.add(spec, of!(Subject::Bolt(bolt), |_, w| bolt.shear(threads, w)));
        let (name, title) = (format!("{name}_t"), format!("{title}, with tension"));
        let spec = Capacity
            .named(&name, "V_f", KN, &title)
            .clause("9.2.2.3")
            .against(Argument::BOLT_TENSION);
        r.add(spec, of!(Subject::Bolt(bolt), |n, w| bolt.shear_with_tension(threads, n, w)));
    }
    for (name, hole, words) in [
        ("phiVsf", Hole::Standard, "a standard hole"),
        ("phiVsf_oversize", Hole::Oversize, "an oversize hole or short slot"),
        ("phiVsf_long", Hole::LongSlot, "a long slot"),
    ] {
        let title = format!("Design slip capacity of one interface, in {words}");
        let spec = Capacity
            .named(name, "φV_sf", KN, &title)
            .clause("9.2.3.1")
            .against(Argument::SLIP_FACTOR);
        r.add(spec, of!(Subject::Bolt(bolt), |mu, w| bolt.slip(mu, hole, w)));
    }
}

fn spacings_and_plies(r: &mut Registry) {
    let stress_area = Property.named("As", "A_s", Mm2, "Tensile stress area");
    r.add(
        stress_area,
        of!(Subject::BoltSize(size), |_, w| w.given("A_s", Mm2, size.a_s, "tensile stress area")),
    );
    r.add(
        Property.named("Ac", "A_c", Mm2, "Core area"),
        of!(Subject::BoltSize(size), |_, w| w.given("A_c", Mm2, size.a_c, "core area")),
    );
    let hole = Given.named("dh", "d_h", Mm, "Diameter of a standard hole");
    r.add(
        hole,
        of!(Subject::BoltSize(size), |_, w| w.given("d_h", Mm, size.hole(), "standard hole")),
    );
    for (name, symbol, spacing, title) in [
        ("pitch", "s_p", Spacing::Pitch, "Least pitch"),
        (
            "edge_sheared",
            "a_e",
            Spacing::ShearedEdge,
            "Least distance to a sheared or hand-cut edge",
        ),
        (
            "edge_machined",
            "a_e",
            Spacing::MachineCutEdge,
            "Least distance to a machine-cut or sawn edge",
        ),
        ("edge_rolled", "a_e", Spacing::RolledEdge, "Least distance to a rolled edge"),
    ] {
        r.add(
            Demand.named(name, symbol, Mm, title).clause("9.5"),
            of!(Subject::BoltSize(size), |_, w| size.least(spacing, w)),
        );
    }
    let bearing =
        Capacity.named("phiVb", "φV_b", KN, "Design bearing capacity of a ply").clause("9.2.2.4");
    r.add(
        bearing.against(Argument::BOLT_DIAMETER),
        of!(Subject::Ply(ply), |d_f, w| ply.bearing(d_f, w)),
    );
    let tear_out =
        Capacity.named("phiVp", "φV_p", KN, "Design tear-out capacity of a ply").clause("9.2.2.4");
    r.add(
        tear_out.against(Argument::EDGE_DISTANCE),
        of!(Subject::Ply(ply), |a_e, w| ply.tear_out(a_e, w)),
    );
}

fn single_welds(r: &mut Registry) {
    r.add(
        Property.named("tt", "t_t", Mm, "Design throat thickness"),
        of!(Subject::Weld(weld), |_, w| weld.throat(w)),
    );
    let phi_vw = Capacity
        .named("phivw", "φv_w", KNPerMm, "Design capacity of a weld, for each mm")
        .clause("9.6");
    r.add(phi_vw, |subject, _, w| match subject {
        Subject::Weld(weld) => Some(weld.capacity(w)),
        Subject::CompleteButt(weld, _) => Some(weld.shear(w)),
        _ => None,
    });
    let thin = Capacity.named(
        "phivw_thin",
        "φv_w",
        KNPerMm,
        "Design capacity of a fillet along an RHS wall under 3 mm",
    );
    r.add(thin.clause("9.6"), of!(Subject::Weld(weld), |_, w| weld.along_thin_wall(w)));
    let across = Capacity.named(
        "phinw",
        "φn_w",
        KNPerMm,
        "Design capacity of a complete penetration butt weld in tension",
    );
    r.add(across.clause("9.6"), of!(Subject::CompleteButt(weld, _), |_, w| weld.tension(w)));
}

fn groups(r: &mut Registry) {
    let of_bolts = Property.named("Cb", "C_b", Ratio, "Bolt group coefficient").clause("9.3.1");
    r.add(
        of_bolts.against(Argument::ECCENTRICITY),
        of!(Subject::BoltGroup(group), |e, w| group.coefficient(e, w)),
    );
    let of_welds = Property.named("Cw", "C_w", Mm, "Weld group coefficient").clause("9.7.1");
    r.add(
        of_welds.against(Argument::ECCENTRICITY),
        of!(Subject::WeldGroup(group), |e, w| group.coefficient(e, w)),
    );
    let centroid =
        Property.named("xw", "x_L", Mm, "From a weld group's vertical line to its centroid");
    r.add(centroid, of!(Subject::WeldGroup(group), |_, w| group.centroid(w)));
    let bolted = Property
        .named("kr_bolts", "k_r", Ratio, "Reduction factor for a long bolted lap joint")
        .clause("9.2.2.1");
    r.add(
        bolted.against(Argument::JOINT_LENGTH),
        of!(Subject::LapJoint, |l_j, w| bolts::lap_factor(l_j, w)),
    );
    let welded = Property
        .named("kr_welds", "k_r", Ratio, "Reduction factor for a long welded lap joint")
        .clause("9.6.3.10");
    r.add(
        welded.against(Argument::WELD_LENGTH),
        of!(Subject::LapJoint, |l_w, w| welds::lap_factor(l_w, w)),
    );
}
