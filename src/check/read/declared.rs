//! Our own tables, known by their numbers: their declarations say what each column holds.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::headings::unit_of;
use super::symbol::spelt;
use crate::as4100::Member;
use crate::check::finder::Finder;
use crate::check::page::{Claim, Heading, Key, Named};
use crate::input::head::Head;
use crate::input::unit::Unit;
use crate::section::Family;
use crate::tables::{self, Column, Part};

type Tables = HashMap<String, Vec<Column>>;

/// The tables of each family, and then of none, declared when they are first asked for.
pub struct Declared(Vec<(Option<Family>, OnceLock<Tables>)>);

impl Default for Declared {
    fn default() -> Self {
        let families = Family::ALL.into_iter().map(Some).chain([None]);
        Self(families.map(|family| (family, OnceLock::new())).collect())
    }
}

impl Declared {
    /// Those of a table such as `UB-5.1`.
    pub fn columns(&self, number: &str, finder: &Finder) -> Option<&[Column]> {
        let family = number.split('-').next()?.parse().ok();
        let (_, tables) = self.0.iter().find(|(own, _)| *own == family)?;
        tables.get_or_init(|| declare(family, finder)).get(number).map(Vec::as_slice)
    }
}

fn declare(family: Option<Family>, finder: &Finder) -> Tables {
    let (job, grades) = (&finder.loaded.job, &finder.loaded.grades);
    let Some(family) = family else {
        let parts = [Part::General, Part::Connections].into_iter();
        return parts.flat_map(|part| tables::declared(part, job)).collect();
    };
    let sections = finder.loaded.sections.iter().filter(|section| section.family == family);
    let members: Vec<Member> = (sections.flat_map(|section| {
        let listed = grades.listed(section).unwrap_or_default();
        listed.into_iter().filter_map(|grade| Member::new(section, grade).ok())
    }))
    .collect();
    match members.is_empty() {
        true => Tables::new(),
        false => tables::declared(Part::Family(family, &members), job).into_iter().collect(),
    }
}

/// A heading for each head that is one of the `declared` ones. Those that no row has a value for
/// are not printed, and a job may have changed the lengths.
pub fn headings(
    heads: &[&Head],
    declared: &[Column],
    keys: &[Key],
    finder: &Finder,
) -> Vec<Option<Heading>> {
    let job = &finder.loaded.job;
    let ends = keys.first().into_iter().chain(keys.last());
    let items: Vec<_> = ends
        .filter_map(|key| finder.item(&key.designation, &key.grade, job.edition).ok())
        .collect();
    let applies = |column: &Column| {
        let value = |item| column.quantity?.value(&item, column.at, tables::assumptions(job));
        items.iter().any(|item| value(item.subject()).is_some())
    };
    let length = |text: &str| text.parse::<f64>().ok();
    let bare = |text: &str| spelt(Unit::split_from(text).0);
    let own: Vec<(String, Option<f64>)> = (declared.iter())
        .map(|column| (bare(column.head.as_str()), length(column.head.as_str()).and(column.at)))
        .collect();

    let (mut next, mut last_length) = (0, None);
    let each = heads.iter().map(|head| {
        let (whole, at) = (spelt(&head.lines.concat()), length(head.label()));
        let (label, over) = (spelt(head.label()), whole.clone() + &spelt(&head.borrowed.concat()));
        let is_alike = |(text, own_at): &(String, Option<f64>)| match at {
            Some(_) => own_at.is_some(),
            None => {
                own_at.is_none()
                    && (*text == label || text.len() > label.len() && whole.ends_with(text))
            }
        };
        let alike = || own.iter().zip(declared).enumerate().filter(|(_, (own, _))| is_alike(own));
        // Lengths that still rise are more of the same quantity.
        let rises = at.zip(last_length).is_some_and(|(at, (_, last))| at > last);
        let last = last_length.map(|(quantity, _)| Named(quantity));
        let is_several = alike().any(|(_, (_, c))| {
            c.quantity.map(Named) != alike().next().and_then(|(_, (_, c))| c.quantity.map(Named))
        });
        let (index, (_, column)) = alike().min_by_key(|&(index, (_, column))| {
            let is_same = at.is_none() || (column.quantity.map(Named) == last) == rises;
            let is_under =
                || column.group.is_empty() || over.contains(&bare(column.group.as_str()));
            (is_several && !applies(column), !is_same, is_several && !is_under(), index < next)
        })?;
        let quantity = column.quantity?;
        (next, last_length) = (index + 1, at.map(|at| (quantity, at)));
        let mut others: Vec<Named> =
            alike().filter_map(|(_, (_, c))| c.quantity.map(Named)).collect();
        others.dedup();
        others.retain(|&other| other != Named(quantity));
        Some(Heading {
            written: head.lines.join(" ").into(),
            claim: Claim { others, ..Claim::exactly(quantity) },
            at: at.or(column.at).map(|at| (at, None)),
            unit: unit_of(head).filter(|unit| at.is_none() && unit.scale(quantity).is_ok()),
        })
    });
    each.collect()
}
