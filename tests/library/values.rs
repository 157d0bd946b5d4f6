//! Quantities, and the checks of a plain member.

use steeltab::{Actions, Check, Edition, Restraint, Sections};

use crate::{assert_within, assess, catalogue, own, utilisation, value};

#[test]
fn a_360ub50_bears_178_kn_on_50_mm_at_its_end() {
    let sections = catalogue();
    let beam = sections.member("360UB50.7", "300").unwrap();
    assert_eq!(value(&beam, "phiRb_end", 50.0).round(), 178.0);
    assert_eq!((value(&beam, "phiRby_bbf", None) * (50.0 + 2.5 * 11.5)).round(), 207.0);
}

#[test]
fn an_angle_with_one_hole_carries_492_kn() {
    let sections = catalogue();
    assert_within(
        value(&sections.member("125x125x8EA", "300").unwrap(), "phiNt_M20", 0.85),
        492.0,
        1.0,
    );
    assert_eq!(
        sections.member("25x25x3EA", "300").unwrap().value("phiNt_M20", Some(0.85)).unwrap(),
        None
    );
}

#[test]
fn the_joint_limits_the_shear_of_exactly_two_welded_sections() {
    let sections = catalogue();
    let mut limited = Vec::new();
    for member in
        sections.members().unwrap().iter().filter(|member| member.designation().contains('W'))
    {
        let web = 0.9
            * 0.6
            * value(member, "fyw", None)
            * value(member, "d1", None)
            * value(member, "tw", None)
            / 1e3;
        if member.designation().contains("WC") && value(member, "phiVv", None) < 0.999 * web {
            limited.push((
                member.designation().to_owned(),
                member.grade().to_owned(),
                (value(member, "phiVv", None) / 10.0).round(),
            ));
        }
    }
    assert_eq!(
        limited,
        [("500WC440".into(), "400".into(), 246.0), ("400WC361".into(), "400".into(), 215.0)]
    );
}

#[test]
fn a_tee_has_its_integral_monosymmetry_constant() {
    assert_eq!(
        value(&catalogue().member("305BT62.5", "300").unwrap(), "beta_x", None).round(),
        214.0
    );
}

#[test]
fn a_beam_column_matches_its_worked_example() {
    let sections = catalogue();
    let (mut actions, mut restraint) = (Actions::default(), Restraint::new(4.5));
    (actions.compression, actions.moment_x, actions.moment_y) = (791.0, 119.0, 14.7);
    (restraint.lex, restraint.alpha_m) = (7.65, 1.75);
    let checks = sections.member("250UC89.5", "300").unwrap().check(&actions, &restraint).unwrap();
    assert_within(utilisation(&checks, "biaxial section"), 0.283, 1.5);
    assert_within(utilisation(&checks, "biaxial member"), 0.589, 1.5);
    assert!(checks.iter().all(Check::passes));
}

#[test]
fn tension_helps_against_lateral_buckling() {
    // With φM_sx = 324 and α_s = 0.595 at 4 m, n = 0.2 gives
    // φM_ox = 1.2 × 0.595 × 324 = 231 and φM_rx = 1.18 × 0.8 × 324 = 306.
    let sections = catalogue();
    let beam = sections.member("410UB59.7", "300").unwrap();
    let mut actions = Actions::default();
    (actions.tension, actions.moment_x) = (0.2 * value(&beam, "phiNt", None), 150.0);
    let checks = beam.check(&actions, &Restraint::new(4.0)).unwrap();
    assert_within(utilisation(&checks, "combined out-of-plane"), 150.0 / 231.3, 0.3);
    assert_within(utilisation(&checks, "combined section x"), 150.0 / 305.9, 0.3);
}

#[test]
fn a_check_that_cannot_be_made_or_met_never_passes() {
    let sections = catalogue();
    let fails = |name: &str, actions: &Actions| {
        let checks =
            sections.member(name, "300").unwrap().check(actions, &Restraint::new(6.0)).unwrap();
        checks
            .into_iter()
            .filter(|check| !check.passes())
            .map(|check| check.utilisation)
            .collect::<Vec<_>>()
    };
    let mut actions = Actions::default();
    actions.moment_y = 1.0;
    assert_eq!(fails("155CT79.0", &actions), [None]);
    (actions.compression, actions.moment_x) = (1000.0, 1.0);
    assert!(fails("310UB40.4", &actions).contains(&Some(f64::INFINITY)));
}

