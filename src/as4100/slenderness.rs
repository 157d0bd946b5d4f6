//! The plate elements that each way of bending compresses, with their limits (Table 5.2).

use super::axis::Way;
use super::material::Steel;
use super::sizes::Sizes;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, Standing::Unsettled, step};
use crate::notation::Unit::{Mm, Ratio};
use crate::section::{Family, Shape};

static UNEQUAL_WEB: Caveat =
    Caveat::new(Unconfirmed, "the web's slenderness in a girder with unequal flanges");
static SLENDER_WEB: Caveat =
    Caveat::new(Unsettled, "Z_e with a slender web is taken as Z·115/λ_w; some square that ratio");

/// How Clause 5.2.5 reduces the modulus when an element is slender.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reduction {
    Linear,
    /// An outstand with its greatest compression at the free edge.
    Squared,
    /// A tube's flange.
    EffectiveWidth,
    Circular,
}

#[derive(Clone, Copy, Debug)]
pub struct Element<N> {
    pub name: &'static str,
    pub lambda: N,
    pub lambda_p: f64,
    pub lambda_y: f64,
    pub reduction: Reduction,
}

impl<N: Number> Element<N> {
    pub fn is_slender(&self) -> bool {
        self.lambda.value() > self.lambda_y
    }

    pub fn is_tube_wall(&self) -> bool {
        self.reduction == Reduction::EffectiveWidth
    }
}

/// A kind of element: its name, symbol, λ_p, λ_y and reduction.
struct Kind(&'static str, &'static str, f64, f64, Reduction);

const ROLLED_FLANGE: Kind = Kind("flange", "λ_f", 9.0, 16.0, Reduction::Linear);
const WELDED_FLANGE: Kind = Kind("flange", "λ_f", 8.0, 14.0, Reduction::Linear);
const ROLLED_TOES: Kind = Kind("flange", "λ_f", 9.0, 25.0, Reduction::Squared);
const WELDED_TOES: Kind = Kind("flange", "λ_f", 8.0, 22.0, Reduction::Squared);
const TUBE_FLANGE: Kind = Kind("flange", "λ_f", 30.0, 40.0, Reduction::EffectiveWidth);
const BENT_WEB: Kind = Kind("web", "λ_w", 82.0, 115.0, Reduction::Linear);
const COMPRESSED_WEB: Kind = Kind("web", "λ_w", 30.0, 45.0, Reduction::Linear);
const STEM: Kind = Kind("stem", "λ_w", 9.0, 25.0, Reduction::Squared);
const LEG_TOE: Kind = Kind("leg", "λ_e", 9.0, 25.0, Reduction::Squared);
const SHORT_LEG: Kind = Kind("short leg", "λ_e", 9.0, 16.0, Reduction::Linear);
const ROUND_WALL: Kind = Kind("wall", "λ_e", 50.0, 120.0, Reduction::Circular);

impl Kind {
    fn at<N: Number>(self, lambda: N) -> Element<N> {
        let Self(name, symbol, lambda_p, lambda_y, reduction) = self;
        let limits = format_args!("{name}: plasticity limit {lambda_p}, yield limit {lambda_y}");
        let lambda = step("5.2.2", symbol, Ratio, lambda.case(limits));
        Element { name, lambda, lambda_p, lambda_y, reduction }
    }
}

/// Clause 5.2.2. Empty where only an angle's heel is compressed.
pub fn elements<N: Number>(sizes: &Sizes<N>, steel: Steel<N>, way: Way) -> Vec<Element<N>> {
    let (&Sizes { d, b, t_f, t_w, t, b_2, t_f2, .. }, k) = (sizes, steel.k);
    let outstand = |b: N, t_f: N| (b - t_w) / (2.0 * t_f) * k;
    let bent = |ratio| bent_web(sizes, steel, ratio);
    let (top, web) = (outstand(b, t_f), sizes.d_1() / t_w * k);
    match sizes.section.shape {
        Shape::RolledI(_) | Shape::TaperI { .. } | Shape::Tee(_) => match way {
            Way::X => vec![ROLLED_FLANGE.at(top), bent(sizes.d_1() / t_w)],
            Way::Flange => vec![ROLLED_FLANGE.at(top)],
            Way::Stem => vec![STEM.at(web)],
            _ => vec![ROLLED_TOES.at(top)],
        },
        Shape::WeldedI(girder) => {
            let (bottom, is_equal) = (outstand(b_2, t_f2), girder.has_equal_flanges());
            match way {
                Way::Y => vec![WELDED_TOES.at(if is_equal { top } else { top.max(bottom) })],
                Way::X => vec![WELDED_FLANGE.at(top), bent(sizes.d_1() / t_w)],
                _ => vec![
                    WELDED_FLANGE.at(if way == Way::Bottom { bottom } else { top }),
                    bent(unequal_web(sizes, k, way) / t_w),
                ],
            }
        }
        Shape::Channel(_) => match way {
            Way::Left => vec![COMPRESSED_WEB.at(web)],
            Way::Right => vec![ROLLED_TOES.at((b - t_w) / t_f * k)],
            _ => vec![ROLLED_FLANGE.at((b - t_w) / t_f * k), bent(sizes.d_1() / t_w)],
        },
        Shape::Angle { .. } => match way {
            Way::D => Vec::new(),
            Way::C if b.value() < d.value() => vec![SHORT_LEG.at((b - t) / t * k)],
            _ => vec![LEG_TOE.at((d - t) / t * k)],
        },
        Shape::Bar(_) => Vec::new(),
        Shape::Circular { .. } => vec![ROUND_WALL.at(d / t * steel.fy / 250.0)],
        Shape::Rectangular { .. } => {
            let (d, b) = sizes.depth_and_width(way.axis());
            vec![TUBE_FLANGE.at((b - 2.0 * t) / t * k), bent((d - 2.0 * t) / t)]
        }
    }
}

/// A web in bending. In a user's girder, one that is slender is judged by its own yield stress.
fn bent_web<N: Number>(sizes: &Sizes<N>, steel: Steel<N>, depth_over_thickness: N) -> Element<N> {
    let lambda = depth_over_thickness * steel.k;
    let slender = match sizes.section.family {
        Family::PG => depth_over_thickness * (steel.fyw / 250.0).sqrt(),
        _ => lambda,
    };
    BENT_WEB.at(N::choose(lambda.above(BENT_WEB.3), slender.resting_on(&SLENDER_WEB), lambda))
}

/// The width of a symmetric web with as much in compression. The plastic depth bears only on
/// how far the section can yield, so it cannot make the web slender.
fn unequal_web<N: Number>(sizes: &Sizes<N>, k: N, way: Way) -> N {
    let (&Sizes { d, t_f, t_f2, t_w, y_c, .. }, d_1) = (sizes, sizes.d_1());
    let y_p = sizes.section.properties.x.plastic_depth;
    let y_p = N::given("y_p", Mm, y_p, "from the top to the plastic neutral axis");
    let compressed = |y: N| d_1.min(if way == Way::Bottom { d - y - t_f2 } else { y - t_f });
    let d_ce = step("5.2.2", "d_ce", Mm, compressed(y_c).case("elastic depth in compression"));
    let d_cp = step("5.2.2", "d_cp", Mm, compressed(y_p).case("plastic depth in compression"));
    let at_yield_limit = BENT_WEB.3 * (1.0 - 1e-12) * t_w / k;
    let d_w = d_1.max(2.0 * d_ce).max((2.0 * d_cp).min(at_yield_limit));
    step("5.2.2", "d_w", Mm, d_w).resting_on(&UNEQUAL_WEB)
}
