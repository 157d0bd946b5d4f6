//! Text that has lost its layout, as when a table is copied from a PDF viewer. Only the order of
//! its cells is left, so a line is taken for heads only if it has one for each column.

use std::collections::HashMap;

use super::gather::Gatherer;
use super::page::{Kind, Line, Phrase};
use crate::fault::Place;
use crate::input::grid::Sheet;
use crate::input::number::{self, DecimalMark};
use crate::input::text::{self, among};
use crate::input::unit::Unit;

/// A group head, the symbols, the lengths and the units.
const MOST_HEAD_LINES: usize = 4;

pub fn read(lines: &[Line], cells: &mut Gatherer, file: &Place) -> Result<Sheet, String> {
    lines.iter().try_for_each(Line::check_width)?;
    let mut widths = HashMap::new();
    let (mut above, mut rest): (&[Line], _) = (&[], lines);
    while let Some(first) = rest.first() {
        // Once rows have begun, one whose figures happen to rise is a row too.
        let are_rows = starts_rows(first);
        let length = rest
            .iter()
            .take_while(|line| {
                if are_rows { line.has_values() && !is_head(line) } else { !starts_rows(line) }
            })
            .count();
        let run;
        (run, rest) = rest.split_at(length);
        if !are_rows {
            above = run;
            continue;
        }
        let width = run.iter().map(|line| line.phrases.len()).max().unwrap_or(0);
        add_heads(std::mem::take(&mut above), width, cells, &mut widths)?;
        for line in run {
            (0..).zip(&line.phrases).try_for_each(|(column, phrase)| {
                cells.add_text((line.row, column), &phrase.text)
            })?;
            widths.insert(line.row, line.phrases.len() as u32);
        }
    }
    above.iter().try_for_each(|line| cells.add_text((line.row, 0), &line.text()))?;
    let mut sheet = cells.sheet(file, None, DecimalMark::LikelyPoint);
    sheet.rows.iter_mut().for_each(|row| row.fields = widths.get(&row.index).copied());
    Ok(sheet)
}

fn starts_rows(line: &Line) -> bool {
    line.has_values() && !is_head(line) && !are_lengths(line)
}

/// Whether a line with figures is surely heads: units such as `10 6 mm 4`, or words and lengths.
fn is_head(line: &Line) -> bool {
    let text = line.text();
    let are_units = || {
        with_units_whole(&text.split(' ').collect::<Vec<_>>()).iter().all(|token| is_unit(token))
    };
    line.has(Kind::Text) && (are_lengths(line) || are_units())
}

/// Whether the line has round figures that rise, and nothing that names a row.
fn are_lengths(line: &Line) -> bool {
    let is_mark = |first: &Phrase| {
        first.kind == Kind::Text && first.text.contains(|c: char| c.is_ascii_digit())
    };
    let are_round = |lengths: Vec<f64>| lengths.iter().all(|length| (4.0 * length).fract() == 0.0);
    !line.phrases.first().is_some_and(is_mark) && line.lengths().is_some_and(are_round)
}

/// Writes the lines above some rows: the last as heads while they fit, and the others as titles.
fn add_heads(
    lines: &[Line],
    width: usize,
    cells: &mut Gatherer,
    widths: &mut HashMap<u32, u32>,
) -> Result<(), String> {
    let (mut titles, mut has_names) = (lines, false);
    while let Some((line, rest)) =
        titles.split_last().filter(|_| !has_names && lines.len() - titles.len() < MOST_HEAD_LINES)
    {
        let Some(heads) = heads(line, width) else { break };
        // Units and lengths leave out the column of names.
        let first = (width - heads.len()) as u32;
        has_names = !are_lengths(line) && !heads.iter().skip(1).all(|head| is_unit(head));
        (first..)
            .zip(&heads)
            .try_for_each(|(column, head)| cells.add_text((line.row, column), head))?;
        widths.insert(line.row, width as u32);
        titles = rest;
    }
    titles.iter().try_for_each(|line| cells.add_text((line.row, 0), &line.text()))
}

