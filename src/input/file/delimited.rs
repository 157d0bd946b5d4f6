//! CSV and TSV, with any common separator.

use std::borrow::Cow;
use std::collections::HashMap;

use super::gather::{Gatherer, MOST_COLUMNS};
use super::refusal::{TOO_WIDE, damaged};
use crate::fault::Place;
use crate::input::grid::Sheet;
use crate::input::number::{self, DecimalMark};

/// Guesses are made from this many bytes.
const SAMPLE: usize = 1 << 16;

pub fn read(text: &str, file: &Place) -> Result<Sheet, String> {
    // Excel takes a first line of `sep=;` as an instruction, and does not count it as a row.
    let declared = text.strip_prefix("sep=").and_then(|rest| match rest.as_bytes() {
        [separator, b'\n', ..] => Some((*separator, rest.get(2..)?)),
        _ => None,
    });
    let (separator, text) = declared.unwrap_or_else(|| (separator(text), text));
    if text
        .lines()
        .any(|line| line.bytes().filter(|&b| b == separator).count() >= MOST_COLUMNS as usize)
    {
        return Err(TOO_WIDE.into());
    }
    let text = unpad_quotes(text, separator);

    let (mut cells, mut widths) = (Gatherer::default(), Vec::new());
    let (mut reader, mut record) = (reader(text.as_bytes(), separator), csv::StringRecord::new());
    let mut row = 0_u32;
    loop {
        // The reader skips empty lines, but a spreadsheet counts them as rows.
        let ahead = text.get(reader.position().byte() as usize..).unwrap_or_default();
        row += ahead.bytes().take_while(|&byte| byte == b'\n').count() as u32;
        if !reader.read_record(&mut record).map_err(damaged)? {
            break;
        }
        for (column, field) in (0..).zip(&record) {
            if swallows_rows(field, separator) {
                let row = row + 1;
                return Err(format!("row {row} opens a quotation mark that it does not close"));
            }
            cells.add_text((row, column), without_formula(field))?;
        }
        if record.iter().any(|field| !field.is_empty()) {
            widths.push((row, record.len() as u32));
        }
        row += 1;
    }
    // Semicolons are used where the comma is the decimal mark.
    let usual = if separator == b';' { DecimalMark::Unknown } else { DecimalMark::LikelyPoint };
    let mut sheet = cells.sheet(file, None, usual);
    let mut widths = widths.into_iter();
    for row in &mut sheet.rows {
        row.fields = widths.find(|&(index, _)| index == row.index).map(|(_, fields)| fields);
    }
    Ok(sheet)
}

fn reader(bytes: &[u8], separator: u8) -> csv::Reader<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).from_reader(bytes)
}

/// The separator that cuts the most lines into the same number of fields. Decimal commas cut
/// lines evenly too, so the comma wins only where nothing else comes near it.
fn separator(text: &str) -> u8 {
    let sample = text.as_bytes().get(..SAMPLE).unwrap_or(text.as_bytes());
    let score = |separator: &u8| {
        let mut lines: HashMap<usize, usize> = HashMap::new();
        for record in reader(sample, *separator).byte_records().flatten() {
            *lines.entry(record.len()).or_default() += 1;
        }
        let even = lines.into_iter().filter(|&(fields, _)| fields > 1);
        let best = even.map(|(fields, lines)| lines * fields.min(3)).max().unwrap_or(0);
        if *separator == b',' { 2 * best } else { 3 * best }
    };
    // R puts spaces between fields that are in quotes.
    if text.starts_with('"')
        && text.lines().next().is_some_and(|heads| heads.contains("\" \""))
        && score(&b',') + score(&b';') + score(&b'\t') == 0
    {
        return b' ';
    }
    [b'|', b';', b'\t', b','].into_iter().max_by_key(score).unwrap_or(b',')
}

/// A quoted field is only seen as one if nothing stands between it and its separator.
fn unpad_quotes(text: &str, separator: u8) -> Cow<'_, str> {
    let separator = char::from(separator);
    let padded = format!("{separator} \"");
    if text.contains(&padded) {
        text.replace(&padded, &format!("{separator}\"")).into()
    } else {
        text.into()
    }
}

/// Exporters write `="310UB40.4"` so that a spreadsheet keeps the cell as text.
fn without_formula(field: &str) -> &str {
    let inner = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(field)
}

/// Whether a quoted field has run on over what should be rows of numbers.
fn swallows_rows(field: &str, separator: u8) -> bool {
    let is_number = |part: &&str| number::is_numeric(part.trim());
    let is_row = |line: &str| line.split(char::from(separator)).filter(is_number).count() >= 2;
    field.contains('\n') && field.lines().any(is_row)
}
