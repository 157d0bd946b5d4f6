//! Series 2 to 5: loads, section capacities, web bearing and member moment.

use super::declaration::Declaration;
use super::lengths::{self, Use};
use super::scope::{Scope, in_way, title_in_way};
use crate::as4100::Axis::{X, Y};
use crate::as4100::Way;
use crate::job::Series;
use crate::section::Family::*;

const TEE_RESTRAINT: &str = "A tee's FLR is the greatest l_e at which α_s = 1. With the stem in \
                             compression there is none. A tee whose I_x is less than its I_y does \
                             not buckle laterally when it bends about x.";
const PRINCIPAL_AXES: &str = "These values are for bending about a principal axis. Series 13 covers \
                              a load parallel to a leg.";
const NO_BUCKLING: &str = "This shape does not buckle laterally: φM_b = φM_s at any length.";

pub fn declare(s: &Scope) -> Vec<Declaration> {
    [loads(s), vec![section_capacities(s)], web_bearing(s), member_moments(s)].concat()
}

/// The FLR column of a way of bending. A tee's own is for its flange compressed.
fn restraint(name: &str, s: &Scope, way: Way) -> String {
    match way {
        _ if s.family.has_one_axis() => String::new(),
        Way::Flange => name.to_owned(),
        _ => format!("{name}{}", way.ending()),
    }
}

fn loads(s: &Scope) -> Vec<Declaration> {
    if !s.has_load_tables() {
        return Vec::new();
    }
    let spans = s.lengths(Use::Span);
    let strength = |&way: &Way| {
        let title = title_in_way(
            "Maximum design loads W_L# for strength, with full lateral restraint",
            way,
        );
        Declaration::new(Series::Loads, in_way("1#", way), title)
            .short(title_in_way("Strength", way))
            .columns("mass")
            .across(&in_way("WL#", way), &spans)
            .also(&in_way("WL1#", way), &spans)
            .columns("WL2")
            .columns(&restraint("FLR_udl", s, way))
            .note(
                "Total uniform load on a simple span, bending about x. Self-weight is not \
                 deducted, and web bearing is not checked.",
            )
            .note("W_L is the lesser of W_L1 = 8φM_sx/L and W_L2 = 2φV_v.")
            .note(match s.family {
                CHS | SHS | RB | SB => NO_BUCKLING,
                BT | CT => TEE_RESTRAINT,
                _ => {
                    "The compression flange must be restrained at intervals of FLR or less, here \
                     for β_m = −0.8."
                }
            })
            .note_if(s.family == PG && s.can_twist, s.endings())
    };
    let limit = s.job.deflection_limit;
    let service = Declaration::new(
        Series::Loads,
        2,
        format!("Maximum service loads W_S for a deflection of span/{limit}"),
    )
    .short("Service")
    .columns("mass")
    .across("WS", &spans)
    .note(
        "Total uniform load on a simple span with full lateral restraint, bending about x. \
         Self-weight is not deducted.",
    )
    .note(format!(
        "W_S is the lesser of W_S1 = 384EI_x/(5 × {limit}L²) and W_YL = 8Z_x f_y/L. Check \
         strength as well."
    ));
    s.ways(X).iter().map(strength).chain([service]).collect()
}

fn section_capacities(s: &Scope) -> Declaration {
    let title = if s.family.is_angle() || s.family.is_bar() {
        "Design section moment and shear capacities"
    } else {
        "Design section moment and web capacities"
    };
    let mut table =
        Declaration::new(Series::Section, 1, title).short("Moment and shear").columns("mass");
    for &axis in s.axes() {
        table = table.group(&s.about(axis), &s.names("phiMs@#", axis));
    }
    table = match s.family {
        CHS | SHS | RB | SB => table.note(NO_BUCKLING),
        BT | CT => table.column("", "FLR_F", "FLR", None).columns("FLRS").note(TEE_RESTRAINT),
        _ => table
            .columns("FLR FLRT FLRB")
            .note("FLR is the longest segment with full lateral restraint, for β_m = −1."),
    };
    table = table.group("Shear", "phiVv phiVv_y vj").group("Torsion", "phiMz");
    table = table.group("Bearing", "phiRby_bbf phiRbb_bb");
    for (axis, ending) in [(X, ""), (Y, "_y")] {
        for (place, name) in [("Interior", "int"), ("End", "end")] {
            let group = if s.family == RHS {
                format!("{place} bearing, {}", axis.letter())
            } else {
                format!("{place} bearing")
            };
            table =
                table.group(&group, &format!("phiRby_bb_{name}{ending} phiRbb_bb_{name}{ending}"));
        }
    }
    let has_bearing = !s.is_tee() && !s.family.is_angle() && !s.family.is_bar() && s.family != CHS;
    table
        .note_if(!s.endings().is_empty(), s.endings())
        .note_if(s.family.is_angle(), PRINCIPAL_AXES)
        .note_if(s.family.is_angle(), "φV_v is along the long leg, and φV_vy along the short one.")
        .note_if(s.family.is_flanged(), "φV_vy is along the flanges, with bending about y.")
        .note_if(s.family == FL, "A flat's FLR is the greatest l_e at which α_s = 1.")
        .note_if(
            s.family == CT || s.family == BT,
            "Where I_y is more than I_x, lateral buckling can reduce φM_sy, and is not covered.",
        )
        .note_if(
            s.family == PG,
            "The web has no stiffeners. Design the welds of each flange for the shear flow v_j.",
        )
        .note_if(
            s.family == RHS,
            "φV_vy and the bearing values for y go with bending about y, where the short walls \
             are the webs.",
        )
        .note_if(s.family.is_hollow(), "The twist for each unit of length is M_z*/(GJ).")
        .note_if(
            has_bearing,
            "Multiply each bearing value by its width in mm; φR_b is the lesser result. Series 4 \
             gives the widths.",
        )
}

