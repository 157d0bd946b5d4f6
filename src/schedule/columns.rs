//! A table's columns, each read, passed over by name, or refused.

use std::collections::BTreeSet;

use super::heads::{self, Axes, Meaning, Unknown, words};
use super::remarks::Remarks;
use super::request::Request;
use super::titles::{self, stated, title};
use crate::design::Holds;
use crate::fault::{Fault, Place};
use crate::input::grid::{Sheet, Value};
use crate::input::head::Head;
use crate::input::table::{Table, designation_in};
use crate::input::text::{among, listed, quoted};
use crate::input::unit::{Kind, Unit};
use crate::section::Family;

/// Units of force, other than ours, that a title may state for heads that have none.
const OTHER_UNITS: &str = "n nm nmm mn mnm kip kips kipft tonne tonnes tf kgf lb lbf";

pub struct Column {
    pub index: u32,
    pub meaning: Meaning,
    /// What it holds, if it is an option of `show`.
    pub holds: Option<Holds>,
    /// Its head, for a message.
    pub title: String,
    /// The unit that it is wanted in, and the one that its head gives.
    pub wanted: Option<Unit>,
    pub given: Option<Unit>,
}

struct Reader<'a> {
    sheet: &'a Sheet,
    table: &'a Table<'a>,
    request: &'a Request<'a>,
    remarks: &'a mut Remarks,
}

pub fn of(sheet: &Sheet, table: &Table, request: &Request, remarks: &mut Remarks) -> Vec<Column> {
    Reader { sheet, table, request, remarks }.read()
}

/// What a meaning's numbers are held in.
fn unit_of(meaning: Meaning) -> &'static str {
    match (meaning, meaning.holds()) {
        (_, Some(Holds::Number(limits))) => limits.unit,
        (Meaning::Design("quarter_moments"), _) => "kNm",
        (Meaning::Axial, _) => "kN",
        (Meaning::Length, _) => "m",
        _ => "",
    }
}

