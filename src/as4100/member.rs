//! A section in a grade, with all that does not depend on a length worked out once.

use super::bearing::Bearings;
use super::compression::Squash;
use super::material::Steel;
use super::shear::Shear;
use super::{Axis, Bending, E, G, Grade, PHI, Way, Working, tension};
use crate::fault::Fault;
use crate::notation::Unit::{self, *};
use crate::section::{AxisProperties, Dimension, DimensionFault, Property, Section, Shape};

/// The most slender web that may go without stiffeners (Clause 5.10.1).
const MOST_SLENDER_WEB: f64 = 180.0;

#[derive(Clone, Debug)]
pub struct Member<'a> {
    pub section: &'a Section,
    pub grade: &'a Grade,
    pub steel: Steel,
    pub r_x: f64,
    pub r_y: f64,
    pub squash: Squash,
    /// With no holes and k_t = 1.
    pub phi_nt: f64,
    /// One for each of `Way::of` the section, in that order.
    pub ways: Vec<Bending>,
    /// With bending about x. `None` for angles.
    pub shear_x: Option<Shear>,
    /// With bending about y. Only an RHS has one of its own.
    pub shear_y: Option<Shear>,
    pub bearings: Bearings,
}

impl<'a> Member<'a> {
    /// Refuses a section that is outside the standard's scope, naming the cell to look at.
    pub fn new(section: &'a Section, grade: &'a Grade) -> Result<Self, Fault> {
        Self::with_working(section, grade, &mut Working::off())
    }

    pub fn with_working(
        section: &'a Section,
        grade: &'a Grade,
        w: &mut Working,
    ) -> Result<Self, Fault> {
        Self::work_out(section, grade, w).map_err(|DimensionFault { dimension, cause }| {
            Fault::new(
                section.origin.of_dimension(dimension),
                format!("{}: {cause}", section.designation),
            )
        })
    }

    fn work_out(
        section: &'a Section,
        grade: &'a Grade,
        w: &mut Working,
    ) -> Result<Self, DimensionFault> {
        if w.is_on() {
            record_givens(section, w);
        }
        let steel = Steel::new(&section.shape, grade, w)?;
        check_scope(section, grade, steel, w)?;
        let p = &section.properties;
        let member = Self {
            section,
            grade,
            steel,
            r_x: w.step("", "r_x = √(I_x/A_g)", Mm, (p.x.i / p.ag).sqrt()),
            r_y: w.step("", "r_y = √(I_y/A_g)", Mm, (p.y.i / p.ag).sqrt()),
            squash: Squash::new(section, steel, w),
            phi_nt: tension::concentric(p.ag, steel, w),
            ways: Way::of(section)
                .iter()
                .map(|&way| Bending::new(section, steel, way, w))
                .collect(),
            shear_x: Shear::new(section, steel, Axis::X, w),
            shear_y: Shear::new(section, steel, Axis::Y, w),
            bearings: Bearings::new(section, steel),
        };
        let capacities = member.ways.iter().map(|way| way.phi_ms).chain([member.squash.phi_ns]);
        if capacities
            .chain(member.shear_x.map(|shear| shear.phi_vv))
            .all(|value| value > 0.0 && value.is_finite())
        {
            return Ok(member);
        }
        let cause = "its properties and dimensions leave it no capacity".into();
        Err(DimensionFault { dimension: Dimension::D, cause })
    }

    /// The ways of bending about an axis. A CHS or SHS answers for y with its x.
    pub fn ways_about(&self, axis: Axis) -> impl Iterator<Item = &Bending> {
        let axis = if self.section.family.has_one_axis() { Axis::X } else { axis };
        self.ways.iter().filter(move |bending| bending.way.axis() == axis)
    }

    /// The lesser φM_s about an axis.
    pub fn phi_ms(&self, axis: Axis) -> f64 {
        self.ways_about(axis).map(|bending| bending.phi_ms).fold(f64::INFINITY, f64::min)
    }

    pub fn radius(&self, axis: Axis) -> f64 {
        match axis {
            Axis::X => self.r_x,
            Axis::Y => self.r_y,
        }
    }

    /// Whether it can buckle by twisting in compression, which the method does not check.
    pub fn can_twist(&self) -> bool {
        !self.section.shape.is_doubly_symmetric()
    }
}

