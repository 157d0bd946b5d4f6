//! Which column gives which field, judged from all of a table's heads together.

use super::family;
use super::meaning::{self, Meaning, Measure, Reading, USUAL, WEAK};
use super::name_columns;
use crate::fault::{Fault, column_name};
use crate::input::Source;
use crate::input::field::Field;
use crate::input::grid::{Row, Sheet, Value};
use crate::input::head::Head;
use crate::input::table::Table;
use crate::input::text::{self, quoted};
use crate::input::unit::{Kind, Unit};
use crate::section::designation::Standard;
use crate::section::{Dimension, Family, Property};

/// How many rows are looked at to tell what a column holds.
const SAMPLE: usize = 50;
/// Every row is searched for each of these, so their number is bounded.
const MOST_COLUMNS: usize = 200;

/// A column that is read.
#[derive(Clone, Debug)]
pub struct Column {
    pub head: Head,
    pub field: Field,
    /// The families whose rows it is read for.
    pub applies: fn(Family) -> bool,
    /// The factor to mm or kg/m, where the head or the job states it.
    pub factor: Option<f64>,
    pub rank: u8,
}

impl Column {
    fn new(head: &Head, field: Field, rank: u8, applies: fn(Family) -> bool) -> Self {
        Self { head: head.clone(), field, applies, factor: None, rank }
    }

    pub fn index(&self) -> u32 {
        self.head.column
    }

    /// An American table's k_des is the root radius plus the flange thickness.
    pub fn is_to_fillet_toe(&self) -> bool {
        text::words(self.head.label()).concat() == "kdes"
    }

    /// Whether its head calls it nominal, and the job has not chosen it in spite of that.
    pub fn is_nominal(&self) -> bool {
        let mut words = self.head.lines.iter().flat_map(|line| text::words(line));
        self.rank == WEAK && words.any(|word| text::among("nominal tnom", &word))
    }
}

pub struct Columns {
    /// The parts of the designation, from left to right.
    pub name: Vec<u32>,
    pub others: Vec<Column>,
}

impl Columns {
    pub fn of(sheet: &Sheet, table: &Table, source: &Source) -> Result<Self, Fault> {
        let has_values = |row: &&Row| {
            row.cells.len() > 1
                && row.cells.iter().any(|cell| cell.value.is_numeric())
                && !row.counts_columns()
        };
        let sample: Vec<&Row> =
            table.rows.iter().copied().filter(has_values).take(SAMPLE).collect();
        let hinted = hinted(sheet, table, source)?;
        let is_free = |head: &&Head| hinted.iter().all(|column| column.index() != head.column);
        let readings: Vec<(&Head, Reading)> = (table.heads.iter().filter(is_free))
            .filter_map(|head| Some((head, meaning::read(head)?)))
            .collect();
        if readings.len() > MOST_COLUMNS {
            let cause =
                format!("more than {MOST_COLUMNS} heads of one table name a dimension or property");
            return Err(Fault::new(sheet.place.clone(), cause));
        }
        let mut all = Vec::new();
        for (head, reading) in &readings {
            if let Meaning::Conflict(worded, lettered) = reading.meaning {
                let cause = format!(
                    "the head says {} in words, but its symbol is that of the {}",
                    worded.in_words(),
                    lettered.in_words()
                );
                return Err(Fault::new(sheet.place_of(head.row, head.column), cause));
            }
            all.extend(in_context(head, reading, &readings));
        }
        sort_out_text_columns(&mut all, &sample);
        drop_columns_of_words(&mut all, &sample);
        all.retain(|column| !source.columns.contains_key(&column.field));
        all.extend(hinted);

        let (names, mut others): (Vec<Column>, Vec<Column>) =
            all.into_iter().partition(|column| column.field == Field::Designation);
        let name = name_columns::find(table, &names, &others, &sample);
        let ranks: Vec<(Field, u8)> = others.iter().map(|c| (c.field, c.rank)).collect();
        let is_best = |c: &Column| ranks.iter().all(|&(field, r)| field != c.field || r <= c.rank);
        others.retain(|column| column.rank >= USUAL || is_best(column));
        for column in &mut others {
            let stated = |unit: &Unit| Some(unit.kind) == column.field.kind();
            let unit = source.units.of(column.field);
            if unit.is_some() {
                column.head.unit_text.clear();
            }
            column.factor = unit.or(column.head.unit.filter(stated)).map(|unit| unit.factor);
        }
        let columns = Self { name, others };
        match columns.unread_bottom_flange(table, &sample, source) {
            None => Ok(columns),
            Some(head) => {
                let cause = format!(
                    "the head {} may give a bottom flange, but is not understood: rename it b2 or \
                     tf2, or set `b2` and `tf2` in the job's `columns`",
                    quoted(&head.lines.join(" "))
                );
                Err(Fault::new(sheet.place_of(head.row, head.column), cause))
            }
        }
    }

