//! Calculation sheets as one page that needs no other file, with their formulas in MathML.

use rayon::prelude::*;

use super::content::{CHECK_HEADS, GIVENS, INPUTS, Sheet};
use super::dossier::Dossier;
use crate::notation::Markup;
use crate::render::house::House;
use crate::render::picture::drawing;
use crate::render::report::Listing;
use crate::render::text::{Escaped, Subscripted, put};
use crate::render::typeset::{Fonts, Rich};
use crate::render::working::{HTML_HEAD, UNITS, html_row};
use crate::tables::NOTICE;

const STYLE: &str = include_str!("../../../templates/calculation.css");

pub fn page(dossier: &Dossier, house: &House) -> String {
    let mut out = format!(
        "<!DOCTYPE html>\n<html lang=\"en-AU\" style=\"--ink: #{:06x}; --tint: #{:06x}\">\n<head>\n\
         <meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<link rel=\"icon\" href=\"data:,\">\n<style>\n{STYLE}",
        house.ink,
        house.tint(),
        Escaped(&dossier.title())
    );
    // In the stylesheet, the logo is held once however many sheets show it.
    if let Some(logo) = &house.logo {
        put!(
            out,
            ".office::before {{ content: \"\"; background-image: url({}); }}\n",
            logo.data_url()
        );
    }
    out.push_str("</style>\n</head>\n<body>\n");
    if !dossier.summary.is_empty() {
        let mut body = format!("<h1>{}</h1>\n", Escaped(&dossier.title()));
        body.extend(dossier.chart.map(|chart| chart.svg("")));
        bullets(&mut body, "In brief", &dossier.brief.iter().map(Rich::from).collect::<Vec<_>>());
        let warnings: Vec<Rich> = dossier.warnings.iter().map(Rich::from).collect();
        list(&mut body, "ol", "Warnings", &warnings);
        dossier.summary.iter().for_each(|listing| listed(&mut body, listing));
        out += &framed(dossier, house, ["summary", "Summary"], &body);
    }
    out.par_extend((0..dossier.count).into_par_iter().map(|index| {
        let sheet = (dossier.sheet)(index);
        framed(dossier, house, [&format!("sheet-{index}"), &sheet.name()], &whole(&sheet, house))
    }));
    out + "</body>\n</html>\n"
}

fn framed(dossier: &Dossier, house: &House, [id, member]: [&str; 2], body: &str) -> String {
    let office =
        if house.job.publisher.is_empty() { "Calculation sheet" } else { &house.job.publisher };
    let mut out =
        format!("<article id=\"{id}\">\n<header><p class=\"office\">{}</p>", Escaped(office));
    for (label, value) in
        dossier.title_block(member).into_iter().chain([("Revision", house.job.revision.as_str())])
    {
        put!(out, "<p><small>{label}</small>{}</p>", Escaped(value));
    }
    let made = Escaped(&house.provenance);
    put!(out, "</header>\n{body}<footer><b>{NOTICE}</b> Made by {made}.</footer>\n</article>\n");
    out
}

fn bullets(out: &mut String, heading: &str, items: &[Rich]) {
    list(out, "ul", heading, items);
}

fn list(out: &mut String, tag: &str, heading: &str, items: &[Rich]) {
    if !items.is_empty() {
        put!(out, "<h2>{heading}</h2><{tag}>");
        items.iter().for_each(|item| put!(out, "<li>{}</li>", item.html()));
        put!(out, "</{tag}>\n");
    }
}

fn table<const N: usize>(out: &mut String, heads: &[&str], rows: &[[Rich; N]]) {
    out.push_str("<div class=\"scroll\"><table><thead><tr>");
    heads.iter().for_each(|head| put!(out, "<th>{head}</th>"));
    out.push_str("</tr></thead><tbody>\n");
    for row in rows {
        out.push_str("<tr>");
        row.iter().for_each(|cell| put!(out, "<td>{}</td>", cell.html()));
        out.push_str("</tr>\n");
    }
    out.push_str("</tbody></table></div>\n");
}

fn whole(sheet: &Sheet, house: &House) -> String {
    let (name, basis) = (sheet.name(), sheet.basis(house.job));
    let mut out =
        format!("<h1>{}</h1>\n<p class=\"quiet\">{}</p>\n", Escaped(&name), Escaped(&basis));
    let figure = drawing(sheet.section, &Fonts::default(), house.steel()).svg("");
    put!(
        out,
        "<div class=\"beside\"><figure>{figure}<figcaption>To scale, in mm.</figcaption></figure><div>"
    );
    put!(out, "<h2>{INPUTS}</h2>");
    table(&mut out, &[], &sheet.inputs);
    bullets(&mut out, "Assumptions", &sheet.assumptions);
    out + "</div></div>\n" + &checks(sheet)
}

/// The checks, the verdict and the working.
fn checks(sheet: &Sheet) -> String {
    let (mut out, (verdict, colour)) = (String::from("<h2>Checks</h2>"), &sheet.verdict);
    table(&mut out, &CHECK_HEADS, &sheet.checks);
    put!(
        out,
        "<p class=\"verdict\" style=\"border-color: #{colour:06x}\">{}</p>\n",
        verdict.html()
    );
    sheet.remarks.iter().for_each(|remark| put!(out, "<p>{}</p>\n", Escaped(remark)));
    bullets(&mut out, "Warnings", &sheet.warnings);
    bullets(&mut out, "Standing of the rules", &sheet.standing);
    if sheet.working.is_empty() {
        return out;
    }
    put!(out, "<h2>{GIVENS}</h2><ul class=\"givens\">");
    for line in &sheet.givens {
        let [symbol, note] =
            [line.symbol.as_str(), line.note.as_deref().unwrap_or_default()].map(Markup::from);
        put!(
            out,
            "<li><span>{} = {}</span> <small>{}</small></li>",
            Subscripted(&symbol),
            line.result,
            Subscripted(&note)
        );
    }
    put!(out, "</ul>\n<h2>Working</h2><p class=\"quiet\">{UNITS}</p>\n");
    put!(out, "<div class=\"scroll\"><table class=\"steps\">{HTML_HEAD}<tbody>\n");
    for (heading, lines) in &sheet.working {
        put!(out, "<tr><th colspan=\"3\">{}</th></tr>\n", heading.html());
        lines.iter().for_each(|line| html_row(&mut out, line));
    }
    out + "</tbody></table></div>\n"
}

fn listed(out: &mut String, listing: &Listing) {
    put!(out, "<h2>{}</h2><div class=\"scroll\"><table><thead><tr>", Escaped(&listing.title));
    listing.columns.iter().for_each(|column| put!(out, "<th>{}</th>", Escaped(column.0)));
    out.push_str("</tr></thead><tbody>\n");
    for line in &listing.lines {
        out.push_str(if line.tone.is_some() { "<tr class=\"marked\">" } else { "<tr>" });
        for (index, field) in line.fields.iter().enumerate() {
            match line.working.filter(|_| index == 0) {
                Some(sheet) => {
                    put!(out, "<td><a href=\"#sheet-{sheet}\">{}</a></td>", Escaped(&field.shown()))
                }
                None => put!(out, "<td>{}</td>", Escaped(&field.shown())),
            }
        }
        out.push_str("</tr>\n");
    }
    put!(out, "</tbody></table></div><p class=\"quiet\">{}</p>\n", Escaped(&listing.note));
}
