//! Calculation sheets laid onto A4 pages, as a PDF file.

use std::io;

use rayon::prelude::*;

use super::content::{CHECK_HEADS, GIVENS, INPUTS, Sheet};
use super::dossier::Dossier;
use super::title_block::{CORNER, PAPER, ROOM, frame};
use crate::render::house::{House, TEXT};
use crate::render::layout::{Flow, PADDING, RowKind, Style, Target};
use crate::render::pdf::{self, About, Bookmark, Written};
use crate::render::picture::{Paint, Path, Picture, Spot, Text, drawing};
use crate::render::report::{Holds, Listing};
use crate::render::typeset::{Face, Rich};
use crate::render::working::UNITS;

const FIGURE: Spot = Spot(66.0, 56.0);
const SUMMARY: &str = "Summary";

pub fn write(dossier: &Dossier, house: &House) -> io::Result<Written> {
    let laid = |index: usize| {
        let sheet = (dossier.sheet)(index);
        (sheet.name(), lay(&sheet, house))
    };
    let length = |index| {
        let (name, flow) = laid(index);
        (name, flow.pages.len())
    };
    let lengths: Vec<(String, usize)> = (0..dossier.count).into_par_iter().map(length).collect();

    // The length of the summary does not depend on the numbers in it.
    let mut count = summary(dossier, house, &[]).pages.len();
    let bookmark = |title, page| Bookmark { title, page, y: 0.0, within: Vec::new() };
    let mut bookmarks: Vec<Bookmark> =
        (count > 0).then(|| bookmark(SUMMARY.into(), 0)).into_iter().collect();
    let mut starts = Vec::new();
    for (name, pages) in lengths {
        bookmarks.push(bookmark(name, count));
        starts.push(count);
        count += pages;
    }
    let about = About {
        title: dossier.title(),
        subject: format!("Made by {}.", house.provenance),
        author: house.job.by.clone(),
        paper: PAPER,
        pages: count,
        second_number: 2,
        bookmarks,
    };
    let parts = [(SUMMARY.to_owned(), summary(dossier, house, &starts))]
        .into_iter()
        .chain((0..dossier.count).map(laid));
    let pages =
        parts.flat_map(|(name, flow)| flow.pages.into_iter().map(move |page| (name.clone(), page)));
    let painted = pages.zip(1..).map(|((name, page), number)| {
        let mut paper = frame(house, dossier.title_block(&name), [number, count]);
        paper.marks.extend(page.painted(house, CORNER).marks);
        Ok(paper)
    });
    pdf::write(house, about, painted)
}

fn bullets(flow: &mut Flow, heading: &str, items: impl IntoIterator<Item = Rich>) {
    for (index, item) in items.into_iter().enumerate() {
        if index == 0 {
            flow.heading(heading);
        }
        flow.text(Style::Cell.of(item).bulleted());
    }
}

fn verdict(flow: &mut Flow, sheet: &Sheet) {
    let ((words, colour), (size, leading)) = (&sheet.verdict, Style::Caption.size_and_leading());
    let lines = words.clone().lines(flow.fonts, (flow.width() - 7.0) / size);
    let mut panel = Picture::of_size(Spot(flow.width(), leading * lines.len() as f64 + 3.0));
    panel.path(Path::of_box(Spot::default(), panel.size), Paint::stroke(*colour, 0.3));
    panel.path(Path::of_box(Spot::default(), Spot(2.0, panel.size.1)), Paint::fill(*colour));
    for (line, words) in (0..).zip(lines) {
        let baseline = 1.5 + Style::Caption.baseline() + leading * f64::from(line);
        panel.text(Text::new(Spot(4.5, baseline), size, TEXT, words));
    }
    flow.gap(2.5);
    flow.picture(panel);
    flow.gap(1.0);
}

