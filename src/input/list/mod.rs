//! Section lists: finds them on a workbook's sheets, and accounts for all that is not one.

mod build;
mod cause;
mod columns;
mod crosscheck;
mod entry;
mod family;
mod layout;
mod meaning;
mod name_check;
mod name_columns;
mod notices;
pub mod repeats;
mod rows;
mod units;

use columns::Columns;
use layout::Lists;
use rows::Rows;

use super::grid::Sheet;
use super::table::{self, Table};
use super::text::{counted, listed, quoted};
use super::{Loaded, Options, Source};
use crate::fault::{Fault, Place};
use crate::section::{Dimension, Family, PropertyChoice};

const MOST_SECTIONS: usize = 50_000;
/// More warnings than this about one table are counted, not listed.
const MOST_WARNINGS: usize = 5;

const NO_LIST: &str = "found no section list: it needs heads such as designation, d, b, tf and \
                       tw, with a section to each row beneath. A job can name the `sheet`, \
                       `header_row` and `columns`";
const ACROSS: &str = "the heads run down a column, and the sections across: copy the table and \
                      paste it transposed, so that each section has a row";
const MIXED_UNITS: &str =
    "the rows are in different units: list the rows of each unit under heads of their own";
const CHOICE: &str = "Correct the workbook, or settle every contradiction with `--properties \
                      supplied` or `--properties computed`";

/// What the rows are held against.
#[derive(Clone, Copy)]
pub struct Rules {
    pub options: Options,
    pub namesake: name_check::Namesake,
}

/// Adds one workbook's sections, faults and notices to `loaded`.
pub fn read(sheets: Vec<Sheet>, source: &Source, rules: Rules, loaded: &mut Loaded) {
    let file = Place::file(&source.path);
    let mut workbook = Workbook { source, rules, loaded, met: 0, doubtful: Vec::new() };
    let is_wanted = |sheet: &&Sheet| match (&source.sheet, &sheet.place.sheet) {
        (Some(wanted), Some(name)) => wanted.trim().to_lowercase() == name.to_lowercase(),
        _ => true,
    };
    if let (Some(wanted), None) = (&source.sheet, sheets.iter().find(is_wanted)) {
        let names: Vec<String> = sheets.iter().map(|sheet| quoted(sheet.name())).collect();
        let cause =
            format!("has no sheet {}; its sheets are {}", quoted(wanted), listed(&names, 20));
        return loaded.faults.push(Fault::new(file, cause));
    }
    let (mut unread, mut across) = (Vec::new(), None);
    for mut sheet in sheets {
        sheet.mark = source.decimal.unwrap_or(sheet.mark);
        let met_before = workbook.met;
        if is_wanted(&&sheet)
            && let Err(place) = workbook.read_sheet(&sheet)
        {
            let cause = "the job is over the limit of 50,000 sections";
            return loaded.faults.push(Fault::new(place, cause));
        }
        if workbook.met == met_before && !sheet.rows.is_empty() {
            unread.push(quoted(sheet.name()));
            if workbook.met == 0
                && across.is_none()
                && !table::turned(&sheet, &Lists(source)).is_empty()
            {
                across = Some(Fault::new(sheet.place.clone(), ACROSS));
            }
        }
    }
    let Workbook { met, doubtful, .. } = workbook;
    if met > 0 {
        let passed_over =
            |fault: Fault| format!("{}: passed over a table: {}", fault.place, fault.cause);
        loaded.notices.extend(doubtful.into_iter().take(MOST_WARNINGS).map(passed_over));
        if !unread.is_empty() {
            let (count, names) = (counted(unread.len(), "sheet"), listed(&unread, 8));
            loaded.notices.push(format!("{file}: passed over {count}: {names}"));
        }
    } else if doubtful.is_empty() {
        loaded.faults.push(across.unwrap_or(Fault::new(file, NO_LIST)));
    } else {
        loaded.faults.extend(doubtful);
    }
}

struct Workbook<'a> {
    source: &'a Source,
    rules: Rules,
    loaded: &'a mut Loaded,
    /// How many rows of sections there have been, sound or not.
    met: usize,
    /// Why tables that may not be section lists were not read. These are faults only if the
    /// workbook has no other list.
    doubtful: Vec<Fault>,
}

