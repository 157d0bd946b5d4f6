//! Worked examples from design texts, and the limits of the standard's scope.

use super::bearing::{Held, Position};
use super::bolts::{Bolt, Ply};
use super::combined::general_biaxial;
use super::groups::{BoltGroup, Pattern, WeldGroup};
use super::*;
use crate::expression::Number;
use crate::section::Dimension::{self, B, B2, D, R1, T, Tf, Tf2, Tw};
use crate::section::{Family, Product, Section};

#[track_caller]
pub fn assert_within(ours: f64, expected: f64, percent: f64) {
    assert!((ours / expected - 1.0).abs() * 100.0 <= percent, "{ours} is not {expected}");
}

pub fn section(family: Family, given: &[(Dimension, f64)]) -> Section {
    Section::new("test", family, &given.iter().copied().collect()).unwrap()
}

fn refusal(edition: Edition, grade: &str, section: &Section) -> String {
    let grades = Grades::new(edition);
    Member::new(section, grades.for_section(section, grade).unwrap()).unwrap_err().cause
}

#[test]
fn a_ply_bears_and_tears_out() {
    let ply = Ply { t_p: 8.0_f64, f_up: 440.0 };
    assert_eq!((ply.bearing(20.0) / 1e3).round(), 203.0);
    assert_eq!((ply.tear_out(48.0) / 1e3).round(), 152.0);
}

#[test]
fn the_corner_bolt_of_a_group_takes_76_kn() {
    let group = BoltGroup { rows: 3, pitch: 90.0, gauge: Some(160.0) };
    assert_within(120.0 / group.coefficient(300.0), 76.0, 0.07);
    assert_within(group.coefficient(0.0), 6.0, 1e-9);
}

#[test]
fn a_box_of_welds_peaks_at_883_n_per_mm() {
    let group = WeldGroup { pattern: Pattern::Box, d: 250.0, b: 160.0 };
    assert_within(80e3 / group.coefficient(800.0), 883.0, 0.06);
}

#[test]
fn weld_groups_agree_with_a_sum_over_short_pieces() {
    let (d, b, e) = (300.0, 120.0, 250.0);
    let (left, right) = ([(0.0, 0.0), (0.0, d)], [(b, 0.0), (b, d)]);
    let (bottom, top) = ([(0.0, 0.0), (b, 0.0)], [(0.0, d), (b, d)]);
    for (pattern, lines) in [
        (Pattern::Lines, vec![left, right]),
        (Pattern::C, vec![left, bottom, top]),
        (Pattern::Box, vec![left, right, bottom, top]),
    ] {
        let mut pieces = Vec::new();
        for [(x0, y0), (x1, y1)] in lines {
            let count = (x1 - x0 + y1 - y0) * 10.0;
            let along = (0..count as u32).map(|i| (f64::from(i) + 0.5) / count);
            pieces.extend(along.map(|t| (x0 + t * (x1 - x0), y0 + t * (y1 - y0) - d / 2.0)));
        }
        let length = pieces.len() as f64 / 10.0;
        let centre = pieces.iter().map(|p| p.0).sum::<f64>() / pieces.len() as f64;
        let polar: f64 = pieces.iter().map(|(x, y)| ((x - centre).powi(2) + y * y) / 10.0).sum();
        let peak = pieces
            .iter()
            .map(|(x, y)| (1.0 / length + e * (x - centre) / polar).hypot(e * y / polar))
            .fold(0.0, f64::max);
        assert_within(WeldGroup { pattern, d, b }.coefficient(e), 1.0 / peak, 0.05);
    }
}

#[test]
fn long_joints_lose_capacity_between_two_lengths() {
    for (l_j, k_r) in [(100.0, 1.0), (300.0, 1.0), (800.0, 0.875), (1300.0, 0.75), (5000.0, 0.75)] {
        assert_within(bolts::lap_factor(l_j), k_r, 1e-9);
    }
    for (l_w, k_r) in [(1700.0, 1.0), (5000.0, 0.8), (8000.0, 0.62), (20_000.0, 0.62)] {
        assert_within(welds::lap_factor(l_w), k_r, 1e-9);
    }
}

