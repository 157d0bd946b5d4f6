//! Axial compression, by flexural buckling only (Section 6).

use super::material::Steel;
use super::{Axis, Member, PHI, Working};
use crate::notation::Unit::{KN, M, Mm, Mm2, Ratio};
use crate::section::{Family, Section, Shape};

/// Yield slenderness limits (Table 6.2.4).
const ROLLED_OUTSTAND: f64 = 16.0;
const WELDED_OUTSTAND: f64 = 14.0;
pub const ROLLED_WEB: f64 = 45.0;
pub const WELDED_WEB: f64 = 35.0;
pub const TUBE_WALL: f64 = 40.0;

/// A section's capacity in compression, and the column curve that it follows.
#[derive(Clone, Copy, Debug)]
pub struct Squash {
    pub k_f: f64,
    pub alpha_b: f64,
    pub phi_ns: f64,
}

impl Squash {
    pub fn new(section: &Section, steel: Steel, w: &mut Working) -> Self {
        let k_f = form_factor(section, steel, w);
        let alpha_b = w.step("Table 6.3.3", "α_b", Ratio, section_constant(section, k_f));
        w.case(format_args!(
            "family {}, with k_f {} 1",
            section.family,
            if k_f < 1.0 { "<" } else { "=" }
        ));
        let phi_ns = w.step(
            "6.2.1",
            "φN_s = φ·k_f·A_g·f_y",
            KN,
            PHI * k_f * section.properties.ag * steel.fy,
        );
        Self { k_f, alpha_b, phi_ns }
    }
}

/// Like plates: how many, the clear width and the thickness (each with its symbols), and λ_y.
struct Plates(f64, (&'static str, f64), (&'static str, f64), f64);

/// Clauses 6.2.2 to 6.2.4.
fn form_factor(section: &Section, steel: Steel, w: &mut Working) -> f64 {
    const OUTSTAND: &str = "(b − t_w)/2";
    let plates = match section.shape {
        Shape::RolledI(s) | Shape::TaperI { plates: s, .. } => vec![
            Plates(4.0, (OUTSTAND, (s.b - s.tw) / 2.0), ("t_f", s.tf), ROLLED_OUTSTAND),
            Plates(1.0, ("d_1", s.d - 2.0 * s.tf), ("t_w", s.tw), ROLLED_WEB),
        ],
        Shape::WeldedI(g) => {
            let top = |count| {
                Plates(count, (OUTSTAND, (g.top.b - g.tw) / 2.0), ("t_f", g.top.t), WELDED_OUTSTAND)
            };
            let bottom = Plates(
                2.0,
                ("(b_2 − t_w)/2", (g.bottom.b - g.tw) / 2.0),
                ("t_f2", g.bottom.t),
                WELDED_OUTSTAND,
            );
            let web = Plates(1.0, ("d_1", g.d1()), ("t_w", g.tw), WELDED_WEB);
            if g.has_equal_flanges() { vec![top(4.0), web] } else { vec![top(2.0), bottom, web] }
        }
        Shape::Channel(s) => vec![
            Plates(2.0, ("b − t_w", s.b - s.tw), ("t_f", s.tf), ROLLED_OUTSTAND),
            Plates(1.0, ("d_1", s.d - 2.0 * s.tf), ("t_w", s.tw), ROLLED_WEB),
        ],
        Shape::Tee(s) => vec![
            Plates(2.0, (OUTSTAND, (s.b - s.tw) / 2.0), ("t_f", s.tf), ROLLED_OUTSTAND),
            Plates(1.0, ("d_1", s.d - s.tf), ("t_w", s.tw), ROLLED_OUTSTAND),
        ],
        Shape::Angle { d, b, t, .. } => [("d − t", d - t), ("b − t", b - t)]
            .map(|leg| Plates(1.0, leg, ("t", t), ROLLED_OUTSTAND))
            .into(),
        Shape::Rectangular { d, b, t, .. } => [("d_1", d - 2.0 * t), ("b − 2·t", b - 2.0 * t)]
            .map(|wall| Plates(2.0, wall, ("t", t), TUBE_WALL))
            .into(),
        Shape::Bar(_) => return w.step("6.2.2", "k_f", Ratio, 1.0),
        Shape::Circular { d, t } => {
            let lambda = w.step("6.2.3", "λ_e = d/t·f_y/250", Ratio, d / t * steel.fy / 250.0);
            let share = (82.0 / lambda).sqrt().min((246.0 / lambda).powi(2)).min(1.0);
            let d_e = w.step("6.2.4", "d_e = d·min(1, √(82/λ_e), (246/λ_e)²)", Mm, d * share);
            return w.step("6.2.2", "k_f = (d_e − t)/(d − t)", Ratio, (d_e - t) / (d - t));
        }
    };
    let mut lost = 0.0;
    for (Plates(count, (b, width), (t, thickness), lambda_y), n) in plates.iter().zip(1..) {
        let area = count * thickness * (width - lambda_y * thickness / steel.k).max(0.0);
        lost += w.step(
            "6.2.4",
            format_args!("A_l{n} = {count}·{t}·max(0, {b} − {lambda_y}·{t}/k)"),
            Mm2,
            area,
        );
        w.case("area beyond the effective width");
    }
    let sum = if plates.len() == 2 { "A_l1 + A_l2" } else { "A_l1 + A_l2 + A_l3" };
    w.step(
        "6.2.2",
        format_args!("k_f = 1 − ({sum})/A_g"),
        Ratio,
        1.0 - lost / section.properties.ag,
    )
}

