//! When a result rests on a caveat, as a truth that a spreadsheet or a script can work out.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::caveat::{Caveat, Caveats, Standing};
use super::graph::{Aside, Expr, Node};
use super::shared::Shared;

/// For each caveat, truths of which any one is enough.
type Reasons = BTreeMap<(Standing, &'static str), (&'static Caveat, Vec<Expr>)>;

/// Follows caveats as [`Noted`](super::Noted) does: through every operand, and through only the
/// side of a choice that is taken.
#[derive(Default)]
pub struct Resting {
    graph: Shared,
    reasons: HashMap<Expr, Rc<Reasons>>,
}

impl Resting {
    /// Says that an input rests on `caveat` where `truth` holds.
    pub fn suppose(&mut self, input: Expr, caveat: &'static Caveat, truth: Expr) {
        add(Rc::make_mut(self.reasons.entry(input).or_default()), caveat, [truth]);
    }

    /// Each caveat that any of `results` can rest on, and when one does. A result counts only
    /// where the truth beside it holds.
    pub fn any_of(
        &mut self,
        results: impl IntoIterator<Item = (Expr, Expr)>,
    ) -> Vec<(&'static Caveat, Expr)> {
        let mut all = Reasons::new();
        for (counts, result) in results {
            for (caveat, truths) in self.of(result).values() {
                add(&mut all, caveat, [self.graph.plain(counts & any(truths))]);
            }
        }
        all.values()
            .filter(|it| !it.1.is_empty())
            .map(|(caveat, truths)| (*caveat, self.graph.plain(any(truths))))
            .collect()
    }

    /// When a result rests on any caveat at all.
    pub fn at_all(&mut self, results: impl IntoIterator<Item = (Expr, Expr)>) -> Expr {
        any(&Vec::from_iter(self.any_of(results).into_iter().map(|(_, holds)| holds)))
    }

    fn of(&mut self, expr: Expr) -> Rc<Reasons> {
        if let Some(known) = self.reasons.get(&expr) {
            return known.clone();
        }
        let (mut all, mut parts, mut own) = (Reasons::new(), expr.parts(), Caveats::NONE);
        match expr.node() {
            Node::Aside(_, Aside::Caveats(caveats)) => own = caveats,
            Node::Aside(_, Aside::Reason(reason)) => parts.push(reason),
            Node::Choose(truth, then, otherwise) => {
                let sides = [(truth, self.of(then)), (!truth, self.of(otherwise))];
                for ((taken, side), (_, other)) in sides.iter().zip(sides.iter().rev()) {
                    for (key, (caveat, truths)) in side.iter() {
                        let in_both =
                            |it: &Expr| other.get(key).is_some_and(|(_, too)| too.contains(it));
                        let (both, alone): (Vec<_>, Vec<_>) =
                            truths.iter().copied().partition(in_both);
                        let if_taken = self.graph.plain(*taken & any(&alone));
                        add(&mut all, caveat, both.into_iter().chain([if_taken]));
                    }
                }
                parts.truncate(1);
            }
            _ => {}
        }
        let always = self.graph.plain(true.into());
        own.list().into_iter().for_each(|caveat| add(&mut all, caveat, [always]));
        for part in parts {
            for (caveat, truths) in self.of(part).values() {
                add(&mut all, caveat, truths.iter().copied());
            }
        }
        self.reasons.entry(expr).insert_entry(all.into()).get().clone()
    }
}

fn add(all: &mut Reasons, caveat: &'static Caveat, truths: impl IntoIterator<Item = Expr>) {
    let (_, own) = all.entry((caveat.standing, caveat.rule)).or_insert((caveat, Vec::new()));
    for truth in truths.into_iter().filter(|truth| truth.literal() != Some(0.0)) {
        // One that always holds makes the others idle.
        if truth.literal().is_some() {
            *own = vec![truth];
        } else if !own.iter().any(|&known| known == truth || known.literal().is_some()) {
            own.push(truth);
        }
    }
}

fn any(truths: &[Expr]) -> Expr {
    truths.iter().fold(false.into(), |a, &b| a | b)
}
