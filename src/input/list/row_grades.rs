//! A row's grades, from its own cells or from the nearest thing that states some.

use super::columns::Columns;
use super::context::Context;
use super::family::{self, are_alike};
use super::meaning::is_beside_the_section;
use crate::fault::{Fault, Place};
use crate::input::field::Field;
use crate::input::grade;
use crate::input::grid::{Row, Value};
use crate::input::head::Head;
use crate::input::table::is_data;
use crate::input::text::{self, among};
use crate::section::designation::Standard;
use crate::section::{Dimension, Family};

/// A line with one of these words is about something other than the sections.
const FITTINGS: &str = "bolt bolts nut nuts weld electrode cleat cleats stiffener stiffeners \
                        gusset concrete reinforcement purlin purlins";
/// A line with one of these words mentions a grade, and may not mean that the sections are of it.
const HEDGES: &str = "available request order also except if only see other alternatively \
                      replaces replaced was were previously formerly not may can similar";
/// How many lines at the top of a sheet, and under a table, are searched for a general note.
const MOST_LINES: usize = 40;

/// Grades, and what gave them if the row did not.
type Found = (Vec<String>, Option<&'static str>);

/// What some text says of the grades.
struct Statement {
    grades: Vec<String>,
    by: &'static str,
    /// The family that it is about, if it names one.
    family: Option<Family>,
    /// Whether it surely gives the grades of the rows.
    is_firm: bool,
}

impl Statement {
    fn of(line: &str, by: &'static str) -> Option<Self> {
        let grades = grade::in_text(line);
        let words = if grades.is_empty() { return None } else { text::words(line) };
        let has = |list| words.iter().any(|word| among(list, word));
        let family = family::named_in_title(line).map(|shown| shown.family);
        (!has(FITTINGS)).then(|| Self { grades, by, family, is_firm: !has(HEDGES) })
    }

    /// A line that stands apart from the table, and so must say that it is about everything.
    fn general(line: &str) -> Option<Self> {
        let own = Self::of(line, "a note")?;
        let is_general =
            text::words(line).iter().any(|word| among("all steel steelwork material", word));
        Some(Self { is_firm: own.is_firm && is_general, ..own })
    }

    /// Whether it can be about a family. Tubes and open sections have different grades.
    fn concerns(&self, family: Family) -> bool {
        let is_hollow = |grade: &String| grade.starts_with('C');
        let suits = |grade: &String| {
            if family.is_hollow() { grade != "300" && grade != "400" } else { !is_hollow(grade) }
        };
        let is_tee_of =
            |own| matches!((own, family), (Family::UB, Family::BT) | (Family::UC, Family::CT));
        self.family.is_none_or(|own| are_alike(own, family) || is_tee_of(own))
            && self.grades.iter().any(suits)
    }
}

pub struct Grades<'a> {
    cx: Context<'a>,
    columns: &'a Columns,
    caption: Option<Statement>,
    /// Nearest first.
    around: Vec<Statement>,
    /// What the grade column last held.
    above: Option<Statement>,
    /// Unread columns that hold nothing but the numbers of grades.
    numbered: Vec<u32>,
}

impl<'a> Grades<'a> {
    pub fn new(cx: Context<'a>, columns: &'a Columns) -> Self {
        let (sheet, table) = (cx.sheet, cx.table);
        let mut around: Vec<Statement> =
            table.titles().filter_map(|title| Statement::of(&title, "the title")).collect();
        let over_names = table.heads.iter().filter(|head| columns.name.contains(&head.column));
        around.extend(over_names.filter_map(|head| Statement::of(&head.lines.join(" "), "a head")));
        let top = sheet.rows.iter().take_while(|row| !is_data(row)).take(MOST_LINES);
        let is_heads = |row: &&Row| row.cells.len() > 3;
        let notes =
            table.notes().iter().copied().take(MOST_LINES).chain(top.filter(|row| !is_heads(row)));
        around.extend(notes.filter_map(|row| Statement::general(&table.text_of(row))));
        let stem = cx.source.path.file_stem().unwrap_or_default().to_string_lossy();
        let names = sheet.place.sheet.as_deref().map(|name| (name, "the sheet's name"));
        for (name, by) in names.into_iter().chain([(&*stem, "the file's name")]) {
            around.extend(Statement::of(name, by).or_else(|| after_family(cx, name, by)));
        }
        Self { cx, columns, caption: None, around, above: None, numbered: numbered(cx, columns) }
    }

