//! One row of a schedule: one member under one load case.

use std::borrow::Cow;
use std::sync::Arc;

use compact_str::CompactString;

use super::columns::Column;
use super::heads::Meaning;
use super::request::{Positive, Request};
use super::rows::{MemberRow, Origin};
use crate::design::{Design, DesignOptions, Holds};
use crate::fault::{Fault, Place};
use crate::input::grid::{Sheet, Value};
use crate::input::text::{among, quoted};
use crate::input::unit::{Kind, Unit};

/// In metres. A length below this that was not typed in metres is a slip of units.
const SHORTEST: f64 = 0.05;
const LONGEST: f64 = 1000.0;
const MOST_ALIKE: f64 = 1e6;

const ONE_SIGN: &str = "Give its size. For one signed column, add --column \"HEAD=axial\" and \
                        --axial-positive compression or tension.";

const AS_COLUMN: &str = "A column does the same as the option of its name, for its own rows.";

pub struct Line {
    pub origin: Arc<Origin>,
    /// The row and column of its first cell.
    pub cell: (u32, u32),
    pub mark: CompactString,
    pub case: CompactString,
    pub designation: CompactString,
    pub family: CompactString,
    pub grade: CompactString,
    /// In metres.
    pub length: Option<f64>,
    pub span: Option<f64>,
    pub count: Option<f64>,
    /// With the command's options for what the row lacks. `None` if the row has a fault.
    pub design: Option<Design>,
    /// Whether any action has a cell, be it zero.
    pub states_action: bool,
}

impl Line {
    /// Adds a fault for each cell that cannot be read.
    pub fn read(
        sheet: &Sheet,
        MemberRow { row, origin, heading }: MemberRow,
        columns: &[Column],
        request: &Request,
        faults: &mut Vec<Fault>,
    ) -> Self {
        let first = columns.iter().map(|column| column.index).min().unwrap_or(0);
        let mut line = Self::blank(origin, (row.index, first));
        line.mark.extend(heading.map(Value::shown));
        let (mut stated, faults_before) = (Stated::default(), faults.len());
        for column in columns {
            let Some(value) = row.get(column.index) else { continue };
            let taken = match value.is_placeholder() {
                true => stated.take_placeholder(value, column, request.options),
                false => line.take(sheet, value, column, request, &mut stated),
            };
            if let Err(cause) = taken {
                let cause = format!("{} {cause}", quoted(&column.title));
                faults.push(Fault::new(sheet.place_of(row.index, column.index), cause));
            }
        }
        let has_own_side = stated.options.compressed.is_some();
        let mut defaults = Cow::Borrowed(request.options);
        stated.declined.iter().for_each(|option| defaults.to_mut().withdraw(option));
        let options = stated.options.or(&defaults);
        // One side cannot be the compressed one under moments of both signs.
        if options.compressed.is_some()
            && stated.is_negative
            && (!has_own_side || stated.is_positive)
        {
            let cause = "a negative moment may compress the other side from the one that is stated";
            let remedy = "Give each sign its own row, with its side in a `compressed` column.";
            faults.push(Fault::new(line.place(), cause).remedied(remedy));
        }
        line.states_action = options.states_action();
        line.span = options.span;
        if faults.len() == faults_before {
            let refusal = |cause| faults.push(Fault::new(line.place(), cause).remedied(AS_COLUMN));
            line.design = options.design(request.assumptions).map_err(refusal).ok();
        }
        line
    }

    fn blank(origin: Arc<Origin>, cell: (u32, u32)) -> Self {
        let [mark, case, designation, family, grade] = Default::default();
        let [length, span, count] = [None; 3];
        let (design, states_action) = (None, false);
        Self {
            origin,
            cell,
            mark,
            case,
            designation,
            family,
            grade,
            length,
            span,
            count,
            design,
            states_action,
        }
    }

    pub fn place(&self) -> Place {
        Place { cell: Some(self.cell), ..self.origin.sheet.clone() }
    }

    /// Such as `row 12`.
    pub fn row_name(&self) -> String {
        self.origin.sheet.row_name(self.cell.0)
    }

