use std::f64::consts::PI;

use super::Dimension::*;
use super::*;

fn build(family: Family, given: &[(Dimension, f64)]) -> Result<Section, Vec<DimensionFault>> {
    Section::new("test", family, &given.iter().copied().collect())
}

fn properties(family: Family, given: &[(Dimension, f64)]) -> Properties {
    build(family, given).unwrap().properties
}

#[track_caller]
fn assert_near(ours: f64, expected: f64, tolerance: f64) {
    assert!((ours / expected - 1.0).abs() < tolerance, "{ours} is not {expected}");
}

#[test]
fn a_circular_tube_matches_its_closed_forms() {
    let (d, inside) = (168.3_f64, 168.3_f64 - 14.2);
    let p = properties(Family::CHS, &[(D, d), (T, 7.1)]);
    assert_near(p.ag, PI / 4.0 * (d.powi(2) - inside.powi(2)), 1e-9);
    assert_near(p.x.i, PI / 64.0 * (d.powi(4) - inside.powi(4)), 1e-9);
    assert_near(p.y.s, (d.powi(3) - inside.powi(3)) / 6.0, 1e-9);
    assert_near(p.x.z, 2.0 * p.x.i / d, 1e-9);
}

#[test]
fn root_radii_add_four_spandrels_to_an_i() {
    let p = properties(Family::UB, &[(D, 304.0), (B, 165.0), (Tf, 10.2), (Tw, 6.1), (R1, 11.4)]);
    let plates = 2.0 * 165.0 * 10.2 + (304.0 - 20.4) * 6.1;
    assert_near(p.ag, plates + (4.0 - PI) * 11.4 * 11.4, 1e-9);
}

#[test]
fn a_square_tee_has_its_plastic_axis_in_the_flange() {
    let p = properties(Family::BT, &[(D, 100.0), (B, 100.0), (Tf, 10.0), (Tw, 10.0)]);
    assert_near(p.x.plastic_depth, 9.5, 1e-8);
    assert_near(p.x.s, 950.0 * 4.75 + 50.0 * 0.25 + 900.0 * 45.5, 1e-9);
    assert_near(p.x.near, (1000.0 * 5.0 + 900.0 * 55.0) / 1900.0, 1e-9);
}

#[test]
fn a_square_angle_has_the_principal_axes_of_its_two_rectangles() {
    let p = properties(Family::UA, &[(D, 150.0), (B, 100.0), (T, 10.0)]);
    // Legs of 1500 mm² at (5, 75) and 900 mm² at (55, 5).
    let reduced_area = 1500.0 * 900.0 / 2400.0;
    let i_n = (10.0 * 150_f64.powi(3) + 90.0 * 1e3) / 12.0 + reduced_area * 70.0 * 70.0;
    let i_p = (150.0 * 1e3 + 10.0 * 90_f64.powi(3)) / 12.0 + reduced_area * 50.0 * 50.0;
    let i_np = reduced_area * 70.0 * 50.0;
    let radius = ((i_n - i_p) / 2.0).hypot(i_np);
    assert_near(p.x.i, (i_n + i_p) / 2.0 + radius, 1e-9);
    assert_near(p.y.i, (i_n + i_p) / 2.0 - radius, 1e-9);
    assert_near((2.0 * p.alpha).tan(), 2.0 * i_np / (i_n - i_p), 1e-9);
}

#[test]
fn a_toe_radius_beyond_the_thickness_is_cut_by_the_outer_face() {
    let (t, r) = (4.0_f64, 6.0_f64);
    let p = properties(Family::EA, &[(D, 75.0), (T, t), (R2, r)]);
    // Each toe ends in half of a circular segment of height t.
    let half_segment =
        (r * r * ((r - t) / r).acos() - (r - t) * (2.0 * r * t - t * t).sqrt()) / 2.0;
    assert_near(p.ag, (150.0 - t) * t - 2.0 * (r * t - half_segment), 1e-9);
}

