//! Tells the formats that are text apart.

use std::borrow::Cow;

use regex::Regex;

use super::{delimited, encoding, excel_xml, html, json, markdown, ods, spaced};
use crate::fault::Place;
use crate::input::grid::Sheet;

const FORMATS: &str = "save the table as xlsx, ods, CSV, HTML or JSON";

pub fn read(bytes: &[u8], file: &Place, notices: &mut Vec<String>) -> Result<Vec<Sheet>, String> {
    if [&b"\x89PNG"[..], b"\xff\xd8\xff", b"II*\0", b"MM\0*"].iter().any(|m| bytes.starts_with(m)) {
        return Err(format!("this is a picture, which has no text: {FORMATS}"));
    }
    let (text, guessed) = encoding::decode(bytes)?;
    if let Some(encoding) = guessed {
        notices.push(format!("{file}: the text is not UTF-8, and was read as {}", encoding.name()));
    }
    let text = if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text
    };
    let text = without_wrapping(&text);
    let start: String = text.trim_start().chars().take(4000).collect::<String>().to_lowercase();
    let controls = start.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    if controls > 2 + start.len() / 50 || start.starts_with("{\\rtf") {
        return Err(format!(
            "this is a damaged file or of an unknown format, not a workbook: {FORMATS}"
        ));
    }
    let has =
        |signs: &[&str]| start.starts_with('<') && signs.iter().any(|sign| start.contains(sign));
    let sheets = if has(&["<office:document"]) {
        ods::read_flat(&text, file)?
    } else if has(&["<workbook", "<ss:workbook"]) {
        excel_xml::read(&text, file)?
    } else if has(&[
        "<html",
        "<!doctype html",
        "<table",
        "<meta",
        "<body",
        "<div",
        "<p>",
        "<h1",
        "<h2",
        "<style",
    ]) {
        vec![html::read(&text, file)?]
    } else if has(&["<?xml"]) {
        return Err(format!("this is XML, but not a workbook: {FORMATS}"));
    } else if json::is_json(&start) {
        json::read(&text, file)?
    } else if markdown::is_ruled(&text) {
        vec![markdown::read(&text, file)?]
    } else if spaced::is_spaced(&text) {
        vec![spaced::read(&text, file)?]
    } else {
        vec![delimited::read(&text, file)?]
    };
    if sheets.iter().all(|sheet| sheet.rows.is_empty() && sheet.marks.struck_rows.is_empty()) {
        return Err("the file is empty".into());
    }
    Ok(sheets)
}

/// The text without a terminal's colour codes, or a code fence around the whole of it.
fn without_wrapping(text: &str) -> Cow<'_, str> {
    let fenced = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    let inner =
        fenced.and_then(|rest| rest.get(rest.find('\n')?..)).filter(|inner| !inner.contains("```"));
    let text = inner.unwrap_or(text);
    match text.contains('\x1b').then(|| Regex::new(r"\x1b\[[0-9;]*m")) {
        Some(Ok(code)) => code.replace_all(text, ""),
        _ => text.into(),
    }
}
