//! The job that `init --from` writes.

use std::path::{Component, Path, PathBuf};

use super::console::Console;
use super::options::Choice;
use crate::fault::{self, Error, Result};
use crate::input::reading::toml_text;
use crate::job::Job;
use crate::loaded_job::read_workbooks;
use crate::section::PropertyChoice;
use crate::wildcards;

const INTRODUCTION: &str = "\
# How steeltab reads your sections. Check it, correct it, then run
#
#     steeltab build job.toml
#
# Each [[workbooks]] entry is one table. A column is given by its head, or by its letter as \"$C\";
# \"\" leaves it unread. Put any setting of the whole job, such as a title, above the first entry:
# `steeltab init`, in an empty folder, writes a job that shows them all.
";

/// The job for a folder, and whether it lists faults. Fails if a file cannot be opened.
pub fn text(
    files: &[PathBuf],
    folder: &Path,
    choice: &Choice,
    console: &Console,
) -> Result<(String, bool)> {
    let files = wildcards::expand_all(files)?;
    let mut job =
        Job { workbooks: files.iter().cloned().map(Into::into).collect(), ..Job::default() };
    choice.override_in(&mut job);
    let loaded = read_workbooks(&job, &job.known_grades()?);
    if loaded.readings.len() < files.len() {
        Error::if_any(loaded.faults.clone())?;
    }
    loaded.notices.iter().for_each(|notice| console.message(notice));
    let mut blocks = vec![INTRODUCTION.to_owned()];
    for (label, all) in [("fault", &loaded.faults), ("warning", &loaded.warnings)] {
        for group in fault::grouped(all) {
            let text = format!("{label}: {group}");
            blocks.push(text.lines().map(|line| format!("# {line}\n")).collect());
            console.message(text);
        }
    }
    blocks.extend(Some(settings(&job)).filter(|lines| !lines.is_empty()));
    let entries =
        loaded.readings.iter().map(|reading| reading.as_job(&seen_from(folder, &reading.path)));
    blocks.extend(entries);
    Ok((blocks.join("\n"), !loaded.faults.is_empty()))
}

/// The lines that say what the options did.
fn settings(job: &Job) -> String {
    let list = |key: &str, items: Vec<String>| {
        (!items.is_empty()).then(|| format!("{key} = {}\n", toml::Value::from(items)))
    };
    let word = |choice| if choice == PropertyChoice::Supplied { "supplied" } else { "computed" };
    let lines = [
        (job.edition != Job::default().edition).then(|| format!("edition = {}\n", job.edition)),
        list("families", job.families.iter().map(ToString::to_string).collect()),
        list("grades", job.grades.clone()),
        job.properties.map(|choice| format!("properties = {}\n", toml_text(word(choice)))),
        job.strict.then(|| "strict = true\n".to_owned()),
    ];
    lines.into_iter().flatten().collect()
}

/// The path from the job's folder to a file, with forward slashes. An absolute one stays so.
fn seen_from(folder: &Path, file: &Path) -> String {
    let steps: Vec<Component> =
        folder.components().filter(|step| *step != Component::CurDir).collect();
    let is_link = |path: &Path| path.is_symlink();
    let is_plain = steps.iter().all(|step| matches!(step, Component::Normal(_)))
        && !folder.ancestors().any(is_link);
    let path = match file.strip_prefix(folder) {
        Ok(within) => within.to_owned(),
        Err(_) if is_plain => steps.iter().map(|_| Path::new("..")).collect::<PathBuf>().join(file),
        Err(_) => std::path::absolute(file).unwrap_or_else(|_| file.to_owned()),
    };
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
