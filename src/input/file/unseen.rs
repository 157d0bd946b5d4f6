//! Strokes and raised digits that a workbook shows on the screen, but that cannot be traced to
//! their cells. They are warned of, since ~~6~~8 would pass for 68.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::styled::Style;
use super::xls_records;
use crate::input::grid::{Sheet, Value};

const STRUCK: &str = "has a struck-out font, which cannot be traced to its cells in this format, \
                      so struck-out values are read as if they stood: save the file as xlsx";
const RAISED: &str = "has a raised font, which cannot be traced to its cells in this format, so a \
                      footnote mark may be read as a digit: save the file as xlsx";
const RULE: &str = "has conditional formatting that strikes cells out, and any such cell is read \
                    as if it stood: delete what is struck out, and the rule";

/// `fonts` has each style of any font that is not traced to its cells.
pub fn warnings(sheets: &[Sheet], fonts: Style) -> impl Iterator<Item = &'static str> {
    // Only text can be partly raised.
    let is_number_as_text = |value: &Value| value.as_text().is_some() && value.is_numeric();
    let mut cells = sheets.iter().flat_map(|sheet| &sheet.rows).flat_map(|row| &row.cells);
    let found = [
        (fonts.is_struck, STRUCK),
        (fonts.is_raised && cells.any(|cell| is_number_as_text(&cell.value)), RAISED),
        (sheets.iter().any(|sheet| sheet.marks.has_striking_rule), RULE),
    ];
    found.into_iter().filter_map(|(is_found, warning)| is_found.then_some(warning))
}

/// The styles of an xlsb's fonts, and whether a conditional format strikes out. The numbers are
/// those of \[MS-XLSB\].
pub fn in_xlsb(bytes: &[u8]) -> Option<(Style, bool)> {
    const FONT: usize = 43;
    const DXF: usize = 507;
    /// A property's type and length, and its being on.
    const STRIKE: [u8; 5] = [0x1d, 0, 5, 0, 1];

    let (mut archive, mut part) = (ZipArchive::new(Cursor::new(bytes)).ok()?, Vec::new());
    archive.by_name("xl/styles.bin").ok()?.read_to_end(&mut part).ok()?;
    let (mut rest, mut fonts, mut has_rule) = (part.as_slice(), Style::default(), false);
    while let Some((kind, body)) = record(&mut rest) {
        match kind {
            FONT => fonts = fonts.and(xls_records::font(body, 6).unwrap_or_default()),
            DXF => has_rule |= body.windows(STRIKE.len()).any(|property| property == STRIKE),
            _ => {}
        }
    }
    Some((fonts, has_rule))
}

/// Its type and length come seven bits to a byte.
fn record<'a>(rest: &mut &'a [u8]) -> Option<(usize, &'a [u8])> {
    let mut number = || {
        let count = rest.iter().take(4).position(|byte| byte & 0x80 == 0)? + 1;
        let bytes = rest.split_off(..count)?.iter().rev();
        Some(bytes.fold(0, |number, byte| number << 7 | usize::from(byte & 0x7f)))
    };
    let (kind, length) = (number()?, number()?);
    Some((kind, rest.split_off(..length)?))
}
