//! What to build, with its defaults: the job file.

mod checked;
mod lengths;
mod series;
mod syntax;

use std::collections::BTreeMap;
use std::num::NonZeroU16;
use std::path::{Path, PathBuf};

use serde::Deserialize;

pub use lengths::{Lengths, Millimetres};
pub use series::{Format, Series};

use crate::as4100::loads::DEFLECTION_LIMIT;
use crate::as4100::material::Strength;
use crate::as4100::{Edition, Grades};
use crate::fault::{Error, Result};
use crate::input::Source;
use crate::notation::Rounding;
use crate::section::{Family, Product, PropertyChoice};
use crate::wildcards;

const LARGEST_JOB: u64 = 1 << 20;

#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Job {
    /// The file that it was read from; empty for a job made of options alone.
    #[serde(skip)]
    pub path: PathBuf,

    #[serde(deserialize_with = "checked::edition")]
    pub edition: Edition,
    pub workbooks: Vec<Source>,
    /// Whether the built-in sections join those of `workbooks`. With no workbook they always do.
    pub catalogue: bool,
    pub properties: Option<PropertyChoice>,
    /// The only sheets to read, in each workbook that has any of them. Empty for all.
    pub sheets: Vec<String>,
    /// Whether a warning about an input ends the run.
    pub strict: bool,
    /// Empty for all.
    pub families: Vec<Family>,
    /// Empty for those that each section lists.
    #[serde(deserialize_with = "checked::names")]
    pub grades: Vec<String>,
    pub custom_grades: BTreeMap<String, CustomGrade>,

    #[serde(deserialize_with = "checked::not_empty")]
    pub series: Vec<Series>,
    /// Replaces every table's effective lengths and spans.
    pub lengths: Option<Lengths>,
    /// Replaces the spans alone.
    pub spans: Option<Lengths>,
    pub bearing_lengths: Option<Millimetres>,
    pub stiffener_spacings: Option<Millimetres>,
    #[serde(deserialize_with = "checked::alpha_m")]
    pub alpha_m: f64,
    #[serde(deserialize_with = "checked::deflection_limit")]
    pub deflection_limit: f64,
    #[serde(deserialize_with = "checked::figures")]
    pub significant_figures: u8,
    pub rounding: Rounding,
    pub groups: Groups,

    pub out: Option<PathBuf>,
    #[serde(deserialize_with = "checked::not_empty")]
    pub formats: Vec<Format>,
    /// Threads.
    pub jobs: Option<NonZeroU16>,

    // The house style. All its text is the user's, and never markup. Empty is not given.
    #[serde(deserialize_with = "checked::line")]
    pub title: String,
    #[serde(deserialize_with = "checked::line")]
    pub publisher: String,
    #[serde(deserialize_with = "checked::line")]
    pub revision: String,
    pub logo: Option<PathBuf>,
    pub font: Option<PathBuf>,
    pub bold_font: Option<PathBuf>,
    /// 0xRRGGBB
    #[serde(deserialize_with = "checked::colour")]
    pub accent: u32,
    #[serde(deserialize_with = "checked::notes")]
    pub notes: Vec<String>,
    pub templates: Option<PathBuf>,

    // The title block of a calculation sheet.
    #[serde(deserialize_with = "checked::line")]
    pub project: String,
    #[serde(deserialize_with = "checked::line")]
    pub by: String,
    #[serde(deserialize_with = "checked::line")]
    pub checked: String,
    #[serde(deserialize_with = "checked::date")]
    pub date: String,
}

