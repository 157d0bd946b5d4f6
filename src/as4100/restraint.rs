//! A segment's effective length (Clause 5.6.3) and its moment modification factor (Clauses 5.6.1
//! and 5.6.2).

use super::lateral::MOST_ALPHA_M;
use super::sizes::Sizes;
use crate::expression::{Caveat, Number, Standing, step};
use crate::notation::Unit::{Mm, Ratio};
use crate::section::Shape;

static OFF_CENTRE: Caveat = Caveat::new(Standing::Unconfirmed, "α_m for one load off the middle");
static TIP_RESTRAINED: Caveat =
    Caveat::new(Standing::Secondary, "α_m of a cantilever whose tip is restrained");
static MIXED_LOADS: Caveat =
    Caveat::new(Standing::Unconfirmed, "α_m of a cantilever under mixed loads");

/// What each partially restrained end adds to k_t·l. `None` for a shape that Table 5.6.3(1) does
/// not cover.
pub fn distortion_length<N: Number>(s: &Sizes<N>) -> Option<N> {
    let (t_f, t_w, webs) = match s.section.shape {
        Shape::Rectangular { .. } => (s.t, s.t, 2.0),
        Shape::WeldedI(girder) if girder.bottom.t > girder.top.t => (s.t_f2, s.t_w, 1.0),
        _ => (s.t_f, s.t_w, 1.0),
    };
    Some(step("5.6.3", "l_t", Mm, s.web?.d1 * (t_f / (2.0 * t_w)).cubed() / webs))
}

/// k_t, from Table 5.6.3(1).
pub fn twist_factor<N: Number>(distortion_length: N, partial_ends: N, l: N) -> N {
    let partial = 1.0 + partial_ends * distortion_length / l;
    let none = N::from(1.0).case("no end is partially restrained");
    step("5.6.3", "k_t", Ratio, N::choose(partial_ends.above(0.0), partial, none))
}

/// k_l, from Table 5.6.3(2). `within` is for a load between the segment's ends.
pub fn load_height_factor<N: Number>(on_top: N::Truth, within: N::Truth, free_end: N::Truth) -> N {
    let factor = |value: f64, words| N::from(value).case(words);
    let restrained = N::choose(
        within,
        factor(1.4, "load on the top flange, within the segment"),
        factor(1.0, "load on the top flange, at a restrained end"),
    );
    let top =
        N::choose(free_end, factor(2.0, "load on the top flange of a cantilever"), restrained);
    step(
        "5.6.3",
        "k_l",
        Ratio,
        N::choose(on_top, top, factor(1.0, "no load above the shear centre")),
    )
}

/// k_r, from Table 5.6.3(3), where `held` ends cannot rotate in plan.
pub fn rotation_factor<N: Number>(held: N, both_ends_resist_twist: N::Truth) -> N {
    let none = N::from(1.0).case("an end is free to twist");
    step("5.6.3", "k_r", Ratio, N::choose(both_ends_resist_twist, 1.0 - 0.15 * held, none))
}

/// Clause 5.6.1.1: α_m from the greatest moment, and those at the quarter points and the middle.
pub fn from_quarter_points<N: Number>(m_m: N, [m_2, m_3, m_4]: [N; 3]) -> N {
    let squares = m_2.squared() + m_3.squared() + m_4.squared();
    let alpha_m = (1.7 * m_m.abs() / squares.sqrt()).min(MOST_ALPHA_M);
    step("5.6.1.1", "α_m", Ratio, N::choose(squares.above(0.0), alpha_m, MOST_ALPHA_M))
}

/// The moment diagrams of Tables 5.6.1 and 5.6.2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loading {
    EndMoments,
    Uniform,
    CentralLoad,
    TwoLoads,
    OneLoad,
    UniformOneEnd,
    UniformTwoEnds,
    CentralOneEnd,
    CentralTwoEnds,
    CantileverMoment,
    CantileverTipLoad,
    CantileverUniform,
    CantileverMixed,
}

impl Loading {
    pub const ALL: [Self; 13] = {
        use Loading::*;
        [
            EndMoments,
            Uniform,
            CentralLoad,
            TwoLoads,
            OneLoad,
            UniformOneEnd,
            UniformTwoEnds,
            CentralOneEnd,
            CentralTwoEnds,
            CantileverMoment,
            CantileverTipLoad,
            CantileverUniform,
            CantileverMixed,
        ]
    };

