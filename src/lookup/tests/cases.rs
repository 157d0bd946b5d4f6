//! Inputs for the section and selector sheets, with what the engine makes of them.

use fastrand::Rng;

use super::{Case, fastener_cases};
use crate::as4100::bearing::Position;
use crate::as4100::compression::member_compression;
use crate::as4100::restraint::twist_factor;
use crate::as4100::utilisation::{Actions, Segment, least_member_moment};
use crate::as4100::{Axis, Edition, Member};
use crate::lookup::clauses::CHECKS;
use crate::lookup::formula::Value;
use crate::quantity::{Assumptions, Subject, find};
use crate::section::Family;
use crate::select::{Assessment, Design, Reaction, Service, rank};

/// Each family in turn, and within it each member in turn.
pub fn seeded(members: &[Member], edition: Edition, count: usize) -> Vec<Case> {
    let mut rng = Rng::with_seed(4100);
    let families: Vec<&[Member]> =
        members.chunk_by(|a, b| a.section.family == b.section.family).collect();
    assert_eq!(families.len(), Family::ALL.len());
    let case = |number: usize| {
        let (family, turn) = (families[number % families.len()], number / families.len());
        // The odd step takes in both grades, and reaches the far end of a long family.
        let step = if family[0].section.family == Family::PG { 1 } else { 7 };
        let member = &family[turn * step % family.len()];
        let (mut case, loading) = (Case::default(), Loading::random(member, &mut rng));
        loading.type_into(&mut case);
        section(&mut case, member, &loading);
        helpers(&mut case, member, &mut rng);
        selector(&mut case, members, member, &loading.design, &mut rng);
        fastener_cases::bolt(&mut case, edition, &mut rng);
        fastener_cases::weld(&mut case, edition, &mut rng);
        case
    };
    (0..count).map(case).collect()
}

/// A design, and the lengths that the section sheet takes even with no action to go with them.
struct Loading {
    design: Design,
    service: Service,
    reaction: Reaction,
}

impl Loading {
    /// Actions of about the member's size, some absent and some far too great.
    fn random(member: &Member, rng: &mut Rng) -> Self {
        let mut length = |r: f64| if rng.u8(..8) == 0 { 0.0 } else { 200.0 * r * rng.f64() };
        let (l_e, l_ex, l_ey) =
            (length(member.sizes.y.r), length(member.sizes.x.r), length(member.sizes.y.r));
        let segment = Segment { l_e, l_ex, l_ey, alpha_m: 0.5 + 2.0 * rng.f64() };
        let scale = [0.3, 0.6, 1.0, 2.5][rng.usize(..4)];
        let mut share = |chance: f64| if rng.f64() < chance { scale * rng.f64() } else { 0.0 };
        let shear = member.shear_x.map_or(1e4, |shear| shear.phi_vv);
        let column = member_compression(member.column(Axis::Y), l_ey).phi_nc;
        let compression = share(0.45) * column;
        let actions = Actions {
            moment_x: share(0.8) * least_member_moment(member, l_e, segment.alpha_m),
            moment_y: share(0.45) * member.phi_ms(Axis::Y),
            shear: share(0.4) * shear,
            compression,
            tension: if compression > 0.0 { 0.0 } else { share(0.5) * member.phi_nt },
        };
        let (force, load) = (share(0.3) * shear / 2.0, share(0.3) * shear / 2.0);
        let position = if rng.bool() { Position::End } else { Position::Interior };
        let reaction = Reaction { force, b_s: 300.0 * rng.f64(), position };
        let span = member.section.shape.depth() * (4.0 + 30.0 * rng.f64());
        let service = Service { load, span, limit: [250.0, 500.0][rng.usize(..2)] };
        let design = Design {
            actions,
            segment,
            reaction: (force > 0.0).then_some(reaction),
            service: (load > 0.0).then_some(service),
        };
        Self { design, service, reaction }
    }

