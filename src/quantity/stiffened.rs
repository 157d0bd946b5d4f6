//! The quantities of stiffened webs and of their stiffeners.

use super::argument::Argument;
use super::definition::Kind::{Capacity, Demand, Given, Property};
use super::registry::Registry;
use super::subject::Subject;
use super::value::{Mark, Value};
use crate::as4100::Member;
use crate::as4100::bearing::Position;
use crate::as4100::stiffened::{self, Panel};
use crate::as4100::stiffeners::Pair;
use crate::expression::Number;
use crate::notation::Unit::{KN, KNPerMm, MillionMm4, Mm, Mm2, Ratio};

pub fn declare<N: Number>(r: &mut Registry<N>) {
    panels(r);
    factors(r);
    load_bearing(r);
}

/// The member's web, if the standard allows it at this spacing.
fn panel<N: Number>(member: &Member<N>, s: N) -> Option<Panel<N>> {
    Panel::of(member).filter(|panel| N::holds(panel.allows(s)))
}

fn panels<N: Number>(r: &mut Registry<N>) {
    let title = "Design shear capacity of a stiffened web, with α_d = α_f = 1";
    let spec = Capacity.named("phiVv_stiffened", "φV_v", KN, title).clause("5.11.5.2");
    r.of_member(spec.against(Argument::STIFFENER_SPACING), |m, case| {
        let shear = panel(m, case.at)?.shear(case.at);
        Some(Value::marked(shear.phi_vv, Mark::Joint, shear.joint_governs))
    });
    let title = "Shear flow that each flange-to-web joint must carry at the stiffened φV_v";
    let spec = Demand.named("vj_stiffened", "v_j", KNPerMm, title);
    r.of_member(spec.against(Argument::STIFFENER_SPACING), |m, case| {
        panel(m, case.at)?.shear(case.at).joint_flow
    });
    // A web that yields with no stiffeners has no use for them.
    let helped = |m: &Member<N>, s: N| {
        panel(m, s).filter(|web| N::holds(web.is_stiffened(s) & web.slenderness().above(82.0)))
    };
    let title = "Least second moment of area of an intermediate stiffener";
    let spec = Demand.named("Is_least", "I_s", MillionMm4, title).clause("5.15.5");
    r.of_member(spec.against(Argument::STIFFENER_SPACING), move |m, case| {
        Some(helped(m, case.at)?.least_stiffness(case.at))
    });
    let title = "Least area of a pair of intermediate stiffeners";
    let spec = Demand.named("As_least", "A_s", Mm2, title).clause("5.15.3");
    r.of_member(spec.against(Argument::STIFFENER_SPACING), move |m, case| {
        Some(helped(m, case.at)?.least_area(case.at)).filter(|area| area.value() > 0.0)
    });
    let spec = Property.named("lambda_w", "λ_w", Ratio, "Slenderness of a welded web in shear");
    r.of_member(spec.clause("5.11.5"), |m, _| Some(Panel::of(m)?.slenderness()));
    let spec = Property.named("alpha_f", "α_f", Ratio, "Flange restraint factor of a web panel");
    r.of_member(spec.clause("5.11.5.2"), |m, _| stiffened::flange_restraint(m));
}

fn factors<N: Number>(r: &mut Registry<N>) {
    let mut add = |name, symbol, title, factor: fn(N, N) -> N| {
        let spec = Property.named(name, symbol, Ratio, title).clause("5.11.5.2");
        r.add(spec.against(Argument::PANEL), move |subject, case| {
            let &Subject::Web(lambda_w) = subject else { return None };
            let lambda_w = N::given("λ_w", Ratio, lambda_w, "slenderness of the web");
            let is_allowed = N::holds(stiffened::is_stiff_enough(lambda_w, case.at));
            is_allowed.then(|| factor(lambda_w, case.at))
        });
    };
    add("alpha_v", "α_v", "Shear buckling factor of a web panel", stiffened::buckling_factor);
    let title = "Shear buckling factor α_v·α_d of a web panel with a tension field";
    add("alpha_vd", "α_vd", title, stiffened::with_tension_field);
}

fn load_bearing<N: Number>(r: &mut Registry<N>) {
    let spec = Given.named("bes", "b_es", Mm, "Outstand of the tabulated load-bearing stiffeners");
    r.of_member(spec.clause("5.14.3").against(Argument::STIFFENER), |m, case| {
        Some(Pair::widest(m, case.at)?.b_es)
    });
    for (name, position, place) in [
        ("phiRs_end", Position::End, "at an end"),
        ("phiRs_int", Position::Interior, "in the interior"),
    ] {
        let title = format!("Design capacity of a pair of load-bearing stiffeners, {place}");
        let spec = Capacity.named(name, "φR_s", KN, &title).clause("5.14");
        r.of_member(spec.against(Argument::STIFFENER), move |m, case| {
            let found = Pair::widest(m, case.at)?.capacity(position)?;
            Some(Value::marked(found.value, Mark::BearingYield, !found.second_governs()))
        });
    }
}
