//! Column widths, and how a table's sheet falls on the page. Widths are in characters.

use crate::notation::Markup;
use crate::tables::{Cell, Table};

/// What A4 landscape holds at full size.
const PAGE: f64 = 140.0;
/// A table that would need to shrink more than this goes on to another page instead.
pub const LEAST_SCALE: f64 = 0.62;
const NARROWEST: f64 = 7.0;
const WIDEST: f64 = 70.0;
const MOST_SPREAD: f64 = 7.0;
/// The height of a plain row, in points.
pub const ROW: f64 = 15.0;

pub struct Layout {
    /// The keys, the columns, and last a filler that gives the title and notes room.
    pub widths: Vec<f64>,
    /// How many of those the title and the notes span: all that are on the first page.
    pub first_page: usize,
    pub fits_one_page: bool,
}

pub fn shown_width(markup: &Markup) -> f64 {
    markup.as_str().chars().filter(|&c| c != '_').count() as f64
}

fn text_width(text: &str) -> f64 {
    text.chars().map(|c| if c.is_uppercase() || !c.is_ascii() { 1.3 } else { 1.0 }).sum()
}

impl Layout {
    pub fn of(table: &Table) -> Self {
        let key = |(index, head): (usize, &&str)| {
            let names = table
                .rows
                .iter()
                .filter_map(|row| row.keys.get(index))
                .map(|name| text_width(name));
            names.fold(text_width(head), f64::max) + 3.0
        };
        let mut widths: Vec<f64> = table.keys.iter().enumerate().map(key).collect();
        let first = widths.len();
        widths.extend(table.columns.iter().map(|column| {
            (shown_width(&column.head) * 1.05 + 1.0)
                .max(column.unit.chars().count() as f64 * 0.9 + 1.0)
                .max(NARROWEST)
        }));
        for row in &table.rows {
            for (cell, widest) in row.cells.iter().zip(&mut widths[first..]) {
                let width = match cell {
                    Cell::Empty => 1.0,
                    Cell::Number(number, mark) => f64::from(
                        number.whole_width()
                            + number.decimals()
                            + 1
                            + 2 * u32::from(mark.is_some()),
                    ),
                    Cell::Text(text) => text_width(text),
                };
                *widest = widest.max(width + 1.0);
            }
        }
        // A group head has two lines to fit in, and its lengths look best equally wide.
        for group in table.groups() {
            let column = &table.columns[group.start];
            let shared = &mut widths[first + group.start..first + group.end];
            let mut least = (shown_width(&column.group) * 0.62 + 2.0) / shared.len() as f64;
            if column.at.is_some() {
                least = shared.iter().copied().fold(least, f64::max);
            }
            shared.iter_mut().for_each(|width| *width = width.max(least));
        }
        widths.iter_mut().for_each(|width| *width = width.min(WIDEST));

        // The title and notes need room. A narrow table spreads out, and a filler gives the rest.
        let title = (shown_width(&table.title) + table.number.len() as f64 + 9.0) * 1.25;
        let short = title.max(PAGE * 0.85) - widths.iter().map(|width| width + 0.7).sum::<f64>();
        if short > 0.0 {
            let (count, share) =
                (widths.len() as f64, (short / widths.len() as f64).min(MOST_SPREAD));
            widths.iter_mut().for_each(|width| *width += share);
            widths.extend((share == MOST_SPREAD).then_some(short - share * count + 1.0));
        }
        let mut room = PAGE / LEAST_SCALE;
        let first_page = widths.iter().take_while(|&&width| {
            room -= width + 0.7;
            room > 0.0
        });
        let first_page = first_page.count().max(1);
        Self { fits_one_page: first_page == widths.len(), widths, first_page }
    }

    /// How much it must shrink to fit the page's width.
    pub fn scale(&self) -> f64 {
        (PAGE / self.widths.iter().map(|width| width + 0.7).sum::<f64>()).min(1.0)
    }

    /// The height in points of a note that spans the first page.
    pub fn note_height(&self, characters: f64) -> f64 {
        wrapped_height(characters, self.widths[..self.first_page].iter().sum())
    }
}

/// Neither Excel nor LibreOffice fits a row to a merged cell.
pub fn wrapped_height(characters: f64, width: f64) -> f64 {
    ((characters / (width * 1.25)).ceil().max(1.0) * 13.5 + 1.5).min(409.0)
}
