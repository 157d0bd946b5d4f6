//! The last pass over the saved file, for two things that the Excel writer cannot do: stream a
//! table's rows with shared formulas, and store a result such as `300` or `TRUE` as text.

use std::io::{self, Write};

use super::rows;
use crate::lookup::book::{FIRST_ROW, Table};
use crate::lookup::model::Model;

/// Stands before a stored text until this pass, so that the writer takes it for text. Input is
/// cleaned of it.
pub const TEXT_SIGN: char = '\u{feff}';

/// Writes a part of the file, with the rows of its `table` if it has one.
pub fn finish(
    xml: &str,
    table: Option<&Table>,
    model: &Model,
    out: &mut dyn Write,
) -> io::Result<()> {
    let xml = xml.replace(&format!("<v>{TEXT_SIGN}"), "<v>");
    let Some(table) = table else { return out.write_all(xml.as_bytes()) };
    let heads = xml.split_once(&format!(r#"<row r="{}""#, FIRST_ROW + 1));
    let ((heads, _), (_, end)) = (heads.zip(xml.rsplit_once("</sheetData>")))
        .ok_or_else(|| io::Error::other("a table has no rows"))?;
    out.write_all(heads.as_bytes())?;
    rows::write(table, model, out)?;
    write!(out, "</sheetData>{end}")
}
