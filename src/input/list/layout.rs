//! What marks a table as a section list, for the search in `input::table`.

use std::borrow::Cow;

use super::meaning::{self, Meaning};
use super::{designations, hints};
use crate::input::field::Field;
use crate::input::grid::{Row, Sheet};
use crate::input::head::{Head, is_units_row};
use crate::input::source::Source;
use crate::input::table::{self, Caller, Layout, Role, has_designation, is_data, is_wordy};
use crate::input::text::among;
use crate::input::unit::Unit;
use crate::section::Dimension;

/// Recognises section lists, with the job's hints.
struct Lists<'a>(&'a Source);

/// The parts of a sheet. Rows and columns that the job names are those of the whole sheet.
pub fn parts<'a>(sheet: &'a Sheet, source: &Source) -> Vec<Cow<'a, Sheet>> {
    if source.header_row.is_some() || source.lays_out() && source.table.is_none() {
        return vec![Cow::Borrowed(sheet)];
    }
    table::parts(sheet, &Lists(source))
}

/// The sheet turned, if that gives a list, even of one section.
pub fn turned(sheet: &Sheet, source: &Source) -> Vec<Sheet> {
    table::turned(sheet, &Lists(source))
}

pub fn of<'a>(sheet: &'a Sheet, source: &Source) -> Layout<'a> {
    let rows = sheet.rows.as_slice();
    if let Some(stated) = source.header_row {
        let (first, last) = stated.first_and_last();
        let start = rows.partition_point(|row| row.index.saturating_add(1) < first);
        return table::under(sheet, start..rows.partition_point(|row| row.index < last));
    }
    let mut found = table::find(sheet, &Lists(source)).joined();
    if !source.lays_out() || source.table.is_some() {
        return found;
    }
    found.retain(|table| table.is_known);
    if found.tables.is_empty() {
        // The job names the columns, so the heads need not be understood.
        let end = rows.iter().position(is_data).unwrap_or(rows.len());
        return table::under(sheet, end.saturating_sub(1)..end);
    }
    found
}

impl Caller for Lists<'_> {
    fn role(&self, row: &Row) -> Option<Role> {
        if self.is_head_row(row) {
            return Some(Role::Heads);
        }
        let is_named = match row.cells.as_slice() {
            [only] => designations::whole(&only.value).is_some(),
            _ => has_designation(row),
        };
        (is_data(row) || is_named).then_some(Role::Values)
    }

    /// Two dimensions make a section list. So does one thickness beside a designation, which
    /// gives a tube's or an angle's other sizes.
    fn knows(&self, heads: &[Head]) -> bool {
        heads.iter().filter(|head| self.is_dimension(head)).count() >= 2
            || heads.iter().any(meaning::spells_sizes)
            || (gives(heads, Dimension::T) && heads.iter().any(meaning::is_under_name))
            || is_of_bars(heads)
    }

    fn is_name(&self, head: &Head) -> bool {
        // Where sections run across, the corner says what is beneath it, and stands before the names.
        let is_corner =
            head.lines.iter().any(|line| among("property parameter", &line.to_lowercase()));
        // Among dimensions, ID is an inside diameter.
        is_corner || head.label() != "ID" && meaning::is_under_name(head)
    }

    fn may_be_heads(&self, row: &Row) -> bool {
        let mut lines = row.cells.iter().filter_map(|cell| cell.value.as_text());
        // Alone in its row, a line is a title or a caption unless it is one word or an axis.
        let is_group = || {
            let words = crate::input::text::words(&row.text());
            let is_part =
                |word: &String| ["flange", "web", "thickness", "axis"].contains(&word.as_str());
            row.cells.len() > 1 || (words.len() <= 3 && words.iter().any(is_part))
        };
        let is_ours = |line| meaning::could_be_head(Unit::split_from(line).0);
        let is_units = is_units_row(row) && !is_data(row) && !has_designation(row);
        is_units || is_wordy(row) && lines.any(is_ours) && is_group()
    }

    fn stands_alone(&self, heads: &[Head]) -> bool {
        let has_thickness =
            [Dimension::T, Dimension::Tf, Dimension::Tw].into_iter().any(|t| gives(heads, t));
        gives(heads, Dimension::D) && (has_thickness || is_of_bars(heads))
    }
}

impl Lists<'_> {
    fn is_dimension(&self, head: &Head) -> bool {
        let meaning = meaning::read(head).map(|reading| reading.meaning);
        // A table that the job picks by its cell is found as it would be without the job.
        let is_hinted = |hint: &String| self.0.table.is_none() && hints::is_titled(head, hint);
        matches!(meaning, Some(Meaning::Field(Field::Dimension(_)) | Meaning::Conflict(..)))
            || self.0.columns.values().any(is_hinted)
    }

    /// Whether two or more of the row's cells, each taken alone, are heads of ours.
    fn is_head_row(&self, row: &Row) -> bool {
        // Heads may include numbers, such as grades, but a section's row has stray letters too.
        let has_numbers = is_data(row);
        let texts = row.cells.iter().filter(|cell| !cell.value.is_numeric());
        let texts: Vec<&str> = texts.filter_map(|cell| cell.value.as_text()).collect();
        let needed = if has_numbers { 3 } else { 2 };
        let is_ours = |text: &&&str| {
            let head = Head { lines: vec![Unit::split_from(text).0.to_owned()], ..Head::default() };
            self.is_dimension(&head) || (!has_numbers && meaning::read(&head).is_some())
        };
        texts.len() > needed - usize::from(!has_numbers)
            && texts.iter().filter(is_ours).nth(needed - 1).is_some()
            && !has_designation(row)
    }
}

/// A round or square bar has one size, so its list has that and no head that is not ours.
fn is_of_bars(heads: &[Head]) -> bool {
    gives(heads, Dimension::D)
        && heads.iter().any(meaning::is_under_name)
        && heads.iter().all(|head| meaning::read(head).is_some())
}

fn gives(heads: &[Head], dimension: Dimension) -> bool {
    heads.iter().filter_map(meaning::read).any(|head| head.meaning == meaning::dimension(dimension))
}
