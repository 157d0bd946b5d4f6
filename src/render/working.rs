//! A calculation laid out as a checker writes it, in plain text or in HTML.

use super::mathml::Math;
use super::text::{Escaped, Subscripted, put};
use crate::quantity::{Calculation, Line};

pub const UNITS: &str =
    "Numbers are substituted in N and mm, to five figures. Nothing is rounded in the calculation.";

fn width(text: &str) -> usize {
    text.chars().count()
}

pub fn text(calculation: &Calculation) -> String {
    let bold = anstyle::Style::new().bold();
    let Calculation { subject, heading, steps, conclusion, notes, .. } = calculation;
    let mut lines = vec![format!("{bold}{subject}{bold:#}"), heading.clone()];
    lines.extend(text_lines(steps));
    lines.push(format!("\n{bold}{conclusion}{bold:#}"));
    let has_formula = steps.iter().any(|step| step.formula.is_some());
    let notes: Vec<&str> =
        notes.iter().map(String::as_str).chain(has_formula.then_some(UNITS)).collect();
    lines.extend((!notes.is_empty()).then(|| format!("\n{}", notes.join("\n"))));
    lines.join("\n")
}

/// The given values and then the steps, each part under its heading.
pub fn text_lines(steps: &[Line]) -> Vec<String> {
    let (bold, mut lines) = (anstyle::Style::new().bold(), Vec::new());
    let (given, worked): (Vec<&Line>, Vec<&Line>) = steps.iter().partition(|step| step.given);
    let symbols = steps.iter().map(|step| width(&step.symbol)).max().unwrap_or(0);
    let clause = |step: &Line| step.clause.clone().unwrap_or_default();
    let clauses = worked.iter().map(|step| width(&clause(step))).fold(width("Clause"), usize::max);

    let results = given.iter().map(|step| width(&step.result)).max().unwrap_or(0);
    lines.extend((!given.is_empty()).then(|| format!("\n{bold}Given{bold:#}")));
    for Line { symbol, result, note, .. } in given {
        let note = note.as_deref().unwrap_or_default();
        lines.push(format!("{:clauses$}  {symbol:>symbols$} = {result:results$}   {note}", ""));
    }
    lines.extend((!worked.is_empty()).then(|| format!("\n{bold}Clause{bold:#}")));
    for step in worked {
        let mut start = format!("{:clauses$}  {:>symbols$}", clause(step), step.symbol);
        for side in step.sides() {
            lines.push(format!("{start} = {side}"));
            start = " ".repeat(width(&start));
        }
        let note = step.note.as_ref().map(|note| format!("   [{note}]")).unwrap_or_default();
        lines.push(format!("{start} = {}{note}", step.result));
    }
    lines
}

fn lowered(markup: &str) -> String {
    Subscripted(&markup.into()).to_string()
}

/// As an element of a report's page.
pub fn html(calculation: &Calculation) -> String {
    let (heading, subject) = (lowered(&calculation.heading), Escaped(&calculation.subject));
    let mut out = format!("<details open><summary>{heading}. {subject}</summary>");
    put!(out, "<div class=\"scroll\">{}</div>", html_table(&calculation.steps));
    put!(out, "<p><strong>{}</strong></p>", lowered(&calculation.conclusion));
    for note in &calculation.notes {
        put!(out, "<p class=\"caution\">{}</p>", lowered(note));
    }
    out + "</details>"
}

/// Its style is under `.steps` and `math`, in the site's style sheet and the report's.
pub fn html_table(steps: &[Line]) -> String {
    let mut out = format!("<table class=\"steps ruled\">{HTML_HEAD}<tbody>\n");
    steps.iter().for_each(|step| html_row(&mut out, step));
    out + "</tbody></table>"
}

/// The head of a table of `html_row`s.
pub const HTML_HEAD: &str =
    "<thead><tr><th>Step, in N and mm</th><th>Result</th><th>Clause</th></tr></thead>";

/// The formula and its numbers are two elements, so that a narrow page can break between them.
pub fn html_row(out: &mut String, step: &Line) {
    out.push_str("<tr><td>");
    for (index, side) in step.sides().enumerate() {
        put!(out, "{} ", Math(if index == 0 { &step.symbol } else { "" }, side));
    }
    if step.formula.is_none() {
        put!(out, "{} ", lowered(&step.symbol));
    }
    if let Some(note) = &step.note {
        put!(out, "<small>{}</small>", lowered(note));
    }
    let clause = step.clause.as_deref().unwrap_or(if step.given { "Given" } else { "" });
    put!(out, "</td><td>{}</td><td>{clause}</td></tr>\n", step.result);
}
