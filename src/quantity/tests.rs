//! What must hold of any valid section, tried on seeded random ones of every family.

use std::collections::HashSet;

use fastrand::Rng;

use super::definition::Case;
use super::*;
use crate::as4100::{Edition, Grades, Member};
use crate::expression::Number;
use crate::section::Dimension::{self, *};
use crate::section::{Family, Section};

const LENGTHS: [f64; 14] =
    [0.0, 1e-9, 0.001, 0.05, 0.2, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 40.0, 200.0, 1000.0];

/// Proportions from much stockier to much more slender than any catalogue's.
fn dimensions(family: Family, rng: &mut Rng) -> Vec<(Dimension, f64)> {
    use Family::*;
    let mut between = |low: f64, high: f64| low * (high / low).powf(rng.f64());
    let d = between(25.0, 2500.0);
    let (b, tw) = (d * between(0.15, 1.4), d * between(0.005, 0.15));
    let (tf, t) = (tw * between(0.6, 4.0), d * between(0.003, 0.25));
    let plates = [(D, d), (B, b), (Tf, tf), (Tw, tw), (R1, tw * between(0.01, 3.0))];
    match family {
        UB | UC | PFC => plates.into(),
        BT | CT => [&plates[..], &[(B, d * between(0.3, 2.5))]].concat(),
        TFB => [&plates[..], &[(R2, tf * between(0.01, 0.5))]].concat(),
        WB | WC => plates[..4].into(),
        PG => {
            [&plates[..4], &[(B2, b * between(0.2, 5.0)), (Tf2, tf * between(0.3, 3.0))]].concat()
        }
        EA => vec![(D, d), (T, t), (R1, t * between(0.1, 2.0)), (R2, t * between(0.1, 1.2))],
        UA => vec![(D, d), (B, d * between(0.25, 0.99)), (T, t), (R1, t), (R2, t / 2.0)],
        CHS | SHS | FL => vec![(D, d), (T, t)],
        RB | SB => vec![(D, d / 8.0)],
        RHS => vec![(D, d), (B, d * between(0.15, 1.0)), (T, t)],
    }
}

fn for_random_members(mut test: impl FnMut(&Subject, &dyn Fn(&str, Option<f64>) -> Option<f64>)) {
    let mut rng = Rng::with_seed(4100);
    for family in Family::ALL {
        let mut tried = 0;
        while tried < 120 {
            let given = dimensions(family, &mut rng);
            let Ok(section) =
                Section::new(&format!("{family} {given:?}"), family, &given.into_iter().collect())
            else {
                continue;
            };
            let grades = Grades::new(if rng.bool() { Edition::Y1998 } else { Edition::Y2020 });
            let grade = rng.choice(grades.of(family.product()).collect::<Vec<_>>()).unwrap();
            let Ok(member) = Member::new(&section, grade) else { continue };
            let assumptions =
                Assumptions { alpha_m: 0.5 + 2.0 * rng.f64(), ..Assumptions::default() };
            let subject = Subject::Member(&member);
            test(&subject, &|name, at| {
                find(name).unwrap().value(&subject, at, assumptions)?.number()
            });
            tried += 1;
        }
    }
}

#[test]
fn every_value_is_finite_and_positive() {
    for_random_members(|subject, _| {
        for quantity in all()
            .iter()
            .filter(|quantity| !["alpha_b", "beta_x", "Inp"].contains(&quantity.name.as_str()))
        {
            for share in [0.004, 0.3, 0.9] {
                // The evaluator itself, because `value` hides a number that is not finite.
                let at = quantity
                    .argument
                    .map_or(0.0, |a| (a.least + share * (a.most - a.least)) * a.unit.size());
                let case = Case { at: at.into(), assumptions: Assumptions::default() };
                let value = (quantity.evaluate)(subject, subject.member().map(Member::noted), case);
                if let Some(number) = value.and_then(Value::number).map(Number::value) {
                    assert!(
                        number.is_finite() && number > 0.0,
                        "{quantity:?} is {number} for {}",
                        subject.designation()
                    );
                }
            }
        }
    });
}

#[test]
fn member_capacities_start_at_the_section_capacity_and_never_rise() {
    let moments = ["", "F", "S", "T", "B", "A", "C"]
        .map(|way| (format!("phiMsx{way}"), format!("phiMb{way}")));
    let forces = ["x", "y"].map(|axis| ("phiNs".to_owned(), format!("phiNc{axis}")));
    for_random_members(|subject, value| {
        for (of_section, of_member) in moments.iter().chain(&forces) {
            let Some(mut last) = value(of_section, None) else { continue };
            assert_eq!(value(of_member, Some(0.0)), Some(last));
            for length in LENGTHS {
                let next = value(of_member, Some(length)).unwrap();
                assert!(
                    next > 0.0 && next <= last * (1.0 + 1e-12),
                    "{of_member} rises at {length} m for {}",
                    subject.designation()
                );
                last = next;
            }
        }
    });
}

