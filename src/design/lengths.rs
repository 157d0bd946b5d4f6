//! The effective lengths and α_m that a design states, or that follow from its segment.

use super::choices::{Choice, Ends, LoadHeight, Loading};
use super::inputs::Design;
use crate::as4100::restraint;
use crate::expression::{Number, only_if, step, when};
use crate::notation::Unit::M;

/// k_e of a column that is fixed at one end and free at the other (Figure 4.6.3.2).
const FREE_COLUMN: f64 = 2.2;

/// What a design says of its segment and its moment diagram, whatever the section.
#[derive(Clone, Copy, Debug)]
pub struct Diagram<N: Number> {
    pub has_segment: N::Truth,
    pub free_end: N::Truth,
    pub is_cantilever: N::Truth,
    pub both_ends_resist_twist: N::Truth,
    pub partial_ends: N,
    /// Something in the design shows a load between the ends.
    pub is_loaded_between: N::Truth,
    /// The segment carries end moments in the ratio `ratio`, and no load between them.
    pub end_moments_alone: N::Truth,
    /// That is not stated, but taken from the member's β_m.
    pub borrows_beta_m: N::Truth,
    pub ratio: N,
    /// Each side of the section is compressed somewhere.
    pub reverses: N::Truth,
}

impl<N: Number> Diagram<N> {
    pub fn of(d: &Design<N>) -> Self {
        let has_segment = d.segment_length.above(0.0);
        let ends = |test: fn(Ends) -> bool| has_segment & Ends::any(d.ends, test);
        let free_end = ends(|ends| ends.has('U'));
        let lowest = d.m_2.min(d.m_3).min(d.m_4);
        let highest = d.m_2.max(d.m_3).max(d.m_4);
        let is_loaded_between = d.service_load.above(0.0)
            | (d.reaction.above(0.0) & d.interior)
            | LoadHeight::Top.is(d.load_height)
            | Loading::any(d.loading, |loading| !loading.is_moments_alone());
        let is_stated = d.loading.above(0.0) | d.has_alpha_m | d.has_quarter_points;
        let could_be = !is_loaded_between & !free_end;
        let implied = d.has_beta_m & !is_stated & could_be;
        let has_own_ratio = d.has_loading_ratio & d.loading.above(0.0);
        let end_moments_alone = implied | (Loading::EndMoments.is(d.loading) & could_be);
        let ratio = N::choose(has_own_ratio, d.loading_ratio, d.beta_m);
        Self {
            has_segment,
            free_end,
            is_cantilever: free_end | Loading::any(d.loading, Loading::is_cantilever),
            both_ends_resist_twist: !ends(|ends| ends.has('L')) & !free_end,
            partial_ends: N::choose(
                Ends::PP.is(d.ends),
                2.0,
                N::choose(ends(|ends| ends.has('P')), 1.0, 0.0),
            ),
            is_loaded_between,
            end_moments_alone,
            borrows_beta_m: end_moments_alone & !has_own_ratio,
            ratio,
            reverses: (Loading::any(d.loading, Loading::reverses) & ratio.above(0.0))
                | (d.has_beta_m & d.beta_m.above(0.0))
                | (d.has_beta_my & d.beta_my.above(0.0))
                | (d.has_quarter_points & lowest.below(0.0) & highest.above(0.0)),
        }
    }

    pub fn alpha_m(&self, d: &Design<N>) -> N {
        let of = |loading: Loading| loading.alpha_m(self.ratio, self.free_end);
        let by_quarter_points = || {
            let greatest = N::choose(d.m_greatest.equals(0.0), d.moment, d.m_greatest);
            restraint::from_quarter_points(greatest, [d.m_2, d.m_3, d.m_4])
        };
        let unnamed = when(d.has_quarter_points, by_quarter_points, || {
            when(self.end_moments_alone, || of(Loading::EndMoments), || d.alpha_m)
        });
        let named = || {
            let each = Loading::ALL.into_iter().rev();
            each.fold(d.alpha_m, |rest, each| when(each.is(d.loading), || of(each), || rest))
        };
        when(d.loading.above(0.0), named, || unnamed)
    }

