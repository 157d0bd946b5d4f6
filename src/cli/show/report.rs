//! What `show` has to say of a section or fastener, before it is text or JSON.

use crate::as4100::Way;
use crate::design::{Caution, Outcome};
use crate::job::Job;
use crate::quantity::{self, Quantity, Subject, Value};
use crate::section::Family;
use crate::tables;

pub struct Report<'a> {
    pub job: &'a Job,
    /// One section or fastener, in each of its grades.
    pub subjects: Vec<Subject<'a>>,
    pub family: Option<Family>,
    pub lines: Vec<Line>,
    /// One for each grade of a section, if there are actions.
    pub outcomes: Vec<Outcome>,
    pub section_warnings: &'a [String],
    /// Those of the section, where there is no outcome to carry its own.
    pub cautions: Vec<Caution>,
    pub assumptions: Vec<String>,
}

/// A quantity, with its value in each grade.
pub struct Line {
    pub quantity: &'static Quantity,
    pub at: Option<f64>,
    pub values: Vec<Option<Value>>,
}

impl<'a> Report<'a> {
    /// Every quantity of the registry that applies, and whose argument `at` can give.
    pub fn new(
        subjects: Vec<Subject<'a>>,
        job: &'a Job,
        at: impl Fn(&Quantity) -> Option<f64>,
    ) -> Self {
        let line = |quantity: &'static Quantity| {
            let at = quantity
                .argument
                .and_then(|_| at(quantity).or_else(|| quantity.usual_at(subjects.first()?)));
            let value = |subject| quantity.value(subject, at, tables::assumptions(job));
            Line { quantity, at, values: subjects.iter().map(value).collect() }
        };
        let lines = quantity::all().iter().map(line);
        Self {
            job,
            lines: lines.filter(|line| line.values.iter().any(Option::is_some)).collect(),
            subjects,
            family: None,
            outcomes: Vec::new(),
            section_warnings: &[],
            cautions: Vec::new(),
            assumptions: Vec::new(),
        }
    }

    pub fn designation(&self) -> String {
        self.subjects.first().map(|subject| subject.designation().into()).unwrap_or_default()
    }

    /// The lines, without those that only repeat another's numbers under a second name.
    pub fn distinct_lines(&self) -> impl Iterator<Item = &Line> {
        let has_one_axis = self.family.is_some_and(Family::has_one_axis);
        self.lines
            .iter()
            .filter(move |line| !self.lines.iter().any(|other| line.repeats(other, has_one_axis)))
    }
}

impl Line {
    fn repeats(&self, other: &Self, has_one_axis: bool) -> bool {
        let (name, other_name) = (self.quantity.name.as_str(), other.quantity.name.as_str());
        let is_way = |ending: &str| Way::ALL.iter().any(|way| way.ending() == ending);
        // φM_sy gives way to φM_syL and φM_syR, which say more; f_yf gives way to f_y.
        // An ending such as `_fixed` names another case, which is only equal by chance.
        let is_detail = |ending: &str| {
            !is_way(ending) && (!ending.starts_with('_') || ending.starts_with("_udl"))
        };
        let is_alias = other_name.strip_prefix(name).is_some_and(is_way)
            || name.strip_prefix(other_name).is_some_and(is_detail)
            || has_one_axis && name.replace('y', "x") == other_name;
        is_alias
            && name != other_name
            && (self.quantity.unit, self.at) == (other.quantity.unit, other.at)
            && self.values.iter().zip(&other.values).all(|(&a, &b)| are_alike(a, b))
    }
}

/// Equal, but for what integrating about another axis loses.
fn are_alike(a: Option<Value>, b: Option<Value>) -> bool {
    match (a.and_then(Value::number), b.and_then(Value::number)) {
        (Some(a), Some(b)) => (a - b).abs() <= 1e-9 * a.abs(),
        _ => a == b,
    }
}
