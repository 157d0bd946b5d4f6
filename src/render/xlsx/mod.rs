//! Tables as an Excel workbook: a contents sheet, a sheet to a table, and their charts.

mod body;
mod charts;
mod contents;
mod layout;
mod package;
pub mod page;
mod sheet;
pub mod style;

use std::io::{self, Write};
use std::panic::AssertUnwindSafe;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};

use crate::catch_panic;
use crate::job::Job;
use crate::tables::Table;
use body::Body;
pub use package::{Part, escaped};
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
        .set_zip_compression_level(1);
    Ok(workbook)
}

/// The finished file.
pub fn to_bytes(workbook: Workbook) -> Result<Vec<u8>, XlsxError> {
    to_bytes_with(workbook, |_, xml, out| out.write_all(xml.as_bytes()))
}

/// The finished file, with what `rewrite` makes of the XML of each sheet and chart.
pub fn to_bytes_with(
    mut workbook: Workbook,
    rewrite: impl FnMut(Part, &str, &mut dyn Write) -> io::Result<()>,
) -> Result<Vec<u8>, XlsxError> {
    // rust_xlsxwriter panics if it cannot start a thread.
    let saved = catch_panic::quietly(AssertUnwindSafe(move || workbook.save_to_buffer()));
    let saved = saved.ok_or_else(|| io::Error::other("memory may be short"))??;
    Ok(package::rewritten(&saved, rewrite)?)
}

pub fn workbook(
    subject: &str,
    tables: &[Table],
    job: &Job,
    provenance: &str,
) -> Result<Vec<u8>, XlsxError> {
    let style = Style::new(job.accent);
    let charts = charts::write(tables, job, &style)?;
    let contents = contents::write(subject, tables, charts.is_some(), job, provenance, &style)?;
    let bodies: Vec<Body> = tables.iter().map(Body::of).collect();
    let mut workbook = new_workbook(job, subject)?;
    workbook.push_worksheet(contents);
    for (table, body) in tables.iter().zip(&bodies) {
        workbook.push_worksheet(sheet::write(table, body, job, &style)?);
    }
    charts.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
    to_bytes_with(workbook, |part, xml, out| match part {
        Part::Chart => out.write_all(charts::with_copies(xml, tables).as_bytes()),
        Part::Sheet(place) => match place.checked_sub(1).and_then(|table| bodies.get(table)) {
            Some(body) => body.splice(xml, out),
            None => out.write_all(xml.as_bytes()),
        },
    })
}
