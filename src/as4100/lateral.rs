//! Lateral buckling: member moment capacity (Clause 5.6) and full restraint (Clause 5.3.2).

use std::f64::consts::PI;

use super::{Axis, Bending, E, G, Member, Way, Working};
use crate::notation::Unit::{BillionMm6, KN, KNm, M, MillionMm4, Mm, Ratio};
use crate::section::{Bar, Flange, Girder, Property, Section, Shape};

/// The greatest moment modification factor (Clause 5.6.1.1).
pub const MOST_ALPHA_M: f64 = 2.5;

/// What M_o needs beyond I_y and J, for one way of bending. Zero where it is neglected.
#[derive(Clone, Copy, Debug)]
pub struct Lateral {
    pub i_w: f64,
    pub beta_x: f64,
}

impl Lateral {
    /// `None` for a CHS or SHS, and about a minor axis.
    pub fn new(section: &Section, way: Way, w: &mut Working) -> Option<Self> {
        let p = &section.properties;
        if way.axis() == Axis::Y {
            return None;
        }
        match section.shape {
            Shape::Circular { .. } | Shape::Bar(Bar::Round { .. } | Bar::Square { .. }) => None,
            Shape::Rectangular { d, b, .. } if d == b => None,
            Shape::Tee(_) if section.is_wide_tee() => None,
            Shape::Tee(_) => {
                let beta_x = if way == Way::Stem { -p.beta_x? } else { p.beta_x? };
                w.given("β_x#", Mm, beta_x, "monosymmetry constant, integrated over the outline");
                Some(Self { i_w: 0.0, beta_x })
            }
            Shape::WeldedI(girder) if !girder.has_equal_flanges() => {
                Some(Self::of_unequal(section, &girder, way, w))
            }
            Shape::RolledI(_)
            | Shape::TaperI { .. }
            | Shape::WeldedI(_)
            | Shape::Channel(_)
            | Shape::Angle { .. }
            | Shape::Bar(Bar::Flat { .. })
            | Shape::Rectangular { .. } => Some(Self { i_w: p.iw.unwrap_or(0.0), beta_x: 0.0 }),
        }
    }

    /// Clause 5.6.1.2 and Appendix H.
    fn of_unequal(section: &Section, girder: &Girder, way: Way, w: &mut Working) -> Self {
        let p = &section.properties;
        let flange = compressed_flange(girder, way);
        let equation =
            if way == Way::Bottom { "I_cy# = t_f2·b_2³/12" } else { "I_cy# = t_f·b³/12" };
        let i_cy = w.step("5.6.1.2", equation, MillionMm4, flange.iy());
        let d_f = w.step("5.6.1.2", "d_f = d − (t_f + t_f2)/2", Mm, girder.df());
        let i_w = match p.iw.filter(|_| section.supplied.contains(&Property::Iw)) {
            Some(supplied) => w.step("", "I_w# = I_w", BillionMm6, supplied),
            None => {
                let i_w = girder.warping_constant(flange, p.y.i).max(0.0);
                w.step("H4", "I_w# = I_cy#·d_f²·max(0, 1 − I_cy#/I_y)", BillionMm6, i_w)
            }
        };
        let beta_x = 0.8 * d_f * (2.0 * (i_cy / p.y.i).min(1.0) - 1.0);
        Self {
            i_w,
            beta_x: w.step("5.6.1.2", "β_x# = 0.8·d_f·(2·min(1, I_cy#/I_y) − 1)", Mm, beta_x),
        }
    }
}

fn compressed_flange(girder: &Girder, way: Way) -> Flange {
    if way == Way::Bottom { girder.bottom } else { girder.top }
}

#[derive(Clone, Copy, Debug)]
pub struct MemberMoment {
    /// `None` at zero length, and where the member does not buckle laterally.
    pub m_o: Option<f64>,
    /// Capped at 1, as tables print it.
    pub alpha_s: f64,
    pub phi_mb: f64,
}

/// Clause 5.6.1: a segment restrained at both ends.
pub fn member_moment(
    member: &Member,
    bending: &Bending,
    l_e: f64,
    alpha_m: f64,
    w: &mut Working,
) -> MemberMoment {
    w.bending(bending.way);
    w.given("l_e", M, l_e, "effective length");
    w.given("α_m", Ratio, alpha_m, "moment modification factor");
    let m_o = bending.lateral.map(|lateral| buckling_moment(member.section, lateral, l_e, w));
    let Some(m_o) = m_o.filter(|m_o| m_o.is_finite()) else {
        let alpha_s = w.step("5.3.2", "α_s#", Ratio, 1.0);
        w.case(if m_o.is_some() {
            "no length l_e to buckle over"
        } else {
            "does not buckle laterally"
        });
        let phi_mb = w.step("5.3.1", "φM_b# = α_s#·φM_sx#", KNm, bending.phi_ms);
        return MemberMoment { m_o: None, alpha_s, phi_mb };
    };
    // The standard's form, rearranged so that it loses no figures at great lengths.
    let ratio = bending.m_s / m_o;
    let uncapped = 1.8 / ((ratio * ratio + 3.0).sqrt() + ratio);
    w.step("5.6.1.1", "α_s# = 0.6·(√((M_sx#/M_o#)² + 3) − M_sx#/M_o#)", Ratio, uncapped);
    let factor = alpha_m * uncapped;
    let phi_mb =
        w.step("5.6.1.1", "φM_b# = min(α_m·α_s#, 1)·φM_sx#", KNm, factor.min(1.0) * bending.phi_ms);
    w.case(if factor < 1.0 { "lateral buckling governs" } else { "the section capacity governs" });
    if uncapped > 1.0 {
        w.step("5.6.1.1", "α_s# = min(α_s#, 1)", Ratio, 1.0);
    }
    MemberMoment { m_o: Some(m_o), alpha_s: uncapped.min(1.0), phi_mb }
}

