//! Each format, held against the cells that it should give.

mod arbitrary;
mod json;
mod markup;
#[cfg(feature = "pdf")]
mod pdf;
mod spaced;
mod unseen;
mod workbooks;

use super::*;

fn fixture(name: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/formats").join(name)
}

fn book(bytes: impl AsRef<[u8]>) -> Workbook {
    from_bytes(bytes.as_ref(), &Place::default()).unwrap()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    from_bytes(bytes.as_ref(), &Place::default()).unwrap_err().cause
}

/// Each filled row, with bars between its cells, and `>` for a cell that is merged into the last.
fn lines(sheet: &Sheet) -> Vec<String> {
    let line = |row: &crate::input::grid::Row| {
        let mut cells: Vec<String> = Vec::new();
        for cell in &row.cells {
            cells.resize(cell.column as usize, String::new());
            cells.push(cell.value.shown().into_owned());
            let last = sheet.merged_to(row.index, cell.column).unwrap_or(cell.column);
            cells.resize(last as usize + 1, ">".into());
        }
        cells.join("|")
    };
    sheet.rows.iter().map(line).collect()
}

fn grid(bytes: impl AsRef<[u8]>) -> Vec<String> {
    book(bytes).sheets.iter().flat_map(lines).collect()
}