    fn type_into(&self, case: &mut Case) {
        let Self { design: Design { actions, segment, .. }, service, reaction } = self;
        let action = |size: f64| if size > 0.0 { size.into() } else { Value::Blank };
        let place =
            if reaction.position == Position::End { "At an end" } else { "In the interior" };
        for (name, value) in [
            ("l_e", (segment.l_e / 1e3).into()),
            ("l_ex", (segment.l_ex / 1e3).into()),
            ("l_ey", (segment.l_ey / 1e3).into()),
            ("alpha_m", segment.alpha_m.into()),
            ("span", (service.span / 1e3).into()),
            ("deflection_limit", service.limit.into()),
            ("b_s", reaction.b_s.into()),
            ("bears", place.into()),
            ("moment", action(actions.moment_x / 1e6)),
            ("moment_y", action(actions.moment_y / 1e6)),
            ("shear", action(actions.shear / 1e3)),
            ("compression", action(actions.compression / 1e3)),
            ("tension", action(actions.tension / 1e3)),
            ("reaction", action(reaction.force / 1e3)),
            ("service_load", action(service.load / 1e3)),
        ] {
            case.set(&format!("sel_{name}"), Value::clone(&value));
            case.set(name, value);
        }
    }
}

fn section(case: &mut Case, member: &Member, loading: &Loading) {
    case.set("family", member.section.family.code());
    case.set("section", member.section.designation.as_str());
    case.set("grade", member.grade.name.as_str());
    case.expect("designation", member.section.designation.as_str());
    capacities(case, member, loading);

    let found = loading.design.assess(member);
    for check in CHECKS {
        let in_engine = found.checks.iter().find(|other| other.name == check.0);
        // The sheet shows both limits in service, and the engine only the one that governs.
        if in_engine.is_some() || check.1 != "3.5.3" || loading.design.service.is_none() {
            let expected = in_engine.map_or("".into(), |check| shown(check.utilisation));
            case.expect(&check.step("").name, expected);
        }
    }
    assert!(found.checks.iter().all(|check| CHECKS.iter().any(|known| known.0 == check.name)));
    let verdict = match found.governing() {
        None => return case.expect("verdict", "NOT CHECKED"),
        Some(_) if found.passes() => "PASS",
        Some(check) if check.utilisation.is_none() => "NOT COVERED",
        Some(_) => "FAIL",
    };
    case.expect("verdict", verdict);
    case.expect("utilisation", shown(found.utilisation()));
    case.expected.push(("governs".into(), governing_names(&found)));
}

fn shown(utilisation: Option<f64>) -> Value {
    match utilisation {
        None => "not covered".into(),
        Some(number) if number.is_finite() => number.into(),
        Some(_) => "no capacity".into(),
    }
}

/// Of checks that are equal but for rounding, any may be named.
fn governing_names(found: &Assessment) -> Vec<Value> {
    let worst = shown(found.utilisation());
    let equals = found.checks.iter().filter(|c| super::agree(&shown(c.utilisation), &worst, 1e-9));
    equals.map(|check| check.name.into()).collect()
}

