//! Excel's formats. Cells are streamed where the format allows, so a far stray one costs nothing.

use std::collections::HashMap;
use std::io::Cursor;

use calamine::{
    Data, DataRef, Dimensions, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb,
    Xlsx, XlsxError,
};

use super::gather::{Gatherer, MOST_CELLS};
use super::refusal::{PASSWORD, damaged};
use super::styled::Style;
use super::xlsx_parts::OWN_FONT;
use super::{unseen, xls_records};
use crate::fault::Place;
use crate::input::grid::{Marks, Sheet, Value};
use crate::input::number::DecimalMark;

type Bytes<'a> = Cursor<&'a [u8]>;

/// `hidden` has what each sheet hides. It is `None` for our own files, which merge no cells either.
pub fn xlsx(
    bytes: &[u8],
    file: &Place,
    mut hidden: Option<HashMap<String, Marks>>,
) -> Result<Vec<Sheet>, String> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut cells) = (Vec::new(), Gatherer::default());
    for Listed { name, is_hidden, .. } in worksheets(&book) {
        let mut reader = match book.worksheet_cells_reader(&name) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            other => other.map_err(damaged)?,
        };
        cells.marks = hidden.as_mut().and_then(|all| all.remove(&name)).unwrap_or_default();
        let styles: Vec<(Option<u8>, bool)> = (reader.styles().iter())
            .map(|style| {
                let decimals =
                    style.number_format.as_ref().and_then(|f| shown_decimals(&f.format_code));
                (decimals, style.font.as_ref().is_some_and(|font| font.strikethrough))
            })
            .collect();
        let mut may_be_uncalculated = false;
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            may_be_uncalculated |= matches!(cell.get_value(), DataRef::Empty | DataRef::Float(0.0));
            let (decimals, is_struck) = styles.get(style).copied().unwrap_or_default();
            let Some(value) = value(cell.get_value(), decimals) else { continue };
            match value.as_text().and_then(|text| text.split_once(OWN_FONT)) {
                Some((first, runs)) => {
                    let first = Style { is_raised: false, is_struck }.apply(first);
                    cells.add_text(cell.get_position(), &(first + &runs.replace(OWN_FONT, "")))?;
                }
                None => cells.add_styled(cell.get_position(), value, is_struck)?,
            }
        }
        drop(reader);
        if may_be_uncalculated {
            mark_uncalculated(&mut book, &name, &mut cells)?;
        }
        let merges =
            if hidden.is_some() { book.merge_cells_by_sheet_name(&name) } else { Ok(vec![]) };
        sheets.push(sheet(file, &name, is_hidden, &mut cells, &merges.map_err(damaged)?));
    }
    Ok(sheets)
}

/// Programs that write formulas without working them out store no result, or 0 for every one.
fn mark_uncalculated(
    book: &mut Xlsx<Bytes>,
    name: &str,
    cells: &mut Gatherer,
) -> Result<(), String> {
    let mut reader = book.worksheet_cells_reader(name).map_err(damaged)?;
    let (mut zeros, mut any_result) = (Vec::new(), false);
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
        match (cell.formula, cell.value) {
            (None, _) => {}
            (_, DataRef::Empty) => cells.add(cell.pos, Value::Uncalculated)?,
            (_, DataRef::Float(0.0)) => zeros.push(cell.pos),
            _ => any_result = true,
        }
    }
    zeros.into_iter().filter(|_| !any_result).try_for_each(|at| cells.add(at, Value::Uncalculated))
}

/// With the styles of its fonts, which are not traced to their cells.
pub fn xlsb(bytes: &[u8], file: &Place) -> Result<(Vec<Sheet>, Style), String> {
    let (untraced, has_striking_rule) = unseen::in_xlsb(bytes).unwrap_or_default();
    let mut book = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut cells) = (Vec::new(), Gatherer::default());
    for Listed { name, is_hidden, .. } in worksheets(&book) {
        let mut reader = book.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            if let Some(value) = value(cell.get_value(), None) {
                cells.add(cell.get_position(), value)?;
            }
        }
        drop(reader);
        cells.marks.has_striking_rule = has_striking_rule;
        let merges = book.merge_cells_by_sheet_name(&name).map_err(damaged)?;
        sheets.push(sheet(file, &name, is_hidden, &mut cells, &merges));
    }
    Ok((sheets, untraced))
}

