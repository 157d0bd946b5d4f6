//! JSON and JSON Lines. Each list in the file is a sheet, named by its key, with the keys of its
//! records in row 1.

mod record;
mod shape;
mod tree;

use std::borrow::Cow;
use std::collections::HashMap;

use regex::{Captures, Regex};
use shape::{
    Column, are_columns, holds_list, is_about_rows, is_record, keyed_records, numbered_columns,
    numbers,
};
use tree::{Json, Members};

use super::gather::{Gatherer, MOST_CELLS};
use super::refusal::{TOO_MANY_CELLS, damaged};
use crate::fault::Place;
use crate::input::grid::{Cell, Row, Sheet, Value};
use crate::input::number::DecimalMark;
use crate::input::text::{self, among};

const MOST_SHEETS: usize = 10_000;
const MOST_TITLES: usize = 12;

/// `start` is the start of the text. A CSV file's first cell may be `[mm]`.
pub fn is_json(start: &str) -> bool {
    let lines = start.lines().filter(|line| !line.trim_start().starts_with("//"));
    let mut signs = lines.flat_map(str::chars).filter(|c| !c.is_whitespace());
    matches!(
        (signs.next(), signs.next()),
        (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[' | '"' | ']'))
    )
}

pub fn read(text: &str, file: &Place) -> Result<Vec<Sheet>, String> {
    if text.bytes().filter(|byte| b",[{".contains(byte)).count() > MOST_CELLS {
        return Err(TOO_MANY_CELLS.into());
    }
    let text = strict(text)?;
    let values = serde_json::Deserializer::from_str(&text).into_iter();
    let mut values: Vec<Json> = values
        .collect::<Result<_, _>>()
        .map_err(|error| format!("the JSON is not valid: {error}"))?;
    let root = if values.len() == 1 { values.remove(0) } else { Json::Array(values) };
    let mut lists = Lists { file, cells: Gatherer::default(), sheets: Vec::new() };
    lists.search(&root, None, &[])?;
    Ok(lists.sheets)
}

/// The text without what people and Python write that is not JSON: comments, a comma after the
/// last item, and `NaN`. Strings are matched so that they are passed over.
fn strict(text: &str) -> Result<Cow<'_, str>, String> {
    let loose = Regex::new(r#""(?:[^"\\]|\\.)*"|//[^\n]*|,\s*[\]}]|NaN"#).map_err(damaged)?;
    Ok(loose.replace_all(text, |found: &Captures| match &found[0] {
        "NaN" => "null".to_owned(),
        comment if comment.starts_with('/') => String::new(),
        other => other.strip_prefix(',').unwrap_or(other).to_owned(),
    }))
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
        let titles = titles(members, outer, &keyed);
        if let (Some(heads), Some(Json::Array(rows))) = (heads, get("data rows values"))
            && rows.iter().all(|row| row.scalars().is_some())
        {
            let units = get("units").and_then(Json::scalars);
            self.line(0, heads)?;
            units.map_or(Ok(()), |units| self.line(1, units))?;
            self.grid(rows, 1 + u32::from(units.is_some()))?;
        } else if are_columns(members) {
            let numbered = |values| (0..).zip(Json::scalars(values).unwrap_or_default()).collect();
            self.columns(members.iter().map(|(key, values)| (key.as_str(), numbered(values))))?;
        } else if let Some(columns) = numbered_columns(&keyed) {
            self.columns(columns.into_iter())?;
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

    fn columns<'j>(&mut self, columns: impl Iterator<Item = Column<'j>>) -> Result<(), String> {
        for (column, (head, items)) in (0..).zip(columns) {
            self.cells.add_text((0, column), head)?;
            for (at, value) in items.into_iter().filter_map(|(at, item)| Some((at, item.value()?)))
            {
                self.cells.add((at.saturating_add(1), column), value.clone())?;
            }
        }
        Ok(())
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
fn titles(members: &Members, outer: &[String], rows: &[(Option<&str>, &Members)]) -> Vec<String> {
    let is_plain = |(key, member): &&(String, Json)| match member {
        Json::Object(inner) => {
            (rows.is_empty() || is_about_rows(key))
                && numbers(inner) < 3
                && inner.iter().all(|(_, json)| json.value().is_some())
        }
        other => other.value().is_some(),
    };
    let cells = members
        .iter()
        .filter(is_plain)
        .flat_map(|member| record::cells(std::slice::from_ref(member)));
    let own = cells
        .take(MOST_TITLES)
        .map(|(head, value)| text::clean(&format!("{head}: {}", value.shown())).into_owned());
    let mut all: Vec<String> = outer.iter().cloned().chain(own).collect();
    all.split_off(all.len().saturating_sub(MOST_TITLES))
}
