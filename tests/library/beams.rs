//! Beams. A figure with no working beside it is from a worked example of the method.

use crate::{
    assert_within, assess, capacity, catalogue, is_not_covered, own, utilisation, value, warns,
};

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
fn stiffeners_raise_the_shear_capacity_of_a_welded_web() {
    let sections = own("G,PG,1260,500,30,8,,");
    let girder = sections.member("G", "300").unwrap();
    assert_within(capacity(&girder, "shear=1", "shear"), 386.0, 0.5);
    assert_within(capacity(&girder, "shear=1 stiffener_spacing=1500", "shear"), 574.0, 0.5);
    assert!(warns(&assess(&girder, "shear=1 stiffener_spacing=1500"), "stiffeners themselves"));
}

#[test]
fn a_web_that_needs_stiffeners_passes_nothing_without_them() {
    // λ_w = (1500/8)√(320/250) = 212.1, which needs s/d_1 ≤ 200/212.1, or s ≤ 1414.
    let sections = own("G,PG,1560,500,30,8,,");
    let girder = sections.member("G", "300").unwrap();
    for action in
        ["moment=1 le=0", "shear=1", "compression=1 le=1", "tension=1", "span=9 service_load=1"]
    {
        assert!(is_not_covered(&girder, action), "{action}");
        assert!(is_not_covered(&girder, &format!("{action} stiffener_spacing=1420")), "{action}");
        assert!(assess(&girder, &format!("{action} stiffener_spacing=1410")).passes(), "{action}");
    }
    assert!(girder.phi_mb(1.0, 1.0).is_err() && girder.phi_ncy(1.0).is_err());
    assert!(girder.warnings().concat().contains("too slender"));
    // 0.9 × 0.6 × 320 × 1500 × 8 × (82/212.13)² × (0.75 + 1/0.8²)
    assert_within(capacity(&girder, "shear=1 stiffener_spacing=1200", "shear"), 716.5, 0.05);
}
