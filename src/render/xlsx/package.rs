//! The last pass over a saved workbook. It streams in the long runs of rows, which
//! rust_xlsxwriter would hold at some 300 bytes a cell, and keeps its charts to the schema.

use std::borrow::Cow;
use std::io::{self, BufWriter, Cursor, Write};

use quick_xml::escape::partial_escape;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

const NO_MARKER: &str = r#"<c:marker><c:symbol val="none"/></c:marker>"#;
const LINE: (&str, &str) = ("<c:spPr>", "</c:spPr>");

#[derive(Clone, Copy, Debug)]
pub enum Part {
    /// By its place in the workbook, from zero.
    Sheet(usize),
    Chart,
}

impl Part {
    fn named(name: &str) -> Option<Self> {
        let number = |folder: &str| name.strip_prefix(folder)?.strip_suffix(".xml")?.parse().ok();
        let sheet = number("xl/worksheets/sheet").and_then(|n: usize| n.checked_sub(1));
        sheet.map(Self::Sheet).or(number("xl/charts/chart").map(|_| Self::Chart))
    }
}

/// `rewrite` is given the XML of each sheet and chart, and writes what takes its place.
pub fn rewritten(
    saved: &[u8],
    mut rewrite: impl FnMut(Part, &str, &mut dyn Write) -> io::Result<()>,
) -> io::Result<Vec<u8>> {
    let mut source = ZipArchive::new(Cursor::new(saved))?;
    let mut target = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default()
        .compression_level(Some(1))
        .last_modified_time(DateTime::default());
    for index in 0..source.len() {
        let name = source.by_index_raw(index)?.name()?.into_owned();
        let Some(part) = Part::named(&name) else {
            target.raw_copy_file(source.by_index_raw(index)?)?;
            continue;
        };
        let mut xml = io::read_to_string(source.by_index(index)?)?;
        if let Part::Chart = part {
            xml = lines_before_markers(&xml);
        }
        target.start_file(name, options)?;
        let mut out = BufWriter::with_capacity(1 << 16, &mut target);
        rewrite(part, &xml, &mut out)?;
        out.into_inner().map_err(io::IntoInnerError::into_error)?;
    }
    Ok(target.finish()?.into_inner())
}

/// The schema wants a scatter series' line before its marker.
fn lines_before_markers(chart: &str) -> String {
    let mut pieces = chart.split(NO_MARKER);
    let mut mended = String::with_capacity(chart.len());
    mended.extend(pieces.next());
    for piece in pieces {
        let line = piece.starts_with(LINE.0).then(|| piece.find(LINE.1)).flatten();
        let (line, rest) = piece.split_at(line.map_or(0, |end| end + LINE.1.len()));
        mended.extend([line, NO_MARKER, rest]);
    }
    mended
}

/// Text for a cell's XML. A spreadsheet reads `_x0041_` as a character, unless its first
/// underscore is itself escaped.
pub fn escaped(text: &str) -> Cow<'_, str> {
    let mut plain = partial_escape(text);
    let is_code = |rest: &[u8]| matches!(rest.get(2..7), Some([hex @ .., b'_']) if hex.iter().all(u8::is_ascii_hexdigit));
    for at in (0..plain.len()).rev() {
        let rest = &plain.as_bytes()[at..];
        if rest.starts_with(b"_x") && is_code(rest) {
            plain.to_mut().insert_str(at, "_x005F");
        }
    }
    plain
}
