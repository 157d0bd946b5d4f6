//! Tables and charts laid onto pages. The pages are made here, and not left to the browser, so
//! that the contents can give their numbers.

use std::io::Write;

use super::measure::{self, LINE, PAGE_HEIGHT, PAGE_WIDTH, Slice};
use crate::fault::Result;
use crate::job::Job;
use crate::render::html::grid::{self, Grid};
use crate::render::html::theme::Theme;
use crate::render::svg;
use crate::render::text::{Escaped, Subscripted, markup_width, put, width};
use crate::tables::{Plots, Table};

/// Above every heading but the first on a page.
const GAP: f64 = 5.0;
const HEADING_LINE: f64 = 5.0;
/// The em of a heading over that of the text.
const HEADING_SCALE: f64 = 1.4;
const CHART_HEIGHT: f64 = 79.0;
const ABOVE_NOTES: f64 = 1.5;

/// Pages in the making.
pub struct Flow<'a> {
    theme: &'a Theme,
    running_head: &'a str,
    out: &'a mut dyn Write,
    content: String,
    used: f64,
    pages: usize,
    /// The first failure of each kind. Nothing more is written after one.
    rendered: Result<()>,
    written: std::io::Result<()>,
}

/// HTML and its height.
pub type Block = (String, f64);

impl<'a> Flow<'a> {
    pub fn new(theme: &'a Theme, running_head: &'a str, out: &'a mut dyn Write) -> Self {
        Self {
            theme,
            running_head,
            out,
            content: String::new(),
            used: 0.0,
            pages: 0,
            rendered: Ok(()),
            written: Ok(()),
        }
    }

    /// The number of pages, unless they could not be written, or else rendered.
    pub fn finish(mut self) -> std::io::Result<Result<usize>> {
        self.turn();
        self.written.map(|()| self.rendered.map(|()| self.pages))
    }

    /// Ends the page, if anything is on it.
    pub fn turn(&mut self) {
        if self.content.is_empty() {
            return;
        }
        let mut context = tera::Context::new();
        context.insert("title", self.running_head);
        context.insert("content", &std::mem::take(&mut self.content));
        if self.rendered.is_ok() && self.written.is_ok() {
            let page = self.theme.render("sheet.html", &context);
            self.rendered = page.map(|page| self.written = self.out.write_all(page.as_bytes()));
        }
        (self.pages, self.used) = (self.pages + 1, 0.0);
    }

    pub fn add(&mut self, (html, height): &Block) {
        self.content.push_str(html);
        self.used += height;
    }

    fn room(&self) -> f64 {
        PAGE_HEIGHT - self.used
    }

    /// Starts a heading, on a new page unless `height` fits below it on this one.
    fn open(&mut self, heading: &Block, height: f64) {
        if GAP + heading.1 + height > self.room() {
            self.turn();
        }
        if !self.content.is_empty() {
            self.used += GAP;
        }
        self.add(heading);
    }

    /// Lays out a table, its notes and its charts. Gives the page that it starts on, from zero.
    pub fn table(&mut self, table: &Table, plots: &Plots, job: &Job) -> usize {
        let grid = Grid::new(table);
        let notes = notes(table, plots, job);
        let notes_height = ABOVE_NOTES + notes.iter().map(|note| note.1).sum::<f64>();
        let heights: Vec<f64> = table.rows.iter().map(measure::row_height).collect();
        let continued = heading(table, " (continued)");
        let mut first_page = None;
        for slice in measure::slices(&grid) {
            // Each page carries the notes if they are short; otherwise they follow the last.
            let under_each = if notes_height < PAGE_HEIGHT / 4.0 { notes_height } else { 0.0 };
            let room = PAGE_HEIGHT - continued.1 - slice.head_height - under_each;
            for rows in page_runs(table, &heights, room) {
                let height = slice.head_height + heights[rows.clone()].iter().sum::<f64>();
                let opening = (
                    format!("<a id=\"{}\"></a>{}", table.number, heading(table, "").0),
                    continued.1,
                );
                self.open(
                    if first_page.is_none() { &opening } else { &continued },
                    height + under_each,
                );
                first_page.get_or_insert(self.pages);
                self.add(&(
                    framed(&slice, &grid.part(rows, slice.columns.clone(), |_| None)),
                    height,
                ));
                if under_each > 0.0 {
                    self.notes(&notes, &continued);
                }
            }
        }
        if notes_height >= PAGE_HEIGHT / 4.0 {
            self.notes(&notes, &continued);
        }
        self.charts(plots, &heading(table, " (curves)"));
        first_page.unwrap_or(self.pages)
    }

    fn notes(&mut self, notes: &[Block], continued: &Block) {
        self.used += ABOVE_NOTES;
        for note in notes {
            if note.1 > self.room() + 0.01 {
                self.open(continued, note.1);
            }
            self.add(note);
        }
    }

    fn charts(&mut self, plots: &Plots, heading: &Block) {
        for (index, pair) in plots.plots.chunks(2).enumerate() {
            if CHART_HEIGHT > self.room() || (index == 0 && self.content.is_empty()) {
                self.open(heading, CHART_HEIGHT);
            }
            let charts: String = pair.iter().map(svg::chart).collect();
            self.add(&(format!("<div class=\"pair\">{charts}</div>\n"), CHART_HEIGHT));
        }
    }
}

fn heading(table: &Table, ending: &str) -> Block {
    let lead = format!("Table {}{ending}", table.number);
    let below = format!("{}. {}", table.subject, table.basis);
    let title_lines = measure::lines(
        (width(&lead) + 1.0 + markup_width(&table.title)) * HEADING_SCALE,
        PAGE_WIDTH,
    );
    let html = format!(
        "<h2><b>{lead}</b> {}</h2><p class=\"basis\">{}</p>\n",
        Subscripted(&table.title),
        Escaped(&below)
    );
    (html, title_lines * HEADING_LINE + measure::lines(width(&below), PAGE_WIDTH) * LINE + 1.5)
}

fn notes(table: &Table, plots: &Plots, job: &Job) -> Vec<Block> {
    let block = |html: String, ems: f64| {
        (format!("<p class=\"note\">{html}</p>\n"), LINE * measure::lines(ems, PAGE_WIDTH))
    };
    let ours = grid::notes(table.marks(), &table.notes).into_iter().chain(plots.note.clone());
    let ours = ours.map(|note| block(Subscripted(&note).to_string(), markup_width(&note)));
    ours.chain(job.notes.iter().map(|note| block(Escaped(note).to_string(), width(note)))).collect()
}

fn framed(slice: &Slice, grid: &str) -> String {
    let mut html = String::new();
    put!(
        html,
        "<div class=\"frame\" style=\"width:{:.0}mm;font-size:{:.2}mm\">{grid}</div>\n",
        slice.width,
        slice.em
    );
    html
}

/// The rows of each page: about as many on one as on the next, and a serial size kept together
/// where that costs only a few rows.
fn page_runs(table: &Table, heights: &[f64], room: f64) -> Vec<std::ops::Range<usize>> {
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
