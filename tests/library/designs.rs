//! Whole designs. A figure with no working beside it is from a published example, or was worked
//! by hand from the formulas of docs/checks.md.

use steeltab::{Actions, Assessment, Design, Member, Restraint};

use crate::{assert_within, assess, catalogue, design, own, utilisation, value};

/// The capacity behind a check or advice, from the first action of the options.
#[track_caller]
fn capacity(member: &Member, options: &str, name: &str) -> f64 {
    let action: f64 = options.split(['=', ' ']).nth(1).unwrap().parse().unwrap();
    let found = assess(member, options);
    action / utilisation(&[found.checks, found.advice].concat(), name)
}

fn warns(found: &Assessment, words: &str) -> bool {
    found.warnings.iter().any(|warning| warning.contains(words))
}

fn has(found: &Assessment, name: &str) -> bool {
    found.checks.iter().any(|check| check.name == name)
}

fn is_not_covered(member: &Member, options: &str) -> bool {
    let found = assess(member, options);
    !found.passes() && found.governing().unwrap().utilisation.is_none()
}

#[test]
fn twisting_capacities_match_their_examples() {
    let sections = own("G,PG,900,400,25,10,200,16");
    for (name, length, twisting, flexural) in [
        ("305BT50.5", 2.0, 780.0, 1118.0),
        ("380PFC", 4.0, 1029.0, 543.0),
        ("150x90x8UA", 1.0, 247.0, 328.0),
        // Worked apart, it is 1709 with J from the plates alone, and 1712 with their junctions.
        ("G", 6.0, 1712.0, 2886.0),
    ] {
        let member = sections.member(name, "300").unwrap();
        assert_eq!(value(&member, "phiNcz", length).round(), twisting, "{name}");
        assert_eq!(value(&member, "phiNcy", length).round(), flexural, "{name}");
        let found = assess(&member, &format!("compression=100 le={length}"));
        assert_eq!(has(&found, "twisting"), name == "G", "{name}");
        assert!(member.notes("phiNcz", Some(length)).unwrap().concat().contains("secondary"));
    }
    assert_eq!(
        sections.member("310UC118", "300").unwrap().value("phiNcz", Some(2.0)).unwrap(),
        None
    );
}

#[test]
fn twisting_is_a_check_of_a_braced_channel_with_the_unbraced_capacity_as_its_floor() {
    let sections = catalogue();
    let channel = sections.member("380PFC", "300").unwrap();
    assert_eq!(capacity(&channel, "compression=1300 lex=5 ley=1", "twisting").round(), 974.0);
    assert!(has(&assess(&channel, "compression=10 le=1 lez=5"), "twisting"));
    let (mut actions, mut restraint) = (Actions::default(), Restraint::new(1.0));
    (actions.compression, restraint.lex) = (1300.0, 5.0);
    assert!(utilisation(&channel.check(&actions, &restraint).unwrap(), "twisting") > 1.3);

    let (stocky, unbraced) = ("compression=100 lex=0.5 ley=0.4", channel.phi_ncy(0.5).unwrap());
    assert!(value(&channel, "phiNcz", 0.5) < unbraced);
    assert_within(capacity(&channel, stocky, "twisting"), unbraced, 1e-9);
    let asked_for = capacity(&channel, &format!("{stocky} twisting"), "twisting");
    assert_within(asked_for, value(&channel, "phiNcz", 0.5), 1e-9);
}

#[test]
fn twisting_and_bending_are_not_checked_apart() {
    // Alone, 880 of 974 kN and 50 of some 230 kNm each pass, as do the checks of Clause 8.4.
    let sections = catalogue();
    let found =
        assess(&sections.member("380PFC", "300").unwrap(), "compression=880 moment=50 lex=5 le=1");
    let failed: Vec<_> = found.checks.iter().filter(|c| !c.passes()).map(|c| c.name).collect();
    assert_eq!(failed, ["twisting with bending"]);
}

#[test]
fn exceeded_advice_is_a_warning_unless_it_is_made_a_check() {
    let sections = catalogue();
    let tee = sections.member("305BT50.5", "300").unwrap();
    let advised = assess(&tee, "compression=900 le=2");
    assert!(advised.passes() && warns(&advised, "advice on twisting is exceeded"));
    assert!(!warns(&assess(&tee, "compression=700 le=2"), "exceeded"));
    assert!(!assess(&tee, "compression=900 le=2 twisting").passes());
}

