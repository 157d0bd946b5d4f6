//! `*.xlsx` as the files that it names. The shells of Windows leave that to each program.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, glob_with};

use crate::fault::{Error, Result};

/// Each path, or in place of a pattern the files that match it.
pub fn expand_all(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    Ok(paths.iter().map(|path| expand(path)).collect::<Result<Vec<_>>>()?.concat())
}

/// In order of name, without hidden files and Excel's lock files.
pub fn expand(path: &Path) -> Result<Vec<PathBuf>> {
    let is_pattern = |text: &&str| text.contains(['*', '?']) && !path.exists();
    let Some(typed) = path.to_str().filter(is_pattern) else { return Ok(vec![path.to_owned()]) };
    let options = MatchOptions {
        case_sensitive: false,
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    // A bracket is only a letter of a name, as in `Job [rev B]`.
    let matches = glob_with(&typed.replace('[', "[[]"), options)
        .map_err(|error| Error::in_file(path, format!("is not a pattern: {}", error.msg)))?;
    let is_lock = |file: &Path| {
        file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"~$"))
    };
    let mut files = Vec::new();
    for found in matches {
        let file = found.map_err(|error| {
            Error::in_file(error.path(), format!("cannot be read: {}", error.error()))
        })?;
        files.extend((file.is_file() && !is_lock(&file)).then_some(file));
    }
    if files.is_empty() { Err(Error::in_file(path, "matches no file")) } else { Ok(files) }
}
