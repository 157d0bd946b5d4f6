//! Finds the section lists on a workbook's sheets, and accounts for all that is not one.

use std::collections::HashSet;

use super::account::row_name;
use super::context::{Context, as_argument};
use super::layout;
use super::strays::{self, Stray};
use super::table::{self, Claim, Read};
use crate::fault::{Fault, Place};
use crate::input::grid::Sheet;
use crate::input::loaded::{Loaded, Options};
use crate::input::reading::Reading;
use crate::input::source::Source;
use crate::input::table::is_data;
use crate::input::text::{listed, quoted};
use crate::section::{Section, designation};

const MOST_SECTIONS: usize = 50_000;

const NO_LIST: &str = "found no section list: it needs heads such as designation, d, b, tf and tw, \
                       with a section to each row beneath, or else a column of built-in \
                       designations";

/// What was found on one sheet.
struct Searched<'a> {
    sheet: &'a Sheet,
    tables: Vec<Read>,
    strays: Vec<Stray>,
    /// The rows with numbers that are in none of those tables.
    other_rows: Vec<String>,
    /// The first cell of every table, list or not.
    corners: Vec<String>,
}

/// Adds the sections, faults and warnings of these sheets to `loaded`, and their account to
/// `reading`. Returns the contradictions that the user's choice of properties has settled.
pub fn read(
    sheets: &[&Sheet],
    source: &Source,
    options: Options,
    reading: &mut Reading,
    loaded: &mut Loaded,
) -> Vec<Fault> {
    let filled: Vec<&Sheet> =
        sheets.iter().copied().filter(|sheet| !sheet.rows.is_empty()).collect();
    let mut room = MOST_SECTIONS.saturating_sub(loaded.sections.len());
    let each =
        filled.iter().map(|sheet| search(sheet, source, options, filled.len() == 1, &mut room));
    let mut found: Vec<Searched> = match each.collect() {
        Ok(found) => found,
        Err(place) => {
            loaded.faults.push(Fault::new(place, "the job is over the limit of 50,000 sections"));
            return Vec::new();
        }
    };
    let best = found.iter().flat_map(|sheet| &sheet.tables).map(|table| table.claim).max();
    let Some(best) = best else {
        loaded.faults.push(no_list(source, &found));
        return Vec::new();
    };

    let headed =
        found.iter().flat_map(|sheet| &sheet.tables).filter(|table| table.claim == Claim::ByHeads);
    let mut built: HashSet<String> = headed.flat_map(|table| &table.sections).map(key).collect();
    for sheet in &mut found {
        sheet.keep_lists(best, &built, &mut loaded.warnings);
    }
    built.extend(
        found.iter().flat_map(|sheet| &sheet.tables).flat_map(|table| &table.sections).map(key),
    );
    let is_sound = |sheet: &&Searched| sheet.tables.iter().all(Read::is_sound);
    let has_faults = !found.iter().all(|sheet| is_sound(&sheet));
    let sound = found.iter().filter(is_sound).filter(|sheet| !sheet.tables.is_empty());
    let others: Vec<String> =
        sound.map(|own| format!("--sheet {}", as_argument(own.sheet.name()))).collect();

    let mut settled = Vec::new();
    for Searched { sheet, tables, strays, other_rows, .. } in found {
        loaded
            .warnings
            .extend(strays::struck_out(sheet, !tables.is_empty() && source.table.is_none()));
        if !has_faults && source.table.is_none() {
            let (faults, warnings) = strays::unaccounted(strays, &built);
            loaded.faults.extend(faults);
            loaded.warnings.extend(warnings);
        }
        match tables.is_empty() {
            true => reading.other_sheets.push(sheet.name().to_owned()),
            false => reading.other_rows.extend(other_rows),
        }
        for mut table in tables {
            loaded
                .faults
                .extend(table.refusals.into_iter().map(|fault| or_other_sheets(fault, &others)));
            loaded.faults.append(&mut table.faults);
            loaded.warnings.append(&mut table.warnings);
            loaded.sections.append(&mut table.sections);
            settled.append(&mut table.settled);
            reading.tables.push(table.reading);
        }
    }
    settled
}

fn search<'a>(
    sheet: &'a Sheet,
    source: &Source,
    options: Options,
    is_only_sheet: bool,
    room: &mut usize,
) -> Result<Searched<'a>, Place> {
    let marked = source.decimal.map(|mark| Sheet { mark, ..sheet.clone() });
    let whole = marked.as_ref().unwrap_or(sheet);
    let mut found = Searched {
        sheet,
        tables: Vec::new(),
        strays: Vec::new(),
        other_rows: Vec::new(),
        corners: Vec::new(),
    };
    let parts = layout::parts(whole, source);
    for part in &parts {
        found.search_part(part, source, options, parts.len() == 1, is_only_sheet, room)?;
    }
    // One section that runs across looks like a calculation, so it is the last thing tried.
    if found.tables.iter().all(|table| table.claim < Claim::ByValues) && source.header_row.is_none()
    {
        let upright = std::mem::take(&mut found.tables);
        for part in layout::turned(whole, source) {
            found.search_part(&part, source, options, false, is_only_sheet, room)?;
        }
        found.tables.retain(|table| table.claim >= Claim::ByValues && !table.sections.is_empty());
        for table in &mut found.tables {
            table.claim = if table.is_sound() { Claim::ByValues } else { Claim::Names };
        }
        if found.tables.is_empty() {
            found.tables = upright;
        } else {
            found.other_rows.clear();
        }
    }
    Ok(found)
}

