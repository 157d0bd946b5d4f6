//! What calamine drops from an xlsx: the styles of runs of text, and hidden rows and columns.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read, Write};
use std::sync::LazyLock;

use quick_xml::escape;
use regex::{Captures, Regex};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::styled::Style;
use crate::input::grid::Marks;

/// How much XML is searched. A list of 50,000 sections is smaller.
const MOST_SEARCHED: u64 = 160_000_000;

/// Starts each run of text that has a font of its own, and so is not struck out with its cell.
pub const OWN_FONT: char = '\u{e000}';

type Pattern = LazyLock<Option<Regex>>;

static RUN: Pattern = LazyLock::new(|| {
    Regex::new(
        r"(<(?:\w+:)?rPr>(?:\s*<[^>]*/>|\s*<[^>/]*></[^>]*>)*\s*</(?:\w+:)?rPr>\s*<[^>]*>)([^<]*)",
    )
    .ok()
});
static STRIKE: Pattern =
    LazyLock::new(|| Regex::new(r#"<(?:\w+:)?strike(?:\s+val=["'](?:1|true)["'])?\s*/?>"#).ok());

pub struct Restyled<'a> {
    /// The workbook, with the styles of its runs written into their characters.
    pub bytes: Cow<'a, [u8]>,
    /// By the sheet's name.
    pub hidden: HashMap<String, Marks>,
    /// Whether some part was too large to search.
    pub is_partial: bool,
}

pub fn restyled(bytes: &[u8]) -> ZipResult<Restyled<'_>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let mut small = |name: &str| {
        let mut text = String::new();
        archive.by_name(name).ok()?.read_to_string(&mut text).ok().map(|_| text)
    };
    let [book, links, styles] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"]
        .map(|name| small(name).unwrap_or_default());
    let (names, strikes_cells) = (sheet_names(&book, &links), is_struck(&styles));
    let mut found = Restyled { bytes: bytes.into(), hidden: HashMap::new(), is_partial: false };
    let (mut changed, mut allowance) = (Vec::new(), MOST_SEARCHED);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index)?;
        let name = part.name()?.into_owned();
        if !name.contains("haredStrings") && !name.contains("worksheets/") {
            continue;
        }
        let Some(left) = allowance.checked_sub(part.size()) else {
            found.is_partial = true;
            continue;
        };
        allowance = left;
        let mut xml = Vec::with_capacity(part.size() as usize);
        part.read_to_end(&mut xml)?;
        let xml = String::from_utf8_lossy(&xml);
        let may_have_marks = || xml.contains("hidden=") || xml.contains("cfRule ");
        if let Some(sheet) = names.get(file_name(&name)).filter(|_| may_have_marks()) {
            let has_striking_rule = has_striking_rule(&xml, &styles);
            found.hidden.insert(sheet.clone(), Marks { has_striking_rule, ..hidden(&xml) });
        }
        let has_styles = strikes_cells || xml.contains("superscript") || xml.contains("strike");
        if let Some(pattern) = RUN.as_ref().filter(|_| has_styles && xml.contains("rPr>")) {
            let restyle = |run: &Captures| restyle(run, strikes_cells);
            changed.push((index, name, pattern.replace_all(&xml, restyle).into_owned()));
        }
    }
    if !changed.is_empty() {
        found.bytes = with_parts(&mut archive, changed)?.into();
    }
    Ok(found)
}

fn restyle(run: &Captures, strikes_cells: bool) -> String {
    let (whole, [tags, text]) = run.extract();
    let Ok(text) = escape::unescape(text) else { return whole.to_owned() };
    let style = Style { is_raised: tags.contains("superscript"), is_struck: is_struck(tags) };
    let start = if strikes_cells { OWN_FONT.to_string() } else { String::new() };
    format!("{tags}{start}{}", escape::escape(style.apply(&text)))
}

fn is_struck(xml: &str) -> bool {
    xml.contains("strike") && STRIKE.as_ref().is_some_and(|strike| strike.is_match(xml))
}

/// A rule names its format among the styles, or else has it within itself.
fn has_striking_rule(sheet: &str, styles: &str) -> bool {
    let Some((_, rules)) = sheet.split_once("cfRule ") else { return false };
    let formats = styles.split_once("dxfs ").or(styles.split_once("dxfs>")).unwrap_or_default().1;
    let ends = |tag: &str| tag.ends_with("dxf/") || (tag.contains('/') && tag.ends_with("dxf"));
    let (mut struck, mut count) = (HashSet::new(), 0_usize);
    for tag in formats.split_inclusive('>') {
        struck.extend(is_struck(tag).then_some(count));
        count += usize::from(ends(tag.trim_end_matches('>')));
    }
    let format = |tag| attribute(tag, "dxfId=")?.parse().ok();
    is_struck(rules) || rules.split('<').filter_map(format).any(|at| struck.contains(&at))
}

fn with_parts(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    changed: Vec<(usize, String, String)>,
) -> ZipResult<Vec<u8>> {
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut changed = changed.into_iter().peekable();
    for index in 0..archive.len() {
        match changed.next_if(|(own, ..)| *own == index) {
            Some((_, name, xml)) => {
                copy.start_file(name, stored)?;
                copy.write_all(xml.as_bytes())?;
            }
            None => copy.raw_copy_file(archive.by_index_raw(index)?)?,
        }
    }
    Ok(copy.finish()?.into_inner())
}

/// Each sheet's name, by the file name of its part.
fn sheet_names(book: &str, links: &str) -> HashMap<String, String> {
    let link = |tag| Some((attribute(tag, " Id=")?, file_name(attribute(tag, " Target=")?)));
    let targets: HashMap<&str, &str> = links.split('<').filter_map(link).collect();
    let sheet = |tag| {
        let name = escape::unescape(attribute(tag, " name=")?).ok()?;
        Some(((*targets.get(attribute(tag, ":id=")?)?).to_owned(), name.into_owned()))
    };
    book.split('<').filter_map(sheet).collect()
}

fn hidden(sheet: &str) -> Marks {
    let mut marks = Marks::default();
    for (at, _) in sheet.match_indices(" hidden=") {
        let (before, after) = sheet.split_at(at);
        let start = before.bytes().rev().take(400).position(|byte| byte == b'<');
        let end = after.bytes().take(400).position(|byte| byte == b'>');
        let Some(tag) = start.zip(end).and_then(|(start, end)| sheet.get(at - start..at + end))
        else {
            continue;
        };
        let number = |name| attribute(tag, name)?.parse::<u32>().ok().filter(|&n| n > 0);
        match (attribute(tag, " hidden="), number(" r="), number(" min=").zip(number(" max="))) {
            (Some("1" | "true"), Some(row), _) => marks.hidden_rows.push(row - 1..row),
            (Some("1" | "true"), _, Some((first, last))) => {
                marks.hidden_columns.push(first - 1..last)
            }
            _ => {}
        }
    }
    marks
}

fn attribute<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    let (quote, rest) = tag.split_once(name)?.1.split_at_checked(1)?;
    rest.split(quote).next()
}

fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}
