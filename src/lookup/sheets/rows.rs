//! Rows that each look up one member: those of the schedule, and those that the selector lists.

use crate::design::{Carried, Case};
use crate::job::Job;
use crate::lookup::book::Book;
use crate::lookup::key::Key;
use crate::lookup::{member, verdict};
use crate::render::formula::{Emitter, Formula, Step, call};
use crate::tables::assumptions;

/// What every sheet that checks a member is made with.
#[derive(Clone, Copy)]
pub struct Common<'a> {
    pub job: &'a Job,
    pub provenance: &'a str,
    pub carried: &'a Carried,
}

pub fn read_warnings(p: &str) -> Formula {
    call!(INDEX, "all_read_warnings", format!("{p}member_row"))
}

/// From `{p}member_row` and `{p}ready` to `{p}signs`. A row with inputs of its own gets its checks
/// too; any other takes the selector's.
pub fn steps(
    book: &mut Book,
    common: Common,
    key: &Key,
    p: &str,
    has_own_inputs: bool,
) -> Vec<Step> {
    let (inputs, shared) = (if has_own_inputs { p } else { "sel_" }, format!("{p}shared_ready"));
    let is_ready: Formula = if has_own_inputs { true.into() } else { "sel_ready".into() };
    book.work(&shared, "What its rows share can be worked out", is_ready);
    let (ready, row) = (format!("{p}ready"), format!("{p}member_row"));
    let mut emitter = Emitter::new([("", &shared), (p, &ready)]);
    let data = ("all_", Some(row.as_str()));
    let s = member::section(&mut emitter, data, true);
    let d = member::entered(&mut emitter, inputs, has_own_inputs, assumptions(common.job)).design;
    let case = Case::new(&s, &d);
    let remarks =
        case.remarks(&mut member::resting(&mut emitter, common.carried, &s, data, true), &[]);
    emitter.emit(&[], true, remarks.iter().map(|remark| remark.holds));
    let checks =
        has_own_inputs.then(|| verdict::checks(&mut emitter, (&[], true), &member::checks(&case)));
    let signs = key.signs(&mut emitter, p, &remarks, &read_warnings(p));
    let [once, in_row] = emitter.steps();
    book.working.extend(once);
    let checks = checks.map(|checks| verdict::steps(book, p, &checks));
    [in_row, checks.unwrap_or_default(), signs].concat()
}
