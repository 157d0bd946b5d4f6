//! The quantities of bolts, plies, welds and their groups.

use super::argument::Argument;
use super::definition::Kind::{Capacity, Demand, Given, Property};
use super::registry::{Registry, Spec, of};
use super::subject::Subject;
use crate::as4100::bolts::{self, Bolt, Hole, Spacing, USUAL_SLIP_FACTOR};
use crate::as4100::welds::{self, Category, WeldSize};
use crate::expression::Number;
use crate::notation::Unit::{KN, KNPerMm, MPa, Mm, Mm2, Ratio};

pub fn declare<N: Number>(r: &mut Registry<N>) {
    single_bolts(r);
    spacings_and_plies(r);
    single_welds(r);
    groups(r);
}

fn single_bolts<N: Number>(r: &mut Registry<N>) {
    let mut add = |spec: Spec, evaluate: fn(&Bolt, N) -> Option<N>| {
        r.add(spec, of!(Subject::Bolt(bolt), |at| evaluate(bolt, at)?));
    };
    let capacity =
        |name, symbol, clause, title| Capacity.named(name, symbol, KN, title).clause(clause);
    add(Given.named("fuf", "f_uf", MPa, "Tensile strength of a bolt"), |b, _| Some(b.shank().f_uf));
    add(Given.named("Nti", "N_ti", KN, "Least bolt tension at installation"), |b, _| {
        b.installed_tension()
    });
    add(capacity("phiNtf", "φN_tf", "9.2.2.2", "Design capacity of a bolt in tension"), |b, _| {
        Some(b.shank().tension())
    });
    add(
        capacity("phiNti", "φN_ti", "9.2.3.3", "Design service tension of a friction bolt"),
        |b, _| b.service_tension(),
    );
    let slip = capacity(
        "phiVsf_t",
        "V_sf",
        "9.2.3.3",
        "Design slip capacity with tension, for μ = 0.35 and a standard hole",
    );
    add(slip.against(Argument::SERVICE_TENSION), |b, n| {
        let mu = Argument::SLIP_FACTOR.given(USUAL_SLIP_FACTOR);
        Some(bolts::slip_with_tension(
            bolts::slip(mu, b.service_tension()?, Hole::Standard.k_h()),
            n,
        ))
    });

    for (letter, has_threads, words) in [("n", true, "in"), ("x", false, "out of")] {
        let shear = move |bolt: &Bolt| bolt.shank::<N>().shear(has_threads.into());
        let (name, symbol) = (format!("phiVf{letter}"), format!("φV_f{letter}"));
        let title = format!("Design capacity of a bolt in single shear, threads {words} the plane");
        let spec = Capacity.named(&name, &symbol, KN, &title).clause("9.2.2.1");
        r.add(spec, of!(Subject::Bolt(bolt), |_| shear(bolt)));
        let (name, title) = (format!("{name}_t"), format!("{title}, with tension"));
        let spec = Capacity
            .named(&name, "V_f", KN, &title)
            .clause("9.2.2.3")
            .against(Argument::BOLT_TENSION);
        r.add(spec, of!(Subject::Bolt(bolt), |n| bolts::shear_with_tension(shear(bolt), n)));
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
        r.add(
            spec,
            of!(Subject::Bolt(bolt), |mu| bolts::slip(mu, bolt.service_tension()?, hole.k_h())),
        );
    }
}

fn spacings_and_plies<N: Number>(r: &mut Registry<N>) {
    let stress_area = Property.named("As", "A_s", Mm2, "Tensile stress area");
    r.add(
        stress_area,
        of!(Subject::BoltSize(size), |_| N::given("A_s", Mm2, size.a_s, "tensile stress area")),
    );
    r.add(
        Property.named("Ac", "A_c", Mm2, "Core area"),
        of!(Subject::BoltSize(size), |_| N::given("A_c", Mm2, size.a_c, "core area")),
    );
    let hole = Given.named("dh", "d_h", Mm, "Diameter of a standard hole");
    r.add(
        hole,
        of!(Subject::BoltSize(size), |_| N::given("d_h", Mm, size.hole(), "standard hole")),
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
            of!(Subject::BoltSize(size), |_| spacing.least(size.diameter())),
        );
    }
    let bearing =
        Capacity.named("phiVb", "φV_b", KN, "Design bearing capacity of a ply").clause("9.2.2.4");
    r.add(
        bearing.against(Argument::BOLT_DIAMETER),
        of!(Subject::Ply(ply), |d_f| ply.given().bearing(d_f)),
    );
    let tear_out =
        Capacity.named("phiVp", "φV_p", KN, "Design tear-out capacity of a ply").clause("9.2.2.4");
    r.add(
        tear_out.against(Argument::EDGE_DISTANCE),
        of!(Subject::Ply(ply), |a_e| ply.given().tear_out(a_e)),
    );
}

fn single_welds<N: Number>(r: &mut Registry<N>) {
    r.add(
        Property.named("tt", "t_t", Mm, "Design throat thickness"),
        of!(Subject::Weld(weld), |_| weld.throat()),
    );
    let phi_vw = Capacity
        .named("phivw", "φv_w", KNPerMm, "Design capacity of a weld, for each mm")
        .clause("9.6");
    r.add(phi_vw, |subject, _| match subject {
        Subject::Weld(weld) => Some(weld.capacity::<N>(false)),
        Subject::CompleteButt(weld, _) => Some(weld.shear()),
        _ => None,
    });
    let thin = Capacity.named(
        "phivw_thin",
        "φv_w",
        KNPerMm,
        "Design capacity of a fillet along an RHS wall under 3 mm",
    );
    r.add(thin.clause("9.6"), |subject, _| {
        let Subject::Weld(weld) = subject else { return None };
        let applies = weld.category == Category::SP && matches!(weld.size, WeldSize::Fillet(_));
        applies.then(|| weld.capacity::<N>(true))
    });
    let across = Capacity.named(
        "phinw",
        "φn_w",
        KNPerMm,
        "Design capacity of a complete penetration butt weld in tension",
    );
    r.add(across.clause("9.6"), of!(Subject::CompleteButt(weld, _), |_| weld.tension()));
}

fn groups<N: Number>(r: &mut Registry<N>) {
    let of_bolts = Property.named("Cb", "C_b", Ratio, "Bolt group coefficient").clause("9.3.1");
    r.add(
        of_bolts.against(Argument::ECCENTRICITY),
        of!(Subject::BoltGroup(group), |e| group.coefficient(e)),
    );
    let of_welds = Property.named("Cw", "C_w", Mm, "Weld group coefficient").clause("9.7.1");
    r.add(
        of_welds.against(Argument::ECCENTRICITY),
        of!(Subject::WeldGroup(group), |e| group.coefficient(e)),
    );
    let centroid =
        Property.named("xw", "x_L", Mm, "From a weld group's vertical line to its centroid");
    r.add(centroid, of!(Subject::WeldGroup(group), |_| group.centroid()));
    let bolted = Property
        .named("kr_bolts", "k_r", Ratio, "Reduction factor for a long bolted lap joint")
        .clause("9.2.2.1");
    r.add(
        bolted.against(Argument::JOINT_LENGTH),
        of!(Subject::LapJoint, |l_j| bolts::lap_factor(l_j)),
    );
    let welded = Property
        .named("kr_welds", "k_r", Ratio, "Reduction factor for a long welded lap joint")
        .clause("9.6.3.10");
    r.add(
        welded.against(Argument::WELD_LENGTH),
        of!(Subject::LapJoint, |l_w| welds::lap_factor(l_w)),
    );
}
