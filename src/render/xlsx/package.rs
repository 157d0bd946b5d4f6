//! Mends a saved workbook where rust_xlsxwriter breaks the Open XML schema.

use std::io::{self, Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

const CHARTS: &str = "xl/charts/chart";
const NO_MARKER: &str = r#"<c:marker><c:symbol val="none"/></c:marker>"#;
const LINE: (&str, &str) = ("<c:spPr>", "</c:spPr>");

pub fn made_valid(saved: Vec<u8>) -> io::Result<Vec<u8>> {
    let mut source = ZipArchive::new(Cursor::new(&saved))?;
    if source.index_for_name(&format!("{CHARTS}1.xml")).is_none() {
        return Ok(saved);
    }
    let mut target = ZipWriter::new(Cursor::new(Vec::with_capacity(saved.len())));
    let options = SimpleFileOptions::default()
        .compression_level(Some(1))
        .last_modified_time(DateTime::default());
    for index in 0..source.len() {
        let name = source.by_index_raw(index)?.name()?.into_owned();
        if name.starts_with(CHARTS) {
            let chart = io::read_to_string(source.by_index(index)?)?;
            target.start_file(name, options)?;
            target.write_all(lines_before_markers(&chart).as_bytes())?;
        } else {
            target.raw_copy_file(source.by_index_raw(index)?)?;
        }
    }
    Ok(target.finish()?.into_inner())
}

/// The schema wants a scatter series' line before its marker.
fn lines_before_markers(chart: &str) -> String {
    let mut pieces = chart.split(NO_MARKER);
    let mut mended = String::with_capacity(chart.len());
    mended.extend(pieces.next());
    for piece in pieces {
        let line = piece.find(LINE.1).filter(|_| piece.starts_with(LINE.0));
        let (line, rest) = piece.split_at(line.map_or(0, |end| end + LINE.1.len()));
        mended.extend([line, NO_MARKER, rest]);
    }
    mended
}