/// α_b, from Tables 6.3.3(1) and 6.3.3(2).
fn section_constant(section: &Section, k_f: f64) -> f64 {
    let (whole, reduced) = match section.shape {
        Shape::RolledI(s) | Shape::TaperI { plates: s, .. } => {
            if s.tf > 40.0 {
                (1.0, 1.0)
            } else {
                (0.0, 0.0)
            }
        }
        Shape::WeldedI(g) => {
            let as_rolled_plate = if g.top.t.max(g.bottom.t) > 40.0 { 1.0 } else { 0.5 };
            // A WB or WC is made from flame-cut plates; a user's girder may not be.
            (if section.family == Family::PG { as_rolled_plate } else { 0.0 }, as_rolled_plate)
        }
        Shape::Channel(_) | Shape::Tee(_) | Shape::Angle { .. } | Shape::Bar(_) => (0.5, 1.0),
        Shape::Circular { .. } | Shape::Rectangular { .. } => (-0.5, -0.5),
    };
    if k_f < 1.0 { reduced } else { whole }
}

/// Clause 6.3.3: α_c, once λ_n is in the working. `constant` is how the working writes `alpha_b`.
pub fn slenderness_factor(lambda_n: f64, alpha_b: f64, constant: &str, w: &mut Working) -> f64 {
    let alpha_a = 2100.0 * (lambda_n - 13.5) / (lambda_n * lambda_n - 15.3 * lambda_n + 2050.0);
    w.step("6.3.3", "α_a = 2100·(λ_n − 13.5)/(λ_n² − 15.3·λ_n + 2050)", Ratio, alpha_a);
    let lambda = w.step(
        "6.3.3",
        format_args!("λ = λ_n + α_a·{constant}"),
        Ratio,
        lambda_n + alpha_a * alpha_b,
    );
    if lambda <= 13.5 {
        w.step("6.3.3", "α_c", Ratio, 1.0);
        w.case("too stocky to buckle: λ ≤ 13.5");
        return 1.0;
    }
    let eta = w.step("6.3.3", "η = 0.00326·(λ − 13.5)", Ratio, 0.00326 * (lambda - 13.5));
    let square = (lambda / 90.0).powi(2);
    let xi = w.step(
        "6.3.3",
        "ξ = ((λ/90)² + 1 + η)/(2·(λ/90)²)",
        Ratio,
        (square + 1.0 + eta) / (2.0 * square),
    );
    // The standard's form, rearranged so that it loses no figures at great lengths.
    let small = 1.0 / (xi * xi * square);
    let alpha_c = xi * small / (1.0 + (1.0 - small).sqrt());
    w.step("6.3.3", "α_c = ξ·(1 − √(1 − (90/(ξ·λ))²))", Ratio, alpha_c.min(1.0))
}

#[derive(Clone, Copy, Debug)]
pub struct MemberCompression {
    pub lambda_n: f64,
    pub alpha_c: f64,
    pub phi_nc: f64,
}

/// Clause 6.3.3: buckling about `axis` over an effective length `l_e`.
pub fn member_compression(
    member: &Member,
    axis: Axis,
    l_e: f64,
    w: &mut Working,
) -> MemberCompression {
    let Squash { k_f, alpha_b, phi_ns } = member.squash;
    w.about(axis);
    w.given("l_e", M, l_e, "effective length");
    let lambda_n = l_e / member.radius(axis) * member.steel.k * k_f.sqrt();
    w.step("6.3.3", "λ_n = l_e/r_@·k·√k_f", Ratio, lambda_n);
    let alpha_c = slenderness_factor(lambda_n, alpha_b, "α_b", w);
    MemberCompression {
        lambda_n,
        alpha_c,
        phi_nc: w.step("6.3.3", "φN_c@ = α_c·φN_s", KN, alpha_c * phi_ns),
    }
}
