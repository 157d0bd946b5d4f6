//! Series 6, 7 and 10: compression, tension and combined actions.

use super::declaration::Declaration;
use super::lengths::Use;
use super::scope::{Scope, TWISTING, in_way, title_in_way};
use crate::as4100::Axis::{self, X, Y};
use crate::as4100::Way;
use crate::as4100::tension::eccentric_connections;
use crate::job::Series;
use crate::section::Family::*;

const AXIAL_RATIOS: [f64; 9] = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const MOMENT_RATIOS: [f64; 6] = [0.75, 0.8, 0.85, 0.9, 0.95, 1.0];

pub fn declare(s: &Scope) -> Vec<Declaration> {
    let mut tables: Vec<Declaration> = s.axes().iter().map(|&axis| compression(s, axis)).collect();
    tables.push(tension(s));
    tables.extend(s.family.is_angle().then(|| tension_with_a_hole(s)));
    tables.extend(s.axes().iter().map(|&axis| buckling_load(s, axis)));
    if s.family.is_bar() {
        tables.extend((s.family == RB).then(threaded_rods));
        return tables;
    }
    tables.extend(
        s.axes().iter().flat_map(|&axis| s.ways(axis)).map(|&way| moment_with_compression(s, way)),
    );
    // Only the higher tier tells tension from compression.
    tables.extend(
        matches!(s.family, UB | UC | WB | WC | PG | TFB | RHS | SHS).then(moment_with_tension),
    );
    tables.push(shear_with_bending(s));
    tables
}

/// The part of a series that is for buckling about an axis, and its lengths.
fn buckling(axis: Axis) -> (u8, Use) {
    if axis == X { (1, Use::BucklingAboutX) } else { (2, Use::BucklingAboutY) }
}

fn buckling_load(s: &Scope, axis: Axis) -> Declaration {
    let (part, purpose) = buckling(axis);
    let title = format!("Elastic buckling load N_om{axis} about {}", s.axis(axis));
    Declaration::new(Series::Amplification, part, title)
        .short(s.short_about("Elastic buckling load", axis))
        .in_any_grade()
        .columns("mass")
        .across(&format!("Nom{axis}"), &s.lengths(purpose))
        .note(
            "N_om = π²EI/l_e², with no φ. It is not a capacity: it serves to amplify moments, by \
             Table GEN-17.3.",
        )
}

fn threaded_rods() -> Declaration {
    Declaration::new(Series::Rods, 1, "Design capacity in tension φN_t of a threaded rod")
        .short("Tension")
        .columns("mass")
        .columns("As_rod")
        .column("", "Bar φN_ty", "phiNty", None)
        .column("", "Thread φN_tf", "phiNtf_rod", None)
        .columns("phiNt_rod")
        .only_with("phiNt_rod")
        .note(
            "A coarse metric thread is cut on the bar. φN_t is the lesser of 0.9A_g f_y and \
             0.8A_s f_u. Bought-in threaded bar takes its bolt class, from Table CON-8.1.",
        )
        .note(
            "A level rod of length l that sags by y under its own weight carries a stress of \
             9.63 × 10⁻⁶ l²/y, in MPa and mm. Keep y below l/100.",
        )
}

fn compression(s: &Scope, axis: Axis) -> Declaration {
    let (part, purpose) = buckling(axis);
    let title = format!(
        "Design member capacity in compression φN_c{}, buckling about {}",
        axis.letter(),
        s.axis(axis)
    );
    Declaration::new(Series::Compression, part, title)
        .short(s.short_about("Buckling", axis))
        .columns("mass phiNs")
        .across(&format!("phiNc{}", axis.letter()), &s.lengths(purpose))
        .with_curves()
        .note(
            "φN_c = α_c φN_s, for a concentric force on a section with no holes. φN_s is the \
             value at zero length.",
        )
        .note_if(
            !s.family.has_one_axis(),
            "The capacity of a member is the lesser of φN_cx and φN_cy.",
        )
        .note_if(
            s.family.is_angle(),
            "An angle that is connected by one leg is loaded eccentrically, and carries less: see \
             Series 12.",
        )
        .note_if(s.family == PG, "α_b is for welded plates that are not flame-cut.")
        .note_if(s.can_twist, TWISTING)
}

fn tension(s: &Scope) -> Declaration {
    let concentric = "Concentric, k_t = 1";
    let mut table =
        Declaration::new(Series::Tension, 1, "Design capacity in tension φN_t, with no holes")
            .short("No holes")
            .columns("mass Ag")
            .column("", "Yield φN_ty", "phiNty", None)
            .column(concentric, "Fracture φN_tu", "phiNtu", Some(1.0))
            .column(concentric, "φN_t", "phiNt", None);
    for &(k_t, connection) in eccentric_connections(s.family) {
        let group = format!("{connection}, k_t = {k_t}");
        table = table.column(&group, "Fracture φN_tu", "phiNtu", Some(k_t)).column(
            &group,
            "φN_t",
            "phiNt_kt",
            Some(k_t),
        );
    }
    table
        .clause("7.3")
        .note("φN_t is the lesser of φN_ty = φA_g f_y and φN_tu = 0.85φk_t A_n f_u.")
        .note_if(s.family == RB, "A threaded end may carry less: see Series 19.")
        .note("A_n = A_g here. With holes, multiply φN_tu by A_n/A_g, and take the lesser again.")
        .note_if(
            s.family.is_flanged() && !s.is_tee(),
            "A connection by both flanges must be at least as long as the member is deep, and \
             share the force equally between them.",
        )
}

fn tension_with_a_hole(s: &Scope) -> Declaration {
    let mut table =
        Declaration::new(Series::Tension, 2, "Design capacity in tension φN_t, with one bolt hole")
            .short("One hole")
            .columns("mass");
    for &(k_t, connection) in [(1.0, "Concentric")].iter().chain(eccentric_connections(s.family)) {
        for bolt in ["M12", "M16", "M20", "M24"] {
            table = table.column(
                &format!("{connection}, k_t = {k_t}"),
                bolt,
                &format!("phiNt_{bolt}"),
                Some(k_t),
            );
        }
    }
    table
        .clause("7.3")
        .note(
            "One hole, 2 mm larger than the bolt, is taken from the connected leg. Bolts, bearing \
             and block shear are not checked.",
        )
        .note("No value is given where the leg's clear width is under 2.25 bolt diameters.")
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
        (_, PFC | BT | CT | EA | UA | CHS | RB | SB | FL) => "",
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
    .note_if(s.can_twist, TWISTING)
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
