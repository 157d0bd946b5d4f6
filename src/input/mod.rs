//! From a file to sections: file → sheets of cells → heads → rows. Nothing here knows AS 4100.

mod field;
pub mod file;
pub mod grade;
pub mod grid;
pub mod head;
mod list;
pub mod name;
pub mod number;
mod source;
pub mod table;
pub mod template;
#[cfg(test)]
mod tests;
pub mod text;
pub mod unit;

use std::collections::HashMap;
use std::path::Path;
use std::sync::OnceLock;

use list::Rules;
use rayon::prelude::*;
pub use source::Source;

use crate::fault::{Fault, Place};
use crate::section::{Family, PropertyChoice, Section, designation};

const MOST_NOTICES: usize = 300;

const CATALOGUE: [(&str, &[u8]); 3] = [
    ("open_sections.xlsx", include_bytes!("../../input_tables/open_sections.xlsx")),
    ("hollow_sections.xlsx", include_bytes!("../../input_tables/hollow_sections.xlsx")),
    ("bars.xlsx", include_bytes!("../../input_tables/bars.xlsx")),
];

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Settles a supplied value that contradicts the dimensions. With `None`, that is a fault.
    pub properties: Option<PropertyChoice>,
    /// The family of rows whose family nothing shows.
    pub family: Option<Family>,
}

/// A file that was read, for the record of a build.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputFile {
    /// Without its folder.
    pub name: String,
    pub sha256: String,
}

/// What the workbooks hold. The sections must not be used while there are faults.
#[derive(Clone, Debug, Default)]
pub struct Loaded {
    pub sections: Vec<Section>,
    pub faults: Vec<Fault>,
    /// What is doubtful. Those about one section are among its own warnings too.
    pub warnings: Vec<Fault>,
    /// What was used, inferred and passed over, a line to each.
    pub notices: Vec<String>,
    pub files: Vec<InputFile>,
}

impl Loaded {
    fn add(&mut self, read: Result<file::Workbook, Fault>, source: &Source, rules: Rules) {
        match read {
            Ok(mut workbook) => {
                let name = source.path.file_name().unwrap_or_default().to_string_lossy();
                let sha256 = std::mem::take(&mut workbook.sha256);
                self.files.push(InputFile { name: text::clean(&name), sha256 });
                self.notices.append(&mut workbook.notices);
                list::read(workbook.sheets, source, rules, self);
            }
            Err(fault) => self.faults.push(fault),
        }
    }
}

/// Reads the user's workbooks, finding every fault in one pass.
pub fn load(sources: &[Source], options: Options) -> Loaded {
    let mut loaded = Loaded::default();
    for source in sources {
        loaded.add(file::read(&source.path), source, Rules { options, namesake });
    }
    if loaded.notices.len() > MOST_NOTICES {
        let more = loaded.notices.drain(MOST_NOTICES..).count();
        loaded.notices.push(format!("and {more} more lines about the workbooks"));
    }
    list::repeats::resolve(&mut loaded);
    loaded
}

/// The built-in section of the same designation. Most runs never ask, and so never load them.
fn namesake(section: &Section) -> Option<&'static Section> {
    static BY_KEY: OnceLock<HashMap<String, Section>> = OnceLock::new();
    let key = |section: &Section| designation::key(&section.designation, Some(section.family));
    // Loading uses the thread pool, so no other job of the pool may be left waiting on it.
    let by_key = BY_KEY.get().unwrap_or_else(|| {
        let loaded = catalogue().sections.into_iter().map(|own| (key(&own), own)).collect();
        BY_KEY.get_or_init(|| loaded)
    });
    by_key.get(&key(section))
}

/// The built-in sections.
pub fn catalogue() -> Loaded {
    let read = |&(name, bytes): &(&str, &[u8])| {
        let (mut loaded, path) = (Loaded::default(), Path::new(name));
        let workbook = file::embedded(bytes, &Place::file(path));
        loaded.add(
            workbook,
            &path.to_owned().into(),
            Rules { options: Options::default(), namesake: |_| None },
        );
        loaded
    };
    let mut all = Loaded::default();
    for loaded in CATALOGUE.par_iter().map(read).collect::<Vec<_>>() {
        all.sections.extend(loaded.sections);
        all.faults.extend(loaded.faults);
        all.files.extend(loaded.files);
    }
    all
}
