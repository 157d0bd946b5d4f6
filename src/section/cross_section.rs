//! A named cross-section, and where it was read from.

use super::dimensions::{Dimension, DimensionFault, Dimensions};
use super::family::Family;
use super::properties::{Properties, Property};
use super::shape::Shape;
use super::standard::Standard;
use crate::fault::Place;

/// A nominal mass that is further than this from the area's belongs to some other section.
const MASS_TOLERANCE: f64 = 0.05;

/// A named cross-section, in no particular grade.
#[derive(Clone, Debug)]
pub struct Section {
    pub designation: String,
    pub family: Family,
    pub shape: Shape,
    /// The grades as its row lists them; empty where it lists none.
    pub grades: Vec<String>,
    /// Computed from the shape, but for those in `supplied`.
    pub properties: Properties,
    pub supplied: Vec<Property>,
    /// Set where a supplied property contradicted the dimensions and the user chose between them.
    pub settled: Option<PropertyChoice>,
    /// What its reader doubted, each a sentence in plain text. They go wherever its values go.
    pub warnings: Vec<String>,
    /// In kg/m, where its designation gives one.
    pub named_mass: Option<f64>,
    /// In kg/m, where its workbook gives one.
    pub nominal_mass: Option<f64>,
    pub origin: Origin,
}

/// What to use where a supplied property contradicts the dimensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum PropertyChoice {
    Supplied,
    Computed,
}

/// The cells that a section was read from, so that a later refusal can name one.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    /// The designation's cell.
    pub place: Place,
    /// The zero-based column of the grades.
    pub grades_column: Option<u32>,
    pub dimension_columns: Vec<(Dimension, u32)>,
}

impl Origin {
    pub fn of_grades(&self) -> Place {
        self.place.in_column(self.grades_column)
    }

    pub fn of_dimension(&self, dimension: Dimension) -> Place {
        let found = self.dimension_columns.iter().find(|(d, _)| *d == dimension);
        self.place.in_column(found.map(|&(_, column)| column))
    }
}

impl Section {
    /// A section with every property computed from its dimensions.
    pub fn new(
        designation: &str,
        family: Family,
        dimensions: &Dimensions,
    ) -> Result<Self, Vec<DimensionFault>> {
        let shape = Shape::new(family, dimensions)?;
        let properties = Properties::of(&shape);
        // The torsion formulas hold for plates, and can go negative for a block of steel.
        if !Property::ALL.into_iter().filter_map(|p| properties.get(p)).all(|value| value > 0.0) {
            let cause = "the plates are too thick for their width for the torsion formulas".into();
            return Err(vec![DimensionFault { dimension: Dimension::D, cause }]);
        }
        Ok(Self {
            designation: designation.to_owned(),
            family,
            shape,
            grades: Vec::new(),
            properties,
            supplied: Vec::new(),
            settled: None,
            warnings: Vec::new(),
            named_mass: Standard::parse(designation).and_then(|name| name.mass(family)),
            nominal_mass: None,
            origin: Origin::default(),
        })
    }

    /// Uses a supplied value, in powers of mm, in place of the computed one. An I_w that the
    /// method neglects stays neglected, and a CHS or SHS keeps its two axes alike.
    pub fn supply(&mut self, property: Property, value: f64) {
        use Property::*;
        if self.properties.get(property).is_none() {
            return;
        }
        let alike: &[Property] = match property {
            Ix | Iy if self.family.has_one_axis() => &[Ix, Iy],
            Zx | Zy if self.family.has_one_axis() => &[Zx, Zy],
            Sx | Sy if self.family.has_one_axis() => &[Sx, Sy],
            _ => &[property],
        };
        for &property in alike {
            self.properties.set(property, value);
            self.supplied.push(property);
        }
    }

    /// The mass to print and to rank by, in kg/m: the designation's, else the workbook's, else
    /// the area's.
    pub fn mass(&self) -> f64 {
        let computed = self.properties.mass();
        let is_credible = |mass: &f64| (mass / computed - 1.0).abs() <= MASS_TOLERANCE;
        [self.named_mass, self.nominal_mass]
            .into_iter()
            .flatten()
            .find(is_credible)
            .unwrap_or(computed)
    }

    /// Whether it is a tee whose major axis is y.
    pub fn is_wide_tee(&self) -> bool {
        matches!(self.shape, Shape::Tee(_)) && self.properties.y.i > self.properties.x.i
    }

    /// The leading part of the designation that a range of sections shares, such as `310UB`
    /// or `150x50`. Tables group their rows by it.
    pub fn serial_size(&self) -> &str {
        let name = self.designation.as_str();
        let end = match name.rfind(['x', '×']) {
            Some(at) => Some(at),
            None if matches!(self.family, Family::PFC | Family::TFB | Family::RB | Family::SB) => {
                Some(0)
            }
            None => name.find(self.family.code()).map(|at| at + self.family.code().len()),
        };
        &name[..end.unwrap_or(0)]
    }
}
