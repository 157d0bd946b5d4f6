//! How the user names a column with `--column`, and how a message names it.

use super::heads::{Meaning, words};
use super::request::StatedColumn;
use crate::fault::Place;
use crate::input::head::Head;
use crate::input::text::quoted;

/// The meaning that the user gives a head.
pub fn stated(head: &Head, place: &Place, stated: &[StatedColumn]) -> Option<Meaning> {
    let titles =
        || [title(head), head.lines.join(" "), head.label().to_owned()].map(|it| words(&it));
    let by_head =
        |it: &&StatedColumn| !words(&it.head).is_empty() && titles().contains(&words(&it.head));
    let by_letter = |it: &&StatedColumn| {
        it.head
            .strip_prefix(':')
            .is_some_and(|l| l.eq_ignore_ascii_case(&place.column_label(head.column)))
    };
    stated.iter().find(|it| by_head(it) || by_letter(it)).map(|it| it.meaning)
}

pub fn title(head: &Head) -> String {
    let unit =
        Some(&head.unit_text).filter(|unit| !unit.is_empty()).map(|unit| format!("({unit})"));
    head.lines.iter().cloned().chain(unit).collect::<Vec<_>>().join(" ")
}

pub fn named(head: &Head, place: &Place) -> String {
    match title(head).as_str() {
        "" => format!("column {}, which has no head,", place.column_label(head.column)),
        title => quoted(title),
    }
}

/// The option that gives one of these heads a meaning. Any shell takes it as it is.
pub fn option(head: &Head, all: &[Head], place: &Place, meaning: &str) -> String {
    let own = title(head);
    let is_plain = |c: char| c.is_ascii_alphanumeric() || " *()/._-".contains(c);
    let is_shared = all.iter().filter(|it| words(&title(it)) == words(&own)).count() > 1;
    if own.starts_with(char::is_alphabetic) && own.chars().all(is_plain) && !is_shared {
        format!("--column \"{own}={meaning}\"")
    } else {
        format!("--column :{}={meaning}", place.column_label(head.column))
    }
}
