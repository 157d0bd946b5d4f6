//! The heads of schedules.

use super::heads::{Axes, Meaning, Unknown, meaning, unknown};
use crate::input::head::Head;
use crate::input::unit::Unit;

fn head(text: &str) -> Head {
    let (name, unit) = Unit::split_from(text);
    Head { lines: name.split('|').map(Into::into).collect(), unit, ..Head::default() }
}

fn read(heads: &str) -> Vec<&'static str> {
    let heads: Vec<Head> = heads.split(';').map(head).collect();
    let axes = Axes::of(&heads, |_| true);
    heads.iter().map(|head| meaning(head, axes).map_or("?", |(it, _)| it.name())).collect()
}

#[test]
fn heads_as_engineers_write_them() {
    for (heads, meanings) in [
        ("Member No.;Load Case;Member size;Steel grade", "mark case designation grade"),
        (
            "M* (kNm);M*y;V* (kN);N*c;Nt*;Le;L_ex (mm);α_m",
            "moment moment_y shear compression tension le lex alpha_m",
        ),
        (
            "Max bending moment;Minor axis|Moment;Design actions|Mx*;Shear force",
            "moment moment_y moment shear",
        ),
        ("N* (+ve compression);Compression (+) / Tension (-);Axial force", "axial axial axial"),
        ("P;V2;V3;T;M2;M3", "axial shear shear_y torsion moment_y moment"),
        ("T (kN);T* (kNm);T", "tension torsion ?"),
        ("Length;Span (m);Effective length;No. off", "length span le count"),
    ] {
        assert_eq!(read(heads).join(" "), meanings, "{heads}");
    }
}

#[test]
fn an_axis_or_a_kind_of_load_in_doubt_is_not_guessed() {
    for heads in [
        "Mx;My;Mz",
        "Fx;Mx;My",
        "My;Mz",
        "Shear Y;Shear Z",
        "Vy;Vx;M2;M3;M4",
        "Service|Moment;Capacity|M;φM;M* (kip-ft);Lx",
    ] {
        assert!(read(heads).iter().all(|name| *name == "?"), "{heads}: {:?}", read(heads));
    }
}

#[test]
fn every_option_is_read_under_its_own_name() {
    for known in Meaning::all() {
        assert_eq!(read(known.name()), [known.name()]);
    }
}

#[test]
fn an_unknown_head_is_an_action_unless_it_shows_otherwise() {
    for (heads, kind) in [
        (
            "Wind;Bimoment;Q;Mw;Crane (kN);X*;End moment at node;Mz at node;M2 (level);",
            Unknown::Action,
        ),
        ("Camber;Ke;Lb (m)", Unknown::Doubtful),
        ("Level;No.;Mass (kg/m);φMb (kNm);Utilisation;#", Unknown::Harmless),
    ] {
        heads.split(';').for_each(|text| assert_eq!(unknown(&head(text)), kind, "{text}"));
    }
}
