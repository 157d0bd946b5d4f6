//! A reading as the lines of a job. Built as they stand, they give the same sections.

use super::model::{ColumnReading, Reading, Role, TableReading};
use crate::input::field::Field;
use crate::input::text::{counted, listed, quoted};

const MOST_ITEMS: usize = 40;
/// The column where comments start.
const MARGIN: usize = 34;

/// A text as TOML spells it.
pub fn toml_text(text: &str) -> String {
    toml::Value::from(text).to_string()
}

impl Reading {
    /// A `[[workbooks]]` entry for each table. `path` is the file as seen from the job.
    pub fn as_job(&self, path: &str) -> String {
        let entry = format!("[[workbooks]]\npath = {}", toml_text(path));
        let mut blocks: Vec<String> =
            self.tables.iter().map(|table| table.lines(&entry).join("\n")).collect();
        if blocks.is_empty() {
            blocks.push(entry);
        }
        let sheets: Vec<String> = self.other_sheets.iter().map(|name| quoted(name)).collect();
        let others = [("sheets that hold no list", &sheets), ("rows in no list", &self.other_rows)];
        let others = others.into_iter().filter(|(_, all)| !all.is_empty());
        let others =
            others.map(|(kind, all)| format!("# Passed over, {kind}: {}", listed(all, MOST_ITEMS)));
        let remarks =
            self.remarks.iter().map(|remark| format!("# Note: {}", remark.line(MOST_ITEMS)));
        blocks.extend(others.chain(remarks).reduce(|all, line| format!("{all}\n{line}")));
        blocks.join("\n\n") + "\n"
    }
}

impl TableReading {
    fn lines(&self, entry: &str) -> Vec<String> {
        let mut lines =
            vec![format!("# {}, in {}", counted(self.sections, "section"), self.extent)];
        lines.extend(
            self.remarks.iter().map(|remark| format!("# Note: {}", remark.line(MOST_ITEMS))),
        );
        lines.push(entry.to_owned());
        lines.extend(self.place.sheet.as_ref().map(|name| format!("sheet = {}", toml_text(name))));
        if let Some(cell) = self.place.cell_name().filter(|_| !self.is_alone) {
            lines.push(commented(format!("table = {}", toml_text(&cell)), "its first cell"));
        }
        if let Some((first, last)) = self.head_rows {
            let rows = if first == last { first.to_string() } else { format!("[{first}, {last}]") };
            lines.push(commented(format!("#header_row = {rows}"), "as found"));
        }
        if let Some(family) = &self.family {
            let line = format!("family = \"{}\"", family.value);
            lines.push(commented(line, &format!("from {}", family.by)));
        }
        lines.push(match &self.grades {
            Some(grades) => {
                let line = format!("grades = {}", toml::Value::from(grades.value.clone()));
                commented(line, &format!("from {}", grades.by))
            }
            None => commented("#grades = [\"300\"]".into(), "for rows that give none"),
        });
        let shared = self.inferred_length();
        let unit = |unit| commented(format!("units.dimensions = {}", toml_text(unit)), "inferred");
        lines.extend(shared.map(unit));
        lines.extend(self.columns.iter().flat_map(|column| column.lines(shared.is_some())));
        if !self.other_rows.is_empty() {
            lines.push(format!("# Rows with no section: {}", listed(&self.other_rows, MOST_ITEMS)));
        }
        lines
    }

    /// The one unit of all the dimensions, if none of them states it.
    fn inferred_length(&self) -> Option<&str> {
        let mut units = self.columns.iter().filter_map(|column| match &column.role {
            Role::Gives { field, unit, is_unit_inferred, .. } if field.is_length() => {
                Some(is_unit_inferred.then_some(unit.as_str()))
            }
            _ => None,
        });
        units.next()?.filter(|&first| units.all(|other| other == Some(first)))
    }
}

impl ColumnReading {
    fn lines(&self, has_shared_length: bool) -> Vec<String> {
        let name = self.name();
        match &self.role {
            Role::Unread => vec![format!("# {name} is not read")],
            Role::Fits { quantity, rows, tried } => {
                vec![format!("# {name} fits {quantity} in {rows} of the {tried} rows tried")]
            }
            Role::Gives { field, is_sole, unit, is_unit_inferred } => {
                let unit_said =
                    if unit.is_empty() { String::new() } else { format!(", in {unit}") };
                let field_name = field.name();
                if !is_sole {
                    let share =
                        if *field == Field::Designation { "a part of the" } else { "some rows'" };
                    return vec![format!("# {name} gives {share} {field_name}{unit_said}")];
                }
                let line = format!("columns.{field_name} = {}", toml_text(&self.key));
                let unit = format!("units.{field_name} = {}", toml_text(unit));
                match *is_unit_inferred && !(has_shared_length && field.is_length()) {
                    true => vec![commented(line, &name), commented(unit, "inferred")],
                    false => vec![commented(line, &(name + &unit_said))],
                }
            }
        }
    }
}

fn commented(line: String, comment: &str) -> String {
    format!("{line:MARGIN$} # {comment}")
}
