//! Series 10: combined actions.

use super::declaration::Declaration;
use super::scope::{Scope, in_way, title_in_way};
use crate::as4100::Axis::{X, Y};
use crate::as4100::Way;
use crate::job::Series;
use crate::section::Family::*;

const AXIAL_RATIOS: [f64; 9] = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const MOMENT_RATIOS: [f64; 6] = [0.75, 0.8, 0.85, 0.9, 0.95, 1.0];

pub fn declare(s: &Scope) -> Vec<Declaration> {
    if s.family.is_bar() {
        return Vec::new();
    }
    let ways = s.axes().iter().flat_map(|&axis| s.ways(axis));
    let mut tables: Vec<Declaration> = ways.map(|&way| moment_with_compression(s, way)).collect();
    // Only the higher tier tells tension from compression.
    tables.extend((s.family.is_i() || matches!(s.family, RHS | SHS)).then(moment_with_tension));
    tables.push(shear_with_bending(s));
    tables
}

fn reduced_moment(part: &str, title: &str, names: &str, across: &str, way: Way) -> Declaration {
    Declaration::new(Series::Combined, in_way(part, way), title_in_way(title, way))
        .columns(&in_way(names, way))
        .across(&in_way(across, way), &AXIAL_RATIOS)
        .note(
            "This is the section check alone. A member must also pass Clause 8.4, which usually \
             governs in compression.",
        )
}

fn moment_with_compression(s: &Scope, way: Way) -> Declaration {
    let axis = way.axis();
    let title = format!(
        "Design section moment capacity φM_r@# about {}, reduced by compression",
        s.axis(axis)
    );
    let higher = match (axis, s.family) {
        (_, PFC | BT | CT | EA | UA | CHS) => "",
        (X, _) => {
            "The higher tier is for a compact, doubly symmetric section: 1.18φM_sx(1 − n) where \
             k_f = 1, and less where k_f < 1. It is never more than φM_sx."
        }
        (Y, RHS) => {
            "The higher tier is for a compact section: 1.18φM_sy(1 − n), and never more than φM_sy."
        }
        (Y, _) => {
            "The higher tier is for a compact, doubly symmetric section: 1.19φM_sy(1 − n²), and \
             never more than φM_sy."
        }
    };
    reduced_moment(
        if axis == X { "1#" } else { "2#" },
        &title,
        "mass phiNs tier_@ phiMs@#",
        "phiMr@#",
        way,
    )
    .short(title_in_way(&s.short_about("With compression", axis), way))
    .note(in_way("With n = N*/φN_s, the general tier gives φM_s@#(1 − n).", way))
    .note_if(!higher.is_empty(), higher)
    .note_if(higher.is_empty() || axis == Y, "The same values hold in tension, with n = N*/φN_t.")
    .note_if(s.can_twist, s.endings())
}

fn moment_with_tension() -> Declaration {
    let title = "Design section moment capacity φM_rx about x, reduced by tension";
    reduced_moment("3", title, "mass phiNt tier_x phiMsx", "phiMrx_t", Way::X).short("With tension").note(
        "With n = N*/φN_t, the general tier gives φM_sx(1 − n). The higher tier, for a compact, \
         doubly symmetric section, gives 1.18φM_sx(1 − n), and never more than φM_sx.",
    )
}

fn shear_with_bending(s: &Scope) -> Declaration {
    Declaration::new(
        Series::Combined,
        4,
        "Design shear capacity φV_vm in the presence of bending about x",
    )
    .short("Shear with bending")
    .columns("mass")
    .columns(&s.names("phiMs@#", X))
    .columns("phiVv")
    .across("phiVvm", &MOMENT_RATIOS)
    .note("There is no reduction up to M* = 0.75φM_sx; beyond it, φV_vm = φV_v(2.2 − 1.6M*/φM_sx).")
}
