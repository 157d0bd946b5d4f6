//! What the workbook knows of each member: all that depends on no length or action.

use super::formula::Value;
use crate::as4100::bearing::{Bearing, Held, Position};
use crate::as4100::combined::{Axial, is_higher_tier, major_axis_gain};
use crate::as4100::full_restraint::{FullRestraint, full_restraint};
use crate::as4100::restraint::distortion_length;
use crate::as4100::{Axis, Bending, Member, Way, expand};
use crate::quantity::Mark;
use crate::section::Shape;
use crate::select::Caution;

/// Stands where a value does not apply. An empty cell would be looked up as zero.
pub const NONE: &str = "–";
/// In characters, well within what a cell holds.
const LONGEST_WARNING: usize = 2000;
const NOT_COVERED: &str = "not covered";

pub struct Field {
    pub name: String,
    /// As markup, with its unit.
    pub title: String,
    pub read: Box<dyn Fn(&Member) -> Value>,
}

type Fields<Read> = &'static [(&'static str, &'static str, Read)];

fn or(number: Option<f64>, words: &str) -> Value {
    number.map_or_else(|| words.into(), Value::Number)
}

const OF_MEMBER: Fields<fn(&Member) -> Value> = &[
    ("designation", "Designation", |m| m.section.designation.as_str().into()),
    ("grade_name", "Grade", |m| m.grade.name.as_str().into()),
    ("family_code", "Family", |m| m.section.family.code().into()),
    ("mass", "Mass (kg/m)", |m| m.section.mass().into()),
    ("depth", "Depth (mm)", |m| m.section.shape.depth().into()),
    ("warning_signs", "Warnings", |m| {
        let doubted = (!m.section.warnings.is_empty()).then_some(Mark::Warning.sign());
        let signs: Vec<&str> =
            doubted.into_iter().chain(Caution::of(m).into_iter().map(Caution::sign)).collect();
        if signs.is_empty() { NONE.into() } else { signs.join(" ").as_str().into() }
    }),
    ("read_warnings", "Warnings from reading it", |m| {
        let text: String = m.section.warnings.join(" ").chars().take(LONGEST_WARNING).collect();
        if text.is_empty() { NONE.into() } else { text.as_str().into() }
    }),
    ("f_y", "f_y (MPa)", |m| m.steel.fy.into()),
    ("f_u", "f_u (MPa)", |m| m.steel.fu.into()),
    ("A_g", "A_g (mm²)", |m| m.section.properties.ag.into()),
    ("I_x", "I_x (mm⁴)", |m| m.section.properties.x.i.into()),
    ("I_y", "I_y (mm⁴)", |m| m.section.properties.y.i.into()),
    ("J_t", "J (mm⁴)", |m| m.section.properties.j.into()),
    ("Z_x", "Least Z_x (mm³)", |m| m.section.properties.x.z.into()),
    ("Z_ey", "Least Z_ey (mm³)", |m| {
        or(m.ways_about(Axis::Y).map(|way| way.z_e).reduce(f64::min), NONE)
    }),
    ("k_f", "k_f", |m| m.squash.k_f.into()),
    ("alpha_b", "α_b", |m| m.squash.alpha_b.into()),
    ("phi_Vv", "φV_v (kN)", |m| or(m.shear_x.map(|shear| shear.phi_vv / 1e3), NOT_COVERED)),
    ("buckles", "Buckles laterally", |m| m.ways.iter().any(|way| way.lateral.is_some()).into()),
    ("wide_tee", "A tee with I_y > I_x", |m| m.section.is_wide_tee().into()),
    ("higher_tier_x", "Higher tier about x", |m| is_higher_tier(m, Axis::X).into()),
    ("higher_tier_y", "Higher tier about y", |m| is_higher_tier(m, Axis::Y).into()),
    ("gain_x", "Gain on M_rx in compression", |m| major_axis_gain(m, Axial::Compression).into()),
    ("tube_width", "b of an RHS or SHS (mm)", |m| match m.section.shape {
        Shape::Rectangular { b, .. } => b.into(),
        _ => NONE.into(),
    }),
    ("tube_web", "d_1/t of an RHS or SHS", |m| match m.section.shape {
        Shape::Rectangular { d, t, .. } => ((d - 2.0 * t) / t).into(),
        _ => NONE.into(),
    }),
    // Over 1 mm, with one end partially restrained, k_t − 1 is the section's own part of it.
    ("twist_length", "d_1(t_f/2t_w)³/n_w (mm)", |m| or(distortion_length(&m.sizes), NOT_COVERED)),
];

const OF_SIDE: Fields<fn(&Member, &Bending) -> Value> = &[
    ("side_#", "What side # compresses", |_, side| match side.way {
        Way::X => NONE.into(),
        Way::A => "long leg".into(),
        Way::C => "short leg".into(),
        way => way.in_words().trim_end_matches(" compressed").into(),
    }),
    ("Z_ex_#", "Z_ex, side # (mm³)", |_, side| side.z_e.into()),
    ("I_w_#", "I_w, side # (mm⁶)", |_, side| or(side.lateral.map(|l| l.i_w), NONE)),
    ("beta_x_#", "β_x, side # (mm)", |_, side| or(side.lateral.map(|l| l.beta_x), NONE)),
    ("restraint_#", "FLR at β_m = −1, side # (m)", |m, side| restraint(m, side, -1.0)),
    ("restraint_udl_#", "FLR at β_m = −0.8, side # (m)", |m, side| restraint(m, side, -0.8)),
];

const OF_BEARING: Fields<fn(Bearing) -> f64> = &[
    ("phi_rby_#", "φR_by/b_bf, # (N/mm)", |web| web.yield_per_mm),
    ("s_y_#", "b_bf − b_s, # (mm)", |web| web.yield_spread),
    ("phi_rbb_#", "φR_bb/b_b, # (N/mm)", |web| web.buckling_per_mm),
    ("s_b_#", "b_b − b_s, # (mm)", |web| web.buckling_spread),
];

fn restraint(member: &Member, side: &Bending, beta_m: f64) -> Value {
    match full_restraint(member, side, beta_m) {
        FullRestraint::Within(length) => (length / 1e3).into(),
        FullRestraint::NeedsContinuous => "continuous".into(),
        FullRestraint::DoesNotBuckle => "no limit".into(),
    }
}

pub fn all() -> Vec<Field> {
    let mut fields = Vec::new();
    let mut add = |name, title, ending, read| {
        fields.push(Field {
            name: expand(name, "", ending),
            title: expand(title, "", ending),
            read,
        });
    };
    for &(name, title, read) in OF_MEMBER {
        add(name, title, "", Box::new(read));
    }
    for (index, ending) in ["1", "2"].into_iter().enumerate() {
        for &(name, title, read) in OF_SIDE {
            let of_side = move |m: &Member| {
                m.ways_about(Axis::X).nth(index).map_or_else(|| NONE.into(), |side| read(m, side))
            };
            add(name, title, ending, Box::new(of_side));
        }
    }
    for (position, ending) in [(Position::End, "end"), (Position::Interior, "int")] {
        for &(name, title, read) in OF_BEARING {
            let of_web =
                move |m: &Member| or(m.bearing(Axis::X, position, Held::Both).map(read), NONE);
            add(name, title, ending, Box::new(of_web));
        }
    }
    fields
}
