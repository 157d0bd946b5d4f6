//! The lightest members that pass a design.

use super::assessment::{Assessment, Candidate};
use super::inputs::Design;
use crate::as4100::Member;

#[derive(Default)]
pub struct Ranking<'a> {
    /// Lightest first.
    pub passing: Vec<Assessment<'a>>,
    /// The least utilised of those that fail.
    pub nearest: Option<Assessment<'a>>,
    /// Those with a check that the method cannot make.
    pub not_covered: Vec<Assessment<'a>>,
    pub too_deep: usize,
}

/// Lightest first, by nominal mass. Equals keep their order, so a section's grades stay together.
pub fn by_mass<'a>(members: &'a [Member<'a>]) -> Vec<&'a Member<'a>> {
    let mut sorted: Vec<(f64, &Member)> = members.iter().map(|m| (m.section.mass(), m)).collect();
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
    sorted.into_iter().map(|(_, member)| member).collect()
}

pub fn rank<'a>(members: &'a [Member<'a>], design: &Design, max_depth: Option<f64>) -> Ranking<'a> {
    let mut ranking = Ranking::default();
    for member in by_mass(members) {
        if max_depth.is_some_and(|most| member.section.shape.depth() > most) {
            ranking.too_deep += 1;
            continue;
        }
        let found = Candidate::new(member).assess(design);
        if found.passes() {
            ranking.passing.push(found);
        } else if found.utilisation().is_none() {
            ranking.not_covered.push(found);
        } else if ranking.nearest.as_ref().is_none_or(|n| found.utilisation() < n.utilisation()) {
            ranking.nearest = Some(found);
        }
    }
    ranking
}