#[test]
fn a_tie_takes_its_connection_and_its_holes() {
    let sections = catalogue();
    let tie = |name, options: &str| {
        capacity(
            &sections.member(name, "300").unwrap(),
            &format!("tension=100 {options}"),
            "tension",
        )
    };
    assert_within(tie("125x125x8EA", "kt=0.85 holes=1 hole_diameter=22"), 492.0, 1.0);
    assert_within(tie("100x100x8EA", "kt=0.85"), 430.0, 1.0);
    assert_eq!(tie("150x90x8UA", "through_leg=short"), tie("150x90x8UA", "kt=0.75"));
    // 0.9 × 0.85 × 0.85 × 440 = 286.1 MPa, on 2920 mm² less the holes in 12 or 6 mm.
    let channel = |holes: &str| tie("200PFC", &format!("kt=0.85 hole_diameter=22 {holes}"));
    assert_within(channel("holes=2"), 0.2861 * (2920.0 - 44.0 * 12.0), 0.2);
    assert_within(channel("holes=2 holes_in=web"), 0.2861 * (2920.0 - 44.0 * 6.0), 0.2);
    assert_within(channel("holes=2 stagger=10"), 0.2861 * (2920.0 - 34.0 * 12.0), 0.2);
    assert_eq!(channel("holes=2 stagger=500"), channel("holes=1"));
    // 0.9 × 0.85 × 440 on A_n = 11 100.
    assert_within(tie("530UB92.4", "kt=0.85 flange_holes=2"), 0.2861 * 11_100.0, 0.5);

    let small = sections.member("25x25x3EA", "300").unwrap();
    assert!(is_not_covered(&small, "tension=1 holes=1 hole_diameter=22"));
    assert!(warns(&assess(&small, "tension=1 holes=1 hole_diameter=14"), "too narrow"));
    for (name, is_eccentric) in [("200PFC", true), ("305BT50.5", true), ("310UB40.4", false)] {
        let member = sections.member(name, "300").unwrap();
        assert_eq!(warns(&assess(&member, "tension=1"), "No k_t"), is_eccentric);
        assert!(!warns(&assess(&member, "tension=1 kt=1"), "No k_t"));
    }
}

#[test]
fn holes_in_the_tension_flange_reduce_every_moment_capacity() {
    let sections = catalogue();
    let member = |name| sections.member(name, "300").unwrap();
    let holed = |name, holes| {
        capacity(
            &member(name),
            &format!("moment=100 le=0 flange_holes={holes}"),
            "section moment x",
        )
    };
    assert_eq!(holed("530UB92.4", 2).round(), 589.0);
    assert_within(holed("500WC228", 4), 1200.0, 0.5);
    assert_within(holed("610UB101", 2), value(&member("610UB101"), "phiMsx", None), 1e-9);

    let whole = "moment=500 moment_y=5 shear=300 compression=200 le=2";
    let [whole, holed] = [whole, &format!("{whole} flange_holes=2")]
        .map(|options| assess(&member("530UB92.4"), options).checks);
    for name in ["member moment x", "shear with bending", "combined out-of-plane", "biaxial member"]
    {
        assert!(utilisation(&holed, name) > utilisation(&whole, name), "{name}");
    }
    assert!(is_not_covered(&member("200PFC"), "moment=1 le=0 flange_holes=2"));
    assert!(is_not_covered(&member("150UB14.0"), "moment=1 le=0 flange_holes=2"));
    let of_a_tie = assess(&member("530UB92.4"), "moment=1 le=0 holes=2 hole_diameter=22");
    assert!(warns(&of_a_tie, "not deducted"));
}

