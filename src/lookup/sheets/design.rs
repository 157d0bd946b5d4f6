//! The design that the section and selector sheets both ask for.

use crate::as4100::Member;
use crate::design::Design;
use crate::design::entries::{Entered, Group, Takes};
use crate::design::least_member_moment;
use crate::expression::Expr;
use crate::job::Job;
use crate::lookup::book::Rule;
use crate::lookup::form::{Form, Line};
use crate::lookup::member;
use crate::notation::Unit::{KNm, M};
use crate::notation::{Rounded, Rounding};
use crate::render::formula::{Emitter, Formula, Step, Value};
use crate::tables::assumptions;

pub const ASSUMED: &str = "The actions act together, and include self-weight and second-order \
                           effects; a blank action is none. A length of 0 is full restraint. \
                           The service load is the total, uniform on the span.";

/// The beam that the sheets open with.
pub struct Example<'a> {
    pub member: &'a Member<'a>,
    pub inputs: Vec<(&'static str, Value)>,
}

impl<'a> Example<'a> {
    pub fn among(members: &'a [Member<'a>], job: &Job) -> Option<Self> {
        let familiar = members.iter().find(|member| member.section.designation == "310UB40.4");
        let member = familiar.or(members.first())?;
        let round = |value: f64| Rounded::new(value, 1, Rounding::Nearest).value();
        let metres = |mm: f64| round(mm / M.size()).clamp(0.5, 30.0);
        let l_e = metres(100.0 * member.sizes.y.r);
        let capacity = least_member_moment(member, l_e * M.size(), job.alpha_m) / KNm.size();
        let inputs = vec![
            ("moment", round(0.7 * capacity).into()),
            ("l_e", l_e.into()),
            ("alpha_m", job.alpha_m.into()),
            ("deflection_limit", job.deflection_limit.into()),
            ("bears", "At an end".into()),
            ("segment_ends", "FF".into()),
            ("segment_load", "Top flange, within the segment".into()),
            ("segment_held", 0.0.into()),
            ("span", metres(20.0 * member.section.shape.depth()).into()),
            ("b_s", 50.0.into()),
        ];
        Some(Self { member, inputs })
    }
}

pub fn ask(form: &mut Form, p: &str, group: &Group, opening: &[(&str, Value)]) {
    form.heading(group.title);
    for entry in group.entries {
        let value =
            opening.iter().find(|it| it.0 == entry.key).map_or(Value::Blank, |it| it.1.clone());
        let line = Line(entry.title, entry.symbol, entry.unit, entry.clause);
        form.input(line, &format!("{p}{}", entry.key), value, Rule::from(entry.takes), false);
    }
}

impl From<Takes> for Rule {
    fn from(takes: Takes) -> Self {
        match takes {
            Takes::Number(it) if it.kind == crate::design::limits::Kind::Count => {
                Self::Whole(it.least as i32..=it.most as i32)
            }
            Takes::Number(limits) => Self::Number(limits.least..=limits.most),
            Takes::Choice(list, _) => Self::Choice(list.into()),
        }
    }
}

/// When the sound inputs of a prefix do not go together, and what to say; and the steps to that.
pub fn conflicts(
    p: &str,
    in_row: bool,
    job: &Job,
    own: impl Fn(&Design<Expr>) -> (Expr, &'static str),
) -> (Vec<(Formula, String)>, Vec<Step>) {
    let mut emitter = Emitter::new([(p, &*format!("{p}inputs_ready")); 2]);
    let Entered { design, conflicts: mut all } =
        member::entered(&mut emitter, p, in_row, assumptions(job));
    let (holds, words) = own(&design);
    all.push((words, holds));
    emitter.emit(&[], in_row, all.iter().map(|conflict| conflict.1));
    let all = all.into_iter().map(|(words, holds)| (emitter.truth(holds), words.into()));
    (all.collect(), emitter.steps().concat())
}
