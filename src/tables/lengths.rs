//! The lengths that suit each family, where the job gives none.

use crate::job::{Job, Lengths, Millimetres};
use crate::section::Family::{self, *};

/// What a list of lengths in metres is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    Span,
    Cantilever,
    LateralBuckling,
    BucklingAboutX,
    BucklingAboutY,
    Twisting,
}

/// Each pair is a step, and the length that it runs up to from the last.
type Steps = &'static [(f64, f64)];

fn expand(steps: Steps) -> Vec<f64> {
    let (mut lengths, mut length) = (Vec::new(), 0.0);
    for &(step, up_to) in steps {
        while length < up_to {
            length += step;
            lengths.push(length);
        }
    }
    lengths
}

pub fn metres(job: &Job, family: Family, purpose: Use) -> Vec<f64> {
    let spans = job.spans.as_ref().filter(|_| matches!(purpose, Use::Span | Use::Cantilever));
    spans
        .or(job.lengths.as_ref())
        .map(Lengths::as_slice)
        .map_or_else(|| expand(usual(family, purpose)), Vec::from)
}

fn usual(family: Family, purpose: Use) -> Steps {
    const SHORT: Steps = &[(0.25, 3.0), (0.5, 5.0)];
    const SMALL: Steps = &[(0.5, 6.0), (1.0, 10.0)];
    const MEDIUM: Steps = &[(1.0, 12.0), (2.0, 16.0)];
    const BEAM: Steps = &[(1.0, 1.0), (0.5, 5.0), (1.0, 12.0), (2.0, 16.0)];
    const LONG: Steps = &[(1.0, 12.0), (2.0, 22.0)];
    const TUBE: Steps = &[(0.25, 2.0), (0.5, 4.0), (1.0, 8.0), (2.0, 12.0)];
    match (purpose, family) {
        (_, RB | SB | FL) => SHORT,
        (Use::Twisting, PFC) => SMALL,
        (Use::Twisting, _) => usual(family, Use::BucklingAboutY),
        (Use::Cantilever, UB | UC | WB | WC | PG) => &[(0.5, 4.0), (1.0, 8.0)],
        (Use::Cantilever, _) => &[(0.25, 2.0), (0.5, 4.0)],
        (Use::BucklingAboutX, UB | WB | WC | PG) => &[(2.0, 12.0), (3.0, 36.0)],
        (Use::BucklingAboutX, UC) => &[(2.0, 26.0)],
        (Use::BucklingAboutX, CT) => &[(0.5, 7.0)],
        (Use::BucklingAboutX | Use::BucklingAboutY, CHS | RHS | SHS) => TUBE,
        (Use::BucklingAboutX, TFB) | (Use::BucklingAboutY, UC | CT) => &[(1.0, 14.0)],
        (Use::BucklingAboutY, UB | WB | PG | BT) => BEAM,
        (Use::BucklingAboutY, PFC | EA | UA) => SHORT,
        (Use::BucklingAboutY, TFB) => &[(0.25, 3.5)],
        (Use::LateralBuckling, UB | PFC) => BEAM,
        (Use::LateralBuckling, UC) => &[(1.0, 3.0), (0.5, 5.0), (1.0, 10.0), (2.0, 22.0)],
        (Use::LateralBuckling, RHS) => &[(1.0, 8.0), (2.0, 20.0)],
        (Use::Span, CHS | RHS | SHS) => &[(0.5, 5.0), (1.0, 12.0)],
        (_, WB | WC | PG) => LONG,
        (_, UB | UC | PFC | BT) => MEDIUM,
        (_, TFB | CT | EA | UA | CHS | SHS) => SMALL,
    }
}

/// Stiff bearing lengths, in mm.
pub fn bearing(job: &Job, family: Family) -> Vec<f64> {
    let usual: Steps = match family {
        WB | WC | PG => &[(25.0, 100.0), (50.0, 400.0), (100.0, 600.0)],
        _ => &[(25.0, 200.0), (50.0, 400.0)],
    };
    in_mm(job.bearing_lengths.as_ref(), usual)
}

/// The spacings of a web's stiffeners, in mm.
pub fn stiffener_spacings(job: &Job) -> Vec<f64> {
    in_mm(job.stiffener_spacings.as_ref(), &[(250.0, 2000.0), (500.0, 4000.0), (1000.0, 6000.0)])
}

/// The eccentricities of the load on a fastener group, in mm.
pub fn eccentricities(job: &Job) -> Vec<f64> {
    in_mm(job.groups.eccentricities.as_ref(), &[(25.0, 200.0), (50.0, 400.0), (100.0, 800.0)])
}

fn in_mm(given: Option<&Millimetres>, usual: Steps) -> Vec<f64> {
    given.map_or_else(|| [vec![0.0], expand(usual)].concat(), |given| given.as_slice().into())
}
