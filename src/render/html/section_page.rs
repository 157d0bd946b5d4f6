//! What the page of one section receives.

use serde::Serialize;

use super::calculator::{Calculator, Grade};
use super::figures;
use crate::as4100::Member;
use crate::job::Job;
use crate::quantity::{Line, Mark};
use crate::render::grid::{self, Figures, Grid};
use crate::render::house::House;
use crate::render::text::{Escaped, Subscripted, put};
use crate::render::working;
use crate::tables::{Calculation, Listing, ProfilePlan, Table};

#[derive(Serialize)]
pub struct SectionPage<'a> {
    name: &'a str,
    warnings: &'a [String],
    drawing: String,
    properties: Part,
    capacities: Part,
    calculator: Vec<Grade<'a>>,
    charts: Vec<String>,
    by_length: Vec<Part>,
    steps: Vec<Part>,
}

/// A table with its title and notes, all as HTML.
#[derive(Serialize)]
struct Part {
    title: String,
    grid: String,
    notes: Vec<String>,
}

impl<'a> SectionPage<'a> {
    /// `members` is one section in each of its grades.
    pub fn new(
        members: &'a [Member],
        plan: &ProfilePlan,
        house: &House,
        calculator: &Calculator,
        with_steps: bool,
    ) -> Self {
        let job = house.job;
        let (first, section) = (&members[0], members[0].section);
        let grades: Vec<String> =
            members.iter().map(|member| format!("Grade {}", member.grade.name)).collect();
        let mut properties =
            listed("Dimensions and properties", &["Value".into()], plan.geometry(first), job);
        if !section.supplied.is_empty() {
            let names: Vec<&str> =
                section.supplied.iter().map(|property| property.name()).collect();
            properties.notes.push(format!("Supplied by the workbook: {}.", names.join(", ")));
        }
        properties
            .notes
            .extend(section.settled.map(|choice| Mark::from(choice).meaning().to_owned()));
        let mut capacities = listed("Capacities", &grades, plan.capacities(members), job);
        // As notes, they show under a job's own template too.
        let warning =
            |text: &String| format!("<strong>{} {}</strong>", Mark::Warning.sign(), Escaped(text));
        capacities.notes.splice(0..0, section.warnings.iter().map(warning));
        let steps = members.iter().zip(&grades).enumerate().filter(|_| with_steps).map(
            |(index, (member, grade))| Part {
                title: Escaped(grade).to_string(),
                grid: steps(plan.calculations(member, index == 0), job),
                notes: Vec::new(),
            },
        );
        Self {
            name: &section.designation,
            drawing: figures::drawing(section, house),
            properties,
            capacities,
            warnings: &section.warnings,
            calculator: calculator.grades(members),
            charts: figures::charts(&plan.plots(members)),
            by_length: plan.by_length(members).iter().map(by_length).collect(),
            steps: steps.collect(),
        }
    }
}

fn by_length(table: &Table) -> Part {
    Part {
        title: Subscripted(&table.title).to_string(),
        grid: Grid::new(table).whole(|_| None),
        notes: grid::notes(table.marks(), &[], &table.notes),
    }
}

fn listed(title: &str, heads: &[String], listing: Listing, job: &Job) -> Part {
    let has_clauses = listing.rows.iter().any(|(quantity, _)| !quantity.clause.is_empty());
    let mut out = String::from("<table class=\"list\"><thead><tr><th>Quantity</th><th>Symbol</th>");
    for head in heads {
        put!(out, "<th class=\"value\">{}</th>", Escaped(head));
    }
    put!(
        out,
        "<th>Unit</th>{}</tr></thead><tbody>\n",
        if has_clauses { "<th>Clause</th>" } else { "" }
    );
    for (quantity, cells) in &listing.rows {
        put!(
            out,
            "<tr><th>{}</th><th>{}</th>",
            Subscripted(&quantity.title),
            Subscripted(&quantity.symbol)
        );
        cells.iter().for_each(|cell| grid::cell(&mut out, cell, Figures::default()));
        put!(out, "<th>{}</th>", quantity.unit.printed());
        if has_clauses {
            put!(out, "<th>{}</th>", job.edition.clause(quantity.clause));
        }
        out.push_str("</tr>\n");
    }
    let notes = grid::notes(listing.marks, &[], &listing.notes);
    Part { title: title.into(), grid: out + "</tbody></table>", notes }
}

fn steps(calculations: Vec<Calculation>, job: &Job) -> String {
    let mut out = String::with_capacity(40_000);
    put!(out, "<table class=\"steps\">{}<tbody>\n", working::HTML_HEAD);
    for (index, Calculation { title, steps }) in calculations.into_iter().enumerate() {
        put!(out, "<tr><th colspan=\"3\">{}</th></tr>\n", Subscripted(&title));
        // The page has listed what the first calculation starts from.
        for step in steps.into_iter().filter(|step| index > 0 || !step.is_given()) {
            working::html_row(&mut out, &Line::new(step, job.edition));
        }
    }
    out + "</tbody></table>"
}