#[test]
fn a_bearing_says_which_flanges_are_held_and_is_also_a_shear() {
    let sections = catalogue();
    let beam = sections.member("360UB50.7", "300").unwrap();
    for (held, expected, words) in
        [("", 178.0, "both flanges"), ("one_flange_held", 55.0, "only one flange")]
    {
        let options = format!("reaction=10 bearing_length=50 {held}");
        assert_eq!(capacity(&beam, &options, "web bearing").round(), expected);
        assert!(assess(&beam, &options).assumptions.concat().contains(words));
    }
    let beam = sections.member("310UB40.4", "300").unwrap();
    assert_eq!(capacity(&beam, "reaction=380 bearing_length=600", "shear").round(), 320.0);
    assert_within(capacity(&beam, "reaction=380 bearing_length=600 interior", "shear"), 640.0, 0.2);
    assert!(warns(&assess(&beam, "reaction=10 bearing_length=50 interior moment=9 le=0"), "apart"));
    let tube = sections.member("100x50x4.0RHS", "C350").unwrap();
    assert!(is_not_covered(&tube, "reaction=1 bearing_length=50 one_flange_held"));
}

#[test]
fn a_length_in_the_plane_is_no_less_than_the_span() {
    let sections = catalogue();
    let column = sections.member("200UC46.2", "300").unwrap();
    for (options, l_ex) in [
        ("le=1 span=10", 10.0),
        ("full_restraint span=10", 10.0),
        ("le=4 span=3", 4.0),
        ("le=1 span=10 lex=2", 2.0),
        ("segment=3 ends=FF rotation_held=2", 3.0),
        ("segment=3 ends=FU loading=cantilever-uniform", 6.6),
    ] {
        let found =
            capacity(&column, &format!("compression=800 {options}"), "member compression x");
        assert_within(found, column.phi_ncx(l_ex).unwrap(), 1e-9);
    }
    assert!(warns(&assess(&column, "compression=10 moment=1 le=1"), "only borrowed"));
    assert!(!warns(&assess(&column, "compression=10 moment=1 le=1 lex=1"), "only borrowed"));
}

#[test]
fn shear_meets_every_moment_that_stresses_its_web() {
    let sections = catalogue();
    let tube = sections.member("168.3x4.8CHS", "C350").unwrap();
    // 23.4, 31.2 and 39 are in the ratio 3:4:5, as are 162, 216 and 270.
    for options in [
        "shear=270 moment=39",
        "shear=270 moment_y=39",
        "shear=162 shear_y=216 moment=23.4 moment_y=31.2",
    ] {
        let found = assess(&tube, &format!("{options} le=0"));
        assert_within(utilisation(&found.checks, "shear with bending"), 1.47, 0.2);
    }
    let beam = sections.member("360UB50.7", "300").unwrap();
    assert_eq!(capacity(&beam, "shear=100 moment=232 le=0", "shear with bending").round(), 299.0);
    assert!(warns(&assess(&beam, "shear=100 moment_y=10 le=0"), "along the flanges"));

    // At 0.95φM_s the factor is 2.2 − 1.52.
    for (name, grade) in [("200PFC", "300"), ("200x100x6.0RHS", "C450")] {
        let member = sections.member(name, grade).unwrap();
        let options = format!("shear=1 le=0 moment_y={}", 0.95 * value(&member, "phiMsy", None));
        let found = capacity(&member, &options, "shear with bending");
        assert_within(found, 0.68 * value(&member, "phiVv", None), 1e-9);
    }
    let beam = sections.member("310UB40.4", "300").unwrap();
    assert_eq!(capacity(&beam, "shear_y=1", "shear y").round(), 485.0);
    let options = format!("shear_y=1 le=0 moment={}", 0.95 * value(&beam, "phiMsx", None));
    assert_within(capacity(&beam, &options, "shear y with bending"), 0.68 * 485.0, 0.2);
    assert_eq!(
        capacity(&sections.member("200PFC", "300").unwrap(), "shear_y=1", "shear y").round(),
        243.0
    );

    let pulled =
        assess(&beam, &format!("shear=300 tension={}", 0.95 * value(&beam, "phiNt", None)));
    assert!(pulled.passes() && warns(&pulled, "shear with all actions is exceeded"));
}

#[test]
fn torsion_adds_to_the_other_actions_of_a_hollow_section() {
    let sections = catalogue();
    let tube = sections.member("100x100x5.0SHS", "C350").unwrap();
    let [torsion, moment] = ["phiMz", "phiMsx"].map(|name| 0.6 * value(&tube, name, None));
    assert!(assess(&tube, &format!("torsion={torsion}")).passes());
    let both = assess(&tube, &format!("torsion={torsion} moment_y={moment} le=3"));
    assert_within(utilisation(&both.checks, "torsion with other actions"), 1.2, 1e-9);
    assert!(is_not_covered(&sections.member("310UB40.4", "300").unwrap(), "torsion=0.01"));
}