fn capacities(case: &mut Case, member: &Member, loading: &Loading) {
    let Loading { design: Design { segment, .. }, service, reaction } = loading;
    let assumptions = Assumptions { alpha_m: segment.alpha_m, deflection_limit: service.limit };
    let mut expect = |name: &str, quantity: &str, at: f64, otherwise: &str| {
        let value = find(quantity).unwrap().value(&Subject::Member(member), Some(at), assumptions);
        match value.and_then(|value| value.number()) {
            Some(number) => case.expect(name, number),
            None => case.expect(name, otherwise),
        }
    };
    let [l_e, l_ex, l_ey, span] =
        [segment.l_e, segment.l_ex, segment.l_ey, service.span].map(|mm| mm / 1e3);
    for (name, quantity, at) in [
        ("phi_Msy", "phiMsy", 0.0),
        ("phi_Ns", "phiNs", 0.0),
        ("phi_Nt", "phiNt", 0.0),
        ("phi_Vv", "phiVv", 0.0),
        ("phi_Mb", "phiMb", l_e),
        ("lambda_nx", "lambda_nx", l_ex),
        ("lambda_ny", "lambda_ny", l_ey),
        ("alpha_cx", "alpha_cx", l_ex),
        ("alpha_cy", "alpha_cy", l_ey),
        ("phi_Ncx", "phiNcx", l_ex),
        ("phi_Ncy", "phiNcy", l_ey),
        ("phi_Rb_end", "phiRb_end", reaction.b_s),
        ("phi_Rb_int", "phiRb_int", reaction.b_s),
        ("W_L", "WL", span),
        ("W_S", "WS", span),
    ] {
        expect(name, quantity, at, "not covered");
    }
    for (bending, side) in member.ways_about(Axis::X).zip(1..) {
        let no_flr = if bending.lateral.is_some() { "continuous" } else { "no limit" };
        for (name, quantity, otherwise) in [
            ("phi_Msx", "phiMsx", ""),
            ("M_o", "Mo", "no buckling"),
            ("alpha_s", "alpha_s", ""),
            ("phi_Mb", "phiMb", ""),
            ("FLR", "FLR", no_flr),
            ("FLR_udl", "FLR_udl", no_flr),
        ] {
            let quantity = format!("{quantity}{}", bending.way.ending());
            expect(&format!("{name}_{side}"), &quantity, l_e, otherwise);
        }
    }
}

fn helpers(case: &mut Case, member: &Member, rng: &mut Rng) {
    // End restraints, load, ends held; then partial ends, k_l and k_r from Tables 5.6.3.
    let (ends, load, held, partial, k_l, k_r) = [
        ("FF", "At the shear centre", 2.0, 0, 1.0, 0.7),
        ("FP", "Top flange, within the segment", 1.0, 1, 1.4, 0.85),
        ("PP", "Top flange, at a segment end", 0.0, 2, 1.0, 1.0),
        ("PL", "Top flange, within the segment", 2.0, 1, 1.4, 1.0),
        ("FU", "Top flange, at a segment end", 1.0, 0, 2.0, 1.0),
        ("PU", "At the shear centre", 0.0, 1, 1.0, 1.0),
    ][rng.usize(..6)];
    let length = 0.5 + 8.0 * rng.f64();
    case.set("segment_length", length);
    case.set("segment_ends", ends);
    case.set("segment_load", load);
    case.set("segment_held", held);
    let k_t = twist_factor(&member.sizes, length * 1e3, partial);
    case.expect("segment_l_e", k_t.map_or("".into(), |k_t| Value::from(k_t * k_l * k_r * length)));

    if k_t.is_some() && ends.ends_with('U') {
        case.expect(
            "segment_message",
            "Type this in above, with αm from Table 5.6.2: it can be under 1.",
        );
    }

    let moments = [(); 3].map(|()| 200.0 * rng.f64() - 100.0);
    case.set("M_greatest", -100.0);
    for (name, moment) in ["M_2", "M_3", "M_4"].into_iter().zip(moments) {
        case.set(name, moment);
    }
    let root = moments.iter().map(|moment: &f64| moment * moment).sum::<f64>().sqrt();
    case.expect("quarter_alpha_m", (1.7 * 100.0 / root).min(2.5));
}

