//! One row of a section list, read but not yet in millimetres.

use super::columns::{Column, Columns};
use super::family::Shown;
use crate::fault::{Fault, Place, column_name};
use crate::input::field::Field;
use crate::input::number::Printed;
use crate::section::designation::Standard;
use crate::section::{Dimension, Dimensions, Family, Origin, Section};

/// Two columns for one field agree within this, as mm and rounded inches do.
const SAME: f64 = 0.02;

/// A number in a row.
#[derive(Clone, Copy, Debug)]
pub struct Given<'a> {
    pub column: &'a Column,
    /// NaN for a cell that could not be read, which is a fault already.
    pub printed: Printed,
    /// The factor to mm or kg/m, where the cell, the head or the job states it.
    pub factor: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Entry<'a> {
    /// The designation's cell.
    pub place: Place,
    pub name: String,
    pub standard: Option<Standard>,
    pub shown: Shown,
    pub grades: Vec<String>,
    pub grades_column: Option<u32>,
    pub given: Vec<Given<'a>>,
    /// The dimensions that no column gives and the designation does, in mm.
    pub named: Vec<(Dimension, f64)>,
}

/// A row's dimensions in mm, and the column of each.
pub struct Measured {
    pub family: Family,
    pub dimensions: Dimensions,
    pub columns: Vec<(Dimension, u32)>,
    pub faults: Vec<Fault>,
}

/// The sizes in a tube's or an angle's designation for which the table has no column. An angle's
/// thickness is not among them, since its designation gives only a nominal one.
pub fn named_sizes(name: &Standard, family: Family, columns: &Columns) -> Vec<(Dimension, f64)> {
    use {Dimension::*, Family::*};
    let sizes: Vec<f64> = name.sizes.iter().map(|size| size.value).collect();
    let named = match (family, sizes.as_slice()) {
        (RHS | SHS | EA | UA, &[d, b, t]) => vec![(D, d.max(b)), (B, d.min(b)), (T, t)],
        (RHS | SHS | EA | UA, &[d, b]) if b > d / 3.0 => vec![(D, d), (B, b)],
        (CHS | SHS | EA, &[d, t]) => vec![(D, d), (T, t)],
        (FL, &[d, t]) => vec![(D, d.max(t)), (T, d.min(t))],
        (RB | SB, &[d]) => vec![(D, d)],
        _ => Vec::new(),
    };
    let lacks = |any: &[Dimension]| any.iter().all(|&d| !columns.has(d));
    let is_wanted = |&(dimension, _): &(Dimension, f64)| match dimension {
        T => !family.is_angle() && lacks(&[T, Tf, Tw]),
        _ => lacks(&[D, B]),
    };
    named.into_iter().filter(is_wanted).collect()
}

