//! A table of values laid onto pages, with its notes and charts.

use std::ops::Range;
use std::rc::Rc;

use super::figures::{Slice, row_height};
use super::flow::Flow;
use super::page::Block;
use super::paragraph::{Paragraph, Style, Target};
use crate::render::notes::legend;
use crate::render::picture::{CHART_SIZE, Spot, chart};
use crate::render::typeset::Rich;
use crate::tables::{Plots, Table};

/// Above every table but the first on a page.
const GAP: f64 = 6.0;
/// Around the figures, and above a chart.
const SPACE: f64 = 1.5;
const CHART_WIDTH: f64 = 128.0;

/// Where a table is, and the page of each of its rows.
pub struct Laid {
    pub start: Target,
    pub row_pages: Vec<usize>,
}

struct Heading([Rc<Paragraph>; 2]);

impl Heading {
    fn new(flow: &Flow, table: &Table, ending: &str) -> Self {
        let title =
            Rich::bold(format!("Table {}{ending}", table.number)).then("  ").then(&table.title);
        let basis = format!("{}. {}", table.subject, table.basis);
        Self([Style::Caption.of(title), Style::Aside.of(basis)].map(|words| flow.set(words)))
    }

    fn height(&self) -> f64 {
        self.0.iter().map(|part| part.height()).sum::<f64>() + SPACE
    }

    /// On a new page, unless `height` fits below it on this one.
    fn put(&self, flow: &mut Flow, height: f64, name: Option<&str>) -> Option<Target> {
        flow.gap(GAP);
        flow.keep(self.height() + height);
        let target = name.map(|name| flow.anchor(name));
        self.0.iter().for_each(|part| flow.paragraph(part));
        flow.gap(SPACE);
        target
    }
}

impl<'a> Flow<'a> {
    /// `own_notes` are the job's.
    pub fn table(&mut self, table: &'a Table, plots: &Plots, own_notes: &[String]) -> Laid {
        let ours = table.notes.iter().chain(&plots.note).map(Rich::from);
        let notes = (legend(table.marks()).map(|line| Rich::from(&line)))
            .chain(table.warnings.iter().map(Rich::from))
            .chain(ours)
            .chain(own_notes.iter().map(Rich::from));
        let notes: Vec<_> = notes.map(|note| self.set(Style::Note.of(note))).collect();
        let notes_height = SPACE + notes.iter().map(|note| note.height()).sum::<f64>();
        // Each page carries the notes if they are short; otherwise they follow the last.
        let under_each = Some(notes_height).filter(|&height| height < self.height() / 4.0);

        let heights: Vec<f64> = table.rows.iter().map(|row| row_height(row, self.fonts)).collect();
        let [opening, continued] = ["", " (continued)"].map(|end| Heading::new(self, table, end));
        let (mut start, mut row_pages) = (None, Vec::new());
        for slice in Slice::all_of(table, self.fonts, self.width()).into_iter().map(Rc::new) {
            let besides = slice.head_height() + under_each.unwrap_or(0.0);
            for rows in page_runs(table, &heights, self.height() - continued.height() - besides) {
                let height: f64 = heights[rows.clone()].iter().sum();
                let heading = if start.is_none() { &opening } else { &continued };
                let name = start.is_none().then_some(table.number.as_str());
                start = heading.put(self, besides + height, name).or(start);
                row_pages.resize(row_pages.len().max(rows.end), self.pages.len() - 1);
                self.put(
                    0.0,
                    Block::Figures(Rc::clone(&slice), rows),
                    slice.head_height() + height,
                );
                if under_each.is_some() {
                    self.notes(&notes, &continued);
                }
            }
        }
        if under_each.is_none() {
            self.notes(&notes, &continued);
        }
        self.charts(plots, table);
        Laid { start: start.unwrap_or_else(|| self.anchor(&table.number)), row_pages }
    }

    fn notes(&mut self, notes: &[Rc<Paragraph>], continued: &Heading) {
        self.gap(SPACE);
        for note in notes {
            if !self.fits(note.height()) {
                continued.put(self, note.height(), None);
            }
            self.paragraph(note);
        }
    }

    fn charts(&mut self, plots: &Plots, table: &Table) {
        let size = CHART_SIZE * (CHART_WIDTH / CHART_SIZE.0);
        let charts = plots.plots.iter().filter_map(|plot| chart(plot, self.fonts));
        let mut charts = charts.map(|chart| chart.fitted(size)).collect::<Vec<_>>().into_iter();
        while let Some(left) = charts.next() {
            let Spot(_, height) = size;
            match self.fits(SPACE + height) {
                true => self.gap(SPACE),
                false => drop(Heading::new(self, table, " (curves)").put(self, height, None)),
            }
            let right = charts.next();
            self.put(0.0, Block::Picture(left), if right.is_some() { 0.0 } else { height });
            if let Some(right) = right {
                self.put(self.width() - CHART_WIDTH, Block::Picture(right), height);
            }
        }
    }
}

/// The rows of each page: about as many on one as on the next, and a serial size kept together
/// where that costs only a few rows.
fn page_runs(table: &Table, heights: &[f64], room: f64) -> Vec<Range<usize>> {
    let (mut runs, mut start, mut left) = (Vec::new(), 0, heights.iter().sum::<f64>());
    while start < heights.len() {
        let rows_within = |limit: f64| {
            let totals = heights[start..].iter().scan(0.0, |total, height| {
                *total += height;
                Some(*total)
            });
            start + totals.take_while(|&total| total <= limit + 0.01).count().max(1)
        };
        let (most, even) = (rows_within(room), rows_within(left / (left / room).ceil()));
        let is_break = |&end: &usize| table.rows.get(end).is_none_or(|row| row.starts_group);
        let end = (even..=most).take(7).find(is_break).unwrap_or(most.min(even + 1));
        left -= heights[start..end].iter().sum::<f64>();
        runs.push(start..end);
        start = end;
    }
    runs
}