    /// The error is the rest of a sentence about the cell.
    fn take(
        &mut self,
        sheet: &Sheet,
        value: &Value,
        column: &Column,
        request: &Request,
        stated: &mut Stated,
    ) -> Result<(), String> {
        let number = || number(sheet, value, column);
        let refusal = |advice: String| format!("is {}: {advice}", quoted(&value.shown()));
        match (column.meaning, column.holds) {
            (Meaning::Mark, _) => self.mark = text(value)?.as_ref().into(),
            (Meaning::Case, _) => self.case = text(value)?.as_ref().into(),
            (Meaning::Designation, _) => self.designation = text(value)?.as_ref().into(),
            (Meaning::Family, _) => self.family = text(value)?.as_ref().into(),
            (Meaning::Grade, _) => self.grade = text(value)?.as_ref().into(),
            (Meaning::Length, _) => {
                let length = Some(number()?).filter(|length| (0.0..=LONGEST).contains(length));
                self.length = Some(length.ok_or_else(|| {
                    refusal(format!("give 0 to {LONGEST} m, or put the unit in the head"))
                })?);
            }
            (Meaning::Count, _) => {
                let count =
                    Some(number()?).filter(|n| (0.0..=MOST_ALIKE).contains(n) && n.fract() == 0.0);
                self.count = Some(count.ok_or_else(|| refusal("give a whole number".into()))?);
            }
            (Meaning::Axial, _) => {
                let force = number()?;
                let compresses =
                    (force > 0.0) == (request.axial_positive != Some(Positive::Tension));
                let name = if compresses { "compression" } else { "tension" };
                stated.add(name, force.abs()).map_err(refusal)?;
            }
            (Meaning::Design(name), Some(holds)) if holds.is_action() => {
                let (signed, is_moment) = (number()?, name.starts_with("moment"));
                if signed < 0.0 && matches!(name, "compression" | "tension") {
                    return Err(format!("is negative, so it may act the other way. {ONE_SIGN}"));
                }
                stated.is_negative |= is_moment && signed < 0.0;
                stated.is_positive |= is_moment && signed > 0.0;
                let may_have_sign = is_moment || name.starts_with("shear") || name == "torsion";
                let size = if may_have_sign { signed.abs() } else { signed };
                stated.add(name, size).map_err(refusal)?;
            }
            (Meaning::Design(name), Some(Holds::Number(_))) => {
                stated.options.set_number(name, number()?).map_err(refusal)?;
            }
            (Meaning::Design(name), _) => {
                stated.options.set(name, &text(value)?).map_err(refusal)?;
                stated.declined.extend((!stated.options.has(name)).then_some(name));
            }
            (Meaning::Ignored, _) => {}
        }
        Ok(())
    }
}

/// What a row's cells state. Several columns may give the same action.
#[derive(Default)]
struct Stated {
    options: DesignOptions,
    sizes: Vec<(&'static str, f64)>,
    /// The columns that say no or none, whatever the command's options say.
    declined: Vec<&'static str>,
    /// The signs of its moments.
    is_positive: bool,
    is_negative: bool,
}

impl Stated {
    /// The larger stands.
    fn add(&mut self, name: &'static str, size: f64) -> Result<(), String> {
        if self.sizes.iter().any(|&(other, larger)| other == name && larger >= size.abs()) {
            return Ok(());
        }
        self.sizes.push((name, size));
        self.options.set_number(name, size)
    }

    /// `none` contradicts the command's option. A dash only says that the cell is empty.
    fn take_placeholder(
        &mut self,
        value: &Value,
        column: &Column,
        defaults: &DesignOptions,
    ) -> Result<(), String> {
        let Meaning::Design(name) = column.meaning else { return Ok(()) };
        if !defaults.has(name) || !among("none nil", &value.shown().to_lowercase()) {
            return Ok(());
        }
        if !column.holds.is_some_and(Holds::can_be_none) {
            let (typed, option) = (quoted(&value.shown()), name.replace('_', "-"));
            return Err(format!("is {typed}, but --{option} is given: give a value, or empty it"));
        }
        self.declined.push(name);
        Ok(())
    }
}

fn text(value: &Value) -> Result<Cow<'_, str>, String> {
    match value {
        Value::Text(_) | Value::Number(..) => Ok(value.shown()),
        _ => Err(value
            .number(Default::default())
            .err()
            .map(|why| why.to_string())
            .unwrap_or_default()),
    }
}

/// In the unit that the column is wanted in. A cell's own unit overrules its head's.
fn number(sheet: &Sheet, value: &Value, column: &Column) -> Result<f64, String> {
    let read = value.number(sheet.mark).map_err(|why| why.to_string())?;
    let (printed, own) = read.ok_or("holds no number")?;
    let unit = match (own, Unit::parse(own).zip(column.wanted)) {
        ("", _) => column.given,
        (_, Some((own, wanted))) if own.kind == wanted.kind => Some(own),
        _ => return Err(format!("is {}, whose unit does not suit it", quoted(&value.shown()))),
    };
    let Some((given, wanted)) = unit.zip(column.wanted) else { return Ok(printed.value) };
    let number = printed.value * given.factor / wanted.factor;
    let is_metres = wanted.kind == Kind::Length(1) && wanted.factor == 1000.0;
    if is_metres && given.factor < wanted.factor && number > 0.0 && number < SHORTEST {
        let typed = quoted(&value.shown());
        return Err(format!("is {typed}, too short for its unit: correct the number or the unit"));
    }
    Ok(number)
}
