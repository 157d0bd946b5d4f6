//! Published examples of stiffened webs and connections.

use super::bearing::{Bearing, Held, Position};
use super::bolts::{Bolt, BoltSize};
use super::groups::{BoltGroup, Pattern, WeldGroup};
use super::out_of_plane::{WeldLines, elastic_lever};
use super::pins::{self, Pin, Plug};
use super::plates::{self, BoltedEnd, Joint, Part, Plate};
use super::sizes::Sizes;
use super::stiffened::{self, Panel};
use super::stiffeners::Pair;
use super::tests::{assert_within, section};
use super::welds::Category;
use super::{Axis, Edition, Grade, Grades, Member};
use crate::quantity::{self, Mark, Subject};
use crate::section::Dimension::{B, D, R1, T, Tf, Tw};
use crate::section::{Family, Product, Section};

fn grade(product: Product, name: &str) -> Grade {
    Grades::new(Edition::Y2020).find(product, name).unwrap().clone()
}

fn girder(d_1: f64, t_w: f64) -> Section {
    section(Family::PG, &[(D, d_1 + 60.0), (B, 500.0), (Tf, 30.0), (Tw, t_w)])
}

#[test]
fn stiffeners_at_1500_take_a_girder_from_386_to_574_kn() {
    let (girder, grade) = (girder(1200.0, 8.0), grade(Product::Plate, "300"));
    let member = Member::new(&girder, &grade).unwrap();
    let panel = Panel::of(&member).unwrap();
    assert_within(member.web_shear().unwrap(), 386e3, 0.5);
    assert_within(stiffened::buckling_factor(panel.slenderness(), 1.25), 0.346, 0.5);
    assert_within(panel.shear(1500.0).phi_vv, 574e3, 0.5);
    assert_within(panel.shear(3601.0).phi_vv, member.web_shear().unwrap(), 1e-9);
    assert_within(stiffened::with_tension_field(120.0, 1.0), 0.930, 0.06);
    // 0.75 × 1200 × 8³, and 1.5 × 1200³ × 8³/2400²
    assert_eq!([1500.0, 2400.0].map(|s| panel.least_stiffness(s)), [460_800.0, 230_400.0]);
    // 0.5 × 9600 × (1 − 0.3455) × (1.25 − 1.5625/1.6008)
    assert_within(panel.least_area(1500.0), 860.5, 0.1);
    // 1.6 − 0.6/√(1 + 40 × 250 × 900/(1200² × 8))
    assert_within(stiffened::flange_restraint(&member).unwrap(), 1.1504, 0.01);
}

#[test]
fn pairs_of_stiffeners_yield_and_buckle_as_published() {
    let (girder, grade) = (girder(1200.0, 8.0), grade(Product::Plate, "300"));
    let member = &Member::new(&girder, &grade).unwrap();
    let light = Pair { member, b_es: 150.0, t_s: 10.0, f_ys: 310.0 };
    assert_within(light.buckling(2.0 * light.strip()) / 0.9, 1500e3, 0.5);
    let heavy = Pair { member, b_es: 200.0, t_s: 25.0, f_ys: 280.0 };
    let web = Bearing::new(&member.sizes, member.steel, Axis::X, Position::End, Held::Both);
    assert_within(heavy.yielding(web.unwrap().capacity(200.0).first, 0.0), 3310e3, 0.5);
    assert_within(heavy.buckling(heavy.strip() + 100.0), 2960e3, 0.5);
    // 15 × 10/√(310/250) = 134.7, and (500 − 8)/2 = 246
    assert_eq!([10.0, 25.0].map(|t| Pair::widest(member, t).unwrap().b_es), [130.0, 245.0]);
}

#[test]
fn a_flat_in_tension_carries_1010_kn_and_its_connection_303() {
    let plate = Plate { t: 20.0, f_y: 280.0, f_u: 440.0 };
    assert_within(plate.tension(200.0).value, 1010e3, 0.5);
    assert_within(plate.shear(200.0), 0.45 * 280.0 * 4000.0, 1e-9);
    assert_within(plate.moment(200.0), 0.225 * 280.0 * 20.0 * 4e4, 1e-9);
    let (flat, grade) =
        (section(Family::FL, &[(D, 200.0), (T, 20.0)]), grade(Product::Rolled, "300"));
    let tie = Member::new(&flat, &grade).unwrap();
    assert_within(plates::least_action(&tie, Joint::Tie).unwrap(), 303e3, 0.5);
    assert_eq!(plates::least_action(&tie, Joint::SimpleEnd), Some(40e3));
}

#[test]
fn block_shear_takes_the_worst_path() {
    let r_bs = |f_y, areas| Plate { t: 10.0, f_y, f_u: 440.0 }.block("", areas, 1.0);
    assert_within(plates::block_capacity(r_bs(320.0, [1050.0, 720.0, 1200.0])), 539e3, 0.1);
    assert_within(r_bs(280.0, [4200.0, 2880.0, 1360.0]), 1304e3, 0.05);
    assert_within(r_bs(280.0, [2100.0, 1440.0, 2240.0]), 1338e3, 0.05);

    // A_gv = 20 × 125, and A_nt to one side = 20 × (68 + 44), with f_y = 250 and f_u = 410.
    let (bolt, grade) = (BoltSize::ALL[2], grade(Product::Plate, "250"));
    let end = BoltedEnd { bolt, rows: 2, pitch: 70.0, gauge: Some(90.0), edge: 55.0, grade };
    let shear = 0.6 * 250.0 * 20.0 * 125.0;
    assert_within(end.block_shear(Part::Tie, 20.0).unwrap(), 0.75 * (shear + 410.0 * 2240.0), 1e-9);
    assert_within(
        end.block_shear(Part::Cleat, 20.0).unwrap(),
        0.75 * (shear + 205.0 * 2240.0),
        1e-9,
    );
    let wide = BoltedEnd { gauge: Some(200.0), ..end.clone() };
    let strips = 2.0 * shear + 410.0 * 2.0 * 880.0;
    assert_within(wide.block_shear(Part::Tie, 20.0).unwrap(), 0.75 * strips, 1e-9);
    assert!(end.is_well_spaced() && !BoltedEnd { pitch: 49.0, ..end }.is_well_spaced());
}

