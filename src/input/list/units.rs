//! The units of columns that state none.

use super::columns::Column;
use super::entry::{Entry, Given};
use super::name_check::name_fits_depth;
use crate::input::field::Field;
use crate::input::head::Head;
use crate::input::table::Table;
use crate::input::text::{self, among};
use crate::input::unit::{INCH, Kind, Unit};
use crate::section::{Dimension, Property, Section};

/// A unit of length, and its size in mm.
pub type Length = (&'static str, f64);

pub const MM: Length = ("mm", 1.0);
const METRES: Length = ("m", 1000.0);
const LENGTHS: [Length; 4] = [MM, ("cm", 10.0), METRES, ("inches", INCH)];

/// How many rows vote on a unit.
const SAMPLE: usize = 25;
/// A value this near to the computed one is in the right unit, though it may still be wrong.
const NEAR: f64 = 1.25;
/// A value this far out is wrong, but still nearer to one metric unit than to any other.
const FAR: f64 = 3.0;

pub fn is_near(a: f64, b: f64) -> bool {
    (1.0 / NEAR..NEAR).contains(&(a / b))
}

/// The unit in a line such as "All dimensions in cm" or "Beams (cm)".
pub fn stated_in(line: &str) -> Option<Length> {
    let words = text::words(line);
    let is_about_units = words.iter().any(|word| among("dimensions units unit dims", word));
    let bracketed = line.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    // A bare "(m)" may be the unit of a span or a length.
    let bracketed = bracketed.map(|(_, unit)| unit).filter(|&unit| unit != "m");
    let last = words.last().map(String::as_str).filter(|&word| word == "in");
    let words = words.iter().map(String::as_str).filter(|&word| word != "in").chain(last);
    let words: Vec<&str> = if is_about_units { words.collect() } else { vec![bracketed?] };
    let units = words.into_iter().filter_map(Unit::parse);
    match units.collect::<Vec<_>>().as_slice() {
        [Unit { kind: Kind::Length(1), factor }] => LENGTHS.into_iter().find(|l| l.1 == *factor),
        _ => None,
    }
}

/// The unit of the dimensions that state none; or, if none can be told, those that might fit.
pub fn of_dimensions(entries: &[Entry], noted: Option<Length>) -> Result<Length, Vec<Length>> {
    let sample: Vec<&Entry> = entries.iter().step_by(entries.len() / SAMPLE + 1).collect();
    let most = |holds: &dyn Fn(&Entry) -> Option<bool>| {
        let votes: Vec<bool> = sample.iter().filter_map(|entry| holds(entry)).collect();
        2 * votes.iter().filter(|&&vote| vote).count() > votes.len()
    };
    let mut fitting: Vec<Length> =
        LENGTHS.into_iter().filter(|unit| most(&|entry| is_likely_size(entry, unit.1))).collect();
    let kinds_of_evidence: [fn(&Entry, f64) -> Option<bool>; 2] = [fits_name, fits_supplied];
    for fits in kinds_of_evidence {
        let supported: Vec<Length> =
            fitting.iter().copied().filter(|unit| most(&|entry| fits(entry, unit.1))).collect();
        match supported.as_slice() {
            [] => {}
            [only] => return Ok(*only),
            _ => fitting = supported,
        }
    }
    let stated = sample.iter().flat_map(|entry| &entry.given);
    let stated = stated.filter(|given| is_dimension(given)).find_map(|given| given.factor);
    let beside = fitting.iter().find(|unit| Some(unit.1) == stated).copied();
    // Millimetres are the clean form's unit. Only metres are far enough from them to be told by
    // size alone: a thin section in mm is a likely size in cm too.
    match (noted.or(beside), fitting.as_slice()) {
        (Some(unit), _) => Ok(unit),
        (None, [] | [MM, ..]) => Ok(MM),
        (None, [METRES]) => Ok(METRES),
        _ => Err(fitting),
    }
}

/// The one unit in a column headed "Units". The error is the first cell that gives another.
pub fn in_own_column(table: &Table) -> Result<Option<Length>, (u32, u32)> {
    let is_units = |head: &&Head| among("unit units", &head.label().to_lowercase());
    let Some(head) = table.heads.iter().find(is_units) else { return Ok(None) };
    let mut stated = table.rows.iter().filter_map(|row| {
        let unit = Unit::parse(row.get(head.column)?.as_text()?)?;
        let length = LENGTHS.into_iter().find(|length| length.1 == unit.factor)?;
        (unit.kind == Kind::Length(1)).then_some((row.index, length))
    });
    let Some((_, first)) = stated.next() else { return Ok(None) };
    match stated.find(|(_, length)| *length != first) {
        Some((row, _)) => Err((row, head.column)),
        // A stock list sells by the metre.
        None => Ok(Some(first).filter(|&length| length != METRES)),
    }
}

pub fn is_dimension(given: &Given) -> bool {
    matches!(given.column.field, Field::Dimension(_))
}

fn is_likely_size(entry: &Entry, unit: f64) -> Option<bool> {
    use Dimension::*;
    let dimensions = entry.measure(unit).dimensions;
    let within = |d, least, most| {
        dimensions.get(d).filter(|mm| *mm > 0.0).map(|mm| (least..=most).contains(&mm))
    };
    let plates = [Tf, Tw, T].into_iter().all(|d| within(d, 0.8, 160.0).unwrap_or(true));
    Some(within(D, 10.0, 6000.0)? && plates)
}

fn fits_name(entry: &Entry, unit: f64) -> Option<bool> {
    let measured = entry.measure(unit);
    if let Some(inches) = w_shape_depth(&entry.name).filter(|&depth| depth < 50.0) {
        return Some(is_near(measured.dimensions.get(Dimension::D)?, inches * INCH));
    }
    name_fits_depth(entry.standard.as_ref()?, measured.family, &measured.dimensions)
}

/// The nominal depth of an American shape such as W12X26, or of its metric twin W310X39.
pub fn w_shape_depth(name: &str) -> Option<f64> {
    name.strip_prefix('W')?.split_once(['x', 'X', '×'])?.0.trim().parse().ok()
}

/// Whether any mass or property with a stated unit fits the dimensions.
fn fits_supplied(entry: &Entry, unit: f64) -> Option<bool> {
    // An I_x in mm⁴ under a head of cm⁴ fits a section ten times the size. So a property cannot
    // overrule a row that is a sound section in mm, and only a mass can.
    let as_mm = entry.measure(MM.1);
    let is_thin = [Dimension::Tf, Dimension::Tw]
        .into_iter()
        .filter_map(|d| as_mm.dimensions.get(d))
        .any(|t| t < 3.0);
    let is_sound_in_mm = is_likely_size(entry, MM.1) == Some(true) && !is_thin;
    let counts = |given: &&Given| match given.column.field {
        Field::Property(_) => given.factor.is_some() && !is_sound_in_mm,
        field => given.factor.is_some() && field == Field::Mass,
    };
    let mut stated = entry.given.iter().filter(counts).peekable();
    stated.peek()?;
    let Ok(section) = entry.section(unit, &[]) else { return Some(false) };
    let fits = |given: &Given| {
        Some(is_near(given.printed.value * given.factor?, computed(&section, given.column.field)?))
    };
    Some(stated.any(|given| fits(given) == Some(true)))
}

/// A section's own value of a mass or a property.
pub fn computed(section: &Section, field: Field) -> Option<f64> {
    match field {
        Field::Mass => Some(section.properties.mass()),
        Field::Property(property) => section.properties.get(property),
        _ => None,
    }
}

/// The units that tables give a mass or a property in.
pub fn customary(field: Field) -> impl Iterator<Item = (&'static str, f64)> {
    let names: &[&str] = match field.kind() {
        Some(Kind::MassPerLength) => &["kg/m", "lb/ft"],
        Some(Kind::Length(2)) => &["mm²", "cm²", "10³ mm²", "m²", "in²"],
        Some(Kind::Length(3)) => &["mm³", "10³ mm³", "10⁶ mm³", "m³", "in³"],
        Some(Kind::Length(4)) => &["mm⁴", "10³ mm⁴", "cm⁴", "10⁶ mm⁴", "10⁹ mm⁴", "m⁴", "in⁴"],
        Some(Kind::Length(6)) => &["mm⁶", "cm⁶", "10⁹ mm⁶", "dm⁶", "m⁶", "in⁶"],
        _ => &[],
    };
    names.iter().filter_map(|name| Some((*name, Unit::parse(name)?.factor)))
}

/// The customary unit that brings most of a column's unitless values near to the computed ones.
/// Failing that it is the dimensions' unit, and the cross-check will object; a mass then has none.
pub fn of_column(
    column: &Column,
    built: &[(&Entry, Section)],
    length: f64,
) -> Option<(&'static str, f64)> {
    let pairs = built.iter().filter_map(|(entry, section)| {
        let is_own = |given: &&Given| std::ptr::eq(given.column, column) && given.factor.is_none();
        Some((entry.given.iter().find(is_own)?.printed.value, computed(section, column.field)?))
    });
    let pairs: Vec<(f64, f64)> = pairs.take(8 * SAMPLE).collect();
    pairs.first()?;
    let fitting = |within: f64| {
        let is_within = |ratio: f64| (1.0 / within..within).contains(&ratio);
        let votes = |f: f64| pairs.iter().filter(|(own, ours)| is_within(own * f / ours)).count();
        // Beside metric dimensions, a value that happens to fit in inches is a wrong one.
        let units = customary(column.field).filter(|(u, _)| length == INCH || !u.starts_with("in"));
        let best = units.max_by_key(|(_, factor)| votes(*factor));
        best.filter(|(_, factor)| 2 * votes(*factor) >= pairs.len())
    };
    fitting(NEAR).or_else(|| {
        let Field::Property(property) = column.field else { return None };
        let is_plain = |(_, factor): &(&str, f64)| is_near(*factor, length.powi(property.power()));
        fitting(FAR).or_else(|| customary(column.field).find(is_plain))
    })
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
