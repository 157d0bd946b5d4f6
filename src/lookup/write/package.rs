//! The last pass over the saved file, for two things that the Excel writer cannot do: stream a
//! table's rows with shared formulas, and store a result such as `300` or `TRUE` as text.

use std::io::{self, BufWriter, Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

use super::rows;
use crate::lookup::Failure;
use crate::lookup::book::{FIRST_ROW, Table};
use crate::lookup::model::Model;

/// Stands before a stored text until this pass, so that the writer takes it for text. Input is
/// cleaned of it.
pub const TEXT_SIGN: char = '\u{feff}';

/// `first_table` is the place of the first table's sheet, from zero.
pub fn finish(
    saved: Vec<u8>,
    first_table: usize,
    tables: &[Table],
    model: &Model,
) -> Result<Vec<u8>, Failure> {
    let mut source = ZipArchive::new(Cursor::new(saved))?;
    let mut target = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default()
        .compression_level(Some(2))
        .last_modified_time(DateTime::default());
    for index in 0..source.len() {
        let name = source.by_index_raw(index)?.name()?.into_owned();
        let number =
            name.strip_prefix("xl/worksheets/sheet").and_then(|rest| rest.strip_suffix(".xml"));
        let Some(number) = number.and_then(|number| number.parse::<usize>().ok()) else {
            target.raw_copy_file(source.by_index_raw(index)?)?;
            continue;
        };
        let xml = io::read_to_string(source.by_index(index)?)?;
        target.start_file(name, options)?;
        let mut out = BufWriter::with_capacity(1 << 16, &mut target);
        match number.checked_sub(first_table + 1).and_then(|place| tables.get(place)) {
            None => out.write_all(xml.replace(&format!("<v>{TEXT_SIGN}"), "<v>").as_bytes())?,
            Some(table) => {
                let heads = xml.split_once(&format!(r#"<row r="{}""#, FIRST_ROW + 1));
                let ((heads, _), (_, end)) =
                    heads.zip(xml.rsplit_once("</sheetData>")).ok_or("a table has no rows")?;
                out.write_all(heads.as_bytes())?;
                rows::write(table, model, &mut out)?;
                write!(out, "</sheetData>{end}")?;
            }
        }
        out.flush()?;
    }
    Ok(target.finish()?.into_inner())
}
