//! Sorts a table's rows into sections and notes, and reads the cells of each section.

mod naming;

use std::collections::BTreeSet;

use super::columns::{Column, Columns};
use super::entry::{Entry, Given, named_sizes};
use super::family::{self, Caption, Shown, are_alike};
use crate::fault::{Fault, Place};
use crate::input::field::Field;
use crate::input::grade;
use crate::input::grid::{Row, Sheet, Value};
use crate::input::name::{Names, tidy};
use crate::input::number::{NotANumber, Printed, inch_fraction};
use crate::input::table::Table;
use crate::input::text::{among, quoted};
use crate::input::unit::{INCH, Unit};
use crate::input::{Options, Source};
use crate::section::designation::Standard;
use crate::section::{Dimension, Family};

const TOTALS: &str = "total totals sum subtotal average mean min max count";
/// The labels of a title block beneath a list.
const SIGN_OFF: &str = "rev revision date page sheet job project no source note notes prepared \
                        designed drawn checked approved updated by";
const NOMINAL: &str = "this is the nominal thickness, and an Australian angle's actual one may be \
                       less (9.5 mm for 10): add a column of actual thicknesses, or name this one \
                       in the job's `columns`";

/// What a table's rows hold.
#[derive(Default)]
pub struct Rows<'a> {
    pub entries: Vec<Entry<'a>>,
    pub faults: Vec<Fault>,
    /// The designation's cell of each row whose family nothing shows.
    pub without_family: Vec<Place>,
    /// Notes, captions and totals.
    pub passed_over: Vec<&'a Row>,
    /// Cells of supplied properties that hold an error or an uncalculated formula.
    pub unreadable: Vec<Place>,
    /// Each family that was not in its row, and what gave it.
    pub inferred: BTreeSet<(&'static str, &'static str)>,
}

