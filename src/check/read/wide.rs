//! Pages as they are printed: sections down, and quantities or lengths across.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::columns::{self, Columns};
use super::rows::{self, is_grade_head, is_name_head, numbers_in};
use super::title::Title;
use super::{Heading, Key, Page, Reader, grade_in, strays};
use crate::input::grid::{Row, Sheet};
use crate::input::head::{self, Head, is_units_row};
use crate::input::name::Names;
use crate::section::Family;

/// A table's heads and title reach no further above it than this.
const MOST_LINES: usize = 16;

/// The columns that go with one column of designations. A page may have several side by side.
struct Panel {
    name_columns: RangeInclusive<u32>,
    names: Names,
    grade_column: Option<u32>,
    /// With the grade that the head gives, if any.
    columns: BTreeMap<u32, (Rc<Heading>, Option<Rc<str>>)>,
    last: Key,
}

/// The table that rows are being added to.
struct Table {
    heads: Vec<Head>,
    title: Title,
    grade: Rc<str>,
    family: Option<Family>,
    panels: Vec<Panel>,
    page: Page,
}

pub fn read(sheet: &Sheet, reader: &mut Reader) {
    let (mut open, mut outside): (Option<Table>, Vec<&Row>) = (None, Vec::new());
    // The rows since the last row of values.
    let mut first_line = 0;
    for (at, row) in sheet.rows.iter().enumerate() {
        let lines = sheet.rows.get(first_line..at).unwrap_or_default();
        let (far, lines) = lines.split_at(lines.len().saturating_sub(MOST_LINES));
        if !holds_values(row, lines, open.as_ref(), reader) {
            continue;
        }
        outside.extend(far);
        match Table::under(sheet, lines, row, open.as_ref(), reader) {
            Some((table, titles)) => {
                outside.extend(titles);
                reader.pages.extend(open.replace(table).map(|table| table.page));
            }
            None => {
                outside.extend(lines);
                open.iter_mut().for_each(|table| table.take_captions(lines, reader));
            }
        }
        match &mut open {
            Some(table) => table.add(sheet, row),
            None => outside.push(row),
        }
        first_line = at + 1;
    }
    outside.extend(sheet.rows.iter().skip(first_line));
    reader.pages.extend(open.map(|table| table.page));
    let entries = strays(sheet, outside.into_iter().filter(|row| !row.counts_columns()));
    reader.pages.push(Page { entries, is_grid: true, ..Page::default() });
}

/// `lines` are the rows between this one and the last row of values.
fn holds_values(row: &Row, lines: &[Row], open: Option<&Table>, reader: &Reader) -> bool {
    if rows::has_key_head(row) {
        return false;
    }
    let panel = open.and_then(|table| table.panels.first());
    let has_key = |panel: &Panel| {
        panel.name_columns.clone().chain(panel.grade_column).any(|column| row.get(column).is_some())
    };
    let numbers = numbers_in(row);
    let is_alone = row.cells.len() < 2;
    if let Some(panel) = panel.filter(|_| lines.is_empty() && numbers > 0) {
        return if has_key(panel) { !is_alone } else { !rows::rises(row) };
    } else if is_alone {
        return false;
    }
    if rows::designation_in(row, reader.hints.library, reader.hints.family).is_some() {
        let is_class = |text: &str| matches!(text, "C" | "N" | "S");
        let has_class = row.cells.iter().filter_map(|cell| cell.value.as_text()).any(is_class);
        return numbers > 0 || has_class || open.is_some() && lines.is_empty();
    }
    // Lengths leave the designations' column empty, and a row of column numbers starts at 1.
    let leftmost = lines.iter().filter_map(|line| line.cells.first()).map(|cell| cell.column).min();
    let is_named = match (panel, row.cells.first()) {
        (Some(panel), _) => has_key(panel),
        (None, Some(first)) => leftmost.is_some_and(|leftmost| first.column <= leftmost),
        (None, None) => false,
    };
    let is_under_heads = open.is_some() || lines.iter().any(|line| line.cells.len() > 1);
    numbers > 0 && is_named && is_under_heads && !row.counts_columns() && !is_units_row(row)
}

