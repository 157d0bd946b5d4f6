//! Struts and ties. A figure with no working beside it is from a worked example of the method.

use steeltab::{Actions, Restraint};

use crate::{
    assert_within, assess, capacity, catalogue, has, is_not_covered, own, utilisation, value, warns,
};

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
