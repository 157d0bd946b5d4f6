//! A sheet as sparse rows of cells, whatever file it came from.

use std::borrow::Cow;
use std::ops::Range;

use compact_str::CompactString;

use super::number::{self, DecimalMark, NotANumber, Printed};
use super::text;
use crate::fault::Place;

/// What a filled cell holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// With the decimals that the cell's format shows, where it fixes them.
    Number(f64, Option<u8>),
    /// Never empty; trimmed, and free of control characters. A short one takes no allocation.
    Text(CompactString),
    Date,
    /// Such as `#REF!`.
    Error(Box<str>),
    /// A formula with no stored result.
    Uncalculated,
    /// A number that is struck out, with nothing in its place.
    Struck,
}

impl Value {
    /// `None` for text that is blank once it is cleaned.
    pub fn from_text(raw: &str) -> Option<Self> {
        let cleaned = text::clean(raw);
        (!cleaned.is_empty()).then(|| Self::Text(cleaned.as_ref().into()))
    }

    /// The cell as a spreadsheet shows it, but with no digit rounded away.
    pub fn shown(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => Cow::Borrowed(text),
            Self::Error(text) => Cow::Borrowed(text),
            Self::Number(value, shown) => {
                let stored = Printed::stored(*value, None).decimals;
                let decimals = stored.clamp(shown.map_or(0, i32::from), 255) as usize;
                format!("{value:.decimals$}").into()
            }
            Self::Date => "a date".into(),
            Self::Uncalculated => "a formula".into(),
            Self::Struck => "struck out".into(),
        }
    }

    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The cell's number, and any text after it such as a unit. `None` for `-`, `N/A` and the like.
    pub fn number(&self, mark: DecimalMark) -> Result<Option<(Printed, &str)>, NotANumber> {
        match self {
            Self::Number(value, _) if !value.is_finite() => {
                Err(NotANumber::Text(value.to_string()))
            }
            Self::Number(value, decimals) => Ok(Some((Printed::stored(*value, *decimals), ""))),
            Self::Text(text) if text::is_placeholder(text) => Ok(None),
            Self::Text(text) => number::read(text, mark).map(Some),
            Self::Date => Err(NotANumber::Date),
            Self::Error(error) => Err(NotANumber::Error(error.to_string())),
            Self::Uncalculated => Err(NotANumber::Uncalculated),
            Self::Struck => Err(NotANumber::Struck),
        }
    }

    /// Whether this is a number, or a number and its unit, under either decimal mark.
    pub fn is_numeric(&self) -> bool {
        match self {
            Self::Number(..) => true,
            Self::Text(text) => number::is_numeric(text),
            _ => false,
        }
    }

    pub fn is_placeholder(&self) -> bool {
        self.as_text().is_some_and(text::is_placeholder)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// Zero-based.
    pub column: u32,
    pub value: Value,
}

/// A row with at least one filled cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// Zero-based.
    pub index: u32,
    /// How many fields the line of a text file has, empty ones included.
    pub fields: Option<u32>,
    /// From left to right.
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn get(&self, column: u32) -> Option<&Value> {
        let at = self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?;
        self.cells.get(at).map(|cell| &cell.value)
    }

    /// Every cell's text, joined by spaces.
    pub fn text(&self) -> String {
        self.cells.iter().map(|cell| cell.value.shown()).collect::<Vec<_>>().join(" ")
    }

    /// Whether the row only numbers its columns: 1, 2, 3 or (1), (2), (3).
    pub fn counts_columns(&self) -> bool {
        let count = |cell: &Cell| cell.value.shown().trim_matches(['(', ')']).parse::<u32>().ok();
        let follows = |pair: &[Cell]| match pair {
            [left, right] => count(left).is_some_and(|n| n.checked_add(1) == count(right)),
            _ => false,
        };
        self.cells.len() >= 3 && self.cells.windows(2).all(follows)
    }
}

/// A merged range, by its zero-based (row, column) corners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Merge {
    pub first: (u32, u32),
    pub last: (u32, u32),
}