#[test]
fn a_segment_gives_its_effective_length_and_its_factor() {
    let sections = catalogue();
    let angle = sections.member("150x150x19EA", "300").unwrap();
    let tip = "moment=1 segment=5 ends=FU load_height=shear-centre loading=cantilever-tip-load";
    assert_within(capacity(&angle, tip, "member moment x"), 61.2, 1.0);
    assert!(is_not_covered(&angle, "moment=1 segment=5 ends=FP"));

    // Each partial end adds d_1(t_f/2t_w)³ = 283.6 × (10.2/12.2)³ = 165.74 mm.
    let beam = sections.member("310UB40.4", "300").unwrap();
    let centre = "ends=FF load_height=shear-centre";
    for (options, l_e, alpha_m) in [
        ("ends=FF", 14.0, 1.0),
        ("ends=PP load_height=top-at-end rotation_held=2", 0.7 * 10.331_48, 1.0),
        ("ends=PL rotation_held=2 loading=uniform", 1.4 * 10.165_74, 1.13),
        ("ends=FF rotation_held=1 loading=end-moments loading_ratio=-0.5", 8.5, 1.3),
        ("ends=FF beta_m=1", 10.0, 2.5),
        (&format!("{centre} quarter_moments=0.5,1,-0.5"), 10.0, 1.7 / 1.5_f64.sqrt()),
        (&format!("{centre} loading=central-load"), 10.0, 1.35),
        (&format!("{centre} loading=two-loads loading_ratio=0.5"), 10.0, 1.0875),
        (&format!("{centre} loading=one-load loading_ratio=0.5"), 10.0, 1.45),
        (&format!("{centre} loading=central-one-end loading_ratio=0.8"), 10.0, 1.47),
        (&format!("{centre} loading=central-one-end loading_ratio=1"), 10.0, 1.8),
        (&format!("{centre} loading=central-two-ends loading_ratio=1"), 10.0, 1.71),
        (&format!("{centre} loading=uniform-one-end loading_ratio=0.5"), 10.0, 1.18),
        (&format!("{centre} loading=uniform-one-end loading_ratio=1"), 10.0, 2.25),
        (&format!("{centre} loading=uniform-two-ends loading_ratio=0.5"), 10.0, 1.19),
        (&format!("{centre} loading=uniform-two-ends loading_ratio=1"), 10.0, 2.42),
        (&format!("{centre} loading=cantilever-tip-load"), 10.0, 1.75),
        (&format!("{centre} loading=cantilever-uniform"), 10.0, 2.5),
        ("ends=FU loading=cantilever-moment", 10.0, 0.25),
        ("ends=PU load_height=top-at-end loading=cantilever-uniform", 2.0 * 10.165_74, 2.25),
        // Equal loads: the one at the tip gives two thirds of the root moment.
        ("ends=FU loading=cantilever-mixed loading_ratio=0.66667", 20.0, 1.4674),
    ] {
        let found = capacity(&beam, &format!("moment=1 segment=10 {options}"), "member moment x");
        assert!((found / beam.phi_mb(l_e, alpha_m).unwrap() - 1.0).abs() < 1e-4, "{options}");
    }
    // WL³/8EI = L/250, with I_x = 86.4 × 10⁶.
    let sag = "service_load=1 span=4 segment=4 ends=FU loading=cantilever-uniform";
    assert_within(capacity(&beam, sag, "deflection"), 34.56, 0.1);
}

