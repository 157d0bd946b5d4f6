//! The published sheets, with what is wrong or unchecked marked on them.

use std::collections::HashMap;

use super::parts::{published, remark, tone};
use crate::check::checked::Checked;
use crate::check::finding::Finding;
use crate::fault::LINES_TO_A_PAGE;
use crate::input::grid::Sheet;
use crate::render::report::{CellMark, MarkedSheet};

/// Each sheet, or page of a PDF, that has anything to mark.
pub fn marked_sheets<'a>(checked: &'a Checked) -> Vec<MarkedSheet<'a>> {
    let sheets: HashMap<_, &Sheet> = checked
        .grids
        .iter()
        .map(|sheet| ((&sheet.place.file, &sheet.place.sheet), sheet))
        .collect();
    let is_alike = |a: &Finding, b: &Finding| {
        (&a.place.file, &a.place.sheet, a.place.page())
            == (&b.place.file, &b.place.sheet, b.place.page())
    };
    let each = checked.findings.chunk_by(is_alike).filter_map(|findings| {
        let place = &findings.iter().find(|finding| tone(finding).is_some())?.place;
        let sheet = sheets.get(&(&place.file, &place.sheet))?;
        let (names, rows, top) = match place.page() {
            None => ([sheet.name().to_owned(), sheet.place.to_string()], &*sheet.rows, 0),
            Some(page) => {
                let top = (page - 1) * LINES_TO_A_PAGE;
                let at = |index: u32| sheet.rows.partition_point(|row| row.index < index);
                let rows = sheet.rows.get(at(top)..at(top.saturating_add(LINES_TO_A_PAGE)))?;
                ([format!("Page {page}"), format!("{}, page {page}", sheet.place)], rows, top)
            }
        };
        let cells = findings.chunk_by(|a, b| a.place.cell_in_file() == b.place.cell_in_file());
        let marks =
            cells.filter_map(|parts| Some((parts.first()?.place.cell_in_file()?, mark(parts))));
        Some(MarkedSheet { names, rows, top, is_numbered: place.is_paged, marks: marks.collect() })
    });
    each.collect()
}

/// For the values of one cell.
fn mark(parts: &[Finding]) -> CellMark {
    let marked = || parts.iter().filter(|finding| tone(finding).is_some());
    CellMark {
        shown: if let [only] = parts { Some(published(only)) } else { None },
        tone: marked().filter_map(tone).min(),
        remark: marked().map(remark).collect::<Vec<_>>().join(". "),
    }
}
