//! The members that pass, as JSON and as a table.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::design::{self, Assessment, Candidate, Caution, Design, noted_checks};
use crate::expression::{Caveats, Number};
use crate::notation::{Rounded, Rounding};
use crate::quantity::Mark;
use crate::render::terminal::{self, Left, Right};

/// A member that passes.
#[derive(Serialize)]
pub struct Entry<'a> {
    designation: &'a str,
    grade: &'a str,
    mass: f64,
    utilisation: f64,
    governs: &'static str,
    clause: &'static str,
    family: &'static str,
    depth: f64,
    advice: Vec<Advice>,
    warnings: Vec<String>,
    /// The standing of the rules behind its checks.
    notes: Vec<String>,
    #[serde(skip)]
    cautions: Vec<Caution>,
    #[serde(skip)]
    section_warnings: &'a [String],
}

#[derive(Serialize)]
struct Advice {
    name: &'static str,
    /// The largest double where no capacity is left, since JSON has no infinity.
    utilisation: f64,
}

impl<'a> Entry<'a> {
    pub fn new(found: &Assessment<'a>, design: &Design) -> Option<Self> {
        let (member, section, check) = (found.member, found.member.section, found.governing()?);
        let cautions = Candidate::new(member).cautions(design);
        let mut warnings = section.warnings.clone();
        warnings.extend(cautions.iter().map(|caution| caution.meaning().to_owned()));
        warnings
            .extend(found.exceeded_advice().map(|check| design::advice_is_exceeded(check.name)));
        let advice = found.checks.iter().filter(|check| check.is_advice);
        let advice = advice
            .map(|check| Advice { name: check.name, utilisation: check.utilisation.min(f64::MAX) });
        let caveats: Caveats =
            noted_checks(member, design).iter().map(|c| c.utilisation.caveats()).collect();
        Some(Self {
            designation: &section.designation,
            grade: &member.grade.name,
            mass: section.mass(),
            utilisation: check.value()?,
            governs: check.name,
            clause: check.clause,
            family: section.family.code(),
            depth: section.shape.depth(),
            advice: advice.collect(),
            warnings,
            notes: caveats.notes(),
            cautions,
            section_warnings: &section.warnings,
        })
    }

    /// The warnings of its section's reader, each naming the section.
    fn doubts(&self) -> impl Iterator<Item = String> {
        self.section_warnings.iter().map(|words| match words.starts_with(self.designation) {
            true => words.clone(),
            false => format!("{}: {words}", self.designation),
        })
    }

    fn row(&self) -> Vec<String> {
        let doubted = (!self.section_warnings.is_empty()).then_some(Mark::Warning.sign());
        let signs = doubted.into_iter().chain(self.cautions.iter().map(|caution| caution.sign()));
        let exceeded = self.advice.iter().filter(|advice| advice.utilisation > 1.0);
        let exceeded = exceeded.map(|advice| {
            format!("{} {}", advice.name, terminal::utilisation(Some(advice.utilisation)))
        });
        vec![
            self.designation.into(),
            self.grade.into(),
            Rounded::new(self.mass, 3, Rounding::Nearest).to_string(),
            Rounded::trimmed(self.depth, 4).to_string(),
            terminal::utilisation(Some(self.utilisation)),
            self.governs.into(),
            self.clause.into(),
            signs.collect::<Vec<_>>().join(" "),
            exceeded.collect::<Vec<_>>().join("\n"),
        ]
    }
}

/// The table, the warnings that its rows refer to, and the standing of their rules.
pub fn listing(entries: &[Entry]) -> String {
    let heads = [
        ("Section", Left),
        ("Grade", Left),
        ("kg/m", Right),
        ("d (mm)", Right),
        ("Utilisation", Right),
        ("Governs", Left),
        ("Clause", Left),
        ("Warnings", Left),
        ("Advice exceeded", Left),
    ];
    let doubts: BTreeSet<String> = entries.iter().flat_map(Entry::doubts).collect();
    let doubts = doubts.iter().map(|words| (Mark::Warning.sign(), words.as_str()));
    let cautions: BTreeSet<&Caution> = entries.iter().flat_map(|entry| &entry.cautions).collect();
    let notes: BTreeSet<&String> = entries.iter().flat_map(|entry| &entry.notes).collect();
    terminal::page([
        terminal::table(&heads, entries.iter().map(Entry::row).collect()),
        terminal::notes("Warnings", doubts.chain(cautions.iter().map(|c| (c.sign(), c.meaning())))),
        terminal::notes("Standing of the rules", notes.iter().map(|note| ("-", note.as_str()))),
    ])
}
