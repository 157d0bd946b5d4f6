//! The cells of a row that no dimension or property came from, and what they say of it.

use std::collections::BTreeMap;

use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::grid::Value;
use crate::input::head::Head;
use crate::input::list::context::Context;
use crate::input::list::evidence::{Evidence, follows_from};
use crate::input::list::family::{has_corners, is_welded};
use crate::input::list::meaning::{is_beside_the_section, may_be_second_flange, mentions_bottom};
use crate::input::list::numbers::Numbers;
use crate::input::text::{self, among};
use crate::section::designation::Standard;
use crate::section::{Dimension, Section};

/// A smaller number is a flag or a factor.
const THINNEST: f64 = 1.5;
/// A remedy names no more columns than this.
const MOST_IGNORED: usize = 30;

/// A spare column that may hold a dimension. All that is the same for each row is found once.
pub struct Suspect<'a> {
    head: &'a Head,
    /// Such as `G "bb"`.
    name: String,
    is_flange: bool,
    is_radius: bool,
    remedy: String,
}

pub fn suspects<'a>(cx: Context, spare: &'a [Head], evidence: &Evidence) -> Vec<Suspect<'a>> {
    let is_property = |head: &Head| {
        evidence
            .checks
            .iter()
            .any(|check| check.head.column == head.column && !check.candidate.initials.is_empty())
    };
    let counts_rows = |head: &Head| {
        let values = cx
            .table
            .body
            .iter()
            .take(5)
            .map(|row| row.get(head.column)?.shown().parse::<u32>().ok());
        cx.table.body.len() > 2 && values.zip(1..).all(|(value, count)| value == Some(count))
    };
    let spare = spare
        .iter()
        .filter(|head| !is_beside_the_section(head) && !is_property(head) && !counts_rows(head));
    // A modulus or a distance to the bottom fibre is harmless.
    let is_flange = |head: &Head| {
        (mentions_bottom(head) || may_be_second_flange(head))
            && !head.label().starts_with(['Z', 'S', 'y', 'z'])
    };
    let (flanges, others): (Vec<&Head>, Vec<&Head>) = spare.partition(|head| is_flange(head));
    let keys: Vec<String> = others.iter().take(MOST_IGNORED).map(|head| cx.key(head)).collect();
    let purpose = "If it is a dimension, head it with its symbol, such as r1 or b2. If it is not";
    let to_ignore = cx.remedy(purpose, &[format!("ignore = [{}]", keys.join(", "))]);
    let to_name = flange_remedy(cx, &flanges);
    let suspect = |head: &'a Head| Suspect {
        head,
        name: cx.column_name(head),
        is_flange: is_flange(head),
        is_radius: text::words(&head.lines.join(" "))
            .iter()
            .any(|word| among("r radius rad corner", word)),
        remedy: if is_flange(head) { to_name.clone() } else { to_ignore.clone() },
    };
    flanges.into_iter().chain(others).map(suspect).collect()
}

fn flange_remedy(cx: Context, heads: &[&Head]) -> String {
    const RENAME: &str =
        "Give the bottom flange's width under the head b2, and its thickness under tf2";
    let mut lines = BTreeMap::new();
    for head in heads {
        let mut values = cx.table.body.iter().filter_map(|row| row.get(head.column));
        let is_thickness = |line: &String| {
            line.to_lowercase().contains("thick")
                || text::words(line)
                    .last()
                    .is_some_and(|last| last.len() < 4 && last.starts_with('t'))
        };
        let field = if head.lines.iter().any(is_thickness) { "tf2" } else { "b2" };
        if values.any(Value::is_numeric) {
            lines.entry(field).or_insert(format!("columns.{field} = {}", cx.key(head)));
        }
    }
    match lines.is_empty() {
        true => format!("{RENAME}."),
        false => cx.remedy(
            &format!("{RENAME}. Or, if these columns give them"),
            &Vec::from_iter(lines.into_values()),
        ),
    }
}

/// How far a row is borne out by things other than its own dimensions.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Unconfirmed,
    /// By the mass or the sizes in its name, which say little of its radius.
    ByName,
    /// By its own mass or properties.
    ByValues,
    /// By the built-in section of its name, and perhaps by its own values too.
    BuiltIn {
        has_values: bool,
    },
}

