//! A section in a grade, with all that does not depend on a length worked out once.

use super::axis::{Axis, Way};
use super::bearing::{Bearing, Held, Position};
use super::bending::{Bending, Class};
use super::compression::{Column, Squash};
use super::lateral::{Beam, Lateral};
use super::material::{Grade, Steel};
use super::shear::Shear;
use super::sizes::Sizes;
use super::tension;
use crate::expression::{Expr, Noted, Number, least};
use crate::fault::Fault;
use crate::section::{Dimension, DimensionFault, Section, Shape};

/// The most slender web that may go without stiffeners (Clause 5.10.1).
const MOST_SLENDER_WEB: f64 = 180.0;
/// The same with transverse stiffeners at their closest (Clause 5.10.4).
pub const MOST_SLENDER_STIFFENED: f64 = 270.0;
/// The same for a web with a free edge.
const MOST_SLENDER_STEM: f64 = 90.0;

#[derive(Clone, Debug)]
pub struct Member<'a, N = f64> {
    pub section: &'a Section,
    pub grade: &'a Grade,
    pub sizes: Sizes<'a, N>,
    pub steel: Steel<N>,
    pub squash: Squash<N>,
    /// With no holes and k_t = 1.
    pub phi_nt: N,
    /// One for each of `Way::of` the section, in that order.
    pub ways: Vec<Bending<N>>,
    /// With bending about x, or along an angle's long leg. `None` if it needs stiffeners.
    pub shear_x: Option<Shear<N>>,
    /// With bending about y, or along the short leg. `None` where the two axes are alike.
    pub shear_y: Option<Shear<N>>,
    /// Kept by a plain member, since every cell of a table needs it.
    noted: Option<Box<Member<'a, Noted>>>,
}

impl<'a> Member<'a> {
    /// Refuses a section that is outside the standard's scope, naming the cell to look at.
    pub fn new(section: &'a Section, grade: &'a Grade) -> Result<Self, Fault> {
        let noted = Some(Box::new(Member::work_out(section, grade)));
        let member = Self { noted, ..Self::work_out(section, grade) };
        member.check_scope().map_err(|DimensionFault { dimension, cause }| {
            let place = section.origin.of_dimension(dimension);
            Fault::new(place, format!("{}: {cause}", section.designation))
        })?;
        Ok(member)
    }

    /// The same member, with the caveats of each of its numbers.
    pub fn noted(&self) -> &Member<'a, Noted> {
        self.noted.as_deref().expect("only `new` makes a plain member")
    }

    /// The same member, with the working of each of its numbers.
    pub fn traced(&self) -> Member<'a, Expr> {
        Member::work_out(self.section, self.grade)
    }

    fn check_scope(&self) -> Result<(), DimensionFault> {
        let (shape, Sizes { x, y, web, .. }) = (&self.section.shape, self.sizes);
        let is_tube = matches!(shape, Shape::Rectangular { .. });
        let refuse =
            |dimension, cause: &str| Err(DimensionFault { dimension, cause: cause.into() });
        self.grade.check_thicknesses(shape)?;
        let (f_y, most, kind) = match shape {
            Shape::Tee(_) => (self.steel.fy, MOST_SLENDER_STEM, "a tee's stem"),
            Shape::WeldedI(_) if self.needs_stiffeners() => {
                (self.steel.fyw, MOST_SLENDER_STIFFENED, "a web with only transverse stiffeners")
            }
            _ => (self.steel.fy, MOST_SLENDER_WEB, "a web needs stiffeners, and in this shape"),
        };
        let slenderness = web.map_or(0.0, |web| web.d1 / web.t * (f_y / 250.0).sqrt());
        if slenderness > most {
            let cause = format!(
                "in Grade {} the web's slenderness (d1/tw)√(fy/250) is {slenderness:.1}; above \
                 {most} {kind} is outside the scope of these tables",
                self.grade.name
            );
            return refuse(if is_tube { Dimension::T } else { Dimension::Tw }, &cause);
        }
        if web.is_some() && y.i > x.i && !is_tube && !matches!(shape, Shape::Tee(_)) {
            let cause = "it is stiffer about y than about x, which the rules for lateral buckling \
                         do not cover; check d and b, and any supplied Ix and Iy";
            return refuse(Dimension::B, cause);
        }
        if !self.capacities().all(|value| value > 0.0 && value.is_finite()) {
            return refuse(Dimension::D, "its properties and dimensions leave it no capacity");
        }
        Ok(())
    }
}

