//! `steeltab check` and `steeltab explain`, run as a user runs them.

mod evidence;
mod explain;
mod fixtures;
mod layouts;
mod planted;
mod printed;
mod published;
mod reports;
mod verdicts;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

/// A line of the CSV report, by its columns' names.
type Line = HashMap<String, String>;

struct Run {
    status: i32,
    out: String,
    messages: String,
    /// Empty unless it was a check.
    lines: Vec<Line>,
}

/// A folder that the command runs in.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    fn with_published(self, name: &str) -> Self {
        let bytes = std::fs::read(published(name)).unwrap();
        self.with(name, bytes)
    }

    fn run(&self, arguments: &str) -> Run {
        let mut command = assert_cmd::cargo::cargo_bin_cmd!("steeltab");
        let output =
            command.current_dir(self.0.path()).args(arguments.split_whitespace()).output().unwrap();
        let [out, messages] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code().unwrap(), out, messages, lines: Vec::new() }
    }

    fn check(&self, arguments: &str) -> Run {
        let run = self.run(&format!("check {arguments} --report found.csv"));
        assert!(self.path("found.csv").exists(), "{}", run.messages);
        Run { lines: lines_of(&self.path("found.csv")), ..run }
    }
}

impl Run {
    fn with_verdict(&self, verdict: &str) -> Vec<&Line> {
        self.lines.iter().filter(|line| line["verdict"] == verdict).collect()
    }

    /// One field of every line, with a space between them.
    fn column(&self, name: &str) -> String {
        self.lines.iter().map(|line| line[name].as_str()).collect::<Vec<_>>().join(" ")
    }

    /// That one fault is found, in these words, and that all the values pass under it.
    #[track_caller]
    fn assert_one_fault(&self, values: usize, words: &str) {
        let passes = self.with_verdict("agrees").len() + self.with_verdict("close").len();
        let said = format!("{}{}", self.messages, self.out);
        assert_eq!((self.status, passes, self.lines.len()), (1, values, values + 1), "{said}");
        assert!(self.with_verdict("differs")[0]["cause"].contains(words), "{said}");
    }

    /// That there are so many values, and that each agrees or is close.
    #[track_caller]
    fn assert_passes(&self, count: usize) {
        let passes = self.with_verdict("agrees").len() + self.with_verdict("close").len();
        assert_eq!(
            (self.status, passes, self.lines.len()),
            (0, count, count),
            "{}{}",
            self.messages,
            self.out
        );
    }
}

fn published(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/published").join(name)
}

fn lines_of(path: &Path) -> Vec<Line> {
    csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect()
}

/// Checks one text file.
fn check(contents: &str, options: &str) -> Run {
    Desk::new().with("page.csv", contents).check(&format!("page.csv {options}"))
}

/// The chosen columns of a line, with a space between them.
fn fields(line: &Line, columns: &str) -> String {
    let chosen = columns.split(' ').map(|column| line[column].as_str());
    chosen.filter(|field| !field.is_empty()).collect::<Vec<_>>().join(" ")
}
