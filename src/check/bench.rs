//! One page laid out for comparing: what its rows name, and the cases that its values may be of.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

use super::finder::{Case, Finder, Item};
use super::page::{Column, Entry, Heading, Key, Page, at_for, completed};
use super::units::WrittenUnit;
use crate::as4100::Edition;
use crate::notation::Rounded;
use crate::quantity::{Assumptions, Quantity};

/// What a row names, in one grade.
#[derive(Clone)]
pub struct Graded<'a> {
    pub item: Arc<Item<'a>>,
    /// Not the page's, if only the other edition has the grade.
    pub edition: Edition,
    /// Whether it is one of the grades that the section is listed in.
    pub is_usual: bool,
}

/// One for each grade that a row may be in, or why there are none.
pub type Items<'a> = Result<Arc<[Graded<'a>]>, Arc<str>>;

/// What a column's values are taken to be.
#[derive(Clone)]
pub struct Meaning {
    pub quantity: &'static Quantity,
    /// In the unit of the quantity's argument.
    pub at: Option<f64>,
    /// How many of the published unit make one of the quantity's own.
    pub scale: f64,
    /// As it is written, where it is not the quantity's own.
    pub unit: Option<Arc<str>>,
}

impl Meaning {
    /// In the head's unit if that suits the quantity, and otherwise in its own.
    pub fn under(heading: &Heading, quantity: &'static Quantity) -> Self {
        let plain = Self { quantity, at: at_for(quantity, heading.at), scale: 1.0, unit: None };
        plain.in_unit(heading.unit.as_ref()).unwrap_or(plain)
    }

    pub fn in_unit(&self, unit: Option<&WrittenUnit>) -> Result<Self, String> {
        let Some(unit) = unit else { return Ok(self.clone()) };
        let scale = unit.scale(self.quantity)?;
        Ok(Self { scale, unit: (scale != 1.0).then(|| unit.text.clone()), ..self.clone() })
    }

    /// Such as `phiMb at 4 m`.
    pub fn name(&self) -> String {
        match self.at.zip(self.quantity.argument) {
            Some((at, argument)) => {
                let at = argument.unit.after(Rounded::exact(at));
                format!("{} at {at}", self.quantity.name)
            }
            None => self.quantity.name.clone(),
        }
    }
}

/// A designation, a grade and an edition.
type Name = (Arc<str>, Arc<str>, Edition);

pub struct Bench<'a, 'p> {
    pub finder: &'a Finder<'a>,
    pub page: &'p Page,
    pub edition: Edition,
    pub assumptions: Assumptions,
    items: RefCell<HashMap<Name, Items<'a>>>,
    /// For each of the page's keys.
    rows: Vec<Items<'a>>,
}

impl<'a, 'p> Bench<'a, 'p> {
    pub fn new(finder: &'a Finder<'a>, page: &'p Page, edition: Option<Edition>) -> Self {
        let (job, stated) = (&finder.loaded.job, page.stated);
        let assumptions = Assumptions {
            alpha_m: stated.alpha_m.unwrap_or(job.alpha_m),
            deflection_limit: stated.deflection_limit.unwrap_or(job.deflection_limit),
        };
        let edition = edition.or(stated.edition).unwrap_or(job.edition);
        let mut bench =
            Self { finder, page, edition, assumptions, items: <_>::default(), rows: Vec::new() };
        bench.rows = page
            .keys
            .iter()
            .map(|key| bench.named(&key.designation, &key.grade, edition))
            .collect();
        bench
    }

    /// With no grade, or half of a fastener's, there is one for each grade that it may be.
    pub fn named(&self, designation: &Arc<str>, grade: &Arc<str>, edition: Edition) -> Items<'a> {
        let in_edition = |edition: Edition| -> Result<Arc<[Graded<'a>]>, String> {
            let all = match is_open(grade) {
                true => self.finder.in_any_grade(designation, grade, edition)?,
                false => vec![(self.finder.item(designation, grade, edition)?, true)],
            };
            let graded = |(item, is_usual)| Graded { item: Arc::new(item), edition, is_usual };
            Ok(all.into_iter().map(graded).collect())
        };
        let mut items = self.items.borrow_mut();
        let found =
            items.entry((designation.clone(), grade.clone(), edition)).or_insert_with(|| {
                in_edition(edition)
                    .or_else(|cause| in_edition(edition.other()).map_err(|_| cause.into()))
            });
        found.clone()
    }

    pub fn key(&self, entry: &Entry) -> Key {
        self.page.keys.get(entry.row).cloned().unwrap_or_default()
    }

    /// The grade that the page gives for a value.
    pub fn grade(&self, column: &Column, entry: &Entry) -> Arc<str> {
        let of_row = self.key(entry).grade;
        column.grade.as_ref().map_or(of_row.clone(), |own| completed(own, &of_row).into())
    }

    pub fn items(&self, column: &Column, entry: &Entry) -> Items<'a> {
        match self.rows.get(entry.row).filter(|_| column.grade.is_none()) {
            Some(items) => items.clone(),
            None => {
                self.named(&self.key(entry).designation, &self.grade(column, entry), self.edition)
            }
        }
    }

    pub fn case(&self, graded: &Graded<'a>, meaning: &Meaning, entry: &Entry) -> Case<'a> {
        let (quantity, of_row) =
            (meaning.quantity, self.page.keys.get(entry.row).and_then(|k| k.at));
        let at = meaning.at.or_else(|| at_for(quantity, of_row));
        let Graded { item, edition, .. } = graded.clone();
        Case { item, quantity, at, assumptions: self.assumptions, edition }
    }
}

/// Whether a grade is missing, or is only half of a fastener's.
pub fn is_open(grade: &str) -> bool {
    grade.is_empty() || grade.starts_with('/') || grade.ends_with('/')
}