#[test]
fn the_2020_edition_changes_small_and_high_strength_bolts() {
    let find = |edition, d_f, category: &str| {
        Bolt::all(edition).into_iter().find(|b| b.size.d_f == d_f && b.category() == category)
    };
    assert_eq!(find(Edition::Y1998, 12.0, "8.8/S").unwrap().f_uf, 830.0);
    assert_eq!(find(Edition::Y2020, 12.0, "8.8/S").unwrap().f_uf, 800.0);
    assert_eq!(find(Edition::Y2020, 12.0, "8.8/TB"), None);
    assert_eq!(find(Edition::Y1998, 20.0, "10.9/S"), None);
    // 0.8 × 0.62 × 1040 × 0.83 × 225, and 0.6 of that at 0.8 of the tension capacity.
    let phi_vf = find(Edition::Y2020, 20.0, "10.9/S").unwrap().shank::<f64>().shear(true);
    assert_within(phi_vf, 96_333.0, 0.001);
    assert_within(bolts::shear_with_tension(phi_vf, 0.8), 57_800.0, 0.001);
}

#[test]
fn the_general_biaxial_sum_of_a_250uc89_is_0_762() {
    let (column, grades) = (
        section(Family::UC, &[(D, 260.0), (B, 256.0), (Tf, 17.3), (Tw, 10.5), (R1, 14.0)]),
        Grades::new(Edition::Y2020),
    );
    let member = Member::new(&column, grades.find(Product::Rolled, "300").unwrap()).unwrap();
    let sum = general_biaxial(
        791e3 / member.squash.phi_ns,
        119e6 / member.phi_ms(Axis::X),
        14.7e6 / member.phi_ms(Axis::Y),
    );
    assert_within(sum, 0.762, 1.5);
}

#[test]
fn yield_stress_steps_at_the_right_side_of_each_thickness() {
    let fy = |edition, product, grade: &str, t| {
        Grades::new(edition).find(product, grade)?.strength(t).map(|step| step.fy)
    };
    let rolled = |grade, t| fy(Edition::Y2020, Product::Rolled, grade, t).unwrap();
    assert_eq!([10.9, 11.0, 17.0, 17.1].map(|t| rolled("300", t)), [320.0, 300.0, 300.0, 280.0]);
    assert_eq!([10.9, 11.0, 39.9, 40.0].map(|t| rolled("350", t)), [360.0, 340.0, 340.0, 330.0]);
    assert_eq!(fy(Edition::Y1998, Product::Rolled, "350", 11.0), Some(360.0));
    assert_eq!(rolled("Grade 300PLUS", 8.0), 320.0);
    assert_eq!(fy(Edition::Y2020, Product::Hollow, "450L0", 8.0), Some(450.0));
    assert_eq!(fy(Edition::Y1998, Product::Plate, "300", 60.0), Some(280.0));
    assert_eq!(fy(Edition::Y2020, Product::Plate, "300", 60.0), Some(270.0));
    assert_eq!(fy(Edition::Y1998, Product::Plate, "250", 60.0), None);
    assert_eq!(fy(Edition::Y2020, Product::Rolled, "250", 10.0), None);
}

#[test]
fn sections_outside_the_scope_are_refused() {
    let girder = |d, b, tf, tw| section(Family::PG, &[(D, d), (B, b), (Tf, tf), (Tw, tw)]);
    let thin = section(Family::EA, &[(D, 30.0), (T, 2.5)]);
    assert!(refusal(Edition::Y2020, "300", &thin).contains("under 3 mm"));
    assert!(
        refusal(Edition::Y2020, "450", &girder(900.0, 300.0, 60.0, 16.0))
            .contains("last thickness step")
    );
    assert!(
        refusal(Edition::Y2020, "300", &girder(1800.0, 400.0, 20.0, 6.0)).contains("above 270")
    );
    let rolled = section(Family::UB, &[(D, 1800.0), (B, 400.0), (Tf, 20.0), (Tw, 10.0)]);
    assert!(refusal(Edition::Y2020, "300", &rolled).contains("needs stiffeners"));
    assert!(
        refusal(Edition::Y2020, "300", &girder(200.0, 900.0, 20.0, 10.0))
            .contains("stiffer about y")
    );

    // 81 × √(320/250) = 91.6
    let tee = section(Family::BT, &[(D, 415.0), (B, 200.0), (Tf, 10.0), (Tw, 5.0)]);
    assert!(refusal(Edition::Y2020, "300", &tee).contains("91.6; above 90"));

    let steps = [material::Strength { up_to: 40.0, fy: 460.0, fu: 540.0 }];
    assert!(Grades::new(Edition::Y1998).define("S460", &[Product::Plate], &steps).is_err());
    assert!(Grades::new(Edition::Y2020).define("S460", &[Product::Plate], &steps).is_ok());
}