/// The line as the heads of the last of `width` columns, if some way of grouping its words fits.
fn heads(line: &Line, width: usize) -> Option<Vec<String>> {
    // A program may write its heads as a comment.
    let whole = line.text().trim_start_matches(['#', '!', '/', ' ']).to_owned();
    let words: Vec<&str> = whole.split(' ').take(8 * width).collect();
    let is_title = words.iter().any(|word| word.eq_ignore_ascii_case("table"))
        || words.windows(2).any(|pair| matches!(pair, [grade, next] if grade.eq_ignore_ascii_case("grade") && number::is_numeric(next)));
    if is_title || text::is_note(&whole) {
        return None;
    }
    let tokens = with_units_whole(&words);
    let is_name = |head: &String| {
        text::words(head)
            .iter()
            .any(|word| among("designation section name size member mark bolt", word))
    };
    let fits = |heads: &Vec<String>| {
        heads.len() == width || heads.len() + 1 == width && width > 2 && !heads.iter().any(is_name)
    };
    if tokens.iter().all(|token| is_unit(token)) {
        return Some(tokens).filter(fits);
    }
    if are_lengths(line) {
        let at = tokens.iter().position(|token| number::is_numeric(token))?;
        let (label, lengths) = tokens.split_at(at);
        let label = grouped(label, |_| false);
        let all = [&label, lengths].concat();
        let alone = [&[label.join(" ")], lengths].concat();
        return [all, alone, lengths.to_vec()]
            .into_iter()
            .find(|heads| heads.len() == width)
            .or_else(|| (lengths.len() < width).then(|| lengths.to_vec()));
    }
    let is_plain_word = |token: &str| {
        token.len() > 1 && among("of per to", token)
            || token.len() > 3 && token.chars().all(|c| c.is_lowercase() || c == '-')
    };
    let is_part = |token: &str| {
        among(
            "width thickness depth radius area modulus constant factor size length stress capacity",
            &token.to_lowercase(),
        )
    };
    let groupings =
        [grouped(&tokens, is_plain_word), grouped(&tokens, |_| false), grouped(&tokens, is_part)];
    let exact = groupings.iter().find(|heads| heads.len() == width);
    exact.or_else(|| groupings.iter().find(|heads| fits(heads))).cloned()
}

fn is_unit(token: &str) -> bool {
    text::is_placeholder(token) || Unit::parse(token).is_some() && token.parse::<u32>().is_err()
}

/// Joins the pieces of `10 6 mm 4` and of `(10⁶ mm⁴)`.
fn with_units_whole(mut words: &[&str]) -> Vec<String> {
    let mut tokens = Vec::new();
    while !words.is_empty() {
        let joined = |length: usize| Some(words.get(..length)?.join(" "));
        let is_one_unit = |text: &String| {
            let starts_scaled =
                text.trim_start_matches(['(', '[', 'x', '×', ' ']).starts_with("10");
            is_unit(text)
                && (starts_scaled
                    || text.starts_with("mm ")
                        && text.ends_with(['2', '3', '4', '6', '²', '³', '⁴', '⁶'])
                        && text.len() < 7)
        };
        let length = (2..=5)
            .rev()
            .find(|&length| joined(length).is_some_and(|text| is_one_unit(&text)))
            .unwrap_or(1);
        tokens.extend(joined(length));
        words = words.get(length..).unwrap_or_default();
    }
    tokens
}

/// Tokens as heads. A unit or anything in brackets joins the head before, as does any token that
/// `joins` accepts.
fn grouped(tokens: &[String], joins: impl Fn(&str) -> bool) -> Vec<String> {
    let mut heads: Vec<String> = Vec::new();
    for token in tokens {
        let is_open = |head: &str| {
            head.matches(['(', '[']).count() > head.matches([')', ']']).count()
                || head.ends_with([' ', '='])
                || head.ends_with(" of")
                || head.ends_with(" per")
        };
        let is_tail = token.starts_with(['(', '[', '='])
            || token.len() > 1 && is_unit(token) && token != "kg/m"
            || joins(token);
        match heads.last_mut().filter(|head| is_tail || is_open(head)) {
            Some(head) => head.extend([" ", token]),
            None => heads.push(token.clone()),
        }
    }
    heads
}
