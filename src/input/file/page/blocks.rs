//! Divides lines into tables and the text between them, and writes their cells.

use std::ops::Range;

use super::columns::Columns;
use super::head_lines::heads_above;
use super::heads;
use super::line::{APART, Kind, Line, Phrase, Rule, follows};
use crate::input::file::gather::Gatherer;

/// Lines of values, and the lines of heads above them.
struct Run {
    heads: Range<usize>,
    values: Range<usize>,
}

/// Runs that share their columns, such as a table's pages.
struct Block {
    runs: Vec<Run>,
    /// Those of its first run.
    columns: Columns,
}

/// `pages` and `rules` each have a list for every page.
pub fn lay_out(
    pages: Vec<Vec<Line>>,
    rules: &[Vec<Rule>],
    cells: &mut Gatherer,
) -> Result<(), String> {
    let numbered = |(page, lines): (usize, Vec<Line>)| {
        lines.into_iter().map(move |line| Line { page, ..line })
    };
    let mut lines: Vec<Line> = pages.into_iter().enumerate().flat_map(numbered).collect();
    lines.iter().try_for_each(Line::check_width)?;
    join_wrapped(&mut lines);
    let blocks = blocks(&mut lines);
    let part = |range: Range<usize>| lines.get(range).unwrap_or_default();
    let (mut done, mut last) = (0, 0..0);
    for Block { runs, .. } in &blocks {
        let values: Vec<&Line> = runs.iter().flat_map(|run| part(run.values.clone())).collect();
        let mut columns = Columns::of(&values);
        let top = runs.first().map_or(&[][..], |run| part(run.heads.clone()));
        heads::add_empty_columns(top, &mut columns);
        // Values with no heads, in other columns, must not seem to stand under the last heads.
        let first = match (top.is_empty(), columns.0.len() == last.len()) {
            (false, _) => 0,
            (true, true) => last.start,
            (true, false) => last.end,
        };
        if !top.is_empty() || last.is_empty() {
            last = first..first + columns.0.len() as u32;
        }
        for run in runs {
            part(done..run.heads.start)
                .iter()
                .try_for_each(|line| add_text(line, &columns, cells))?;
            let above = part(run.heads.clone());
            let rules =
                above.first().and_then(|line| rules.get(line.page)).map_or(&[][..], Vec::as_slice);
            heads::add(above, &columns, rules, first, cells)?;
            part(run.heads.end..run.values.start)
                .iter()
                .try_for_each(|line| add_text(line, &columns, cells))?;
            part(run.values.clone())
                .iter()
                .try_for_each(|line| add_values(line, &columns, first, cells))?;
            done = run.values.end;
        }
    }
    part(done..lines.len()).iter().try_for_each(|line| add_text(line, &Columns::default(), cells))
}

/// A title or a note is one cell, unless it is two titles over tables that stand side by side.
fn add_text(line: &Line, columns: &Columns, cells: &mut Gatherer) -> Result<(), String> {
    let middle = columns.0.len() / 2;
    match line.phrases.as_slice() {
        [left, right]
            if left.words.len() > 3
                && middle > 1
                && columns.covered(right.span).start == middle =>
        {
            cells.add_text((line.row, 0), &left.text)?;
            cells.add_text((line.row, middle as u32), &right.text)
        }
        _ => cells.add_text((line.row, 0), &line.text()),
    }
}

fn add_values(
    line: &Line,
    columns: &Columns,
    first: u32,
    cells: &mut Gatherer,
) -> Result<(), String> {
    let column_of = |span| {
        let covered = columns.covered(span);
        if covered.len() > 1 { covered.start } else { columns.nearest(span) }
    };
    for shared in line.phrases.chunk_by(|a, b| column_of(a.span) == column_of(b.span)) {
        // Two figures in one column must not read as one number.
        let between =
            if shared.iter().all(|phrase| phrase.kind == Kind::Figure) { "; " } else { " " };
        let texts: Vec<&str> = shared.iter().map(|phrase| phrase.text.as_str()).collect();
        let column = shared.first().map_or(0, |phrase| column_of(phrase.span));
        cells.add_text((line.row, first + column as u32), &texts.join(between))?;
    }
    Ok(())
}

