//! What a column that is not read might hold, given the section that its row describes.

use crate::input::unit::Kind::{self, Length, MassPerLength, Scale};
use crate::section::{AxisProperties, Dimension, Section};

#[derive(Debug)]
pub struct Candidate {
    pub name: &'static str,
    pub kind: Kind,
    /// The letters that its symbol may start with. Empty for a size that merely follows from the
    /// dimensions, and so confirms nothing.
    pub initials: &'static str,
    pub tolerance: f64,
    pub of: fn(&Section) -> Option<f64>,
}

const fn property(
    name: &'static str,
    kind: Kind,
    initials: &'static str,
    of: fn(&Section) -> Option<f64>,
) -> Candidate {
    Candidate { name, kind, initials, tolerance: 0.03, of }
}

const fn size(name: &'static str, kind: Kind, of: fn(&Section) -> Option<f64>) -> Candidate {
    Candidate { name, kind, initials: "", tolerance: 0.005, of }
}

fn mm(section: &Section, dimension: Dimension) -> Option<f64> {
    section.shape.dimensions().get(dimension)
}

fn wall(section: &Section) -> Option<f64> {
    mm(section, Dimension::Tf).or(mm(section, Dimension::T))
}

/// The depth inside the flanges or walls.
fn clear_depth(section: &Section) -> Option<f64> {
    let is_open_ended = section.properties.beta_x.is_some() || section.family.is_angle();
    let bottom = if is_open_ended { 0.0 } else { mm(section, Dimension::Tf2).or(wall(section))? };
    Some(mm(section, Dimension::D)? - wall(section)? - bottom)
}

fn outstand(section: &Section) -> Option<f64> {
    let beside_web = mm(section, Dimension::B)? - mm(section, Dimension::Tw).or(wall(section))?;
    Some(match section.family.is_hollow() {
        true => beside_web - wall(section)?,
        false if section.properties.xo.is_some() || section.family.is_angle() => beside_web,
        false => beside_web / 2.0,
    })
}

fn legs(section: &Section) -> Option<(AxisProperties, AxisProperties)> {
    section.properties.legs
}

fn radius(section: &Section, axis: AxisProperties) -> Option<f64> {
    Some((axis.i / section.properties.ag).sqrt())
}

/// To the nearer fibre.
fn greater_modulus(axis: AxisProperties) -> Option<f64> {
    Some(axis.i / axis.near.min(axis.far))
}

pub static CANDIDATES: [Candidate; 39] = {
    use Dimension::*;
    [
        property("the mass", MassPerLength, "mwg", |s| Some(s.properties.mass())),
        property("Ag", Length(2), "a", |s| Some(s.properties.ag)),
        property("Ix", Length(4), "i", |s| Some(s.properties.x.i)),
        property("Iy", Length(4), "i", |s| Some(s.properties.y.i)),
        property("Zx", Length(3), "zsw", |s| Some(s.properties.x.z)),
        property("Zy", Length(3), "zsw", |s| Some(s.properties.y.z)),
        property("Sx", Length(3), "zsw", |s| Some(s.properties.x.s)),
        property("Sy", Length(3), "zsw", |s| Some(s.properties.y.s)),
        property("the greater Zx", Length(3), "zsw", |s| greater_modulus(s.properties.x)),
        property("the greater Zy", Length(3), "zsw", |s| greater_modulus(s.properties.y)),
        property("In", Length(4), "i", |s| Some(legs(s)?.0.i)),
        property("Ip", Length(4), "i", |s| Some(legs(s)?.1.i)),
        property("Zn", Length(3), "zsw", |s| s.properties.z_diagonal.or(legs(s).map(|(n, _)| n.z))),
        property("Zp", Length(3), "zsw", |s| Some(legs(s)?.1.z)),
        property("Sn", Length(3), "zsw", |s| Some(legs(s)?.0.s)),
        property("Sp", Length(3), "zsw", |s| Some(legs(s)?.1.s)),
        property("rx", Length(1), "ri", |s| radius(s, s.properties.x)),
        property("ry", Length(1), "ri", |s| radius(s, s.properties.y)),
        property("rn", Length(1), "ri", |s| radius(s, legs(s)?.0)),
        property("rp", Length(1), "ri", |s| radius(s, legs(s)?.1)),
        Candidate { tolerance: 0.15, ..property("J", Length(4), "jikt", |s| Some(s.properties.j)) },
        Candidate { tolerance: 0.15, ..property("Iw", Length(6), "ich", |s| s.properties.iw) },
        Candidate { tolerance: 0.15, ..property("C", Length(3), "cw", |s| s.properties.c) },
        size("the clear depth", Length(1), clear_depth),
        size("the depth between fillets", Length(1), |s| Some(clear_depth(s)? - 2.0 * mm(s, R1)?)),
        size("the distance between flange centres", Length(1), |s| Some(mm(s, D)? - wall(s)?)),
        size("the clear width", Length(1), outstand),
        size("d again", Length(1), |s| mm(s, D)),
        size("b again", Length(1), |s| mm(s, B)),
        size("the flange or wall again", Length(1), wall),
        size("the web's slenderness", Scale, |s| Some(clear_depth(s)? / mm(s, Tw).or(wall(s))?)),
        size("the flange's slenderness", Scale, |s| Some(outstand(s)? / wall(s)?)),
        size("d/t", Scale, |s| Some(mm(s, D)? / mm(s, Tw).or(wall(s))?)),
        // One row's dimension could be any of these by chance: see `FEW_ROWS_SHOW`.
        size("tw again", Length(1), |s| mm(s, Tw)),
        size("r1 again", Length(1), |s| mm(s, R1)),
        size("the inside radius", Length(1), |s| Some(mm(s, R1)? - mm(s, T)?)),
        size("the distance to the fillet's toe", Length(1), |s| Some(mm(s, R1)? + wall(s)?)),
        size("the centroid's depth", Length(1), |s| {
            s.properties.beta_x.map(|_| s.properties.x.near)
        }),
        size("the centroid's offset", Length(1), |s| s.properties.xo.map(|_| s.properties.y.near)),
    ]
};

/// How many of the candidates, from the first, one or two rows can show.
pub const FEW_ROWS_SHOW: usize = 33;

/// Whether a length in mm is one of a section's own sizes over again, or follows plainly from them.
pub fn follows_from(section: &Section, length: f64) -> bool {
    let is_size = |own: &&Candidate| own.initials.is_empty() && own.kind == Length(1);
    let mut sizes =
        CANDIDATES.iter().take(FEW_ROWS_SHOW).filter(is_size).filter_map(|own| (own.of)(section));
    sizes.any(|ours| (length / ours - 1.0).abs() <= 0.003)
}