/// The elastic buckling moment M_o. Not finite at zero length.
fn buckling_moment(
    section: &Section,
    Lateral { i_w, beta_x }: Lateral,
    l_e: f64,
    w: &mut Working,
) -> f64 {
    let (p, euler) = (&section.properties, PI * PI * E / (l_e * l_e));
    let p_y = w.step("5.6.1.1", "P_y = π²·E·I_y/l_e²", KN, euler * p.y.i);
    let twist = G * p.j + euler * i_w;
    let warping = if p.iw.is_some() { " + π²·E·I_w#/l_e²" } else { "" };
    if beta_x == 0.0 {
        return w.step(
            "5.6.1.1",
            format_args!("M_o# = √(P_y·(G·J{warping}))"),
            KNm,
            (p_y * twist).sqrt(),
        );
    }
    let wagner = beta_x * p_y.sqrt() / 2.0;
    let root = (twist + wagner * wagner).sqrt();
    // With the smaller flange compressed, root + wagner is a difference of near equals.
    let sum = if wagner < 0.0 { twist / (root - wagner) } else { root + wagner };
    let equation = format_args!("M_o# = √P_y·(√(G·J{warping} + β_x#²·P_y/4) + β_x#·√P_y/2)");
    w.step("5.6.1.2", equation, KNm, p_y.sqrt() * sum)
}

/// The longest segment that counts as fully restrained.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FullRestraint {
    Within(f64),
    NeedsContinuous,
    DoesNotBuckle,
}

/// Clause 5.3.2.4, for the ratio of end moments `beta_m`.
pub fn full_restraint(
    member: &Member,
    bending: &Bending,
    beta_m: f64,
    w: &mut Working,
) -> FullRestraint {
    let Some(lateral) = bending.lateral else { return FullRestraint::DoesNotBuckle };
    let (p, r_y, k, fy) = (&member.section.properties, member.r_y, member.steel.k, member.steel.fy);
    w.bending(bending.way);
    w.given("β_m", Ratio, beta_m, "ratio of end moments");
    let of_an_i = r_y * (80.0 + 50.0 * beta_m) / k;
    let (formula, length) = match member.section.shape {
        Shape::WeldedI(g) if !g.has_equal_flanges() => {
            let share = compressed_flange(&g, bending.way).iy() / p.y.i;
            let factor = (2.0 * share * p.ag * g.df() / (2.5 * bending.z_e)).sqrt();
            ("r_y·(80 + 50·β_m)/k·√(2·I_cy#/I_y·A_g·d_f/(2.5·Z_ex#))", of_an_i * factor)
        }
        Shape::RolledI(_) | Shape::TaperI { .. } | Shape::WeldedI(_) => {
            ("r_y·(80 + 50·β_m)/k", of_an_i)
        }
        Shape::Channel(_) => ("r_y·(60 + 40·β_m)/k", r_y * (60.0 + 40.0 * beta_m) / k),
        Shape::Rectangular { d, b, .. } => (
            "r_y·(1800 + 1500·β_m)·b/d·250/f_y",
            r_y * (1800.0 + 1500.0 * beta_m) * b / d * 250.0 / fy,
        ),
        Shape::Angle { d, b, t, .. } => (
            "t·(210 + 175·β_m)·√(b/d)·250/f_y",
            t * (210.0 + 175.0 * beta_m) * (b / d).sqrt() * 250.0 / fy,
        ),
        Shape::Tee(_) | Shape::Bar(_) => return tee_restraint(member.section, bending, lateral, w),
        Shape::Circular { .. } => return FullRestraint::DoesNotBuckle,
    };
    FullRestraint::Within(w.step("5.3.2.4", format_args!("FLR_# = {formula}"), M, length))
}

/// The clause has no rule for a tee or a flat, so this is the length at which α_s falls to 1.
fn tee_restraint(
    section: &Section,
    bending: &Bending,
    lateral: Lateral,
    w: &mut Working,
) -> FullRestraint {
    let p = &section.properties;
    let m_o = w.step("5.6.1.1", "M_o = 15·M_sx#", KNm, 15.0 * bending.m_s);
    w.case("the buckling moment at which the slenderness reduction factor is 1");
    let p_y = w.step(
        "5.6.1.2",
        if lateral.beta_x == 0.0 {
            "P_y = M_o²/(G·J)"
        } else {
            "P_y = M_o²/(G·J + M_o·β_x#)"
        },
        KN,
        m_o * m_o / (G * p.j + m_o * lateral.beta_x),
    );
    if bending.way == Way::Stem || p_y <= 0.0 {
        return FullRestraint::NeedsContinuous;
    }
    FullRestraint::Within(w.step(
        "5.3.2.1",
        "FLR_# = π·√(E·I_y/P_y)",
        M,
        PI * (E * p.y.i / p_y).sqrt(),
    ))
}
