//! The capacities of members.

use super::Kind::{Capacity, Demand, Property};
use super::registry::Registry;
use super::{Argument, Mark, Value};
use crate::as4100::Axis::{self, X, Y};
use crate::as4100::bearing::{Bearing, Position};
use crate::as4100::bolts::BoltSize;
use crate::as4100::combined::{Axial, is_higher_tier, reduced_moment};
use crate::as4100::compression::member_compression;
use crate::as4100::lateral::{FullRestraint, full_restraint, member_moment};
use crate::as4100::shear::{self, Shear};
use crate::as4100::tension::{self, Tension};
use crate::as4100::{Bending, Member, loads};
use crate::notation::Unit::{KN, KNPerMm, KNm, M, Ratio};

const DOES_NOT_BUCKLE: &str = "does not buckle laterally";
const NEEDS_RESTRAINT: &str = "continuous restraint needed";

pub fn declare(r: &mut Registry) {
    bending(r);
    in_shear(r);
    bearing(r);
    compression(r);
    in_tension(r);
    uniform_loads(r);
    combined(r);
}

fn bending(r: &mut Registry) {
    let phi_ms = Capacity
        .named("phiMs@#", "φM_s@#", KNm, "Design section moment capacity about @")
        .clause("5.2");
    r.by_way(phi_ms, &[X, Y], |_, bending, _, _| Some(bending.phi_ms));
    r.of_member(Capacity.named("phiMz", "φM_z", KNm, "Design torsional capacity"), |m, _, w| {
        Some(Value::marked(
            shear::torsion(m, w)?,
            Mark::SlenderWall,
            shear::may_buckle_in_torsion(m),
        ))
    });

    let by_length = |kind: super::Kind, name, symbol, unit, title| {
        kind.named(name, symbol, unit, title).clause("5.6.1").against(Argument::EFFECTIVE_LENGTH)
    };
    let noted =
        |number: f64, b: &Bending| Value::marked(number, Mark::DoesNotBuckle, b.lateral.is_none());
    let phi_mb = by_length(Capacity, "phiMb#", "φM_b#", KNm, "Design member moment capacity");
    r.by_way(phi_mb, &[X], move |m, b, case, w| {
        Some(noted(member_moment(m, b, case.at, case.assumptions.alpha_m, w).phi_mb, b))
    });
    let alpha_s = by_length(Property, "alpha_s#", "α_s#", Ratio, "Slenderness reduction factor");
    r.by_way(alpha_s, &[X], move |m, b, case, w| {
        Some(noted(member_moment(m, b, case.at, 1.0, w).alpha_s, b))
    });
    let m_o = by_length(Property, "Mo#", "M_o#", KNm, "Elastic buckling moment");
    r.by_way(m_o, &[X], |m, b, case, w| member_moment(m, b, case.at, 1.0, w).m_o);

    for (name, beta_m, loading) in
        [("FLR#", -1.0, "uniform moment"), ("FLR_udl#", -0.8, "a transverse load")]
    {
        let title = format!("Longest segment with full lateral restraint under {loading}");
        r.by_way(
            Property.named(name, "FLR_#", M, &title).clause("5.3.2.4"),
            &[X],
            move |m, b, _, w| {
                Some(match full_restraint(m, b, beta_m, w) {
                    FullRestraint::Within(length) => length.into(),
                    FullRestraint::NeedsContinuous => Value::remark(NEEDS_RESTRAINT),
                    FullRestraint::DoesNotBuckle => Value::remark(DOES_NOT_BUCKLE),
                })
            },
        );
    }
}

