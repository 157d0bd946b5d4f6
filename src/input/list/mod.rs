//! Section lists in the clean form.

use super::field::Field;
use super::grid::Sheet;
use super::{Loaded, Options, Source, name};
use crate::fault::Fault;
use crate::section::designation::Standard;
use crate::section::{Dimension, Dimensions, Origin, Property, Section};

pub fn read(sheets: Vec<Sheet>, source: &Source, options: Options, loaded: &mut Loaded) {
    for sheet in &sheets {
        let Some((heads, rows)) = sheet.rows.split_first() else { continue };
        let fields: Vec<(Field, u32)> = (heads.cells.iter())
            .filter_map(|c| Some((Field::try_from(c.value.shown().into_owned()).ok()?, c.column)))
            .collect();
        let column = |field| fields.iter().find(|(own, _)| *own == field).map(|own| own.1);
        for row in rows {
            let text = |field| Some(row.get(column(field)?)?.shown());
            let number = |field| Some(row.get(column(field)?)?.number(sheet.mark).ok()??.0.value);
            let name = name::tidy(&text(Field::Designation).unwrap_or_default());
            let in_row = |d| Some((d, column(Field::Dimension(d))?));
            let origin = Origin {
                place: sheet.place_of(row.index, column(Field::Designation).unwrap_or(0)),
                grades_column: column(Field::Grades),
                dimension_columns: Dimension::ALL.into_iter().filter_map(in_row).collect(),
            };
            let family = text(Field::Family).and_then(|code| code.parse().ok());
            let family = family.or_else(|| Standard::parse(&name)?.family);
            let Some(family) = family.or(source.family).or(options.family) else {
                loaded.faults.push(Fault::new(origin.place, "nothing shows the family"));
                continue;
            };
            let given = |d| Some((d, number(Field::Dimension(d))?));
            let dimensions: Dimensions = Dimension::ALL.into_iter().filter_map(given).collect();
            match Section::new(&name, family, &dimensions) {
                Ok(mut section) => {
                    for property in Property::ALL {
                        if let Some(value) = number(Field::Property(property)) {
                            section.supply(property, value);
                        }
                    }
                    let grades = text(Field::Grades).unwrap_or_default();
                    section.grades = grades.split_whitespace().map(Into::into).collect();
                    loaded.sections.push(Section { origin, ..section });
                }
                Err(faults) => loaded.faults.extend(
                    faults
                        .into_iter()
                        .map(|f| Fault::new(origin.of_dimension(f.dimension), f.cause)),
                ),
            }
        }
    }
}