/// With the styles of its fonts, if they could not be traced to their cells.
pub fn xls(bytes: &[u8], file: &Place) -> Result<(Vec<Sheet>, Style), String> {
    let mut options = XlsOptions::default();
    // An xls sheet is held as a full rectangle, so its empty cells count too.
    options.max_cells = MOST_CELLS;
    let refusal = |error| match error {
        XlsError::Password => PASSWORD.to_owned(),
        XlsError::CellLimitExceeded { .. } => "the sheets of this xls file span more than \
                                               5,000,000 cells: delete any far stray cell \
                                               (Ctrl+End finds it), or save the file as xlsx"
            .into(),
        other => damaged(other),
    };
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(refusal)?;
    let (mut sheets, mut cells) = (Vec::new(), Gatherer::default());
    let (mut all_styles, untraced) = match xls_records::styles(bytes) {
        Some(styles) => (styles, Style::default()),
        None => (Vec::new(), xls_records::fonts(bytes).unwrap_or_default()),
    };
    for Listed { name, is_hidden, at } in worksheets(&book) {
        let styles = all_styles.get_mut(at).map(std::mem::take).unwrap_or_default();
        cells.marks = styles.marks;
        let range = book.worksheet_range(&name).map_err(refusal)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let data = match data {
                Data::Int(whole) => DataRef::Int(*whole),
                Data::Float(number) => DataRef::Float(*number),
                Data::String(text) => DataRef::SharedString(text),
                Data::DateTime(date) => DataRef::DateTime(*date),
                Data::Error(error) => DataRef::Error(error.clone()),
                other => DataRef::String(other.to_string()),
            };
            let at = (top + row as u32, left + column as u32);
            match (styles.texts.get(&at), value(&data, None)) {
                (Some(text), _) => cells.add_text(at, text)?,
                (None, Some(value)) => cells.add_styled(at, value, styles.struck.contains(&at))?,
                (None, None) => {}
            }
        }
        let merges = book.merge_cells_by_sheet_name(&name).map_err(refusal)?;
        sheets.push(sheet(file, &name, is_hidden, &mut cells, &merges));
    }
    Ok((sheets, untraced))
}

struct Listed {
    name: String,
    is_hidden: bool,
    /// Among all the sheets, charts too.
    at: usize,
}

fn worksheets<'a>(book: &impl Reader<Bytes<'a>>) -> Vec<Listed> {
    let all = book.sheets_metadata().iter().enumerate();
    all.filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet)
        .map(|(at, sheet)| Listed {
            name: sheet.name.clone(),
            is_hidden: sheet.visible != SheetVisible::Visible,
            at,
        })
        .collect()
}

fn sheet(
    file: &Place,
    name: &str,
    is_hidden: bool,
    cells: &mut Gatherer,
    merges: &[Dimensions],
) -> Sheet {
    merges.iter().for_each(|range| cells.merge(range.start, range.end));
    cells.marks.is_hidden = is_hidden;
    cells.sheet(file, Some(name), DecimalMark::LikelyPoint)
}

fn value(data: &DataRef, decimals: Option<u8>) -> Option<Value> {
    match data {
        DataRef::Empty => None,
        DataRef::Int(whole) => Some(Value::Number(*whole as f64, decimals)),
        DataRef::Float(number) => Some(Value::Number(*number, decimals)),
        DataRef::String(text) => Value::from_text(text),
        DataRef::SharedString(text) => Value::from_text(text),
        DataRef::Bool(truth) => Value::from_text(if *truth { "TRUE" } else { "FALSE" }),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            Some(Value::Date)
        }
        DataRef::Error(error) => {
            Some(Value::Error(crate::input::text::clean(&error.to_string()).into()))
        }
    }
}

/// The decimals of a plain format such as `#,##0.00`; `None` for any that scales or varies them.
fn shown_decimals(format: &str) -> Option<u8> {
    let positive = format.split(';').next()?;
    let unquoted: String = positive.split('"').step_by(2).collect();
    let (whole, fraction) = unquoted.split_once('.').unwrap_or((&unquoted, ""));
    let varies = unquoted.contains(['E', 'e', '%', '/', '[', '@']) || fraction.contains(['#', '?']);
    if varies || !whole.contains('0') || unquoted.ends_with(',') {
        return None;
    }
    u8::try_from(fraction.matches('0').count()).ok()
}
