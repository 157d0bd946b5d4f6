//! `steeltab build`, run as a user runs it.

#[cfg(unix)]
mod faults;
mod job;
mod notes;
mod published;
mod rebuild;
mod validity;
mod windows;
mod workbooks;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A designation, grade, quantity and argument.
type Key = [String; 4];

fn key(parts: [&str; 4]) -> Key {
    parts.map(String::from)
}

/// The most that a table holds.
fn many_lengths() -> String {
    (1..=500).map(|tenths| (f64::from(tenths) / 10.0).to_string()).collect::<Vec<_>>().join(",")
}

/// An empty folder to run in.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self::new();
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_steeltab"));
        command.current_dir(self.0.path()).arg("build").args(arguments.split_whitespace());
        command
    }

    /// Runs a build that must end with `status`, and returns its messages.
    #[track_caller]
    fn ends_with(&self, status: i32, arguments: &str) -> String {
        let output = self.command(arguments).output().unwrap();
        let messages = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{messages}");
        messages
    }

    #[track_caller]
    fn build(&self, arguments: &str) -> String {
        self.ends_with(0, arguments)
    }

    /// The rows of a `values.csv`, each with its value and unit.
    fn values(&self, out: &str) -> BTreeMap<Key, (String, String)> {
        let mut values = BTreeMap::new();
        for row in csv::Reader::from_path(self.path(out).join("values.csv")).unwrap().records() {
            let row = row.unwrap();
            let earlier = values.insert(
                key([&row[0], &row[1], &row[2], &row[3]]),
                (row[4].to_owned(), row[5].to_owned()),
            );
            assert_eq!(earlier, None, "{row:?} is given twice");
        }
        values
    }

    /// The files that a user sees under `out`.
    fn files(&self, out: &str) -> BTreeMap<String, Vec<u8>> {
        fn walk(root: &Path, folder: &Path, files: &mut BTreeMap<String, Vec<u8>>) {
            for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
                if path.is_file() {
                    let name =
                        path.strip_prefix(root).unwrap().to_string_lossy().replace('\\', "/");
                    files.insert(name, fs::read(&path).unwrap());
                } else if !path.ends_with(".steeltab") {
                    walk(root, &path, files);
                }
            }
        }
        let mut files = BTreeMap::new();
        walk(&self.path(out), &self.path(out), &mut files);
        files
    }
}