    /// Passing over a smaller bottom flange would overstate every capacity.
    fn unread_bottom_flange<'a>(
        &self,
        table: &'a Table,
        sample: &[&Row],
        source: &Source,
    ) -> Option<&'a Head> {
        let has = |d| self.has(d) || source.columns.contains_key(&Field::Dimension(d));
        if !has(Dimension::Tw) || (has(Dimension::B2) && has(Dimension::Tf2)) {
            return None;
        }
        table.heads.iter().find(|head| {
            (meaning::mentions_bottom(head)
                || !self.has(Dimension::R1) && meaning::may_be_second_flange(head))
                && head.unit.is_none_or(|unit| unit.kind == Kind::Length(1))
                && meaning::read(head).is_none()
                && self.others.iter().all(|column| column.index() != head.column)
                // A modulus or a distance to the bottom fibre is harmless.
                && !head.label().starts_with(['Z', 'S', 'y', 'z'])
                && sample.iter().any(|row| row.get(head.column).is_some_and(Value::is_numeric))
        })
    }

    pub fn has(&self, dimension: Dimension) -> bool {
        self.giving(Field::Dimension(dimension)).next().is_some()
    }

    pub fn giving(&self, field: Field) -> impl Iterator<Item = &Column> {
        self.others.iter().filter(move |column| column.field == field)
    }
}