/// Lines that continue a table on a page with other margins are moved to its columns.
fn blocks(lines: &mut [Line]) -> Vec<Block> {
    let mut blocks: Vec<Block> = Vec::new();
    for values in runs_of_values(lines) {
        let own = lines.get(values.clone()).unwrap_or_default();
        let columns = Columns::of(&own.iter().collect::<Vec<_>>());
        let done =
            blocks.last().and_then(|block| block.runs.last()).map_or(0, |run| run.values.end);
        let heads = heads_above(lines, done..values.start, &columns);
        // One line of words close under values may be a row of them.
        let may_be_row = heads.len() == 1 && heads.start == done && follows(lines, done, 2.0);
        let last = blocks.last_mut().filter(|_| heads.is_empty() || may_be_row);
        let shift = last.as_ref().and_then(|last| {
            let margins = last.columns.0.first()?.left - columns.0.first()?.left;
            let is_new_page = lines.get(done.checked_sub(1)?)?.page != own.first()?.page;
            let shifts = [0.0].into_iter().chain(is_new_page.then_some(margins));
            shifts.into_iter().find(|&shift| columns.continues(&last.columns, shift))
        });
        match last.zip(shift) {
            Some((last, shift)) => {
                let moved = lines.iter_mut().take(values.end).skip(values.start);
                moved
                    .flat_map(|line| &mut line.phrases)
                    .for_each(|p| p.span = p.span.shifted(shift));
                last.runs.push(Run { heads, values });
            }
            None => blocks.push(Block { runs: vec![Run { heads, values }], columns }),
        }
    }
    blocks
}

fn runs_of_values(lines: &[Line]) -> Vec<Range<usize>> {
    let (mut runs, mut were_lengths): (Vec<Range<usize>>, _) = (Vec::new(), false);
    for (at, line) in lines.iter().enumerate() {
        let open = runs.last_mut().filter(|run| run.end == at && follows(lines, at, APART));
        let is_short_row = || match line.phrases.as_slice() {
            [only] => only.kind == Kind::Figure,
            several => several.first().is_some_and(|first| first.kind == Kind::Name),
        };
        let has_values_below = || lines.iter().skip(at + 1).take(3).any(Line::has_values);
        let upper = at.checked_sub(1).and_then(|at| lines.get(at));
        let is_headed = || upper.is_some_and(|upper| heads_each_figure(upper, line));
        let is_corner = |first: &Phrase| first.text.eq_ignore_ascii_case("designation");
        let are_lengths = open.is_none()
            && has_values_below()
            && (line.phrases.first().is_some_and(is_corner) && !line.has(Kind::Name)
                || !were_lengths && line.lengths().is_some() && !is_headed());
        were_lengths = are_lengths && line.has_values();
        match open {
            Some(run) if line.has_values() || is_short_row() => run.end += 1,
            None if line.has_values() && !are_lengths => runs.push(at..at + 1),
            _ => {}
        }
    }
    runs
}

/// Whether each figure of a line has a phrase of its own above it, as lengths have not.
fn heads_each_figure(upper: &Line, line: &Line) -> bool {
    let figures = line.phrases.iter().filter(|phrase| phrase.kind == Kind::Figure);
    let head = |figure: &Phrase| {
        let at = upper.phrases.partition_point(|head| head.span.right <= figure.span.left);
        upper.phrases.get(at).filter(|head| head.span.overlaps(figure.span)).map(|_| at)
    };
    figures.map(head).is_sorted_by(|a, b| a.is_some() && a < b)
}

/// Adds the second line of a cell's words to its first, where a row of values has no more on it.
fn join_wrapped(lines: &mut Vec<Line>) {
    lines.dedup_by(|line, row| {
        let start = |rest: &Phrase| {
            let is_start = |own: &Phrase| {
                own.kind == Kind::Text
                    && !own.words.is_empty()
                    && own.span.lines_up(rest.span, 0.1 * line.em)
            };
            row.phrases.iter().position(is_start).filter(|&at| at > 0 && rest.kind == Kind::Text)
        };
        let is_close = line.below(row) < 1.3
            && !line.has(Kind::Figure)
            && row.has_values()
            && row.lengths().is_none();
        let starts: Option<Vec<usize>> =
            line.phrases.iter().map(|rest| start(rest).filter(|_| is_close)).collect();
        for (at, rest) in starts.iter().flatten().zip(&line.phrases) {
            row.phrases.get_mut(*at).into_iter().for_each(|own| own.text.extend([" ", &rest.text]));
        }
        starts.is_some()
    });
}
