//! The report as one web page, with the working under each difference.

use std::collections::BTreeSet;

use serde_json::{Value, json};
use tera::{Context, Tera, TeraResult};

use super::{Highlight, Marked, basis, marked_sheets, remark};
use crate::check::{Calculation, Checked, Finding, Side, Verdict};
use crate::fault::column_name;
use crate::input::text::listed;
use crate::render::text::Subscripted;
use crate::tables::NOTICE;

const TEMPLATE: &str = include_str!("../../../templates/report.html");

/// Beyond these a browser slows to a halt. The page says what it leaves out.
const MOST_WORKED: usize = 1000;
const MOST_LISTED: usize = 20_000;
const MOST_CELLS_SHOWN: usize = 100_000;

pub fn write(checked: &Checked) -> TeraResult<Vec<u8>> {
    let differences = checked.differences();
    let listed_differences: Vec<Value> = (differences.iter().take(MOST_LISTED).enumerate())
        .map(|(index, finding)| difference(finding, checked, index < MOST_WORKED))
        .collect();
    let unchecked: Vec<Value> = (checked.unchecked().iter().take(MOST_LISTED))
        .map(|(reason, group)| {
            let cells: Vec<String> = group.iter().map(|finding| checked.cell_of(finding)).collect();
            json!({ "reason": reason, "count": group.len(), "cells": listed(&cells, 12) })
        })
        .collect();
    let (marked, mut room) = (marked_sheets(checked), MOST_CELLS_SHOWN);
    let sheets: Vec<Value> =
        marked.iter().filter_map(|sheet| as_published(sheet, &mut room)).collect();
    let counts = Verdict::ALL.map(|verdict| {
        json!({ "word": verdict.word(), "count": checked.count(verdict), "meaning": verdict.meaning() })
    });
    let highlights = Highlight::ALL.map(|highlight| {
        let (word, sign, colour) = highlight.facts();
        json!({ "word": word, "sign": sign, "colour": format!("#{colour:06x}") })
    });
    let page = json!({
        "files": listed(&checked.files, 20),
        "basis": basis(checked),
        "counts": counts,
        "unsafe_count": checked.unsafe_count(),
        "cautions": checked.cautions(),
        "highlights": highlights,
        "differences": listed_differences,
        "not_listed": differences.len().saturating_sub(MOST_LISTED),
        "not_worked": differences.len().saturating_sub(MOST_WORKED),
        "unchecked": unchecked,
        "not_shown": marked.len() - sheets.len(),
        "sheets": sheets,
        "notice": NOTICE,
        "version": env!("CARGO_PKG_VERSION"),
    });
    let mut tera = Tera::default();
    tera.add_raw_template("report.html", TEMPLATE)?;
    tera.render("report.html", &Context::from_serialize(&page)?).map(String::into_bytes)
}

/// Markup as escaped HTML.
fn lowered(markup: &str) -> String {
    Subscripted(&markup.into()).to_string()
}

fn difference(finding: &Finding, checked: &Checked, is_worked: bool) -> Value {
    let case = finding.case.as_ref().filter(|_| is_worked);
    json!({
        "side": finding.side().map_or("", Side::word),
        "percent": finding.signed_percent(),
        "designation": &*finding.designation,
        "grade": &*finding.grade,
        "quantity": finding.quantity_at(),
        "published": finding.published,
        "computed": finding.computed(4),
        "unit": finding.unit(),
        "cell": checked.cell_of(finding),
        "cause": finding.cause(),
        "working": case.and_then(|case| Calculation::of(case).ok()).as_ref().map(working),
    })
}

/// The fields that end in `_html` are escaped here.
fn working(calculation: &Calculation) -> Value {
    let steps = calculation.steps.iter().map(|step| {
        let sides: Vec<String> = step.sides().into_iter().map(lowered).collect();
        json!({
            "clause": step.clause.as_deref().unwrap_or(if step.given { "Given" } else { "" }),
            "symbol_html": lowered(&step.symbol),
            "sides_html": sides.join(" = "),
            "note_html": lowered(step.note.as_deref().unwrap_or_default()),
        })
    });
    json!({
        "subject": calculation.subject,
        "heading_html": lowered(&calculation.heading),
        "steps": steps.collect::<Vec<_>>(),
        "conclusion_html": lowered(&calculation.conclusion),
        "notes": calculation.notes,
    })
}

/// The sheet's filled rows and columns, if there is `room` for so many cells.
fn as_published(marked: &Marked, room: &mut usize) -> Option<Value> {
    let sheet = marked.sheet;
    let columns: BTreeSet<u32> =
        sheet.rows.iter().flat_map(|row| &row.cells).map(|cell| cell.column).collect();
    *room = room.checked_sub(columns.len().checked_mul(sheet.rows.len())?)?;
    let rows = sheet.rows.iter().map(|row| {
        let is_values = columns.iter().any(|&column| marked.findings.contains_key(&(row.index, column)));
        let mut cells: Vec<Value> = Vec::new();
        let mut each = columns.iter().peekable();
        while let Some(&column) = each.next() {
            // A title or a head runs on over the empty cells beside it.
            let mut span = 1;
            let is_words = !is_values && row.get(column).is_some_and(|value| value.shown().len() > 12);
            while each.next_if(|&&next| is_words && row.get(next).is_none()).is_some() {
                span += 1;
            }
            let finding = marked.findings.get(&(row.index, column));
            let highlight = finding.and_then(|finding| Highlight::of(finding)).map(Highlight::facts);
            cells.push(json!({
                "text": finding.map(|f| f.published.as_str().into()).or(row.get(column).map(|v| v.shown())).unwrap_or_default(),
                "span": span,
                "class": highlight.map_or(if is_words || cells.is_empty() { "words" } else { "" }, |facts| facts.0),
                "sign": highlight.map_or("", |facts| facts.1),
                "remark": finding.filter(|_| highlight.is_some()).map(|finding| remark(finding)).unwrap_or_default(),
            }));
        }
        json!({ "number": u64::from(row.index) + 1, "cells": cells })
    });
    let letters: Vec<String> = columns.iter().map(|&column| column_name(column)).collect();
    Some(
        json!({ "name": sheet.place.to_string(), "letters": letters, "rows": rows.collect::<Vec<_>>() }),
    )
}