#[test]
fn a_named_side_is_used_unless_the_moment_reverses() {
    let sections = own("G,PG,1200,500,16,10,300,16");
    for (name, options, check, quantity, at) in [
        ("G", "moment=1 compressed=top", "member moment x", "phiMbT", Some(8.0)),
        ("G", "moment=1 compressed=stem", "member moment x", "phiMbB", Some(8.0)),
        ("305BT50.5", "moment=1 compressed=flange", "member moment x", "phiMbF", Some(8.0)),
        ("305BT50.5", "moment=1 compressed=stem", "member moment x", "phiMbS", Some(8.0)),
        ("305BT50.5", "moment=1 compressed=flange beta_m=0.1", "section moment x", "phiMsxS", None),
        ("380PFC", "moment_y=1 compressed=web", "section moment y", "phiMsyL", None),
        ("380PFC", "moment_y=1 compressed=toes", "section moment y", "phiMsyR", None),
        ("150x90x8UA", "moment_y=1 compressed=heel", "section moment y", "phiMsyD", None),
    ] {
        let member = sections.member(name, "300").unwrap();
        let found = capacity(&member, &format!("{options} le=8"), check);
        assert!((found / value(&member, quantity, at) - 1.0).abs() < 1e-9, "{name} {options}");
    }
}

#[test]
fn tension_takes_the_place_of_the_plain_check_of_lateral_buckling() {
    let sections = catalogue();
    let found =
        assess(&sections.member("250UC89.5", "300").unwrap(), "tension=434 moment=176 le=2");
    assert_within(found.governing().unwrap().utilisation.unwrap(), 0.568, 0.5);
    // φM_b is 193 kNm, and a fifth of φN_t lifts it to 231.
    let beam = sections.member("410UB59.7", "300").unwrap();
    assert!(assess(&beam, "tension=413 moment=220 le=4").passes());
    assert!(!assess(&beam, "tension=413 moment=220 le=4 compression=1").passes());
}

#[test]
fn end_moments_give_the_higher_tier_and_the_amplification() {
    let sections = catalogue();
    let column = sections.member("250UC89.5", "300").unwrap();
    let of = |options: &str, name| {
        capacity(&column, &format!("moment=119 compression=791 le=4.5 lez=4.5 {options}"), name)
    };
    assert_eq!(of("lex=7.65 beta_m=0.5", "combined in-plane x").round(), 233.0);
    assert_eq!(of("beta_m=-1", "combined out-of-plane").round(), 191.0);
    assert_eq!(of("beta_m=0", "combined out-of-plane").round(), 264.0);
    let general = column.phi_mb(4.5, 1.0).unwrap() * (1.0 - 791.0 / column.phi_ncy(4.5).unwrap());
    assert_within(of("beta_m=0 alpha_m=1", "combined out-of-plane"), general, 1e-9);

    let whole = value(&column, "phiMsx", None);
    assert_within(of("lex=7.65 beta_m=0.5 amplify", "section moment x"), whole, 1e-9);
    assert_within(
        whole / of("lex=7.65 amplify", "section moment x"),
        1.0 / (1.0 - 791.0 / 4820.0),
        0.1,
    );
    assert!(is_not_covered(&column, "moment=1 compression=1500 lex=7.65 le=1 amplify"));

    let swaying =
        "lex=7.65 beta_m=0.5 amplify ley=3 segment=3.5 ends=FU loading=cantilever-tip-load";
    let swaying = assess(&column, &format!("moment=119 compression=791 {swaying}"));
    assert_within(utilisation(&swaying.checks, "section moment x"), 1.196 * 119.0 / whole, 0.1);
    assert!(warns(&swaying, "not the ratio of the end moments"));

    // Its web is slender in compression, so it stays in the general tier.
    let beam = sections.member("410UB59.7", "300").unwrap();
    let in_plane = |more| {
        capacity(&beam, &format!("moment=9 compression=300 le=3 {more}"), "combined in-plane x")
    };
    assert_eq!(in_plane("beta_m=1"), in_plane(""));
}

