//! One printed table: what its columns hold, and the reading of its rows.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::columns::{self, Columns};
use super::heads::Above;
use super::rows::{self, is_grade_head, is_name_head};
use super::title::Title;
use super::{Heading, Key, Page, Reader, grade_in};
use crate::input::grid::{Row, Sheet};
use crate::input::head::Head;
use crate::input::name::Names;
use crate::section::Family;

/// A table that runs over many pages keeps this many lines of their titles.
const MOST_TITLE_LINES: usize = 32;

/// The columns that go with one column of designations. A page may have several side by side.
#[derive(Clone)]
struct Panel {
    name_columns: RangeInclusive<u32>,
    names: Names,
    grade_column: Option<u32>,
    /// With the grade that the head gives, if any.
    columns: BTreeMap<u32, (Arc<Heading>, Option<Arc<str>>)>,
    last: Key,
}

/// The table that rows are being added to.
pub struct Table {
    heads: Vec<Head>,
    title: Title,
    grade: Arc<str>,
    family: Option<Family>,
    panels: Vec<Panel>,
    pub page: Page,
}

impl Table {
    /// The table that starts at `row`, if the `lines` above it start one; and those of them that
    /// are not its heads.
    pub fn under<'a>(
        sheet: &Sheet,
        lines: &'a [Row],
        row: &Row,
        before: Option<&Self>,
        reader: &mut Reader,
    ) -> Option<(Self, Vec<&'a Row>)> {
        lines.last()?;
        let sheet_name = || sheet.place.sheet.as_deref().map(String::from);
        let family = Title::new(lines.iter().rev().map(Row::text).chain(sheet_name())).family();
        let family = family.or(reader.hints.family).or(before.and_then(|table| table.family));
        let above = Above::new(lines, row.cells.first()?.column);
        let (mut heads, mut title) = (above.heads(sheet), above.title());
        if heads.is_empty() {
            // Another quantity may follow under the same lengths, and in the same grade.
            let before = before.filter(|_| title.quantity(&title.context()).is_some())?;
            heads.clone_from(&before.heads);
            title.lines.extend(before.title.grade().map(|grade| format!("Grade {grade}")));
        }
        // A new title may be of something that we do not know, and takes nothing from the last.
        let continued = before.filter(|table| table.has_heads(&heads) && title.is_continuation());
        title.lines.extend(
            continued.iter().flat_map(|table| table.title.lines.clone()).chain(sheet_name()),
        );
        title.lines.truncate(MOST_TITLE_LINES);

        let found = rows::designation_in(row, reader.hints.finder, family);
        let panels = match continued.filter(|_| found.is_none()) {
            Some(table) => table.panels.clone(),
            None => panels(&heads, row, found, family, reader),
        };
        let page = Page { stated: title.stated(), is_grid: true, entries: Vec::new() };
        let mut table = Self { heads, title, grade: "".into(), family, panels, page };
        if !above.has_key_head()
            && !table.heads.iter().any(|head| columns::is_understood(head, sheet.mark))
        {
            return None;
        }
        table.read_heads(sheet, reader);
        table.set_grade(table.title.grade(), reader);
        table.take_captions(above.captions, reader);
        reader.notices.extend(table.describe(sheet, row));
        Some((table, above.not_heads()))
    }

    fn read_heads(&mut self, sheet: &Sheet, reader: &mut Reader) {
        let is_key = |head: &&Head| {
            is_name_head(head.label())
                || self.panels.iter().any(|panel| panel.name_columns.contains(&head.column))
        };
        let (keys, others): (Vec<&Head>, Vec<&Head>) = self.heads.iter().partition(is_key);
        let (grades, values): (Vec<&Head>, Vec<&Head>) =
            others.into_iter().partition(|head| is_grade_head(head.label()));
        let columns =
            Columns { title: &self.title, corner: keys.first().copied(), mark: sheet.mark };
        let (headings, titled) = (columns.headings(&values, reader), self.title.grade());
        for head in grades {
            if let Some(panel) = panel_of(&mut self.panels, head.column) {
                panel.grade_column.get_or_insert(head.column);
            }
        }
        for (head, heading) in values.into_iter().zip(headings) {
            let own = Title { lines: columns::lines(head) }.grade();
            let own = own.filter(|own| Some(own) != titled.as_ref()).map(Arc::from);
            if let Some(panel) = panel_of(&mut self.panels, head.column) {
                panel.columns.insert(head.column, (Arc::new(heading), own));
            }
        }
    }

    /// Whether the row has anything where the designations or grades stand.
    pub fn has_key_in(&self, row: &Row) -> bool {
        let mut keys = self
            .panels
            .iter()
            .flat_map(|panel| panel.name_columns.clone().chain(panel.grade_column));
        keys.any(|column| row.get(column).is_some())
    }

    fn has_heads(&self, heads: &[Head]) -> bool {
        self.heads.iter().map(Head::label).eq(heads.iter().map(Head::label))
    }

    fn set_grade(&mut self, titled: Option<String>, reader: &mut Reader) {
        let Some(grade) = titled else { return };
        if !reader.overrules_grade {
            self.grade = grade.as_str().into();
        }
        reader.titled_grades.insert(grade);
    }

    /// Takes lines such as `610UB` and `Grade 350`, which stand among the rows.
    pub fn take_captions(&mut self, lines: &[Row], reader: &mut Reader) {
        let title = Title::new(lines.iter().rev().map(Row::text));
        self.set_grade(title.grade(), reader);
        self.family = title.family().or(self.family);
        if let Some((line, panel)) = title.lines.first().zip(self.panels.first_mut()) {
            panel.names.start_group(line);
        }
    }

    /// What was inferred of a table against lengths, so that a wrong guess shows.
    fn describe(&self, sheet: &Sheet, first: &Row) -> Option<String> {
        let headings = self.panels.iter().flat_map(|panel| panel.columns.values());
        let quantities = headings.filter_map(|(heading, _)| heading.quantity.as_ref().ok());
        let names: BTreeSet<&str> =
            quantities.filter(|q| q.argument.is_some()).map(|q| q.name.as_str()).collect();
        names.first()?;
        let mut parts = vec![Vec::from_iter(names).join(", ")];
        parts.extend((!self.grade.is_empty()).then(|| format!("Grade {}", self.grade)));
        parts.extend(self.page.stated.alpha_m.map(|alpha_m| format!("α_m = {alpha_m}")));
        parts.extend(self.page.stated.deflection_limit.map(|limit| format!("span/{limit}")));
        let row = u64::from(first.index) + 1;
        Some(format!("{}: the table from row {row} is read as {}", sheet.place, parts.join(", ")))
    }

    pub fn add(&mut self, sheet: &Sheet, row: &Row) {
        for panel in &mut self.panels {
            let grade = panel.grade_column.and_then(|column| row.get(column)).map(grade_in);
            let name = panel.names.read(row).unwrap_or_default();
            match name.map(|name| rows::with_family(&name, self.family)) {
                Some(name) => panel.last.designation = name.into(),
                // A section's second grade has a row with no designation.
                None if grade.is_some() => {}
                None => panel.last.designation = "".into(),
            }
            panel.last.grade = match grade.filter(|grade| !matches!(&**grade, "\"" | "〃")) {
                Some(grade) => grade,
                None if panel.grade_column.is_some() && !panel.last.grade.is_empty() => continue,
                None => self.grade.clone(),
            };
        }
        let headless = (Heading::headless(), None);
        for cell in &row.cells {
            let Some(panel) = panel_of(&mut self.panels, cell.column) else { continue };
            if panel.name_columns.contains(&cell.column) || panel.grade_column == Some(cell.column)
            {
                continue;
            }
            let (heading, grade) = panel.columns.get(&cell.column).unwrap_or(&headless);
            let grade = grade.as_ref().unwrap_or(&panel.last.grade).clone();
            let key = Key { grade, ..panel.last.clone() };
            self.page.entries.extend(key.in_grid(sheet, row, cell, heading));
        }
    }
}

