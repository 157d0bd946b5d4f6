//! The units of columns that state none.

use std::sync::LazyLock;

use super::columns::{Column, NamedUnit};
use super::name_check::name_fits_depth;
use super::numbers::{Given, Numbers};
use super::supplied::{computed, other_axis, variants};
use crate::input::field::Field;
use crate::input::head::Head;
use crate::input::table::Table;
use crate::input::text::{self, among};
use crate::input::unit::{INCH, Kind, Unit};
use crate::section::{Dimension, Section};

pub const MM: NamedUnit = ("mm", 1.0);
const METRES: NamedUnit = ("m", 1000.0);
pub const LENGTHS: [NamedUnit; 4] = [MM, ("cm", 10.0), METRES, ("inches", INCH)];

/// A value this near to the computed one is in the right unit, though it may still be wrong.
const NEAR: f64 = 1.25;
/// A value this far out is wrong, but still nearer to one metric unit than to any other.
const FAR: f64 = 3.0;

fn is_near(a: f64, b: f64) -> bool {
    (1.0 / NEAR..NEAR).contains(&(a / b))
}

/// The unit in a line such as "All dimensions in cm" or "Beams (cm)".
pub fn stated_in(line: &str) -> Option<NamedUnit> {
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
pub fn of_dimensions(
    sample: &[Numbers],
    noted: Option<NamedUnit>,
) -> Result<NamedUnit, Vec<NamedUnit>> {
    let most = |holds: &dyn Fn(&Numbers) -> Option<bool>| {
        let votes: Vec<bool> = sample.iter().filter_map(holds).collect();
        2 * votes.iter().filter(|&&vote| vote).count() > votes.len()
    };
    let mut fitting: Vec<NamedUnit> = LENGTHS
        .into_iter()
        .filter(|unit| most(&|numbers| is_likely_size(numbers, unit.1)))
        .collect();
    let kinds_of_evidence: [fn(&Numbers, f64) -> Option<bool>; 2] = [fits_name, fits_supplied];
    for fits in kinds_of_evidence {
        let supported: Vec<NamedUnit> =
            fitting.iter().copied().filter(|unit| most(&|numbers| fits(numbers, unit.1))).collect();
        match supported.as_slice() {
            [] => {}
            [only] => return Ok(*only),
            _ => fitting = supported,
        }
    }
    let stated = sample.iter().flat_map(|numbers| &numbers.given);
    let stated =
        stated.filter(|given| given.column.field.is_length()).find_map(|given| given.factor);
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
pub fn in_own_column(table: &Table) -> Result<Option<NamedUnit>, (u32, u32)> {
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

fn is_likely_size(numbers: &Numbers, unit: f64) -> Option<bool> {
    use Dimension::*;
    let dimensions = numbers.measure(unit).dimensions;
    let within = |d, least, most| {
        dimensions.get(d).filter(|mm| *mm > 0.0).map(|mm| (least..=most).contains(&mm))
    };
    let plates = [Tf, Tw, T].into_iter().all(|d| within(d, 0.8, 160.0).unwrap_or(true));
    Some(within(D, 10.0, 6000.0)? && plates)
}

fn fits_name(numbers: &Numbers, unit: f64) -> Option<bool> {
    let measured = numbers.measure(unit);
    if let Some(depth) = american_depth(&numbers.entry.name) {
        let apart = measured.dimensions.get(Dimension::D)? / depth;
        let is_depth = |unit: f64| (0.8..1.7).contains(&(apart / unit));
        return Some(is_depth(if depth < 50.0 { INCH } else { 1.0 }));
    }
    name_fits_depth(numbers.entry.standard.as_ref()?, measured.family, &measured.dimensions)
}

/// The nominal depth of an American shape such as W12X26, or of its metric twin W310X39.
pub fn american_depth(name: &str) -> Option<f64> {
    let mut codes = ["WT", "W", "HP", "HSS", "MC"].into_iter();
    codes
        .find_map(|code| name.strip_prefix(code))?
        .split_once(['x', 'X', '×'])?
        .0
        .trim()
        .parse()
        .ok()
}

/// Whether any mass or property with a stated unit fits the dimensions.
fn fits_supplied(numbers: &Numbers, unit: f64) -> Option<bool> {
    // An I_x in mm⁴ under a head of cm⁴ fits a section ten times the size. So a property cannot
    // overrule a row that is a sound section in mm, and only a mass can.
    let as_mm = numbers.measure(MM.1);
    let is_thin = [Dimension::Tf, Dimension::Tw]
        .into_iter()
        .filter_map(|d| as_mm.dimensions.get(d))
        .any(|t| t < 3.0);
    let is_sound_in_mm = is_likely_size(numbers, MM.1) == Some(true) && !is_thin;
    let counts = |given: &&Given| match given.column.field {
        Field::Property(_) => given.factor.is_some() && !is_sound_in_mm,
        field => given.factor.is_some() && field == Field::Mass,
    };
    let mut stated = numbers.given.iter().filter(counts).peekable();
    stated.peek()?;
    let Ok(section) = numbers.section(&numbers.measure(unit)) else { return Some(false) };
    let fits = |given: &Given| {
        Some(is_near(given.printed.value * given.factor?, computed(&section, given.column.field)?))
    };
    Some(stated.any(|given| fits(given) == Some(true)))
}

/// The units that tables give a mass or a property in.
pub fn customary(kind: Kind) -> impl Iterator<Item = NamedUnit> {
    const NAMES: &str = "kg/m,lb/ft,mm²,cm²,10³ mm²,m²,in²,mm³,10³ mm³,10⁶ mm³,m³,in³,mm⁴,10³ mm⁴,\
                         cm⁴,10⁶ mm⁴,10⁹ mm⁴,m⁴,in⁴,mm⁶,cm⁶,10⁹ mm⁶,dm⁶,m⁶,in⁶";
    static ALL: LazyLock<Vec<(&str, Unit)>> = LazyLock::new(|| {
        NAMES.split(',').filter_map(|name| Some((name, Unit::parse(name)?))).collect()
    });
    ALL.iter().filter(move |(_, unit)| unit.kind == kind).map(|(name, unit)| (*name, unit.factor))
}

/// The customary unit that brings most of a column's unitless values near to the computed ones.
/// Failing that it is the dimensions' unit, and the cross-check will object; a mass then has none.
pub fn of_column(column: &Column, sound: &[(Numbers, Section)], length: f64) -> Option<NamedUnit> {
    let pairs = sound.iter().filter_map(|(numbers, section)| {
        let is_own = |given: &&Given| std::ptr::eq(given.column, column) && given.factor.is_none();
        let value = numbers.given.iter().find(is_own)?.printed.value;
        let ours =
            [vec![computed(section, column.field)?], variants(section, column.field)].concat();
        let swapped = match column.field {
            Field::Property(own) => other_axis(own).and_then(|other| section.properties.get(other)),
            _ => None,
        };
        (value != 0.0).then_some((value, ours, swapped))
    });
    let pairs: Vec<(f64, Vec<f64>, Option<f64>)> = pairs.collect();
    let kind = column.field.kind()?;
    // The other axis serves only to find the unit, so that the cross-check can name the cause.
    let fitting = |within: f64, or_swapped: bool| {
        let is_within = |ratio: f64| (1.0 / within..within).contains(&ratio);
        let votes = |factor: f64| {
            let fitting = pairs.iter().filter(|(own, all, swapped)| {
                let mut all = all.iter().chain(swapped.iter().filter(|_| or_swapped));
                all.any(|ours| is_within(own * factor / ours))
            });
            fitting.count()
        };
        // Beside metric dimensions, a value that happens to fit in inches is a wrong one.
        let units = customary(kind).filter(|(name, _)| length == INCH || !name.starts_with("in"));
        let best = units.max_by_key(|(_, factor)| votes(*factor));
        best.filter(|(_, factor)| !pairs.is_empty() && 2 * votes(*factor) >= pairs.len())
    };
    fitting(1.05, false).or_else(|| fitting(1.03, true)).or_else(|| fitting(NEAR, false)).or_else(
        || {
            let Field::Property(property) = column.field else { return None };
            let is_plain =
                |(_, factor): &NamedUnit| is_near(*factor, length.powi(property.power()));
            fitting(FAR, false).or_else(|| customary(kind).find(is_plain))
        },
    )
}
