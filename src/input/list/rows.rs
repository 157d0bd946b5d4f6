//! Sorts a table's rows into sections and notes, and finds who each section is.

use super::columns::Columns;
use super::context::Context;
use super::designations;
use super::entry::Entry;
use super::family::{self, Shown};
use super::row_family::Families;
use super::row_grades::Grades;
use crate::fault::{Fault, Place};
use crate::input::field::Field;
use crate::input::grade;
use crate::input::grid::{Row, Value};
use crate::input::name::{Names, tidy};
use crate::input::text::{self, among};
use crate::section::designation::Standard;
use crate::section::{Dimension, Family};

const TOTALS: &str = "total totals sum subtotal average mean min max count";
/// The labels of a title block beneath a list.
const SIGN_OFF: &str = "rev revision date page sheet job project no source note notes prepared \
                        designed drawn checked approved updated by";

/// What a table's rows hold.
#[derive(Default)]
pub struct Rows<'a> {
    pub entries: Vec<Entry<'a>>,
    pub faults: Vec<Fault>,
    /// The designation, and its cell, of each row whose family nothing shows.
    pub without_family: Vec<(String, Place)>,
    /// Notes, captions, totals, and the rows that the job leaves out.
    pub passed_over: Vec<&'a Row>,
}

/// Fails once it has met more than `most` sections.
pub fn read<'a>(cx: Context<'a>, columns: &Columns, most: usize) -> Result<Rows<'a>, Place> {
    let (families, grades) = (Families::new(cx, columns), Grades::new(cx, columns));
    let names = Names::new(columns.name.clone());
    let mut reader = Reader { cx, columns, families, grades, names, rows: Rows::default() };
    let mut met = 0;
    for &row in &cx.table.rows {
        if cx.source.skips(row.index) {
            reader.rows.passed_over.push(row);
        } else if reader.is_section(row) {
            met += 1;
            if met > most {
                return Err(cx.sheet.place.clone());
            }
            if let Err(fault) = reader.read_section(row) {
                reader.rows.faults.push(fault);
            }
        } else if cx.table.is_in(row) {
            reader.read_note(row);
        }
    }
    Ok(reader.rows)
}

/// Whether a row has numbers that could be a depth, a width and two thicknesses in mm.
pub fn may_hold_sizes(row: &Row) -> bool {
    let numbers = row.cells.iter().filter_map(|cell| cell.value.number(Default::default()).ok()?);
    let values: Vec<f64> = numbers.map(|(printed, _)| printed.value).collect();
    let count = |least, most| values.iter().filter(|value| (least..most).contains(*value)).count();
    count(70.0, 4000.0) >= 2 && count(3.0, 70.0) >= 2
}

/// Whether a section's whole line has gone into one cell, as it may when it is pasted.
fn is_run_together(text: &str) -> bool {
    let words: Vec<&str> = text.split(' ').collect();
    let numbers = words.iter().rev().take_while(|word| word.parse::<f64>().is_ok()).count();
    let is_name = |count: usize| {
        Standard::parse(&words[..count].join(" ")).is_some_and(|name| name.family.is_some())
    };
    numbers >= 3 && is_name(words.len() - numbers)
}

struct Reader<'a, 'c> {
    cx: Context<'a>,
    columns: &'c Columns,
    families: Families<'c>,
    grades: Grades<'c>,
    names: Names,
    rows: Rows<'a>,
}

