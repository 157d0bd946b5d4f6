//! Section moment capacity (Clause 5.2).

use super::lateral::Lateral;
use super::material::Steel;
use super::member::about;
use super::slenderness::{Element, Reduction, elements};
use super::{PHI, Working};
use crate::notation::Unit::{KNm, MillionMm4, Mm, Mm2, ThousandMm3};
use crate::section::{Section, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub const fn letter(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
        }
    }
}

/// An axis of bending and, where the two sides differ, the side that is compressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    X,
    Y,
    Flange,
    Stem,
    Top,
    Bottom,
    A,
    C,
    B,
    D,
    Left,
    Right,
}

impl Way {
    pub const ALL: [Self; 12] = {
        use Way::*;
        [X, Flange, Stem, Top, Bottom, A, C, Y, B, D, Left, Right]
    };

    const fn facts(self) -> (Axis, &'static str, &'static str) {
        match self {
            Self::X => (Axis::X, "", ""),
            Self::Y => (Axis::Y, "", ""),
            Self::Flange => (Axis::X, "F", "flange compressed"),
            Self::Stem => (Axis::X, "S", "stem compressed"),
            Self::Top => (Axis::X, "T", "top flange compressed"),
            Self::Bottom => (Axis::X, "B", "bottom flange compressed"),
            Self::A => (Axis::X, "A", "load A"),
            Self::C => (Axis::X, "C", "load C"),
            Self::B => (Axis::Y, "B", "load B"),
            Self::D => (Axis::Y, "D", "load D"),
            Self::Left => (Axis::Y, "L", "web compressed"),
            Self::Right => (Axis::Y, "R", "toes compressed"),
        }
    }

    pub const fn axis(self) -> Axis {
        self.facts().0
    }

    /// What it adds to a quantity's name and symbol.
    pub const fn ending(self) -> &'static str {
        self.facts().1
    }

    /// Empty where the two sides are alike.
    pub const fn in_words(self) -> &'static str {
        self.facts().2
    }

    pub fn of(section: &Section) -> &'static [Self] {
        use Way::*;
        match section.shape {
            _ if section.family.has_one_axis() => &[X],
            Shape::WeldedI(girder) if !girder.has_equal_flanges() => &[Top, Bottom, Y],
            Shape::Channel(_) => &[X, Left, Right],
            Shape::Tee(_) => &[Flange, Stem, Y],
            Shape::Angle { .. } => &[A, C, B, D],
            Shape::RolledI(_)
            | Shape::TaperI { .. }
            | Shape::WeldedI(_)
            | Shape::Circular { .. }
            | Shape::Rectangular { .. }
            | Shape::Bar(_) => &[X, Y],
        }
    }
}

/// Best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Compact,
    NonCompact,
    Slender,
}

impl Class {
    pub const fn letter(self) -> &'static str {
        ["C", "N", "S"][self as usize]
    }
}

/// A member's section capacity in one way of bending.
#[derive(Clone, Copy, Debug)]
pub struct Bending {
    pub way: Way,
    pub class: Class,
    pub z_e: f64,
    pub m_s: f64,
    pub phi_ms: f64,
    /// `None` where the member does not buckle laterally.
    pub lateral: Option<Lateral>,
}

impl Bending {
    pub fn new(section: &Section, steel: Steel, way: Way, w: &mut Working) -> Self {
        w.bending(way);
        let (class, z_e) = effective_modulus(section, steel, way, w);
        let m_s = w.step("5.2.1", "M_s@# = f_y·Z_e@#", KNm, steel.fy * z_e);
        let phi_ms = w.step("5.1", "φM_s@# = φ·M_s@#", KNm, PHI * m_s);
        Self { way, class, z_e, m_s, phi_ms, lateral: Lateral::new(section, way, w) }
    }
}

