//! Which column gives which field, as far as the heads and the job can tell.

use std::collections::BTreeSet;

use super::columns::{Column, Columns};
use super::in_context::{by_convention, in_context};
use super::meaning::{self, Meaning, Sense, USUAL, WEAK};
use super::{designations, family, hints, name_columns};
use crate::fault::Fault;
use crate::input::field::Field;
use crate::input::grid::{Row, Sheet, Value};
use crate::input::head::Head;
use crate::input::source::Source;
use crate::input::table::{Table, has_designation};
use crate::section::Dimension;
use crate::section::designation::Standard;

/// How many rows are looked at to tell what a column holds.
const SAMPLE: usize = 50;
/// Every row is searched for each column, so their number is bounded.
const MOST_COLUMNS: usize = 200;

pub fn columns(sheet: &Sheet, table: &Table, source: &Source) -> Result<Columns, Fault> {
    let has_values = |row: &&Row| {
        let has_number = row.cells.len() > 1 && row.cells.iter().any(|c| c.value.is_numeric());
        has_number && !row.counts_columns() || !table.is_known && has_designation(row)
    };
    let sample: Vec<&Row> = table.rows.iter().copied().filter(has_values).take(SAMPLE).collect();
    let hinted = hints::columns(sheet, table, source)?;
    let mut ignored = hints::ignored(sheet, table, source)?;
    let sense = |head| by_convention(head, &table.heads).or_else(|| meaning::read(head));
    let senses: Vec<(&Head, Sense)> =
        table.heads.iter().filter_map(|head| Some((head, sense(head)?))).collect();
    if senses.len() > MOST_COLUMNS {
        let cause =
            format!("more than {MOST_COLUMNS} heads of one table name a dimension or property");
        return Err(Fault::new(sheet.place.clone(), cause));
    }
    let is_free = |head: &Head| {
        hinted
            .iter()
            .map(|column| &column.head)
            .chain(&ignored)
            .all(|own| own.column != head.column)
    };
    let mut all = Vec::new();
    for (head, sense) in senses.iter().filter(|(head, _)| is_free(head)) {
        if let Meaning::Conflict(worded, lettered) = sense.meaning {
            let (worded, lettered) = (worded.in_words(), lettered.in_words());
            let cause = format!(
                "the head says {worded} in words, but its symbol is that of the {lettered}"
            );
            return Err(Fault::new(sheet.place_of(head.row, head.column), cause));
        }
        all.extend(in_context(head, sense, &senses));
    }
    sort_out_text_columns(&mut all, &hinted, &sample);
    drop_columns_of_words(&mut all, &sample);
    let displaced = all.extract_if(.., |column| source.columns.contains_key(&column.field));
    ignored.extend(displaced.map(|column| column.head));
    all.extend(hinted);

    let (names, mut others): (Vec<Column>, Vec<Column>) =
        all.into_iter().partition(|column| column.field == Field::Designation);
    let name = name_columns::find(table, &names, &others, &sample);
    let ranks: Vec<(Field, u8)> = others.iter().map(|c| (c.field, c.rank)).collect();
    let is_best = |c: &Column| ranks.iter().all(|&(field, r)| field != c.field || r <= c.rank);
    others.retain(|column| column.rank >= USUAL || is_best(column));
    others.iter_mut().for_each(|column| column.take_stated_unit(source.units.of(column.field)));
    let is_read = |head: &Head| {
        name.contains(&head.column) || others.iter().any(|column| column.index() == head.column)
    };
    ignored.retain(|head| !is_read(head));
    let is_spare =
        |head: &Head| !is_read(head) && ignored.iter().all(|own| own.column != head.column);
    let spare = every_column(table).filter(is_spare).take(MOST_COLUMNS).collect();
    let spells_sizes = table.heads.iter().any(meaning::spells_sizes);
    Ok(Columns { name, others, spare, ignored, mark: sheet.mark, spells_sizes, may_borrow: false })
}

/// The heads, then an empty one for each other column that holds a number.
fn every_column(table: &Table) -> impl Iterator<Item = Head> {
    let headed: BTreeSet<u32> = table.heads.iter().map(|head| head.column).collect();
    let cells = table.body.iter().flat_map(|row| &row.cells);
    let unheaded: BTreeSet<u32> = cells
        .filter(|cell| table.span.contains(&cell.column) && !headed.contains(&cell.column))
        .filter(|cell| cell.value.is_numeric())
        .map(|cell| cell.column)
        .collect();
    let row = table.body.first().map_or(0, |row| row.index);
    let unheaded = unheaded.into_iter().map(move |column| Head { column, row, ..Head::default() });
    table.heads.iter().cloned().chain(unheaded)
}

/// "Designation", "Type" and "Material" mean different things in different offices, so what the
/// column holds decides.
fn sort_out_text_columns(all: &mut Vec<Column>, hinted: &[Column], sample: &[&Row]) {
    let has_digit = |text: &str| text.contains(|c: char| c.is_ascii_digit());
    let is_family = |text: &str| !has_digit(text) && family::named_in(text).is_some();
    let is_shape = |text: &str| {
        text.len() == 1 && !has_digit(text) || text.starts_with("I/") || is_family(text)
    };
    let names =
        all.iter().chain(hinted).filter(|column| column.field == Field::Designation).count();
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
            (Field::Designation, _)
                if names > 1
                    && column.head.label().eq_ignore_ascii_case("shape")
                    && mostly(&is_shape) =>
            {
                return false;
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
        Field::InsideRadius | Field::WebDepth | Field::Strength(_) => !is_flags(column),
        // A mill heads its designations with the unit of the mass that ends them.
        Field::Mass => !values(column.index()).any(|value| designations::whole(value).is_some()),
        Field::Property(_) => !is_flags(column) || column.head.label().len() > 1,
        _ => true,
    });
}
