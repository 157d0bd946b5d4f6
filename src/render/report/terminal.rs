//! A report's listing as text.

use super::model::{Column, Field, Holds, Listing};
use crate::render::terminal::{Left, Right, table};

/// Its lines under their heads, and then its note. Empty if it has no lines.
pub fn listing(listing: &Listing) -> String {
    if listing.lines.is_empty() {
        return String::new();
    }
    let head = |&Column(head, _, holds): &Column| {
        (head, if holds == Holds::Numbers { Right } else { Left })
    };
    let heads: Vec<_> = listing.columns.iter().map(head).collect();
    let rows = listing.lines.iter().map(|line| line.fields.iter().map(Field::shown).collect());
    format!("{}\n{}", table(&heads, rows.collect()), listing.note).trim_end().to_owned()
}
