//! A build in progress, beside the files that it will replace.

use std::fs::{self, File, TryLockError};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::manifest::{Fingerprint, Manifest};
use crate::fault::{Error, Result};

/// Holds the lock, the list of our files, and a build in progress.
pub(super) const PRIVATE: &str = ".steeltab";

/// A build in progress. Dropped without `commit`, it leaves the folder as it was.
pub struct Stage {
    pub(super) out: PathBuf,
    work: PathBuf,
    pub(super) written: Mutex<Manifest>,
    /// The system releases it however the process ends.
    _lock: File,
}

pub fn cannot_write(path: &Path, error: &io::Error) -> Error {
    Error::in_file(path, format!("cannot be written: {error}"))
}

impl Stage {
    pub fn open(out: &Path) -> Result<Self> {
        let (private, failed) = (out.join(PRIVATE), |error| cannot_write(out, &error));
        fs::create_dir_all(&private).map_err(failed)?;
        let lock = File::options()
            .create(true)
            .truncate(false)
            .write(true)
            .open(private.join("lock"))
            .map_err(failed)?;
        // Some network drives have no locks, which is no reason to refuse.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            return Err(Error::in_file(
                out,
                "another build is writing to this folder; try again when it has finished",
            ));
        }
        let work = private.join("work");
        if work.exists() {
            fs::remove_dir_all(&work).map_err(failed)?;
        }
        fs::create_dir(&work).map_err(failed)?;
        Ok(Self { out: out.to_owned(), work, written: Mutex::default(), _lock: lock })
    }

    /// Where a file waits. The name hides its ending, so that a killed run leaves nothing
    /// that looks like a table.
    pub(super) fn waiting(&self, name: &str) -> PathBuf {
        self.work.join(name.replace('/', "~") + ".part")
    }

    /// Writes the file `name`, which is relative to the output folder and has `/` between its parts.
    pub fn write_with(
        &self,
        name: &str,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let write = || {
            let mut file = BufWriter::with_capacity(
                1 << 16,
                Fingerprint::of_writes(File::create_new(self.waiting(name))?),
            );
            fill(&mut file)?;
            Ok(file.into_inner()?.finish())
        };
        let fingerprint = write().map_err(|error| self.failure(name, &error))?;
        self.written
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(name.to_owned(), fingerprint);
        Ok(())
    }

    pub fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        self.write_with(name, |file| file.write_all(bytes))
    }

    /// A part of the file `name`, kept on disk and not in memory until the whole is put together.
    /// It is ready to be read from its start.
    pub fn part(
        &self,
        name: &str,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<File> {
        self.parts(name, |[file]| fill(file)).map(|[file]| file)
    }

    /// As `part`, for files that are written side by side. A failure names the first, `name`.
    pub fn parts<const N: usize>(
        &self,
        name: &str,
        fill: impl FnOnce([&mut dyn Write; N]) -> io::Result<()>,
    ) -> Result<[File; N]> {
        fn all<T, const N: usize>(each: [io::Result<T>; N]) -> io::Result<[T; N]> {
            let all: Vec<T> = each.into_iter().collect::<io::Result<_>>()?;
            all.try_into().map_err(|_| io::Error::other("a part is missing"))
        }
        let open = || Ok(BufWriter::with_capacity(1 << 16, tempfile::tempfile_in(&self.work)?));
        let rewound = |file: BufWriter<File>| {
            let mut file = file.into_inner()?;
            io::Seek::rewind(&mut file).map(|()| file)
        };
        let write = || {
            let mut files = all(std::array::from_fn(|_| open()))?;
            fill(files.each_mut().map(|file| file as &mut dyn Write))?;
            all(files.map(rewound))
        };
        write().map_err(|error| self.failure(name, &error))
    }

    /// A folder for files that must not outlast the build.
    pub fn scratch(&self) -> &Path {
        &self.work
    }

    fn failure(&self, name: &str, error: &io::Error) -> Error {
        cannot_write(&self.out.join(name), error)
    }
}

impl Drop for Stage {
    fn drop(&mut self) {
        // What cannot be removed now is removed by the next build.
        let _ = fs::remove_dir_all(&self.work);
    }
}
