//! Reads one table: heads, rows, evidence, then the judgement of each row.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::columns::Columns;
use super::context::Context;
use super::evidence::{self, Evidence};
use super::judge::{Judge, Judged};
use super::meaning::is_beside_the_section;
use super::numbers::Numbers;
use super::rows::{self, Rows, may_hold_sizes};
use super::{account, heads, refusals};
use crate::fault::{Fault, Place};
use crate::input::reading::{Remark, TableReading};
use crate::section::{Dimension, Section, designation};

/// How sure it is that a table is meant as a section list. What a workbook does with a table
/// depends on whether it has a surer one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    /// It has a dimension or two, as a list of plates or a calculation has.
    #[default]
    Slight,
    /// Its rows look like sections, but cannot be read as any.
    Likely,
    /// It names sections, and gives few of their dimensions or none.
    Names,
    /// Its numbers are the dimensions of the sections that it names.
    ByValues,
    ByHeads,
}

#[derive(Default)]
pub struct Read {
    pub claim: Claim,
    pub reading: TableReading,
    pub sections: Vec<Section>,
    /// The faults of the whole table, or of a run of its rows.
    pub refusals: Vec<Fault>,
    pub faults: Vec<Fault>,
    pub settled: Vec<Fault>,
    pub warnings: Vec<Fault>,
    /// The rows that it takes for sections, in order.
    pub rows: Vec<u32>,
    /// Whether its rows have numbers that are not the sections' own.
    pub has_other_numbers: bool,
    /// The keys of the standard designations in a table that could not be read.
    pub owed: Vec<String>,
    /// Whether its heads are those of dimensions.
    pub is_known: bool,
}

impl Read {
    pub fn is_sound(&self) -> bool {
        self.faults.is_empty() && self.refusals.is_empty()
    }
}

