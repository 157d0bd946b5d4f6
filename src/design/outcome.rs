//! All that is to be said of one member under one design, with its working, apart from how it is
//! printed.

use super::assessment::{Candidate, Verdict, data_for, governing};
use super::case::Case;
use super::caution::Caution;
use super::checks::Check;
use super::choices::{Choice, Ends, Leg, LoadHeight, Loading, Plate, Side};
use super::fields::Field;
use super::from_member::ways;
use super::inputs::Design;
use super::section_data::SectionData;
use crate::as4100::{Edition, Member};
use crate::expression::{Expr, Number, Working, scoped, working};
use crate::notation::{Rounded, Rounding};
use crate::quantity::Line;

/// Its text is markup, but for `section_warnings`.
pub struct Outcome {
    pub inputs: Vec<Input>,
    pub assumptions: Vec<String>,
    /// Advice included. Empty if the design has no actions.
    pub checks: Vec<WorkedCheck>,
    governing: Option<usize>,
    pub cautions: Vec<Caution>,
    /// From the reader of its workbook, as plain text.
    pub section_warnings: Vec<String>,
}

/// A number or a choice that the design states.
pub struct Input {
    pub title: &'static str,
    /// Empty for a choice.
    pub symbol: &'static str,
    /// With its unit.
    pub value: String,
}

pub struct WorkedCheck {
    pub name: &'static str,
    /// As the edition numbers it.
    pub clause: String,
    /// `None` where it is not covered, and infinite where no capacity is left.
    pub utilisation: Option<f64>,
    /// Why it is not covered.
    pub gap: Option<&'static str>,
    pub is_advice: bool,
    /// Such as `φN_cz = 780 kN`, where the check is one action over one capacity.
    pub capacity: Option<String>,
    /// The standing of each rule that it rests on, where print has not confirmed it.
    pub notes: Vec<String>,
    /// From the actions and the section's data to the utilisation.
    pub working: Vec<Line>,
    /// The same, without the steps that an earlier check has shown.
    pub further_working: Vec<Line>,
}

impl WorkedCheck {
    fn new(check: &Check<Expr>, shown: &mut Working, edition: Edition) -> Self {
        let utilisation = check.value();
        let results: &[Expr] = if utilisation.is_some() { &[check.utilisation] } else { &[] };
        let lines =
            |steps: Vec<_>| steps.into_iter().map(|step| Line::new(step, edition)).collect();
        let capacity = check.capacity.filter(|_| utilisation.is_some()).and_then(|capacity| {
            let step = working(&[capacity]).pop()?;
            let value = step.unit.after(Rounded::new(step.value.max(0.0), 3, Rounding::Nearest));
            Some(format!("{} = {value}", step.symbol))
        });
        Self {
            name: check.name,
            clause: edition.clause(check.clause),
            utilisation,
            gap: utilisation.is_none().then_some(check.gap),
            is_advice: check.is_advice,
            capacity,
            notes: results.iter().flat_map(|result| result.caveats().notes()).collect(),
            working: lines(working(results)),
            further_working: lines(shown.to(results)),
        }
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(self.utilisation)
    }
}

impl Outcome {
    pub fn of(member: &Member, design: &Design, edition: Edition) -> Self {
        let (checks, governing) = scoped(|| {
            let (data, inputs) = (traced_data(member, design), traced_design(design));
            let checks = Case::with_ways(&data, &inputs, ways(member)).checks();
            let mut shown = Working::default();
            let worked = checks.iter().map(|check| WorkedCheck::new(check, &mut shown, edition));
            (worked.collect(), governing(&checks))
        });
        Self {
            inputs: inputs(design),
            assumptions: design.assumptions(false),
            checks,
            governing,
            cautions: Candidate::new(member).cautions(design),
            section_warnings: member.section.warnings.clone(),
        }
    }

    pub fn governing(&self) -> Option<&WorkedCheck> {
        self.checks.get(self.governing?)
    }

    /// The advice that the member does not meet, which belongs on the verdict's line.
    pub fn exceeded_advice(&self) -> impl Iterator<Item = &WorkedCheck> {
        self.checks.iter().filter(|check| check.is_advice && check.verdict() != Verdict::Pass)
    }

    /// Each of the checks' notes, once.
    pub fn notes(&self) -> Vec<&str> {
        let mut notes: Vec<&str> = Vec::new();
        for note in self.checks.iter().flat_map(|check| &check.notes) {
            if !notes.contains(&note.as_str()) {
                notes.push(note);
            }
        }
        notes
    }
}

/// The section's data as the given values of a working, each side under its own name.
fn traced_data(member: &Member, design: &Design) -> SectionData<Expr> {
    let (noted, ways) = (data_for(member.noted(), design), ways(member));
    let (numbers, truths) = (noted.numbers(), noted.truths());
    let given = |place: usize, &Field { key, symbol, unit, title }: &Field| {
        let side = ["_1", "_2"].iter().position(|ending| key.ends_with(ending));
        let way = side.map(|side| ways[side + if key.starts_with("Z_ey") { 2 } else { 0 }]);
        let (symbol, title) = match way {
            None => (symbol.to_owned(), title.to_owned()),
            Some(way) => (
                symbol.replace(['1', '2'], way.ending()),
                [title, way.in_words()].join(", ").trim_end_matches(", ").to_owned(),
            ),
        };
        let number = numbers[place];
        Expr::given(symbol, unit, number.value(), title).resting_on(number.caveats())
    };
    SectionData::from_fn(given, |place, _| truths[place].value().into())
}

fn traced_design(design: &Design) -> Design<Expr> {
    let (numbers, truths) = (design.numbers(), design.truths());
    let given = |place: usize, field: &Field| match numbers[place] {
        number if field.symbol.is_empty() || !design.states(field, number) => number.into(),
        number => Expr::given(field.symbol, field.unit, number, field.title),
    };
    Design::from_fn(given, |place, _| truths[place].into())
}

impl Design {
    /// Whether a field has a value of its own, and not just zero for want of one.
    fn states(&self, field: &Field, number: f64) -> bool {
        match field.key {
            "l_e" => self.has_l_e,
            "l_ex" => self.has_l_ex,
            "l_ey" => self.has_l_ey,
            "l_ez" => self.has_l_ez,
            "b_s" => self.has_b_s,
            "beta_m" => self.has_beta_m,
            "beta_my" => self.has_beta_my,
            "loading_ratio" => self.has_loading_ratio,
            "M_2" | "M_3" | "M_4" => self.has_quarter_points,
            "segment_held" => self.segment_length > 0.0,
            "deflection_limit" => self.service_load > 0.0,
            _ => number != 0.0,
        }
    }
}

fn inputs(design: &Design) -> Vec<Input> {
    fn words<C: Choice>(code: f64) -> Option<String> {
        C::of_code(code).map(|choice| choice.words().into())
    }
    let input = |(field, number): (&Field, f64)| {
        let value = match field.key {
            "segment_ends" => words::<Ends>(number)?,
            "segment_load" => words::<LoadHeight>(number)?,
            "loading" => words::<Loading>(number)?,
            "compressed" => words::<Side>(number)?,
            "holes_in" => words::<Plate>(number)?,
            "through_leg" | "along_leg" => words::<Leg>(number)?,
            "alpha_m" if !design.has_alpha_m => return None,
            _ if !design.states(field, number) => return None,
            _ => field.unit.after(Rounded::trimmed(number / field.unit.size(), 6)),
        };
        Some(Input { title: field.title, symbol: field.symbol, value })
    };
    Design::NUMBERS.iter().zip(design.numbers()).filter_map(input).collect()
}