#[test]
fn an_angle_is_designed_through_a_leg_and_along_one() {
    let sections = catalogue();
    let [equal, unequal] =
        ["100x100x8EA", "125x75x8UA"].map(|name| sections.member(name, "300").unwrap());
    for (angle, options, expected) in [
        (&equal, "through_leg=long", 140.0),
        (&equal, "through_leg=long opposite_sides chord_thickness=7.8", 74.5),
        (&unequal, "through_leg=long", 97.6),
        (&unequal, "through_leg=short", 109.0),
    ] {
        let found =
            capacity(angle, &format!("compression=10 le=2 {options}"), "strut through one leg");
        // The figures were rounded, so one unit of the last is allowed.
        assert!((found - expected).abs() < if expected < 100.0 { 0.1 } else { 1.0 }, "{found}");
    }
    for (options, expected) in [
        ("le=0 compressed=toes", 7.21),
        ("le=0 compressed=heel", 7.45),
        ("le=3", 5.66),
        ("le=3 compressed=heel", 6.03),
    ] {
        let found =
            capacity(&equal, &format!("moment=1 along_leg=long {options}"), "moment along a leg");
        assert_within(found, expected, 0.1);
    }
    assert_eq!(capacity(&equal, "shear=1", "shear").round(), 112.0);
    // 0.45 × 320 × 75 × 7.8
    assert_within(capacity(&unequal, "shear=1 along_leg=short", "shear"), 84.24, 1e-6);
    let sag = |le| {
        capacity(&equal, &format!("service_load=1 span=4 along_leg=long le={le}"), "deflection")
    };
    assert_within(sag(0) / sag(4), 1.56, 3.0);

    let both = assess(&equal, "compression=84 moment=3.4 le=2 through_leg=long along_leg=long");
    assert_eq!(both.governing().unwrap().name, "angle with axial force and moment");
    assert!(!both.passes());
    assert!(is_not_covered(
        &sections.member("200PFC", "300").unwrap(),
        "compression=1 le=1 through_leg=long"
    ));
}

#[test]
fn stiffeners_raise_the_shear_capacity_of_a_welded_web() {
    let sections = own("G,PG,1260,500,30,8,,");
    let girder = sections.member("G", "300").unwrap();
    assert_within(capacity(&girder, "shear=1", "shear"), 386.0, 0.5);
    assert_within(capacity(&girder, "shear=1 stiffener_spacing=1500", "shear"), 574.0, 0.5);
    assert!(warns(&assess(&girder, "shear=1 stiffener_spacing=1500"), "stiffeners themselves"));
}

#[test]
fn a_check_says_which_rules_behind_it_are_unconfirmed() {
    let sections = catalogue();
    let found = assess(
        &sections.member("360UB50.7", "300").unwrap(),
        "reaction=10 bearing_length=50 one_flange_held",
    );
    let notes: Vec<_> =
        found.checks.iter().map(|check| (check.name, check.notes().len())).collect();
    assert_eq!(notes, [("shear", 0), ("web bearing", 1)]);
    let unlisted = sections.member("90x90x2.7SHS", "C350").unwrap();
    assert!(warns(&assess(&unlisted, "tension=1"), "listed") && !unlisted.warnings().is_empty());
}

#[test]
fn an_incomplete_or_contradictory_design_is_refused() {
    let sections = catalogue();
    let beam = sections.member("310UB40.4", "300").unwrap();
    for (options, cause) in [
        ("moment=1 segment=3", "--ends"),
        ("moment=1 segment=3 ends=FF le=3", "--segment cannot"),
        ("moment=1 le=3 ends=FU", "--segment"),
        ("moment=1 segment=3 ends=FU", "free end"),
        ("moment=1 segment=3 ends=FU loading=uniform", "free end"),
        ("moment=1 segment=3 ends=FU alpha_m=1 quarter_moments=1,1,1", "--alpha-m cannot"),
        ("moment=1 segment=3 ends=FU quarter_moments=1,1,1", "free end"),
        ("moment=1 le=3 loading=cantilever-uniform", "tip is free"),
        ("moment=1 le=3 loading=two-loads", "--loading-ratio"),
        ("moment=1 le=3 loading=two-loads loading_ratio=-1", "0 to 1"),
        ("moment=1 le=3 quarter_moments=1,-2,1", "larger than --moment"),
        ("moment=1 le=3 flange_holes=3", "2 or 4"),
        ("tension=1 holes=1", "--hole-diameter"),
        ("tension=1 hole_diameter=22", "--holes"),
        ("moment_y=1 le=3 along_leg=long", "principal axes"),
    ] {
        let error = beam.assess(&design(options)).unwrap_err().to_string();
        assert!(error.contains(cause), "{options}: {error}");
    }
    for (option, value) in
        [("momnet", "1"), ("le", "NaN"), ("holes", "1.5"), ("ends", "UU"), ("kt", "85")]
    {
        assert!(Design::new().with(option, value).is_err(), "{option}");
    }
    assert!(!assess(&beam, "le=3").passes());
}
