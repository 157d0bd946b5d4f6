//! What the options say of a file's tables.

use std::collections::HashSet;
use std::sync::Mutex;

use super::declared::Declared;
use super::runs::Run;
use super::symbol::spelt;
use crate::check::finder::Finder;
use crate::check::request::{Holds, Request};
use crate::section::Family;

#[derive(Clone, Copy)]
pub struct Hints<'a> {
    pub finder: &'a Finder<'a>,
    pub request: &'a Request<'a>,
    pub declared: &'a Declared,
    /// The places among the request's columns of those that some table has.
    pub met: &'a Mutex<HashSet<usize>>,
    pub overrules_quantity: bool,
    pub overrules_grade: bool,
}

impl Hints<'_> {
    pub fn family(&self) -> Option<Family> {
        if let [only] = self.request.families { Some(*only) } else { None }
    }

    /// What the user says that a column holds. A name that is one of the table's heads is taken
    /// for that, and not for a column's letter.
    pub fn stated(&self, run: &Run, column: u32) -> Option<&Holds> {
        let (at, stated) = self.request.columns.iter().enumerate().rfind(|(_, stated)| {
            let which = spelt(&stated.which);
            let mut headed = run.heads().iter().filter(|head| {
                let whole = head.lines.join(" ");
                [whole.clone() + &head.unit_text, whole, head.label().into()]
                    .iter()
                    .any(|text| spelt(text) == which)
            });
            match headed.next() {
                Some(first) => first.column == column || headed.any(|head| head.column == column),
                None => run.sheet.place.column_label(column).eq_ignore_ascii_case(&stated.which),
            }
        })?;
        self.met.lock().iter_mut().for_each(|met| met.extend([at]));
        Some(&stated.holds)
    }
}
