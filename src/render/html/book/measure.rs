//! Sizes on paper, in mm. Each mirrors a rule in the book's part of `site.css`.

use std::ops::Range;

use crate::render::html::grid::Grid;
use crate::render::text::{markup_width, width};
use crate::tables::{Cell, Row};

/// What A4 landscape leaves inside the margins, the running head and the foot.
pub const PAGE_WIDTH: f64 = 273.0;
pub const PAGE_HEIGHT: f64 = 175.0;
pub const ROW: f64 = 3.9;
/// A line of notes, contents or notation.
pub const LINE: f64 = 3.5;
/// The em of the text, and the least that a wide table may shrink it to.
pub const EM: f64 = 2.75;
const LEAST_EM: f64 = 2.35;

/// The rest are in ems.
const CELL_PADDING: f64 = 1.1;
const BOLD: f64 = 1.08;
/// A longer key wraps.
const WIDEST_KEY: f64 = 18.0;

/// The lines that text `ems` wide takes in a column `mm` wide, allowing for ragged ends.
pub fn lines(ems: f64, mm: f64) -> f64 {
    let filled = ems * EM / mm;
    if filled <= 1.0 { 1.0 } else { (filled * 1.08).ceil() }
}

pub fn row_height(row: &Row) -> f64 {
    let tallest = row.keys.iter().map(|key| lines(width(key) * BOLD, WIDEST_KEY * EM));
    ROW * tallest.fold(1.0, f64::max)
}

/// Columns that fit across the page, beside the keys.
pub struct Slice {
    pub columns: Range<usize>,
    pub em: f64,
    /// A narrow table is spread a little, but not across the whole page.
    pub width: f64,
    pub head_height: f64,
}

struct Widths<'a> {
    grid: &'a Grid<'a>,
    keys: f64,
    columns: Vec<f64>,
}

impl<'a> Widths<'a> {
    fn new(grid: &'a Grid) -> Self {
        let table = grid.table;
        let of_key = |(index, head): (usize, &&str)| {
            let texts = table.rows.iter().filter_map(|row| row.keys.get(index)).map(String::as_str);
            (texts.chain([*head]).map(width).fold(0.0, f64::max) * BOLD).min(WIDEST_KEY)
                + CELL_PADDING
        };
        let of_column = |index: usize| {
            let (column, decimals) =
                (&table.columns[index], f64::from(grid.figures[index].decimals));
            let of_cell = |row: &Row| match &row.cells[index] {
                Cell::Number(number, _) => {
                    (f64::from(number.whole_width()) + decimals) * width("0")
                        + decimals.min(1.0) * width(".")
                }
                Cell::Text(text) => width(text),
                Cell::Empty => 0.0,
            };
            let head = (markup_width(&column.head) * BOLD).max(width(column.unit) * 0.9);
            table.rows.iter().map(of_cell).fold(head, f64::max) + CELL_PADDING
        };
        let keys = table.keys.iter().enumerate().map(of_key).sum();
        Self { grid, keys, columns: (0..table.columns.len()).map(of_column).collect() }
    }

    fn of(&self, columns: &Range<usize>) -> f64 {
        let of_group = |group: Range<usize>| {
            let head =
                markup_width(&self.grid.table.columns[group.start].group) * BOLD + CELL_PADDING;
            self.columns[group].iter().sum::<f64>().max(head)
        };
        self.keys + self.grid.groups_in(columns).map(of_group).sum::<f64>()
    }

    /// Runs of columns that are each no wider than `most`, or are a single column.
    fn cut(&self, most: f64) -> Vec<Range<usize>> {
        let mut runs: Vec<Range<usize>> = Vec::new();
        for index in 0..self.columns.len() {
            match runs.last_mut().filter(|run| self.of(&(run.start..index + 1)) <= most) {
                Some(run) => run.end += 1,
                None => runs.push(index..index + 1),
            }
        }
        runs
    }
}

/// A table that is a little too wide is set smaller. Any wider, it is cut into like parts.
pub fn slices(grid: &Grid) -> Vec<Slice> {
    let (widths, all) = (Widths::new(grid), 0..grid.table.columns.len());
    let whole = widths.of(&all);
    let mut runs =
        widths.cut(PAGE_WIDTH / if whole * LEAST_EM <= PAGE_WIDTH { LEAST_EM } else { EM });
    if runs.len() > 1 {
        let even = widths.keys + (whole - widths.keys) / runs.len() as f64;
        let tries = [1.03, 1.1, 1.2].map(|slack| widths.cut((even * slack).min(PAGE_WIDTH / EM)));
        runs = tries.into_iter().find(|even| even.len() == runs.len()).unwrap_or(runs);
    }
    let slice = |columns: Range<usize>| {
        let (shown, ems) = (&grid.table.columns[columns.clone()], widths.of(&columns));
        let has_three_lines =
            shown.iter().any(|column| !column.group.is_empty() && !column.unit.is_empty());
        Slice {
            em: (PAGE_WIDTH / ems).min(EM),
            width: if ems * EM * 2.2 < PAGE_WIDTH { ems * EM * 1.8 } else { PAGE_WIDTH },
            head_height: ROW * if has_three_lines { 3.0 } else { 2.0 } + 1.0,
            columns,
        }
    };
    runs.into_iter().map(slice).collect()
}
