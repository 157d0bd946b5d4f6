//! Published examples, and separate calculations, for members of the catalogue.

use std::sync::LazyLock;

use super::definition::Assumptions;
use super::list::find;
use super::subject::Subject;
use super::value::Value;
use crate::as4100::Member;
use crate::job::Job;
use crate::loaded_job::LoadedJob;

static CATALOGUE: LazyLock<LoadedJob> =
    LazyLock::new(|| LoadedJob::load(Job::default(), drop).unwrap());

/// `case` is a designation, a grade, a quantity and perhaps its argument.
fn evaluate(case: &str) -> Option<Value> {
    let words: Vec<&str> = case.split(' ').collect();
    let (quantity, at) = (find(words[2]).unwrap(), words.get(3).map(|at| at.parse().unwrap()));
    if let Some(subject) = Subject::fastener(words[0], words[1], &CATALOGUE.grades) {
        return quantity.value(&subject.unwrap(), at, Assumptions::default());
    }
    let section = CATALOGUE.index().find(words[0]).unwrap();
    let member =
        Member::new(section, CATALOGUE.grades.for_section(section, words[1]).unwrap()).unwrap();
    quantity.value(&Subject::Member(&member), at, Assumptions::default())
}

fn number(case: &str) -> f64 {
    evaluate(case).and_then(Value::number).unwrap_or_else(|| panic!("no value for {case}"))
}

