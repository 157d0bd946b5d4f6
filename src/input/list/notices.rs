//! The notices that say which rows and columns were used, and which were passed over.

use std::collections::BTreeSet;

use super::columns::Columns;
use super::rows::Rows;
use crate::fault::{Place, column_name};
use crate::input::field::Field;
use crate::input::grid::Row;
use crate::input::table::{Table, looks_like_section};
use crate::input::text::{counted, listed, quoted};

/// What was read from a table and what was not, each as the rest of a sentence about its sheet.
pub fn of_table(
    table: &Table,
    columns: &Columns,
    rows: &Rows,
    used: &BTreeSet<u32>,
) -> Vec<String> {
    let row_of = |place: &Place| place.cell.map_or(0, |(row, _)| u64::from(row) + 1);
    let (Some(first), Some(last)) = (rows.entries.first(), rows.entries.last()) else {
        return Vec::new();
    };
    let span = match (row_of(&first.place), row_of(&last.place)) {
        (first, last) if first == last => format!("row {first}"),
        (first, last) => format!("rows {first} to {last}"),
    };
    let letters: Vec<String> = columns.name.iter().map(|&column| column_name(column)).collect();
    let read: Vec<_> = (columns.others.iter())
        .filter(|column| column.field.kind().is_none() || used.contains(&column.index()))
        .collect();
    let named = read.iter().map(|c| format!("{} in {}", c.field.name(), column_name(c.index())));
    let named: Vec<String> = [format!("{} in {}", Field::Designation.name(), letters.join("+"))]
        .into_iter()
        .chain(named)
        .collect();
    let count = counted(rows.entries.len(), "section");
    let mut lines = vec![format!("read {count} from {span}: {}", named.join(", "))];

    let is_read =
        |column| columns.name.contains(&column) || read.iter().any(|c| c.index() == column);
    let headed: BTreeSet<u32> = table.heads.iter().map(|head| head.column).collect();
    let cells = table.rows.iter().flat_map(|row| &row.cells);
    let unheaded: BTreeSet<u32> = cells
        .filter(|cell| table.span.contains(&cell.column) && !headed.contains(&cell.column))
        .filter(|cell| cell.value.is_numeric() && !is_read(cell.column))
        .map(|cell| cell.column)
        .collect();
    let unread: Vec<String> = (table.heads.iter().filter(|head| !is_read(head.column)))
        .map(|head| format!("{} {}", column_name(head.column), quoted(head.label())))
        .chain(unheaded.into_iter().map(|column| format!("{} (no head)", column_name(column))))
        .collect();
    if !unread.is_empty() {
        lines.push(format!(
            "passed over {}: {}",
            counted(unread.len(), "column"),
            listed(&unread, 12)
        ));
    }
    if !rows.passed_over.is_empty() {
        let count = counted(rows.passed_over.len(), "row");
        lines.push(format!("passed over {count} with no section: {}", sampled(&rows.passed_over)));
    }
    if !first.named.is_empty() {
        let names: Vec<&str> = first.named.iter().map(|(dimension, _)| dimension.name()).collect();
        lines.push(format!("took {} from the designation", names.join(" and ")));
    }
    if !rows.unreadable.is_empty() {
        let cells: Vec<String> = rows.unreadable.iter().filter_map(Place::cell_name).collect();
        lines.push(format!(
            "computed the properties whose cells hold an error or a formula with no stored \
             result: {}",
            listed(&cells, 5)
        ));
    }
    lines
        .extend(rows.inferred.iter().map(|(family, by)| format!("took family {family} from {by}")));
    lines
}

/// A warning about those rows outside any section list that look like sections.
pub fn of_strays(rows: &[&Row]) -> Option<String> {
    let strays: Vec<&Row> = rows.iter().copied().filter(|row| looks_like_section(row)).collect();
    (!strays.is_empty()).then(|| {
        format!(
            "did not read {} with a designation but no heads for the dimensions: {}",
            counted(strays.len(), "row"),
            sampled(&strays)
        )
    })
}

/// The first few rows, each by its number and its first cell.
pub fn sampled(rows: &[&Row]) -> String {
    const SHOWN: usize = 4;
    let describe = |row: &&Row| {
        let start = row.cells.first().map(|cell| quoted(&cell.value.shown())).unwrap_or_default();
        format!("{} {start}", u64::from(row.index) + 1)
    };
    let shown = rows.iter().take(SHOWN).map(describe).collect::<Vec<_>>().join(", ");
    match rows.len().saturating_sub(SHOWN) {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}
