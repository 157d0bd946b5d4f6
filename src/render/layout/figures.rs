//! A table of values, measured and cut into slices that each fit across a page.

use std::ops::Range;

use crate::render::typeset::{Face, Fonts, Level, Rich};
use crate::tables::{Cell, Row, Table};

/// The height of a row.
pub const ROW: f64 = 3.9;
/// The em of the figures, and the least that a wide table may shrink it to.
const EM: f64 = 2.75;
const LEAST_EM: f64 = 2.35;
/// The most that a column gains when a narrow table is spread.
const MOST_SPREAD: f64 = 9.0;

/// The rest are in ems. A mark hangs in the padding at the right.
pub const CELL_PADDING: f64 = 0.6;
/// A longer key wraps.
pub const WIDEST_KEY: f64 = 24.0;
pub const UNIT_SCALE: f64 = 0.9;

/// Columns that fit across the page, beside the keys.
pub struct Slice<'a> {
    pub table: &'a Table,
    pub columns: Range<usize>,
    pub em: f64,
    /// Of the keys, and then of the columns.
    pub widths: Vec<f64>,
    pub head_lines: usize,
}

/// The lines of a row's key. The first key carries the row's mark.
pub fn key_lines(row: &Row, index: usize, fonts: &Fonts) -> Vec<Rich> {
    let sign = row.mark.filter(|_| index == 0).map_or("", |mark| mark.sign());
    let mut lines = Rich::from(&row.keys[index]).lines(fonts, WIDEST_KEY);
    if let Some(last) = lines.last_mut() {
        last.push(sign, Face::Regular, Level::Raised);
    }
    lines
}

pub fn row_height(row: &Row, fonts: &Fonts) -> f64 {
    let lines = (0..row.keys.len()).map(|index| key_lines(row, index, fonts).len());
    ROW * lines.fold(1, usize::max) as f64
}

/// In ems, with their padding.
struct Widths<'a> {
    table: &'a Table,
    fonts: &'a Fonts,
    keys: Vec<f64>,
    columns: Vec<f64>,
}

impl<'a> Widths<'a> {
    fn new(table: &'a Table, fonts: &'a Fonts) -> Self {
        let of_key = |(index, &head): (usize, &&str)| {
            let texts = table.rows.iter().filter_map(|row| row.keys.get(index));
            let widest = texts.map(|key| fonts.width(key, Face::Regular)).fold(0.0, f64::max);
            let head = Rich::bold(&crate::notation::Markup::from(head)).width(fonts);
            widest.min(WIDEST_KEY).max(head) + 2.0 * CELL_PADDING
        };
        let width = |text: &str| fonts.width(text, Face::Regular);
        // Not every font has figures of one width.
        let figure = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"].map(width);
        let (figure, point) = (figure.into_iter().fold(0.0, f64::max), width("."));
        let of_column = |index: usize| {
            let of_cell = |row: &Row| match &row.cells[index] {
                Cell::Number(number, _) => {
                    f64::from(number.whole_width() + number.decimals()) * figure
                        + f64::from(number.decimals().min(1)) * point
                }
                Cell::Text(text) => width(text),
                Cell::Empty => figure,
            };
            let column = &table.columns[index];
            let head = Rich::bold(&column.head).width(fonts).max(width(column.unit) * UNIT_SCALE);
            table.rows.iter().map(of_cell).fold(head, f64::max) + 2.0 * CELL_PADDING
        };
        let keys = table.keys.iter().enumerate().map(of_key).collect();
        Self { table, fonts, keys, columns: (0..table.columns.len()).map(of_column).collect() }
    }

    /// The keys and these columns, widened to the heads of their groups.
    fn each(&self, columns: &Range<usize>) -> Vec<f64> {
        let mut widths = self.keys.clone();
        for group in groups_in(self.table, columns) {
            let head = Rich::bold(&self.table.columns[group.start].group).width(self.fonts);
            let own = &self.columns[group];
            let short = (head + 2.0 * CELL_PADDING - own.iter().sum::<f64>()).max(0.0);
            widths.extend(own.iter().map(|width| width + short / own.len() as f64));
        }
        widths
    }

    fn of(&self, columns: &Range<usize>) -> f64 {
        self.each(columns).iter().sum()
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

/// A table's groups, cut to `columns`.
pub fn groups_in<'a>(
    table: &'a Table,
    columns: &Range<usize>,
) -> impl Iterator<Item = Range<usize>> + use<'a> {
    let Range { start, end } = *columns;
    let cut = move |group: Range<usize>| group.start.max(start)..group.end.min(end);
    table.groups().map(cut).filter(|group| !group.is_empty())
}

impl<'a> Slice<'a> {
    /// A table that is a little too wide is set smaller. Any wider, it is cut into like parts.
    pub fn all_of(table: &'a Table, fonts: &Fonts, page: f64) -> Vec<Self> {
        let (widths, all) = (Widths::new(table, fonts), 0..table.columns.len());
        let (whole, keys) = (widths.of(&all), widths.keys.iter().sum::<f64>());
        let mut runs = if whole * LEAST_EM <= page { vec![all] } else { widths.cut(page / EM) };
        if runs.len() > 1 {
            let even = keys + (whole - keys) / runs.len() as f64;
            let tries = [1.03, 1.1, 1.2].map(|slack| widths.cut((even * slack).min(page / EM)));
            runs = tries.into_iter().find(|even| even.len() == runs.len()).unwrap_or(runs);
        }
        let slice = |columns: Range<usize>| {
            let (shown, each) = (&table.columns[columns.clone()], widths.each(&columns));
            let ems: f64 = each.iter().sum();
            let em = (page / ems).min(EM);
            let spare = (page - ems * em) / each.len() as f64;
            // A table that would stop a little short of the margin runs to it.
            let spread = if spare < 1.5 * MOST_SPREAD { spare } else { MOST_SPREAD };
            let has_three_lines =
                shown.iter().any(|column| !column.group.is_empty() && !column.unit.is_empty());
            let widths = each.iter().map(|width| width * em + spread).collect();
            Self { table, columns, em, widths, head_lines: if has_three_lines { 3 } else { 2 } }
        };
        runs.into_iter().map(slice).collect()
    }

    pub fn width(&self) -> f64 {
        self.widths.iter().sum()
    }

    pub fn head_height(&self) -> f64 {
        ROW * self.head_lines as f64 + 1.0
    }

    pub fn groups(&self) -> impl Iterator<Item = Range<usize>> + use<'a> {
        groups_in(self.table, &self.columns)
    }
}
