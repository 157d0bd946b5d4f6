//! What went wrong and where: the one error type.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// Of the faults of one cause, so many are spelt out, and so many more are named by their cells.
const MOST_SPELT: usize = 3;
const MOST_CELLS: usize = 6;
const MOST_IN_FULL: usize = 300;
/// More causes than this in one message are counted, not listed.
const MOST_CAUSES: usize = 40;

/// The rows of a PDF are numbered as if each page had this many lines.
pub const LINES_TO_A_PAGE: u32 = 10_000;

/// A file, and where known the sheet and cell in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub file: Arc<str>,
    pub sheet: Option<Arc<str>>,
    /// Zero-based row and column, in the grid that was read.
    pub cell: Option<(u32, u32)>,
    /// Whether the grid's rows are the file's columns, because its sections run across.
    pub is_turned: bool,
    /// Whether the file has pages of lines, and no cells of its own.
    pub is_paged: bool,
}

impl Place {
    pub fn file(path: &Path) -> Self {
        Self { file: path.display().to_string().into(), ..Self::default() }
    }

    /// The cell in another column of the same row, or this one if there is no such column.
    pub fn in_column(&self, column: Option<u32>) -> Self {
        let cell = self.cell.map(|(row, own)| (row, column.unwrap_or(own)));
        Self { cell, ..self.clone() }
    }

    /// The cell's name in a spreadsheet, such as `D4`.
    pub fn cell_name(&self) -> Option<String> {
        let (row, column) = self.cell_in_file()?;
        Some(match self.is_paged {
            true => format!("{}, column {}", line_name(row), u64::from(column) + 1),
            false => format!("{}{}", column_name(column), u64::from(row) + 1),
        })
    }

    /// The zero-based row and column as the file has them.
    pub fn cell_in_file(&self) -> Option<(u32, u32)> {
        self.cell.map(|(row, column)| if self.is_turned { (column, row) } else { (row, column) })
    }

    /// The page of a PDF, counted from 1.
    pub fn page(&self) -> Option<u32> {
        self.cell_in_file().filter(|_| self.is_paged).map(|(row, _)| row / LINES_TO_A_PAGE + 1)
    }

    /// What the user would call a row of the grid: `row 5`, `column E` or `page 3, line 12`.
    pub fn row_name(&self, row: u32) -> String {
        match (self.is_turned, self.is_paged) {
            (false, false) => format!("row {}", u64::from(row) + 1),
            (false, true) => line_name(row),
            (true, false) => format!("column {}", column_name(row)),
            (true, true) => format!("column {}", u64::from(row) + 1),
        }
    }

    /// What the user would call a column of the grid: `C`, or `row 3` where it is turned.
    pub fn column_label(&self, column: u32) -> String {
        match (self.is_turned, self.is_paged) {
            (false, false) => column_name(column),
            (false, true) => (u64::from(column) + 1).to_string(),
            (true, false) => format!("row {}", u64::from(column) + 1),
            (true, true) => line_name(column),
        }
    }
}

fn line_name(row: u32) -> String {
    format!("page {}, line {}", row / LINES_TO_A_PAGE + 1, row % LINES_TO_A_PAGE + 1)
}

/// The letters of a zero-based column.
pub fn column_name(column: u32) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => letter.into(),
        higher => format!("{}{letter}", column_name(higher - 1)),
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if let Some(sheet) = &self.sheet {
            write!(f, ", sheet \"{sheet}\"")?;
        }
        match self.cell_name() {
            Some(cell) if self.is_paged => write!(f, ", {cell}"),
            Some(cell) => write!(f, ", cell {cell}"),
            None => Ok(()),
        }
    }
}

/// One thing that is wrong or doubtful.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub place: Place,
    pub cause: String,
    /// What it shares with others of its cause, where their words differ in more than numbers.
    kind: Option<Box<str>>,
    /// What to do about it, in whole sentences. It is said once for all the faults of a cause.
    pub remedy: Option<Box<str>>,
}

impl Fault {
    pub fn new(place: Place, cause: impl Into<String>) -> Self {
        Self { place, cause: cause.into(), kind: None, remedy: None }
    }

    pub fn of_kind(self, kind: impl Into<Box<str>>) -> Self {
        Self { kind: Some(kind.into()), ..self }
    }