/// The column that a reading makes, given the table's other heads.
fn in_context(head: &Head, reading: &Reading, all: &[(&Head, Reading)]) -> Vec<Column> {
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
    let is_lettered_web = |other: &Reading| {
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
        Meaning::Field(field) => vec![column(field, |_| true)],
        Meaning::Bending(measure, axis) => {
            let web = is_lettered_web(reading).then(|| plate(Tw));
            let bending = axis_in_context(axis, all).map(|(is_major, applies)| {
                column(Field::Property(bending_property(measure, is_major)), applies)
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

type Applies = fn(Family) -> bool;

/// Whether a lettered axis is our x or our y, and for which families.
fn axis_in_context(axis: Option<char>, all: &[(&Head, Reading)]) -> Option<(bool, Applies)> {
    let has_axis = |letter| {
        all.iter().any(|(_, r)| matches!(r.meaning, Meaning::Bending(_, Some(a)) if a == letter))
    };
    let is_eurocode = |symbol: &str| symbol.starts_with('W') || symbol == "h";
    let y_is_major = !has_axis('x')
        && (has_axis('z') || all.iter().any(|(_, reading)| is_eurocode(&reading.symbol)));
    // Where a table gives an angle's principal axes as u and v, its other axes run along the legs.
    let lettered: Applies = if has_axis('u') { |family| !family.is_angle() } else { |_| true };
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

/// "Designation", "Type" and "Material" mean different things in different offices, so what the
/// column holds decides.
fn sort_out_text_columns(all: &mut Vec<Column>, sample: &[&Row]) {
    let has_digit = |text: &str| text.contains(|c: char| c.is_ascii_digit());
    let is_family = |text: &str| !has_digit(text) && family::named_in(text).is_some();
    let names = all.iter().filter(|column| column.field == Field::Designation).count();
    all.retain_mut(|column| {
        let index = column.index();
        let mostly = |holds: &dyn Fn(&str) -> bool| {
            let values = || sample.iter().filter_map(|row| row.get(index));
            2 * values().filter(|value| holds(&value.shown())).count() > values().count()
        };
        match (column.field, column.rank) {
            (Field::Designation, _) if names > 1 && mostly(&is_family) => {
                (column.field, column.rank) = (Field::Family, WEAK);
            }
            (Field::Family, WEAK) if mostly(&has_digit) => column.field = Field::Designation,
            (Field::Family, WEAK) => return mostly(&is_family),
            (Field::Grades, WEAK) => return mostly(&has_digit),
            _ => {}
        }
        true
    });
}

/// A column of flags such as `T_F` or `S` is no property, and no rival to a dimension's numbers.
fn drop_columns_of_words(all: &mut Vec<Column>, sample: &[&Row]) {
    let values = |column: u32| sample.iter().filter_map(move |row| row.get(column));
    let is_flag = |value: &Value| {
        value.as_text().is_some_and(|text| text.len() <= 3 && text.chars().all(char::is_alphabetic))
    };
    let is_flags = |column: &Column| {
        values(column.index()).next().is_some() && values(column.index()).all(is_flag)
    };
    let numeric: Vec<Field> = all.iter().filter(|c| !is_flags(c)).map(|c| c.field).collect();
    // `200 x 200 x` under "Leg size" is a part of the designation, which gives the legs.
    let is_sides = |value: &Value| {
        let name = value.as_text().and_then(Standard::parse);
        name.is_some_and(|name| name.sizes.len() > 1) && !value.is_numeric()
    };
    all.retain(|column| match column.field {
        Field::Dimension(Dimension::D | Dimension::B | Dimension::B2)
            if values(column.index()).next().is_some() && values(column.index()).all(is_sides) =>
        {
            false
        }
        Field::Dimension(_) => !is_flags(column) || !numeric.contains(&column.field),
        Field::Property(_) => !is_flags(column) || column.head.label().len() > 1,
        _ => true,
    });
}

/// Whether a job's text for a column is this head, with or without its unit.
pub fn is_titled(head: &Head, hint: &str) -> bool {
    let hint = text::words(Unit::split_from(hint).0);
    !hint.is_empty() && [head.label(), &head.lines.join(" ")].iter().any(|t| text::words(t) == hint)
}

/// The columns that the job names.
fn hinted(sheet: &Sheet, table: &Table, source: &Source) -> Result<Vec<Column>, Fault> {
    let column = |(&field, hint): (&Field, &String)| {
        let refusal = |cause: &str| {
            let cause =
                format!("the job gives {} as column {}, {cause}", field.name(), quoted(hint));
            Fault::new(sheet.place.clone(), cause)
        };
        let titled = || table.heads.iter().filter(|head| is_titled(head, hint));
        let exact: Vec<&Head> = titled().filter(|head| head.label() == hint).collect();
        let lettered = (0..26 * 27).find(|&column| column_name(column) == *hint);
        let head = match (exact.as_slice(), lettered, titled().collect::<Vec<_>>().as_slice()) {
            ([head], ..) | ([], None, [head]) => (*head).clone(),
            ([], Some(column), _) => {
                let head = table.heads.iter().find(|head| head.column == column);
                head.cloned().unwrap_or(Head { column, ..Head::default() })
            }
            (_, _, []) => {
                let heads: Vec<String> = table.heads.iter().map(|h| quoted(h.label())).collect();
                return Err(refusal(&format!("but the heads are {}", text::listed(&heads, 12))));
            }
            _ => return Err(refusal("but several columns have that head: give its letter")),
        };
        Ok(Column::new(&head, field, u8::MAX, |_| true))
    };
    source.columns.iter().filter(|(_, hint)| !hint.is_empty()).map(column).collect()
}