fn lay<'a>(sheet: &Sheet, house: &'a House) -> Flow<'a> {
    let mut flow = Flow::new(&house.fonts, ROOM);
    flow.text(Style::Subtitle.of(sheet.name()));
    flow.text(Style::Aside.of(sheet.basis(house.job)));
    flow.gap(2.5);
    let figure = |flow: &mut Flow| {
        flow.picture(drawing(sheet.section, &house.fonts, house.steel()).fitted(FIGURE));
        flow.text(Style::Aside.of("To scale, in mm."));
    };
    flow.beside(FIGURE.0, figure, |flow| {
        flow.heading(INPUTS);
        let mut inputs = flow.listing(&[0.0, 40.0]);
        sheet
            .inputs
            .iter()
            .for_each(|row| inputs.row(RowKind::Body, row.clone().map(|it| Style::Cell.of(it))));
        flow.rows(inputs);
        bullets(flow, "Assumptions", sheet.assumptions.iter().cloned());
    });

    flow.heading("Checks");
    let mut checks = flow.listing(&[0.0, 18.0, 48.0, 22.0, 32.0]);
    checks.row(RowKind::Heads, CHECK_HEADS.map(|head| Style::Cell.of(Rich::bold(head))));
    sheet
        .checks
        .iter()
        .for_each(|row| checks.row(RowKind::Body, row.clone().map(|it| Style::Cell.of(it))));
    flow.rows(checks);
    verdict(&mut flow, sheet);
    sheet.remarks.iter().for_each(|remark| flow.text(Style::Cell.of(remark)));
    bullets(&mut flow, "Warnings", sheet.warnings.iter().cloned());
    bullets(&mut flow, "Standing of the rules", sheet.standing.iter().cloned());
    if sheet.working.is_empty() {
        return flow;
    }

    flow.heading(GIVENS);
    flow.givens(&sheet.givens, 2);
    flow.heading("Working");
    flow.text(Style::Aside.of(UNITS));
    let mut steps = flow.steps();
    for (heading, lines) in &sheet.working {
        steps.row(RowKind::Group, [Style::Cell.of(heading.clone())]);
        lines.iter().for_each(|line| steps.step(line));
    }
    flow.rows(steps);
    flow
}

/// `starts` has the first page of each sheet.
fn summary<'a>(dossier: &Dossier, house: &'a House, starts: &[usize]) -> Flow<'a> {
    let mut flow = Flow::new(&house.fonts, ROOM);
    if !dossier.summary.is_empty() {
        flow.text(Style::Subtitle.of(dossier.title()));
    }
    if let Some(chart) = dossier.chart {
        flow.gap(2.0);
        flow.picture(chart.clone().fitted(ROOM));
    }
    bullets(&mut flow, "In brief", dossier.brief.iter().map(Rich::from));
    if !dossier.warnings.is_empty() {
        flow.heading("Warnings");
        let mut rows = flow.listing(&[8.0, 0.0]);
        for (number, warning) in (1..).zip(dossier.warnings) {
            rows.row(
                RowKind::Body,
                [Style::Cell.of(format!("{number}.")), Style::Cell.of(warning)],
            );
        }
        flow.rows(rows);
    }
    for listing in dossier.summary {
        flow.gap(2.0);
        if !listing.title.is_empty() {
            flow.heading(&listing.title);
        }
        listed(&mut flow, listing, starts);
        flow.text(Style::Aside.of(&listing.note));
    }
    flow
}

fn listed(flow: &mut Flow, listing: &Listing, starts: &[usize]) {
    const PAGE: f64 = 10.0;
    let has_pages = listing.lines.iter().any(|line| line.working.is_some());
    let room = flow.width() - if has_pages { PAGE } else { 0.0 };
    let wanted = |index: usize| {
        let texts = listing.lines.iter().filter_map(|line| Some(line.fields.get(index)?.shown()));
        let ems = texts
            .chain([listing.columns[index].0.to_owned()])
            .map(|text| flow.fonts.width(&text, Face::Bold));
        ems.fold(0.0, f64::max) * Style::Note.size_and_leading().0 + 2.0 * PADDING.0 + 0.1
    };
    let mut widths = shared(room, (0..listing.columns.len()).map(wanted).collect());
    widths.extend(has_pages.then_some(PAGE));

    let mut rows = flow.listing(&widths);
    let cell = |text: Rich, holds| match holds {
        Holds::Numbers => Style::Note.of(text).at_right(),
        _ => Style::Note.of(text),
    };
    let heads = listing.columns.iter().map(|column| cell(Rich::bold(column.0), column.2));
    rows.row(
        RowKind::Heads,
        heads.chain(has_pages.then(|| cell(Rich::bold("Page"), Holds::Numbers))),
    );
    for line in &listing.lines {
        let text = |text: String| if line.tone.is_some() { Rich::bold(text) } else { text.into() };
        let fields = line
            .fields
            .iter()
            .zip(&listing.columns)
            .map(|(field, column)| cell(text(field.shown()), column.2));
        let page = match line.working.and_then(|sheet| starts.get(sheet)) {
            Some(&page) => Style::Note
                .of((page + 1).to_string())
                .leading_to(&Target { page, ..Target::default() }),
            None => Style::Note.of(""),
        };
        rows.row(RowKind::Body, fields.chain(has_pages.then(|| page.in_figures())));
    }
    flow.rows(rows);
}

/// Widths that fill `room`. Where it is short, the widest columns give way first.
fn shared(room: f64, wanted: Vec<f64>) -> Vec<f64> {
    let mut most = room;
    while wanted.iter().map(|width| width.min(most)).sum::<f64>() > room {
        most *= 0.98;
    }
    let spare = room - wanted.iter().map(|width| width.min(most)).sum::<f64>();
    wanted.iter().map(|width| width.min(most) + spare / wanted.len() as f64).collect()
}
