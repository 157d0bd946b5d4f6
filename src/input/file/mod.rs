//! From a file to its sheets. The format is told from the bytes, never from the file's name.

mod archive;
mod delimited;
mod encoding;
mod excel;
mod excel_xml;
mod gather;
mod html;
mod json;
mod markdown;
mod ods;
mod page;
mod pasted;
#[cfg(feature = "pdf")]
mod pdf;
mod refusal;
mod selection;
mod spaced;
mod styled;
#[cfg(test)]
mod tests;
mod text_file;
mod type_catalogue;
mod unseen;
mod xls_records;
mod xlsx_parts;
mod xml;

use std::io::{self, Cursor};
use std::panic::UnwindSafe;
use std::path::Path;

use refusal::{PASSWORD, damaged};
pub use selection::{Pages, Selection};
use sha2::{Digest, Sha256};
use styled::Style;

use super::grid::Sheet;
use super::text::quoted;
use crate::fault::{Fault, Place};
use crate::limited_read;

const LARGEST_FILE: u64 = 100_000_000;
/// Excel's lock file holds only the name of who has the workbook open.
const LARGEST_LOCK_FILE: usize = 400;

/// A file's sheets, in order.
#[derive(Clone, Debug)]
pub struct Workbook {
    pub sheets: Vec<Sheet>,
    pub sha256: String,
    /// What had to be guessed, such as a code page. Each names the file.
    pub notices: Vec<String>,
    /// What could not be read, such as a scanned page. Whatever it holds is missing from `sheets`.
    pub unread: Vec<Fault>,
}

/// Reads the sheets or pages that are selected, from a file of any format.
pub fn read_only(path: &Path, selection: &Selection) -> Result<Workbook, Fault> {
    let place = Place::file(path);
    let bytes = contents(path).map_err(|cause| Fault::new(place.clone(), cause))?;
    selected(&bytes, &place, selection)
}

#[cfg(test)]
pub fn from_bytes(bytes: &[u8], place: &Place) -> Result<Workbook, Fault> {
    selected(bytes, place, &Selection::default())
}

/// Reads one of our own xlsx files, which needs no guard.
pub fn embedded(bytes: &[u8], place: &Place) -> Result<Workbook, Fault> {
    let sheets =
        excel::xlsx(bytes, place, None).map_err(|cause| Fault::new(place.clone(), cause))?;
    Ok(Workbook { sheets, ..Workbook::of(bytes) })
}

fn selected(bytes: &[u8], place: &Place, selection: &Selection) -> Result<Workbook, Fault> {
    let (mut book, at_file) = (Workbook::of(bytes), |cause| Fault::new(place.clone(), cause));
    let untraced = book.fill(bytes, place, selection).map_err(at_file)?;
    selection.keep(&mut book.sheets).map_err(at_file)?;
    book.unread.extend(unseen::warnings(&book.sheets, untraced).map(|it| at_file(it.into())));
    Ok(book)
}

impl Workbook {
    fn of(bytes: &[u8]) -> Self {
        let sha256 = Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
        Self { sheets: Vec::new(), sha256, notices: Vec::new(), unread: Vec::new() }
    }

    /// Gives the styles of the fonts that could not be traced to their cells.
    fn fill(&mut self, bytes: &[u8], file: &Place, selection: &Selection) -> Result<Style, String> {
        let is_pdf = || bytes.windows(5).take(1024).any(|start| start == b"%PDF-");
        let traced = |sheets| (sheets, Style::default());
        let (sheets, untraced) =
            if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
                match archive::inspect(bytes)? {
                    archive::Format::Xlsx => traced(self.xlsx(bytes, file)?),
                    archive::Format::Xlsb => guarded(|| excel::xlsb(bytes, file))?,
                    archive::Format::Ods => traced(ods::read(bytes, file)?),
                }
            } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
                // A password wraps even an xlsx in the old container.
                guarded(|| match cfb::CompoundFile::open(Cursor::new(bytes)) {
                    Ok(container) if container.exists("/EncryptedPackage") => Err(PASSWORD.into()),
                    _ => excel::xls(bytes, file),
                })?
            } else if is_pdf() {
                return self.pdf(bytes, file, selection.pages.as_ref()).map(|()| Style::default());
            } else {
                traced(text_file::read(bytes, file, &mut self.notices)?)
            };
        self.sheets = sheets;
        if selection.pages.is_some() {
            self.notices.push(format!("{file}: only a PDF has pages, so the whole file is read"));
        }
        Ok(untraced)
    }

    fn xlsx(&mut self, bytes: &[u8], file: &Place) -> Result<Vec<Sheet>, String> {
        let parts = xlsx_parts::restyled(bytes).map_err(damaged)?;
        if parts.is_partial {
            let cause = "the workbook is too large to search for hidden rows, and for text that is \
                         raised or partly struck out: copy the table to a new workbook";
            self.unread.push(Fault::new(file.clone(), cause));
        }
        guarded(|| excel::xlsx(&parts.bytes, file, Some(parts.hidden)))
    }

    #[cfg(feature = "pdf")]
    fn pdf(&mut self, bytes: &[u8], file: &Place, pages: Option<&Pages>) -> Result<(), String> {
        let (sheet, unread) = guarded(|| pdf::read(bytes, file, pages))?;
        self.sheets.push(sheet);
        self.unread.extend(unread.into_iter().map(|cause| Fault::new(file.clone(), cause)));
        Ok(())
    }

    #[cfg(not(feature = "pdf"))]
    fn pdf(&mut self, _: &[u8], _: &Place, _: Option<&Pages>) -> Result<(), String> {
        Err("this is a PDF, and steeltab was built without its `pdf` feature".into())
    }
}

/// A dependency's arithmetic can overflow on a damaged record.
fn guarded<T>(read: impl FnOnce() -> Result<T, String> + UnwindSafe) -> Result<T, String> {
    crate::catch_panic::quietly(read).unwrap_or_else(|| Err(damaged("a record is out of range")))
}

fn contents(path: &Path) -> Result<Vec<u8>, String> {
    if path.is_dir() {
        return Err("this is a folder: name the workbooks in it".into());
    }
    let read = limited_read::read(path, LARGEST_FILE);
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    match (read, name.strip_prefix("~$")) {
        (Err(error), _) if error.kind() == io::ErrorKind::NotFound => {
            Err("there is no such file".into())
        }
        (Ok(Some(bytes)), Some(_)) if bytes.len() > LARGEST_LOCK_FILE => Ok(bytes),
        (_, Some(workbook)) => Err(format!(
            "this is the lock file that Excel keeps while {} is open: name that workbook instead",
            quoted(workbook)
        )),
        (Ok(Some(bytes)), _) => Ok(bytes),
        (Ok(None), _) => {
            Err(format!("the file is over the limit of {} MB", LARGEST_FILE / 1_000_000))
        }
        (Err(error), _) => Err(format!("the file cannot be read: {error}")),
    }
}
