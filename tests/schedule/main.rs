//! `steeltab schedule`, run as a user runs it.

mod agreement;
mod reading;
mod reports;

use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

/// A line of the CSV report, by its heads.
type Line = HashMap<String, String>;

struct Folder(tempfile::TempDir);

struct Run {
    status: i32,
    results: String,
    messages: String,
}

impl Folder {
    /// With `schedule` in the file `s.csv`.
    fn with(schedule: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        fs::write(folder.path("s.csv"), schedule).unwrap();
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Text between double quotes is one argument.
    fn run(&self, arguments: &str) -> Run {
        let pieces = arguments.split('"').enumerate();
        let words = pieces.flat_map(|(at, piece)| match at % 2 {
            0 => piece.split_whitespace().collect(),
            _ => vec![piece],
        });
        let mut command = Command::new(env!("CARGO_BIN_EXE_steeltab"));
        let output = command.args(words).current_dir(self.0.path()).output().unwrap();
        let [results, messages] =
            [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Run { status: output.status.code().unwrap(), results, messages }
    }

    /// Checks the schedule, which must end with `status`, and gives its CSV report.
    #[track_caller]
    fn check(&self, status: i32, options: &str) -> (Vec<Line>, Run) {
        let run = self.run(&format!("schedule s.csv --report r.csv {options}"));
        assert_eq!(run.status, status, "{}{}", run.results, run.messages);
        let mut report = csv::Reader::from_path(self.path("r.csv")).unwrap();
        (report.deserialize().map(Result::unwrap).collect(), run)
    }

    /// The messages of a run that must be refused, and write nothing.
    #[track_caller]
    fn refused(&self, options: &str) -> String {
        let run = self.run(&format!("schedule s.csv --report refused.csv {options}"));
        assert_eq!((run.status, run.results.as_str()), (2, ""), "{}", run.messages);
        assert!(!self.path("refused.csv").exists());
        run.messages
    }
}

#[track_caller]
fn assert_utilised(line: &Line, expected: f64) {
    let found: f64 = line["utilisation"].parse().unwrap();
    assert!((found / expected - 1.0).abs() < 0.005, "{line:?} for {expected}");
}
