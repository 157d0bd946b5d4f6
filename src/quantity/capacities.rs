//! The capacities of members.

use super::argument::Argument;
use super::definition::Kind;
use super::definition::Kind::{Capacity, Demand, Property};
use super::registry::Registry;
use super::value::{Mark, Value};
use crate::as4100::Axis::{self, X, Y};
use crate::as4100::bearing::{Bearing, Held, Position};
use crate::as4100::bolted_ties::with_holes;
use crate::as4100::bolts::BoltSize;
use crate::as4100::combined::{Axial, is_higher_tier, reduced_moment};
use crate::as4100::compression::{buckling_load, member_compression};
use crate::as4100::full_restraint::{FullRestraint, full_restraint};
use crate::as4100::lateral::member_moment;
use crate::as4100::shear::{self, Shear};
use crate::as4100::twisting::Twister;
use crate::as4100::{Bending, loads, tension};
use crate::expression::Number;
use crate::notation::Unit::{KN, KNPerMm, KNm, M, Ratio};

const DOES_NOT_BUCKLE: &str = "does not buckle laterally";
const NEEDS_RESTRAINT: &str = "continuous restraint needed";

pub fn declare<N: Number>(r: &mut Registry<N>) {
    bending(r);
    in_shear(r);
    bearing(r);
    compression(r);
    in_tension(r);
    uniform_loads(r);
    combined(r);
}

fn bending<N: Number>(r: &mut Registry<N>) {
    let phi_ms = Capacity
        .named("phiMs@#", "φM_s@#", KNm, "Design section moment capacity about @")
        .clause("5.2");
    r.by_way(phi_ms, &[X, Y], |_, bending, _| Some(bending.phi_ms));
    r.of_member(Capacity.named("phiMz", "φM_z", KNm, "Design torsional capacity"), |m, _| {
        let phi_mz = shear::torsion(&m.sizes, m.steel.fy)?;
        Some(Value::marked(phi_mz, Mark::SlenderWall, m.may_buckle_in_torsion()))
    });

    let by_length = |kind: Kind, name, symbol, unit, title| {
        kind.named(name, symbol, unit, title).clause("5.6.1").against(Argument::EFFECTIVE_LENGTH)
    };
    let noted =
        |number: N, b: &Bending<N>| Value::marked(number, Mark::DoesNotBuckle, b.lateral.is_none());
    let phi_mb = by_length(Capacity, "phiMb#", "φM_b#", KNm, "Design member moment capacity");
    r.by_way(phi_mb, &[X], move |m, b, case| {
        Some(noted(member_moment(m.beam(b), case.at, case.alpha_m()).phi_mb, b))
    });
    let alpha_s = by_length(Property, "alpha_s#", "α_s#", Ratio, "Slenderness reduction factor");
    r.by_way(alpha_s, &[X], move |m, b, case| {
        Some(noted(member_moment(m.beam(b), case.at, case.alpha_m()).alpha_s, b))
    });
    let m_o = by_length(Property, "Mo#", "M_o#", KNm, "Elastic buckling moment");
    r.by_way(m_o, &[X], |m, b, case| {
        let found = member_moment(m.beam(b), case.at, case.alpha_m());
        N::holds(found.buckles).then_some(found.m_o)
    });

    for (name, beta_m, loading) in
        [("FLR#", -1.0, "uniform moment"), ("FLR_udl#", -0.8, "a transverse load")]
    {
        let title = format!("Longest segment with full lateral restraint under {loading}");
        r.by_way(
            Property.named(name, "FLR_#", M, &title).clause("5.3.2.4"),
            &[X],
            move |m, b, _| {
                Some(match full_restraint(m, b, beta_m) {
                    FullRestraint::Within(length) => length.into(),
                    FullRestraint::NeedsContinuous => Value::remark(NEEDS_RESTRAINT),
                    FullRestraint::DoesNotBuckle => Value::remark(DOES_NOT_BUCKLE),
                })
            },
        );
    }
}

fn in_shear<N: Number>(r: &mut Registry<N>) {
    let value = |shear: Shear<N>| Value::marked(shear.phi_vv, Mark::Joint, shear.joint_governs);
    let phi_vv =
        Capacity.named("phiVv", "φV_v", KN, "Design shear capacity, along the web or long leg");
    r.of_member(phi_vv.clause("5.11"), move |m, _| m.shear_x.map(value));
    let phi_vvy = Capacity.named(
        "phiVv_y",
        "φV_vy",
        KN,
        "Design shear capacity, along the flanges or short leg",
    );
    r.of_member(phi_vvy.clause("5.11"), move |m, _| m.shear_y.map(value));
    let flow = Demand.named(
        "vj",
        "v_j",
        KNPerMm,
        "Shear flow that each flange-to-web joint must carry at φV_v",
    );
    r.of_member(flow, |m, _| m.shear_x?.joint_flow);
    let phi_vvm =
        Capacity.named("phiVvm", "φV_vm", KN, "Design shear capacity in the presence of bending");
    r.of_member(phi_vvm.clause("5.12.3").against(Argument::MOMENT), |m, case| {
        Some(shear::with_bending(m.web_shear()?, case.at))
    });
}

