//! Branches that leave idle work undone, unless a spreadsheet may come to need it.

use super::number::Number;

/// As `Number::choose`, but works out only the side that can be taken.
#[inline]
pub fn when<N: Number>(
    truth: N::Truth,
    then: impl FnOnce() -> N,
    otherwise: impl FnOnce() -> N,
) -> N {
    match (N::may_hold(truth), N::may_hold(!truth)) {
        (true, false) => then(),
        (false, _) => otherwise(),
        (true, true) => N::choose(truth, then(), otherwise()),
    }
}

/// NaN where it is not `called_for`, so that a check which used it by mistake could never pass.
#[inline]
pub fn only_if<N: Number>(called_for: N::Truth, number: impl FnOnce() -> N) -> N {
    if N::may_hold(called_for) { number() } else { f64::NAN.into() }
}
