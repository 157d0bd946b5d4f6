//! What the reading of one table has to hand, and the remedies that it can offer.

use super::hints;
use crate::fault::Place;
use crate::input::grid::Sheet;
use crate::input::head::Head;
use crate::input::loaded::Options;
use crate::input::reading::toml_text;
use crate::input::source::Source;
use crate::input::table::Table;
use crate::input::text::quoted;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub sheet: &'a Sheet,
    pub table: &'a Table<'a>,
    pub source: &'a Source,
    pub options: Options<'a>,
    /// Whether the file holds this table and nothing else.
    pub is_only_table: bool,
}

impl Context<'_> {
    /// The table's first cell, by which a job can pick it.
    pub fn corner(&self) -> Place {
        let rows = self.table.head_rows.iter().chain(self.table.rows.iter().copied());
        let mut cells = rows.flat_map(|row| row.cells.iter().map(|cell| (row.index, cell.column)));
        Place {
            cell: cells.find(|(_, column)| self.table.span.contains(column)),
            ..self.sheet.place.clone()
        }
    }

    /// Such as `G "d1"`.
    pub fn column_name(&self, head: &Head) -> String {
        let label = self.sheet.place.column_label(head.column);
        if head.label().is_empty() { label } else { format!("{label} {}", quoted(head.label())) }
    }

    /// A column as a job's text names it, in quotes.
    pub fn key(&self, head: &Head) -> String {
        toml_text(&hints::key(&self.sheet.place, self.table, head))
    }

    /// `purpose`, such as "To leave them out", and how to give a job these lines.
    pub fn remedy(&self, purpose: &str, lines: &[String]) -> String {
        let path = self.source.path.display().to_string();
        let lines = lines.join("\n  ");
        // A job must pick a turned table by its cell, as `init --from` does.
        if self.is_only_table
            && !self.sheet.place.is_turned
            && !self.source.lays_out()
            && self.source.table.is_none()
        {
            let entry = format!("[[workbooks]]\n  path = {}", toml_text(&path));
            let sheet = self
                .sheet
                .place
                .sheet
                .iter()
                .map(|name| format!("\n  sheet = {}", toml_text(name)));
            let sheet: String = sheet.collect();
            return format!(
                "{purpose}, save this as job.toml, and give that in place of the file:\n  \
                 {entry}{sheet}\n  {lines}"
            );
        }
        let path = as_argument(&path);
        format!(
            "{purpose}, set this for the table in the job that `steeltab init --from {path}` \
             writes:\n  {lines}"
        )
    }
}

/// In quotes, if a shell would split it.
pub fn as_argument(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || "._-/\\:".contains(c));
    if is_plain { text.to_owned() } else { format!("\"{text}\"") }
}
