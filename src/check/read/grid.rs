//! A printed table as a page: sections down, and quantities or lengths across.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::cells::{self, is_value};
use super::headings::{Headed, Headings, lines};
use super::hints::Hints;
use super::keys::Keys;
use super::names::is_name_head;
use super::runs::Run;
use super::{declared, grades};
use crate::check::finder::{Case, Item};
use crate::check::page::{Claim, Column, Entry, Heading, Named, Page};
use crate::check::request::Holds;
use crate::input::grid::Value;
use crate::input::head::Head;
use crate::input::text::quoted;
use crate::quantity::{self, Quantity};

pub const HEADLESS: &str = "the value has no head that says what it is";

/// By the layer of the row, the part of the cell, and the column.
type Entries = BTreeMap<(usize, usize, u32), Vec<Entry>>;

/// The page, and how many values the user said to skip.
pub fn page(run: &Run, hints: &Hints) -> (Page, usize) {
    let (keys, job) = (Keys::of(run, hints), &hints.finder.loaded.job);
    let mut entries = entries(run, &keys);
    let layers: BTreeSet<usize> = keys.layers.iter().copied().collect();
    let (corner, heads): (Vec<&Head>, Vec<&Head>) = run.heads().iter().partition(|head| {
        let is_empty = !layers.iter().any(|&layer| entries.contains_key(&(layer, 0, head.column)));
        keys.columns.contains(&head.column) || is_empty && is_name_head(head.label())
    });
    let items = OnceCell::new();
    let suits = |quantity| has_value(items.get_or_init(|| some_items(&keys, hints)), quantity);
    let reader = Headings {
        title: &run.title,
        corner: corner.first().copied(),
        mark: run.sheet.mark,
        has_one_axis: keys.have_one_axis,
        suits: &suits,
        quantity: hints
            .request
            .quantity
            .map(|typed| (Named(typed.quantity), hints.overrules_quantity)),
    };
    let ours =
        run.title.our_number().and_then(|number| hints.declared.columns(&number, hints.finder));
    let declared =
        ours.map(|columns| declared::headings(&heads, columns, &keys.keys, hints.finder));
    let is_ours = ours.is_some();
    let titled = grades::in_lines(run.title.each(), keys.are_fasteners);

    let mut columns = Vec::new();
    for layer in layers {
        let label = keys.labels.get(layer).map_or("", String::as_str);
        let read: Vec<Headed> = match &declared {
            Some(all) if all.iter().all(Option::is_some) => {
                all.iter().flatten().map(|heading| (heading.clone(), Vec::new())).collect()
            }
            _ => {
                let declared = declared.iter().flatten().cloned().chain(std::iter::repeat(None));
                let each = reader.of(&heads, label).into_iter().zip(declared);
                each.map(|(read, ours)| ours.map_or(read, |ours| (ours, Vec::new()))).collect()
            }
        };
        for (head, mut headed) in heads.iter().zip(read) {
            let own = lines(head);
            let own = own.iter().map(String::as_str).chain([label]).filter(|_| !is_ours);
            let grade = Some(grades::in_lines(own, keys.are_fasteners))
                .filter(|grade| !grade.is_empty() && *grade != titled);
            // A weld's grade alone heads its capacity.
            let of_weld = quantity::find("phivw")
                .filter(|&q| grade.is_some() && headed.0.claim.each().count() == 0 && suits(q));
            if let Some(quantity) = of_weld {
                headed.0.claim = Claim { is_sure: false, ..Claim::exactly(quantity) };
            }
            // A head of ours that is spoilt is still likely to be one of its table's.
            if headed.0.claim.each().count() == 0 {
                let all = ours.into_iter().flatten().filter_map(|column| column.quantity);
                headed.0.claim.others = all.map(Named).collect();
                headed.0.claim.others.dedup();
            }
            let parts = (1..).take_while(|&part| entries.contains_key(&(layer, part, head.column)));
            for (part, mut heading) in for_parts(headed, parts.count() + 1).into_iter().enumerate()
            {
                // With no label, nothing says that a section's next row holds the same.
                heading.claim.is_sure &= layer == 0 || !label.is_empty();
                let entries = entries.remove(&(layer, part, head.column)).unwrap_or_default();
                let (index, grade) = (head.column, grade.as_deref().map(Into::into));
                columns.push(Column { index, layer: (layer, part), heading, grade, entries });
            }
        }
    }
    columns.extend(entries.into_iter().map(|((layer, part, index), entries)| {
        let heading = Heading { claim: Claim::unknown(HEADLESS), ..Heading::default() };
        Column { index, layer: (layer, part), heading, grade: None, entries }
    }));
    columns.sort_by_key(|column| (column.layer, column.index));
    let skipped = columns.iter_mut().map(|column| settle(column, run, hints)).sum();

    let mut stated = run.title.stated(is_ours);
    if is_ours {
        (stated.figures, stated.rounding) = (Some(job.significant_figures), job.rounding);
    }
    let place = run.sheet.place_of(run.rows.first().map_or(0, |(_, row)| row.index), 0);
    (Page { place, stated, is_grid: true, is_ours, keys: keys.keys, columns }, skipped)
}