    /// A load whose height is not given is on the top flange, unless the loading has none.
    pub fn is_loaded_on_top(&self, d: &Design<N>) -> N::Truth {
        let has_no_load =
            self.end_moments_alone | Loading::any(d.loading, Loading::is_moments_alone);
        let by_default = d.load_height.equals(0.0) & !has_no_load;
        by_default | LoadHeight::any(d.load_height, |height| height != LoadHeight::ShearCentre)
    }

    /// l_ex, l_ey and l_ez. One that is not given is borrowed from l_e, or from the segment.
    pub fn column_lengths(&self, d: &Design<N>) -> [N; 3] {
        let as_column = |l: N| when(self.is_cantilever, || FREE_COLUMN * l, || l);
        let borrowed = when(self.has_segment, || as_column(d.segment_length), || d.l_e);
        let in_plane = || {
            let length = when(d.span.above(0.0), || borrowed.max(as_column(d.span)), || borrowed);
            step("6.3.2", "l_ex", M, length.case("not given"))
        };
        let l_ex = when(d.has_l_ex, || d.l_ex, in_plane);
        let l_ey =
            when(d.has_l_ey, || d.l_ey, || step("6.3.2", "l_ey", M, borrowed.case("not given")));
        let greater = || step("6.3.3", "l_ez", M, l_ex.max(l_ey).case("not given"));
        [l_ex, l_ey, when(d.has_l_ez, || d.l_ez, greater)]
    }
}

impl Design {
    /// l_e, l_ex, l_ey and l_ez, each where it is given or can be borrowed; and α_m.
    pub fn known_lengths(&self, distortion_length: f64) -> ([Option<f64>; 4], f64) {
        let diagram = Diagram::of(self);
        let Lengths { l_e, l_ex, l_ey, l_ez, alpha_m, .. } =
            Lengths::of(self, &diagram, distortion_length);
        let has_l_e = self.has_l_e || diagram.has_segment;
        let (has_l_ex, has_l_ey) = (has_l_e || self.has_l_ex, has_l_e || self.has_l_ey);
        let has_l_ez = self.has_l_ez || (has_l_ex && has_l_ey);
        let each = [(has_l_e, l_e), (has_l_ex, l_ex), (has_l_ey, l_ey), (has_l_ez, l_ez)];
        (each.map(|(is_known, length)| is_known.then_some(length)), alpha_m)
    }
}

/// In mm. The three factors are of a segment, and mean nothing without one.
#[derive(Clone, Copy, Debug)]
pub struct Lengths<N> {
    pub k_t: N,
    pub k_l: N,
    pub k_r: N,
    pub l_e: N,
    pub alpha_m: N,
    pub l_ex: N,
    pub l_ey: N,
    pub l_ez: N,
}

impl<N: Number> Lengths<N> {
    pub fn of(d: &Design<N>, diagram: &Diagram<N>, distortion_length: N) -> Self {
        let (has_segment, l) = (diagram.has_segment, d.segment_length);
        let k_t = only_if(has_segment, || {
            restraint::twist_factor(distortion_length, diagram.partial_ends, l)
        });
        let k_l = only_if(has_segment, || {
            let within = !LoadHeight::TopAtEnd.is(d.load_height);
            restraint::load_height_factor(diagram.is_loaded_on_top(d), within, diagram.free_end)
        });
        let k_r = only_if(has_segment, || {
            restraint::rotation_factor(d.rotation_held, diagram.both_ends_resist_twist)
        });
        let [l_ex, l_ey, l_ez] = diagram.column_lengths(d);
        // A moment about y alone may come with only the lengths of a column.
        let stated = || when(d.has_l_e, || d.l_e, || l_ex.max(l_ey));
        let l_e = when(has_segment, || step("5.6.3", "l_e", M, k_t * k_l * k_r * l), stated);
        Self { k_t, k_l, k_r, l_e, alpha_m: diagram.alpha_m(d), l_ex, l_ey, l_ez }
    }
}
