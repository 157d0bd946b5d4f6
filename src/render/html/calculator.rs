//! The calculator of a section's page: the one script of rules that all pages share, and each
//! page's data for it.

use serde::Serialize;
use serde_json::{Value, json};

use super::script::Script;
use crate::as4100::Member;
use crate::design::entries::{Entered, Entry, GROUPS, Group, Takes};
use crate::design::limits::Kind;
use crate::design::{About, Carried, Case, Check, SectionData};
use crate::expression::{Expr, scoped};
use crate::job::Job;
use crate::notation::Unit;
use crate::render::text::Subscripted;
use crate::tables::assumptions;

/// The groups of inputs that a page opens with.
const OPEN_GROUPS: usize = 2;

pub struct Calculator {
    carried: Carried,
}

#[derive(Serialize)]
pub struct Grade<'a> {
    name: &'a str,
    /// A JSON list: the section's numbers, its truths, and the caveats that it carries.
    data: String,
}

fn html(markup: &str) -> String {
    Subscripted(&markup.into()).to_string()
}

impl Calculator {
    pub fn new(members: &[Member]) -> Self {
        Self { carried: Carried::among(members) }
    }

    /// `members` is one section in each of its grades.
    pub fn grades<'a>(&self, members: &'a [Member]) -> Vec<Grade<'a>> {
        let of = |member: &'a Member| {
            let data = SectionData::of(member).with_holes(member, None);
            let truths = data.truths().into_iter().chain(self.carried.by(member));
            let all = data
                .numbers()
                .into_iter()
                .map(Value::from)
                .chain(truths.map(|it| u8::from(it).into()));
            Grade { name: &member.grade.name, data: Value::from_iter(all).to_string() }
        };
        members.iter().map(of).collect()
    }

    /// The text of `rules.js`.
    pub fn rules(&self, job: &Job) -> String {
        scoped(|| {
            let datum = |place: usize| Expr::input(&format!("section[{place}]"));
            let (numbers, truths) = (SectionData::NUMBERS.len(), SectionData::TRUTHS.len());
            let s = SectionData::from_fn(|at, _| datum(at), |at, _| datum(numbers + at));
            let Entered { design, conflicts } = Entered::new(assumptions(job), |entry| {
                let (typed, size) = (format!("typed.{}", entry.key), entry.unit.size());
                (
                    Expr::input(&format!("({typed} ?? 0)")) * size,
                    Expr::input(&format!("({typed} !== undefined)")),
                )
            });
            let case = Case::new(&s, &design);
            let (checks, capacities) = (case.checks(), case.summary());
            let shown: Vec<_> = capacities
                .iter()
                .map(|it| (it.is_asked & it.is_covered, it.value / it.unit.size()))
                .collect();
            let mut resting = self.carried.resting(&s, |pattern| datum(numbers + truths + pattern));
            let remarks = case.remarks(&mut resting, &shown);

            let line = |title: &str, symbol: &str, unit: Unit, clause: &str| json!({ "title": html(title), "symbol": html(symbol), "unit": unit.printed(), "clause": job.edition.clause(clause) });
            let check = |it: &Check<Expr>| json!({ "name": it.name, "clause": job.edition.clause(it.clause), "advice": it.is_advice, "gap": html(it.gap) });
            let group = |(place, group): (usize, &Group)| {
                let entries = Value::from_iter(group.entries.iter().map(|it| entry(it, job)));
                json!({ "title": group.title, "open": place < OPEN_GROUPS, "entries": entries })
            };
            let lists = json!({
                "groups": Value::from_iter(GROUPS.iter().enumerate().map(group)),
                "conflicts": Value::from_iter(conflicts.iter().map(|it| html(it.0))),
                "notes": Value::from_iter(remarks.iter().map(|it| json!({ "words": html(&it.words), "standing": it.about == About::Standing }))),
                "capacities": Value::from_iter(capacities.iter().map(|it| line(it.title, it.symbol, it.unit, it.clause))),
                "checks": Value::from_iter(checks.iter().map(check)),
            });
            let mut with_standing = |(counts, value): (Expr, Expr), is_covered: Expr| {
                vec![counts, is_covered, value, resting.at_all([(counts & is_covered, value)])]
            };
            let results = [
                ("conflicts", conflicts.iter().map(|it| vec![it.1]).collect()),
                ("notes", remarks.iter().map(|it| vec![it.holds]).collect()),
                (
                    "capacities",
                    capacities
                        .iter()
                        .zip(&shown)
                        .map(|(it, shown)| with_standing((it.is_asked, shown.1), it.is_covered))
                        .collect(),
                ),
                (
                    "checks",
                    checks
                        .iter()
                        .map(|it| with_standing((it.applies, it.utilisation), it.covered))
                        .collect(),
                ),
            ];
            script(&lists, &results)
        })
    }
}

fn entry(entry: &Entry, job: &Job) -> Value {
    let (choices, least, most, whole) = match entry.takes {
        Takes::Number(it) => (Vec::new(), it.least, it.most, it.kind == Kind::Count),
        Takes::Choice(_, words) => (words(), 1.0, words().len() as f64, true),
    };
    let blank = match entry.key {
        "alpha_m" => job.alpha_m.to_string(),
        "deflection_limit" => job.deflection_limit.to_string(),
        _ => String::new(),
    };
    json!({
        "key": entry.key, "title": html(entry.title), "symbol": html(entry.symbol), "unit": entry.unit.printed(),
        "least": least, "most": most, "whole": whole, "choices": choices, "blank": blank,
    })
}

/// Each list of results has a few numbers or truths for each of its items.
fn script(lists: &Value, results: &[(&str, Vec<Vec<Expr>>)]) -> String {
    let mut script = Script::of(results.iter().flat_map(|(_, items)| items.concat()));
    let mut returned = String::new();
    for (name, items) in results {
        let mut item = |parts: &Vec<Expr>| {
            Vec::from_iter(parts.iter().map(|&part| script.code(part))).join(", ")
        };
        let items: String =
            items.iter().map(|parts| format!("      [{}],\n", item(parts))).collect();
        returned += &format!("    {name}: [\n{items}    ],\n");
    }
    format!(
        "// Generated by steeltab from the rules that it computes with, in N and mm.\n\
         \"use strict\";\nwindow.steeltabRules = {lists};\n\
         window.steeltabRules.work = (section, typed) => {{\n{}  return {{\n{returned}  }};\n}};\n",
        script.lines
    )
}
