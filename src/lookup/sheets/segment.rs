//! The effective length of a segment and the α_m of a diagram, which show even while the
//! rest of the design is in conflict.

use super::design;
use crate::design::Case;
use crate::design::entries::{DIAGRAM, SEGMENT};
use crate::lookup::book::Look;
use crate::lookup::form::{Form, Line};
use crate::lookup::verdict::NOT_COVERED;
use crate::lookup::{input, member};
use crate::notation::Unit::{M, Ratio};
use crate::render::formula::{Emitter, Formula, Step, Value, call, name, output, text};
use crate::tables::assumptions;

pub fn add(form: &mut Form, opening: &[(&str, Value)]) {
    let mut emitter = Emitter::new([("", "segment_ready"); 2]);
    let s = member::section(&mut emitter, ("all_", Some("member_row")), false);
    let d = member::entered(&mut emitter, "", false, assumptions(form.job)).design;
    let case = Case::new(&s, &d);
    let (lengths, is_covered) = (case.lengths, !case.lacks_k_t());
    let lines = [
        (
            output("k_t", "Twist restraint", Ratio, lengths.k_t).needing(is_covered, NOT_COVERED),
            "k_t",
        ),
        (output("k_l", "Load height", Ratio, lengths.k_l), "k_l"),
        (output("k_r", "Lateral rotation", Ratio, lengths.k_r), "k_r"),
        (output("segment_l_e", "Effective length", M, lengths.l_e).needing(is_covered, ""), "l_e"),
    ];
    emitter.emit(&lines.clone().map(|line| line.0), false, []);
    form.book.working.extend(emitter.steps().concat());
    design::ask(form, "", &SEGMENT, opening);
    for (it, symbol) in lines {
        form.show(Line(&it.title, symbol, it.unit, "5.6.3"), Look::Factor, &[&it.name]);
    }
    let lacks = call!(OR, call!(ISBLANK, "segment_length"), name("segment_ends_at").is("=", 0.0));
    advise(form, "segment_", lacks, "To use a segment, clear the effective length above.");

    let mut emitter = Emitter::new([("", "quarter_ready"); 2]);
    let d = member::entered(&mut emitter, "", false, assumptions(form.job)).design;
    let alpha_m = crate::design::Diagram::of(&d).alpha_m(&d);
    emitter.emit(&[output("quarter_alpha_m", "α_m", Ratio, alpha_m)], false, []);
    form.book.working.extend(emitter.steps().concat());
    design::ask(form, "", &DIAGRAM, opening);
    let line = Line("Moment modification factor", "α_m", Ratio, "5.6.1.1");
    form.show(line, Look::Factor, &["quarter_alpha_m"]);
    let lacks = (call!(COUNT, "M_2", "M_3", "M_4") + name("loading_at") * 3.0).is("<", 3.0);
    advise(form, "quarter_", lacks, "Choose a loading, or type the moments with their signs.");
}

/// Defines `{p}ready`, and says what stands in its way.
fn advise(form: &mut Form, p: &str, lacks: Formula, words: &str) {
    let problems = vec![(call!(NOT, "inputs_ready"), name("problem")), (lacks, text(words))];
    form.book.working.extend(input::first_problem(p, problems));
    let message = call!(
        IF,
        format!("{p}ready"),
        call!(IF, "ready", text("The check uses this."), "problem"),
        format!("{p}problem")
    );
    form.formula(
        form.pane.first..=form.pane.last,
        Look::Aside,
        Step::new(format!("{p}message"), "", message),
    );
    form.row += 1;
}
