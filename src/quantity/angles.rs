//! Single angles as struts loaded through one leg, and as beams loaded along one.

use super::argument::Argument;
use super::definition::Kind::{Capacity, Demand, Property};
use super::registry::Registry;
use super::value::{Mark, Value};
use crate::as4100::angle_beams::{AngleBeam, Elastic};
use crate::as4100::angle_struts::Strut;
use crate::as4100::angles::{Leg, Toe};
use crate::as4100::{Way, loads};
use crate::expression::Number;
use crate::notation::Unit::{KN, KNm, Mm, Ratio};

pub fn declare<N: Number>(r: &mut Registry<N>) {
    for leg in Leg::BOTH {
        struts(r, leg);
        for toe in Toe::BOTH {
            strength(r, leg, toe);
        }
        service(r, leg);
    }
}

fn struts<N: Number>(r: &mut Registry<N>, leg: Leg) {
    for (sides, words) in [("same", "one side"), ("opposite", "opposite sides")] {
        // The chord's plate is taken to be as thick as the angle.
        let eccentricity = move |strut: Strut<N>| match sides {
            "same" => strut.on_one_side(),
            _ => strut.on_opposite_sides(strut.t),
        };
        let ending = format!("{sides}{}", leg.ending());
        let case = format!("a strut by its {}, {words} of the chord", leg.in_words());
        let (name, title) = (format!("e_{ending}"), format!("Eccentricity of {case}"));
        r.of_member(Demand.named(&name, "e", Mm, &title).clause("8.4.6"), move |m, _| {
            Strut::new(m, leg).map(eccentricity)
        });
        let (name, title) = (format!("phiNc_{ending}"), format!("Design capacity of {case}"));
        let spec = Capacity.named(&name, "φN_c", KN, &title).clause("8.4.6");
        r.of_member(spec.against(Argument::LENGTH), move |m, case| {
            Strut::new(m, leg).map(|strut| strut.capacity(case.at, eccentricity(strut)))
        });
    }
}

fn strength<N: Number>(r: &mut Registry<N>, leg: Leg, toe: Toe) {
    let text = |stem: &str, title: &str| {
        let case = format!("{} upright, {}", leg.in_words(), toe.in_words());
        (format!("{stem}{}{}", toe.ending(), leg.ending()), format!("{title}, {case}"))
    };
    let (name, title) = text("phiM_held", "Design moment capacity, held sideways");
    r.of_member(Capacity.named(&name, "φM", KNm, &title).clause("5.7.1"), move |m, _| {
        Some(AngleBeam::new(m, leg, toe)?.held())
    });
    let (name, title) = text("phiM_free", "Design moment capacity, not held");
    let spec = Capacity.named(&name, "φM", KNm, &title).clause("5.7.2");
    r.of_member(spec.against(Argument::EFFECTIVE_LENGTH), move |m, case| {
        Some(AngleBeam::new(m, leg, toe)?.not_held(case.at, case.alpha_m()))
    });
    for (is_held, word, words, clause) in HOLDINGS {
        let (name, title) =
            text(&format!("WL_{word}"), &format!("Greatest uniform design load, {words}"));
        let spec = Capacity.named(&name, "W_L", KN, &title).clause(clause).against(Argument::SPAN);
        r.of_member(spec, move |m, case| {
            let angle = AngleBeam::new(m, leg, toe)?;
            let phi_m = if is_held { angle.held() } else { angle.not_held(case.at, 1.0.into()) };
            let shear = if leg == Leg::Long { m.shear_x } else { m.shear_y }?;
            let load = loads::for_strength(Way::X, phi_m, shear.phi_vv, case.at);
            Some(Value::lesser(load, Mark::Shear))
        });
    }
}

const HOLDINGS: [(bool, &str, &str, &str); 2] =
    [(true, "held", "held sideways", "5.7.1"), (false, "free", "not held", "5.7.2")];

fn service<N: Number>(r: &mut Registry<N>, leg: Leg) {
    let text = |stem: &str, title: &str| {
        (format!("{stem}{}", leg.ending()), format!("{title}, {} upright", leg.in_words()))
    };
    for (is_held, word, words, _) in HOLDINGS {
        let (name, title) =
            text(&format!("WS_{word}"), &format!("Greatest uniform service load, {words}"));
        let spec = Property.named(&name, "W_S", KN, &title).clause("3.5.3").against(Argument::SPAN);
        r.of_member(spec, move |m, case| {
            let Elastic { i, z } = Elastic::of_angle(m, leg, is_held)?;
            let load = loads::for_service(i, z, m.steel.fy, case.at, case.deflection_limit());
            Some(Value::lesser(load, Mark::FirstYield))
        });
    }
    let (name, title) = text("side_force", "Force on a sideways restraint over the load");
    r.of_member(Demand.named(&name, "F_h/F", Ratio, &title).clause("5.7.1"), move |m, _| {
        Some(AngleBeam::new(m, leg, Toe::Compressed)?.side_force())
    });
    let (name, title) = text("side_sway", "Sideways over downward deflection if not held");
    r.of_member(Demand.named(&name, "Δ_h/Δ", Ratio, &title).clause("5.7.2"), move |m, _| {
        Some(AngleBeam::new(m, leg, Toe::Compressed)?.side_sway())
    });
}
