//! From a row's numbers to its dimensions in mm, and to its section.

use super::family::has_corners;
use super::numbers::{Given, Numbers};
use crate::fault::Fault;
use crate::input::field::Field;
use crate::section::{Dimension, Dimensions, Family, Origin, Section};

/// Two columns for one field agree within this, as mm and rounded inches do.
const SAME: f64 = 0.02;

/// A length in mm, and its column.
type Found = Option<(f64, u32)>;

/// A row's dimensions in mm, and the column of each.
pub struct Measured {
    pub family: Family,
    pub dimensions: Dimensions,
    pub columns: Vec<(Dimension, u32)>,
    pub faults: Vec<Fault>,
}

impl Measured {
    /// Whether the row leaves out a radius that its family has.
    pub fn lacks_radius(&self) -> bool {
        Dimension::of(self.family).1.contains(&Dimension::R1)
            && self.dimensions.get(Dimension::R1).is_none()
    }

    /// The dimensions that its family needs and it lacks.
    pub fn lacking(&self) -> impl Iterator<Item = Dimension> {
        Dimension::of(self.family)
            .0
            .iter()
            .copied()
            .filter(|&own| self.dimensions.get(own).is_none())
    }

    /// Its section with some dimensions changed, if there can be one.
    pub fn with(&self, changes: &[(Dimension, f64)]) -> Option<Section> {
        let mut dimensions = self.dimensions;
        changes.iter().for_each(|&(own, mm)| dimensions.set(own, Some(mm)));
        Section::new("", self.family, &dimensions).ok()
    }
}