    pub fn remedied(self, remedy: impl Into<Box<str>>) -> Self {
        Self { remedy: Some(remedy.into()), ..self }
    }

    /// Its kind; or else its words, less any that have a digit or are in double quotes.
    fn likeness(&self) -> String {
        let words = self.cause.split('"').step_by(2).flat_map(str::split_whitespace);
        let general = words.filter(|word| !word.contains(|c: char| c.is_ascii_digit()));
        self.kind.as_deref().map_or_else(|| general.collect(), Into::into)
    }
}

/// The faults of one cause. It displays the first few, a count of the rest, and the remedy. With
/// `{:#}` it names all but a flood of them.
pub struct Group<'a>(Vec<&'a Fault>);

/// The faults of each file by cause, in the order in which each cause first comes.
pub fn grouped(faults: &[Fault]) -> Vec<Group<'_>> {
    let (mut groups, mut found): (Vec<Group>, HashMap<_, usize>) = Default::default();
    for fault in faults {
        let key = (&fault.place.file, fault.likeness(), &fault.remedy);
        let at = *found.entry(key).or_insert(groups.len());
        match groups.get_mut(at) {
            Some(group) => group.0.push(fault),
            None => groups.push(Group(vec![fault])),
        }
    }
    groups
}

impl fmt::Display for Group<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, others)) = self.0.split_first() else { return Ok(()) };
        let (is_few, most_cells) = match f.alternate() {
            true => (self.0.len() <= MOST_IN_FULL, MOST_IN_FULL),
            false => (self.0.len() <= MOST_SPELT, MOST_CELLS),
        };
        let is_news = |fault: &&&Fault| is_few && fault.cause != first.cause;
        let (spelt, rest) = others.split_at(others.iter().take_while(is_news).count());
        write!(f, "{first}")?;
        spelt.iter().try_for_each(|fault| write!(f, "\n  {fault}"))?;
        if !rest.is_empty() {
            let mut sheet = &first.place.sheet;
            let cells = rest.iter().take(most_cells).filter_map(|Fault { place, .. }| {
                let is_new = std::mem::replace(&mut sheet, &place.sheet) != &place.sheet;
                Some(match &place.sheet {
                    Some(name) if is_new => format!("{name}!{}", place.cell_name()?),
                    _ => place.cell_name()?,
                })
            });
            let cells = cells.collect::<Vec<_>>().join(", ");
            let (count, more) = (self.0.len(), if rest.len() > most_cells { ", ..." } else { "" });
            let colon = if cells.is_empty() { "" } else { ": " };
            write!(f, "\n    and {} more like it, {count} in all{colon}{cells}{more}", rest.len())?;
        }
        let mut remedy = first.remedy.iter().flat_map(|remedy| remedy.lines());
        remedy.try_for_each(|line| write!(f, "\n    {line}"))
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.place.file.is_empty() {
            write!(f, "{}: ", self.place)?;
        }
        f.write_str(&self.cause)
    }
}

/// Bad input or a failed write. Its message names each cause, with the file, sheet and cell.
#[derive(Clone, Debug)]
pub struct Error {
    pub(crate) faults: Vec<Fault>,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// A fault that belongs to no file.
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Fault::new(Place::default(), cause).into()
    }

    pub(crate) fn in_file(path: &Path, cause: impl Into<String>) -> Self {
        Fault::new(Place::file(path), cause).into()
    }

    /// `Ok` if there are no faults.
    pub(crate) fn if_any(faults: Vec<Fault>) -> Result<()> {
        if faults.is_empty() { Ok(()) } else { Err(Self { faults }) }
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self { faults: vec![fault] }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let groups = grouped(&self.faults);
        if let [only] = groups.as_slice() {
            return only.fmt(f);
        }
        write!(f, "{} faults, of {} causes", self.faults.len(), groups.len())?;
        for group in groups.iter().take(MOST_CAUSES) {
            write!(f, "\n  {group}")?;
        }
        match groups.len().saturating_sub(MOST_CAUSES) {
            0 => Ok(()),
            more => write!(f, "\n  and {more} more causes"),
        }
    }
}

impl std::error::Error for Error {}

/// The known name that a mistyped one is most like.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = typed.to_lowercase();
    let likeness = |name: &str| strsim::jaro_winkler(&typed, &name.to_lowercase());
    let scored = known.into_iter().map(|name| (likeness(name), name));
    scored.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, name)| name)
}
