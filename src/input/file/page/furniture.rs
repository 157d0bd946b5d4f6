//! What a book prints around its tables: page numbers, running heads, contents, an index and
//! worked examples.

use super::line::{Kind, Line, Phrase};
use crate::input::text::{self, among};
use crate::section::designation::Standard;

/// A running head is at least this far from the rest of its page, in ems.
const APART: f32 = 2.2;

/// Takes out page numbers, and each running head that repeats the page before. The lines of a
/// list of contents or symbols stay, as text.
pub fn remove_furniture(pages: &mut [Vec<Line>]) {
    let mut before = [String::new(), String::new()];
    for lines in pages {
        if is_reference(lines) {
            lines.iter_mut().for_each(make_text);
        }
        make_working_text(lines);
        for (is_foot, before) in [false, true].into_iter().zip(&mut before) {
            let pair = if is_foot { lines.last_chunk() } else { lines.first_chunk() };
            let is_apart = pair.is_none_or(|[upper, lower]: &[Line; 2]| lower.below(upper) > APART);
            let at = if is_foot { lines.len().saturating_sub(1) } else { 0 };
            let Some(line) = lines.get_mut(at).filter(|line| is_apart && is_margin_line(line))
            else {
                continue;
            };
            line.phrases.retain(|phrase| !is_page_number(phrase));
            make_text(line);
            // A grade or a table's number is wanted on every page.
            let text = line.text();
            let is_repeat =
                text == *before && (is_foot || !text.contains(|c: char| c.is_ascii_digit()));
            if is_repeat || text.is_empty() {
                lines.remove(at);
            }
            *before = text;
        }
    }
}

/// Whether a page is headed as contents, notation or an index, and its numbers bear that out. Any
/// page may have a link to the contents at its top.
fn is_reference(lines: &[Line]) -> bool {
    let headings = lines.iter().take(3).flat_map(|line| &line.phrases);
    let words: Vec<String> = headings.flat_map(|phrase| text::words(&phrase.text)).collect();
    let is_index = words.iter().any(|word| word == "index");
    let refers = |line: &Line| {
        let mut groups =
            line.phrases.split(|phrase| matches!(phrase.kind, Kind::Name | Kind::Text));
        let are_pages = |group: &[Phrase]| {
            let figures = group.iter().filter(|phrase| phrase.kind == Kind::Figure);
            let pages = figures.map(|phrase| phrase.text.parse::<u16>().ok());
            pages.clone().all(|page| page.is_some()) && pages.is_sorted()
        };
        let count = |kind| line.phrases.iter().filter(|phrase| phrase.kind == kind).count();
        match line.has(Kind::Name) {
            true => is_index && groups.all(are_pages),
            false => groups.all(are_pages) || count(Kind::Figure) <= count(Kind::Text) + 1,
        }
    };
    (is_index || words.iter().any(|word| among("contents notation symbols", word)))
        && lines.iter().filter(|line| line.has_values()).all(refers)
}

/// Makes text of a worked example: its equations, and the lines that hold its fractions. Those
/// differ from a table in being few, with no heads and no designation.
fn make_working_text(lines: &mut [Line]) {
    let is_equation = |line: &Line| {
        line.phrases
            .iter()
            .any(|phrase| phrase.text.starts_with('=') || phrase.text.ends_with(" ="))
    };
    if lines.iter().filter(|line| is_equation(line)).count() < 2 {
        return;
    }
    let has_values = |line: &Line| line.has_values() && !is_equation(line);
    let is_named = |line: &Line| {
        line.phrases
            .iter()
            .any(|phrase| Standard::parse(&phrase.text).is_some_and(|name| name.family.is_some()))
    };
    let mut heads: Option<Line> = None;
    for run in lines.chunk_by_mut(|upper, lower| has_values(upper) == has_values(lower)) {
        let is_headed = |row: &Line| {
            heads.as_ref().is_some_and(|heads| {
                let mut pairs = heads.phrases.iter().zip(&row.phrases);
                heads.phrases.len() == row.phrases.len()
                    && pairs.all(|(head, cell)| head.span.gap(cell.span) < row.em)
            })
        };
        let is_table = run.len() > 2 || run.iter().any(|row| is_named(row) || is_headed(row));
        heads = run.last().filter(|line| !is_equation(line)).cloned();
        run.iter_mut()
            .filter(|line| is_equation(line) || line.has_values() && !is_table)
            .for_each(make_text);
    }
}

fn is_margin_line(line: &Line) -> bool {
    let figures = line.phrases.iter().filter(|phrase| phrase.kind == Kind::Figure).count();
    let is_row =
        |phrase: &Phrase| phrase.kind == Kind::Text && phrase.words.is_empty() && figures > 0;
    line.phrases.len() <= 3
        && figures <= 1
        && !line.has(Kind::Name)
        && !line.phrases.first().is_some_and(is_row)
}

fn is_page_number(phrase: &Phrase) -> bool {
    let words = text::words(&phrase.text);
    let is_number = |word: &String| word.parse::<u16>().is_ok();
    words.iter().any(is_number)
        && !phrase.text.contains(['.', ','])
        && words.iter().all(|word| is_number(word) || among("page of", word))
}

/// Makes the line one phrase of text.
fn make_text(line: &mut Line) {
    let text = line.text();
    let spans = line.phrases.iter().flat_map(|phrase| {
        phrase.words.iter().chain(phrase.words.is_empty().then_some(&phrase.span))
    });
    let words: Vec<_> = spans.copied().collect();
    let span = words.iter().copied().reduce(|all, span| all.with(span));
    line.phrases =
        span.map(|span| Phrase { text, span, kind: Kind::Text, words }).into_iter().collect();
}
