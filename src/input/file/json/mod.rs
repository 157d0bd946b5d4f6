//! JSON and JSON Lines. Each list in the file is a sheet, named by its key, with the keys of its
//! records in row 1.

mod record;
mod tree;

use std::collections::{HashMap, HashSet};

use tree::{Json, Members};

use super::gather::{Gatherer, MOST_CELLS};
use super::refusal::{TOO_MANY_CELLS, damaged};
use crate::fault::Place;
use crate::input::grid::{Cell, Row, Sheet, Value};
use crate::input::number::DecimalMark;
use crate::input::text::{self, among};
use crate::section::designation::Standard;

const MOST_SHEETS: usize = 10_000;
const MOST_TITLES: usize = 12;

/// `start` is the start of the text. A CSV file's first cell may be `[mm]`.
pub fn is_json(start: &str) -> bool {
    let mut signs = start.chars().filter(|c| !c.is_whitespace());
    matches!(
        (signs.next(), signs.next()),
        (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[' | '"' | ']'))
    )
}

pub fn read(text: &str, file: &Place) -> Result<Vec<Sheet>, String> {
    if text.bytes().filter(|byte| b",[{".contains(byte)).count() > MOST_CELLS {
        return Err(TOO_MANY_CELLS.into());
    }
    let text = without_python_numbers(text);
    let values = serde_json::Deserializer::from_str(&text).into_iter();
    let mut values: Vec<Json> = values.collect::<Result<_, _>>().map_err(damaged)?;
    let root = if values.len() == 1 { values.remove(0) } else { Json::Array(values) };
    let mut lists = Lists { file, cells: Gatherer::default(), sheets: Vec::new() };
    lists.search(&root, None, &[])?;
    Ok(lists.sheets)
}

/// Python writes a missing number as `NaN`, which is not JSON.
fn without_python_numbers(text: &str) -> String {
    text.replace(": NaN", ": null").replace(":NaN", ":null").replace(", NaN", ", null")
}

struct Lists<'a> {
    file: &'a Place,
    cells: Gatherer,
    sheets: Vec<Sheet>,
}

impl Lists<'_> {
    /// `titles` are the plain members of the objects around, such as `"grade": 350`.
    fn search(&mut self, json: &Json, name: Option<&str>, titles: &[String]) -> Result<(), String> {
        match json {
            Json::Scalar(_) => return Ok(()),
            Json::Array(items)
                if items.iter().all(|item| item.members().is_some_and(is_record)) =>
            {
                self.records(items.iter().filter_map(|item| Some((None, item.members()?))))?;
            }
            Json::Array(items) if items.iter().all(|item| item.members().is_none()) => {
                self.grid(items, 0)?
            }
            Json::Array(items) => {
                return items.iter().try_for_each(|item| self.search(item, name, titles));
            }
            Json::Object(members) => return self.search_object(members, name, titles),
        }
        self.end_sheet(name, titles)
    }

    fn search_object(
        &mut self,
        members: &Members,
        name: Option<&str>,
        outer: &[String],
    ) -> Result<(), String> {
        let get =
            |keys| members.iter().find(|(key, _)| among(keys, &key.to_lowercase())).map(|m| &m.1);
        let heads = get("columns headers header heads fields").and_then(Json::scalars);
        let keyed = keyed_records(members);
        let titles = titles(members, outer, keyed.is_empty());
        if let (Some(heads), Some(Json::Array(rows))) = (heads, get("data rows values"))
            && rows.iter().all(|row| row.scalars().is_some())
        {
            let units = get("units").and_then(Json::scalars);
            self.line(0, heads)?;
            units.map_or(Ok(()), |units| self.line(1, units))?;
            self.grid(rows, 1 + u32::from(units.is_some()))?;
        } else if are_columns(members) {
            for (column, (key, values)) in (0..).zip(members) {
                self.cells.add_text((0, column), key)?;
                for (row, item) in (1..).zip(values.scalars().unwrap_or_default()) {
                    item.value()
                        .map_or(Ok(()), |value| self.cells.add((row, column), value.clone()))?;
                }
            }
        } else if !keyed.is_empty() {
            self.records(keyed.into_iter())?;
        } else if is_record(members) && !members.iter().any(|(_, member)| holds_list(member)) {
            self.records([(None, members)].into_iter())?;
            return self.end_sheet(name, outer);
        } else {
            return members
                .iter()
                .try_for_each(|(key, member)| self.search(member, Some(key), &titles));
        }
        self.end_sheet(name, &titles)
    }

    fn line(&mut self, row: u32, items: &[Json]) -> Result<(), String> {
        let mut values =
            (0..).zip(items).filter_map(|(column, item)| Some((column, item.value()?)));
        values.try_for_each(|(column, value)| self.cells.add((row, column), value.clone()))
    }

    /// Arrays as rows, and anything else as a row of one cell.
    fn grid(&mut self, rows: &[Json], first: u32) -> Result<(), String> {
        (first..).zip(rows).try_for_each(|(row, line)| match line {
            Json::Array(items) => self.line(row, items),
            other => self.line(row, std::slice::from_ref(other)),
        })
    }

    /// Each record may have a key, which is its name unless a member says the same.
    fn records<'j>(
        &mut self,
        records: impl Iterator<Item = (Option<&'j str>, &'j Members)>,
    ) -> Result<(), String> {
        let mut columns: HashMap<(String, usize), u32> = HashMap::new();
        for (row, (key, members)) in (1..).zip(records) {
            let mut cells = record::cells(members);
            let is_name = |(head, _): &(String, Value)| {
                among("name designation section label", &head.to_lowercase())
            };
            let head = if cells.iter().any(is_name) { "key" } else { "designation" };
            cells.splice(0..0, key.and_then(Value::from_text).map(|key| (head.to_owned(), key)));
            let mut repeats: HashMap<String, usize> = HashMap::new();
            for (head, value) in cells {
                let repeat =
                    *repeats.entry(head.clone()).and_modify(|count| *count += 1).or_default();
                let next = columns.len() as u32;
                let column = *columns.entry((head.clone(), repeat)).or_insert(next);
                if column == next {
                    self.cells.add_text((0, column), &head)?;
                }
                self.cells.add((row, column), value)?;
            }
        }
        Ok(())
    }

    fn end_sheet(&mut self, name: Option<&str>, titles: &[String]) -> Result<(), String> {
        let mut sheet = self.cells.sheet(self.file, name, DecimalMark::LikelyPoint);
        let row = |value| Row { index: 0, fields: None, cells: vec![Cell { column: 0, value }] };
        sheet.titles = titles.iter().filter_map(|title| Value::from_text(title)).map(row).collect();
        self.sheets.extend((!sheet.rows.is_empty()).then_some(sheet));
        if self.sheets.len() > MOST_SHEETS {
            Err("the file is over the limit of 10,000 lists".into())
        } else {
            Ok(())
        }
    }
}

