//! Text whose columns are parted by spaces: lined up, as a program prints it, or not.

use super::gather::Gatherer;
use super::page::{self, Kind, Line, Phrase, Rule, Span, Word};
use super::pasted;
use crate::fault::Place;
use crate::input::grid::Sheet;
use crate::input::number::{self, DecimalMark};

/// The width of a character and the pitch of lines, in ems.
const PITCH: (f32, f32) = (0.6, 1.2);
const MOST_WORDS: usize = 3_000_000;
const MOST_PAGES: usize = 5000;
const MOST_RULES: usize = 2000;
/// Guesses are made from this many lines, of this many words.
const SAMPLE: (usize, usize) = (2000, 200);

/// Whether more lines are rows of values by their spaces than by any separator.
pub fn is_spaced(text: &str) -> bool {
    let (mut spaced, mut delimited) = (0, 0);
    for line in text.lines().take(SAMPLE.0).map(str::trim) {
        // A comma between digits may be a decimal mark.
        let mut sides = line.split(',').zip(line.split(',').skip(1));
        let is_digit = |c: char| c.is_ascii_digit();
        let has_separator = line.contains(['\t', ';', '|'])
            || sides.any(|(left, right)| !left.ends_with(is_digit) || !right.starts_with(is_digit));
        let mut fields = line.split(['\t', ';', '|', ',']).skip(1);
        if line.starts_with('"') && line.contains("\" \"") && !has_separator {
            return false;
        } else if !has_separator
            && read_line(0, words(line).take(SAMPLE.1).collect(), false)
                .is_some_and(|l| l.has_values())
        {
            spaced += 1;
        } else if fields.any(|field| number::is_numeric(field.trim().trim_matches('"'))) {
            delimited += 1;
        }
    }
    spaced > delimited || is_tabbed_by_eye(text)
}

/// Whether lines have different numbers of tabs, but their words start at the same tab stops.
fn is_tabbed_by_eye(text: &str) -> bool {
    let lines: Vec<&str> = text.lines().take(SAMPLE.0).filter(|line| line.contains('\t')).collect();
    let tabs = |line: &&str| line.trim_end().matches('\t').count();
    let stops = |line: &&str| {
        let (mut column, mut stops) = (0, Vec::new());
        for field in line.split('\t') {
            stops.extend((!field.is_empty()).then_some(column));
            column = (column + field.chars().count()) / 8 * 8 + 8;
        }
        stops
    };
    let mut pairs = lines.iter().zip(lines.iter().skip(1));
    pairs.clone().any(|(upper, lower)| tabs(upper) != tabs(lower))
        && pairs.all(|(upper, lower)| stops(upper) == stops(lower))
}

pub fn read(text: &str, file: &Place) -> Result<Sheet, String> {
    if text.split_whitespace().nth(MOST_WORDS).is_some() {
        return Err("the text is over the limit of 3,000,000 words".into());
    }
    // A form feed starts each page of what was printed.
    let (mut worded, mut rules, mut page_starts) = (Vec::new(), vec![Vec::new()], Vec::new());
    for (row, line) in (0_u32..).zip(text.lines()) {
        if line.contains('\u{c}') && page_starts.len() < MOST_PAGES {
            page_starts.push(row);
            rules.push(Vec::new());
        }
        let words: Vec<Word> = words(line.trim_start_matches('\u{c}')).collect();
        match rules.last_mut().filter(|_| words.iter().all(Word::is_rule)) {
            Some(rules) => {
                let top = (row as f32 - 0.5) * PITCH.1;
                let more = words.iter().map(|word| Rule { span: word.span, top, bottom: top });
                rules.extend(more.take(MOST_RULES - rules.len()));
            }
            None => worded.push((row, words)),
        }
    }
    let groups_thousands = groups_thousands(&worded);
    let mut pages: Vec<Vec<Line>> = vec![Vec::new(); rules.len()];
    for (row, words) in worded {
        if let Some(page) = pages.get_mut(page_starts.partition_point(|&start| start <= row)) {
            page.extend(read_line(row, words, groups_thousands));
        }
    }
    if pages.len() > 1 {
        page::remove_furniture(&mut pages);
    }
    let mut cells = Gatherer::default();
    if !is_lined_up(&pages) || pages.first().is_some_and(|lines| has_stray_heads(lines)) {
        return pasted::read(&pages.into_iter().flatten().collect::<Vec<_>>(), &mut cells, file);
    }
    page::lay_out(pages, &rules, &mut cells)?;
    Ok(cells.sheet(file, None, DecimalMark::LikelyPoint))
}

