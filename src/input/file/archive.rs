//! Tells the zipped formats apart, and refuses an archive that would exhaust memory.

use std::io::{Cursor, Read};

use zip::ZipArchive;
use zip::result::ZipError;

use super::refusal::{PASSWORD, damaged};

const MB: u64 = 1_000_000;
const MOST_UNPACKED: u64 = 1000 * MB;
/// Real sheets shrink 10 to 30 times.
const BOMB_RATIO: u64 = 200;
/// The longest stretch of XML between two tags, which a parser must hold whole.
const LONGEST_RUN: usize = 16_000_000;

pub enum Format {
    Xlsx,
    Xlsb,
    Ods,
}

pub fn inspect(bytes: &[u8]) -> Result<Format, String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED.into()) {
        return Err(too_large());
    }
    let (mut format, mut unpacked) = (None, 0);
    for index in 0..archive.len() {
        let name = archive.name_for_index(index).and_then(Result::ok).unwrap_or_default();
        let name = name.to_lowercase();
        match name.rsplit(['/', '\\']).next().unwrap_or_default() {
            "workbook.xml" => format = Some(Format::Xlsx),
            "workbook.bin" => format = Some(Format::Xlsb),
            "content.xml" if format.is_none() => format = Some(Format::Ods),
            _ => {}
        }
        let part = archive.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => PASSWORD.to_owned(),
            other => damaged(other),
        })?;
        let (stated, packed) = (part.size(), part.compressed_size().min(bytes.len() as u64));
        unpacked = stated.saturating_add(unpacked);
        if unpacked > MOST_UNPACKED {
            return Err(too_large());
        }
        if stated > largest_part(&name) || stated > (50 * MB).max(packed * BOMB_RATIO) {
            return Err(out_of_proportion(&name, stated));
        }
        verify(part, &name, stated)?;
    }
    format.ok_or_else(|| "this is a zip archive or a document, not a workbook".into())
}

/// Sheets are streamed. Other parts are held whole, at many times their size.
fn largest_part(name: &str) -> u64 {
    if name.contains("sharedstrings") {
        150 * MB
    } else if name.contains("styles.") || name.contains("workbook.") || name.ends_with(".rels") {
        16 * MB
    } else {
        MOST_UNPACKED
    }
}

/// Unpacks a part without keeping it, since its stated size may be a lie.
fn verify(part: impl Read, name: &str, stated: u64) -> Result<(), String> {
    let mut part = part.take(stated + 1);
    let (mut buffer, mut run) = (vec![0; 1 << 16], 0);
    loop {
        let count = part.read(&mut buffer).map_err(damaged)?;
        if part.limit() == 0 {
            return Err(damaged("a part unpacks to more than its stated size"));
        }
        if count == 0 {
            return Ok(());
        }
        run = if buffer.iter().take(count).any(|&byte| byte == b'<') { 0 } else { run + count };
        if run > LONGEST_RUN && name.ends_with(".xml") {
            return Err(out_of_proportion(name, stated));
        }
    }
}

fn too_large() -> String {
    "the workbook is over the limit of 1 GB unpacked".into()
}

fn out_of_proportion(name: &str, size: u64) -> String {
    format!(
        "the workbook's part {} unpacks to {} MB, which is over the limit for such a part: copy \
         the sections to a new workbook",
        crate::input::text::quoted(&crate::input::text::clean(name)),
        size / MB
    )
}