#[test]
fn rules_that_no_table_prints_match_hand_calculations_from_printed_properties() {
    let sections = catalogue();
    // I_y = 5.69e6, J = 14.2e6 and M_s = 94.5 give M_o = 178.6 at 20 m; r_y = 41.3.
    let tube = sections.member("200x100x6.0RHS", "C450").unwrap();
    assert_within(tube.phi_mb(20.0, 1.0).unwrap(), 65.4, 0.3);
    assert_within(value(&tube, "FLR", None), 3.44, 0.3);
    // 9.5 × 35 × 250/320
    assert_within(
        value(&sections.member("100x100x10EA", "300").unwrap(), "FLR", None),
        0.2598,
        0.05,
    );
    // k_f < 1 and λ_w = 52.6, so 182 × 0.5 × 1.143; and 40.0 × 1.19 × 0.75.
    let beam = sections.member("310UB40.4", "300").unwrap();
    assert_within(value(&beam, "phiMrx", 0.5), 104.0, 0.3);
    assert_within(value(&beam, "phiMry", 0.5), 35.7, 0.3);
    assert_within(value(&beam, "phiVvm", 0.9), 320.0 * 0.76, 0.3);
}

#[test]
fn a_tube_in_bearing_and_bending_takes_the_rule_for_its_proportions() {
    let sections = catalogue();
    let tube = sections.member("100x50x4.0RHS", "C350").unwrap();
    let at_half_of_each = |b_s: f64| {
        let (force, moment) =
            (value(&tube, "phiRb_int", b_s) / 2.0, value(&tube, "phiMsx", None) / 2.0);
        tube.check_bearing_with_bending(force, b_s, false, moment).unwrap().utilisation.unwrap()
    };
    assert_within(at_half_of_each(50.0), 1.1 / 1.5, 1e-9);
    assert_within(at_half_of_each(49.0), 0.9, 1e-9);
    let beam = sections.member("310UB40.4", "300").unwrap();
    assert!(!beam.check_bearing_with_bending(1.0, 50.0, true, 1.0).unwrap().passes());
}

#[test]
fn a_girder_matches_its_worked_example() {
    let sections = own("G,PG,1510,450,60,32,450,50");
    let girder = sections.member("G", "300").unwrap();
    for (name, printed) in
        [("Ag", 94_300.0), ("Ix", 33_400.0), ("Iy", 839.0), ("Sx", 51_500.0), ("Iw", 441_000.0)]
    {
        assert_within(value(&girder, name, None), printed, 0.5);
    }
}

#[test]
fn a_slender_girder_with_unequal_flanges_matches_a_separate_calculation() {
    // Worked plate by plate, with the web's shear stress averaged numerically. The web is
    // slender with the bottom compressed, so there its slenderness takes f_yw = 310.
    let sections = own("G,PG,1200,500,16,10,300,16");
    let girder = sections.member("G", "300").unwrap();
    for (name, at, expected) in [
        ("ZexT", None, 6983.03),
        ("ZexB", None, 6532.12),
        ("phiMbT", Some(8.0), 1570.82),
        ("phiMbB", Some(8.0), 952.025),
        ("phiMb", Some(8.0), 952.025),
        ("FLRT", None, 4.11769),
        ("FLRB", None, 1.97868),
        ("phiVv", None, 767.727),
        ("kf", None, 0.600429),
    ] {
        assert_within(value(&girder, name, at), expected, 0.001);
    }
}

#[test]
fn a_web_that_is_nearly_all_compressed_when_plastic_gives_no_more_than_first_yield() {
    // With the small flange compressed the web's slenderness is 87 when elastic and 124 when plastic.
    let sections = own("G,PG,1000,500,40,16,250,20");
    assert_within(value(&sections.member("G", "300").unwrap(), "ZexB", None), 8441.79, 0.001);
}

#[test]
fn a_warning_of_the_reader_reaches_the_caller() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("nominal.csv");
    std::fs::write(&path, "designation,d,t,r1,r2\n100x100x10EA,100,10,8,5").unwrap();
    assert!(Sections::open(&path, Edition::Y2020).is_err());
    let job = folder.path().join("job.toml");
    std::fs::write(&job, "properties = 'supplied'\nworkbooks = ['nominal.csv']").unwrap();
    let sections = Sections::open(job, Edition::Y2020).unwrap();
    let angle = sections.member("100x100x10EA", "300").unwrap();
    for warnings in [sections.notices(), &angle.warnings(), &assess(&angle, "tension=1").warnings] {
        assert!(warnings.concat().contains("nominal thickness"));
    }
    assert!(catalogue().notices().is_empty());
}

#[test]
fn nonsense_is_refused() {
    let sections = catalogue();
    let beam = sections.member("310UB40.4", "300").unwrap();
    assert!(sections.member("310UB40.4", "C350").is_err());
    assert!(
        beam.phi_mb(-1.0, 1.0).is_err()
            && beam.phi_mb(1.0, 2.6).is_err()
            && beam.phi_ncy(f64::NAN).is_err()
    );
    assert!(beam.value("phiMb", None).is_err() && beam.value("phiMsx", Some(1.0)).is_err());
    assert!(beam.value("phimsx", None).unwrap_err().to_string().contains("`phiMsx`"));
    let mut actions = Actions::default();
    actions.moment_x = -100.0;
    assert!(beam.check(&actions, &Restraint::new(1.0)).is_err());
}