impl Searched<'_> {
    fn search_part(
        &mut self,
        sheet: &Sheet,
        source: &Source,
        options: Options,
        is_whole: bool,
        is_only_sheet: bool,
        room: &mut usize,
    ) -> Result<(), Place> {
        let tables = layout::of(sheet, source).tables;
        let known = tables.iter().filter(|table| table.is_known).count();
        let is_only_table = is_only_sheet && is_whole && tables.len() == 1;
        let (mut listed, mut named, mut has_bare_names) = (HashSet::new(), HashSet::new(), false);
        for table in tables.iter().filter(|table| !table.rows.is_empty()) {
            let cx = Context { sheet, table, source, options, is_only_table };
            let corner = cx.corner().cell_name().unwrap_or_default();
            let is_wanted =
                source.table.as_ref().is_none_or(|own| own.eq_ignore_ascii_case(&corner));
            self.corners.push(corner);
            let Some(mut read) = is_wanted.then(|| table::read(cx, *room)).transpose()?.flatten()
            else {
                continue;
            };
            *room = room.saturating_sub(read.rows.len());
            read.reading.is_alone = is_whole
                && !sheet.place.is_turned
                && table.is_known
                && tables.len() == known
                && known == 1;
            if read.claim >= Claim::ByValues {
                listed.extend(read.rows.iter().copied());
            }
            if read.claim >= Claim::Likely {
                named
                    .extend(table.rows.iter().copied().chain(table.head_rows).map(|row| row.index));
            }
            has_bare_names |= read.claim == Claim::Names && !read.has_other_numbers;
            self.tables.push(read);
        }
        let has_bare_names = has_bare_names && listed.is_empty();
        for row in sheet.rows.iter().filter(|row| !source.skips(row.index)) {
            self.strays.extend(strays::in_row(
                sheet,
                row,
                listed.contains(&row.index),
                has_bare_names,
            ));
            if !named.contains(&row.index) && source.table.is_none() && is_data(row) {
                self.other_rows.push(row_name(&sheet.place, row));
            }
        }
        Ok(())
    }

    /// Drops the tables that are not to be built, given the `best` claim in the workbook, and the
    /// sections that a table with known heads has given already.
    fn keep_lists(&mut self, best: Claim, built: &HashSet<String>, warnings: &mut Vec<Fault>) {
        self.tables.retain_mut(|table| {
            let owes = table.owed.iter().any(|key| !built.contains(key));
            let is_kept = match table.claim {
                Claim::ByHeads => return true,
                Claim::ByValues => true,
                // Beside a list, names with numbers of their own are a schedule or a calculation.
                Claim::Names => {
                    best == Claim::Names
                        || table.is_sound() && !table.has_other_numbers && table.rows.len() > 1
                }
                Claim::Likely => best <= Claim::Names || owes && table.is_known,
                Claim::Slight => best == Claim::Slight,
            };
            let had_sections = !table.sections.is_empty();
            table.sections.retain(|section| !built.contains(&key(section)));
            let is_repeat = had_sections && table.sections.is_empty();
            if !is_kept && table.claim == Claim::Likely && table.owed.is_empty() {
                warnings.extend(table.refusals.drain(..).map(|mut fault| {
                    fault.cause = format!("passed over a table: {}", fault.cause);
                    fault
                }));
            }
            is_kept && !is_repeat
        });
    }
}

fn key(section: &Section) -> String {
    designation::key(&section.designation, Some(section.family))
}

fn no_list(source: &Source, found: &[Searched]) -> Fault {
    let file = Place::file(&source.path);
    let Some(wanted) = &source.table else { return Fault::new(file, NO_LIST) };
    let corners: Vec<String> = found.iter().flat_map(|sheet| sheet.corners.clone()).collect();
    let cause = format!(
        "no section list starts at {}, as the job says; tables start at {}",
        quoted(wanted),
        listed(&corners, 12)
    );
    Fault::new(file, cause)
}

/// Adds the option that builds the sheets which have no faults.
fn or_other_sheets(fault: Fault, options: &[String]) -> Fault {
    if options.is_empty() {
        return fault;
    }
    let own = fault.remedy.as_ref().map(|remedy| format!("{remedy}\n")).unwrap_or_default();
    fault.remedied(format!("{own}To build only the other sheets, add `{}`.", options.join(" ")))
}
