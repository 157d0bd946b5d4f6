//! Shear and torsion (Clauses 5.11 and 5.12).

use super::axis::Axis;
use super::material::Steel;
use super::sizes::Sizes;
use crate::expression::{Caveat, Number, Standing::Unconfirmed, step};
use crate::notation::Unit::{KN, KNPerMm, KNm, Mm, Mm2, Ratio, ThousandMm3};
use crate::section::{Bar, Family, Shape};

static UNEQUAL: Caveat = Caveat::new(Unconfirmed, "shear in a girder with unequal flanges");
static ALONG_A_LEG: Caveat = Caveat::new(Unconfirmed, "shear along the leg of an angle");
static ALONG_FLANGES: Caveat = Caveat::new(Unconfirmed, "shear along the flanges, φV_vy");

#[derive(Clone, Copy, Debug)]
pub struct Shear<N = f64> {
    pub phi_vv: N,
    /// Whether the flange-to-web joint of a WB or WC set `phi_vv`.
    pub joint_governs: bool,
    /// What the welds of a user's own girder must carry at `phi_vv`.
    pub joint_flow: Option<N>,
}

impl<N: Number> Shear<N> {
    /// The capacity that goes with bending about `axis`; an angle's is along its long leg for x,
    /// and its short leg for y. `None` about y where the two axes are alike.
    pub fn new(sizes: &Sizes<N>, steel: Steel<N>, axis: Axis) -> Option<Self> {
        if axis == Axis::Y && sizes.section.family.has_one_axis() {
            return None;
        }
        let &Sizes { d, b, t_f, t_w, t, a_g, y_c, .. } = sizes;
        let result = if axis == Axis::X { "φV_v" } else { "φV_vy" };
        let of_web = || uniform(d * t_w, sizes.d_1() / t_w, steel.fyw);
        let phi_vv = match sizes.section.shape {
            _ if axis == Axis::Y && sizes.section.family.is_flanged() => {
                along_flanges(sizes, steel)
            }
            Shape::Angle { .. } => {
                let leg = if axis == Axis::X { d } else { b };
                of_rectangles(result, leg * t, leg / t, steel.fy).resting_on(&ALONG_A_LEG)
            }
            Shape::Circular { .. } => step("5.11.4", result, KN, N::PHI * 0.36 * steel.fy * a_g),
            Shape::RolledI(_) | Shape::TaperI { .. } | Shape::Channel(_) => {
                design(result, of_web(), None)
            }
            Shape::Bar(Bar::Flat { .. }) if axis == Axis::X => {
                of_rectangles(result, a_g, d / t, steel.fy)
            }
            Shape::Bar(bar) => {
                let rho =
                    if matches!(bar, Bar::Round { .. }) { 4.0 / N::from(3.0) } else { 1.5.into() };
                let v_u = step("5.11.4", "V_u", KN, 0.6 * steel.fy * a_g);
                design(result, v_u, Some(step("5.11.3", "ρ", Ratio, rho)))
            }
            Shape::Tee(_) => {
                let a = step("", "y_f", Mm, y_c - t_f / 2.0);
                let h = step("", "h", Mm, d - t_f / 2.0);
                let average = b * t_f * a - t_w * h.squared() / 6.0 + t_w * a * h / 2.0;
                let rho =
                    step("5.11.3", "ρ", Ratio, (b * t_f * a + a.squared() * t_w / 2.0) / average);
                design(result, of_web(), Some(rho))
            }
            Shape::Rectangular { .. } => {
                let (d, b) = sizes.depth_and_width(axis);
                let d_p = step("5.11.2", "d_p", Mm, d - 2.0 * t);
                let rho = step("5.11.3", "ρ", Ratio, 3.0 * (2.0 * b + d) / (2.0 * (3.0 * b + d)));
                design(result, uniform(2.0 * t * d_p, d_p / t, steel.fyw), Some(rho))
            }
            Shape::WeldedI(_) => {
                let v_u = uniform(sizes.d_1() * t_w, sizes.d_1() / t_w, steel.fyw);
                return Some(Welded::of(sizes, steel)?.shear(v_u));
            }
        };
        Some(Self { phi_vv, joint_governs: false, joint_flow: None })
    }
}

/// What limits the shear of a welded I, beyond its web's capacity in uniform shear.
#[derive(Clone, Copy, Debug)]
pub struct Welded<N: Number = f64> {
    pub d_1: N,
    /// The greatest shear stress over the average: 1 with equal flanges.
    pub rho: N,
    /// The greater first moment of a flange.
    pub q: N,
    pub i_x: N,
    /// True of a WB or WC. A user's own girder has no `joint`.
    pub has_known_welds: N::Truth,
    /// φv_wj
    pub joint: N,
}

