//! One section under one design, with the capacities that its checks share.

use super::capacities::angle::Angle;
use super::capacities::axial::{Columns, Tie};
use super::capacities::bending::{ANY_WAYS, Flexure, Ways};
use super::capacities::combined::{Moments, Reduced};
use super::inputs::Design;
use super::lengths::{Diagram, Lengths};
use super::section_data::SectionData;
use crate::expression::Number;

/// A part is `None` where no action calls for it. Where the actions are a spreadsheet's inputs,
/// every part is there.
pub struct Case<'a, N: Number = f64> {
    pub section: &'a SectionData<N>,
    pub design: &'a Design<N>,
    pub diagram: Diagram<N>,
    pub lengths: Lengths<N>,
    pub moments: Moments<N>,
    pub bending: Flexure<N>,
    pub angle: Option<Angle<N>>,
    pub columns: Option<Columns<N>>,
    pub tie: Option<Tie<N>>,
    pub in_compression: Option<Reduced<N>>,
    pub in_tension: Option<Reduced<N>>,
}

impl<'a, N: Number> Case<'a, N> {
    pub fn new(section: &'a SectionData<N>, design: &'a Design<N>) -> Self {
        Self::with_ways(section, design, ANY_WAYS)
    }

    /// `ways` only name the steps of the working.
    pub fn with_ways(s: &'a SectionData<N>, d: &'a Design<N>, ways: Ways) -> Self {
        let diagram = Diagram::of(d);
        let lengths = Lengths::of(d, &diagram, s.distortion_length);
        let moments = Moments::of(s, d, &diagram, &lengths);
        let bending = Flexure::of(s, d, &diagram, &lengths, ways);
        let columns = N::may_hold(d.compression.above(0.0)).then(|| Columns::of(s, d, &lengths));
        let tie = N::may_hold(d.tension.above(0.0)).then(|| Tie::of(s, d));
        let names_a_leg = N::may_hold(d.through_leg.above(0.0) | d.along_leg.above(0.0));
        let is_bent = N::may_hold(moments.has_x | moments.has_y);
        let compressed =
            |columns| Reduced::by_compression((s, d), (&diagram, &lengths), &bending, columns);
        let stretched = |tie| Reduced::by_tension(s, d, &bending, tie);
        Self {
            section: s,
            design: d,
            angle: names_a_leg.then(|| Angle::of((s, d), (&diagram, &lengths), &bending)),
            in_compression: columns.as_ref().filter(|_| is_bent).map(compressed),
            in_tension: tie.as_ref().filter(|_| is_bent).map(stretched),
            diagram,
            lengths,
            moments,
            bending,
            columns,
            tie,
        }
    }
}
