//! Series 21 in a family's chapter: what a member asks of its connections.

use super::declaration::Declaration;
use super::scope::Scope;
use crate::as4100::welds::weld_metals;
use crate::job::Series::Plates;

pub fn declare(s: &Scope) -> Vec<Declaration> {
    let metals: Vec<f64> = weld_metals(s.job.edition).iter().map(|&(f_uw, _)| f_uw).collect();
    let fillet = Declaration::new(Plates, 3, "Leg of the SP fillet weld that develops the wall")
        .short("Developing the wall")
        .columns("mass t")
        .across("leg_develop", &metals)
        .note(
            "A fillet across the end of the tube, with φ = 0.8, is then as strong as the wall in \
             tension. Round up to a standard leg. The face that the tube lands on is not checked.",
        );
    let all_round = Declaration::new(Plates, 2, "A fillet weld all round the section, as lines")
        .short("Weld all round")
        .in_any_grade()
        .columns("mass Zw_round lv_round")
        .note(
            "Under a moment about x and a shear, the greatest force on a mm of weld is \
             √((M*/Z_w)² + (V*/l_v)²). It must not be more than φv_w, from Table CON-9.1.",
        );
    let least = Declaration::new(Plates, 1, "Least design actions on connections")
        .short("Least actions")
        .columns("mass")
        .column("Beam", "Simple end V_min", "Vmin_end", None)
        .column("Beam", "Rigid joint M_min", "Mmin_rigid", None)
        .column("Beam", "Splice M_min", "Mmin_splice", None)
        .column("End or splice", "Tie N_min", "Nmin_tie", None)
        .column("End or splice", "Strut N_min", "Nmin_strut", None)
        .note(
            "Design a connection for no less than these: the lesser of 0.15φV_v and 40 kN; half of \
             φM_sx at a rigid joint; and 0.3 of φM_sx, φN_t or φN_s. The clause takes the \
             member's capacity, which may be less than the section's that is used here.",
        );
    match s.family {
        family if family.is_hollow() => vec![least, fillet],
        family if family.is_flanged() => vec![least, all_round],
        _ => Vec::new(),
    }
}
