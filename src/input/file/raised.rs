//! Superscripts within a cell's text. Read as plain digits, a raised footnote mark would turn a
//! radius of 8¹ into 81.

use std::borrow::Cow;
use std::io::{Cursor, Read, Write};

use regex::bytes::{Captures, Regex};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// How much XML is searched. A list with footnotes is far smaller.
const MOST_SEARCHED: u64 = 30_000_000;
const RAISED_RUN: &str =
    r#"(?-u)(vertAlign val="superscript"\s*/>(?:\s*<[^>]*/>)*\s*</(?:\w+:)?rPr>\s*<[^>]*>)([^<]*)"#;

/// The text in Unicode's raised characters, where it has them.
pub fn raise(text: &str) -> String {
    let plain = if text.trim().len() == 1 { "0123456789()-abcd" } else { "0123456789()-" };
    let raised = |c| plain.chars().zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻ᵃᵇᶜᵈ".chars()).find(|pair| pair.0 == c);
    if text.contains('&') {
        return text.to_owned();
    }
    text.chars().map(|c| raised(c).map_or(c, |pair| pair.1)).collect()
}

/// An xlsx with its superscript runs raised, since calamine drops the formats of runs.
pub fn in_xlsx(bytes: &[u8]) -> ZipResult<Cow<'_, [u8]>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let (mut changed, mut allowance) = (Vec::new(), MOST_SEARCHED);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index)?;
        let name = part.name()?.into_owned();
        let has_text = name.contains("haredStrings") || name.contains("worksheets/");
        if has_text && part.size() <= allowance {
            allowance -= part.size();
            let mut xml = Vec::new();
            part.read_to_end(&mut xml)?;
            changed.extend(with_raised_runs(&xml).map(|xml| (index, name, xml)));
        }
    }
    if changed.is_empty() {
        return Ok(bytes.into());
    }
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut changed = changed.into_iter().peekable();
    for index in 0..archive.len() {
        match changed.next_if(|(own, ..)| *own == index) {
            Some((_, name, xml)) => {
                copy.start_file(name, stored)?;
                copy.write_all(&xml)?;
            }
            None => copy.raw_copy_file(archive.by_index_raw(index)?)?,
        }
    }
    Ok(copy.finish()?.into_inner().into())
}

fn with_raised_runs(xml: &[u8]) -> Option<Vec<u8>> {
    std::str::from_utf8(xml).ok().filter(|text| text.contains("superscript"))?;
    let raised = |run: &Captures| {
        let (_, [tags, text]) = run.extract();
        [tags, raise(&String::from_utf8_lossy(text)).as_bytes()].concat()
    };
    Some(Regex::new(RAISED_RUN).ok()?.replace_all(xml, raised).into_owned())
}
