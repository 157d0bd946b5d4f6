//! A welded web with transverse stiffeners (Clauses 5.10.4, 5.11.5.2 and 5.15).

use super::member::{MOST_SLENDER_STIFFENED, Member};
use super::shear::{Shear, Welded};
use crate::expression::Standing::{Secondary, Unconfirmed};
use crate::expression::{Caveat, Number, step};
use crate::notation::Unit::{KN, MillionMm4, Mm, Mm2, Ratio};

static TENSION_FIELD: Caveat = Caveat::new(Secondary, "the printed value that confirms α_d");
static FLANGE_RESTRAINT: Caveat = Caveat::new(Unconfirmed, "the flange restraint factor α_f");
static INTERMEDIATE: Caveat =
    Caveat::new(Unconfirmed, "the least size of an intermediate stiffener");

/// Beyond this spacing over its depth, a web counts as unstiffened.
const LONGEST_PANEL: f64 = 3.0;

/// What the shear capacity of a stiffened web depends on, but for the spacing `s`.
#[derive(Clone, Copy, Debug)]
pub struct Panel<N: Number = f64> {
    pub t_w: N,
    pub f_yw: N,
    pub needs_stiffeners: N::Truth,
    pub welded: Welded<N>,
}

impl<N: Number> Panel<N> {
    /// `None` for all but a welded I.
    pub fn of(member: &Member<N>) -> Option<Self> {
        let welded = Welded::of(&member.sizes, member.steel)?;
        let (t_w, f_yw) = (member.sizes.t_w, member.steel.fyw);
        Some(Self { t_w, f_yw, needs_stiffeners: member.needs_stiffeners().into(), welded })
    }

    pub fn slenderness(self) -> N {
        step("5.11.5", "λ_w", Ratio, self.welded.d_1 / self.t_w * (self.f_yw / 250.0).sqrt())
    }

    fn aspect(self, s: N) -> N {
        step("5.11.5.2", "a", Ratio, s / self.welded.d_1)
    }

    /// Whether the standard allows this web at this spacing.
    pub fn allows(self, s: N) -> N::Truth {
        !self.needs_stiffeners | is_stiff_enough(self.slenderness(), self.aspect(s))
    }

    /// With α_d = α_f = 1. It has no meaning at a spacing that the web does not allow.
    pub fn shear(self, s: N) -> Shear<N> {
        let v_w = step("5.11.4", "V_w", KN, 0.6 * self.f_yw * self.welded.d_1 * self.t_w);
        let alpha_v = buckling_factor(self.slenderness(), self.aspect(s));
        self.welded.shear(step("5.11.5.2", "V_b", KN, alpha_v * v_w))
    }

    /// Clause 5.15.5: the least I of an intermediate stiffener, about the web's centre line.
    pub fn least_stiffness(self, s: N) -> N {
        let (d_1, t_w) = (self.welded.d_1, self.t_w);
        let (close, wide) =
            (0.75 * d_1 * t_w.cubed(), 1.5 * d_1.cubed() * t_w.cubed() / s.squared());
        // The two meet at s = √2·d_1. Wider spacings need less, and closer ones no more.
        step("5.15.5", "I_s", MillionMm4, close.min(wide)).resting_on(&INTERMEDIATE)
    }

    /// Clause 5.15.3: the least area of a pair of intermediate stiffeners, where V* = φV_u.
    pub fn least_area(self, s: N) -> N {
        let a = self.aspect(s);
        let alpha_v = buckling_factor(self.slenderness(), a);
        let shape = a - a.squared() / (1.0 + a.squared()).sqrt();
        let a_s = 0.5 * self.welded.d_1 * self.t_w * (1.0 - alpha_v) * shape;
        step("5.15.3", "A_s", Mm2, a_s).resting_on(&INTERMEDIATE)
    }

    /// Whether stiffeners so far apart count at all.
    pub fn is_stiffened(self, s: N) -> N::Truth {
        self.aspect(s).at_most(LONGEST_PANEL)
    }
}

/// Clause 5.10.4: the greatest λ_w of a web whose panels are `a` times as long as they are deep.
pub fn most_slender<N: Number>(a: N) -> N {
    N::choose(a.at_least(1.0), 200.0, N::choose(a.above(0.74), 200.0 / a, MOST_SLENDER_STIFFENED))
}

pub fn is_stiff_enough<N: Number>(lambda_w: N, a: N) -> N::Truth {
    a.at_most(LONGEST_PANEL) & lambda_w.at_most(most_slender(a))
}

/// α_v
pub fn buckling_factor<N: Number>(lambda_w: N, a: N) -> N {
    let gain = N::choose(a.at_least(1.0), 1.0 + 0.75 / a.squared(), 0.75 + 1.0 / a.squared());
    let plain = (82.0 / lambda_w).squared();
    let buckles = N::choose(a.above(LONGEST_PANEL), plain.case("unstiffened"), plain * gain);
    step("5.11.5.2", "α_v", Ratio, N::from(1.0).case("the web yields").min(buckles))
}

/// α_v·α_d, of a panel that can form a tension field.
pub fn with_tension_field<N: Number>(lambda_w: N, a: N) -> N {
    let alpha_v = buckling_factor(lambda_w, a);
    let alpha_d = 1.0 + (1.0 - alpha_v) / (1.15 * alpha_v * (1.0 + a.squared()).sqrt());
    let alpha_d = step("5.11.5.2", "α_d", Ratio, alpha_d).resting_on(&TENSION_FIELD);
    step("5.11.5.2", "α_vd", Ratio, (alpha_v * alpha_d).min(1.0))
}

/// α_f, of a welded I with equal flanges.
pub fn flange_restraint<N: Number>(member: &Member<N>) -> Option<N> {
    let (s, panel) = (&member.sizes, Panel::of(member)?);
    let b_fo = (s.b / 2.0).min(12.0 * s.t_f / (member.steel.fyf / 250.0).sqrt());
    let b_fo = step("5.11.5.2", "b_fo", Mm, b_fo);
    let stiffness = 40.0 * b_fo * s.t_f.squared() / (panel.welded.d_1.squared() * s.t_w);
    let alpha_f = step("5.11.5.2", "α_f", Ratio, 1.6 - 0.6 / (1.0 + stiffness).sqrt());
    s.section.shape.is_doubly_symmetric().then(|| alpha_f.resting_on(&FLANGE_RESTRAINT))
}
