//! Angles, notes and refusals. A figure with no working beside it is from a worked example of the method.

use steeltab::Design;

use crate::{assert_within, assess, capacity, catalogue, design, is_not_covered, warns};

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
