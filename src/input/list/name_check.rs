//! Holds a row's designation against its dimensions. A designation may be any name, so only a
//! name that promises a size can contradict them; any other gets a warning at most.

use super::findings::{Doubt, rounded};
use super::supplied::has_fillets;
use crate::fault::Fault;
use crate::input::unit::INCH;
use crate::section::designation::Standard;
use crate::section::{Dimension, Dimensions, Family, Section};

/// Whether the first size of a designation suits the depth; `None` where it is not the depth.
pub fn name_fits_depth(name: &Standard, family: Family, dimensions: &Dimensions) -> Option<bool> {
    suits(name, family, dimensions.get(Dimension::D)?)
}

fn suits(name: &Standard, family: Family, depth: f64) -> Option<bool> {
    use Family::*;
    let sizes: Vec<f64> = name.sizes.iter().map(|size| size.value).collect();
    let (nominal, range) = match (family, sizes.as_slice()) {
        _ if name.family.is_none() && sizes.len() < 2 => return None,
        (FL, [a, b]) => (a.max(*b), 0.98..1.02),
        (PG, _) | (BT | CT, [_, _, _]) => return None,
        (RHS | UA, [a, b, _]) => (a.max(*b), 0.98..1.02),
        // A heavy British column is far deeper than its serial size.
        (UB | UC, [d, _, _]) => (*d, 0.85..1.75),
        (UB | UC | WB | WC | BT | CT, [d, ..]) => (*d, 0.85..1.25),
        (_, [d, ..]) => (*d, 0.98..1.02),
        _ => return None,
    };
    Some(range.contains(&(depth / nominal)))
}

/// The gravest doubt about a row's name, if any.
pub fn check(section: &Section, lacks_radius: bool, is_built_in: bool) -> Option<Doubt> {
    let standard = Standard::parse(&section.designation);
    let standard = standard.filter(|name| name.family.is_some() || name.sizes.len() > 1);
    let row = Named { section, dimensions: section.shape.dimensions(), is_built_in };
    row.swapped_plates(standard.as_ref()).or_else(|| {
        let name = standard.as_ref().filter(|name| !row.is_in_inches(name))?;
        row.misfit(name).or_else(|| row.other_mass(name, lacks_radius))
    })
}

struct Named<'a> {
    section: &'a Section,
    dimensions: Dimensions,
    is_built_in: bool,
}

impl Named<'_> {
    fn mm(&self, dimension: Dimension) -> f64 {
        self.dimensions.get(dimension).unwrap_or(0.0)
    }

    fn at(&self, dimension: Dimension, cause: String) -> Fault {
        Fault::new(self.section.origin.of_dimension(dimension), cause)
    }

    fn is_in_inches(&self, name: &Standard) -> bool {
        let fits = |d: f64| d < 50.0 && (self.mm(Dimension::D) / d / INCH - 1.0).abs() < 0.2;
        name.sizes.first().is_some_and(|size| fits(size.value))
    }

    /// Swapping tf and tw can leave the mass as it was, but no mill rolls such a section.
    fn swapped_plates(&self, name: Option<&Standard>) -> Option<Doubt> {
        let (tf, tw, family) =
            (self.mm(Dimension::Tf), self.mm(Dimension::Tw), self.section.family);
        (family.is_flanged() && family != Family::PG && tw > 1.05 * tf).then(|| {
            let cause = format!(
                "{} has a web (tw = {tw} mm) thicker than its flange (tf = {tf} mm), as no \
                 standard {family} does: tf and tw may be swapped",
                self.section.designation
            );
            Doubt {
                fault: self.at(Dimension::Tf, cause).of_kind("swapped plates"),
                stops: name.is_some(),
            }
        })
    }

    fn misfit(&self, name: &Standard) -> Option<Doubt> {
        use Dimension::*;
        let family = self.section.family;
        let sizes: Vec<f64> = name.sizes.iter().map(|size| size.value).collect();
        let differs = |d, nominal: f64, by: f64| (self.mm(d) / nominal - 1.0).abs() > by;
        // An angle's thickness is nominal: a 5 is 4.6.
        let wall = if family.is_angle() { 0.12 } else { 0.03 };
        let has_wall = !matches!(sizes.as_slice(), [d, b] if *b > d / 3.0);
        let spells_sizes = !family.is_flanged() && name.is_complete();
        let (dimension, stops) = match *sizes.as_slice() {
            [size, ..] if suits(name, family, self.mm(D)) == Some(false) => {
                let in_other_units = [10.0, INCH, 1000.0].map(|unit| [unit, 1.0 / unit]);
                let depths = in_other_units.as_flattened().iter().map(|unit| unit * self.mm(D));
                let mut misread = depths.chain([self.mm(B)]);
                let is_misread = size >= 50.0 && misread.any(|d| (d / size - 1.0).abs() < 0.06);
                (D, spells_sizes || is_misread || self.is_built_in)
            }
            [a, b, _] if spells_sizes && family != Family::CHS && differs(B, a.min(b), 0.02) => {
                (B, true)
            }
            // A corroded wall, or a design thickness, is a little under the named one.
            [a, b] if family == Family::FL => differs(T, a.min(b), wall).then_some((T, true))?,
            [_, .., t] if !family.is_flanged() && has_wall && differs(T, t, wall) => {
                (T, !(0.6 * t..t).contains(&self.mm(T)))
            }
            _ => return None,
        };
        let cause = format!(
            "the {} {} is {} mm, which does not suit the designation {}: look for a wrong unit, a \
             swapped column or a mistyped value",
            dimension.in_words(),
            dimension.name(),
            self.mm(dimension),
            self.section.designation
        );
        Some(Doubt { fault: self.at(dimension, cause).of_kind("unsuited name"), stops })
    }

    fn other_mass(&self, name: &Standard, lacks_radius: bool) -> Option<Doubt> {
        use Family::*;
        let sizes: Vec<f64> = name.sizes.iter().map(|size| size.value).collect();
        let is_plate = |size| size == self.mm(Dimension::Tf) || size == self.mm(Dimension::Tw);
        let named = match (self.section.family, sizes.as_slice()) {
            (UB | UC | WB | WC | BT | CT, &[_, mass]) if name.code_at == 1 => mass,
            // The third size may be a thickness instead.
            (UB | UC | PFC, &[_, _, mass]) if !is_plate(mass) => mass,
            _ => return None,
        };
        let ours = self.section.properties.mass();
        let apart = ((named - ours).abs() - 0.5) / named;
        (apart > 0.03 && !(lacks_radius && has_fillets(named, ours))).then(|| {
            let cause = format!(
                "the designation {} says {named} kg/m, but its dimensions give {}: look for a \
                 mistyped dimension",
                self.section.designation,
                rounded(ours, 3)
            );
            // An office may keep a corroded or plated section under its parent's name.
            let stops = apart > 0.2 && self.is_built_in;
            Doubt { fault: Fault::new(self.section.origin.place.clone(), cause), stops }
        })
    }
}
