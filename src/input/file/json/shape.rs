//! Tells a record from what holds records, and the ways in which a list may be written.

use std::collections::HashSet;

use super::record;
use super::tree::{Json, Members};
use crate::input::grid::Value;
use crate::input::text::among;
use crate::section::designation::Standard;

/// A head, and the items under it by their numbers from 0.
pub type Column<'j> = (&'j str, Vec<(u32, &'j Json)>);

pub fn numbers(members: &Members) -> usize {
    let is_number = |json: &Json| match json {
        Json::Object(inner) => record::with_unit(inner).is_some_and(|value| value.is_numeric()),
        other => other.value().is_some_and(Value::is_numeric),
    };
    members.iter().filter(|(_, member)| is_number(member)).count()
}

fn is_designation(text: &str) -> bool {
    Standard::parse(text).is_some_and(|name| name.is_complete())
}

fn is_named(members: &Members) -> bool {
    members
        .iter()
        .any(|(_, member)| member.value().and_then(Value::as_text).is_some_and(is_designation))
}

pub fn holds_list(json: &Json) -> bool {
    match json {
        Json::Scalar(_) => false,
        Json::Array(items) => items.iter().any(|item| !matches!(item, Json::Scalar(_))),
        Json::Object(members) => !is_record(members),
    }
}

/// Whether an object is one row, and not something that holds rows. A row may have a list of its
/// own, such as its grades.
pub fn is_record(members: &Members) -> bool {
    let holds_sections = |json: &Json| match json {
        Json::Array(items) => items.first().and_then(Json::members).is_some_and(is_named),
        Json::Object(inner) => inner.last().is_some_and(|(key, _)| is_designation(key)),
        Json::Scalar(_) => false,
    };
    let any = |holds: &dyn Fn(&Json) -> bool| members.iter().any(|(_, member)| holds(member));
    match is_named(members) || numbers(members) >= 3 {
        true => !any(&holds_sections),
        false => !(any(&holds_list) || is_keyed(members) || are_columns(members)),
    }
}

/// Whether the keys are the names of rows: they have digits, and their objects have keys in common.
fn is_keyed(members: &Members) -> bool {
    let mut objects = members.iter().filter_map(|(key, member)| Some((key, member.members()?)));
    let Some((key, first)) = objects.rfind(|(_, inner)| record::with_unit(inner).is_none()) else {
        return false;
    };
    let keys: HashSet<&String> = first.iter().map(|(key, _)| key).collect();
    let is_alike = |(_, other): (_, &Members)| {
        2 * other.iter().filter(|(key, _)| keys.contains(key)).count() > keys.len()
    };
    is_designation(key)
        || (numbers(members) < 2
            && (key.contains(|c: char| c.is_ascii_digit()) || objects.any(is_alike)))
}

/// The rows of an object that is keyed by their names. It has none if it holds further lists.
pub fn keyed_records(members: &Members) -> Vec<(Option<&str>, &Members)> {
    let objects =
        || members.iter().filter_map(|(key, member)| Some((key.as_str(), member.members()?)));
    let has_arrays = members
        .iter()
        .any(|(_, member)| matches!(member, Json::Array(_)) && member.scalars().is_none());
    if has_arrays || !is_keyed(members) || !objects().all(|(_, inner)| is_record(inner)) {
        return Vec::new();
    }
    objects()
        .filter(|(key, _)| !is_about_rows(key))
        .map(|(key, inner)| (Some(key), inner))
        .collect()
}

pub fn is_about_rows(key: &str) -> bool {
    among("units meta metadata info", &key.to_lowercase())
}

/// The columns that pandas writes: `{"name": {"0": …, "1": …}, "d": {"0": …, "1": …}}`.
pub fn numbered_columns<'j>(keyed: &[(Option<&'j str>, &'j Members)]) -> Option<Vec<Column<'j>>> {
    let column = |&(head, items): &(Option<&'j str>, &'j Members)| {
        let items = items.iter().map(|(key, item)| Some((key.parse().ok()?, item)));
        Some((head.filter(|head| !is_designation(head))?, items.collect::<Option<_>>()?))
    };
    keyed.iter().map(column).collect::<Option<Vec<_>>>().filter(|columns| !columns.is_empty())
}

/// Whether each member is an array of one length, as in `{"name": […], "d": […]}`.
pub fn are_columns(members: &Members) -> bool {
    let length = |(_, member): &(String, Json)| member.scalars().map(<[Json]>::len);
    let first = members.first().and_then(length);
    members.len() > 1 && first.is_some() && members.iter().all(|member| length(member) == first)
}
