//! Inputs for the section and selector sheets, with what the engine makes of them.

use fastrand::Rng;

use super::designs::Typed;
use super::{Case, fastener_cases};
use crate::as4100::{Axis, Edition, Member};
use crate::design::{Assessment, Candidate, Design, Verdict, rank};
use crate::lookup::verdict::name_of;
use crate::quantity::{Assumptions, Subject, find};
use crate::render::formula::Value;
use crate::section::Family;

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
        let (mut case, typed) = (Case::default(), Typed::random(member, &mut rng));
        typed.type_into(&mut case, "");
        typed.type_into(&mut case, "sel_");
        case.set("family", member.section.family.code());
        case.set("section", member.section.designation.as_str());
        case.set("grade", member.grade.name.as_str());
        if let Some(design) = typed.design() {
            section(&mut case, member, &design);
            selector(&mut case, members, member, &design, &mut rng);
        } else {
            ["verdict", "sel_verdict"].into_iter().for_each(|name| case.expect(name, "NO RESULT"));
        }
        fastener_cases::bolt(&mut case, edition, &mut rng);
        fastener_cases::weld(&mut case, edition, &mut rng);
        case
    };
    (0..count).map(case).collect()
}

fn section(case: &mut Case, member: &Member, design: &Design) {
    case.expect("designation", member.section.designation.as_str());
    capacities(case, member, design);
    let found = Candidate::new(member).assess(design);
    let binding = || found.checks.iter().filter(|check| !check.is_advice);
    binding().for_each(|check| case.expect(&name_of("", check.name), shown(check.value())));
    let in_service =
        ["deflection", "first yield in service"].into_iter().filter(|_| design.service_load > 0.0);
    let made = binding().map(|check| check.name).chain(in_service);
    case.made_checks = Some(made.map(|check| name_of("", check)).collect());
    if found.governing().is_none() {
        return case.expect("verdict", "NOT CHECKED");
    }
    case.expect("verdict", Verdict::of(found.utilisation()).in_words().to_uppercase());
    case.expect("utilisation", shown(found.utilisation()));
    case.expected.push(("governs".into(), governing_names(&found)));
}

pub fn shown(utilisation: Option<f64>) -> Value {
    match utilisation {
        None => "not covered".into(),
        Some(number) if number.is_finite() => number.into(),
        Some(_) => "no capacity".into(),
    }
}

/// Of checks that are equal but for rounding, any may be named.
fn governing_names(found: &Assessment) -> Vec<Value> {
    let worst = shown(found.utilisation());
    let equals = found.checks.iter().filter(|c| super::agree(&shown(c.value()), &worst, 1e-9));
    equals.map(|check| check.name.into()).collect()
}

/// Against the quantities of the tables, which know nothing of holes or of a side that is named.
fn capacities(case: &mut Case, member: &Member, design: &Design) {
    let data = crate::design::SectionData::of(member);
    let lengths = crate::design::Case::new(&data, design).lengths;
    let is_special = design.flange_holes
        + design.compressed
        + design.holes
        + design.tie_k_t
        + design.through_leg
        + design.along_leg
        + design.stiffener_spacing
        > 0.0;
    let lacks_k_t = data.distortion_length == 0.0 && design.segment_length > 0.0;
    if is_special || lacks_k_t || design.one_flange_held || data.needs_stiffeners {
        return;
    }
    let [l_e, l_ex, l_ey, span] =
        [lengths.l_e, lengths.l_ex, lengths.l_ey, design.span].map(|mm| mm / 1e3);
    case.expect(if design.has_l_e { "l_e_used" } else { "segment_l_e" }, l_e);
    let has_diagram = design.has_quarter_points || design.loading > 0.0;
    case.expect(if has_diagram { "quarter_alpha_m" } else { "alpha_m_used" }, lengths.alpha_m);
    let assumptions =
        Assumptions { alpha_m: lengths.alpha_m, deflection_limit: design.deflection_limit };
    let mut expect = |name: &str, quantity: &str, at: f64, otherwise: &str| {
        let value = find(quantity).unwrap().value(&Subject::Member(member), Some(at), assumptions);
        match value.and_then(|value| value.number()) {
            _ if name.starts_with("W_") && !design.has_l_e => {}
            Some(number) => case.expect(name, number),
            None => case.expect(name, otherwise),
        }
    };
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
        ("phi_Rb_end", "phiRb_end", design.b_s),
        ("phi_Rb_int", "phiRb_int", design.b_s),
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

fn selector(case: &mut Case, members: &[Member], like: &Member, design: &Design, rng: &mut Rng) {
    let family = rng.bool().then_some(like.section.family);
    let grade = (rng.u8(..3) == 0).then_some(like.grade.name.as_str());
    let max_depth = (rng.u8(..3) == 0).then_some(like.section.shape.depth());
    case.set("sel_family", family.map_or(Value::Blank, |family| family.code().into()));
    case.set("sel_grade", grade.unwrap_or("(any)"));
    case.set("sel_max_depth", max_depth.map_or(Value::Blank, Value::Number));
    if !design.has_actions() {
        return case.expect("sel_message", "Type an action to carry.");
    }
    let is_searched = |member: &&Member| {
        let is_offered = design.suits_bars() || !member.section.family.is_bar();
        family.map_or(is_offered, |family| family == member.section.family)
            && grade.is_none_or(|grade| grade == member.grade.name)
    };
    let searched: Vec<Member> = members.iter().filter(is_searched).cloned().collect();
    let ranking = rank(&searched, design, max_depth);
    case.expect("sel_passing", ranking.passing.len() as f64);
    case.expect("sel_uncovered", ranking.not_covered.len() as f64);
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
    const NO_LENGTH: &str = "A moment needs an effective length, or a segment.";
    const SECTION: &str = "Section: choose one of this family from the list.";
    const MOMENT: &str = "Moment about x: type its size in kNm, with no sign.";
    const FAMILY: &str = "Family: choose one from the list.";
    let faults: [(&str, Value, &str); 14] = [
        ("l_e", Value::Blank, NO_LENGTH),
        ("l_e", (-4.0).into(), LENGTH),
        ("l_e", "4 m".into(), LENGTH),
        ("family", "RHS".into(), SECTION),
        ("family", "U*".into(), FAMILY),
        ("section", "*".into(), SECTION),
        ("section", Value::Blank, SECTION),
        ("grade", "C450".into(), "Grade: choose one of this section's grades from the list."),
        ("moment", (-70.0).into(), MOMENT),
        ("moment", " ".into(), MOMENT),
        ("sel_l_e", Value::Blank, NO_LENGTH),
        ("sel_moment", "lots".into(), MOMENT),
        ("sel_family", "U?".into(), FAMILY),
        ("segment_length", 5.0.into(), "Give l_e or a segment, not both."),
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
