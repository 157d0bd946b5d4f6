//! Inputs for the bolts and welds sheet, with what the engine makes of them.

use fastrand::Rng;

use super::Case;
use crate::as4100::Edition;
use crate::as4100::bolts::{self, Bolt, Hole, Ply};
use crate::as4100::welds::{self, Category, Weld, WeldSize, weld_metals};
use crate::render::formula::Value;

fn verdict(utilisation: f64) -> &'static str {
    if utilisation <= 1.0 { "PASS" } else { "FAIL" }
}

pub fn bolt(case: &mut Case, edition: Edition, rng: &mut Rng) {
    let bolt = rng.choice(Bolt::all(edition)).unwrap();
    let threads = rng.bool();
    let (hole, in_words) = [
        (Hole::Standard, "Standard"),
        (Hole::Oversize, "Oversize, or a short slot"),
        (Hole::LongSlot, "Long slot"),
    ][rng.usize(..3)];
    let (planes, lap, mu) = (f64::from(rng.u8(1..4)), 1600.0 * rng.f64(), 0.2 + 0.3 * rng.f64());
    let ply = Ply { t_p: f64::from(rng.u8(6..25)), f_up: f64::from(rng.u16(410..520)) };
    let edge = bolt.size.d_f * (1.25 + 2.0 * rng.f64());
    let phi_vf = planes * bolts::lap_factor(lap) * bolt.shank::<f64>().shear(threads) / 1e3;
    let phi_ntf = bolt.shank::<f64>().tension() / 1e3;
    let (bearing, tear_out) = (ply.bearing(bolt.size.d_f) / 1e3, ply.tear_out(edge) / 1e3);
    let (v, n) = (0.01 + rng.f64(), 0.01 + rng.f64());

    case.set("bolt_size", bolt.size.to_string().as_str());
    case.set("bolt_category", bolt.category().as_str());
    case.set("bolt_threads", if threads { "Included" } else { "Excluded" });
    case.set("bolt_hole", in_words);
    for (name, number) in [
        ("bolt_planes", planes),
        ("bolt_lap", lap),
        ("slip_factor", mu),
        ("ply_thickness", ply.t_p),
        ("ply_strength", ply.f_up),
        ("ply_edge", edge),
        ("bolt_shear", v * phi_vf),
        ("bolt_tension", n * phi_ntf),
    ] {
        case.set(name, number);
    }
    let mut utilisation =
        [v, n, v * v + n * n, v * phi_vf / bearing.min(tear_out)].into_iter().fold(0.0, f64::max);
    match bolt.service_tension().map(|phi_nti| (bolts::slip(mu, phi_nti, hole.k_h()), phi_nti)) {
        Some((slip, phi_nti)) => {
            case.set("bolt_service_shear", 0.6 * v * planes * slip / 1e3);
            case.set("bolt_service_tension", 0.6 * n * phi_nti / 1e3);
            case.expect("phi_Vsf", planes * slip / 1e3);
            utilisation = utilisation.max(0.6 * (v + n));
        }
        None => case.expect("phi_Vsf", "/TF only"),
    }
    case.expect("phi_Vf", phi_vf);
    case.expect("phi_Ntf", phi_ntf);
    case.expect("phi_Vb", bearing);
    case.expect("phi_Vp", tear_out);
    case.expect("bolt_utilisation", utilisation);
    case.expect("bolt_verdict", verdict(utilisation));
}

pub fn weld(case: &mut Case, edition: Edition, rng: &mut Rng) {
    let &(f_uw, metal) = rng.choice(weld_metals(edition)).unwrap();
    let (leg, category) = (f64::from(rng.u8(3..13)), rng.choice(Category::ALL).unwrap());
    let (length, is_lap, is_thin) = (50.0 + 10_000.0 * rng.f64(), rng.bool(), rng.bool());
    let weld = Weld { size: WeldSize::Fillet(leg), category, f_uw };
    let alone = weld.capacity::<f64>(is_thin) / 1e3;
    let phi_vw = if is_lap { alone * welds::lap_factor(length) } else { alone };
    let (utilisation, answer) = (0.1 + 1.5 * rng.f64(), |yes| if yes { "Yes" } else { "No" });

    case.set("weld_leg", leg);
    case.set("weld_category", category.to_string().as_str());
    case.set("weld_metal", metal);
    case.set("weld_length", length);
    case.set("weld_lap", answer(is_lap));
    case.set("weld_thin", answer(is_thin));
    case.set("weld_force", utilisation * phi_vw * length);
    case.expect("phi_vw", phi_vw);
    case.expect("weld_utilisation", utilisation);
    case.expect("weld_verdict", verdict(utilisation));
}

pub fn unsound() -> Case {
    let mut case = Case::default();
    case.set("bolt_size", "M12");
    case.set("bolt_category", "8.8/TF");
    case.expect("bolt_message", "That size does not come in that category.");
    case.expect("phi_Vf", "");
    case.set("weld_length", Value::Number(20.0));
    case.expect("weld_verdict", "NOT COVERED");
    case
}
