//! Inputs that are missing, or that do not go together. A design with any has no verdict.

use super::choices::{Choice, Loading};
use super::inputs::Design;
use super::lengths::Diagram;
use crate::expression::Number;

#[derive(Clone, Copy, Debug)]
pub struct Conflict {
    /// For one who fills in a form, as markup.
    pub words: &'static str,
    /// For one who gives options.
    pub flags: &'static str,
}

/// Each conflict that the design may have, and whether it does.
pub fn conflicts<N: Number>(d: &Design<N>) -> Vec<(Conflict, N::Truth)> {
    let (diagram, mut found) = (Diagram::of(d), Vec::new());
    let mut refuse = |truth: N::Truth, words, flags| {
        if N::may_hold(truth) {
            found.push((Conflict { words, flags }, truth));
        }
    };
    of_lengths(d, &diagram, &mut refuse);
    of_segment(d, &diagram, &mut refuse);
    of_connections(d, &mut refuse);
    found
}

fn of_lengths<N: Number>(
    d: &Design<N>,
    diagram: &Diagram<N>,
    refuse: &mut impl FnMut(N::Truth, &'static str, &'static str),
) {
    let has_l_e = d.has_l_e | diagram.has_segment;
    let has_columns = has_l_e | (d.has_l_ex & d.has_l_ey);
    refuse(
        d.moment.above(0.0) & !has_l_e,
        "A moment needs an effective length, or a segment.",
        "--moment needs an effective length: give --le, in metres, or --segment; or \
         --full-restraint if the member cannot buckle",
    );
    refuse(
        d.moment_y.above(0.0) & !has_columns,
        "A moment about y needs an effective length.",
        "--moment-y needs an effective length: give --le, in metres; or --full-restraint if the \
         member cannot buckle",
    );
    refuse(
        d.compression.above(0.0) & !has_columns,
        "A compression needs an effective length about each axis.",
        "--compression needs an effective length about each axis: give --le, or both --lex and \
         --ley, in metres; or --full-restraint if the member cannot buckle",
    );
    refuse(
        d.service_load.above(0.0) & d.along_leg.above(0.0) & !has_l_e,
        "An angle sags more unless it is held sideways: give an effective length, or 0.",
        "an angle sags more unless it is held sideways: give --le, or --full-restraint",
    );
    refuse(
        d.service_load.above(0.0) & !d.span.above(0.0),
        "A service load needs its span.",
        "a service load needs --span, in metres",
    );
    refuse(
        d.reaction.above(0.0) & !d.has_b_s,
        "A bearing force needs its stiff bearing length.",
        "--reaction needs --bearing-length, in mm",
    );
}

fn of_segment<N: Number>(
    d: &Design<N>,
    diagram: &Diagram<N>,
    refuse: &mut impl FnMut(N::Truth, &'static str, &'static str),
) {
    let (has_segment, has_loading) = (diagram.has_segment, d.loading.above(0.0));
    let of_cantilever = Loading::any(d.loading, Loading::is_cantilever);
    let end_moments = Loading::EndMoments.is(d.loading);
    refuse(
        has_segment & d.has_l_e,
        "Give l_e or a segment, not both.",
        "--segment cannot be used with --le or --full-restraint: the segment sets l_e",
    );
    refuse(
        has_segment & d.ends.equals(0.0),
        "A segment needs its end restraints.",
        "--segment needs --ends, such as FF, or FU for a cantilever",
    );
    refuse(
        has_loading & d.has_quarter_points,
        "Give a loading case or the quarter-point moments, not both.",
        "--loading cannot be used with --quarter-moments",
    );
    refuse(
        of_cantilever & !has_segment,
        "A cantilever needs its segment: the ends say whether its tip is free.",
        "a cantilever needs --segment and --ends, which say whether its tip is free",
    );
    refuse(
        diagram.free_end & !of_cantilever & (has_loading | d.has_quarter_points | !d.has_alpha_m),
        "With a free end, choose one of the cantilever loadings.",
        "with a free end, give --loading cantilever-moment, cantilever-tip-load, \
         cantilever-uniform or cantilever-mixed; quarter-point moments do not apply",
    );
    refuse(
        Loading::any(d.loading, |loading| loading.ratio().is_some())
            & !d.has_loading_ratio
            & !(end_moments & d.has_beta_m),
        "This loading needs its ratio.",
        "this --loading needs --loading-ratio",
    );
    refuse(
        has_loading & !end_moments & d.has_loading_ratio & d.loading_ratio.below(0.0),
        "The ratio of this loading runs from 0 to 1.",
        "the --loading-ratio of this --loading runs from 0 to 1",
    );
    let greatest = N::choose(d.m_greatest.equals(0.0), d.moment, d.m_greatest.abs());
    let largest = d.m_2.abs().max(d.m_3.abs()).max(d.m_4.abs());
    refuse(
        d.has_quarter_points & largest.above(greatest),
        "No moment at a quarter point can be larger than the greatest.",
        "none of --quarter-moments can be larger than --moment, the greatest in the segment",
    );
}

fn of_connections<N: Number>(
    d: &Design<N>,
    refuse: &mut impl FnMut(N::Truth, &'static str, &'static str),
) {
    let is_along_leg = d.along_leg.above(0.0);
    refuse(
        d.holes.above(0.0) & !d.hole_diameter.above(0.0),
        "Holes need their diameter.",
        "--holes needs --hole-diameter, in mm: 2 over the bolt up to M24, and 3 over above it",
    );
    refuse(
        !(d.flange_holes.equals(0.0) | d.flange_holes.equals(2.0) | d.flange_holes.equals(4.0)),
        "A flange has 2 or 4 holes.",
        "--flange-holes is 2 or 4",
    );
    refuse(
        d.opposite_sides & d.through_leg.equals(0.0),
        "Say by which leg the angle is connected to the chord.",
        "--opposite-sides needs --through-leg",
    );
    refuse(
        is_along_leg & (d.moment_y.above(0.0) | d.amplify),
        "An angle loaded along a leg takes one moment, with second-order effects included.",
        "--along-leg cannot be used with --moment-y or --amplify, which are about principal axes",
    );
}
