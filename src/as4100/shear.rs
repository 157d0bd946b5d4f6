//! Shear and torsion (Clauses 5.11 and 5.12).

use super::material::Steel;
use super::member::Web;
use super::{Axis, Class, Member, PHI, Working};
use crate::notation::Unit::{KN, KNPerMm, KNm, Mm, Mm2, Ratio, ThousandMm3};
use crate::section::{Bar, Family, Flanged, Girder, Section, Shape};

#[derive(Clone, Copy, Debug)]
pub struct Shear {
    pub phi_vv: f64,
    /// Whether the flange-to-web joint of a WB or WC set `phi_vv`.
    pub joint_governs: bool,
    /// What the welds of a user's own girder must carry at `phi_vv`.
    pub joint_flow: Option<f64>,
}

impl Shear {
    /// The capacity that goes with bending about `axis`. `None` for an angle, and about y
    /// for all but an RHS.
    pub fn new(section: &Section, steel: Steel, axis: Axis, w: &mut Working) -> Option<Self> {
        if axis == Axis::Y && section.family != Family::RHS {
            return None;
        }
        let result = if axis == Axis::X { "φV_v" } else { "φV_vy" };
        let phi_vv = match section.shape {
            Shape::Angle { .. } => return None,
            Shape::Bar(bar) => {
                let (d, t) = bar.size();
                let a_w = w.step("5.11.4", "A_w = A_g", Mm2, section.properties.ag);
                let ratio = if matches!(bar, Bar::Flat { .. }) { "d/t" } else { "1" };
                let v_u = uniform(a_w, Web { d1: d, t }, ratio, steel, w);
                let rho = if matches!(bar, Bar::Round { .. }) { 4.0 / 3.0 } else { 1.5 };
                design(result, v_u, Some(w.step("5.11.3", "ρ", Ratio, rho)), w)
            }
            Shape::Circular { .. } => w.step(
                "5.11.4",
                "φV_v = φ·0.36·f_y·A_g",
                KN,
                PHI * 0.36 * steel.fy * section.properties.ag,
            ),
            Shape::RolledI(s) | Shape::TaperI { plates: s, .. } | Shape::Channel(s) => {
                let a_w = w.step("5.11.4", "A_w = d·t_w", Mm2, s.d * s.tw);
                design(result, uniform(a_w, Web::of(&section.shape)?, "d_1/t_w", steel, w), None, w)
            }
            Shape::Tee(s) => {
                let a_w = w.step("5.11.4", "A_w = d·t_w", Mm2, s.d * s.tw);
                let v_u = uniform(a_w, Web::of(&section.shape)?, "d_1/t_w", steel, w);
                design(result, v_u, Some(tee_stress_ratio(s, section.properties.x.near, w)), w)
            }
            Shape::Rectangular { d, b, t, .. } => {
                let (depth, width, d, b) =
                    if axis == Axis::X { (d, b, "d", "b") } else { (b, d, "b", "d") };
                let d1 = w.step("5.11.2", format_args!("d_p = {d} − 2·t"), Mm, depth - 2.0 * t);
                let a_w = w.step("5.11.4", "A_w = 2·t·d_p", Mm2, 2.0 * t * d1);
                let v_u = uniform(a_w, Web { d1, t }, "d_p/t", steel, w);
                let rho = 3.0 * (2.0 * width + depth) / (2.0 * (3.0 * width + depth));
                w.step("5.11.3", format_args!("ρ = 3·(2·{b} + {d})/(2·(3·{b} + {d}))"), Ratio, rho);
                design(result, v_u, Some(rho), w)
            }
            Shape::WeldedI(girder) => return Some(welded(section, &girder, steel, w)),
        };
        Some(Self { phi_vv, joint_governs: false, joint_flow: None })
    }
}

/// Clause 5.11.2: V_u, for a uniform stress in an unstiffened web.
fn uniform(a_w: f64, web: Web, ratio: &str, steel: Steel, w: &mut Working) -> f64 {
    let lambda = web.d1 / web.t * (steel.fyw / 250.0).sqrt();
    w.step("5.11.2", format_args!("λ_v = {ratio}·√(f_yw/250)"), Ratio, lambda);
    let v_u = 0.6 * steel.fyw * a_w * (82.0 / lambda).powi(2).min(1.0);
    w.step("5.11.2", "V_u = 0.6·f_yw·A_w·min(1, (82/λ_v)²)", KN, v_u);
    w.case(if lambda > 82.0 { "the web buckles" } else { "the web yields" });
    v_u
}

