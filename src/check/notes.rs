//! How a page was read, wherever that was not simply as its heads say.

use std::collections::BTreeSet;

use super::evidence::grades::{Elected, Grades};
use super::evidence::identify::Identity;
use super::finding::Finding;
use super::page::Page;
use crate::fault::Place;
use crate::input::text::{listed, quoted};

pub struct Note {
    /// The first row of the table.
    pub place: Place,
    pub words: String,
}

fn counts(fits: usize, tried: usize) -> String {
    format!("{fits} of {tried} values fit")
}

/// Such as `read by its values as Ix in cm⁴: 27 of 28 values fit`.
pub fn basis(identity: &Identity) -> Option<String> {
    let ((fits, tried), meaning) = (identity.by_values?, identity.meaning.as_ref().ok()?);
    let unit = meaning.unit.as_ref().map(|unit| format!(" in {unit}")).unwrap_or_default();
    Some(format!("read by its values as {}{unit} ({})", meaning.quantity.name, counts(fits, tried)))
}

pub fn of_page(page: &Page, findings: &[Finding], grades: &Grades) -> Vec<Note> {
    let mut all = Vec::from_iter(
        against_lengths(page).filter(|_| findings.iter().any(|f| f.graded.is_some())),
    );
    let mut bases: Vec<Option<&Finding>> = vec![None; page.columns.len()];
    for finding in findings.iter().filter(|finding| finding.basis.is_some()) {
        bases
            .get_mut(finding.column.1)
            .into_iter()
            .for_each(|first| *first = first.or(Some(finding)));
    }
    let bases: Vec<&Finding> = bases.into_iter().flatten().collect();
    for run in
        bases.chunk_by(|a, b| a.basis == b.basis && (a.head.1.is_some() || a.head.0 == b.head.0))
    {
        let (Some(first), Some(last)) = (run.first(), run.last()) else { continue };
        let label = |finding: &Finding| page.place.column_label(finding.entry.cell.1);
        let which = match (run.len(), &*first.head.0) {
            (1, "") => format!("column {} has no head, and is", label(first)),
            (1, head) => format!("column {}, {}, is", label(first), quoted(head)),
            _ => format!("each of columns {} to {} is", label(first), label(last)),
        };
        let at = first.at().filter(|_| first.head.1.is_none()).map(|at| format!(", at {at}"));
        let basis = first.basis.as_deref().unwrap_or_default();
        all.push(format!("{which} {basis}{}", at.unwrap_or_default()));
    }
    let worded = |Elected { grade, tally }: &Elected| {
        format!("{grade} ({}, of those that tell grades apart)", counts(tally.fits, tally.tried))
    };
    let lead = "no grade is given, and by its values";
    all.extend(grades.page.iter().map(|elected| format!("{lead} it is in {}", worded(elected))));
    let rows = grades.rows.iter().filter_map(|(&row, elected)| {
        Some(format!("{} in {}", page.keys.get(row)?.designation, elected.grade))
    });
    let columns = grades.columns.iter().filter_map(|(&column, elected)| {
        Some(format!(
            "column {} in {}",
            page.place.column_label(page.columns.get(column)?.index),
            elected.grade
        ))
    });
    let others: Vec<String> = columns.chain(rows).collect();
    all.extend(others.first().map(|_| format!("{lead} it has {}", listed(&others, 6))));
    all.into_iter().map(|words| Note { place: page.place.clone(), words }).collect()
}

/// What the title of a table against lengths was taken to say, so that a wrong guess shows.
fn against_lengths(page: &Page) -> Option<String> {
    let headings = page.columns.iter().map(|column| &column.heading).filter(|h| h.at.is_some());
    let names: BTreeSet<&str> = headings.filter_map(|h| Some(&*h.claim.first?.0.name)).collect();
    names.first().filter(|_| page.is_grid && !page.is_ours)?;
    let mut parts = vec![Vec::from_iter(names).join(", ")];
    let grade = page.keys.first().map(|key| &key.grade);
    let grade =
        grade.filter(|&grade| !grade.is_empty() && page.keys.iter().all(|key| key.grade == *grade));
    parts.extend(grade.map(|grade| format!("Grade {grade}")));
    parts.extend(page.stated.alpha_m.map(|alpha_m| format!("α_m = {alpha_m}")));
    parts.extend(page.stated.deflection_limit.map(|limit| format!("span/{limit}")));
    Some(format!("it is headed as {}", parts.join(", ")))
}