/// Clauses 5.2.3 to 5.2.5.
fn effective_modulus(section: &Section, steel: Steel, way: Way, w: &mut Working) -> (Class, f64) {
    let p = about(section, way.axis());
    let elements = elements(section, steel, way, w);
    let z_c = w.step("5.2.3", "Z_c = min(S_@, 1.5·Z_@)", ThousandMm3, p.s.min(1.5 * p.z));
    // The web of an unequal girder has a notional width, which must not hide a worse flange.
    let takes_the_lesser = section.shape.unequal_girder().is_some();
    let nearness = |&Element { lambda, lambda_p, lambda_y, .. }: &Element| match takes_the_lesser
        && lambda <= lambda_y
    {
        true => (lambda - lambda_p) / (lambda_y - lambda_p),
        false => lambda / lambda_y,
    };
    let Some(governing) = elements.iter().max_by(|a, b| nearness(a).total_cmp(&nearness(b))) else {
        w.step("5.2.3", "Z_e@# = Z_c", ThousandMm3, z_c);
        w.case("compact: no plate is compressed that can buckle locally");
        return (Class::Compact, z_c);
    };
    let Element { name, symbol, lambda, lambda_p, lambda_y, .. } = *governing;
    let (class, words, z_e) = if lambda <= lambda_p {
        (Class::Compact, "compact", w.step("5.2.3", "Z_e@# = Z_c", ThousandMm3, z_c))
    } else if lambda <= lambda_y {
        let z_e = p.z + (z_c - p.z) * (lambda_y - lambda) / (lambda_y - lambda_p);
        let equation = format_args!(
            "Z_e@# = Z_@ + (Z_c − Z_@)·({lambda_y} − {symbol})/({lambda_y} − {lambda_p})"
        );
        (Class::NonCompact, "non-compact", w.step("5.2.4", equation, ThousandMm3, z_e))
    } else {
        (
            Class::Slender,
            "slender",
            slender_modulus(section, steel, way.axis(), &elements, governing, w),
        )
    };
    match elements.as_slice() {
        [first, second] => w.case(format_args!(
            "{words}: of {} and {}, the {name} is further towards its yield limit",
            first.symbol, second.symbol
        )),
        _ => w.case(format_args!("{words}, by {symbol}")),
    }
    (class, z_e)
}

fn slender_modulus(
    section: &Section,
    steel: Steel,
    axis: Axis,
    elements: &[Element],
    governing: &Element,
    w: &mut Working,
) -> f64 {
    let mut reduce =
        |result: &str, element: &Element| reduced_modulus(result, section, steel, axis, element, w);
    match elements {
        // A tube's effective section takes its webs as whole, so slender webs set a second limit.
        [flange, web]
            if flange.reduction != web.reduction
                && elements.iter().all(|e| e.lambda > e.lambda_y) =>
        {
            let least = reduce("Z_ef", flange).min(reduce("Z_ew", web));
            w.step("5.2.5", "Z_e@# = min(Z_ef, Z_ew)", ThousandMm3, least)
        }
        _ => reduce("Z_e@#", governing),
    }
}

fn reduced_modulus(
    result: &str,
    section: &Section,
    steel: Steel,
    axis: Axis,
    element: &Element,
    w: &mut Working,
) -> f64 {
    let (p, ag) = (about(section, axis), section.properties.ag);
    let Element { symbol, lambda, lambda_y, .. } = *element;
    let ratio = lambda_y / lambda;
    match element.reduction {
        Reduction::Linear => w.step(
            "5.2.5",
            format_args!("{result} = Z_@·{lambda_y}/{symbol}"),
            ThousandMm3,
            p.z * ratio,
        ),
        Reduction::Squared => w.step(
            "5.2.5",
            format_args!("{result} = Z_@·({lambda_y}/{symbol})²"),
            ThousandMm3,
            p.z * ratio.powi(2),
        ),
        Reduction::Circular => {
            let equation = format_args!(
                "{result} = Z_@·min(√({lambda_y}/{symbol}), (2·{lambda_y}/{symbol})²)"
            );
            w.step("5.2.5", equation, ThousandMm3, p.z * ratio.sqrt().min((2.0 * ratio).powi(2)))
        }
        Reduction::EffectiveWidth { width, depth, t } => {
            let (b, d) = if axis == Axis::X { ("b", "d") } else { ("d", "b") };
            let lost = t * (width - lambda_y * t / steel.k);
            w.step("5.2.5", format_args!("A_l = t·({b} − 2·t − {lambda_y}·t/k)"), Mm2, lost);
            w.case("the part of the compression flange beyond its effective width");
            let arm = w.step("5.2.5", format_args!("y_l = ({d} − t)/2"), Mm, (depth - t) / 2.0);
            let shift = w.step("5.2.5", "y_e = A_l·y_l/(A_g − A_l)", Mm, lost * arm / (ag - lost));
            let i_e = p.i - lost * (t * t / 12.0 + arm * arm) - (ag - lost) * shift * shift;
            w.step("5.2.5", "I_e = I_@ − A_l·(t²/12 + y_l²) − (A_g − A_l)·y_e²", MillionMm4, i_e);
            let equation = format_args!("{result} = min(Z_@, I_e/({d}/2 + y_e))");
            w.step("5.2.5", equation, ThousandMm3, p.z.min(i_e / (depth / 2.0 + shift)))
        }
    }
}