    pub fn take_caption(&mut self, line: &str) {
        let own = Statement::of(line, "a caption");
        if own.is_some() || matches!(family::in_caption(line), family::Caption::Of(_)) {
            self.caption = own;
        }
    }

    /// Empty where nothing gives any. `in_name` are those in its designation.
    pub fn of(
        &mut self,
        row: &Row,
        in_name: Vec<String>,
        family: Family,
        place: &Place,
        warnings: &mut Vec<Fault>,
    ) -> Result<Found, Fault> {
        let mut own = self.in_column(row)?;
        let number = |grade: &String| grade::bare(grade).trim_start_matches('C').to_owned();
        if self.is_by_plate()
            && own.iter().any(|grade| Some(number(grade)) != own.first().map(number))
        {
            let cause = format!(
                "the plates are of Grades {}, and all are taken as the weaker",
                own.join(" and ")
            );
            warnings.push(Fault::new(place.clone(), cause));
            own = own.into_iter().min_by_key(number).into_iter().collect();
        }
        if !own.is_empty() {
            let grades = own.iter().map(|grade| grade::bare(grade)).collect();
            self.above = Some(Statement {
                grades,
                by: "the row above",
                family: Some(family),
                is_firm: false,
            });
            let is_listed = |named: &String| own.iter().any(|grade| number(grade) == number(named));
            let other = in_name.iter().find(|named| !is_listed(named));
            warnings.extend(other.filter(|_| !self.cx.options.has_grades).map(|named| {
                let cause =
                    format!("the name says Grade {named}, but the row lists {}", own.join(" and "));
                Fault::new(place.clone(), cause)
            }));
            return Ok((own, None));
        }
        if in_name.is_empty() && !self.cx.source.grades.is_empty() {
            return Ok((self.cx.source.grades.clone(), Some("the job")));
        }
        let named =
            Statement { grades: in_name, by: "the designation", family: None, is_firm: true };
        let mut in_row: Vec<Statement> =
            self.columns.spare.iter().filter_map(|head| in_cell(head, row)).collect();
        in_row.extend(self.numbered.iter().filter_map(|&column| {
            let grades = vec![row.get(column)?.shown().into_owned()];
            Some(Statement { grades, by: "an unread column", family: None, is_firm: false })
        }));
        let others = in_row
            .iter()
            .chain(&self.caption)
            .chain(&self.around)
            .chain(&self.above)
            .filter(|own| own.concerns(family));
        let all: Vec<&Statement> =
            [&named].into_iter().filter(|own| !own.grades.is_empty()).chain(others).collect();
        let mut warn = |statement: &Statement, verb: &str, why: &str| {
            let (by, grades) = (statement.by, statement.grades.join(" and "));
            let usual = family.default_grades().join(" and ");
            let cause =
                format!("{by} {verb} Grade {grades}, {why}: the values are for Grade {usual}");
            let remedy =
                "Choose the grades with `--grade`, or define one under `[custom_grades]` in a job.";
            warnings.extend(
                (!self.cx.options.has_grades)
                    .then(|| Fault::new(place.clone(), cause).remedied(remedy)),
            );
        };
        if let Some(firm) = all.iter().find(|statement| statement.is_firm) {
            let is_known = |grade: &&String| self.cx.options.engine.has_grade(family, grade);
            let known: Vec<String> = firm.grades.iter().filter(is_known).cloned().collect();
            if !known.is_empty() {
                return Ok((known, Some(firm.by)));
            }
            warn(firm, "gives", &format!("which this edition does not have for family {family}"));
        } else if let Some(weak) = all.iter().find(|statement| is_below_usual(statement, family)) {
            warn(weak, "mentions", "which may be this section's");
        }
        Ok((Vec::new(), None))
    }

