//! The lengths and actions that the section and selector sheets both ask for.

use crate::as4100::Member;
use crate::design::least_member_moment;
use crate::job::Job;
use crate::lookup::book::Rule;
use crate::lookup::form::{Form, Line};
use crate::notation::Unit::{KN, KNm, M, Mm, Ratio};
use crate::notation::{Rounded, Rounding};
use crate::quantity::{Argument, Assumptions};
use crate::select::MOST_ACTION;

/// The names of the inputs, and of what is read from them, as the clause formulas have them.
pub const NAMES: [&str; 15] = [
    "l_e",
    "l_ex",
    "l_ey",
    "alpha_m",
    "span",
    "deflection_limit",
    "b_s",
    "moment",
    "moment_y",
    "shear",
    "compression",
    "tension",
    "reaction",
    "bears_at",
    "service_load",
];

pub const BEARING_PLACES: [&str; 2] = ["At an end", "In the interior"];
pub const ACTION: Rule = Rule::Number(0.0..=MOST_ACTION);
pub const ONE_AXIAL_FORCE: &str = "Type a compression or a tension, not both: check each in turn.";
pub const ASSUMED: &str = "The actions act together, and include self-weight and second-order \
                           effects; a blank action is none. A length of 0 is full restraint. \
                           Axial force is concentric, with no holes and k_t = 1. The service load \
                           is the total, uniform on a simple span.";

/// The beam that the sheets open with.
pub struct Example<'a> {
    pub member: &'a Member<'a>,
    l_e: f64,
    span: f64,
    moment: f64,
}

impl<'a> Example<'a> {
    pub fn among(members: &'a [Member<'a>], job: &Job) -> Option<Self> {
        let familiar = members.iter().find(|member| member.section.designation == "310UB40.4");
        let member = familiar.or(members.first())?;
        let round = |value: f64| Rounded::new(value, 1, Rounding::Nearest).value();
        let metres = |mm: f64| round(mm / M.size()).clamp(0.5, 30.0);
        let l_e = metres(100.0 * member.sizes.y.r);
        let capacity = least_member_moment(member, l_e * M.size(), job.alpha_m) / KNm.size();
        let span = metres(20.0 * member.section.shape.depth());
        Some(Self { member, l_e, span, moment: round(0.7 * capacity) })
    }
}

fn like(argument: Argument) -> Rule {
    Rule::Number(argument.least..=argument.most)
}

/// Where `all_are_needed` is false, a length may be blank unless an action needs it.
pub fn lengths(form: &mut Form, p: &str, example: &Example, all_are_needed: bool) {
    let (job, length) = (form.job, || like(Argument::EFFECTIVE_LENGTH));
    let (bends, compresses) = (format!("{p}moment+{p}moment_y>0"), format!("{p}compression>0"));
    let (sags, bears) = (format!("{p}service_load>0"), format!("{p}reaction>0"));
    form.heading("Lengths and restraint");
    for (line, name, value, rule, needed) in [
        (
            Line("Effective length, bending", "l_e", M, "5.6.3"),
            "l_e",
            example.l_e,
            length(),
            &bends,
        ),
        (
            Line("Moment modification factor", "α_m", Ratio, "5.6.1.1"),
            "alpha_m",
            job.alpha_m,
            Rule::Number(Assumptions::ALPHA_M),
            &"TRUE".into(),
        ),
        (
            Line("Effective length, column x", "l_ex", M, "6.3.2"),
            "l_ex",
            example.l_e,
            length(),
            &compresses,
        ),
        (
            Line("Effective length, column y", "l_ey", M, "6.3.2"),
            "l_ey",
            example.l_e,
            length(),
            &compresses,
        ),
        (Line("Simple span", "L", M, ""), "span", example.span, like(Argument::SPAN), &sags),
        (
            Line("Span over deflection", "L/Δ", Ratio, "3.5.3"),
            "deflection_limit",
            job.deflection_limit,
            Rule::Number(Assumptions::DEFLECTION_LIMITS),
            &"TRUE".into(),
        ),
        (
            Line("Stiff bearing length", "b_s", Mm, "5.13.1"),
            "b_s",
            50.0,
            like(Argument::BEARING_LENGTH),
            &bears,
        ),
    ] {
        // The selector opens with only what its example uses.
        let is_used = all_are_needed || needed == "TRUE" || name == "l_e";
        let needed = if all_are_needed { "TRUE" } else { needed };
        form.number(line, &format!("{p}{name}"), is_used.then_some(value), rule, needed);
    }
}

pub fn actions(form: &mut Form, p: &str, example: &Example) {
    form.heading("Design actions");
    for (title, symbol, unit, name) in [
        ("Moment about x", "M*_x", KNm, "moment"),
        ("Moment about y", "M*_y", KNm, "moment_y"),
        ("Shear", "V*", KN, "shear"),
        ("Compression", "N*_c", KN, "compression"),
        ("Tension", "N*_t", KN, "tension"),
        ("Service load, in total", "W", KN, "service_load"),
        ("Bearing force", "R*", KN, "reaction"),
    ] {
        let value = (name == "moment").then_some(example.moment);
        form.number(Line(title, symbol, unit, ""), &format!("{p}{name}"), value, ACTION, "FALSE");
    }
    let (line, name) = (Line("Where it bears", "", Ratio, ""), format!("{p}bears"));
    form.choice(line, &name, BEARING_PLACES[0], "bearing_places", &format!("{p}reaction>0"));
}
