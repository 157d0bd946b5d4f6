//! Tables as an Excel workbook: a contents sheet, a sheet to a table, and their charts.

mod charts;
mod contents;
mod layout;
pub mod page;
mod sheet;
pub mod style;

use rayon::prelude::*;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet, XlsxError};

use crate::job::Job;
use crate::tables::Table;
use style::Style;

/// A workbook with the job's title and a fixed creation time, so that its bytes depend only
/// on what it holds.
pub fn new_workbook(job: &Job, subject: &str) -> Result<Workbook, XlsxError> {
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    let properties =
        DocProperties::new().set_title(&job.title).set_subject(subject).set_company(&job.publisher);
    let mut workbook = Workbook::new();
    workbook
        .set_properties(&properties.set_creation_datetime(&created))
        .set_zip_compression_level(2);
    Ok(workbook)
}

pub fn workbook(
    subject: &str,
    tables: &[Table],
    job: &Job,
    provenance: &str,
) -> Result<Vec<u8>, XlsxError> {
    let style = Style::new(job.accent);
    let sheets: Vec<Result<Worksheet, XlsxError>> =
        tables.par_iter().map(|table| sheet::write(table, job, &style)).collect();
    let charts = charts::write(tables, job, &style)?;
    let mut workbook = new_workbook(job, subject)?;
    workbook.push_worksheet(contents::write(
        subject,
        tables,
        charts.is_some(),
        job,
        provenance,
        &style,
    )?);
    for sheet in sheets.into_iter().chain(charts.map(Ok)) {
        workbook.push_worksheet(sheet?);
    }
    workbook.save_to_buffer()
}