#[test]
fn reduced_values_never_exceed_whole_ones() {
    for_random_members(|subject, value| {
        for (lesser, at, greater) in [
            ("Zex", None, "Sx"),
            ("Zey", None, "Sy"),
            ("Zx", None, "Sx"),
            ("phiNs", None, "phiNty"),
            ("phiNt", None, "phiNty"),
            ("phiNt_M16", Some(0.85), "phiNt"),
            ("phiMrx", Some(0.1), "phiMsx"),
            ("phiMry_t", Some(0.1), "phiMsy"),
            ("phiVvm", Some(0.8), "phiVv"),
            ("WL", Some(0.5), "WL2"),
            ("WL_two_span", Some(0.5), "WL2_two_span"),
            ("WL_fixed", Some(0.5), "WL2_fixed"),
            ("WL_cantilever", Some(0.5), "WL2_cantilever"),
            ("phiMsx_2h", None, "phiMsx"),
            ("phiMsy_2h", Some(18.0), "phiMsy"),
            ("phiMsx_4h", Some(30.0), "phiMsx"),
            ("phiMsy_4h", None, "phiMsy"),
            ("An_2h", None, "Ag"),
            ("phiNc_same", Some(0.0), "phiNs"),
            ("phiNt_rod", None, "phiNt"),
        ] {
            if let Some(small) = value(lesser, at) {
                assert!(
                    small <= value(greater, None).unwrap() * (1.0 + 1e-12),
                    "{lesser} of {}",
                    subject.designation()
                );
            }
        }
    });
}

#[test]
fn no_capacity_rises_with_a_length_a_span_or_a_hole() {
    let holes = [2.0, 10.0, 14.0, 18.0, 22.0, 26.0, 33.0, 60.0];
    let swept = |quantity: &'static Quantity| match quantity.argument? {
        _ if quantity.kind != Kind::Capacity && !quantity.name.starts_with("WS") => None,
        Argument::EFFECTIVE_LENGTH | Argument::LENGTH | Argument::SPAN => {
            Some((quantity, &LENGTHS[3..]))
        }
        Argument::TWO_HOLES | Argument::FOUR_HOLES => Some((quantity, &holes[..])),
        _ => None,
    };
    let swept: Vec<_> = all().iter().filter_map(swept).collect();
    for_random_members(|subject, value| {
        for (quantity, each) in &swept {
            let values: Vec<f64> =
                each.iter().map_while(|&at| value(&quantity.name, Some(at))).collect();
            let never_rises = values.windows(2).all(|pair| pair[1] <= pair[0] * (1.0 + 1e-9));
            assert!(never_rises, "{quantity:?} of {}: {values:?}", subject.designation());
        }
    });
}

#[test]
fn eccentricity_and_exposure_only_ever_weaken_a_member() {
    for_random_members(|subject, value| {
        for (lesser, greater, at) in [
            ("phiNc_opposite", "phiNc_same", 1.0),
            ("phiNc_opposite_short", "phiNc_same_short", 1.0),
            ("phiNc_same", "phiNcy", 4.0),
            ("phiNc_same_short", "phiNcy", 4.0),
            ("phiNcx", "Nomx", 2.0),
            ("phiNcy", "Nomy", 2.0),
            ("WS_free", "WS_held", 40.0),
            ("WL_cantilever", "WL", 2.0),
            ("psa_4", "psa_3", 0.5),
            ("phiRb_end_1f", "phiRb_end", 50.0),
        ] {
            if let (Some(small), Some(large)) = (value(lesser, Some(at)), value(greater, Some(at)))
            {
                assert!(small <= large * (1.0 + 1e-12), "{lesser} of {}", subject.designation());
            }
        }
    });
}

#[test]
fn a_tee_reaches_its_section_capacity_at_its_flr_and_no_further() {
    let mut seen = 0;
    for_random_members(|_, value| {
        if let (Some(_), Some(flr)) = (value("phiMsxF", None), value("FLR", None)) {
            assert!(value("alpha_sF", Some(flr)).unwrap() > 1.0 - 1e-9);
            assert!(value("alpha_sF", Some(flr * 1.001)).unwrap() < 1.0 - 1e-7);
            seen += 1;
        }
    });
    assert!(seen > 50);
}

#[test]
fn no_two_quantities_share_a_name() {
    let names: HashSet<&str> = all().iter().map(|quantity| quantity.name.as_str()).collect();
    assert_eq!(names.len(), all().len());
}
