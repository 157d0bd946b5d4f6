//! The built-in sections. Their workbooks are in the clean form, and a test puts them through
//! every check, so here they are only copied out.

use std::collections::HashMap;
use std::path::Path;
use std::sync::OnceLock;

use rayon::prelude::*;

use super::field::Field;
use super::file;
use super::grid::{Row, Sheet, Value};
use super::loaded::{InputFile, Loaded};
use crate::fault::{Fault, Place};
use crate::section::designation::{self, Index, Standard};
use crate::section::{Dimensions, Family, Origin, Section};

pub const WORKBOOKS: [(&str, &[u8]); 3] = [
    ("open_sections.xlsx", include_bytes!("../../input_tables/open_sections.xlsx")),
    ("hollow_sections.xlsx", include_bytes!("../../input_tables/hollow_sections.xlsx")),
    ("bars.xlsx", include_bytes!("../../input_tables/bars.xlsx")),
];

static SHARED: OnceLock<Loaded> = OnceLock::new();

/// The built-in sections.
pub fn catalogue() -> Loaded {
    SHARED.get().cloned().unwrap_or_else(read)
}

/// The built-in sections, for as long as the program runs.
pub fn shared() -> &'static [Section] {
    // Reading uses the thread pool, so no other job of the pool may be left waiting on it.
    let loaded = SHARED.get().unwrap_or_else(|| {
        let loaded = read();
        SHARED.get_or_init(|| loaded)
    });
    &loaded.sections
}

/// The built-in section that a whole designation names, perhaps with its mass rounded.
pub fn named(name: &Standard, family: Family) -> Option<&'static Section> {
    static BY_SIZE: OnceLock<HashMap<String, Index<'static>>> = OnceLock::new();
    let serial_size = |name: &str, family| {
        let key = designation::key(name, Some(family));
        key.split([' ', '.']).take(2).collect::<String>()
    };
    let sections = shared();
    let by_size = BY_SIZE.get_or_init(|| {
        let mut groups: HashMap<String, Vec<&Section>> = HashMap::new();
        for section in sections {
            groups
                .entry(serial_size(&section.designation, section.family))
                .or_default()
                .push(section);
        }
        groups.into_iter().map(|(size, group)| (size, Index::new(group))).collect()
    });
    let coded = match name.family {
        Some(_) => name.clone(),
        None => Standard { family: Some(family), code_at: name.sizes.len(), ..name.clone() },
    };
    let typed = coded.is_complete().then(|| coded.to_string())?;
    by_size.get(&serial_size(&typed, family))?.find(&typed).ok()
}

fn read() -> Loaded {
    let read = |&(name, bytes): &(&str, &[u8])| {
        let book = file::embedded(bytes, &Place::file(Path::new(name)))?;
        let sheets: Result<Vec<_>, _> = book.sheets.par_iter().map(sections_on).collect();
        Ok((InputFile { name: name.to_owned(), sha256: book.sha256 }, sheets?))
    };
    let mut loaded = Loaded::default();
    for book in WORKBOOKS.par_iter().map(read).collect::<Vec<_>>() {
        match book {
            Ok((file, sheets)) => {
                loaded.files.push(file);
                loaded.sections.extend(sheets.into_iter().flatten());
            }
            Err(fault) => loaded.faults.push(fault),
        }
    }
    loaded
}

fn sections_on(sheet: &Sheet) -> Result<Vec<Section>, Fault> {
    let Some((heads, rows)) = sheet.rows.split_first() else { return Ok(Vec::new()) };
    let fields = heads.cells.iter().map(|cell| Field::try_from(cell.value.shown().into_owned()));
    let fields: Vec<Field> =
        fields.collect::<Result<_, _>>().map_err(|cause| Fault::new(sheet.place.clone(), cause))?;
    let read = |row: &Row| {
        let place = sheet.place_of(row.index, 0);
        section(row, &fields, &place).map_err(|cause| Fault::new(place, cause))
    };
    rows.par_iter().with_min_len(16).map(read).collect()
}

fn section(row: &Row, fields: &[Field], place: &Place) -> Result<Section, String> {
    let (mut name, mut family, mut grades) = ("", "", "");
    let (mut dimensions, mut supplied) = (Dimensions::default(), Vec::new());
    for cell in &row.cells {
        match (fields.get(cell.column as usize), &cell.value) {
            (Some(Field::Designation), Value::Text(text)) => name = text,
            (Some(Field::Family), Value::Text(text)) => family = text,
            (Some(Field::Grades), Value::Text(text)) => grades = text,
            (Some(&Field::Dimension(own)), &Value::Number(mm, _)) => dimensions.set(own, Some(mm)),
            (Some(&Field::Property(own)), &Value::Number(value, _)) => supplied.push((own, value)),
            _ => return Err("the row is not in the clean form".into()),
        }
    }
    let mut section = Section::new(name, family.parse()?, &dimensions)
        .map_err(|faults| faults.into_iter().map(|fault| fault.cause).collect::<String>())?;
    supplied.into_iter().for_each(|(property, value)| section.supply(property, value));
    section.grades = grades.split_whitespace().map(Into::into).collect();
    section.origin = Origin { place: place.clone(), ..Origin::default() };
    Ok(section)
}