impl<'a> Reader<'a, '_> {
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
        let standard = Standard::parse(&tidy(grade::split_name(&name).0));
        let is_mistyped = || {
            let is_short = name.split(' ').count() <= 3 && grade::in_text(&name).is_empty();
            self.columns.are_bare() && is_short && family::in_sized_name(&name).is_some()
        };
        let has_unread_sizes = self.columns.lengths() < 2 && may_hold_sizes(row);
        standard.map_or_else(is_mistyped, |standard| standard.is_complete())
            || has_unread_sizes
            || is_run_together(&name)
            || has_family
            || dimensions.count() >= 2
            || values.iter().any(|(_, value)| value.as_text().is_none() || value.is_numeric())
    }

    fn read_note(&mut self, row: &'a Row) {
        let line = self.cx.table.text_of(row);
        self.names.start_group(&line);
        self.families.take_caption(&line);
        self.grades.take_caption(&line);
        self.rows.passed_over.push(row);
    }

    fn read_section(&mut self, row: &'a Row) -> Result<(), Fault> {
        let first = self.columns.name.iter().find(|&&column| row.get(column).is_some());
        let column = first.or(self.columns.name.first()).copied().unwrap_or(0);
        let place = self.cx.sheet.place_of(row.index, column);
        let fault = |cause: &str| Fault::new(place.clone(), cause);
        let beyond = |heads| row.cells.iter().find(|c| c.column >= heads && c.value.is_numeric());
        if let Some(extra) =
            self.cx.table.fields.filter(|_| !self.columns.are_bare()).and_then(beyond)
        {
            let cause = "the row has more values than there are heads, so its columns cannot be \
                         told apart: put quotes round any decimal comma or thousands separator";
            return Err(Fault::new(place.in_column(Some(extra.column)), cause));
        }
        let typed = self.names.read(row).map_err(|cause| fault(&cause))?;
        let typed = typed.ok_or_else(|| fault("the row has dimensions but no designation"))?;
        let (name, own_grades) = grade::split_name(&typed);
        let name = if name == typed { typed.clone() } else { tidy(name) };
        let mut warnings = Vec::new();
        let Some((shown, family_by)) = self.families.of(row, &name, &place, &mut warnings)? else {
            self.rows.without_family.push((name, place));
            return Ok(());
        };
        if self.is_cut_short(row, shown.family) {
            return Err(fault(
                "the row has fewer values than the others, so its columns cannot be told apart: \
                 keep the separator of a value that is left out",
            ));
        }
        let coded = self.with_code_and_mass(row, &name, shown.family);
        let name = coded.or_else(|| self.with_code(&name, shown)).unwrap_or(name);
        let mut namesake = designations::namesake(&name, shown);
        let name = self.mark(row).filter(|_| namesake.is_none()).unwrap_or(name);
        // A code that we added makes no promise: the sizes may be a foreign mill's.
        namesake.iter_mut().for_each(|own| own.is_promised &= family_by.is_none());
        let (grades, grades_by) =
            self.grades.of(row, own_grades, shown.family, &place, &mut warnings)?;
        let carried = self.columns.name.iter().filter(|&&column| row.get(column).is_none());
        let carried =
            carried.filter_map(|&column| Some((column, self.names.part(column)?.clone())));
        self.rows.entries.push(Entry {
            row,
            carried: carried.collect(),
            standard: Standard::parse(&name),
            grades_column: self.columns.giving(Field::Grades).next().map(|column| column.index()),
            place,
            name,
            namesake,
            shown,
            family_by,
            grades,
            grades_by,
            warnings,
        });
        Ok(())
    }

    /// A name such as `UB-101-2` or `2 UB 3`, as it is typed. It only looks like a designation.
    fn mark(&self, row: &Row) -> Option<String> {
        let [column] = self.columns.name[..] else { return None };
        let typed =
            row.get(column)?.as_text().filter(|text| !text.contains(['x', 'X', '×', '*']))?;
        let name =
            Standard::parse(typed).filter(|name| name.is_complete() || name.family.is_none())?;
        let is_small = name.sizes.len() > 1 && name.sizes.first()?.value < 20.0;
        (is_small || name.code_at == 0 && typed.contains(['-', '_'])).then(|| typed.to_owned())
    }

    /// Whether a value may have been left out of a line of text, so that the root radius has moved
    /// into another dimension's column.
    fn is_cut_short(&self, row: &Row, family: Family) -> bool {
        let root = self.columns.giving(Field::Dimension(Dimension::R1)).next();
        let Some(root) = root.filter(|root| family.is_flanged() && root.serves(family)) else {
            return false;
        };
        let is_short = |row: &Row| row.fields == Some(root.index());
        let others = || self.cx.table.rows.iter().take(50);
        is_short(row) && 2 * others().filter(|row| is_short(row)).count() < others().count()
    }

    /// A bare `610` under "Size", with its family and its mass in other columns, is a 610UB125.
    fn with_code_and_mass(&self, row: &Row, name: &str, family: Family) -> Option<String> {
        name.parse::<u16>().ok().filter(|&size| size >= 50 && family.is_flanged())?;
        let head = self.cx.table.heads.iter().find(|head| self.columns.name == [head.column])?;
        text::words(head.label()).iter().find(|word| *word == "size")?;
        let mass = self.columns.giving(Field::Mass).find_map(|column| row.get(column.index()));
        let sized = Standard::parse(&format!("{name}{family}"))?;
        if sized.is_complete() {
            return Some(sized.to_string());
        }
        let whole = Standard::parse(&format!("{sized}{}", mass?.shown()))?;
        Some(whole.in_catalogue_form().to_string())
    }

    /// `100 | 50 | 3` on a sheet of RHS is a 100x50x3.0RHS.
    fn with_code(&self, name: &str, shown: Shown) -> Option<String> {
        let is_pieced = self.columns.name.len() > 1 && !shown.family.is_flanged();
        let sizes = Standard::parse(name).filter(|name| is_pieced && name.family.is_none())?;
        let is_unequal = matches!(*sizes.sizes, [d, b, _] if d.value != b.value);
        let family = if shown.is_any_angle && is_unequal { Family::UA } else { shown.family };
        let coded = Standard { family: Some(family), code_at: sizes.sizes.len(), ..sizes };
        coded.is_complete().then(|| coded.in_catalogue_form().to_string())
    }
}
