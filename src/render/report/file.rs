//! The file that a report goes to: never an input, and written whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::fault::{Error, Result};
use crate::output::cannot_write;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Csv,
    Xlsx,
    Html,
}

pub struct ReportFile<'a> {
    pub path: &'a Path,
    pub format: Format,
}

impl<'a> ReportFile<'a> {
    /// Refuses a path that is one of the `inputs`, or whose ending is no format's.
    pub fn new<'i>(path: &'a Path, inputs: impl IntoIterator<Item = &'i PathBuf>) -> Result<Self> {
        refuse_input(path, inputs)?;
        let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
        let format = match ending.to_str() {
            Some("csv") => Format::Csv,
            Some("xlsx") => Format::Xlsx,
            Some("html" | "htm") => Format::Html,
            _ => {
                return Err(Error::in_file(
                    path,
                    "a report's name must end in .csv, .xlsx or .html",
                ));
            }
        };
        Ok(Self { path, format })
    }

    /// Takes what a writer gave for `self.format`.
    pub fn save(&self, written: io::Result<Vec<u8>>) -> Result<()> {
        save(self.path, written)
    }
}

pub fn refuse_input<'i>(path: &Path, inputs: impl IntoIterator<Item = &'i PathBuf>) -> Result<()> {
    let real = real_path(path);
    if real.is_some() && inputs.into_iter().any(|input| real_path(input) == real) {
        return Err(Error::in_file(
            path,
            "the report would overwrite an input: choose another name",
        ));
    }
    Ok(())
}

pub fn save(path: &Path, written: io::Result<Vec<u8>>) -> Result<()> {
    written.and_then(|bytes| write_whole(path, &bytes)).map_err(|error| cannot_write(path, &error))
}

/// Where a path leads once its missing folders are made: `new/../a.csv` is `a.csv`.
fn real_path(path: &Path) -> Option<PathBuf> {
    let mut real = PathBuf::new();
    for part in std::path::absolute(path).ok()?.components() {
        if part == std::path::Component::ParentDir {
            real.pop();
        } else {
            real.push(part);
        }
        real = fs::canonicalize(&real).unwrap_or(real);
    }
    Some(real)
}

/// Writes beside `path` and then moves the file into place, so that a failure leaves what was there.
fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // `create_new` gives the usual permissions, where a temporary file would be private.
    let mut file =
        tempfile::Builder::new().suffix(".part").make_in(folder, |path| File::create_new(path))?;
    file.write_all(bytes)?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}
