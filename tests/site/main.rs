//! The site and the book, built as a user builds them.

#[cfg(unix)]
mod browser;
#[cfg(unix)]
mod calculator;
#[cfg(unix)]
mod chromium;
mod house_style;
mod pages;
#[cfg(feature = "pdf")]
mod paper;
#[cfg(feature = "pdf")]
mod pdf;
mod sheets;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use regex::Regex;

/// A folder with a job in it.
struct Project(tempfile::TempDir);

impl Project {
    fn with(job: &str) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        project.write("job.toml", job);
        project
    }

    #[track_caller]
    fn built(job: &str) -> Self {
        let project = Self::with(job);
        project.build();
        project
    }

    /// Names that are markup, paths, devices or alike but for their case, and a very long one.
    fn of_awkward_names(more_of_the_job: &str) -> Self {
        let project =
            Self::with(&format!("workbooks = ['own.csv']\nformats = ['html']\n{more_of_the_job}"));
        let long = "WIDE".repeat(20);
        let names = [
            "<b>R&D</b>",
            "</script><script>alert(1)//",
            "../A/B:C*?",
            "a_b {{ x }} #1%",
            "NUL",
            "index",
            "Träger 梁",
            "INDEX.",
            &long,
        ];
        let rows: String =
            names.iter().map(|name| format!("{name},UB,304,165,10.2,6.1,11.4,,\n")).collect();
        let girders = "G1,PG,900,400,25,10,,250,16\nG2,PG,1200,300,20,12,,,\n";
        project
            .write("own.csv", format!("designation,family,d,b,tf,tw,r1,b2,tf2\n{rows}{girders}"));
        project.build();
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, bytes)).unwrap();
    }

    /// Runs a command that must end with `status`, and gives its messages.
    #[track_caller]
    fn run(&self, arguments: &[&str], status: i32) -> String {
        let run = Command::new(env!("CARGO_BIN_EXE_steeltab"))
            .args(arguments)
            .current_dir(self.0.path())
            .output()
            .unwrap();
        let messages = String::from_utf8_lossy(&run.stderr).into_owned();
        assert_eq!(run.status.code(), Some(status), "{messages}");
        messages
    }

    #[track_caller]
    fn build(&self) {
        self.run(&["build", "job.toml"], 0);
    }

    #[track_caller]
    fn page(&self, name: &str) -> String {
        fs::read_to_string(self.path("output/html").join(name)).unwrap()
    }

    /// Each file of the site, which is one folder deep.
    fn files(&self) -> BTreeMap<PathBuf, Vec<u8>> {
        let within = |folder: &Path| -> Vec<PathBuf> {
            fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
        };
        let paths = within(&self.path("output/html"))
            .into_iter()
            .flat_map(|path| if path.is_dir() { within(&path) } else { vec![path] });
        paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
    }
}

/// The first group of each match.
fn all<'a>(pattern: &str, text: &'a str) -> Vec<&'a str> {
    Regex::new(pattern)
        .unwrap()
        .captures_iter(text)
        .map(|found| found.get(1).unwrap().as_str())
        .collect()
}