impl<N: Number> Welded<N> {
    pub fn of(sizes: &Sizes<N>, steel: Steel<N>) -> Option<Self> {
        let Shape::WeldedI(girder) = sizes.section.shape else { return None };
        let (&Sizes { d, b, t_f, t_w, b_2, t_f2, y_c, .. }, d_1) = (sizes, sizes.d_1());
        let q = step("", "Q", ThousandMm3, b * t_f * (y_c - t_f / 2.0));
        let (rho, q) = if girder.has_equal_flanges() {
            (1.0.into(), q)
        } else {
            let a = step("", "y_w", Mm, y_c - t_f);
            let rho = (q + t_w * a.squared() / 2.0) / (q + t_w * d_1 * (a / 2.0 - d_1 / 6.0));
            let q = step("", "Q_max", ThousandMm3, q.max(b_2 * t_f2 * (d - y_c - t_f2 / 2.0)));
            (step("5.11.3", "ρ", Ratio, rho).resting_on(&UNEQUAL), q)
        };
        let joint = step("", "φv_wj", KNPerMm, 0.8 * steel.fu * t_w.min(16.0));
        let has_known_welds = (sizes.section.family != Family::PG).into();
        Some(Self { d_1, rho, q, i_x: sizes.x.i, has_known_welds, joint })
    }

    pub fn shear(self, v_u: N) -> Shear<N> {
        let Self { d_1, rho, q, i_x, has_known_welds, joint } = self;
        let of_web = design("φV_w", v_u, Some(rho));
        let of_web = N::choose(rho.equals(1.0), design("φV_w", v_u, None), of_web);
        let flow = step("", "v_j", KNPerMm, of_web * q / i_x);
        let by_joint = of_web.min(d_1 * joint).case("the flange-to-web joint governs");
        let known = N::choose(flow.above(joint), by_joint, of_web.case("the web governs"));
        Shear {
            phi_vv: step("5.11.1", "φV_v", KN, N::choose(has_known_welds, known, of_web)),
            joint_governs: N::holds(has_known_welds & flow.above(joint)),
            joint_flow: (!N::holds(has_known_welds)).then_some(flow),
        }
    }
}

/// Plates with free edges, whose greatest shear stress is 1.5 times the average.
fn of_rectangles<N: Number>(result: &str, area: N, depth_over_thickness: N, f_y: N) -> N {
    let rho = step("5.11.3", "ρ", Ratio, N::from(1.5));
    design(result, uniform(area, depth_over_thickness, f_y), Some(rho))
}

/// φV_vy of an I, a channel or a tee.
fn along_flanges<N: Number>(sizes: &Sizes<N>, steel: Steel<N>) -> N {
    let &Sizes { b, t_f, b_2, t_f2, .. } = sizes;
    let phi_vvy = match sizes.section.shape {
        Shape::Tee(_) => of_rectangles("φV_vy", b * t_f, b / t_f, steel.fyf),
        // Unequal flanges share the force as they share I_y, so one reaches its capacity first.
        Shape::WeldedI(girder) if !girder.has_equal_flanges() => {
            let share = t_f * b.cubed() / (t_f * b.cubed() + t_f2 * b_2.cubed());
            let share = step("", "s_1", Ratio, share.case("the top flange's share"));
            let top = of_rectangles("φV_f1", b * t_f, b / t_f, steel.fyf);
            let bottom = of_rectangles("φV_f2", b_2 * t_f2, b_2 / t_f2, steel.fyf);
            step("5.11.3", "φV_vy", KN, (top / share).min(bottom / (1.0 - share)))
        }
        _ => of_rectangles("φV_vy", 2.0 * b * t_f, b / t_f, steel.fyf),
    };
    phi_vvy.resting_on(&ALONG_FLANGES)
}

/// Clause 5.11.2: V_u, for a uniform stress in an unstiffened web of this depth over thickness.
pub fn uniform<N: Number>(a_w: N, depth_over_thickness: N, f_yw: N) -> N {
    let a_w = step("5.11.4", "A_w", Mm2, a_w);
    let lambda = step("5.11.2", "λ_v", Ratio, depth_over_thickness * (f_yw / 250.0).sqrt());
    let (yields, buckles) = (N::from(1.0), (82.0 / lambda).squared());
    let share = yields.case("the web yields").min(buckles.case("the web buckles"));
    step("5.11.2", "V_u", KN, 0.6 * f_yw * a_w * share)
}

/// Clause 5.11.3, where `rho` is the greatest shear stress over the average.
pub fn design<N: Number>(result: &str, v_u: N, rho: Option<N>) -> N {
    match rho {
        None => step("5.11.1", result, KN, N::PHI * v_u),
        Some(rho) => step("5.11.3", result, KN, N::PHI * v_u * (2.0 / (0.9 + rho)).min(1.0)),
    }
}

/// Clause 5.12.3: the shear capacity where the moment is `m` times φM_s, for `m` up to 1.
pub fn with_bending<N: Number>(phi_vv: N, m: N) -> N {
    step("5.12.3", "φV_vm", KN, phi_vv * (2.2 - 1.6 * m).min(1.0))
}

/// φM_z of a hollow section.
pub fn torsion<N: Number>(sizes: &Sizes<N>, f_y: N) -> Option<N> {
    let c = sizes.section.properties.c?;
    let c = N::given("C", ThousandMm3, c, "torsion modulus, from the dimensions");
    Some(step("", "φM_z", KNm, N::PHI * 0.6 * f_y * c))
}
