//! Members that must not pass, and capacities that were worked out by hand or are in print.

use super::Case;
use crate::render::formula::Value;

/// A member, its inputs, and what it must show: each as `name=value`, with `|` between them.
const EXAMPLES: &[(&str, &str, &str)] = &[
    (
        "PFC 380PFC 300",
        "l_ex=5|l_ey=1|compression=1300",
        "phi_Ncz=974|verdict=FAIL|governs=twisting",
    ),
    ("BT 305BT50.5 300", "l_e=2|compression=900", "phi_Ncz=780|phi_Ncy=1118|verdict=PASS"),
    ("BT 305BT50.5 300", "l_e=2|compression=900|twisting=Yes", "verdict=FAIL"),
    (
        "EA 125x125x8EA 300",
        "l_e=1|tension=520|tie_k_t=0.85|tie_holes=1|hole_diameter=22",
        "phi_Nt=492|verdict=FAIL",
    ),
    ("UB 530UB92.4 300", "l_e=0|moment=600|flange_holes=2", "phi_Msx=589|verdict=FAIL"),
    (
        "UB 360UB50.7 300",
        "l_e=1|reaction=100|b_s=50|one_flange_held=Yes",
        "phi_Rb_end=55|verdict=FAIL",
    ),
    ("UB 310UB40.4 300", "l_e=1|reaction=380|b_s=400", "mass=40.4|verdict=FAIL|governs=shear"),
    ("UB 310UB40.4 300", "l_e=1|span=10|compression=1200", "l_ex_used=10|verdict=FAIL"),
    ("CHS 168.3x4.8CHS C350", "l_e=0|shear=270|moment_y=39", "utilisation=1.47|verdict=FAIL"),
    ("UC 250UC89.5 300", "l_e=2|tension=434|moment=176", "u_combined_out_of_plane=0.568"),
    (
        "EA 100x100x8EA 300",
        "l_e=2|compression=150|through_leg=Long leg",
        "phi_Nc_leg=140|verdict=FAIL",
    ),
    ("EA 100x100x8EA 300", "l_e=3|moment=5|along_leg=Long leg", "phi_M_leg=5.66|verdict=PASS"),
    (
        "UB 310UB40.4 300",
        "segment_length=4|segment_ends=FF|M_2=75|M_3=100|M_4=75|moment=100",
        "l_e_used=5.6|alpha_m_used=1.166|verdict=FAIL",
    ),
];

fn pairs(text: &str) -> impl Iterator<Item = (&str, Value)> {
    let pairs = text.split('|').filter_map(|pair| pair.split_once('='));
    pairs.map(|(name, value)| (name, value.parse().map_or(value.into(), Value::Number)))
}

/// They hold to 1%.
pub fn cases() -> Vec<Case> {
    let case = |&(member, inputs, results): &(&str, &str, &str)| {
        let mut case = Case::default();
        ["family", "section", "grade"]
            .into_iter()
            .zip(member.split(' '))
            .for_each(|(name, it)| case.set(name, it));
        ["moment", "l_e", "span"].into_iter().for_each(|name| case.set(name, Value::Blank));
        pairs(inputs).for_each(|(name, value)| case.set(name, value));
        pairs(results).for_each(|(name, value)| case.expect(name, value));
        case
    };
    let mut cases: Vec<Case> = EXAMPLES.iter().map(case).collect();
    cases[1]
        .expect("message", "Governs: member compression y, Clause 6.3. Advice exceeded: twisting");
    cases
}

/// Its web is legal with stiffeners up to 1414 mm apart.
pub fn of_a_slender_girder() -> Vec<Case> {
    let case = |(spacing, passes): (Value, bool)| {
        let mut case = Case::default();
        for (name, value) in pairs("family=PG|section=Slender|moment=100|l_e=1") {
            case.set(name, value);
        }
        case.set("stiffener_spacing", spacing);
        case.expect("verdict", if passes { "PASS" } else { "NOT COVERED" });
        if !passes {
            case.expect("phi_Mb", "not covered");
        }
        case
    };
    [(Value::Blank, false), (1400.0.into(), true), (1450.0.into(), false)].map(case).into()
}
