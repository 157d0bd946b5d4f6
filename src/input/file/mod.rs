//! From a file to its sheets. The format is told from the bytes, never from the file's name.

mod archive;
mod delimited;
mod excel;
mod ods;
mod raised;
mod selection;

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

pub use selection::{Pages, Selection};
use sha2::{Digest, Sha256};

use super::grid::{Cell, Row, Sheet, Value};
use crate::fault::{Fault, Place};

const LARGEST_FILE: u64 = 100_000_000;
const MOST_CELLS: usize = 5_000_000;
const MOST_TEXT: usize = 200_000_000;

const PASSWORD: &str = "the workbook is protected by a password: save a copy without one";

/// A file's sheets, in order.
#[derive(Clone, Debug)]
pub struct Workbook {
    pub sheets: Vec<Sheet>,
    pub sha256: String,
    /// What had to be guessed, such as a code page. Each names the file.
    pub notices: Vec<String>,
}

/// Reads an xlsx, xlsm, xlsb, xls, ods, CSV or TSV file.
pub fn read(path: &Path) -> Result<Workbook, Fault> {
    read_only(path, &Selection::default())
}

/// Reads the sheets or pages that are selected.
pub fn read_only(path: &Path, selection: &Selection) -> Result<Workbook, Fault> {
    let place = Place::file(path);
    let bytes = contents(path).map_err(|cause| Fault::new(place.clone(), cause))?;
    let mut workbook = from_bytes(&bytes, &place)?;
    selection.keep(&mut workbook.sheets).map_err(|cause| Fault::new(place, cause))?;
    Ok(workbook)
}

pub fn from_bytes(bytes: &[u8], place: &Place) -> Result<Workbook, Fault> {
    let mut notices = Vec::new();
    // calamine's arithmetic can overflow on a damaged record.
    let guarded = |read: fn(&[u8], &Place) -> Result<Vec<Sheet>, String>| {
        crate::catch_panic::quietly(|| read(bytes, place))
            .unwrap_or_else(|| Err(damaged("a record is out of range")))
    };
    let sheets = if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
        archive::inspect(bytes).and_then(|format| match format {
            archive::Format::Xlsx => guarded(|bytes, place| {
                excel::xlsx(&raised::in_xlsx(bytes).map_err(damaged)?, place, true)
            }),
            archive::Format::Xlsb => guarded(excel::xlsb),
            archive::Format::Ods => ods::read(bytes, place),
        })
    } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        // A password wraps even an xlsx in the old container.
        guarded(|bytes, place| match cfb::CompoundFile::open(Cursor::new(bytes)) {
            Ok(container) if container.exists("/EncryptedPackage") => Err(PASSWORD.into()),
            _ => excel::xls(bytes, place),
        })
    } else {
        delimited::read(bytes, place, &mut notices).map(|sheet| vec![sheet])
    };
    let sheets = sheets.map_err(|cause| Fault::new(place.clone(), cause))?;
    Ok(Workbook { sheets, sha256: sha256(bytes), notices })
}

/// Reads one of our own xlsx files, which needs no guard and has no merged cells.
pub fn embedded(bytes: &[u8], place: &Place) -> Result<Workbook, Fault> {
    let sheets =
        excel::xlsx(bytes, place, false).map_err(|cause| Fault::new(place.clone(), cause))?;
    Ok(Workbook { sheets, sha256: sha256(bytes), notices: Vec::new() })
}

fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

fn contents(path: &Path) -> Result<Vec<u8>, String> {
    if path.is_dir() {
        return Err("this is a folder: name the workbooks in it".into());
    }
    let unreadable = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        _ => format!("the file cannot be read: {error}"),
    };
    let file = File::open(path).map_err(unreadable)?;
    let stated = file.metadata().map_err(unreadable)?.len();
    let mut bytes = Vec::new();
    if stated <= LARGEST_FILE {
        file.take(LARGEST_FILE + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    }
    if stated.max(bytes.len() as u64) > LARGEST_FILE {
        return Err(format!("the file is over the limit of {} MB", LARGEST_FILE / 1_000_000));
    }
    Ok(bytes)
}

fn damaged(detail: impl std::fmt::Display) -> String {
    let detail: String = super::text::clean(&detail.to_string()).chars().take(120).collect();
    format!("the file is damaged or incomplete: save or copy it again ({detail})")
}

fn sheet_place(file: &Place, name: &str) -> Place {
    Place { sheet: Some(super::text::clean(name).into()), ..file.clone() }
}

/// Gathers the cells of a file's sheets, one sheet after another, within the limits on memory.
#[derive(Default)]
struct Gatherer {
    cells: Vec<(u32, Cell)>,
    count: usize,
    text: usize,
}

impl Gatherer {
    fn add(&mut self, (row, column): (u32, u32), value: Value) -> Result<(), String> {
        self.count += 1;
        if let Value::Text(text) | Value::Error(text) = &value {
            self.text += text.len();
        }
        if self.count > MOST_CELLS {
            return Err("the file is over the limit of 5,000,000 filled cells".into());
        }
        if self.text > MOST_TEXT {
            return Err("the file is over the limit of 200 MB of text".into());
        }
        self.cells.push((row, Cell { column, value }));
        Ok(())
    }

    /// The rows gathered since the last call. Of two values for one cell, the later stands.
    fn take_rows(&mut self) -> Vec<Row> {
        let mut cells = std::mem::take(&mut self.cells);
        cells.sort_by_key(|(row, cell)| (*row, cell.column));
        let mut rows: Vec<Row> = Vec::new();
        for (index, cell) in cells {
            match rows.last_mut().filter(|row| row.index == index) {
                Some(row) => {
                    row.cells.pop_if(|last| last.column == cell.column);
                    row.cells.push(cell);
                }
                None => rows.push(Row { index, fields: None, cells: vec![cell] }),
            }
        }
        rows
    }
}
