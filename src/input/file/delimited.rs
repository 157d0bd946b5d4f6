//! CSV and TSV, in any common encoding and with any common separator.

use std::borrow::Cow;
use std::collections::HashMap;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Gatherer;
use crate::fault::Place;
use crate::input::grid::{Sheet, Value};
use crate::input::number::DecimalMark;

/// Guesses are made from this many bytes.
const SAMPLE: usize = 1 << 16;
const MOST_FIELDS: usize = 16_384;

pub fn read(bytes: &[u8], file: &Place, notices: &mut Vec<String>) -> Result<Sheet, String> {
    let (text, guessed) = decode(bytes)?;
    if let Some(encoding) = guessed {
        notices.push(format!("{file}: the text is not UTF-8, and was read as {}", encoding.name()));
    }
    refuse_other_formats(&text)?;
    let text = if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text
    };
    // Excel takes a first line of `sep=;` as an instruction, and does not count it as a row.
    let declared = text.strip_prefix("sep=").and_then(|rest| match rest.as_bytes() {
        [separator, b'\n', ..] => Some((*separator, rest.get(2..)?)),
        _ => None,
    });
    let (separator, text) = declared.unwrap_or_else(|| (separator(&text), &text));
    if text.lines().any(|line| line.bytes().filter(|&b| b == separator).count() >= MOST_FIELDS) {
        return Err("a line is over the limit of 16,384 columns".into());
    }
    let text = unpad_quotes(text, separator);

    let (mut cells, mut widths) = (Gatherer::default(), Vec::new());
    let (mut reader, mut record) = (reader(text.as_bytes(), separator), csv::StringRecord::new());
    let mut row = 0_u32;
    loop {
        // The reader skips empty lines, but a spreadsheet counts them as rows.
        let ahead = text.get(reader.position().byte() as usize..).unwrap_or_default();
        row += ahead.bytes().take_while(|&byte| byte == b'\n').count() as u32;
        if !reader.read_record(&mut record).map_err(super::damaged)? {
            break;
        }
        let count_before = cells.count;
        for (column, field) in (0..).zip(&record) {
            if swallows_rows(field, separator) {
                let row = row + 1;
                return Err(format!("row {row} opens a quotation mark that it does not close"));
            }
            if let Some(value) = Value::from_text(without_formula(field)) {
                cells.add((row, column), value)?;
            }
        }
        if cells.count > count_before {
            widths.push(record.len() as u32);
        }
        row += 1;
    }
    let mut rows = cells.take_rows();
    if rows.is_empty() {
        return Err("the file is empty".into());
    }
    rows.iter_mut().zip(widths).for_each(|(row, width)| row.fields = Some(width));
    // Semicolons are used where the comma is the decimal mark.
    let usual = if separator == b';' { DecimalMark::Unknown } else { DecimalMark::LikelyPoint };
    Ok(Sheet::new(file.clone(), rows, Vec::new(), usual))
}

/// The text, and the code page if one had to be guessed.
fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static Encoding>), String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("the text is UTF-32: save it as UTF-8".into());
    }
    let sample = bytes.get(..SAMPLE).unwrap_or(bytes);
    let mostly_zero = |offset: usize| {
        4 * sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() > sample.len()
    };
    let marked = match (Encoding::for_bom(bytes), mostly_zero(0), mostly_zero(1)) {
        (Some((encoding, _)), ..) => Some(encoding),
        (None, false, true) => Some(UTF_16LE),
        (None, true, false) => Some(UTF_16BE),
        _ => std::str::from_utf8(bytes).is_ok().then_some(UTF_8),
    };
    let encoding = marked.unwrap_or_else(|| code_page(bytes));
    Ok((encoding.decode(bytes).0, marked.is_none().then_some(encoding)))
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().copied().take(SAMPLE).collect();
    // These few signs, as in `mm²` and `100 × 50`, mislead a detector that looks for words.
    if sample.iter().all(|byte| byte.is_ascii() || b"\x96\x97\xa0\xb0\xb2\xb3\xd7".contains(byte)) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    detector.guess(None, Utf8Detection::Deny)
}

fn refuse_other_formats(text: &str) -> Result<(), String> {
    let start: String = text.trim_start().chars().take(2000).collect::<String>().to_lowercase();
    let controls = start.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    let what = if start.starts_with("%pdf") {
        "a PDF"
    } else if ["<?xml", "<!doctype", "<html", "<table"].iter().any(|tag| start.starts_with(tag)) {
        "a web page or XML"
    } else if controls > 2 + start.len() / 50 {
        "a damaged file or of an unknown format"
    } else {
        return Ok(());
    };
    Err(format!("this is {what}, not a workbook: save the table as xlsx, xls, ods or CSV"))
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
    let is_number = |part: &&str| crate::input::number::is_numeric(part.trim());
    let is_row = |line: &str| line.split(char::from(separator)).filter(is_number).count() >= 2;
    field.contains('\n') && field.lines().any(is_row)
}
