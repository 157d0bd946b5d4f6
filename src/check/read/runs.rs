//! Runs of rows under one title and one set of heads. A table may go on over pages, and a line
//! among its rows may start another.

use super::claims::Setting;
use super::context::Context;
use super::names::is_name_head;
use super::title::Title;
use crate::input::grid::{Row, Sheet};
use crate::input::head::Head;
use crate::input::table::{Layout, Table, is_wordy};

/// No more tables than this stand side by side between a table and its next page.
const MOST_BETWEEN: usize = 8;

pub struct Run<'a> {
    pub sheet: &'a Sheet,
    /// Where it starts.
    pub table: &'a Table<'a>,
    pub title: Title,
    /// Each row of values, with the lines between it and the one before.
    pub rows: Vec<(&'a [&'a Row], &'a Row)>,
}

impl Run<'_> {
    pub fn heads(&self) -> &[Head] {
        &self.table.heads
    }

    /// Whether a nearer title leaves the grade and the family as they are.
    fn is_unchanged_by(&self, title: &Title) -> bool {
        let grade = title.any_grade();
        (grade.is_empty() || grade == self.title.any_grade())
            && title.family().is_none_or(|family| self.title.family().is_none_or(|f| f == family))
    }
}

fn names_quantity(title: &Title) -> bool {
    let (own, context) = (Context::default(), title.context());
    let setting = Setting::bare(&own, &context, true);
    title.each().any(|line| !setting.in_line(line).is_empty()) || setting.described().is_some()
}

/// A title that is centred, or that a CSV file cuts at its commas, is stacked with the heads.
fn title_of(table: &Table) -> Title {
    let margin = table.body.first().and_then(|row| row.cells.first()).map(|cell| cell.column);
    let last_at_margin =
        table.head_rows.iter().rposition(|row| row.get(margin.unwrap_or(0)).is_some());
    let of_names = table
        .head_rows
        .iter()
        .position(|row| row.cells.iter().filter_map(|cell| cell.value.as_text()).any(is_name_head));
    let stacked = table.head_rows.iter().enumerate().rev().filter(|&(at, row)| {
        let is_prose = row.cells.iter().any(|cell| cell.value.shown().split(' ').count() > 3);
        let is_above_names = Some(at) < of_names && row.get(margin.unwrap_or(0)).is_some();
        let is_cut =
            (is_above_names || Some(at) < last_at_margin && is_prose) && row.cells.len() <= 4;
        is_wordy(row) && (row.cells.len() == 1 || is_cut)
    });
    Title::new(stacked.map(|(_, row)| row.text()).chain(table.titles()))
}

pub fn runs<'a>(sheet: &'a Sheet, layout: &'a Layout<'a>) -> Vec<Run<'a>> {
    let name = Title::new(sheet.place.sheet.as_deref().map(String::from));
    let mut runs: Vec<Run> = Vec::new();
    for table in &layout.tables {
        let own = title_of(table);
        let mut near = runs.iter().enumerate().rev().take(MOST_BETWEEN);
        let before = near.find(|(_, run)| run.table.span == table.span).filter(|(_, run)| {
            // A printed page may repeat the heads under nothing but its running head.
            let is_bare =
                || sheet.place.is_paged && !names_quantity(&own) && own.our_number().is_none();
            (table.repeats_heads || run.heads() == table.heads)
                && (own.is_continuation() || run.title.lines.starts_with(&own.lines) || is_bare())
        });
        let mut open = match before {
            Some((at, run)) if run.is_unchanged_by(&own) => at,
            _ => {
                let title = own.under(before.map_or(&name, |(_, run)| &run.title));
                runs.push(Run { sheet, table, title, rows: Vec::new() });
                runs.len() - 1
            }
        };
        for (captions, row) in table.groups() {
            let Some(run) = runs.get(open) else { break };
            if let Some(title) = title_from(captions, row, run) {
                runs.push(Run { sheet, table, title, rows: Vec::new() });
                open = runs.len() - 1;
            }
            runs.get_mut(open).into_iter().for_each(|run| run.rows.push((captions, row)));
        }
    }
    runs.retain(|run| !run.rows.is_empty());
    runs
}

/// The title of a new run, if the captions over a row start one.
fn title_from(captions: &[&Row], row: &Row, run: &Run) -> Option<Title> {
    captions.first()?;
    let own = Title::new(captions.iter().rev().map(|line| run.table.text_of(line)));
    let first = run.rows.first().map(|(_, first)| first.cells.first());
    let starts_again = first == Some(row.cells.first()) && !own.is_continuation();
    if first.is_none() {
        Some(own.under(&run.title))
    } else if starts_again && run.is_unchanged_by(&own) || names_quantity(&own) {
        // Another quantity follows under the same heads, and in the same grade.
        Some(own.under(&Title::new([format!("Grade {}", run.title.grade())])))
    } else {
        (!run.is_unchanged_by(&own)).then(|| own.under(&run.title))
    }
}