fn web_bearing(s: &Scope) -> Vec<Declaration> {
    let widths = match s.family.is_hollow() {
        true => ["b_b = b_s + 2.5r_o + d_5/2", "b_b = b_s + 5r_o + d_5"]
            .map(|b_b| format!("{b_b}, where d_5 is the flat depth of a web.")),
        false => [
            "b_bf = b_s + 2.5t_f and b_b = b_bf + d_1/2.",
            "b_bf = b_s + 5t_f and b_b = b_bf + d_1.",
        ]
        .map(String::from),
    };
    let room = match s.family.is_hollow() {
        true => "The bearing must be at least 1.5d_5 from the end of the member.",
        false => "The member must run on past the bearing by at least 2.5t_f + d_1/2 on each side.",
    };
    let lengths = lengths::bearing(s.job, s.family);
    let places = [("end", "at an end"), ("int", "in the interior")];
    let cases =
        [(0, "", ""), (2, "_y", ", with bending about y"), (4, "_1f", ", with one flange held")];
    let each = cases.into_iter().flat_map(|(first, ending, bending)| {
        let (widths, lengths) = (&widths, &lengths);
        places.into_iter().enumerate().map(move |(index, (name, place))| {
            Declaration::new(
                Series::Bearing,
                first + index + 1,
                format!("Design web bearing capacity φR_b {place}{bending}"),
            )
            .short(format!("{}{}", ["At an end", "Interior"][index], bending))
            .columns("mass")
            .across(&format!("phiRb_{name}{ending}"), lengths)
            .note(format!(
                "φR_b is the lesser of φR_by and φR_bb, with no stiffeners. {}",
                widths[index]
            ))
            .note_if(index == 1, room)
            .note_if(
                !s.family.is_hollow(),
                if ending == "_1f" {
                    "One flange is held sideways at the bearing and the other is free, so the \
                         web buckles over l_e/r = 5.0d_1/t_w."
                } else {
                    "Both flanges must be held sideways at the bearing. Parts 5 and 6 are for \
                         one flange held."
                },
            )
            .note_if(s.family == PG && s.can_twist, "With unequal flanges, t_f is the thinner.")
        })
    });
    each.collect()
}

fn member_moments(s: &Scope) -> Vec<Declaration> {
    if s.family.has_one_axis() {
        return Vec::new();
    }
    let (lengths, alpha_m) = (s.lengths(Use::LateralBuckling), s.job.alpha_m);
    let ways = if s.family.is_angle() { &[Way::X] } else { s.ways(X) };
    let shared = |table: Declaration| {
        table
            .note("l_e = k_t k_l k_r l, for a segment that is restrained at both ends.")
            .note_if(s.is_tee(), TEE_RESTRAINT)
            .note_if(s.family.is_angle(), PRINCIPAL_AXES)
            .note_if(s.family == PG && s.can_twist, s.endings())
    };
    let capacity = |&way: &Way| {
        let title = title_in_way(
            &format!("Design member moment capacity φM_b# about x, for α_m = {alpha_m}"),
            way,
        );
        let table = Declaration::new(Series::Moment, in_way("1#", way), title)
            .short(title_in_way("Capacity", way))
            .columns(&in_way("mass phiMsx#", way))
            .across(&in_way("phiMb#", way), &lengths)
            .columns(&restraint("FLR", s, way))
            .with_curves()
            .note(
                "φM_b = α_m α_s φM_sx, and no more than φM_sx. The formula is applied at every \
                 length, even below FLR.",
            )
            .note_if(s.family == UA, "φM_sx and φM_b are each the lesser for loads A and C.");
        shared(table)
    };
    let factor = |&way: &Way| {
        let title = title_in_way("Slenderness reduction factor α_s#", way);
        let table = Declaration::new(Series::Moment, in_way("2#", way), title)
            .short(title_in_way("Slenderness factor", way))
            .columns(&in_way("mass phiMsx#", way))
            .across(&in_way("alpha_s#", way), &lengths)
            .note(
                "For any α_m, φM_b = α_m α_s φM_sx, and no more than φM_sx. α_s is shown as 1 \
                 where the formula gives more.",
            )
            .note_if(
                way == Way::X && s.family == PG && s.can_twist,
                "With unequal flanges, each factor is the lesser of its two, so their product \
                 errs on the safe side.",
            )
            .note_if(s.family == UA, s.endings());
        shared(if s.family == UA { table.also("alpha_s", &lengths) } else { table })
    };
    // The lesser α_s of an unequal angle does not go with its lesser φM_sx.
    let factors = if s.family == UA { s.ways(X) } else { ways };
    ways.iter().map(capacity).chain(factors.iter().filter(|_| s.can_buckle).map(factor)).collect()
}
