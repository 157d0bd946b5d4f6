//! Writes down what became of each of a table's columns and rows.

use std::collections::BTreeSet;

use super::columns::{Column, Columns};
use super::context::Context;
use super::entry::Entry;
use super::evidence::Check;
use super::hints;
use super::meaning::USUAL;
use super::rows::Rows;
use crate::fault::Place;
use crate::input::field::Field;
use crate::input::grid::Row;
use crate::input::head::Head;
use crate::input::reading::{ColumnReading, Remark, Role, Stated, TableReading};
use crate::input::text::quoted;
use crate::section::Family;

/// `used` holds the columns that gave some row a number, and as what; `None` if no row was built.
pub fn of(
    cx: Context,
    columns: &Columns,
    rows: &Rows,
    checks: &[Check],
    used: Option<&BTreeSet<(u32, Field)>>,
) -> TableReading {
    let place = &cx.sheet.place;
    let (first, last) = (cx.table.body.first(), cx.table.body.last());
    let index = |entry: Option<&Entry>, row: Option<&&Row>| {
        entry.map(|e| e.row.index).or(row.map(|r| r.index)).unwrap_or(0)
    };
    let [first, last] = [index(rows.entries.first(), first), index(rows.entries.last(), last)]
        .map(|row| place.row_name(row));
    let extent = match first.split_once(' ').zip(last.split_once(' ')) {
        _ if first == last => first,
        Some(((noun, from), (_, to))) if !place.is_paged => format!("{noun}s {from} to {to}"),
        _ => format!("{first} to {last}"),
    };
    let heads = cx.table.head_rows.first().zip(cx.table.head_rows.last());
    TableReading {
        place: cx.corner(),
        is_alone: false,
        head_rows: heads
            .filter(|_| !place.is_turned && !place.is_paged)
            .map(|(a, b)| (a.index + 1, b.index + 1)),
        sections: rows.entries.len(),
        extent,
        family: shared(rows, |entry| {
            Some(Stated { value: entry.shown.family, by: entry.family_by? })
        })
        .filter(|_| rows.entries.iter().all(|entry| !entry.shown.is_any_angle)),
        grades: shared(rows, |entry| {
            Some(Stated { value: entry.grades.clone(), by: entry.grades_by? })
        })
        .filter(|_| rows.entries.iter().all(|entry| !entry.grades.is_empty())),
        columns: of_columns(cx, columns, rows, checks, used),
        other_rows: rows.passed_over.iter().map(|row| row_name(place, row)).collect(),
        remarks: remarks(cx, columns, rows),
    }
}

/// Such as `row 5 "Total"`.
pub fn row_name(place: &Place, row: &Row) -> String {
    let start = row.cells.first().map(|cell| quoted(&cell.value.shown())).unwrap_or_default();
    format!("{} {start}", place.row_name(row.index))
}

/// What all the rows that take something from around them take, if it is one thing.
fn shared<T: PartialEq>(
    rows: &Rows,
    of: impl Fn(&Entry) -> Option<Stated<T>>,
) -> Option<Stated<T>> {
    let mut all = rows.entries.iter().filter_map(of);
    all.next().filter(|first| {
        all.all(|other| other.value == first.value)
            && !matches!(first.by, "the designation" | "its row")
    })
}

