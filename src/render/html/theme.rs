//! The house style: the templates, the logo, and what every template receives as `site`.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use tera::{Context, ErrorKind, Tera};

use crate::fault::{Error, Result};
use crate::job::Job;
use crate::tables::NOTICE;

macro_rules! embedded {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../../../templates/site/", $name)))),*] };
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
    "site.js"
];

const LARGEST_FILE: u64 = 10 << 20;

pub struct Theme {
    tera: Tera,
    /// The text of each template, the stylesheet and the script.
    files: BTreeMap<String, String>,
    folder: PathBuf,
    pub logo: Option<Logo>,
}

pub struct Logo {
    pub name: String,
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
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
    notice: &'a str,
    provenance: &'a str,
}

impl Theme {
    pub fn load(job: &Job, provenance: &str) -> Result<Self> {
        let mut files: BTreeMap<String, String> =
            TEMPLATES.iter().map(|&(name, text)| (name.into(), text.into())).collect();
        if let Some(folder) = &job.templates {
            files.extend(read_folder(folder)?);
        }
        let logo = job.logo.as_deref().map(Logo::read).transpose()?;
        let mut tera = Tera::new();
        let facts = SiteFacts {
            title: &job.title,
            publisher: &job.publisher,
            revision: &job.revision,
            logo: logo.as_ref().map(|logo| logo.name.as_str()),
            accent: format!("#{:06x}", job.accent),
            ink: format!("#{:06x}", legible(job.accent)),
            notes: &job.notes,
            edition: job.edition.title(),
            notice: NOTICE,
            provenance,
        };
        tera.global_context().insert("site", &facts);
        let added =
            tera.add_raw_templates(files.iter().filter(|(name, _)| name.ends_with(".html")));
        let theme = Self { tera, files, folder: job.templates.clone().unwrap_or_default(), logo };
        added.map_err(|error| theme.fault("", &error))?;
        Ok(theme)
    }

    /// The stylesheet or the script, which are not templates.
    pub fn file(&self, name: &str) -> &str {
        self.files.get(name).map_or("", String::as_str)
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

fn unreadable(path: &Path) -> impl Fn(io::Error) -> Error {
    move |error| Error::in_file(path, format!("cannot be read: {error}"))
}

fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let file = fs::File::open(path).map_err(unreadable(path))?;
    if file.take(LARGEST_FILE + 1).read_to_end(&mut bytes).map_err(unreadable(path))? as u64
        > LARGEST_FILE
    {
        return Err(Error::in_file(path, "is over 10 MB, too large for a logo or a template"));
    }
    Ok(bytes)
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
        let bytes = read(&path)?;
        match encoding_rs::UTF_8.decode(&bytes) {
            (text, _, false) => Ok((name, text.into_owned())),
            _ => Err(Error::in_file(&path, "is not UTF-8 text; save it as UTF-8")),
        }
    };
    names.into_iter().map(with_text).collect()
}

impl Logo {
    fn read(path: &Path) -> Result<Self> {
        let bytes = read(path)?;
        let (ending, media_type) = match bytes.as_slice() {
            [0x89, b'P', b'N', b'G', ..] => ("png", "image/png"),
            [0xff, 0xd8, 0xff, ..] => ("jpg", "image/jpeg"),
            [b'G', b'I', b'F', b'8', ..] => ("gif", "image/gif"),
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
                ("webp", "image/webp")
            }
            text if text.windows(4).any(|tag| tag == b"<svg") => ("svg", "image/svg+xml"),
            _ => return Err(Error::in_file(path, "is not a PNG, JPEG, GIF, WebP or SVG image")),
        };
        Ok(Self { name: format!("logo.{ending}"), media_type, bytes })
    }
}

/// The colour, darkened until text in it stands out from white by 5.5 to 1.
fn legible(colour: u32) -> u32 {
    let [_, mut rgb @ ..] = colour.to_be_bytes();
    let luminance = |rgb: [u8; 3]| -> f64 {
        let linear = rgb.map(|channel| (f64::from(channel) / 255.0).powf(2.2));
        0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]
    };
    while 1.05 / (luminance(rgb) + 0.05) < 5.5 {
        rgb = rgb.map(|channel| channel - channel.div_ceil(16));
    }
    u32::from_be_bytes([0, rgb[0], rgb[1], rgb[2]])
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_pale_accent_is_darkened() {
        assert_eq!(super::legible(0x1f4e79), 0x1f4e79);
        // #767676 is the palest grey that reaches 4.5 to 1.
        assert!((0x555555..0x767676).contains(&super::legible(0xffffff)));
    }
}
