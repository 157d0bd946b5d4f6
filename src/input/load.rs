//! Reads the workbooks of a job, each file once.

use super::file::{self, Selection, Workbook};
use super::grid::Sheet;
use super::list;
use super::loaded::{InputFile, Loaded, Options};
use super::reading::Reading;
use super::source::Source;
use crate::fault::{Fault, Place};

/// Reads the user's workbooks, finding every fault in one pass.
pub fn load(sources: &[Source], options: Options) -> Loaded {
    let mut loaded = Loaded::default();
    // The sheets that were asked for and that no workbook has had, with the last refusal of each.
    let mut lacking: Vec<(&String, Option<Fault>)> =
        options.sheets.iter().map(|s| (s, None)).collect();
    for entries in sources.chunk_by(|a, b| (&a.path, &a.pages) == (&b.path, &b.pages)) {
        let Some(Source { path, pages, .. }) = entries.first() else { continue };
        match file::read_only(path, &Selection { sheets: Vec::new(), pages: pages.clone() }) {
            Ok(workbook) => {
                lacking.retain_mut(|(name, refusal)| {
                    *refusal = picked(&workbook, std::slice::from_ref(name)).err();
                    refusal.is_some()
                });
                add(workbook, entries, options, &mut loaded);
            }
            Err(fault) => loaded.faults.push(fault),
        }
    }
    loaded.faults.extend(lacking.into_iter().filter_map(|(_, refusal)| refusal));
    list::join_repeats(&mut loaded);
    loaded
}

/// Reads one file as each of the job's entries for it says.
pub fn add(mut workbook: Workbook, entries: &[Source], options: Options, loaded: &mut Loaded) {
    let Some(Source { path, .. }) = entries.first() else { return };
    loaded.files.push(InputFile::new(path, &workbook.sha256));
    loaded.notices.append(&mut workbook.notices);
    loaded.warnings.append(&mut workbook.unread);
    let is_here = |name: &&String| picked(&workbook, std::slice::from_ref(name)).is_ok();
    let asked: Vec<String> = options.sheets.iter().filter(is_here).cloned().collect();
    let mut reading = Reading { path: path.clone(), ..Reading::default() };
    let mut settled = Vec::new();
    for source in entries {
        match picked(&workbook, source.sheet.as_slice()) {
            Ok(mut sheets) => {
                let wanted = picked(&workbook, &asked).unwrap_or_default();
                sheets.retain(|sheet| wanted.iter().any(|own| std::ptr::eq(*own, *sheet)));
                if !sheets.is_empty() || workbook.sheets.is_empty() {
                    settled.extend(list::read(&sheets, source, options, &mut reading, loaded));
                }
            }
            Err(fault) => loaded.faults.push(fault),
        }
    }
    loaded.notices.extend(reading.summary());
    let settled = crate::fault::grouped(&settled);
    loaded.notices.extend(settled.iter().map(|group| format!("settled by --properties: {group}")));
    loaded.readings.push(reading);
}

/// The sheets with these names; all of them, if no name is given.
fn picked<'a>(workbook: &'a Workbook, names: &[String]) -> Result<Vec<&'a Sheet>, Fault> {
    let mut sheets: Vec<&Sheet> = workbook.sheets.iter().collect();
    let file = sheets.first().map(|sheet| sheet.place.file.clone()).unwrap_or_default();
    let kept = Selection { sheets: names.to_vec(), pages: None }.keep(&mut sheets);
    kept.map(|()| sheets).map_err(|cause| Fault::new(Place { file, ..Place::default() }, cause))
}