pub struct Reader<'a> {
    sheet: &'a Sheet,
    table: &'a Table<'a>,
    columns: &'a Columns,
    stated: Option<Family>,
    /// The family that the nearest caption, a title or the sheet's name shows, and which of them.
    around: Option<(Shown, &'static str)>,
    last_resort: Option<Family>,
    /// The last family that the family column gave.
    above: Option<Family>,
    /// Whether the family column is filled only at the top of each group of rows.
    is_family_carried: bool,
    names: Names,
    rows: Rows<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(
        sheet: &'a Sheet,
        table: &'a Table,
        columns: &'a Columns,
        source: &Source,
        options: Options,
    ) -> Self {
        let mut titles = table.titles().filter(|title| !family::is_prose(title));
        let titled = titles.find_map(|title| family::named_in_title(&title));
        let name = if sheet.place.sheet.is_some() { "the sheet's name" } else { "the file's name" };
        let named = family::named_in(sheet.name()).map(|shown| (shown, name));
        Self {
            sheet,
            table,
            columns,
            stated: source.family,
            around: titled.map(|shown| (shown, "the title")).or(named),
            last_resort: options.family,
            above: None,
            is_family_carried: columns
                .giving(Field::Family)
                .any(|c| naming::heads_groups(table, c)),
            names: Names::new(columns.name.clone()),
            rows: Rows::default(),
        }
    }

    /// Stops once it has met more than `most` sections.
    pub fn read(mut self, most: usize) -> Result<Rows<'a>, Place> {
        let mut met = 0;
        for &row in &self.table.rows {
            if self.is_section(row) {
                met += 1;
                if met > most {
                    return Err(self.sheet.place.clone());
                }
                self.read_section(row);
            } else if self.table.is_in(row) {
                self.read_note(row);
            }
        }
        Ok(self.rows)
    }

    fn is_section(&self, row: &Row) -> bool {
        let filled = |column: u32| row.get(column).filter(|value| !value.is_placeholder());
        let name = self.columns.name.iter().filter_map(|&column| filled(column));
        let name = name.map(Value::shown).collect::<Vec<_>>().join(" ");
        // A note may stand in a column that is both a dimension and a part of the designation.
        let read = self.columns.others.iter().filter(|column| {
            !self.columns.name.contains(&column.index())
                || filled(column.index()).is_some_and(Value::is_numeric)
        });
        let values: Vec<(Field, &Value)> =
            read.filter_map(|column| Some((column.field, filled(column.index())?))).collect();
        let label = name.trim_end_matches([':', '.']).to_lowercase();
        let is_total = among(TOTALS, &label);
        let has_family = values.iter().any(|(field, value)| {
            *field == Field::Family && family::named_in(&value.shown()).is_some()
        });
        if (is_total && !has_family) || row.counts_columns() {
            return false;
        }
        let dimensions = values.iter().filter(|(field, _)| matches!(field, Field::Dimension(_)));
        let numbers = dimensions.clone().filter(|(_, value)| value.is_numeric()).count();
        if numbers < 2 && !has_family && label.split(' ').all(|word| among(SIGN_OFF, word)) {
            return false;
        }
        if name.is_empty() || name == "0" {
            // Formulas that are filled down past the last section leave zeros and errors.
            let is_zero = |value: &Value| matches!(value, Value::Number(0.0, _));
            return numbers >= 2 && !dimensions.clone().all(|(_, value)| is_zero(value));
        }
        let standard = Standard::parse(&tidy(&name));
        standard.is_some_and(|standard| standard.is_complete())
            || has_family
            || dimensions.count() >= 2
            || values.iter().any(|(_, value)| value.as_text().is_none() || value.is_numeric())
    }

    fn read_note(&mut self, row: &'a Row) {
        let line = self.table.text_of(row);
        self.names.start_group(&line);
        match family::in_caption(&line) {
            Caption::Of(shown) => self.around = Some((shown, "a caption")),
            Caption::Mentions(shown) => {
                self.around = self.around.filter(|(own, _)| are_alike(own.family, shown.family));
            }
            Caption::OfOtherProduct => self.around = None,
            Caption::Silent => {}
        }
        self.rows.passed_over.push(row);
    }

    fn read_section(&mut self, row: &Row) {
        let first = self.columns.name.iter().find(|&&column| row.get(column).is_some());
        let column = first.or(self.columns.name.first()).copied().unwrap_or(0);
        let place = self.sheet.place_of(row.index, column);
        let beyond = |heads| row.cells.iter().find(|c| c.column >= heads && c.value.is_numeric());
        if let Some(extra) = self.table.fields.and_then(beyond) {
            let cause = "the row has more values than there are heads, so its columns cannot be \
                         told apart: put quotes round any decimal comma or thousands separator";
            return self.fault(&place.in_column(Some(extra.column)), cause);
        }
        let name = match self.names.read(row) {
            Ok(Some(name)) => name,
            Ok(None) => return self.fault(&place, "the row has dimensions but no designation"),
            Err(cause) => return self.fault(&place, cause),
        };
        let shown = match self.family(row, &name, Standard::parse(&name).and_then(|s| s.family)) {
            Ok(Some(shown)) => shown,
            Ok(None) => return self.rows.without_family.push(place),
            Err(fault) => return self.rows.faults.push(fault),
        };
        if self.is_cut_short(row, shown.family) {
            let cause = "the row has fewer values than the others, so its columns cannot be told \
                         apart: keep the separator of a value that is left out";
            return self.fault(&place, cause);
        }
        let coded = self.with_code_and_mass(row, &name, shown.family);
        let name = coded.or_else(|| self.with_code(&name, shown)).unwrap_or(name);
        let standard = Standard::parse(&name);
        if standard.as_ref().and_then(|name| name.family).is_some_and(Family::is_angle) {
            self.refuse_nominal_thickness(row);
        }
        let grades_column = self.columns.giving(Field::Grades).next().map(Column::index);
        let grades = self.grades(row);
        let numeric = self.columns.others.iter().filter(|column| column.field.kind().is_some());
        let needed = numeric.filter(|column| is_read(column, shown.family));
        let given = needed.filter_map(|column| self.number(row, column)).collect();
        let named = standard.as_ref().map(|name| named_sizes(name, shown.family, self.columns));
        self.rows.entries.push(Entry {
            named: named.unwrap_or_default(),
            place,
            name,
            standard,
            shown,
            grades,
            grades_column,
            given,
        });
    }

    /// One fault serves for the whole column.
    fn refuse_nominal_thickness(&mut self, row: &Row) {
        let thicknesses = self.columns.giving(Field::Dimension(Dimension::T));
        let given: Vec<&Column> = thicknesses.filter(|c| row.get(c.index()).is_some()).collect();
        if let [only] = given.as_slice()
            && only.is_nominal()
            && self.rows.faults.iter().all(|fault| fault.cause != NOMINAL)
        {
            self.fault(&self.sheet.place_of(row.index, only.index()), NOMINAL);
        }
    }

    /// Whether a value may have been left out of a line of text, so that the root radius has moved
    /// into another dimension's column.
    fn is_cut_short(&self, row: &Row, family: Family) -> bool {
        let root = self.columns.giving(Field::Dimension(Dimension::R1)).next();
        let Some(root) = root.filter(|root| family.is_flanged() && is_read(root, family)) else {
            return false;
        };
        let is_short = |row: &Row| row.fields == Some(root.index());
        let others = || self.table.rows.iter().take(50);
        is_short(row) && 2 * others().filter(|row| is_short(row)).count() < others().count()
    }

    fn fault(&mut self, place: &Place, cause: impl Into<String>) {
        self.rows.faults.push(Fault::new(place.clone(), cause));
    }

    fn grades(&mut self, row: &Row) -> Vec<String> {
        let mut grades = Vec::new();
        for column in self.columns.giving(Field::Grades) {
            match row.get(column.index()).filter(|value| !value.is_placeholder()) {
                None => {}
                Some(Value::Number(grade, _)) => grades.push(grade.to_string()),
                Some(Value::Text(list)) => grades.extend(grade::in_cell(list)),
                Some(other) => {
                    let cause = other.number(self.sheet.mark).err().map(|c| c.to_string());
                    let place = self.sheet.place_of(row.index, column.index());
                    self.fault(&place, format!("the grade {}", cause.unwrap_or_default()));
                }
            }
        }
        grades
    }

    fn number(&mut self, row: &Row, column: &'a Column) -> Option<Given<'a>> {
        let value = row.get(column.index()).or_else(|| self.names.part(column.index()))?;
        let field = column.field;
        let fraction =
            value.as_text().and_then(|text| inch_fraction(text, column.factor == Some(INCH)));
        if let (Some(inches), Field::Dimension(_)) = (fraction, field) {
            return Some(Given {
                column,
                printed: Printed::stored(inches, None),
                factor: Some(INCH),
            });
        }
        let cause = match value.number(self.sheet.mark) {
            Ok(None) => return None,
            Ok(Some((printed, ""))) => {
                return Some(Given { column, printed, factor: column.factor });
            }
            Ok(Some((printed, unit))) => match Unit::parse(unit) {
                Some(unit) if Some(unit.kind) == field.kind() => {
                    return Some(Given { column, printed, factor: Some(unit.factor) });
                }
                _ => format!("cannot be in {}", quoted(unit)),
            },
            Err(NotANumber::Error(_) | NotANumber::Uncalculated)
                if matches!(field, Field::Property(_)) =>
            {
                self.rows.unreadable.push(self.sheet.place_of(row.index, column.index()));
                return None;
            }
            Err(cause) => cause.to_string(),
        };
        let place = self.sheet.place_of(row.index, column.index());
        match field {
            Field::Dimension(d) => {
                self.fault(&place, format!("the {} {} {cause}", d.in_words(), d.name()));
                Some(Given {
                    column,
                    printed: Printed { value: f64::NAN, decimals: 0 },
                    factor: None,
                })
            }
            Field::Property(property) => {
                self.fault(&place, format!("{} {cause}", property.name()));
                None
            }
            _ => None,
        }
    }
}

/// Whether a family's rows have any use for a column.
fn is_read(column: &Column, family: Family) -> bool {
    use Dimension::*;
    let Field::Dimension(dimension) = column.field else { return (column.applies)(family) };
    let (needed, optional) = Dimension::of(family);
    let is_used = needed.contains(&dimension)
        || optional.contains(&dimension)
        || matches!(dimension, B2 | Tf2)
        || (matches!(dimension, Tf | Tw) && !family.is_flanged());
    is_used && (column.applies)(family)
}
