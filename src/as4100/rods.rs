//! A round bar in tension with a threaded end.

use super::bolts::BoltSize;
use super::member::Member;
use super::tension;
use crate::expression::{Caveat, Lesser, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{KN, Mm2};
use crate::section::{Bar, Shape};

static AS_A_BOLT: Caveat = Caveat::new(Unconfirmed, "a rod's thread, taken as a bolt's");

/// A_s of the coarse thread that is cut on a round bar. `None` unless it is the size of a bolt.
pub fn stress_area<N: Number>(shape: &Shape) -> Option<N> {
    let Shape::Bar(Bar::Round { d }) = *shape else { return None };
    let thread = BoltSize::ALL.into_iter().find(|size| size.d_f == d)?;
    Some(N::given(
        "A_s",
        Mm2,
        thread.a_s,
        format_args!("tensile stress area of an {thread} thread"),
    ))
}

/// φN_t, by yield of the bar or else fracture of its thread.
pub fn threaded<N: Number>(member: &Member<N>) -> Option<Lesser<N>> {
    let a_s: N = stress_area(&member.section.shape)?;
    let yields = tension::concentric(member.sizes.a_g, member.steel).first;
    let thread = step("9.2.2.2", "φN_tf", KN, 0.8 * a_s * member.steel.fu).resting_on(&AS_A_BOLT);
    Some(Lesser::step(
        "7.2",
        "φN_t",
        KN,
        [(yields, "yield governs"), (thread, "the thread governs")],
    ))
}