/// Each case has these three figures.
#[track_caller]
fn assert_gives(cases: &[(&str, f64)]) {
    let differs = |&&(case, expected): &&(&str, f64)| {
        format!("{:.2e}", number(case)) != format!("{expected:.2e}")
    };
    let wrong: Vec<_> =
        cases.iter().filter(differs).map(|(case, _)| (case, number(case))).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn an_angle_strut_takes_the_least_of_its_three_limits() {
    assert_gives(&[
        ("100x100x8EA 300 e_same", 23.6),
        ("100x100x8EA 300 phiNc_same 2", 140.0),
        ("100x100x8EA 300 e_opposite", 62.9),
        ("100x100x8EA 300 phiNc_opposite 2", 74.5),
        ("125x75x8UA 300 phiNc_same 2", 97.6),
    ]);
    assert!((number("125x75x8UA 300 phiNc_same_short 2") - 109.0).abs() < 1.0);
    assert_eq!(number("125x75x8UA 300 phiNc_same_short 5"), number("125x75x8UA 300 phiNcy 5"));
}

#[test]
fn an_angle_bends_along_a_leg_held_and_not_held() {
    assert_gives(&[
        ("100x100x8EA 300 phiM_held_toe", 7.21),
        ("100x100x8EA 300 phiM_held_heel", 7.45),
        ("100x100x8EA 300 phiM_free_toe 3", 5.66),
        ("100x100x8EA 300 phiM_free_heel 3", 6.03),
        ("100x100x8EA 300 phiVv", 112.0),
        // 8 × 7.21/3 and 8 × 5.66/3
        ("100x100x8EA 300 WL_held_toe 3", 19.2),
        ("100x100x8EA 300 WL_free_toe 3", 15.1),
        // 0.45 × 320 × 75 × 7.8
        ("125x75x8UA 300 phiVv_y", 84.2),
    ]);
    // American tables have a thin equal angle sag 1.56 times as far.
    let sag = number("100x100x6EA 300 WS_held 6") / number("100x100x6EA 300 WS_free 6");
    assert!((sag / 1.56 - 1.0).abs() < 0.03, "{sag}");
    // Held, it deflects as any beam with the second moment about the axis of bending.
    for (quantity, i) in [("WS_held", "In"), ("WS_held_short", "Ip")] {
        let expected = 384.0 * 2e5 * number(&format!("150x90x8UA 300 {i}")) * 1e6 / (1250.0 * 36e6);
        assert!(
            (number(&format!("150x90x8UA 300 {quantity} 6")) * 1e3 / expected - 1.0).abs() < 1e-6
        );
    }
    assert_eq!(evaluate("100x100x8EA 300 WL 3"), None);
}

#[test]
fn a_150x150x19ea_buckles_laterally_as_published() {
    for (quantity, printed) in [("Mo", 138.0), ("alpha_s", 0.780)] {
        let ours = number(&format!("150x150x19EA 300 {quantity} 5"));
        assert!((ours / printed - 1.0).abs() < 0.01, "{quantity} is {ours}");
    }
}

#[test]
fn holes_count_only_beyond_their_share_of_the_flange() {
    assert_gives(&[
        ("530UB92.4 300 An_2h", 11_100.0),
        ("530UB92.4 300 Zx_2h 22", 1790.0),
        ("530UB92.4 300 Zex_2h 22", 2180.0),
        ("530UB92.4 300 phiMsx_2h", 589.0),
        ("500WC228 300 phiMsx_4h 26", 1200.0),
    ]);
    assert_eq!(number("610UB101 300 phiMsx_2h"), number("610UB101 300 phiMsx"));
    assert!(number("610UB101 300 phiMsx_2h 26") < 0.95 * number("610UB101 300 phiMsx"));
    for without in ["150UB14.0 300 phiMsx_2h", "150UB14.0 300 phiMsx_2h 40", "200PFC 300 An_2h 22"]
    {
        assert_eq!(evaluate(without), None, "{without}");
    }
}

#[test]
fn a_tie_loses_its_holes() {
    // From printed areas, so within 0.5%: 0.765 × 440 × k_t × A_n, where A_n is 1000 − 22 × 10,
    // 2920 − 2 × 22 × 6, 5210 − 4 × 22 × 10.2 and 2790 − 2 × 22 × 9.5.
    for (case, expected) in [
        ("100x100x8EA 300 phiNt_kt 0.85", 430.0),
        ("100x10FL 300 phiNt_M20 1", 262.5),
        ("200PFC 300 phiNt_2xM20 0.85", 759.9),
        ("310UB40.4 300 phiNt_4xM20 0.85", 1233.8),
        ("150x150x10EA 300 phiNt_2xM20 0.85", 678.7),
    ] {
        assert!((number(case) / expected - 1.0).abs() < 0.005, "{case}: {}", number(case));
    }
    for no_room in [
        "50x10FL 300 phiNt_M24 1",
        "150UB14.0 300 phiNt_4xM16 0.85",
        "150x90x8UA 300 phiNt_2xM20 0.75",
    ] {
        assert_eq!(evaluate(no_room), None, "{no_room}");
    }
}

#[test]
fn each_serial_size_has_its_standard_hole_and_gauge() {
    for (name, hole, gauge) in [
        ("700WB115", 26.0, 140.0),
        ("310UC96.8", 26.0, 140.0),
        ("250UC89.5", 22.0, 140.0),
        ("200UC46.2", 22.0, 140.0),
        ("530UB82.0", 22.0, 140.0),
        ("460UB82.1", 22.0, 90.0),
        ("150UC23.4", 22.0, 90.0),
        ("310UB32.0", 22.0, 70.0),
        ("200UB22.3", 22.0, 70.0),
        ("250UB25.7", 18.0, 70.0),
        ("200UB18.2", 18.0, 60.0),
        ("100UC14.8", 18.0, 60.0),
        ("180UB16.1", 14.0, 50.0),
    ] {
        let found = ["dh_2h", "gauge_2h"].map(|quantity| number(&format!("{name} 300 {quantity}")));
        assert_eq!(found, [hole, gauge], "{name}");
    }
    assert!(evaluate("350WC197 300 dh_4h").is_some() && evaluate("1000WB215 300 dh_4h").is_none());
}

#[test]
fn flanges_carry_shear_as_rectangles() {
    // The tee has one flange of the 310UB40.4.
    assert_gives(&[
        ("310UB40.4 300 phiVv_y", 485.0),
        ("200PFC 300 phiVv_y", 243.0),
        ("155BT20.2 300 phiVv_y", 242.0),
    ]);
}

#[test]
fn bare_steel_lasts_by_its_exposed_surface() {
    assert_gives(&[
        ("360UB50.7 300 perimeter", 1360.0),
        ("360UB50.7 300 surface", 1.36),
        ("360UB50.7 300 ksm 1", 26.8),
        ("360UB50.7 300 ksm 2", 20.7),
        ("360UB50.7 300 ksm 3", 24.7),
        ("360UB50.7 300 ksm 4", 23.4),
        ("360UB50.7 300 ksm 5", 17.4),
        ("360UB50.7 300 ksm 6", 19.3),
        ("360UB50.7 300 psa_3 0.5", 17.5),
        ("360UB50.7 300 psa_4 0.5", 14.5),
        // At 353 °C: (13.15 + 106.5/26.8 − 4.7) × 333/480
        ("360UB50.7 300 psa_4 0.8", 8.62),
        // π × 114.3
        ("114.3x4.5CHS C250 perimeter", 359.0),
    ]);
    assert_eq!(number("360UB50.7 300 psa_4 0.1"), number("360UB50.7 300 psa_4 0.2"));
    for without in ["250UB25.7 300 psa_4 0.5", "360UB50.7 300 ksm 1.5", "114.3x4.5CHS C250 ksm 4"] {
        assert_eq!(evaluate(without), None, "{without}");
    }
}

#[test]
fn a_column_has_its_elastic_buckling_loads() {
    // The book starts from I_x rounded to 143.
    assert!((number("250UC89.5 300 Nomx 7.65") - 4820.0).abs() < 10.0);
    assert_gives(&[("250UC89.5 300 Nomy 4.5", 4720.0)]);
}

#[test]
fn a_moment_diagram_has_its_factors() {
    assert_gives(&[
        ("end-moments any alpha_m -0.4", 1.38),
        ("end-moments any alpha_m 1", 2.5),
        ("two-loads any alpha_m 0.5", 1.09),
        ("uniform-two-ends any alpha_m 1", 2.42),
        ("cantilever-mixed any alpha_m 0.667", 1.47),
        ("uniform any alpha_m_held", 1.13),
        ("cantilever-uniform any alpha_m_held", 2.5),
        ("cantilever-moment any alpha_m_free", 0.25),
        // 250UC89.5 under 791 kN, whose factors of 0.479 and 0.961 both become 1.
        ("BETA0.5 any delta_b 0.164", 1.0),
        ("BETA-0.5 any delta_b 0.168", 1.0),
        ("BETA-1 any delta_b 0.2", 1.25),
    ]);
    assert_eq!(evaluate("two-loads any alpha_m -0.5"), None);
    assert_eq!(evaluate("uniform any alpha_m_free"), None);
    assert!(evaluate("BETA-1 any delta_b 0.3").unwrap().mark.is_some());
}

#[test]
fn bars_flats_and_rods_have_their_own_strengths() {
    assert_gives(&[
        ("24RB 300 Ag", 452.0),
        ("24RB 300 Zx", 1.36),
        ("24RB 300 Zex", 2.04),
        ("10RB 300 fy", 300.0),
        ("50x10FL 300 fy", 320.0),
        ("50RB 350 fy", 340.0),
        ("56RB 350 fy", 330.0),
        ("100RB 300 fy", 280.0),
        // 0.484 × 300 × 452.4, 0.45 × 300 × 400, and 0.45 × 320 × 1000 either way
        ("24RB 300 phiVv", 65.6),
        ("20SB 300 phiVv", 54.0),
        ("100x10FL 300 phiVv", 144.0),
        ("100x10FL 300 phiVv_y", 144.0),
        ("200x20FL 300 phiNt", 1010.0),
        // J = 31 233 mm⁴, M_o = 3.205 kNm, M_s = 8 kNm and α_s = 0.3252
        ("100x10FL 300 phiMb 2", 2.34),
        ("12RB 300 phiNt_rod", 29.7),
        ("16RB 300 phiNt_rod", 54.3),
        ("20RB 300 phiNt_rod", 84.8),
        ("24RB 300 phiNt_rod", 122.0),
        ("30RB 300 phiNt_rod", 191.0),
        ("36RB 300 phiNt_rod", 275.0),
    ]);
    // A bar is compact and doubly symmetric, but has no higher tier.
    assert!((number("40SB 300 phiMrx 0.5") / number("40SB 300 phiMsx") - 0.5).abs() < 1e-12);
    assert!(!evaluate("100x10FL 300 phiNs").unwrap().caveats.is_empty());
}

#[test]
fn other_supports_have_their_own_coefficients() {
    assert_gives(&[
        ("150x50x6.0RHS C450 WL1_two_span 3", 98.4),
        ("150x50x6.0RHS C450 WL2_two_span", 599.0),
        ("150x50x6.0RHS C450 WS1_two_span 3", 83.2),
        ("100x100x2.8SHS C450 WL1_fixed 2", 75.2),
        ("100x100x2.8SHS C450 WL2_fixed", 254.0),
        ("150x50x2.0RHS C450 WL2_two_span", 148.0),
        // W_L1 = 590.6, so 2.2/(1/598.6 + 1.6/590.6)
        ("150x50x6.0RHS C450 WL_two_span 0.5", 502.0),
        // φM_sx = 182.3 kNm, φV_v = 320.4 kN and I_x = 86.4 × 10⁶ mm⁴
        ("310UB40.4 300 WL_cantilever 4", 91.1),
        ("310UB40.4 300 WL2_cantilever", 320.0),
        ("310UB40.4 300 WS_cantilever 4", 34.6),
        ("310UB40.4 300 WS_fixed 16", 104.0),
    ]);
}

#[test]
fn the_mass_is_the_nominal_one() {
    assert_eq!(number("310UB40.4 300 mass"), 40.4);
    assert_gives(&[("200PFC 300 mass", 22.9)]);
    for section in CATALOGUE.sections.iter().filter(|section| section.named_mass.is_some()) {
        assert_eq!(Some(section.mass()), section.named_mass, "{}", section.designation);
    }
}

#[test]
fn a_tube_bar_or_flat_is_computed_from_its_name_with_a_warning() {
    let index = CATALOGUE.index();
    for (typed, name, area) in [
        ("110x14FL", "110x14FL", 1540.0),
        ("14 x 110 fl", "14x110FL", 1540.0),
        ("22RB", "22RB", 380.0),
        ("30x30SB", "30x30SB", 900.0),
        // 4t(d − t) − (4 − π)(r_o² − r_i²)
        ("92x92x2.5 SHS", "92x92x2.5SHS", 879.0),
        ("130x5CHS", "130.0x5.0CHS", 1963.0),
    ] {
        let section = index.find(typed).unwrap();
        assert_eq!((&*section.designation, section.properties.ag.round()), (name, area));
        assert!(section.warnings[0].contains("not a listed size"));
        assert!(std::ptr::eq(section, index.find(typed).unwrap()));
    }
    for listed in ["100x5SHS", "114x4.5CHS", "6x50FL", "12x12SB", "Ø24 RB"] {
        assert!(index.find(listed).unwrap().warnings.is_empty(), "{listed}");
    }
    let refusal = |typed| index.find(typed).unwrap_err().to_string();
    assert!(refusal("20x15CHS").contains("the wall is as thick as the radius"));
    for not_in_full in ["92x92SHS", "92x92x2.5", "92x92x6EA", "100x50x6FL", "110FL"] {
        assert!(refusal(not_in_full).contains("unknown section"), "{not_in_full}");
    }
}