/// `None` for a table that is no section list. Fails if it has more sections than `room`.
pub fn read(cx: Context, room: usize) -> Result<Option<Read>, Place> {
    let is_known = cx.table.is_known || cx.source.table.is_some();
    let refused =
        |claim, refusals, reading| Ok(Some(Read { claim, reading, refusals, ..Read::default() }));
    let unread =
        || TableReading { place: cx.corner(), extent: "no rows".into(), ..TableReading::default() };
    let mut columns = match heads::columns(cx.sheet, cx.table, cx.source) {
        Ok(columns) => columns,
        Err(_) if !is_known => return Ok(None),
        Err(fault) => {
            let is_list =
                cx.table.has_data() && (cx.source.columns.is_empty() || cx.source.table.is_some());
            return refused(
                if is_list { Claim::ByHeads } else { Claim::Slight },
                vec![fault],
                unread(),
            );
        }
    };
    let is_surely_list = is_known && columns.has(Dimension::Tf) && columns.has(Dimension::Tw);
    let open = columns.spare.iter().filter(|head| !is_beside_the_section(head));
    let has_sizes = columns.lengths() + open.count() >= 4
        && cx.table.body.iter().any(|row| may_hold_sizes(row));
    if columns.name.is_empty() {
        let fault = Fault::new(cx.corner(), "the table has no designation column")
            .remedied("Add one, with any name for each row.");
        return match is_known {
            true => refused(
                if is_surely_list { Claim::ByHeads } else { Claim::Slight },
                vec![fault],
                unread(),
            ),
            false => Ok(None),
        };
    }
    let mut rows = rows::read(cx, &columns, room)?;
    let mut refusals = refusals::without_family(cx, &rows);
    if rows.entries.is_empty() {
        let is_out_of_scope = refusals::are_out_of_scope(cx, &rows);
        let is_of_tubes = columns.has(Dimension::D) && columns.has(Dimension::T);
        let is_faulty = is_known && !rows.faults.is_empty();
        let claim = match () {
            () if is_faulty || is_surely_list && !refusals.is_empty() => Claim::ByHeads,
            () if refusals.is_empty() || !is_known && !has_sizes && !is_out_of_scope => {
                return Ok(None);
            }
            () if is_out_of_scope || has_sizes || columns.lengths() > 2 || is_of_tubes => {
                Claim::Likely
            }
            () => Claim::Slight,
        };
        if !is_known && !is_out_of_scope {
            refusals = vec![refusals::not_understood(cx, &columns)];
        }
        let reading = account::of(cx, &columns, &rows, &[], None);
        let faults = if is_out_of_scope || !is_known { Vec::new() } else { rows.faults };
        return Ok(Some(Read { claim, reading, refusals, faults, ..Read::default() }));
    }
    let evidence = evidence::weigh(cx, &rows, &mut columns);
    let is_named = rows
        .entries
        .iter()
        .any(|entry| entry.standard.as_ref().is_some_and(|name| name.is_complete()));
    let mut claim = match () {
        () if is_known => Claim::ByHeads,
        () if columns.lengths() > 1 => Claim::ByValues,
        () if is_named || rows.entries.iter().all(|entry| entry.shown.family.is_bar()) => {
            Claim::Names
        }
        () if has_sizes => Claim::Likely,
        () => return Ok(None),
    };
    let reading = |columns: &Columns, rows: &Rows| account::of(cx, columns, rows, &[], None);
    let evidence = match evidence {
        Ok(evidence) => evidence,
        Err(fault) => return refused(claim, vec![fault], reading(&columns, &rows)),
    };
    let has_only_names = claim == Claim::Names && columns.are_bare() && !has_sizes;
    if let Some((missing, fault)) =
        refusals::missing_columns(cx, &columns, &rows).filter(|_| !has_only_names)
    {
        // Results beside a depth and a width are a design sheet, and no list.
        let is_list = claim >= Claim::ByValues && missing == 1 || cx.source.table.is_some();

        let coded = rows
            .entries
            .iter()
            .filter(|entry| entry.standard.as_ref().is_some_and(|name| name.family.is_some()));
        let owed: Vec<String> = coded.map(|entry| designation::key(&entry.name, None)).collect();
        let doubt =
            if has_sizes || is_known && !owed.is_empty() { Claim::Likely } else { Claim::Slight };
        let (claim, reading) =
            (if is_list { Claim::ByHeads } else { doubt }, reading(&columns, &rows));
        return Ok(Some(Read {
            claim,
            reading,
            refusals: vec![fault],
            owed,
            is_known,
            ..Read::default()
        }));
    }
    let borrows = |entry| Numbers::read(entry, &columns).is_borrowed;
    if !columns.has(Dimension::T) && rows.entries.iter().all(borrows) {
        claim = if columns.lengths() < 3 { Claim::Names } else { Claim::ByValues };
    }
    let mut read = Read { claim, refusals, ..judge(cx, &columns, &rows, evidence) };
    read.faults.append(&mut rows.faults);
    read.faults.sort_by_key(|fault| fault.place.cell);
    Ok(Some(read))
}

fn judge(cx: Context, columns: &Columns, rows: &Rows, evidence: Evidence) -> Read {
    let judge = Judge::new(cx, columns, &evidence);
    let entries = rows.entries.par_iter().enumerate().with_min_len(8);
    let all: Vec<Judged> = entries.map(|(at, entry)| judge.row(entry, at)).collect();
    let (mut read, mut used, mut remarks) =
        (Read::default(), BTreeSet::new(), evidence.remarks.clone());
    for judged in all {
        read.sections.extend(judged.section);
        read.faults.extend(judged.faults);
        read.settled.extend(judged.settled);
        read.warnings.extend(judged.warnings);
        used.extend(judged.used);
        judged.remarks.into_iter().for_each(|(text, item)| Remark::add(&mut remarks, text, [item]));
    }
    read.reading = account::of(cx, columns, rows, &evidence.checks, Some(&used));
    read.reading.remarks.extend(remarks);
    read.rows = rows.entries.iter().map(|entry| entry.row.index).collect();
    let is_other = |column: u32| evidence.checks.iter().all(|check| check.head.column != column);
    let mut spare = columns.spare.iter().filter(|head| is_other(head.column));
    read.has_other_numbers =
        spare.any(|head| rows.entries.iter().any(|e| columns.number(e.row, head.column).is_some()));
    read
}
