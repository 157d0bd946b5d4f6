//! Series 18: uniform loads on two spans, on a span with fixed ends, and on a cantilever.

use super::declaration::Declaration;
use super::lengths::Use;
use super::scope::Scope;
use crate::as4100::Axis;
use crate::as4100::spans::Supports;
use crate::job::Series::Spans;

pub fn declare(s: &Scope) -> Vec<Declaration> {
    if !s.has_load_tables() {
        return Vec::new();
    }
    let each = Supports::ALL.into_iter().zip([1, 3, 5]);
    each.flat_map(|(supports, part)| pair(s, supports, part)).collect()
}

/// The table for strength, then that for service.
fn pair(s: &Scope, supports: Supports, part: u8) -> [Declaration; 2] {
    let Supports { ending, name, in_words, moment, shear, deflection } = supports;
    let purpose = if supports == Supports::CANTILEVER { Use::Cantilever } else { Use::Span };
    let (spans, limit) = (s.lengths(purpose), s.job.deflection_limit);
    let table = |part: u8, title: String, state: &str, quantity: &str| {
        Declaration::new(Spans, part, title)
            .short(format!("{name}, {state}"))
            .columns("mass")
            .across(&format!("{quantity}{ending}"), &spans)
            .also(&format!("{quantity}1{ending}"), &spans)
            .note(format!(
                "Total uniform load on {}, bending about x, with full lateral restraint. \
                 Self-weight is not deducted.",
                if supports == Supports::TWO_SPAN {
                    "each of two equal spans, both loaded"
                } else {
                    "the span"
                }
            ))
            .note_if(
                supports == Supports::TWO_SPAN && quantity == "WS",
                "With one span unloaded, the other deflects 1.7 times as far.",
            )
    };
    let strength = table(
        part,
        format!("Maximum design loads W_L for strength, {in_words}"),
        "strength",
        "WL",
    )
    .columns(&format!("WL2{ending}"))
    .note(format!(
        "W_L is the least of W_L1 = {moment}φM_sx/L, W_L2 = {shear}φV_v, and 2.2/(1/W_L2 + \
             1.6/W_L1) for shear with bending at the support."
    ))
    .note(
        "The bottom of the section is compressed at the support, and needs restraint there. \
             Web bearing is not checked.",
    )
    .note_if(
        s.ways(Axis::X).len() > 1 && s.can_twist,
        "φM_sx is the lesser for the two ways of bending.",
    );
    let title = format!("Maximum service loads W_S for a deflection of span/{limit}, {in_words}");
    let service = table(part + 1, title, "service", "WS").note(format!(
        "W_S is the lesser of W_S1 = {deflection}EI_x/({limit}L²) and W_YL = {moment}Z_x f_y/L. Check \
         strength as well."
    ));
    [strength, service]
}
