//! What went wrong and where: the one error type.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// More faults than this in one message are counted, not listed.
const MOST_LISTED: usize = 20;

/// A file, and where known the sheet and cell in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub file: Arc<str>,
    pub sheet: Option<Arc<str>>,
    /// Zero-based row and column.
    pub cell: Option<(u32, u32)>,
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
        let (row, column) = self.cell?;
        Some(format!("{}{}", column_name(column), u64::from(row) + 1))
    }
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
            Some(cell) => write!(f, ", cell {cell}"),
            None => Ok(()),
        }
    }
}

/// One cause of a refusal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub place: Place,
    pub cause: String,
}

impl Fault {
    pub fn new(place: Place, cause: impl Into<String>) -> Self {
        Self { place, cause: cause.into() }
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
        if let [only] = self.faults.as_slice() {
            return only.fmt(f);
        }
        write!(f, "{} faults", self.faults.len())?;
        for fault in self.faults.iter().take(MOST_LISTED) {
            write!(f, "\n  {fault}")?;
        }
        match self.faults.len().saturating_sub(MOST_LISTED) {
            0 => Ok(()),
            more => write!(f, "\n  and {more} more"),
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
