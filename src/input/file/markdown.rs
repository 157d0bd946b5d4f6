//! Tables that are drawn with bars and rules: Markdown, and what programs print in a terminal.

use std::collections::HashMap;

use super::gather::Gatherer;
use super::styled::Style;
use crate::fault::Place;
use crate::input::grid::Sheet;
use crate::input::number::DecimalMark;

const BARS: [char; 5] = ['|', '│', '┃', '║', '┆'];

/// Whether a rule such as `|---|--:|` lies under a line with bars.
pub fn is_ruled(text: &str) -> bool {
    let lines = || text.lines().take(5000);
    lines()
        .zip(lines().skip(1))
        .any(|(upper, lower)| upper.contains(BARS) && !is_rule(upper) && is_rule(lower))
}

fn is_rule(line: &str) -> bool {
    let is_box = |c: char| ('\u{2500}'..='\u{257f}').contains(&c);
    line.chars().all(|c| "|+-=: ".contains(c) || is_box(c))
        && (line.contains("--")
            || line.contains("==")
            || line.contains(":-")
            || line.contains("-:")
            || line.contains("|-|")
            || line.contains(['─', '═', '━', '╌']))
}

pub fn read(text: &str, file: &Place) -> Result<Sheet, String> {
    let (mut cells, mut widths) = (Gatherer::default(), HashMap::new());
    for (row, line) in (0..).zip(text.lines()) {
        let line = line.trim().replace("\\|", "¦");
        if is_rule(&line) || line.starts_with("```") {
            continue;
        }
        let line = line.strip_prefix(BARS).unwrap_or_else(|| line.trim_start_matches(['#', '>']));
        let line = line.strip_suffix(BARS).unwrap_or(line);
        for (column, cell) in (0..).zip(line.split(BARS)) {
            cells.add_text((row, column), &plain(cell.trim()))?;
            if column > 0 {
                widths.insert(row, column + 1);
            }
        }
    }
    let mut sheet = cells.sheet(file, None, DecimalMark::LikelyPoint);
    sheet.rows.iter_mut().for_each(|row| row.fields = widths.get(&row.index).copied());
    Ok(sheet)
}

/// A cell's text without its markup.
fn plain(cell: &str) -> String {
    let mut text = cell.to_owned();
    if !text.contains(['*', '_', '~', '<', '`', '$', '\\', '&', ']']) {
        return text;
    }
    for (open, close) in
        [("~~", "~~"), ("<s>", "</s>"), ("<del>", "</del>"), ("<strike>", "</strike>")]
    {
        text = between(&text, open, close, |inner| Style::STRUCK.apply(&plain(inner)));
    }
    text = between(&text, "<sup>", "</sup>", |inner| Style::RAISED.apply(inner));
    text = between(&text, "<sub>", "</sub>", |inner| format!("_{inner}"));
    text = between(&text, "$", "$", latex);
    text = between(&text, "[^", "]", |_| String::new());
    if let Some((label, _)) = text.strip_prefix('[').and_then(|link| link.split_once("](")) {
        text = label.to_owned();
    }
    for (open, close) in [("**", "**"), ("__", "__"), ("`", "`"), ("<b>", "</b>"), ("<i>", "</i>")]
    {
        text = between(&text, open, close, str::to_owned);
    }
    let italic = |mark| text.strip_prefix(mark)?.strip_suffix(mark);
    let text = italic('*').or(italic('_')).unwrap_or(&text).to_owned();
    let swaps = [
        ("<br>", " "),
        ("<br/>", " "),
        ("<br />", " "),
        ("&nbsp;", " "),
        ("&amp;", "&"),
        ("\\", ""),
    ];
    swaps.into_iter().fold(text, |text, (from, to)| text.replace(from, to))
}

fn latex(formula: &str) -> String {
    let swaps = [
        ("\\phi ", "φ"),
        ("\\phi", "φ"),
        ("\\varphi", "φ"),
        ("\\alpha", "α"),
        ("\\times", "×"),
        ("\\mathrm", ""),
        ("\\text", ""),
        ("\\,", " "),
        ("{", ""),
        ("}", ""),
    ];
    swaps.into_iter().fold(formula.to_owned(), |text, (from, to)| text.replace(from, to))
}

/// The text with each stretch from `open` to `close` rewritten.
fn between(mut text: &str, open: &str, close: &str, rewrite: impl Fn(&str) -> String) -> String {
    let mut written = String::new();
    while let Some((before, rest)) = text.split_once(open)
        && let Some((inner, after)) = rest.split_once(close)
    {
        written.extend([before, &rewrite(inner)]);
        text = after;
    }
    written + text
}
