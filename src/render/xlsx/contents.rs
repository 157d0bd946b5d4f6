//! The contents sheet, with a link to each table.

use rust_xlsxwriter::{Url, Worksheet, XlsxError};

use super::layout::{ROW, wrapped_height};
use super::style::Style;
use super::{charts, page};
use crate::job::Job;
use crate::tables::{NOTICE, Table};

const WIDTHS: [f64; 3] = [24.0, 92.0, 44.0];

pub fn write(
    subject: &str,
    tables: &[Table],
    has_charts: bool,
    job: &Job,
    provenance: &str,
    style: &Style,
) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    sheet.set_name("Contents")?;
    sheet.write_string_with_format(0, 0, &job.title, &style.title.cell)?;
    let lines = [subject, job.edition.title(), &job.publisher, &job.revision];
    let lines: Vec<&str> = lines.into_iter().filter(|line| !line.is_empty()).collect();
    sheet.write_string_with_format(1, 0, lines.join(" · "), &style.subtitle)?;
    for ((column, head), width) in (0..).zip(["Table", "Title", "For"]).zip(WIDTHS) {
        sheet
            .write_string_with_format(3, column, head, &style.key_head)?
            .set_column_width(column, width)?;
    }
    let link = |name: &str| Url::new(format!("internal:'{name}'!A1")).set_text(name);
    let mut row = 4;
    for table in tables {
        sheet.write_url_with_format(row, 0, link(&table.number), &style.link)?.write_string(
            row,
            2,
            &table.subject,
        )?;
        style.body.write(&mut sheet, (row, 1), "", &table.title)?;
        row += 1;
    }
    if has_charts {
        sheet.write_url_with_format(row, 0, link(charts::NAME), &style.link)?;
        sheet.write_string(row, 1, "Member capacities against effective length")?;
        row += 1;
    }
    let made = format!("Made by {provenance}.");
    for (row, note) in (row + 1..).zip([NOTICE, &made.chars().take(8000).collect::<String>()]) {
        sheet.merge_range(row, 0, row, 2, note, &style.note.cell)?;
        sheet.set_row_height(
            row,
            wrapped_height(note.chars().count() as f64, WIDTHS.iter().sum()),
        )?;
    }
    page::set_up(&mut sheet, job);
    page::fit(&mut sheet, 0.85, ROW, f64::from(row + 3) * ROW);
    sheet.set_freeze_panes(4, 0)?.set_repeat_rows(3, 3)?;
    Ok(sheet)
}
