//! A mass or a property as a row supplies it, and what the dimensions give for it.

use super::numbers::Numbers;
use crate::input::field::Field;
use crate::input::number::Printed;
use crate::section::{AxisProperties, Property, Section};

/// Root fillets are up to this share of a rolled section's mass.
const FILLETS: f64 = 0.06;

#[derive(Clone, Copy, Debug)]
pub struct Supplied<'a> {
    pub field: Field,
    pub column: u32,
    pub printed: Printed,
    /// To powers of mm, or to kg/m.
    pub factor: f64,
    /// The unit's name; empty where only the factor is known.
    pub unit: &'a str,
}

impl<'a> Supplied<'a> {
    /// Those of a row whose unit is known.
    pub fn all_in(numbers: &Numbers<'a>) -> Vec<Self> {
        let given = numbers.given.iter().filter(|given| is_supplied(given.column.field));
        let known = given.filter_map(|given| {
            let (column, printed) = (given.column, given.printed);
            let unit = if given.factor == column.factor { column.unit.as_str() } else { "" };
            Some(Self {
                field: column.field,
                column: column.index(),
                printed,
                factor: given.factor?,
                unit,
            })
        });
        known.collect()
    }

    pub fn value(&self) -> f64 {
        self.printed.value * self.factor
    }

    pub fn agrees_with(&self, ours: f64) -> bool {
        (self.value() / ours - 1.0).abs() <= tolerance(self.field)
    }

    /// Judged by the digits that are stored, however few a cell's format shows.
    pub fn is_rounded_from(&self, ours: f64) -> bool {
        let stored = Printed::stored(self.printed.value, None).last_digit();
        let step = self.printed.last_digit().min(stored);
        (self.value() - ours).abs() <= step * self.factor / 2.0
    }

    pub fn fits(&self, section: &Section) -> bool {
        computed(section, self.field).is_none_or(|ours| self.agrees_with(ours))
    }
}

pub fn is_supplied(field: Field) -> bool {
    matches!(field, Field::Mass | Field::Property(_))
}

/// Catalogues work these out by formulas that differ.
pub fn is_torsional(field: Field) -> bool {
    matches!(field, Field::Property(Property::J | Property::Iw))
}

pub fn tolerance(field: Field) -> f64 {
    if is_torsional(field) { 0.15 } else { 0.03 }
}

pub fn has_fillets(mass: f64, ours: f64) -> bool {
    (1.0..1.03 + FILLETS).contains(&(mass / ours))
}

/// A section's own value of a mass or a property.
pub fn computed(section: &Section, field: Field) -> Option<f64> {
    match field {
        Field::Mass => Some(section.properties.mass()),
        Field::Property(property) => section.properties.get(property),
        _ => None,
    }
}

/// What else tables give under a property's head: the modulus to the nearer fibre, or an angle's
/// value about an axis along a leg.
pub fn variants(section: &Section, field: Field) -> Vec<f64> {
    use Property::*;
    let Field::Property(property) = field else { return Vec::new() };
    let all = &section.properties;
    let own = if matches!(property, Ix | Zx | Sx) { all.x } else { all.y };
    let axes = all.legs.into_iter().flat_map(<[AxisProperties; 2]>::from);
    match property {
        Ix | Iy => axes.map(|axis| axis.i).collect(),
        Sx | Sy => axes.map(|axis| axis.s).collect(),
        Zx | Zy => {
            axes.chain([own]).flat_map(|axis| [axis.i / axis.near, axis.i / axis.far]).collect()
        }
        Ag | J | Iw => Vec::new(),
    }
}

/// The property that American tables give under this one's symbol.
pub fn other_modulus(property: Property) -> Option<Property> {
    use Property::*;
    Some(match property {
        Zx => Sx,
        Sx => Zx,
        Zy => Sy,
        Sy => Zy,
        _ => return None,
    })
}

/// The same property about the other axis.
pub fn other_axis(property: Property) -> Option<Property> {
    use Property::*;
    let pairs = [(Ix, Iy), (Zx, Zy), (Sx, Sy)].into_iter();
    pairs
        .flat_map(|(x, y)| [(x, y), (y, x)])
        .find(|(own, _)| *own == property)
        .map(|(_, other)| other)
}