#[test]
fn partial_restraint_lengthens_a_segment() {
    // 1 + 2 × (560/4000) × (20/20)³
    let beam = section(Family::UB, &[(D, 600.0), (B, 200.0), (Tf, 20.0), (Tw, 10.0)]);
    assert_within(
        restraint::twist_factor(
            restraint::distortion_length(&sizes::Sizes::of(&beam)).unwrap(),
            2.0,
            4000.0,
        ),
        1.28,
        1e-9,
    );
}

#[test]
fn the_1998_edition_numbers_its_connection_clauses_one_higher() {
    assert_eq!(
        ["9.2.2.1", "9.6", "9.1.4", "5.2"].map(|clause| Edition::Y1998.clause(clause)),
        ["9.3.2.1", "9.7", "9.1.4", "5.2"]
    );
}

#[test]
fn a_web_with_one_flange_held_buckles_at_55_kn_for_178() {
    let beam = section(Family::UB, &[(D, 355.6), (B, 171.0), (Tf, 11.5), (Tw, 7.3), (R1, 11.4)]);
    let grades = Grades::new(Edition::Y2020);
    let member = Member::new(&beam, grades.find(Product::Rolled, "300").unwrap()).unwrap();
    let [both, one] = [Held::Both, Held::One].map(|held| {
        member.noted().bearing(Axis::X, Position::End, held).unwrap().capacity(50.0.into())
    });
    assert_within(both.first.value(), 207e3, 0.3);
    assert_within(both.value.value(), 178e3, 0.3);
    assert_within(one.value.value(), 55.0e3, 0.1);
    assert!(both.value.caveats().is_empty() && !one.value.caveats().is_empty());
}

#[test]
fn a_slender_girder_web_takes_its_own_yield_stress_and_is_unsettled() {
    let girder = section(Family::PG, &[(D, 1260.0), (B, 500.0), (Tf, 30.0), (Tw, 8.0)]);
    let grades = Grades::new(Edition::Y2020);
    let member = Member::new(&girder, grades.find(Product::Plate, "300").unwrap()).unwrap();
    assert_within(member.ways[0].z_e, 13.4e6, 0.4);
    let [x, y] = [Axis::X, Axis::Y].map(|axis| member.noted().phi_ms(axis).caveats().notes());
    assert!(x[0].starts_with("Unsettled") && y.is_empty(), "{x:?} {y:?}");
}

#[test]
fn a_girder_with_unequal_flanges_buckles_as_published() {
    let given = [(D, 1510.0), (B, 450.0), (Tf, 60.0), (Tw, 32.0), (B2, 450.0), (Tf2, 50.0)];
    let (girder, grades) = (section(Family::PG, &given), Grades::new(Edition::Y1998));
    let member = Member::new(&girder, grades.find(Product::Plate, "300").unwrap()).unwrap();
    let beam = member.beam(&member.ways[0]);
    let found = lateral::member_moment(beam, 13_000.0, 1.01);
    assert_within(beam.i_w, 441e12, 1.0);
    assert_within(beam.beta_x, 101.0, 1.0);
    assert_within(found.m_o, 10_600e6, 1.0);
    assert_within(found.phi_mb, 6620e6, 1.0);
}

#[test]
fn a_360ub50_at_232_knm_has_299_kn_of_shear_left() {
    let beam = section(Family::UB, &[(D, 355.6), (B, 171.0), (Tf, 11.5), (Tw, 7.3), (R1, 11.4)]);
    let grades = Grades::new(Edition::Y2020);
    let member = Member::new(&beam, grades.find(Product::Rolled, "300").unwrap()).unwrap();
    let left = shear::with_bending(member.web_shear().unwrap(), 232e6 / member.phi_ms(Axis::X));
    assert_within(left, 299e3, 0.5);
}
