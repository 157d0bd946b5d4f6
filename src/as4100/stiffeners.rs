//! A pair of load-bearing stiffeners on a welded web (Clause 5.14).

use super::axis::Axis;
use super::bearing::{Bearing, Held, Position, web_factor};
use super::member::Member;
use crate::expression::{Lesser, Number, step};
use crate::notation::Unit::{KN, MPa, MillionMm4, Mm, Mm2};
use crate::section::Shape;

/// Cut from the corner of each stiffener of the tables, to clear the flange's weld.
pub const SNIPE: f64 = 20.0;

/// One plate on each side of the web.
#[derive(Clone, Copy, Debug)]
pub struct Pair<'a, N> {
    pub member: &'a Member<'a, N>,
    /// The outstand of each.
    pub b_es: N,
    pub t_s: N,
    pub f_ys: N,
}

impl<'a, N: Number> Pair<'a, N> {
    /// The widest that Clause 5.14.3 and the flanges allow, in steps of 5 mm and in the member's
    /// own grade. `None` for all but a welded I, and where there is no room or no such plate.
    pub fn widest(member: &'a Member<'a, N>, t_s: N) -> Option<Self> {
        let Shape::WeldedI(girder) = member.section.shape else { return None };
        let f_ys = member.grade.strengths(["f_ys", "f_us"], t_s)?[0];
        let s = &member.sizes;
        let b = if girder.bottom.b < girder.top.b { s.b_2 } else { s.b };
        let most = (15.0 * t_s / (f_ys / 250.0).sqrt()).min((b - s.t_w) / 2.0);
        let most = step("5.14.3", "b_max", Mm, most);
        let b_es = N::from((most.value() / 5.0).floor() * 5.0).in_view_of(most);
        let b_es = step("5.14.3", "b_es", Mm, b_es.case("b_max, rounded down to 5 mm"));
        (b_es.value() >= 2.0 * SNIPE).then_some(Self { member, b_es, t_s, f_ys })
    }

    /// Clause 5.14.1, with the web's own φR_by, and `snipe` cut from each plate at the flange.
    pub fn yielding(self, phi_rby: N, snipe: N) -> N {
        let a_s = step("5.14.1", "A_s", Mm2, 2.0 * (self.b_es - snipe) * self.t_s);
        step("5.14.1", "φR_sy", KN, phi_rby + N::PHI * a_s * self.f_ys)
    }

    /// Clause 5.14.2: the most web that acts with the pair, on each side of it.
    pub fn strip(self) -> N {
        let (t_w, f_yw) = (self.member.sizes.t_w, self.member.steel.fyw);
        step("5.14.2", "b_w", Mm, 17.5 * t_w / (f_yw / 250.0).sqrt())
    }

    /// Clause 5.14.2: as a strut with l_e = d_1, together with this length of web.
    pub fn buckling(self, web: N) -> N {
        let (Self { b_es, t_s, f_ys, .. }, s) = (self, &self.member.sizes);
        let f_y = step("5.14.2", "f_ym", MPa, f_ys.min(self.member.steel.fyw));
        let a = step("5.14.2", "A_sb", Mm2, 2.0 * b_es * t_s + web * s.t_w);
        let i = step("5.14.2", "I_sb", MillionMm4, t_s * (2.0 * b_es + s.t_w).cubed() / 12.0);
        let r = step("5.14.2", "r", Mm, (i / a).sqrt());
        let alpha_c = web_factor(s.d_1() / r * (f_y / 250.0).sqrt());
        step("5.14.2", "φR_sb", KN, N::PHI * alpha_c * a * f_y)
    }

    /// φR_s as the tables give it, by yield or else buckling: with no stiff bearing length, and at
    /// an end with no web beyond the pair.
    pub fn capacity(self, position: Position) -> Option<Lesser<N>> {
        let Member { sizes, steel, .. } = self.member;
        let web = Bearing::new(sizes, *steel, Axis::X, position, Held::Both)?;
        let phi_rby = web.capacity(N::given("b_s", Mm, 0.0, "stiff bearing length")).first;
        let yields = self.yielding(phi_rby, N::given("b_c", Mm, SNIPE, "cut to clear the weld"));
        let web = if position == Position::End { self.strip() } else { 2.0 * self.strip() };
        let limits = [(yields, "yield governs"), (self.buckling(web), "buckling governs")];
        Some(Lesser::step("5.14", "φR_s", KN, limits))
    }
}
