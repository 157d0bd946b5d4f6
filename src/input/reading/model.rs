//! The parts of a reading.

use std::path::PathBuf;

use crate::fault::Place;
use crate::input::field::Field;
use crate::input::text::listed;
use crate::section::Family;

#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub path: PathBuf,
    pub tables: Vec<TableReading>,
    /// The names of the sheets that hold no list.
    pub other_sheets: Vec<String>,
    /// The rows with numbers that are on a list's sheet but in no list, each by its first cell.
    pub other_rows: Vec<String>,
    pub remarks: Vec<Remark>,
}

#[derive(Clone, Debug, Default)]
pub struct TableReading {
    /// Its first cell.
    pub place: Place,
    /// Whether a job can name it by its sheet alone.
    pub is_alone: bool,
    /// The first and last rows of its heads, counted from 1.
    pub head_rows: Option<(u32, u32)>,
    pub sections: usize,
    /// Such as `rows 6 to 8`.
    pub extent: String,
    /// Where every row that names none has the same.
    pub family: Option<Stated<Family>>,
    pub grades: Option<Stated<Vec<String>>>,
    /// Every column that has a head or a number, from left to right. One may have two roles.
    pub columns: Vec<ColumnReading>,
    /// Its notes, captions and totals, each by its first cell.
    pub other_rows: Vec<String>,
    pub remarks: Vec<Remark>,
}

/// A value, and what gave it: "the title", "the sheet's name".
#[derive(Clone, Debug, PartialEq)]
pub struct Stated<T> {
    pub value: T,
    pub by: &'static str,
}

#[derive(Clone, Debug)]
pub struct ColumnReading {
    /// Its letter.
    pub label: String,
    /// Empty if it has none.
    pub head: String,
    /// What a job calls it: its head if no other has that, or else `$` and its letter.
    pub key: String,
    pub role: Role,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    Gives {
        field: Field,
        /// Whether it alone gives the field, in every row, so that a job can name it.
        is_sole: bool,
        /// Empty for text.
        unit: String,
        is_unit_inferred: bool,
    },
    /// Its values are those that the dimensions give for a quantity, in so many of the rows tried.
    Fits {
        quantity: &'static str,
        rows: usize,
        tried: usize,
    },
    Unread,
}

/// Something that the reader decided, and the sections, cells or columns that it concerns.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    /// The start of a sentence that the items end.
    pub text: String,
    pub items: Vec<String>,
}

impl Remark {
    /// Adds to the remark with the same text, or starts it.
    pub fn add(all: &mut Vec<Self>, text: &str, items: impl IntoIterator<Item = String>) {
        let mut items = items.into_iter().peekable();
        match all.iter_mut().find(|remark| remark.text == text) {
            Some(remark) => remark.items.extend(items),
            None if items.peek().is_none() => {}
            None => all.push(Self { text: text.to_owned(), items: items.collect() }),
        }
    }

    /// With each item once, and no more than `most`.
    pub fn line(&self, most: usize) -> String {
        let mut seen = std::collections::HashSet::new();
        let items: Vec<String> = self.items.iter().filter(|&i| seen.insert(i)).cloned().collect();
        format!("{} {}", self.text, listed(&items, most))
    }
}
