//! Moving a finished build into its folder, and moving back if any file will not go.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::PoisonError;

use super::manifest::{self, Manifest};
use super::{PRIVATE, Stage, cannot_write};
use crate::fault::{Error, Fault, Place, Result};

/// A file that was put in place, and where the one before it is kept.
type Move = (PathBuf, Option<PathBuf>);

impl Stage {
    /// Replaces the earlier build. Returns the stale files that were left, because they have
    /// been edited or are in use.
    pub fn commit(mut self) -> Result<Vec<PathBuf>> {
        let new = std::mem::take(self.written.get_mut().unwrap_or_else(PoisonError::into_inner));
        let list = self.out.join(PRIVATE).join("manifest");
        let old = manifest::read(&list);

        let changed: Vec<&str> = new
            .iter()
            .filter(|(name, new)| !new.fits(&self.out.join(name)))
            .map(|(name, _)| name.as_str())
            .collect();
        Error::if_any(
            changed
                .iter()
                .filter_map(|&name| obstacle(&self.out.join(name), old.contains_key(name)))
                .collect(),
        )?;

        // Claim the new names first, so that a run killed halfway leaves no file unaccounted for.
        self.replace_list(&list, &new.clone().into_iter().chain(old.clone()).collect())?;
        let mut moves: Vec<Move> = Vec::new();
        let moved = changed
            .iter()
            .try_for_each(|name| self.put_in_place(name).map(|done| moves.push(done)));
        if let Err(error) = moved {
            for (target, earlier) in moves {
                let _ = earlier.map_or_else(
                    || fs::remove_file(&target),
                    |earlier| fs::rename(earlier, &target),
                );
            }
            let _ = self.replace_list(&list, &old);
            return Err(error);
        }

        let (mut ours, mut left) = (new, Vec::new());
        for (name, fingerprint) in old {
            let path = self.out.join(&name);
            if ours.contains_key(&name) || !path.exists() {
                continue;
            }
            if fingerprint.fits(&path) && fs::remove_file(&path).is_ok() {
                // Only an empty folder can be removed this way.
                path.ancestors()
                    .skip(1)
                    .take_while(|&folder| folder != self.out)
                    .for_each(|folder| drop(fs::remove_dir(folder)));
            } else {
                ours.insert(name, fingerprint);
                left.push(path);
            }
        }
        self.replace_list(&list, &ours).map(|()| left)
    }

    fn replace_list(&self, list: &Path, files: &Manifest) -> Result<()> {
        let waiting = self.work.join("manifest");
        fs::write(&waiting, manifest::text(files))
            .and_then(|()| fs::rename(&waiting, list))
            .map_err(|error| cannot_write(list, &error))
    }

    /// One rename, so that the name always holds a whole file.
    fn put_in_place(&self, name: &str) -> Result<Move> {
        let (waiting, target) = (self.waiting(name), self.out.join(name));
        let earlier = target.exists().then(|| waiting.with_extension("earlier"));
        let put = || -> io::Result<()> {
            match (&earlier, target.parent()) {
                (Some(earlier), _) => fs::hard_link(&target, earlier)
                    .or_else(|_| fs::copy(&target, earlier).map(drop))?,
                (None, Some(folder)) => fs::create_dir_all(folder)?,
                (None, None) => {}
            }
            fs::rename(&waiting, &target)
        };
        match put() {
            Ok(()) => Ok((target, earlier)),
            Err(error) if earlier.is_none() => Err(cannot_write(&target, &error)),
            Err(error) => {
                let cause = format!(
                    "cannot be replaced: {error}. If it is open in another program, close it. The \
                     earlier tables are unchanged"
                );
                Err(Error::in_file(&target, cause))
            }
        }
    }
}

/// Why `target` must not be replaced.
fn obstacle(target: &Path, is_ours: bool) -> Option<Fault> {
    let found = fs::symlink_metadata(target).ok()?;
    let cause = if found.is_dir() {
        "cannot be replaced: it is a folder"
    } else if !is_ours {
        "is in the way, and no earlier build wrote it; move it, or choose another folder with --out"
    } else if found.permissions().readonly() {
        "cannot be replaced: it is read-only"
    } else {
        return None;
    };
    Some(Fault::new(Place::file(target), cause))
}
