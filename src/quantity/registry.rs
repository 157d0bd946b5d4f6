//! The list of quantities, and the means to declare one.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{Argument, Case, Kind, Quantity, Subject, Value, capacities, fasteners, properties};
use crate::as4100::{Axis, Bending, Member, Way, Working, expand};
use crate::notation::Unit;

static ALL: LazyLock<Vec<Quantity>> = LazyLock::new(|| {
    let mut registry = Registry(Vec::new());
    properties::declare(&mut registry);
    capacities::declare(&mut registry);
    fasteners::declare(&mut registry);
    registry.0
});

static BY_NAME: LazyLock<HashMap<&str, &Quantity>> =
    LazyLock::new(|| ALL.iter().map(|quantity| (quantity.name.as_str(), quantity)).collect());

pub fn all() -> &'static [Quantity] {
    &ALL
}

/// The quantity with exactly this name.
pub fn find(name: &str) -> Option<&'static Quantity> {
    BY_NAME.get(name).copied()
}

/// A quantity before it has an evaluator.
#[derive(Clone, Copy)]
pub struct Spec<'a> {
    name: &'a str,
    symbol: &'a str,
    worked_as: &'a str,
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
        Spec {
            name,
            symbol,
            worked_as: symbol,
            title,
            unit,
            clause: "",
            argument: None,
            kind: self,
        }
    }
}

impl<'a> Spec<'a> {
    pub fn clause(self, clause: &'static str) -> Self {
        Self { clause, ..self }
    }

    pub fn against(self, argument: Argument) -> Self {
        Self { argument: Some(argument), ..self }
    }

    /// Where the working has another symbol for it than the tables have.
    pub fn worked_as(self, worked_as: &'a str) -> Self {
        Self { worked_as, ..self }
    }
}

pub struct Registry(Vec<Quantity>);

impl Registry {
    pub(super) fn add<V: Into<Value>>(
        &mut self,
        spec: Spec,
        evaluate: impl Fn(&Subject, Case, &mut Working) -> Option<V> + Send + Sync + 'static,
    ) {
        let Spec { name, symbol, worked_as, title, unit, clause, argument, kind } = spec;
        self.0.push(Quantity {
            name: name.to_owned(),
            symbol: symbol.into(),
            title: title.into(),
            unit,
            clause,
            argument,
            kind,
            worked_as: worked_as.to_owned(),
            evaluate: Box::new(move |subject, case, w| evaluate(subject, case, w).map(Into::into)),
        });
    }

    pub(super) fn of_member<V: Into<Value>>(
        &mut self,
        spec: Spec,
        evaluate: impl Fn(&Member, Case, &mut Working) -> Option<V> + Send + Sync + 'static,
    ) {
        self.add(spec, move |subject, case, w| match subject {
            Subject::Member(member) => evaluate(member, case, w),
            _ => None,
        });
    }

    /// A value that is read straight from the section, with no working of its own.
    pub(super) fn of_section(
        &mut self,
        spec: Spec,
        read: impl Fn(&Member) -> Option<f64> + Send + Sync + 'static,
    ) {
        let (symbol, unit, title) = (spec.symbol.to_owned(), spec.unit, spec.title.to_lowercase());
        self.of_member(spec, move |member, _, w| {
            Some(w.given(&symbol, unit, read(member)?, &title))
        });
    }

    /// One quantity for each way of bending about `axes`, with `@` and `#` in the spec filled in.
    /// The name with no ending gives the least of the member's ways.
    pub(super) fn by_way<V: Into<Value>>(
        &mut self,
        spec: Spec,
        axes: &[Axis],
        evaluate: impl Fn(&Member, &Bending, Case, &mut Working) -> Option<V>
        + Copy
        + Send
        + Sync
        + 'static,
    ) {
        for way in Way::ALL.into_iter().filter(|way| axes.contains(&way.axis())) {
            let [name, symbol, worked_as, title] =
                [spec.name, spec.symbol, spec.worked_as, spec.title].map(|text| fill(text, way));
            let title = if way.ending().is_empty() {
                title
            } else {
                format!("{title}, {}", way.in_words())
            };
            let filled =
                Spec { name: &name, symbol: &symbol, worked_as: &worked_as, title: &title, ..spec };
            let (pattern, unit) = (spec.worked_as.to_owned(), spec.unit);
            self.of_member(filled, move |member, case, w| {
                if let Some(bending) = member.ways.iter().find(|bending| bending.way == way) {
                    return evaluate(member, bending, case, w).map(Into::into);
                }
                if !way.ending().is_empty() {
                    return None;
                }
                let each = member
                    .ways_about(way.axis())
                    .filter_map(|b| Some((b.way, evaluate(member, b, case, w)?.into())));
                least(each.collect(), &pattern, way, unit, w)
            });
        }
    }
}

fn fill(text: &str, way: Way) -> String {
    expand(text, way.axis().letter(), way.ending())
}

/// The least number among `each`, or the first remark if there is no number.
fn least(
    each: Vec<(Way, Value)>,
    symbol: &str,
    plain: Way,
    unit: Unit,
    w: &mut Working,
) -> Option<Value> {
    let numbers = || each.iter().filter_map(|&(way, value)| Some((way, value, value.number()?)));
    let Some((_, value, number)) = numbers().min_by(|a, b| a.2.total_cmp(&b.2)) else {
        return each.first().map(|&(_, remark)| remark);
    };
    if w.is_on() {
        let symbols: Vec<String> = numbers().map(|(way, ..)| fill(symbol, way)).collect();
        let formula = if let [only] = symbols.as_slice() {
            only.clone()
        } else {
            format!("min({})", symbols.join(", "))
        };
        w.step("", format_args!("{} = {formula}", fill(symbol, plain)), unit, number);
    }
    Some(value)
}
