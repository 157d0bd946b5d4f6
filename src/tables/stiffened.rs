//! Series 20: stiffened webs and their stiffeners.

use super::block::{Titled, block};
use super::declaration::Declaration;
use super::lengths;
use super::scope::Scope;
use crate::as4100::stiffeners::SNIPE;
use crate::job::Series::Stiffeners;
use crate::quantity::Subject;
use crate::section::Family::{PG, WB, WC};

const THICKNESSES: [f64; 7] = [8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0];
const LIMITS: &str = "No value is given where the web is too slender for the spacing: λ_w may reach \
                      200 for s/d_1 from 1 to 3, 200d_1/s down to 0.74, and 270 below that.";

pub fn declare(s: &Scope) -> Vec<Declaration> {
    if !matches!(s.family, WB | WC | PG) {
        return Vec::new();
    }
    let spacings = lengths::stiffener_spacings(s.job);
    let by_spacing = |part: u8, title: &str, short: &str, columns: &str, name: &str| {
        Declaration::new(Stiffeners, part, title)
            .short(short)
            .columns(columns)
            .across(name, &spacings)
    };
    let title = "Design shear capacity φV_v of a web with transverse stiffeners";
    let shear = by_spacing(1, title, "Shear", "mass d1 lambda_w alpha_f", "phiVv_stiffened")
.column("", "Unstiffened φV_v", "phiVv", None)
        .note(
            "These take α_d = α_f = 1, so they hold for an end panel with no end post. For a \
             tension field see Table GEN-20.2; α_v·α_d·α_f may not be more than 1.",
        )
        .note(format!("With s over 3d_1 the web counts as unstiffened. {LIMITS}"))
        .note("Size the stiffeners by Tables 20.3 and 20.4, and check their buckling (Clause 5.15.4). \
             Reduce φV_v where M* is over 0.75φM_sx (Clause 5.12.3).");
    let title = "Shear flow v_j for the welds of each flange, at the stiffened φV_v";
    let flow = by_spacing(2, title, "Flange welds", "mass", "vj_stiffened");
    let title = "Least second moment of area I_s of an intermediate stiffener";
    let stiffness = by_spacing(3, title, "Least stiffness", "mass", "Is_least").note(
        "I_s is about the centre line of the web. A web with λ_w up to 82 needs no stiffeners.",
    );
    let title = "Least area A_s of a pair of intermediate stiffeners";
    let area = by_spacing(4, title, "Least area", "mass", "As_least")
        .note(
            "For V* = φV_u; scale it for a lower shear. Multiply by 1.8 for one angle, and by 2.4 \
             for one plate. No value is given where the web yields, and any area will do.",
        )
        .note("The stiffener's welds must carry 0.8t_w²f_y/b_es in N/mm.");
    [vec![shear, flow, stiffness, area], load_bearing()].concat()
}

fn load_bearing() -> Vec<Declaration> {
    let outstand = Declaration::new(Stiffeners, 5, "Outstand b_es of load-bearing stiffeners")
        .short("Bearing stiffeners: size")
        .columns("mass")
        .across("bes", &THICKNESSES)
        .note(
            "The widest plate, in steps of 5 mm, that lies within the flanges and within \
             15t_s/√(f_ys/250). Tables 20.6 and 20.7 are for this outstand, and no less.",
        );
    let capacity = |part: u8, place: &str, name: &str, web: &str| {
        let title = format!("Design capacity φR_s of a pair of load-bearing stiffeners, {place}");
        Declaration::new(Stiffeners, part, title)
            .short(format!("Bearing stiffeners: {place}"))
            .columns("mass")
            .across(name, &THICKNESSES)
            .note(format!(
                "The lesser of φR_sy and φR_sb, for one plate on each side of the web, in the \
                 member's grade and with the outstand of Table 20.5. Each is cut {SNIPE} mm to \
                 clear the weld. The stiff bearing length is taken as zero, and l_e as d_1."
            ))
            .note(format!(
                "A strip of web 17.5t_w/√(f_yw/250) long acts with the pair, {web}. The next \
                 stiffener must be at least twice that far away."
            ))
            .note(
                "Both flanges must be held sideways. A pair that is a support's only restraint \
                 against twist must also meet Clause 5.14.5. The web's shear is a separate check.",
            )
    };
    vec![
        outstand,
        capacity(6, "at an end", "phiRs_end", "on one side"),
        capacity(7, "in the interior", "phiRs_int", "on each side"),
    ]
}

/// The factors of any web, for the general chapter.
pub fn factors() -> Titled {
    const PANELS: [f64; 9] = [0.3, 0.4, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 3.0];
    let table = |part: u8, title: &str, short: &str, name: &str| {
        Declaration::new(Stiffeners, part, title)
            .short(short)
            .across(name, &PANELS)
            .note(
                "WEB120 has λ_w = (d_1/t_w)√(f_yw/250) = 120. Multiply by φV_w = 0.6φf_yw d_1 t_w.",
            )
            .note(LIMITS)
    };
    let plain = table(1, "Shear buckling factor α_v of a stiffened web", "Buckling", "alpha_v");
    let title = "Shear buckling factor α_v·α_d of a stiffened web with a tension field";
    let with_field = table(2, title, "With a tension field", "alpha_vd")
        .note("An end panel may take α_d only if it has an end post (Clause 5.15.9).");
    let webs = (9..=27).map(|tens| Subject::Web(f64::from(tens) * 10.0));
    ("Webs, by slenderness", "", block(webs, [plain, with_field]))
}
