//! A calculation as plain text, laid out as a checker writes it.

use super::text::{Escaped, Subscripted, put};
use crate::quantity::{Calculation, Line};

const UNITS: &str =
    "Numbers are substituted in N and mm, to five figures. Nothing is rounded in the calculation.";

fn width(text: &str) -> usize {
    text.chars().count()
}

fn sides(step: &Line) -> Vec<String> {
    step.sides().map(ToString::to_string).chain([step.result.clone()]).collect()
}

pub fn text(calculation: &Calculation) -> String {
    let bold = anstyle::Style::new().bold();
    let mut lines =
        vec![format!("{bold}{}{bold:#}", calculation.subject), calculation.heading.clone()];
    let (given, worked): (Vec<&Line>, Vec<&Line>) =
        calculation.steps.iter().partition(|step| step.given);
    let symbols = calculation.steps.iter().map(|step| width(&step.symbol)).max().unwrap_or(0);
    let clause = |step: &Line| step.clause.clone().unwrap_or_default();
    let clauses = worked.iter().map(|step| width(&clause(step))).fold(width("Clause"), usize::max);

    let results = given.iter().map(|step| width(&step.result)).max().unwrap_or(0);
    lines.extend((!given.is_empty()).then(|| format!("\n{bold}Given{bold:#}")));
    for Line { symbol, result, note, .. } in given {
        let note = note.as_deref().unwrap_or_default();
        lines.push(format!("{:clauses$}  {symbol:>symbols$} = {result:results$}   {note}", ""));
    }
    lines.extend((!worked.is_empty()).then(|| format!("\n{bold}Clause{bold:#}")));
    for step in &worked {
        let mut start = format!("{:clauses$}  {:>symbols$}", clause(step), step.symbol);
        let sides = sides(step);
        for (index, side) in sides.iter().enumerate() {
            let note = step.note.as_ref().filter(|_| index + 1 == sides.len());
            let note = note.map(|note| format!("   [{note}]")).unwrap_or_default();
            lines.push(format!("{start} = {side}{note}"));
            start = " ".repeat(width(&start));
        }
    }
    lines.push(format!("\n{bold}{}{bold:#}", calculation.conclusion));
    let has_formula = worked.iter().any(|step| step.formula.is_some());
    let notes: Vec<&str> =
        calculation.notes.iter().map(String::as_str).chain(has_formula.then_some(UNITS)).collect();
    lines.extend((!notes.is_empty()).then(|| format!("\n{}", notes.join("\n"))));
    lines.join("\n")
}

/// As an element of a report's page.
pub fn html(calculation: &Calculation) -> String {
    let lowered = |markup: &str| Subscripted(&markup.into()).to_string();
    let (heading, subject) = (lowered(&calculation.heading), Escaped(&calculation.subject));
    let mut out = format!("<details open><summary>{heading}. {subject}</summary>");
    out += "<div class=\"scroll\"><table class=\"steps ruled\">";
    for step in &calculation.steps {
        put!(
            out,
            "<tr><th scope=\"row\">{}</th><td class=\"number\">{}</td><td>= {}</td><td \
             class=\"quiet\">{}</td></tr>",
            step.clause.as_deref().unwrap_or(if step.given { "Given" } else { "" }),
            lowered(&step.symbol),
            lowered(&sides(step).join(" = ")),
            lowered(step.note.as_deref().unwrap_or_default()),
        );
    }
    put!(out, "</table></div><p><strong>{}</strong></p>", lowered(&calculation.conclusion));
    for note in &calculation.notes {
        put!(out, "<p class=\"caution\">{}</p>", lowered(note));
    }
    out + "</details>"
}
