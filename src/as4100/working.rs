//! A record of a calculation, kept by the calculation itself. Switched off, it costs one branch.
//!
//! An equation is text such as `M_s@# = f_y·Z_e@#`. `@` stands for the axis and `#` for the way
//! of bending. A symbol on the right refers to the latest step that has it.

use std::fmt::Display;

use super::{Axis, Way};
use crate::notation::{Rounded, Unit};

/// One line of working.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// By its 2020 number; empty where no clause gives the step.
    pub clause: &'static str,
    pub symbol: String,
    /// `None` for a value that is given or looked up.
    pub formula: Option<String>,
    /// The formula with its numbers, in N and mm.
    pub substituted: Option<String>,
    /// In `unit`.
    pub value: f64,
    pub unit: Unit,
    /// What a given value is, or the case that governed.
    pub note: Option<String>,
    /// The earlier steps that the formula or the case refers to.
    needs: Vec<usize>,
}

#[derive(Debug, Default)]
pub struct Working {
    steps: Option<Vec<Step>>,
    axis: &'static str,
    ending: &'static str,
}

impl Working {
    pub fn off() -> Self {
        Self::default()
    }

    pub fn on() -> Self {
        Self { steps: Some(Vec::new()), ..Self::default() }
    }

    pub fn is_on(&self) -> bool {
        self.steps.is_some()
    }

    /// Every step so far.
    pub fn steps(&self) -> &[Step] {
        self.steps.as_deref().unwrap_or_default()
    }

    /// Sets what `@` stands for.
    pub fn about(&mut self, axis: Axis) {
        (self.axis, self.ending) = (axis.letter(), "");
    }

    /// Sets what `@` and `#` stand for.
    pub fn bending(&mut self, way: Way) {
        (self.axis, self.ending) = (way.axis().letter(), way.ending());
    }

    /// Records a value that the calculation starts from, and returns it.
    #[inline]
    pub fn given(&mut self, symbol: &str, unit: Unit, value: f64, title: impl Display) -> f64 {
        if self.is_on() {
            self.record("", &symbol, unit, value, Some(&title));
        }
        value
    }

    /// Records `symbol = formula`, or a bare symbol for a value that is looked up, and returns it.
    #[inline]
    pub fn step(
        &mut self,
        clause: &'static str,
        equation: impl Display,
        unit: Unit,
        value: f64,
    ) -> f64 {
        if self.is_on() {
            self.record(clause, &equation, unit, value, None);
        }
        value
    }

    /// Says which case governed the last step.
    #[inline]
    pub fn case(&mut self, text: impl Display) {
        if self.is_on() {
            self.record_case(&text);
        }
    }

    #[cold]
    fn record(
        &mut self,
        clause: &'static str,
        equation: &dyn Display,
        unit: Unit,
        value: f64,
        title: Option<&dyn Display>,
    ) {
        let equation = expand(&equation.to_string(), self.axis, self.ending);
        let Some(steps) = &mut self.steps else { return };
        let (symbol, formula) = match equation.split_once(" = ") {
            Some((symbol, formula)) => (symbol.to_owned(), Some(formula.to_owned())),
            None => (equation, None),
        };
        let mut needs = Vec::new();
        let substituted = formula.as_ref().map(|formula| substitute(formula, steps, &mut needs));
        let note = title.map(ToString::to_string);
        steps.push(Step {
            clause,
            symbol,
            formula,
            substituted,
            value: value / unit.size(),
            unit,
            note,
            needs,
        });
    }

    #[cold]
    fn record_case(&mut self, text: &dyn Display) {
        let text = expand(&text.to_string(), self.axis, self.ending);
        if let Some((last, earlier)) = self.steps.as_mut().and_then(|steps| steps.split_last_mut())
        {
            substitute(&text, earlier, &mut last.needs);
            last.note = Some(text);
        }
    }

    /// The latest step with this symbol, after all those that it rests on, given values first.
    pub fn leading_to(self, symbol: &str) -> Option<Vec<Step>> {
        let steps = self.steps?;
        let last = steps.iter().rposition(|step| step.symbol == symbol)?;
        let mut wanted = vec![false; steps.len()];
        wanted[last] = true;
        for index in (0..=last).rev() {
            if wanted[index] {
                steps[index].needs.iter().for_each(|&need| wanted[need] = true);
            }
        }
        let mut kept: Vec<Step> =
            steps.into_iter().zip(wanted).filter_map(|(step, keep)| keep.then_some(step)).collect();
        kept.sort_by_key(|step| !step.is_given());
        Some(kept)
    }
}

impl Step {
    /// Whether the calculation starts from this value.
    pub fn is_given(&self) -> bool {
        self.formula.is_none() && self.clause.is_empty()
    }
}

/// Fills in the axis and the way of bending.
pub fn expand(text: &str, axis: &str, ending: &str) -> String {
    let text = if ending.is_empty() { text.replace("_#", "") } else { text.to_owned() };
    text.replace('@', axis).replace('#', ending)
}

/// `formula` with a number for each known symbol, whose steps are added to `needs`.
fn substitute(formula: &str, steps: &[Step], needs: &mut Vec<usize>) -> String {
    let in_symbol = |c: char| c.is_alphabetic() || c.is_ascii_digit() || c == '_';
    let mut text = String::new();
    let mut rest = formula;
    while let Some(start) = rest.find(char::is_alphabetic) {
        let (before, from_symbol) = rest.split_at(start);
        let (symbol, after) =
            from_symbol.split_at(from_symbol.find(|c| !in_symbol(c)).unwrap_or(from_symbol.len()));
        text += &before.replace('·', " × ");
        match steps.iter().rposition(|step| step.symbol == symbol) {
            Some(index) => {
                needs.push(index);
                let number = in_newtons_and_mm(&steps[index]);
                let binds_tighter =
                    text.ends_with(['/', '√']) || after.starts_with(['²', '³', '⁴', '^']);
                if number.starts_with('-') || (binds_tighter && number.contains('×')) {
                    text += &format!("({number})");
                } else {
                    text += &number;
                }
            }
            None => text += symbol,
        }
        rest = after;
    }
    text + &rest.replace('·', " × ")
}

/// A step's value to five figures, with a power of a thousand where it is large.
fn in_newtons_and_mm(step: &Step) -> String {
    const POWERS: [(f64, &str); 5] =
        [(1e15, "10¹⁵"), (1e12, "10¹²"), (1e9, "10⁹"), (1e6, "10⁶"), (1e3, "10³")];
    let value = step.value * step.unit.size();
    match POWERS.iter().find(|(size, _)| value.abs() >= size.max(1e5)) {
        Some((size, power)) => format!("{}×{power}", Rounded::trimmed(value / size, 5)),
        None => Rounded::trimmed(value, 5).to_string(),
    }
}
