//! A table's rows, each a member's, a caption, or named as passed over.

use std::collections::HashSet;
use std::sync::{Arc, OnceLock};

use super::columns::Column;
use super::heads::{self, Meaning};
use super::remarks::Remarks;
use crate::fault::{Fault, Place};
use crate::input::grade;
use crate::input::grid::{Row, Sheet, Value};
use crate::input::table::{Table, has_designation};
use crate::input::text::{among, counted, listed, quoted};

/// What the rows under one title or caption share.
pub struct Origin {
    pub sheet: Place,
    /// Those of the nearest caption or title.
    pub grades: Vec<String>,
}

pub struct MemberRow<'a> {
    pub row: &'a Row,
    pub origin: Arc<Origin>,
    /// Its mark, if that stands alone in the row above.
    pub heading: Option<&'a Value>,
}

pub fn of_members<'a>(
    sheet: &Sheet,
    table: &Table<'a>,
    columns: &[Column],
    remarks: &mut Remarks,
) -> Vec<MemberRow<'a>> {
    let mut in_titles =
        table.titles().chain([sheet.name().to_owned()]).map(|line| grade::in_text(&line));
    let under = |grades| Arc::new(Origin { sheet: sheet.place.clone(), grades });
    let mut origin = under(in_titles.find(|grades| !grades.is_empty()).unwrap_or_default());
    let column = columns.iter().find(|it| it.meaning == Meaning::Mark).map(|it| it.index);
    let marks = Marks { table, column, stems: OnceLock::new() };

    let (mut members, mut passed_over) = (Vec::with_capacity(table.body.len()), Vec::new());
    let mut rows = table.rows.iter().copied().filter(|row| table.is_in(row)).peekable();
    while let Some(row) = rows.next() {
        if is_member(row, columns) {
            members.push(MemberRow { row, origin: origin.clone(), heading: None });
            continue;
        }
        let in_caption = grade::in_text(&table.text_of(row));
        let Some(mark) = marks.alone_in(row).filter(|_| in_caption.is_empty()) else {
            origin = if in_caption.is_empty() { origin } else { under(in_caption) };
            passed_over.push(format!("{} {}", sheet.place.row_name(row.index), start_of(row)));
            continue;
        };
        match rows.next_if(|next| marks.of(next).is_none() && is_member(next, columns)) {
            Some(row) => {
                members.push(MemberRow { row, origin: origin.clone(), heading: Some(mark) })
            }
            None => {
                let cause =
                    format!("{} has no section and no action, and is not checked", start_of(row));
                let place = sheet.place_of(row.index, column.unwrap_or(0));
                remarks.warnings.push(Fault::new(place, cause).of_kind("bare mark"));
            }
        }
    }
    if !passed_over.is_empty() {
        let count = counted(passed_over.len(), "row");
        let notice = format!("passed over {count} with no member: {}", listed(&passed_over, 4));
        remarks.notices.push(format!("{}: {notice}", sheet.place));
    }
    members
}

/// Tells a mark from a caption in the same column.
struct Marks<'t, 'a> {
    table: &'t Table<'a>,
    column: Option<u32>,
    /// The members' marks, less their digits.
    stems: OnceLock<HashSet<String>>,
}

impl Marks<'_, '_> {
    fn of<'r>(&self, row: &'r Row) -> Option<&'r Value> {
        row.get(self.column?)
    }

    /// One word with a digit, such as `C7`, or `Beam 7` where there is a `Beam 6`.
    fn alone_in<'r>(&self, row: &'r Row) -> Option<&'r Value> {
        let stem = |mark: &Value| mark.shown().replace(|c: char| c.is_ascii_digit(), "");
        let all = || self.table.body.iter().filter_map(|row| self.of(row)).map(stem).collect();
        self.of(row).filter(|_| row.cells.len() == 1).filter(|mark| {
            let own = stem(mark);
            (own != mark.shown() && !own.contains(' '))
                || self.stems.get_or_init(all).contains(&own)
        })
    }
}

/// Whether it is more than a caption, a note or a total.
fn is_member(row: &Row, columns: &[Column]) -> bool {
    let mut filled = columns.iter().filter_map(|column| Some((column, row.get(column.index)?)));
    if let [only] = row.cells.as_slice() {
        return filled.any(|(column, _)| match column.meaning {
            Meaning::Designation => has_designation(row),
            meaning => meaning.is_action() && only.value.is_numeric(),
        });
    }
    let first = row.cells.first().and_then(|cell| cell.value.as_text()).unwrap_or_default();
    let mut actions = filled.clone().filter(|(column, _)| column.meaning.is_action());
    let mut is_aside = || match heads::words(first).as_slice() {
        [only] if only == "sum" => true,
        [word, ..] if among("note notes", word) => !actions.any(|(_, value)| value.is_numeric()),
        [word, ..] => among("total totals subtotal grand", word),
        [] => false,
    };
    let is_named = filled
        .clone()
        .any(|(column, _)| matches!(column.meaning, Meaning::Designation | Meaning::Family));
    filled.next().is_some() && (is_named || !is_aside())
}

pub fn start_of(row: &Row) -> String {
    quoted(&row.cells.first().map(|cell| cell.value.shown()).unwrap_or_default())
}
