//! The quantities of plates, pins, plugs and fillers, and of groups out of their plane.

use super::argument::Argument;
use super::definition::Kind::{Capacity, Demand, Property};
use super::registry::{Registry, of};
use super::subject::Subject;
use super::value::{Mark, Value};
use crate::as4100::out_of_plane::WeldLines;
use crate::as4100::pins::{self, Pin};
use crate::as4100::plates::{self, Joint, Part, Plate};
use crate::as4100::welds;
use crate::expression::Number;
use crate::notation::Unit::{KN, KNm, Mm, Mm2, Ratio};

pub fn declare<N: Number>(r: &mut Registry<N>) {
    of_plates(r);
    of_pins(r);
    out_of_plane(r);
    of_members(r);
}

fn of_plates<N: Number>(r: &mut Registry<N>) {
    let mut add = |name, symbol, unit, words, evaluate: fn(Plate<N>, N) -> Value<N>| {
        let title = format!("Design capacity of a plate in {words}");
        let spec = Capacity.named(name, symbol, unit, &title).clause("9.1.9");
        r.add(spec.against(Argument::PLATE_DEPTH), move |subject, case| {
            let Subject::Plate(t, grade) = subject else { return None };
            let plate = Plate::new(N::given("t", Mm, *t, "thickness of the plate"), grade)?;
            Some(evaluate(plate, case.at))
        });
    };
    add("phiVv_plate", "φV_pl", KN, "shear", |plate, d| plate.shear(d).into());
    add("phiMs_plate", "φM_pl", KNm, "bending", |plate, d| plate.moment(d).into());
    add("phiNt_plate", "φN_pl", KN, "tension", |plate, d| {
        Value::lesser(plate.tension(d), Mark::Fracture)
    });
    for (name, part, words) in
        [("phiRbs", Part::Cleat, "a cleat or a coped web"), ("phiRbs_tie", Part::Tie, "a tie")]
    {
        let title = format!("Design capacity in block shear of {words}");
        let spec = Capacity.named(name, "φR_bs", KN, &title).clause("9.1.9");
        r.add(
            spec.against(Argument::PLY),
            of!(Subject::BoltedEnd(end), |t| end.block_shear(part, t)?),
        );
    }
}

fn of_pins<N: Number>(r: &mut Registry<N>) {
    let mut add = |name, symbol, unit, words, argument, evaluate: fn(Pin<N>, N) -> N| {
        let title = format!("Design capacity of a pin in {words}");
        let spec = Capacity.named(name, symbol, unit, &title).clause("9.4");
        let spec = Option::map_or(argument, spec, |argument| spec.against(argument));
        r.add(spec, of!(Subject::Pin(d, grade), |at| evaluate(Pin::new(*d, grade)?, at)));
    };
    add("phiVf_pin", "φV_pin", KN, "single shear", None, |pin, _| pin.shear());
    add("phiM_pin", "φM_pin", KNm, "bending", None, |pin, _| pin.moment());
    let ply = Some(Argument::PLY);
    add("phiVb_pin", "φV_b", KN, "bearing", ply, |pin, t_p| pin.bearing(t_p, false));
    add("phiVb_pin_turning", "φV_b", KN, "bearing, as it turns", ply, |pin, t| {
        pin.bearing(t, true)
    });

    let plug = Capacity.named("phiVw_plug", "φV_w", KN, "Design shear capacity of a plug weld");
    r.add(plug.clause("9.6.4"), of!(Subject::Plug(plug), |_| plug.shear()));
    let filler =
        Property.named("k_filler", "k_fp", Ratio, "Reduction of a bolt's φV_f by a filler");
    let filler = filler.clause("9.2.2.5").against(Argument::FILLER);
    r.add(filler, of!(Subject::Filler, |t| pins::filler_factor(t)));
}

fn out_of_plane<N: Number>(r: &mut Registry<N>) {
    let lever = |name, symbol, title| Property.named(name, symbol, Mm, title).clause("9.3.2");
    let elastic =
        lever("z_elastic", "z_e", "Moment on a bolt group over the greatest tension, elastic");
    r.add(
        elastic.against(Argument::FIRST_ROW),
        of!(Subject::BoltGroup(group), |y_1| group.elastic_lever(y_1)?),
    );
    let plastic =
        lever("z_plastic", "z_p", "Moment on a bolt group over a bolt's tension, plastic");
    r.add(plastic, of!(Subject::BoltGroup(group), |_| group.plastic_lever()));
    let spec = Property.named("Cw_out", "C_wo", Mm, "Weld group coefficient, out of plane");
    r.add(
        spec.clause("9.7.2").against(Argument::ECCENTRICITY),
        of!(Subject::WeldGroup(group), |e| WeldLines::of(*group).coefficient(e)),
    );
}

fn of_members<N: Number>(r: &mut Registry<N>) {
    let modulus = Property.named("Zw_round", "Z_w", Mm2, "Modulus of a weld all round, as lines");
    r.of_member(modulus.clause("9.7.2"), |m, _| Some(WeldLines::round(&m.sizes)?.z_w));
    let length = Property.named("lv_round", "l_v", Mm, "Length of the welds along the web");
    r.of_member(length.clause("9.7.2"), |m, _| Some(WeldLines::round(&m.sizes)?.l_v));

    let leg = Demand.named("leg_develop", "t_w", Mm, "Leg of the SP fillet that develops the wall");
    r.of_member(leg.clause("9.6.3.10").against(Argument::WELD_METAL), |m, case| {
        let f_uw = welds::metal_strength(case.at.value());
        let leg = || pins::developing_fillet(m.sizes.t, m.steel.fy, m.steel.fu, f_uw);
        m.section.family.is_hollow().then(leg)
    });
    for (name, symbol, unit, joint, words) in [
        ("Vmin_end", "V_min", KN, Joint::SimpleEnd, "shear at a simple beam's end"),
        ("Mmin_rigid", "M_min", KNm, Joint::Rigid, "moment at a rigid joint"),
        ("Mmin_splice", "M_min", KNm, Joint::BeamSplice, "moment at a beam's splice"),
        ("Nmin_tie", "N_min", KN, Joint::Tie, "force at a tie's end or splice"),
        ("Nmin_strut", "N_min", KN, Joint::Strut, "force at a strut's end or splice"),
    ] {
        let title = format!("Least design {words}");
        let spec = Demand.named(name, symbol, unit, &title).clause("9.1.4");
        r.of_member(spec, move |m, _| plates::least_action(m, joint));
    }
}
