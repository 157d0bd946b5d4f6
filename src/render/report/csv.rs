//! A report as CSV, for scripts.

use std::io;

use super::model::Field;
use crate::render::csv::as_text;

/// `header` has its commas. Text is kept from running as a formula; pass our own words through
/// `notation::in_ascii` first.
pub fn write(header: &str, lines: impl IntoIterator<Item = Vec<Field>>) -> io::Result<Vec<u8>> {
    let mut out = csv::Writer::from_writer(Vec::new());
    out.write_record(header.split(','))?;
    for line in lines {
        out.write_record(line.iter().map(|field| match *field {
            Field::Text(ref text) => as_text(text).into_owned(),
            Field::Number(..) => field.shown(),
            // Adding zero turns −0 into 0.
            Field::Change(percent) => format!("{:.2}", (percent * 100.0).round() / 100.0 + 0.0),
        }))?;
    }
    out.into_inner().map_err(|error| error.into_error())
}