fn in_shear(r: &mut Registry) {
    let value = |shear: Shear| Value::marked(shear.phi_vv, Mark::Joint, shear.joint_governs);
    let phi_vv = Capacity.named("phiVv", "φV_v", KN, "Design shear capacity, with bending about x");
    r.of_member(phi_vv.clause("5.11"), move |m, _, _| m.shear_x.map(value));
    let phi_vvy =
        Capacity.named("phiVv_y", "φV_vy", KN, "Design shear capacity, with bending about y");
    r.of_member(phi_vvy.clause("5.11"), move |m, _, _| m.shear_y.map(value));
    let flow = Demand.named(
        "vj",
        "v_j",
        KNPerMm,
        "Shear flow that each flange-to-web joint must carry at φV_v",
    );
    r.of_member(flow, |m, _, _| m.shear_x?.joint_flow);
    let phi_vvm =
        Capacity.named("phiVvm", "φV_vm", KN, "Design shear capacity in the presence of bending");
    r.of_member(phi_vvm.clause("5.12.3").against(Argument::MOMENT), |m, case, w| {
        shear::with_bending(m.shear_x?.phi_vv, case.at, w)
    });
}

fn bearing(r: &mut Registry) {
    let mut per_mm = |ending: &str, place: &str, axis: Axis, position: Position, of_tube: bool| {
        let width = if of_tube { "bb" } else { "bbf" };
        type Pick = fn(Bearing) -> f64;
        let modes: [(&str, &str, &str, &str, Pick); 2] = [
            ("by", width, "yield", "5.13.3", |bearing| bearing.yield_per_mm),
            ("bb", "bb", "buckling", "5.13.4", |bearing| bearing.buckling_per_mm),
        ];
        for (mode, width, words, clause, pick) in modes {
            let (name, worked_as) = (format!("phiR{mode}_{width}{ending}"), format!("φr_{mode}"));
            let symbol = format!("φR_{mode}/b_{}", &width[1..]);
            let title =
                format!("Design bearing {words} capacity for each mm of bearing width{place}");
            let spec = Capacity
                .named(&name, &symbol, KNPerMm, &title)
                .clause(clause)
                .worked_as(&worked_as);
            r.of_member(spec, move |m, _, w| {
                let is_tube = m.section.properties.c.is_some();
                Bearing::of(m, axis, position, w).filter(|_| is_tube == of_tube).map(pick)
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
            places.push((ending, place, axis, position));
        }
    }
    for (ending, place, axis, position) in places {
        let (name, title) =
            (format!("phiRb{ending}"), format!("Design web bearing capacity{place}"));
        let spec = Capacity
            .named(&name, "φR_b", KN, &title)
            .clause("5.13")
            .against(Argument::BEARING_LENGTH);
        r.of_member(spec, move |m, case, w| {
            let (phi_rb, buckles) = Bearing::of(m, axis, position, w)?.capacity(case.at, w);
            Some(Value::marked(phi_rb, Mark::BearingYield, !buckles))
        });
    }
}

fn compression(r: &mut Registry) {
    let phi_ns =
        Capacity.named("phiNs", "φN_s", KN, "Design section capacity in compression").clause("6.2");
    r.of_member(phi_ns, |m, _, _| Some(m.squash.phi_ns));
    for axis in [X, Y] {
        let x = axis.letter();
        let (name, symbol) = (format!("phiNc{x}"), format!("φN_c{x}"));
        let title = format!("Design member capacity in compression, buckling about {x}");
        let spec = Capacity
            .named(&name, &symbol, KN, &title)
            .clause("6.3.3")
            .against(Argument::EFFECTIVE_LENGTH);
        r.of_member(spec, move |m, case, w| Some(member_compression(m, axis, case.at, w).phi_nc));
        for (stem, worked_as, title) in [
            ("lambda_n", "λ_n", "Modified slenderness"),
            ("alpha_c", "α_c", "Slenderness reduction factor"),
        ] {
            let (name, symbol, title) = (
                format!("{stem}{x}"),
                format!("{worked_as}{x}"),
                format!("{title} in compression, about {x}"),
            );
            let spec =
                Property.named(&name, &symbol, Ratio, &title).clause("6.3.3").worked_as(worked_as);
            r.of_member(spec.against(Argument::EFFECTIVE_LENGTH), move |m, case, w| {
                let found = member_compression(m, axis, case.at, w);
                Some(if stem == "alpha_c" { found.alpha_c } else { found.lambda_n })
            });
        }
    }
}

fn in_tension(r: &mut Registry) {
    let spec = |name, symbol, title| Capacity.named(name, symbol, KN, title).clause("7.2");
    let governed = |found: Tension| {
        Value::marked(found.phi_nt, Mark::Fracture, found.fractures < found.yields)
    };
    r.of_member(
        spec("phiNt", "φN_t", "Design capacity in tension, concentric and with no holes"),
        move |m, _, w| Some(governed(tension::without_holes(m, 1.0, w))),
    );
    r.of_member(
        spec("phiNty", "φN_ty", "Design capacity in tension, by yield of the gross section"),
        |m, _, w| Some(tension::without_holes(m, 1.0, w).yields),
    );
    let fracture = spec("phiNtu", "φN_tu", "Design capacity in tension, by fracture with no holes");
    r.of_member(fracture.against(Argument::CONNECTION), |m, case, w| {
        Some(tension::without_holes(m, case.at, w).fractures)
    });
    let eccentric = spec("phiNt_kt", "φN_t", "Design capacity in tension, with no holes");
    r.of_member(eccentric.against(Argument::CONNECTION), move |m, case, w| {
        Some(governed(tension::without_holes(m, case.at, w)))
    });
    for bolt in BoltSize::ALL {
        let (name, title) = (
            format!("phiNt_{bolt}"),
            format!("Design capacity of an angle in tension, with one {bolt} hole"),
        );
        let spec =
            Capacity.named(&name, "φN_t", KN, &title).clause("7.2").against(Argument::CONNECTION);
        r.of_member(spec, move |m, case, w| {
            tension::with_one_hole(m, bolt, case.at, w).map(governed)
        });
    }
}

fn uniform_loads(r: &mut Registry) {
    let by_span =
        |name, symbol, title| Capacity.named(name, symbol, KN, title).against(Argument::SPAN);
    let moment =
        by_span("WL1#", "W_L1#", "Greatest total uniform design load, by moment").clause("5.2");
    r.by_way(moment, &[X], |m, b, case, w| m.shear_x.map(|_| loads::for_moment(b, case.at, w)));
    let shear = Capacity
        .named("WL2", "W_L2", KN, "Greatest total uniform design load, by shear")
        .clause("5.11");
    r.of_member(shear, |m, _, w| loads::for_shear(m, w));
    r.by_way(
        by_span("WL#", "W_L#", "Greatest total uniform design load").clause("5.2"),
        &[X],
        |m, b, case, w| {
            loads::for_strength(m, b, case.at, w)
                .map(|load| Value::marked(load.total, Mark::Shear, load.second_governs))
        },
    );
    let service =
        Property.named("WS", "W_S", KN, "Greatest total uniform service load").clause("3.5.3");
    r.of_member(service.against(Argument::SPAN), |m, case, w| {
        let load = m
            .shear_x
            .map(|_| loads::for_service(m, case.at, case.assumptions.deflection_limit, w))?;
        Some(Value::marked(load.total, Mark::FirstYield, load.second_governs))
    });
}

fn combined(r: &mut Registry) {
    for (name, axial, argument, force) in [
        ("phiMr@#", Axial::Compression, Argument::COMPRESSION, "compression"),
        ("phiMr@#_t", Axial::Tension, Argument::TENSION, "tension"),
    ] {
        let title = format!("Design section moment capacity about @, reduced by {force}");
        let spec = Capacity.named(name, "φM_r@#", KNm, &title).clause("8.3").against(argument);
        r.by_way(spec, &[X, Y], move |m, b, case, w| Some(reduced_moment(m, b, axial, case.at, w)));
    }
    for axis in [X, Y] {
        let (name, title) = (
            format!("tier_{}", axis.letter()),
            format!("Tier of Clause 8.3 about {}", axis.letter()),
        );
        r.of_member(
            Property.named(&name, "Tier", Ratio, &title).clause("8.3"),
            move |m: &Member, _, _| {
                Some(Value::remark(if is_higher_tier(m, axis) { "higher" } else { "general" }))
            },
        );
    }
}