/// Each section in its grades, from members in the order of the book.
pub fn by_section<'a>(members: &'a [Member<'a>]) -> Vec<&'a [Member<'a>]> {
    members.chunk_by(|a, b| std::ptr::eq(a.section, b.section)).collect()
}

/// A section's properties about one axis.
pub fn about(section: &Section, axis: Axis) -> &AxisProperties {
    match axis {
        Axis::X => &section.properties.x,
        Axis::Y => &section.properties.y,
    }
}

/// A web's clear depth and thickness.
#[derive(Clone, Copy, Debug)]
pub struct Web {
    pub d1: f64,
    pub t: f64,
}

impl Web {
    /// `None` for an angle or a CHS.
    pub fn of(shape: &Shape) -> Option<Self> {
        let (d1, t) = match *shape {
            Shape::RolledI(s) | Shape::TaperI { plates: s, .. } | Shape::Channel(s) => {
                (s.d - 2.0 * s.tf, s.tw)
            }
            Shape::WeldedI(g) => (g.d1(), g.tw),
            Shape::Tee(s) => (s.d - s.tf, s.tw),
            Shape::Rectangular { d, t, .. } => (d - 2.0 * t, t),
            Shape::Angle { .. } | Shape::Circular { .. } | Shape::Bar(_) => return None,
        };
        Some(Self { d1, t })
    }
}

fn check_scope(
    section: &Section,
    grade: &Grade,
    steel: Steel,
    w: &mut Working,
) -> Result<(), DimensionFault> {
    let (shape, p) = (&section.shape, &section.properties);
    let Some(web) = Web::of(shape) else { return Ok(()) };
    let (equation, dimension) = match shape {
        Shape::Tee(_) => ("d_1 = d − t_f", Dimension::Tw),
        Shape::Rectangular { .. } => ("d_1 = d − 2·t", Dimension::T),
        _ if shape.unequal_girder().is_some() => ("d_1 = d − t_f − t_f2", Dimension::Tw),
        _ => ("d_1 = d − 2·t_f", Dimension::Tw),
    };
    w.step("", equation, Mm, web.d1);
    let slenderness = web.d1 / web.t * steel.k;
    if slenderness > MOST_SLENDER_WEB {
        let cause = format!(
            "in Grade {} the web's slenderness (d1/tw)√(fy/250) is {slenderness:.1}; above 180 a \
             web needs stiffeners, and is outside the scope of these tables",
            grade.name
        );
        return Err(DimensionFault { dimension, cause });
    }
    if p.y.i > p.x.i && !matches!(shape, Shape::Tee(_) | Shape::Rectangular { .. }) {
        let cause = "it is stiffer about y than about x, which the rules for lateral buckling do \
                     not cover; check d and b, and any supplied Ix and Iy";
        return Err(DimensionFault { dimension: Dimension::B, cause: cause.into() });
    }
    Ok(())
}

fn record_givens(section: &Section, w: &mut Working) {
    let (p, dimensions) = (&section.properties, section.shape.dimensions());
    for dimension in Dimension::ALL {
        if let Some(mm) = dimensions.get(dimension) {
            w.given(dimension.symbol(section.family), Mm, mm, dimension.in_words());
        }
    }
    const PROPERTIES: [(Property, &str, Unit, &str); 9] = [
        (Property::Ag, "A_g", Mm2, "gross area"),
        (Property::Ix, "I_x", MillionMm4, "second moment of area"),
        (Property::Iy, "I_y", MillionMm4, "second moment of area"),
        (Property::Zx, "Z_x", ThousandMm3, "least elastic modulus"),
        (Property::Zy, "Z_y", ThousandMm3, "least elastic modulus"),
        (Property::Sx, "S_x", ThousandMm3, "plastic modulus"),
        (Property::Sy, "S_y", ThousandMm3, "plastic modulus"),
        (Property::J, "J", ThousandMm4, "torsion constant"),
        (Property::Iw, "I_w", BillionMm6, "warping constant"),
    ];
    for (property, symbol, unit, title) in PROPERTIES {
        if let Some(value) = p.get(property) {
            let source = if section.supplied.contains(&property) {
                "as supplied"
            } else {
                "from the dimensions"
            };
            w.given(symbol, unit, value, format_args!("{title}, {source}"));
        }
    }
    if let Some(c) = p.c {
        w.given("C", ThousandMm3, c, "torsion modulus, from the dimensions");
    }
    w.given("y_c", Mm, p.x.near, "from the top to the centroid");
    w.given("y_p", Mm, p.x.plastic_depth, "from the top to the plastic neutral axis");
    w.given("E", MPa, E, "Young's modulus");
    w.given("G", MPa, G, "shear modulus");
    w.given("φ", Ratio, PHI, "capacity factor, Table 3.4");
}
