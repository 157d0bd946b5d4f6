//! A tie with the usual patterns of bolt holes across it (Clause 7.2).

use super::bolts::BoltSize;
use super::member::Member;
use super::tension::{BY_SHORT_LEG, capacity, room_for_bolt};
use crate::expression::{Lesser, Number, step};
use crate::notation::Unit::{Mm, Mm2, Ratio};
use crate::section::{Bar, Shape};

/// Whether the shape takes `count` holes of this bolt in one line across it. Each needs 1.25
/// diameters to a rolled edge, 2.5 to the next, and 1 to clear a web or the other leg.
fn has_room(shape: &Shape, count: u8, d_f: f64, k_t: f64) -> bool {
    let pitches = 2.5 * f64::from(count - 1);
    let takes_a_pair = |b: f64, tw: f64| (b - tw) / 2.0 >= room_for_bolt(d_f);
    match (*shape, count) {
        (Shape::Angle { d, b, t, .. }, 1 | 2) => {
            (if k_t <= BY_SHORT_LEG { b } else { d }) - t >= room_for_bolt(d_f) + pitches * d_f
        }
        (Shape::Bar(Bar::Flat { d, .. }), 1 | 2) => d >= (2.5 + pitches) * d_f,
        (Shape::Channel(s), 1 | 2) => s.d - 2.0 * s.tf >= (2.0 + pitches) * d_f,
        (Shape::Tee(s), 2) | (Shape::RolledI(s), 4) => takes_a_pair(s.b, s.tw),
        (Shape::WeldedI(g), 4) => takes_a_pair(g.top.b.min(g.bottom.b), g.tw),
        _ => false,
    }
}

/// φN_t with `count` standard holes: in an angle's connected leg, a flat, a channel's web, a
/// tee's flange, or both flanges of an I. `None` where they have no room.
pub fn with_holes<N: Number>(
    member: &Member<N>,
    count: u8,
    bolt: BoltSize,
    k_t: N,
) -> Option<Lesser<N>> {
    let (Member { sizes, steel, .. }, shape) = (member, &member.section.shape);
    let t = match shape {
        Shape::Channel(_) => sizes.t_w,
        Shape::WeldedI(g) if !g.has_equal_flanges() => (sizes.t_f + sizes.t_f2) / 2.0,
        _ if member.section.family.is_flanged() => sizes.t_f,
        _ => sizes.t,
    };
    let n_h = N::given("n_h", Ratio, count.into(), "number of holes");
    let d_h = N::given("d_h", Mm, bolt.hole(), format_args!("hole for an {bolt} bolt"));
    let a_n = step("7.2", "A_n", Mm2, sizes.a_g - n_h * d_h * t);
    (has_room(shape, count, bolt.d_f, k_t.value()) && a_n.value() > 0.0)
        .then(|| capacity(sizes.a_g, a_n, k_t, steel.fy, steel.fu))
}
