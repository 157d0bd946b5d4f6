//! The plate elements that each way of bending compresses, with their limits (Table 5.2).

use super::material::Steel;
use super::{Way, Working};
use crate::notation::Unit::{Mm, Ratio};
use crate::section::{Flanged, Girder, Section, Shape};

/// How Clause 5.2.5 reduces the modulus when an element is slender.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reduction {
    Linear,
    /// An outstand with its greatest compression at the free edge.
    Squared,
    /// A tube's flange, of this clear width, on a section of this depth.
    EffectiveWidth {
        width: f64,
        depth: f64,
        t: f64,
    },
    Circular,
}

#[derive(Clone, Copy, Debug)]
pub struct Element {
    pub name: &'static str,
    pub symbol: &'static str,
    pub lambda: f64,
    pub lambda_p: f64,
    pub lambda_y: f64,
    pub reduction: Reduction,
}

/// A kind of element: its name, symbol, λ_p, λ_y and reduction.
struct Kind(&'static str, &'static str, f64, f64, Reduction);

const ROLLED_FLANGE: Kind = Kind("flange", "λ_f", 9.0, 16.0, Reduction::Linear);
const WELDED_FLANGE: Kind = Kind("flange", "λ_f", 8.0, 14.0, Reduction::Linear);
const ROLLED_TOES: Kind = Kind("flange", "λ_f", 9.0, 25.0, Reduction::Squared);
const WELDED_TOES: Kind = Kind("flange", "λ_f", 8.0, 22.0, Reduction::Squared);
const BENT_WEB: Kind = Kind("web", "λ_w", 82.0, 115.0, Reduction::Linear);
const COMPRESSED_WEB: Kind = Kind("web", "λ_w", 30.0, 45.0, Reduction::Linear);
const STEM: Kind = Kind("stem", "λ_w", 9.0, 25.0, Reduction::Squared);
const LEG_TOE: Kind = Kind("leg", "λ_e", 9.0, 25.0, Reduction::Squared);
const SHORT_LEG: Kind = Kind("short leg", "λ_e", 9.0, 16.0, Reduction::Linear);

/// Clause 5.2.2. Empty where only an angle's heel is compressed.
pub fn elements(section: &Section, steel: Steel, way: Way, w: &mut Working) -> Vec<Element> {
    let web_width =
        section.shape.unequal_girder().map(|girder| unequal_web(section, girder, steel, way, w));
    let mut element = |Kind(name, symbol, lambda_p, lambda_y, reduction),
                       formula: &str,
                       ratio: f64| {
        let factor = if reduction == Reduction::Circular { steel.fy / 250.0 } else { steel.k };
        let lambda = w.step("5.2.2", format_args!("{symbol} = {formula}"), Ratio, ratio * factor);
        w.case(format_args!("{name}: plasticity limit {lambda_p}, yield limit {lambda_y}"));
        Element { name, symbol, lambda, lambda_p, lambda_y, reduction }
    };
    const OUTSTAND: &str = "(b − t_w)/(2·t_f)·k";
    const WEB: &str = "d_1/t_w·k";
    let outstand = |s: Flanged| (s.b - s.tw) / (2.0 * s.tf);
    let web = |s: Flanged| (s.d - 2.0 * s.tf) / s.tw;
    match section.shape {
        Shape::RolledI(s) | Shape::TaperI { plates: s, .. } | Shape::Tee(s) => match way {
            Way::X => {
                vec![element(ROLLED_FLANGE, OUTSTAND, outstand(s)), element(BENT_WEB, WEB, web(s))]
            }
            Way::Flange => vec![element(ROLLED_FLANGE, OUTSTAND, outstand(s))],
            Way::Stem => vec![element(STEM, WEB, (s.d - s.tf) / s.tw)],
            _ => vec![element(ROLLED_TOES, OUTSTAND, outstand(s))],
        },
        Shape::WeldedI(g) => {
            let [top, bottom] =
                [g.top, g.bottom].map(|flange| (flange.b - g.tw) / (2.0 * flange.t));
            let lower = way == Way::Bottom || (way == Way::Y && bottom > top);
            let (formula, ratio) =
                if lower { ("(b_2 − t_w)/(2·t_f2)·k", bottom) } else { (OUTSTAND, top) };
            let (web, width) = web_width.map_or((WEB, g.d1()), |width| ("d_w/t_w·k", width));
            match way {
                Way::Y => vec![element(WELDED_TOES, formula, ratio)],
                _ => vec![
                    element(WELDED_FLANGE, formula, ratio),
                    element(BENT_WEB, web, width / g.tw),
                ],
            }
        }
        Shape::Channel(s) => {
            let (formula, ratio) = ("(b − t_w)/t_f·k", (s.b - s.tw) / s.tf);
            match way {
                Way::Left => vec![element(COMPRESSED_WEB, WEB, web(s))],
                Way::Right => vec![element(ROLLED_TOES, formula, ratio)],
                _ => vec![element(ROLLED_FLANGE, formula, ratio), element(BENT_WEB, WEB, web(s))],
            }
        }
        Shape::Angle { d, b, t, .. } => match way {
            Way::D => Vec::new(),
            Way::C if b < d => vec![element(SHORT_LEG, "(b − t)/t·k", (b - t) / t)],
            _ => vec![element(LEG_TOE, "(d − t)/t·k", (d - t) / t)],
        },
        Shape::Bar(_) => Vec::new(),
        Shape::Circular { d, t } => {
            vec![element(
                Kind("wall", "λ_e", 50.0, 120.0, Reduction::Circular),
                "d/t·f_y/250",
                d / t,
            )]
        }
        Shape::Rectangular { d, b, t, .. } => {
            let sides = [("(b − 2·t)/t·k", b), ("(d − 2·t)/t·k", d)];
            let [(flange, across), (web, depth)] =
                if way == Way::Y { [sides[1], sides[0]] } else { sides };
            let width = across - 2.0 * t;
            let kind =
                Kind("flange", "λ_f", 30.0, 40.0, Reduction::EffectiveWidth { width, depth, t });
            vec![element(kind, flange, width / t), element(BENT_WEB, web, (depth - 2.0 * t) / t)]
        }
    }
}

/// The width of a symmetric web with as much in compression. The plastic depth bears only on
/// how far the section can yield, so it cannot make the web slender.
fn unequal_web(section: &Section, g: &Girder, steel: Steel, way: Way, w: &mut Working) -> f64 {
    let (x, d1) = (&section.properties.x, g.d1());
    let mut compressed = |symbol: &str, axis: &str, level: f64, state: &str| {
        let (formula, depth) = match way {
            Way::Bottom => (format!("d − {axis} − t_f2"), g.d - level - g.bottom.t),
            _ => (format!("{axis} − t_f"), level - g.top.t),
        };
        w.step("5.2.2", format_args!("{symbol} = min(d_1, {formula})"), Mm, depth.min(d1));
        w.case(format_args!("the {state} depth of web in compression"));
        depth.min(d1)
    };
    let elastic = compressed("d_ce", "y_c", x.near, "elastic");
    let plastic = compressed("d_cp", "y_p", x.plastic_depth, "plastic");
    let at_yield_limit = (BENT_WEB.3 * g.tw / steel.k) * (1.0 - 1e-12);
    let width = d1.max(2.0 * elastic).max((2.0 * plastic).min(at_yield_limit));
    w.step("5.2.2", "d_w = max(d_1, 2·d_ce, min(2·d_cp, 115·t_w/k))", Mm, width)
}