impl Entry<'_> {
    /// `unstated` is the unit, in mm, of the dimensions that state none.
    pub fn measure(&self, unstated: f64) -> Measured {
        use Dimension::*;
        let mut family = self.shown.family;
        let mut faults = Vec::new();
        let mut found = Dimension::ALL.map(|d| self.dimension(d, unstated, &mut faults));
        let mut shift = |from: Dimension, to: Dimension| {
            if found[to as usize].is_none() {
                found[to as usize] = found[from as usize].take();
            }
        };
        if !family.is_flanged() {
            // Tables give the legs as b1 and b2, and the side of a square as b.
            if family != Family::CHS && family != Family::RHS {
                shift(B, D);
                shift(B2, B);
            }
            // A list of several families may keep a wall or a leg under tf and tw.
            let [tf, tw] = [Tf, Tw].map(|d| found[d as usize].take());
            if found[T as usize].is_none() && tf.zip(tw).is_none_or(|(tf, tw)| tf.0 == tw.0) {
                found[T as usize] = tf.or(tw);
            }
        }
        if let (Some((k, column)), Some((tf, _))) = (found[R1 as usize], found[Tf as usize])
            && self.given.iter().any(|g| g.column.index() == column && g.column.is_to_fillet_toe())
        {
            found[R1 as usize] = Some((k - tf, column));
        }
        let given = || Dimension::ALL.into_iter().zip(found).filter_map(|(d, at)| Some((d, at?)));
        // A list of several families often has 0 where a dimension does not apply.
        let is_filler = |d, mm| {
            mm == 0.0
                && (matches!(d, B2 | Tf2)
                    || (d == R1 && family.is_hollow())
                    || (d == B && matches!(family, Family::EA | Family::SHS)))
        };
        let dimensions: Dimensions = given()
            .map(|(d, (mm, _))| (d, mm))
            .filter(|&(d, mm)| !is_filler(d, mm))
            .chain(self.named.iter().copied())
            .collect();
        if self.shown.is_any_angle && family.is_angle() {
            let is_equal = dimensions.get(B).is_none_or(|b| Some(b) == dimensions.get(D));
            family = if is_equal { Family::EA } else { Family::UA };
        }
        let columns = given().map(|(d, (_, column))| (d, column)).collect();
        Measured { family, dimensions, columns, faults }
    }

    /// One dimension in mm, and its column.
    fn dimension(
        &self,
        dimension: Dimension,
        unstated: f64,
        faults: &mut Vec<Fault>,
    ) -> Option<(f64, u32)> {
        let given = self.given.iter().filter(|g| g.column.field == Field::Dimension(dimension));
        // Rounding off binary noise makes 0.3586 m exactly the 358.6 mm of a clean list.
        let in_mm =
            |g: &Given| (g.printed.value * g.factor.unwrap_or(unstated) * 1e9).round() / 1e9;
        let is_thickness = matches!(dimension, Dimension::T | Dimension::Tf | Dimension::Tw);
        let is_filler = |mm: f64| mm == 0.0 && is_thickness && !self.shown.family.is_flanged();
        let filled = given.map(|g| (in_mm(g), g.column)).filter(|(mm, _)| !is_filler(*mm));
        let rank = filled.clone().map(|(_, column)| column.rank).max()?;
        let filled = filled.filter(|(_, column)| column.rank == rank);
        let chosen = filled.reduce(|first, second| {
            let ratio = first.0.max(second.0) / first.0.min(second.0);
            // Beside h, d is the depth between fillets; beside B, b is an outstand.
            let is_overall = matches!(dimension, Dimension::D | Dimension::B)
                && first.1.head.label() != second.1.head.label()
                && [first.1, second.1].iter().all(|column| column.head.label().len() <= 3)
                && (1.0..2.5).contains(&ratio);
            if first.0 == second.0 || (1.0..=1.0 + SAME).contains(&ratio) {
                return first;
            } else if !is_overall {
                let cause = format!(
                    "columns {} and {} both give the {} {}, as {} and {} mm: remove one, or name \
                     the right one in the job's `columns`",
                    column_name(first.1.index()),
                    column_name(second.1.index()),
                    dimension.in_words(),
                    dimension.name(),
                    first.0,
                    second.0
                );
                faults.push(Fault::new(self.place.in_column(Some(second.1.index())), cause));
            }
            if second.0 > first.0 { second } else { first }
        });
        chosen.map(|(mm, column)| (mm, column.index()))
    }

    /// The section with every property computed, or each reason why there is none.
    pub fn section(&self, unstated: f64, columns: &[Column]) -> Result<Section, Vec<Fault>> {
        let Measured { family, dimensions, columns: mut found, mut faults } =
            self.measure(unstated);
        // A blank cell is named by its column too.
        found.extend(columns.iter().filter_map(|column| match column.field {
            Field::Dimension(d) if dimensions.get(d).is_none() => Some((d, column.index())),
            _ => None,
        }));
        let (place, grades_column) = (self.place.clone(), self.grades_column);
        let origin = Origin { place, grades_column, dimension_columns: found };
        match Section::new(&self.name, family, &dimensions) {
            Ok(section) if faults.is_empty() => {
                return Ok(Section { origin, grades: self.grades.clone(), ..section });
            }
            Ok(_) => {}
            Err(impossible) => {
                let is_new = |d: Dimension| !dimensions.get(d).is_some_and(f64::is_nan);
                let new = impossible.into_iter().filter(|fault| is_new(fault.dimension));
                faults.extend(new.map(|f| Fault::new(origin.of_dimension(f.dimension), f.cause)));
            }
        }
        Err(faults)
    }
}