#[test]
fn bolts_out_of_plane_by_either_model() {
    let mut bolts = Bolt::all(Edition::Y2020).into_iter();
    let m20 = bolts.find(|b| b.size.d_f == 20.0 && b.category() == "8.8/S").unwrap().shank::<f64>();
    let together = |v: f64, n: f64| (v / m20.shear(false)).powi(2) + (n / m20.tension()).powi(2);
    let tension = 120e6 / elastic_lever(2.0, &[60.0, 220.0, 300.0]).unwrap();
    assert_within(tension, 127e3, 0.4);
    assert_within(together(110e3 / 6.0, tension), 0.627, 0.5);
    assert_within(together(110e3 / 6.0, 1.2 * tension), 0.890, 1.0);

    let group = BoltGroup { rows: 4, pitch: 70.0, gauge: Some(140.0) };
    let tension = 62.5e6 / group.plastic_lever::<f64>();
    assert_within(tension, 111.6e3, 0.05);
    assert_within(together(250e3 / 8.0, tension), 0.53, 1.0);
    // 2 × (50² + 120² + 190² + 260²)/260, and the outer rows of three at 140 apart.
    assert_within(group.elastic_lever(50.0).unwrap(), 927.69, 0.001);
    assert_eq!(BoltGroup { rows: 3, ..group }.plastic_lever::<f64>(), 280.0);
}

#[test]
fn welds_out_of_plane_peak_at_1250_and_916_n_per_mm() {
    let peak = |lines: WeldLines<f64>, m: f64, v: f64| v / lines.coefficient(m / v);
    let of_box = WeldLines::of(WeldGroup { pattern: Pattern::Box, d: 300.0, b: 200.0 });
    assert_within(peak(of_box, 90e6, 450e3), 1250.0, 0.01);
    let beam = section(Family::UB, &[(D, 402.6), (B, 178.0), (Tf, 10.9), (Tw, 7.6), (R1, 11.4)]);
    assert_within(peak(WeldLines::round(&Sizes::of(&beam)).unwrap(), 166e6, 36e3), 916.0, 0.2);
}

#[test]
fn pins_plugs_fillers_and_tube_fillets_by_hand() {
    let pin = Pin::<f64>::new(40.0, &grade(Product::Bar, "300")).unwrap();
    assert_within(pin.shear(), 186_988.0, 0.001);
    assert_within(pin.moment(), 2.56e6, 1e-9);
    assert_within(pin.bearing(10.0, false), 134_400.0, 1e-9);
    assert_within(pin.bearing(10.0, true), 67_200.0, 1e-9);
    assert_within(Plug { d: 20.0, category: Category::SP, f_uw: 490.0 }.shear(), 73_890.0, 0.001);
    assert_eq!(pins::filler_factor(5.0), 1.0);
    assert_within(pins::filler_factor(16.0), 0.846, 1e-9);
    for (f_y, f_u, leg) in [(250.0, 320.0, 1.35), (350.0, 430.0, 1.89), (450.0, 500.0, 2.30)] {
        assert_within(pins::developing_fillet(1.0, f_y, f_u, 490.0), leg, 0.3);
    }
}

#[test]
fn a_web_that_needs_stiffeners_has_shear_only_at_legal_spacings() {
    let grade = grade(Product::Plate, "300");
    let spacings = [1000.0, 1400.0, 1500.0, 4500.0, 4600.0];
    // λ_w is 1500/8 × √(320/250) = 212, so s ≤ 200/212 × 1500. Then 195, 201, and 198 with s ≤ 3d_1.
    for (d_1, t_w, legal) in
        [(1500.0, 8.0, 2), (1750.0, 10.0, 5), (1420.0, 8.0, 2), (1400.0, 8.0, 3)]
    {
        let girder = girder(d_1, t_w);
        let member = Member::new(&girder, &grade).unwrap();
        let panel = Panel::of(&member).unwrap();
        assert_eq!(spacings.map(|s| panel.allows(s)), [0, 1, 2, 3, 4].map(|n| n < legal), "{d_1}");

        let value = |name, at| {
            quantity::find(name).unwrap().value(&Subject::Member(&member), at, Default::default())
        };
        for (name, at) in [("phiVv", None), ("WL", Some(9.0)), ("phiRb_end", Some(99.0))] {
            assert_eq!(value(name, at), None);
        }
        assert_eq!(value("phiVv_stiffened", Some(6000.0)), None);
        assert_eq!(value("phiVv_stiffened", Some(1000.0)).unwrap().mark, None);
        assert_eq!(value("phiMb", Some(4.0)).unwrap().mark, Some(Mark::NeedsStiffeners));
    }
}