fn read_line(row: u32, words: Vec<Word>, groups_thousands: bool) -> Option<Line> {
    let phrases = page::phrases(&words, groups_thousands);
    (!phrases.is_empty()).then_some(Line {
        row,
        page: 0,
        baseline: row as f32 * PITCH.1,
        em: 1.0,
        phrases,
    })
}

/// Where a line has plain spaces too, a no-break space between digits groups them.
fn words(line: &str) -> impl Iterator<Item = Word> {
    let (mut column, mut last_end) = (0, None);
    let (has_plain, mut before) = (line.contains(' '), ' ');
    let is_gap = move |c: char| {
        let groups = c != ' ' && c != '\t' && has_plain && before.is_ascii_digit();
        before = c;
        c.is_whitespace() && !groups
    };
    line.split_inclusive(is_gap).filter_map(move |piece| {
        let text = piece.trim_end();
        let start = column;
        let end = start + text.chars().filter(|c| !('\u{300}'..='\u{36f}').contains(c)).count();
        column = if piece.ends_with('\t') {
            (end / 8 + 1) * 8 + usize::from(end % 8 == 7)
        } else {
            end + piece.chars().rev().take_while(|c| c.is_whitespace()).count()
        };
        let text = crate::input::text::clean(text);
        if text.is_empty() {
            return None;
        }
        let is_close = last_end.replace(end).is_some_and(|last| last + 1 == start);
        let span = Span { left: start as f32 * PITCH.0, right: end as f32 * PITCH.0 };
        Some(Word { text: text.into(), span, is_close })
    })
}

/// Whether wide gaps part the columns, and a single space between numbers always comes before
/// three digits.
fn groups_thousands(lines: &[(u32, Vec<Word>)]) -> bool {
    let is_number = |word: &Word| number::is_numeric(&word.text);
    let pairs = lines.iter().flat_map(|(_, words)| words.iter().zip(words.iter().skip(1)));
    let (close, wide): (Vec<_>, Vec<_>) =
        pairs.filter(|(a, b)| is_number(a) && is_number(b)).partition(|(_, b)| b.is_close);
    let is_grouped = |(a, b): &(&Word, &Word)| a.text.len() <= 3 && page::is_digit_group(&b.text);
    wide.len() > close.len() && close.iter().all(is_grouped)
}

/// Whether there are wide gaps, and nearly every figure has one cell above it.
fn is_lined_up(pages: &[Vec<Line>]) -> bool {
    let (mut aligned, mut all, mut has_wide_gap) = (0, 0, false);
    let rows = pages.iter().flatten().filter(|line| line.has_values());
    for (upper, line) in
        rows.clone().zip(rows.clone().skip(1)).filter(|(upper, line)| upper.row + 1 == line.row)
    {
        for figure in
            line.phrases.iter().filter(|phrase| phrase.kind == Kind::Figure).take(SAMPLE.1)
        {
            let mut above = upper
                .phrases
                .iter()
                .take(2 * SAMPLE.1)
                .filter(|other| other.span.overlaps(figure.span));
            let may_be_under_blank = upper.phrases.len() != line.phrases.len();
            aligned += usize::from(
                (above.next().is_some() || may_be_under_blank) && above.next().is_none(),
            );
            all += 1;
        }
    }
    for line in rows {
        let mut pairs = line.phrases.iter().zip(line.phrases.iter().skip(1));
        has_wide_gap |= pairs.any(|(left, right)| left.span.gap(right.span) > 1.5 * PITCH.0);
    }
    has_wide_gap && 10 * aligned >= 8 * all
}

/// Whether every row has one cell for each of the first heads, though some stand over others'
/// columns and line up with none.
fn has_stray_heads(lines: &[Line]) -> bool {
    let first =
        lines.iter().position(Line::has_values).and_then(|at| lines.get(at.checked_sub(1)?..=at));
    let Some([heads, row]) = first else { return false };
    let mut pairs = heads.phrases.iter().zip(&row.phrases);
    let is_adrift = |head: &Phrase| {
        row.phrases.iter().take(SAMPLE.1).all(|cell| !cell.span.lines_up(head.span, 0.6 * PITCH.0))
    };
    lines
        .iter()
        .filter(|line| line.has_values())
        .all(|line| line.phrases.len() == heads.phrases.len())
        && pairs.clone().next().is_some_and(|(head, cell)| head.span.overlaps(cell.span))
        && pairs.any(|(head, cell)| !head.span.overlaps(cell.span))
        && heads.phrases.iter().filter(|head| is_adrift(head)).count() > 1
}