    const fn facts(self) -> (&'static str, &'static str, Option<&'static str>) {
        const FIXITY: Option<&str> = Some("the end moment over the fully fixed one");
        match self {
            Self::EndMoments => (
                "end-moments",
                "End moments alone",
                Some("the smaller over the larger, positive in reverse curvature"),
            ),
            Self::Uniform => ("uniform", "Uniform load", None),
            Self::CentralLoad => ("central-load", "Central load", None),
            Self::TwoLoads => {
                ("two-loads", "Two equal loads", Some("the distance between them over the length"))
            }
            Self::OneLoad => {
                ("one-load", "One load", Some("its distance from the middle over half the length"))
            }
            Self::UniformOneEnd => ("uniform-one-end", "Uniform load, one end moment", FIXITY),
            Self::UniformTwoEnds => ("uniform-two-ends", "Uniform load, two end moments", FIXITY),
            Self::CentralOneEnd => ("central-one-end", "Central load, one end moment", FIXITY),
            Self::CentralTwoEnds => ("central-two-ends", "Central load, two end moments", FIXITY),
            Self::CantileverMoment => ("cantilever-moment", "Cantilever, end moment", None),
            Self::CantileverTipLoad => ("cantilever-tip-load", "Cantilever, tip load", None),
            Self::CantileverUniform => ("cantilever-uniform", "Cantilever, uniform load", None),
            Self::CantileverMixed => (
                "cantilever-mixed",
                "Cantilever, tip and uniform loads",
                Some("the tip load's share of the root moment"),
            ),
        }
    }

    /// As an option spells it.
    pub const fn name(self) -> &'static str {
        self.facts().0
    }

    pub const fn words(self) -> &'static str {
        self.facts().1
    }

    /// What its ratio is, if it has one. That runs to 1, from −1 for end moments and else from 0.
    pub const fn ratio(self) -> Option<&'static str> {
        self.facts().2
    }

    pub fn is_cantilever(self) -> bool {
        use Loading::*;
        matches!(self, CantileverMoment | CantileverTipLoad | CantileverUniform | CantileverMixed)
    }

    pub fn is_moments_alone(self) -> bool {
        matches!(self, Self::EndMoments | Self::CantileverMoment)
    }

    /// Whether a ratio above zero compresses each side of the section somewhere.
    pub fn reverses(self) -> bool {
        use Loading::*;
        matches!(self, EndMoments | UniformOneEnd | UniformTwoEnds | CentralOneEnd | CentralTwoEnds)
    }

    /// Only a cantilever may have a `free_end`.
    pub fn alpha_m<N: Number>(self, ratio: N, free_end: N::Truth) -> N {
        let cantilever = |free: f64, restrained: f64| {
            let restrained = N::from(restrained).resting_on(&TIP_RESTRAINED);
            N::choose(free_end, free, restrained)
        };
        let (tip_load, uniform) = (|| cantilever(1.25, 1.75), || cantilever(2.25, 2.5));
        let alpha_m = match self {
            Self::EndMoments => (1.75 + 1.05 * ratio + 0.3 * ratio.squared()).min(MOST_ALPHA_M),
            Self::Uniform => N::from(1.13),
            Self::CentralLoad => N::from(1.35),
            Self::TwoLoads => 1.0 + 0.35 * (1.0 - ratio).squared(),
            Self::OneLoad => (1.35 + 0.4 * ratio.squared()).resting_on(&OFF_CENTRE),
            Self::UniformOneEnd => {
                N::choose(ratio.at_most(0.7), 1.13 + 0.1 * ratio, 3.5 * ratio - 1.25)
            }
            Self::UniformTwoEnds => {
                N::choose(ratio.at_most(0.75), 1.13 + 0.12 * ratio, 4.8 * ratio - 2.38)
            }
            Self::CentralOneEnd => {
                N::choose(ratio.below(0.9), 1.35 + 0.15 * ratio, 3.0 * ratio - 1.2)
            }
            Self::CentralTwoEnds => 1.35 + 0.36 * ratio,
            Self::CantileverMoment => cantilever(0.25, 1.0),
            Self::CantileverTipLoad => tip_load(),
            Self::CantileverUniform => uniform(),
            Self::CantileverMixed => {
                (1.0 / (ratio / tip_load() + (1.0 - ratio) / uniform())).resting_on(&MIXED_LOADS)
            }
        };
        let clause = if self.is_cantilever() { "5.6.2" } else { "5.6.1.1" };
        step(clause, "α_m", Ratio, alpha_m.case(self.words()))
    }
}
