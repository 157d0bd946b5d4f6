//! The means to declare a quantity.

use super::argument::Argument;
use super::definition::{Case, Evaluator, Kind, Quantity};
use super::subject::Subject;
use super::value::Value;
use crate::as4100::{Axis, Bending, Member, Way};
use crate::expression::{Expr, Noted, Number, least, step};
use crate::notation::Unit;

/// Evaluates `$body` where the subject matches `$pattern`.
macro_rules! of {
    ($pattern:pat, |$at:pat_param| $body:expr) => {
        move |subject: &Subject, case: super::definition::Case<N>| -> Option<N> {
            let ($pattern, $at) = (subject, case.at) else { return None };
            Some($body)
        }
    };
}
pub(super) use of;

/// A quantity before it has an evaluator.
#[derive(Clone, Copy)]
pub struct Spec<'a> {
    name: &'a str,
    symbol: &'a str,
    title: &'a str,
    unit: Unit,
    clause: &'static str,
    argument: Option<Argument>,
    kind: Kind,
}

impl Kind {
    pub(super) fn named<'a>(
        self,
        name: &'a str,
        symbol: &'a str,
        unit: Unit,
        title: &'a str,
    ) -> Spec<'a> {
        Spec { name, symbol, title, unit, clause: "", argument: None, kind: self }
    }
}

impl Spec<'_> {
    pub fn clause(self, clause: &'static str) -> Self {
        Self { clause, ..self }
    }

    pub fn against(self, argument: Argument) -> Self {
        Self { argument: Some(argument), ..self }
    }
}

/// A quantity that lacks only its two evaluators.
type Finish = Box<dyn FnOnce(Evaluator<Noted>, Evaluator<Expr>) -> Quantity>;

/// The declarations run once for values and once for working, each in its own kind of number.
pub struct Registry<N>(Vec<(Finish, Evaluator<N>)>);

impl Registry<Noted> {
    pub fn with_traces(self, traces: Registry<Expr>) -> Vec<Quantity> {
        let both = self.0.into_iter().zip(traces.0);
        both.map(|((finish, evaluate), (_, trace))| finish(evaluate, trace)).collect()
    }
}

impl<N: Number> Registry<N> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    fn push(&mut self, spec: Spec, evaluator: Evaluator<N>) {
        let Spec { name, symbol, title, unit, clause, argument, kind } = spec;
        let (name, symbol, title) = (name.to_owned(), symbol.into(), title.into());
        let finish = move |evaluate, trace| Quantity {
            name,
            symbol,
            title,
            unit,
            clause,
            argument,
            kind,
            evaluate,
            trace,
        };
        self.0.push((Box::new(finish), evaluator));
    }

    /// A quantity of something other than a member.
    pub(super) fn add<V: Into<Value<N>>>(
        &mut self,
        spec: Spec,
        evaluate: impl Fn(&Subject, Case<N>) -> Option<V> + Send + Sync + 'static,
    ) {
        self.push(spec, Box::new(move |subject, _, case| evaluate(subject, case).map(Into::into)));
    }

    pub(super) fn of_member<V: Into<Value<N>>>(
        &mut self,
        spec: Spec,
        evaluate: impl Fn(&Member<N>, Case<N>) -> Option<V> + Send + Sync + 'static,
    ) {
        self.push(spec, Box::new(move |_, member, case| evaluate(member?, case).map(Into::into)));
    }

    /// A value that is read straight from the section, with no working of its own.
    pub(super) fn of_section(
        &mut self,
        spec: Spec,
        read: impl Fn(&Member) -> Option<f64> + Send + Sync + 'static,
    ) {
        let (symbol, unit, title) = (spec.symbol.to_owned(), spec.unit, spec.title.to_lowercase());
        self.add(spec, move |subject, _| {
            Some(N::given(&symbol, unit, read(subject.member()?)?, &title))
        });
    }

    /// One quantity for each way of bending about `axes`, with `@` and `#` in the spec filled in.
    /// The name with no ending gives the least of the member's ways.
    pub(super) fn by_way<V: Into<Value<N>>>(
        &mut self,
        spec: Spec,
        axes: &[Axis],
        evaluate: impl Fn(&Member<N>, &Bending<N>, Case<N>) -> Option<V> + Copy + Send + Sync + 'static,
    ) {
        for way in Way::ALL.into_iter().filter(|way| axes.contains(&way.axis())) {
            let [name, symbol, mut title] =
                [spec.name, spec.symbol, spec.title].map(|text| way.fill(text).to_string());
            if !way.ending().is_empty() {
                title = format!("{title}, {}", way.in_words());
            }
            let filled = Spec { name: &name, symbol: &symbol, title: &title, ..spec };
            let (symbol, unit) = (symbol.clone(), spec.unit);
            self.of_member(filled, move |member, case| {
                let of = |bending| evaluate(member, bending, case).map(Into::into);
                match member.ways.iter().find(|bending| bending.way == way) {
                    Some(bending) => of(bending),
                    None if !way.ending().is_empty() => None,
                    None => lesser(
                        member.ways_about(way.axis()).filter_map(of).collect(),
                        &symbol,
                        unit,
                    ),
                }
            });
        }
    }
}

/// The least number among `each`, with its mark, or the first remark if there is no number.
fn lesser<N: Number>(each: Vec<Value<N>>, symbol: &str, unit: Unit) -> Option<Value<N>> {
    let Some(number) = least(each.iter().filter_map(|value| value.number())) else {
        return each.first().copied();
    };
    let governs = |value: &&Value<N>| value.number().map(N::value) == Some(number.value());
    let mark = each.iter().find(governs).and_then(|value| value.mark);
    Some(Value { mark, ..step("", symbol, unit, number).into() })
}
