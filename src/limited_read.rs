//! Reads a file that must not be larger than some limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The file's bytes, or `None` if there are more than `most`.
pub fn read(path: &Path, most: u64) -> io::Result<Option<Vec<u8>>> {
    let file = File::open(path)?;
    let stated = file.metadata()?.len();
    if stated > most {
        return Ok(None);
    }
    // A pipe states no size.
    let mut bytes = Vec::with_capacity(stated as usize);
    Ok((file.take(most + 1).read_to_end(&mut bytes)? as u64 <= most).then_some(bytes))
}
