//! Every check that a design calls for, and the lightest members that pass them.

mod caution;

pub use caution::Caution;

use crate::as4100::Member;
use crate::as4100::bearing::Position;
use crate::as4100::utilisation::{Actions, Check, Segment, governing, passes};
use crate::design::{self, SectionData};

/// In kN or kNm. An action beyond this is a slip of units.
pub const MOST_ACTION: f64 = 1e6;

/// What a member must carry, and how it is restrained. In N and mm.
#[derive(Clone, Copy, Debug)]
pub struct Design {
    pub actions: Actions,
    pub segment: Segment,
    pub reaction: Option<Reaction>,
    pub service: Option<Service>,
}

/// A force on the web, over a stiff bearing length.
#[derive(Clone, Copy, Debug)]
pub struct Reaction {
    pub force: f64,
    pub b_s: f64,
    pub position: Position,
}

/// A total uniform service load on a simple span, which may deflect by the span over `limit`.
#[derive(Clone, Copy, Debug)]
pub struct Service {
    pub load: f64,
    pub span: f64,
    pub limit: f64,
}

impl Design {
    pub fn assess<'a>(&self, member: &'a Member<'a>) -> Assessment<'a> {
        let Actions { moment_x: moment, moment_y, shear, compression, tension } = self.actions;
        let Segment { l_e, l_ex, l_ey, alpha_m } = self.segment;
        let mut design = design::Design {
            moment,
            moment_y,
            shear,
            compression,
            tension,
            l_e,
            l_ex,
            l_ey,
            alpha_m,
            ..design::Design::blank()
        };
        if let Some(Reaction { force, b_s, position }) = self.reaction {
            (design.reaction, design.b_s, design.interior) =
                (force, b_s, position == Position::Interior);
        }
        if let Some(Service { load, span, limit }) = self.service {
            (design.service_load, design.span, design.deflection_limit) = (load, span, limit);
        }
        let plain = |check: design::Check| Check {
            name: check.name,
            clause: check.clause,
            utilisation: check.covered.then_some(check.utilisation),
        };
        let checks =
            design::checks(&SectionData::of(member), &design).into_iter().map(plain).collect();
        Assessment { member, checks }
    }
}

pub struct Assessment<'a> {
    pub member: &'a Member<'a>,
    /// Empty if the design has no actions.
    pub checks: Vec<Check>,
}

impl Assessment<'_> {
    pub fn governing(&self) -> Option<&Check> {
        governing(&self.checks)
    }

    /// `None` if nothing was checked, or a check is not covered.
    pub fn utilisation(&self) -> Option<f64> {
        self.governing()?.utilisation
    }

    pub fn passes(&self) -> bool {
        !self.checks.is_empty() && passes(&self.checks)
    }
}

#[derive(Default)]
pub struct Ranking<'a> {
    /// Lightest first.
    pub passing: Vec<Assessment<'a>>,
    /// The least utilised of those that fail.
    pub nearest: Option<Assessment<'a>>,
    /// How many have a check that the method cannot make for their shape.
    pub not_covered: usize,
    pub too_deep: usize,
}

/// Lightest first. Equals keep their order, so the grades of a section stay together.
pub fn by_mass<'a>(members: &'a [Member<'a>]) -> Vec<&'a Member<'a>> {
    let mut sorted: Vec<&Member> = members.iter().collect();
    sorted.sort_by(|a, b| a.section.mass().total_cmp(&b.section.mass()));
    sorted
}

pub fn rank<'a>(members: &'a [Member<'a>], design: &Design, max_depth: Option<f64>) -> Ranking<'a> {
    let mut ranking = Ranking::default();
    for member in by_mass(members) {
        if max_depth.is_some_and(|most| member.section.shape.depth() > most) {
            ranking.too_deep += 1;
            continue;
        }
        let found = design.assess(member);
        if found.passes() {
            ranking.passing.push(found);
        } else if found.utilisation().is_none() {
            ranking.not_covered += 1;
        } else if ranking.nearest.as_ref().is_none_or(|n| found.utilisation() < n.utilisation()) {
            ranking.nearest = Some(found);
        }
    }
    ranking
}