impl Reader<'_> {
    fn read(mut self) -> Vec<Column> {
        let heads = self.heads();
        let axes = Axes::of(&heads, |head| self.has_numbers(head));
        let meaning = |head: &Head| {
            let stated = stated(head, &self.sheet.place, self.request.columns);
            stated.map(|meaning| (meaning, 0)).or_else(|| {
                let (meaning, rank) = heads::meaning(head, axes)?;
                Some((meaning, rank + 1))
            })
        };
        let mut meanings: Vec<Option<(Meaning, usize)>> = heads.iter().map(meaning).collect();
        self.identify_by_values(&heads, &mut meanings);

        let (mut columns, mut passed_over) = (Vec::<Column>::new(), Vec::new());
        for (head, found) in heads.iter().zip(&meanings) {
            let Some((meaning, rank)) = *found else {
                passed_over.extend(self.not_understood(head, axes));
                continue;
            };
            let is_outranked = meanings.iter().flatten().any(|&(m, r)| m == meaning && r < rank);
            let earlier = columns.iter().find(|column| column.meaning == meaning);
            match earlier {
                // A greatest and a least, or the two ends: the larger is taken.
                _ if meaning.is_action() => columns.push(self.column(head, meaning)),
                _ if meaning == Meaning::Ignored || is_outranked => {
                    passed_over.push(self.named(head))
                }
                Some(earlier) => {
                    let (name, other) = (meaning.name(), quoted(&earlier.title));
                    let cause = format!("{} and {other} both give `{name}`", self.named(head));
                    self.refuse(
                        head,
                        cause,
                        format!("Add {} for one of them.", self.option(head, "ignore")),
                    );
                }
                None => columns.push(self.column(head, meaning)),
            }
        }
        self.give_account(&columns, &passed_over);
        columns
    }

    /// The table's heads, and an empty one for each column of cells that has none.
    fn heads(&self) -> Vec<Head> {
        let mut heads = self.table.heads.clone();
        let headed: BTreeSet<u32> = heads.iter().map(|head| head.column).collect();
        let cells = self.table.body.iter().flat_map(|row| &row.cells).map(|cell| cell.column);
        let bare: BTreeSet<u32> = cells
            .filter(|column| self.table.span.contains(column) && !headed.contains(column))
            .collect();
        let row = heads.first().map_or(0, |head| head.row);
        heads.extend(bare.into_iter().map(|column| Head { column, row, ..Head::default() }));
        heads
    }

    fn values(&self, head: &Head) -> impl Iterator<Item = &Value> {
        let column = head.column;
        self.table
            .body
            .iter()
            .filter_map(move |row| row.get(column))
            .filter(|v| !v.is_placeholder())
    }

    /// Whether it holds a number other than zero, or what should have been one.
    fn has_numbers(&self, head: &Head) -> bool {
        self.values(head).any(|value| match value.number(self.sheet.mark) {
            Ok(number) => number.is_some_and(|(printed, _)| printed.value != 0.0),
            Err(_) => value.as_text().is_none() || value.is_numeric(),
        })
    }

    /// A column headed `Member` may hold the sections, and one headed `Type` their families.
    fn identify_by_values(&self, heads: &[Head], meanings: &mut [Option<(Meaning, usize)>]) {
        for sought in [Meaning::Family, Meaning::Designation] {
            let fits = |value: &Value| match sought {
                Meaning::Family => value.shown().parse::<Family>().is_ok(),
                _ => designation_in(value).is_some(),
            };
            if meanings.iter().flatten().any(|&(meaning, _)| meaning == sought) {
                continue;
            }
            let is_free =
                |meaning: &Option<_>| matches!(meaning, None | Some((Meaning::Mark, 2..)));
            let holds_them = |head| {
                let sample: Vec<bool> = self.values(head).take(200).map(fits).collect();
                2 * sample.iter().filter(|&&fits| fits).count() > sample.len()
            };
            let mut free = heads.iter().zip(&mut *meanings).filter(|(_, meaning)| is_free(meaning));
            if let Some((_, meaning)) = free.find(|(head, _)| holds_them(head)) {
                *meaning = Some((sought, 0));
            }
        }
    }

    /// Its name if it can be passed over.
    fn not_understood(&mut self, head: &Head, axes: Axes) -> Option<String> {
        let named = self.named(head);
        let kind = heads::unknown(head);
        let has_digits = || {
            let starts_a_number = |c: char| c.is_ascii_digit() && c != '0';
            self.values(head).any(|value| value.shown().contains(starts_a_number))
        };
        let is_filled = self.has_numbers(head)
            || (kind == Unknown::Action && !head.lines.is_empty() && has_digits());
        if kind == Unknown::Harmless || !is_filled {
            return Some(named);
        }
        let ignore = self.option(head, "ignore");
        if kind == Unknown::Doubtful {
            let cause = format!("the numbers of {named} are not understood, and are not used");
            let remedy =
                format!("Say what they are, as in {}, or add {ignore}.", self.option(head, "le"));
            let warning = Fault::new(self.place(head), cause).remedied(remedy);
            self.remarks.warnings.push(warning);
            return None;
        }
        let why = match axes {
            Axes::InDoubt => ", as programs differ on which of x, y and z is the major axis",
            _ => "",
        };
        let cause = format!("{named} may be an action, but is not understood{why}");
        let remedy = format!(
            "Say what it is, as in {}: moment, moment_y, shear, shear_y, torsion, axial, \
             compression, tension or reaction.\nIf it needs no check, add {ignore}.",
            self.option(head, "moment")
        );
        self.refuse(head, cause, remedy);
        None
    }

    fn column(&mut self, head: &Head, meaning: Meaning) -> Column {
        let (unit, named) = (unit_of(meaning), self.named(head));
        let wanted = Unit::parse(unit);
        let given = match (head.unit, wanted) {
            (Some(given), Some(wanted)) if given.kind == wanted.kind => Some(given),
            (None, _) => None,
            (Some(_), _) => {
                let wanted =
                    if unit.is_empty() { "has no unit".into() } else { format!("is in {unit}") };
                let cause = format!("{named} would be `{}`, which {wanted}", meaning.name());
                let remedy =
                    format!("Correct the head's unit, or add {}.", self.option(head, "ignore"));
                self.refuse(head, cause, remedy);
                None
            }
        };
        if meaning.is_action()
            && head.unit.is_none()
            && let Some(other) = self.unit_in_titles()
        {
            let cause = format!("{named} has no unit, and a title speaks of `{other}`");
            self.refuse(head, cause, format!("Put the unit in the head, as in ({unit})."));
        }
        let is_scaled =
            given.zip(wanted).is_some_and(|(given, wanted)| given.factor != wanted.factor);
        if is_scaled && wanted.is_some_and(|unit| unit.kind == Kind::Moment) && !meaning.is_action()
        {
            self.refuse(head, format!("{named} must be in kNm"), "Convert the column.".into());
        }
        if meaning == Meaning::Axial
            && self.request.axial_positive.is_none()
            && self.has_numbers(head)
        {
            let cause = format!("{named} is an axial force, and programs differ on its sign");
            let remedy = "Add --axial-positive compression, or --axial-positive tension.";
            self.refuse(head, cause, remedy.into());
        }
        Column {
            index: head.column,
            meaning,
            holds: meaning.holds(),
            title: title(head),
            wanted,
            given,
        }
    }

    fn unit_in_titles(&self) -> Option<String> {
        let titles = self.table.titles().chain(self.table.notes().iter().map(|row| row.text()));
        titles.map(|line| words(&line)).find_map(|words| {
            let after = words.iter().position(|word| among("unit units in", word))?;
            words.into_iter().skip(after + 1).take(4).find(|word| among(OTHER_UNITS, word))
        })
    }

    fn give_account(&mut self, columns: &[Column], passed_over: &[String]) {
        let read = columns.iter().map(|column| {
            let (name, unit) = (column.meaning.name(), unit_of(column.meaning));
            let head = match column.title.as_str() {
                "" => format!("column {} as ", self.sheet.place.column_label(column.index)),
                title if title == name => String::new(),
                title => format!("{} as ", quoted(title)),
            };
            match column.given.is_none() && !unit.is_empty() {
                true => format!("{head}{name} ({unit})"),
                false => format!("{head}{name}"),
            }
        });
        let place = &self.sheet.place;
        let mut notice = format!("{place}: read {}", read.collect::<Vec<_>>().join(", "));
        if !passed_over.is_empty() {
            notice += &format!("; passed over {}", listed(passed_over, 8));
        }
        if !self.remarks.notices.contains(&notice) {
            self.remarks.notices.push(notice);
        }
    }

    fn place(&self, head: &Head) -> Place {
        self.sheet.place_of(head.row, head.column)
    }

    fn named(&self, head: &Head) -> String {
        titles::named(head, &self.sheet.place)
    }

    fn option(&self, head: &Head, meaning: &str) -> String {
        titles::option(head, &self.table.heads, &self.sheet.place, meaning)
    }

    fn refuse(&mut self, head: &Head, cause: String, remedy: String) {
        self.remarks.faults.push(Fault::new(self.place(head), cause).remedied(remedy));
    }
}
