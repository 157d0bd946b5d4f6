//! Moving a finished build into its folder, and moving back if any file will not go.

use std::collections::HashMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::PoisonError;

use super::manifest::{self, Fingerprint, Manifest};
use super::stage::{PRIVATE, Stage, cannot_write};
use crate::fault::{Error, Fault, Place, Result};

/// The files of an earlier build that were spared.
#[derive(Debug, Default)]
pub struct Spared {
    /// Each edited file that a new one has replaced, and where it is now.
    pub renamed: Vec<(PathBuf, PathBuf)>,
    /// Those that are no longer made, but have been edited or are in use.
    pub left: Vec<PathBuf>,
}

/// A file that was put in place, and where the one before it is kept.
struct Move {
    target: PathBuf,
    earlier: Option<PathBuf>,
    was_edited: bool,
}

impl Stage {
    /// Replaces the earlier build.
    pub fn commit(mut self) -> Result<Spared> {
        let new = std::mem::take(self.written.get_mut().unwrap_or_else(PoisonError::into_inner));
        let list = self.out.join(PRIVATE).join("manifest");
        let old = manifest::read(&list);

        // On Windows and macOS, names that differ only in case are one file.
        let (old_names, new_names) = (in_any_case(&old), in_any_case(&new));
        let earlier = |name: &str| old.get(name).or(old_names.get(&name.to_lowercase())).copied();
        let is_in_place = |name: &str, new: &Fingerprint| {
            (old.contains_key(name) || earlier(name).is_none()) && new.fits(&self.out.join(name))
        };
        let changed: Vec<&String> = new
            .iter()
            .filter(|(name, new)| !is_in_place(name, new))
            .map(|(name, _)| name)
            .collect();
        let in_the_way = |name: &&String| obstacle(&self.out.join(name), earlier(name).is_some());
        Error::if_any(changed.iter().filter_map(in_the_way).collect())?;

        // Claim the new names first, so that a run killed halfway leaves no file unaccounted for.
        self.replace_list(&list, &new.clone().into_iter().chain(old.clone()).collect())?;
        let mut moves: Vec<Move> = Vec::new();
        let moved = changed.iter().try_for_each(|name| {
            self.put_in_place(name, earlier(name)).map(|done| moves.push(done))
        });
        if let Err(error) = moved {
            moves.into_iter().for_each(Move::undo);
            let _ = self.replace_list(&list, &old);
            return Err(error);
        }

        let edited = moves.into_iter().filter(|done| done.was_edited);
        let renamed = edited.filter_map(|done| Some((done.target, done.earlier?))).collect();
        let (mut ours, mut left) = (new, Vec::new());
        for (name, fingerprint) in old {
            let path = self.out.join(&name);
            let was_replaced = || new_names.contains_key(&name.to_lowercase()) && !has_twin(&path);
            if ours.contains_key(&name) || !path.exists() || was_replaced() {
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
        self.replace_list(&list, &ours).map(|()| Spared { renamed, left })
    }

    fn replace_list(&self, list: &Path, files: &Manifest) -> Result<()> {
        let waiting = self.scratch().join("manifest");
        fs::write(&waiting, manifest::text(files))
            .and_then(|()| fs::rename(&waiting, list))
            .map_err(|error| cannot_write(list, &error))
    }

    /// One rename, so that the name always holds a whole file. `written` is what the earlier
    /// build put there.
    fn put_in_place(&self, name: &str, written: Option<Fingerprint>) -> Result<Move> {
        let (waiting, target) = (self.waiting(name), self.out.join(name));
        let was_edited = target.exists() && !written.is_some_and(|written| written.fits(&target));
        let earlier = match was_edited {
            true => name_for_edited(&target),
            false => target.exists().then(|| waiting.with_extension("earlier")),
        };
        let put = || -> io::Result<()> {
            match (&earlier, target.parent()) {
                (Some(earlier), _) => fs::hard_link(&target, earlier)
                    .or_else(|_| fs::copy(&target, earlier).map(drop))?,
                (None, Some(folder)) => fs::create_dir_all(folder)?,
                (None, None) => {}
            }
            fs::rename(&waiting, &target)
        };
        match (put(), &earlier) {
            (Ok(()), _) => Ok(Move { target, earlier, was_edited }),
            (Err(error), None) => Err(cannot_write(&target, &error)),
            (Err(error), Some(copy)) => {
                let _ = fs::remove_file(copy);
                let cause = format!(
                    "cannot be replaced: {error}. If it is open in another program, close it. The \
                     earlier tables are unchanged"
                );
                Err(Error::in_file(&target, cause))
            }
        }
    }
}

impl Move {
    fn undo(self) {
        let _ = match self.earlier {
            Some(earlier) => fs::rename(earlier, self.target),
            None => fs::remove_file(self.target),
        };
    }
}

fn in_any_case(files: &Manifest) -> HashMap<String, Fingerprint> {
    files.iter().map(|(name, &fingerprint)| (name.to_lowercase(), fingerprint)).collect()
}

/// Whether its folder holds two files whose names are this one in some case.
fn has_twin(path: &Path) -> bool {
    let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { return false };
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    files.filter(|file| file.file_name().eq_ignore_ascii_case(name)).count() > 1
}

/// The first of `lookup.edited.xlsx`, `lookup.edited-2.xlsx` and so on that is free.
fn name_for_edited(target: &Path) -> Option<PathBuf> {
    let ending = target.extension().unwrap_or_default().to_string_lossy();
    let named = |count: u64| match count {
        1 => target.with_extension(format!("edited.{ending}")),
        _ => target.with_extension(format!("edited-{count}.{ending}")),
    };
    (1..).map(named).find(|name| fs::symlink_metadata(name).is_err())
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
