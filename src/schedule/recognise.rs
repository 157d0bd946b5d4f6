//! What tells a schedule's heads and rows from the rest of a sheet.

use super::heads::{self, Axes, Meaning, Unknown};
use super::request::Request;
use super::titles;
use crate::fault::Place;
use crate::input::grid::Row;
use crate::input::head::Head;
use crate::input::table::{Caller, Role, has_designation};

pub struct Schedules<'a> {
    pub request: &'a Request<'a>,
    pub place: &'a Place,
}

impl Schedules<'_> {
    fn meaning(&self, head: &Head) -> Option<Meaning> {
        titles::stated(head, self.place, self.request.columns)
            .or_else(|| Some(heads::meaning(head, Axes::Standard)?.0))
    }
}

impl Caller for Schedules<'_> {
    fn role(&self, row: &Row) -> Option<Role> {
        if row.cells.len() < 2 {
            return None;
        }
        if row.cells.iter().rev().any(|cell| cell.value.is_numeric()) {
            return (!row.counts_columns()).then_some(Role::Values);
        }
        let is_stated =
            |text: &str| self.request.columns.iter().any(|it| it.head.eq_ignore_ascii_case(text));
        let texts = row.cells.iter().filter_map(|cell| cell.value.as_text());
        match texts.filter(|text| heads::of_cell(text).is_some() || is_stated(text)).count() {
            _ if has_designation(row) => Some(Role::Values),
            0 | 1 => None,
            _ => Some(Role::Heads),
        }
    }

    fn knows(&self, heads: &[Head]) -> bool {
        let is_action = |head: &Head| match self.meaning(head) {
            Some(meaning) => meaning.is_action(),
            None => heads::unknown(head) == Unknown::Action,
        };
        heads.iter().filter_map(|head| self.meaning(head)).count() >= 2
            && (self.request.options.states_action() || heads.iter().any(is_action))
    }

    fn is_name(&self, head: &Head) -> bool {
        heads::meaning(head, Axes::Standard) == Some((Meaning::Mark, 0))
    }
}
