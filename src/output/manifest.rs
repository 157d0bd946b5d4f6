//! The list of the files that builds have put in a folder, by which ours are told from others'.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Component, Path};

/// By the file's name within the folder.
pub type Manifest = BTreeMap<String, Fingerprint>;

/// Enough to notice that a file has been edited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint {
    size: u64,
    crc: u32,
}

pub struct Fingerprinting<W> {
    inner: W,
    size: u64,
    crc: crc32fast::Hasher,
}

impl Fingerprint {
    pub fn of_writes<W: Write>(inner: W) -> Fingerprinting<W> {
        Fingerprinting { inner, size: 0, crc: crc32fast::Hasher::new() }
    }

    /// Whether `path` is a plain file with this content.
    pub fn fits(self, path: &Path) -> bool {
        let mut read = Self::of_writes(io::sink());
        fs::symlink_metadata(path).is_ok_and(|file| file.is_file() && file.len() == self.size)
            && File::open(path).and_then(|mut file| io::copy(&mut file, &mut read)).is_ok()
            && read.finish() == self
    }
}

impl<W> Fingerprinting<W> {
    pub fn finish(self) -> Fingerprint {
        Fingerprint { size: self.size, crc: self.crc.finalize() }
    }
}

impl<W: Write> Write for Fingerprinting<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.inner.write(bytes)?;
        self.size += written as u64;
        self.crc.update(&bytes[..written]);
        Ok(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}

/// Passes over any line that is damaged or points outside the folder.
pub fn read(path: &Path) -> Manifest {
    let entry = |line: &str| {
        let mut fields = line.splitn(3, ' ');
        let (crc, size) =
            (u32::from_str_radix(fields.next()?, 16).ok()?, fields.next()?.parse().ok()?);
        let name = fields.next()?;
        let is_inside =
            Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
        is_inside.then(|| (name.to_owned(), Fingerprint { size, crc }))
    };
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).lines().filter_map(entry).collect()
}

pub fn text(manifest: &Manifest) -> String {
    manifest
        .iter()
        .map(|(name, Fingerprint { size, crc })| format!("{crc:08x} {size} {name}\n"))
        .collect()
}