impl Workbook<'_> {
    /// Fails only at the limit on sections.
    fn read_sheet(&mut self, sheet: &Sheet) -> Result<(), Place> {
        layout::parts(sheet, self.source).iter().try_for_each(|part| self.read_part(part))
    }

    fn read_part(&mut self, sheet: &Sheet) -> Result<(), Place> {
        let layout = layout::of(sheet, self.source);
        for table in layout.tables.iter().filter(|table| !table.rows.is_empty()) {
            match Columns::of(sheet, table, self.source) {
                Ok(columns) => self.read_table(sheet, table, &columns)?,
                Err(fault) => {
                    self.refuse_if(self.source.columns.is_empty() && table.has_data(), fault)
                }
            }
        }
        let data: Vec<_> = layout.outside.iter().copied().filter(|r| table::is_data(r)).collect();
        let outside = (!layout.tables.is_empty() && !data.is_empty()).then(|| {
            let count = counted(data.len(), "row");
            format!("passed over {count} outside the list: {}", notices::sampled(&data))
        });
        self.notice(&sheet.place, notices::of_strays(&data).or(outside));
        Ok(())
    }

    /// Refuses a table that is surely a section list, and only doubts any other.
    fn refuse_if(&mut self, is_list: bool, fault: Fault) {
        self.met += usize::from(is_list);
        if is_list { &mut self.loaded.faults } else { &mut self.doubtful }.push(fault);
    }

    fn notice(&mut self, place: &Place, lines: impl IntoIterator<Item = String>) {
        self.loaded.notices.extend(lines.into_iter().map(|line| format!("{place}: {line}")));
    }

    fn read_table(&mut self, sheet: &Sheet, table: &Table, columns: &Columns) -> Result<(), Place> {
        let heads =
            table.heads.first().map_or(sheet.place.clone(), |h| sheet.place_of(h.row, h.column));
        let is_surely_list = columns.has(Dimension::Tf) && columns.has(Dimension::Tw);
        if columns.name.is_empty() {
            let fault = Fault::new(heads, "the table has no designation column");
            self.refuse_if(is_surely_list, fault);
            return Ok(());
        }
        let room = MOST_SECTIONS.saturating_sub(self.loaded.sections.len().max(self.met));
        let mut rows =
            rows::Reader::new(sheet, table, columns, self.source, self.rules.options).read(room)?;
        let no_family = no_family(&rows.without_family);
        if rows.entries.is_empty()
            && rows.faults.is_empty()
            && (!is_surely_list || no_family.is_none())
        {
            self.doubtful.extend(no_family);
            self.notice(&sheet.place, notices::of_strays(&rows.passed_over));
            return Ok(());
        }
        if let Some((missing, cause)) = missing_columns(table, columns, &rows) {
            let fault = Fault::new(heads, cause);
            // Results beside a depth and a width are a design sheet, and no list.
            self.refuse_if(missing == 1, fault);
            return Ok(());
        }
        self.met += (rows.entries.len() + rows.without_family.len()).max(1);

        let notes = table.titles().chain(rows.passed_over.iter().take(50).map(|r| r.text()));
        let in_column = units::in_own_column(table).unwrap_or_else(|(row, column)| {
            if columns.others.iter().any(|c| c.field.kind().is_some() && c.factor.is_none()) {
                rows.faults.push(Fault::new(sheet.place_of(row, column), MIXED_UNITS));
            }
            None
        });
        let noted = in_column.or_else(|| notes.into_iter().find_map(|l| units::stated_in(&l)));
        let mut built = build::build(&sheet.place, &rows.entries, columns, noted, self.rules);
        let mut faults = std::mem::take(&mut rows.faults);
        faults.extend(no_family.into_iter().chain(built.faults));
        if !faults.is_empty() {
            built.used.extend(columns.others.iter().map(columns::Column::index));
        }
        self.notice(&sheet.place, notices::of_table(table, columns, &rows, &built.used));
        self.notice(&sheet.place, built.remarks);
        self.loaded.warnings.append(&mut built.warnings);
        faults.extend(self.unsettled(&sheet.place, built.contradictions));
        faults.sort_by_key(|fault| fault.place.cell);
        self.loaded.faults.append(&mut faults);
        self.loaded.sections.append(&mut built.sections);
        Ok(())
    }

    /// Contradictions are faults until the user has chosen, and notices after that.
    fn unsettled(&mut self, place: &Place, mut contradictions: Vec<Fault>) -> Vec<Fault> {
        contradictions.sort_by_key(|fault| fault.place.cell);
        if let Some(choice) = self.rules.options.properties {
            let word = if choice == PropertyChoice::Supplied { "supplied" } else { "computed" };
            self.warn(place, &contradictions, &format!("settled as {word}"));
            return Vec::new();
        }
        let is_offered = || self.loaded.faults.iter().any(|fault| fault.cause.ends_with(CHOICE));
        if let Some(first) = contradictions.first_mut().filter(|_| !is_offered()) {
            first.cause = format!("{}. {CHOICE}", first.cause);
        }
        contradictions
    }

    fn warn(&mut self, place: &Place, warnings: &[Fault], label: &str) {
        let shown = warnings.iter().take(MOST_WARNINGS);
        self.loaded.notices.extend(shown.map(|w| format!("{}: {label}: {}", w.place, w.cause)));
        let more = warnings.len().saturating_sub(MOST_WARNINGS);
        self.notice(place, (more > 0).then(|| format!("{label}: {more} more like these")));
    }
}

/// One fault for all the rows whose family nothing shows.
fn no_family(places: &[Place]) -> Option<Fault> {
    let (first, others) = places.split_first()?;
    let rows = match others.len() {
        0 => "this row".to_owned(),
        more => format!("this row or of {more} more"),
    };
    let cause = format!(
        "nothing shows the family of {rows}: add a `family` column, or give one `--family` or the \
         job's `family` (UB or UC for any rolled I section). The families are {}",
        Family::ALL.map(Family::code).join(", ")
    );
    Some(Fault::new(first.clone(), cause))
}

/// How many columns the table lacks, and which, if no row can do without them.
fn missing_columns(table: &Table, columns: &Columns, rows: &Rows) -> Option<(usize, String)> {
    let lacking = |entry: &entry::Entry| -> Vec<Dimension> {
        let measured = entry.measure(1.0);
        let is_lacking = |d: &Dimension| measured.dimensions.get(*d).is_none() && !columns.has(*d);
        Dimension::of(measured.family).0.iter().copied().filter(is_lacking).collect()
    };
    let first = rows.entries.first()?;
    if rows.entries.iter().any(|entry| lacking(entry).is_empty()) {
        return None;
    }
    let names: Vec<String> =
        lacking(first).iter().map(|d| format!("the {} {}", d.in_words(), d.name())).collect();
    let heads: Vec<String> = table.heads.iter().map(|head| quoted(head.label())).collect();
    let cause = format!(
        "no column gives {}, which family {} needs. The heads are {}: rename one, or name it in \
         the job's `columns`",
        names.join(" or "),
        first.shown.family,
        listed(&heads, 12)
    );
    Some((names.len(), cause))
}
