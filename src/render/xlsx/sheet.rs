//! One table on one sheet.

use rust_xlsxwriter::{IgnoreError, Url, Worksheet, XlsxError};

use super::body::{Body, FIRST_ROW};
use super::layout::{LEAST_SCALE, Layout, ROW, shown_width};
use super::page;
use super::style::Style;
use crate::job::Job;
use crate::notation::{Markup, Rounded, Rounding};
use crate::tables::Table;

const TITLE_ROW: u32 = 1;
/// Hidden. It says what each column holds, for `check` and for scripts.
const NAMES_ROW: u32 = 3;
const GROUP_ROW: u32 = 4;
pub const HEAD_ROW: u32 = 5;
const UNIT_ROW: u32 = 6;

type Written = Result<(), XlsxError>;

/// All of a table's sheet but its rows, which `body` splices in once it is saved.
pub fn write(table: &Table, body: &Body, job: &Job, style: &Style) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    let layout = Layout::of(table);
    sheet.set_name(&table.number)?;
    for (column, &width) in (0..).zip(&layout.widths) {
        sheet.set_column_width(column, width)?;
    }
    sheet.write_url_with_format(
        0,
        0,
        Url::new("internal:Contents!A1").set_text("Contents"),
        &style.link,
    )?;
    style.title.write(
        &mut sheet,
        (TITLE_ROW, 0),
        &format!("Table {}   ", table.number),
        &table.title,
    )?;
    sheet.set_row_height(TITLE_ROW, 22)?;
    sheet.write_string_with_format(
        TITLE_ROW + 1,
        0,
        format!("{}. {}", table.subject, table.basis),
        &style.subtitle,
    )?;
    names(&mut sheet, table, job)?;
    group_heads(&mut sheet, table, &layout, style)?;
    heads(&mut sheet, table, style)?;
    body.write_blanks(&mut sheet)?;
    quieten_keys(&mut sheet, table)?;
    let (last_row, notes_height) = notes(&mut sheet, table, job, &layout, style)?;

    let keys = table.keys.len() as u16;
    page::set_up(&mut sheet, job);
    sheet.set_freeze_panes(FIRST_ROW, keys)?.set_repeat_rows(TITLE_ROW, UNIT_ROW)?;
    sheet.set_print_area(TITLE_ROW, 0, last_row, layout.widths.len() as u16 - 1)?;
    if layout.fits_one_page {
        page::fit(
            &mut sheet,
            layout.scale(),
            7.0 * ROW,
            table.rows.len() as f64 * ROW + notes_height,
        );
    } else {
        sheet
            .set_print_scale((LEAST_SCALE * 100.0) as u16)
            .set_repeat_columns(0, keys.saturating_sub(1))?;
    }
    Ok(sheet)
}

/// Such as `grade=300 edition=2020 …` over the keys, and `phiMb@2.5` over a column.
fn names(sheet: &mut Worksheet, table: &Table, job: &Job) -> Written {
    let grade = table.grade.as_ref().map(|grade| format!("grade={grade} ")).unwrap_or_default();
    let rounding = if job.rounding == Rounding::Down { "down" } else { "nearest" };
    let basis = format!(
        "steeltab {grade}edition={} alpha_m={} deflection_limit={} figures={} rounding={rounding}",
        job.edition, job.alpha_m, job.deflection_limit, job.significant_figures
    );
    sheet.write_string(NAMES_ROW, 0, basis)?.set_row_hidden(NAMES_ROW)?;
    for (index, column) in (table.keys.len() as u16..).zip(&table.columns) {
        match (column.quantity, column.at) {
            (Some(quantity), Some(at)) => sheet.write_string(
                NAMES_ROW,
                index,
                format!("{}@{}", quantity.name, Rounded::exact(at)),
            )?,
            (Some(quantity), None) => sheet.write_string(NAMES_ROW, index, &quantity.name)?,
            (None, _) => continue,
        };
    }
    Ok(())
}