/// The lines that an object's plain members give to the lists within it. So may an object of
/// words, such as `"units": {"length": "mm"}`.
fn titles(members: &Members, outer: &[String], with_objects: bool) -> Vec<String> {
    let is_plain = |member: &&(String, Json)| match &member.1 {
        Json::Object(inner) => {
            inner
                .iter()
                .all(|(_, json)| json.value().is_some_and(|v| with_objects || !v.is_numeric()))
                && numbers(inner) < 3
        }
        other => other.value().is_some(),
    };
    let cells = members
        .iter()
        .filter(is_plain)
        .flat_map(|member| record::cells(std::slice::from_ref(member)));
    let own = cells
        .take(MOST_TITLES)
        .map(|(head, value)| text::clean(&format!("{head}: {}", value.shown())));
    let mut all: Vec<String> = outer.iter().cloned().chain(own).collect();
    all.split_off(all.len().saturating_sub(MOST_TITLES))
}

fn numbers(members: &Members) -> usize {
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

fn holds_list(json: &Json) -> bool {
    match json {
        Json::Scalar(_) => false,
        Json::Array(items) => items.iter().any(|item| !matches!(item, Json::Scalar(_))),
        Json::Object(members) => !is_record(members),
    }
}

/// Whether an object is one row, and not something that holds rows. A row may have a list of its
/// own, such as its grades.
fn is_record(members: &Members) -> bool {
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
fn keyed_records(members: &Members) -> Vec<(Option<&str>, &Members)> {
    let objects =
        || members.iter().filter_map(|(key, member)| Some((key.as_str(), member.members()?)));
    let has_arrays = members
        .iter()
        .any(|(_, member)| matches!(member, Json::Array(_)) && member.scalars().is_none());
    if has_arrays || !is_keyed(members) || !objects().all(|(_, inner)| is_record(inner)) {
        return Vec::new();
    }
    let is_row =
        |(key, _): &(&str, &Members)| !among("units meta metadata info", &key.to_lowercase());
    objects().filter(is_row).map(|(key, inner)| (Some(key), inner)).collect()
}

/// Whether each member is an array of one length, as in `{"name": […], "d": […]}`.
fn are_columns(members: &Members) -> bool {
    let length = |(_, member): &(String, Json)| member.scalars().map(<[Json]>::len);
    let first = members.first().and_then(length);
    members.len() > 1 && first.is_some() && members.iter().all(|member| length(member) == first)
}