#[test]
fn the_monosymmetry_constant_of_305bt62_5_is_214() {
    let p = properties(Family::BT, &[(D, 304.8), (B, 229.0), (Tf, 19.6), (Tw, 11.9), (R1, 14.0)]);
    assert_eq!(p.beta_x.unwrap().round(), 214.0);
}

#[test]
fn a_girder_with_unequal_flanges_matches_the_worked_example() {
    let given = [(D, 1510.0), (B, 450.0), (Tf, 60.0), (Tw, 32.0), (Tf2, 50.0)];
    let p = properties(Family::PG, &given);
    let ours = [p.ag / 1e2, p.x.i / 1e8, p.y.i / 1e6, p.x.s / 1e5, p.iw.unwrap() / 1e12];
    assert_eq!(ours.map(f64::round), [943.0, 334.0, 839.0, 515.0, 441.0]);
}

#[test]
fn impossible_geometry_names_the_dimension_at_fault() {
    let at_fault = |family, given: &[(Dimension, f64)]| -> Vec<Dimension> {
        build(family, given).unwrap_err().iter().map(|fault| fault.dimension).collect()
    };
    assert_eq!(at_fault(Family::UB, &[(D, f64::NAN), (B, 133.0), (Tw, -5.8)]), [D, Tf, Tw]);
    assert_eq!(
        at_fault(Family::UB, &[(D, 251.6), (B, 146.0), (Tf, 186.0), (Tw, 6.1), (R1, 9.0)]),
        [Tf]
    );
    assert_eq!(
        at_fault(Family::WB, &[(D, 900.0), (B, 300.0), (Tf, 20.0), (Tw, 12.0), (B2, 200.0)]),
        [B2]
    );
    assert_eq!(at_fault(Family::RHS, &[(D, 50.0), (B, 100.0), (T, 3.0)]), [B]);
    assert_eq!(at_fault(Family::CHS, &[(D, 20.0), (T, 10.0)]), [T]);
}

#[test]
fn a_nominal_mass_far_from_the_area_is_not_trusted() {
    let plates = [(D, 304.0), (B, 165.0), (Tf, 10.2), (Tw, 6.1), (R1, 11.4)].into_iter().collect();
    let mass = |name, nominal_mass| {
        Section { nominal_mass, ..Section::new(name, Family::UB, &plates).unwrap() }.mass()
    };
    assert_eq!(mass("310UB40.4", Some(41.0)), 40.4);
    assert_eq!(mass("UB 305x165x40", None), 40.0);
    assert_eq!(mass("B1", Some(41.0)), 41.0);
    assert_near(mass("310UB32.0", Some(4.04)), 40.9, 1e-3);
}

#[test]
fn a_bar_with_a_wall_is_refused() {
    assert_eq!(build(Family::RB, &[(D, 60.3), (T, 3.6)]).unwrap_err()[0].dimension, T);
    assert_eq!(build(Family::SB, &[(D, 50.0), (B, 25.0)]).unwrap_err()[0].dimension, B);
    assert_near(properties(Family::SB, &[(D, 50.0), (B, 50.0)]).j, 0.1406 * 50_f64.powi(4), 2e-3);
}

#[test]
fn holes_come_off_the_tension_flange() {
    let girder = build(Family::PG, &[(D, 500.0), (B, 300.0), (Tf, 20.0), (Tw, 10.0)]).unwrap();
    let (whole, lost) = (girder.properties.ag, 2.0 * 26.0 * 20.0);
    let holes = FlangeHoles { count: 2, diameter: 26.0 };
    for (side, i, arm, own, half) in [
        (TensionSide::Bottom, girder.properties.x.i, 240.0, 20.0, 250.0),
        (TensionSide::Toes, girder.properties.y.i, 70.0, 26.0, 150.0),
    ] {
        let shift = lost * arm / (whole - lost);
        let i = i - lost * (own * own / 12.0 + arm * arm) - (whole - lost) * shift * shift;
        let net = holes.net(&girder, side).unwrap();
        assert_near(net.i, i, 1e-9);
        assert_near(net.z, i / (half + shift), 1e-9);
    }
}