impl<'a, N: Number> Member<'a, N> {
    fn work_out(section: &'a Section, grade: &'a Grade) -> Self {
        let sizes = Sizes::of(section);
        let steel = Steel::new(&sizes, grade);
        Self {
            squash: Squash::new(&sizes, steel),
            phi_nt: tension::concentric(sizes.a_g, steel).value,
            ways: Way::of(section).iter().map(|&way| Bending::new(&sizes, steel, way)).collect(),
            shear_x: Shear::new(&sizes, steel, Axis::X).filter(|_| !is_too_slender(&sizes, steel)),
            shear_y: Shear::new(&sizes, steel, Axis::Y),
            section,
            grade,
            sizes,
            steel,
            noted: None,
        }
    }

    /// Those of the section, which depend on no length.
    pub fn capacities(&self) -> impl Iterator<Item = N> {
        let shears = [self.shear_x, self.shear_y].into_iter().flatten().map(|shear| shear.phi_vv);
        self.ways
            .iter()
            .map(|way| way.phi_ms)
            .chain([self.squash.phi_ns, self.phi_nt])
            .chain(shears)
    }

    /// The ways of bending about an axis. A CHS or SHS answers for y with its x.
    pub fn ways_about(&self, axis: Axis) -> impl Iterator<Item = &Bending<N>> {
        let axis = if self.section.family.has_one_axis() { Axis::X } else { axis };
        self.ways.iter().filter(move |bending| bending.way.axis() == axis)
    }

    /// The lesser φM_s about an axis.
    pub fn phi_ms(&self, axis: Axis) -> N {
        least(self.ways_about(axis).map(|way| way.phi_ms)).unwrap_or_else(|| f64::NAN.into())
    }

    /// The φV_v that goes with φM_sx. `None` for an angle, whose legs are not square to x.
    pub fn web_shear(&self) -> Option<N> {
        Some(self.shear_x.filter(|_| !self.section.family.is_angle())?.phi_vv)
    }

    pub fn column(&self, axis: Axis) -> Column<N> {
        Column { axis, r: self.sizes.about(axis).r, k: self.steel.k, squash: self.squash }
    }

    pub fn beam(&self, &Bending { way, m_s, phi_ms, lateral, .. }: &Bending<N>) -> Beam<N> {
        let Lateral { i_w, beta_x } = lateral.unwrap_or_else(|| Lateral::symmetric(&self.sizes));
        let (buckles, i_y, j) = (lateral.is_some().into(), self.sizes.y.i, self.sizes.j);
        Beam { way, m_s, phi_ms, buckles, i_y, j, i_w, beta_x }
    }

    /// `None` for tees, angles and CHS, and about y for all but an RHS.
    pub fn bearing(&self, axis: Axis, position: Position, held: Held) -> Option<Bearing<N>> {
        Bearing::new(&self.sizes, self.steel, axis, position, held)
            .filter(|_| !self.needs_stiffeners())
    }

    /// Whether its web is too slender to go without. It then has no `shear_x` and no `bearing`, and
    /// its other capacities hold only with stiffeners at a spacing that its `Panel` allows.
    pub fn needs_stiffeners(&self) -> bool {
        is_too_slender(&self.sizes, self.steel)
    }

    /// Whether it can buckle by twisting in compression, which the method does not check.
    pub fn can_twist(&self) -> bool {
        !self.section.shape.is_doubly_symmetric()
    }

    /// Whether a hollow section's wall may buckle before it reaches φM_z, a yield capacity.
    pub fn may_buckle_in_torsion(&self) -> bool {
        match self.sizes.web {
            Some(web) => (web.d1 / web.t * self.steel.k).value() > 82.0,
            None => self.ways.iter().any(|bending| bending.class == Class::Slender),
        }
    }
}

fn is_too_slender<N: Number>(sizes: &Sizes<N>, steel: Steel<N>) -> bool {
    sizes.web.is_some_and(|web| web.d1.value() / web.t.value() * steel.k.value() > MOST_SLENDER_WEB)
}

/// Each section in its grades, from members in the order of the book.
pub fn by_section<'a>(members: &'a [Member<'a>]) -> Vec<&'a [Member<'a>]> {
    members.chunk_by(|a, b| std::ptr::eq(a.section, b.section)).collect()
}