fn bearing<N: Number>(r: &mut Registry<N>) {
    let mut per_mm = |ending: &str, place: &str, axis: Axis, position: Position, of_tube: bool| {
        let width = if of_tube { "bb" } else { "bbf" };
        type Pick<N> = fn(Bearing<N>) -> N;
        let modes: [(&str, &str, &str, &str, Pick<N>); 2] = [
            ("by", width, "yield", "5.13.3", |bearing| bearing.yield_per_mm),
            ("bb", "bb", "buckling", "5.13.4", |bearing| bearing.buckling_per_mm),
        ];
        for (mode, width, words, clause, pick) in modes {
            let name = format!("phiR{mode}_{width}{ending}");
            let symbol = format!("φR_{mode}/b_{}", &width[1..]);
            let title =
                format!("Design bearing {words} capacity for each mm of bearing width{place}");
            let spec = Capacity.named(&name, &symbol, KNPerMm, &title).clause(clause);
            r.of_member(spec, move |m, _| {
                let is_tube = m.section.properties.c.is_some();
                m.bearing(axis, position, Held::Both).filter(|_| is_tube == of_tube).map(pick)
            });
        }
    };
    per_mm("", "", X, Position::End, false);
    let mut places = Vec::new();
    for (axis, by_axis, bending) in [(X, "", ""), (Y, "_y", ", with bending about y")] {
        for (position, by_position, words) in
            [(Position::End, "_end", "at an end"), (Position::Interior, "_int", "in the interior")]
        {
            let (ending, place) =
                (format!("{by_position}{by_axis}"), format!(", {words}{bending}"));
            per_mm(&ending, &place, axis, position, true);
            if axis == X {
                let (ending, place) =
                    (format!("{ending}_1f"), format!("{place}, with one flange held"));
                places.push((ending, place, axis, position, Held::One));
            }
            places.push((ending, place, axis, position, Held::Both));
        }
    }
    for (ending, place, axis, position, held) in places {
        let (name, title) =
            (format!("phiRb{ending}"), format!("Design web bearing capacity{place}"));
        let spec = Capacity
            .named(&name, "φR_b", KN, &title)
            .clause("5.13")
            .against(Argument::BEARING_LENGTH);
        r.of_member(spec, move |m, case| {
            let found = m.bearing(axis, position, held)?.capacity(case.at);
            Some(Value::marked(found.value, Mark::BearingYield, !found.second_governs()))
        });
    }
}

fn compression<N: Number>(r: &mut Registry<N>) {
    let phi_ns =
        Capacity.named("phiNs", "φN_s", KN, "Design section capacity in compression").clause("6.2");
    r.of_member(phi_ns, |m, _| Some(m.squash.phi_ns));
    let title = "Design member capacity in compression, by twisting, with l_ex = l_ey = l_ez";
    let phi_ncz = Capacity.named("phiNcz", "φN_cz", KN, title).clause("6.3.3");
    r.of_member(phi_ncz.against(Argument::EFFECTIVE_LENGTH), |m, case| {
        Some(Twister::of(m)?.capacity([case.at; 3]))
    });
    for axis in [X, Y] {
        let x = axis.letter();
        let (name, symbol) = (format!("phiNc{x}"), format!("φN_c{x}"));
        let title = format!("Design member capacity in compression, buckling about {x}");
        let spec = Capacity
            .named(&name, &symbol, KN, &title)
            .clause("6.3.3")
            .against(Argument::EFFECTIVE_LENGTH);
        r.of_member(spec, move |m, case| Some(member_compression(m.column(axis), case.at).phi_nc));
        let (name, symbol) = (format!("Nom{x}"), format!("N_om{x}"));
        let title = format!("Elastic buckling load about {x}");
        let spec = Property.named(&name, &symbol, KN, &title).clause("4.6.2");
        r.of_member(spec.against(Argument::EFFECTIVE_LENGTH), move |m, case| {
            (case.at.value() > 0.0).then(|| buckling_load(axis, m.sizes.about(axis).i, case.at))
        });
        for (stem, symbol, title) in [
            ("lambda_n", "λ_n", "Modified slenderness"),
            ("alpha_c", "α_c", "Slenderness reduction factor"),
        ] {
            let (name, symbol, title) = (
                format!("{stem}{x}"),
                format!("{symbol}{x}"),
                format!("{title} in compression, about {x}"),
            );
            let spec = Property.named(&name, &symbol, Ratio, &title).clause("6.3.3");
            r.of_member(spec.against(Argument::EFFECTIVE_LENGTH), move |m, case| {
                let found = member_compression(m.column(axis), case.at);
                Some(if stem == "alpha_c" { found.alpha_c } else { found.lambda_n })
            });
        }
    }
}

