//! A report as one web page, which needs no script and no network.

use std::collections::BTreeSet;
use std::io;

use serde_json::{Value, json};
use tera::{Context, Tera};

use super::model::{Column, Figure, Gallery, Holds, Listing, MarkedSheet, Report, Tone};
use crate::fault::column_name;
use crate::tables::NOTICE;

const TEMPLATE: &str = include_str!("../../../templates/report.html");

/// Beyond this a browser slows to a halt. The page says what it leaves out.
const MOST_CELLS_SHOWN: usize = 100_000;

pub fn write(report: &Report) -> io::Result<Vec<u8>> {
    let mut room = MOST_CELLS_SHOWN;
    let sheets: Vec<Value> =
        report.sheets.iter().filter_map(|sheet| as_given(sheet, &mut room)).collect();
    let tones = Tone::ALL
        .map(|tone| json!({ "class": tone.class(), "colour": format!("#{:06x}", tone.colour()) }));
    let key = (report.key.iter())
        .map(|(tone, words)| json!({ "class": tone.class(), "sign": tone.sign(), "words": words }));
    let workings = report.workings.iter().map(|worked| {
        let (class, html) = (worked.tone.map_or("", Tone::class), &worked.html);
        json!({ "class": class, "heading": worked.heading, "remark": worked.remark, "html": html })
    });
    let listings = report.listings.iter().filter(|listing| !listing.lines.is_empty());
    let Gallery { title, note, figures } = &report.gallery;
    let drawn = |figure: &Figure| json!({ "title": figure.title, "svg": figure.picture.svg("") });
    let figures: Vec<Value> = figures.iter().map(drawn).collect();
    let page = json!({
        "title": report.title,
        "basis": report.basis,
        "summary": listed(&report.summary),
        "cautions": report.cautions,
        "gallery": { "title": title, "note": note, "figures": figures },
        "listings": listings.map(listed).collect::<Vec<_>>(),
        "tones": tones,
        "key": key.collect::<Vec<_>>(),
        "not_shown": report.sheets.len() - sheets.len(),
        "sheets": sheets,
        "workings": workings.collect::<Vec<_>>(),
        "notice": NOTICE,
        "version": env!("CARGO_PKG_VERSION"),
    });
    let render = || {
        let mut tera = Tera::default();
        tera.add_raw_template("report.html", TEMPLATE)?;
        tera.render("report.html", &Context::from_serialize(&page)?)
    };
    render().map(String::into_bytes).map_err(|error| io::Error::other(error.to_string()))
}

/// A line's tone colours its first field.
fn listed(listing: &Listing) -> Value {
    let class = |&Column(.., holds): &Column| match holds {
        Holds::Names => "name",
        Holds::Numbers => "number",
        Holds::Sentences => "",
    };
    let heads =
        listing.columns.iter().map(|column| json!({ "text": column.0, "class": class(column) }));
    let lines = listing.lines.iter().map(|line| {
        let mut tone = line.tone;
        let fields = line.fields.iter().zip(&listing.columns).map(|(field, column)| {
            let class = [class(column), tone.take().map_or("", Tone::class)].join(" ");
            json!({ "text": field.shown(), "class": class.trim() })
        });
        json!({ "fields": fields.collect::<Vec<_>>(), "link": line.working.map_or(0, |at| at + 1) })
    });
    json!({
        "title": listing.title,
        "heads": heads.collect::<Vec<_>>(),
        "lines": lines.collect::<Vec<_>>(),
        "note": listing.note,
    })
}

/// The sheet's filled rows and columns, if there is `room` for so many cells.
fn as_given(marked: &MarkedSheet, room: &mut usize) -> Option<Value> {
    let columns: BTreeSet<u32> =
        marked.rows.iter().flat_map(|row| &row.cells).map(|cell| cell.column).collect();
    *room = room.checked_sub(columns.len().checked_mul(marked.rows.len())?)?;
    let rows = marked.rows.iter().map(|row| {
        let is_values =
            columns.iter().any(|&column| marked.marks.contains_key(&(row.index, column)));
        let mut cells: Vec<Value> = Vec::new();
        let mut each = columns.iter().peekable();
        while let Some(&column) = each.next() {
            // A title or a head runs on over the empty cells beside it.
            let mut span = 1;
            let text = row.get(column).map(|value| value.shown()).unwrap_or_default();
            let is_words = !is_values && text.len() > 12;
            while each.next_if(|&&next| is_words && row.get(next).is_none()).is_some() {
                span += 1;
            }
            let mark = marked.marks.get(&(row.index, column));
            let tone = mark.and_then(|mark| mark.tone);
            let plain = if is_words || cells.is_empty() { "words" } else { "" };
            let shown = mark.and_then(|mark| mark.shown.as_ref());
            cells.push(json!({
                "text": shown.map_or(text, |field| field.shown().into()),
                "span": span,
                "class": tone.map_or(plain, Tone::class),
                "sign": tone.map_or("", Tone::sign),
                "remark": mark.map_or("", |mark| &mark.remark),
            }));
        }
        json!({ "number": u64::from(row.index - marked.top) + 1, "cells": cells })
    });
    let label = |&column: &u32| {
        if marked.is_numbered { (u64::from(column) + 1).to_string() } else { column_name(column) }
    };
    let letters: Vec<String> = columns.iter().map(label).collect();
    let rows: Vec<Value> = rows.collect();
    Some(json!({ "name": marked.names[1], "letters": letters, "rows": rows }))
}
