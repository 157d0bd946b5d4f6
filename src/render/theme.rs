//! The templates, and what every template receives as `site`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use tera::{Context, ErrorKind, Tera};

use crate::fault::{Error, Result};
use crate::job::Format;
use crate::render::house::{House, LARGEST_FILE, read, unreadable};
use crate::tables::NOTICE;

macro_rules! embedded {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../../templates/site/", $name)))),*] };
}

/// The name and text of each file that a job's templates folder can replace.
pub const TEMPLATES: &[(&str, &str)] = embedded![
    "base.html",
    "index.html",
    "chapter.html",
    "table.html",
    "section.html",
    "page.html",
    "method.html",
    "limits.html",
    "book.html",
    "sheet.html",
    "site.css",
    "site.js",
    "calculator.html",
    "calculator.css",
    "calculator.js"
];

pub struct Theme {
    tera: Tera,
    /// The text of each template, the stylesheet and the script.
    files: BTreeMap<String, String>,
    folder: PathBuf,
}

#[derive(serde::Serialize)]
struct SiteFacts<'a> {
    title: &'a str,
    publisher: &'a str,
    revision: &'a str,
    logo: Option<&'a str>,
    accent: String,
    ink: String,
    notes: &'a [String],
    edition: &'a str,
    /// From the site's root.
    pdf: Option<&'a str>,
    notice: &'a str,
    provenance: &'a str,
}

impl Theme {
    pub fn load(house: &House) -> Result<Self> {
        let job = house.job;
        let mut files: BTreeMap<String, String> =
            TEMPLATES.iter().map(|&(name, text)| (name.into(), text.into())).collect();
        if let Some(folder) = &job.templates {
            files.extend(read_folder(folder)?);
        }
        let mut tera = Tera::new();
        let facts = SiteFacts {
            title: &job.title,
            publisher: &job.publisher,
            revision: &job.revision,
            logo: house.logo.as_ref().map(|logo| logo.name.as_str()),
            accent: format!("#{:06x}", job.accent),
            ink: format!("#{:06x}", house.ink),
            notes: &job.notes,
            edition: job.edition.title(),
            pdf: job.formats.contains(&Format::Pdf).then_some("../book.pdf"),
            notice: NOTICE,
            provenance: &house.provenance,
        };
        tera.global_context().insert("site", &facts);
        let added =
            tera.add_raw_templates(files.iter().filter(|(name, _)| name.ends_with(".html")));
        let theme = Self { tera, files, folder: job.templates.clone().unwrap_or_default() };
        added.map_err(|error| theme.fault("", &error))?;
        Ok(theme)
    }

    /// The stylesheet or the script, which are not templates.
    pub fn file(&self, name: &str) -> &str {
        self.files.get(name).map_or("", String::as_str)
    }

    /// The job's own file of this name, if it differs from ours.
    pub fn changed(&self, name: &str) -> Option<PathBuf> {
        (!TEMPLATES.contains(&(name, self.file(name)))).then(|| self.folder.join(name))
    }

    pub fn render(&self, name: &str, context: &Context) -> Result<String> {
        self.tera.render(name, context).map_err(|error| self.fault(name, &error))
    }

    pub fn refusal(&self, name: &str, cause: impl Into<String>) -> Error {
        Error::in_file(&self.folder.join(name), cause)
    }

    /// Tera's error in the form of our own: the file, the line and the cause.
    fn fault(&self, rendering: &str, error: &tera::Error) -> Error {
        let report = error.to_string();
        let naming = |name: &str, other: &str| {
            let line = self.file(name).lines().position(|line| line.contains(other));
            Some((name.to_owned(), line.unwrap_or(0) + 1))
        };
        let place = match error.kind() {
            ErrorKind::MissingParent { current, parent } => naming(current, parent),
            ErrorKind::CircularExtend { tpl, .. } => naming(tpl, "extends"),
            ErrorKind::CircularInclude { tpl, .. } => naming(tpl, "include"),
            _ => place_in(&report),
        };
        let Some((name, number)) = place else { return self.refusal(rendering, report) };
        let cause = report.lines().next().unwrap_or_default().trim_start_matches("error: ");
        let line = self.file(&name).lines().nth(number.saturating_sub(1)).unwrap_or_default();
        let line: String = line.trim().chars().filter(|c| !c.is_control()).take(200).collect();
        self.refusal(&name, format!("line {number}: {cause}\n  {number} | {line}"))
    }
}

/// The name and line of the first `--> name:line:column`. Some of Tera's errors have it only as text.
fn place_in(report: &str) -> Option<(String, usize)> {
    let mut parts = report.split_once("--> ")?.1.lines().next()?.rsplitn(3, ':').skip(1);
    let line = parts.next()?.parse().ok()?;
    Some((parts.next()?.to_owned(), line))
}

/// The files that replace ours, and any other `.html` file, which those may include.
fn read_folder(folder: &Path) -> Result<Vec<(String, String)>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).map_err(unreadable(folder))? {
        names.extend(entry.map_err(unreadable(folder))?.file_name().into_string());
    }
    let is_ours = |name: &str| TEMPLATES.iter().any(|&(ours, _)| ours == name);
    names.retain(|name| is_ours(name) || (name.ends_with(".html") && !name.starts_with('.')));
    names.sort();
    let with_text = |name: String| {
        let path = folder.join(&name);
        let bytes = read(&path, LARGEST_FILE)?;
        match encoding_rs::UTF_8.decode(&bytes) {
            (text, _, false) => Ok((name, text.into_owned())),
            _ => Err(Error::in_file(&path, "is not UTF-8 text; save it as UTF-8")),
        }
    };
    names.into_iter().map(with_text).collect()
}