impl Suspect<'_> {
    /// Whether a length could be a radius that the row leaves out, and not the one taken for it.
    fn may_be_radius(
        &self,
        numbers: &Numbers,
        section: &Section,
        standing: Standing,
        mm: f64,
    ) -> bool {
        let dimensions = section.shape.dimensions();
        let lacks_toe = dimensions.get(Dimension::R2) == Some(0.0)
            && !numbers.has(Field::Dimension(Dimension::R2));
        if lacks_toe && dimensions.get(Dimension::R1).is_some_and(|root| mm <= root) {
            return true;
        }
        let is_given =
            numbers.has(Field::Dimension(Dimension::R1)) || numbers.has(Field::InsideRadius);
        let thickness = dimensions.get(Dimension::Tf).or(dimensions.get(Dimension::T));
        let (Some(taken), Some(t), false) = (dimensions.get(Dimension::R1), thickness, is_given)
        else {
            return false;
        };
        let is_measured =
            matches!(standing, Standing::ByValues | Standing::BuiltIn { has_values: true });
        let is_taken = [taken, taken - t, t].into_iter().any(|own| (own - mm).abs() < 0.06);
        match has_corners(section.family) {
            true => (t..=4.0 * t).contains(&mm) && !is_taken && (self.is_radius || !is_measured),
            false => (0.25 * t..=3.0 * t).contains(&mm) && (taken - mm).abs() >= 0.06,
        }
    }

    /// The doubt that this column casts on a row, and whether that stops the run.
    pub fn doubt(
        &self,
        numbers: &Numbers,
        section: &Section,
        standing: Standing,
        evidence: &Evidence,
    ) -> Option<(Fault, bool)> {
        let (row, column) = (numbers.entry.row, self.head.column);
        let dimensions = section.shape.dimensions();
        let is_flange = self.is_flange && is_welded(section.family);
        let value = row.get(column)?;
        let printed = numbers.columns.number(row, column);
        let mm = printed.map(|printed| {
            printed.value * self.head.unit.map_or(evidence.length, |unit| unit.factor)
        });
        let may_be_radius = mm.is_some_and(|mm| self.may_be_radius(numbers, section, standing, mm));
        let matters = match standing {
            Standing::Unconfirmed => true,
            Standing::ByName | Standing::ByValues => is_flange || may_be_radius,
            Standing::BuiltIn { .. } => self.is_flange || may_be_radius,
        };
        if !matters {
            return None;
        }
        let largest =
            dimensions.get(Dimension::D)?.max(dimensions.get(Dimension::B).unwrap_or(0.0));
        let could_be = match mm {
            Some(mm) => {
                let mut own = evidence.checks.iter().filter(|check| check.head.column == column);
                let fits = own.any(|check| {
                    matches!(check.compare(numbers.columns, row, section), Some((.., true)))
                });
                let is_top = [Dimension::B, Dimension::Tf]
                    .iter()
                    .any(|&top| dimensions.get(top) == Some(mm));
                let is_explained = if is_flange {
                    is_top
                } else {
                    fits || follows_from(section, mm) && !may_be_radius
                };
                (THINNEST..=1.5 * largest).contains(&mm) && !is_explained
            }
            // A plate, such as `200x12`.
            None => {
                let plate = Standard::parse(
                    value.as_text()?.trim_start_matches("PL").trim_end_matches("PL"),
                )?;
                let top = [Dimension::B, Dimension::Tf].map(|top| dimensions.get(top));
                let is_plate =
                    plate.family.is_none() && plate.sizes.len() == 2 && section.family.is_flanged();
                is_plate && !plate.sizes.iter().map(|size| Some(size.value)).eq(top)
            }
        };
        let (name, designation, value) = (&self.name, &section.designation, value.shown());
        let cause = match (could_be, is_flange) {
            (false, _) => return None,
            (_, true) => format!(
                "column {name} is not understood, but its {value} may give the bottom flange \
                 of {designation}"
            ),
            _ => format!(
                "column {name} is not read, but its {value} could be a dimension of {designation}"
            ),
        };
        let fault = Fault::new(numbers.entry.place.in_column(Some(column)), cause);
        Some((fault.of_kind(name.as_str()).remedied(self.remedy.as_str()), is_flange))
    }
}

/// A size under a known head that gave way to another, as `b` does to `B`. It may be an outstand,
/// or it may be a second flange.
pub fn rival(cx: Context, numbers: &Numbers, section: &Section) -> Option<Fault> {
    use Dimension::*;
    let dimensions = section.shape.dimensions();
    numbers.columns.others.iter().find_map(|column| {
        let is_plate = matches!(column.field, Field::Dimension(D | B | T | Tf | Tw));
        let printed =
            numbers.columns.number(numbers.entry.row, column.index()).filter(|_| is_plate)?;
        let mm = printed.value * column.factor?;
        let is_read = section.origin.dimension_columns.iter().any(|(_, at)| *at == column.index());
        let is_repeat = Dimension::ALL
            .into_iter()
            .filter_map(|own| dimensions.get(own))
            .any(|own| (own / mm - 1.0).abs() <= 0.02);
        (section.family.is_flanged()
            && mm > 0.0
            && !is_read
            && !is_repeat
            && !follows_from(section, mm))
        .then(|| {
            let (name, designation) = (cx.column_name(&column.head), &section.designation);
            let cause = format!(
                "column {name} gives {designation} a further size, {}, which is not used",
                printed.value
            );
            let lines = [format!("ignore = [{}]", cx.key(&column.head))];
            let remedy =
                cx.remedy("If it is the bottom flange's, head it b2 or tf2. If not", &lines);
            Fault::new(numbers.entry.place.in_column(Some(column.index())), cause)
                .of_kind(name)
                .remedied(remedy)
        })
    })
}