/// What the first and the last rows name, in each grade.
fn some_items<'a>(keys: &Keys, hints: &Hints<'a>) -> Vec<Arc<Item<'a>>> {
    let (finder, edition) = (hints.finder, hints.finder.loaded.job.edition);
    let each = keys.keys.first().into_iter().chain(keys.keys.last()).flat_map(|key| {
        let own = finder.item(&key.designation, &key.grade, edition);
        let any = finder.in_any_grade(&key.designation, "", edition).unwrap_or_default();
        own.into_iter().chain(any.into_iter().map(|(item, _)| item))
    });
    each.map(Arc::new).collect()
}

/// Whether any of them has the quantity, at some length.
fn has_value(items: &[Arc<Item>], quantity: &'static Quantity) -> bool {
    let admitted =
        |at: f64| quantity.argument.map(|argument| at.max(argument.least).min(argument.most));
    let mut lengths = [None].into_iter().chain([0.5, 3.0, 50.0, 1000.0].map(admitted));
    lengths.any(|at| {
        items.iter().cloned().any(|item| {
            let (assumptions, edition) = <_>::default();
            Case { item, quantity, at, assumptions, edition }.reading().is_some()
        })
    })
}

fn entries(run: &Run, keys: &Keys) -> Entries {
    let mut all = Entries::new();
    for (at, (&(_, row), &layer)) in run.rows.iter().zip(&keys.layers).enumerate() {
        let own = row.cells.iter().filter(|cell| {
            run.table.span.contains(&cell.column)
                && !keys.columns.contains(&cell.column)
                && !cell.value.is_placeholder()
        });
        for cell in own {
            let parts = cells::entries(run.sheet, at, (row.index, cell.column), &cell.value);
            for (part, entry) in parts.into_iter().enumerate() {
                all.entry((layer, part, cell.column)).or_default().extend(entry);
            }
        }
    }
    all
}

/// A heading for each of the values that a column's cells hold. They follow the head's symbols, or
/// else the quantities that share its one symbol, as threads in and out do.
fn for_parts((heading, further): Headed, parts: usize) -> Vec<Heading> {
    let mut claims = vec![heading.claim.clone()];
    let claim = &heading.claim;
    if parts > 1 && claim.first.is_none() && claim.is_sure && claim.others.len() == parts {
        let each = claim.others.iter().map(|&named| Claim { first: Some(named), ..claim.clone() });
        claims = each.collect();
    } else if parts > 1 {
        claims.extend(further);
        let doubt =
            format!("{} does not say what a cell's other value is", quoted(&heading.written));
        let is_named = claims.len() == parts;
        claims.resize(parts, claim.clone().doubted(doubt));
        claims.iter_mut().for_each(|claim| claim.is_sure &= is_named);
    } else if let Some(claim) = claims.first_mut().filter(|_| !further.is_empty()) {
        // `I_n = I_p`, or a formula.
        claim.others.extend(further.iter().flat_map(|other| other.first));
        claim.is_sure = false;
    }
    claims.into_iter().map(|claim| Heading { claim, ..heading.clone() }).collect()
}

/// Holds a column's claim against the user's word, its unit and the kind of its cells. Returns how
/// many values the user said to skip.
fn settle(column: &mut Column, run: &Run, hints: &Hints) -> usize {
    let Column { heading, entries, .. } = column;
    let stated = hints.stated(run, column.index);
    if let Some(Holds::Values { quantity, at, unit }) = stated.filter(|_| column.layer == (0, 0)) {
        let own = heading.unit.take().filter(|unit| unit.scale(quantity.quantity).is_ok());
        (heading.claim, heading.unit) = (Claim::exactly(quantity.quantity), unit.clone().or(own));
        heading.at = at.map(|at| (at, None)).or(heading.at);
    }
    let first = heading.claim.first.map(|named| named.0);
    let are_classes = !entries.is_empty() && entries.iter().all(|entry| entry.class.is_some());
    let mismatch = first.zip(heading.unit.as_ref()).and_then(|(q, unit)| unit.scale(q).err());
    if first.is_some_and(|quantity| are_classes && !quantity.name.starts_with("class")) {
        heading.claim = Claim::unknown(format!("{} stands over letters", quoted(&heading.written)));
    } else if let Some(mismatch) = mismatch {
        // A head that contradicts itself has slipped, and it is not known which half.
        heading.claim = heading.claim.clone().doubted(mismatch);
    }
    // Words are values only under a head that is understood.
    if heading.claim.first.is_none() {
        let is_counted = |text: &str| Value::from_text(text).is_some_and(|v| is_value(&v));
        entries.retain(|entry| entry.figure.is_ok() || is_counted(&entry.text));
    }
    match stated {
        Some(Holds::Nothing) => std::mem::take(entries).len(),
        _ => 0,
    }
}
