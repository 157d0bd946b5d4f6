//! What a head means among the other heads of its table.

use super::columns::{Applies, Column};
use super::family::{has_corners, is_welded};
use super::meaning::{self, Meaning, Measure, Sense, WEAK};
use crate::input::field::Field;
use crate::input::head::Head;
use crate::input::text;
use crate::input::unit::Kind;
use crate::section::{Dimension, Family, Property};

/// The column that a sense makes, given the table's other heads.
pub fn in_context(head: &Head, reading: &Sense, all: &[(&Head, Sense)]) -> Vec<Column> {
    use Dimension::*;
    let readings = || all.iter().map(|(_, reading)| reading);
    let has_symbol = |symbol: &str| readings().any(|other| other.symbol == symbol);
    let has = |d| readings().any(|other| other.meaning == Meaning::Field(Field::Dimension(d)));
    let column = |field, applies| Column::new(head, field, reading.rank, applies);
    let plate =
        |dimension| Column::new(head, Field::Dimension(dimension), WEAK, Family::is_flanged);
    let symbol = reading.symbol.as_str();
    // Beside `Iy` and `A`, `iy` is a radius of gyration and `a` is a distance.
    let has_capital_twin = symbol.starts_with(['i', 'a'])
        && readings().any(|other| {
            other.symbol.eq_ignore_ascii_case(symbol) && other.symbol.starts_with(['I', 'A'])
        });
    let is_lettered_web = |other: &Sense| {
        other.meaning == Meaning::Bending(Measure::Plastic, None) && other.symbol == "s"
    };
    let areas = readings().filter(|other| other.meaning == meaning::property(Property::Ag)).count();
    match reading.meaning {
        _ if has_capital_twin && (symbol != "a" || has(D)) => Vec::new(),
        // Older British tables have T and t for flange and web, and German ones t and s.
        Meaning::Field(field @ Field::Dimension(T)) if !symbol.is_empty() => {
            let has_web = has(Tw) || readings().any(is_lettered_web);
            match (symbol, has_symbol("T") && has_symbol("t")) {
                ("T", true) => vec![plate(Tf)],
                ("t", true) => vec![plate(Tw), column(field, |_| true)],
                _ if has_web && !has(Tf) => vec![plate(Tf), column(field, |_| true)],
                _ if !has_web && has(Tf) => vec![plate(Tw), column(field, |_| true)],
                _ => vec![column(field, |_| true)],
            }
        }
        // A tube's bare r is its radius of gyration, and so is an open section's r_o.
        Meaning::Field(field @ Field::Dimension(R1)) => match symbol.to_lowercase().as_str() {
            "r" if head.label().len() == 1 => vec![column(field, |family| !family.is_hollow())],
            "ro" => vec![column(field, Family::is_hollow)],
            _ => vec![column(field, |_| true)],
        },
        // An angle's legs may be a and b.
        Meaning::Field(Field::Property(Property::Ag))
            if symbol.len() == 1 && is_leg(head, has(D), areas > 1) =>
        {
            let is_angle_or_square = |family: Family| family.is_angle() || family == Family::SHS;
            vec![Column::new(head, Field::Dimension(D), WEAK, is_angle_or_square)]
        }
        Meaning::Field(field @ Field::InsideRadius) => vec![column(field, has_corners)],
        Meaning::Field(Field::WebDepth) if has(D) => Vec::new(),
        Meaning::Field(field @ Field::WebDepth) => vec![column(field, is_welded)],
        Meaning::Field(field) => vec![column(field, |_| true)],
        Meaning::Bending(measure, axis) => {
            let web = is_lettered_web(reading).then(|| plate(Tw));
            let bending = axis_in_context(axis, all).map(|(is_major, applies)| {
                let field = Field::Property(bending_property(measure, is_major));
                Column { is_axis_open: has_open_axes(all), ..column(field, applies) }
            });
            web.into_iter().chain(bending).collect()
        }
        Meaning::Conflict(..) => Vec::new(),
    }
}

fn is_leg(head: &Head, has_depth: bool, has_other_area: bool) -> bool {
    let is_no_area = head.label() == "a" || has_other_area;
    head.unit.map_or(!has_depth && is_no_area, |unit| unit.kind == Kind::Length(1))
}

/// Whether a lettered axis is our x or our y, and for which families.
fn axis_in_context(axis: Option<char>, all: &[(&Head, Sense)]) -> Option<(bool, Applies)> {
    let y_is_major = !has_axis(all, 'x') && has_open_axes(all);
    // Where a table gives an angle's principal axes as u and v, its other axes run along the legs.
    let lettered: Applies = if has_axis(all, 'u') { |family| !family.is_angle() } else { |_| true };
    Some(match axis {
        None => (true, Family::has_one_axis),
        Some('1') => (true, |_| true),
        Some('2') => (false, |_| true),
        Some('u') => (true, Family::is_angle),
        Some('v') => (false, Family::is_angle),
        Some('x') => (true, lettered),
        Some('y') => (y_is_major, lettered),
        Some(_) if y_is_major => (false, lettered),
        Some(_) => return None,
    })
}

fn bending_property(measure: Measure, is_major: bool) -> Property {
    let (major, minor) = match measure {
        Measure::Inertia => (Property::Ix, Property::Iy),
        Measure::Elastic => (Property::Zx, Property::Zy),
        Measure::Plastic => (Property::Sx, Property::Sy),
    };
    if is_major { major } else { minor }
}

fn has_axis(all: &[(&Head, Sense)], letter: char) -> bool {
    all.iter()
        .any(|(_, sense)| matches!(sense.meaning, Meaning::Bending(_, Some(a)) if a == letter))
}

/// Whether the table letters its axes in some other way than ours, so that only the values can
/// tell which is the major one.
fn has_open_axes(all: &[(&Head, Sense)]) -> bool {
    let is_eurocode =
        |(_, sense): &(&Head, Sense)| sense.symbol.starts_with('W') || sense.symbol == "h";
    has_axis(all, 'z') || !has_axis(all, 'x') && all.iter().any(is_eurocode)
}

/// The sense that a symbol has only among certain others, as analysis programs and girder
/// schedules use them.
pub fn by_convention(head: &Head, all: &[Head]) -> Option<Sense> {
    use Dimension::*;
    const CONVENTIONS: [(&str, &[(&str, Dimension)]); 5] = [
        ("t3 tw", &[("t3", D), ("t2", B), ("t2b", B2)]),
        ("od wt", &[("wt", T)]),
        ("bt tt", &[("bt", B), ("tt", Tf)]),
        ("bb tb", &[("bb", B2), ("tb", Tf2)]),
        ("b1 t1 b2 t2 tw", &[("t1", Tf), ("t2", Tf2)]),
    ];
    let symbol = |head: &Head| text::words(head.label()).concat();
    let own = symbol(head);
    let (_, found) = CONVENTIONS.into_iter().find_map(|(needed, symbols)| {
        let found = symbols.iter().find(|(symbol, _)| *symbol == own)?;
        needed.split(' ').all(|one| all.iter().any(|head| symbol(head) == one)).then_some(found)
    })?;
    let is_length = head.unit.is_none_or(|unit| unit.kind == Kind::Length(1));
    is_length.then(|| Sense {
        meaning: meaning::dimension(*found),
        rank: WEAK,
        symbol: String::new(),
    })
}