fn selector(case: &mut Case, members: &[Member], like: &Member, design: &Design, rng: &mut Rng) {
    let family = rng.bool().then_some(like.section.family);
    let grade = (rng.u8(..3) == 0).then_some(like.grade.name.as_str());
    let max_depth = (rng.u8(..3) == 0).then_some(like.section.shape.depth());
    case.set("sel_family", family.map_or(Value::Blank, |family| family.code().into()));
    case.set("sel_grade", grade.unwrap_or("(any)"));
    case.set("sel_max_depth", max_depth.map_or(Value::Blank, Value::Number));
    if design.assess(like).checks.is_empty() {
        return case.expect("sel_message", "Type an action to carry.");
    }
    let is_searched = |member: &&Member| {
        family.is_none_or(|family| family == member.section.family)
            && grade.is_none_or(|grade| grade == member.grade.name)
    };
    let searched: Vec<Member> = members.iter().filter(is_searched).cloned().collect();
    let ranking = rank(&searched, design, max_depth);
    case.expect("sel_passing", ranking.passing.len() as f64);
    case.expect("sel_uncovered", ranking.not_covered as f64);
    for place in 1..=10 {
        let name = |column: &str| format!("pick_{column}_{place}");
        let Some(found) = ranking.passing.get(place - 1) else {
            case.expect(&name("section"), "");
            continue;
        };
        case.expect(&name("section"), found.member.section.designation.as_str());
        case.expect(&name("grade"), found.member.grade.name.as_str());
        case.expect(&name("utilisation"), shown(found.utilisation()));
        case.expected.push((name("governs"), governing_names(found)));
    }
}

/// The beams that published examples choose from the whole catalogue.
pub fn published() -> Vec<Case> {
    let beams = [
        ("UB", "300", 125.0, 6.16, 1.0, "410UB59.7"),
        ("UB", "300", 125.0, 6.16, 1.41, "360UB50.7"),
        ("WB", "400", 806.0, 16.0, 1.35, "900WB218"),
    ];
    let case = |(family, grade, moment, l_e, alpha_m, beam)| {
        let mut case = Case::default();
        case.set("sel_family", family);
        case.set("sel_grade", grade);
        case.set("sel_moment", moment);
        case.set("sel_l_e", l_e);
        case.set("sel_alpha_m", alpha_m);
        case.expect("pick_section_1", beam);
        case
    };
    beams.map(case).into()
}

/// What validation cannot stop: a deletion, a paste, and a choice that has gone stale.
pub fn unsound() -> Vec<Case> {
    const LENGTH: &str = "Effective length, bending: type a number from 0 to 1000 m.";
    const SECTION: &str = "Section: choose one of this family from the list.";
    const MOMENT: &str = "Moment about x: type its size in kNm, with no sign.";
    const FAMILY: &str = "Family: choose one from the list.";
    let faults: [(&str, Value, &str); 14] = [
        ("l_e", Value::Blank, LENGTH),
        ("l_e", (-4.0).into(), LENGTH),
        ("l_e", "4 m".into(), LENGTH),
        ("family", "RHS".into(), SECTION),
        ("family", "U*".into(), FAMILY),
        ("section", "*".into(), SECTION),
        ("section", Value::Blank, SECTION),
        ("grade", "C450".into(), "Grade: choose one of this section's grades from the list."),
        ("moment", (-70.0).into(), MOMENT),
        ("moment", " ".into(), MOMENT),
        ("sel_l_e", Value::Blank, LENGTH),
        ("sel_moment", "lots".into(), MOMENT),
        ("sel_family", "U?".into(), FAMILY),
        (
            "sel_compression",
            5.0.into(),
            "Effective length, column x: type a number from 0 to 1000 m.",
        ),
    ];
    let case = |(input, value, message): (&str, Value, &str)| {
        let mut case = Case::default();
        let (p, results) = match input.starts_with("sel_") {
            true => ("sel_", ["pick_section_1", "pick_utilisation_1"]),
            false => ("", ["phi_Mb", "utilisation"]),
        };
        case.set(input, value);
        case.expect(&format!("{p}message"), message);
        case.expect(&format!("{p}verdict"), "NO RESULT");
        results.into_iter().for_each(|name| case.expect(name, ""));
        case
    };
    faults.map(case).into_iter().chain([fastener_cases::unsound()]).collect()
}
