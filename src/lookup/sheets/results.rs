//! The capacities, checks and advice of the Section sheet.

use super::rows::Common;
use crate::design::{Capacity, Case};
use crate::expression::Expr;
use crate::lookup::book::{Book, Look};
use crate::lookup::form::{Form, Line};
use crate::lookup::key::{Key, UNCONFIRMED};
use crate::lookup::member;
use crate::lookup::verdict::{self, Check, Traced};
use crate::notation::Unit::{M, Ratio};
use crate::render::formula::{Emitter, Formula, call, name, output, text, when};
use crate::tables::assumptions;

pub struct Results {
    capacities: Vec<Capacity<Expr>>,
    checks: Vec<Check>,
    advice: Vec<Check>,
    /// For each of those in turn: its sign, while it rests on a rule that print has not confirmed.
    signs: Vec<Formula>,
}

impl Results {
    /// Puts their working in the book.
    pub fn traced(book: &mut Book, Common { job, carried, .. }: Common) -> (Self, Key) {
        let (mut emitter, data) = (Emitter::new([("", "ready"); 2]), ("", None));
        let s = member::section(&mut emitter, data, false);
        let d = member::entered(&mut emitter, "", false, assumptions(job)).design;
        let mut resting = member::resting(&mut emitter, carried, &s, data, false);
        let case = Case::new(&s, &d);
        let (capacities, all, binding) = (case.summary(), case.checks(), member::checks(&case));
        let shown =
            Vec::from_iter(capacities.iter().map(|it| (it.is_asked & it.is_covered, it.value)));
        let remarks = case.remarks(&mut resting, &shown);

        let mut outputs = Vec::from_iter(capacities.iter().flat_map(member::capacity));
        outputs.extend(member::outputs(&case, &binding));
        let lengths = [("l_ex_used", case.lengths.l_ex), ("l_ey_used", case.lengths.l_ey)];
        outputs.extend(lengths.map(|(name, l)| output(name, "Effective length", M, l)));
        let advice = all.iter().filter(|it| it.is_advice);
        let advice = Vec::from_iter(
            advice.map(|it| Traced(it.name, it.clause, [it.applies, it.covered, it.utilisation])),
        );
        let later = remarks.iter().map(|remark| remark.holds);
        emitter.emit(&[], false, later.chain(advice.iter().flat_map(|it| it.2)));
        let checks = verdict::checks(&mut emitter, (&outputs, false), &binding);
        let advice = verdict::checks(&mut emitter, (&[], false), &advice);

        let named = |check: &Check, is_advice| {
            Vec::from_iter(all.iter().filter(|it| it.name == check.0 && it.is_advice == is_advice))
        };
        let gap = |check| named(check, false).iter().map(|it| it.gap).max().unwrap_or_default();
        book.list("check_gaps", checks.iter().map(|check| format!("{}.", gap(check))));
        let lines =
            checks.iter().map(|it| named(it, false)).chain(advice.iter().map(|it| named(it, true)));
        let lines = lines.map(|alike| Vec::from_iter(alike.iter().map(|it| it.result())));
        let rests = Vec::from_iter(
            shown.iter().map(|&it| vec![it]).chain(lines).map(|it| resting.at_all(it)),
        );
        emitter.emit(&[], false, rests.iter().copied());
        let sign = |holds| {
            let sign = emitter.choose(holds, text(UNCONFIRMED), text(""));
            when("ready", call!(IFERROR, sign, text(UNCONFIRMED)))
        };
        let (signs, key) = (rests.into_iter().map(sign).collect(), Key::new(&remarks));
        let of_all = key.signs(&mut emitter, "", &remarks, &name("read_warnings"));
        book.working.extend([emitter.steps().concat(), of_all].concat());
        book.work("advice_ready", "Advice can be given", "ready");
        (Self { capacities, checks, advice, signs }, key)
    }

    pub fn show(self, form: &mut Form) {
        let mut signs = self.signs.into_iter();
        let mut mark = |form: &mut Form, count: usize| {
            (1..=count as u32).rev().zip(&mut signs).for_each(|(back, sign)| form.sign(back, sign));
        };
        form.heading("Capacities");
        for it in &self.capacities {
            let look = if matches!(it.unit, M | Ratio) { Look::Factor } else { Look::Capacity };
            form.show(Line(it.title, it.symbol, it.unit, it.clause), look, &[it.key]);
        }
        mark(form, self.capacities.len());
        form.heading("Utilisation of each check that the actions call for");
        form.checks("", &self.checks);
        mark(form, self.checks.len());
        form.heading("Advice, which the standard does not ask for");
        for check in &self.advice {
            form.results(
                Line(check.0, "", Ratio, check.1),
                Look::Utilisation,
                [check.step("advice_")],
            );
        }
        mark(form, self.advice.len());
    }
}
