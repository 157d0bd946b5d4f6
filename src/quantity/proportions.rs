//! Ratios and further properties that other books print beside a section's dimensions. Our tables
//! leave them out, and `check` compares them.

use super::definition::Kind::Property;
use super::registry::Registry;
use crate::as4100::Member;
use crate::expression::Number;
use crate::notation::Unit::{self, MillionMm4, Mm, Ratio, ThousandMm3};
use crate::section::{Properties, Shape};

type Read = fn(&Member) -> Option<f64>;

/// A name, a symbol, a unit and a title.
const ALL: [(&str, &str, Unit, &str, Read); 13] = [
    ("web_ratio", "d_1/t_w", Ratio, "Width over thickness of the web, wall or long leg", web_ratio),
    (
        "flange_ratio",
        "b_1/t_f",
        Ratio,
        "Width over thickness of the flange or short leg",
        flange_ratio,
    ),
    ("per_tonne", "L_t", Ratio, "Metres in a tonne", |m| Some(1e3 / m.section.mass())),
    ("bbw", "b_bw", Mm, "Spread of a bearing to the middle of the web", |m| {
        match m.section.shape {
            Shape::Rectangular { d, ro, .. } => Some(d / 2.0 - ro),
            _ => Some(m.sizes.web?.d1 / 2.0),
        }
    }),
    ("nR", "n_R", Mm, "From the centroid to the toe of the short leg", |m| {
        angle(m).map(|p| m.sizes.b - p.centroid.x)
    }),
    ("pT", "p_T", Mm, "From the centroid to the toe of the long leg", |m| {
        angle(m).map(|p| m.sizes.d - p.centroid.y)
    }),
    ("ZnB", "Z_nB", ThousandMm3, "Elastic modulus about n, at the heel", |m| {
        angle(m).and_then(|p| Some(p.legs?.0.i / p.centroid.y))
    }),
    ("ZpL", "Z_pL", ThousandMm3, "Elastic modulus about p, at the heel", |m| {
        angle(m).and_then(|p| Some(p.legs?.1.i / p.centroid.x))
    }),
    ("Inp", "I_np", MillionMm4, "Product of area about n and p", |m| {
        angle(m).map(|p| (p.y.i - p.x.i) * (2.0 * p.alpha.abs()).sin() / 2.0)
    }),
    ("Zx_most", "Z_xmax", ThousandMm3, "Greater elastic modulus of an angle about x", |m| {
        angle(m).map(|p| p.x.i / p.x.near.min(p.x.far))
    }),
    ("Zy_most", "Z_ymax", ThousandMm3, "Greater elastic modulus of an angle about y", |m| {
        angle(m).map(|p| p.y.i / p.y.near.min(p.y.far))
    }),
    ("fibre_x", "y_max", Mm, "From the x axis of an angle to its furthest fibre", |m| {
        angle(m).map(|p| p.x.near.max(p.x.far))
    }),
    ("fibre_y", "x_max", Mm, "From the y axis of an angle to its furthest fibre", |m| {
        angle(m).map(|p| p.y.near.max(p.y.far))
    }),
];

pub fn declare<N: Number>(r: &mut Registry<N>) {
    for (name, symbol, unit, title, read) in ALL {
        r.of_section(Property.named(name, symbol, unit, title), read);
    }
}

fn angle<'m>(member: &'m Member) -> Option<&'m Properties> {
    let properties = &member.section.properties;
    properties.legs.map(|_| properties)
}

fn web_ratio(member: &Member) -> Option<f64> {
    let sizes = &member.sizes;
    match member.section.shape {
        Shape::Circular { .. } => Some(sizes.d / sizes.t),
        Shape::Angle { .. } => Some((sizes.d - sizes.t) / sizes.t),
        _ => sizes.web.map(|web| web.d1 / web.t),
    }
}

fn flange_ratio(member: &Member) -> Option<f64> {
    let sizes = &member.sizes;
    let ratio = match member.section.shape {
        Shape::Rectangular { .. } => (sizes.b - 2.0 * sizes.t) / sizes.t,
        Shape::Angle { .. } => (sizes.b - sizes.t) / sizes.t,
        Shape::Channel(_) => (sizes.b - sizes.t_w) / sizes.t_f,
        _ => (sizes.b - sizes.t_w) / (2.0 * sizes.t_f),
    };
    ratio.is_finite().then_some(ratio)
}