/// Splits the lines above a table into its title, its heads, and the captions beneath them.
fn split(lines: &[Row], name_column: u32) -> Option<[&[Row]; 3]> {
    let is_head = |row: &Row| {
        let Some(first) = row.cells.first() else { return false };
        let is_prose = first.value.shown().split(' ').count() > 3;
        rows::has_key_head(row)
            || is_units_row(row)
            || first.column > name_column && (row.cells.len() > 1 || !first.value.is_numeric())
            || row.cells.len() > 1 && !is_prose
    };
    let end = lines.iter().rposition(|row| {
        is_head(row)
            && (row.cells.len() > 1
                || name_column < row.cells.first().map_or(0, |cell| cell.column))
    })? + 1;
    let (above, captions) = lines.split_at(end);
    let (title, heads) =
        above.split_at(above.iter().rposition(|row| !is_head(row)).map_or(0, |at| at + 1));
    Some([title, heads, captions])
}

impl Table {
    /// The table that starts at `row`, if the `lines` above it have heads; and its title's rows.
    fn under<'a>(
        sheet: &Sheet,
        lines: &'a [Row],
        row: &Row,
        before: Option<&Self>,
        reader: &mut Reader,
    ) -> Option<(Self, &'a [Row])> {
        lines.last()?;
        let library = reader.hints.library;
        let texts =
            lines.iter().rev().map(Row::text).chain(sheet.place.sheet.as_deref().map(Into::into));
        let family =
            Title::new(texts).family().or(reader.hints.family).or(before.and_then(|t| t.family));
        let found = rows::designation_in(row, library, family);
        let first = found.as_ref().map_or(row.cells.first()?.column, |columns| *columns.start());
        let [title_rows, head_rows, captions] = split(lines, first.min(row.cells.first()?.column))?;

        let numbers_columns = |row: &Row| row.counts_columns() && row.get(first).is_some();
        let head_rows: Vec<Row> =
            head_rows.iter().filter(|row| !numbers_columns(row)).cloned().collect();
        let heads = head::stack(sheet, &head_rows);
        // A title that is centred over the table is stacked with its heads.
        let centred =
            head_rows.iter().rev().filter(|row| row.cells.len() == 1 && numbers_in(row) == 0);
        let own_lines = captions.iter().chain(centred).chain(title_rows.iter().rev());
        let mut title = Title::new(own_lines.map(Row::text));
        let is_news = title.grade().is_some() || title.quantity(&title.context()).is_some();
        match before.filter(|table| table.has_heads(&heads) && !is_news) {
            Some(continued) => {
                title.lines.extend(continued.title.lines.iter().take(MOST_LINES).cloned())
            }
            None => title.lines.extend(sheet.place.sheet.as_deref().map(Into::into)),
        }
        let corner = heads.iter().find(|head| head.column == first);
        let columns = Columns { title: &title, corner, mark: sheet.mark };
        let has_name_head = head_rows.iter().any(rows::has_key_head);
        if !has_name_head && !heads.iter().any(|head| columns.is_understood(head)) {
            return None;
        }

        let mut panels = panels(&heads, row, found, family, reader);
        let is_key = |column: u32| panels.iter().any(|panel| panel.name_columns.contains(&column));
        let (grades, values): (Vec<&Head>, Vec<&Head>) = (heads.iter())
            .filter(|head| !is_key(head.column) && !is_name_head(head.label()))
            .partition(|head| is_grade_head(head.label()));
        let headings = columns.headings(&values, reader);
        let grade = title.grade();
        let page = Page { stated: title.stated(), is_grid: true, entries: Vec::new() };
        for head in grades {
            panel_of(&mut panels, head.column)?.grade_column.get_or_insert(head.column);
        }
        for (head, heading) in values.into_iter().zip(headings) {
            let own = Title { lines: columns::lines(head) }.grade();
            let own = own.filter(|own| Some(own) != grade.as_ref()).map(Rc::from);
            panel_of(&mut panels, head.column)?
                .columns
                .insert(head.column, (Rc::new(heading), own));
        }
        let mut table = Self { heads, title, grade: "".into(), family, panels, page };
        table.set_grade(grade, reader);
        table.take_captions(captions, reader);
        reader.notices.extend(table.describe(sheet, row));
        Some((table, title_rows))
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
    fn take_captions(&mut self, lines: &[Row], reader: &mut Reader) {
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

    fn add(&mut self, sheet: &Sheet, row: &Row) {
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
            own.and_then(|cells| rows::designation_from(row, cells, reader.hints.library, family));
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