fn remarks(cx: Context, columns: &Columns, rows: &Rows) -> Vec<Remark> {
    let (mut taken, mut usual) = (BTreeSet::new(), BTreeSet::new());
    for Entry { shown, family_by, grades, grades_by, namesake, .. } in &rows.entries {
        let code = if shown.is_any_angle { "EA or UA" } else { shown.family.code() };
        taken.extend(family_by.map(|by| format!("family {code} from {by}")));
        if cx.options.has_grades {
            continue;
        }
        taken.extend(grades_by.map(|by| format!("Grade {} from {by}", grades.join(" and "))));
        if grades.is_empty() {
            let is_built_in = columns.are_bare() && namesake.is_some();
            usual.insert(if is_built_in {
                "the catalogue's".into()
            } else {
                shown.family.default_grades().join("/")
            });
        }
    }
    let mut remarks = Vec::new();
    Remark::add(&mut remarks, "took", taken);
    Remark::add(&mut remarks, "no grade is given, so took the default grades:", usual);
    let marks = &cx.sheet.marks;
    let hidden = rows.entries.iter().filter(|entry| marks.hides_row(entry.row.index));
    let hidden = hidden.map(|entry| {
        format!("{} {}", cx.sheet.place.row_name(entry.row.index), quoted(&entry.name))
    });
    Remark::add(&mut remarks, "read hidden rows too:", hidden);
    Remark::add(
        &mut remarks,
        "read hidden sheets too:",
        marks.is_hidden.then(|| quoted(cx.sheet.name())),
    );
    let hidden = columns.others.iter().filter(|column| marks.hides_column(column.index()));
    Remark::add(
        &mut remarks,
        "read hidden columns too:",
        hidden.map(|column| cx.column_name(&column.head)),
    );
    let is_in_table = |&&(row, column): &&(u32, u32)| {
        cx.table.span.contains(&column)
            && rows.entries.binary_search_by_key(&row, |entry| entry.row.index).is_ok()
    };
    let struck = marks.struck_cells.iter().filter(is_in_table);
    let struck = struck.filter_map(|&(row, column)| cx.sheet.place_of(row, column).cell_name());
    Remark::add(&mut remarks, "left out the struck-out text in cells", struck);
    remarks
}

fn of_columns(
    cx: Context,
    columns: &Columns,
    rows: &Rows,
    checks: &[Check],
    used: Option<&BTreeSet<(u32, Field)>>,
) -> Vec<ColumnReading> {
    let is_used = |column: &&Column| {
        let is_empty = || rows.entries.iter().all(|entry| entry.cell(column.index()).is_none());
        column.field.kind().is_none()
            || used.is_none_or(|used| used.contains(&(column.index(), column.field)))
            || is_empty()
    };
    let read: Vec<&Column> = columns.others.iter().filter(is_used).collect();
    let families: BTreeSet<Family> = rows.entries.iter().map(|entry| entry.shown.family).collect();
    let mut roles: Vec<(Head, Role)> = Vec::new();
    for &index in &columns.name {
        let head = cx.table.heads.iter().find(|head| head.column == index).cloned();
        let is_sole = columns.name.len() == 1 && read.iter().all(|column| column.index() != index);
        let role = Role::Gives {
            field: Field::Designation,
            is_sole,
            unit: String::new(),
            is_unit_inferred: false,
        };
        roles.push((head.unwrap_or(Head { column: index, ..Head::default() }), role));
    }
    for column in &read {
        let is_rival =
            |other: &&Column| other.field == column.field || other.index() == column.index();
        let is_sole = read.iter().copied().filter(is_rival).count() == 1
            && families.iter().all(|&family| (column.applies)(family))
            && !column.is_nominal()
            && (column.rank >= USUAL || column.field.kind().is_some());
        let (unit, is_unit_inferred) = (column.unit.clone(), column.is_unit_inferred);
        roles.push((
            column.head.clone(),
            Role::Gives { field: column.field, is_sole, unit, is_unit_inferred },
        ));
    }
    let unused = columns.others.iter().map(|column| &column.head);
    for head in columns.spare.iter().chain(&columns.ignored).chain(unused) {
        if roles.iter().all(|(own, _)| own.column != head.column) {
            let check = checks.iter().find(|check| check.head.column == head.column);
            let fits = |check: &Check| Role::Fits {
                quantity: check.candidate.name,
                rows: check.rows,
                tried: check.tried,
            };
            roles.push((head.clone(), check.map_or(Role::Unread, fits)));
        }
    }
    roles.sort_by_key(|(head, _)| head.column);
    let place = &cx.sheet.place;
    let reading = |(head, role): (Head, Role)| ColumnReading {
        label: place.column_label(head.column),
        head: head.label().to_owned(),
        key: hints::key(place, cx.table, &head),
        role,
    };
    roles.into_iter().map(reading).collect()
}
