//! One object as the cells of a row, each under a head made of its keys.

use super::tree::{Json, Members};
use crate::input::file::gather::MOST_COLUMNS;
use crate::input::grid::Value;
use crate::input::text::{self, among};

/// Keys that only group others, and so are no part of a head.
const GROUPS: &str = "dimensions dims geometry geometric properties props section data values \
                      parameters params attributes fields steel material";

pub fn cells(members: &Members) -> Vec<(String, Value)> {
    let mut cells = Vec::new();
    members.iter().for_each(|(key, member)| flatten(text::clean(key).into(), member, &mut cells));
    cells
}

fn flatten(head: String, json: &Json, cells: &mut Vec<(String, Value)>) {
    // A row that is too wide is refused later.
    if cells.len() > MOST_COLUMNS as usize {
        return;
    }
    match json {
        Json::Scalar(value) => cells.extend(value.clone().map(|value| (head, value))),
        Json::Object(members) => match with_unit(members) {
            Some(value) => cells.push((head, value)),
            None => {
                let is_group = text::words(&head).iter().all(|word| among(GROUPS, word));
                let group = if is_group { "" } else { &head };
                for (key, member) in members {
                    flatten(text::clean(&format!("{group} {key}")).into(), member, cells);
                }
            }
        },
        // Several values under one key, such as grades, share a cell.
        Json::Array(items) => {
            let mut all = Vec::new();
            items.iter().for_each(|item| flatten(head.clone(), item, &mut all));
            all.sort_by(|a, b| a.0.cmp(&b.0));
            for same in all.chunk_by(|a, b| a.0 == b.0) {
                let shown: Vec<_> = same.iter().map(|(_, value)| value.shown()).collect();
                let head = same.first().map(|(head, _)| head.clone());
                cells.extend(head.zip(Value::from_text(&shown.join(", "))));
            }
        }
    }
}

/// `{"value": 304, "unit": "mm"}` is `304 mm`.
pub fn with_unit(members: &Members) -> Option<Value> {
    let get = |keys| members.iter().find(|(key, _)| among(keys, &key.to_lowercase()))?.1.value();
    let value = get("value val magnitude")?;
    match get("unit units uom").filter(|unit| !unit.is_placeholder()) {
        Some(unit) => Value::from_text(&format!("{} {}", value.shown(), unit.shown())),
        None => Some(value.clone()),
    }
}
