//! Series 7 and 19: members in tension, and threaded rods.

use super::declaration::Declaration;
use super::scope::Scope;
use crate::as4100::tension::eccentric_connections;
use crate::job::Series;
use crate::section::Family::*;

pub fn declare(s: &Scope) -> Vec<Declaration> {
    let (counts, place): (&[u8], &str) = match s.family {
        EA | UA => (&[1, 2], "the connected leg"),
        FL => (&[1, 2], "the flat"),
        PFC => (&[1, 2], "the web"),
        BT | CT => (&[2], "the flange"),
        UB | UC | WB | WC | PG => (&[4], "the flanges, two in each"),
        TFB | CHS | RHS | SHS | RB | SB => (&[], ""),
    };
    let holed = counts.iter().map(|&count| with_holes(s, count, place));
    [tension(s)].into_iter().chain(holed).chain((s.family == RB).then(threaded_rods)).collect()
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

fn with_holes(s: &Scope, count: u8, place: &str) -> Declaration {
    let (part, times, short, holes) = match count {
        1 => (2, "", "One hole", "one bolt hole"),
        2 => (3, "2x", "Two holes", "two bolt holes"),
        _ => (4, "4x", "Four holes", "four bolt holes"),
    };
    let title = format!("Design capacity in tension φN_t, with {holes} in {place}");
    let mut table = Declaration::new(Series::Tension, part, title).short(short).columns("mass");
    for &(k_t, connection) in [(1.0, "Concentric")].iter().chain(eccentric_connections(s.family)) {
        // With holes in its web alone, a channel is not connected by its flanges.
        let connection = connection.trim_end_matches(" or both flanges");
        for bolt in ["M12", "M16", "M20", "M24"] {
            let (group, name) =
                (format!("{connection}, k_t = {k_t}"), format!("phiNt_{times}{bolt}"));
            table = table.column(&group, bolt, &name, Some(k_t));
        }
    }
    table
        .clause("7.3")
        .note(
            "The holes lie in one line across the member, each 2 mm larger than its bolt. Bolts, \
             bearing and block shear are not checked.",
        )
        .note(
            "No value is given where the bolts have no room: 1.25 diameters to an edge, 2.5 to the \
             next bolt, and 1 to another plate.",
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
             9.63l²/y MPa, with l in m and y in mm. Keep the sag within 1% of the length.",
        )
}