/// Clause 5.11.3, where `rho` is the greatest shear stress over the average.
fn design(result: &str, v_u: f64, rho: Option<f64>, w: &mut Working) -> f64 {
    match rho {
        None => w.step("5.11.1", format_args!("{result} = φ·V_u"), KN, PHI * v_u),
        Some(rho) => {
            let equation = format_args!("{result} = φ·V_u·min(1, 2/(0.9 + ρ))");
            w.step("5.11.3", equation, KN, PHI * v_u * (2.0 / (0.9 + rho)).min(1.0))
        }
    }
}

fn tee_stress_ratio(Flanged { d, b, tf, tw, .. }: Flanged, y_c: f64, w: &mut Working) -> f64 {
    let a = w.step("", "y_f = y_c − t_f/2", Mm, y_c - tf / 2.0);
    let h = w.step("", "h = d − t_f/2", Mm, d - tf / 2.0);
    let flange = b * tf * a;
    let rho = (flange + a * a * tw / 2.0) / (flange - tw * h * h / 6.0 + tw * a * h / 2.0);
    w.step(
        "5.11.3",
        "ρ = (b·t_f·y_f + y_f²·t_w/2)/(b·t_f·y_f − t_w·h²/6 + t_w·y_f·h/2)",
        Ratio,
        rho,
    )
}

fn welded(section: &Section, g: &Girder, steel: Steel, w: &mut Working) -> Shear {
    let (x, d1) = (&section.properties.x, g.d1());
    let a_w = w.step("5.11.4", "A_w = d_1·t_w", Mm2, d1 * g.tw);
    let v_u = uniform(a_w, Web { d1, t: g.tw }, "d_1/t_w", steel, w);
    let q_top = g.top.b * g.top.t * (x.near - g.top.t / 2.0);
    let mut q = w.step("", "Q = b·t_f·(y_c − t_f/2)", ThousandMm3, q_top);
    let rho = (!g.has_equal_flanges()).then(|| {
        let a = w.step("", "y_w = y_c − t_f", Mm, x.near - g.top.t);
        let rho = (q_top + g.tw * a * a / 2.0) / (q_top + g.tw * d1 * (a / 2.0 - d1 / 6.0));
        w.step("5.11.3", "ρ = (Q + t_w·y_w²/2)/(Q + t_w·d_1·(y_w/2 − d_1/6))", Ratio, rho);
        let q_bottom = g.bottom.b * g.bottom.t * (x.far - g.bottom.t / 2.0);
        q = w.step("", "Q = max(Q, b_2·t_f2·(d − y_c − t_f2/2))", ThousandMm3, q_top.max(q_bottom));
        rho
    });
    let welds_are_unknown = section.family == Family::PG;
    let result = if welds_are_unknown { "φV_v" } else { "φV_w" };
    let of_web = design(result, v_u, rho, w);
    let flow = w.step("", format_args!("v_j = {result}·Q/I_x"), KNPerMm, of_web * q / x.i);
    if welds_are_unknown {
        return Shear { phi_vv: of_web, joint_governs: false, joint_flow: Some(flow) };
    }
    let joint =
        w.step("", "φv_wj = 0.8·f_u·min(t_w, 16)", KNPerMm, 0.8 * steel.fu * g.tw.min(16.0));
    let joint_governs = flow > joint;
    let phi_vv = if joint_governs {
        w.step("5.11.1", "φV_v = min(φV_w, d_1·φv_wj)", KN, of_web.min(d1 * joint))
    } else {
        w.step("5.11.1", "φV_v = φV_w", KN, of_web)
    };
    w.case(if joint_governs {
        "the flange-to-web joint governs: v_j > φv_wj"
    } else {
        "the web governs: v_j ≤ φv_wj"
    });
    Shear { phi_vv, joint_governs, joint_flow: None }
}

/// Clause 5.12.3: the shear capacity where the moment is `m` times φM_s. `None` above 1.
pub fn with_bending(phi_vv: f64, m: f64, w: &mut Working) -> Option<f64> {
    w.given("m", Ratio, m, "M*/φM_s");
    (m <= 1.0).then(|| {
        w.step("5.12.3", "φV_vm = φV_v·min(1, 2.2 − 1.6·m)", KN, phi_vv * (2.2 - 1.6 * m).min(1.0))
    })
}

/// φM_z of a hollow section.
pub fn torsion(member: &Member, w: &mut Working) -> Option<f64> {
    let c = member.section.properties.c?;
    Some(w.step("", "φM_z = φ·0.6·f_y·C", KNm, PHI * 0.6 * member.steel.fy * c))
}

/// Whether a hollow section's wall may buckle before it reaches φM_z, which is a yield capacity.
pub fn may_buckle_in_torsion(member: &Member) -> bool {
    match member.section.shape {
        Shape::Rectangular { d, t, .. } => (d - 2.0 * t) / t * member.steel.k > 82.0,
        _ => member.ways.iter().any(|bending| bending.class == Class::Slender),
    }
}