/// What a sheet hides or strikes out, for its reader to name.
#[derive(Clone, Debug, Default)]
pub struct Marks {
    /// Whether the whole sheet is hidden.
    pub is_hidden: bool,
    /// In order. Hidden cells stay in the grid.
    pub hidden_rows: Vec<Range<u32>>,
    pub hidden_columns: Vec<Range<u32>>,
    /// Rows that are struck out, and so are not in the grid.
    pub struck_rows: Vec<Row>,
    /// The other cells that struck-out text was dropped from, as (row, column).
    pub struck_cells: Vec<(u32, u32)>,
    /// Whether a conditional format may strike out further cells.
    pub has_striking_rule: bool,
}

impl Marks {
    pub fn hides_row(&self, row: u32) -> bool {
        is_within(&self.hidden_rows, row)
    }

    pub fn hides_column(&self, column: u32) -> bool {
        is_within(&self.hidden_columns, column)
    }
}

fn is_within(ranges: &[Range<u32>], index: u32) -> bool {
    let at = ranges.partition_point(|range| range.end <= index);
    ranges.get(at).is_some_and(|range| range.contains(&index))
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    /// The file, and the sheet's name unless it is a text file.
    pub place: Place,
    /// From the top down. A cell merged downwards is repeated in each row that it covers.
    pub rows: Vec<Row>,
    /// In order of their first cells.
    pub merges: Vec<Merge>,
    /// The decimal mark of the numbers that are written as text.
    pub mark: DecimalMark,
    pub marks: Marks,
    /// The lines above a table that was turned, which have no place in its grid.
    pub titles: Vec<Row>,
}

impl Sheet {
    /// `usual` is the decimal mark to assume if no cell shows one.
    pub fn new(place: Place, rows: Vec<Row>, mut merges: Vec<Merge>, usual: DecimalMark) -> Self {
        let texts = rows.iter().flat_map(|row| &row.cells).filter_map(|cell| cell.value.as_text());
        let mark = DecimalMark::shown_by(texts, usual);
        merges.sort_by_key(|merge| merge.first);
        let mut sheet = Self { place, rows, merges, mark, ..Self::default() };
        sheet.repeat_merged_cells();
        sheet
    }

    /// A part of this sheet.
    pub fn with_rows(&self, rows: Vec<Row>) -> Self {
        let (place, merges, marks) = (self.place.clone(), self.merges.clone(), self.marks.clone());
        Self { place, rows, merges, mark: self.mark, marks, titles: self.titles.clone() }
    }

    pub fn place_of(&self, row: u32, column: u32) -> Place {
        Place { cell: Some((row, column)), ..self.place.clone() }
    }

    /// The sheet's name, or a text file's name without its folder and ending.
    pub fn name(&self) -> &str {
        let stem = || std::path::Path::new(&*self.place.file).file_stem()?.to_str();
        self.place.sheet.as_deref().or_else(stem).unwrap_or_default()
    }

    /// The last column of the merged range that starts at this cell.
    pub fn merged_to(&self, row: u32, column: u32) -> Option<u32> {
        let at = self.merges.binary_search_by_key(&(row, column), |merge| merge.first).ok()?;
        self.merges.get(at).map(|merge| merge.last.1)
    }

    fn repeat_merged_cells(&mut self) {
        // Overlapping ranges in a damaged file must not multiply the work.
        let mut allowance = 1_000_000_usize;
        for &Merge { first: (top, column), last: (bottom, _) } in &self.merges {
            let start = self.rows.partition_point(|row| row.index < top);
            let Some((first, below)) = self.rows.split_at_mut(start).1.split_first_mut() else {
                continue;
            };
            let Some(value) = first.get(column).filter(|_| first.index == top) else { continue };
            for row in below.iter_mut().take_while(|row| row.index <= bottom).take(allowance) {
                allowance -= 1;
                if let Err(at) = row.cells.binary_search_by_key(&column, |cell| cell.column) {
                    row.cells.insert(at, Cell { column, value: value.clone() });
                }
            }
        }
    }
}
