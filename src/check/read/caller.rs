//! What the search for tables is told of published ones.

use super::cells::is_value;
use super::headings::is_understood;
use super::names::{is_argument_head, is_name_head, shows_name};
use crate::check::finder::Finder;
use crate::input::grid::Row;
use crate::input::head::Head;
use crate::input::number::DecimalMark;
use crate::input::table::{Caller, Role};

pub struct Published<'a> {
    pub finder: &'a Finder<'a>,
    pub mark: DecimalMark,
}

impl Published<'_> {
    /// Whether its numbers rise in equal steps, as the ratios over a table do and no values would.
    fn steps_evenly(&self, row: &Row) -> bool {
        let each = row.cells.iter().filter_map(|cell| cell.value.number(self.mark).ok()?);
        let numbers: Vec<f64> = each.map(|(printed, _)| printed.value).collect();
        let [first, second, _, _, _, ..] = *numbers else { return false };
        let is_step =
            |pair: &[f64]| matches!(pair, [a, b] if (b - a - (second - first)).abs() < 1e-9);
        first < second && first < 1.0 && numbers.windows(2).all(is_step)
    }
}

impl Caller for Published<'_> {
    fn role(&self, row: &Row) -> Option<Role> {
        if row.cells.len() < 2 {
            return None;
        }
        let values = || row.cells.iter().map(|cell| &cell.value);
        let is_key_head = |text: &str| is_name_head(text) || is_argument_head(text);
        let starts_with_head =
            values().take(1).filter_map(|value| value.as_text()).any(is_key_head);
        let is_number = |value: &&_| is_value(value) && !shows_name(value, self.finder);
        let has_value = values().rev().any(|value| is_number(&value));
        if has_value && !starts_with_head && values().any(|value| shows_name(value, self.finder)) {
            return Some(Role::Values);
        }
        let has_head = || values().filter_map(|value| value.as_text()).any(is_key_head);
        let starts_with_number = values().take(1).any(|value| value.is_numeric());
        let last = values().next_back().and_then(|value| value.as_text()).unwrap_or_default();
        let ends_with_head = ["designation", "section"].contains(&&*last.to_lowercase());
        (starts_with_head
            || ends_with_head
            || !starts_with_number && (has_head() || self.steps_evenly(row)))
        .then_some(Role::Heads)
    }

    fn knows(&self, heads: &[Head]) -> bool {
        heads.iter().any(|head| !self.is_name(head) && is_understood(head, self.mark))
    }

    fn is_name(&self, head: &Head) -> bool {
        // `Beam` over a symbol is a group of values.
        let is_named =
            |line: &String| is_name_head(line) && line.to_lowercase().contains("designation");
        is_name_head(head.label()) || head.lines.iter().any(is_named)
    }
}
