//! What each row of a table is of: its designation and grade, and which of a section's rows it is.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::cells::is_value;
use super::context::Context;
use super::grades;
use super::headings::is_understood;
use super::hints::Hints;
use super::names::{self, is_argument_head, is_grade_head, is_holes_head, is_name_head};
use super::runs::Run;
use crate::check::page::{Key, completed};
use crate::check::request::Holds;
use crate::input::grade::split_name;
use crate::input::grid::{Cell, Row, Value};
use crate::input::head::Head;
use crate::input::name::{Names, tidy};
use crate::section::Family;

/// The designations are looked for this far down.
const ROWS_SEARCHED: usize = 12;
/// A section has no more rows than this.
const MOST_LAYERS: usize = 8;

pub struct Keys {
    /// One for each row.
    pub keys: Vec<Key>,
    /// For each row, its place among the `labels`.
    pub layers: Vec<usize>,
    /// What tells a section's rows apart. Empty where only their order does.
    pub labels: Vec<String>,
    /// The columns that hold these, and so no values.
    pub columns: BTreeSet<u32>,
    pub are_fasteners: bool,
    pub have_one_axis: bool,
}

struct Reader<'r, 'a> {
    run: &'r Run<'a>,
    hints: &'r Hints<'r>,
    family: Option<Family>,
    /// Those that are known to hold no values.
    columns: BTreeSet<u32>,
}

impl Keys {
    pub fn of(run: &Run, hints: &Hints) -> Self {
        let family = run.title.family().or(hints.family());
        let mut reader = Reader { run, hints, family, columns: BTreeSet::new() };
        let (mut keys, is_named) = reader.designations();
        let (finder, named) =
            (hints.finder, || keys.iter().filter(|key| !key.designation.is_empty()));
        let are_fasteners = named().any(|key| finder.is_fastener(&key.designation));
        let sections =
            named().take(ROWS_SEARCHED).filter_map(|key| finder.section(&key.designation).ok()?);
        let have_one_axis = { sections }.all(|section| section.family.has_one_axis());

        let has_own_grade = reader.grades(&mut keys, are_fasteners);
        let has_own_at = reader.arguments(&mut keys);
        let is_own = |row: usize| {
            [&has_own_grade, &has_own_at].iter().any(|own| own.get(row) == Some(&true))
        };
        let follows =
            |row: usize| match (row.checked_sub(1).and_then(|at| keys.get(at)), keys.get(row)) {
                (Some(above), Some(key)) => {
                    above.designation == key.designation
                        && above.grade == key.grade
                        && above.at.map(|at| at.0) == key.at.map(|at| at.0)
                }
                _ => false,
            };
        let follows: Vec<bool> = (0..keys.len()).map(follows).collect();
        let is_layered = 3 * follows.iter().filter(|&&follows| follows).count() >= keys.len();
        for (row, key) in keys.iter_mut().enumerate() {
            if is_named.get(row) == Some(&false) && !is_layered && !is_own(row) {
                key.designation = "".into();
            }
        }
        let (layers, labels) = reader.layers(&follows, is_layered);
        Self { keys, layers, labels, columns: reader.columns, are_fasteners, have_one_axis }
    }
}