    /// Whether the grade columns are each a plate's, and not a choice of grades.
    fn is_by_plate(&self) -> bool {
        let mut heads = self
            .columns
            .giving(Field::Grades)
            .map(|column| text::words(&column.head.lines.join(" ")));
        heads.any(|words| words.iter().any(|word| word == "web"))
    }

    fn in_column(&self, row: &Row) -> Result<Vec<String>, Fault> {
        let mut grades = Vec::new();
        for column in self.columns.giving(Field::Grades) {
            match row.get(column.index()).filter(|value| !value.is_placeholder()) {
                None => {}
                Some(Value::Number(grade, _)) => grades.push(grade.to_string()),
                Some(Value::Text(list)) => grades.extend(grade::in_cell(list)),
                Some(other) => {
                    let cause =
                        other.number(self.columns.mark).err().map(|cause| cause.to_string());
                    let place = self.cx.sheet.place_of(row.index, column.index());
                    return Err(Fault::new(
                        place,
                        format!("the grade {}", cause.unwrap_or_default()),
                    ));
                }
            }
        }
        Ok(grades)
    }
}

/// What a cell that is not read says, such as "RHS (Grade 350)" under "Group".
fn in_cell(head: &Head, row: &Row) -> Option<Statement> {
    let value = row.get(head.column)?;
    let label = head.label().to_lowercase();
    let is_of_steel =
        among("steel quality spec specification gr gr. mat mat. matl strength", &label);
    if !is_of_steel && (value.is_numeric() || among("mark id ref grid item code drawing", &label)) {
        return None;
    }
    let lead = if is_of_steel { "grade" } else { label.trim_end_matches("grade") };
    Statement::of(&format!("{lead} {}", value.shown()), "its row")
}

/// None while a dimension has no column, since a width may be 250 too.
fn numbered(cx: Context, columns: &Columns) -> Vec<u32> {
    let is_whole =
        columns.has(Dimension::D) && (columns.has(Dimension::B) || columns.has(Dimension::T));
    let rows = || cx.table.body.iter().take(MOST_LINES);
    let is_numbered = |head: &&Head| {
        let is_repeat = |row: &&Row| {
            columns.others.iter().any(|own| row.get(own.index()) == row.get(head.column))
        };
        let mut values = rows().filter_map(|row| row.get(head.column));
        is_whole
            && head.unit.is_none()
            && !is_beside_the_section(head)
            && values.all(|value| grade::is_number_of_one(&value.shown()))
            && !rows().all(is_repeat)
    };
    columns.spare.iter().filter(is_numbered).map(|head| head.column).collect()
}

/// The 450 of a sheet named `RHS 450`, unless it is the size of the sections there.
fn after_family(cx: Context, name: &str, by: &'static str) -> Option<Statement> {
    let grade = grade::after_family(name)?;
    let is_size = |row: &&Row| {
        let texts = row.cells.iter().filter_map(|cell| cell.value.as_text());
        let mut sizes = texts.filter_map(|text| Some(Standard::parse(text)?.sizes.first()?.value));
        sizes.next().is_none_or(|size| size.to_string() == grade)
    };
    let family = family::named_in(name).map(|shown| shown.family);
    let is_grade = !cx.table.body.iter().all(is_size);
    is_grade.then(|| Statement { grades: vec![grade.clone()], by, family, is_firm: true })
}

fn is_below_usual(statement: &Statement, family: Family) -> bool {
    let number = |grade: &str| grade.trim_start_matches(char::is_alphabetic).parse::<u32>().ok();
    let usual = family.default_grades().first().and_then(|grade| number(grade));
    statement.grades.iter().filter_map(|grade| number(grade)).any(|own| Some(own) < usual)
}
