//! Tables as an Excel workbook: a contents sheet, a sheet to a table, and their charts.

mod charts;
mod contents;
mod layout;
mod package;
pub mod page;
mod sheet;
pub mod style;

use std::io;
use std::panic::AssertUnwindSafe;
use std::path::Path;

use rayon::prelude::*;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet, XlsxError};

use crate::catch_panic;
use crate::job::Job;
use crate::tables::Table;
use style::Style;

/// A cell takes some 300 bytes in memory. Beyond this many they stream to disk, which leaves
/// the charts without a stored copy of their data until the workbook is opened.
const MOST_CELLS_IN_MEMORY: usize = 80_000;

/// A workbook with the job's title and a fixed creation time, so that its bytes depend only
/// on what it holds.
pub fn new_workbook(job: &Job, subject: &str) -> Result<Workbook, XlsxError> {
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    let properties =
        DocProperties::new().set_title(&job.title).set_subject(subject).set_company(&job.publisher);
    let mut workbook = Workbook::new();
    workbook
        .set_properties(&properties.set_creation_datetime(&created))
        .set_zip_compression_level(1);
    Ok(workbook)
}

/// The finished file.
pub fn to_bytes(mut workbook: Workbook) -> Result<Vec<u8>, XlsxError> {
    Ok(package::made_valid(guarded(|| workbook.save_to_buffer())?)?)
}

/// rust_xlsxwriter panics if it cannot start a thread, or write a row to its scratch file.
fn guarded<T>(work: impl FnOnce() -> Result<T, XlsxError>) -> Result<T, XlsxError> {
    let exhausted = || Err(io::Error::other("the disk may be full, or memory short").into());
    catch_panic::quietly(AssertUnwindSafe(work)).unwrap_or_else(exhausted)
}

/// A large workbook keeps its rows in `scratch` while it is made.
pub fn workbook(
    subject: &str,
    tables: &[Table],
    job: &Job,
    provenance: &str,
    scratch: &Path,
) -> Result<Vec<u8>, XlsxError> {
    let style = Style::new(job.accent);
    let charts = charts::write(tables, job, &style)?;
    let contents = contents::write(subject, tables, charts.is_some(), job, provenance, &style)?;
    let mut workbook = new_workbook(job, subject)?;
    workbook.push_worksheet(contents);
    let save = |mut workbook: Workbook, sheets: Vec<Worksheet>| {
        sheets.into_iter().chain(charts).for_each(|sheet| workbook.push_worksheet(sheet));
        to_bytes(workbook)
    };

    let cells: usize = tables.iter().map(|table| table.rows.len() * table.columns.len()).sum();
    if cells <= MOST_CELLS_IN_MEMORY {
        let fill = |table| sheet::write(Worksheet::new(), table, job, &style);
        return save(workbook, tables.par_iter().map(fill).collect::<Result<_, _>>()?);
    }
    // These sheets share their lists of formats and strings, so they are filled in order.
    workbook.set_tempdir(scratch)?;
    let fill = |table| sheet::write(workbook.new_worksheet_with_low_memory()?, table, job, &style);
    let sheets = guarded(|| tables.iter().map(fill).collect())?;
    save(workbook, sheets)
}