impl Numbers<'_> {
    /// `unstated` is the unit, in mm, of the dimensions whose own is not known.
    pub fn measure(&self, unstated: f64) -> Measured {
        use Dimension::*;
        let mut family = self.entry.shown.family;
        let mut faults = Vec::new();
        let mut length = |field| self.length(field, unstated, &mut faults);
        let mut found = Dimension::ALL.map(|own| length(Field::Dimension(own)));
        let (inside, web) = (length(Field::InsideRadius), length(Field::WebDepth));
        // A list of several families often has 0 where a dimension does not apply.
        let is_filler = |own| match own {
            B2 | Tf2 => true,
            R1 => family.is_hollow(),
            D | B => {
                !family.is_flanged() && family != Family::RHS && (own == B || family != Family::CHS)
            }
            _ => false,
        };
        for own in Dimension::ALL.into_iter().filter(|&own| is_filler(own)) {
            found[own as usize].take_if(|(mm, _)| *mm == 0.0);
        }
        if !family.is_flanged() {
            without_flanges(&mut found, family);
        }
        let mm = |found: &[Found], own: Dimension| {
            let named = self.named.iter().find(|(named, _)| *named == own).map(|(_, mm)| *mm);
            found[own as usize].map(|(mm, _)| mm).or(named)
        };
        let plus = |found: Found, more: Option<f64>| Some((tidy(found?.0 + more?), found?.1));
        let is_to_toe = |&(_, at): &(f64, u32)| {
            self.given
                .iter()
                .any(|given| given.column.index() == at && given.column.is_to_fillet_toe())
        };
        if found[R1 as usize].as_ref().is_some_and(is_to_toe) {
            found[R1 as usize] =
                plus(found[R1 as usize], mm(&found, Tf).or(mm(&found, T)).map(|t| -t));
        } else if found[R1 as usize].is_none() && has_corners(family) {
            found[R1 as usize] = plus(inside.filter(|(mm, _)| *mm > 0.0), mm(&found, T));
        }
        if found[D as usize].is_none() {
            let flanges = mm(&found, Tf).map(|top| top + mm(&found, Tf2).unwrap_or(top));
            found[D as usize] = plus(web, flanges);
        }
        let dimensions: Dimensions =
            Dimension::ALL.into_iter().filter_map(|own| Some((own, mm(&found, own)?))).collect();
        if self.entry.shown.is_any_angle && family.is_angle() {
            let is_equal = dimensions.get(B).is_none_or(|b| Some(b) == dimensions.get(D));
            family = if is_equal { Family::EA } else { Family::UA };
        }
        let columns =
            Dimension::ALL.into_iter().zip(found).filter_map(|(own, at)| Some((own, at?.1)));
        Measured { family, dimensions, columns: columns.collect(), faults }
    }

    /// The columns that give the row a number, and as what.
    pub fn used(&self, measured: &Measured) -> Vec<(u32, Field)> {
        let is_used = |given: &&Given| {
            let mm = Some(given.printed.value * given.factor.unwrap_or(1.0));
            let is_repeat =
                Dimension::ALL.into_iter().any(|own| measured.dimensions.get(own) == mm);
            let is_taken = measured.columns.iter().any(|(_, own)| *own == given.column.index());
            mm != Some(0.0) && (!given.column.field.is_length() || is_taken || is_repeat)
        };
        let used = self.given.iter().filter(is_used);
        used.map(|given| (given.column.index(), given.column.field)).collect()
    }

    fn length(&self, field: Field, unstated: f64, faults: &mut Vec<Fault>) -> Found {
        use Dimension::*;
        let given = self.given.iter().filter(|given| given.column.field == field);
        let in_mm = |given: &Given| tidy(given.printed.value * given.factor.unwrap_or(unstated));
        let is_thickness = matches!(field, Field::Dimension(T | Tf | Tw));
        let drops_zeros = is_thickness && !self.entry.shown.family.is_flanged()
            || given.clone().any(|given| given.printed.value != 0.0);
        let filled = given.map(|given| (in_mm(given), given.column));
        let filled = filled.filter(|(mm, _)| *mm != 0.0 || !drops_zeros);
        let rank = filled.clone().map(|(_, column)| column.rank).max()?;
        let chosen = filled.filter(|(_, column)| column.rank == rank).reduce(|first, second| {
            let ratio = first.0.max(second.0) / first.0.min(second.0);
            // Beside h, d is the depth between fillets; beside B, b is an outstand.
            let is_overall = matches!(field, Field::Dimension(D | B))
                && first.1.head.label() != second.1.head.label()
                && [first.1, second.1].iter().all(|column| column.head.label().len() <= 3)
                && (1.0..2.5).contains(&ratio);
            if first.0 == second.0 || (1.0..=1.0 + SAME).contains(&ratio) {
                return first;
            }
            if let (false, Field::Dimension(own)) = (is_overall, field) {
                let place = self.entry.place.in_column(Some(second.1.index()));
                let [left, right] =
                    [first, second].map(|(_, column)| place.column_label(column.index()));
                let (words, name) = (own.in_words(), own.name());
                let cause = format!(
                    "columns {left} and {right} both give the {words} {name}, as {} and {} mm",
                    first.0, second.0
                );
                let remedy = format!(
                    "Remove one, or name the right one in a job (`steeltab init --from` writes \
                     one):\n  columns.{name} = \"${left}\""
                );
                faults.push(Fault::new(place, cause).remedied(remedy));
            }
            if second.0 > first.0 { second } else { first }
        });
        chosen.map(|(mm, column)| (mm, column.index()))
    }

    /// The section with every property computed, or each reason why there is none.
    pub fn section(&self, measured: &Measured) -> Result<Section, Vec<Fault>> {
        let Measured { family, dimensions, .. } = measured;
        let entry = self.entry;
        let mut origin = Origin {
            place: entry.place.clone(),
            grades_column: entry.grades_column,
            dimension_columns: measured.columns.clone(),
        };
        if let Some(built_in) = entry.promised().filter(|_| self.is_borrowed && !self.has_lengths())
        {
            let grades = if entry.grades.is_empty() { &built_in.grades } else { &entry.grades };
            return Ok(Section { origin, grades: grades.clone(), ..built_in.clone() });
        }
        let mut faults = measured.faults.clone();
        match Section::new(&entry.name, *family, dimensions) {
            Ok(section) if faults.is_empty() => {
                return Ok(Section { origin, grades: entry.grades.clone(), ..section });
            }
            Ok(_) => {}
            Err(impossible) => {
                // A blank cell is named by its column too.
                origin.dimension_columns.extend(self.columns.others.iter().filter_map(|column| {
                    let Field::Dimension(own) = column.field else { return None };
                    Some((own, column.index()))
                }));
                let is_new = |own: Dimension| !dimensions.get(own).is_some_and(f64::is_nan);
                let new = impossible.into_iter().filter(|fault| is_new(fault.dimension));
                faults.extend(new.map(|f| Fault::new(origin.of_dimension(f.dimension), f.cause)));
            }
        }
        Err(faults)
    }
}

/// Moves the sizes of a tube, an angle or a bar out of the columns of flanged sections.
fn without_flanges(found: &mut [Found], family: Family) {
    use Dimension::*;
    let mut shift = |from: Dimension, to: Dimension| {
        if found[to as usize].is_none() {
            found[to as usize] = found[from as usize].take();
        }
    };
    // Tables give the legs as b1 and b2, and the side of a square or the width of a flat as b.
    if family != Family::CHS && family != Family::RHS {
        shift(B, D);
        shift(B2, B);
    }
    let plates = [Tf, Tw, Tf2].map(|own| found[own as usize].take());
    let mut plates = plates.into_iter().flatten();
    let wall = plates.next().filter(|first| plates.all(|other| other.0 == first.0));
    found[T as usize] = found[T as usize].or(wall);
    if family == Family::FL && found[T as usize].is_none() {
        found[T as usize] = found[B as usize].take();
    }
}

/// Rounding off binary noise makes 0.3586 m exactly the 358.6 mm of a clean list.
fn tidy(mm: f64) -> f64 {
    (mm * 1e9).round() / 1e9
}
