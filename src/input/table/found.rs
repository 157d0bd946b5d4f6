//! The tables of a sheet, as they were found.

use std::ops::Range;

use super::rows::is_data;
use crate::input::grid::Row;
use crate::input::head::Head;

/// Each row of the sheet is a title, a head or a row of some table, or else is `outside`.
#[derive(Default)]
pub struct Layout<'a> {
    pub tables: Vec<Table<'a>>,
    pub outside: Vec<&'a Row>,
}

#[derive(Clone)]
pub struct Table<'a> {
    /// From the top down, without the notes of the table before.
    pub title_rows: Vec<&'a Row>,
    pub head_rows: &'a [Row],
    /// Empty where rows of values have no heads.
    pub heads: Vec<Head>,
    /// Whether the caller knows the heads.
    pub is_known: bool,
    /// Whether the table above has the same heads, as on the next page of a book.
    pub repeats_heads: bool,
    /// The columns that are this table's, where another stands beside it.
    pub span: Range<u32>,
    /// How many fields the heads have, in a text file.
    pub fields: Option<u32>,
    /// All that is beneath the heads: values, the captions among them and the notes after them.
    pub rows: Vec<&'a Row>,
    /// The rows of values.
    pub body: Vec<&'a Row>,
}

impl<'a> Layout<'a> {
    /// Joins each table to the one whose heads it repeats. Its titles become captions.
    pub fn joined(self) -> Self {
        let mut tables: Vec<Table> = Vec::new();
        for table in self.tables {
            let before = tables.iter_mut().rev().find(|before| before.span == table.span);
            match before.filter(|_| table.repeats_heads) {
                Some(before) => {
                    before.rows.extend(table.title_rows.into_iter().chain(table.rows));
                    before.body.extend(table.body);
                }
                None => tables.push(table),
            }
        }
        Self { tables, ..self }
    }

    /// Leaves only the tables that `keep` accepts. The rows of the others go outside.
    pub fn retain(&mut self, mut keep: impl FnMut(&Table) -> bool) {
        for table in self.tables.extract_if(.., |table| !keep(table)) {
            self.outside.extend(table.all_rows());
        }
        self.outside.sort_by_key(|row| row.index);
        self.outside.dedup_by_key(|row| row.index);
    }
}

impl<'a> Table<'a> {
    pub(super) fn new(title_rows: Vec<&'a Row>, head_rows: &'a [Row], heads: Vec<Head>) -> Self {
        Self {
            title_rows,
            head_rows,
            heads,
            is_known: false,
            repeats_heads: false,
            span: 0..u32::MAX,
            fields: head_rows.iter().filter_map(|row| row.fields).max(),
            rows: Vec::new(),
            body: Vec::new(),
        }
    }

    pub(super) fn all_rows(self) -> impl Iterator<Item = &'a Row> {
        self.title_rows.into_iter().chain(self.head_rows).chain(self.rows)
    }

    /// The lines above the heads, nearest first, and its own before those of a table beside it.
    pub fn titles(&self) -> impl Iterator<Item = String> {
        let (own, shared): (Vec<&Row>, _) =
            self.title_rows.iter().rev().partition(|row| self.is_in(row));
        own.into_iter().chain(shared).map(|row| self.text_of(row))
    }

    /// Each row of values, with the captions between it and the one before.
    pub fn groups(&self) -> impl Iterator<Item = (&[&'a Row], &'a Row)> {
        let mut rest = self.rows.as_slice();
        self.body.iter().filter_map(move |&values| {
            let (captions, from) =
                rest.split_at(rest.iter().position(|r| r.index == values.index)?);
            rest = from.get(1..)?;
            Some((captions, values))
        })
    }

    /// The lines after the last row of values.
    pub fn notes(&self) -> &[&'a Row] {
        let last = self.body.last().map(|row| row.index);
        self.rows.split_at(self.rows.partition_point(|row| Some(row.index) <= last)).1
    }

    pub fn is_in(&self, row: &Row) -> bool {
        row.cells.iter().any(|cell| self.span.contains(&cell.column))
    }

    /// A row's text in this table's columns, or all of it if it has none there.
    pub fn text_of(&self, row: &Row) -> String {
        let own = row.cells.iter().filter(|cell| self.span.contains(&cell.column));
        let own: Vec<_> = own.map(|cell| cell.value.shown()).collect();
        if own.is_empty() { row.text() } else { own.join(" ") }
    }

    /// Whether any row has two numbers.
    pub fn has_data(&self) -> bool {
        self.rows.iter().any(|row| is_data(row))
    }
}