/// A panel for the designation that was `found`, and one for each further head of designations.
fn panels(
    heads: &[Head],
    row: &Row,
    found: Option<RangeInclusive<u32>>,
    family: Option<Family>,
    reader: &Reader,
) -> Vec<Panel> {
    let mut all: Vec<RangeInclusive<u32>> = found.into_iter().collect();
    for head in heads.iter().filter(|head| head.lines.iter().any(|line| is_name_head(line))) {
        let cells = row.cells.get(row.cells.partition_point(|cell| cell.column < head.column)..);
        let own = cells.filter(|_| row.get(head.column).is_some());
        let own =
            own.and_then(|cells| rows::designation_from(row, cells, reader.hints.finder, family));
        let own = own.or(all.is_empty().then_some(head.column..=head.column));
        if all.last().is_none_or(|last| *last.end() < head.column) {
            all.extend(own);
        }
    }
    if all.is_empty() {
        all.extend(row.cells.first().map(|cell| cell.column..=cell.column));
    }
    let panel = |name_columns: RangeInclusive<u32>| Panel {
        names: Names::new(name_columns.clone().collect()),
        name_columns,
        grade_column: None,
        columns: BTreeMap::new(),
        last: Key::default(),
    };
    all.into_iter().map(panel).collect()
}

fn panel_of(panels: &mut [Panel], column: u32) -> Option<&mut Panel> {
    let at = panels.iter().rposition(|panel| *panel.name_columns.start() <= column);
    panels.get_mut(at.unwrap_or(0))
}