/// The layout of the bolt groups, and the eccentricities of all groups, in mm.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Groups {
    #[serde(deserialize_with = "checked::spacing")]
    pub pitch: f64,
    #[serde(deserialize_with = "checked::spacing")]
    pub gauge: f64,
    pub eccentricities: Option<Millimetres>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CustomGrade {
    steps: Vec<CustomStep>,
    /// For the steps that give none of their own.
    fu: Option<f64>,
    products: Option<Vec<Product>>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct CustomStep {
    up_to: f64,
    fy: f64,
    fu: Option<f64>,
}

impl Default for Groups {
    fn default() -> Self {
        Self { pitch: 70.0, gauge: 70.0, eccentricities: None }
    }
}

impl Default for Job {
    fn default() -> Self {
        Self {
            path: PathBuf::new(),
            edition: Edition::default(),
            workbooks: Vec::new(),
            catalogue: false,
            properties: None,
            sheets: Vec::new(),
            strict: false,
            families: Vec::new(),
            grades: Vec::new(),
            custom_grades: BTreeMap::new(),
            series: Series::ALL.into(),
            lengths: None,
            spans: None,
            bearing_lengths: None,
            stiffener_spacings: None,
            alpha_m: 1.0,
            deflection_limit: DEFLECTION_LIMIT,
            significant_figures: 3,
            rounding: Rounding::default(),
            groups: Groups::default(),
            out: None,
            formats: Format::all(),
            jobs: None,
            title: "Design capacity tables for structural steel".into(),
            publisher: String::new(),
            revision: String::new(),
            logo: None,
            font: None,
            bold_font: None,
            accent: 0x1f4e79,
            notes: Vec::new(),
            templates: None,
            project: String::new(),
            by: String::new(),
            checked: String::new(),
            date: String::new(),
        }
    }
}

impl Job {
    /// Whether a file on the command line is a job, not a workbook.
    pub fn is_at(path: &Path) -> bool {
        path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
    }

    /// Reads a job file, whose paths are relative to itself.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = crate::limited_read::read(path, LARGEST_JOB)
            .map_err(|error| Error::in_file(path, format!("cannot be read: {error}")))?
            .ok_or_else(|| Error::in_file(path, "is over 1 MB, too large for a job file"))?;
        // Windows editors save with a byte order mark, as UTF-16, or in their own code page.
        let (mut text, _, is_not_unicode) = encoding_rs::UTF_8.decode(&bytes);
        if is_not_unicode {
            text = encoding_rs::WINDOWS_1252.decode(&bytes).0;
        }
        let mut job: Self = toml::from_str(&text)
            .map_err(|error| Error::in_file(path, syntax::describe(&error, &text)))?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let workbooks = job.workbooks.iter_mut().map(|source| &mut source.path);
        let others =
            [&mut job.out, &mut job.logo, &mut job.font, &mut job.bold_font, &mut job.templates];
        for relative in workbooks.chain(others.into_iter().flatten()) {
            if let Some(cause) = syntax::lost_backslash(relative, &text) {
                return Err(Error::in_file(path, cause));
            }
            *relative = folder.join(&relative);
        }
        for source in std::mem::take(&mut job.workbooks) {
            let files = wildcards::expand(&source.path)?.into_iter();
            job.workbooks.extend(files.map(|path| Source { path, ..source.clone() }));
        }
        job.path = path.to_owned();
        Ok(job)
    }

    /// The grades of the edition, and the job's own.
    pub fn known_grades(&self) -> Result<Grades> {
        let mut grades = Grades::new(self.edition);
        for (name, grade) in &self.custom_grades {
            let strength = |step: &CustomStep| {
                Some(Strength { up_to: step.up_to, fy: step.fy, fu: step.fu.or(grade.fu)? })
            };
            let products = grade.products.as_deref().unwrap_or(&[
                Product::Rolled,
                Product::Plate,
                Product::Hollow,
            ]);
            let steps: Option<Vec<Strength>> = grade.steps.iter().map(strength).collect();
            steps
                .ok_or_else(|| "give `fu` for the grade or for each step".to_owned())
                .and_then(|steps| grades.define(name, products, &steps))
                .map_err(|cause| {
                    Error::in_file(&self.path, format!("custom grade `{name}`: {cause}"))
                })?;
        }
        Ok(grades)
    }
}
