//! Axial tension (Section 7).

use super::material::Steel;
use crate::expression::{Caveat, Lesser, Number, Standing::Unconfirmed, step, when};
use crate::notation::Unit::{KN, Mm2, Ratio};
use crate::section::Family;

/// k_t of an unequal angle that is connected by its short leg.
pub const BY_SHORT_LEG: f64 = 0.75;
/// k_t of any other angle that is connected by one leg.
pub const BY_ONE_LEG: f64 = 0.85;

static STAGGER: Caveat = Caveat::new(Unconfirmed, "the allowance for staggered holes");

/// The eccentric ways of connecting a family, each with its k_t (Clause 7.3.2).
pub fn eccentric_connections(family: Family) -> &'static [(f64, &'static str)] {
    use Family::*;
    match family {
        UB | UC | WB | WC | PG | TFB => &[(0.85, "By both flanges")],
        PFC => &[(0.85, "By the web or both flanges")],
        BT | CT => &[(0.90, "By the flange")],
        EA => &[(BY_ONE_LEG, "By one leg")],
        UA => &[(BY_ONE_LEG, "By the long leg"), (BY_SHORT_LEG, "By the short leg")],
        CHS | RHS | SHS | RB | SB | FL => &[],
    }
}

/// Clause 7.2: φN_t, by yield or else fracture.
pub fn capacity<N: Number>(a_g: N, a_n: N, k_t: N, f_y: N, f_u: N) -> Lesser<N> {
    let yields = step("7.2", "φN_ty", KN, N::PHI * a_g * f_y);
    let fractures = step("7.2", "φN_tu", KN, N::PHI * 0.85 * k_t * a_n * f_u);
    Lesser::step("7.2", "φN_t", KN, [(yields, "yield governs"), (fractures, "fracture governs")])
}

pub fn without_holes<N: Number>(a_g: N, steel: Steel<N>, k_t: N) -> Lesser<N> {
    capacity(a_g, step("7.2", "A_n", Mm2, a_g.case("no holes")), k_t, steel.fy, steel.fu)
}

/// With no holes and k_t = 1.
pub fn concentric<N: Number>(a_g: N, steel: Steel<N>) -> Lesser<N> {
    without_holes(a_g, steel, N::given("k_t", Ratio, 1.0, "a concentric connection"))
}

/// The area that a path loses to `count` holes in plates `t` thick. `stagger` is the sum of
/// s_p²/4s_g over its diagonal steps. A straight path through one hole is always there.
pub fn lost_to_holes<N: Number>(t: N, count: N, d_h: N, stagger: N) -> N {
    let staggered = || (count * d_h - stagger).max(d_h).resting_on(&STAGGER);
    t * when(stagger.above(0.0), staggered, || count * d_h)
}

/// The clear width for a bolt: its least distance to a rolled edge, and a diameter to the root.
pub fn room_for_bolt<N: Number>(d_f: N) -> N {
    2.25 * d_f
}