fn in_tension<N: Number>(r: &mut Registry<N>) {
    let spec = |name, symbol, title| Capacity.named(name, symbol, KN, title).clause("7.2");
    let governed = |found| Value::<N>::lesser(found, Mark::Fracture);
    r.of_member(
        spec("phiNt", "φN_t", "Design capacity in tension, concentric and with no holes"),
        move |m, _| Some(governed(tension::concentric(m.sizes.a_g, m.steel))),
    );
    r.of_member(
        spec("phiNty", "φN_ty", "Design capacity in tension, by yield of the gross section"),
        |m, _| Some(tension::concentric(m.sizes.a_g, m.steel).first),
    );
    let fracture = spec("phiNtu", "φN_tu", "Design capacity in tension, by fracture with no holes");
    r.of_member(fracture.against(Argument::CONNECTION), |m, case| {
        Some(tension::without_holes(m.sizes.a_g, m.steel, case.at).second)
    });
    let eccentric = spec("phiNt_kt", "φN_t", "Design capacity in tension, with no holes");
    r.of_member(eccentric.against(Argument::CONNECTION), move |m, case| {
        Some(governed(tension::without_holes(m.sizes.a_g, m.steel, case.at)))
    });
    let patterns = [(1, "", "one"), (2, "2x", "two"), (4, "4x", "four")];
    for (bolt, (count, times, in_words)) in
        BoltSize::ALL.into_iter().flat_map(|bolt| patterns.map(|p| (bolt, p)))
    {
        let name = format!("phiNt_{times}{bolt}");
        let holes = if count == 1 { "hole" } else { "holes" };
        let title = format!("Design capacity in tension, with {in_words} {bolt} {holes}");
        let spec =
            Capacity.named(&name, "φN_t", KN, &title).clause("7.2").against(Argument::CONNECTION);
        r.of_member(spec, move |m, case| with_holes(m, count, bolt, case.at).map(governed));
    }
}

fn uniform_loads<N: Number>(r: &mut Registry<N>) {
    let by_span =
        |name, symbol, title| Capacity.named(name, symbol, KN, title).against(Argument::SPAN);
    let moment =
        by_span("WL1#", "W_L1#", "Greatest total uniform design load, by moment").clause("5.2");
    r.by_way(moment, &[X], |m, b, case| {
        m.web_shear().map(|_| loads::for_moment(b.way, b.phi_ms, case.at))
    });
    let shear = Capacity
        .named("WL2", "W_L2", KN, "Greatest total uniform design load, by shear")
        .clause("5.11");
    r.of_member(shear, |m, _| Some(loads::for_shear(m.web_shear()?)));
    r.by_way(
        by_span("WL#", "W_L#", "Greatest total uniform design load").clause("5.2"),
        &[X],
        |m, b, case| {
            let load = loads::for_strength(b.way, b.phi_ms, m.web_shear()?, case.at);
            Some(Value::lesser(load, Mark::Shear))
        },
    );
    let service =
        Property.named("WS", "W_S", KN, "Greatest total uniform service load").clause("3.5.3");
    r.of_member(service.against(Argument::SPAN), |m, case| {
        let x = m.web_shear().map(|_| m.sizes.x)?;
        let load = loads::for_service(x.i, x.z, m.steel.fy, case.at, case.deflection_limit());
        Some(Value::lesser(load, Mark::FirstYield))
    });
}

fn combined<N: Number>(r: &mut Registry<N>) {
    for (name, axial, argument, force) in [
        ("phiMr@#", Axial::Compression, Argument::COMPRESSION, "compression"),
        ("phiMr@#_t", Axial::Tension, Argument::TENSION, "tension"),
    ] {
        let title = format!("Design section moment capacity about @, reduced by {force}");
        let spec = Capacity.named(name, "φM_r@#", KNm, &title).clause("8.3").against(argument);
        r.by_way(spec, &[X, Y], move |m, b, case| Some(reduced_moment(m, b, axial, case.at)));
    }
    for axis in [X, Y] {
        let (name, title) = (
            format!("tier_{}", axis.letter()),
            format!("Tier of Clause 8.3 about {}", axis.letter()),
        );
        r.of_member(Property.named(&name, "Tier", Ratio, &title).clause("8.3"), move |m, _| {
            Some(Value::<N>::remark(if is_higher_tier(m, axis) { "higher" } else { "general" }))
        });
    }
}