impl<'a> Reader<'_, 'a> {
    fn rows(&self) -> impl Iterator<Item = &'a Row> {
        self.run.rows.iter().map(|&(_, row)| row)
    }

    fn own_cells(&self, row: &'a Row) -> &'a [Cell] {
        let span = &self.run.table.span;
        let at = |column: u32| row.cells.partition_point(|cell| cell.column < column);
        row.cells.get(at(span.start)..at(span.end)).unwrap_or_default()
    }

    fn filled(&self, column: u32) -> impl Iterator<Item = (usize, &'a Value)> {
        let each =
            self.rows().enumerate().filter_map(move |(at, row)| Some((at, row.get(column)?)));
        each.filter(|(_, value)| !value.is_placeholder())
    }

    /// The columns of the first rows, but for those that are taken.
    fn free_columns(&self) -> BTreeSet<u32> {
        let cells = self.rows().take(ROWS_SEARCHED).flat_map(|row| self.own_cells(row));
        cells.map(|cell| cell.column).filter(|column| !self.columns.contains(column)).collect()
    }

    fn headed(&self, is_it: impl Fn(&Head) -> bool) -> Option<u32> {
        let free = self.run.heads().iter().filter(|head| !self.columns.contains(&head.column));
        free.into_iter().find(|head| is_it(head)).map(|head| head.column)
    }

    fn stated(&self, is_it: impl Fn(&Holds) -> bool) -> Option<u32> {
        let holds = |&column: &u32| self.hints.stated(self.run, column).is_some_and(&is_it);
        self.hints.request.columns.first().and_then(|_| self.free_columns().into_iter().find(holds))
    }

    /// The first is the row's own. Any others repeat it, or name the section that it is cut from.
    fn name_columns(&self) -> Vec<RangeInclusive<u32>> {
        let (finder, first) = (self.hints.finder, || self.rows().take(ROWS_SEARCHED));
        let alone = |column: u32| vec![column..=column];
        let stated = self.stated(|holds| matches!(holds, Holds::Designations)).map(alone);
        let named = |is_name: &dyn Fn(&str) -> bool| {
            let mut each = first().map(|row| names::all_in(row, self.own_cells(row), is_name));
            each.find(|all| !all.is_empty())
        };
        // A listed one comes first, since a value and a `610 | UB` on its right look like a name.
        let listed = || named(&|name| finder.lists(split_name(name).0));
        let whole = || listed().or_else(|| named(&|name| names::is_whole(name, finder)));
        let sizes = || {
            let of = |row| names::sizes_in(row, self.own_cells(row), finder, self.family);
            Some(vec![first().find_map(of)?])
        };
        let is_filled = |head: &Head| self.filled(head.column).next().is_some();
        let headed = || self.headed(|h| h.lines.iter().any(|l| is_name_head(l)) && is_filled(h));
        (stated.or_else(whole).or_else(sizes))
            .or_else(|| headed().or(self.free_columns().first().copied()).map(alone))
            .unwrap_or_default()
    }

    /// A bolt or a fillet weld may be given by its bare size.
    fn fastener_code(&self) -> Option<&'static str> {
        let heads = self.run.heads().iter().flat_map(|head| &head.lines).map(String::as_str);
        let words = Context::of(heads.chain(self.run.title.each()));
        let is_weld = words.has("fillet") || words.has("weld") && !words.has("welded");
        let code = if is_weld { Some("FW") } else { words.has("bolt").then_some("M") };
        code.filter(|_| self.family.is_none())
    }

    /// The section that the title or the sheet names, where lengths run down the first column.
    fn only_section(&self) -> Option<String> {
        let first = self.run.heads().first().filter(|head| self.holds_arguments(head))?;
        self.filled(first.column).all(|(_, value)| value.is_numeric()).then_some(())?;
        let words = self
            .run
            .title
            .each()
            .flat_map(|line| line.split([',', ':', ';']).chain(line.split(' ')));
        let mut texts = words.chain([self.run.sheet.name()]);
        texts
            .find(|text| names::is_whole(text, self.hints.finder))
            .map(|text| tidy(split_name(text).0))
    }

    fn holds_arguments(&self, head: &Head) -> bool {
        head.lines.iter().all(|line| !line.contains(|c: char| c.is_ascii_digit()))
            && is_argument_head(&head.lines.join(" "))
            && !is_understood(head, self.run.sheet.mark)
    }

    /// Each row's key, with the designation above where it has none; and whether it has one.
    fn designations(&mut self) -> (Vec<Key>, Vec<bool>) {
        if let Some(designation) = self.only_section() {
            let key = Key { designation: designation.into(), ..Key::default() };
            return self.rows().map(|_| (key.clone(), true)).unzip();
        }
        let all = self.name_columns();
        self.columns.extend(all.iter().cloned().flatten());
        let mut names = Names::new(all.into_iter().take(1).flatten().collect());
        let (code, mut last) = (self.fastener_code(), Key::default());
        let each = self.run.rows.iter().map(|(captions, row)| {
            captions
                .last()
                .into_iter()
                .for_each(|line| names.start_group(&self.run.table.text_of(line)));
            let name = names.read(row).unwrap_or_default();
            if let Some(name) = &name {
                let (name, grades) = split_name(name);
                let size = name.trim_end_matches([' ', 'm']).parse::<f64>().ok();
                last.designation = match code.zip(size) {
                    Some((code, size)) => format!("{code}{size}"),
                    None => names::with_family(name, self.family),
                }
                .into();
                last.grade = if let [only] = &*grades { only.as_str() } else { "" }.into();
            }
            (last.clone(), name.is_some())
        });
        each.unzip()
    }

    /// Whether each row that is known comes in the grade that the column gives for it.
    fn holds_grades(&self, column: u32, keys: &[Key]) -> bool {
        let head = self.run.heads().iter().find(|head| head.column == column);
        let is_beside_names = self.columns.contains(&column.wrapping_sub(1));
        let may_be_number = is_beside_names
            && keys.len() > 1
            && !head.is_some_and(|head| is_understood(head, self.run.sheet.mark));
        let is_grade = |(row, value): (usize, &Value)| {
            let (finder, grade) = (self.hints.finder, grades::in_cell(value));
            (may_be_number || !value.is_numeric())
                && keys.get(row).is_some_and(|key| finder.comes_in(&key.designation, &grade))
        };
        let is_known = |&(row, _): &(usize, &Value)| {
            keys.get(row).is_some_and(|key| self.hints.finder.knows(&key.designation))
        };
        let mut known = self.filled(column).take(ROWS_SEARCHED).filter(is_known).peekable();
        known.peek().is_some() && known.all(is_grade)
    }

    /// Gives each key its grade, and says which rows have one of their own.
    fn grades(&mut self, keys: &mut [Key], are_fasteners: bool) -> Vec<bool> {
        let is_filled = |head: &Head| self.filled(head.column).next().is_some();
        let column = (self.stated(|holds| matches!(holds, Holds::Grades)))
            .or_else(|| self.headed(|head| is_grade_head(head.label()) && is_filled(head)))
            .or_else(|| self.free_columns().into_iter().find(|&at| self.holds_grades(at, keys)));
        self.columns.extend(column);
        let titled = match self.hints.overrules_grade {
            true => String::new(),
            false => grades::in_lines(self.run.title.each(), are_fasteners),
        };
        let mut carried: Arc<str> = titled.as_str().into();
        let each = keys.iter_mut().zip(self.rows()).map(|(key, row)| {
            let own = column.and_then(|column| row.get(column)).map(grades::in_cell);
            let own = own.filter(|grade| !matches!(grade.as_str(), "\"" | "〃"));
            if let Some(grade) = &own {
                carried = completed(grade, &titled).into();
            }
            if key.grade.is_empty() || own.as_ref().is_some_and(|own| !own.is_empty()) {
                key.grade = carried.clone();
            }
            own.is_some()
        });
        each.collect()
    }

    /// Gives each key the length or the hole in its row, and says which rows have one.
    fn arguments(&mut self, keys: &mut [Key]) -> Vec<bool> {
        let run = self.run;
        let Some(column) = self.headed(|head| self.holds_arguments(head)) else {
            return Vec::new();
        };
        self.columns.insert(column);
        let unit = run.heads().iter().find(|head| head.column == column).and_then(|head| head.unit);
        let each = keys.iter_mut().zip(self.rows()).map(|(key, row)| {
            let number = row.get(column).and_then(|value| value.number(run.sheet.mark).ok()?);
            key.at = number.map(|(printed, _)| (printed.value, unit));
            key.at.is_some()
        });
        each.collect()
    }

    /// The labels of a column, each once, if they can be those of a section's rows.
    fn labels_in(&self, column: u32) -> Option<Vec<String>> {
        let mut labels: Vec<String> = Vec::new();
        for (_, value) in self.filled(column) {
            if !labels.iter().any(|label| *label == value.shown()) {
                labels.push(value.shown().into());
                labels.get(MOST_LAYERS).is_none().then_some(())?;
            }
        }
        Some(labels)
    }

    /// `follows` says of each row whether it has the key of the one above.
    fn layers(&mut self, follows: &[bool], is_layered: bool) -> (Vec<usize>, Vec<String>) {
        let holes = self.headed(|head| is_holes_head(&head.lines.join(" ")));
        let is_wordy = |&column: &u32| {
            let is_second = |(row, _): (usize, &Value)| follows.get(row) == Some(&true);
            self.filled(column).all(|(_, value)| !is_value(value))
                && self.filled(column).any(is_second)
                && self.labels_in(column).is_some_and(|labels| labels.len() > 1)
        };
        let worded = || self.free_columns().into_iter().find(is_wordy).filter(|_| is_layered);
        let column = holes.or_else(worded);
        if let Some((column, mut labels)) = column.and_then(|at| Some((at, self.labels_in(at)?))) {
            self.columns.insert(column);
            let place = |row: &Row| {
                labels.iter().position(|l| Some(l.into()) == row.get(column).map(Value::shown))
            };
            let layers = self.rows().map(|row| place(row).unwrap_or(labels.len())).collect();
            labels.iter_mut().filter(|_| holes.is_some()).for_each(|label| *label += " holes");
            return (layers, labels);
        }
        let layers = follows.iter().scan(0, |layer, &follows| {
            *layer = if follows && is_layered { (*layer + 1) % MOST_LAYERS } else { 0 };
            Some(*layer)
        });
        (layers.collect(), Vec::new())
    }
}
