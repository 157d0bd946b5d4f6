//! Why a whole table, or a run of its rows, cannot be read, and the job that would read it.

use super::columns::Columns;
use super::context::Context;
use super::designations::{self, Foreign};
use super::meaning::is_beside_the_section;
use super::numbers::Numbers;
use super::row_family::is_of_purlins;
use super::rows::Rows;
use crate::fault::{Fault, Place};
use crate::input::grid::Row;
use crate::input::text::{counted, listed, quoted};
use crate::section::{Dimension, Family};

/// A remedy names no more runs of rows than this.
const MOST_RUNS: usize = 60;

/// Whether the rows that have no family are of a kind that the rules do not cover.
pub fn are_out_of_scope(cx: Context, rows: &Rows) -> bool {
    let is_purlin =
        |(name, _): &(String, Place)| designations::foreign(name) == Some(Foreign::Purlin);
    !rows.without_family.is_empty()
        && (is_of_purlins(cx) || rows.without_family.iter().all(is_purlin))
}

/// A fault for the purlins, one for the tapered shapes, and one for the other rows whose family
/// nothing shows.
pub fn without_family(cx: Context, rows: &Rows) -> Vec<Fault> {
    let mut kinds: [Vec<&(String, Place)>; 3] = Default::default();
    let are_purlins = are_out_of_scope(cx, rows);
    for row in &rows.without_family {
        let kind = match designations::foreign(&row.0) {
            Some(Foreign::Purlin) => 0,
            Some(Foreign::Tapered(_)) => 1,
            _ => {
                if are_purlins {
                    0
                } else {
                    2
                }
            }
        };
        kinds[kind].push(row);
    }
    let fault = |(kind, own): (usize, &Vec<&(String, Place)>)| {
        let (name, place) = own.first()?;
        let subject = match own.len() - 1 {
            0 => name.clone(),
            more => format!("{name} and {}", counted(more, "more row")),
        };
        let skip = || match rows.entries.is_empty() {
            true => "Take the table out of the workbook.".to_owned(),
            false => cx.remedy(
                "To leave those rows out",
                &[skip_rows(own.iter().map(|(_, place)| place))],
            ),
        };
        let (cause, remedy) = match kind {
            0 => (
                format!(
                    "{subject}: purlins and girts are out of scope, since AS/NZS 4600 covers \
                     them and AS 4100 does not"
                ),
                skip(),
            ),
            1 => (format!("{subject}: no family here has flanges with that taper"), skip()),
            _ => {
                let codes = Family::ALL.map(Family::code).join(" ");
                let how = match rows.entries.is_empty() && cx.is_only_table {
                    true => "Or give one for all, as in `--family UB`.".to_owned(),
                    false => {
                        cx.remedy("Or, to give one for all such rows", &["family = \"UB\"".into()])
                    }
                };
                let remedy = format!(
                    "Add a `family` column, with one of {codes} (UB for any rolled I, PG for \
                     a welded one).\n{how}"
                );
                (format!("nothing shows the family of {subject}"), remedy)
            }
        };
        Some(Fault::new(place.clone(), cause).remedied(remedy))
    };
    kinds.iter().enumerate().filter_map(fault).collect()
}

fn skip_rows<'a>(places: impl Iterator<Item = &'a Place>) -> String {
    let mut runs: Vec<(u32, u32)> = Vec::new();
    for row in places.filter_map(|place| place.cell).map(|(row, _)| row.saturating_add(1)) {
        match runs.last_mut().filter(|(_, last)| last.saturating_add(1) == row) {
            Some((_, last)) => *last = row,
            None => runs.push((row, row)),
        }
    }
    let each = runs.iter().take(MOST_RUNS).map(|(first, last)| match first == last {
        true => first.to_string(),
        false => format!("[{first}, {last}]"),
    });
    format!("skip_rows = [{}]", each.collect::<Vec<_>>().join(", "))
}

/// How many columns the table lacks, and the fault, if no row can do without them.
pub fn missing_columns(cx: Context, columns: &Columns, rows: &Rows) -> Option<(usize, Fault)> {
    let lacking = |entry| -> Vec<Dimension> {
        let measured = Numbers::read(entry, columns).measure(1.0);
        measured.lacking().filter(|&own| !columns.has(own)).collect()
    };
    let first = rows.entries.first()?;
    if rows.entries.iter().any(|entry| lacking(entry).is_empty()) {
        return None;
    }
    let missing = lacking(first);
    let names: Vec<String> =
        missing.iter().map(|own| format!("the {} {}", own.in_words(), own.name())).collect();
    let cause = format!(
        "no column gives {}, which family {} needs; {}",
        names.join(" or "),
        first.shown.family,
        heads(cx)
    );
    let remedy = match guesses(cx, columns, first.row, &missing) {
        Some(lines) => cx.remedy(
            "Head each with its symbol. Or check these guesses, and if they are right",
            &lines,
        ),
        None => "Add what is missing.".into(),
    };
    Some((missing.len(), Fault::new(cx.corner(), cause).remedied(remedy)))
}

/// For a table that may be a list, though neither its heads nor its family are understood.
pub fn not_understood(cx: Context, columns: &Columns) -> Fault {
    let needed = Dimension::of(Family::UB).0.iter().copied();
    let missing: Vec<Dimension> = needed.filter(|&own| !columns.has(own)).collect();
    let guessed = cx.table.body.first().and_then(|row| guesses(cx, columns, row, &missing));
    let mut lines = guessed.unwrap_or_default();
    lines.push("family = \"UB\"".into());
    let purpose = "Head the columns designation, family, d, b, tf and tw. Or check these guesses \
                   (PG is a welded I), and if they are right";
    let cause = format!("found no section list, since this table is not understood: {}", heads(cx));
    Fault::new(cx.corner(), cause).remedied(cx.remedy(purpose, &lines))
}

fn heads(cx: Context) -> String {
    let heads: Vec<String> = cx.table.heads.iter().map(|head| quoted(head.label())).collect();
    if heads.is_empty() {
        "it has no heads".into()
    } else {
        format!("the heads are {}", listed(&heads, 12))
    }
}

/// A job's lines that give the missing dimensions, largest first, the first spare columns of
/// likely sizes.
fn guesses(
    cx: Context,
    columns: &Columns,
    row: &Row,
    missing: &[Dimension],
) -> Option<Vec<String>> {
    let spare = columns.spare.iter().filter(|head| !is_beside_the_section(head));
    let sizes = spare.filter_map(|head| Some((head, columns.number(row, head.column)?.value)));
    let mut sizes: Vec<_> =
        sizes.filter(|(_, value)| *value > 0.0 && *value < 4000.0).take(missing.len()).collect();
    sizes.sort_by(|a, b| b.1.total_cmp(&a.1));
    let lines = missing
        .iter()
        .zip(&sizes)
        .map(|(own, (head, _))| format!("columns.{} = {}", own.name(), cx.key(head)));
    let table = cx
        .corner()
        .cell_name()
        .filter(|_| !cx.table.is_known)
        .map(|cell| format!("table = \"{cell}\""));
    (sizes.len() == missing.len()).then(|| table.into_iter().chain(lines).collect())
}