fn group_heads(sheet: &mut Worksheet, table: &Table, layout: &Layout, style: &Style) -> Written {
    let keys = table.keys.len();
    for index in 0..keys as u16 {
        sheet.write_blank(GROUP_ROW, index, &style.no_group)?;
    }
    let mut height = 4;
    for span in table.groups() {
        let (group, first, last) = (
            &table.columns[span.start].group,
            (keys + span.start) as u16,
            (keys + span.end - 1) as u16,
        );
        if group.is_empty() {
            sheet.write_blank(GROUP_ROW, first, &style.no_group)?;
            continue;
        }
        if last > first {
            sheet.merge_range(GROUP_ROW, first, GROUP_ROW, last, "", &style.group.cell)?;
        }
        style.group.write(sheet, (GROUP_ROW, first), "", group)?;
        let room: f64 = layout.widths[keys + span.start..keys + span.end].iter().sum();
        height = height.max(if shown_width(group) + 1.0 > room { 34 } else { 19 });
    }
    sheet.set_row_height(GROUP_ROW, height).map(drop)
}

fn heads(sheet: &mut Worksheet, table: &Table, style: &Style) -> Written {
    sheet.set_row_height(HEAD_ROW, 19)?;
    for (index, &head) in (0..).zip(&table.keys) {
        sheet.write_string_with_format(HEAD_ROW, index, head, &style.key_head)?;
    }
    let (first, end) = (table.keys.len() as u16, (table.keys.len() + table.columns.len()) as u16);
    for (index, column) in (first..).zip(&table.columns) {
        if let (Some(_), Ok(at)) = (column.at, column.head.as_str().parse::<f64>()) {
            sheet.write_number(HEAD_ROW, index, at)?;
        } else {
            style.head.write(sheet, (HEAD_ROW, index), "", &column.head)?;
        }
    }
    sheet.set_range_format(HEAD_ROW, first, HEAD_ROW, end - 1, &style.head.cell)?;
    for (index, column) in (first..).zip(&table.columns) {
        sheet.write_string(UNIT_ROW, index, column.unit)?;
    }
    sheet.set_range_format(UNIT_ROW, 0, UNIT_ROW, end - 1, &style.unit).map(drop)
}

/// A key such as a grade is text, though it looks like a number.
fn quieten_keys(sheet: &mut Worksheet, table: &Table) -> Written {
    let is_number = |key: &String| key.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    if table.rows.iter().flat_map(|row| &row.keys).any(is_number) {
        let last_row = FIRST_ROW + table.rows.len().saturating_sub(1) as u32;
        let last_key = table.keys.len().saturating_sub(1) as u16;
        sheet.ignore_error_range(
            FIRST_ROW,
            0,
            last_row,
            last_key,
            IgnoreError::NumberStoredAsText,
        )?;
    }
    Ok(())
}

/// Returns the last row that it used, and the height of all.
fn notes(
    sheet: &mut Worksheet,
    table: &Table,
    job: &Job,
    layout: &Layout,
    style: &Style,
) -> Result<(u32, f64), XlsxError> {
    let marks = table
        .marks()
        .into_iter()
        .map(|mark| (format!("{}  ", mark.sign()), Markup::from(mark.meaning())));
    let marks = marks.chain(table.warnings.iter().map(|text| (text.clone(), Markup::default())));
    let ours = table.notes.iter().map(|note| (String::new(), note.clone()));
    let all = ours.chain(job.notes.iter().map(|note| (note.clone(), Markup::default())));
    let numbered =
        all.zip(1..).map(|((text, markup), number)| (format!("{number}.  {text}"), markup));

    let (mut row, mut total) = (FIRST_ROW + table.rows.len() as u32, 6.0);
    sheet.set_row_height(row, total)?;
    for (text, markup) in marks.chain(numbered) {
        row += 1;
        let height = layout.note_height(text.chars().count() as f64 + shown_width(&markup));
        let note = if height > ROW { &style.note } else { &style.short_note };
        if height > ROW && layout.first_page > 1 {
            sheet.merge_range(row, 0, row, layout.first_page as u16 - 1, "", &note.cell)?;
        }
        note.write(sheet, (row, 0), &text, &markup)?;
        sheet.set_row_height(row, height)?;
        total += height;
    }
    Ok((row, total))
}
